"""What a cell is read as, and which cells are refused."""

from datetime import date, datetime

import pytest

from shrimpdb.errors import DataError
from tests.ingest.harness import csv_text

PINGS = ["box_id", "vessel_id", "time", "latitude", "longitude"]


def efforts(*values, **dialect):
    rows = [[2019, f"area {n}", value] for n, value in enumerate(values)]
    return csv_text([["year", "area", "effort"], *rows], **dialect)


def releases(*days):
    rows = [[n, day, 5] for n, day in enumerate(days)]
    return csv_text([["release_group", "release_date", "released"], *rows])


def pings(*times, longitude=-92.5):
    rows = [["B", "V", time, 28.5, longitude] for time in times]
    return csv_text([PINGS, *rows])


def refusal(loader, table, content, **settings):
    with pytest.raises(DataError) as caught:
        loader.load_text(table, content, **settings)
    return str(caught.value)


@pytest.mark.parametrize(
    ("written", "delimiter", "expected"),
    [
        (["1,234", "2.5"], ",", [1234, 2.5]),
        (["1,234", "1,234,567"], ",", [1234, 1234567]),
        (["1,234", "2,5"], ";", [1.234, 2.5]),
        (["1,234", "0,125"], "\t", [1.234, 0.125]),
        (["1.234", "2,5"], ";", [1234, 2.5]),
        (["1.234", "2.500"], ",", [1.234, 2.5]),
        (["1 234,5", "7"], ";", [1234.5, 7]),
    ],
)
def test_other_cells_settle_a_doubtful_number(loader, written, delimiter, expected):
    loader.load_text("fleet_effort", efforts(*written, delimiter=delimiter))
    assert loader.column("fleet_effort", "effort") == expected


@pytest.mark.parametrize(
    "content",
    [
        efforts("1,234", "56"),
        efforts("1.234", "56", delimiter=";"),
        efforts("1.234", "2.345", "1,5"),
    ],
)
def test_a_number_with_no_clue_is_refused_and_the_setting_named(loader, content):
    message = refusal(loader, "fleet_effort", content, skip_bad=True)
    assert "row 2, column effort" in message
    assert "load.decimal_mark" in message


@pytest.mark.parametrize(("mark", "expected"), [("point", 1234), ("comma", 1.234)])
def test_the_setting_settles_a_doubtful_number(loader, mark, expected):
    loader.load_text("fleet_effort", efforts("1,234"), decimal_mark=mark)
    assert loader.column("fleet_effort", "effort") == [expected]


@pytest.mark.parametrize("value", ["1_000", "0x10", "inf", "1e999", "12 h", "1,23.4", "1e", "+-1"])
def test_what_a_lenient_cast_might_take_is_no_number(loader, value):
    assert "row 3, column effort" in refusal(loader, "fleet_effort", efforts("1.5", value))


def test_a_fraction_is_not_rounded_to_a_whole_number(loader):
    message = refusal(loader, "fleet_effort", "year,effort\n2019.7,1\n")
    assert '"2019.7" is not a whole number' in message


def test_dates_that_fit_both_orders_are_refused_until_the_setting_is_given(loader):
    content = releases("3/4/2019", "1/1/2019")
    assert "load.date_order" in refusal(loader, "tag_releases", content, skip_bad=True)
    loader.load_text("tag_releases", content, date_order="dmy")
    assert loader.column("tag_releases", "release_date")[0] == date(2019, 4, 3)
    loader.load_text("tag_releases", content, date_order="mdy")
    assert loader.column("tag_releases", "release_date")[0] == date(2019, 3, 4)


@pytest.mark.parametrize(
    ("days", "settings"),
    [
        (["3/4/2019", "3/24/2019", "24/3/2019"], {}),
        (["3/4/2019", "3/24/2019", "3/25/2019"], {"date_order": "dmy"}),
        (["19-03-04", "19-03-24"], {}),
    ],
)
def test_dates_that_contradict_each_other_or_the_setting_are_refused(loader, days, settings):
    assert "date_order" in refusal(
        loader, "tag_releases", releases(*days), skip_bad=True, **settings
    )


