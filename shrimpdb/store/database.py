"""Opening the database file, for reading or for one all-or-nothing transaction."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb.errors import DataError, UsageError
from shrimpdb.store import format as file_format
from shrimpdb.store.interrupts import as_keyboard_interrupt, stopped_by_ctrl_c
from shrimpdb.store.quoting import literal

# The file is attached under a fixed name. Opened directly, bycatch.duckdb would be a catalog
# named like a schema, and every `bycatch.table` would be ambiguous.
CATALOG = "shrimpdb_file"
HEADER_BYTES = 3 * 4096
SCRATCH_PREFIX = "shrimpdb-"
_HELD = (
    "set lock",
    "used by another process",
    "already attached",
    "already open",
    "handle conflict",
)
_FULL = ("no space left", "not enough space", "file too large", "quota exceeded", "disk full")


class FileHeld(DataError):
    """Another program has the database open."""


def _connect(path: Path, *, read_only: bool, limits: Mapping[str, Any]) -> DuckDBPyConnection:
    # Readers may be many at once, and may not be allowed to write beside the file.
    own = (
        Path(tempfile.gettempdir()) / f"{SCRATCH_PREFIX}{os.urandom(8).hex()}"
        if read_only
        else None
    )
    config: dict[str, Any] = {
        "autoinstall_known_extensions": False,
        "temp_directory": str(own or _temp_folder(path)),
        **{name: value for name, value in limits.items() if value is not None},
    }
    if not read_only:
        # Trying these two takes a fifth of the time of a write, and they seldom save much.
        config["disabled_compression_methods"] = "fsst,alprd"
    try:
        connection = duckdb.connect(config=config)
    except duckdb.Error as error:
        raise UsageError(f"check build.memory_limit and build.threads: {error}") from error
    # DuckDB 1.x shells read only files written in the 1.0 storage format.
    mode = "READ_ONLY" if read_only else "STORAGE_VERSION 'v1.0.0'"
    attach = f"ATTACH {literal(path)} AS {CATALOG} (TYPE duckdb, {mode})"
    try:
        try:
            connection.execute(attach)
        except duckdb.Error as error:
            if _says(error, _HELD) or not _was_never_finished(path):
                raise
            if not read_only:
                path.unlink()
            connection.execute(f"ATTACH ':memory:' AS {CATALOG}" if read_only else attach)
        connection.execute(f"USE {CATALOG}; SET TimeZone = 'UTC'; SET enable_progress_bar = false")
    except duckdb.Error as error:
        connection.close()
        raise _cannot_open(path, error) from error
    return connection


@contextmanager
def _opened(
    path: Path, *, read_only: bool, limits: Mapping[str, Any]
) -> Iterator[DuckDBPyConnection]:
    with (
        as_keyboard_interrupt(),
        closing(_connect(path, read_only=read_only, limits=limits)) as connection,
        stopped_by_ctrl_c(connection),
    ):
        yield connection


def _temp_folder(path: Path) -> Path:
    return Path(f"{path}.tmp")


def _says(error: BaseException, phrases: tuple[str, ...]) -> bool:
    return any(phrase in str(error).lower() for phrase in phrases)


def _was_never_finished(path: Path) -> bool:
    """Whether a kill or a full disk cut this file short as it was made, before it held anything."""
    if not path.is_file() or path.stat().st_size >= HEADER_BYTES:
        return False
    start = path.read_bytes()[:12]
    return not start or start[8:] == b"DUCK"


def _cannot_open(path: Path, error: duckdb.Error) -> DataError:
    if _says(error, _HELD):
        return FileHeld(
            f"{path.name} is held by another program, such as an open DuckDB shell, an R session "
            f"or another shrimpdb run.\n  Close it or let it finish, then try again.\n  {error}"
        )
    if _says(error, _FULL):
        return _disk_full(path, error)
    return DataError(f"{path.name} cannot be opened as a database. Check --db.\n  {error}")


def _disk_full(path: Path, error: BaseException) -> DataError:
    return DataError(
        f"the disk is full. Make room beside {path}, then run the command again.\n"
        f"  {str(error).splitlines()[0]}"
    )


@contextmanager
def reading(path: Path) -> Iterator[DuckDBPyConnection]:
    if not path.is_file():
        raise UsageError(
            f"there is no database at {path}.\n"
            "  Make one with `shrimpdb run DIR` or `shrimpdb demo`, or name another with --db."
        )
    with _opened(path, read_only=True, limits={}) as connection:
        file_format.check_version(connection, path)
        yield connection


@contextmanager
def transaction(path: Path, limits: Mapping[str, Any]) -> Iterator[DuckDBPyConnection]:
    """A connection whose changes are all saved, or all undone on any failure."""
    path.parent.mkdir(parents=True, exist_ok=True)
    is_new = not path.exists()
    with _tidied(path), _opened(path, read_only=False, limits=limits) as connection:
        # Asked with the lock held, since another run may have made the file meanwhile.
        is_new = is_new and file_format.check_version(connection, path) is None
        _clear_leftovers(path)
        try:
            connection.execute("BEGIN")
            file_format.prepare(connection, path)
            yield connection
            # COMMIT is silent after an error that was caught; any other statement raises.
            connection.execute("SELECT 1").fetchall()
            connection.execute("COMMIT")
        except BaseException as error:
            if is_new:
                _remove_new_file(connection, path)
            if getattr(error, "errno", None) == errno.ENOSPC or (
                isinstance(error, duckdb.Error | OSError) and _says(error, _FULL)
            ):
                raise _disk_full(path, error) from error
            raise


@contextmanager
def _tidied(path: Path) -> Iterator[None]:
    """Remove the empty folder of working files at the end, unless it is another run's."""
    is_own = True
    try:
        yield
    except FileHeld:
        is_own = False
        raise
    finally:
        if is_own:
            with suppress(OSError):
                _temp_folder(path).rmdir()


def _remove_new_file(connection: DuckDBPyConnection, path: Path) -> None:
    """Remove it while it is still locked, where the system allows, so that it is no other run's."""
    with suppress(OSError):
        try:
            Path(f"{path}.wal").unlink(missing_ok=True)
            path.unlink()
        except PermissionError:
            connection.close()
            path.unlink()


def _clear_leftovers(path: Path) -> None:
    """Remove the working files of a run that was killed."""
    folder = _temp_folder(path)
    for left in folder.glob(f"{SCRATCH_PREFIX}*"):
        shutil.rmtree(left, ignore_errors=True)
    for left in folder.glob("duckdb_temp_*"):
        with suppress(OSError):
            left.unlink()


@contextmanager
def scratch_folder(connection: DuckDBPyConnection) -> Iterator[Path]:
    """A folder for working files, beside the database, since they are as confidential as it is."""
    [(setting,)] = connection.execute("SELECT current_setting('temp_directory')").fetchall()
    folder = Path(setting) / f"{SCRATCH_PREFIX}{os.urandom(8).hex()}"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
