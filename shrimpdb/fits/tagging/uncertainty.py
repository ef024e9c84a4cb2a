"""Standard errors and intervals that allow for more scatter than chance alone gives."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri, stdtrit

Floats = NDArray[np.float64]

NORMAL_95 = float(ndtri(0.975))


@dataclass(frozen=True)
class Estimate:
    """The 95% interval is the value plus or minus the margin."""

    value: float
    se: float
    margin: float


@dataclass(frozen=True)
class Scatter:
    """Observed variance over chance variance, and the standard errors in a 95% margin."""

    dispersion: float
    multiplier: float


@dataclass(frozen=True)
class Source:
    """Estimates that share one source of error, independent of the other sources."""

    values: Floats
    chance_covariance: Floats
    scatter: Scatter

    @classmethod
    def of(cls, estimate: Estimate) -> "Source":
        multiplier = estimate.margin / estimate.se if estimate.se else NORMAL_95
        return cls(np.array([estimate.value]), np.array([[estimate.se**2]]), Scatter(1, multiplier))


def largest_scatter(chi_squares: Iterable[tuple[float, int]]) -> Scatter:
    """The largest dispersion and the widest t interval among (chi-square, df) pairs and chance."""
    dispersion, margin = 1.0, NORMAL_95
    for chi_square, df in chi_squares:
        if df > 0:
            dispersion = max(dispersion, chi_square / df)
            margin = max(margin, stdtrit(df, 0.975) * np.sqrt(chi_square / df))
    return Scatter(float(dispersion), float(margin / np.sqrt(dispersion)))


def propagate(formula: Callable[..., float], *sources: Source) -> Estimate:
    """The delta method. `formula` takes the values of all the sources, in order."""
    values = np.concatenate([source.values for source in sources])
    variance = squared_margin = 0.0
    first = 0
    for source in sources:
        gradient = np.zeros(source.values.size)
        for index, spread in enumerate(np.sqrt(np.diag(source.chance_covariance))):
            if spread > 0:
                nudge = np.zeros(values.size)
                nudge[first + index] = step = 1e-5 * spread
                gradient[index] = (formula(*values + nudge) - formula(*values - nudge)) / (2 * step)
        chance_variance = max(float(gradient @ source.chance_covariance @ gradient), 0.0)
        part = chance_variance * source.scatter.dispersion
        variance += part
        squared_margin += part * source.scatter.multiplier**2
        first += source.values.size
    return Estimate(float(formula(*values)), float(variance**0.5), float(squared_margin**0.5))
