"""The fit behind fishing power, one species at a time."""

from typing import Any

import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits import fishing_power
from shrimpdb.pipeline.context import StepContext


def fit_gear_effects(context: StepContext) -> dict[str, pd.DataFrame]:
    additive = context.settings("bycatch")["power_model"] == "additive"
    effects: list[dict[str, Any]] = []
    covariances: list[dict[str, Any]] = []
    separated, failed = [], []
    for species, rows in context.read("bycatch.power_tows").groupby("species"):
        context.progress(str(species))
        try:
            fit = _fit(rows, additive)
        except FitError as error:
            failed.append(f"{species}: {error}")
            effects += [
                {"species": species, "gear": gear, "note": str(error)}
                for gear in rows["gear"].unique()
            ]
            continue
        effects += [
            {"species": species, "gear": gear, "note": note}
            for gear, note in fit.notes.items()
            if gear not in fit.gears
        ]
        for i, gear in enumerate(fit.gears):
            if gear in fit.notes:
                separated.append(f"{species}, {gear}")
            effects.append(
                {
                    "species": species,
                    "gear": gear,
                    "n_occurrence": fit.n_occurrence[i],
                    "n_positive": fit.n_positive[i],
                    "p_occurrence": fit.p_occurrence[i],
                    "p_se": fit.p_se[i],
                    "catch_when_present": fit.catch_when_present[i],
                    "catch_when_present_se": fit.catch_when_present_se[i],
                    "reference_catch": fit.reference_catch[i],
                    "note": fit.notes.get(gear),
                }
            )
            covariances += [
                {"species": species, "gear": gear, "other_gear": other, "log_covariance": value}
                for other, value in zip(fit.gears, fit.log_covariance[i], strict=True)
            ]
    if failed:
        context.warn(
            "the fit of fishing power failed for some species, and is not used. "
            "The reason is in bycatch.fishing_power.note.",
            "\n".join(failed),
        )
    if separated:
        context.warn(
            "the fit of fishing power separates where every tow of a gear caught the species. "
            "That gear's occurrence is taken as 1: see bycatch.fishing_power.note.",
            "\n".join(separated),
        )
    return {
        "bycatch.fitted_effects": pd.DataFrame(effects),
        "bycatch.fitted_covariance": pd.DataFrame(covariances),
    }


def _fit(rows: pd.DataFrame, additive: bool) -> fishing_power.GearEffects:
    reference = rows.loc[rows["is_reference"], "gear"]
    if reference.empty:
        raise FitError("the reference gear has no tow in the fitted blocks")
    tows = fishing_power.Tows(
        catch=rows["catch"].to_numpy(float),
        effort=rows["effort"].to_numpy(float),
        block=rows["block"].to_numpy(int),
        gear=rows["gear"].to_numpy(str),
        trip=rows["trip_key"].to_numpy(int),
        in_occurrence_fit=rows["in_occurrence_fit"].to_numpy(bool),
    )
    return fishing_power.fit_gear_effects(tows, reference.iloc[0], additive)
