"""What the settings say about the assessment's parameters, checked."""

import difflib
import math
from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from shrimpdb.errors import DataError, FitError, UsageError
from shrimpdb.fits.assessment.parameters import GIVEN_BOUNDS, Choices
from shrimpdb.fits.assessment.problem import Parameter

DEVIATIONS = ("recruitment_deviation", "q_walk_deviation")


def read_choices(settings: Mapping[str, Any], fixed_values: pd.DataFrame) -> Choices:
    """assessment.fixed and assessment.estimate win over the input assessment_parameters."""
    tables = {
        key: _numbers(key, settings[key] or {}) for key in ("fixed", "start", "lower", "upper")
    }
    estimate = tuple(settings["estimate"] or ())
    if both := sorted(set(estimate) & set(tables["fixed"])):
        raise UsageError(f"{both[0]} is in both assessment.estimate and assessment.fixed.")
    is_dated = fixed_values[["year", "month"]].notna()
    is_deviation = fixed_values["parameter"].isin(DEVIATIONS)
    if len(odd := fixed_values[is_dated.any(axis=1) & ~(is_dated.all(axis=1) & is_deviation)]):
        raise DataError(
            f"assessment_parameters has a row of {odd['parameter'].iloc[0]} with a year or month.\n"
            "  Give both for a deviation, and neither for any other parameter."
        )
    loaded = fixed_values[~is_dated["year"] & ~fixed_values["parameter"].isin(estimate)]
    tables["fixed"] = dict(zip(loaded["parameter"], loaded["value"], strict=True)) | tables["fixed"]
    return Choices(estimate=estimate, **tables)


def check_parameters(parameters: Sequence[Parameter], choices: Choices) -> None:
    names = [parameter.name for parameter in parameters]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise FitError(f"a survey's name makes a second parameter {repeated[0]}; rename the survey")
    named = [*choices.estimate, *choices.start, *choices.lower, *choices.upper]
    for name in [*named, *(name for name in choices.fixed if name not in DEVIATIONS)]:
        if name not in names:
            close = difflib.get_close_matches(name, names, n=1)
            hint = f"Did you mean {close[0]}?" if close else f"It has: {', '.join(names)}."
            raise UsageError(f"the assessment has no parameter {name} to set. {hint}")
    for parameter in parameters:
        _check_range(parameter)
        is_chosen = parameter.estimated or parameter.name in choices.fixed
        if parameter.name in choices.start and not is_chosen:
            raise UsageError(
                f"assessment.start names {parameter.name}, which is not estimated.\n"
                "  Add it to assessment.estimate, or move it to assessment.fixed."
            )


def _numbers(key: str, table: Mapping[str, Any]) -> dict[str, float]:
    for name, value in table.items():
        if (
            isinstance(value, bool)
            or not isinstance(value, int | float)
            or not math.isfinite(value)
        ):
            raise UsageError(f"assessment.{key}.{name} is {value!r}, but must be a number.")
    return {name: float(value) for name, value in table.items()}


def _check_range(parameter: Parameter) -> None:
    name, value, lower, upper = parameter.name, parameter.value, parameter.lower, parameter.upper
    if not math.isfinite(value):
        raise FitError(f"{name} has no starting value; check the biology and the fixed parameters")
    if parameter.estimated and not (lower <= value <= upper and lower < upper):
        raise UsageError(
            f"the assessment's {name} starts at {value:g}, with bounds {lower:g} and {upper:g}.\n"
            "  Change assessment.start, assessment.lower or assessment.upper."
        )
    least, most = (lower, upper) if parameter.estimated else (value, value)
    if name == "steepness":
        is_possible, rule = least > 0.2 and most <= 1, "above 0.2 and at most 1"
    elif name == "maturity_slope":
        is_possible, rule = most < 0, "below 0"
    elif name == "initial_f":
        is_possible, rule = least >= 0, "0 or more"
    else:
        is_possible, rule = (
            least > 0 or not (name in GIVEN_BOUNDS or name.endswith("_width")),
            "above 0",
        )
    if not is_possible:
        raise UsageError(f"the assessment's {name}, and any bound on it, must be {rule}.")
