"""The true values that the estimates can be held against."""

from dataclasses import asdict

import pandas as pd

from shrimpdb.simulate.fleet.fishing import Fishing
from shrimpdb.simulate.fleet.observers import observer_trip_id
from shrimpdb.simulate.fleet.options import FaultLog
from shrimpdb.simulate.fleet.species import GEARS, SHRIMPS, SPECIES

EFFORT_KEY = ["year", "area", "depth_zone", "season", "gear", "fleet"]
BYCATCH_KEY = ["species", "year", "area", "fleet"]


def true_effort(tows: pd.DataFrame) -> pd.DataFrame:
    """Hours towed by offshore otter trawlers."""
    cells = tows.loc[tows["in_scope"], [*EFFORT_KEY, "hours"]].groupby(EFFORT_KEY, as_index=False)
    return cells.agg(effort_hours=("hours", "sum"))


def true_bycatch(tows: pd.DataFrame) -> pd.DataFrame:
    """The catch of offshore otter trawlers, in numbers and whole kilograms."""
    cells = tows[tows["in_scope"]].groupby(BYCATCH_KEY[1:], as_index=False)
    totals = [
        cells.agg(number=(f"{name}_number", "sum"), weight_kg=(f"{name}_kg", "sum")).assign(
            species=name
        )
        for name in SPECIES
        if f"{name}_number" in tows
    ]
    return pd.concat(totals, ignore_index=True)[[*BYCATCH_KEY, "number", "weight_kg"]]


def true_fishing_power() -> pd.DataFrame:
    """The expected catch per hour of a whole N4 tow over that of each gear, in one stratum."""
    rows = [
        (name, gear, float(factor))
        for name, species in SPECIES.items()
        for gear, factor in zip(GEARS, species.factor, strict=True)
    ]
    return pd.DataFrame(rows, columns=["species", "gear", "factor"])


def tracked_tows(fishing: Fishing) -> pd.DataFrame:
    """The tows of vessels that carry a box. `box_working` is true if it was on all trip."""
    columns = ["trip", "hours", "recorded_hours", "stat_zone", *EFFORT_KEY]
    tows = fishing.tows[fishing.tows["is_tracked"]]
    return pd.DataFrame(
        {
            "vessel_id": pd.Categorical(fishing.vessels["vessel_id"]).take(tows["vessel"].array),
            "start_time": tows["start_s"].astype("datetime64[s]"),
            "end_time": tows["end_s"].astype("datetime64[s]"),
            "box_working": fishing.trips["box_working"].loc[tows["trip"]].to_numpy(),
        }
    ).join(tows[columns])


def observed_tows(tows: pd.DataFrame, fault: pd.Series) -> pd.DataFrame:
    times = {f"{edge}_utc": tows[f"{edge}_s"].astype("datetime64[s]") for edge in ("start", "end")}
    columns = ["trip_id", "tow_number", *times, "hours", *EFFORT_KEY[:-1]]
    columns += ["in_scope", "is_special", "is_sampled", "fault"]
    columns += [f"{name}_{unit}" for name in SPECIES for unit in ("number", "kg")]
    return tows.assign(**times, fault=fault.mask(fault == ""))[columns]


def true_matches(observed: pd.DataFrame, vessels: pd.DataFrame) -> pd.DataFrame:
    """Each observer trip with the unload date on its tickets, which is missing if it has none."""
    trips = observed.join(vessels[["vessel_id", "in_scope"]], on="vessel").assign(
        trip_id=observer_trip_id(observed.index),
        days_apart=(observed["unload_date"] - observed["landing_date"]).dt.days.astype("Int64"),
        tail_lb=observed[[f"{name}_lb" for name in SHRIMPS]].sum(axis="columns"),
    )
    columns = ["trip_id", "vessel_id", "landing_date", "unload_date", "days_apart", "tail_lb"]
    return trips[[*columns, "in_scope", "is_special", "box_working"]]


def true_shrimp_numbers(trips: pd.DataFrame) -> pd.DataFrame:
    """Shrimp landed by all gears and from all waters, by the true species and day of landing."""
    key = ["year", "month", "stat_zone", "is_reported"]
    dates = trips["landing_date"].dt
    cells = trips.assign(year=dates.year, month=dates.month).groupby(key, as_index=False)
    totals = pd.concat(
        cells.agg(shrimp=(f"{name}_number", "sum"), tail_lb=(f"{name}_lb", "sum")).assign(
            species=name
        )
        for name in SHRIMPS
    )
    return totals.loc[totals["shrimp"] > 0, ["species", *key, "shrimp", "tail_lb"]]


def fault_counts(log: FaultLog) -> pd.DataFrame:
    counts = {"rate": asdict(log.faults), "exposed": log.exposed, "struck": log.struck}
    return pd.DataFrame(counts).reset_index(names="fault")
