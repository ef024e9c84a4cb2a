"""How values read in prose, tables and figures."""

import math

import pytest

from shrimpdb.report import wording
from shrimpdb.report.alt_text import describe
from shrimpdb.report.drawing import _figure
from shrimpdb.report.figures import Options, plan_figure
from shrimpdb.report.filters import Species, total
from shrimpdb.report.layers import line, tiles
from shrimpdb.report.tables import Column, TableMaker
from shrimpdb.report.values import WITHHELD

SPECIES = Species({"red_snapper": ("red snapper", "Lutjanus campechanus")}, [])


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        (wording.number(1234567.8), "1,234,568"),
        (wording.number(0.012345), "0.0123"),
        (wording.number(0.004, 2), "<0.01"),
        (wording.number(-0.004, 2), "0.00"),
        (wording.number(None), "not available"),
        (wording.significant(154_680.2, 3), "155,000"),
        (wording.significant(0.27, 3), "0.270"),
        (wording.amount(6_523_000), "6.52 million"),
        (wording.amount(999_900), "1.00 million"),
        (wording.amount(WITHHELD), "withheld"),
        (wording.percent(0.1234, 1), "12.3%"),
        (wording.change(88, 100), "down 12% from the year before"),
        (wording.change(5, 0), "not comparable with the year before"),
        (wording.change(5, WITHHELD), "not comparable with the year before"),
        (wording.listing(["a", "b", 2020]), "a, b and 2020"),
    ],
)
def test_values_read_as_an_editor_would_write_them(said, expected):
    assert said == expected


def test_arithmetic_on_a_withheld_value_is_withheld():
    assert 100 * (1 - WITHHELD / 3) is WITHHELD
    assert total([{"x": 1}, {"x": WITHHELD}], "x") is WITHHELD


def test_zero_not_sampled_and_withheld_are_three_marks():
    rows = [{"species": "red_snapper", "x": x} for x in (0.0, None, WITHHELD, 2.5)]
    columns = [Column("species", "Species"), Column("x", "X", missing="not sampled")]
    table = TableMaker(SPECIES, 10, 3).make("t", rows, columns, "Caption")
    assert [row[1] for row in table.texts] == ["0.00", "not sampled", "withheld", "2.50"]
    assert table.csv([]).splitlines()[1:4] == [
        "red_snapper,0.0",
        "red_snapper,",
        "red_snapper,withheld",
    ]


def test_a_line_starts_at_zero_and_breaks_at_a_missing_or_withheld_year():
    values = {2014: 5, 2015: 6, 2017: 7, 2018: WITHHELD, 2019: 9}
    rows = [{"year": year, "y": y} for year, y in values.items()]
    plan = plan_figure(rows, [line("y")], Options("year", "Year", "Y"), SPECIES)
    [axes] = _figure(plan).axes
    withheld, drawn = axes.lines
    assert [None if math.isnan(y) else y for y in drawn.get_ydata()] == [5, 6, None, 7, None, 9]
    assert list(withheld.get_xdata()) == [2018]
    assert axes.get_ylim()[0] == 0


def test_a_map_does_not_reach_out_to_a_withheld_square():
    rows = [{"x": x, "y": 28.0, "hours": h} for x, h in [(-95.0, 7), (-94.0, 9), (-83.0, WITHHELD)]]
    plan = plan_figure(rows, [tiles("y", "hours")], Options("x", "X", "Y", shape="map"), SPECIES)
    assert _figure(plan).axes[0].get_xlim() == (-95.5, -93.5)
    assert "83" not in describe(plan, "") and "withheld" in describe(plan, "")


def test_a_tiny_parameter_among_negative_ones_is_not_printed_as_zero():
    rows = [{"x": -0.1}, {"x": 2.2e-9}]
    table = TableMaker(SPECIES, 10, 3).make("t", rows, [Column("x", "X", significant=2)], "Caption")
    assert table.texts == [["\N{MINUS SIGN}0.10"], ["2.2e\N{MINUS SIGN}09"]]
