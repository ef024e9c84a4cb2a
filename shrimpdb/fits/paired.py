"""The bias of one measurement against another of the same things."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import stats

from shrimpdb.errors import FitError


@dataclass(frozen=True)
class PairedBias:
    relative_bias: float
    lower_95: float
    upper_95: float
    mean_difference: float
    p_value: float
    p_value_signed_rank: float


def paired_bias(measured: NDArray[np.float64], reference: NDArray[np.float64]) -> PairedBias:
    """The ratio of the totals, minus 1, with the ratio estimator's interval, and two tests."""
    n, differences = len(measured), measured - reference
    if n < 3:
        raise FitError(f"a test of bias needs 3 trips or more, and there are {n}")
    if reference.sum() <= 0 or np.ptp(differences) == 0:
        raise FitError("the weights do not vary enough for a test of bias")
    ratio = measured.sum() / reference.sum()
    margin = stats.t.ppf(0.975, n - 1) * stats.sem(measured - ratio * reference) / reference.mean()
    return PairedBias(
        relative_bias=ratio - 1,
        lower_95=ratio - 1 - margin,
        upper_95=ratio - 1 + margin,
        mean_difference=differences.mean(),
        p_value=stats.ttest_1samp(differences, 0).pvalue,
        p_value_signed_rank=stats.wilcoxon(differences).pvalue,
    )
