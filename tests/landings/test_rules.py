"""The nine rules at their boundaries, and categories as dealers write them."""

from datetime import date

import pandas as pd
import pytest

import shrimpdb
from tests.support import rows

# Lower and upper limit as loaded, then the rule and the limits that the paper's table gives.
LIMITS = [
    (-99, -99, "1_unknown_size", None, None),
    (888, 888, "1_unknown_size", None, None),
    (None, 25, "2_blank_limit", None, None),
    (21, None, "2_blank_limit", None, None),
    (None, None, "2_blank_limit", None, None),
    (22, 21, "3_limits_swapped", 21, 22),
    (21, 21, "9_unchanged", 21, 21),
    (15, 5, "3_limits_swapped", 9, 15),
    (8, 0, "3_limits_swapped", 9, 9),
    (300, 200, "3_limits_swapped", 200, 250),
    (300, 251, "7_both_too_high", None, None),
    (0, 0, "4_both_zero", None, None),
    (0, 1, "5_both_too_low", 9, 9),
    (8, 8, "5_both_too_low", 9, 9),
    (8, 9, "6_lower_too_low", 9, 9),
    (0, 15, "6_lower_too_low", 9, 15),
    (8, 251, "6_lower_too_low", 9, 250),
    (9, 9, "9_unchanged", 9, 9),
    (251, 251, "7_both_too_high", None, None),
    (250, 251, "8_upper_too_high", 250, 250),
    (68, 999, "8_upper_too_high", 68, 250),
    (250, 250, "9_unchanged", 250, 250),
]
READABLE = {
    (9, 15): ["U15", "u/15", "U-15", "under 15", "15 & under", "<=15", "≤15"],
    (9, 14): ["<15", "< 15", "less than 15"],
    (21, 25): ["21/25", "21 - 25", "21 to 25", "21\u201325", "21-25 ct", "25-21"],
    (31, 40): ["31-40"],
    (40, 40): ["40", "40.0"],
    (68, 250): [">67", "over 67", "68+", "68/up", "68 & over", ">=68"],
    (9, 9): ["U8"],
    (9, 12): [
        *["9-12", "12-Sep", "Sep-12", "9-Dec", "9/12/2019", "12/9/19", "12.09.2019", "12SEP2019"],
        *["12-Sep-19", "2019-09-12", "2024-12-09 00:00:00", "2019-09-12T00:00:00"],
    ],
    (10, 15): ["15-Oct", "Oct-15", "10/15/2021", "15/10/2021"],
    (12, 35): ["Dec-35", "1935-12-01", "12/1/1935"],
}
UNREADABLE = ["2015-10-01", "10/1/2015", "43720", "2125", "2019-03-04", "jumbo", "grade 12", "1e2"]
TEXTS = [text for texts in READABLE.values() for text in texts] + UNREADABLE + ["PIECES", ">250"]
RECORD = {"year": 2000, "month": 6, "species": "brown_shrimp", "pounds": 100, "stat_zone": 10}
OTHERS = [
    {"count_min": 31, "count_max": 40, "count_category": "jumbo", "vessel_id": "both"},
    {"count_min": 31, "count_max": 40, "stat_zone": 9, "pounds": 7, "vessel_id": "zone 9"},
    {"count_min": 31, "count_max": 40, "stat_zone": 21, "vessel_id": "zone 21"},
    {"count_min": 31, "count_max": 40, "stat_zone": None, "vessel_id": "no zone"},
    {"count_min": 31, "count_max": 40, "stat_zone": -99, "vessel_id": "zone code"},
    {"count_min": 31, "count_max": 40, "stat_zone": 99, "pounds": 0, "vessel_id": "zone 99"},
    {"count_min": 9, "count_max": 250, "count_category": "pieces", "vessel_id": "sized pieces"},
    {"count_min": 0, "count_max": 0, "count_category": "31/40", "vessel_id": "zeros and text"},
    {"count_min": 67, "count_max": 999, "count_category": ">67", "vessel_id": "open and closed"},
    {"count_min": 31, "count_max": 40, "pounds": None, "vessel_id": "no pounds"},
]
RECORDS = [
    *(
        {"count_min": low, "count_max": high, "vessel_id": f"{low} {high}"}
        for low, high, *_ in LIMITS
    ),
    *({"count_category": text, "vessel_id": f"text {n}"} for n, text in enumerate(TEXTS)),
    *OTHERS,
]


@pytest.fixture(scope="module")
def project(run_landings):
    records = [RECORD | record for record in RECORDS]
    return run_landings(records, outlier_sd=0, unknown_sizes="pieces,888-888", replicates=0)


@pytest.fixture(scope="module")
def decided(project):
    sql = "SELECT vessel_id, rule, lower_limit, upper_limit FROM landings.record_flags"
    return {name: tuple(result) for name, *result in rows(project, sql)}


