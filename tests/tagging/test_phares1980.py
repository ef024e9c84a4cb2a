"""The paper's inputs against its results, to the last printed digit unless said."""

import shutil

import pandas as pd
import pytest

import shrimpdb
from tests.support import FIXTURES, rows

PAPER = FIXTURES / "phares1980"
SEASON = {"tagging.season_start": "1977-08-15", "tagging.window_days": 13}


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("phares1980")
    for path in PAPER.glob("inputs*/*.csv"):
        shutil.copy(path, folder / f"{path.stem}_{path.parent.name}.csv")
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, out=folder / "report", set=SEASON | {"tagging.area": "Lake"})
    return project


@pytest.fixture(scope="module")
def estimates(paper):
    found = paper.query("FROM tagging.estimates")
    return found.set_index(["method", "comparison", "parameter"])


def test_rickers_estimates_for_sets(estimates):
    for row in pd.read_csv(PAPER / "ricker_estimates.csv").itertuples():
        suffix, parameter = ("", "M") if row.catch_used == "all_areas" else (" in Lake", "X")
        key = "ricker", f"set {row.earlier_set} vs set {row.later_set}{suffix}", parameter
        assert estimates.loc[key, "estimate"] == pytest.approx(row.rate_per_day, abs=0.0001)
    assert (estimates["level"] == "group").sum() == 2 * 36
    assert estimates.index.is_unique


@pytest.mark.parametrize(
    ("method", "comparison", "parameter", "printed", "tolerance"),
    [
        ("ricker", "mean of sets", "M", 0.0700, 0.0001),
        ("ricker", "mean of sets in Lake", "X", 0.0784, 0.0001),
        ("paulik_losses", "pre-season in Lake", "X", 0.079, 0.001),
        ("paulik_losses", "pre-season in Lake", "beta", 0.2588, 0.0001),
        ("paulik_survival", "pre-season in Lake", "Z", 0.1147, 0.0001),
        ("regression", "pre-season in Lake", "Z", 0.1145, 0.0001),
        # The paper carries X forward cut to three decimals.
        ("catch_equation", "pre-season in Lake", "F", 0.0357, 0.001),
        ("catch_equation", "pre-season in Lake", "gamma", 0.8728, 0.02),
        ("regression", "set S-I+II", "Z", 0.2413 / 7, 0.0002 / 7),
        ("regression", "set S-I+II", "F", 0.0039, 0.0001),
        ("regression", "set S-I+II", "M", 0.0306, 0.0001),
        ("regression", "set S-IV+V", "Z", 0.5757 / 7, 0.0001 / 7),
        # The paper read survival from a coarse table, and October's is also rounded by the day.
        ("paulik_survival", "set S-I+II", "Z", 0.2357 / 7, 0.003 / 7),
        ("paulik_survival", "set S-IV+V", "Z", 0.0766, 0.003 / 7 + 0.00005),
    ],
)
def test_printed_estimate(estimates, method, comparison, parameter, printed, tolerance):
    found = estimates.loc[(method, comparison, parameter), "estimate"]
    assert found == pytest.approx(printed, abs=tolerance)


def test_the_papers_gamma_gives_its_corrected_number_released(project):
    project.run(PAPER / "inputs_inseason", report=False, set={"tagging.gamma": 0.8728})
    [(released, r_squared)] = rows(
        project,
        "SELECT corrected_released, r_squared "
        "FROM tagging.workings WHERE experiment = 'set S-I+II'",
    )
    assert released == pytest.approx(5991, abs=3)  # The paper rounds Z to 0.0345 on the way.
    assert r_squared == pytest.approx(0.9103, abs=0.0005)


def test_days_to_the_season_and_weekly_catches_are_the_papers(paper):
    printed = pd.read_csv(PAPER / "preseason_releases.csv")
    found = paper.query(
        "FROM tagging.window_catches WHERE scope = 'in Lake' ORDER BY release_group"
    )
    assert found["days_to_season"].tolist() == printed["days_to_season"].tolist()
    assert found["recaptured"].tolist() == printed["catch_13day_lake"].tolist()

    weeks = pd.read_csv(PAPER / "inseason_weekly_catch.csv").query(
        "release_set in ['I+II', 'III', 'IV+V']"
    )
    found = rows(
        paper, "SELECT release_set[3:], week_start::VARCHAR, recaptured FROM tagging.weekly"
    )
    assert set(weeks.itertuples(index=False, name=None)) <= set(found)
    two_days = (
        "SELECT sum(recaptured) FROM tagging.two_day "
        "WHERE scope = 'in Lake' AND period_start = '1977-08-15'"
    )
    assert rows(paper, two_days) == [(633,)]


def test_standard_errors_match_r(estimates):
    # glm with a quasibinomial family and a log link; lm and confint.
    assert estimates.loc[("paulik_losses", "pre-season in Lake", "X"), "se"] == pytest.approx(
        0.00948848, rel=1e-5
    )
    beta = estimates.loc["paulik_losses", "pre-season in Lake", "beta"]
    assert beta["se"] / beta["estimate"] == pytest.approx(0.134903, rel=1e-5)
    october = estimates.loc["regression", "set S-IV+V", "Z"]
    assert [7 * october[column] for column in ("se", "lower_95", "upper_95")] == pytest.approx(
        [0.121854, 0.187951, 0.963538], rel=1e-5
    )


def test_a_ricker_error_is_binomial_times_the_scatter_among_groups(estimates):
    # Groups 1 and 9 in the lake, 23 days apart; chi-square 61.45 on 7 degrees of freedom.
    binomial = (1 / 59 - 1 / 971 + 1 / 266 - 1 / 1398) ** 0.5 / 23
    found = estimates.loc[("ricker", "group 1 vs group 9 in Lake", "X"), "se"]
    assert found == pytest.approx(binomial * (61.45 / 7) ** 0.5, rel=1e-4)


def test_the_checks_see_what_the_author_saw(paper, estimates):
    checks = paper.query("FROM tagging.checks WHERE NOT holds").set_index(
        ["experiment", "assumption"]
    )
    assert checks.loc[[("pre-season", "steady_outside_share")], "effect"].item() > 0
    assert checks.loc[[("set S-III", "straight_line")], "p_value"].item() == pytest.approx(
        0.011129, rel=1e-4
    )  # lm in R
    assert "set S-I+II" not in checks.index
    assert estimates.loc[("regression", "set S-III", "Z"), "caution"] == "Z is not constant"


def test_the_best_m_is_the_likelihoods_and_the_report_gives_it(paper, estimates):
    assert estimates.index[estimates["is_best_m"]].tolist() == [
        ("paulik_losses", "pre-season", "M")
    ]
    page = (paper.path.parent / "report" / "index.html").read_text(encoding="utf-8")
    assert "0.071 a day" in page and "36,639" in page
