"""The simulated records agree with the simulated truth, by sums made here."""

from dataclasses import replace

import duckdb
import numpy as np
import pandas as pd
import pytest

from shrimpdb.simulate import fleet
from shrimpdb.simulate.fleet import gulf, plan
from shrimpdb.simulate.fleet.grading import grade

WHOLE_TO_TAIL = {"brown_shrimp": 1.61, "white_shrimp": 1.54, "pink_shrimp": 1.60}


def read(folder, pattern):
    with duckdb.connect() as connection:
        return connection.execute(f"FROM '{(folder / pattern).as_posix()}'").df()


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    fleet.write_fleet(folder, fleet.SMALL, faults=fleet.NO_FAULTS)
    return folder


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faulty")
    fleet.write_fleet(folder, fleet.SMALL)
    return folder


@pytest.fixture(scope="module")
def fishing():
    steady = fleet.Variation(0, 0, 0, 0, 0, 0)
    return fleet.simulate_fishing(fleet.STUDY, variation=steady, species=["red_snapper"])


def test_faults_change_the_records_and_never_the_fishing(clean, faulty):
    in_memory = fleet.true_effort(fleet.simulate_fishing(fleet.SMALL).tows)
    for name in ("effort.csv", "bycatch.csv"):
        assert (clean / "truth" / name).read_bytes() == (faulty / "truth" / name).read_bytes()
    written = read(clean, "truth/effort.csv")["effort_hours"]
    assert written.to_numpy() == pytest.approx(in_memory["effort_hours"].to_numpy())
    assert read(clean, "truth/faults.csv")["struck"].sum() == 0


def test_each_fault_strikes_at_its_rate_and_shows_in_the_files(clean, faulty):
    faults = read(faulty, "truth/faults.csv").set_index("fault")
    expected = faults["rate"] * faults["exposed"]
    assert ((faults["struck"] - expected).abs() <= 4 * np.sqrt(expected) + 1).all()
    struck = faults["struck"]
    tickets, tows = read(faulty, "trip_tickets_*.csv"), read(faulty, "observer_tows.csv")
    assert tickets.duplicated().sum() == struck["duplicate_ticket_rows"]
    assert read(faulty, "vessel_pings_*.parquet").duplicated().sum() == struck["duplicate_pings"]
    hours = (tows["end_time"] - tows["start_time"]).dt.total_seconds() / 3600
    assert hours.between(-24, 0).sum() == struck["midnight_end_dates"]
    codes = sum(
        (read(faulty, f"observer_{name}.csv").select_dtypes("number") == -99).sum().sum()
        for name in ("tows", "nets", "baskets")
    )
    assert codes == struck["missing_codes"]
    missing_years = len(read(clean, "gear_survey.csv")) - len(read(faulty, "gear_survey.csv"))
    assert missing_years == struck["missing_gear_years"]


def test_tickets_hold_the_reported_pounds_whatever_their_faults(faulty):
    tickets = read(faulty, "trip_tickets_*.csv").drop_duplicates()
    factor = tickets["species"].map(WHOLE_TO_TAIL).where(tickets["condition"] == "whole", 1)
    true = read(faulty, "truth/shrimp_numbers.csv").query("is_reported")
    # Each row is rounded to a tenth of a pound.
    assert (tickets["pounds"] / factor).sum() == pytest.approx(true["tail_lb"].sum(), rel=1e-4)
    matches = read(faulty, "truth/matches.csv").dropna(subset="unload_date")
    trips = tickets[["vessel_id", "unload_date"]].drop_duplicates()
    assert len(matches.merge(trips)) == len(matches) > 0


def test_pings_move_at_towing_speed_during_the_true_tows(clean):
    pings = read(clean, "vessel_pings_*.parquet").sort_values("time")
    before = pings.groupby("vessel_id")[["time", "latitude", "longitude"]].shift()
    east = (pings["longitude"] - before["longitude"]) * np.cos(np.radians(pings["latitude"]))
    pings["knots"] = 360 * np.hypot(pings["latitude"] - before["latitude"], east)
    pings["since"] = before["time"]
    tows = read(clean, "truth/tows.parquet").sort_values("start_time")
    steps = pings[pings["time"] - pings["since"] == pd.Timedelta(minutes=10)]
    steps = pd.merge_asof(steps, tows, left_on="since", right_on="start_time", by="vessel_id")
    towing = steps["time"] <= steps["end_time"]
    assert steps.loc[towing, "knots"].between(1.7, 4).all()
    # On average, one step of each tow is cut by its ends.
    assert (towing.sum() + len(tows)) / 6 == pytest.approx(tows["hours"].sum(), rel=0.002)
    assert steps["knots"].max() < 10


