"""Each awkward case of a real survey has its stated treatment and a warning."""

import numpy as np
import pytest

import shrimpdb
from tests.support import rows, write_table

# Four tows of an hour in each year, two shallow and two deep.
TOWS = [
    {"survey": "A", "tow_id": f"{year}{letter}", "year": year, "tow_minutes": 60, "depth": depth}
    for year in (2001, 2002, 2003)
    for letter, depth in zip("abcd", ["shallow", "shallow", "deep", "deep"], strict=True)
] + [
    {"survey": "A", "tow_id": "no minutes", "year": 2001, "tow_minutes": 0, "depth": "deep"},
    {"survey": "B", "tow_id": "alone", "year": 2001, "tow_minutes": 30, "depth": "deep"},
    {"survey": "A", "tow_id": "no depth", "year": 2004, "tow_minutes": 60},
]
CATCH = """
    tow_id,species,number,weight_kg
    2001a,patchy,2,
    2001c,patchy,8,
    2003a,patchy,3,
    2003b,patchy,5,
    2003c,patchy,9,
    2003d,patchy,20,
    no minutes,patchy,1000,
    no depth,patchy,7,
    2001a,shallow only,4,
    2001b,shallow only,9,
    2002a,shallow only,4,
    2001a,twice,5,
    2001a,twice,5,
    2001a,weighed,10,2
    2001b,weighed,,3
    2001c,weighed,0,1
    2001d,weighed,,
    2001a,never counted,,3
    2001a,never caught,0,
    2001a,partly counted,,3
    2001b,partly counted,8,
    2001c,partly counted,4,
    alone,single,6,
"""


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    folder = tmp_path_factory.mktemp("awkward")
    write_table(folder, "survey_tows", TOWS)
    write_table(folder, "survey_catch", CATCH)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, out=folder / "report", set={"survey.factors": ["depth"]})
    return project


def index(project, species, year):
    table = project.query("FROM survey.indices").set_index(["species", "year"]).sort_index()
    return table.loc[(species, year)]


def warned(project, audit):
    found = rows(project, f"SELECT n_rows FROM meta.warnings WHERE source LIKE '%.{audit}'")
    return found[0][0] if found else 0


def test_a_year_with_no_positive_tow_is_zero_with_no_cv(awkward):
    row = index(awkward, "patchy", 2002)
    assert (row["index"], row["n"]) == (0, 4)
    assert row[["cv", "lower_95", "upper_95"]].isna().all()
    assert "no positive tow" in row["note"]
    assert warned(awkward, "no_positive_tow")


def test_a_year_of_positive_tows_has_a_chance_of_one_and_a_finite_cv(awkward):
    chances = "SELECT probability FROM survey.year_effects WHERE species = 'patchy' ORDER BY year"
    assert awkward.query(chances)["probability"].tolist() == pytest.approx([0.5, 0, 1])
    assert 0 < index(awkward, "patchy", 2003)["cv"] < 1
    assert warned(awkward, "all_positive")


def test_a_level_that_never_catches_leaves_the_model_and_stays_in_n(awkward):
    row = index(awkward, "shallow only", 2001)
    assert row[["n", "n_modelled", "proportion_positive"]].tolist() == [4, 2, 0.5]
    # The unbiased lognormal mean of two values is their plain mean.
    assert row["index"] == pytest.approx(6.5)
    assert warned(awkward, "level_never_catches")


def test_a_year_whose_tows_all_lack_a_factor_is_unknown_and_not_zero(awkward):
    assert np.isnan(index(awkward, "patchy", 2004)["index"])
    assert index(awkward, "patchy", 2004)["nominal_mean"] == 7
    assert np.isnan(index(awkward, "twice", 2004)["index"])
    assert warned(awkward, "factor_missing") == 1


def test_a_tow_of_zero_minutes_is_left_out_with_its_catch(awkward):
    assert index(awkward, "patchy", 2001)[["n", "nominal_mean"]].tolist() == [4, 2.5]
    assert warned(awkward, "zero_minutes") == 1


def test_a_species_listed_twice_is_added(awkward):
    assert index(awkward, "twice", 2001)[["n_positive", "nominal_mean"]].tolist() == [1, 2.5]
    assert warned(awkward, "species_listed_twice") == 1


def test_a_missing_count_comes_from_the_weight_and_a_blank_row_is_no_zero(awkward):
    numbers = (
        "SELECT number FROM survey.tow_catch WHERE species = 'weighed' AND tow_id LIKE '2001%'"
    )
    assert rows(awkward, numbers + " ORDER BY tow_id") == [(10,), (15,), (5,), (None,)]
    assert index(awkward, "weighed", 2001)["n"] == 3
    assert (warned(awkward, "count_from_weight"), warned(awkward, "catch_unknown")) == (2, 1)


def test_a_positive_tow_with_no_count_does_not_pull_the_means_toward_zero(awkward):
    means = ["nominal_mean", "design_mean"]
    # Three tows of four are positive, and the two that were counted average 6.
    assert index(awkward, "partly counted", 2001)[means].tolist() == [4.5, 4.5]
    assert index(awkward, "never counted", 2001)[means].isna().all()
    assert index(awkward, "never counted", 2002)[means].tolist() == [0, 0]


@pytest.mark.parametrize("species", ["never counted", "single"])
def test_too_little_data_gives_null_and_a_reason(awkward, species):
    row = index(awkward, species, 2001)
    assert row["n_positive"] == 1
    assert np.isnan(row["index"])
    assert isinstance(row["note"], str)
    assert warned(awkward, "index_missing")


def test_a_survey_gets_no_index_of_a_species_that_it_never_lists(awkward):
    assert rows(awkward, "SELECT species FROM survey.indices WHERE survey = 'B'") == [("single",)]


def test_every_row_is_accounted_for_and_no_result_is_nan_or_infinite(awkward):
    totals = "SELECT sum(records) FROM survey.attrition GROUP BY source_table ORDER BY source_table"
    assert rows(awkward, totals) == [(23,), (15,)]
    for (table,) in rows(
        awkward, "SELECT table_name FROM duckdb_tables() WHERE schema_name = 'survey'"
    ):
        cells = [cell for row in rows(awkward, f"FROM survey.{table}") for cell in row]
        assert all(np.isfinite(cell) for cell in cells if isinstance(cell, float)), table


def test_a_survey_with_no_usable_tow_builds_empty_tables(run_tables):
    project = run_tables(
        survey_tows="survey,tow_id,year,tow_minutes\nA,1,2001,0",
        survey_catch="tow_id,species,number\n1,brown_shrimp,3",
    )
    assert rows(project, "FROM survey.indices") == []
    assert warned(project, "zero_minutes") == 1
