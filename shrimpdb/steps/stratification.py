"""The fits of the stratification analysis."""

from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.factorial import Factor
from shrimpdb.fits.fishing_power import Tows, fit_gear_effects
from shrimpdb.fits.gear_screening import BlockEffect, fit_block_effect, fit_effort_curve
from shrimpdb.pipeline.context import StepContext

Row = dict[str, Any]


def fit_curve(context: StepContext) -> dict[str, list[Row]]:
    tows = context.read("stratification.curve_tows")
    edges = context.read("stratification.effort_bins")["from_hours"].tolist()
    row: Row = {"n_tows": len(tows), "n_vessels": tows["vessel_id"].nunique()}
    plateau_hours = context.settings("stratification")["plateau_hours"]
    try:
        hours, catch = tows["hours"].to_numpy(float), tows["shrimp_kg_per_net"].to_numpy(float)
        # A quadratic needs three bins below the plus group.
        row |= asdict(fit_effort_curve(hours, catch, edges[3:], plateau_hours))
    except FitError as error:
        row |= {"plateau_hours": plateau_hours, "reason": str(error)}
    return {"stratification.effort_curve": [row]}


def fit_gear(context: StepContext) -> dict[str, list[Row]]:
    tows = context.read("stratification.gear_tows")
    tows["four_nets"] = tows["nets"] == 4
    nets, fit = _gear_effect("four_nets", tows, "four_nets")
    measured = tows.dropna(subset="headrope_ft")
    headrope, _ = _gear_effect("headrope", measured, "headrope_ft", "four_nets")
    means = []
    if fit is not None:
        for index, (number, rigged) in enumerate(tows.groupby("nets")):
            means.append(
                {
                    "nets": number,
                    "n_tows": len(rigged),
                    "n_vessels": rigged["vessel_id"].nunique(),
                    "kg_per_net": fit.means[index],
                    "kg_per_net_se": fit.mean_ses[index],
                    "kg_per_tow": fit.means[index] * number,
                }
            )
    return {
        "stratification.net_configuration": means,
        "stratification.gear_effects": [nets, headrope],
    }


def _gear_effect(
    name: str, tows: pd.DataFrame, variable: str, *given: str
) -> tuple[Row, BlockEffect | None]:
    row: Row = {
        "effect": name,
        "n_tows": len(tows),
        "n_blocks": tows["block"].nunique(),
        "n_vessels": tows["vessel_id"].nunique(),
    }
    if tows.empty:
        return row | {"reason": "no block holds both two-net and four-net tows to compare"}, None
    try:
        fit = fit_block_effect(
            tows["shrimp_kg_per_net"].to_numpy(float),
            tows[variable].to_numpy(float),
            tows["capped_hours"].to_numpy(float),
            Factor.of("block", tows["block"].to_numpy(str)),
            Factor.of("vessel", tows["vessel_id"].to_numpy(str)),
            [tows[column].to_numpy(float) for column in given],
        )
    except FitError as error:
        return row | {"reason": str(error)}, None
    tests = ("se", "p_value", "se_clustered", "p_value_clustered")
    return row | {"kg_per_net": fit.effect} | {test: getattr(fit, test) for test in tests}, fit


def fit_day_night(context: StepContext) -> dict[str, list[Row]]:
    rows = []
    additive = context.settings("stratification")["day_night_model"] == "additive"
    tows = context.read("stratification.day_night_tows")
    for (species, nets, unit), compared in tows.groupby(["species", "nets", "unit"]):
        fitted = compared[compared["is_fitted"]]
        try:
            periods = _day_and_night(fitted, additive)
        except FitError as error:
            periods = {period: {"note": str(error)} for period in ("day", "night")}
        for period, values in periods.items():
            vessels = fitted.loc[(fitted["day_night"] == period) & (fitted["catch_per_net"] > 0)]
            key = {"species": species, "nets": nets, "day_night": period, "unit": unit}
            rows.append(key | {"n_vessels": vessels["vessel_id"].nunique()} | values)
    return {"stratification.day_night": rows}


def _day_and_night(tows: pd.DataFrame, additive: bool) -> dict[str, Row]:
    if tows.empty:
        raise FitError("no block has a catch both by day and by night")
    sample = Tows(
        catch=tows["catch_per_net"].to_numpy(float),
        effort=tows["capped_hours"].to_numpy(float),
        block=tows["block"].to_numpy(int),
        gear=tows["day_night"].to_numpy(str),
        trip=pd.factorize(tows["trip_id"])[0],
        in_occurrence_fit=tows["in_occurrence_fit"].to_numpy(bool),
    )
    fit = fit_gear_effects(sample, reference="night", additive=additive)
    if "day" not in fit.gears:
        raise FitError(f"by day, {fit.notes['day']}")
    predicted = fit.p_occurrence * fit.catch_when_present
    ratio = predicted / fit.reference_catch
    return {
        period: {
            "n_occurrence": fit.n_occurrence[i],
            "p_occurrence": fit.p_occurrence[i],
            "p_se": fit.p_se[i],
            "n_positive": fit.n_positive[i],
            "catch_when_present": fit.catch_when_present[i],
            "catch_when_present_se": fit.catch_when_present_se[i],
            "predicted_catch": predicted[i],
            "ratio_to_night": ratio[i],
            "ratio_se": ratio[i] * np.sqrt(fit.log_covariance[i, i]),
            "note": fit.notes.get(period),
        }
        for i, period in enumerate(fit.gears)
    }
