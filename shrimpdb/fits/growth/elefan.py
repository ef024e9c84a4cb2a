"""Seasonal ELEFAN I (Pauly and David 1981): the growth curve that meets the most peaks."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import differential_evolution

from shrimpdb.errors import FitError
from shrimpdb.fits.growth.curve import Floats, seasonal_shift

# A cohort is followed until the birthday after it reaches 95% of its asymptotic length.
LOG_SHARE_LEFT_AT_DEATH = np.log(0.05)
K_BANDS = 4
# Curves are scored in blocks of about this many lengths, which stay in the processor's cache.
BLOCK_SIZE = 30_000


@dataclass(frozen=True)
class Restructured:
    """Points for each sample (row) and class (column), with an empty class added at each end."""

    times: Floats
    lowest_edge: float
    class_width: float
    points: Floats
    peak_ids: NDArray[np.intp]
    peak_points: Floats

    @property
    def available_points(self) -> float:
        return float(self.peak_points.sum())


@dataclass(frozen=True)
class ElefanFit:
    linf: float
    k: float
    anchor: float
    c: float
    ts: float
    score: float


@dataclass(frozen=True)
class Surface:
    """One row for each K and one column for each Linf."""

    scores: Floats
    anchors: Floats


def restructure(times: Floats, midpoints: Floats, counts: Floats, window: int) -> Restructured:
    """Turn counts (samples by classes) into points: positive on peaks, negative in troughs."""
    if times.size < 3 or midpoints.size < 3:
        raise FitError("ELEFAN needs 3 samples or more, and 3 length classes or more")
    points = np.pad([_sample_points(sample, window) for sample in counts], ((0, 0), (1, 1)))
    on_peak = points.ravel() > 0
    if not on_peak.any():
        raise FitError("no sample has a peak")
    peak_ids = np.where(on_peak, np.cumsum(on_peak & ~np.roll(on_peak, 1), dtype=np.intp), 0)
    peak_points = np.zeros(peak_ids.max() + 1)
    np.maximum.at(peak_points, peak_ids, points.ravel())
    width = float(midpoints[1] - midpoints[0])
    return Restructured(times, midpoints[0] - width / 2, width, points, peak_ids, peak_points)


def _sample_points(sample: Floats, window: int) -> Floats:
    points = np.zeros(sample.size)
    caught = np.flatnonzero(sample)
    if not caught.size:
        return points
    span = slice(caught[0], caught[-1] + 1)
    counts = sample[span]
    around = np.lib.stride_tricks.sliding_window_view(np.pad(counts, window // 2), window)
    ratios = np.divide(counts, around.mean(axis=1), out=np.zeros(counts.size), where=counts > 0)
    values = ratios / ratios.mean() - 1
    # A peak is halved for each empty class near it, and the largest shrimp are not held against
    # a curve that must level off among them.
    values = np.where(values > 0, values * 0.5 ** (around == 0).sum(axis=1), values)
    values[-1] = max(values[-1], 0)
    if values.size > 1 and values[-2] < 0:
        values[-2] /= 2
    troughs, empty = values < 0, values == -1
    if troughs.any():
        values[troughs] *= values[values > 0].sum() / -values[troughs].sum()
    points[span] = np.where(empty, 0, values)
    return points


def score_curves(
    data: Restructured,
    linf: ArrayLike,
    k: ArrayLike,
    anchor: ArrayLike,
    c: ArrayLike,
    ts: ArrayLike,
) -> Floats:
    """Rn = 10^(explained / available) / 10 for every curve; the arguments broadcast.

    `anchor` is the time of year at which each year's cohort has length zero.
    """
    arrays = np.broadcast_arrays(linf, k, anchor, c, ts)
    curves = np.stack([array.ravel() for array in arrays]).astype(float)
    by_lifespan = np.argsort(curves[1], kind="stable")
    explained = np.empty(by_lifespan.size)
    step = max(BLOCK_SIZE // data.times.size, 1)
    for first in range(0, by_lifespan.size, step):
        block = by_lifespan[first : first + step]
        explained[block] = _explained_points(data, *curves[:, block, None])
    return (10 ** (explained / data.available_points) / 10).reshape(arrays[0].shape)


def _explained_points(
    data: Restructured, linf: Floats, k: Floats, anchor: Floats, c: Floats, ts: Floats
) -> Floats:
    """Each argument is a column with one row per curve, in rising order of K."""
    n_samples, n_columns = data.points.shape
    row_starts = np.arange(n_samples) * n_columns
    points = data.points.ravel()
    lifespans = np.ceil(-LOG_SHARE_LEFT_AT_DEATH / k[:, 0])

    since_anchor = data.times - anchor
    youngest_age = since_anchor - np.ceil(since_anchor) + 1
    # sin(t - ts) is expanded, so that no sine is taken for each pair of curve and sample.
    angles = 2 * np.pi * data.times
    season = seasonal_shift(0.25, c, ts) * np.sin(angles) + seasonal_shift(0, c, ts) * np.cos(
        angles
    )
    to_grow = linf * np.exp(-k * (youngest_age + season - seasonal_shift(anchor, c, ts)))

    explained = np.zeros(linf.size)
    last_peak = np.zeros(to_grow.shape, dtype=np.intp)
    credited = np.zeros(to_grow.shape)
    for year in range(int(lifespans[0])):
        alive = slice(np.count_nonzero(lifespans > year))
        lengths = linf[alive] - to_grow[alive] * np.exp(-k[alive] * year)
        columns = (lengths - data.lowest_edge) / data.class_width + 1
        cells = (columns.clip(0, n_columns - 1) * (lengths >= 0)).astype(np.intp) + row_starts
        peak, met = data.peak_ids[cells], points[cells]
        # A peak that several cohorts cross counts once, at its highest class.
        again = (peak == last_peak[alive]) & (peak > 0)
        met[again] = data.peak_points[peak[again]]
        explained[alive] += (met - credited[alive] * again).sum(axis=1)
        last_peak, credited = peak, met
    return explained


def score_surface(data: Restructured, linfs: Floats, ks: Floats, c: float, ts: float) -> Surface:
    """The best score for each Linf and K: over anchors a week apart, then closer about the best."""
    anchors = np.zeros((ks.size, linfs.size, 1))
    for offsets in (np.arange(52) / 52, np.linspace(-1, 1, 21) / 52):
        tried = (anchors + offsets) % 1
        scores = score_curves(data, linfs[:, None], ks[:, None, None], tried, c, ts)
        anchors = np.take_along_axis(tried, scores.argmax(axis=2, keepdims=True), axis=2)
    return Surface(scores=scores.max(axis=2), anchors=anchors[:, :, 0])


def fit_elefan(
    data: Restructured, linf_limits: tuple[float, float], k_limits: tuple[float, float], seed: int
) -> ElefanFit:
    """Search all five parameters at once. The score is a step function with many summits.

    Slow curves have many cohorts and score fairly well anywhere, which can draw a search away from
    a narrow, higher summit. So each of several bands of K is searched on its own.
    """

    def loss(trials: Floats) -> Floats:
        linf, log_k, anchor, c, ts = trials
        return -score_curves(data, linf, np.exp(log_k), anchor, c, ts)

    searches = [
        differential_evolution(
            loss,
            # The two times of year range over more than a year, so that no summit lies on an edge.
            [linf_limits, band, (-0.1, 1.1), (0, 1), (-0.1, 1.1)],
            strategy="rand1bin",
            popsize=16,
            maxiter=150,
            mutation=(0.3, 0.8),
            recombination=0.9,
            tol=2e-3,
            polish=False,
            vectorized=True,
            updating="deferred",
            seed=seed,
        )
        for band in pairwise(np.linspace(np.log(k_limits[0]), np.log(k_limits[1]), K_BANDS + 1))
    ]
    best = min(searches, key=lambda search: search.fun)
    linf, log_k, anchor, c, ts = best.x
    return ElefanFit(linf, float(np.exp(log_k)), anchor % 1, c, ts % 1, -float(best.fun))
