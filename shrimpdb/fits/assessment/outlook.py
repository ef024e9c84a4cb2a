"""The fitted stock under a chosen fishing mortality: in a steady year, and in the years ahead."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from shrimpdb.errors import FitError
from shrimpdb.fits.assessment import population
from shrimpdb.fits.assessment.model import build_stock
from shrimpdb.fits.assessment.problem import Floats, Problem, Series
from shrimpdb.fits.assessment.schedules import build_schedules


@dataclass(frozen=True)
class SteadyYear:
    """January to December, once the same recruitment and fishing have recurred for long."""

    f_apical: Floats
    f_weighted: Floats
    mean_biomass: float


@dataclass(frozen=True)
class Paths:
    """Months by draws."""

    recruits: Floats
    biomass: Floats
    f_weighted: Floats
    catch_t: Floats


def steady_year(problem: Problem, f: Floats) -> SteadyYear:
    structure, values = problem.structure, problem.values
    schedules, m = build_schedules(np, structure, values), values["natural_mortality"]
    seasons = np.isin(np.arange(1, 13), structure.offset_months).astype(int)
    f_at_age = f[:, None] * schedules.selectivity_at_age[seasons]
    n_years = math.ceil((structure.n_ages + 25 / m) / 12)  # Long enough to fill the plus group.
    recruits = np.tile(np.exp(population.cycle_values(np, values)), n_years)
    survival = np.tile(np.exp(-m - f_at_age), (n_years, 1))
    numbers = population.numbers_at_age(np, np.zeros(structure.n_ages), recruits, survival)[-12:]
    return SteadyYear(
        f_apical=f,
        f_weighted=np.average(f_at_age, axis=1, weights=numbers),
        mean_biomass=float(np.mean(numbers @ schedules.biology.spawning_weight)),
    )


def fish_to_spr(problem: Problem, relative_f: Floats, target: float) -> SteadyYear:
    """The multiple of a season of fishing that leaves `target` of the spawners per recruit."""
    unfished = steady_year(problem, np.zeros(12)).mean_biomass

    def excess(mean_f: float) -> float:
        return steady_year(problem, mean_f * relative_f).mean_biomass / unfished - target

    if excess(problem.structure.max_f) > 0:
        raise FitError(f"no F up to max_f brings the spawning potential ratio down to {target:g}")
    return steady_year(problem, brentq(excess, 0, problem.structure.max_f) * relative_f)


def project(
    problem: Problem,
    series: Series,
    f: Floats,
    ln_survivors_covariance: Floats,
    n_draws: int,
    random: np.random.Generator,
) -> Paths:
    """Go on from the last month. Draw 0 starts from the estimates and has mean recruitment."""
    structure, values = problem.structure, problem.values
    stock = build_stock(np, structure, problem.observations, values, series)
    schedules, sigma = stock.schedules, values["sigma_r"]
    errors = random.multivariate_normal(
        np.zeros(structure.n_ages), ln_survivors_covariance, n_draws + 1, check_valid="ignore"
    )
    deviations = random.normal(-(sigma**2) / 2, sigma, (f.size, n_draws + 1))
    errors[0], deviations[:, 0] = 0, 0
    survivors = stock.survivors[-1] * np.exp(errors)
    steps = structure.n_months + np.arange(f.size)
    cycle = population.cycle_values(np, values)[structure.calendar_months(steps) - 1]
    records = []
    for month, season in enumerate(structure.seasons(steps)):
        numbers = population.grow_older(np, survivors)
        biomass = numbers @ schedules.biology.spawning_weight
        on_curve = population.beverton_holt(np, values, biomass, stock.unfished_biomass)
        numbers[:, 0] = on_curve * np.exp(cycle[month] + deviations[month])
        f_at_age = f[month] * schedules.selectivity_at_age[season]
        z = values["natural_mortality"] + f_at_age
        fishable = numbers * population.mean_survival(np, z) @ schedules.selected_weight[season]
        weighted_f = numbers @ f_at_age / numbers.sum(axis=1)
        records.append((numbers[:, 0], biomass, weighted_f, f[month] * fishable))
        survivors = numbers * np.exp(-z)
    return Paths(*np.stack(records, axis=1))
