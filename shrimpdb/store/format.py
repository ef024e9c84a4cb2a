"""The format version of the file, and the `meta` tables that define it.

A change to a table here needs a new version, a migration in `prepare`, and a test that opens each
file in fixtures/formats.
"""

from pathlib import Path

from duckdb import DuckDBPyConnection

from shrimpdb.errors import DataError
from shrimpdb.store.quoting import create_statements

FORMAT_VERSION = 1

_META_TABLES = {
    "meta.format": (
        "The version of this file's layout. One row.",
        {"format_version": ("INTEGER", "A release refuses a version newer than its own.")},
    ),
    "meta.settings": (
        "The settings of the last load or build. Grain: one row per name.",
        {
            "name": ("VARCHAR", "Section and key."),
            "value": ("VARCHAR", "The value, as JSON; NULL where it is unset."),
            "origin": ("VARCHAR", "default, file or command."),
            "config_file": ("VARCHAR", "The settings file in use, if any."),
            "file_sha256": ("VARCHAR", "SHA-256 of the file that the setting names, if any."),
        },
    ),
    "meta.nodes": (
        "What has been built, and from what. Grain: one row per table, macro or audit.",
        {
            "name": ("VARCHAR", "The table, macro or audit."),
            "kind": ("VARCHAR", "model, step, audit, macro or settings."),
            "source": ("VARCHAR", "The file that defines it."),
            "definition": ("VARCHAR", "The SQL as it ran, or the declaration of the step."),
            "reads": ("VARCHAR[]", "The tables and macros that it reads."),
            "settings": ("VARCHAR[]", "The settings that it reads."),
            "code_hash": ("VARCHAR", "Hash of its SQL or Python."),
            "fingerprint": ("VARCHAR", "Hash of its code and of everything upstream."),
            "build_id": ("INTEGER", "Key into meta.builds."),
            "seconds": ("DOUBLE", "Time taken to build it."),
            "is_stale": ("BOOLEAN", "True if a later load or build has left it out of date."),
        },
    ),
    "meta.builds": (
        "Each build that changed something. Grain: one row per build_id.",
        {
            "build_id": ("INTEGER", "Serial number."),
            "built_at": ("TIMESTAMP", "When it ended, in UTC."),
            "n_built": ("INTEGER", "Models, steps and audits that ran."),
            "inputs": ("VARCHAR", "Table, name and SHA-256 hash of each loaded file, as JSON."),
            "settings": ("VARCHAR", "Every setting, as JSON."),
            "versions": ("VARCHAR", "Versions of shrimpdb and its libraries, as JSON."),
        },
    ),
    "meta.warnings": (
        "Warnings that stand, from loads, audits and fits. Grain: one row per warning.",
        {
            "source": ("VARCHAR", "The audit, step or load that raised it."),
            "message": ("VARCHAR", "What is wrong. The report prints this."),
            "n_rows": ("BIGINT", "Rows or cases affected, where known."),
            "examples": ("VARCHAR", "The first few cases. May be confidential."),
        },
    ),
}


def check_version(connection: DuckDBPyConnection, path: Path) -> int | None:
    """The file's format version, or None if shrimpdb has never written to it."""
    # Asked first, because a query on a missing table would end the caller's transaction.
    found = "FROM duckdb_tables() WHERE schema_name = 'meta' AND table_name = 'format'"
    if not connection.execute(found).fetchall():
        return None
    [(version,)] = connection.execute("SELECT max(format_version) FROM meta.format").fetchall()
    if version is not None and version > FORMAT_VERSION:
        raise DataError(
            f"{path.name} has format version {version}, from a newer shrimpdb; this release reads "
            f"up to version {FORMAT_VERSION}.\n  Upgrade shrimpdb to use it."
        )
    return version


def prepare(connection: DuckDBPyConnection, path: Path) -> None:
    """Bring the file to the current format, inside the caller's transaction."""
    if check_version(connection, path) is not None:
        return
    for table, (comment, columns) in _META_TABLES.items():
        statements = create_statements(table, comment, columns)
        # A user's own table of this name must stop the run, not be replaced.
        connection.execute(statements.replace("CREATE OR REPLACE TABLE", "CREATE TABLE", 1))
    connection.execute(f"INSERT INTO meta.format VALUES ({FORMAT_VERSION})")
