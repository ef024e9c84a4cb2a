"""Gear effects on catch: a two-part model of occurrence and catch when present.

Both parts have effort, block and gear (Smith et al. 2023, section 6, after Robson 1966).
"""

import warnings
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from statsmodels.genmod import families
from statsmodels.genmod.generalized_linear_model import GLM

from shrimpdb.errors import FitError

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]

# One trip shows no scatter, so its gear would get a standard error of 0.
MIN_POSITIVE_TRIPS = 2
# Estimates run off towards infinity under separation, and their standard errors with them.
MAX_LOGIT_SE = 100.0
ALWAYS_CAUGHT = "every tow caught it, so the occurrence separates and is taken as 1"


@dataclass(frozen=True)
class Tows:
    """One species' tows in the blocks that the paper's rules admit."""

    catch: Floats
    effort: Floats
    block: Ints
    gear: NDArray[np.str_]
    trip: Ints
    in_occurrence_fit: Mask

    def only(self, keep: Mask) -> "Tows":
        return Tows(**{name: values[keep] for name, values in vars(self).items()})


@dataclass(frozen=True)
class GearEffects:
    """Arrays follow `gears`. `notes` also gives the reason for each gear that was left out."""

    gears: list[str]
    n_occurrence: Ints
    n_positive: Ints
    p_occurrence: Floats
    p_se: Floats
    catch_when_present: Floats
    catch_when_present_se: Floats
    reference_catch: Floats  # Predicted for the reference gear, in the same blocks.
    log_covariance: Floats  # Of the log fishing powers.
    notes: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class _Part:
    """A fitted GLM, on the grid of gears by blocks at the mean effort."""

    mean: Floats  # gear, block
    gradient: Floats  # gear, block, coefficient
    influence: Floats  # trip, coefficient


def fit_gear_effects(tows: Tows, reference: str, additive: bool = False) -> GearEffects:
    """Each gear's occurrence and catch when present, whose product is its predicted catch.

    `additive` is the paper's model: normal errors, and least-squares means for each part.
    Otherwise gear multiplies the catch, and the prediction is the mean of p * u over its tows.
    """
    tows, notes = _comparable(tows, reference)
    gears, blocks, trips = np.unique(tows.gear), np.unique(tows.block), np.unique(tows.trip)
    present = tows.catch > 0

    always = [
        gear
        for gear in gears
        if (rows := tows.in_occurrence_fit & (tows.gear == gear)).any() and present[rows].all()
    ]
    notes |= dict.fromkeys(always, ALWAYS_CAUGHT)
    uncertain = tows.in_occurrence_fit & ~np.isin(tows.gear, always)
    uncertain &= np.isin(tows.block, tows.block[uncertain & ~present])
    grid = _Grid(gears, blocks, trips, float(tows.effort.mean()), additive)

    occurrence = grid.occurrence(tows.only(uncertain))
    # The Poisson family serves as a quasi-likelihood: it makes the fitted totals the observed.
    family = families.Gaussian() if additive else families.Poisson()
    amount = grid.fit("catch when present", tows.only(present), tows.catch[present], family)

    # A gear is compared with the reference in the blocks where it was sampled, and nowhere else.
    shares = np.array([[np.mean(tows.block[tows.gear == g] == b) for b in blocks] for g in gears])
    catch = occurrence.mean * amount.mean
    lender = gears.tolist().index(reference)
    predicted, predicted_reference = (shares * catch).sum(axis=1), shares @ catch[lender]
    if not (predicted > 0).all():
        raise FitError("the additive model predicts a negative catch; use the multiplicative one")

    # How far each trip moves each gear's log predicted catch, and the reference's beside it.
    on_own, on_reference = np.zeros((2, trips.size, gears.size))
    for part, other in ((occurrence, amount), (amount, occurrence)):
        slope = part.gradient * other.mean[:, :, None]
        on_own += part.influence @ (shares[:, :, None] * slope).sum(axis=1).T / predicted
        on_reference += part.influence @ (shares @ slope[lender]).T / predicted_reference
    influence = on_reference - on_own
    influence[:, lender] = 0

    p_occurrence = (shares * occurrence.mean).sum(axis=1)
    on_p = occurrence.influence @ (shares[:, :, None] * occurrence.gradient).sum(axis=1).T
    when_present = predicted / p_occurrence
    return GearEffects(
        gears=gears.tolist(),
        n_occurrence=np.array([(uncertain & (tows.gear == gear)).sum() for gear in gears]),
        n_positive=np.array([(present & (tows.gear == gear)).sum() for gear in gears]),
        p_occurrence=p_occurrence,
        p_se=np.linalg.norm(on_p, axis=0),
        catch_when_present=when_present,
        catch_when_present_se=when_present * np.linalg.norm(on_own - on_p / p_occurrence, axis=0),
        reference_catch=predicted_reference,
        log_covariance=influence.T @ influence,
        notes={str(gear): note for gear, note in notes.items()},
    )


