"""The vessels, and when and where each means to fish.

Effort and observer coverage follow Table 6.1 of Smith et al. (2023), SEDAR98-RD-01, which is
copied beside this file.
"""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet import gulf
from shrimpdb.simulate.fleet.options import YEARS, Size, stream

TABLE_6_1 = Path(__file__).with_name("smith2023_table6_1.csv")
ROUND_THE_CLOCK, NIGHT_ONLY, DAY_ONLY = range(3)
SLOT_DAYS = 10  # A vessel makes at most one trip in each of its slots, so trips never overlap.
STEAMING_DAYS = 2.4  # Left free in each slot for the way out and home.
EFFORT_BY_YEAR = np.array([1.1, 1.05, 1.1, 1.05, 1.0, 0.9, 0.8])
DEPTH_RANGES_FM = np.array([[4.0, 9.0], [11.5, 27.0], [33.0, 47.0]])


class Kind(NamedTuple):
    fleet: str
    nets: int
    gear_type: str
    waters: str
    share_of_vessels: float
    share_of_trips: float
    fishing_days: float
    tow_hours: float


KINDS = [
    Kind("federal", 4, "otter trawl", "offshore", 0.54, 0.60, 5.0, 4.8),
    Kind("federal", 2, "otter trawl", "offshore", 0.14, 0.10, 3.2, 3.4),
    Kind("state", 2, "otter trawl", "offshore", 0.14, 0.13, 1.5, 2.4),
    Kind("state", 4, "otter trawl", "offshore", 0.05, 0.04, 2.0, 3.0),
    Kind("federal", 2, "skimmer", "offshore", 0.04, 0.04, 1.5, 1.5),
    Kind("state", 2, "otter trawl", "inshore", 0.09, 0.09, 1.2, 2.0),
]


def make_vessels(size: Size, seed: int) -> pd.DataFrame:
    rng = stream(seed, "vessels")
    groups = []
    for number, kind in enumerate(KINDS):
        count = max(3, round(size.vessels * kind.share_of_vessels))
        in_scope = kind.gear_type == "otter trawl" and kind.waters == "offshore"
        share = size.federal_tracked if kind.fleet == "federal" else size.state_tracked
        # Boxes go to a systematic sample along the coast, as in a spatially stratified draw.
        boxes = np.floor(np.arange(count + 1) * share * in_scope + rng.random())
        length_ft = rng.normal(55 + 6 * kind.nets - 14 * (kind.fleet == "state"), 7, count)
        groups.append(
            pd.DataFrame(
                {
                    "kind": number,
                    "fleet": kind.fleet,
                    "nets": kind.nets,
                    "gear_type": kind.gear_type,
                    "waters": kind.waters,
                    "in_scope": in_scope,
                    "home": (np.arange(count) + 0.5) / count,  # 0 is Florida and 1 is Texas.
                    "is_tracked": np.diff(boxes) > 0,
                    "vessel_length_ft": length_ft.round(),
                    "headrope_ft": (12 + 0.5 * length_ft + rng.normal(0, 4, count)).round(),
                    "tow_knots": rng.uniform(2.5, 3.2, count),
                    "steam_knots": rng.uniform(7.0, 9.5, count),
                }
            )
        )
    vessels = pd.concat(groups, ignore_index=True)
    vessels.insert(0, "vessel_id", [f"SIM{n + 1:04}" for n in rng.permutation(len(vessels))])
    boxes_by_vessel = pd.Series([f"BOX{n + 1:04}" for n in rng.permutation(len(vessels))])
    vessels.insert(1, "box_id", boxes_by_vessel.where(vessels["is_tracked"]))
    return vessels


def _by_habit(night: np.ndarray, day: np.ndarray, most_paired: float) -> np.ndarray:
    """Split night and day amounts among trips that fish round the clock, by night and by day."""
    paired = most_paired * np.minimum(night, day)
    return np.concatenate([2 * paired, night - paired, day - paired])


@cache
def _trip_types(kind: Kind) -> pd.DataFrame:
    """Area, depth, season and habit, with a share of the trips and a weight for observers."""
    table = pd.read_csv(TABLE_6_1, encoding="utf-8").fillna(0)
    night, day = (table[table["gear"] == f"{time}{kind.nets}"] for time in "ND")
    types = pd.concat(
        [night[["area", "depth_zone", "season"]].assign(habit=habit) for habit in range(3)]
    )
    effort, tows = (
        _by_habit(night[column].to_numpy(), day[column].to_numpy(), most_paired)
        for column, most_paired in [("fleet_effort_tow_days", 0.95), ("observer_tows", 1.0)]
    )
    types["trips"] = effort * np.where(types["habit"] == ROUND_THE_CLOCK, 1.0, 1.9)
    types["observer_weight"] = (tows + 0.002 * effort) / np.maximum(effort, 1.0) * kind.tow_hours
    if kind.gear_type != "otter trawl":
        types["observer_weight"] = 0.2
    if kind.fleet == "state":
        types["observer_weight"] = 0.0
    if kind.fleet == "state" or kind.gear_type != "otter trawl":
        types = types[types["depth_zone"] == 1]
    return types.assign(trips=types["trips"] / types["trips"].sum()).reset_index(drop=True)


