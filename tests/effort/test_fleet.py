"""Tracked hours to fleet effort, on cases worked on paper and against the simulator's truth."""

from math import sqrt

import numpy as np
import pandas as pd
import pytest

import shrimpdb
from shrimpdb.fits.paired_hours import compare_hours
from shrimpdb.simulate.fleet import DEMO, NO_FAULTS, write_fleet
from tests.effort.tracks import BAND, one_tow, ticket
from tests.support import rows, write_table

GEAR = [{"vessel_id": v, "year": 2019, "gear_type": "otter trawl", "nets": 4} for v in "ABCDEFG"]


def night(vessel, date, hours, depth_fm=15, stat_zone=17):
    return one_tow(vessel, f"{date} 05:00", hours, depth_fm=depth_fm, stat_zone=stat_zone)


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    """In area 4, May to August: A tows 4 + 2 hours for 600 lb, and B tows 4 hours for 200 lb."""
    folder = tmp_path_factory.mktemp("fleet")
    pings = [
        *night("A", "2019-06-02", 4),
        *night("A", "2019-06-03", 2, depth_fm=40),
        *night("B", "2019-06-02", 4),
        *night("B", "2019-06-20", 3),  # Landed from inshore.
        *night("B", "2019-08-20", 1),  # Never landed.
        *night("C", "2019-10-02", 5, stat_zone=20),
    ]
    tickets = [
        ticket("A", "2019-06-04", 300),
        ticket("A", "2019-06-04", 150, "white_shrimp"),
        ticket("A", "2019-06-05", 150),  # The rest of the same catch.
        ticket("B", "2019-06-02", 200),
        ticket("B", "2019-06-21", 900, waters="inshore"),
        ticket("A", "2019-07-20", 400),  # Its box was off.
        ticket("D", "2019-07-01", 1200),
        ticket("E", "2019-07-01", 400, permit="state"),
        ticket("C", "2019-10-03", 100, stat_zone=20),
        ticket("D", "2019-10-09", 300, stat_zone=20),
        ticket("D", "2019-02-01", 80),  # No vessel tracked in this season.
        ticket("F", "2019-07-01", 160, stat_zone=5),  # Nor in this area.
        ticket("G", "2019-11-01", 40, stat_zone=None),
    ]
    for table, content in {
        "vessel_pings": pings,
        "trip_tickets": tickets,
        "gear_survey": GEAR,
    }.items():
        write_table(folder, table, content)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, report=False, set=BAND)
    return project


def test_equation_1_2_raises_each_cell(worked):
    found = rows(
        worked,
        "SELECT area, season, fleet, depth_zone, gear, round(effort_hours, 6), n_vessels, basis "
        "FROM effort.fleet ORDER BY ALL",
    )
    assert found == [
        # 160 lb at 10 hours per 800 lb; area 2 has no third depth zone.
        (2, 2, "federal", 2, "N4", 2.0, 2, "borrowed"),
        (4, 1, "federal", 2, "N4", 0.8, 2, "borrowed"),
        (4, 1, "federal", 3, "N4", 0.2, 1, "borrowed"),
        # 2,400 lb over 800 tracked.
        (4, 2, "federal", 2, "N4", 24.0, 2, "tracked"),
        (4, 2, "federal", 3, "N4", 6.0, 1, "tracked"),
        (4, 2, "state", 2, "N4", 4.0, 2, "other_fleet"),
        (4, 2, "state", 3, "N4", 1.0, 1, "other_fleet"),
        # 400 lb, and 40 with no zone, at 5 hours per 100 lb.
        (5, 3, "federal", 2, "N4", 22.0, 1, "tracked"),
    ]


def test_the_standard_error_is_the_ratio_estimators(worked):
    # Depth zone 2: 8 hours per 800 lb, so A and B have residuals of 4 - 6 and 4 - 2.
    # Cochran (1977) eq. 6.9: N^2 (1 - f) / (n (n - 1)) x 8, with N / n = 3 and f = 1/3.
    cell = "area = 4 AND season = 2 AND fleet = 'federal'"
    [(se,)] = rows(worked, f"SELECT effort_se FROM effort.fleet WHERE {cell} AND depth_zone = 2")
    assert se == pytest.approx(sqrt(36 * (2 / 3) / 2 * 8))
    # Both depths: 10 hours per 800 lb, and residuals of 6 - 7.5 and 4 - 2.5, on 30 hours.
    cv = f"SELECT sqrt(sum(relative_influence ^ 2)) FROM effort.vessel_influence WHERE {cell}"
    assert rows(worked, cv)[0][0] == pytest.approx(sqrt(36 * (2 / 3) / 2 * 4.5) / 30)


def test_one_vessel_takes_the_spread_of_the_others(worked):
    # A and B differ from their ratio by 1.5 hours each, on a mean of 5: a CV of 0.3 x sqrt(2).
    # C stands for 20 hours, of which it landed a quarter, and for 2 that borrow.
    [(se,)] = rows(worked, "SELECT effort_se FROM effort.fleet WHERE area = 5")
    assert se == pytest.approx(0.3 * sqrt(2) * (20 * sqrt(0.75) + 2))


def test_hours_are_shared_among_species_by_pounds(worked):
    found = rows(
        worked,
        "SELECT species, sum(effort_hours) FROM effort.fleet_by_species "
        "WHERE area = 4 AND season = 2 AND fleet = 'federal' GROUP BY species",
    )
    assert dict(found) == pytest.approx({"brown_shrimp": 3 * 8.5, "white_shrimp": 3 * 1.5})


