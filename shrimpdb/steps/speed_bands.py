"""Chooses each vessel's band of towing speeds."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from shrimpdb.errors import DataError, FitError
from shrimpdb.fits.towing_speed import SpeedBand, fit_speed_band

if TYPE_CHECKING:
    from shrimpdb.pipeline.context import StepContext

# Speeds commonly taken for a towing shrimper, for tracks too short or too flat to fit.
DEFAULT_BAND = {"min_tow_knots": 2.0, "max_tow_knots": 3.8, "basis": "default"}
# A vessel earns a band of its own with a peak of this size. Less could be a slow passage.
OWN_PEAK_HOURS = 24
OWN_PEAK_SHARE = 0.2


def fit_speed_bands(context: StepContext) -> dict[str, pd.DataFrame]:
    settings = context.settings("pings")
    given = {
        key: settings[key]
        for key in ("min_tow_knots", "max_tow_knots")
        if settings[key] is not None
    }
    histogram = context.read("effort.speed_histogram")
    numbers = context.read("effort.vessels")["vessel_number"]
    fleet: dict[str, Any] = {}
    own: dict[Any, dict[str, Any]] = {}
    if len(given) < 2:
        try:
            band = _fit(histogram.groupby("knots", as_index=False).sum())
        except FitError as error:
            fleet = DEFAULT_BAND
            context.warn(
                f"Towing speeds could not be fitted: {error}. A band of 2.0 to 3.8 knots is "
                "assumed, where pings.min_tow_knots and pings.max_tow_knots do not set another."
            )
        else:
            fleet = _columns(band, "fleet")
            bands = [band]
            moving = histogram[histogram["knots"] >= settings["still_knots"]]
            for number, speeds in moving.groupby("vessel_number"):
                if vessel_band := _own_band(speeds, band):
                    own[number] = _columns(vessel_band, "vessel")
                    bands.append(vessel_band)
            _warn_of_other_peaks(context, bands)
    if given:
        given["basis"] = "setting"
    rows = [{"vessel_number": n, **own.get(n, fleet), **given} for n in numbers]
    for row in rows:
        if row["min_tow_knots"] >= row["max_tow_knots"]:
            raise DataError(
                f"no speed counts as towing: the band would run from {row['min_tow_knots']:g} to "
                f"{row['max_tow_knots']:g} knots.\n"
                "  Set both pings.min_tow_knots and pings.max_tow_knots, the lower first."
            )
    return {"effort.speed_bands": pd.DataFrame(rows)}


def _fit(speeds: pd.DataFrame) -> SpeedBand:
    knots, hours, n_steps = (speeds[c].to_numpy(np.float64) for c in ("knots", "hours", "n_steps"))
    return fit_speed_band(knots, hours, n_steps)


def _own_band(speeds: pd.DataFrame, fleet: SpeedBand) -> SpeedBand | None:
    """The vessel's own band, if it plainly tows at speeds that the fleet's band would miss."""
    try:
        band = _fit(speeds)
    except FitError:
        return None
    if band.peak_hours < max(OWN_PEAK_HOURS, OWN_PEAK_SHARE * speeds["hours"].sum()):
        return None
    holds_added = all(fleet.min_knots < speed < fleet.max_knots for speed in band.added_knots)
    return None if fleet.holds(band) and holds_added else band


def _warn_of_other_peaks(context: StepContext, bands: list[SpeedBand]) -> None:
    advice = "See effort.speed_histogram; pings.min_tow_knots and pings.max_tow_knots set the band."
    if added := sorted({speed for band in bands for speed in band.added_knots}):
        context.warn(
            "The speeds show more than one towing peak, and the band was widened to hold them. "
            f"If one is not towing, effort is too high. {advice}",
            ", ".join(f"{speed:g} knots" for speed in added),
        )
    if doubtful := sorted({speed for band in bands for speed in band.doubtful_knots}):
        context.warn(
            "The speeds show a further peak just outside the usual towing speeds. "
            f"If it is towing, effort may be too low. {advice}",
            ", ".join(f"{speed:g} knots" for speed in doubtful),
        )


def _columns(band: SpeedBand, basis: str) -> dict[str, Any]:
    return {
        "min_tow_knots": band.min_knots,
        "max_tow_knots": band.max_knots,
        "peak_knots": band.peak_knots,
        "peak_sd_knots": band.sd_knots,
        "basis": basis,
    }
