"""The paper's inputs against the paper's tables."""

import pandas as pd
import pytest

import shrimpdb
from tests.support import FIXTURES, rows

PAPER = FIXTURES / "xu1996"
PRINTED_COLUMNS = {
    "linf": ("linf_mm", "linf_se_mm"),
    "k": ("k_per_yr", "k_se_per_yr"),
    "t0": ("t0_yr", "t0_se_yr"),
    "ts": ("ts_yr", "ts_se_yr"),
    "c": ("c", "c_se"),
}


def printed(name):
    return pd.read_csv(next(PAPER.glob(f"{name}*.csv")))


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("xu1996")
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(PAPER / "inputs", out=folder / "report")
    return project


def beside_the_paper(project, sex):
    found = project.query(
        "SELECT *, strftime(sample_date, '%Y-%m') AS sample_month FROM growth.central_locations"
    )
    expected = printed("derived_central_ranges").query("sex == @sex")
    both = found.merge(expected, on=["cohort", "sample_month"], suffixes=("", "_paper"))
    assert len(both) == len(found) == len(expected)
    return both.assign(miss=(both["length_mm"] - both["printed_mean_mm"]).abs())


def test_table_3_males_come_from_table_1_with_no_override(paper):
    both = beside_the_paper(paper, "male").set_index(["cohort", "sample_month"])
    assert both.loc[1988, "miss"].max() <= 0.13
    assert both.loc[1988].loc[["1989-06", "1989-07"], "miss"].max() < 0.0601
    assert both.loc[1989].drop("1989-06")["miss"].max() <= 0.03
    # Table 3 prints 23.57, which is Table 1's mean with a wrong digit.
    assert both.loc[(1989, "1989-06"), "length_mm"] == pytest.approx(24.57, abs=0.005)


def test_ranges_stop_at_a_break_only_where_shrimp_are_few(paper):
    both = beside_the_paper(paper, "male")
    moved = both[both["range_min_mm"] != both["range_min_mm_paper"]]
    assert moved[["sample_month", "range_min_mm"]].values.tolist() == [
        ["1989-06", 32],
        ["1989-07", 32],
    ]
    assert (both["range_max_mm"] == both["range_max_mm_paper"]).all()


def test_twin_peaks_and_ties_give_the_females_of_table_3(run_tables):
    table = printed("table2").rename(columns={"carapace_length_mm": "length_mm"})
    project = run_tables(
        length_frequency=table.assign(sample_date=table["sample_month"] + "-15"),
        settings={"growth.replicates": 0, "growth.alternatives": []},
    )
    both = beside_the_paper(project, "female")
    assert both["miss"].max() <= 0.02
    assert both["rule"].tolist() == ["moving average"] * 3 + ["one class"] * 3
    for column in ("mode_min_mm", "mode_max_mm", "range_min_mm", "range_max_mm"):
        assert both[column].tolist() == both[f"{column}_paper"].tolist()


def test_ages_are_those_of_table_3(paper):
    both = beside_the_paper(paper, "male").merge(
        printed("table3"), on=["cohort", "sex", "sample_month"]
    )
    assert (both["age_years"] - both["age_yr"]).abs().max() < 0.005


def test_table_4_comes_from_table_3(paper):
    table = printed("table4")
    table["ts_yr"] = -table["ts_yr"].abs()  # The sign is missing for the males of 1987.
    table.index = table["cohort"].astype(str) + "_" + table["sex"]
    found = paper.query("FROM growth.fits WHERE method = 'seasonal'").set_index("series")
    found = found.loc[table.index]
    for name, (value, se) in PRINTED_COLUMNS.items():
        assert ((found[name] - table[value]).abs() / table[se]).max() <= 0.25, name
        # The standard errors agree within 12%, to the nearest percent.
        assert round(100 * (found[f"{name}_se"] / table[se] - 1).abs().max()) <= 12, name


def test_a_loaded_series_has_one_seasonal_and_one_plain_row(paper):
    assert rows(
        paper,
        "SELECT method, cohort, c > 0, ts < 0 "
        "FROM growth.fits WHERE series = '1987_male' ORDER BY 1",
    ) == [("plain", None, False, None), ("seasonal", None, True, True)]