def test_two_digit_years_run_from_1950_to_2049(loader):
    loader.load_text("tag_releases", releases("4-Mar-60", "4-Sept-49", "04MAR77"))
    assert [day.year for day in loader.column("tag_releases", "release_date")] == [1960, 2049, 1977]


def test_impossible_dates_and_times_are_all_named(loader):
    bad = ["2019-02-30 01:00", "03/14/2019 25:40", "2019-03-04 13:00 PM", "epoch", "05:06", "2019"]
    bad += ["2019-03-04 05:06 XYZ", "2019-03-04 05:06:00 later"]
    message = refusal(loader, "vessel_pings", pings(*bad))
    assert "row 2, column time" in message
    assert f"{len(bad) - 1} more rows fail the same way" in message


def test_a_ping_time_is_utc_unless_it_says_otherwise(loader):
    times = ["2020-01-01 18:00:00", "2020-01-01 12:00:00-06:00", "1/1/2020 12:00 PM CST"]
    times += ["2020-01-01T23:30+0530", "2020-01-01 12:00 UTC-6", "1577901600", "43831.75"]
    loader.load_text("vessel_pings", pings(*times))
    assert set(loader.column("vessel_pings", "time")) == {datetime(2020, 1, 1, 18)}


def test_typed_parquet_times_follow_the_same_rule(loader, tmp_path):
    loader.connection.execute(
        "COPY (SELECT 'A' AS trip_id, 1.0 AS tow_number, TIMESTAMPTZ '2019-07-01 12:00:00Z' AS "
        "start_time, TIMESTAMP '2019-07-01 09:00' AS end_time, 13 AS stat_zone, 1.1::FLOAT AS "
        f"depth_fm, 'nan'::DOUBLE AS nets) TO '{tmp_path}/observer_tows.parquet'"
    )
    loader.run()
    [tow] = loader.records("observer_tows")
    assert (tow["start_time"].hour, tow["end_time"].hour, tow["depth_fm"]) == (7, 9, 1.1)
    assert "nets" not in tow


def test_identifiers_keep_leading_zeros_and_lose_a_point_zero(loader):
    ids = ["01", "1", "1234.0", "12E3", "1e+05", "12.10", "#7"]
    loader.load_text(
        "sampled_tows", csv_text([["tow_id", "year", "effort"], *[[i, 2019, 1] for i in ids]])
    )
    assert loader.column("sampled_tows", "tow_id") == [
        "01",
        "1",
        "1234",
        "12E3",
        "100000",
        "12.10",
        "#7",
    ]


def test_an_identifier_that_a_spreadsheet_rounded_is_refused(loader):
    assert "rounded" in refusal(loader, "sampled_tows", "tow_id,year,effort\n1.23457E+11,2019,1\n")


def test_gulf_species_become_codes_and_others_keep_their_spelling(loader):
    names = [
        "Penaeus aztecus",
        "228010705",
        "PINK SHRIMP",
        "Lutjanus campechanus",
        "RAT",
        "rat ",
        "RAT",
    ]
    rows = [[n, name, 1] for n, name in enumerate(names)]
    loader.load_text("sampled_catch", csv_text([["tow_id", "species", "catch"], *rows]))
    codes = ["brown_shrimp", "white_shrimp", "pink_shrimp", "red_snapper"]
    assert loader.column("sampled_catch", "species") == [*codes, "RAT", "RAT", "RAT"]


@pytest.mark.parametrize(
    "order", [("sampled_tows", "fleet_effort"), ("fleet_effort", "sampled_tows")]
)
def test_a_stratum_has_one_spelling_across_tables_in_any_order_of_loading(loader, order):
    loader.write(
        "sampled_tows", "tow_id,year,effort,DepthZone\n1,2019,1,Near Shore\n2,2019,1,Near Shore\n"
    )
    loader.write("fleet_effort", "year,effort,DEPTH ZONE\n2019,9,near  shore\n")
    for table in order:
        loader.load(table, table)
    assert loader.column("fleet_effort", "depth_zone") == ["Near Shore"]
    before = loader.rows("SELECT fingerprint FROM meta.files WHERE table_name = 'fleet_effort'")
    loader.unload("sampled_tows")
    assert loader.column("fleet_effort", "depth_zone") == ["near shore"]
    assert loader.rows("SELECT fingerprint FROM meta.files") != before


