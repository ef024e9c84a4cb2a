"""Whether tracked and observed hours agree, from their relative differences trip by trip."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import stats

from shrimpdb.errors import FitError


@dataclass(frozen=True)
class Agreement:
    mean_se: float
    lower_95: float
    upper_95: float
    sign_test_p: float
    signed_rank_p: float


def compare_hours(differences: NDArray[np.float64]) -> Agreement:
    """A t interval for the mean, and two two-sided tests of a median of 0.

    Boxes that are off skew the differences, and only the sign test assumes no symmetry.
    """
    if (n := differences.size) < 2:
        raise FitError("an interval and a test need 2 trips or more")
    mean, se = float(differences.mean()), float(stats.sem(differences))
    margin = float(stats.t.ppf(0.975, n - 1)) * se
    # A difference of a billionth is rounding, and counts as none.
    unequal = differences[np.abs(differences) > 1e-9].round(9)
    if not unequal.size:
        return Agreement(se, mean - margin, mean + margin, 1.0, 1.0)
    sign_test = stats.binomtest(int((unequal > 0).sum()), unequal.size)
    signed_rank = stats.wilcoxon(unequal)
    return Agreement(se, mean - margin, mean + margin, sign_test.pvalue, signed_rank.pvalue)
