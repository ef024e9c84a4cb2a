"""Decides which models run on Spark, and moves the small tables there and back as Parquet."""

from __future__ import annotations

import glob
import tempfile
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.pipeline.nodes import Node
from shrimpdb.pipeline.sql_facts import digest
from shrimpdb.settings import Settings
from shrimpdb.spark import pings
from shrimpdb.spark.session import spark_errors, spark_session
from shrimpdb.spark.translate import Macro, to_spark, view_name
from shrimpdb.store.quoting import literal, qualified

if TYPE_CHECKING:
    from pyspark.sql import DataFrame, SparkSession

PINGS = "input.vessel_pings"
BYTES_PER_PING = 25  # In Parquet.
# These grow with the pings, and so never leave Spark. A model that reads one runs there too.
SPARK_VIEWS = (
    "effort.positions",
    "effort.steps",
    "effort.pings",
    "effort.legs",
    "effort.towing_runs",
)
SPARK_TABLES = ("effort.waypoints", "effort.runs")
HELD = frozenset((PINGS, *SPARK_VIEWS, *SPARK_TABLES))


class SparkEngine:
    """Spark starts with the first model that needs it, so a build with no new pings is quick."""

    def __init__(
        self, connection: DuckDBPyConnection, settings: Settings, console: Console
    ) -> None:
        self._connection = connection
        self._settings = settings
        self._console = console
        path = settings.get("build.pings")
        self._path = Path(path) if path else None
        self._files = pings.find_files(self._path) if self._path else []
        self._resources = ExitStack()
        self._definitions: dict[str, tuple[str, list[str]]] = {}
        self._in_spark: set[str] = set()

    @property
    def supplies(self) -> dict[str, str]:
        """Files read in place are known by name, size and time: hashing would read them all."""
        if self._path:
            stamps = [(str(f), f.stat().st_size, f.stat().st_mtime_ns) for f in self._files]
            return {PINGS: digest("spark", stamps)}
        loaded = self._connection.execute(
            "SELECT source_file, fingerprint FROM meta.files "
            "WHERE table_name = 'vessel_pings' ORDER BY ALL"
        ).fetchall()
        n_loaded = self._count_loaded()
        return {PINGS: digest("spark", loaded, n_loaded)} if n_loaded else {}

    def build(self, node: Node, sql: str) -> bool:
        if node.name not in HELD and HELD.isdisjoint(node.reads):
            return False
        self._definitions[node.name] = (sql, list(node.reads))
        if node.is_view:
            if node.name not in HELD:
                self._console.warn(f"the view {node.name} reads rows that stay in Spark.")
            return False
        # DuckDB settles the columns and their types, so that both engines store the same table.
        table = qualified(node.name)
        self._connection.execute(
            f"CREATE TABLE {table} AS FROM ({sql.rstrip().rstrip(';')}\n) LIMIT 0"
        )
        if node.name not in HELD:
            folder = self._compute(node.name)
            parts = literal(glob.escape(str(folder)) + "/*.parquet")
            self._connection.execute(
                f"INSERT INTO {table} FROM read_parquet({parts}, hive_partitioning = false)"
            )
        return True

    def close(self) -> None:
        self._resources.close()

    @cached_property
    def _session(self) -> SparkSession:
        self._console.note("Starting Spark. Only the tows and their summaries will be stored.")
        n_bytes = sum(file.stat().st_size for file in self._files)
        n_bytes = n_bytes or self._count_loaded() * BYTES_PER_PING
        return self._resources.enter_context(spark_session(self._settings, n_bytes))

    @cached_property
    def _scratch(self) -> Path:
        parent = self._settings.get("spark.scratch")
        if parent and not Path(parent).is_dir():
            raise UsageError(f"spark.scratch names {parent}, which is not a folder.")
        if not parent and not (self._settings.get("spark.master") or "local").startswith("local"):
            raise UsageError("set spark.scratch to a folder that every worker of the cluster sees.")
        folder = tempfile.TemporaryDirectory(
            prefix="shrimpdb-", dir=parent, ignore_cleanup_errors=True
        )
        return Path(self._resources.enter_context(folder))

    def _macros(self) -> dict[str, Macro]:
        rows = self._connection.execute(
            "SELECT lower(function_name), parameters, macro_definition FROM duckdb_functions() "
            "WHERE function_type = 'macro' AND NOT internal"
        ).fetchall()
        return {name: Macro(parameters, body) for name, parameters, body in rows}

    def _compute(self, name: str) -> Path:
        """Run a model on Spark, and keep its rows in the scratch folder for the next ones."""
        folder = self._scratch / view_name(name)
        frame = self._query(name)
        with spark_errors(f"{name} failed on Spark"):
            frame.write.parquet(pings.file_url(folder))
        self._register(name, self._session.read.parquet(pings.spark_path(folder)))
        return folder

    def _query(self, name: str) -> DataFrame:
        # A model that is up to date was not passed to `build`, but the database has its SQL.
        stored = f"SELECT definition, reads FROM meta.nodes WHERE name = {literal(name)}"
        sql, reads = self._definitions.get(name) or self._connection.execute(stored).fetchall()[0]
        translated = to_spark(sql, self._macros(), name)
        for table in reads:
            if table not in self._in_spark and not table.startswith("macros."):
                self._provide(table)
        session = self._session
        with spark_errors(f"{name} failed on Spark"):
            return session.sql(translated)

    def _provide(self, table: str) -> None:
        if table == PINGS:
            layouts = pings.group_by_layout(self._connection, self._ping_files())
            session = self._session
            with spark_errors("Spark could not read the pings"):
                self._register(table, pings.read_pings(session, layouts))
        elif table in SPARK_TABLES:
            self._compute(table)
        elif table in SPARK_VIEWS:
            self._register(table, self._query(table))
        else:
            self._register(table, self._session.read.parquet(pings.spark_path(self._export(table))))

    def _ping_files(self) -> list[Path]:
        if self._path is None:
            return [self._export(PINGS)]
        if not self._files:
            raise UsageError(f"there is no Parquet file at {self._path}. Check --pings.")
        if self._count_loaded():
            self._console.warn(f"the pings in {self._path} are used, and the loaded ones are not.")
        return self._files

    def _export(self, table: str) -> Path:
        file = self._scratch / f"{view_name(table)}.parquet"
        self._connection.execute(f"COPY {qualified(table)} TO {literal(file)} (FORMAT parquet)")
        return file

    def _register(self, table: str, frame: DataFrame) -> None:
        frame.createOrReplaceTempView(view_name(table))
        self._in_spark.add(table)

    def _count_loaded(self) -> int:
        return self._connection.execute(f"SELECT count(*) FROM {PINGS}").fetchall()[0][0]
