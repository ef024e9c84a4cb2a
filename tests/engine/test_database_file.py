"""What holds for the whole built demo."""

import math
import os
import re
import subprocess
import sys

import duckdb

from shrimpdb.pipeline.graph import read_producers
from shrimpdb.settings import Settings
from shrimpdb.store import catalog
from shrimpdb.store.quoting import identifier, qualified
from tests.support import require, rows


def test_every_table_and_column_has_a_comment_of_its_own(demo):
    with demo.project.connect() as connection:
        comments = catalog.table_comments(connection)
        for table, columns in catalog.column_comments(connection).items():
            comments |= {f"{table}.{column}": text for column, text in columns.items()}
    fallback = re.compile(r"(See|Made by) sql/")
    assert [name for name, text in comments.items() if not text or fallback.match(text)] == []


def test_no_table_holds_nan_or_infinity(demo):
    columns = rows(
        demo.project,
        "SELECT schema_name || '.' || table_name, list(column_name) FROM duckdb_columns() "
        "WHERE data_type = 'DOUBLE' AND table_oid IN (SELECT table_oid FROM duckdb_tables()) "
        "GROUP BY ALL",
    )
    assert len(columns) > 50
    with demo.project.connect() as connection:
        for table, names in columns:
            sums = ", ".join(f"sum({identifier(name)})" for name in names)
            [totals] = connection.execute(f"SELECT {sums} FROM {qualified(table)}").fetchall()
            assert all(math.isfinite(total or 0) for total in totals), table


def test_plain_duckdb_reads_every_view_in_the_1_0_storage_format(demo):
    config = {"autoinstall_known_extensions": False}
    with duckdb.connect(demo.project.path, read_only=True, config=config) as connection:
        [(tags,)] = connection.execute(
            "SELECT tags FROM duckdb_databases() WHERE path IS NOT NULL"
        ).fetchall()
        assert tags["storage_version"].startswith("v1.0.0")
        for table in catalog.relations(connection):
            connection.execute(f"FROM {qualified(table)} LIMIT 1").fetchall()


OLD_READER = """
import sys, duckdb
file = duckdb.connect(sys.argv[1], read_only=True, config={"autoinstall_known_extensions": False})
names = file.execute("SELECT table_schema, table_name FROM information_schema.tables").fetchall()
for schema, table in names:
    file.execute(f'SELECT * FROM "{schema}"."{table}" LIMIT 1').fetchall()
print(duckdb.__version__, len(names))
"""


def test_duckdb_1_reads_every_table_and_view(demo):
    folder = os.environ.get("SHRIMPDB_OLD_DUCKDB")
    require(folder, "pip install --target DIR duckdb==1.1.3, and set SHRIMPDB_OLD_DUCKDB to DIR")
    command = [sys.executable, "-c", OLD_READER, demo.project.path]
    output = subprocess.check_output(command, env={**os.environ, "PYTHONPATH": folder}, text=True)
    with demo.project.connect() as connection:
        assert output.split() == ["1.1.3", str(len(catalog.relations(connection)))]


def test_no_view_or_macro_calls_if_which_duckdb_1_cannot_run():
    nodes = [node for each in read_producers(Settings()).values() for node in each]
    stored = [node for node in nodes if node.is_view or node.kind == "macro"]
    assert [node.source for node in stored if re.search(r"\bif\(", node.text)] == []


def test_every_table_that_a_model_reads_is_made_or_declared(demo):
    producers = read_producers(Settings())
    with demo.project.connect() as connection:
        known = {
            name for name in catalog.relations(connection) if name.startswith(("input.", "meta."))
        }
    read = {
        name for nodes in producers.values() for node in nodes for name in node.reads + node.needs
    }
    assert read - known - set(producers) == set()


def test_the_demo_builds_every_analysis_and_is_then_up_to_date(demo):
    status = demo.project.status()
    assert [each.table for each in status.results if each.state != "built"] == []
    assert status.stale == []
