"""The weighted fit of P = (1 - exp(a - b w))^c, equation 2 of Caillouet et al. (2011).

The curve is real only from w0 = a / b upward, so the search is over w0, between 0 and the lightest
weight, and over log b and log c. A bootstrap needs thousands of such small fits, and SciPy's
solvers take one at a time, so Levenberg-Marquardt steps are taken here for many fits at once.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shrimpdb.errors import FitError

Floats = NDArray[np.float64]

FEWEST_POINTS = 4
# The parameters are w0 and b in units of the lightest weight, and c; the last two as logarithms.
# w0 stops just short of the lightest weight, where the slope is infinite if c < 1.
LOWER = np.array([0.0, -15.0, np.log(0.01)])
UPPER = np.array([1 - 1e-7, 15.0, np.log(1e4)])
STARTS = [(w0, c) for w0 in (0.0, 0.6, 0.95, UPPER[0]) for c in (0.8, 3.0)]
MOST_STEPS = 400
TOLERANCE = 1e-11  # The relative fall in the sum of squares at which a fit has converged.


@dataclass(frozen=True)
class Points:
    """One value for each lower count limit, from the lightest tail to the heaviest."""

    weight_lb: Floats
    cumulative_share: Floats
    trips: Floats


@dataclass(frozen=True)
class RichardsFit:
    a: float
    b: float
    c: float
    se: tuple[float, ...]  # Of a, b and c, with each point as one observation.
    se_by_trips: tuple[float, ...]  # With each trip as one, as the paper counts them.
    dependency: tuple[float, ...]  # From 0 to 1, where the other two fix the parameter.
    adjusted_r2: float
    is_on_bound: bool


def _curve(theta: Floats, weight: Floats) -> tuple[Floats, Floats]:
    """P and its derivatives by the three parameters, for each row of relative weights."""
    b, c = np.exp(theta[:, 1:2]), np.exp(theta[:, 2:3])
    excess = b * (weight - theta[:, :1])
    inner = -np.expm1(-excess)
    log_share = c * np.log(inner)
    share = np.exp(log_share)
    slope = c * share * (1 - inner) / inner
    return share, np.stack([-b * slope, excess * slope, share * log_share], axis=1)


def _minimise(theta: Floats, weight: Floats, share: Floats, trips: Floats) -> tuple[Floats, Floats]:
    """Each row's best parameters from its start, and its mean square: NaN if it did not settle."""
    theta, importance = theta.copy(), trips / trips.sum(axis=1, keepdims=True)

    def linearise(trial: Floats, rows: NDArray[np.intp]) -> tuple[Floats, Floats, Floats]:
        fitted, derivatives = _curve(trial, weight[rows])
        residual, weighted = share[rows] - fitted, derivatives * importance[rows, None]
        return (
            (importance[rows] * residual**2).sum(axis=1),
            (weighted @ residual[..., None])[..., 0],
            weighted @ derivatives.transpose(0, 2, 1),
        )

    rows = np.arange(len(theta))
    squares, downhill, curvature = linearise(theta, rows)
    damping = np.full(len(theta), 1e-4)
    for _ in range(MOST_STEPS):
        now, pull = theta[rows], downhill[rows]
        # A parameter that presses on its bound sits the step out.
        free = ~(((now <= LOWER) & (pull < 0)) | ((now >= UPPER) & (pull > 0)))
        scale = free / np.sqrt(np.diagonal(curvature[rows], axis1=1, axis2=2) + 1e-30)
        system = curvature[rows] * scale[:, None] * scale[..., None]
        system += damping[rows, None, None] * np.eye(3)
        step = scale * np.linalg.solve(system, (scale * pull)[..., None])[..., 0]
        trial = np.clip(now + step, LOWER, UPPER)
        new_squares, new_downhill, new_curvature = linearise(trial, rows)

        fall = squares[rows] - new_squares
        settled = np.abs(fall) <= TOLERANCE * squares[rows] + 1e-26
        is_better = fall > 0
        better = rows[is_better]
        theta[better], squares[better] = trial[is_better], new_squares[is_better]
        downhill[better], curvature[better] = new_downhill[is_better], new_curvature[is_better]
        # Steps lengthen only while they gain a fair part of what the linear model promised.
        went_well = fall > 0.25 * (step * pull).sum(axis=1)
        damping[rows] = np.maximum(damping[rows] * np.where(went_well, 0.2, 6.0), 1e-12)
        rows = rows[~settled]
        if not rows.size:
            break
    squares[rows] = np.nan
    return theta, squares


def _relative(weight_lb: Floats, trips: Floats) -> tuple[Floats, Floats]:
    """Weights over each row's lightest, and that lightest. Points with no trips play no part."""
    lightest = np.where(trips > 0, weight_lb, np.inf).min(axis=1, keepdims=True)
    return np.where(trips > 0, weight_lb / lightest, 2.0), lightest[:, 0]


def _abc(theta: Floats, lightest_lb: Floats) -> Floats:
    rate = np.exp(theta[:, 1])
    return np.column_stack([theta[:, 0] * rate, rate / lightest_lb, np.exp(theta[:, 2])])


