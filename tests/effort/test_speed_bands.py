"""The fitted band, on speeds drawn with known labels, and on real trawlers."""

import numpy as np
import pandas as pd
import pytest

from shrimpdb.errors import FitError
from shrimpdb.fits.towing_speed import fit_speed_band
from tests.effort.tracks import HAUL, STEAM, track
from tests.support import rows


def fit(speeds):
    knots, n_steps = np.unique(np.round(np.abs(speeds) * 20) / 20, return_counts=True)
    return fit_speed_band(knots, n_steps / 6, n_steps.astype(float))


def other_speeds(random, idle):
    """At anchor, drifting, steaming, and idling at any speed."""
    parts = [random.normal(0, 0.1, 20000), random.normal(0.9, 0.3, 6000), random.normal(8, 1, 5000)]
    return np.concatenate([*parts, random.uniform(0, 7, idle)])


@pytest.mark.parametrize("idle", [0, 3000])
@pytest.mark.parametrize(("knots", "sd"), [(2.2, 0.15), (2.8, 0.35), (3.0, 0.01), (4.4, 0.25)])
def test_the_band_holds_the_towing_and_little_else(knots, sd, idle):
    random = np.random.default_rng(1)
    towing, other = random.normal(knots, sd, 10000), other_speeds(random, idle)
    band = fit(np.concatenate([towing, other]))
    assert np.mean((towing >= band.min_knots) & (towing <= band.max_knots)) > 0.97
    # Uniform idling puts 430 steps a knot into any band.
    assert np.sum((other >= band.min_knots) & (other <= band.max_knots)) < 900


@pytest.mark.parametrize("idle", [0, 3000])
@pytest.mark.parametrize(
    ("slow", "fast", "sd", "n_slow"),
    [(2.4, 3.4, 0.15, 7000), (2.2, 3.6, 0.15, 5000), (2.5, 3.5, 0.2, 8000), (2.4, 3.4, 0.15, 2000)],
)
def test_the_band_holds_both_of_two_towing_speeds(slow, fast, sd, n_slow, idle):
    random = np.random.default_rng(4)
    towing = random.normal(np.repeat([slow, fast], [n_slow, 10000 - n_slow]), sd)
    band = fit(np.concatenate([towing, other_speeds(random, idle)]))
    assert np.mean((towing >= band.min_knots) & (towing <= band.max_knots)) > 0.97
    assert slow - 0.8 < band.min_knots < band.max_knots < fast + 0.8


def test_a_peak_that_may_be_slow_steaming_is_named_and_left_out():
    random = np.random.default_rng(5)
    speeds = random.normal(np.repeat([2.7, 4.4], [8000, 2000]), 0.15)
    band = fit(np.concatenate([speeds, other_speeds(random, 500)]))
    assert band.max_knots < 3.5
    assert band.doubtful_knots == (4.4,)


def test_towing_with_and_against_a_current_is_all_found(run_tables):
    legs = [(4, 2.3), (0.5, HAUL), (2, -3.6), (0.5, STEAM)] * 8
    project = run_tables(vessel_pings=track("A", "2019-06-01", (1, STEAM), *legs))
    assert rows(project, "SELECT sum(hours) FROM effort.tows") == [(48,)]
    assert rows(project, "FROM meta.warnings WHERE message LIKE '%more than one towing peak%'")


def test_a_fleet_of_steady_but_unlike_vessels_gets_one_band():
    random = np.random.default_rng(2)
    towing = np.concatenate([random.normal(knots, 0.03, 2000) for knots in (2.4, 2.7, 3.0, 3.3)])
    band = fit(np.concatenate([towing, other_speeds(random, 500)]))
    assert 1.5 < band.min_knots < 2.3
    assert 3.4 < band.max_knots < 4.2


@pytest.mark.parametrize("idle", [0, 5000])
def test_speeds_with_no_towing_are_refused(idle):
    with pytest.raises(FitError):
        fit(other_speeds(np.random.default_rng(3), idle))


def test_a_vessel_that_tows_faster_than_the_fleet_gets_its_own_band(run_tables):
    def fishing(vessel, knots):
        legs = [(4, knots), (0.5, HAUL), (4, -knots), (0.5, STEAM)] * 6
        return track(vessel, "2019-06-01", (1, STEAM), *legs)

    slow = [ping for vessel in "ABCDEFGHIJKL" for ping in fishing(vessel, 2.6)]
    project = run_tables(vessel_pings=slow + fishing("Z", 4.5))
    assert rows(project, "SELECT basis FROM effort.speed_bands WHERE vessel_number = 13") == [
        ("vessel",)
    ]
    assert set(rows(project, "SELECT sum(hours) FROM effort.tows GROUP BY vessel_id")) == {(48.0,)}


def test_real_trawlers_need_no_setting(shared_data, project):
    tracks = shared_data / "vessel_tracks"
    project.run(tracks / "inputs", report=False)
    found = project.query("FROM effort.tows")
    logged = pd.read_csv(tracks / "labelled_tows.csv", parse_dates=["start_time", "end_time"])
    logged_hours = pd.read_csv(tracks / "labelled_hours.csv", index_col=0)["hours_fishing"]
    pairs = found.merge(logged, on="vessel_id")
    ends, starts = pairs[["end_time_x", "end_time_y"]], pairs[["start_time_x", "start_time_y"]]
    overlap = (ends.min(axis=1) - starts.max(axis=1)).dt.total_seconds().clip(lower=0).sum() / 3600
    errors = found.groupby("vessel_id")["hours"].sum() / logged_hours - 1
    total = found["hours"].sum() / logged_hours.sum() - 1
    recall, precision = overlap / logged_hours.sum(), overlap / found["hours"].sum()
    print(errors.map("{:+.1%}".format).to_dict(), f"total {total:+.1%}, {len(found)} tows")
    print(f"recall {recall:.1%}, precision {precision:.1%}")
    assert abs(total) < 0.15
    assert errors.abs().max(skipna=False) < 0.30
    # Better than the recall of a three-part mixture, and the precision of 3.0 to 4.5 knots.
    assert recall > 0.77
    assert precision > 0.82
