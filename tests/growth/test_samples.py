"""Compiling samples, following cohorts and overriding ranges."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import shrimpdb
from shrimpdb.errors import DataError
from shrimpdb.simulate.growth import DEMO, simulate_series
from tests.support import FIXTURES, rows, write_table

QUICK = {"growth.replicates": 0, "growth.alternatives": []}
MALES = pd.read_csv(FIXTURES / "xu1996" / "inputs" / "length_frequency.csv")
STATIONS = """
    sample_date,area,station,sex,length_mm,count
    2020-05-10,Bay,1,F,20,10
    2020-05-10,Bay,2,F,20,20
    2020-05-10,Bay,3,M,18,6
    2020-05-20,South,4,F,21,10
"""
RANGES = "series,cohort,sample_date,range_min_mm,range_max_mm\n"


def warnings_of(project):
    return " ".join(message for (message,) in rows(project, "SELECT message FROM meta.warnings"))


def test_areas_are_weighted_by_their_mean_catch_per_station(run_tables):
    weights = {"growth.area_weights": {"bay": 3, "south": 5}}
    project = run_tables(length_frequency=STATIONS, settings=QUICK | weights)
    # Bay: 30 females over 3 stations, times 3. South: 10 over 1, times 5. Then 80 is scaled to 40.
    assert rows(
        project,
        "SELECT day(sample_date), length_mm, count FROM growth.frequencies "
        "WHERE series = 'female' AND count > 0 ORDER BY 2",
    ) == [(16, 20, 15), (16, 21, 25)]


def test_an_area_with_no_weight_stops_the_build(run_tables):
    with pytest.raises(DataError, match=r"(?s)area_weights.*South"):
        run_tables(length_frequency=STATIONS, settings={"growth.area_weights": {"bay": 3}})


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """Many series in one run. Those named after a change are the paper's males with that change."""
    random = np.random.default_rng(6)
    dates = pd.to_datetime(MALES["sample_date"])
    total_length = replace(DEMO["male"], linf=190.0, length_cv=0.07)
    series = {
        "plain": MALES,
        "shuffled, no zeros": MALES.query("count > 0").sample(frac=1, random_state=1),
        "times five": MALES.assign(length_mm=5 * MALES["length_mm"] + 2.5),
        "autumn": MALES.assign(sample_date=dates + pd.DateOffset(months=5)),
        "from January": MALES[dates > "1989"],
        "loaded too": MALES,
        "total length": simulate_series(total_length, 18, 1500, random),
        "second recruitment": simulate_series(
            replace(DEMO["female"], second_recruitment=0.4), 30, 1000, random
        ),
        "both": pd.concat([MALES.head(52), MALES.head(52).assign(sex="F")]),
        "one row": MALES.iloc[[3]],
        "o'brien <b>$x$": MALES.head(26).assign(count=0),
    }
    folder = tmp_path_factory.mktemp("awkward")
    table = pd.concat(part.assign(series=name) for name, part in series.items())
    table["sample_date"] = pd.to_datetime(table["sample_date"])
    write_table(folder / "data", "length_frequency", table)
    points = pd.read_csv(FIXTURES / "xu1996" / "inputs" / "length_at_age.csv").query(
        "series == '1989_male'"
    )
    loaded = points.assign(series="loaded too").replace({23.57: 24.57})
    write_table(folder / "data", "length_at_age", loaded)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    settings = {"growth.replicates": 3, "growth.alternatives": ["bhattacharya"]}
    project.run(folder / "data", out=folder / "report", set=settings)
    return project


def locations(project, series):
    found = project.query("FROM growth.central_locations ORDER BY cohort, sample_date")
    return found[found["series"] == series]


def test_row_order_empty_classes_units_and_season_do_not_change_the_tracking(awkward):
    plain = locations(awkward, "plain")
    for series, scale, shift in [
        ("shuffled, no zeros", 1, 0),
        ("times five", 5, 2.5),
        ("autumn", 1, 0),
    ]:
        found = locations(awkward, series)
        assert found["cohort"].tolist() == plain["cohort"].tolist(), series
        assert found["length_mm"].tolist() == pytest.approx(
            scale * plain["length_mm"].values + shift
        )


def test_adults_present_when_sampling_begins_belong_to_the_year_before(awkward):
    found = locations(awkward, "from January").groupby("cohort")["length_mm"]
    assert found.size().to_dict() == {1988: 8, 1989: 4}
    assert found.min()[1988] > 31


@pytest.mark.parametrize(
    ("series", "population", "cohorts"),
    [
        ("total length", replace(DEMO["male"], linf=190.0), [2018, 2019]),
        ("second recruitment", DEMO["female"], [2018, 2019, 2020]),
    ],
)
def test_the_main_cohorts_of_a_simulation_are_followed(awkward, series, population, cohorts):
    found = locations(awkward, series)
    assert found["cohort"].unique().tolist() == cohorts
    assert found["cohort"].value_counts()[2018] >= 14
    ages = found["age_years"].to_numpy()
    # Within the spread of a cohort's lengths, which is 6%, and so not on another cohort.
    errors = found["length_mm"] / population.mean_length(ages, ages) - 1
    assert errors.abs().median() < 0.03 and errors.abs().quantile(0.9) < 0.07


