"""Bootstrap resamples of the trips and pounds at each lower count limit, from sums alone.

Each function returns the resampled trips and the resampled pounds, by resample and limit.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

FEWEST_GROUPS = 10  # Fewer groups than this show too little of the variation between vessels.


def resample_groups(grouped: Floats, replicates: int, rng: np.random.Generator) -> Floats:
    """Whole groups, drawn with replacement. `grouped` is trips and pounds, by group and limit."""
    n_groups = grouped.shape[1]
    return rng.multinomial(n_groups, np.full(n_groups, 1 / n_groups), replicates) @ grouped


def resample_trips(
    trips: Floats, pounds: Floats, pounds_squared: Floats, replicates: int, rng: np.random.Generator
) -> Floats:
    """Single trips, drawn with replacement. Pounds that have no trips stay as they are.

    The pounds of the trips drawn at one limit are a gamma variate with the mean and variance that
    such a draw has. These follow from `pounds_squared`, the sum of each trip's pounds squared.
    """
    drawn, landed = np.zeros((replicates, trips.size)), np.tile(pounds, (replicates, 1))
    if (used := trips > 0).any():
        mean = np.maximum(pounds[used] / trips[used], 1e-12)
        variance = np.maximum(pounds_squared[used] / trips[used] - mean**2, 1e-12 * mean**2)
        drawn[:, used] = rng.multinomial(round(trips.sum()), trips[used] / trips.sum(), replicates)
        landed[:, used] = rng.gamma(drawn[:, used] * mean**2 / variance, variance / mean)
    return np.stack([drawn, landed])
