"""The catch-effort curve, and effects of gear within blocks (Smith et al. 2023, section 5)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtr
from statsmodels.regression.linear_model import OLS, RegressionResults

from shrimpdb.errors import FitError
from shrimpdb.fits.factorial import MIN_RESIDUAL_DF, Factor, Floats

# The best of many candidate plateaus fits better by chance, so it must gain this much in AIC.
PLATEAU_AIC_GAIN = 6.0
# With fewer vessels on either side of a comparison, a clustered error means nothing.
MIN_VESSELS = 2


@dataclass(frozen=True)
class EffortCurve:
    plateau_hours: float | None
    intercept: float
    linear: float
    quadratic: float
    r_squared: float


def fit_effort_curve(
    hours: Floats, catch: Floats, edges: Sequence[float], plateau_hours: float | None = None
) -> EffortCurve:
    """A quadratic in hours, level beyond the plateau: that given, or else the best of `edges`."""

    def fit(cap: float | None) -> RegressionResults | None:
        capped = np.minimum(hours, cap or np.inf)
        if np.unique(capped).size < 3:
            return None
        return OLS(catch, np.vander(capped, 3, increasing=True)).fit()

    best = fit(plateau_hours)
    if best is None or best.df_resid < MIN_RESIDUAL_DF:
        raise FitError("a quadratic needs six tows of at least three lengths below the plateau")
    if np.ptp(catch) == 0:
        raise FitError("every tow caught the same weight of shrimp")
    if plateau_hours is None:
        to_beat = best.aic - PLATEAU_AIC_GAIN
        for edge in edges:
            if (candidate := fit(edge)) is not None and candidate.aic < to_beat:
                best, to_beat, plateau_hours = candidate, candidate.aic, edge
    intercept, linear, quadratic = best.params
    return EffortCurve(plateau_hours, intercept, linear, quadratic, best.rsquared)


@dataclass(frozen=True)
class BlockEffect:
    """The effect of one variable. The clustered values are NaN where there are too few vessels."""

    effect: float
    se: float
    p_value: float
    se_clustered: float
    p_value_clustered: float
    means: Floats  # Least-squares means at the variable's values 0 and 1.
    mean_ses: Floats


def fit_block_effect(
    catch: Floats,
    variable: Floats,
    hours: Floats,
    block: Factor,
    vessel: Factor,
    given: Sequence[Floats] = (),
) -> BlockEffect:
    """Least squares of catch on blocks, a quadratic in hours, those `given`, and the variable.

    Taking each block's mean from every column gives the same fit as a coefficient for each block,
    in a time that does not grow with their number.
    """
    centred = hours - hours.mean()
    columns = np.column_stack([variable, centred, centred**2, *given])
    block_means = np.column_stack([block.total(c) / block.counts for c in columns.T])
    within = columns - block_means[block.codes]
    kept = _independent_columns(within)
    df = catch.size - block.levels.size - kept.sum()
    if not kept[0] or df < MIN_RESIDUAL_DF:
        raise FitError("too few tows differ in this gear within a block")

    block_catch = block.total(catch) / block.counts
    model = OLS(catch - block_catch[block.codes], within[:, kept], hasconst=False)
    result = model.fit()
    variance = result.ssr / df
    if variance <= 1e-20 * np.mean(catch**2):
        raise FitError("the catches do not vary about the model, so there is nothing to test")
    covariance = variance * result.normalized_cov_params
    effect, se = result.params[0], np.sqrt(covariance[0, 0])

    se_clustered = np.nan
    sides = (variable > variable.mean(), variable <= variable.mean())
    if all(np.unique(vessel.codes[side]).size >= MIN_VESSELS for side in sides):
        clustered = model.fit(cov_type="cluster", cov_kwds={"groups": vessel.codes})
        # statsmodels cannot see the degrees of freedom that the block means took.
        se_clustered = clustered.bse[0] * np.sqrt(result.df_resid / df)

    # From the average block to the mean effort, with the variable at 0 and at 1.
    points = np.array([[value, 0, 0, *(column.mean() for column in given)] for value in (0, 1)])
    shift = (points - block_means.mean(axis=0))[:, kept]
    blocks_variance = variance * np.mean(1 / block.counts) / block.levels.size
    return BlockEffect(
        effect=effect,
        se=se,
        p_value=2 * stdtr(df, -abs(effect / se)),
        se_clustered=se_clustered,
        p_value_clustered=2 * stdtr(vessel.levels.size - 1, -abs(effect / se_clustered)),
        means=block_catch.mean() + shift @ result.params,
        mean_ses=np.sqrt(blocks_variance + np.sum(shift @ covariance * shift, axis=1)),
    )


def _independent_columns(columns: Floats) -> NDArray[np.bool_]:
    """Which columns add to those after them, so that the first is kept only if it is estimable."""
    kept = np.zeros(columns.shape[1], dtype=bool)
    for index in reversed(range(kept.size)):
        kept[index] = True
        kept[index] = np.linalg.matrix_rank(columns[:, kept], tol=1e-8) == kept.sum()
    return kept