def _comparable(tows: Tows, reference: str) -> tuple[Tows, dict[str, str]]:
    """The tows of the gears that a chain of shared blocks ties to the reference gear."""
    notes, present = {}, tows.catch > 0
    for gear in np.unique(tows.gear):
        n_trips = np.unique(tows.trip[present & (tows.gear == gear)]).size
        if n_trips < MIN_POSITIVE_TRIPS:
            notes[gear] = f"caught on fewer than {MIN_POSITIVE_TRIPS} trips in the fitted blocks"
    if reference in notes or reference not in tows.gear:
        raise FitError("the reference gear caught it on too few trips in the fitted blocks")

    usable = present & ~np.isin(tows.gear, list(notes))
    gears, gear_index = np.unique(tows.gear[usable], return_inverse=True)
    blocks, block_index = np.unique(tows.block[usable], return_inverse=True)
    size = gears.size + blocks.size
    ties = coo_array((np.ones(usable.sum()), (gear_index, gears.size + block_index)), (size, size))
    group = connected_components(ties, directed=False)[1]
    tied = group == group[gears.tolist().index(reference)]
    for gear in gears[~tied[: gears.size]]:
        notes[gear] = "no chain of shared blocks ties it to the reference gear"
    keep = ~np.isin(tows.gear, list(notes)) & np.isin(tows.block, blocks[tied[gears.size :]])
    return tows.only(keep), notes


@dataclass(frozen=True)
class _Grid:
    gears: NDArray[np.str_]
    blocks: Ints
    trips: Ints
    mean_effort: float
    additive: bool

    def occurrence(self, tows: Tows) -> _Part:
        """The logistic part. A gear or block with no tow in it always catches the species."""
        shape = (self.gears.size, self.blocks.size)
        if not tows.catch.size:
            return _Part(np.ones(shape), np.zeros((*shape, 0)), np.zeros((self.trips.size, 0)))
        return self.fit("occurrence", tows, (tows.catch > 0).astype(float), families.Binomial())

    def fit(self, name: str, tows: Tows, response: Floats, family: families.Family) -> _Part:
        gears, blocks = np.unique(tows.gear), np.unique(tows.block)
        # Effort is centred, so that the grid stands at 0.
        relative = tows.effort / self.mean_effort
        effort = relative - 1 if self.additive else np.log(relative)
        design = np.column_stack([tows.block[:, None] == blocks, tows.gear[:, None] == gears[1:]])
        if np.linalg.matrix_rank(design.T @ design.astype(float)) < design.shape[1]:
            raise FitError(f"gear and block cannot be told apart in the fit of {name}")
        with_effort = np.column_stack([design, effort])
        # Where effort is fixed by the block and gear, as when every tow counts 1, it has no term.
        if np.linalg.matrix_rank(with_effort.T @ with_effort) == with_effort.shape[1]:
            design = with_effort
        design = design.astype(float)
        coefficients, influence = _solve(name, design, response, family, self.trips, tows.trip)

        points = np.zeros((self.gears.size, self.blocks.size, design.shape[1]))
        points[:, :, : blocks.size] = self.blocks[:, None] == blocks
        points[:, :, blocks.size : blocks.size + gears.size - 1] = (
            self.gears[:, None, None] == gears[1:]
        )
        fitted = np.isin(self.gears, gears)[:, None] & np.isin(self.blocks, blocks)
        if self.additive:
            points[:] = points[:, np.isin(self.blocks, blocks)].mean(axis=1, keepdims=True)
            fitted[:] = fitted.any(axis=1, keepdims=True)
        linear = points @ coefficients
        slope = np.where(fitted, family.link.inverse_deriv(linear), 0)
        mean = np.where(fitted, family.link.inverse(linear), 1)
        return _Part(mean, slope[:, :, None] * points, influence)


def _solve(
    name: str, design: Floats, response: Floats, family: families.Family, trips: Ints, trip: Ints
) -> tuple[Floats, Floats]:
    """The coefficients, and how far each trip moves them."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # What they warn of is checked below.
        try:
            result = GLM(response, design, family=family).fit(scale=1.0)
        except (ValueError, np.linalg.LinAlgError) as error:
            raise FitError(f"the fit of {name} did not converge") from error
    mean = np.asarray(result.fittedvalues)
    weight = family.variance(mean)
    inverse = np.linalg.pinv(design.T @ (weight[:, None] * design), rcond=1e-18, hermitian=True)
    if isinstance(family, families.Binomial) and np.abs(np.diag(inverse)).max() > MAX_LOGIT_SE**2:
        raise FitError("the fit of occurrence separates: block, gear or effort predicts it exactly")
    if not result.converged:
        raise FitError(f"the fit of {name} did not converge")

    # A trip pulls the fit towards itself, most where it is alone in a block or gear. That
    # leverage, h, shrinks its summed residual, which is therefore raised by 1 / sqrt(1 - h).
    position = (np.searchsorted(trips, trip), np.arange(trip.size))
    by_trip = coo_array((np.ones(trip.size), position), (trips.size, trip.size)).tocsr()
    trip_weight, residual = by_trip @ weight, response - mean
    centre = by_trip @ (weight[:, None] * design) / np.maximum(trip_weight, 1e-12)[:, None]
    leverage = trip_weight * (centre @ inverse * centre).sum(axis=1)
    hidden = (by_trip @ residual) * (1 / np.sqrt(np.maximum(1 - leverage, 1e-6)) - 1)
    scores = by_trip @ (residual[:, None] * design) + hidden[:, None] * centre
    return np.asarray(result.params), scores @ inverse
