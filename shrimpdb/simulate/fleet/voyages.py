"""Sails each planned trip: out of port, tow after tow, and home.

All trips advance together, one leg at a time, so the loop runs once per tow of the longest trip.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet import gulf
from shrimpdb.simulate.fleet.gulf import HOUR
from shrimpdb.simulate.fleet.plan import NIGHT_ONLY, ROUND_THE_CLOCK

CHANNEL_MILES = 2.5  # From the dock to open water, steamed at about towing speed.
LEG_COLUMNS = ["trip", "start_s", "end_s", "latitude", "longitude", "knots", "heading", "turn"]


@dataclass(frozen=True)
class Voyages:
    tows: pd.DataFrame  # trip, tow_number, start_s, end_s, and the place at the tow's midpoint.
    legs: pd.DataFrame  # Every movement of the trips that were asked for; `turn` is in radians.
    return_s: np.ndarray


class _Sailing:
    """Where each trip's vessel is, and its clock. `who` is always an array of trip positions."""

    def __init__(
        self, trips: pd.DataFrame, vessels: pd.DataFrame, log: np.ndarray, rng: np.random.Generator
    ) -> None:
        self.rng, self.log = rng, log
        self.coast, self.along, self.usual_depth, self.usual_hours, self.habit = (
            trips[name].to_numpy()
            for name in ("coast", "along", "usual_depth_fm", "usual_tow_hours", "habit")
        )
        self.tow_knots = vessels["tow_knots"].to_numpy()[trips["vessel"]]
        self.steam_knots = vessels["steam_knots"].to_numpy()[trips["vessel"]]
        self.seaward = gulf.SEAWARD_RADIANS[self.coast]
        # There is a port at every half degree of coast.
        self.inlet = gulf.position(self.coast, np.round(self.along * 2) / 2, np.zeros(len(trips)))
        self.latitude, self.longitude = gulf.sail(
            *self.inlet, np.full(len(trips), -CHANNEL_MILES), self.seaward
        )
        self.clock = trips["depart_s"].to_numpy().copy()
        self.legs: list[list[np.ndarray]] = []
        self.tows: list[list[np.ndarray]] = []

    def here(self, who: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self.latitude[who], self.longitude[who]

    def move(
        self,
        who: np.ndarray,
        hours: np.ndarray,
        miles: np.ndarray,
        heading: np.ndarray,
        turn: np.ndarray | float = 0.0,
    ) -> None:
        """One leg, which lasts a whole number of minutes."""
        seconds = np.maximum(np.round(hours * 60), 1).astype(np.int64) * 60
        start, place = self.clock[who], self.here(who)
        if (logged := self.log[who]).any():
            leg = [who, start, start + seconds, *place, miles * HOUR / seconds, heading, turn]
            self.legs.append([values[logged] for values in np.broadcast_arrays(*leg)])
        self.latitude[who], self.longitude[who] = gulf.sail(*place, miles, heading, turn)
        self.clock[who] += seconds

    def stay(self, who: np.ndarray, hours: np.ndarray) -> None:
        self.move(who, hours, np.zeros(who.size), np.zeros(who.size))

    def steam_to(self, who: np.ndarray, place: tuple[np.ndarray, np.ndarray]) -> None:
        miles, heading = gulf.course(*self.here(who), *place)
        self.move(who, miles / self.steam_knots[who], miles, heading)

    def run_channel(self, who: np.ndarray, heading: np.ndarray) -> None:
        miles = np.full(who.size, CHANNEL_MILES)
        self.move(who, miles / self.rng.uniform(2.5, 4.5, who.size), miles, heading)

    def ground(self, who: np.ndarray, along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A point near the trip's usual depth."""
        depth = self.usual_depth[who] * self.rng.lognormal(0, 0.12, who.size)
        return gulf.position(self.coast[who], along, depth)

    def wait_for_habit(self, who: np.ndarray, tow_hours: np.ndarray) -> None:
        """Anchor until dusk, or dawn, if the next tow would fall at the wrong time of day."""
        picky = self.habit[who] != ROUND_THE_CLOCK
        who, half_tow = who[picky], tow_hours[picky] / 2
        after_noon, half_day = gulf.solar_clock(self.clock[who], *self.here(who))
        by_day = np.abs((after_noon + half_tow + 12) % 24 - 12) < half_day
        by_night = self.habit[who] == NIGHT_ONLY
        hours = (np.where(by_night, half_day, -half_day) - after_noon) % 24
        self.stay(who[by_day == by_night], hours[by_day == by_night])

    def tow(self, who: np.ndarray, hours: np.ndarray, number: int) -> None:
        """Tow in an arc along the contour, towards the middle of the ground, and haul back."""
        rng, count, start, place = self.rng, who.size, self.clock[who], self.here(who)
        miles = hours * (self.tow_knots[who] + rng.normal(0, 0.15, count))
        along = gulf.along_coast(self.coast[who], *place)
        onward = np.sign(self.along[who] + rng.normal(0, 0.03, count) - along)
        _, bearing = gulf.course(*place, *self.ground(who, along + onward * miles / 60))
        turn = np.clip(rng.normal(0, 1.1, count), -2.8, 2.8)
        # In shallow water the arc bulges away from the shore.
        to_sea = np.sign(np.sin(bearing - self.seaward[who]))
        turn = np.where(self.usual_depth[who] < 10, np.abs(turn) * to_sea * 0.6, turn)
        heading = bearing - turn / 2
        self.move(who, hours, miles, heading, turn)
        middle = gulf.sail(*place, miles / 2, heading, turn / 2)
        self.tows.append([who, np.full(count, number), start, self.clock[who], *middle])
        hauling = rng.uniform(0.3, 0.7, count)
        self.move(who, hauling, hauling * rng.uniform(0.3, 1.3, count), heading + turn)

    def pause(self, who: np.ndarray) -> None:
        """After a tow some crews drift, some anchor, and some steam to another spot."""
        rng = self.rng
        choice = rng.random(who.size)
        drifting = who[choice < 0.08]
        hours = rng.uniform(0.7, 3.0, drifting.size)
        heading = self.seaward[drifting] + rng.uniform(-1.7, 1.7, drifting.size)
        self.move(drifting, hours, hours * rng.uniform(0.3, 1.4, drifting.size), heading)
        anchoring = who[(choice >= 0.08) & (choice < 0.13)]
        self.stay(anchoring, rng.uniform(1.0, 6.0, anchoring.size))
        moving = who[choice > 0.9]
        self.steam_to(
            moving, self.ground(moving, self.along[moving] + rng.normal(0, 0.08, moving.size))
        )


def _frame(parts: list[list[np.ndarray]], columns: list[str], labels: pd.Index) -> pd.DataFrame:
    """Rows by trip, in the order in which they happened."""
    values = [np.concatenate(column) for column in zip(*parts, strict=True)]
    if not values:
        values = [np.empty(0, dtype=np.int64) for _ in columns]
    order = np.argsort(values[0], kind="stable")
    values[0] = labels.to_numpy()[values[0]]
    return pd.DataFrame({name: data[order] for name, data in zip(columns, values, strict=True)})


def sail_trips(
    trips: pd.DataFrame, vessels: pd.DataFrame, log: np.ndarray, rng: np.random.Generator
) -> Voyages:
    """Sail these trips, keeping the legs of those marked in `log`."""
    fleet = _Sailing(trips, vessels, log, rng)
    everyone = np.arange(len(trips))
    fleet.stay(everyone, rng.uniform(0.5, 2.0, everyone.size))
    fleet.run_channel(everyone, fleet.seaward)
    fleet.steam_to(everyone, fleet.ground(everyone, fleet.along))

    leave = fleet.clock + trips["fishing_s"].to_numpy()
    who, number = everyone, 1
    while who.size:
        hours = np.clip(fleet.usual_hours[who] * rng.gamma(12, 1 / 12, who.size), 0.75, 9.0)
        fleet.wait_for_habit(who, hours)
        fleet.tow(who, hours, number)
        fleet.pause(who)
        # A crew that would have to wait half a day for its next tow goes home that much sooner.
        margin = np.where(fleet.habit[who] == ROUND_THE_CLOCK, 2, 8) * HOUR
        who, number = who[fleet.clock[who] + margin < leave[who]], number + 1

    fleet.steam_to(everyone, fleet.inlet)
    fleet.run_channel(everyone, fleet.seaward + np.pi)
    fleet.stay(everyone, rng.uniform(0.5, 2.0, everyone.size))
    tow_columns = ["trip", "tow_number", "start_s", "end_s", "latitude", "longitude"]
    return Voyages(
        tows=_frame(fleet.tows, tow_columns, trips.index),
        legs=_frame(fleet.legs, LEG_COLUMNS, trips.index),
        return_s=fleet.clock,
    )
