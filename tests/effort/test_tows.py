"""Pings to tows, on tracks laid out by hand. Each case is one vessel of a single database."""

import random
from datetime import datetime, timedelta
from math import asin, cos, radians, sin, sqrt

import pytest

import shrimpdb
from shrimpdb.errors import DataError
from tests.effort.tracks import BAND, HAUL, STEAM, STILL, TOW, one_tow, track
from tests.support import rows, write_table

START = "2019-06-01 03:00"


def altered(pings, index, **changes):
    return [*pings[:index], {**pings[index], **changes}, *pings[index + 1 :]]


def cases():
    def tow(name):
        return one_tow(name, START, 4)

    twin = tow("twin")
    second_box = [
        {**ping, "box_id": "spare", "time": ping["time"] + timedelta(seconds=2)}
        for ping in tow("two boxes")[3:-3]
    ]
    stray = altered(tow("stray twice"), 12, latitude=26.0)
    return {
        "two tows": track(
            "two tows", START, (1, STEAM), (3, TOW), (0.5, HAUL), (2, -TOW), (1, STEAM)
        ),
        "short": track(
            "short", START, (1, STEAM), (1 / 3, TOW), (1, STEAM), (0.5, TOW), (1, STEAM)
        ),
        "duplicates": tow("duplicates") * 3,
        "twin": [*twin, {**twin[9], "latitude": 25.0}, {**twin[15], "latitude": 30.0}],
        "two boxes": tow("two boxes") + second_box,
        "stray": altered(tow("stray"), 13, latitude=29.9),
        "two strays": altered(altered(tow("two strays"), 9, latitude=26.0), 10, latitude=30.0),
        "stray twice": stray * 2,
        "no fix": altered(altered(tow("no fix"), 5, latitude=0, longitude=0), 9, latitude=None),
        "gap": tow("gap")[:8] + tow("gap")[13:],
        "late ping": tow("late ping")[:8] + tow("late ping")[10:],
        "idle": track("idle", START, (1, STEAM), (9, 1.2), (9, STILL), (1, STEAM)),
        "port": track(
            "port",
            START,
            *[(1, STEAM), (1.5, TOW), (30, STILL), (0.5, TOW), (2, STILL), (1, -TOW)],
            *[(3, -STEAM), (4, TOW), (1, STEAM)],
        ),
        "anchorage": track("anchorage", START, (1, STEAM), (2, TOW), (12, STILL), (1, TOW), (1, 8)),
        "switched off": [
            *track("switched off", START, (1, STEAM), (4, TOW), (1, STEAM), (1, TOW), (1, STILL)),
            *one_tow("switched off", "2019-06-09 03:00", 3, at=(27.5, -96.0)),
        ],
        "listed": one_tow("listed", START, 1, at=(29.0, -90.0)),
        "hourly": track("hourly", START, (3, STEAM), (5, TOW), (3, STEAM), minutes=60),
        "one ping": track("one ping", START),
        "dateline": [
            {**ping, "latitude": 0.5, "longitude": (179.9 + index / 120 + 180) % 360 - 180}
            for index, ping in enumerate(track("dateline", START, (4, TOW)))
        ],
    }


def all_pings():
    pings = [ping for case in cases().values() for ping in case]
    return [*pings, {**pings[0], "vessel_id": None}, {**pings[0], "time": None}]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tracks")
    pings = all_pings()
    random.Random(1).shuffle(pings)
    write_table(folder, "vessel_pings", pings)
    write_table(folder, "ports", "port,latitude,longitude\nFourchon,29.0,-90.0")
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, report=False, set=BAND)
    return project


@pytest.mark.parametrize(
    ("vessel", "hours"),
    [
        ("two tows", [3, 2]),
        ("short", [0.5]),
        ("duplicates", [4]),
        ("twin", [4]),
        ("two boxes", [4]),
        ("stray", [4]),
        ("two strays", [4]),
        ("stray twice", [4]),
        ("no fix", [4]),
        ("gap", [1, 2]),
        ("late ping", [4]),
        ("idle", []),
        ("port", [4]),
        ("anchorage", [2, 1]),
        ("switched off", [4, 3]),
        ("listed", []),
        ("hourly", [5]),
        ("one ping", []),
        ("dateline", [4]),
    ],
)
def test_tows_are_those_laid_out(built, vessel, hours):
    found = rows(
        built, f"SELECT hours FROM effort.tows WHERE vessel_id = '{vessel}' ORDER BY start_time"
    )
    assert [each for (each,) in found] == pytest.approx(hours)


