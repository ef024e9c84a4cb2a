"""Louisiana's monthly index and the size compositions, on a case worked on paper."""

from math import log, sqrt

import pytest

import shrimpdb
from tests.support import rows, write_table

# Catches at stations 1 to 4 in May. Station 4 is added in 1980, and 5 is visited once.
MAY = {1978: [0, 0, 0], 1979: [6, 0, 0], 1980: [2, 8, 0, 0], 1981: [4, 16, 64, 0, 5000]}
LENGTHS = """
    tow_id,species,length_mm,count
    1981-1,white_shrimp,60,1
    1981-1,white_shrimp,64.9,3
    1981-3,white_shrimp,62,2
    1981-3,white_shrimp,65,6
    1981-5,white_shrimp,200,50
    1980-1,white_shrimp,70,3
"""


@pytest.fixture(scope="module")
def coastal(tmp_path_factory):
    tows, catch = [], []
    for year, numbers in MAY.items():
        for station, number in enumerate(numbers, start=1):
            tow = {"tow_id": f"{year}-{station}"}
            # One tow lasts twice the standard time, and catches twice as many.
            times = 2 if (year, station) == (1981, 2) else 1
            where = {"survey": "LDWF", "year": year, "date": f"{year}-05-20", "station": station}
            tows.append(tow | where | {"tow_minutes": 10 * times})
            catch.append(tow | {"species": "white_shrimp", "number": number * times})
    folder = tmp_path_factory.mktemp("coastal")
    write_table(folder, "survey_tows", tows)
    write_table(folder, "survey_catch", catch)
    write_table(folder, "survey_lengths", LENGTHS)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, report=False)
    return project


def monthly(project, columns):
    return rows(project, f"SELECT {columns} FROM survey.indices WHERE month = 5 ORDER BY year")


def test_index_is_the_share_positive_times_the_geometric_mean_at_fixed_stations(coastal):
    assert monthly(coastal, "n") == [(3,), (3,), (4,), (4,)]
    assert [i for (i,) in monthly(coastal, "index")] == pytest.approx([0, 6 / 3, 4 / 2, 16 * 3 / 4])


def test_eras_are_scaled_apart(coastal):
    assert monthly(coastal, "era") == [(1978,), (1978,), (1980,), (1980,)]
    assert [s for (s,) in monthly(coastal, "scaled_index")] == pytest.approx([0, 2, 2 / 7, 12 / 7])


def test_cv_follows_equation_2_and_needs_two_positive_tows(coastal):
    # c and p both rise from 1980 to 1981, so rho is 1 and the two CVs add.
    cv_1980 = log(2) + sqrt(0.5 * 0.5 / 4) / 0.5
    cv_1981 = log(4) / sqrt(3) + sqrt(0.75 * 0.25 / 4) / 0.75
    assert [cv for (cv,) in monthly(coastal, "cv")] == pytest.approx([None, None, cv_1980, cv_1981])


def test_subsamples_are_raised_to_their_own_tow(coastal):
    # Tow 1 is fully measured; 8 of tow 3's 64 are; tow 2's 32 are not; station 5 is not fixed.
    assert rows(
        coastal,
        """
        SELECT length_min_mm, length_max_mm, number, proportion, n_measured, n_tows, share_of_catch
        FROM survey.size_compositions WHERE year = 1981 AND month = 5 ORDER BY length_min_mm
        """,
    ) == [(60, 65, 4 + 16, 20 / 68, 12, 2, 0.68), (65, 70, 48, 48 / 68, 12, 2, 0.68)]


def test_a_sample_larger_than_its_catch_is_used_as_measured_with_a_warning(coastal):
    number = "SELECT number FROM survey.size_compositions WHERE year = 1980 AND month = 5"
    assert rows(coastal, number) == [(3,)]
    assert rows(coastal, "FROM meta.warnings WHERE source LIKE '%lengths_not_raised'")


def test_monthly_surveys_and_their_stations_are_found_with_no_settings(run_tables):
    designs = {
        # The last tow is at a station that is visited once.
        "fixed": (15, ["A", "B", "A", "B", "A", "C"]),
        "ten minutes": (10, "uvwxyz"),  # Here station_id is a key of the tow.
        "shelf": (30, [None] * 6),
    }
    tows = [
        {"survey": survey, "tow_id": f"{survey}{i}", "year": 2001 + i // 3, "month": 5 + (i == 0)}
        | {"tow_minutes": minutes, "station_id": station, "is_kept": "no"}
        for survey, (minutes, stations) in designs.items()
        for i, station in enumerate(stations)
    ]
    catch = "tow_id,species,number,weight_kg\nfixed3,spot,6,\nfixed4,spot,,1\nfixed5,spot,900,"
    catch += "\nten minutes1,spot,2,\nten minutes2,spot,2,\nten minutes3,spot,6,"
    project = run_tables(survey_tows=tows, survey_catch=catch)
    may = (
        "SELECT survey, n, index, nominal_mean FROM survey.indices WHERE year = 2002 AND month = 5"
    )
    assert rows(project, may + " ORDER BY survey") == [
        pytest.approx(("fixed", 2, 4, 4)),
        pytest.approx(("ten minutes", 3, 2, 2)),
    ]
    notes = "SELECT cv, note LIKE '%no variation%' FROM survey.monthly_indices WHERE year = 2001"
    assert rows(project, notes + " AND survey = 'ten minutes' AND month = 5") == [(0, True)]
    assert rows(project, "SELECT DISTINCT rule FROM survey.tow_flags") == [("kept",)]
    warnings = project.query("FROM meta.warnings").set_index("source")["examples"]
    assert "ten minutes" in warnings.filter(like="monthly_without_stations").item()
    assert "shelf" in warnings.filter(like="months_without_seasons").item()
