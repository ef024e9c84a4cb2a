"""Opening the database file, for reading or for one all-or-nothing transaction."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb.errors import DataError, UsageError
from shrimpdb.store import format as file_format
from shrimpdb.store.quoting import literal

# The file is attached under a fixed name. Opened directly, bycatch.duckdb would be a catalog
# named like a schema, and every `bycatch.table` would be ambiguous.
CATALOG = "shrimpdb_file"


def _connect(path: Path, *, read_only: bool, limits: Mapping[str, Any]) -> DuckDBPyConnection:
    config: dict[str, Any] = {
        "autoinstall_known_extensions": False,
        "temp_directory": f"{path}.tmp",
        **{name: value for name, value in limits.items() if value is not None},
    }
    try:
        connection = duckdb.connect(config=config)
    except duckdb.Error as error:
        raise UsageError(f"check build.memory_limit and build.threads: {error}") from error
    # DuckDB 1.x shells read only files written in the 1.0 storage format.
    mode = "READ_ONLY" if read_only else "STORAGE_VERSION 'v1.0.0'"
    try:
        connection.execute(
            f"ATTACH {literal(path)} AS {CATALOG} (TYPE duckdb, {mode}); USE {CATALOG};"
            "SET TimeZone = 'UTC'; SET enable_progress_bar = false"
        )
    except duckdb.Error as error:
        connection.close()
        raise DataError(_cannot_open(path, str(error))) from error
    return connection


def _cannot_open(path: Path, reason: str) -> str:
    held = ("lock", "used by another process", "already attached", "already open")
    if any(phrase in reason.lower() for phrase in held):
        return (
            f"{path.name} is held by another program, such as an open DuckDB shell, an R session "
            f"or another shrimpdb run.\n  Close it or let it finish, then try again.\n  {reason}"
        )
    return f"{path.name} cannot be opened as a database. Check --db.\n  {reason}"


@contextmanager
def reading(path: Path) -> Iterator[DuckDBPyConnection]:
    if not path.is_file():
        raise UsageError(
            f"there is no database at {path}.\n"
            "  Make one with `shrimpdb run DIR` or `shrimpdb demo`, or name another with --db."
        )
    with closing(_connect(path, read_only=True, limits={})) as connection:
        file_format.check_version(connection, path)
        yield connection


@contextmanager
def transaction(path: Path, limits: Mapping[str, Any]) -> Iterator[DuckDBPyConnection]:
    """A connection whose changes are all saved, or all undone on any failure."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with closing(_connect(path, read_only=False, limits=limits)) as connection:
        connection.execute("BEGIN")
        file_format.prepare(connection, path)
        yield connection
        # COMMIT is silent after an error that was caught; any other statement raises.
        connection.execute("SELECT 1").fetchall()
        connection.execute("COMMIT")