def test_a_tow_keeps_its_times(built):
    found = rows(built, "SELECT start_time, end_time FROM effort.tows WHERE vessel_id = 'stray'")
    assert found == [(datetime(2019, 6, 1, 3), datetime(2019, 6, 1, 7))]


def test_a_stray_ping_at_the_midpoint_does_not_place_the_tow(built):
    [(latitude,)] = rows(built, "SELECT latitude FROM effort.tow_strata WHERE vessel_id = 'stray'")
    # The ping before it: 8 knots for 10 minutes, then 3 knots for 110.
    assert latitude == pytest.approx(28.2 + (8 / 6 + 5.5) / 60, abs=1e-5)


def test_each_rule_counts_what_it_excluded(built):
    found = rows(
        built,
        "SELECT vessel_id, rule, records FROM effort.track_faults "
        "WHERE vessel_id IN ('duplicates', 'stray', 'no fix', 'port', 'short') ORDER BY ALL",
    )
    assert found == [
        ("duplicates", "duplicate", 54),
        ("no fix", "no_position", 2),
        ("port", "in_port", 2),
        ("port", "port_approach", 1),
        ("short", "too_short", 1),
        ("stray", "impossible_jump", 1),
    ]


def test_attrition_accounts_for_every_ping_as_the_flags_do(built):
    attrition = "SELECT rule, records FROM effort.attrition WHERE source_table = 'vessel_pings'"
    flags = dict(
        rows(built, "SELECT coalesce(fault, 'kept'), count(*) FROM effort.pings GROUP BY 1")
    )
    assert dict(rows(built, attrition)) == flags
    assert sum(flags.values()) == len(all_pings())


def test_the_gap_is_recorded(built):
    assert rows(built, "SELECT hours FROM effort.gaps WHERE vessel_id = 'gap'") == [(1.0,)]


def test_distance_matches_the_great_circle(built):
    # 20 minutes south and 20 east, by the haversine on a radius of 6,371 km.
    a, b, step = radians(29.2), radians(29.2 - 1 / 3), radians(1 / 3)
    miles = 2 * 6371 / 1.852 * asin(sqrt(sin(step / 2) ** 2 * (1 + cos(a) * cos(b))))
    [(found,)] = rows(built, "SELECT distance_nm(29.2, -94.5, 29.2 - 1 / 3, -94.5 + 1 / 3)")
    assert found == pytest.approx(miles, rel=1e-4)


def test_random_tracks_give_the_runs_that_a_plain_loop_finds(run_tables):
    generator, pings, expected = random.Random(7), [], []
    for vessel in map(str, range(30)):
        speeds = [generator.choice([HAUL, TOW, TOW, -TOW, STEAM]) for _ in range(25)]
        legs = [(generator.randint(1, 9) / 6, knots) for knots in speeds]
        laid = track(vessel, START, *legs)
        pings += laid + generator.sample(laid, 15)
        run = 0.0
        for hours, knots in [*legs, (0, STEAM)]:
            if abs(knots) != TOW and run > 0.49:
                expected.append((vessel, round(run, 6)))
            run = run + hours if abs(knots) == TOW else 0.0
    generator.shuffle(pings)
    project = run_tables(vessel_pings=pings, settings={**BAND, "pings.port_radius_nm": 0})
    assert sorted(rows(project, "SELECT vessel_id, round(hours, 6) FROM effort.tows")) == sorted(
        expected
    )


def test_a_few_pings_use_the_default_band_and_say_so(run_tables):
    project = run_tables(vessel_pings=one_tow("V", START, 2))
    assert rows(project, "SELECT hours FROM effort.tows") == [(2.0,)]
    assert rows(project, "SELECT basis FROM effort.speed_bands") == [("default",)]
    assert rows(project, "FROM meta.warnings WHERE message LIKE 'Towing speeds could not%'")
    with pytest.raises(DataError, match=r"from 5 to 3\.8 knots"):
        project.build(set={"pings.min_tow_knots": 5})


def test_pings_with_no_position_build_with_a_warning(run_tables):
    project = run_tables(vessel_pings=altered(track("V", START), 0, latitude=None))
    assert rows(project, "FROM effort.tows") == []
    assert rows(project, "FROM meta.warnings WHERE message LIKE 'no tow was found%'")
