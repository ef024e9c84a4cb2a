"""What the boxes record: a position every ten minutes while they are on."""

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet import gulf
from shrimpdb.simulate.fleet.fishing import Fishing
from shrimpdb.simulate.fleet.options import FaultLog, stream

PING_SECONDS = 600
GPS_ERROR_DEGREES = 0.0001  # About 10 m.
LEGS_AT_ONCE = 10_000  # About 150,000 pings, whose working arrays stay in the cache.


def _ping_legs(legs: pd.DataFrame, log: FaultLog, rng: np.random.Generator) -> pd.DataFrame:
    start, end, phase = (legs[column].to_numpy() for column in ("start_s", "end_s", "phase_s"))
    first = start + (phase - start) % PING_SECONDS
    counts = (end - first + PING_SECONDS - 1) // PING_SECONDS
    leg = np.repeat(np.arange(len(legs)), counts)
    time = (first - (counts.cumsum() - counts) * PING_SECONDS)[leg]
    time += np.arange(leg.size) * PING_SECONDS
    is_on = (time < legs["off_from_s"].to_numpy()[leg]) | (
        time >= legs["off_until_s"].to_numpy()[leg]
    )
    leg, time = leg[is_on], time[is_on]

    def of_leg(column: str) -> np.ndarray:
        # Single precision places a ping to a metre, and its sines are several times faster.
        return legs[column].to_numpy(dtype=np.float32)[leg]

    elapsed = (time - start[leg]).astype(np.float32)
    latitude, longitude = gulf.sail(
        of_leg("latitude"),
        of_leg("longitude"),
        of_leg("knots") * elapsed / gulf.HOUR,
        of_leg("heading"),
        of_leg("turn") * elapsed / (end - start).astype(np.float32)[leg],
    )
    error = GPS_ERROR_DEGREES * rng.standard_normal((2, leg.size), dtype=np.float32)
    latitude, longitude = latitude + error[0], longitude + error[1]
    jumps = np.flatnonzero(log.strike("gps_jumps", leg.size))
    latitude[jumps], longitude[jumps] = gulf.sail(
        latitude[jumps],
        longitude[jumps],
        rng.uniform(10, 100, jumps.size),
        rng.uniform(0, 2 * np.pi, jumps.size),
    )
    depth = gulf.depth_fm(legs["coast"].to_numpy()[leg], latitude, longitude)
    columns = {
        "vessel": legs["vessel"].to_numpy(dtype=np.int32)[leg],
        "time": time.astype("datetime64[s]"),
        "latitude": latitude,
        "longitude": longitude,
        "depth_fm": depth.astype(np.float32),
        "stat_zone": gulf.stat_zone(latitude, longitude),
    }
    rows = np.repeat(np.arange(leg.size), 1 + log.strike("duplicate_pings", leg.size))
    return pd.DataFrame({name: values[rows] for name, values in columns.items()}, copy=False)


def record_pings(fishing: Fishing, legs: pd.DataFrame, log: FaultLog, year: int) -> pd.DataFrame:
    rng = stream(log.seed, "pings", year)
    trips = fishing.trips[["vessel", "coast", "off_from_s", "off_until_s"]]
    legs = legs.join(trips.assign(phase_s=rng.integers(0, PING_SECONDS, len(trips))), on="trip")
    pings = pd.concat(
        [
            _ping_legs(legs.iloc[first : first + LEGS_AT_ONCE], log, rng)
            for first in range(0, max(len(legs), 1), LEGS_AT_ONCE)
        ],
        ignore_index=True,
    )
    vessel = pings.pop("vessel").to_numpy()
    for place, column in enumerate(["box_id", "vessel_id"]):
        pings.insert(place, column, pd.Categorical(fishing.vessels[column]).take(vessel))
    return pings
