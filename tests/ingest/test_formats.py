"""Workbooks, SAS files and encodings, and the limits on a file."""

import gzip
import io
import tracemalloc
from datetime import date

import pytest
import xlsxwriter

from shrimpdb.errors import DataError
from tests.ingest.samples import zipped
from tests.support import FIXTURES

HEADER = "year,area,effort\n"


def workbook(merge=None, **sheets):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"default_date_format": "d-mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            if merge:
                sheet.merge_range(merge, "")
            for number, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                sheet.write_row(number, 0, row)
    return out.getvalue()


@pytest.mark.parametrize("suffix", ["xls", "sas7bdat", "xpt"])
def test_files_from_other_programs_equal_their_csv(loader, suffix):
    loader.load("observer_tows", FIXTURES / "ingest" / "observer_tows.csv")
    expected = loader.records("observer_tows")
    loader.unload("observer_tows")
    loader.load("observer_tows", FIXTURES / "ingest" / f"observer_tows.{suffix}")
    if suffix == "xpt":
        further = ("boat_name", "checked_on")
        expected = [{k: v for k, v in row.items() if k not in further} for row in expected]
    assert loader.records("observer_tows") == expected


def test_a_sas_date_with_no_format_counts_from_1960(loader, tmp_path):
    import pandas as pd
    import pyreadstat

    # 59 years with 15 leap days, then January, February and three days.
    days = 59 * 365 + 15 + 31 + 28 + 3
    frame = pd.DataFrame({"release_group": [1], "release_date": [days], "released": [5]})
    pyreadstat.write_xport(frame, str(tmp_path / "tag_releases.xpt"))
    loader.run()
    assert loader.column("tag_releases", "release_date") == [date(2019, 3, 4)]
    loader.unload("tag_releases")
    loader.load_text("tag_releases", frame.to_csv(index=False))
    assert "SAS or R" in loader.console.warnings[0]


def test_a_numeric_cell_is_its_number_whatever_the_decimal_mark_of_text_cells(loader):
    rows = [["year", "area", "effort"], [2019, "N", 1.234], [2019, "S", "2,5"]]
    loader.load("fleet_effort", loader.write("e.xlsx", workbook(a=rows)), decimal_mark="comma")
    assert loader.column("fleet_effort", "effort") == [1.234, 2.5]


def test_a_category_that_became_a_date_arrives_as_iso_text(loader):
    rows = [
        ["year", "month", "species", "pounds", "count_category"],
        [2019, 5, "a", 1, date(2019, 9, 12)],
    ]
    loader.load("landings", loader.write("l.xlsx", workbook(a=rows)))
    assert loader.column("landings", "count_category") == ["2019-09-12"]


def test_a_merged_year_holds_for_each_of_its_rows(loader):
    rows = [["year", "area", "effort"], [2019, "N", 1], [None, "S", 2]]
    loader.load("fleet_effort", loader.write("e.xlsx", workbook("A2:A3", a=rows)))
    assert loader.column("fleet_effort", "year") == [2019, 2019]


def test_an_error_cell_is_missing_with_a_warning(loader):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["tow_id", "species", "catch"])
        sheet.write_row(1, 0, [1, "RAT"])
        sheet.write_formula(1, 2, "=1/0", None, "#DIV/0!")
    loader.load("sampled_catch", loader.write("c.xlsx", out.getvalue()))
    assert loader.column("sampled_catch", "catch") == [None]
    assert "error cells" in loader.console.warnings[0]


def test_two_sheets_that_fit_are_refused_until_the_mapping_chooses(loader):
    sheets = {f"y{year}": [["year", "effort"], [year, 1]] for year in (2018, 2019)}
    loader.write("fleet_effort.xlsx", workbook(**sheets))
    with pytest.raises(DataError, match="could each be the table"):
        loader.run()
    loader.run(toml='[load.files.e]\nmatch = "*.xlsx"\nsheet = "*"')
    assert loader.column("fleet_effort", "source_file") == [
        "fleet_effort.xlsx/y2018",
        "fleet_effort.xlsx/y2019",
    ]


def test_another_script_is_refused_until_its_encoding_is_named(loader):
    content = f"{HEADER}2019,Одесса,1\n".encode("cp1251")
    with pytest.raises(DataError, match=r"load\.encoding"):
        loader.load_text("fleet_effort", content)
    loader.load_text("fleet_effort", content, encoding="cp1251")
    assert loader.column("fleet_effort", "area") == ["Одесса"]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.csv", lambda: b"", "empty"),
        ("a.csv.gz", lambda: gzip.compress(HEADER.encode() + b"2019,N,1\n" * 99)[:-9], "cut short"),
        ("a.xlsx", lambda: workbook(a=[["year"]])[:900], "cut short"),
        ("a.xlsx", lambda: HEADER, "not a .xlsx file"),
        ("a.parquet", lambda: b"PAR1 and no more", "damaged"),
        ("a.csv", lambda: HEADER + "x" * 20_000_000, "line 2 is longer than the limit"),
        ("a.csv", lambda: (HEADER + "x" * 5_000_000).encode("utf-16"), "longer than the limit"),
        ("a.csv", lambda: HEADER + '1,"' + "x\n" * 600_000, "longer than the limit"),
        ("a.csv", lambda: HEADER.strip() + ",x" * 100_000, "columns, and the limit is 1,000"),
        ("a.csv.gz", lambda: gzip.compress(b"2019,N,1\n" * 10**6) * 500, "unpacks to more"),
        ("a.zip", lambda: zipped({"a.csv": bytes(101_000_000)}), "unpacks to more"),
        ("a.xlsx", lambda: workbook(a={0: ["year"], 10**6: [None] * 999 + [1]}), "a sheet spans"),
    ],
)
def test_a_damaged_or_oversized_file_is_refused_in_little_memory(loader, name, content, words):
    path = loader.write(name, content())
    tracemalloc.start()
    try:
        with pytest.raises(DataError, match=words):
            loader.load("fleet_effort", path)
        assert tracemalloc.get_traced_memory()[1] < 50_000_000
    finally:
        tracemalloc.stop()
