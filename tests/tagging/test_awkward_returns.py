"""Small, odd and wrong tag data, and the demo's known rates."""

from datetime import date
from math import log

import pandas as pd
import pytest

from shrimpdb.errors import DataError
from tests.support import rows, write_table

SEASON = {"tagging.season_start": "2020-08-15"}
RELEASES = "release_group,release_date,released\nA,2020-08-04,1000\nB,2020-08-14,1000\n"
RECAPTURES = "release_group,recapture_date,recaptured\n"


def warnings_of(project):
    return " ".join(message for (message,) in rows(project, "SELECT message FROM meta.warnings"))


def test_only_the_window_counts_and_every_recapture_is_accounted_for(run_tables):
    project = run_tables(
        tag_releases=RELEASES + "C,2020-08-14,10\nD,2020-08-01,0",
        tag_recaptures=RECAPTURES
        + "A,2020-08-14,7\nA,2020-08-15,49\nA,2020-08-27,\nA,2020-08-28,9\nA,,3\nB,2020-08-16,100",
        settings=SEASON,
    )
    assert dict(rows(project, "SELECT rule, recaptured FROM tagging.attrition")) == {
        "before the opening": 7,
        "used": 150,
        "after the window": 9,
        "no date": 3,
    }
    pairs = (
        "SELECT estimate, reason FROM tagging.estimates WHERE level = 'group' ORDER BY comparison"
    )
    assert rows(project, pairs) == [
        (pytest.approx(log(2) / 10), None),
        (None, "one of the two has no recaptures in the window"),
        (None, "both were released on the same day"),
    ]
    assert "no date" in warnings_of(project) and "has no shrimp" in warnings_of(project)


def test_a_negative_rate_is_kept_marked_and_never_the_best(run_tables):
    recaptures = RECAPTURES + "A,2020-08-17,100\nB,2020-08-19,50"
    project = run_tables(tag_releases=RELEASES, tag_recaptures=recaptures, settings=SEASON)
    found = project.query("FROM tagging.estimates WHERE parameter = 'M'")
    assert found["estimate"].tolist() == pytest.approx([-log(2) / 10] * 4)
    assert found["caution"].str.startswith("negative").all() and not found["is_best_m"].any()
    assert rows(project, "SELECT estimate FROM tagging.estimates WHERE parameter = 'gamma'") == [
        (None,)
    ]
    for warning in ("is negative", "no tag recaptures", "cannot be measured"):
        assert warning in warnings_of(project)


def test_weeks_start_on_the_chosen_day_after_the_last_release_and_stop_with_collection(run_tables):
    # The set's name is also that of a pre-season set. 7 September 2020 is a Monday.
    project = run_tables(
        tag_releases="release_group,release_date,released,release_set\n"
        "A,2020-08-04,500,I\nB,2020-09-07,1000,I",
        tag_recaptures=RECAPTURES
        + "B,2020-09-13,500\nB,2020-09-14,80\nB,2020-09-27,40\nB,2020-09-28,20\nB,2020-10-05,1",
        settings=SEASON | {"tagging.week_start": "monday", "tagging.returns_until": "2020-10-06"},
    )
    curve = (
        "SELECT period_start, recaptured FROM tagging.catch_curves "
        "WHERE experiment = 'set I' ORDER BY 1"
    )
    assert rows(project, curve) == [
        (date(2020, 9, 14), 80),
        (date(2020, 9, 21), 40),
        (date(2020, 9, 28), 20),
    ]
    z = "SELECT estimate FROM tagging.estimates WHERE comparison = 'set I' AND parameter = 'Z'"
    assert rows(project, z) == [(pytest.approx(log(2) / 7),)] * 2
    assert "take gamma as 1" in warnings_of(project)
    marked = "SELECT parameter FROM tagging.estimates WHERE caution LIKE '%gamma%' ORDER BY 1"
    assert rows(project, marked) == [("F",), ("M",)]


def test_one_recapture_and_a_wrong_area_give_reasons_and_a_report(project, tmp_path):
    write_table(tmp_path / "data", "tag_releases", RELEASES)
    write_table(
        tmp_path / "data", "tag_recaptures", "release_group,recapture_date,area\nA,2020-08-20,bay"
    )
    project.run(tmp_path / "data", out=tmp_path / "report", set={"tagging.area": "o'lake <b>"})
    assert rows(project, "SELECT DISTINCT estimate, reason IS NULL FROM tagging.estimates") == [
        (None, False)
    ]
    assert "no recapture is from" in warnings_of(project) and "season_start" in warnings_of(project)
    page = (tmp_path / "report" / "index.html").read_text(encoding="utf-8")
    assert "no positive estimate" in page and "lake <b>" not in page


@pytest.mark.parametrize(
    ("recapture", "message"),
    [
        ("A,2020-08-03,1", "before its group's release"),
        ("A,2020-08-20,1001", "more recaptures than"),
        ("Q,2020-08-20,1", "tag_releases"),
    ],
)
def test_impossible_returns_are_refused(run_tables, recapture, message):
    with pytest.raises(DataError, match=message):
        run_tables(tag_releases=RELEASES, tag_recaptures=RECAPTURES + recapture, settings=SEASON)


def test_the_demos_estimates_are_within_three_standard_errors_of_its_truth(demo):
    found = demo.project.query(
        "SELECT *, if(method = 'ricker' OR level = 'pooled', 'pre-season', 'in-season') AS phase "
        "FROM tagging.estimates WHERE level != 'group'"
    )
    truth = pd.read_csv(demo.folder / "truth" / "tagging.csv")
    both = found.merge(truth, on=["phase", "area", "parameter"])
    assert len(both) == len(found) == 36
    assert ((both["estimate"] - both["value"]).abs() < 3 * both["se"]).all()
