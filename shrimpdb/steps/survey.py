"""Fits the two parts of the delta-lognormal model to each survey series."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.factorial import Factor, SelectionStep
from shrimpdb.fits.survey_positives import PositivesFit, fit_positives, normal_quantiles
from shrimpdb.fits.survey_presence import PresenceFit, fit_presence
from shrimpdb.pipeline.context import StepContext

TABLES = ("survey.fits", "survey.year_effects", "survey.selection", "survey.residuals")
KEY = ["survey", "species", "season"]


def fit_indices(context: StepContext) -> dict[str, pd.DataFrame]:
    settings = context.settings("survey")
    variances = context.read("survey.series").set_index(KEY)["residual_variance"].to_dict()
    parts: dict[str, list[pd.DataFrame]] = defaultdict(list)
    for key, tows in context.read("survey.model_tows").groupby(KEY):
        try:
            tables = _fit_series(tows, variances[key], settings)
        except FitError as error:
            tables = {"survey.fits": pd.DataFrame({"reason": [str(error)]})}
        for name, table in tables.items():
            parts[name].append(table.assign(**dict(zip(KEY, key, strict=True))))
    return {
        name: pd.concat(parts[name], ignore_index=True) if parts[name] else pd.DataFrame()
        for name in TABLES
    }


def _fit_series(
    tows: pd.DataFrame, variance: str, settings: Mapping[str, Any]
) -> dict[str, pd.DataFrame]:
    alpha = settings["alpha"] if settings["select"] else None
    year = Factor.of("year", tows["year"].to_numpy(dtype=int))
    levels = np.array(tows["levels"].tolist(), dtype=str)
    factors = [Factor.of(name, levels[:, i]) for i, name in enumerate(tows["factors"].iloc[0])]
    rate = tows["number_per_hour"].to_numpy(dtype=float, na_value=np.nan)
    counted = rate > 0
    if not counted.any():
        raise FitError("the species was weighed but never counted")

    positive_year = year.subset(counted)
    log_rate = np.log(rate[counted])
    presence = fit_presence(tows["is_present"].to_numpy(dtype=bool), year, factors, alpha)
    positives = fit_positives(
        log_rate,
        positive_year,
        [factor.subset(counted) for factor in factors],
        alpha,
        variance,
        observed_weights=settings["positive_weights"] == "observed",
    )
    summary = {
        "residual_variance": "per_year" if positives.has_own_variance.any() else "pooled",
        "aic_pooled": positives.aic_pooled,
        "aic_per_year": positives.aic_per_year,
        "is_penalised": presence.is_penalised,
    }
    selection = [
        *_selection_rows("binomial", presence.path, presence.refused),
        *_selection_rows("lognormal", positives.path, positives.refused),
    ]
    residuals = tows.loc[counted, ["tow_id", "year"]].assign(
        fitted=positives.fitted,
        residual=log_rate - positives.fitted,
        standardised_residual=positives.standardised_residuals,
        normal_quantile=normal_quantiles(positives.standardised_residuals),
    )
    return {
        "survey.fits": pd.DataFrame([summary]),
        "survey.year_effects": _year_effects(year, presence, positive_year, positives),
        "survey.selection": pd.DataFrame(selection),
        "survey.residuals": residuals,
    }


def _year_effects(
    year: Factor, presence: PresenceFit, positive_year: Factor, positives: PositivesFit
) -> pd.DataFrame:
    binomial = {
        "year": year.levels,
        "probability": presence.probability,
        "probability_se": presence.probability_se,
    }
    lognormal = {
        "year": positive_year.levels,
        "positive_mean": positives.mean,
        "positive_mean_se": positives.mean_se,
        "log_variance": positives.year_variance,
        "has_own_variance": positives.has_own_variance,
    }
    return pd.DataFrame(binomial).merge(pd.DataFrame(lognormal).convert_dtypes(), how="left")


def _selection_rows(
    part: str, path: list[SelectionStep], refused: Mapping[str, str]
) -> Iterator[dict[str, object]]:
    for factor, reason in refused.items():
        yield {"part": part, "step": 0, "factor": factor, "outcome": reason, "is_final": False}
    for number, step in enumerate(path, start=1):
        for test in step.tests:
            yield {
                "part": part,
                "step": number,
                "factor": test.factor,
                "df": test.df,
                "statistic": test.statistic,
                "p_value": test.p_value,
                "aic": step.aic,
                "outcome": "dropped" if test.factor == step.dropped else "kept",
                "is_final": step.dropped is None,
            }
