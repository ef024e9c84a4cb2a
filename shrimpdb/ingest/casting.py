"""What the two ways from cells to typed rows share: see `quick.py` and `careful.py`."""

from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.ingest import cells
from shrimpdb.ingest.catalog import sql_name
from shrimpdb.ingest.declarations import Column, InputTable
from shrimpdb.ingest.headers import Feed
from shrimpdb.ingest.mappings import Options
from shrimpdb.ingest.source import Source
from shrimpdb.store.quoting import identifier, literal

TOTALS = ["Total", "TOTAL", "total", "Totals", "TOTALS", "Total:", "Grand Total", "Grand total"]

Layer = dict[str, str]


def stack(sql: str, layers: list[Layer]) -> str:
    """Add each layer's named expressions to a query. A layer may use those before it."""
    for layer in filter(None, layers):
        items = ", ".join(f"{value} AS {name}" for name, value in layer.items())
        sql = f"SELECT *, {items} FROM ({sql})"
    return sql


def value_rules(value: str, column: Column) -> list[tuple[str, str]]:
    """The conditions under which a value is wrong, each with the reason."""
    rules = []
    if not column.is_text:
        rules.append((f"NOT isfinite({value})", "is not finite"))
    if column.type == "integer":
        rules.append((f"{value} != floor({value})", "is not a whole number"))
        rules.append((f"abs({value}) > 2147483647", "is too large"))
    if column.min is not None:
        below = "is negative" if column.min == 0 else f"is below {column.min:g}"
        rules.append((f"{value} < {column.min}", below))
    if column.max is not None:
        rules.append((f"{value} > {column.max}", f"is above {column.max:g}"))
    return rules


def in_declared_unit(value: str, feed: Feed) -> str:
    # Rounding keeps 18.288 m at exactly 10 fathoms, on the right side of a zone's edge.
    return value if feed.factor == 1 else f"round(({value}) * {literal(feed.factor)}, 10)"


@dataclass
class Transfer:
    """One source on its way into one table. In SQL its columns are `v0`, `v1` and so on."""

    connection: DuckDBPyConnection
    table: InputTable
    source: Source
    source_file: str
    options: Options

    @property
    def feeds(self) -> dict[str, Feed]:
        return {f"v{number}": feed for number, feed in enumerate(self.source.layout.feeds)}

    @property
    def stored_rows(self) -> str:
        return f"FROM {sql_name(self.table.name)} WHERE source_file = {literal(self.source_file)}"

    @property
    def is_totals_row(self) -> str:
        return "false" if 0 in self.source.types else cells.one_of("coalesce(c0, '')", TOTALS)

    @property
    def point_is_in_doubt(self) -> bool:
        """Whether 1.234 could well be over a thousand."""
        return self.source.delimiter == ";" or self.options.decimal_mark == "comma"

    def one_row(self, sql: str) -> tuple[Any, ...]:
        return self.connection.execute(sql).fetchall()[0]

    def raw(self, feed: Feed) -> str:
        if not feed.cells:
            return f"nullif({literal(self.options.constants[feed.column.name])}, '')"
        return cells.raw_text(feed.cells, self.source, self.options, feed.column.is_moment)

    def insert(self, rows: str, source_row: str = "source_row") -> int:
        feeds = self.feeds
        names = ", ".join(identifier(feed.column.name) for feed in feeds.values())
        values = ", ".join(f"try_cast({name} AS {feeds[name].column.sql_type})" for name in feeds)
        [n_rows] = self.one_row(
            f"INSERT INTO {sql_name(self.table.name)} ({names}, source_file, source_row) "
            f"SELECT {values}, {literal(self.source_file)}, {source_row} {rows}"
        )
        return int(n_rows)
