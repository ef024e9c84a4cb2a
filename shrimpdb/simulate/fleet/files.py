"""Writes a simulated fleet as the files that a laboratory would receive."""

from pathlib import Path

import duckdb
import pandas as pd

from shrimpdb.simulate.fleet import observers, options, truth
from shrimpdb.simulate.fleet.fishing import fish_by_year
from shrimpdb.simulate.fleet.options import FaultLog, Faults, Size, Variation
from shrimpdb.simulate.fleet.pings import record_pings
from shrimpdb.simulate.fleet.species import SPECIES
from shrimpdb.simulate.fleet.tickets import landed_trips, ticket_dates, write_up_tickets
from shrimpdb.store.quoting import identifier, literal

# Single-precision positions and depths are written with the digits that a box would give.
DIGITS = {"latitude": 5, "longitude": 5, "depth_fm": 1}

DEMO_SETTINGS = """\
[tickets]
whole_counts = "whole"

[landings.size_ranges]
recruits = ">67"
parents = "<21"
"""


def _column(name: str, values: pd.Series) -> str:
    quoted = identifier(name)
    if name.endswith("_date"):
        return f"{quoted}::DATE AS {quoted}"
    if values.dtype.kind == "M":
        return f"{quoted}::TIMESTAMP AS {quoted}"
    if values.dtype == "float32":
        return f"round({quoted}::DOUBLE, {DIGITS[name]}) AS {quoted}"
    return quoted


def _write(rows: pd.DataFrame, path: Path) -> None:
    """CSV or Parquet, by the file's extension."""
    columns = ", ".join(_column(name, rows[name]) for name in rows.columns)
    with duckdb.connect() as connection:
        connection.register("simulated", rows)
        connection.execute("SET enable_progress_bar = false")
        connection.execute(f"COPY (SELECT {columns} FROM simulated) TO {literal(path)}")


def _add_up(parts: list[pd.DataFrame], key: list[str]) -> pd.DataFrame:
    """A trip that sails in December adds to two years, so the yearly parts overlap."""
    return pd.concat(parts).groupby(key, as_index=False).sum()


def write_fleet(
    folder: Path,
    size: Size = options.DEMO,
    seed: int = 1,
    faults: Faults = options.ALL_FAULTS,
    variation: Variation = options.USUAL_VARIATION,
    pings: bool = True,
) -> None:
    """Write the raw sources to `folder`, and the true values to `folder/truth`.

    Only one year's tows and pings are in memory at a time.
    """
    true = folder / "truth"
    true.mkdir(parents=True, exist_ok=True)
    log = FaultLog(faults, seed)
    landed, observed, tracked, effort, bycatch = [], [], [], [], []
    for year, fishing, legs in fish_by_year(size, log, variation, list(SPECIES), with_legs=pings):
        if pings:
            _write(record_pings(fishing, legs, log, year), folder / f"vessel_pings_{year}.parquet")
        landed.append(landed_trips(fishing))
        observed.append(fishing.tows[fishing.tows["is_observed"]])
        tracked.append(truth.tracked_tows(fishing))
        effort.append(truth.true_effort(fishing.tows))
        bycatch.append(truth.true_bycatch(fishing.tows))
    _write(pd.concat(tracked), true / "tows.parquet")
    _write(_add_up(effort, truth.EFFORT_KEY), true / "effort.csv")
    _write(_add_up(bycatch, truth.BYCATCH_KEY), true / "bycatch.csv")
    _write(truth.true_fishing_power(), true / "fishing_power.csv")

    vessels, trips = fishing.vessels, pd.concat(landed)
    trips["unload_date"] = ticket_dates(trips, log)
    tickets = write_up_tickets(trips, vessels, log)
    unload_year = tickets["unload_date"].dt.year
    for year in options.YEARS:
        _write(tickets[unload_year == year], folder / f"trip_tickets_{year}.csv")
    _write(truth.true_shrimp_numbers(trips), true / "shrimp_numbers.csv")

    trips, tows = trips[trips["is_observed"]], pd.concat(observed, ignore_index=True)
    tows["trip_id"] = observers.observer_trip_id(tows["trip"])
    recorded_tows = observers.record_tows(tows, log)
    nets, baskets = observers.record_samples(tows, vessels, log)
    _write(truth.observed_tows(tows, recorded_tows.pop("fault")), true / "observed_tows.csv")
    _write(truth.true_matches(trips, vessels), true / "matches.csv")
    _write(observers.record_trips(trips, vessels), folder / "observer_trips.csv")
    _write(recorded_tows, folder / "observer_tows.csv")
    _write(nets, folder / "observer_nets.csv")
    _write(baskets, folder / "observer_baskets.csv")
    _write(observers.record_gear_survey(vessels, log), folder / "gear_survey.csv")
    _write(truth.fault_counts(log), true / "faults.csv")


def write_demo(folder: Path, scale: float, seed: int) -> str:
    """The fleet's part of the demo, and its settings."""
    write_fleet(folder, options.DEMO.scaled(scale), seed)
    return DEMO_SETTINGS
