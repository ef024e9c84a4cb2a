"""Fits a Richards curve to each set of cumulated pounds, and to its bootstrap resamples."""

from collections import defaultdict
from typing import Any
from zlib import crc32

import numpy as np

from shrimpdb.errors import FitError
from shrimpdb.fits.landings_resampling import FEWEST_GROUPS, resample_groups, resample_trips
from shrimpdb.fits.richards import Points, RichardsFit, fit_richards, refit_richards
from shrimpdb.pipeline.context import StepContext

Row = dict[str, Any]


def _columns(rows: list[Row], *names: str) -> list[np.ndarray]:
    return [np.array([row[name] for row in rows], dtype=float) for name in names]


def _describe(fit: RichardsFit) -> Row:
    row: Row = {"a": fit.a, "b": fit.b, "c": fit.c, "adjusted_r2": fit.adjusted_r2}
    by_suffix = {"se": fit.se, "se_by_trips": fit.se_by_trips, "dependency": fit.dependency}
    for suffix, values in by_suffix.items():
        row |= {f"{name}_{suffix}": float(x) for name, x in zip("abc", values, strict=True)}
    return row | {"is_on_bound": fit.is_on_bound}


def _resample(
    limits: list[Row], groups: list[Row], replicates: int, rng: np.random.Generator
) -> tuple[np.ndarray, str]:
    """Trips and pounds by resample and limit, and what most of the pounds were resampled by."""
    trips, pounds, squared = _columns(limits, "trips", "pounds", "pounds_squared")
    numbers = sorted({number for row in groups for number in row["vessel_groups"]})
    if len(numbers) < FEWEST_GROUPS:
        return resample_trips(trips, pounds, squared, replicates, rng), "record"
    place = {row["lower_limit"]: column for column, row in enumerate(limits)}
    grouped = np.zeros((2, len(numbers), len(limits)))
    for row in groups:
        column, members = place[row["lower_limit"]], np.searchsorted(numbers, row["vessel_groups"])
        grouped[:, members, column] = row["trips"], row["pounds"]
        squared[column] -= row["pounds_squared"]
    other_trips, other_pounds = np.round([trips, pounds] - grouped.sum(axis=1), 4).clip(0)
    others = resample_trips(other_trips, other_pounds, squared, replicates, rng)
    unit = "vessel" if other_pounds.sum() < pounds.sum() / 2 else "record"
    return others + resample_groups(grouped, replicates, rng), unit


def fit_curves(context: StepContext) -> dict[str, list[Row]]:
    settings = context.settings("landings")
    limits: dict[int, list[Row]] = defaultdict(list)
    for row in sorted(context.rows("landings.fit_points"), key=lambda row: row["weight_lb"]):
        limits[row["fit_id"]].append(row)
    groups: dict[int, list[Row]] = defaultdict(list)
    for row in context.rows("landings.resampling_groups"):
        groups[row["fit_id"]].append(row)
    keys = context.rows("landings.fit_keys")
    series = [
        Points(*_columns(limits[key["fit_id"]], "weight_lb", "cumulative_share", "trips"))
        for key in keys
    ]

    fits: list[Row] = []
    replicates: list[Row] = []
    for key, points, fit in zip(keys, series, fit_richards(series), strict=True):
        fit_id = key["fit_id"]
        if isinstance(fit, FitError):
            fits.append({"fit_id": fit_id, "reason": str(fit)})
            continue
        fits.append({"fit_id": fit_id, **_describe(fit)})
        if key["kind"] == "sensitivity":
            continue
        context.progress(f"resampling {key['species']}, {key['biological_year']}")
        # Seeded by name, so that loading another year or species leaves this interval as it was.
        name = [key[part] for part in ("species", "biological_year", "month", "area", "stat_zone")]
        rng = np.random.default_rng([settings["seed"], crc32(repr(name).encode())])
        resamples, unit = _resample(limits[fit_id], groups[fit_id], settings["replicates"], rng)
        fits[-1]["resampled_by"] = unit
        draws = refit_richards(fit, points.weight_lb, *resamples)
        replicates += [
            {"fit_id": fit_id, "replicate": number, "a": a, "b": b, "c": c}
            for number, (a, b, c) in enumerate(draws.tolist(), start=1)
        ]
    return {"landings.fits": fits, "landings.replicates": replicates}
