"""Names and values as SQL text.

DuckDB imports pandas the first time that a parameter is bound, which takes longer than a small
build. So statements carry their values as literals, all written here.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from pathlib import PurePath


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def qualified(table: str) -> str:
    """`schema.table`, with both parts quoted."""
    return ".".join(identifier(part) for part in table.split(".", 1))


def literal(value: object) -> str:
    match value:
        case None:
            return "NULL"
        case bool() | int():
            return str(value)
        case float():
            return f"'{float(value)!r}'::DOUBLE"
        case datetime():
            return f"TIMESTAMP '{value.isoformat(sep=' ')}'"
        case date():
            return f"DATE '{value.isoformat()}'"
        case str() | PurePath():
            text = str(value).encode(errors="replace").decode().replace("'", "''")
            if "\0" in text:
                return "('" + text.replace("\0", "' || chr(0) || '") + "')"
            return f"'{text}'"
        case Mapping():
            return literal(json.dumps(value, sort_keys=True, default=str))
        case Sequence():
            return "[" + ", ".join(literal(item) for item in value) + "]"
    raise TypeError(f"no SQL literal for {type(value).__name__}")


def insert_statement(table: str, rows: Iterable[Sequence[object]]) -> str:
    """An INSERT of whole rows; empty text, which DuckDB accepts, where there are none."""
    values = ", ".join("(" + ", ".join(map(literal, row)) + ")" for row in rows)
    return f"INSERT INTO {qualified(table)} VALUES {values}" if values else ""


def comment_statements(
    table: str, comment: str, columns: Mapping[str, str], kind: str = "TABLE"
) -> str:
    name = qualified(table)
    statements = [f"COMMENT ON {kind} {name} IS {literal(comment)}"]
    statements += [
        f"COMMENT ON COLUMN {name}.{identifier(column)} IS {literal(text)}"
        for column, text in columns.items()
    ]
    return ";\n".join(statements)


def create_statements(table: str, comment: str, columns: Mapping[str, Sequence[str]]) -> str:
    """Statements that make an empty, commented table. Each column is a (type, comment) pair."""
    definitions = ", ".join(f"{identifier(name)} {kind}" for name, (kind, _) in columns.items())
    comments = {name: text for name, (_, text) in columns.items()}
    return (
        f"CREATE SCHEMA IF NOT EXISTS {identifier(table.partition('.')[0])};\n"
        f"CREATE OR REPLACE TABLE {qualified(table)} ({definitions});\n"
        + comment_statements(table, comment, comments)
    )
