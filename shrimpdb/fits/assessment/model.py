"""The stock and its expected observations in every month (equations 5 to 10)."""

from types import ModuleType
from typing import NamedTuple

import numpy as np

from shrimpdb.fits.assessment import population
from shrimpdb.fits.assessment.problem import Array, Observations, Series, Structure, Values
from shrimpdb.fits.assessment.schedules import Biology, Schedules, build_schedules

PROPORTION_CONSTANT = 0.0001


class FleetExpectation(NamedTuple):
    available: Array  # What the index follows: the fishery's tons, a survey's thousands.
    ln_q: Array
    ln_index: Array
    proportions: Array  # Months by bins, with the small constant added.


class Stock(NamedTuple):
    schedules: Schedules
    unfished_biomass: Array
    equilibrium_catch: Array
    numbers: Array  # Months by ages, at the start of the month.
    survivors: Array  # The same at its end.
    f_at_age: Array
    f: Array
    hybrid_f: Array  # The F that the hybrid method gives for these numbers.
    biomass: Array
    catch_t: Array
    curve_recruits: Array  # Beverton-Holt recruits, before the cycle and the deviation.
    deviations: Array
    walk_deviations: Array
    fleets: tuple[FleetExpectation, ...]


def add_constant(xp: ModuleType, amounts: Array) -> Array:
    """Scale each row to proportions, none of which is 0."""
    shares = amounts / (xp.sum(amounts, axis=-1, keepdims=True) + 1e-100)
    return (shares + PROPORTION_CONSTANT) / (1 + PROPORTION_CONSTANT * amounts.shape[-1])


def build_stock(
    xp: ModuleType,
    structure: Structure,
    observations: Observations,
    values: Values,
    series: Series,
    biology: Biology | None = None,
) -> Stock:
    schedules, seasons = build_schedules(xp, structure, values, biology), structure.seasons()
    by_season = np.eye(2)[seasons]
    selectivity = by_season @ schedules.selectivity_at_age
    m, is_fished = values["natural_mortality"], observations.catch_t > 0
    f = xp.where(is_fished, xp.exp(series.ln_f), 0.0)
    f_at_age = f[:, None] * selectivity
    z = m + f_at_age
    half_survival = xp.exp(-z / 2)
    survival = half_survival**2

    initial, equilibrium_catch = population.initial_state(xp, values, schedules, seasons[0])
    numbers = population.numbers_at_age(xp, initial, xp.exp(series.ln_recruits), survival)
    biomass = numbers @ schedules.biology.spawning_weight
    unfished = population.unfished_biomass(xp, values, schedules)
    curve_recruits = population.beverton_holt(xp, values, biomass, unfished)
    cycle = np.eye(12)[structure.calendar_months() - 1] @ population.cycle_values(xp, values)
    ln_median_recruits = xp.log(curve_recruits) + cycle - values["sigma_r"] ** 2 / 2

    selected_weight = by_season @ schedules.selected_weight
    mean_numbers, mid_numbers = numbers * (1 - survival) / z, numbers * half_survival
    fishable = xp.sum(mean_numbers * selected_weight, axis=1)
    fleets = []
    for position, fleet in enumerate(structure.fleets):
        ln_q = values.get(f"ln_q_{'fishery' if position == 0 else fleet.name}", 0.0)
        to_bins = schedules.biology.size_bins[position]
        if position == 0:
            available, ln_q = fishable, ln_q + values["q_walk_sd"] * series.walk
            usual, offset = (
                mean_numbers @ ((schedules.biology.key * curve) @ to_bins)
                for curve in (schedules.fishery_selectivity[0], schedules.fishery_selectivity[1])
            )
            sizes = xp.where(seasons[:, None] == 1, offset, usual)
        else:
            selected = schedules.biology.key * schedules.survey_selectivity[position - 1]
            available = mid_numbers @ xp.sum(selected, axis=1)
            sizes = mid_numbers @ (selected @ to_bins)
        ln_index = ln_q + xp.log(available + 0.000001)
        fleets.append(FleetExpectation(available, ln_q, ln_index, add_constant(xp, sizes)))

    catch_t = xp.where(is_fished, observations.catch_t, 1.0)
    return Stock(
        schedules=schedules,
        unfished_biomass=unfished,
        equilibrium_catch=equilibrium_catch,
        numbers=numbers,
        survivors=numbers * survival,
        f_at_age=f_at_age,
        f=f,
        hybrid_f=population.hybrid_f(
            xp, catch_t, numbers * selected_weight, selectivity, m, structure.max_f
        ),
        biomass=biomass,
        catch_t=f * fishable,
        curve_recruits=curve_recruits,
        deviations=series.ln_recruits - ln_median_recruits,
        walk_deviations=xp.diff(series.walk, prepend=0.0),
        fleets=tuple(fleets),
    )
