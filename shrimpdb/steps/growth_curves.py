"""Steps that fit growth curves to lengths at age, and compare them."""

from dataclasses import asdict
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from shrimpdb.errors import FitError
from shrimpdb.fits.growth.comparison import compare_curves
from shrimpdb.fits.growth.curve import PARAMETERS, GrowthCurve, fit_growth_curve
from shrimpdb.pipeline.context import StepContext

CurveKey = tuple[str, int | None, str]


def fit_curves(context: StepContext) -> dict[str, pd.DataFrame]:
    lengths = context.read("growth.length_at_age")
    curves, covariances = [], []
    by_series = lengths.groupby(["series", "cohort", "source"], dropna=False)
    for ((series, cohort, source), points), shape in product(by_series, ("seasonal", "plain")):
        method = shape if source == "loaded" else f"{source}_{shape}"
        key = {"series": series, "cohort": None if pd.isna(cohort) else cohort, "method": method}
        row = {**key, "source": source, "curve": shape, "n_points": len(points)}
        try:
            ages, sizes = points[["age_years", "length_mm"]].to_numpy(float).T
            curve = fit_growth_curve(ages, sizes, seasonal=shape == "seasonal")
        except FitError as error:
            curves.append({**row, "reason": str(error)})
            continue
        t_95 = stdtrit(curve.n_points - curve.values.size, 0.975)
        curves.append({**row, "c": 0.0, **_columns(curve), "t_95": t_95, "rss": curve.rss})
        covariances += [
            {**key, "parameter_a": PARAMETERS[a], "parameter_b": PARAMETERS[b], "covariance": value}
            for (a, b), value in np.ndenumerate(curve.covariance)
        ]
    return {"growth.curves": pd.DataFrame(curves), "growth.covariances": pd.DataFrame(covariances)}


def compare(context: StepContext) -> dict[str, pd.DataFrame]:
    alpha = context.settings("growth")["alpha"]
    curves = _stored_curves(context)
    rows = context.read("growth.pairs").to_dict("records")
    for row in rows:
        first, second = curves[_key(row, "_a")], curves[_key(row, "_b")]
        try:
            row.update(asdict(compare_curves(first, second, alpha)))
        except FitError as error:
            row["reason"] = str(error)
    return {"growth.comparisons": pd.DataFrame(rows)}


def refit(context: StepContext) -> dict[str, pd.DataFrame]:
    """A replicate starts from the estimate; a width scenario is searched as widely as that was."""
    fitted = context.read("growth.curves").query("method == 'clm_seasonal'").dropna(subset="linf")
    estimates = {
        (row["series"], row["cohort"]): np.array([row[name] for name in PARAMETERS])
        for row in fitted.to_dict("records")
    }
    means = context.read("growth.range_means").query("is_fitted")
    points = means[["age_years", "length_mm"]].to_numpy(float)
    names = ["series", "cohort", "replicate", "width"]
    rows = []
    for key, positions in means.groupby(names).indices.items():
        series, cohort, replicate, width = key
        if (series, cohort) not in estimates or (replicate == 0 and width == "chosen"):
            continue
        row = dict(zip(names, key, strict=True))
        start = estimates[series, cohort] if replicate else None
        try:
            row |= _columns(fit_growth_curve(*points[positions].T, seasonal=True, start=start))
        except FitError as error:
            row["reason"] = str(error)
        rows.append(row)
    return {"growth.refits": pd.DataFrame(rows)}


def _columns(curve: GrowthCurve) -> dict[str, float]:
    columns: dict[str, float] = {}
    for name, value, se in zip(PARAMETERS, curve.values, curve.standard_errors, strict=False):
        columns |= {name: value, f"{name}_se": se}
    return columns


def _key(row: dict[Any, Any], suffix: str = "") -> CurveKey:
    cohort = row[f"cohort{suffix}"]
    return row[f"series{suffix}"], None if pd.isna(cohort) else int(cohort), row[f"method{suffix}"]


def _stored_curves(context: StepContext) -> dict[CurveKey, GrowthCurve]:
    covariances = {
        (_key(row), row["parameter_a"], row["parameter_b"]): row["covariance"]
        for row in context.read("growth.covariances").to_dict("records")
    }
    curves = {}
    for row in context.read("growth.curves").dropna(subset="linf").to_dict("records"):
        names = PARAMETERS if row["curve"] == "seasonal" else PARAMETERS[:3]
        key = _key(row)
        curves[key] = GrowthCurve(
            values=np.array([row[name] for name in names]),
            covariance=np.array([[covariances[key, a, b] for b in names] for a in names]),
            rss=row["rss"],
            n_points=row["n_points"],
        )
    return curves
