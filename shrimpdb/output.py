"""A query's result as a text table, CSV, JSON, xlsx or Parquet."""

from __future__ import annotations

import csv
import json
import math
import textwrap
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

from shrimpdb.errors import UsageError

if TYPE_CHECKING:
    from duckdb import DuckDBPyRelation

FILE_FORMATS = {
    ".csv": "csv",
    ".json": "json",
    ".txt": "table",
    ".xlsx": "xlsx",
    ".parquet": "parquet",
}
_XLSX_MOST_ROWS = 1_048_575
_XLSX_MOST_CHARACTERS = 32_767


def _is_number(value: object) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _cell(value: object) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.0f}" if 1e7 <= abs(value) < 1e15 else f"{value:.7g}"
    # A control character in a user's text must not steer the terminal.
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(value))


def format_table(columns: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """Aligned plain text, with numbers to the right, in seven significant digits."""
    cells = [[_cell(value) for value in row] for row in (columns, *rows)]
    widths = [max(len(row[i]) for row in cells) for i in range(len(columns))]
    numeric = [any(_is_number(row[i]) for row in rows) for i in range(len(columns))]
    cells.insert(1, ["-" * min(width, 60) for width in widths])
    return "\n".join(
        "  ".join(
            cell.rjust(width) if right else cell.ljust(width)
            for cell, width, right in zip(row, widths, numeric, strict=True)
        ).rstrip()
        for row in cells
    )


def titled_table(
    title: str, columns: Sequence[str], rows: Sequence[Sequence[object]], if_empty: str = "none"
) -> str:
    return f"{title}\n" + textwrap.indent(format_table(columns, rows) if rows else if_empty, "  ")


def wrap(text: str, indent: int = 0) -> str:
    """A paragraph whose later lines hang under its first."""
    margin = " " * indent
    return textwrap.fill(text, 100, initial_indent=margin, subsequent_indent=margin + "  ")


def _rows(relation: DuckDBPyRelation) -> list[tuple[Any, ...]]:
    # Python would need pytz for a time with a zone, so that comes as text.
    zoned = ["TIME ZONE" in str(kind) for kind in relation.types]
    if any(zoned):
        items = [f"#{i}::VARCHAR" if as_text else f"#{i}" for i, as_text in enumerate(zoned, 1)]
        relation = relation.project(", ".join(items))
    return relation.fetchall()


def _json_value(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def write_text(relation: DuckDBPyRelation, format: str, stream: TextIO) -> None:
    columns = relation.columns
    if format == "table":
        stream.write(format_table(columns, _rows(relation)) + "\n")
    elif format == "csv":
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(columns)
        for row in _rows(relation):
            writer.writerow(_cell(value) if isinstance(value, bool) else value for value in row)
    else:
        if len(set(columns)) < len(columns):
            raise UsageError("JSON needs a different name for each column. Rename them with AS.")
        records = (
            dict(zip(columns, map(_json_value, row), strict=True)) for row in _rows(relation)
        )
        lines = (json.dumps(record, default=str, ensure_ascii=False) for record in records)
        stream.write("[" + ",\n ".join(lines) + "]\n")


def write_file(relation: DuckDBPyRelation, format: str, path: Path) -> None:
    if format == "parquet":
        relation.write_parquet(str(path))
    elif format == "xlsx":
        _write_xlsx(relation, path)
    else:
        with path.open("w", encoding="utf-8", newline="") as stream:
            write_text(relation, format, stream)


def _write_xlsx(relation: DuckDBPyRelation, path: Path) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet, bold = book.add_worksheet(), book.add_format({"bold": True})
        day = book.add_format({"num_format": "yyyy-mm-dd"})
        moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(relation.columns) - 1, 18)
        for column, name in enumerate(relation.columns):
            sheet.write_string(0, column, name, bold)
        for row, values in enumerate(_rows(relation), 1):
            if row > _XLSX_MOST_ROWS or any(len(str(v)) > _XLSX_MOST_CHARACTERS for v in values):
                raise UsageError("the result is too large for a worksheet. Write CSV or Parquet.")
            for column, value in enumerate(values):
                if isinstance(value, bool):
                    sheet.write_boolean(row, column, value)
                elif _is_number(value) and math.isfinite(value):
                    sheet.write_number(row, column, value)
                elif isinstance(value, date):
                    style = moment if isinstance(value, datetime) else day
                    sheet.write_datetime(row, column, value, style)
                elif value is not None:
                    # Never `write`, which would make a formula of text that starts with =.
                    sheet.write_string(row, column, str(value))
