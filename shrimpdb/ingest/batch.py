"""One command's loading: each file in turn, then the checks that span files."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import DataError, UsageError
from shrimpdb.ingest import catalog, registry
from shrimpdb.ingest.careful import CarefulReader
from shrimpdb.ingest.casting import Transfer
from shrimpdb.ingest.crosschecks import check_across_files
from shrimpdb.ingest.declarations import declaration, input_tables
from shrimpdb.ingest.formats import FileOpener
from shrimpdb.ingest.headers import HeaderReader
from shrimpdb.ingest.limits import FileRefused
from shrimpdb.ingest.mappings import Options
from shrimpdb.ingest.names import counted, letters
from shrimpdb.ingest.overlaps import find_overlaps
from shrimpdb.ingest.plausibility import Doubt, file_doubts
from shrimpdb.ingest.problems import Problems, record_warning
from shrimpdb.ingest.quick import insert_plain_rows
from shrimpdb.ingest.registry import LoadedFile, storable
from shrimpdb.ingest.spellings import record_spellings
from shrimpdb.store.database import scratch_folder
from shrimpdb.store.quoting import identifier, literal

# Raise this when the same file and settings would give other rows, so that files are read again.
READER_VERSION = 1
# What DuckDB raises on reaching a corrupt part of a Parquet file.
DAMAGED_FILE_ERRORS = (
    duckdb.Error,
    duckdb.InvalidInputException,
    duckdb.NotImplementedException,
    duckdb.SerializationException,
)


@dataclass
class Job:
    """A file, the table that it goes to, and what it replaces."""

    path: Path
    table: str
    options: Options
    folder: Path | None = None
    sha256: str = ""
    earlier: LoadedFile | None = None

    @property
    def short_name(self) -> str:
        name = self.path.relative_to(self.folder).as_posix() if self.folder else self.path.name
        return storable(name)

    @property
    def read_with(self) -> str:
        recipe = repr((READER_VERSION, declaration(self.table), self.options))
        return hashlib.sha256(recipe.encode(errors="replace")).hexdigest()[:16]

    @property
    def is_unchanged(self) -> bool:
        old = self.earlier
        return old is not None and (old.sha256, old.read_with) == (self.sha256, self.read_with)


class Batch:
    def __init__(
        self,
        connection: DuckDBPyConnection,
        settings: Mapping[str, Any],
        console: Console,
        skip_bad: bool,
    ) -> None:
        self.connection, self.console, self.skip_bad = connection, console, skip_bad
        self.allow_repeats = bool(settings.get("allow_repeated_rows"))
        self.problems = Problems(connection)
        self.changed: set[str] = set()
        self.emptied: set[str] = set()  # Tables that lost a file, and perhaps a column with it.
        self.notes: list[tuple[str, str, str]] = []
        self.doubts: list[tuple[str, str, Doubt]] = []

    def load(self, jobs: list[Job]) -> None:
        self._identify(jobs)
        wanted = [job for job in jobs if self._must_read(job)]
        for job in jobs:
            if job not in wanted:
                self._note_place(job)
        for job in wanted:
            if job.earlier:
                self.remove(job.earlier)
        for job in wanted:
            with self.console.working(f"loading {job.short_name}"):
                self._read(job)
        if self.changed:
            with self.console.working("checking keys and references"):
                self.finish()
        if unchanged := len(jobs) - len(wanted):
            self.console.note(f"{counted(unchanged, 'file')} unchanged since last loaded")

    def _identify(self, jobs: list[Job]) -> None:
        unclaimed = registry.loaded_files(self.connection)
        paths = {(file.table, file.path) for file in unclaimed}
        # A file at its old path has the first claim to its old rows.
        for job in sorted(jobs, key=lambda job: (job.table, storable(job.path)) not in paths):
            _check_time_zones(self.connection, job.options)
            known = [file for file in unclaimed if file.table == job.table]
            try:
                job.sha256 = registry.file_hash(job.path, known)
            except OSError as error:
                raise DataError(
                    f"{job.path} cannot be read: {error.strerror}. Close any program that has it."
                ) from error
            in_folder = job.short_name if job.folder else None
            job.earlier = registry.earlier_version(job.path, in_folder, job.sha256, known)
            if job.earlier:
                unclaimed.remove(job.earlier)

    def _must_read(self, job: Job) -> bool:
        old = job.earlier
        if old is None or not job.is_unchanged or Path(old.name).name != storable(job.path.name):
            return True
        # Whether a row is bad may depend on other files, where there is a key or a reference.
        table = declaration(job.table)
        return bool(old.n_rejected and (not self.skip_bad or table.key or table.references))

    def _note_place(self, job: Job) -> None:
        old = job.earlier
        assert old
        folder = storable(job.folder) if job.folder else None
        if folder is None and old.path == storable(job.path):
            folder = old.folder
        place = (storable(job.path), folder, job.path.stat().st_mtime_ns)
        if place != (old.path, old.folder, old.modified_ns):
            self.connection.execute(
                f"UPDATE meta.files SET path = {literal(place[0])}, folder = {literal(folder)}, "
                f"modified_ns = {place[2]} WHERE {old.records}"
            )

    def remove(self, file: LoadedFile) -> None:
        registry.remove(self.connection, file)
        self.changed.add(file.table)
        self.emptied.add(file.table)

    def _read(self, job: Job) -> None:
        table, old = declaration(job.table), job.earlier
        known = [file for file in registry.loaded_files(self.connection) if file.table == job.table]
        name = registry.free_name(job.path, job.short_name, known)
        if old and old.path == storable(job.path) and all(file.name != old.name for file in known):
            name = old.name
        stored = catalog.stored_columns(self.connection)
        reader = HeaderReader(table, job.options, _stored_names(stored))
        try:
            with scratch_folder(self.connection) as scratch:
                sources = FileOpener(self.connection, reader, scratch).sources(job.path)
                if not sources:
                    raise FileRefused("it is empty, with not even a header. Export it again.")
                for source in sources:
                    source_file = f"{name}/{storable(source.part)}" if len(sources) > 1 else name
                    transfer = Transfer(self.connection, table, source, source_file, job.options)
                    self._transfer(job, name, transfer)
        except FileRefused as refusal:
            joint = ", " if str(refusal).startswith("row ") else ": "
            self.problems.refuse(job.table, f"{name}{joint}{refusal}")
            self.changed.add(job.table)
            return
        except duckdb.Error as error:
            if type(error) not in DAMAGED_FILE_ERRORS and "read enough bytes" not in str(error):
                raise
            raise DataError(f"{name} is damaged: {str(error).splitlines()[0]}") from error
        if not old:
            self._replace_moved_version(job, name, known)
        elif old.path != storable(job.path) and old.sha256 != job.sha256:
            say = self.console.note if job.folder and old.is_gone else self.console.warn
            say(f"{job.path} replaces {old.path}. To keep both, give them different names.")

    def _transfer(self, job: Job, name: str, transfer: Transfer) -> None:
        table, source = transfer.table, transfer.source
        columns = [feed.column.name for feed in source.layout.feeds]
        if not source.n_rows:
            return  # A template.
        self.changed.add(table.name)
        stored = catalog.stored_columns(self.connection).get(f"input.{table.name}")
        if stored and not set(catalog.SOURCE_COLUMNS) <= set(stored):
            raise UsageError(f"input.{table.name} is a table of your own. Map to another name.")
        wanted = catalog.table_columns(table, columns) | catalog.SOURCE_COLUMNS
        for statement in catalog.ensure_table(f"input.{table.name}", table.comment, wanted, stored):
            self.connection.execute(statement)
        # Recorded first, so that the rows of a file that is then refused still have their file.
        status = job.path.stat()
        record = {
            "table_name": table.name,
            "source_file": transfer.source_file,
            "path": job.path,
            "sha256": job.sha256,
            "n_rows": source.n_rows,
            "loaded_at": datetime.now(UTC).replace(tzinfo=None),
            "n_rejected": 0,
            "n_left_out": 0,
            "column_names": columns,
            "file_name": name,
            "folder": job.folder,
            "size_bytes": status.st_size,
            "modified_ns": status.st_mtime_ns,
            "read_with": job.read_with,
        }
        self.connection.execute(
            f"INSERT INTO meta.files ({', '.join(record)}) "
            f"VALUES ({', '.join(map(literal, record.values()))})"
        )
        n_rows, n_left_out = source.n_rows, 0
        if not insert_plain_rows(transfer):
            n_rows, n_left_out = CarefulReader(transfer, self.problems).insert()
        if job.options.distinct:
            [n_repeats] = transfer.one_row(
                f"DELETE {transfer.stored_rows} AND source_row NOT IN (SELECT min(source_row) "
                f"{transfer.stored_rows} GROUP BY {', '.join(map(identifier, columns))})"
            )
            n_rows, n_left_out = n_rows - n_repeats, n_left_out + n_repeats
        if (n_rows, n_left_out) != (source.n_rows, 0):
            self.connection.execute(
                f"UPDATE meta.files SET n_rows = {n_rows}, n_left_out = {n_left_out} "
                f"WHERE {catalog.of_file(table.name, transfer.source_file)}"
            )
        record_spellings(transfer)
        doubts = [*map(Doubt, transfer.source.warnings), *file_doubts(transfer, n_rows)]
        self.doubts += [(table.name, transfer.source_file, doubt) for doubt in doubts]
        notes = list(dict.fromkeys(source.layout.notes))
        if n_left_out:
            notes.append(f"{n_left_out:,} left out by load.files.{job.options.name}")
        self.notes.append(
            (table.name, transfer.source_file, "".join(f"; {note}" for note in notes))
        )

    def _replace_moved_version(self, job: Job, name: str, known: list[LoadedFile]) -> None:
        """A vanished file of the same name was an older version if it shares most of its rows."""
        for old in known:
            if Path(old.name).name != storable(job.path.name) or not old.is_gone:
                continue
            table = declaration(job.table)
            pairs = find_overlaps(self.connection, table, table.amounts)
            if any(
                {one.first, one.second} == {name, old.name} and one.share >= 0.5 for one in pairs
            ):
                self.remove(old)
                self.console.note(f"{name} replaces {old.path}, which is no longer there")
            else:
                self.console.warn(
                    f"{name} is added beside {old.path}, which is no longer there. If it is a "
                    f"newer version, take out the old: shrimpdb unload {job.table} {old.name}"
                )

    def finish(self) -> None:
        read = set() if self.allow_repeats else {(table, name) for table, name, _ in self.notes}
        found = check_across_files(
            self.connection, self.console, self.changed, self.problems, self.skip_bad, read
        )
        self.problems.settle(self.console, self.skip_bad)
        if self.emptied:
            registry.drop_unused_columns(self.connection, self.emptied)
        registry.update_fingerprints(self.connection)
        counts = self.connection.execute("SELECT table_name, source_file, n_rows FROM meta.files")
        n_rows = {(table, source_file): n for table, source_file, n in counts.fetchall()}
        for table, source_file, notes in self.notes:
            rows = counted(n_rows[table, source_file])
            self.console.note(f"loaded {source_file} into input.{table}: {rows}{notes}")
        for table, source_file, doubt in self.doubts:
            source, message = f"load:{table}:{source_file}", f"{source_file}: {doubt.message}"
            record_warning(self.connection, self.console, source, message, None, doubt.examples)
        for source, doubt in found:
            record_warning(
                self.connection, self.console, source, doubt.message, None, doubt.examples
            )


def _stored_names(stored: dict[str, list[str]]) -> dict[str, str]:
    """The columns of the declared tables, by their letters, so that DEPTHZONE is depth_zone."""
    return {
        letters(column): column
        for table in input_tables()
        for column in stored.get(f"input.{table}", [])
    }


def _check_time_zones(connection: DuckDBPyConnection, options: Options) -> None:
    for zone in {options.time_zone, options.times_in} - {None, Options.time_zone, "UTC"}:
        query = f"SELECT 1 FROM pg_timezone_names() WHERE name = {literal(zone)}"
        if not connection.execute(query).fetchall():
            raise UsageError(
                f'"{zone}" in the load settings is not a time zone. Give one like America/Chicago.'
            )
