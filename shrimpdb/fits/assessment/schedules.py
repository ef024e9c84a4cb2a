"""Length, weight, maturity and selectivity by age (equations 1 to 4)."""

from types import ModuleType
from typing import NamedTuple

import numpy as np

from shrimpdb.fits.assessment.problem import BY_COUNT, Array, Fleet, Structure, Values

# Stock Synthesis rounds the pound to this when it reads size bins.
KG_PER_LB = 0.4536
# Abramowitz and Stegun (26.2.17), highest power first.
NORMAL_TAIL_TERMS = (1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.319381530)


BIOLOGY = (
    "length_at_age_1",
    "linf",
    "k",
    "cv_young",
    "cv_old",
    "weight_a",
    "weight_b",
    "maturity_l50",
    "maturity_slope",
)


class Biology(NamedTuple):
    """All that follows from the parameters of `BIOLOGY`."""

    mean_length: Array  # By age, at the start of the month.
    sd_length: Array
    key: Array  # Ages by lengths, at mid-month.
    weight: Array  # By length.
    maturity: Array
    spawning_weight: Array  # By age.
    size_bins: tuple[Array, ...]  # For each fleet, lengths by bins.


class Schedules(NamedTuple):
    biology: Biology
    fishery_selectivity: Array  # Seasons by lengths.
    selectivity_at_age: Array  # Seasons by ages.
    selected_weight: Array  # Seasons by ages.
    survey_selectivity: Array  # Surveys by lengths.


def logistic(xp: ModuleType, x: Array) -> Array:
    return 0.5 + 0.5 * xp.tanh(0.5 * x)  # This form cannot overflow.


def normal_cdf(xp: ModuleType, z: Array) -> Array:
    """The approximation that Stock Synthesis uses, so that the two agree in every digit."""
    u = 1 / (1 + 0.2316419 * xp.where(z >= 0, z, -z))
    series = 0.0
    for term in NORMAL_TAIL_TERMS:
        series = (series + term) * u
    tail = 0.3989422804 * xp.exp(-z * z / 2) * series
    return xp.where(z >= 0, 1 - tail, tail)


def length_at_age(
    xp: ModuleType, structure: Structure, values: Values, ages: Array
) -> tuple[Array, Array]:
    """Mean length and its standard deviation. Growth is linear up to an age of one month."""
    at_birth, at_one, linf = structure.length_min_mm, values["length_at_age_1"], values["linf"]
    share_grown = 1 - xp.exp(-values["k"] * np.maximum(ages - 1, 0))
    mean = xp.where(
        ages < 1, at_birth + ages * (at_one - at_birth), at_one + (linf - at_one) * share_grown
    )
    share_old = xp.where(ages >= structure.n_ages - 1, 1.0, share_grown)
    return mean, mean * (values["cv_young"] + (values["cv_old"] - values["cv_young"]) * share_old)


def age_length_key(xp: ModuleType, structure: Structure, mean: Array, sd: Array) -> Array:
    """The share of each age in each length bin. The first and last bins are open."""
    below = normal_cdf(xp, (structure.length_edges[1:-1] - mean[:, None]) / sd[:, None])
    ones = np.ones((structure.n_ages, 1))
    return xp.concatenate([below, ones], axis=1) - xp.concatenate([0 * ones, below], axis=1)


def double_normal(xp: ModuleType, structure: Structure, values: Values) -> Array:
    """The fishery's dome: one row for the usual months and one for the offset months."""
    offset, lengths = np.array([[0.0], [1.0]]), structure.lengths
    peak = values["fishery_peak"] + offset * values["fishery_peak_offset"]
    descending = values["fishery_descending"] + offset * values["fishery_descending_offset"]
    plateau_start = peak + structure.length_bin_mm
    plateau = (0.99 * lengths[-1] - plateau_start) * logistic(xp, values["fishery_top"])
    past_peak, past_plateau = lengths - peak, lengths - plateau_start - plateau
    first_join = logistic(xp, 20 * past_peak / (1 + xp.abs(past_peak)))
    second_join = logistic(xp, 20 * past_plateau / (1 + xp.abs(past_plateau)))
    rising = xp.exp(-(past_peak**2) * xp.exp(-values["fishery_ascending"]))
    falling = xp.exp(-(past_plateau**2) * xp.exp(-descending))
    return rising * (1 - first_join) + first_join * (1 - second_join + second_join * falling)


def size_bin_matrix(xp: ModuleType, structure: Structure, values: Values, fleet: Fleet) -> Array:
    """What one shrimp of each length adds to each size bin: 1 in all, or its weight.

    A length bin that holds an edge is split, as if its shrimp were spread evenly over it.
    """
    by_weight = fleet.size_unit == BY_COUNT
    bounds, edges = structure.length_edges[:, None], np.array(fleet.inner_edges)
    if by_weight:
        bounds, edges = values["weight_a"] * bounds ** values["weight_b"], KG_PER_LB / edges
    low, high = bounds[:-1], bounds[1:]
    cuts = xp.concatenate([low, xp.clip(edges, low, high), high], axis=1)
    share = (cuts[:, 1:] - cuts[:, :-1]) / (high - low)
    if not by_weight:
        return share
    is_split = xp.any((edges > low) & (edges < high), axis=1, keepdims=True)
    mid_weight = values["weight_a"] * structure.lengths[:, None] ** values["weight_b"]
    return share * xp.where(is_split, (cuts[:, 1:] + cuts[:, :-1]) / 2, mid_weight)


def build_biology(xp: ModuleType, structure: Structure, values: Values) -> Biology:
    ages, lengths = np.arange(float(structure.n_ages)), structure.lengths
    mean, sd = length_at_age(xp, structure, values, ages)
    weight = values["weight_a"] * lengths ** values["weight_b"]
    maturity = logistic(xp, -values["maturity_slope"] * (lengths - values["maturity_l50"]))
    return Biology(
        mean_length=mean,
        sd_length=sd,
        key=age_length_key(xp, structure, *length_at_age(xp, structure, values, ages + 0.5)),
        weight=weight,
        maturity=maturity,
        spawning_weight=age_length_key(xp, structure, mean, sd) @ (maturity * weight) * (ages > 0),
        size_bins=tuple(size_bin_matrix(xp, structure, values, f) for f in structure.fleets),
    )


def build_schedules(
    xp: ModuleType, structure: Structure, values: Values, biology: Biology | None = None
) -> Schedules:
    biology = biology or build_biology(xp, structure, values)
    fishery = double_normal(xp, structure, values)
    l50, width = (
        xp.asarray([values[f"{survey.name}_{part}"] for survey in structure.fleets[1:]])[:, None]
        for part in ("l50", "width")
    )
    return Schedules(
        biology=biology,
        fishery_selectivity=fishery,
        selectivity_at_age=fishery @ biology.key.T,
        selected_weight=(fishery * biology.weight) @ biology.key.T,
        survey_selectivity=logistic(xp, np.log(19) * (structure.lengths - l50) / width),
    )