def test_all_32_decisions_of_tables_5_and_6(paper):
    found = paper.query("FROM growth.comparisons WHERE contrast IN ('sexes', 'cohorts')")
    found = found.set_index(["series_a", "series_b"])
    pairs = [(f"{r.cohort}_female", f"{r.cohort}_male", r) for r in printed("table5").itertuples()]
    pairs += [
        (f"{r.cohort_a}_{r.sex}", f"{r.cohort_b}_{r.sex}", r)
        for r in printed("table6").itertuples()
    ]
    assert len(pairs) == 2 * len(found) == 32
    for first, second, row in pairs:
        test = found.loc[first, second]
        assert test[row.hypothesis] == row.p_printed.startswith(">"), (
            first,
            second,
            row.hypothesis,
        )
        if row.hypothesis == "equal_growth":
            assert test["test"] == getattr(row, "test", "tv2")
        statistic = test["statistic" if row.hypothesis == "equal_growth" else "box_statistic"]
        assert statistic == pytest.approx(row.statistic, rel=0.26 if hasattr(row, "sex") else 0.08)


def test_bootstrap_means_are_the_papers(paper):
    expected = printed("text_bootstrap").iloc[0]
    errors = printed("table4").query("cohort == 1988 and sex == 'male'").iloc[0]
    found = paper.query("FROM growth.bootstrap").set_index("parameter")
    assert (found["n_replicates"] >= 95).all()
    for name, (value, se) in PRINTED_COLUMNS.items():
        assert found.loc[name, "mean"] == pytest.approx(expected[value], abs=errors[se]), name


def test_the_five_widths_give_similar_curves(paper):
    found = paper.query("FROM growth.width_scenarios ORDER BY position").set_index("width")
    assert found.index.tolist() == ["none", "1-2", "2-3", "3-4", "widest"]
    assert found["linf"].nunique() == 5
    assert (found["linf"] - 35.88).abs().max() < 2 * 0.76  # Table 4, and its standard error.
    [(linf,)] = rows(
        paper, "SELECT linf FROM growth.fits WHERE method = 'clm_seasonal' AND cohort = 1988"
    )
    assert found.loc["2-3", "linf"] == pytest.approx(linf)


def test_bhattacharya_is_within_a_standard_error_of_table_7_and_does_not_differ(paper):
    expected = printed("table7").query("cohort == 1988 and sex == 'male'").iloc[0]
    found = paper.query("FROM growth.fits WHERE method = 'bhattacharya_seasonal' AND cohort = 1988")
    for name, (value, se) in PRINTED_COLUMNS.items():
        assert found[name].item() == pytest.approx(expected[value], abs=expected[se]), name
    assert rows(
        paper, "SELECT p_value > 0.1 FROM growth.comparisons WHERE contrast = 'methods'"
    ) == [(True,)]


def test_elefan_is_near_table_8(paper):
    # Table 8 has no errors, so those of Table 4 are used, twice over.
    [(linf, k, c, winter)] = rows(
        paper, "SELECT linf, k, c, winter_point FROM growth.fits WHERE method = 'elefan'"
    )
    assert linf == pytest.approx(37.13, abs=2 * 0.76)
    assert k == pytest.approx(1.6, abs=2 * 0.27)
    assert c == pytest.approx(0.8, abs=2 * 0.16)
    assert winter == pytest.approx(0.1, abs=0.1)  # Its grid step.


def test_a_cohort_too_short_to_fit_has_nulls_and_a_reason(paper):
    found = rows(
        paper, "SELECT linf, reason FROM growth.fits WHERE cohort = 1989 AND source = 'clm'"
    )
    assert [linf for linf, _ in found] == [None, None]
    assert all("there are 4" in reason for _, reason in found)


def test_the_report_draws_the_ranges_and_the_surface(paper):
    page = (paper.path.parent / "report" / "index.html").read_text(encoding="utf-8")
    for text in ("central range", "Bhattacharya", "The highest score", "Hotelling F", "5,299"):
        assert text in page
