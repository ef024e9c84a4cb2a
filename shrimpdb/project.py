"""The Python API: one method for each command."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from shrimpdb import ingest, querying, settings
from shrimpdb.console import Console
from shrimpdb.errors import DataError, ShrimpdbError, UsageError
from shrimpdb.pipeline import runner
from shrimpdb.pipeline.engine import chosen_engine
from shrimpdb.pipeline.plan import Plan
from shrimpdb.pipeline.runner import BuildResult
from shrimpdb.pipeline.status import Status, read_status
from shrimpdb.settings import CONFIG_NAME, Settings
from shrimpdb.store import database
from shrimpdb.store import format as file_format

if TYPE_CHECKING:
    import pandas as pd
    from duckdb import DuckDBPyConnection

    from shrimpdb.allocation import ObserverPlan
    from shrimpdb.tracing.diff import Diff
    from shrimpdb.tracing.explain import Explanation

AnyPath = str | PathLike[str]
Overrides = Mapping[str, Any] | None


class Project:
    """A database file and the operations on it. The file is open only while a method runs.

    `config` is a settings file, and `set` maps names such as "bycatch.strata" to values, as
    --config and --set do.
    """

    def __init__(self, path: AnyPath = "shrimp.duckdb", *, quiet: bool = False) -> None:
        self.path = Path(path).resolve()
        self.console = Console(quiet)

    def __enter__(self) -> Project:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Nothing stays open between calls, so this is never needed; it is always safe."""

    def run(
        self,
        folder: AnyPath,
        *,
        out: AnyPath = "report",
        report: bool = True,
        build: bool = True,
        skip_bad: bool = False,
        config: AnyPath | None = None,
        set: Overrides = None,
    ) -> BuildResult:
        """Load the folder's files, build every analysis that has its inputs, write the report."""
        folder = Path(folder)
        if not folder.is_dir():
            raise UsageError(f"{folder} is not a folder. Name the folder that holds your files.")
        found = settings.read_config(Path(config)) if config else None
        chosen = found or settings.first_config(folder / CONFIG_NAME, Path(CONFIG_NAME))
        chosen = chosen or Settings()
        chosen.override(set or {})
        ignore = [self.path, Path(f"{self.path}.wal"), Path(out).resolve()]
        ignore += [chosen.config_file] if chosen.config_file else []
        with self._writing(chosen) as connection:
            load = _load_settings(chosen)
            ingest.load_folder(
                connection, folder, load, self.console, skip_bad=skip_bad, ignore=ignore
            )
            if not connection.execute("FROM meta.files WHERE n_rows > 0 LIMIT 1").fetchall():
                raise DataError(
                    f"{folder} holds no input file with rows in it.\n  Name each file after its "
                    "table, such as sampled_tows.csv; `shrimpdb init` writes a template of each."
                )
            if not build:
                runner.note_what_is_stale(connection, chosen, self.console)
                return BuildResult([], [], [])
            result = runner.build(connection, chosen, (), self.console)
        if report:
            self._write_report(chosen, Path(out))
        return result

    def demo(
        self,
        folder: AnyPath = "demo",
        *,
        scale: float = 1.0,
        seed: int = 1,
        out: AnyPath = "report",
        report: bool = True,
        config: AnyPath | None = None,
        set: Overrides = None,
    ) -> BuildResult:
        """Write a simulated fishery to the folder, then run it."""
        from shrimpdb.simulate.demo import write_demo

        self._refuse_real_data(Path(folder))
        write_demo(Path(folder), scale, seed, self.console)
        marked = {**(set or {}), "report.simulated": True} if config else set
        return self.run(folder, out=out, report=report, config=config, set=marked)

    def init(self, folder: AnyPath = ".") -> list[Path]:
        """Write a commented settings file and a template of each input. None is overwritten."""
        Path(folder).mkdir(parents=True, exist_ok=True)
        written = ingest.write_templates(Path(folder))
        if not (config := Path(folder) / CONFIG_NAME).exists():
            config.write_text(settings.config_template(), encoding="utf-8")
            written.insert(0, config)
        return written

    def load(
        self,
        table: str,
        *files: AnyPath | Sequence[AnyPath],
        skip_bad: bool = False,
        config: AnyPath | None = None,
        set: Overrides = None,
    ) -> None:
        """Add files to an input table. The same file again replaces its own rows."""
        chosen = self.settings(config, set)
        with self._writing(chosen) as connection:
            load = _load_settings(chosen)
            ingest.load_files(
                connection, table, _paths(files), load, self.console, skip_bad=skip_bad
            )

            runner.note_what_is_stale(connection, chosen, self.console)

    def unload(self, table: str, *files: AnyPath | Sequence[AnyPath]) -> None:
        """Take the named files, or all files, out of an input table."""
        self._require_database()
        chosen = self.settings()
        with self._writing(chosen) as connection:
            ingest.unload_files(connection, table, _paths(files), self.console)
            runner.note_what_is_stale(connection, chosen, self.console)

    def build(
        self,
        *names: str,
        engine: str | None = None,
        pings: AnyPath | None = None,
        config: AnyPath | None = None,
        set: Overrides = None,
    ) -> BuildResult:
        """Build what is out of date, or the named schemas or tables and what they need."""
        given = {"build.engine": engine, "build.pings": pings}
        overrides = {**(set or {}), **{name: value for name, value in given.items() if value}}
        chosen = self.settings(config, overrides)
        if not chosen.get("build.pings"):
            self._require_database()
        for name, value in chosen.from_command.items():
            if name not in overrides and value is not None:
                self.console.note(f"Keeping the earlier --set {name}={settings.as_json(value)}.")
        with self._writing(chosen) as connection:
            return runner.build(connection, chosen, names, self.console)

    def status(self) -> Status:
        """What is loaded, built or stale, what is lacking, and the warnings. Print it."""
        with self._planned(self.settings()) as (connection, plan):
            return read_status(connection, plan)

    def query(self, sql: str) -> pd.DataFrame:
        """The result of a read-only query."""
        with querying.result_of(self.path, sql) as relation:
            return relation.df()

    def export(self, sql: str, out: AnyPath, *, format: str | None = None) -> None:
        """Write a query's result as CSV, JSON, xlsx or Parquet, by the file's ending."""
        querying.export(self.path, sql, Path(out), format)

    def shell(self) -> int:
        """Run the DuckDB shell on the file, and return its exit status."""
        return querying.run_shell(self.path)

    def report(
        self,
        *,
        year: int | None = None,
        out: AnyPath = "report",
        format: str = "html",
        internal: bool = False,
        config: AnyPath | None = None,
        set: Overrides = None,
    ) -> Path:
        """Write the annual report, after building anything that is out of date."""
        chosen = self.settings(config, set)
        if self._is_stale(chosen):
            self.console.note("Some results are out of date, so they are built first.")
            self.build(config=config, set=set)
        return self._write_report(chosen, Path(out), year=year, format=format, internal=internal)

    def allocate(self, **options: Any) -> ObserverPlan:
        """Where to put observers. `shrimpdb.allocation.allocate` gives the options."""
        from shrimpdb.allocation import allocate

        return allocate(self, **options)

    def assess(self, *checks: str, **options: Any) -> list[str]:
        """Run the assessment's checks. `shrimpdb.assessing.assess` gives the options."""
        from shrimpdb.assessing import assess

        return assess(self, *checks, **options)

    def export_ss3(self, folder: AnyPath) -> list[Path]:
        """Write the assessment's data and model as Stock Synthesis input files."""
        from shrimpdb.assessing import export_ss3

        return export_ss3(self, Path(folder))

    def explain(self, name: str, *, all_sql: bool = False) -> Explanation:
        """Where SCHEMA.TABLE or SCHEMA.TABLE.COLUMN comes from. Print it."""
        from shrimpdb.tracing.explain import explain

        self._warn_if_stale()
        with self.connect() as connection:
            return explain(connection, name, all_sql=all_sql)

    def diff(self, old: AnyPath, *tables: str, year: int | None = None, rows: int = 10) -> Diff:
        """Which results moved since an earlier database, and what differs upstream. Print it."""
        from shrimpdb.tracing.diff import diff
        from shrimpdb.tracing.record import Record

        earlier = Project(old)
        if earlier.path == self.path or not earlier.path.is_file():
            raise UsageError(f"{old} must be another file: an earlier copy of the database.")
        self._warn_if_stale()
        with earlier.connect() as connection:
            record = Record.read(connection)
        with self.connect() as connection:
            return diff(
                connection, record, earlier.path, tables=tables, year=year, most_rows=max(rows, 1)
            )

    def settings(self, config: AnyPath | None = None, set: Overrides = None) -> Settings:
        """The settings for any command but `run`: those of the last one, unless `config` is given.

        The settings file is read again, and earlier `set` values hold, but for the section `load`:
        how one file was read says nothing about the next.
        """
        if config:
            chosen = settings.read_config(Path(config))
        else:
            stored = self._stored_settings()
            chosen = settings.first_config(stored.config_file, Path(CONFIG_NAME)) or stored
            chosen.from_command = {
                name: value
                for name, value in stored.from_command.items()
                if not name.startswith("load.")
            }
        chosen.override(set or {})
        return chosen

    @contextmanager
    def connect(self) -> Iterator[DuckDBPyConnection]:
        """A read-only DuckDB connection to a file that shrimpdb has written."""
        with database.reading(self.path) as connection:
            if file_format.check_version(connection, self.path) is None:
                raise UsageError(f"nothing is loaded in {self.path.name}. Try `shrimpdb run DIR`.")
            yield connection

    def _is_stale(self, chosen: Settings) -> bool:
        with self._planned(chosen) as (_, plan):
            outdated = [node.name for node in plan.stale()] + plan.obsolete()
        return any(not name.startswith("settings.") for name in outdated)

    def _warn_if_stale(self) -> None:
        if self._is_stale(self.settings()):
            self.console.warn(
                "some results are out of date, so they may not rest on the files and settings "
                "shown. Run `shrimpdb build` first."
            )

    def _require_database(self) -> None:
        with self.connect():
            pass

    def _stored_settings(self) -> Settings:
        if self.path.is_file():
            with database.reading(self.path) as connection:
                if file_format.check_version(connection, self.path) is not None:
                    return settings.read_stored(connection)
        return Settings()

    def _refuse_real_data(self, folder: Path) -> None:
        """Simulated rows must never join real ones."""
        if not self.path.is_file():
            return
        with database.reading(self.path) as connection:
            if file_format.check_version(connection, self.path) is None:
                return
            paths = connection.execute("SELECT path FROM meta.files").fetchall()
        if any(Path(path).parent != folder.resolve() for (path,) in paths):
            raise UsageError(
                f"{self.path.name} holds other data, which the demo's must not join.\n"
                "  Name a new file, as in `shrimpdb demo --db demo.duckdb`."
            )

    @contextmanager
    def _planned(self, chosen: Settings) -> Iterator[tuple[DuckDBPyConnection, Plan]]:
        with (
            self.connect() as connection,
            chosen_engine(connection, chosen, self.console) as engine,
        ):
            yield connection, Plan(connection, chosen, engine)

    @contextmanager
    def _writing(self, chosen: Settings) -> Iterator[DuckDBPyConnection]:
        limits = {name: chosen.get(f"build.{name}") for name in ("memory_limit", "threads")}
        unchanged = f"\n  Nothing was stored; {self.path.name} is unchanged."
        try:
            with database.transaction(self.path, limits) as connection:
                ingest.create_input_tables(connection)
                settings.store(connection, chosen)
                yield connection
        except ShrimpdbError as error:
            raise type(error)(f"{error}{unchanged}") from error
        except duckdb.OutOfMemoryException as error:
            raise DataError(
                f"there is not enough memory or disk. Raise build.memory_limit, lower "
                f"build.threads, or free some disk.\n  {str(error).splitlines()[0]}{unchanged}"
            ) from error
        except (duckdb.Error, OSError) as error:
            raise DataError(f"{error}{unchanged}") from error

    def _write_report(self, chosen: Settings, out: Path, **options: Any) -> Path:
        from shrimpdb.report import write_report

        with self.connect() as connection, self.console.working("writing the report"):
            path = write_report(connection, out, chosen.section("report"), self.console, **options)
        self.console.note(f"The report is {path}")
        return path


def _load_settings(chosen: Settings) -> dict[str, Any]:
    """A time that states its zone is stored in the zone in which the SQL will read it."""
    return {**chosen.section("load"), "time_zone": chosen.get("observer.time_zone")}


def _paths(files: Sequence[AnyPath | Sequence[AnyPath]]) -> list[Path]:
    groups = [[each] if isinstance(each, str | PathLike) else each for each in files]
    return [Path(file) for group in groups for file in group]
