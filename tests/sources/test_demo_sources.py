"""The cleaned sources against the simulator's truth."""

import pandas as pd
import pytest


def truth(demo, name):
    return pd.read_csv(demo.folder / "truth" / name, dtype={"trip_id": str})


def test_declared_matches_are_right_and_true_ones_are_found(demo):
    found = demo.project.query(
        "SELECT trip_id, status, unload_date::TEXT AS day FROM matching.trips"
    )
    trips = found.merge(truth(demo, "matches.csv"), on="trip_id")
    right = (trips["day"] == trips["unload_date"]).sum()
    assert right >= 0.99 * (trips["status"] == "matched").sum()
    assert right >= 0.95 * (trips["days_apart"].abs() <= 4).sum() > 300


def test_repaired_tows_have_their_true_hours_and_strata(demo):
    tows = demo.project.query("FROM observer.tows").merge(
        truth(demo, "observed_tows.csv"), on=["trip_id", "tow_number"], suffixes=("", "_true")
    )
    # Observers write times to the minute.
    assert ((tows["hours"] - tows["hours_true"]).abs() < 1.01 / 60).mean() > 0.999
    assert (tows["gear"] == tows["gear_true"]).mean() > 0.995
    assert (tows["area"] == tows["area_true"]).all()


def test_raised_catches_add_up_to_the_true_catch(demo):
    catch = demo.project.query("FROM observer.tow_catch WHERE species = 'brown_shrimp'")
    tows = catch.dropna(subset="weight_kg").merge(
        truth(demo, "observed_tows.csv"), on=["trip_id", "tow_number"]
    )
    assert tows["weight_kg"].sum() == pytest.approx(tows["brown_shrimp_kg"].sum(), rel=0.02)
