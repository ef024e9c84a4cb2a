"""The model's parameters, with neutral starting values and bounds that suit the data's scale."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from shrimpdb.fits.assessment.model import build_stock
from shrimpdb.fits.assessment.population import cycle_values, initial_state
from shrimpdb.fits.assessment.problem import (
    CYCLE,
    Observations,
    Parameter,
    Series,
    Structure,
    Values,
)
from shrimpdb.fits.assessment.schedules import build_schedules

# Given by the user, and fixed unless named for estimation. The bounds are multiples of the value.
GIVEN_BOUNDS = {
    "natural_mortality": (0.2, 4.0),
    "length_at_age_1": (0.3, 2.5),
    "linf": (0.6, 1.5),
    "k": (0.2, 4.0),
    "cv_young": (0.1, 4.0),
    "cv_old": (0.1, 4.0),
    "weight_a": (0.2, 5.0),
    "weight_b": (0.7, 1.3),
    "maturity_l50": (0.5, 1.5),
    "maturity_slope": (5.0, 0.2),
    "sigma_r": (0.1, 4.0),
    "q_walk_sd": (0.1, 10.0),
}
FISHERY_SELECTIVITY = ("fishery_peak", "fishery_top", "fishery_ascending", "fishery_descending")
FISHERY_OFFSETS = ("fishery_peak_offset", "fishery_descending_offset")


@dataclass(frozen=True)
class Choices:
    """What the user says about parameters, by name."""

    fixed: Mapping[str, float] = field(default_factory=dict)
    estimate: Collection[str] = ()
    start: Mapping[str, float] = field(default_factory=dict)
    lower: Mapping[str, float] = field(default_factory=dict)
    upper: Mapping[str, float] = field(default_factory=dict)

    def apply(self, default: Parameter) -> Parameter:
        name = default.name
        lower, upper = self.lower.get(name, default.lower), self.upper.get(name, default.upper)
        estimated = name not in self.fixed and (default.estimated or name in self.estimate)
        value = float(np.clip(default.value, lower, upper)) if estimated else default.value
        value = self.fixed.get(name, self.start.get(name, value))
        # A default bound gives way to the user's value.
        lower = lower if name in self.lower else min(lower, value)
        upper = upper if name in self.upper else max(upper, value)
        return Parameter(name, value, lower, upper, estimated)


def selectivity_defaults(structure: Structure, linf: float) -> list[Parameter]:
    """Broad curves, in proportion to the largest size. Without sizes they are not estimated."""
    sized = structure.fleets[0].size_unit is not None
    offset = sized and 0 < len(set(structure.offset_months)) < 12
    ln_area, shortest = 2 * np.log(linf), structure.length_min_mm
    defaults = [
        Parameter("fishery_peak", 0.6 * linf, 0.15 * linf, 1.05 * linf, sized),
        Parameter("fishery_top", -1.0, -6.0, 3.0, sized),
        Parameter("fishery_ascending", ln_area - 3.7, ln_area - 7.7, ln_area - 0.7, sized),
        Parameter("fishery_descending", ln_area - 2.7, ln_area - 7.7, ln_area + 1.3, sized),
        Parameter("fishery_peak_offset", 0.0, -0.4 * linf, 0.4 * linf, offset),
        Parameter("fishery_descending_offset", 0.0, -3.0, 3.0, offset),
    ]
    for survey in structure.fleets[1:]:
        sized = survey.size_unit is not None
        defaults.append(Parameter(f"{survey.name}_l50", 0.4 * linf, shortest, 1.05 * linf, sized))
        defaults.append(Parameter(f"{survey.name}_width", linf / 7, linf / 100, linf / 1.5, sized))
    return defaults


def neutral_series(structure: Structure, observations: Observations, values: Values) -> Series:
    """Recruits with no deviation, and F from the catch as if the stock stayed as it began."""
    schedules = build_schedules(np, structure, values)
    fished = {**values, "initial_f": values["natural_mortality"]}
    catch_per_f = initial_state(np, fished, schedules, 0)[1] / fished["initial_f"]
    cycle = cycle_values(np, values)[structure.calendar_months() - 1]
    return Series(
        ln_recruits=values["ln_r0"] + cycle,
        ln_f=np.log(np.clip(observations.catch_t / catch_per_f, 1e-9, structure.max_f / 3)),
        walk=np.zeros(structure.n_months),
    )


def build_parameters(
    structure: Structure, observations: Observations, given: Mapping[str, float], choices: Choices
) -> tuple[Parameter, ...]:
    """Every parameter but the deviations. `given` holds those of `GIVEN_BOUNDS`."""
    parameters: list[Parameter] = []

    def add(*defaults: Parameter) -> dict[str, float]:
        parameters.extend(choices.apply(default) for default in defaults)
        return {parameter.name: parameter.value for parameter in parameters}

    for name, (low, high) in GIVEN_BOUNDS.items():
        values = add(Parameter(name, given[name], low * given[name], high * given[name], False))
    m, began_fished = values["natural_mortality"], bool(observations.catch_t[:12].any())
    values = add(
        Parameter("steepness", 0.8, 0.21, 1.0, True),
        Parameter("initial_f", m * began_fished, 0.0001, structure.max_f, began_fished),
        *(Parameter(name, 0.0, -5.0, 5.0, True) for name in CYCLE),
        *selectivity_defaults(structure, values["linf"]),
    )
    # The stock starts at the size that gives the mean catch when F equals M.
    per_recruit = {**values, "ln_r0": 0.0, "initial_f": m}
    catch_per_recruit = initial_state(np, per_recruit, build_schedules(np, structure, values), 0)[1]
    ln_r0 = float(np.log(observations.catch_t.mean() / catch_per_recruit))
    values = add(Parameter("ln_r0", ln_r0, ln_r0 - 4, ln_r0 + 6, True))

    series = neutral_series(structure, observations, values)
    stock = build_stock(np, structure, observations, values, series)
    for position, fleet in enumerate(structure.fleets):
        if fleet.has_index:
            data = observations.fleets[position]
            excess = data.ln_index - stock.fleets[position].ln_index
            ln_q = float(excess[data.index_weight > 0].mean())
            name = f"ln_q_{'fishery' if position == 0 else fleet.name}"
            add(Parameter(name, ln_q, ln_q - 12, ln_q + 12, True))
    return tuple(parameters)


def jittered(parameter: Parameter, random: np.random.Generator, fraction: float) -> Parameter:
    """Move an estimated parameter's start by a normal draw: sd is `fraction` of its range."""
    if not parameter.estimated:
        return parameter
    span = parameter.upper - parameter.lower
    value = parameter.value + random.normal(0, fraction * span)
    inside = np.clip(value, parameter.lower + 0.02 * span, parameter.upper - 0.02 * span)
    return replace(parameter, value=float(inside))
