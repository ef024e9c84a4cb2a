"""The rule of three on small tables, with a reader who does the algebra."""

import itertools
import random
from pathlib import Path

import duckdb
import numpy as np
import pytest

from shrimpdb.errors import UsageError
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.queries import read_query
from shrimpdb.report.release import Policy, Release
from shrimpdb.report.values import WITHHELD
from shrimpdb.store.quoting import insert_statement


def summed(*cells, who="list(DISTINCT vessel)", header="-- Quantity: landings"):
    return (
        f"-- Cells: {', '.join(cells)}\n-- Contributors: vessels, dealers\n-- Amount: pounds\n"
        f"{header}\nSELECT {''.join(f'{cell}, ' for cell in cells)} sum(pounds) AS pounds,"
        f" {who} AS vessels, list(DISTINCT dealer) AS dealers FROM sales GROUP BY ALL ORDER BY ALL"
    )


def release(sales, policy=None, **queries):
    """A sale is (area, month, vessel, pounds), with a dealer of its own unless one follows."""
    with duckdb.connect(config={"threads": 1}) as connection:
        connection.execute(
            "CREATE TABLE sales (area INT, month INT, vessel TEXT, pounds DOUBLE, dealer TEXT)"
        )
        rows = [(*sale, f"D{i}")[:5] for i, sale in enumerate(sales)]
        connection.execute(insert_statement("sales", rows))
        released = Release(Catalog(connection), policy or Policy())
        for name, sql in queries.items():
            released.stage(read_query("test", Path(f"{name}.sql"), sql))
        return {name.removeprefix("test/"): rows for name, rows in released.publish().items()}


def cell(area, vessels, pounds, month=1):
    return [(area, month, vessel, pounds / len(vessels)) for vessel in vessels]


def pounds(rows):
    return [row["pounds"] for row in rows]


def test_two_vessels_are_withheld_and_three_are_published():
    rows = release(cell(1, "ab", 10) + cell(2, "abc", 30), areas=summed("area"))["areas"]
    assert rows == [{"area": 1, "pounds": WITHHELD}, {"area": 2, "pounds": 30}]


def test_many_vessels_that_sell_to_two_dealers_are_withheld():
    sales = [(1, 1, vessel, 5, dealer) for vessel, dealer in zip("abcd", "xxyy", strict=True)]
    assert pounds(release(sales, areas=summed("area"))["areas"]) == [WITHHELD]


@pytest.mark.parametrize("blank", [None, "", " ", "a "])
def test_a_blank_or_padded_id_is_not_one_more(blank):
    rows = release(cell(1, ["a", "b", blank], 30), areas=summed("area"))["areas"]
    assert pounds(rows) == [WITHHELD]


def test_a_cell_with_no_ids_is_shown_as_unchecked_unless_the_lab_withholds_it():
    sales = cell(1, [None] * 3, 30)
    [row] = release(sales, areas=summed("area"))["areas"]
    assert (row["pounds"], row.row_unchecked) == (30, ("vessels",))
    strict = release(sales, Policy(withhold_unchecked=True), areas=summed("area"))
    assert pounds(strict["areas"]) == [WITHHELD]


def test_the_threshold_is_a_setting_and_internal_shows_all():
    sales = cell(1, "ab", 10) + cell(2, "abc", 30)
    assert pounds(release(sales, Policy(4), a=summed("area"))["a"]) == [WITHHELD] * 2
    assert pounds(release(sales, Policy(internal=True), a=summed("area"))["a"]) == [10, 30]


def test_a_total_takes_the_smallest_other_cell_with_it():
    sales = cell(1, "ab", 10) + cell(2, "cde", 900) + cell(3, "fgh", 90)
    rows = release(sales, areas=summed("area"), total=summed())
    assert pounds(rows["areas"]) == [WITHHELD, 900, WITHHELD]
    assert pounds(rows["total"]) == [1000]
    assert rows["areas"][0].row_origin.percent_withheld == 10


def test_two_withheld_cells_of_the_same_two_vessels_need_a_third():
    rest = cell(3, "cde", 90) + cell(4, "cde", 900)
    same = release(cell(1, "ab", 4) + cell(2, "ab", 6) + rest, a=summed("area"), t=summed())
    other = release(cell(1, "ab", 4) + cell(2, "bc", 6) + rest, a=summed("area"), t=summed())
    assert pounds(same["a"]) == [WITHHELD, WITHHELD, WITHHELD, 900]
    assert pounds(other["a"]) == [WITHHELD, WITHHELD, 90, 900]


def test_counts_are_not_added_since_they_may_be_the_same_vessels():
    sales = cell(1, "ab", 4) + cell(2, "cd", 6) + cell(3, "efg", 90) + cell(4, "efg", 900)
    who = "count(DISTINCT vessel)"
    rows = release(sales, a=summed("area", who=who), t=summed(who=who))
    assert pounds(rows["a"]) == [WITHHELD, WITHHELD, WITHHELD, 900]


def test_a_safe_total_stays_when_all_its_parts_are_withheld():
    who = "count(DISTINCT vessel)"
    sales = cell(1, "ab", 4) + cell(2, "cd", 6)
    assert pounds(release(sales, a=summed("area", who=who), t=summed(who=who))["t"]) == [10]


