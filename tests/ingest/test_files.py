"""Which files are loaded, and what makes two of them the same file."""

import shutil

import pytest

from shrimpdb.errors import DataError, UsageError
from shrimpdb.ingest import input_tables, inputs_markdown, write_templates
from shrimpdb.ingest.formats import table_named_by
from tests.ingest.samples import zipped


def landings(*pounds, extra=""):
    rows = "".join(f"2019,5,RAT,{one},21/25{',x' * bool(extra)}\n" for one in pounds)
    return f"year,month,species,pounds,count_category{extra}\n{rows}"


def pounds(loader):
    return sorted(loader.column("landings", "pounds"))


def files(loader):
    return [name for (name,) in loader.rows("SELECT source_file FROM meta.files ORDER BY ALL")]


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("sampled_tows.csv.gz", "sampled_tows"),
        ("Trip Tickets 2019.XLSX", "trip_tickets"),
        ("landings2019.csv", "landings"),
        ("VesselPings-Q1.parquet", "vessel_pings"),
        ("landingsites.csv", None),
        ("landings.pdf", None),
        ("expected_landings.csv", None),
    ],
)
def test_a_file_is_named_after_the_table_that_its_name_starts_with(name, table):
    assert table_named_by(name) == table


def test_run_says_what_it_passed_over_and_stays_out_of_subfolders(loader):
    for name in (
        "landings.csv",
        "landing.csv",
        "notes.docx",
        "truth/landings.csv",
        "~$landings.xlsx",
    ):
        loader.write(name, landings(1))
    loader.run()
    assert files(loader) == ["landings.csv"]
    assert loader.console.notes[0].startswith("passed over landing.csv, notes.docx:")
    assert "Did you mean landings?" in loader.console.warnings[0]


def test_a_file_again_replaces_its_own_rows_and_is_not_read_if_unchanged(loader):
    loader.load_text("landings", landings(1, 2))
    before = loader.rows("FROM meta.files")
    loader.load("landings", "landings.csv", "./landings.csv")
    assert loader.rows("FROM meta.files") == before
    loader.load_text("landings", landings(3))
    assert pounds(loader) == [3]


def test_files_of_one_name_in_two_folders_are_two_files(loader):
    for state, content in (("TX", landings(1)), ("LA", landings(2)), ("TX", landings(3))):
        loader.load("landings", loader.write(f"{state}/landings.csv", content))
    assert pounds(loader) == [2, 3]
    loader.unload("landings", loader.folder / "LA/landings.csv")
    assert pounds(loader) == [3]


def test_a_deleted_file_is_not_replaced_by_another_states_file_of_its_name(loader):
    loader.load("landings", loader.write("TX/landings.csv", landings(1)))
    shutil.rmtree(loader.folder / "TX")
    loader.load("landings", loader.write("LA/landings.csv", landings(2)))
    assert pounds(loader) == [1, 2]
    assert "unload" in loader.console.warnings[0]


@pytest.mark.parametrize("command", ["run", "load"])
@pytest.mark.parametrize("edited", [(1, 2, 3), (1, 2, 4)])
def test_a_moved_folder_does_not_double_its_rows(loader, command, edited):
    def load(folder):
        loader.run(folder) if command == "run" else loader.load(
            "landings", f"{folder}/landings.csv"
        )

    loader.write("old/landings.csv", landings(1, 2, 3))
    load("old")
    (loader.folder / "old").rename(loader.folder / "new")
    loader.write("new/landings.csv", landings(*edited))
    load("new")
    assert pounds(loader) == list(edited)
    assert len(files(loader)) == 1
    assert loader.console.warnings == []


def test_a_renamed_file_takes_over_its_rows(loader):
    path = loader.write("landings.csv", landings(1))
    loader.run()
    path.rename(path.with_name("landings_2019.csv"))
    loader.run()
    assert loader.column("landings", "source_file") == ["landings_2019.csv"]


def test_a_vanished_file_draws_a_warning_until_it_is_unloaded(loader):
    path = loader.write("landings_a.csv", landings(1, extra=",port"))
    loader.write("landings_b.csv", landings(2))
    loader.run()
    path.unlink()
    loader.run()
    loader.run()
    [(message,)] = loader.rows("SELECT message FROM meta.warnings")
    assert "shrimpdb unload landings landings_a.csv" in message
    loader.unload("landings", "landings_a.csv")
    assert loader.rows("FROM meta.warnings") == []
    assert "port" not in [row[0] for row in loader.rows("DESCRIBE input.landings")]


@pytest.mark.parametrize(
    "copy",
    [landings(1, 2, 3), landings(3, 2.0).replace(",", ";"), landings(1, 2, 3, extra=",note")],
)
def test_the_same_rows_under_two_names_are_refused(loader, copy):
    loader.load("landings", loader.write("a.csv", landings(1, 2, 3)))
    with pytest.raises(DataError, match=r"a\.csv and b\.csv hold the same rows"):
        loader.load("landings", loader.write("b.csv", copy))
    loader.load("landings", "b.csv", allow_repeated_rows=True)
    assert files(loader) == ["a.csv", "b.csv"]


def test_a_few_shared_rows_draw_a_warning(loader):
    loader.write("landings_a.csv", landings(1, 2, 3))
    loader.write("landings_b.csv", landings(3, 4, 5))
    loader.run()
    assert "1 row" in loader.console.warnings[0]


def test_each_member_of_a_zip_file_is_a_source_and_all_go_with_it(loader):
    members = {"2018.csv": landings(1), "2019.csv": landings(2), "sampled_tows.csv": "x"}
    loader.load("landings", loader.write("all.zip", zipped(members)))
    assert files(loader) == ["all.zip/2018.csv", "all.zip/2019.csv"]
    loader.load("landings", loader.write("all.zip", zipped({"2019.csv": landings(5)})))
    assert pounds(loader) == [5]


def test_a_path_is_not_a_pattern(loader):
    loader.write("year=1/x1.csv", landings(1))
    loader.load("landings", loader.write("year=1/x[1].csv", landings(2)))
    assert pounds(loader) == [2]


def test_a_wrong_table_or_file_is_a_usage_error(loader):
    with pytest.raises(UsageError, match="Did you mean landings"):
        loader.load("landing", "x.csv")
    with pytest.raises(UsageError, match="no file"):
        loader.load("landings", "x.csv")
    with pytest.raises(UsageError, match="Its files are: none"):
        loader.unload("landings", "x.csv")


def test_templates_load_as_nothing_and_never_overwrite(loader):
    loader.write("landings.csv", landings(1))
    written = write_templates(loader.folder)
    assert len(written) == len(input_tables()) - 1
    loader.run()
    assert files(loader) == ["landings.csv"]
    assert loader.console.warnings == []


def test_every_column_is_commented_and_documented(loader):
    loader.load_text("landings", landings(1, extra=",port"))
    assert not loader.rows(
        "FROM duckdb_columns() WHERE schema_name IN ('input', 'meta') AND table_name != 'warnings' "
        "AND coalesce(comment, '') = ''"
    )
    page = inputs_markdown()
    assert all(f"`{name}`" in page for table in input_tables().values() for name in table.columns)
