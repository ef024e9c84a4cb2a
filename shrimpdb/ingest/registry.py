"""Which files are loaded, and whether a file is one of them under another path."""

import hashlib
from dataclasses import dataclass
from pathlib import Path, PurePath

from duckdb import DuckDBPyConnection

from shrimpdb.ingest import catalog
from shrimpdb.ingest.declarations import input_tables
from shrimpdb.store.quoting import identifier, literal

# A larger file whose size and time are as they were is not hashed again.
ALWAYS_HASHED_BYTES = 20_000_000


@dataclass
class LoadedFile:
    """One file's rows in one table, over all its sheets or members."""

    table: str
    name: str
    path: str
    folder: str | None
    sha256: str
    size_bytes: int
    modified_ns: int
    read_with: str
    n_rejected: int
    source_files: list[str]

    @property
    def rows(self) -> str:
        """The condition that picks its rows in the input table."""
        return f"source_file IN ({', '.join(map(literal, self.source_files))})"

    @property
    def records(self) -> str:
        """The condition that picks its rows in a `meta` table."""
        return f"table_name = {literal(self.table)} AND {self.rows}"

    @property
    def is_gone(self) -> bool:
        try:
            return not Path(self.path).exists()
        except OSError:
            return True


def loaded_files(connection: DuckDBPyConnection) -> list[LoadedFile]:
    rows = connection.execute(
        "SELECT table_name, file_name, path, folder, sha256, size_bytes, modified_ns, read_with, "
        "sum(n_rejected), list(source_file) FROM meta.files GROUP BY ALL ORDER BY 1, 2"
    ).fetchall()
    return [LoadedFile(*row) for row in rows]


def storable(path: PurePath | str) -> str:
    """A path as the database holds it: bytes that are not UTF-8 become question marks."""
    return str(path).encode(errors="replace").decode()


def file_hash(path: Path, known: list[LoadedFile]) -> str:
    status = path.stat()
    seen = (storable(path), status.st_size, status.st_mtime_ns)
    if status.st_size > ALWAYS_HASHED_BYTES:
        for file in known:
            if (file.path, file.size_bytes, file.modified_ns) == seen:
                return file.sha256
    with path.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


def earlier_version(
    path: Path, name_in_folder: str | None, sha256: str, known: list[LoadedFile]
) -> LoadedFile | None:
    """The loaded file that this one replaces, of those in its table."""

    def same_name(file: LoadedFile) -> bool:
        return PurePath(file.path.replace("\\", "/")).name.lower() == storable(path.name).lower()

    def same_parent(file: LoadedFile) -> bool:
        return PurePath(file.path.replace("\\", "/")).parent.name == path.parent.name

    tests = (
        lambda file: file.path == storable(path),
        lambda file: file.sha256 == sha256 and (same_name(file) or file.is_gone),
        # The folder given to `run` is the whole of its data, wherever it now is.
        lambda file: bool(name_in_folder and file.folder) and _in_folder(file) == name_in_folder,
        lambda file: same_name(file) and same_parent(file) and file.is_gone,
    )
    return next((file for test in tests for file in known if test(file)), None)


def _in_folder(file: LoadedFile) -> str:
    return file.path.removeprefix(file.folder or "").replace("\\", "/").lstrip("/")


def free_name(path: Path, shortest: str, known: list[LoadedFile]) -> str:
    """The file's name, with as many of its folders as tell it from those already loaded."""
    taken = {name for file in known for name in (file.name, *file.source_files)}
    names = ["/".join(path.parts[-n:]) for n in range(shortest.count("/") + 1, len(path.parts))]
    return next((name for name in map(storable, names) if name not in taken), storable(path))


def remove(connection: DuckDBPyConnection, file: LoadedFile) -> None:
    """Take out a file's rows, and all that was recorded of it."""
    sources = ", ".join(literal(f"load:{file.table}:{name}") for name in file.source_files)
    connection.execute(
        f"DELETE FROM {catalog.sql_name(file.table)} WHERE {file.rows};"
        + "".join(f"DELETE FROM {table} WHERE {file.records};" for table in catalog.META_TABLES)
        + f"DELETE FROM meta.warnings WHERE source IN ({sources})"
    )


def drop_unused_columns(connection: DuckDBPyConnection, tables: set[str]) -> None:
    """Drop the undeclared columns, and tables, that no loaded file supplies any longer."""
    stored = catalog.stored_columns(connection)
    supplied = dict(
        connection.execute(
            "SELECT table_name, flatten(list(column_names)) FROM meta.files GROUP BY table_name"
        ).fetchall()
    )
    for table in sorted(tables):
        declared = input_tables().get(table)
        if not declared and table not in supplied:
            connection.execute(f"DROP TABLE IF EXISTS {catalog.sql_name(table)}")
            continue
        kept = {
            *supplied.get(table, []),
            *catalog.SOURCE_COLUMNS,
            *(declared.columns if declared else ()),
        }
        for column in stored[f"input.{table}"]:
            if column not in kept:
                connection.execute(
                    f"ALTER TABLE {catalog.sql_name(table)} DROP COLUMN {identifier(column)}"
                )


def update_fingerprints(connection: DuckDBPyConnection) -> None:
    same_file = "other.table_name = files.table_name AND other.source_file = files.source_file"
    connection.execute(
        "UPDATE meta.files AS files SET fingerprint = md5(concat_ws(' ', source_file, sha256, "
        "read_with, column_names, "
        f"(SELECT sum(hash(source_row)) FROM meta.rejected_rows AS other WHERE {same_file}), "
        "(SELECT string_agg(stored_as, ' ' ORDER BY column_name, spelling) "
        f"FROM meta.spellings AS other WHERE {same_file} AND stored_as != spelling)))"
    )
