"""The true fishing: vessels, trips, tows and catches, and which of them get recorded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet import gulf, options
from shrimpdb.simulate.fleet.options import FaultLog, Faults, Size, Variation, stream
from shrimpdb.simulate.fleet.plan import make_vessels, plan_trips
from shrimpdb.simulate.fleet.species import GEARS, SPECIES, catch
from shrimpdb.simulate.fleet.voyages import sail_trips

FLEETS = ["federal", "state"]


@dataclass(frozen=True)
class Fishing:
    """The columns `vessel` and `trip` hold index labels of `vessels` and `trips`."""

    vessels: pd.DataFrame
    trips: pd.DataFrame
    tows: pd.DataFrame


def _record_trips(trips: pd.DataFrame, log: FaultLog, rng: np.random.Generator) -> pd.DataFrame:
    """Which trips get no ticket, which are special projects, and when a box is off."""
    is_off = log.strike("boxes_off", trips["is_tracked"].to_numpy())
    # A quarter of the outages last the whole trip.
    share_off = np.where(rng.random(len(trips)) < 0.25, 1.0, rng.uniform(0.1, 0.9, len(trips)))
    duration = trips["return_s"] - trips["depart_s"]
    off_from = trips["depart_s"] + rng.random(len(trips)) * (1 - share_off) * duration
    return trips.assign(
        is_reported=~log.strike("unreported_catch", len(trips)),
        is_special=log.strike("special_projects", trips["is_observed"].to_numpy()),
        box_working=trips["is_tracked"] & ~is_off,
        off_from_s=off_from.astype(np.int64),
        off_until_s=(off_from + is_off * share_off * duration).astype(np.int64),
    )


def _describe_tows(
    tows: pd.DataFrame, trips: pd.DataFrame, vessels: pd.DataFrame, log: FaultLog
) -> pd.DataFrame:
    """Each tow's stratum, by the place and time of its midpoint, and who records it."""
    row = trips.index.get_indexer(tows["trip"])

    def of_trip(column: str) -> np.ndarray:
        return trips[column].to_numpy()[row]

    start, end, latitude, longitude = (
        tows[column].to_numpy() for column in ("start_s", "end_s", "latitude", "longitude")
    )
    vessel, middle = of_trip("vessel"), (start + end) // 2
    year, season = gulf.year_and_season(middle)
    zone = gulf.stat_zone(latitude, longitude)
    area, depth = gulf.area(zone), gulf.depth_fm(of_trip("coast"), latitude, longitude)
    nets = vessels["nets"].to_numpy()[vessel]
    gear = 2 * (nets == 2) + gulf.is_day(middle, latitude, longitude)
    is_state = (vessels["fleet"] == "state").to_numpy()[vessel]
    off = np.minimum(end, of_trip("off_until_s")) - np.maximum(start, of_trip("off_from_s"))
    is_observed = of_trip("is_observed")
    return tows.assign(
        vessel=vessel,
        hours=(end - start) / gulf.HOUR,
        year=year,
        season=season,
        stat_zone=zone,
        area=area,
        depth_fm=depth,
        depth_zone=gulf.depth_zone(area, depth),
        nets=nets,
        gear=pd.Categorical.from_codes(gear, GEARS),
        fleet=pd.Categorical.from_codes(is_state.astype(int), FLEETS),
        in_scope=vessels["in_scope"].to_numpy()[vessel],
        is_tracked=of_trip("is_tracked"),
        recorded_hours=of_trip("is_tracked") * (end - start - np.maximum(off, 0)) / gulf.HOUR,
        is_reported=of_trip("is_reported"),
        is_observed=is_observed,
        is_special=of_trip("is_special"),
        is_sampled=is_observed & ~log.strike("unsampled_tows", is_observed),
    )


def fish_by_year(
    size: Size,
    log: FaultLog,
    variation: Variation,
    species: Sequence[str],
    with_legs: bool,
) -> Iterator[tuple[int, Fishing, pd.DataFrame]]:
    """For each year of departure: the year, its fishing, and the legs of its tracked trips."""
    seed = log.seed
    vessels = make_vessels(size, seed)
    plan = plan_trips(vessels, size, seed)
    plan["is_tracked"] = vessels["is_tracked"].to_numpy()[plan["vessel"]]
    departure_year, _ = gulf.year_and_season(plan["depart_s"].to_numpy())
    for year in options.YEARS:
        trips = plan[departure_year == year]
        logged = trips["is_tracked"].to_numpy() & with_legs
        voyages = sail_trips(trips, vessels, logged, stream(seed, "voyages", year))
        trips = trips.assign(return_s=voyages.return_s)
        trips = _record_trips(trips, log, stream(seed, "outages", year))
        tows = _describe_tows(voyages.tows, trips, vessels, log)
        for name in species:
            tows[f"{name}_number"], tows[f"{name}_kg"] = catch(
                name, tows, len(vessels), variation, seed, year
            )
        yield year, Fishing(vessels, trips, tows), voyages.legs


def simulate_fishing(
    size: Size = options.DEMO,
    seed: int = 1,
    faults: Faults = options.ALL_FAULTS,
    variation: Variation = options.USUAL_VARIATION,
    species: Sequence[str] = tuple(SPECIES),
) -> Fishing:
    """The fishing that `write_fleet` records for the same arguments, in memory and unpinged."""
    batches = fish_by_year(size, FaultLog(faults, seed), variation, species, with_legs=False)
    years = [fishing for _, fishing, _ in batches]
    return Fishing(
        years[0].vessels,
        pd.concat([year.trips for year in years]),
        pd.concat([year.tows for year in years], ignore_index=True),
    )
