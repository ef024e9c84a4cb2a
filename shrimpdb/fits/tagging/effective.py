"""The effective proportion gamma, from the catch equation: Phares (1980), equations 7 and 8."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import exprel

from shrimpdb.errors import FitError
from shrimpdb.fits.tagging.uncertainty import Estimate, Scatter, Source, propagate


@dataclass(frozen=True)
class Window:
    """Recaptures before the days of steady fishing, during them, and in the whole window."""

    early_days: int
    steady_days: int
    early_catch: float
    steady_catch: float
    total_catch: float


@dataclass(frozen=True)
class EffectiveProportion:
    gamma: Estimate
    early_f_per_day: float
    alive_at_steady: float
    alive_at_opening: float
    exploitation: float


def fit_effective_proportion(
    losses: Source, z_per_day: Estimate, window: Window, timing: Scatter
) -> EffectiveProportion:
    """`losses` holds ln(beta) and the rate of other losses; `timing` is the scatter of periods."""
    other = losses.values[1]
    if other < 0:
        raise FitError("the rate of other losses is negative")
    if z_per_day.value - other < 1e-3 * (z_per_day.se + np.sqrt(losses.chance_covariance[1, 1])):
        raise FitError("Z does not exceed the other losses, so F is not positive")

    def work_back(other: float, z: float, early: float, steady: float) -> tuple[float, ...]:
        """Early F, and the numbers alive at the steady days and at the opening."""
        alive = steady / ((z - other) * window.steady_days * exprel(-z * window.steady_days))
        days, early_f = window.early_days, 0.0
        if early > 0:
            most = early / (alive * days * exprel(other * days))
            early_f = brentq(
                lambda f: alive * f * days * exprel((f + other) * days) - early,
                0,
                min(2 * most, 100 / days),
                xtol=1e-15,
            )
        return early_f, alive, alive * np.exp((early_f + other) * days)

    def gamma(log_beta: float, other: float, z: float, early: float, steady: float) -> float:
        return np.exp(log_beta) * work_back(other, z, early, steady)[2] / window.total_catch

    # Given the window's total, whose error beta carries, its parts are multinomial.
    parts = np.array([window.early_catch, window.steady_catch], dtype=float)
    split = Source(parts, np.diag(parts) - np.outer(parts, parts) / window.total_catch, timing)
    early_f, at_steady, at_opening = work_back(other, z_per_day.value, *parts)
    return EffectiveProportion(
        gamma=propagate(gamma, losses, Source.of(z_per_day), split),
        early_f_per_day=early_f,
        alive_at_steady=at_steady,
        alive_at_opening=at_opening,
        exploitation=window.total_catch / at_opening,
    )
