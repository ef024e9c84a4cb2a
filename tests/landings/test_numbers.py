"""From records to numbers: outliers, years, strata, conversions and awkward data."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

from shrimpdb.errors import DataError
from shrimpdb.simulate.landings import simulate_landings
from tests.support import rows

STANDARD = ["0-15", "16-20", "21-25", "26-30", "31-40", "41-50", "51-67"]
STANDARD_TRIPS = [5, 300, 400, 400, 500, 300, 200]
HEAVY_SHARES = (1 - np.exp(1.5 - 100 / np.array([9, 16, 21, 26, 31, 41, 51]))) ** 1.3
GRID = np.linspace(0.005155, 0.111111, 1000)


def year_of(species, categories, trips=1, pounds=100, month=6):
    columns = {"count_category": categories, "trips": trips, "pounds": pounds}
    return pd.DataFrame(columns).assign(species=species, year=2000, month=month)


@pytest.fixture(scope="module")
def small_cases(run_landings):
    cases = [
        year_of("example", ["9-12", "9-15", "9-20", "21-25"], [2, 3, 1, 4], [500, 1200, 40, 260]),
        year_of("wide", [*STANDARD, "9-100", ">67"], [*STANDARD_TRIPS, 4, 30]),
        year_of("large", [*STANDARD[:4]], STANDARD_TRIPS[:4]),
        year_of("heavy", STANDARD, pounds=-1e4 * np.diff(HEAVY_SHARES, append=0)),
        year_of("midpoints", ["20-30", "40-60", "pieces"], pounds=[100, 300, 400]),
        year_of("ungraded", ["pieces"]),
        year_of("nothing", STANDARD, pounds=0),
        year_of("no trips", STANDARD, trips=0),
        year_of("it's <b>odd", STANDARD, pounds=[1, 1, 1, 1, 1, 1, 1e9]),
        *(
            year_of("seasonal", STANDARD, month=month).assign(year=year)
            for year in range(2000, 2005)
            for month in (6, 7)
            if (year, month) != (2002, 7)
        ),
    ]
    return run_landings(pd.concat(cases))


def test_pounds_are_cumulated_by_lower_limit_as_in_the_papers_example(small_cases):
    sql = (
        "SELECT lower_limit, trips, pounds, cumulative_share FROM landings.cumulative "
        "WHERE species = 'example' ORDER BY weight_lb"
    )
    assert rows(small_cases, sql) == [(21, 4, 260, 0.13), (9, 6, 1740, 1)]


def test_a_wide_category_is_an_outlier_but_a_standard_or_open_one_is_not(small_cases):
    sql = "SELECT species, lower_limit, upper_limit FROM landings.limit_pairs WHERE is_outlier"
    assert rows(small_cases, sql) == [("wide", 9, 100)]
    # Among large shrimp, the standard 9-15 is far from the line. Only its width saves it.
    sql = (
        "SELECT residual_sds FROM landings.limit_pairs WHERE species = 'large' AND lower_limit = 9"
    )
    assert rows(small_cases, sql)[0][0] > 3
    sql = "SELECT yield_lb, kept_lb FROM landings.tail_weights WHERE species = 'wide'"
    assert rows(small_cases, sql) == [(900, 800)]


@pytest.mark.parametrize(("stage", "n_categories"), [("before", 8), ("after", 7)])
def test_the_regression_of_limits_is_that_of_one_row_per_trip(small_cases, stage, n_categories):
    limits = np.array([[9, 16, 21, 26, 31, 41, 51, 9], [15, 20, 25, 30, 40, 50, 67, 100]])
    trips = [*STANDARD_TRIPS, 4][:n_categories]
    lower, upper = np.repeat(limits[:, :n_categories], trips, axis=1)
    model = sm.OLS(upper, sm.add_constant(lower)).fit()
    [ours] = rows(
        small_cases,
        "SELECT intercept, slope, adjusted_r2, residual_sd FROM landings.limit_regressions "
        f"WHERE species = 'wide' AND stage = '{stage}'",
    )
    assert ours == pytest.approx([*model.params, model.rsquared_adj, model.scale**0.5])


def test_the_older_conversions_worked_on_paper(small_cases):
    sql = "SELECT method, shrimp FROM landings.conversions WHERE species = 'midpoints'"
    # Half of the yield is graded. The midpoints in weight are counts of 24 and 48.
    assert dict(rows(small_cases, sql)) == {
        "count_midpoint": pytest.approx(2 * (100 * 25 + 300 * 50)),
        "weight_midpoint": pytest.approx(2 * (100 * 24 + 300 * 48)),
        "richards": None,
    }


def test_too_little_data_gives_a_reason_and_no_number(small_cases):
    sql = "SELECT species FROM landings.tail_weights WHERE shrimp IS NULL AND note LIKE '%curve%'"
    lacking = {species for (species,) in rows(small_cases, sql)}
    assert lacking >= {"example", "midpoints", "ungraded", "nothing", "no trips"}
    assert "wide" not in lacking


def test_awkward_species_still_make_a_report(small_cases, tmp_path):
    small_cases.report(out=tmp_path)
    page = (tmp_path / "index.html").read_text(encoding="utf-8")
    assert "a curve needs pounds and trips at 4 or more lower count limits" in page
    assert "<b>odd" not in page


def test_a_closed_season_is_not_a_missing_month(small_cases):
    sql = "SELECT biological_year, missing_months FROM landings.years WHERE species = 'seasonal'"
    assert dict(rows(small_cases, sql)) == {
        2000: None,
        2001: None,
        2002: "7",
        2003: None,
        2004: None,
    }
    sql = "SELECT note FROM landings.tail_weights WHERE species = 'seasonal' AND is_complete"
    assert all("records in 2 of 12 months" in note for (note,) in rows(small_cases, sql))
    # The four complete years are alike.
    sql = (
        "SELECT DISTINCT n_years, polynomial_order FROM landings.trends WHERE species = 'seasonal'"
    )
    assert rows(small_cases, sql) == [(4, 0)]


def test_a_curve_that_starts_above_the_grid_gives_no_shrimp_there_and_says_so(small_cases):
    [(lightest, n_undefined, note, first_with_shrimp)] = rows(
        small_cases,
        "SELECT a / b, n_undefined_points, note, (SELECT min(point) FROM landings.distribution "
        "WHERE species = 'heavy' AND shrimp > 0) "
        "FROM landings.tail_weights WHERE species = 'heavy'",
    )
    assert lightest == pytest.approx(0.015, rel=0.01)
    assert n_undefined == first_with_shrimp == np.searchsorted(GRID, lightest) > 0
    assert "undefined at the small end" in note


@pytest.fixture(scope="module")
def records():
    """Brown shrimp in one grading scheme, and the same records as white shrimp with no vessels."""
    brown = simulate_landings(range(2000, 2003), 2000, 45, seed=1, scheme_shares=[1, 0, 0, 0])
    return pd.concat([brown, brown.assign(species="white_shrimp", vessel_id=None)])


@pytest.fixture(scope="module")
def simulated(run_landings, records):
    return run_landings(
        records,
        by="area",
        species__white_shrimp__first_month=5,
        species__white_shrimp__zones="10-14, 15-21",
        size_ranges__recruits=">67",
        size_ranges__middling="21-67",
        size_ranges__parents="<21",
        size_ranges__heavy__min_lb=1 / 21,
    )


def test_the_number_of_shrimp_is_near_the_truth(simulated, records):
    brown = records[records["species"] == "brown_shrimp"]
    truth = brown.groupby(brown["year"] - (brown["month"] < 5))[["pounds", "shrimp"]].sum()
    for _, ours in simulated.query("FROM landings.tail_weights").groupby("species"):
        assert list(ours["biological_year"]) == [2000, 2001, 2002]
        assert ours["is_complete"].all()
        assert ours["yield_lb"].to_numpy() == pytest.approx(truth["pounds"].to_numpy())
        # With no overlap between categories the method runs about 2% low.
        assert ours["shrimp"].to_numpy() == pytest.approx(truth["shrimp"].to_numpy(), rel=0.04)


def test_intervals_hold_the_estimate_and_widen_when_trips_stay_whole(simulated):
    ours = simulated.query("FROM landings.tail_weights")
    assert ours["shrimp"].between(ours["shrimp_lower_95"], ours["shrimp_upper_95"]).all()
    assert ours["w50_lb"].between(ours["w50_lower_95"], ours["w50_upper_95"]).all()
    assert set(zip(ours["species"], ours["resampled_by"], strict=True)) == {
        ("brown_shrimp", "vessel"),
        ("white_shrimp", "record"),
    }
    se = ours.groupby("species")["shrimp_se"].mean()
    assert se["brown_shrimp"] > 1.2 * se["white_shrimp"]


def test_an_areas_fit_is_the_fit_of_its_records_alone(simulated, run_landings, records):
    alone = run_landings(records, zones="15-18", first_month=5, replicates=0)
    sql = "SELECT yield_lb, shrimp, w50_lb FROM landings.{} ORDER BY species, biological_year"
    by_area = rows(simulated, sql.format("stratum_tail_weights WHERE area = 4"))
    assert np.array(by_area) == pytest.approx(np.array(rows(alone, sql.format("tail_weights"))))
    sql = "SELECT count(*), count(shrimp_se) FROM landings.stratum_tail_weights"
    assert rows(simulated, sql) == [(18, 18)]


def test_size_ranges_that_meet_add_up_to_the_year(simulated):
    key = ["species", "biological_year"]
    ranges = simulated.query("FROM landings.size_ranges").pivot_table("shrimp", key, "size_range")
    total = simulated.query("FROM landings.tail_weights").set_index(key)["shrimp"]
    parts = ranges[["recruits", "middling", "parents"]]
    assert (parts > 0).all(axis=None)
    assert parts.sum(axis="columns").to_dict() == pytest.approx(total.to_dict())
    assert ranges["heavy"].to_dict() == pytest.approx(ranges["parents"].to_dict())


def test_months_add_up_to_the_years_yield(run_landings, records):
    project = run_landings(records[records["year"] == 2001], by="month", replicates=0)
    sql = "SELECT species, month, yield_lb FROM landings.stratum_tail_weights"
    ours = {(species, month): pounds for species, month, pounds in rows(project, sql)}
    landed = records[records["year"] == 2001].groupby(["species", "month"])["pounds"].sum()
    assert ours == pytest.approx(landed.to_dict())
    sql = "SELECT biological_year, missing_months FROM landings.years WHERE NOT is_complete"
    assert sorted(rows(project, sql)) == [(2000, "5, 6, 7, 8, 9, 10, 11, 12"), (2001, "1, 2, 3, 4")]


@pytest.mark.parametrize(
    "setting",
    [
        {"zones": "10 to 21"},
        {"zones": "21-10"},
        {"min_count": 300},
        {"species__brown_shrimp__first_month": 13},
        {"species__brown_shrimp__frist_month": 5},
        {"species__brown_shrimp": 5},
        {"size_ranges__recruits": "small"},
        {"size_ranges__recruits__min_kg": 1},
    ],
    ids=str,
)
def test_a_bad_setting_stops_the_build(run_landings, setting):
    with pytest.raises(DataError, match="not valid"):
        run_landings(year_of("brown_shrimp", STANDARD), **setting)


def test_the_demos_tickets_give_about_the_number_landed(demo):
    true = pd.read_csv(demo.folder / "truth" / "shrimp_numbers.csv")
    true = true[
        true["is_reported"] & ((true["species"] != "brown_shrimp") | (true["stat_zone"] > 9))
    ]
    sql = "SELECT method, sum(shrimp) FROM landings.conversions GROUP BY method"
    ours = {method: number / true["shrimp"].sum() for method, number in rows(demo.project, sql)}
    # Overlapping categories put the curve up to 6% low, and the midpoints within 2%.
    assert 0.92 < ours["richards"] < 1
    assert ours["count_midpoint"] == pytest.approx(1, abs=0.03)
