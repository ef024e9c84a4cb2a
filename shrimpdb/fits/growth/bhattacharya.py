"""Bhattacharya's (1967) separation of a length frequency into normal components."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, ndtr

from shrimpdb.fits.growth.curve import Floats

# Classes below this share of a component's peak are mostly its neighbours, or noise.
SMALLEST_SHARE = 0.1
STRAIGHT_P_VALUE = 0.01
FEWEST_CLASSES = 5


@dataclass(frozen=True)
class Component:
    mean_mm: float
    sd_mm: float
    n_shrimp: float


def separate_components(
    midpoints: Floats, counts: Floats, spans: Sequence[tuple[float, float]]
) -> list[Component]:
    """Peel one normal curve from each span of lengths, the smallest first.

    The log of a normal curve is a parabola, so the change in log count from one class to the next
    falls on a line that crosses zero at the mean. A span with no such line gives no component.
    """
    components = []
    remaining = counts.astype(float)
    for low, high in sorted(spans):
        in_span = (midpoints >= low) & (midpoints <= high)
        if component := _fit_component(midpoints[in_span], remaining[in_span]):
            components.append(component)
            shares = _class_shares(midpoints, component.mean_mm, component.sd_mm)
            remaining = np.maximum(remaining - component.n_shrimp * shares, 0)
    return components


def _fit_component(midpoints: Floats, counts: Floats) -> Component | None:
    if counts.size < 3 or counts.max() <= 0:
        return None
    peak = counts.argmax()
    tall = np.flatnonzero(counts > SMALLEST_SHARE * counts[peak])
    first, last = max(tall[0] - 1, 0), min(tall[-1] + 1, counts.size - 1)
    if last - first < 2:
        return None
    # The straight stretch, which is otherwise picked by eye: drop the class farthest from the
    # peak until the line fits.
    while True:
        slope, intercept, chi_square = _fit_line(counts[first : last + 1])
        n_classes = last - first + 1
        if n_classes <= FEWEST_CLASSES or chdtrc(n_classes - 3, chi_square) > STRAIGHT_P_VALUE:
            break
        first, last = (first + 1, last) if peak - first > last - peak else (first, last - 1)
    # The slope is -1 / variance. The stretch must hold the mean, and be wider than the spread.
    if not -12 < slope < -1 / (last - first) ** 2 or not 0 <= -intercept / slope <= last - first:
        return None
    width = midpoints[1] - midpoints[0]
    mean = float(midpoints[first] - width * intercept / slope)
    sd = float(width * np.sqrt(-1 / slope - 1 / 12))
    used = slice(first, last + 1)
    n_shrimp = counts[used].sum() / _class_shares(midpoints, mean, sd)[used].sum()
    return Component(mean_mm=mean, sd_mm=sd, n_shrimp=float(n_shrimp))


def _fit_line(counts: Floats) -> tuple[float, float, float]:
    """Slope, intercept and chi-square of the change in log count, against the class from 0.

    Neighbouring changes share a count. Fitting their running sum, the log counts, allows for that.
    """
    padded = counts + 0.5  # So that an empty class has a log.
    classes, weights = np.arange(counts.size), np.sqrt(padded)
    design = np.column_stack([classes**2 / 2, classes, np.ones(counts.size)]) * weights[:, None]
    terms, squares, *_ = np.linalg.lstsq(design, np.log(padded) * weights)
    return terms[0], terms[1], squares.sum()


def _class_shares(midpoints: Floats, mean: float, sd: float) -> Floats:
    half_width = (midpoints[1] - midpoints[0]) / 2
    return ndtr((midpoints + half_width - mean) / sd) - ndtr((midpoints - half_width - mean) / sd)
