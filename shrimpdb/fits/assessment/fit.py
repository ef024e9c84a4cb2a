"""Fit the assessment, judge whether it converged, and take standard errors from the Hessian."""

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from shrimpdb.errors import FitError
from shrimpdb.fits.assessment import derivatives
from shrimpdb.fits.assessment.derivatives import REPORTED, Layout
from shrimpdb.fits.assessment.model import Stock
from shrimpdb.fits.assessment.parameters import neutral_series
from shrimpdb.fits.assessment.population import run_forward
from shrimpdb.fits.assessment.problem import Floats, Problem, Series
from shrimpdb.fits.assessment.search import Search

GREATEST_GRADIENT = 0.0001  # The usual criterion of Stock Synthesis.
GREATEST_GAP = 1e-6
FINAL_HESSIAN_REACH = 0.003
# A parameter has no information if crossing its whole range costs less than about 0.005.
LEAST_CURVATURE = 1e-4


class NotConverged(FitError):
    def __init__(self, reason: str, max_gradient: float, steps: int) -> None:
        super().__init__(f"the fit did not converge: {reason}")
        self.max_gradient, self.steps = max_gradient, steps


@dataclass(frozen=True)
class Uncertainty:
    parameter_se: dict[str, float]
    covariances: dict[str, Floats]  # Months by months, for each quantity of REPORTED.
    ln_survivors_covariance: Floats  # Ages by ages, at the end of the last month.


@dataclass(frozen=True)
class Fit:
    values: dict[str, float]
    series: Series
    stock: Stock
    components: dict[str, float]
    gradients: dict[str, float]
    max_gradient: float | None  # None when nothing was estimated.
    steps: int
    on_bound: tuple[str, ...]
    uninformed: tuple[str, ...]
    uncertainty: Uncertainty | None

    @property
    def total(self) -> float:
        return sum(self.components.values())


def layout_of(problem: Problem) -> Layout:
    structure = problem.structure
    # A cohort is forgotten once natural deaths alone have left 1 in 20,000.
    memory = max(structure.n_ages + 1, math.ceil(10 / problem.values["natural_mortality"]))
    names = tuple(parameter.name for parameter in problem.parameters if parameter.estimated)
    return Layout(structure, names, min(memory, structure.n_months))


def fit_stock(
    problem: Problem,
    *,
    start: Series | None = None,
    held: Collection[str] = (),
    layout: Layout | None = None,
    standard_errors: bool = True,
    max_steps: int = 400,
    progress: Callable[[str], None] = lambda text: None,
) -> Fit:
    """Minimise the negative log likelihood, or raise `NotConverged`.

    `held` names estimated parameters that stay at their values this once. Giving the `layout` of
    an earlier fit reuses its compiled code.
    """
    layout = layout or layout_of(problem)
    in_walk = problem.observations.in_walk > 0
    deviations = problem.fixed_recruitment_deviations
    walk_deviations = np.where(in_walk, problem.fixed_walk_deviations, 0.0)
    if set(layout.names) <= set(held) and not np.isnan([deviations, walk_deviations]).any():
        series = run_forward(problem, deviations, walk_deviations)
        return _result(Search(problem, layout, series, held), problem, {}, None, (), (), None)

    series = start or neutral_series(problem.structure, problem.observations, problem.values)
    search = Search(problem, layout, series, held)
    search.run(max_steps, progress)
    x, box = search.x, search.box
    names = [name for name in layout.names if name not in held]
    gradient = search.gradient(x)
    on_bound = (x <= box.lower) | (x >= box.upper)
    # A parameter as small as weight_a is judged by a change of its own size, not of 1.
    slopes = np.abs(gradient) * np.minimum(box.scale, 1.0) * ~box.blocked(x, -gradient)
    max_gradient = float(slopes.max())

    def refuse(reason: str) -> NotConverged:
        return NotConverged(reason, max_gradient, search.steps)

    if not max_gradient <= GREATEST_GRADIENT:
        worst = int(np.argmax(slopes))
        where = names[worst] if worst < len(names) else "a monthly value"
        raise refuse(
            f"after {search.steps} steps the gradient is {max_gradient:.2g}, on {where}. "
            "Allow more steps, or fix a parameter that the data say little about"
        )
    if not np.abs(search.gaps()).max() <= GREATEST_GAP:
        raise refuse("no stock with the fixed values gives these catches")
    if "ln_r0" in names and on_bound[names.index("ln_r0")]:
        raise refuse("ln_r0 is on a bound, so the data do not settle the size of the stock")
    progress("standard errors")
    hessian = search.hessian(x, FINAL_HESSIAN_REACH)
    uninformed = ~on_bound & (np.abs(np.diag(hessian)) * box.scale**2 < LEAST_CURVATURE)
    inside = np.flatnonzero(~on_bound & ~uninformed)
    try:
        factor = cho_factor(hessian[np.ix_(inside, inside)])
    except LinAlgError:
        raise refuse(
            "the Hessian is not positive definite, so some parameters cannot be told apart; fix one"
        ) from None
    uncertainty = None
    if standard_errors:
        covariance = cho_solve(factor, np.eye(inside.size))
        uncertainty = _uncertainty(search, search.free[inside], covariance)
    return _result(
        search,
        problem,
        {name: float(gradient[i]) for i, name in enumerate(names)},
        max_gradient,
        tuple(name for i, name in enumerate(names) if on_bound[i]),
        tuple(name for i, name in enumerate(names) if uninformed[i]),
        uncertainty,
    )


def _uncertainty(search: Search, unknowns: np.ndarray, covariance: Floats) -> Uncertainty:
    """The delta method, with parameters on a bound taken as known."""
    layout = search.layout
    whole = search.whole(search.x)
    monthly, survivors = derivatives.reported_slopes(layout, whole, search.given, unknowns)
    return Uncertainty(
        parameter_se={
            layout.names[unknown]: math.sqrt(variance)
            for unknown, variance in zip(unknowns, np.diag(covariance), strict=True)
            if unknown < len(layout.names)
        },
        covariances={
            name: monthly[:, i].T @ covariance @ monthly[:, i] for i, name in enumerate(REPORTED)
        },
        ln_survivors_covariance=survivors.T @ covariance @ survivors,
    )


def _result(
    search: Search,
    problem: Problem,
    gradients: dict[str, float],
    max_gradient: float | None,
    on_bound: tuple[str, ...],
    uninformed: tuple[str, ...],
    uncertainty: Uncertainty | None,
) -> Fit:
    values, series = search.layout.split(np, search.whole(search.x), search.given.fixed_values)
    stock, score = search.evaluate(search.x)
    if not np.isfinite(score.objective):
        raise FitError("the likelihood cannot be computed at these parameter values")
    return Fit(
        values={name: float(values[name]) for name in problem.values},
        series=series,
        stock=stock,
        components={name: float(value) for name, value in score.components.items()},
        gradients=gradients,
        max_gradient=max_gradient,
        steps=search.steps,
        on_bound=on_bound,
        uninformed=uninformed,
        uncertainty=uncertainty,
    )
