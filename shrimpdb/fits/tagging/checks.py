"""Tests of the assumptions that Phares (1980) judges by eye."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, stdtr

from shrimpdb.errors import FitError
from shrimpdb.fits.tagging.uncertainty import Floats


@dataclass(frozen=True)
class Check:
    effect: float
    statistic: float
    df: int
    p_value: float


def check_scatter(chi_square: float, df: int) -> Check:
    """Whether counts scatter more than by chance. The effect is the dispersion."""
    if df < 1:
        raise FitError("there are too few counts to measure their scatter")
    return Check(chi_square / df, chi_square, df, float(chdtrc(df, chi_square)))


def check_straight_line(catches: Floats) -> Check:
    """Whether log recaptures bend. The effect is the rise in Z from one period to the next."""
    periods = np.flatnonzero(catches)
    if periods.size < 4:
        raise FitError(f"it needs recaptures in 4 periods or more, and has {periods.size}")
    design = np.column_stack([np.ones(periods.size), periods, periods**2 / 2])
    return _test_last_term(design, -np.log(catches[periods]), least_variance=1e-12)


def check_share_trend(days: Floats, outside: Floats, totals: Floats) -> Check:
    """Cochran and Armitage's trend in a share, with the scatter about it. The effect is per day."""
    if days.size < 3 or np.ptp(days) == 0:
        raise FitError("it needs recaptures with an area at 3 times at large or more")
    share = outside.sum() / totals.sum()
    if share in (0, 1):
        raise FitError("the recaptures are all inside the area or all outside it")
    weights = np.sqrt(totals / (share * (1 - share)))
    design = np.column_stack([weights, weights * days])
    return _test_last_term(design, weights * outside / totals, least_variance=1)


def _test_last_term(design: Floats, response: Floats, least_variance: float) -> Check:
    weights = np.linalg.pinv(design)
    terms = weights @ response
    df = design.shape[0] - design.shape[1]
    variance = max(np.sum((response - design @ terms) ** 2) / df, least_variance)
    t = terms[-1] / np.sqrt(variance * weights[-1] @ weights[-1])
    return Check(float(terms[-1]), float(t), df, float(2 * stdtr(df, -abs(t))))
