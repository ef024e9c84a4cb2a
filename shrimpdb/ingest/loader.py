"""Loading and unloading of clean CSV and Parquet files."""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import DataError, UsageError
from shrimpdb.ingest import catalog
from shrimpdb.ingest.declarations import input_tables
from shrimpdb.store.quoting import identifier, literal


def load_files(
    connection: DuckDBPyConnection,
    table: str,
    paths: Iterable[Path],
    settings: Mapping[str, Any],
    console: Console,
    *,
    skip_bad: bool = False,
) -> None:
    if table not in input_tables():
        raise UsageError(f"there is no input table {table}")
    declared = input_tables()[table]
    for path in map(Path, paths):
        sha256 = hashlib.sha256(path.read_bytes()).hexdigest()
        source = f"read_csv({literal(path)}, all_varchar = true, header = true, nullstr = ['', 'NA'])"
        if path.suffix == ".parquet":
            source = f"read_parquet({literal(path)})"
        names = [row[0] for row in connection.execute(f"DESCRIBE FROM {source}").fetchall()]
        stored = catalog.stored_columns(connection)[f"input.{table}"]
        columns = catalog.table_columns(declared, names)
        for statement in catalog.ensure_table(f"input.{table}", "", columns, stored):
            connection.execute(statement)
        unload_files(connection, table, [path], console)
        try:
            [(n_rows,)] = connection.execute(
                f"INSERT INTO {catalog.sql_name(table)} BY NAME "
                f"SELECT {', '.join(map(identifier, names))}, {literal(path.name)} AS source_file, "
                f"row_number() OVER () + 1 AS source_row FROM {source}"
            ).fetchall()
        except duckdb.Error as error:
            raise DataError(f"{path}: {error}") from error
        connection.execute(
            "INSERT INTO meta.files (table_name, source_file, path, sha256, fingerprint, n_rows, "
            f"n_rejected, column_names, loaded_at) VALUES ({literal(table)}, {literal(path.name)}, "
            f"{literal(path.resolve())}, '{sha256}', '{sha256}', {n_rows}, 0, {literal(names)}, now())"
        )
        console.note(f"loaded {path.name} into input.{table}: {n_rows:,} rows")


def load_folder(
    connection: DuckDBPyConnection,
    folder: Path,
    settings: Mapping[str, Any],
    console: Console,
    *,
    skip_bad: bool = False,
    ignore: Iterable[Path] = (),
) -> None:
    for path in sorted(Path(folder).iterdir()):
        tables = [name for name in input_tables() if path.name.startswith(name)]
        if tables and path.suffix in (".csv", ".gz", ".parquet"):
            load_files(connection, max(tables, key=len), [path], settings, console)


def unload_files(
    connection: DuckDBPyConnection, table: str, paths: Iterable[Path], console: Console
) -> None:
    names = [Path(path).name for path in paths]
    chosen = f"source_file IN {literal(names)}" if names else "true"
    connection.execute(
        f"DELETE FROM {catalog.sql_name(table)} WHERE {chosen};"
        f"DELETE FROM meta.files WHERE table_name = {literal(table)} AND {chosen}"
    )
