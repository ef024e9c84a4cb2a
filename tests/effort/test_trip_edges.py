"""Trips at the edges of the pings, of a season and of an unload day, worked on paper."""

from datetime import date, timedelta

import pytest

import shrimpdb
from tests.effort.tracks import BAND, STILL, TOW, one_tow, ticket, track
from tests.support import rows, write_table


def tow(vessel, start, hours, stat_zone):
    return one_tow(vessel, start, hours, depth_fm=15, stat_zone=stat_zone)


def moored(first_day, n_days):
    days = (date.fromisoformat(first_day) + timedelta(days=n) for n in range(n_days))
    return [ping for day in days for ping in track("moored", f"{day} 12:00")]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Each case has an area of its own. Times are UTC, five hours ahead of the summer clock."""
    pings = [
        # Area 4: the pings end with 2019, while A is at sea.
        *tow("A", "2019-10-02 05:00", 5, 17),
        *tow("A", "2019-12-31 05:00", 5, 17),
        # Area 2: B is all but home by then.
        *tow("B", "2019-12-30 05:00", 4, 5),
        # Area 5: C's box is off until it sails again, at 7 pm on the day of an unload.
        *tow("C", "2019-06-11 00:00", 1, 20),
        *tow("C", "2019-06-11 02:00", 2, 20),
        *tow("C", "2019-06-15 02:00", 7, 20),
        # D tows before dawn, unloads, and tows again that night.
        *tow("D", "2019-10-10 06:00", 3, 20),
        *tow("D", "2019-10-11 01:00", 5, 20),
        # E tows from 9 am to 5 pm and then unloads.
        *tow("E", "2019-10-10 14:00", 8, 20),
        # Area 3: 30 hours from 10 pm with no haul-back seen.
        *tow("F", "2019-07-01 03:00", 30, 13),
        # Area 1: pings from 1 March to 4 April 2018. G is at sea at both ends.
        *moored("2018-03-01", 35),
        *tow("G", "2018-03-01 05:00", 1, 2),
        *tow("G", "2018-03-15 05:00", 6, 2),
        *tow("G", "2018-04-03 05:00", 1, 2),
        # Three hours to and fro in port.
        *track("H", "2019-06-01", (30, STILL), *[(0.5, TOW), (0.5, -TOW)] * 3, (1, STILL)),
        # A wrong clock does not hide the end of the pings.
        *track("moored", "2024-01-01"),
    ]
    tickets = [
        ticket("A", "2019-10-04", 1000),
        ticket("Z", "2019-10-20", 9000),
        ticket("A", "2020-01-10", 5000),
        ticket("B", "2020-01-01", 400, stat_zone=5),
        ticket("Z", "2020-03-10", 3600, stat_zone=5),
        ticket("C", "2019-06-10", 9000, stat_zone=20),
        ticket("C", "2019-06-16", 1000, stat_zone=20),
        *[ticket(v, f"2019-10-{day}", 100, stat_zone=20) for v in "DE" for day in (10, 12)],
        ticket("F", "2019-07-04", 3000, stat_zone=13),
        ticket("S", "2019-07-05", 300, stat_zone=13, permit="state"),
        *[ticket("G", f"2018-{day}", 600, stat_zone=2) for day in ("03-03", "03-20", "04-20")],
        ticket("E", "2019-10-11", 2000, stat_zone=20),
    ]
    gear = [{"vessel_id": "A", "year": 2019, "gear_type": "otter trawl", "nets": 4}]
    folder = tmp_path_factory.mktemp("edges")
    blank = {"depth_fm": None, "stat_zone": None}
    write_table(folder, "vessel_pings", [blank | ping for ping in pings])
    write_table(folder, "trip_tickets", tickets)
    write_table(folder, "gear_survey", gear)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, report=False, set=BAND)
    return project


def hours_by_season(project, area):
    return rows(
        project,
        "SELECT year, season, round(sum(effort_hours), 6), min(basis) FROM effort.fleet "
        f"WHERE area = {area} GROUP BY ALL ORDER BY ALL",
    )


def test_a_trip_cut_off_by_the_end_of_the_pings_is_untracked(built):
    # 10,000 lb at 5 hours per 1,000; then 5,000 lb at B's 4 hours per 400.
    assert hours_by_season(built, 4) == [(2019, 3, 50, "tracked"), (2020, 1, 50, "borrowed")]


def test_a_december_trip_does_not_pull_next_years_fleet_into_december(built):
    assert hours_by_season(built, 2) == [(2019, 3, 4, "tracked"), (2020, 1, 36, "tracked")]


def test_only_whole_trips_stand_for_the_fleet(built):
    assert hours_by_season(built, 1) == [(2018, 1, 18, "tracked")]
    cut_off = "SELECT records, hours FROM effort.link_attrition WHERE rule = 'trip_cut_off'"
    assert rows(built, cut_off) == [(3, 7)]


def test_evening_tows_do_not_track_the_trip_unloaded_that_day(built):
    assert hours_by_season(built, 5)[0] == (2019, 2, 100, "tracked")


def test_tows_on_an_unload_day_fall_on_each_side_of_it(built):
    found = rows(
        built,
        "SELECT vessel_id, day(unload_date), hours FROM effort.tow_trips "
        "JOIN tickets.trips USING (ticket_trip_id, vessel_id) "
        "WHERE vessel_id IN ('D', 'E') ORDER BY ALL",
    )
    assert found == [("D", 10, 3), ("D", 12, 5), ("E", 10, 8)]


def test_a_long_run_is_split_by_the_sun(built):
    # At 29 degrees north, the first of July has 14 hours of daylight.
    found = "SELECT gear, effort_hours FROM effort.fleet WHERE area = 3 AND fleet = 'federal'"
    assert dict(rows(built, found)) == pytest.approx({"D4": 14, "N4": 16}, abs=0.2)


@pytest.mark.parametrize(
    ("audit", "n_rows"),
    [
        ("trips_outlast_pings", 2),
        ("hours_strayed", 1),
        ("state_takes_federal", 1),
        ("long_runs", 1),
        ("later_unloads", 1),
        ("tows_near_port", 1),
    ],
)
def test_each_doubt_is_warned_of(built, audit, n_rows):
    found = rows(built, f"SELECT n_rows FROM meta.warnings WHERE source = 'effort.audits.{audit}'")
    assert found == [(n_rows,)]
