"""A user's read-only query, and the DuckDB shell."""

from __future__ import annotations

import re
import shutil
import signal
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from shrimpdb import output
from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.store import catalog, database
from shrimpdb.store import format as file_format
from shrimpdb.store.quoting import literal


@contextmanager
def result_of(path: Path, sql: str, writable: Path | None = None) -> Iterator[DuckDBPyRelation]:
    """The query's result. It can change no table, and write no file outside `writable`."""
    with database.reading(path) as connection:
        if writable:
            connection.execute(f"SET allowed_directories = {literal([writable])}")
        connection.execute(
            "SET python_enable_replacements = false; SET enable_external_access = false;"
            "SET lock_configuration = true"
        )
        _warn_of_stale_tables(connection, path, sql)
        try:
            relation = connection.sql(sql)
            if relation is None:
                raise UsageError("`query` takes a statement that returns rows, such as SELECT.")
            yield relation
        except duckdb.Error as error:
            refused = isinstance(error, duckdb.PermissionException) or "read-only" in str(error)
            hint = "\n  `query` only reads. Use --out for a file, or `shrimpdb shell` for changes."
            if not refused:
                is_missing = str(error).startswith("Catalog Error: Table")
                hint = (
                    "\n  `shrimpdb status` shows what is built, and what is lacking." * is_missing
                )
            raise UsageError(f"the query failed. {error}{hint}") from error


def _warn_of_stale_tables(connection: DuckDBPyConnection, path: Path, sql: str) -> None:
    if file_format.check_version(connection, path) is None:
        return
    stale = connection.execute("SELECT name FROM meta.nodes WHERE is_stale").fetchall()
    named = set(re.findall(r"(?=\b(\w+\.\w+))", sql.lower().replace('"', "")))
    if tables := sorted(named.intersection(name for (name,) in stale)):
        Console().warn(f"out of date: {', '.join(tables)}. Run `shrimpdb build`.")


def export(path: Path, sql: str, out: Path, format: str | None) -> None:
    known = output.FILE_FORMATS.get(out.suffix.lower())
    format = known if known in ("xlsx", "parquet") else format or known
    if format is None:
        raise UsageError(f"--out must end in one of {', '.join(output.FILE_FORMATS)}.")
    if out.resolve() == path:
        raise UsageError("--out names the database itself. Choose another file.")
    out.parent.mkdir(parents=True, exist_ok=True)
    # Written beside its place and then moved, so that a failed query spoils no earlier file.
    with TemporaryDirectory(dir=out.parent) as folder:
        scratch = Path(folder).resolve() / out.name
        with result_of(path, sql, scratch.parent) as relation:
            output.write_file(relation, format, scratch)
        scratch.replace(out)


def run_shell(path: Path) -> int:
    with database.reading(path) as connection:
        schemas = {name.partition(".")[0] for name in catalog.relations(connection)}
    folders = [str(Path(sys.executable).parent), sysconfig.get_path("scripts")]
    found = (shutil.which("duckdb", path=folder) for folder in [*folders, None])
    if (shell := next(filter(None, found), None)) is None:
        raise UsageError("the DuckDB shell was not found. Install it: pip install duckdb-cli")
    arguments = [str(path)]
    if path.name.partition(".")[0].lower() in schemas:
        # A file named like a schema would make `schema.table` ambiguous.
        arguments = [
            "-cmd",
            f"ATTACH {literal(path)} AS {database.CATALOG}; USE {database.CATALOG}",
        ]
    with subprocess.Popen([shell, *arguments]) as process:
        # Ctrl-C belongs to the shell, where it cancels a query.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            return process.wait()
        finally:
            signal.signal(signal.SIGINT, handler)
