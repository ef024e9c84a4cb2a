"""Inputs that cannot be fitted, wrong settings, and a stock unlike the reference case."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shrimpdb.errors import DataError, UsageError
from tests.assessment.cases import small_inputs, small_settings
from tests.support import rows

CATCH, INDICES, SIZES = small_inputs().values()


def test_without_biology_status_names_what_is_lacking(run_tables):
    project = run_tables(**small_inputs())
    [annual] = [each for each in project.status().results if each.table == "assessment.annual"]
    assert annual.state == "not built"
    for name in ("natural_mortality", "linf", "weight_a", "maturity_l50"):
        assert f"assessment.{name}" in annual.lacks
    with pytest.raises(DataError, match=r"lacks .*assessment\.weight_a"):
        project.export_ss3("unused")


@pytest.mark.parametrize(
    ("table", "changed", "reason"),
    [
        ("catch", CATCH[:1], "needs 24 months"),
        ("catch", CATCH.drop(index=14), "first in 2017-03"),
        ("catch", CATCH.assign(fleet=["a", "b"] * 30), "one fishery"),
        ("catch", CATCH.assign(fleet="commercial"), "use one name"),
        ("indices", INDICES.assign(index=0), "no index value"),
        ("sizes", SIZES[SIZES["fleet"] != "fishery"], "fishery has no size compositions"),
    ],
)
def test_too_little_data_gives_a_reason_and_no_error(run_tables, table, changed, reason):
    project = run_tables(small_settings(), **small_inputs() | {f"assessment_{table}": changed})
    [(converged, found)] = rows(project, "SELECT converged, reason FROM assessment.fit")
    assert not converged
    assert reason in found
    assert rows(project, "SELECT count(spawning_biomass_t) FROM assessment.annual") == [(0,)]


def test_bins_below_the_smallest_length_are_set_aside_and_the_rest_rescaled(run_tables):
    inputs = small_inputs() | {"assessment_catch": CATCH[:2]}
    project = run_tables(small_settings(length_min_mm=30), **inputs)
    assert rows(
        project, "SELECT fleet, records FROM assessment.attrition WHERE rule LIKE 'below%'"
    ) == [("inshore_survey", 2)]
    totals = "SELECT sum(proportion) FROM assessment.observed_sizes GROUP BY fleet, step"
    assert_allclose(rows(project, totals), 1)


def test_market_categories_that_do_not_share_edges_are_refused(run_tables):
    sizes = SIZES.replace({"size_min": {20: 21}})
    with pytest.raises(DataError, match="21-25 is 20 to 25"):
        run_tables(small_settings(), **small_inputs() | {"assessment_sizes": sizes})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fixed": {"stepness": 0.8}}, "Did you mean steepness"),
        ({"fixed": {"steepness": 84}}, "at most 1"),
        ({"start": {"ln_r0": 30}, "upper": {"ln_r0": 20}}, "starts at 30"),
    ],
)
def test_a_wrong_parameter_setting_is_named(run_tables, changes, message):
    with pytest.raises(UsageError, match=message):
        run_tables(small_settings(**changes), **small_inputs())


def test_a_fit_with_gaps_closures_and_fixed_deviations_can_be_rerun_from_its_values(run_tables):
    """The fit searches over recruits and F. Run forward, its parameters must give them back."""
    catch = CATCH[4:40].copy()  # From May 2016 to April 2019.
    catch.loc[[15, 27], "catch_t"] = 0
    inputs = {
        "assessment_catch": catch,
        "assessment_indices": INDICES.replace("offshore_survey", "O'Brien's trawl"),
        "assessment_sizes": SIZES[
            (SIZES["proportion"] > 0) & (SIZES["fleet"] != "offshore_survey")
        ],
    }
    shape = {"ages": 16, "offset_months": [], "q_walk_start_year": 2018, "length_max_mm": 240}
    some = "parameter,year,month,value\nrecruitment_deviation,2019,4,0\nq_walk_deviation,2018,6,1"
    settings = small_settings(**shape, estimate=["k"], fixed={"steepness": 0.8})
    fitted = run_tables(settings, assessment_parameters=some, **inputs)
    assert rows(fitted, "SELECT reason FROM assessment.fit") == [(None,)]
    parameters = fitted.query("FROM assessment.parameters")
    k = parameters.set_index("parameter").loc["k"]
    assert abs(k["value"] - 0.22) < 4 * k["se"]
    assert rows(fitted, "SELECT year FROM assessment.annual WHERE status NOT NULL") == [
        (2017,),
        (2018,),
    ]
    assert any("selectivity is assumed" in each["message"] for each in fitted.status().warnings)

    values = parameters[["parameter", "year", "month", "value"]]
    rerun = run_tables(small_settings(**shape), assessment_parameters=values, **inputs)
    columns = "SELECT recruits, spawning_biomass_t, f_apical FROM assessment.monthly"
    assert_allclose(rerun.query(columns), fitted.query(columns), rtol=1e-6)
    assert np.flatnonzero(fitted.query(columns)["f_apical"] == 0).tolist() == [11, 23]
