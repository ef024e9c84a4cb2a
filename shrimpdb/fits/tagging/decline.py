"""Total mortality from the fall in recaptures over periods of equal length.

`catches` has one row per release group and one column per period. Rates are per period.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import exprel, softmax

from shrimpdb.errors import FitError
from shrimpdb.fits.tagging.uncertainty import (
    Estimate,
    Floats,
    Source,
    largest_scatter,
    propagate,
)


@dataclass(frozen=True)
class Survival:
    """`source` holds Z. The chi-square is of the pooled catches against a constant Z."""

    source: Source
    expected: Floats
    chi_square: float
    df: int

    @property
    def z(self) -> Estimate:
        return propagate(lambda z: z, self.source)


@dataclass(frozen=True)
class Regression:
    """`source` holds the line -ln C = intercept + Z j, with j counted from 1."""

    source: Source
    r_squared: float | None

    @property
    def z(self) -> Estimate:
        return propagate(lambda _, z: z, self.source)


@dataclass(frozen=True)
class SplitRates:
    fishing: Estimate
    other: Estimate
    corrected_released: float


def fit_survival(catches: Floats) -> Survival:
    """Phares (1980), equation 3: the Z that gives the observed mean period of recapture."""
    pooled = catches.sum(axis=0)
    if (n_periods := np.count_nonzero(pooled)) < 2:
        raise FitError(f"it needs recaptures in 2 periods or more, and has {n_periods}")
    periods = np.arange(pooled.size)
    mean_period = periods @ pooled / pooled.sum()
    z = brentq(lambda z: periods @ softmax(-z * periods) - mean_period, -50, 50, xtol=1e-14)
    expected = pooled.sum() * softmax(-z * periods)
    information = (periods - mean_period) ** 2 @ expected
    chi_square, df = float(np.sum((pooled - expected) ** 2 / expected)), pooled.size - 2
    scatter = largest_scatter([(chi_square, df), _timing_among_groups(catches)])
    source = Source(np.array([z]), np.array([[1 / information]]), scatter)
    return Survival(source, expected, chi_square, df)


def fit_regression(catches: Floats) -> Regression:
    """Phares (1980), equation 9. A period with no recaptures has no log, and is left out."""
    pooled = catches.sum(axis=0)
    caught = pooled > 0
    if (n_periods := int(caught.sum())) < 3:
        raise FitError(f"it needs recaptures in 3 periods or more, and has {n_periods}")
    design = np.column_stack([np.ones(n_periods), np.flatnonzero(caught) + 1])
    response = -np.log(pooled[caught])
    weights = np.linalg.pinv(design)
    line = weights @ response
    rss = float(np.sum((response - design @ line) ** 2))
    # The log of a count has a chance variance of 1 / count. Scaled as here, the scatter about
    # the line gives Z the standard error of ordinary least squares wherever that is the largest.
    chance = weights / pooled[caught] @ weights.T
    about_line = (rss * (weights[1] @ weights[1]) / chance[1, 1], n_periods - 2)
    scatter = largest_scatter([about_line, _timing_among_groups(catches)])
    r_squared = 1 - rss / (n_periods * response.var()) if np.ptp(response) else None
    return Regression(Source(line, chance, scatter), r_squared)


def split_rates(
    regression: Regression, catches: Floats, released: Floats, waits: Floats, gamma: Estimate
) -> SplitRates:
    """Phares (1980), equation 10. `waits` are the periods from each release to the first week."""

    def alive(z: float, effective_share: float) -> Floats:
        return effective_share * released * np.exp(-z * waits)

    def fishing(intercept: float, z: float, effective_share: float, return_rate: float) -> float:
        return return_rate * np.exp(-intercept) / (alive(z, effective_share).sum() * exprel(z))

    z = regression.z.value
    if z <= 0:
        raise FitError("Z is not positive, so it cannot be split")
    totals = catches.sum(axis=1)
    expected = totals.sum() * softmax(np.log(released) - z * waits)
    chi_square = np.sum((totals - expected) ** 2 / np.maximum(expected, np.finfo(float).tiny))
    among_groups = largest_scatter([(chi_square, totals.size - 1)])
    # The line already carries the chance error of the total, so this adds only what is beyond it.
    beyond_chance = np.array([[(1 - 1 / among_groups.dispersion) / totals.sum()]])
    sources = regression.source, Source.of(gamma), Source(np.ones(1), beyond_chance, among_groups)
    return SplitRates(
        fishing=propagate(fishing, *sources),
        other=propagate(lambda a, z, share, level: z - fishing(a, z, share, level), *sources),
        corrected_released=float(alive(z, gamma.value).sum()),
    )


def _timing_among_groups(catches: Floats) -> tuple[float, int]:
    """Chi-square and df of the differences among groups in their mean period of recapture."""
    returned = catches[catches.sum(axis=1) > 0]
    periods = np.arange(catches.shape[1])
    totals, pooled = returned.sum(axis=1), returned.sum(axis=0)
    mean_period = np.average(periods, weights=pooled)
    variance = np.average((periods - mean_period) ** 2, weights=pooled)
    return totals @ (returned @ periods / totals - mean_period) ** 2 / variance, totals.size - 1
