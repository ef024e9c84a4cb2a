"""Least-squares fits of the seasonal and the plain von Bertalanffy curve."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import leastsq

from shrimpdb.errors import FitError

Floats = NDArray[np.float64]

PARAMETERS = ("linf", "k", "t0", "c", "ts")
TWO_PI = 2 * np.pi
K_STARTS = (0.3, 1.0, 2.5, 6.0, 12.0)
TS_STARTS = (0.0, 0.25, 0.5, 0.75)
# Beyond this condition number of the scaled derivatives, their inverse is rounding error.
LARGEST_CONDITION = 1e7


@dataclass(frozen=True)
class GrowthCurve:
    """Values in the order of PARAMETERS. A plain curve has only the first three."""

    values: Floats
    covariance: Floats
    rss: float
    n_points: int

    @property
    def standard_errors(self) -> Floats:
        return np.sqrt(np.diag(self.covariance))


def seasonal_shift(time: Floats | float, c: Floats | float, ts: Floats | float) -> Floats:
    """Years by which the season has put growth ahead."""
    return c / TWO_PI * np.sin(TWO_PI * (time - ts))


def length_at(
    ages: Floats, linf: float, k: float, t0: float, c: float = 0.0, ts: float = 0.0
) -> Floats:
    """Xu and Mohammed (1996), equation 1."""
    return linf * (1 - np.exp(-k * (ages - t0 + seasonal_shift(ages, c, ts))))


def canonical_season(c: float, ts: float) -> tuple[float, float]:
    """The same curve with C >= 0 and -1 <= ts < 0."""
    phase = (ts + 0.5 if c < 0 else ts) % 1.0
    return abs(c), phase - 1.0 if phase < 1.0 else -1.0


def fit_growth_curve(
    ages: Floats, lengths: Floats, *, seasonal: bool, start: Floats | None = None
) -> GrowthCurve:
    """The lowest minimum from a spread of starts, or the minimum nearest to `start`."""
    n_parameters = 5 if seasonal else 3
    if (n_ages := np.unique(ages).size) < n_parameters + 2:
        raise FitError(f"this curve needs {n_parameters + 2} ages or more, and there are {n_ages}")
    if np.ptp(lengths) == 0 or np.cov(ages, lengths)[0, 1] <= 0:
        raise FitError("length does not rise with age")
    starts = _starts(ages, lengths, seasonal) if start is None else [start]
    with np.errstate(all="ignore"):
        minima = [found for first in starts if (found := _descend(first, ages, lengths))]
    # A minimum that a straight line beats is only a local one: the best curve has K near 0.
    worst_rss = _straight_line_rss(ages, lengths, seasonal) if start is None else np.inf
    minima = [minimum for minimum in minima if minimum[0] <= worst_rss]
    if not minima:
        raise FitError("the lengths do not level off, so no asymptotic length fits them")
    rss, values = min(minima, key=lambda minimum: minimum[0])
    if seasonal:
        values[3:] = canonical_season(*values[3:])
    covariance = rss / (ages.size - n_parameters) * _inverse_normal_matrix(values, ages)
    return GrowthCurve(values=values, covariance=covariance, rss=rss, n_points=ages.size)


def _straight_line_rss(ages: Floats, lengths: Floats, seasonal: bool) -> float:
    """The residual sum of squares of the curve's limit as K falls to 0."""
    season = [np.sin(TWO_PI * ages), np.cos(TWO_PI * ages)] if seasonal else []
    design = np.column_stack([np.ones_like(ages), ages, *season])
    residuals = lengths - design @ np.linalg.lstsq(design, lengths)[0]
    return float(residuals @ residuals)


def _starts(ages: Floats, lengths: Floats, seasonal: bool) -> Iterator[Floats]:
    linf = 1.05 * lengths.max()
    youngest = ages.argmin()
    for k in K_STARTS:
        # This t0 puts the curve through the youngest point, whatever birthday ages count from.
        t0 = ages[youngest] + np.log1p(-lengths[youngest] / linf) / k
        if seasonal:
            yield from (np.array([linf, k, t0, 0.5, ts]) for ts in TS_STARTS)
        else:
            yield np.array([linf, k, t0])


def _descend(start: Floats, ages: Floats, lengths: Floats) -> tuple[float, Floats] | None:
    """The residual sum of squares and the values at a minimum, if it is a growth curve."""
    values, _, details, _, status = leastsq(
        lambda trial: length_at(ages, *trial) - lengths,
        start,
        Dfun=lambda trial: _derivatives(trial, ages),
        col_deriv=True,
        full_output=True,
        ftol=1e-12,
        xtol=1e-12,
        maxfev=400,
    )
    rss = float(details["fvec"] @ details["fvec"])
    converged = status in (1, 2, 3, 4) and np.isfinite(rss)
    return (rss, values) if converged and values[0] > 0 and values[1] > 0 else None


def _derivatives(values: Floats, ages: Floats) -> Floats:
    """One row for each parameter."""
    linf, k, t0, c, ts = values if values.size == 5 else (*values, 0.0, 0.0)
    angle = TWO_PI * (ages - ts)
    swing = np.sin(angle) / TWO_PI
    growing_time = ages - t0 + c * swing
    share_to_grow = np.exp(-k * growing_time)
    speed = linf * k * share_to_grow
    rows = [
        1 - share_to_grow,
        linf * share_to_grow * growing_time,
        -speed,
        speed * swing,
        -speed * c * np.cos(angle),
    ]
    return np.array(rows[: values.size])


def _inverse_normal_matrix(values: Floats, ages: Floats) -> Floats:
    derivatives = _derivatives(values, ages)
    scales = np.linalg.norm(derivatives, axis=1)
    if not np.all(scales > 0) or np.linalg.cond(derivatives / scales[:, None]) > LARGEST_CONDITION:
        raise FitError("these ages and lengths cannot tell the parameters apart")
    inverse = np.linalg.pinv(derivatives / scales[:, None])
    return inverse.T @ inverse / np.outer(scales, scales)
