"""The band of towing speeds, from a histogram of time at each speed.

A trawler holds one speed while it tows, so towing is a narrow peak. Drifting, turning, hauling and
slow steaming spread thinly over every speed around it. A mixture of normals spends its components
on those; here they are one flat background, fitted between the troughs beside the peak.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from shrimpdb.errors import FitError

Floats = NDArray[np.float64]

# Bottom trawls of any kind are towed within these speeds; faster peaks are steaming.
SEARCH_KNOTS = (1.5, 5.0)
# The fit sees at most this far to each side of the peak, and nothing as slow as a vessel at anchor.
WINDOW_KNOTS = 2.0
SLOWEST_KNOTS = 1.0
# Current and turning move the speed over ground by this much, however steady the sample was.
MIN_HALF_WIDTH_KNOTS = 0.5
# The band ends here even where there is no background for the peak to sink into.
MAX_HALF_WIDTH_SD = 3.5
SMOOTHING_KNOTS = 0.2
MIN_SD_KNOTS = 0.05
MAX_SD_KNOTS = 0.8
MIN_STEPS = 50
# A vessel may tow at two speeds, as with and against a current. A further peak counts if it has
# this share of the main one's hours. It is towing if it lies at the speeds usual for shrimp trawls;
# just beyond them it could as well be drifting or slow steaming.
OTHER_PEAK_SHARE = 0.1
USUAL_KNOTS = (2.0, 4.0)
DOUBTFUL_KNOTS = (1.5, 4.5)


@dataclass(frozen=True)
class SpeedBand:
    min_knots: float
    max_knots: float
    peak_knots: float
    sd_knots: float
    peak_hours: float
    # Further peaks: those that the band was widened to hold, and those left outside it.
    added_knots: tuple[float, ...] = ()
    doubtful_knots: tuple[float, ...] = ()

    def holds(self, other: "SpeedBand") -> bool:
        """Whether the other's peak, to two standard deviations, lies inside this band."""
        reach = 2 * other.sd_knots
        return self.min_knots + reach <= other.peak_knots <= self.max_knots - reach


def fit_speed_band(knots: Floats, hours: Floats, n_steps: Floats) -> SpeedBand:
    """The band of the main peak, widened to any other clear peak at a usual towing speed."""
    main, *others = _peaks(knots, hours)
    band = _band_around(main, knots, hours, n_steps, (SLOWEST_KNOTS, np.inf))
    for start in others:
        limits = (main, np.inf) if start > main else (SLOWEST_KNOTS, main)
        try:
            other = _band_around(start, knots, hours, n_steps, limits)
        except FitError:
            continue
        if other.peak_hours < OTHER_PEAK_SHARE * band.peak_hours or band.holds(other):
            continue
        speed = round(other.peak_knots, 1)
        if USUAL_KNOTS[0] <= speed <= USUAL_KNOTS[1]:
            band = replace(
                band,
                min_knots=min(band.min_knots, other.min_knots),
                max_knots=max(band.max_knots, other.max_knots),
                added_knots=(*band.added_knots, speed),
            )
        elif DOUBTFUL_KNOTS[0] <= speed <= DOUBTFUL_KNOTS[1]:
            band = replace(band, doubtful_knots=(*band.doubtful_knots, speed))
    return band


def _band_around(
    start: float, knots: Floats, hours: Floats, n_steps: Floats, limits: tuple[float, float]
) -> SpeedBand:
    """The speeds at which a step is more likely to belong to the peak than to the background."""
    low = _trough(knots, hours, max(start - WINDOW_KNOTS, limits[0]), start)
    high = _trough(knots, hours, min(start + WINDOW_KNOTS, limits[1]), start)
    near = (knots >= low) & (knots <= high)
    if (n_near := n_steps[near].sum()) < MIN_STEPS or low == high:
        raise FitError(f"there are fewer than {MIN_STEPS} steps near towing speed")
    mean, sd, share = _fit_peak(knots[near], hours[near], start, high - low)

    # Peak density over background density, at the top of the peak.
    contrast = share * _normal(0.0, sd) * (high - low) / max(1 - share, 1e-12)
    is_towing_speed = SEARCH_KNOTS[0] <= mean <= SEARCH_KNOTS[1]
    if not is_towing_speed or contrast < 2 or sd > MAX_SD_KNOTS or share * n_near < MIN_STEPS / 2:
        raise FitError("the speeds show no clear towing peak")
    half_width = sd * min(np.sqrt(2 * np.log(contrast)), MAX_HALF_WIDTH_SD)
    half_width = max(half_width, MIN_HALF_WIDTH_KNOTS)
    return SpeedBand(
        min_knots=round(float(max(mean - half_width, SLOWEST_KNOTS)), 2),
        max_knots=round(float(mean + half_width), 2),
        peak_knots=mean,
        sd_knots=sd,
        peak_hours=float(share * hours[near].sum()),
    )


def _normal(distance: Floats | float, sd: float) -> Floats:
    return np.exp(-0.5 * (distance / sd) ** 2) / (sd * np.sqrt(2 * np.pi))


def _peaks(knots: Floats, hours: Floats) -> list[float]:
    """Local peaks, the one that covers most miles first. Miles count against long drifts."""
    grid = np.arange(SEARCH_KNOTS[0], SEARCH_KNOTS[1] + 0.01, 0.05)
    miles = _normal(grid[:, None] - knots, SMOOTHING_KNOTS) @ (hours * knots)
    inner = miles[1:-1]
    is_peak = (inner > miles[:-2]) & (inner >= miles[2:])
    if not is_peak.any():
        raise FitError("the speeds show no peak between {:g} and {:g} knots".format(*SEARCH_KNOTS))
    order = np.argsort(-inner[is_peak], kind="stable")
    return [float(speed) for speed in grid[1:-1][is_peak][order]]


def _trough(knots: Floats, hours: Floats, limit: float, peak: float) -> float:
    """The rarest speed from the limit to the peak. Beyond it lies drifting, or steaming."""
    grid = np.linspace(limit, peak, 41)
    return float(grid[(_normal(grid[:, None] - knots, SMOOTHING_KNOTS) @ hours).argmin()])


def _fit_peak(
    knots: Floats, hours: Floats, mean: float, width: float
) -> tuple[float, float, float]:
    """Mean, standard deviation and share of a normal on a flat background, by EM."""
    sd, share = 0.4, 0.5
    for _ in range(500):
        peak = share * _normal(knots - mean, sd)
        weights = hours * peak / (peak + max(1 - share, 1e-12) / width)
        if not weights.sum() > 0:
            raise FitError("the speeds show no clear towing peak")
        before = (mean, sd, share)
        mean = float(weights @ knots / weights.sum())
        sd = max(float(np.sqrt(weights @ (knots - mean) ** 2 / weights.sum())), MIN_SD_KNOTS)
        share = float(weights.sum() / hours.sum())
        if abs(mean - before[0]) + abs(sd - before[1]) + abs(share - before[2]) < 1e-6:
            break
    return mean, sd, share
