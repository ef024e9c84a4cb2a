"""The search for the best fit: scoring steps in stages, then Newton steps that meet the ties."""

from collections.abc import Callable, Collection
from typing import NamedTuple

import numpy as np

from shrimpdb.fits.assessment import derivatives
from shrimpdb.fits.assessment.derivatives import Given, Layout
from shrimpdb.fits.assessment.likelihood import Score, Ties
from shrimpdb.fits.assessment.model import Stock
from shrimpdb.fits.assessment.optimiser import Box, minimise
from shrimpdb.fits.assessment.problem import Floats, Problem, Series
from shrimpdb.fits.assessment.schedules import BIOLOGY, build_biology

# Each stage's slack, tie weight and least gain. Loose stages let a poor start move freely.
STAGES = ((10.0, 0.0, 1.0), (3.0, 10.0, 0.1), (1.0, 100.0, 0.001))
FINAL_TIE_WEIGHT = 1000.0
GREATEST_TIE_WEIGHT = 100_000.0
MAX_ROUNDS = 25
GAP_SOUGHT = 1e-11
# A matrix is taken again once any unknown has moved by this share of its scale.
INFORMATION_REACH = 1e-6
HESSIAN_REACH = 0.03
HESSIAN_USES = 15


class Taken(NamedTuple):
    x: Floats
    matrix: Floats


NOT_TAKEN = Taken(np.full(1, np.nan), np.empty(0))


class Search:
    """One fit in progress. Its methods take and give only the unknowns that are free."""

    def __init__(
        self, problem: Problem, layout: Layout, series: Series, held: Collection[str]
    ) -> None:
        self.layout, self.steps = layout, 0
        named = [p for p in problem.parameters if p.name in layout.names]
        self._all = np.concatenate([[p.value for p in named], *series])
        observations, n_monthly = problem.observations, layout.size - len(named)
        in_model = observations.in_model > 0
        fished, walking = (
            in_model & (observations.catch_t > 0),
            in_model & (observations.in_walk > 0),
        )
        is_free = np.array([p.name not in held for p in named], dtype=bool)
        self.free = np.flatnonzero(np.concatenate([is_free, in_model, fished, walking]))
        unbounded = np.full(n_monthly, np.inf)
        self.box = Box(
            lower=np.concatenate([[p.lower for p in named], -unbounded])[self.free],
            upper=np.concatenate([[p.upper for p in named], unbounded])[self.free],
            scale=np.concatenate([[p.scale for p in named], np.ones(n_monthly)])[self.free],
        )
        self.x = self._all[self.free]
        fixed = [problem.fixed_recruitment_deviations, problem.fixed_walk_deviations]
        targets = np.column_stack([np.zeros(in_model.size), *fixed])
        self.is_tied = np.column_stack([fished, in_model, walking]) & ~np.isnan(targets)
        nothing = np.zeros(targets.shape)
        ties = Ties(np.nan_to_num(targets), weights=nothing, pulls=nothing, slack=1.0)
        fixed_values = {n: float(v) for n, v in problem.values.items() if n not in layout.names}
        is_known = set(BIOLOGY).isdisjoint(layout.names)
        biology = build_biology(np, problem.structure, fixed_values) if is_known else None
        self.given = Given(observations, fixed_values, biology, ties)
        self._information = self._remainder = NOT_TAKEN
        self._uses = 0

    def whole(self, x: Floats) -> Floats:
        whole = self._all.copy()
        whole[self.free] = x
        return whole

    def evaluate(self, x: Floats) -> tuple[Stock, Score]:
        with np.errstate(all="ignore"):  # A wild trial step scores NaN, and is refused.
            return self.layout.evaluate(np, self.whole(x), self.given)

    def value(self, x: Floats) -> float:
        return float(self.evaluate(x)[1].objective)

    def gradient(self, x: Floats) -> Floats:
        return derivatives.gradient(self.layout, self.whole(x), self.given)[self.free]

    def information(self, x: Floats) -> Floats:
        if self._has_moved(x, self._information, INFORMATION_REACH):
            matrix = derivatives.information(self.layout, self.whole(x), self.given, self.free)
            self._information = Taken(x, matrix)
        return self._information.matrix

    def hessian(self, x: Floats, reach: float = HESSIAN_REACH) -> Floats:
        """The information, which is cheap and changes fast, plus the rest, which is neither."""
        information = self.information(x)
        self._uses += 1
        if self._uses > HESSIAN_USES or self._has_moved(x, self._remainder, reach):
            exact = derivatives.hessian(self.layout, self.whole(x), self.given, self.free)
            self._remainder, self._uses = Taken(x, exact - information), 0
        return information + self._remainder.matrix

    def _has_moved(self, x: Floats, taken: Taken, reach: float) -> bool:
        return not np.max(np.abs(x - taken.x) / self.box.scale) <= reach

    def gaps(self) -> Floats:
        return np.where(self.is_tied, self.evaluate(self.x)[1].gaps, 0.0)

    def tighten(self, slack: float, weight: float) -> None:
        """Set the ties' weight, and take the force that each bears now as its multiplier."""
        ties = self.given.ties
        if weight:
            forces = ties.weights * (ties.weights * self.gaps() + ties.pulls)
            weights = weight * self.is_tied
            if not np.array_equal(weights, ties.weights):
                self._information = NOT_TAKEN
            ties = ties._replace(weights=weights, pulls=forces / weight)
        self.given = self.given._replace(ties=ties._replace(slack=slack))

    def descend(
        self, curvature: Callable[[Floats], Floats], damping: float, least_gain: float, limit: int
    ) -> bool:
        descent = minimise(
            self.value,
            self.gradient,
            curvature,
            self.x,
            self.box,
            damping=damping,
            least_gain=least_gain,
            max_steps=limit,
        )
        self.x, self.steps = descent.x, self.steps + descent.steps
        return descent.finished

    def run(self, max_steps: int, progress: Callable[[str], None]) -> None:
        for number, (slack, weight, least_gain) in enumerate(STAGES, start=1):
            progress(f"stage {number} of {len(STAGES) + 1}")
            self.tighten(slack, weight)
            limit = min(max_steps // 4, max_steps - self.steps)
            self.descend(self.information, 100.0 if number == 1 else 1.0, least_gain, limit)
        progress("last stage")
        # Weakly known parameters travel here, before heavy ties narrow the valley that they follow.
        self.tighten(slack, weight)
        self.descend(self.hessian, 0.01, 1e-5, max_steps - self.steps)
        weight, last_gap = FINAL_TIE_WEIGHT, np.inf
        for _ in range(MAX_ROUNDS):
            self.tighten(1.0, weight)
            if not self.descend(self.hessian, 1e-4, 1e-12, max_steps - self.steps):
                return
            if (gap := float(np.abs(self.gaps()).max())) < GAP_SOUGHT:
                return
            if gap > last_gap / 4:
                weight = min(10 * weight, GREATEST_TIE_WEIGHT)
            last_gap = gap
