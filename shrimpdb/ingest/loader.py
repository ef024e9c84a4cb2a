"""`load`, `unload`, and the loading part of `run`. The caller holds the transaction."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import DataError, UsageError
from shrimpdb.ingest import integrity, registry
from shrimpdb.ingest.batch import Batch, Job
from shrimpdb.ingest.declarations import input_tables
from shrimpdb.ingest.formats import SUFFIXES, is_hidden, table_named_by
from shrimpdb.ingest.mappings import Options, read_settings
from shrimpdb.ingest.names import counted, suggestion
from shrimpdb.ingest.problems import record_warning
from shrimpdb.ingest.registry import LoadedFile, storable

NAMES_LISTED = 12


def load_files(
    connection: DuckDBPyConnection,
    table: str,
    paths: Iterable[Path | str],
    settings: Mapping[str, Any],
    console: Console,
    *,
    skip_bad: bool = False,
) -> None:
    plain, mappings = read_settings(settings)
    table = _table_name(table, [mapping.table for mapping in mappings if mapping.table])
    jobs = []
    for path in dict.fromkeys(
        _absolute(path) for given in paths for path in _expanded(Path(given))
    ):
        fitting = [
            mapping
            for mapping in mappings
            if mapping.table in (None, table) and mapping.matches(path.as_posix())
        ]
        jobs.append(Job(path, table, _only_mapping(fitting, path, table) or plain))
    Batch(connection, settings, console, skip_bad).load(jobs)


def load_folder(
    connection: DuckDBPyConnection,
    folder: Path | str,
    settings: Mapping[str, Any],
    console: Console,
    *,
    skip_bad: bool = False,
    ignore: Iterable[Path | str] = (),
) -> None:
    """Load each file that is named after an input table, or that a mapping matches."""
    if not Path(folder).is_dir():
        raise UsageError(f"{folder} is not a folder. To load one file: shrimpdb load TABLE FILE")
    folder = Path(folder).resolve()
    plain, mappings = read_settings(settings)
    ignored = {_absolute(Path(path)) for path in ignore}
    depth = max((pattern.count("/") for one in mappings for pattern in one.match), default=0)
    jobs, passed_over, used = [], [], set()
    for path in _files(folder, depth):
        name = path.relative_to(folder).as_posix()
        if path in ignored or path.suffix in (".duckdb", ".wal", ".toml"):
            continue
        named = table_named_by(path.name)
        by_table: dict[str, list[Options]] = {}
        for mapping in mappings:
            if mapping.matches(name, whole=True) and (table := mapping.table or named):
                by_table.setdefault(table, []).append(mapping)
                used.add(mapping.name)
        if not by_table and path.parent == folder:
            if named:
                by_table[named] = []
            else:
                passed_over.append(name)
        jobs += [
            Job(path, table, _only_mapping(fitting, path, table) or plain, folder)
            for table, fitting in by_table.items()
        ]
    _report_passed_over(passed_over, console)
    for mapping in mappings:
        if mapping.name not in used:
            console.warn(f"load.files.{mapping.name} gives no file in {folder} a table")
    Batch(connection, settings, console, skip_bad).load(jobs)
    _warn_of_leftovers(connection, jobs, console)


def unload_files(
    connection: DuckDBPyConnection, table: str, paths: Iterable[Path | str], console: Console
) -> None:
    """Take out the rows of these files, or of all the table's files if none is given."""
    loaded = registry.loaded_files(connection)
    table = _table_name(table, [file.table for file in loaded])
    known = [file for file in loaded if file.table == table]
    chosen = {
        file.name: file for file in [_loaded_file(path, table, known) for path in paths] or known
    }
    if not chosen:
        console.note(f"input.{table} has no files")
        return
    batch = Batch(connection, {}, console, skip_bad=False)
    for file in chosen.values():
        batch.remove(file)
    for child in input_tables().values():
        if columns := child.references.get(table):
            rows = integrity.orphans(child.name, table, columns)
            [(n_rows, files)] = connection.execute(
                f"SELECT count(*), string_agg(DISTINCT own.source_file, ', ') {rows}"
            ).fetchall()
            if n_rows:
                raise DataError(
                    f"{counted(n_rows)} of {child.name}, from {files}, would be left with no "
                    f"row in {table}. Take those out first: shrimpdb unload {child.name} FILE"
                )
    batch.finish()
    for name in chosen:
        console.note(f"unloaded {name} from input.{table}")