def test_months_give_the_total_away_even_where_it_is_not_printed():
    sales = cell(1, "ab", 10) + cell(2, "cde", 90) + cell(3, "fgh", 900, month=2)
    rows = release(sales, areas=summed("area"), months=summed("month"))
    assert pounds(rows["areas"]) == [WITHHELD, WITHHELD, 900]


def test_a_copy_with_no_ids_is_withheld_with_the_cell_that_it_repeats():
    sales = cell(1, "ab", 10) + cell(2, "cde", 90)
    rows = release(sales, areas=summed("area"), copy=summed("area", who="NULL"))
    assert pounds(rows["copy"]) == [WITHHELD, 90]


def test_a_rate_follows_a_cell_that_is_withheld_only_as_a_complement():
    sales = cell(1, "ab", 10) + cell(2, "cde", 90) + cell(3, "fgh", 900)
    rates = summed("area", header="-- Follows: areas")
    rows = release(sales, areas=summed("area"), total=summed(), rates=rates)
    assert pounds(rows["rates"]) == [WITHHELD, WITHHELD, 900]


def test_the_share_withheld_is_not_given_for_a_remainder_that_fails_the_rule():
    sales = cell(1, "ab", 10) + cell(2, "ab", 10) + cell(3, "cde", 80)
    assert release(sales, a=summed("area"))["a"][0].row_origin.percent_withheld is None


TABLES = {"grid": ("area", "month"), "areas": ("area",), "months": ("month",), "total": ()}


def worked_out(sales):
    """Each set of cells that rests on under three vessels and whose sum the report determines."""
    released = release(sales, **{name: summed(*cells) for name, cells in TABLES.items()})
    vessels = {}
    for area, month, vessel, _ in sales:
        vessels.setdefault((area, month), set()).add(vessel)
    known = np.array(
        [
            [
                row.get("area", area) == area and row.get("month", month) == month
                for area, month in vessels
            ]
            for rows in released.values()
            for row in rows
            if row["pounds"] is not WITHHELD
        ]
        + [[0] * len(vessels)],
        float,
    )
    projection = np.linalg.pinv(known) @ known
    thin = [key for key, ids in vessels.items() if len(ids) < 3]
    return [
        subset
        for size in range(1, len(thin) + 1)
        for subset in itertools.combinations(thin, size)
        if len(set().union(*(vessels[key] for key in subset))) < 3
        and np.allclose(projection @ (wanted := [key in subset for key in vessels]), wanted)
    ]


@pytest.mark.parametrize("bridges", [[(2, 3)], [(2, 3), (1, 4)]])
def test_cells_between_two_withheld_blocks_cannot_be_solved_for(bridges):
    # Each row and column has enough withheld cells, yet two rows less two columns is the bridges.
    blocks = [*itertools.product((1, 2), repeat=2), *itertools.product((3, 4), repeat=2)]
    sales = []
    for area, month in itertools.product(range(1, 5), repeat=2):
        vessels = [f"{area}{month}{i}" for i in range(2 if (area, month) in blocks else 3)]
        sales += cell(area, "ab" if (area, month) in bridges else vessels, 60, month)
    assert worked_out(sales) == []


@pytest.mark.parametrize("seed", range(40, 58))
def test_no_algebra_on_a_random_table_and_its_margins_yields_a_thin_sum(seed):
    draw = random.Random(seed)
    sales = [
        sale
        for area, month in itertools.product(range(4), repeat=2)
        if (vessels := draw.sample("abcde", draw.choice([0, 1, 1, 2, 2, 3, 4, 4])))
        for sale in cell(area, vessels, draw.uniform(1, 100), month)
    ]
    assert worked_out(sales) == []


@pytest.mark.parametrize(
    ("sql", "message"),
    [
        ("SELECT 1 AS x", "must say what it may publish"),
        ("-- Public:\nSELECT 1 AS x", "must say what it may publish"),
        ("-- Public: a.\n-- Contributors: x\nSELECT 1 AS x", "must say what it may publish"),
        ("-- Contributors: boats\nSELECT 1 AS x", "names boats, which it does not select"),
        ("-- Public: a.\nSELECT 'V1' AS vessel_id", "no id may be published"),
        ("-- Public: a.\nSELECT 'T1' AS ticket_trip_id", "no id may be published"),
    ],
)
def test_a_query_that_does_not_declare_itself_is_refused(sql, message):
    with pytest.raises(UsageError, match=message):
        release(cell(1, "abc", 1), bad=sql)


def test_an_internal_query_gives_rows_only_to_the_internal_report():
    sql = "-- Internal: single vessels.\nSELECT vessel AS vessel_id FROM sales"
    assert release(cell(1, "a", 1), ids=sql)["ids"] == []
    assert release(cell(1, "a", 1), Policy(internal=True), ids=sql)["ids"] == [{"vessel_id": "a"}]


def test_an_exempt_row_is_neither_withheld_nor_unchecked():
    sql = (
        "-- Cells: area\n-- Contributors: vessels\n-- Exempt: is_survey\n"
        "SELECT area, area = 1 AS is_survey, pounds, 1 AS vessels FROM sales ORDER BY area"
    )
    survey, fishery = release(cell(1, "a", 5) + cell(2, "a", 7), sizes=sql)["sizes"]
    assert (survey["pounds"], survey.row_unchecked, fishery["pounds"]) == (5, (), WITHHELD)
