"""The delta-lognormal index and the design-based mean, against R, the paper and the truth."""

import numpy as np
import pandas as pd
import pytest

import shrimpdb
from shrimpdb.errors import DataError
from tests.support import FIXTURES, rows

SIMULATED = FIXTURES / "survey" / "simulated"
AS_IN_R = {
    "survey.select": False,
    "survey.residual_variance": "pooled",
    "survey.per_year_variance": ["Penaeus aztecus"],
}


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    project = shrimpdb.open(tmp_path_factory.mktemp("survey") / "shrimp.duckdb", quiet=True)
    project.run(SIMULATED, report=False, set=AS_IN_R)
    return project


@pytest.fixture
def tables():
    return {path.stem: pd.read_csv(path) for path in SIMULATED.glob("*.csv")}


def test_indices_design_means_and_tests_match_r(simulated):
    expected = pd.read_csv(FIXTURES / "survey" / "simulated_in_r.csv")
    ours = simulated.query(
        """
        SELECT indices.*, statistic AS depth_zone_f,
            if(fits.residual_variance = 'pooled', aic_pooled - 2, aic_per_year - 8) AS reml_deviance
        FROM survey.indices JOIN survey.fits USING (species) JOIN survey.selection USING (species)
        WHERE part = 'lognormal' AND factor = 'depth_zone'
        ORDER BY species, year
        """
    )
    for column in ("index", "cv", "design_mean", "design_se", "reml_deviance", "depth_zone_f"):
        # nlme stops its search for the variances at about this precision.
        np.testing.assert_allclose(ours[column], expected[column], rtol=1e-4, err_msg=column)


def test_limits_follow_from_the_printed_cvs_of_all_six_tables(simulated):
    tables = (FIXTURES / "survey").as_posix() + "/seamap_table*.csv"
    [(n, lower, upper)] = rows(
        simulated,
        f"""
        SELECT count(*), max(abs(scaled_index / survey_limit_factor(cv) - scaled_lcl)),
            max(abs(scaled_index * survey_limit_factor(cv) - scaled_ucl))
        FROM read_csv('{tables}')
        """,
    )
    assert n == 138
    assert max(lower, upper) < 0.00005  # The inputs are rounded to five decimals.


def test_every_positive_tow_has_a_residual_and_each_year_sums_to_zero(simulated):
    years = simulated.query(
        """
        SELECT count(*) = any_value(n_positive) AS is_complete, sum(residual) AS total
        FROM survey.residuals JOIN survey.indices USING (species, year) GROUP BY species, year
        """
    )
    assert years["is_complete"].all()
    assert years["total"].tolist() == pytest.approx([0] * 8, abs=1e-9)


def test_covariance_equal_weights_and_stratum_areas(run_tables, tables, simulated):
    areas = {"05-10": 1, "10-20": 2, "20-30": 3, "30-60": 4, "never towed": 10}
    project = run_tables(
        **tables,
        survey_strata=[
            {"survey": "Simulated", "stratum": name, "area_km2": km2} for name, km2 in areas.items()
        ],
        settings=AS_IN_R
        | {
            "survey.species": ["228010705"],  # White shrimp.
            "survey.per_year_variance": [],
            "survey.covariance": True,
            "survey.positive_weights": "equal",
            "survey.strata": ["depth_zone"],
        },
    )
    ours = project.query("FROM survey.indices JOIN survey.year_effects USING (year) ORDER BY year")
    c, p = ours["positive_mean"], ours["probability"]
    c_se, p_se = ours["positive_mean_se"], ours["probability_se"]
    equation_4 = (c_se * p) ** 2 + (c * p_se) ** 2 + 2 * c * p * c.corr(p) * c_se * p_se
    np.testing.assert_allclose(ours["cv"], np.sqrt(equation_4) / (c * p))

    # White shrimp are mostly caught where they are dense, so equal weights lower every year.
    usual = simulated.query("FROM survey.indices WHERE species = 'white_shrimp' ORDER BY year")
    assert (ours["index"] < 0.8 * usual["index"]).all()

    white = tables["survey_catch"].query("species == 'white_shrimp'")
    tows = tables["survey_tows"].merge(white, how="left").fillna({"number": 0})
    means = (tows["number"] * 60 / tows["tow_minutes"]).groupby([tows.year, tows.depth_zone]).mean()
    np.testing.assert_allclose(ours["design_mean"], means.unstack() @ np.array([1, 2, 3, 4]) / 10)
    np.testing.assert_allclose(ours["design_coverage"], 0.5)


def test_coordinates_dates_and_measurements_are_no_factors_however_coarse(run_tables, tables):
    tows = tables["survey_tows"]
    coarse = np.arange(len(tows)) % 3
    tows = tows.assign(
        Lat=26 + coarse,
        DECSLON=-90 - coarse,
        sampled=[f"2016-06-0{i + 1}" for i in coarse],
        day=coarse + 1,
        month=coarse + 6,
        depth_fm=10 + coarse,
        temperature=20.5 + coarse,
        **{"Bottom's type": np.array(["mud", "sand", "shell"])[coarse]},
    )
    project = run_tables(survey_tows=tows, survey_catch=tables["survey_catch"])
    used = project.query("SELECT factor FROM survey.factors WHERE is_used ORDER BY factor")
    assert used["factor"].tolist()[1:] == ["depth_zone", "stat_zone", "time_of_day"]
    assert used["factor"][0].startswith("bottom")
    doubted = "SELECT n_rows FROM meta.warnings WHERE source LIKE '%.codes_passed_over'"
    assert rows(project, doubted) == [(2,)]  # Depth and temperature could be classes.


def test_a_misspelt_factor_stops_the_build_and_is_named(run_tables, tables):
    with pytest.raises(DataError, match=r"(?s)survey\.factors.*dept_zone"):
        run_tables(**tables, settings={"survey.factors": ["year", "dept_zone"]})


def test_demo_recovers_the_true_trends(demo):
    truth = pd.read_csv(demo.folder / "truth" / "survey_abundance.csv").fillna({"month": 0})
    ours = demo.project.query("SELECT * REPLACE (coalesce(month, 0) AS month) FROM survey.indices")
    both = ours.merge(truth)
    assert len(both) == len(truth)
    for _, series in both.groupby(["survey", "species", "season"]):
        # With CVs near 0.2 and a spread of years near 0.4, about 0.9 is expected.
        assert series["scaled_index"].corr(series["true_scaled"]) > 0.7
