"""Fits a Richards curve to each set of cumulated pounds, and to its bootstrap resamples."""

from collections import defaultdict
from typing import Any
from zlib import crc32

import numpy as np

from shrimpdb.errors import FitError
from shrimpdb.fits.richards import Points, RichardsFit, bootstrap_richards, fit_richards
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


def fit_curves(context: StepContext) -> dict[str, list[Row]]:
    settings = context.settings("landings")
    limits: dict[int, list[Row]] = defaultdict(list)
    for row in sorted(context.rows("landings.fit_points"), key=lambda row: row["weight_lb"]):
        limits[row["fit_id"]].append(row)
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
        pounds, squared = _columns(limits[fit_id], "pounds", "pounds_squared")
        draws = bootstrap_richards(fit, points, pounds, squared, settings["replicates"], rng)
        replicates += [
            {"fit_id": fit_id, "replicate": number, "a": a, "b": b, "c": c}
            for number, (a, b, c) in enumerate(draws.tolist(), start=1)
        ]
    return {"landings.fits": fits, "landings.replicates": replicates}