def test_baskets_expand_to_the_true_catch_and_times_are_local(clean):
    baskets = read(clean, "observer_baskets.csv").merge(read(clean, "observer_nets.csv"))
    number = (baskets["number"] * baskets["total_kg"] / baskets["basket_kg"]).groupby(
        baskets["species"]
    )
    true = read(clean, "truth/observed_tows.csv")
    for species in ("brown_shrimp", "red_snapper"):
        caught = true[f"{species}_number"].sum()
        # A basket holds about a quarter of a net: four binomial standard errors.
        assert number.sum()[species] == pytest.approx(caught, abs=8 * np.sqrt(caught))
    behind = true["start_utc"] - read(clean, "observer_tows.csv")["start_time"]
    by_month = (behind.dt.total_seconds() / 3600).groupby(true["start_utc"].dt.month).agg(set)
    assert (by_month[12], by_month[7]) == ({6}, {5})


def test_a_vessels_trips_never_overlap_even_in_a_busy_fleet():
    size = replace(fleet.SMALL, vessels=20, trips=4000)
    trips = fleet.simulate_fishing(size, species=[]).trips.sort_values("depart_s")
    assert not (trips["depart_s"] <= trips.groupby("vessel")["return_s"].shift()).any()
    assert trips["return_s"].max() < pd.Timestamp("2021-01-01").timestamp()


def test_effort_is_shaped_like_table_6_1(fishing):
    key = ["area", "depth_zone", "season", "gear"]
    printed = pd.read_csv(plan.TABLE_6_1).set_index(key)["fleet_effort_tow_days"]
    effort = fleet.true_effort(fishing.tows).query("fleet == 'federal'").astype({"gear": str})
    ours = effort.groupby(key)["effort_hours"].sum()
    misplaced = (ours / ours.sum()).sub(printed / printed.sum(), fill_value=0).abs().sum() / 2
    assert misplaced < 0.06


def test_catch_rates_differ_by_the_stated_fishing_power(fishing):
    tows = fishing.tows.assign(
        block=fishing.tows.groupby(["area", "depth_zone", "season"]).ngroup()
    )
    sums = tows[tows["gear"] == "N4"].groupby("block")[["red_snapper_number", "hours"]].sum()
    tows["as_n4"] = tows["hours"] * tows["block"].map(sums["red_snapper_number"] / sums["hours"])
    by_gear = tows.groupby("gear")[["as_n4", "red_snapper_number"]].sum()
    stated = fleet.true_fishing_power().query("species == 'red_snapper'").set_index("gear")
    measured = by_gear["as_n4"] / by_gear["red_snapper_number"]
    # The rarest gear has some 600 positive tows.
    assert measured.to_dict() == pytest.approx(stated["factor"].to_dict(), rel=0.15)


def test_the_sun_rises_on_time():
    # NOAA's solar calculator gives 05:10 EDT on 1 June 2020 and 06:55 EST on 1 December.
    place = np.array([42.3358]), np.array([-71.2044])
    for sunrise in np.array(["2020-06-01T09:10", "2020-12-01T11:55"], "datetime64[s]").astype(int):
        assert list(gulf.is_day(sunrise + np.array([-240, 240]), *place)) == [False, True]


def test_tows_are_in_real_gulf_water_of_about_their_depth(fishing, shared_data):
    grid = pd.read_csv(shared_data / "gulf_depth" / "depth.csv.gz")
    grid = grid.pivot(index="latitude", columns="longitude", values="depth_m")
    row = grid.index.get_indexer(fishing.tows["latitude"], method="nearest")
    column = grid.columns.get_indexer(fishing.tows["longitude"], method="nearest")
    real = pd.Series(grid.to_numpy()[row, column])
    assert real.notna().mean() > 0.99
    assert real.corr(fishing.tows["depth_fm"], method="spearman") > 0.9


def test_grading_agrees_with_sorting_single_shrimp():
    weights = np.random.default_rng(1).lognormal(np.log(1 / 42), 0.25, 400_000)
    graded = grade(np.array([weights.size]), np.array([weights.sum()]), np.array([0]))
    edges = [0, *(graded["count_max"][:-1] + 0.5), np.inf]
    assert len(graded) > 2
    for column, each in [("shrimp", None), ("pounds", weights)]:
        by_hand = np.histogram(1 / weights, edges, weights=each)[0]
        assert graded[column].to_numpy() == pytest.approx(by_hand, rel=0.015)
