"""Against Stock Synthesis 3.30.24.2. The tolerances are those of the fixture's README."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import shrimpdb
from tests.assessment.cases import REFERENCE, expected, reference_inputs, reference_settings
from tests.support import rows

SERIES = ["recruits", "spawning_biomass_t", "f_apical", "f_weighted"]


def likelihood(project):
    parts = dict(rows(project, "FROM assessment.likelihood"))
    return parts | {"total": sum(parts.values())}


def ss3_likelihood(run):
    return dict(expected(run, "likelihood").to_numpy())


@pytest.mark.parametrize("run", ["fixed", "estimated"])
def test_at_its_parameters_the_model_gives_what_ss3_gives(run_tables, run, tmp_path):
    parameters = expected(run, "parameters")[["parameter", "year", "month", "value"]]
    project = run_tables(
        reference_settings(), assessment_parameters=parameters, **reference_inputs()
    )
    columns = [*SERIES, "expected_catch_t"]
    monthly = project.query("FROM assessment.monthly ORDER BY year, month")
    assert_allclose(monthly[columns], expected(run, "monthly")[columns], rtol=1e-4)
    assert likelihood(project) == pytest.approx(ss3_likelihood(run), abs=0.01)
    assert monthly["recruits_se"].isna().all()
    if run == "fixed":
        # Under a negative phase SS3 drops the bias adjustment, and runs another stock.
        project.export_ss3(tmp_path / "ss3")
        assert "\n11 # their phase" in (tmp_path / "ss3" / "control.ss").read_text("utf-8")
        ours, theirs = project.query("FROM assessment.expected_indices"), expected(run, "indices")
        both = ours.merge(theirs, on=["fleet", "year", "month"])
        assert len(both) == 720
        for column in ("available", "q", "expected"):
            assert_allclose(both[f"{column}_x"], both[f"{column}_y"], rtol=1e-4)
        curves = project.query("FROM assessment.selectivity ORDER BY fleet, curve DESC, length_mm")
        assert_allclose(
            curves["selectivity"], expected(run, "selectivity")["selectivity"], rtol=1e-4
        )


@pytest.fixture(scope="module")
def fitted(tmp_path_factory):
    project = shrimpdb.open(tmp_path_factory.mktemp("ss3") / "shrimp.duckdb", quiet=True)
    project.run(REFERENCE, report=False)
    return project


def test_the_fit_from_neutral_values_ends_at_ss3s_minimum(fitted):
    [(converged, n_parameters, gradient, on_bound)] = rows(
        fitted, "SELECT converged, n_parameters, max_gradient, on_bound FROM assessment.fit"
    )
    assert (converged, n_parameters, on_bound) == (True, 459, None)
    assert gradient < 1e-4
    assert likelihood(fitted) == pytest.approx(ss3_likelihood("estimated"), abs=0.01)
    assert rows(fitted, "FROM meta.warnings") == []


@pytest.mark.parametrize("table", ["monthly", "annual"])
def test_estimates_and_standard_errors_match_ss3(fitted, table):
    ours, theirs = (
        fitted.query(f"FROM assessment.{table} ORDER BY ALL"),
        expected("estimated", table),
    )
    values = SERIES + ["f_weighted_max"] * (table == "annual")
    assert_allclose(ours[values], theirs[values], rtol=0.005)
    errors = [f"{name}_se" for name in SERIES[:3]]
    assert_allclose(ours[errors], theirs[errors], rtol=0.15)


def test_parameters_and_their_standard_errors_match_ss3(fitted):
    theirs = expected("estimated", "parameters").dropna(subset="se")
    theirs["parameter"] = theirs["parameter"].str.replace("_may_july", "_offset")
    ours = fitted.query("FROM assessment.parameters").astype({"year": float, "month": float})
    both = ours.merge(theirs, on=["parameter", "year", "month"])
    assert len(both) == 459
    assert np.max(np.abs(both["value_x"] - both["value_y"]) / both["se_y"]) < 0.01
    assert_allclose(both["se_x"], both["se_y"], rtol=0.15)


def numbers_in(path):
    words = [
        word
        for text in path.read_text(encoding="utf-8").splitlines()
        for word in text.partition("#")[0].split()
    ]
    return np.array([float(word) for word in words if not word[0].isalpha()])


def test_the_export_holds_the_files_that_ss3_was_run_on(fitted, shared_data, tmp_path):
    fitted.export_ss3(tmp_path)
    original = shared_data / "ss3_white_shrimp" / "ss3"
    ours, theirs = numbers_in(tmp_path / "data.ss"), numbers_in(original / "data.ss")
    # The two differ only in the filler after the index list and in the open first count edge.
    assert np.sum(~np.isclose(ours, theirs, rtol=1e-6)) == 5
    for name in ("control.ss", "starter.ss", "forecast.ss"):
        assert numbers_in(tmp_path / name).size == numbers_in(original / name).size


def test_the_exported_parameters_are_ss3s_estimates_in_its_order(fitted, tmp_path):
    fitted.export_ss3(tmp_path)
    theirs = expected("estimated", "parameters").groupby("parameter")["value"].agg(list)
    lines = (tmp_path / "ss3.par").read_text(encoding="utf-8").splitlines()[1:]
    ours = {name.strip("#: "): text for name, text in zip(lines[::2], lines[1::2], strict=True)}
    for name, values in theirs.items():
        written = ours[name.replace("_may_july", "_offset")].split()
        assert_allclose(np.array(written, dtype=float), values, atol=0.001)
    order = ["linf", "ln_r0", "cycle_01", "recruitment_deviation", "initial_f", "ln_q_fishery"]
    order += ["q_walk_sd", "fishery_peak", "fishery_peak_offset", "q_walk_deviation"]
    assert [name for name in ours if name in order] == order


def test_the_export_overwrites_only_its_own_files(fitted, tmp_path):
    fitted.export_ss3(tmp_path)
    fitted.export_ss3(tmp_path)
    (tmp_path / "control.ss").write_text("the lab's own", encoding="utf-8")
    with pytest.raises(shrimpdb.errors.UsageError, match="not written by shrimpdb"):
        fitted.export_ss3(tmp_path)
    assert (tmp_path / "control.ss").read_text(encoding="utf-8") == "the lab's own"