def test_na_among_codes_draws_a_warning_and_a_setting_keeps_it(loader):
    content = "year,area,effort\n2019,NA,1\n2019,SA,2\n"
    loader.load_text("fleet_effort", content)
    assert loader.column("fleet_effort", "area") == [None, "SA"]
    assert "load.missing_values" in loader.console.warnings[0]
    loader.load_text("fleet_effort", content, missing_values=["."])
    assert loader.column("fleet_effort", "area") == ["NA", "SA"]
    assert loader.rows("FROM meta.warnings") == []


@pytest.mark.parametrize("delimiter", ",;")
def test_a_numeric_missing_code_is_missing_however_it_is_written(loader, delimiter):
    rows = [["tow_id", "species", "catch"], [1, "a", "-99"], [2, "a", "-99.0"], [3, "a", 5]]
    loader.load_text("sampled_catch", csv_text(rows, delimiter=delimiter), missing_values=["-99"])
    assert loader.column("sampled_catch", "catch") == [None, None, 5]


def test_an_undeclared_column_of_numbers_loses_its_decimal_commas(loader):
    loader.load_text("fleet_effort", "year;effort;depth;zones\n2019;1,5;12,5;1,2,3\n")
    assert loader.records("fleet_effort") == [
        {"year": 2019, "effort": 1.5, "depth": "12.5", "zones": "1,2,3"}
    ]


def test_a_stratum_in_another_case_is_no_new_stratum_and_nan_is_none(loader):
    rows = ["1,2019,1,N", "2,2019,1, n", "3,2019,1,N", "4,2019,1,nan", "5,2019,1,Na"]
    loader.load_text("sampled_tows", "\n".join(["tow_id,year,effort,area", *rows]))
    assert loader.column("sampled_tows", "area") == ["N", "N", "N", None, "Na"]


def test_a_header_in_another_unit_is_converted(loader):
    loader.load_text("survey_lengths", "tow_id,species,Length (cm),count\n1,a,12.3,1\n")
    assert loader.column("survey_lengths", "length_mm") == [123]


def test_a_positive_gulf_longitude_draws_a_warning(loader):
    loader.load_text("vessel_pings", pings("2020-01-01 18:00"))
    assert loader.console.warnings == []
    loader.load_text("vessel_pings", pings("2020-01-01 18:00", longitude=92.5))
    [(source, message)] = loader.rows("SELECT source, message FROM meta.warnings")
    assert source == "load:vessel_pings:vessel_pings.csv"
    assert "longitude is positive" in message


def test_metres_in_a_column_of_fathoms_draw_a_warning(loader):
    def load(metres_per_unit, *depths):
        rows = [
            ["B", "V", "2020-01-01 18:00", 28.5, -92.5, fm * 1.8288 / metres_per_unit]
            for fm in depths
        ]
        loader.load_text("vessel_pings", csv_text([[*PINGS, "depth_fm"], *rows]))
        return " ".join(loader.console.warnings)

    assert load(1.8288, 5, 15, 40) == ""
    assert "metres or feet for fathoms" in load(1, 5, 15, 40)
    # Shallow water gives no sign by itself, but the depth grid does.
    loader.load_text("depth_grid", "latitude,longitude,depth_m\n28.5,-92.5,18\n")
    assert load(1.8288, 9, 10, 10, 10, 11) == ""
    assert "1.9 times the depth in depth_grid" in load(1, 9, 10, 10, 10, 11)


def test_hours_in_a_column_of_minutes_draw_a_warning(loader):
    loader.load_text("survey_tows", "survey,tow_id,year,tow_minutes\nS,1,2019,0.5\n")
    assert "wrong unit" in loader.console.warnings[0]