def test_finely_measured_lengths_are_put_in_wider_classes_with_a_warning(awkward):
    widened = "SELECT series FROM growth.series WHERE class_width_mm > step_mm"
    assert rows(awkward, widened) == [("total length",)]
    assert "wider classes" in warnings_of(awkward)


def test_a_curve_through_one_summer_is_marked(awkward):
    young = "SELECT caution FROM growth.fits WHERE cohort = 2020 AND method = 'clm_plain'"
    [(caution,)] = rows(awkward, young)
    assert "under nine months" in caution


def test_a_series_of_two_sexes_is_split(awkward):
    assert len(locations(awkward, "both_male")) == len(locations(awkward, "both_female")) == 2


def test_loaded_lengths_at_age_win_and_an_implausible_k_is_marked(awkward):
    found = dict(
        rows(awkward, "SELECT method, caution FROM growth.fits WHERE series = 'loaded too'")
    )
    assert set(found) == {"seasonal", "plain"}
    assert "K is implausibly high" in found["seasonal"]
    assert "passed over" in warnings_of(awkward) and "implausible" in warnings_of(awkward)


def test_series_with_too_few_shrimp_warn_and_the_report_is_written(awkward):
    [(n_series,)] = rows(
        awkward, "SELECT n_rows FROM meta.warnings WHERE message LIKE 'no cohort%'"
    )
    assert n_series == 2
    page = (awkward.path.parent / "report" / "index.html").read_text(encoding="utf-8")
    assert "K is implausibly high" in page


def test_every_mean_lies_in_its_range(awkward):
    outside = "FROM growth.range_means WHERE length_mm NOT BETWEEN range_min_mm AND range_max_mm"
    assert rows(awkward, outside) == []


def test_an_override_changes_adds_or_drops_its_own_month(run_tables):
    overrides = (
        RANGES + "male,1988,1989-08-01,32,38\nmale,1987,1988-05-01,27,36\nmale,1988,1988-07-31,,"
    )
    project = run_tables(
        length_frequency=MALES, growth_ranges=overrides, settings=QUICK | {"growth.replicates": 2}
    )
    found = locations(project, "male")
    changed = found[found["rule"] == "override"]
    assert changed["length_mm"].tolist() == pytest.approx([1116 / 36, 346 / 10])  # From Table 1.
    assert changed["age_years"].iloc[0] == pytest.approx(1.39, abs=0.005)
    assert found["cohort"].value_counts().to_dict() == {1987: 1, 1988: 14, 1989: 4}
    assert rows(
        project, "SELECT count(*) FROM growth.range_means WHERE rule = 'override' AND replicate = 2"
    ) == [(2,)]


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ("male,1988,1988-12-15,30,35", "no sample"),
        ("male,1988,1988-11-15,35,30", "above range_max_mm"),
        ("male,1988,1988-11-01,30,35\nmale,1988,1988-11-15,30,36", "same series"),
    ],
)
def test_a_wrong_override_is_refused_with_its_file(run_tables, override, message):
    with pytest.raises(DataError, match=rf"(?s){message}.*growth_ranges.csv"):
        run_tables(length_frequency=MALES, growth_ranges=RANGES + override, settings=QUICK)


def test_the_setting_chooses_elefan_and_a_curve_off_the_cohorts_is_marked(run_tables):
    # These limits shut out the cohort's own K, which is near 2.
    settings = {
        "growth.method": "elefan",
        "growth.elefan_replicates": 2,
        "growth.elefan_k": [0.2, 0.25],
    }
    project = run_tables(length_frequency=MALES, settings=QUICK | settings)
    [fit] = project.query("FROM growth.fits WHERE is_chosen").itertuples()
    assert fit.method == "elefan" and 0.2 <= fit.k <= 0.25 and fit.linf_se > 0
    assert "misses the central locations" in fit.caution


def test_one_row_gives_reasons_and_a_report(project, tmp_path):
    write_table(
        tmp_path / "data", "length_frequency", "sample_date,length_mm,count\n2020-05-01,20,3"
    )
    project.run(tmp_path / "data", out=tmp_path / "report")
    assert rows(project, "SELECT series, linf, reason IS NOT NULL FROM growth.fits") == [
        ("all", None, True)
    ]
    assert "No growth curve could be fitted" in (tmp_path / "report" / "index.html").read_text(
        "utf-8"
    )


def test_two_surveys_in_one_month_draw_a_warning(run_tables):
    project = run_tables(
        length_frequency="sample_date,length_mm,count\n2019-05-01,20,5\n2019-05-29,21,5"
    )
    found = project.query(
        "SELECT examples FROM meta.warnings WHERE source LIKE '%pooled_far_apart'"
    )
    assert "last_date 2019-05-29" in found["examples"][0]