def _weighted_sample(weights: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """Positions drawn without replacement; all that have weight, if those are too few."""
    keys = weights / rng.exponential(size=weights.size)
    return np.argsort(-keys)[: min(count, np.count_nonzero(weights))]


def _plan_kind(kind: Kind, home: pd.Series, n_trips: float, seed: int) -> pd.DataFrame:
    rng = stream(seed, "trips", *kind)
    first, last = np.array([f"{YEARS[0]}-01-02", f"{YEARS[-1]}-12-31"], "datetime64[s]").astype(int)
    slot_seconds = SLOT_DAYS * gulf.DAY
    n_slots = (last - first) // slot_seconds - 1
    vessel = np.repeat(np.arange(len(home)), n_slots)
    phase = rng.integers(0, (last - first) - n_slots * slot_seconds, len(home))
    opens = (first + phase[:, None] + np.arange(n_slots) * slot_seconds).ravel()
    years, seasons = gulf.year_and_season(opens + slot_seconds // 2)
    period = (years - YEARS[0]) * 3 + seasons - 1
    # Vessels fish in spells, so that one trip often follows close on another.
    keenness = rng.gamma(0.5, size=(len(home), 3 * len(YEARS)))[vessel, period] + 1e-9
    types, homes = _trip_types(kind), home.to_numpy()
    type_season, type_area, type_share = (types[c].to_numpy() for c in ("season", "area", "trips"))

    slots, chosen = [], []
    for number in range(3 * len(YEARS)):
        shares = type_share * (type_season == number % 3 + 1)
        expected = n_trips * shares.sum() * EFFORT_BY_YEAR[number // 3] / EFFORT_BY_YEAR.sum()
        free = np.flatnonzero(period == number)
        taken = free[_weighted_sample(keenness[free], int(expected + rng.random()), rng)]
        points = (np.arange(taken.size) + rng.random()) / max(taken.size, 1) * shares.sum()
        drawn = np.searchsorted(shares.cumsum(), points)
        # Vessels from the east tend to take the eastern trips.
        slots.append(taken[np.argsort(homes[vessel[taken]] + rng.normal(0, 0.2, taken.size))])
        chosen.append(drawn[np.argsort(type_area[drawn] + rng.random(drawn.size))])

    slot = np.concatenate(slots)
    longest = SLOT_DAYS - STEAMING_DAYS
    days = np.clip(rng.gamma(9, kind.fishing_days / 9, slot.size), 1.0, longest)
    wait = rng.random(slot.size) * (longest - days) * gulf.DAY
    return (
        types.drop(columns="trips")
        .iloc[np.concatenate(chosen)]
        .assign(
            vessel=home.index[vessel[slot]],
            depart_s=(opens[slot] + wait).astype(np.int64) // 60 * 60,
            fishing_s=(days * gulf.DAY).astype(np.int64),
            usual_tow_hours=kind.tow_hours * rng.lognormal(0, 0.15, slot.size),
        )
    )


def plan_trips(vessels: pd.DataFrame, size: Size, seed: int) -> pd.DataFrame:
    """One row per trip, in order of departure."""
    plans = [
        _plan_kind(
            kind, vessels["home"][vessels["kind"] == number], size.trips * kind.share_of_trips, seed
        )
        for number, kind in enumerate(KINDS)
    ]
    trips = pd.concat(plans).sort_values(["depart_s", "vessel"], ignore_index=True)
    rng = stream(seed, "grounds")
    coast, start, end = gulf.GROUNDS[trips["area"] - 1, rng.integers(0, 2, len(trips))].T
    shallowest, deepest = DEPTH_RANGES_FM[trips["depth_zone"] - 1].T
    is_state = vessels["fleet"].to_numpy()[trips["vessel"]] == "state"
    observed = _weighted_sample(
        trips["observer_weight"].to_numpy(), size.observed_trips, stream(seed, "observers")
    )
    return trips[["vessel", "habit", "depart_s", "fishing_s", "usual_tow_hours"]].assign(
        coast=coast.astype(np.int8),
        along=rng.uniform(start, end),
        usual_depth_fm=rng.uniform(shallowest, np.where(is_state, 6.5, deepest)),
        is_observed=trips.index.isin(observed),
    )
