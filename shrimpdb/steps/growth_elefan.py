"""Runs seasonal ELEFAN on each series of length frequencies."""

from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from shrimpdb.errors import FitError
from shrimpdb.fits.growth.curve import (
    PARAMETERS,
    Floats,
    canonical_season,
    length_at,
    seasonal_shift,
)
from shrimpdb.fits.growth.elefan import ElefanFit, fit_elefan, restructure, score_surface
from shrimpdb.pipeline.context import StepContext
from shrimpdb.steps.growth_samples import draw_again, is_wanted

SURFACE_STEPS = 30
EDGE_SHARE = 0.02


def search(context: StepContext) -> dict[str, pd.DataFrame]:
    settings = context.settings("growth")
    fits, surfaces = [], []
    if is_wanted("elefan", settings):
        limits = {row["series"]: row for row in context.rows("growth.elefan_limits")}
        locations = context.read("growth.central_locations").query("is_fitted")
        for series, frequencies in context.read("growth.frequencies").groupby("series"):
            row = {"series": series, "n_points": frequencies["sample_date"].nunique()}
            tracked = locations[locations["series"] == series]
            try:
                fit, surface = _search_series(frequencies, limits[series], tracked, settings)
            except FitError as error:
                fits.append({**row, "reason": str(error)})
            else:
                fits.append(row | fit)
                surfaces.append(surface.assign(series=series))
    return {
        "growth.elefan_fits": pd.DataFrame(fits),
        "growth.elefan_surface": pd.concat(surfaces) if surfaces else pd.DataFrame(),
    }


def count_matrix(frequencies: pd.DataFrame, width: float) -> tuple[Floats, Floats, Floats]:
    """Times in calendar years, class midpoints, and counts by sample and class."""
    dates, samples = np.unique(frequencies["sample_date"], return_inverse=True)
    smallest = frequencies["length_mm"].min()
    classes = np.rint((frequencies["length_mm"].to_numpy() - smallest) / width).astype(int)
    counts = np.zeros((dates.size, classes.max() + 1))
    counts[samples, classes] = frequencies["count"]
    days = pd.DatetimeIndex(dates)
    times = days.year + (days.day_of_year - 1) / (365 + days.is_leap_year)
    return times.to_numpy(float), smallest + width * np.arange(counts.shape[1]), counts


def _search_series(
    frequencies: pd.DataFrame,
    limits: dict[str, Any],
    tracked: pd.DataFrame,
    settings: dict[str, Any],
) -> tuple[dict[str, Any], pd.DataFrame]:
    times, midpoints, counts = count_matrix(frequencies, limits["class_width_mm"])
    window, seed = limits["window_classes"], settings["seed"]
    linf_limits = limits["linf_min"], limits["linf_max"]
    k_limits = limits["k_min"], limits["k_max"]

    data = restructure(times, midpoints, counts, window)
    fit = fit_elefan(data, linf_limits, k_limits, seed)
    values = _in_ages(fit, tracked)
    places = [
        np.interp(fit.linf, linf_limits, [0, 1]),
        np.interp(np.log(fit.k), np.log(k_limits), [0, 1]),
    ]
    row: dict[str, Any] = dict(zip(PARAMETERS, values, strict=True))
    row |= {"t_anchor": fit.anchor, "score": fit.score}
    row["at_limit"] = min(places) < EDGE_SHARE or max(places) > 1 - EDGE_SHARE

    if (n_replicates := settings["elefan_replicates"]) > 1:
        draws = [
            draw_again(sample, n_replicates, seed, f"{limits['series']} {time}")
            for time, sample in zip(times, counts, strict=True)
        ]
        errors = np.empty((n_replicates, len(PARAMETERS)))
        for number, drawn in enumerate(np.stack(draws, axis=1)):
            redrawn = restructure(times, midpoints, drawn, window)
            replicate = fit_elefan(redrawn, linf_limits, k_limits, seed + 1 + number)
            errors[number] = _in_ages(replicate, tracked) - values
        errors[:, -1] -= np.rint(errors[:, -1])  # ts is a time of year.
        for name, se in zip(PARAMETERS, errors.std(axis=0, ddof=1), strict=True):
            row[f"{name}_se"] = se
        row["t_95"] = stdtrit(n_replicates - 1, 0.975)

    linfs = np.linspace(linf_limits[0], linf_limits[1], SURFACE_STEPS)
    ks = np.geomspace(k_limits[0], k_limits[1], SURFACE_STEPS)
    surface = score_surface(data, linfs, ks, fit.c, fit.ts)
    linf, k = np.meshgrid(linfs, ks)
    cells = {"linf": linf, "k": k, "t_anchor": surface.anchors, "score": surface.scores}
    return row, pd.DataFrame({name: grid.ravel() for name, grid in cells.items()})


def _in_ages(fit: ElefanFit, tracked: pd.DataFrame) -> Floats:
    """The curve on the other methods' ages. Of its yearly repeats, the nearest to their cohorts."""
    c, ts = canonical_season(fit.c, fit.ts)
    t0 = fit.anchor + float(seasonal_shift(fit.anchor, c, ts))
    ages, lengths = tracked[["age_years", "length_mm"]].to_numpy(float).T
    t0 -= min(
        (0, 1, -1, 2, 3, 4),
        key=lambda years: np.abs(
            length_at(ages, fit.linf, fit.k, t0 - years, c, ts) - lengths
        ).sum(),
    )
    return np.array([fit.linf, fit.k, t0, c, ts])
