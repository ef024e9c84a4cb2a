"""Caillouet et al. (2011), Tables 3 and 4, through the product's SQL."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

import shrimpdb
from tests.support import FIXTURES, rows

PAPER = FIXTURES / "caillouet2011"
OUR_NAMES = {
    "limit_regression_intercept": "limit_intercept",
    "limit_regression_slope": "limit_slope",
    "sample_size_trips": "trips",
    "richards_adjusted_r2": "adjusted_r2",
    "n_tails": "shrimp",
    "yield_tails_lb": "yield_lb",
    "mean_count_per_lb": "mean_count",
    "mean_tail_weight_lb": "mean_weight_lb",
    "w50_lb": "w50_lb",
}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = shrimpdb.open(tmp_path_factory.mktemp("paper") / "shrimp.duckdb", quiet=True)
    project.run(PAPER / "inputs", report=False)
    return project


def test_w50_on_mean_weight_has_the_papers_slope(project):
    [(slope,)] = rows(project, "SELECT slope FROM landings.relations WHERE series = 'w50_lb'")
    assert slope == pytest.approx(1.459, abs=0.002)


def test_trends_have_the_papers_orders(project):
    printed = pd.read_csv(PAPER / "text_trend_orders.csv", index_col="variable")["polynomial_order"]
    ours = dict(rows(project, "SELECT series, polynomial_order FROM landings.trends"))
    # The tenth series, the number of lower limits, is not tabulated.
    assert {name: ours[OUR_NAMES[name]] for name in OUR_NAMES} == printed[list(OUR_NAMES)].to_dict()
    assert rows(project, "SELECT DISTINCT centre_year FROM landings.trends") == [(1996,)]


def test_relations_have_the_papers_orders(project):
    sql = "SELECT series || ' on ' || predictor, polynomial_order FROM landings.relations"
    printed = {"b on a": 2, "c on b": 1, "c on a": 2, "shrimp on yield_lb": 1}
    assert printed.items() <= dict(rows(project, sql)).items()


def test_polynomials_and_their_tests_match_statsmodels(project):
    series = project.query("FROM landings.series").groupby(["series", "predictor"])
    fits = project.query("FROM landings.polynomials WHERE polynomial_order > 0")
    assert len(fits) == 3 * series.ngroups
    for fit in fits.itertuples():
        points = series.get_group((fit.series, fit.predictor))
        scale, n_terms = points["x"].abs().max(), fit.polynomial_order + 1
        model = sm.OLS(points["y"], np.vander(points["x"] / scale, n_terms, increasing=True)).fit()
        terms = np.array([fit.intercept, fit.linear, fit.quadratic, fit.cubic])[:n_terms]
        assert terms * scale ** np.arange(n_terms) == pytest.approx(model.params.to_numpy())
        assert fit.p_overall == pytest.approx(model.f_pvalue, rel=1e-6, abs=0)
        assert fit.p_top_term == pytest.approx(model.pvalues.iloc[-1], rel=1e-6, abs=0)
        assert fit.adjusted_r2 == pytest.approx(model.rsquared_adj)


def test_the_distribution_follows_equations_4_to_6(project):
    a, b, c, pounds = 0.2837078, 55.32308, 0.761172, 65_389_618  # 1997, where c < 1.
    weight = np.linspace(0.005155, 0.111111, 1000)
    density = b * c * (1 - np.exp(a - b * weight)) ** (c - 1) * np.exp(a - b * weight)
    shrimp = pounds * density / density.sum() / weight
    ours = project.query("FROM landings.distribution WHERE biological_year = 1997 ORDER BY point")
    expected = {
        "shrimp": shrimp,
        "count_per_lb": 1 / weight,
        "share_of_shrimp": shrimp / shrimp.sum(),
        "cumulative_share_by_weight": shrimp.cumsum() / shrimp.sum(),
        "cumulative_share_by_count": shrimp[::-1].cumsum()[::-1] / shrimp.sum(),
    }
    for column, values in expected.items():
        assert ours[column].to_numpy() == pytest.approx(values), column
    sql = "SELECT shrimp, w50_lb FROM landings.tail_weights WHERE biological_year = 1997"
    [(number, w50)] = rows(project, sql)
    assert number == pytest.approx(shrimp.sum())
    assert (1 - np.exp(a - b * w50)) ** c == pytest.approx(0.5)


def test_loaded_curves_alone_make_a_report(project, tmp_path):
    project.report(out=tmp_path)
    assert "Numbers and sizes of shrimp landed" in (tmp_path / "index.html").read_text("utf-8")
