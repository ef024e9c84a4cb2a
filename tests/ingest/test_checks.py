"""Keys, references, the report of problems, and --skip-bad."""

import json

import pytest

from shrimpdb.errors import DataError

TOWS = "tow_id,year,effort\n1,2019,2\n2,2019,3\n"
CATCH = "tow_id,species,catch\n1,RAT,5\n2,RAT,6\n"


def failure(action, *args, **keys):
    with pytest.raises(DataError) as caught:
        action(*args, **keys)
    return str(caught.value)


def test_every_problem_of_every_file_is_reported_at_once_and_nothing_loads(loader):
    loader.write(
        "sampled_tows.csv", "TOW ID,Yr,effort\n1,2019,2\n1,2019,3\n3,2019,-1\n4,x,-2\n5,2019\n"
    )
    loader.write("sampled_catch.csv", "tow_id,species,catch\n1,RAT,5\n3,RAT,1\n9,RAT,1\n1,,1\n")
    loader.write("fleet_effort.csv", "year,hours\n2019,1\n")
    message = failure(loader.run)
    for expected in (
        'sampled_tows.csv, row 3, column tow_id:\n  "1" is a duplicate: the first is row 2',
        'sampled_tows.csv, row 4, column effort:\n  "-1" is negative.\n  1 more row fails',
        'sampled_tows.csv, row 5, column Yr (year):\n  "x" is not a number',
        "sampled_tows.csv, row 6:\n  the row has 2 cells where the header has 3",
        'sampled_catch.csv, row 4, column tow_id:\n  "9" has no row in sampled_tows.',
        "sampled_catch.csv, row 5, column species:\n  the value is missing",
        "fleet_effort.csv: fleet_effort needs the column effort",
    ):
        assert expected in message
    assert "sampled_catch.csv, row 3" not in message  # Its tow is reported already.
    assert loader.rows("FROM meta.files") == loader.records("sampled_tows") == []


def test_rows_are_numbered_as_a_spreadsheet_numbers_them(loader):
    content = 'Title\n\ntow_id,year,effort,note\n1,2019,2,"two\nlines"\n\n2,2019,3,\n'
    loader.load_text("sampled_tows", content)
    assert loader.column("sampled_tows", "source_row") == [4, 6]
    loader.load_text("sampled_tows", "tow_id,year,effort\n1,2019,2\n\n2,2019,3\n")
    assert loader.column("sampled_tows", "source_row") == [2, 4]


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ('1,2019,2,"12 inch\n2,2019,3,net"\n', "quote mark"),
        ('1,2019,2,"12 inch\n2,2019,3,x\n', "quote mark"),
        ("1,2019,2,5,x\n", "has 5 cells"),
        ("1,2019,2,x\nTotal,2019,2,\n", "totals"),
    ],
)
def test_a_misshapen_row_is_never_dropped_or_merged_in_silence(loader, rows, reason):
    assert reason in failure(loader.load_text, "sampled_tows", "tow_id,year,effort,note\n" + rows)


def test_a_join_that_fails_only_on_leading_zeros_says_so(loader):
    loader.write("sampled_tows.csv", TOWS)
    loader.write("sampled_catch.csv", "tow_id,species,catch\n01,RAT,5\n")
    assert "differs only in leading zeros: 1." in failure(loader.run)


def test_vessels_or_strata_that_differ_only_in_leading_zeros_draw_a_warning(loader):
    loader.write("sampled_tows.csv", "tow_id,year,effort,area\n1,2019,2,01\n")
    loader.write("fleet_effort.csv", "year,effort,area\n2019,2,1\n")
    loader.run()
    [(message, examples)] = loader.rows("SELECT message, examples FROM meta.warnings")
    assert "area" in message
    assert "leading zeros" in message
    assert examples == '"1" and "01"'


def test_skip_bad_keeps_each_bad_row_with_its_reasons(loader):
    loader.write("sampled_tows.csv", TOWS + "2,2019,4\n3,x,-1\n")
    loader.write("sampled_catch.csv", CATCH + "3,RAT,1\n")
    loader.run(skip_bad=True)
    assert loader.column("sampled_tows", "effort") == [2, 3]
    rejected = loader.rows("SELECT * EXCLUDE (table_name) FROM meta.rejected_rows ORDER BY 1, 2")
    assert [row[:3] for row in rejected] == [
        ("sampled_catch.csv", 4, "tow_id has no row in sampled_tows"),
        ("sampled_tows.csv", 4, "tow_id is a duplicate"),
        ("sampled_tows.csv", 5, "effort is negative; year is not a number"),
    ]
    assert json.loads(rejected[2][3]) == {"tow_id": "3", "year": "x", "effort": "-1"}
    assert loader.rows("SELECT n_rows, n_rejected FROM meta.files ORDER BY table_name") == [
        (2, 1),
        (2, 2),
    ]
    assert any("caught none" in warning for warning in loader.console.warnings)
    assert "is negative" in failure(loader.run)


def test_rows_set_aside_for_want_of_a_tow_come_back_with_it(loader):
    loader.write("sampled_tows.csv", TOWS.replace("3\n", "-3\n"))
    loader.write("sampled_catch.csv", CATCH)
    loader.run(skip_bad=True)
    loader.write("sampled_tows.csv", TOWS)
    loader.run(skip_bad=True)
    assert loader.column("sampled_catch", "catch") == [5, 6]
    assert loader.rows("FROM meta.rejected_rows") == loader.rows("FROM meta.warnings") == []


def test_catch_may_be_loaded_first_and_is_checked_when_the_tows_come(loader):
    loader.load_text("sampled_catch", CATCH + "9,RAT,1\n")
    assert "sampled_tows" in loader.console.warnings[0]
    assert "sampled_catch.csv, row 4" in failure(loader.load_text, "sampled_tows", TOWS)


def test_tows_whose_rows_are_all_bad_do_not_let_their_catch_through(loader):
    loader.write("sampled_tows.csv", "tow_id,year,effort\n1,2019,-2\n")
    loader.write("sampled_catch.csv", CATCH)
    loader.run(skip_bad=True)
    assert loader.records("sampled_catch") == []


def test_unloading_tows_that_catch_refers_to_is_refused(loader):
    loader.load_text("sampled_tows", TOWS)
    loader.load_text("sampled_catch", CATCH)
    assert "unload sampled_catch" in failure(loader.unload, "sampled_tows")


def test_effort_rows_alike_but_for_their_effort_draw_a_warning(loader):
    loader.load_text("fleet_effort", "year,area,effort\n2019,N,5\n2019,S,5\n")
    assert loader.console.warnings == []
    loader.load_text("fleet_effort", "year,area,effort\n2019,N,5\n2019,N,6\n")
    assert "added up" in loader.console.warnings[0]


def test_raw_sources_load_with_the_faults_that_the_models_flag(loader):
    loader.load_text(
        "trip_tickets",
        "ticket_id,state,dealer_id,vessel_id,unload_date,species,pounds,count_min,count_max,condition\n"
        + "1,LA,D,,2091-03-04,brown shrimp,-99,999,0,Heads-On\n" * 2,
    )
    assert loader.column("trip_tickets", "condition") == ["whole", "whole"]


def test_landings_need_a_count_category_or_its_limits(loader):
    message = failure(loader.load_text, "landings", "year,month,species,pounds\n2019,1,a,1\n")
    assert "count_min and count_max or count_category" in message
