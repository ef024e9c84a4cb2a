import json
import subprocess
import sys

import duckdb
import pytest
from python_calamine import CalamineWorkbook

import shrimpdb
from tests.support import ROOT, rows, write_table

QUERY = (
    "SELECT '=1+1' AS name, NULL::INT AS unknown, 0.1::DOUBLE + 0.2 AS x, DATE '2019-03-04' AS d"
)


@pytest.fixture
def loaded(project, tmp_path):
    write_table(tmp_path / "data", "fleet_effort", "year,effort\n2019,1")
    project.run(tmp_path / "data", report=False)
    return project


def test_query_formats(loaded, cli, tmp_path):
    assert cli("query", QUERY, "--format", "csv").stdout == (
        "name,unknown,x,d\n=1+1,,0.30000000000000004,2019-03-04\n"
    )
    assert cli("query", QUERY).stdout.splitlines()[2].split() == [
        "=1+1",
        "NULL",
        "0.3",
        "2019-03-04",
    ]
    for ending in ("json", "xlsx", "parquet"):
        loaded.export(QUERY, tmp_path / f"out.{ending}")
    assert json.loads((tmp_path / "out.json").read_text(encoding="utf-8")) == [
        {"name": "=1+1", "unknown": None, "x": 0.1 + 0.2, "d": "2019-03-04"}
    ]
    sheet = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_index(0).to_python()
    assert sheet[1][:2] == ["=1+1", ""]
    assert duckdb.read_parquet(str(tmp_path / "out.parquet")).fetchall() == rows(loaded, QUERY)
    assert loaded.query(QUERY).columns.tolist() == ["name", "unknown", "x", "d"]


@pytest.mark.parametrize(
    "sql",
    ["DELETE FROM input.fleet_effort", "COPY meta.nodes TO 'x.csv'", "ATTACH 'x.db'", "SELEC"],
)
def test_a_query_changes_nothing(loaded, tmp_path, monkeypatch, sql):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(shrimpdb.UsageError):
        loaded.query(sql)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "shrimp.duckdb"]
    assert len(loaded.query("FROM input.fleet_effort")) == 1


def test_mistakes_give_their_exit_status_and_no_traceback(cli, tmp_path):
    write_table(tmp_path / "bad", "fleet_effort", "year,effort\n2019,-1")
    (tmp_path / "text.duckdb").write_text("not a database", encoding="utf-8")
    for arguments, status in [
        (["status"], 2),
        (["run", "nowhere"], 2),
        (["run", "bad", "--set", "nonsense"], 2),
        (["run", "bad"], 1),
        (["status", "--db", "text.duckdb"], 1),
        (["demo", "bad"], 2),
    ]:
        result = cli(*arguments)
        assert (result.returncode, result.stdout) == (status, ""), arguments
        assert "error: " in result.stderr and "Traceback" not in result.stderr


def test_the_shell_opens_a_file_named_like_a_schema(cli, tmp_path):
    write_table(tmp_path / "data", "fleet_effort", "year,effort\n2019,4321")
    assert cli("run", "data", "--no-report", "--db", "input.duckdb").returncode == 0
    result = cli("shell", "--db", "input.duckdb", input="SELECT effort FROM input.fleet_effort;")
    assert "4321" in result.stdout


def test_init_overwrites_nothing_and_its_folder_runs_once_a_table_is_filled(project, tmp_path):
    folder = tmp_path / "data"
    write_table(folder, "fleet_effort", "year,effort\n2019,1")
    written = [path.name for path in project.init(folder)]
    assert {"shrimpdb.toml", "sampled_tows.csv"} <= set(written)
    assert "fleet_effort.csv" not in written
    project.run(folder, report=False)
    assert len(project.query("FROM input.fleet_effort")) == 1


def test_the_demo_never_joins_real_data(loaded, tmp_path):
    with pytest.raises(shrimpdb.UsageError, match="holds other data"):
        loaded.demo(tmp_path / "demo")


def test_a_newer_format_is_refused(loaded):
    with duckdb.connect(loaded.path) as connection:
        connection.execute("UPDATE meta.format SET format_version = 99")
    for operation in (loaded.status, loaded.build, lambda: loaded.query("SELECT 1")):
        with pytest.raises(shrimpdb.DataError, match=r"(?s)format version 99.*Upgrade"):
            operation()


def test_a_query_imports_no_slow_library(loaded):
    script = (
        "import sys; from shrimpdb.cli import main;"
        "main(['query', 'SELECT 1', '--db', sys.argv[1]]);"
        "print({'pandas', 'scipy', 'statsmodels', 'matplotlib', 'sqlglot', 'jax'}"
        " & set(sys.modules))"
    )
    output = subprocess.check_output(
        [sys.executable, "-c", script, loaded.path], cwd=ROOT, text=True
    )
    assert output.splitlines()[-1] == "set()"
