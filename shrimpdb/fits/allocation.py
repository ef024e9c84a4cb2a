"""Allocation of sampled tows to strata: Neyman's rule, with bounds and for several species.

`cost[s, h] / n[h]` is what stratum h adds to the squared CV of species s when it has n[h] tows.
"""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shrimpdb.errors import FitError

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

MAX_ROUNDS = 200


@dataclass(frozen=True)
class Allocation:
    tows: Ints  # By stratum.
    cv: Floats  # By species.


def allocate_budget(cost: Floats, least: Ints, most: Ints, budget: int) -> Allocation:
    """The whole numbers of tows, within the bounds, that make the largest CV smallest."""
    if budget < least.sum():
        raise FitError(f"the floors alone take {least.sum():,} tows, and the budget is {budget:,}")
    if budget > most.sum():
        raise FitError(f"the whole fleet makes about {most.sum():,} tows, fewer than {budget:,}")
    # Chromy's iteration: Neyman's rule on a mix of the species, with more weight in each round
    # for those whose CV is still the largest.
    weights = np.ones(len(cost))
    for _ in range(MAX_ROUNDS):
        tows = _neyman(weights @ cost, least, most, budget)
        squared_cv = (cost / tows).sum(axis=1)
        if not squared_cv.any() or weights @ squared_cv > 0.9999 * weights.sum() * squared_cv.max():
            break
        weights *= squared_cv / (weights @ squared_cv)

    whole = np.floor(tows + 1e-9).astype(np.int64)
    gain = np.where(whole < most, weights @ cost / (whole * (whole + 1.0)), -1)
    whole[np.argsort(-gain, kind="stable")[: budget - whole.sum()]] += 1
    return Allocation(whole, np.sqrt((cost / whole).sum(axis=1)))


def allocate_for_cv(cost: Floats, least: Ints, most: Ints, target_cv: float) -> Allocation:
    """The allocation of the smallest budget that gives every species the target CV."""
    best = float(np.sqrt((cost / most).sum(axis=1)).max())
    if best > target_cv:
        raise FitError(f"as many tows as the whole fleet makes would give a CV of {best:.3g}")
    budgets = range(int(least.sum()), int(most.sum()) + 1)
    enough = bisect_left(
        budgets, True, key=lambda n: allocate_budget(cost, least, most, n).cv.max() <= target_cv
    )
    return allocate_budget(cost, least, most, budgets[enough])


def _neyman(cost: Floats, least: Ints, most: Ints, budget: int) -> Floats:
    """Tows in proportion to the root of the cost, held within the bounds."""
    # A stratum with no variance takes only what the others have no room for.
    share = np.maximum(np.sqrt(cost / (cost.max() or 1)), 1e-9)
    # The tows used are a broken line in the scale, with a bend at each bound.
    bends = np.unique(np.concatenate([least / share, most / share]))
    used = np.clip(bends[:, None] * share, least, most).sum(axis=1)
    return np.clip(np.interp(budget, used, bends) * share, least, most)