def _is_usable(theta: Floats, squares: Floats) -> NDArray[np.bool_]:
    """Converged, with b and c inside limits that no real curve comes near."""
    return np.isfinite(squares) & ((theta > LOWER) & (theta < UPPER))[:, 1:].all(axis=1)


def _summarise(theta: Floats, mean_square: float, points: Points) -> RichardsFit:
    used = points.trips > 0
    weight_lb, share, trips = (v[used] for v in vars(points).values())
    lightest = weight_lb.min()
    a, b, c = _abc(theta[None], lightest)[0]
    by_w0, by_log_b, by_log_c = _curve(theta[None], weight_lb[None] / lightest)[1][0]
    by_a = by_w0 / (b * lightest)
    derivatives = np.column_stack([by_a, (by_log_b - a * by_a) / b, by_log_c / c])
    is_at_lightest = theta[0] > 0.9999
    if is_at_lightest:  # That point's slope is 0 or infinite, and says nothing of precision.
        derivatives[weight_lb == lightest] = 0
    information = derivatives.T @ (derivatives * trips[:, None])
    size = np.sqrt(np.diag(information))
    inflation = np.full(3, np.nan)
    if size.all() and np.linalg.cond(correlation := information / np.outer(size, size)) < 1e13:
        inflation = np.diag(np.linalg.inv(correlation))

    n_trips = trips.sum()
    spread = np.sqrt(mean_square * n_trips * inflation) / np.maximum(size, 1e-300)
    trip_freedom = n_trips - 3 if n_trips > 3 else np.nan
    variance = np.average((share - np.average(share, weights=trips)) ** 2, weights=trips)
    return RichardsFit(
        a=float(a),
        b=float(b),
        c=float(c),
        se=tuple(spread / np.sqrt(trips.size - 3)),
        se_by_trips=tuple(spread / np.sqrt(trip_freedom)),
        dependency=tuple(1 - 1 / inflation),
        adjusted_r2=float(1 - mean_square / variance * (n_trips - 1) / trip_freedom),
        is_on_bound=bool(is_at_lightest or theta[0] <= 0),
    )


def _starts(points: Points) -> Floats:
    """Curves of several shapes, each through the observed median weight."""
    used = points.trips > 0
    weight = points.weight_lb[used] / points.weight_lb[used].min()
    median = max(float(np.interp(0.5, points.cumulative_share[used], weight)), 1.05)
    return np.array(
        [(w0, np.log(-np.log1p(-(0.5 ** (1 / c))) / (median - w0)), np.log(c)) for w0, c in STARTS]
    )


def fit_richards(series: Sequence[Points]) -> list[RichardsFit | FitError]:
    """For each set of points, the best fit from all the starts, or the reason for having none."""
    results: dict[int, RichardsFit | FitError] = {}
    for number, points in enumerate(series):
        if np.unique(points.cumulative_share[points.trips > 0]).size < FEWEST_POINTS:
            results[number] = FitError(
                f"a curve needs pounds and trips at {FEWEST_POINTS} or more lower count limits"
            )
    chosen = [number for number in range(len(series)) if number not in results]
    if chosen:
        table = np.zeros((3, len(chosen), max(series[number].trips.size for number in chosen)))
        for row, number in enumerate(chosen):
            table[:, row, : series[number].trips.size] = list(vars(series[number]).values())
        weight_lb, share, trips = np.repeat(table, len(STARTS), axis=1)
        starts = np.concatenate([_starts(series[number]) for number in chosen])
        theta, squares = _minimise(starts, _relative(weight_lb, trips)[0], share, trips)
        ranked = np.where(np.isnan(squares), np.inf, squares).reshape(len(chosen), -1)
        best = ranked.argmin(axis=1) + np.arange(len(chosen)) * len(STARTS)
        is_usable = _is_usable(theta, squares)
        for number, row in zip(chosen, best, strict=True):
            results[number] = (
                _summarise(theta[row], squares[row], series[number])
                if is_usable[row]
                else FitError("the fit did not converge: the pounds do not follow a Richards curve")
            )
    return [results[number] for number in range(len(series))]


def refit_richards(fit: RichardsFit, weight_lb: Floats, trips: Floats, pounds: Floats) -> Floats:
    """Rows of a, b and c for resamples, each a row of trips and of pounds by weight.

    Each starts from `fit`. A resample that has no fit is left out.
    """
    has_fit = np.count_nonzero(trips * pounds, axis=1) >= FEWEST_POINTS
    trips, pounds = trips[has_fit], pounds[has_fit]
    share = pounds.cumsum(axis=1) / pounds.sum(axis=1, keepdims=True)
    weight, lightest = _relative(np.broadcast_to(weight_lb, trips.shape), trips)
    start = np.broadcast_arrays(fit.a / fit.b / lightest, np.log(fit.b * lightest), np.log(fit.c))
    theta, squares = _minimise(np.clip(np.column_stack(start), LOWER, UPPER), weight, share, trips)
    return _abc(theta, lightest)[_is_usable(theta, squares)]
