"""A small simulated stock: its truth, its status, and the checks that run on request."""

import shutil

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import shrimpdb
from shrimpdb.simulate.stock import write_stock
from tests.assessment.cases import SMALL_STOCK
from tests.support import rows

FEW_RUNS = {
    "diagnostics.retrospective_years": 4,
    "diagnostics.jitter_runs": 2,
    "diagnostics.profile_offsets": [-0.03, 0, 0.03],
    "diagnostics.mortality_factors": [1.2],
    "diagnostics.steepness_values": [SMALL_STOCK.steepness],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stock")
    (folder / "shrimpdb.toml").write_text(write_stock(folder, SMALL_STOCK, 1), encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def checked(folder):
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, report=False)
    assert rows(project, "FROM meta.nodes WHERE name = 'assessment.jitter'") == []
    project.assess("all", f=0.2, set=FEW_RUNS)
    return project


@pytest.fixture
def copy(checked, tmp_path):
    """A database that a test may change."""
    return shrimpdb.open(shutil.copy(checked.path, tmp_path), quiet=True)


def test_the_truth_lies_within_the_intervals(checked, folder):
    ours, truth = checked.query("FROM assessment.monthly"), pd.read_csv(folder / "truth/stock.csv")
    for name in ("recruits", "spawning_biomass_t", "f_apical", "f_weighted"):
        z = np.log(ours[name] / truth[name]) / (ours[f"{name}_se"] / ours[name])
        assert np.mean(np.abs(z) < 3) > 0.95, name


def test_each_cohort_falls_by_its_mortality_and_the_catch_is_taken(checked):
    [(worst,)] = rows(
        checked,
        """SELECT max(abs(ln(now.numbers / next.numbers) - now.f - 0.27))
        FROM assessment.at_age now JOIN assessment.at_age next ON next.age = now.age + 1
        AND next.year * 12 + next.month = now.year * 12 + now.month + 1 WHERE next.age < 23""",
    )
    assert worst < 1e-10
    monthly = checked.query("FROM assessment.monthly")
    assert_allclose(monthly["expected_catch_t"], monthly["catch_t"], rtol=1e-4)


def test_a_retrospective_run_is_the_fit_to_the_shorter_series(checked, folder, project):
    project.run(folder, report=False, set={"assessment.last_year": 2018})
    short = project.query("FROM assessment.annual")["spawning_biomass_t"]
    peeled = checked.query(
        "FROM assessment.retrospective WHERE run = 2 AND quantity = 'spawning_biomass_t'"
    )
    assert_allclose(peeled["value"], short, rtol=1e-5)


def test_mohns_rho_leaves_out_a_run_that_is_too_short(checked):
    base = checked.query("FROM assessment.annual").set_index("year")["spawning_biomass_t"]
    runs = checked.query("FROM assessment.retrospective_monthly WHERE year = 2020 - run")
    last_years = runs.groupby("year")["spawning_biomass_t"].mean()
    rho = rows(checked, "SELECT rho, n_runs FROM assessment.mohns_rho WHERE quantity LIKE 'spawn%'")
    assert rho == [(pytest.approx((last_years / base - 1).mean()), 3)]
    assert rows(checked, "SELECT run FROM assessment.retrospective_fits WHERE NOT converged") == [
        (4,)
    ]


def test_restarts_return_to_the_same_stock(checked):
    assert (
        rows(checked, "SELECT outcome, biomass_difference < 1e-4 FROM assessment.jitter")
        == [("same", True)] * 2
    )


def test_the_profile_bends_as_the_standard_error_says(checked):
    below, centre, above = checked.query("FROM assessment.profile WHERE component = 'total'")[
        "change"
    ]
    [(se,)] = rows(checked, "SELECT se FROM assessment.parameters WHERE parameter = 'ln_r0'")
    assert centre == 0
    assert 0.03 / np.sqrt(below + above) == pytest.approx(se, rel=0.02)


def test_sensitivity_changes_only_what_it_names(checked):
    changes = checked.query("FROM assessment.sensitivity").groupby("parameter")["biomass_change"]
    assert changes.get_group("steepness").abs().max() < 1e-5  # Set to the base fit's own value.
    assert changes.get_group("natural_mortality").abs().max() > 0.01


def test_with_no_fishing_the_projection_reaches_the_unfished_biomass_per_recruit(copy):
    copy.assess(f=0, set={"diagnostics.projection_years": 8})
    last = copy.query("FROM assessment.projection").iloc[-1]
    [(unfished, r0)] = rows(
        copy, "SELECT unfished_spawning_biomass_t, unfished_recruits FROM assessment.fit"
    )
    assert (last["year"], last["catch_t"]) == (2028, 0)
    assert last["spawning_biomass_t"] / last["recruits"] * 12 == pytest.approx(unfished / r0, 1e-4)
    assert last["spawning_biomass_lower_95"] < unfished < last["spawning_biomass_upper_95"]


def test_fishing_at_the_default_threshold_leaves_30_percent_per_recruit(copy):
    [(f, highest, unfished)] = rows(
        copy,
        "SELECT mfmt, (SELECT max(f_weighted) FROM assessment.spr_months), "
        "unfished_spawning_biomass_t "
        "FROM assessment.reference_points",
    )
    copy.assess(f=f, set={"diagnostics.projection_years": 10})
    last = copy.query("FROM assessment.projection").iloc[-1]
    [(r0,)] = rows(copy, "SELECT unfished_recruits FROM assessment.fit")
    # Spawners swing with the seasons, which shifts the cycle of recruits a little.
    per_recruit = last["spawning_biomass_t"] / (last["recruits"] / 12)
    assert per_recruit / (unfished / r0) == pytest.approx(0.3, rel=0.03)
    assert last["f_weighted_max"] == pytest.approx(highest, rel=0.03)


def test_the_users_thresholds_set_the_status_with_no_new_fit(copy):
    annual = copy.query("FROM assessment.annual")
    msst, mfmt = annual["spawning_biomass_t"].mean(), annual["f_apical"].mean()
    thresholds = {"msst_t": msst, "mfmt": mfmt, "f_measure": "f_apical"}
    result = copy.build(set={f"reference_points.{key}": v for key, v in thresholds.items()})
    assert "assessment.fit" not in result.built
    after = copy.query("FROM assessment.annual")
    assert after["overfished"].tolist() == (annual["spawning_biomass_t"] < msst).tolist()
    assert after["overfishing"].tolist() == (annual["f_apical"] > mfmt).tolist()
    for row in after.itertuples():
        assert row.status.startswith("not") != row.overfished
        assert row.status.endswith("no overfishing") != row.overfishing


def test_a_fit_that_has_not_converged_gives_no_result_anywhere(copy, tmp_path):
    with pytest.raises(shrimpdb.errors.DataError, match="did not converge"):
        copy.assess(set={"assessment.max_steps": 4})
    assert rows(copy, "SELECT converged, max_gradient > 1e-4 FROM assessment.fit") == [
        (False, True)
    ]
    assert rows(copy, "SELECT count(*), count(recruits) FROM assessment.monthly") == [(60, 0)]
    assert rows(copy, "SELECT count(status) FROM assessment.annual") == [(0,)]
    for table in ("parameters", "at_age", "projection", "mohns_rho", "jitter", "profile"):
        assert rows(copy, f"FROM assessment.{table}") == []
    page = copy.report(out=tmp_path / "report").read_text(encoding="utf-8")
    assert "The assessment has no results" in page
    assert "overfished" not in page


def test_the_report_gives_the_status_and_every_check(checked, tmp_path):
    page = checked.report(out=tmp_path).read_text(encoding="utf-8")
    [(status,)] = rows(checked, "SELECT status FROM assessment.annual WHERE year = 2020")
    assert f"The status is: {status}" in page
    for heading in ("Retrospective", "Restarts", "Likelihood profile", "Sensitivity", "Projection"):
        assert f"{heading}</h4>" in page


def test_the_command_prints_the_check(copy, cli):
    result = cli("assess", "retrospective", "--db", copy.path)
    assert result.returncode == 0, result.stderr
    assert "assessment.mohns_rho" in result.stdout
    assert cli("assess", "retro", "--db", copy.path).returncode == 2
