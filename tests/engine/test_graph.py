"""The runner, on users' models over a small input table."""

import duckdb
import pytest

import shrimpdb
from shrimpdb import DataError, UsageError
from tests.support import rows, write_table

EFFORT = "year,effort,area\n2019,10,a\n2019,5,b\n2020,7,a"
MODELS = {
    "lab/z_years.sql": """-- Effort by year.
        SELECT
            year,
            sum(effort) AS hours  -- Hours in the year.
        FROM input.fleet_effort GROUP BY year;""",
    "lab/a_total.sql": "WITH z AS (FROM lab.z_years) SELECT twice(sum(hours)) AS hours FROM z",
    "lab/window.sql": "SELECT window_days FROM settings.matching",
    "macros/twice.sql": "-- Doubles.\nCREATE OR REPLACE MACRO twice(x, factor := 2) AS x * factor",
}


class Lab:
    def __init__(self, folder):
        self.folder, self.data = folder, folder / "data"
        self.project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
        write_table(self.data, "fleet_effort", EFFORT)
        (self.data / "shrimpdb.toml").write_text('[build]\nmodels = "../models"', encoding="utf-8")
        for name, sql in MODELS.items():
            self.write(name, sql)

    def write(self, name, sql):
        path = self.folder / "models" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n".join(line.strip() for line in sql.splitlines()), encoding="utf-8")

    def run(self, **settings):
        built = self.project.run(self.data, report=False, set=settings).built
        return [name for name in built if name.startswith("lab.")]

    def total(self):
        return rows(self.project, "FROM lab.a_total")[0][0]

    def edit(self, sql):
        with duckdb.connect(self.project.path) as connection:
            connection.execute(sql)


@pytest.fixture
def lab(tmp_path):
    return Lab(tmp_path)


def test_models_build_in_order_and_only_when_stale(lab, capsys):
    built = lab.run()
    assert built.index("lab.z_years") < built.index("lab.a_total")
    assert lab.total() == 44
    assert lab.project.run(lab.data, report=False).built == []

    lab.write("macros/twice.sql", "CREATE OR REPLACE MACRO twice(x) AS x * 3")
    assert (lab.run(), lab.total()) == (["lab.a_total"], 66)

    assert lab.run(**{"matching.window_days": 2}) == ["lab.window"]
    assert rows(lab.project, "FROM lab.window") == [(2,)]

    write_table(lab.data, "fleet_effort", EFFORT + "\n2021,1,a")
    lab.project.load("fleet_effort", lab.data / "fleet_effort.csv")
    states = {each.table: each.state for each in lab.project.status().results}
    assert (states["lab.a_total"], states["lab.window"]) == ("stale", "built")
    lab.project.build("lab.z_years")
    assert [name for name in lab.project.status().stale if "lab." in name] == ["lab.a_total"]
    lab.project.query("FROM lab.z_years, lab.a_total")
    assert "out of date: lab.a_total." in capsys.readouterr().err
    lab.project.build()
    assert lab.project.query("FROM lab.a_total").hours[0] == 69
    assert "out of date" not in capsys.readouterr().err
    assert rows(lab.project, "FROM lab.window") == [(2,)], "build keeps the last --set"


def test_edits_made_in_the_shell_are_noticed_and_users_tables_are_left_alone(lab):
    lab.run()
    lab.edit(
        "UPDATE input.fleet_effort SET effort = 1; DROP TABLE lab.window;"
        "CREATE TABLE lab.mine AS SELECT 1 AS n; CREATE VIEW notes AS FROM lab.a_total"
    )
    lab.project.build()
    assert rows(lab.project, "FROM notes, lab.mine, lab.window") == [(6, 1, 4)]
    lab.write("lab/mine.sql", "SELECT 2 AS n")
    with pytest.raises(DataError, match=r"lab\.mine is a table or view of your own"):
        lab.run()
    assert rows(lab.project, "FROM lab.mine") == [(1,)]


def test_comments_come_from_the_sql_or_from_upstream(lab):
    lab.run()
    sql = "SELECT table_name, column_name, comment FROM duckdb_columns() WHERE schema_name = 'lab'"
    comments = {(table, column): text for table, column, text in rows(lab.project, sql)}
    assert comments["z_years", "hours"] == comments["a_total", "hours"] == "Hours in the year."
    assert "year" in comments["z_years", "year"].lower()


def test_a_users_model_replaces_the_built_in_one(lab):
    lab.write("reference/seasons.sql", "SELECT 1 AS month, 9 AS season")
    lab.run()
    assert rows(lab.project, "FROM reference.seasons") == [(1, 9)]


def test_a_failed_audit_undoes_the_whole_run_and_a_warning_stands_until_mended(lab):
    lab.write("lab/audits/big.sql", "-- Warning: a big year.\nFROM lab.z_years WHERE hours > 10")
    lab.write("lab/audits/huge.sql", "-- Error: a huge year.\nFROM lab.z_years WHERE hours > 99")
    lab.run()
    warnings = "SELECT message, n_rows, examples FROM meta.warnings WHERE source LIKE 'lab.%'"
    assert rows(lab.project, warnings) == [("a big year.", 1, "year 2019, hours 15")]

    write_table(lab.data, "fleet_effort", EFFORT + "\n2021,100,a")
    with pytest.raises(DataError, match=r"(?s)a huge year.*year 2021, hours 100.*is unchanged"):
        lab.run()
    assert (lab.total(), rows(lab.project, "SELECT count(*) FROM input.fleet_effort")) == (
        44,
        [(3,)],
    )

    write_table(lab.data, "fleet_effort", "year,effort,area\n2019,1,a")
    lab.run()
    assert rows(lab.project, warnings) == []


def test_results_go_when_their_inputs_do_and_status_says_what_is_lacking(lab):
    lab.run()
    lab.project.unload("fleet_effort")
    assert rows(lab.project, "SELECT is_stale FROM meta.nodes WHERE name = 'lab.a_total'") == [
        (True,)
    ]
    assert "lab.a_total" in lab.project.build().dropped
    lacks = {each.table: each.lacks for each in lab.project.status().results}
    assert lacks["lab.a_total"] == "fleet_effort"
    assert lacks["bycatch.totals"].startswith("fleet_effort, sampled_catch, sampled_tows; or else ")
    assert lacks["matching.trips"] == "observer_trips, trip_tickets"
    with pytest.raises(DataError, match="lacks fleet_effort"):
        lab.project.build("lab.a_total")
    with pytest.raises(UsageError, match="no schema or table"):
        lab.project.build("nonsense")


@pytest.mark.parametrize(
    ("name", "sql", "message"),
    [
        ("lab/z_years.sql", "FROM lab.a_total", "in a circle"),
        ("lab/x.sql", "SELECT 1 FROM lab.z_yeras", "models/lab/x.sql reads lab.z_yeras"),
        ("lab/x.sql", "SELECT 1\nFROM (", "models/lab/x.sql, line 2"),
        ("lab/x.sql", "SELECT nonsense FROM lab.z_years", "models/lab/x.sql failed"),
        ("lab/x.sql", "DROP TABLE input.fleet_effort", "must be one SELECT"),
        ("input/survey_tows.sql", "SELECT 1", "move it to models/ready/survey_tows.sql"),
        ("lab/audits/x.sql", "SELECT 1", "must start with"),
    ],
)
def test_a_faulty_model_is_named(lab, name, sql, message):
    lab.write(name, sql)
    with pytest.raises(DataError, match=message):
        lab.run()
