"""The assessment's tables, as the arrays that the fit takes."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.assessment.parameters import FISHERY_SELECTIVITY, build_parameters
from shrimpdb.fits.assessment.problem import (
    Fleet,
    FleetData,
    Floats,
    Observations,
    Problem,
    Series,
    Structure,
)
from shrimpdb.steps.assessment.choices import DEVIATIONS, check_parameters, read_choices

Read = Callable[[str], pd.DataFrame]
FEWEST_MONTHS = 24
FEWEST_LENGTH_BINS = 15


def read_problem(read: Read, settings: Mapping[str, Any]) -> Problem:
    """The model at its starting values. Data that cannot be fitted raise `FitError`."""
    months, fixed_values = read("assessment.months"), read("assessment.fixed_values")
    choices = read_choices(settings, fixed_values)
    given = read("assessment.biology").set_index("parameter")["value"].to_dict()
    given |= {name: settings[name] for name in ("sigma_r", "q_walk_sd")}
    given |= {name: value for name, value in choices.fixed.items() if name in given}
    _check_biology(given, settings)
    _check_catch(months)
    fleets, data = _read_fleets(read, len(months))
    if fleets[0].size_unit is None and not set(FISHERY_SELECTIVITY) <= set(choices.fixed):
        raise FitError(
            "the fishery has no size compositions. Load them, or fix its selectivity: "
            + ", ".join(FISHERY_SELECTIVITY)
        )

    shortest, width = settings["length_min_mm"], settings["length_bin_mm"]
    measured = max((f.inner_edges[-1] for f in fleets if f.size_unit == "mm"), default=0.0)
    longest = settings["length_max_mm"] or max(given["linf"] * (1 + 2 * given["cv_old"]), measured)
    if longest < measured:
        raise FitError(f"a size bin starts at {measured:g} mm, above assessment.length_max_mm")
    if longest - shortest < FEWEST_LENGTH_BINS * width:
        raise FitError(
            f"length bins of {width:g} mm are too coarse; lower assessment.length_bin_mm"
        )
    structure = Structure(
        n_months=len(months),
        first_month=int(months["month"].iloc[0]),
        n_ages=settings["ages"],
        length_min_mm=shortest,
        length_bin_mm=width,
        n_lengths=math.ceil((longest - shortest) / width - 1e-9) + 1,
        fleets=fleets,
        offset_months=tuple(sorted(set(settings["offset_months"]))),
        max_f=float(settings["max_f"]),
    )
    walk_from = settings["q_walk_start_year"] if fleets[0].has_index else None
    observations = Observations(
        catch_t=months["catch_t"].to_numpy(dtype=float),
        fleets=data,
        in_model=np.ones(len(months)),
        in_walk=(months["year"] >= (walk_from or math.inf)).to_numpy(dtype=float),
    )
    with np.errstate(all="ignore"):
        parameters = build_parameters(structure, observations, given, choices)
    check_parameters(parameters, choices)
    recruitment, walk = (
        _fixed_deviations(months, fixed_values, name, choices.fixed.get(name, np.nan))
        for name in DEVIATIONS
    )
    return Problem(structure, observations, parameters, recruitment, walk)


def read_fitted(read: Read, settings: Mapping[str, Any]) -> tuple[Problem, Series] | None:
    """The model at its stored estimates, or None if the fit did not converge."""
    if not read("assessment.fit")["converged"].iloc[0]:
        return None
    parameters, monthly = read("assessment.parameters"), read("assessment.monthly_estimates")
    named = parameters[parameters["year"].isna()].set_index("parameter")["value"].to_dict()
    f = monthly["f_apical"].to_numpy(dtype=float)
    series = Series(
        ln_recruits=np.log(monthly["recruits"].to_numpy(dtype=float) / 1000),
        ln_f=np.log(np.where(f > 0, f, 1.0)),
        walk=np.cumsum(_fixed_deviations(monthly, parameters, "q_walk_deviation", 0.0)),
    )
    return read_problem(read, settings).starting_at(named), series


def _check_biology(given: Mapping[str, float], settings: Mapping[str, Any]) -> None:
    if pd.isna(given["linf"]) or pd.isna(given["k"]):
        raise FitError("growth.fits has no sound plain curve for one of assessment.growth_series")
    if pd.isna(given["natural_mortality"]):
        raise FitError("tagging.estimates has no usable estimate of natural mortality")
    lengths = [settings["length_min_mm"], given["length_at_age_1"], given["linf"]]
    if not lengths[0] <= lengths[1] < lengths[2] <= (settings["length_max_mm"] or math.inf):
        raise FitError(
            "length_min_mm, length_at_age_1, linf and length_max_mm must rise in that order; "
            "check that all are the same kind of length"
        )
    if given["maturity_l50"] > given["linf"] * (1 + 2 * given["cv_old"]):
        raise FitError("no shrimp reaches maturity_l50; check that linf is the same kind of length")


def _check_catch(months: pd.DataFrame) -> None:
    if len(months) < FEWEST_MONTHS:
        raise FitError(f"it needs {FEWEST_MONTHS} months of catch, and there are {len(months)}")
    if len(missing := months[months["catch_t"].isna()]):
        first = f"{missing['year'].iloc[0]}-{missing['month'].iloc[0]:02d}"
        raise FitError(
            f"the catch is unknown in {len(missing)} of the months, first in {first}. Give 0 "
            "for a month with no fishing, or set assessment.first_year or last_year"
        )
    if not (months["catch_t"] > 0).any():
        raise FitError("every catch is 0, so nothing tells the size of the stock")


def _read_fleets(read: Read, n_months: int) -> tuple[tuple[Fleet, ...], tuple[FleetData, ...]]:
    listed = read("assessment.fleets").sort_values(["is_fishery", "fleet"], ascending=[False, True])
    if (n_fisheries := int(listed["is_fishery"].sum())) > 1:
        raise FitError(f"the model has one fishery, and the catch names {n_fisheries}; add them up")
    if "fishery" in listed["fleet"].iloc[1:].tolist():
        raise FitError("the fleet named fishery has no catch; use one name in all three inputs")
    if not listed["n_index_values"].any():
        raise FitError("no index value falls in the months of the catch")
    indices, sizes = read("assessment.observed_indices"), read("assessment.observed_sizes")
    all_bins = read("assessment.size_bins")
    fleets, data = [], []
    for name in listed["fleet"]:
        index, sampled, bins = (t[t["fleet"] == name] for t in (indices, sizes, all_bins))
        unit = bins["unit"].iloc[0] if len(bins) > 1 else None  # One bin says nothing of size.
        fleet = Fleet(name, len(index) > 0, unit, tuple(map(float, bins["small_edge"].iloc[1:])))
        ln_index, index_weight, sample_size = np.zeros((3, n_months))
        ln_index[index["step"]] = np.log(index["index"])
        index_weight[index["step"]] = 1 / index["log_se"]
        proportions = np.zeros((n_months, fleet.n_bins))
        proportions[sampled["step"], sampled["bin"] - 1] = sampled["proportion"]
        sample_size[sampled["step"]] = sampled["sample_size"]
        fleets.append(fleet)
        data.append(FleetData(ln_index, index_weight, proportions, sample_size))
    return tuple(fleets), tuple(data)


def _fixed_deviations(months: pd.DataFrame, rows: pd.DataFrame, name: str, others: float) -> Floats:
    """The named deviation in each month, and `others` in the months that have no row."""
    dated = rows[rows["parameter"] == name].dropna(subset=["year", "month"])
    values = dict(zip(zip(dated["year"], dated["month"], strict=True), dated["value"], strict=True))
    dates = zip(months["year"], months["month"], strict=True)
    return np.array([values.get(date, others) for date in dates], dtype=float)
