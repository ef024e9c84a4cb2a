"""What the dealers write down."""

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet import gulf
from shrimpdb.simulate.fleet.fishing import Fishing
from shrimpdb.simulate.fleet.grading import SCHEME_SHARES, grade
from shrimpdb.simulate.fleet.options import YEARS, FaultLog, stream
from shrimpdb.simulate.fleet.species import LB_PER_KG, SHRIMPS

STATES = ["AL", "FL", "LA", "MS", "TX"]
DEALERS_PER_STATE = 12


def landed_trips(fishing: Fishing) -> pd.DataFrame:
    """Each trip with its day of landing, its main zone, and its shrimp in numbers and tails."""
    tows = fishing.tows
    zone_hours = tows.groupby(["trip", "stat_zone"], as_index=False)["hours"].sum()
    main_zone = zone_hours.sort_values("hours", kind="stable").groupby("trip")["stat_zone"].last()
    returned = fishing.trips["return_s"].astype("datetime64[s]")
    trips = fishing.trips[["vessel", "is_reported", "is_observed", "is_special", "box_working"]]
    trips = trips.assign(landing_date=gulf.local_time(returned).dt.floor("D"), stat_zone=main_zone)
    by_trip = tows.groupby("trip")
    for name, whole_to_tail in SHRIMPS.items():
        trips[f"{name}_number"] = by_trip[f"{name}_number"].sum()
        trips[f"{name}_lb"] = by_trip[f"{name}_kg"].sum() * LB_PER_KG / whole_to_tail
    return trips


def ticket_dates(trips: pd.DataFrame, log: FaultLog) -> pd.Series:
    """The unload date on each trip's tickets; missing where it has none.

    Four in five wrong dates are out by 1 to 4 days, and the rest by 5 to 10.
    """
    rng, count = stream(log.seed, "ticket dates"), len(trips)
    caught = trips[[f"{name}_number" for name in SHRIMPS]].sum(axis="columns") > 0
    has_ticket = (trips["is_reported"] & caught).to_numpy()
    near = rng.choice([1, 2, 3, 4], count, p=[0.5, 0.25, 0.15, 0.1])
    days = np.where(rng.random(count) < 0.8, near, rng.integers(5, 11, count))
    days *= rng.choice([-1, 1], count, p=[0.3, 0.7]) * log.strike("wrong_dates", has_ticket)
    shift = days.astype("timedelta64[D]")
    dates = trips["landing_date"] + shift
    return dates.where(dates.dt.year.isin(YEARS), trips["landing_date"] - shift).where(has_ticket)


def _make_tickets(trips: pd.DataFrame, log: FaultLog, rng: np.random.Generator) -> pd.DataFrame:
    """One row per ticket, with its share of the trip's catch."""
    is_split = log.strike("split_tickets", len(trips))
    trip = np.repeat(np.arange(len(trips)), 1 + is_split)
    is_second = np.diff(trip, prepend=-1) == 0
    first_share = np.where(is_split, rng.uniform(0.55, 0.85, len(trips)), 1.0)[trip]
    state = pd.Categorical(gulf.state(trips["stat_zone"].to_numpy()), STATES).take(trip)
    # A vessel mostly sells to one dealer in each state. A second ticket goes to another dealer,
    # except in Mississippi, where one sale gets two ids.
    wanders = rng.integers(0, DEALERS_PER_STATE, len(trips)) * (rng.random(len(trips)) < 0.3)
    dealer = (trips["vessel"].to_numpy() + wanders)[trip] + (is_second & (state != "MS"))
    tickets = pd.DataFrame(
        {
            "trip": trip,
            "share": np.where(is_second, 1 - first_share, first_share),
            "state": state,
            "dealer": state.codes.astype(int) * DEALERS_PER_STATE + dealer % DEALERS_PER_STATE,
            "year": trips["unload_date"].dt.year.to_numpy()[trip],
            "is_whole": log.strike("whole_weights", trip.size),
            "recurs": log.strike("recurring_ticket_ids", trip.size),
        }
    )
    # Recurring ids come from books that start again at 1 in each state and year.
    in_book = tickets.groupby(["recurs", "state", "year"]).cumcount() + 1
    return tickets.assign(number=in_book.where(tickets["recurs"], 1_000_001 + tickets.index))


