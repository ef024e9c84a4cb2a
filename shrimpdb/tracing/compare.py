"""One table in two databases, compared row by row."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.store.quoting import identifier, qualified

OLD = "old_file"
# Smaller changes are the last digits of a threaded sum, or of a fit's convergence.
RELATIVE_TOLERANCE = 1e-7
ABSOLUTE_TOLERANCE = 1e-12

_NUMBER = re.compile(r"U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?|FLOAT|DOUBLE|DECIMAL\(.*\)")
_YEARS = ("year", "biological_year")


@dataclass(frozen=True)
class Cell:
    key: tuple[Any, ...]
    old: Any
    new: Any
    relative_change: float | None


@dataclass(frozen=True)
class ColumnChange:
    column: str
    n_rows: int
    largest: list[Cell]


@dataclass(frozen=True)
class TableChange:
    key: list[str]
    n_added: int
    n_removed: int
    added_columns: list[str]
    removed_columns: list[str]
    columns: list[ColumnChange]

    def __bool__(self) -> bool:
        rows = self.n_added or self.n_removed or self.columns
        return bool(rows or self.added_columns or self.removed_columns)


class Pair:
    """A table of the open database, and the same table of the one attached as OLD."""

    def __init__(self, connection: DuckDBPyConnection, table: str) -> None:
        self._connection = connection
        self.new, self.old = qualified(table), f"{OLD}.{qualified(table)}"
        self._new_types, self._old_types = self._types(self.new), self._types(self.old)
        self.types = {c: kind for c, kind in self._new_types.items() if c in self._old_types}

    def _rows(self, sql: str) -> list[Any]:
        return self._connection.execute(sql).fetchall()

    def _types(self, table: str) -> dict[str, str]:
        return {name: kind for name, kind, *_ in self._rows(f"DESCRIBE {table}")}

    def _is_number(self, column: str) -> bool:
        return all(_NUMBER.fullmatch(types[column]) for types in (self._old_types, self._new_types))

    def _value(self, side: str, column: str) -> str:
        """As text where the column's type differs between the files."""
        same = self._is_number(column) or self._old_types[column] == self._new_types[column]
        return f"{side}.{identifier(column)}" + ("" if same else "::VARCHAR")

    def key(self, comment: str) -> list[str]:
        """The columns that the comment's grain names, then leading ones until rows are unique.

        Serial ids are passed over, since the same stratum may have another in each file.
        """
        labels = [
            column
            for column, kind in self.types.items()
            if kind not in ("DOUBLE", "FLOAT") and not (column.endswith("_id") and "INT" in kind)
        ]
        grain = re.findall(r"\w+", comment.partition("Grain:")[2].partition(".")[0])
        key = [column for column in labels if column in grain]
        measures = [column for column in self.types if column not in labels]
        for column in [*(c for c in labels if c not in key), *measures]:
            if self._is_unique(key):
                break
            key.append(column)
        return [column for column in self.types if column in key]

    def _is_unique(self, key: list[str]) -> bool:
        columns = ", ".join(map(identifier, key)) or "()"
        return not any(
            self._rows(f"SELECT 1 FROM {table} GROUP BY {columns} HAVING count(*) > 1 LIMIT 1")
            for table in (self.old, self.new)
        )

    def changes(self, key: list[str], year: int | None, most_rows: int) -> TableChange:
        year_column = next((column for column in _YEARS if column in self.types), None)
        where = f"WHERE {year_column}::VARCHAR = '{year:d}'" if year and year_column else ""
        keys = ", ".join(map(identifier, key)) or "1"
        # Rows that are alike in every column pair off by their repeat number.
        old, new = (
            f"(SELECT *, row_number() OVER (PARTITION BY {keys}) AS _repeat FROM {table} {where})"
            for table in (self.old, self.new)
        )
        same_key = [
            f"{self._value('o', c)} IS NOT DISTINCT FROM {self._value('n', c)}" for c in key
        ]
        joined = f"{old} AS o FULL JOIN {new} AS n ON " + " AND ".join(
            [*same_key, "o._repeat = n._repeat"]
        )
        values = [c for c in self.types if c not in key and not self._is_bookkeeping(c)]
        counts = ["o._repeat IS NULL", "n._repeat IS NULL", *map(self._differs, values)]
        [(n_added, n_removed, *n_changed)] = self._rows(
            f"SELECT {', '.join(f'count(*) FILTER ({each})' for each in counts)} FROM {joined}"
        )
        return TableChange(
            key=key,
            n_added=n_added,
            n_removed=n_removed,
            added_columns=[c for c in self._new_types if c not in self.types],
            removed_columns=[c for c in self._old_types if c not in self.types],
            columns=[
                ColumnChange(column, n_rows, self._largest(joined, key, column, most_rows))
                for column, n_rows in zip(values, n_changed, strict=True)
                if n_rows
            ],
        )

    def _is_bookkeeping(self, column: str) -> bool:
        is_serial = column.endswith("_id") and "INT" in self.types[column]
        return is_serial or column in ("source_file", "source_row")

    def _differs(self, column: str) -> str:
        old, new = self._value("o", column), self._value("n", column)
        differs = f"o._repeat = n._repeat AND {old} IS DISTINCT FROM {new}"
        if not self._is_number(column):
            return differs
        allowed = f"{RELATIVE_TOLERANCE} * least(abs({old}), abs({new})) + {ABSOLUTE_TOLERANCE}"
        return f"{differs} AND coalesce(abs({new}::DOUBLE - {old}) > {allowed}, true)"

    def _largest(self, joined: str, key: list[str], column: str, most_rows: int) -> list[Cell]:
        old, new = self._value("o", column), self._value("n", column)
        is_number = self._is_number(column)
        relative = (
            f"({new}::DOUBLE - {old}) / nullif(abs({old}), 0)" if is_number else "NULL::DOUBLE"
        )
        keys = "".join(f", n.{identifier(each)}" for each in key)
        rows = self._rows(
            f"SELECT {old}, {new}, {relative} AS _relative{keys} FROM {joined} "
            f"WHERE {self._differs(column)} "
            f"ORDER BY round(abs(_relative), 6) DESC NULLS LAST{keys} LIMIT {most_rows:d}"
        )
        return [Cell(tuple(key_values), old, new, change) for old, new, change, *key_values in rows]

    def rows_by_year(self) -> list[tuple[int | None, int, int]]:
        """For an input table: the year, rows added and rows removed. An edited row is both."""
        columns = [column for column in self.types if column not in ("source_file", "source_row")]
        dates = [c for c in columns if self.types[c] in ("DATE", "TIMESTAMP")]
        year = f"year({identifier(dates[0])})" if dates else "NULL"
        year = "try_cast(year AS INTEGER)" if "year" in columns else year
        content = f"hash({', '.join(self._value('t', column) for column in columns)})"
        return self._rows(
            f"""
            SELECT _year, sum(greatest(net, 0)), sum(greatest(-net, 0))
            FROM (
                SELECT _year, sum(side) AS net
                FROM (
                    SELECT {year} AS _year, {content} AS content, 1 AS side FROM {self.new} AS t
                    UNION ALL SELECT {year}, {content}, -1 FROM {self.old} AS t
                )
                GROUP BY _year, content
            )
            WHERE net != 0 GROUP BY _year ORDER BY _year
            """
        )
