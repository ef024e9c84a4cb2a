"""Simulated research trawl surveys whose true abundance is known.

The shelf survey tows at random in summer and fall, and drifts over the years toward night and
shallow water, so that its nominal catch rate has a false trend. The coastal survey returns to
fixed stations every month.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

SHELF = "Simulated shelf survey"
COASTAL = "Simulated coastal survey"
DEMO_YEARS = range(2014, 2021)
DEPTH_ZONES = np.array(["05-10", "10-20", "20-30", "30-60"])
STAT_ZONES = np.array([14, 16, 18, 20])
SEASON_MONTHS = {"summer": 6, "fall": 10}
MOST_MEASURED = 50

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Species:
    """Effects are on the log catch rate. Each moves the logit of a catch by the same amount."""

    name: str
    logit: float
    log_rate: float
    trend_per_year: float
    depth: tuple[float, ...]
    night: float
    fall: float
    peak_month: int | None  # In coastal water; None if it is not caught there.
    length_mm: float
    kg_each: float


SPECIES = (
    Species("brown_shrimp", 0.8, 4.2, 0.08, (-0.4, 0.4, 0.3, -0.3), 1.0, -0.4, 5, 125, 0.016),
    Species("white_shrimp", -0.6, 3.0, -0.07, (1.4, 0.5, -0.5, -1.4), -0.3, 0.6, 10, 140, 0.022),
    Species("red_snapper", -0.5, 2.4, 0.03, (-0.5, 0.5, 0.3, -0.3), 0.0, 0.7, None, 130, 0.045),
)
ZONE_EFFECTS = np.array([-0.3, 0.0, 0.1, 0.2])
RESIDUAL_SD = 1.0


@dataclass(frozen=True)
class Survey:
    tows: pd.DataFrame
    catch: pd.DataFrame
    truth: pd.DataFrame


def simulate_shelf(
    rng: np.random.Generator,
    tows_per_cruise: int,
    years: Sequence[int] = DEMO_YEARS,
    species: Sequence[Species] = SPECIES,
    seasons: Sequence[str] = tuple(SEASON_MONTHS),
    name: str = SHELF,
    negative_binomial: bool = False,
) -> Survey:
    """A stratified survey. The truth is the mean number per hour over all strata, day and night.

    With `negative_binomial` the counts do not follow the model that the index assumes.
    """
    tows = _grid(year=years, season=seasons, tow=range(tows_per_cruise)).drop(columns="tow")
    n = len(tows)
    progress = ((tows["year"] - years[0]) / max(len(years) - 1, 1)).to_numpy()
    depth = (rng.random(n) ** (0.8 + 0.6 * progress) * DEPTH_ZONES.size).astype(int)
    tows = tows.assign(
        survey=name,
        tow_id=[f"{name} {i + 1}" for i in range(n)],
        month=tows["season"].map(SEASON_MONTHS),
        tow_minutes=rng.integers(20, 56, n),
        depth_zone=DEPTH_ZONES[depth],
        stat_zone=rng.choice(STAT_ZONES, n),
        time_of_day=np.where(rng.random(n) < 0.3 + 0.4 * progress, "night", "day"),
    )
    everywhere = _grid(
        year=years,
        season=seasons,
        depth_zone=DEPTH_ZONES.tolist(),
        stat_zone=STAT_ZONES.tolist(),
        time_of_day=["day", "night"],
    )
    hours = tows["tow_minutes"].to_numpy() / 60
    catches, truths = [], []
    for one in species:
        abundance = _year_effects(rng, one, years)
        effect = _shelf_effect(one, tows, abundance)
        if negative_binomial:
            number = rng.poisson(rng.gamma(0.4, _mean_rate(one, effect) * hours / 0.4))
        else:
            number = _draw_catch(rng, one, effect, hours)
        catches.append(_catch_rows(rng, one, tows, number))
        rate = _mean_rate(one, _shelf_effect(one, everywhere, abundance))
        truths.append(everywhere.assign(survey=name, species=one.name, true_mean=rate))
    truth = pd.concat(truths)
    if len(seasons) > 1:
        truth = pd.concat([truth, truth.assign(season="combined")])
    return Survey(tows, pd.concat(catches), _summarise(truth, ["year"]))


def simulate_coastal(
    rng: np.random.Generator, n_stations: int, years: Sequence[int] = DEMO_YEARS
) -> Survey:
    """Ten-minute tows at fixed stations. The truth is the mean number per tow over the stations."""
    tows = _grid(year=years, month=range(1, 13), station=range(n_stations))
    station_effect = rng.normal(0, 0.3, n_stations)[tows["station"]]
    tows = tows.assign(
        survey=COASTAL,
        tow_id=[f"{COASTAL} {i + 1}" for i in range(len(tows))],
        tow_minutes=10,
        station=tows["station"].map("S{:02}".format),
    )
    catches, truths = [], []
    for one in SPECIES:
        if one.peak_month is None:
            continue
        cycle = np.cos(2 * np.pi * (tows["month"].to_numpy() - one.peak_month) / 12)
        abundance = tows["year"].map(_year_effects(rng, one, years)).to_numpy()
        effect = 0.8 + abundance + cycle + station_effect
        catches.append(_catch_rows(rng, one, tows, _draw_catch(rng, one, effect, 10 / 60)))
        per_tow = _mean_rate(one, effect) * 10 / 60
        truths.append(tows.assign(species=one.name, season="combined", true_mean=per_tow))
    return Survey(tows, pd.concat(catches), _summarise(pd.concat(truths), ["year", "month"]))


def measure(rng: np.random.Generator, tows: pd.DataFrame, catch: pd.DataFrame) -> pd.DataFrame:
    """Lengths of up to 50 of each catch, to 5 mm. They are smaller by the coast, larger in fall."""
    rows = catch.merge(tows[["tow_id", "survey", "month"]])
    rows = rows.loc[rows.index.repeat(rows["number"].clip(upper=MOST_MEASURED))]
    mean = rows["species"].map({one.name: one.length_mm for one in SPECIES}).to_numpy()
    mean = mean * np.where(rows["survey"] == COASTAL, 0.65, 1) + 2.0 * (rows["month"] - 6)
    lengths = (mean * rng.lognormal(0, 0.13, len(rows)) / 5).round().astype(int) * 5
    measured = rows.assign(length_mm=lengths.to_numpy())
    return measured.groupby(["tow_id", "species", "length_mm"]).size().reset_index(name="count")


def write_demo(folder: Path, scale: float, seed: int) -> str:
    """Write both surveys and their true means. The default settings suit them."""
    rng = np.random.default_rng([seed, 7])
    surveys = [
        simulate_shelf(rng, tows_per_cruise=max(30, round(120 * scale))),
        simulate_coastal(rng, n_stations=min(40, max(8, round(20 * scale)))),
    ]
    tows = pd.concat(survey.tows for survey in surveys).convert_dtypes()
    catch = pd.concat(survey.catch for survey in surveys)
    first = ["survey", "tow_id", "year", "season", "month", "tow_minutes"]
    (folder / "truth").mkdir(parents=True, exist_ok=True)
    for name, table in {
        "survey_tows": tows[[*first, *tows.columns.difference(first)]],
        "survey_catch": catch,
        "survey_lengths": measure(rng, tows, catch),
        "truth/survey_abundance": pd.concat(s.truth for s in surveys).convert_dtypes(),
    }.items():
        table.to_csv(folder / f"{name}.csv", index=False, encoding="utf-8", lineterminator="\n")
    return ""


def _grid(**levels: Sequence) -> pd.DataFrame:
    return pd.MultiIndex.from_product(list(levels.values()), names=levels).to_frame(index=False)


def _year_effects(rng: np.random.Generator, one: Species, years: Sequence[int]) -> pd.Series:
    trend = one.trend_per_year * (np.array(years) - np.mean(years))
    return pd.Series(trend + rng.normal(0, 0.25, len(years)), index=years)


def _shelf_effect(one: Species, tows: pd.DataFrame, abundance: pd.Series) -> Floats:
    effect = (
        tows["year"].map(abundance)
        + tows["depth_zone"].map(dict(zip(DEPTH_ZONES, one.depth, strict=True)))
        + tows["stat_zone"].map(dict(zip(STAT_ZONES, ZONE_EFFECTS, strict=True)))
        + one.night * np.where(tows["time_of_day"] == "night", 0.5, -0.5)
        + one.fall * np.where(tows["season"] == "fall", 0.5, -0.5)
    )
    return effect.to_numpy()


def _chance(one: Species, effect: Floats) -> Floats:
    return 1 / (1 + np.exp(-one.logit - effect))


def _mean_rate(one: Species, effect: Floats) -> Floats:
    return _chance(one, effect) * np.exp(one.log_rate + effect + RESIDUAL_SD**2 / 2)


def _draw_catch(
    rng: np.random.Generator, one: Species, effect: Floats, hours: Floats | float
) -> NDArray[np.int64]:
    number = np.rint(rng.lognormal(one.log_rate + effect, RESIDUAL_SD) * hours).clip(min=1)
    return np.where(rng.random(effect.size) < _chance(one, effect), number, 0).astype(np.int64)


def _catch_rows(
    rng: np.random.Generator, one: Species, tows: pd.DataFrame, number: NDArray[np.int64]
) -> pd.DataFrame:
    weight_kg = (number * one.kg_each * rng.lognormal(0, 0.2, number.size)).round(3)
    rows = tows[["tow_id"]].assign(species=one.name, number=number, weight_kg=weight_kg)
    return rows[number > 0]


def _summarise(truth: pd.DataFrame, period: list[str]) -> pd.DataFrame:
    series = ["survey", "species", "season"]
    means = truth.groupby(series + period, as_index=False)["true_mean"].mean()
    overall = means.groupby(series)["true_mean"].transform("mean")
    return means.assign(true_scaled=means["true_mean"] / overall)
