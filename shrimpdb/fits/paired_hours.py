"""Whether tracked and observed hours agree, from their relative differences trip by trip."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import bdtr, stdtrit

from shrimpdb.errors import FitError


@dataclass(frozen=True)
class Agreement:
    mean_se: float
    lower_95: float
    upper_95: float
    sign_test_p: float


def compare_hours(differences: NDArray[np.float64]) -> Agreement:
    """A t interval for the mean, and the exact two-sided sign test of a median of 0.

    Boxes that are off skew the differences, and the sign test alone assumes no symmetry.
    """
    if (n := differences.size) < 2:
        raise FitError("an interval and a test need 2 trips or more")
    mean, se = float(differences.mean()), float(differences.std(ddof=1) / np.sqrt(n))
    margin = float(stdtrit(n - 1, 0.975)) * se
    # A difference of a billionth is rounding, and counts as a tie.
    above, below = int((differences > 1e-9).sum()), int((differences < -1e-9).sum())
    p = min(1.0, 2 * float(bdtr(min(above, below), above + below, 0.5)))
    return Agreement(se, mean - margin, mean + margin, p)
