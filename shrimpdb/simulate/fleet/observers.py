"""What observers write down at sea, and what owners answer in the gear survey."""

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet import gulf
from shrimpdb.simulate.fleet.options import YEARS, FaultLog, stream
from shrimpdb.simulate.fleet.species import SHRIMPS, SPECIES

MISSING = -99
BASKET_KG = 32.0
UNSORTED_KG_PER_NET_HOUR = 11.0  # Other fish, crabs and debris, which no row names.
SPECIAL_PROJECT_FISH = 0.4  # The share of the fish that a device on trial lets into the sample.
TOW_KEY = ["trip_id", "tow_number"]
NET_KEY = [*TOW_KEY, "net_position"]


def observer_trip_id(trip: pd.Series | pd.Index) -> list[str]:
    return [f"OBS{number + 1:06}" for number in trip]


def _lose(values: pd.Series, log: FaultLog, exposed: pd.Series | None = None) -> pd.Series:
    mask = values.notna() if exposed is None else exposed
    return values.mask(log.strike("missing_codes", mask.to_numpy()), MISSING)


def record_trips(trips: pd.DataFrame, vessels: pd.DataFrame) -> pd.DataFrame:
    trips = trips.join(vessels[["vessel_id", "box_id"]], on="vessel")
    project = pd.Series("bycatch device trial", index=trips.index).where(trips["is_special"])
    trips = trips.assign(trip_id=observer_trip_id(trips.index), project=project)
    return trips[["trip_id", "vessel_id", "landing_date", "box_id", "project"]]


def record_tows(tows: pd.DataFrame, log: FaultLog) -> pd.DataFrame:
    """The rows of observer_tows, and a column `fault`. A tow has at most one fault in its times."""
    rng = stream(log.seed, "observer tows")
    start, end = (gulf.local_time(tows[c].astype("datetime64[s]")) for c in ("start_s", "end_s"))
    has_next = (tows["trip"] == tows["trip"].shift(-1)).to_numpy()
    overlaps = log.strike("overlapping_tows", has_next)
    overrun = rng.integers(10, 40, len(tows)).astype("timedelta64[m]")
    end = end.mask(overlaps, start.shift(-1) + overrun)

    crosses_midnight = (end.dt.floor("D") > start.dt.floor("D")).to_numpy()
    same_date = log.strike("midnight_end_dates", crosses_midnight & ~overlaps)
    end = end.mask(same_date, end - pd.Timedelta(days=1))

    mistyped = log.strike("mistyped_years", ~overlaps & ~same_date)
    for row in np.flatnonzero(mistyped):
        slip = pd.DateOffset(years=int(rng.choice([-10, -1, 1])))
        start.iloc[row] += slip
        if rng.random() < 0.7:
            end.iloc[row] += slip

    names = ["overlapping_tows", "midnight_end_dates", "mistyped_years"]
    return tows[TOW_KEY].assign(
        start_time=start.dt.strftime("%Y-%m-%d %H:%M"),
        end_time=end.dt.strftime("%Y-%m-%d %H:%M"),
        stat_zone=tows["stat_zone"],
        depth_fm=_lose(tows["depth_fm"], log),
        nets=tows["nets"],
        latitude=tows["latitude"].round(4),
        longitude=tows["longitude"].round(4),
        fault=np.select([overlaps, same_date, mistyped], names, ""),
    )


def record_samples(
    tows: pd.DataFrame, vessels: pd.DataFrame, log: FaultLog
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows of observer_nets and observer_baskets. Only sampled nets have rows."""
    rng = stream(log.seed, "observer samples")
    tows = tows[tows["is_sampled"]].reset_index(drop=True)
    n_nets = tows["nets"].to_numpy()
    is_deployed = np.arange(4) < n_nets[:, None]
    tow, position = np.nonzero(is_deployed)
    # The spare nets come first, since a multinomial draw gives any rounding to the last.
    shares = (rng.gamma(40, size=is_deployed.shape) * is_deployed)[:, ::-1]
    shares /= shares.sum(axis=1, keepdims=True)

    numbers, animal_kg = {}, {}
    for name in SPECIES:
        caught = tows[f"{name}_number"].to_numpy()
        animal_kg[name] = (tows[f"{name}_kg"].to_numpy() / np.maximum(caught, 1))[tow]
        if name not in SHRIMPS:
            caught = rng.binomial(caught, np.where(tows["is_special"], SPECIAL_PROJECT_FISH, 1.0))
        numbers[name] = rng.multinomial(caught, shares)[:, ::-1][tow, position]

    unsorted_kg = UNSORTED_KG_PER_NET_HOUR * tows["hours"].to_numpy() * rng.gamma(5, 0.2, len(tows))
    total_kg = sum((numbers[name] * animal_kg[name] for name in SPECIES), unsorted_kg[tow] + 1)
    basket_kg = np.minimum(total_kg, rng.normal(BASKET_KG, 2, tow.size))
    nets = tows.loc[tow, TOW_KEY].reset_index(drop=True)
    nets = nets.assign(
        net_position=position + 1,
        total_kg=total_kg.round(1),
        basket_kg=basket_kg.round(1),
        headrope_ft=vessels["headrope_ft"].to_numpy()[tows["vessel"]][tow],
    )
    # The observer always samples one net, chosen at random.
    is_sampled = ~log.strike("unsampled_nets", position != rng.integers(0, n_nets)[tow])

    found = []
    for name in SPECIES:
        number = rng.binomial(numbers[name], basket_kg / total_kg)
        rows = nets[NET_KEY].assign(species=name, number=number, weight_kg=number * animal_kg[name])
        found.append(rows[is_sampled & (number > 0)])
    baskets = pd.concat(found).sort_index(kind="stable").reset_index(drop=True)
    is_trace = log.strike("unweighed_traces", (baskets["weight_kg"] < 0.1).to_numpy())
    baskets["weight_kg"] = baskets["weight_kg"].round(3).mask(is_trace)
    baskets["number"] = _lose(baskets["number"], log, baskets["weight_kg"].notna())
    baskets["weight_kg"] = _lose(
        baskets["weight_kg"], log, baskets["weight_kg"].notna() & (baskets["number"] > 0)
    )
    nets = nets[is_sampled]
    return nets.assign(headrope_ft=_lose(nets["headrope_ft"], log)), baskets


def record_gear_survey(vessels: pd.DataFrame, log: FaultLog) -> pd.DataFrame:
    """Every federal vessel is asked each year, and so is a state vessel that carries a box."""
    asked = vessels[(vessels["fleet"] == "federal") | vessels["is_tracked"]]
    survey = asked.sort_values("vessel_id").merge(pd.DataFrame({"year": YEARS}), how="cross")
    columns = ["vessel_id", "year", "gear_type", "nets", "headrope_ft", "vessel_length_ft"]
    return survey.loc[~log.strike("missing_gear_years", len(survey)), columns]