def _lots(trips: pd.DataFrame, log: FaultLog) -> tuple[np.ndarray, np.ndarray]:
    """Shrimp and pounds of tails, by trip and by the species that the ticket names."""
    shrimp, pounds = (
        trips[[f"{name}_{unit}" for name in SHRIMPS]].to_numpy(dtype=float, copy=True)
        for unit in ("number", "lb")
    )
    lumped = log.strike("lumped_species", (shrimp > 0).sum(axis=1) > 1)
    is_main = np.arange(len(SHRIMPS)) == pounds[lumped].argmax(axis=1)[:, None]
    for amounts in (shrimp, pounds):
        amounts[lumped] = is_main * amounts[lumped].sum(axis=1, keepdims=True)
    return shrimp, pounds


def write_up_tickets(trips: pd.DataFrame, vessels: pd.DataFrame, log: FaultLog) -> pd.DataFrame:
    """The rows of trip_tickets. A ticket in whole weight counts whole shrimp to the pound."""
    rng = stream(log.seed, "tickets")
    trips = trips[trips["unload_date"].notna()].sort_values("unload_date", kind="stable")
    tickets = _make_tickets(trips, log, rng)
    trip, share, dealer, is_whole = (
        tickets[column].to_numpy() for column in ("trip", "share", "dealer", "is_whole")
    )
    shrimp, pounds = (amounts[trip] * share[:, None] for amounts in _lots(trips, log))
    pounds[is_whole] *= list(SHRIMPS.values())
    dealers = [f"{state}-D{n + 1:02}" for state in STATES for n in range(DEALERS_PER_STATE)]
    schemes = stream(log.seed, "dealers").choice(len(SCHEME_SHARES), len(dealers), p=SCHEME_SHARES)
    ticket, species = np.nonzero(shrimp)
    rows = grade(shrimp[ticket, species], pounds[ticket, species], schemes[dealer[ticket]])

    limits = ["count_min", "count_max"]
    swapped = log.strike("swapped_counts", len(rows))
    rows.loc[swapped, limits] = rows.loc[swapped, limits[::-1]].to_numpy()
    rows[limits] = rows[limits].astype("Int16")
    rows.loc[log.strike("ungraded_rows", len(rows)), limits] = pd.NA
    rows = rows.loc[rows.index.repeat(1 + log.strike("duplicate_ticket_rows", len(rows)))]

    ticket, species = ticket[rows["lot"]], species[rows["lot"]]
    vessel = trips["vessel"].to_numpy()[trip[ticket]]

    def of_vessel(column: str) -> pd.Categorical:
        return pd.Categorical(vessels[column]).take(vessel)

    return pd.DataFrame(
        {
            "ticket_id": tickets["number"].to_numpy()[ticket],
            "state": tickets["state"].array.take(ticket),
            "dealer_id": pd.Categorical.from_codes(dealer[ticket], dealers),
            "vessel_id": of_vessel("vessel_id"),
            "unload_date": trips["unload_date"].to_numpy()[trip[ticket]],
            "species": pd.Categorical.from_codes(species, list(SHRIMPS)),
            "pounds": np.maximum(rows["pounds"].to_numpy().round(1), 0.1),
            "condition": pd.Categorical.from_codes(is_whole[ticket] * 1, ["tails", "whole"]),
            "count_min": rows["count_min"].array,
            "count_max": rows["count_max"].array,
            "stat_zone": trips["stat_zone"].to_numpy()[trip[ticket]],
            "gear": of_vessel("gear_type"),
            "waters": of_vessel("waters"),
            "permit": of_vessel("fleet"),
        }
    )
