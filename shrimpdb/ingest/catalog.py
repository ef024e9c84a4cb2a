"""The tables that the loader keeps: `input.*`, and its records in `meta`."""

from collections import defaultdict
from collections.abc import Iterable

from duckdb import DuckDBPyConnection

from shrimpdb.ingest.declarations import InputTable, input_tables
from shrimpdb.store.quoting import create_statements, identifier, literal, qualified

Columns = dict[str, tuple[str, str]]

SOURCE_COLUMNS: Columns = {
    "source_file": ("VARCHAR", "File that the row came from: see meta.files."),
    "source_row": ("BIGINT", "Row of that file, as a spreadsheet numbers it."),
}
_FILE: Columns = {
    "table_name": ("VARCHAR", "Input table, without its schema."),
    "source_file": ("VARCHAR", "Name of the file, as in the table's source_file column."),
}
META_TABLES: dict[str, tuple[str, Columns]] = {
    "meta.files": (
        "Loaded files. Grain: one row per input table and file, sheet or member of a zip file.",
        {
            **_FILE,
            "path": ("VARCHAR", "Where the file was last seen."),
            "sha256": ("VARCHAR", "SHA-256 of the file's bytes."),
            "n_rows": ("BIGINT", "Rows loaded."),
            "loaded_at": ("TIMESTAMP", "When it was read, UTC."),
            "n_rejected": ("BIGINT", "Rows set aside in meta.rejected_rows."),
            "n_left_out": (
                "BIGINT",
                "Rows left out by the mapping's keep, skip_blank or distinct.",
            ),
            "column_names": ("VARCHAR[]", "Columns of the table that the file supplied."),
            "file_name": ("VARCHAR", "source_file without its sheet or member."),
            "folder": ("VARCHAR", "Folder given to run; NULL if the file was loaded by name."),
            "size_bytes": ("BIGINT", "Size of the file."),
            "modified_ns": ("BIGINT", "Time of the file's last change, nanoseconds from 1970."),
            "read_with": ("VARCHAR", "Hash of the declaration and settings that it was read with."),
            "fingerprint": ("VARCHAR", "Hash that changes whenever the file's stored rows do."),
        },
    ),
    "meta.rejected_rows": (
        "Rows that --skip-bad set aside. Grain: one row per input table, file and row.",
        {
            **_FILE,
            "source_row": SOURCE_COLUMNS["source_row"],
            "reason": ("VARCHAR", "What is wrong with the row. It quotes no value."),
            "row_values": ("VARCHAR", "The row, as a JSON object. It may be confidential."),
        },
    ),
    "meta.spellings": (
        "How files spell species and other labels. Grain: one row per file, column, spelling.",
        {
            **_FILE,
            "column_name": ("VARCHAR", "Column of the input table."),
            "spelling": ("VARCHAR", "Value as the file has it."),
            "n_rows": ("BIGINT", "Rows of the file that have it."),
            "stored_as": ("VARCHAR", "Value in the table: the commonest spelling of all files."),
        },
    ),
}


def sql_name(table: str) -> str:
    return qualified(f"input.{table}")


def of_file(table: str, source_file: str) -> str:
    """The condition that picks one file's rows in a `meta` table."""
    return f"table_name = {literal(table)} AND source_file = {literal(source_file)}"


def stored_columns(connection: DuckDBPyConnection) -> dict[str, list[str]]:
    """The columns of each `input.X` and `meta.X` that exists."""
    found = defaultdict(list)
    for table, column in connection.execute(
        "SELECT schema_name || '.' || table_name, column_name FROM duckdb_columns() "
        "WHERE database_name = current_database() AND schema_name IN ('input', 'meta') "
        "ORDER BY column_index"
    ).fetchall():
        found[table].append(column)
    return dict(found)


def table_columns(table: InputTable, names: Iterable[str]) -> Columns:
    return {name: (table.column(name).sql_type, table.column(name).comment) for name in names}


def ensure_table(name: str, comment: str, columns: Columns, stored: list[str] | None) -> list[str]:
    """The statements that make a table, or add the columns that it lacks."""
    if stored is None:
        return [create_statements(name, comment, columns)]
    return [
        f"ALTER TABLE {qualified(name)} ADD COLUMN {identifier(column)} {kind};"
        f"COMMENT ON COLUMN {qualified(name)}.{identifier(column)} IS {literal(text)}"
        for column, (kind, text) in columns.items()
        if column not in stored
    ]


def create_input_tables(connection: DuckDBPyConnection) -> None:
    """Make every missing table, empty, and add newly declared columns to the others."""
    wanted = dict(META_TABLES)
    for table in input_tables().values():
        columns = table_columns(table, table.columns) | SOURCE_COLUMNS
        wanted[f"input.{table.name}"] = (table.comment, columns)
    stored = stored_columns(connection)
    statements = [
        statement
        for name, (comment, columns) in wanted.items()
        for statement in ensure_table(name, comment, columns, stored.get(name))
    ]
    if statements:
        connection.execute(";\n".join(statements))
