"""Whether two growth curves differ: Xu and Mohammed (1996), step 3."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, fdtrc

from shrimpdb.errors import FitError
from shrimpdb.fits.growth.curve import Floats, GrowthCurve


@dataclass(frozen=True)
class Comparison:
    box_statistic: float
    box_df: int
    box_p_value: float
    equal_covariance: bool
    test: str
    t_squared: float
    statistic: float
    df: int
    df_denominator: int | None
    p_value: float
    equal_growth: bool


def compare_curves(first: GrowthCurve, second: GrowthCurve, alpha: float) -> Comparison:
    """Box's test of equal covariances, then the test of equal parameters that it allows."""
    p = first.values.size
    sizes = np.array([first.n_points, second.n_points])
    dfs = sizes - 1
    spreads = [curve.n_points * curve.covariance for curve in (first, second)]
    pooled = (dfs[0] * spreads[0] + dfs[1] * spreads[1]) / dfs.sum()

    box_m = dfs.sum() * _log_determinant(pooled) - dfs @ [_log_determinant(s) for s in spreads]
    correction = 1 - (2 * p**2 + 3 * p - 1) / (6 * (p + 1)) * ((1 / dfs).sum() - 1 / dfs.sum())
    box_statistic = max(float(box_m * correction), 0.0)
    box_df = p * (p + 1) // 2
    box_p_value = float(chdtrc(box_df, box_statistic))

    difference = first.values - second.values
    if p == 5:
        # ts is a time of year: -0.98 and -0.02 are 0.04 apart.
        difference[4] = (difference[4] + 0.5) % 1 - 0.5

    equal_covariance = box_p_value >= alpha
    df_denominator = None
    if equal_covariance:
        df_denominator = int(sizes.sum()) - p - 1
        t_squared = sizes.prod() / sizes.sum() * difference @ np.linalg.solve(pooled, difference)
        statistic = t_squared * df_denominator / (p * dfs.sum())
        p_value = float(fdtrc(p, df_denominator, statistic))
    else:
        summed = first.covariance + second.covariance
        statistic = t_squared = difference @ np.linalg.solve(summed, difference)
        p_value = float(chdtrc(p, statistic))
    return Comparison(
        box_statistic=box_statistic,
        box_df=box_df,
        box_p_value=box_p_value,
        equal_covariance=equal_covariance,
        test="hotelling_f" if equal_covariance else "tv2",
        t_squared=float(t_squared),
        statistic=float(statistic),
        df=p,
        df_denominator=df_denominator,
        p_value=p_value,
        equal_growth=p_value >= alpha,
    )


def _log_determinant(covariance: Floats) -> float:
    sign, log_determinant = np.linalg.slogdet(covariance)
    if sign <= 0:
        raise FitError("a curve's covariance matrix is singular")
    return float(log_determinant)