def test_what_is_left_out_or_borrowed_is_stated(worked):
    assert dict(rows(worked, "SELECT rule, hours FROM effort.link_attrition")) == {
        "kept": 15,
        "not_offshore_otter_trawl": 3,
        "no_ticket": 1,
    }
    sources = {source for (source,) in rows(worked, "SELECT source FROM meta.warnings")}
    assert {"effort.audits.landings_borrowed", "effort.audits.landings_without_area"} <= sources


def test_tows_before_the_first_year_of_tickets(run_tables):
    earlier_trip, straddling = night("A", "2018-12-10", 5), night("A", "2018-12-31", 3)
    project = run_tables(
        vessel_pings=earlier_trip + straddling + night("A", "2019-01-02", 1),
        trip_tickets=[ticket("A", "2019-01-03", 100)],
        settings=BAND,
    )
    # Every pound is tracked, so there is no error. With no gear survey the gear is unknown.
    found = rows(project, "SELECT year, season, gear, effort_hours, effort_se FROM effort.fleet")
    assert found == [(2019, 1, None, 4, 0)]


def test_new_tickets_and_stricter_settings_do_not_redo_the_pings(run_tables, tmp_path):
    silent = night("B", "2019-06-02", 1) + one_tow("B", "2019-06-05 05:00", 1, at=(27.0, -93.5))
    project = run_tables(
        vessel_pings=night("A", "2019-06-02", 4) + silent,
        trip_tickets=[ticket("Z", "2019-06-06", 200)],
        settings=BAND,
    )
    assert rows(project, "FROM effort.fleet") == []
    assert rows(project, "FROM meta.warnings WHERE source = 'effort.audits.landings_unplaced'")

    more = [ticket("A", "2019-06-06", 100), ticket("B", "2019-06-06", 100)]
    project.load("trip_tickets", write_table(tmp_path, "trip_tickets_2", more))
    built = project.build(set={"effort.max_silent_share": 0.5}).built
    assert not {"effort.waypoints", "effort.tows", "effort.tow_midpoints"} & set(built)
    # Only A stands for the 400 lb, and one vessel gives no variance.
    assert rows(project, "SELECT effort_hours, effort_se FROM effort.fleet") == [(16, None)]


def test_observed_trips_find_their_track_by_box(run_tables):
    pings = [
        *one_tow("A", "2019-06-02 05:00", 3, box="7"),
        *one_tow("A", "2019-06-05 05:00", 9, box="7"),  # After the last tow date.
        *one_tow("B, renamed", "2019-06-02 05:00", 5, box="8"),
    ]
    boxes = {"A": "7", "B": "8", "C": "9", "D": None}
    tow = {"tow_number": 1, "start_time": "2019-06-02 00:00", "end_time": "2019-06-02 04:00"}
    project = run_tables(
        vessel_pings=pings,
        observer_trips=[
            {"trip_id": v, "vessel_id": v, "landing_date": "2019-06-03", "box_id": box}
            for v, box in boxes.items()
        ],
        observer_tows=[
            {"trip_id": v, **tow, "stat_zone": 17, "depth_fm": 9, "nets": 4} for v in boxes
        ],
        observer_nets="trip_id,tow_number,net_position,total_kg,basket_kg\nA,1,1,100,10",
        observer_baskets="trip_id,tow_number,net_position,species,weight_kg\nA,1,1,brown_shrimp,2",
        settings=BAND,
    )
    found = "SELECT trip_id, tracked_hours, relative_difference FROM effort.trip_check ORDER BY 1"
    assert rows(project, found) == [("A", 3, -0.25), ("B", 5, 0.25)]
    summary = "SELECT n_trips, n_silent_trips, mean_difference, upper_95 FROM effort.check_summary"
    assert rows(project, summary) == [(2, 1, 0, pytest.approx(12.7062 * 0.25, abs=1e-4))]


def test_interval_and_tests_match_students_example():
    # Student's sleep data, as in R's help for t.test. Nine differences of nine are above 0.
    differences = np.array([1.2, 2.4, 1.3, 1.3, 0.0, 1.0, 1.8, 0.8, 4.6, 1.4])
    result = compare_hours(differences)
    assert (result.lower_95, result.upper_95) == pytest.approx((0.7001142, 2.4598858))
    assert result.sign_test_p == pytest.approx(2 / 2**9)
    assert result.signed_rank_p == pytest.approx(2 / 2**9)


def test_demo_tows_match_the_truth_where_boxes_worked(demo):
    with demo.project.connect() as connection:
        [(found, true)] = connection.execute(
            "SELECT (SELECT sum(hours) FROM effort.tows), sum(recorded_hours) FROM read_parquet(?)",
            [str(demo.folder / "truth" / "tows.parquet")],
        ).fetchall()
    assert found == pytest.approx(true, rel=0.03)


def test_fleet_effort_matches_the_truth_with_the_faults_off(project, tmp_path):
    write_fleet(tmp_path, DEMO, seed=11, faults=NO_FAULTS)
    for table in ("vessel_pings", "trip_tickets", "gear_survey"):
        project.load(table, sorted(tmp_path.glob(f"{table}*")))
    project.build("effort.fleet")
    truth = pd.read_csv(tmp_path / "truth" / "effort.csv")
    found = project.query("FROM effort.fleet")
    assert found["effort_hours"].sum() == pytest.approx(truth["effort_hours"].sum(), rel=0.03)