def _absolute(path: Path) -> Path:
    """A link keeps its own name, which may be all that tells its table."""
    return path.parent.resolve() / path.name


def _expanded(path: Path) -> list[Path]:
    """The file, or those that fit its pattern: Windows shells leave that to the program."""
    found = [path] if path.is_file() else []
    if not found and any(mark in path.name for mark in "*?"):
        found = sorted(one for one in path.parent.glob(path.name) if one.is_file())
    if not found:
        advice = " To load a folder: shrimpdb run DIR" if path.is_dir() else ""
        raise UsageError(f"there is no file {path}.{advice}")
    return found


def _files(folder: Path, depth: int) -> list[Path]:
    found = []
    try:
        for path in sorted(folder.iterdir()):
            if is_hidden(path.name):
                continue
            if not path.is_dir():
                found.append(path)
            elif depth:
                found += _files(path, depth - 1)
    except OSError as error:
        raise DataError(f"{folder} cannot be read: {error.strerror}.") from error
    return found


def _table_name(given: str, others: list[str]) -> str:
    names = list(dict.fromkeys([*input_tables(), *others]))
    table = given.lower().removeprefix("input.")
    if table not in names:
        raise UsageError(
            f"there is no input table {given}.{suggestion(table, names)} "
            f"The tables are {', '.join(names)}."
        )
    return table


def _only_mapping(fitting: list[Options], path: Path, table: str) -> Options | None:
    if len(fitting) > 1:
        raise UsageError(
            f"load.files.{fitting[0].name} and load.files.{fitting[1].name} both map {path.name} "
            f"to {table}. Narrow one's match."
        )
    return fitting[0] if fitting else None


def _loaded_file(given: Path | str, table: str, known: list[LoadedFile]) -> LoadedFile:
    """The file with this name in meta.files, or at this path, or else with this last part."""
    path = Path(given)
    for found in (
        [file for file in known if path.as_posix() in (file.name, *file.source_files)],
        [file for file in known if file.path == storable(_absolute(path))],
        [
            file
            for file in known
            if Path(file.name).name == path.name and (file.is_gone or path.name == str(path))
        ],
    ):
        if len(found) == 1:
            return found[0]
    listed = ", ".join(f"{file.name} (from {file.path})" for file in known) or "none"
    raise UsageError(f"{given} does not name one file of {table}. Its files are: {listed}.")


def _report_passed_over(names: list[str], console: Console) -> None:
    if not names:
        return
    more = f" and {len(names) - NAMES_LISTED} more" if len(names) > NAMES_LISTED else ""
    console.note(
        f"passed over {', '.join(map(storable, names[:NAMES_LISTED]))}{more}: "
        "not named after an input table, or not in a format that loads"
    )
    for name in names:
        close = suggestion(name.partition(".")[0].lower(), input_tables(), cutoff=0.85)
        if close and Path(name).suffix.lower() in SUFFIXES:
            console.warn(f"{storable(name)} was passed over.{close}")


def _warn_of_leftovers(connection: DuckDBPyConnection, jobs: list[Job], console: Console) -> None:
    """Files that an earlier `run` loaded, and this one did not find, still count in the results."""
    current = {(job.table, storable(job.path)) for job in jobs}
    opening = "is not among the files of this run"
    stale = f"FROM meta.warnings WHERE source LIKE 'load:%' AND contains(message, '{opening}')"
    if connection.execute(f"SELECT 1 {stale}").fetchall():
        connection.execute(f"DELETE {stale}")
    for file in registry.loaded_files(connection):
        if file.folder and (file.table, file.path) not in current:
            name = f'"{file.name}"' if " " in file.name else file.name
            message = (
                f"{file.name} {opening}, and its rows still count. "
                f"To take them out: shrimpdb unload {file.table} {name}"
            )
            record_warning(
                connection, console, f"load:{file.table}:{file.source_files[0]}", message
            )
