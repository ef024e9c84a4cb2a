"""Damped Newton steps within bounds (Levenberg-Marquardt)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from shrimpdb.fits.assessment.problem import Floats

LEAST_DAMPING = 1e-7
MOST_DAMPING = 1e12
ROUNDING = 1e-12  # Relative error in a value of the objective.


@dataclass(frozen=True)
class Box:
    lower: Floats
    upper: Floats
    scale: Floats  # No step moves an unknown by more than twice this.

    def blocked(self, x: Floats, direction: Floats) -> NDArray[np.bool_]:
        """Which unknowns lie on a bound that the direction would cross."""
        return ((x <= self.lower) & (direction < 0)) | ((x >= self.upper) & (direction > 0))


@dataclass(frozen=True)
class Descent:
    x: Floats
    steps: int
    finished: bool


def bounded_step(x: Floats, slope: Floats, curvature: Floats, damping: float, box: Box) -> Floats:
    """The damped Newton step. Unknowns that would cross a bound stop on it; the rest adjust."""
    step, moving = np.zeros_like(x), ~box.blocked(x, -slope)
    while moving.any():
        matrix = curvature[moving][:, moving]
        matrix[np.diag_indices_from(matrix)] += damping / box.scale[moving] ** 2
        factor = cho_factor(matrix.T, overwrite_a=True, check_finite=False)
        step[moving] = 0
        step[moving] = -cho_solve(factor, (slope + curvature @ step)[moving], check_finite=False)
        crossing = moving & ((x + step < box.lower) | (x + step > box.upper))
        if not crossing.any():
            break
        step[crossing] = (np.clip(x + step, box.lower, box.upper) - x)[crossing]
        moving &= ~crossing
    return step


def minimise(
    value_at: Callable[[Floats], float],
    slope_at: Callable[[Floats], Floats],
    curvature_at: Callable[[Floats], Floats],
    x: Floats,
    box: Box,
    *,
    damping: float,
    least_gain: float,
    max_steps: int,
) -> Descent:
    """Step downhill until a step that is barely damped promises less than `least_gain`."""
    value = value_at(x)
    for steps in range(1, max_steps + 1):
        slope, curvature = slope_at(x), curvature_at(x)
        if not (np.isfinite(slope).all() and np.isfinite(curvature).all()):
            return Descent(x, steps, finished=False)
        while True:
            if damping > MOST_DAMPING:
                return Descent(x, steps, finished=False)
            try:
                step = bounded_step(x, slope, curvature, damping, box)
            except LinAlgError:
                damping *= 3
                continue
            promised = -step @ (slope + curvature @ step / 2)
            trial = _within(x + step, box)
            noise = ROUNDING * max(1.0, abs(value))
            if np.max(np.abs(step) / box.scale) <= 2 and promised > -noise:
                gained = value - (trial_value := value_at(trial))
                if gained > 0.05 * promised - noise:
                    break
            damping *= 5
        x, value = trial, trial_value
        if promised < least_gain and damping <= 1:
            return Descent(x, steps, finished=True)
        if gained > 0.6 * promised - noise:
            damping = max(damping / 10, LEAST_DAMPING)
        elif gained < 0.25 * promised:
            damping *= 3
    return Descent(x, max_steps, finished=False)


def _within(x: Floats, box: Box) -> Floats:
    """Put exactly on its bound any value that rounding left beside it."""
    margin = 1e-12 * box.scale
    return np.where(
        x < box.lower + margin, box.lower, np.where(x > box.upper - margin, box.upper, x)
    )
