"""Bhattacharya's (1967) separation of a length frequency into normal components."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from shrimpdb.fits.growth.curve import Floats

# Classes below this share of a component's peak are mostly its neighbours, or noise.
SMALLEST_SHARE = 0.1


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
        if component := _fit_line(midpoints[in_span], remaining[in_span]):
            components.append(component)
            shares = _class_shares(midpoints, component.mean_mm, component.sd_mm)
            remaining = np.maximum(remaining - component.n_shrimp * shares, 0)
    return components


def _fit_line(midpoints: Floats, counts: Floats) -> Component | None:
    if counts.size < 3:
        return None
    usable = counts > SMALLEST_SHARE * counts.max()
    pairs = usable[:-1] & usable[1:]
    if pairs.sum() < 2:
        return None
    width = midpoints[1] - midpoints[0]
    left, right = counts[:-1][pairs], counts[1:][pairs]
    boundaries = midpoints[:-1][pairs] + width / 2
    # The variance of a log ratio of two counts is the sum of their reciprocals.
    slope, intercept = np.polyfit(
        boundaries, np.log(right / left), 1, w=(1 / left + 1 / right) ** -0.5
    )
    if slope > -1e-9:
        return None
    mean = -intercept / slope
    variance = -width / slope - width**2 / 12
    if variance <= 0 or not midpoints[0] <= mean <= midpoints[-1]:
        return None
    sd = float(np.sqrt(variance))
    n_shrimp = counts[usable].sum() / _class_shares(midpoints, mean, sd)[usable].sum()
    return Component(mean_mm=float(mean), sd_mm=sd, n_shrimp=float(n_shrimp))


def _class_shares(midpoints: Floats, mean: float, sd: float) -> Floats:
    half_width = (midpoints[1] - midpoints[0]) / 2
    return ndtr((midpoints + half_width - mean) / sd) - ndtr((midpoints - half_width - mean) / sd)
