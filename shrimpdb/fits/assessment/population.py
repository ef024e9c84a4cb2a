"""Recruitment, fishing mortality and survival (equations 5 to 8)."""

from collections.abc import Callable
from types import ModuleType

import numpy as np

from shrimpdb.fits.assessment.problem import CYCLE, Array, Floats, Problem, Series, Values
from shrimpdb.fits.assessment.schedules import Schedules, build_schedules, logistic

HYBRID_STEPS = 3


def mean_survival(xp: ModuleType, z: Array) -> Array:
    """The share alive, averaged over a month with total mortality z."""
    return (1 - xp.exp(-z)) / z


def equilibrium_numbers(xp: ModuleType, values: Values, z: Array) -> Array:
    """Numbers at age under R0 recruits a month and a steady total mortality at age."""
    n_ages = z.shape[0]
    numbers = xp.exp(values["ln_r0"] - np.tri(n_ages, k=-1) @ z)
    return numbers / (1 - (np.arange(n_ages) == n_ages - 1) * xp.exp(-z))


def unfished_biomass(xp: ModuleType, values: Values, schedules: Schedules) -> Array:
    z = values["natural_mortality"] * np.ones(schedules.biology.spawning_weight.shape)
    return equilibrium_numbers(xp, values, z) @ schedules.biology.spawning_weight


def initial_state(
    xp: ModuleType, values: Values, schedules: Schedules, season: int
) -> tuple[Array, Array]:
    """Numbers at age before the first month, and the monthly catch that they sustain."""
    z = values["natural_mortality"] + values["initial_f"] * schedules.selectivity_at_age[season]
    numbers = equilibrium_numbers(xp, values, z)
    biomass = (numbers * mean_survival(xp, z)) @ schedules.selected_weight[season]
    return numbers, values["initial_f"] * biomass


def beverton_holt(xp: ModuleType, values: Values, biomass: Array, unfished: Array) -> Array:
    """Mean recruits from a spawning biomass, before the cycle."""
    h, spawners = values["steepness"], biomass + 0.1
    return (
        4 * h * xp.exp(values["ln_r0"]) * spawners / (unfished * (1 - h) + (5 * h - 1) * spawners)
    )


def cycle_values(xp: ModuleType, values: Values) -> Array:
    return xp.stack([values[name] for name in CYCLE])


def hybrid_f(
    xp: ModuleType,
    catch_t: Array,
    biomass_at_age: Array,
    selectivity: Array,
    m: Array,
    max_f: float,
) -> Array:
    """The F that takes the catch, by Stock Synthesis's hybrid method. Age is the last axis."""

    def mean_biomass(f: Array) -> Array:
        return xp.sum(biomass_at_age * mean_survival(xp, m + f[..., None] * selectivity), axis=-1)

    def improve(f: Array, _: Array) -> tuple[Array, Array]:
        rescaled = f * catch_t / (f * mean_biomass(f) + 0.0001)
        wanted = catch_t / (mean_biomass(rescaled) + 0.0001)
        allowed = logistic(xp, -30 * (wanted - 0.95 * max_f))
        return allowed * wanted + (1 - allowed) * max_f, f

    rate = catch_t / (xp.exp(-m / 2) * xp.sum(biomass_at_age, axis=-1) + 0.1 * catch_t)
    allowed = logistic(xp, -30 * (rate - 0.95))
    first_guess = -xp.log(1 - (allowed * rate + (1 - allowed) * 0.95))
    return repeat(xp, improve, first_guess, np.arange(HYBRID_STEPS))[0]


def grow_older(xp: ModuleType, survivors: Array) -> Array:
    """Next month's numbers before recruitment. The last age keeps its own survivors."""
    oldest = survivors[..., -2:-1] + survivors[..., -1:]
    return xp.concatenate([xp.zeros_like(oldest), survivors[..., :-2], oldest], axis=-1)


def repeat(
    xp: ModuleType, step: Callable[[Array, Array], tuple[Array, Array]], state: Array, rows: Array
) -> tuple[Array, Array]:
    """Carry a state through the rows. Gives the last state and each step's second value."""
    if xp is not np:
        from jax import lax

        return lax.scan(step, state, rows)
    records = []
    for row in rows:
        state, record = step(state, row)
        records.append(record)
    return state, np.array(records)


def numbers_at_age(xp: ModuleType, initial: Array, recruits: Array, survival: Array) -> Array:
    """Numbers at the start of each month, months by ages."""
    is_recruit = np.arange(initial.shape[0]) == 0

    def one_month(numbers: Array, row: Array) -> tuple[Array, Array]:
        numbers = xp.where(is_recruit, row[0], numbers)
        return grow_older(xp, numbers * row[1:]), numbers

    return repeat(xp, one_month, initial, xp.concatenate([recruits[:, None], survival], axis=1))[1]


def run_forward(problem: Problem, deviations: Floats, walk_deviations: Floats) -> Series:
    """The months in order, from deviations and catches, as Stock Synthesis runs them."""
    structure, values, catch_t = problem.structure, problem.values, problem.observations.catch_t
    schedules, seasons = build_schedules(np, structure, values), structure.seasons()
    m, unfished = values["natural_mortality"], unfished_biomass(np, values, schedules)
    cycle = cycle_values(np, values)[structure.calendar_months() - 1]
    multipliers = np.exp(cycle + deviations - values["sigma_r"] ** 2 / 2)
    numbers, _ = initial_state(np, values, schedules, seasons[0])
    ln_recruits, ln_f = np.zeros((2, structure.n_months))
    for month, season in enumerate(seasons):
        biomass = numbers @ schedules.biology.spawning_weight
        numbers[0] = beverton_holt(np, values, biomass, unfished) * multipliers[month]
        selectivity, f = schedules.selectivity_at_age[season], 0.0
        if catch_t[month] > 0:
            selected = numbers * schedules.selected_weight[season]
            f = hybrid_f(np, catch_t[month], selected, selectivity, m, structure.max_f)
            ln_f[month] = np.log(f)
        ln_recruits[month] = np.log(numbers[0])
        numbers = grow_older(np, numbers * np.exp(-m - f * selectivity))
    return Series(ln_recruits, ln_f, np.cumsum(walk_deviations * problem.observations.in_walk))