@pytest.mark.parametrize("case", LIMITS, ids=str)
def test_each_rule_at_its_boundary(decided, case):
    assert decided[f"{case[0]} {case[1]}"] == case[2:]


def test_categories_are_read_as_dealers_and_spreadsheets_write_them(decided):
    read = {text: decided[f"text {n}"] for n, text in enumerate(TEXTS)}
    expected = {text: limits for limits, texts in READABLE.items() for text in texts}
    assert {text: read[text][1:] for text in expected} == expected
    assert {read[text][0] for text in UNREADABLE} == {"unreadable_category"}
    assert read["PIECES"][0] == "1_unknown_size"
    assert read[">250"][0] == "7_both_too_high"
    assert decided["both"] == ("9_unchanged", 31, 40)


def test_an_uncertain_category_is_named_with_its_file_and_row(project):
    sql = "SELECT n_rows, examples FROM meta.warnings WHERE source LIKE '%unreadable_category'"
    [(count, examples)] = rows(project, sql)
    assert count == len(UNREADABLE)
    assert "10/1/2015" in examples and "landings.csv" in examples
    assert str(len(LIMITS) + TEXTS.index("10/1/2015") + 2) in examples


def test_text_beside_limits_can_mean_unknown_or_open_or_stand_in_for_a_code(project, decided):
    assert decided["sized pieces"] == ("1_unknown_size", None, None)
    assert decided["zeros and text"] == ("9_unchanged", 31, 40)
    assert decided["open and closed"] == ("8_upper_too_high", 67, 250)
    sql = "SELECT is_open_ended, residual FROM landings.limit_pairs WHERE lower_limit = 67"
    assert rows(project, sql) == [(True, None)]


def test_only_a_zone_known_to_be_outside_is_left_out(project, decided):
    assert decided["zone 9"][0] == decided["zone 99"][0] == "outside_zones"
    assert rows(project, "SELECT n_rows FROM meta.warnings WHERE source LIKE '%odd_zones'") == [
        (1,)
    ]
    assert decided["zone code"][0] == "9_unchanged"
    assert decided["zone 21"][0] == decided["no zone"][0] == "9_unchanged"
    assert decided["no pounds"][0] == "no_pounds"


def test_pounds_in_are_pounds_kept_plus_pounds_excluded(project):
    pounds_in = 100 * (len(RECORDS) - 3) + 7
    sql = (
        "SELECT outcome = 'excluded', sum(records), sum(pounds) FROM landings.attrition GROUP BY 1"
    )
    kept, excluded = sorted(rows(project, sql))
    assert kept[1] + excluded[1] == len(RECORDS)
    assert kept[2] + excluded[2] == pounds_in
    # The yield keeps what the rules exclude, but not what is outside the zones.
    sql = "SELECT yield_lb, kept_lb FROM landings.tail_weights"
    assert rows(project, sql) == [(pounds_in - 7, kept[2])]


def test_the_attrition_table_agrees_with_each_records_label(project):
    labelled = "SELECT rule, count(*), sum(pounds) FROM landings.record_flags GROUP BY 1 ORDER BY 1"
    counted = "SELECT rule, records, pounds FROM landings.attrition WHERE records > 0 ORDER BY 1"
    assert rows(project, labelled) == rows(project, counted)


def test_a_date_cell_of_a_workbook_is_read_back_into_limits(tmp_path):
    cells = pd.DataFrame([RECORD | {"count_category": c} for c in (date(2024, 9, 12), "21/25", 40)])
    cells.to_excel(tmp_path / "landings.xlsx", index=False, engine="xlsxwriter")
    project = shrimpdb.open(tmp_path / "shrimp.duckdb", quiet=True)
    project.run(tmp_path, report=False)
    sql = "SELECT lower_limit, upper_limit FROM landings.categories ORDER BY ALL"
    assert rows(project, sql) == [(9, 12), (21, 25), (40, 40)]


def test_counts_of_whole_shrimp_become_tails_alike_as_text_or_numbers_but_codes_stay(run_tables):
    ticket = {"ticket_id": 1, "state": "LA", "dealer_id": "D", "unload_date": "2019-06-01"}
    ticket |= {"species": "brown_shrimp", "pounds": 161, "condition": "whole"}
    project = run_tables(
        trip_tickets=[
            ticket | {"vessel_id": "A", "count_category": "20/30"},
            ticket | {"vessel_id": "B", "count_min": 20, "count_max": 30},
            ticket | {"vessel_id": "C", "count_min": 99, "count_max": 99},
        ],
        settings={"landings.unknown_sizes": "99-99"},
    )
    sql = "SELECT round(pounds, 6), lower_limit, upper_limit FROM landings.record_flags"
    # 20 x 1.61 = 32.2 and 30 x 1.61 = 48.3.
    assert rows(project, f"{sql} ORDER BY vessel_id") == [(100, 32, 48)] * 2 + [(100, None, None)]
