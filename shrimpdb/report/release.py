"""Run the report's queries and release their rows. No other module sees a confidential value.

The rule itself is in reports/confidentiality/. This module hands it the cells, and blanks what it
withholds before the rows leave the database.
"""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import duckdb
from jinja2 import Environment, StrictUndefined, TemplateError

from shrimpdb.errors import UsageError
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.queries import Query
from shrimpdb.report.solvable import Term, sums_near_solvable_cell
from shrimpdb.report.values import WITHHELD, Origin, Row
from shrimpdb.resources import REPORTS_DIR
from shrimpdb.store.quoting import identifier, insert_statement, literal

CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]")


@dataclass(frozen=True)
class Policy:
    min_contributors: int = 3
    withhold_unchecked: bool = False
    internal: bool = False


@dataclass(frozen=True)
class _Staged:
    query: Query
    table: str
    types: dict[str, str]
    n_rows: int

    @property
    def shown(self) -> list[str]:
        return [name for name in self.types if name not in self.query.contributors]

    @property
    def guarded(self) -> list[str]:
        always_shown = (*self.query.cells, *self.query.labels, self.query.exempt)
        return [name for name in self.shown if name not in always_shown]


class Release:
    """Stage every query, then publish them together: a cell may give away one in another query."""

    def __init__(self, catalog: Catalog, policy: Policy) -> None:
        self._catalog, self._policy = catalog, policy
        self._execute = catalog.connection.execute
        self._staged: list[_Staged] = []
        self._empty: list[str] = []
        self._execute(f"SET VARIABLE min_contributors = {policy.min_contributors}")
        self._execute(f"SET VARIABLE withhold_unchecked = {policy.withhold_unchecked}")
        self._apply("1_tables")

    def stage(self, query: Query) -> None:
        is_barred = query.is_internal and not self._policy.internal
        if is_barred or not self._catalog.tables.issuperset(query.needs):
            self._empty.append(query.name)
            return
        try:
            staged = self._run(query)
            if query.contributors and not self._policy.internal:
                self._add_cells(staged)
        except (duckdb.Error, TemplateError) as error:
            raise UsageError(f"{query.path}: {error}") from error
        self._staged.append(staged)

    def publish(self) -> dict[str, list[Row]]:
        self._suppress()
        shares = dict(self._catalog.fetch("SELECT query, percent_withheld FROM report_shares"))
        released: dict[str, list[Row]] = {name: [] for name in self._empty}
        for staged in self._staged:
            released[staged.query.name] = self._rows(staged, shares.get(staged.query.name))
        made = self._catalog.fetch("SELECT table_name FROM duckdb_tables() WHERE temporary")
        for (table,) in made:
            if table.startswith("report_"):
                self._execute(f"DROP TABLE temp.{identifier(table)}")
        return released

    def _apply(self, name: str) -> list[tuple[Any, ...]]:
        path = REPORTS_DIR / "confidentiality" / f"{name}.sql"
        return self._catalog.fetch(path.read_text(encoding="utf-8"))

    def _run(self, query: Query) -> _Staged:
        sql = query.sql
        if "{%" in sql or "{{" in sql:
            template = Environment(undefined=StrictUndefined).from_string(sql)
            sql = template.render(names=self._catalog.names)
        table = f"report_query_{len(self._staged)}"
        first_id = sum(staged.n_rows for staged in self._staged)
        [(n_rows,)] = self._catalog.fetch(
            f"CREATE OR REPLACE TEMP TABLE {table} AS"
            f" SELECT {first_id} + row_number() OVER () AS report_cell_id, *"
            f" FROM (\n{sql.rstrip().rstrip(';')}\n)"
        )
        types = {row[0]: row[1] for row in self._catalog.fetch(f"DESCRIBE {table}")[1:]}
        query.check_columns(list(types))
        return _Staged(query, table, types, n_rows)

    def _add_cells(self, staged: _Staged) -> None:
        query = staged.query
        labels = [f"to_json({identifier(name)}::VARCHAR)" for name in query.cells]
        labels = [f"coalesce({label}::VARCHAR, 'null')" for label in labels]
        non_zero = [
            f"coalesce(try_cast({name}::VARCHAR AS DOUBLE) != 0, {name} IS NOT NULL)"
            for name in map(identifier, staged.guarded)
        ]
        statements = [
            insert_statement(
                "report_queries", [(query.name, query.quantity, query.cells, query.follows)]
            ),
            f"INSERT INTO report_cells SELECT report_cell_id, {literal(query.name)},"
            f" map({literal(query.cells)}, [{', '.join(labels)}]),"
            f" {identifier(query.amount) if query.amount else 'NULL'},"
            f" {' OR '.join(non_zero) or 'true'} FROM {staged.table}",
        ]
        for kind in query.contributors:
            ids, count = "[]", f"floor({identifier(kind)}::DOUBLE)"
            if staged.types[kind].endswith("[]"):
                ids = (
                    f"list_distinct(list_transform({identifier(kind)},"
                    " lambda id: nullif(trim(id::VARCHAR), '')))"
                )
                count = f"len({ids})"
            statements.append(
                f"INSERT INTO report_contributors SELECT report_cell_id, {literal(kind)},"
                f" coalesce({ids}, []), coalesce({count}, 0) FROM {staged.table}"
                f" WHERE {identifier(query.exempt) if query.exempt else 'false'} IS NOT TRUE"
            )
        # The contributors go in first, and the cells last: a failure leaves no half-known cell.
        self._execute(";\n".join(reversed(statements)))

    def _suppress(self) -> None:
        self._apply("2_primary")
        while True:
            if self._apply("3_followers")[0][0] or self._apply("4_complements")[0][0]:
                continue
            terms = [Term(*row) for row in self._apply("5_hidden_terms")]
            sums = sums_near_solvable_cell(terms, self._policy.min_contributors)
            self._execute(f"SET VARIABLE solvable_sums = {literal(sums)}::BIGINT[]")
            if not self._apply("6_solvable")[0][0]:
                break
        self._apply("7_verdicts")

    def _rows(self, staged: _Staged, percent_withheld: float | None) -> list[Row]:
        guarded, shown = set(staged.guarded), staged.shown
        columns = [
            f"CASE WHEN verdicts.is_withheld THEN NULL ELSE staged.{identifier(name)} END"
            if name in guarded
            else f"staged.{identifier(name)}"
            for name in shown
        ]
        found = self._catalog.fetch(
            f"SELECT verdicts.is_withheld, verdicts.unchecked, {', '.join(columns)}"
            f" FROM {staged.table} AS staged LEFT JOIN report_verdicts AS verdicts"
            " ON staged.report_cell_id = verdicts.cell_id ORDER BY staged.report_cell_id"
        )
        origin = Origin(staged.query.name, staged.query.cells, len(found), percent_withheld)
        return [
            Row(
                {
                    name: WITHHELD if is_withheld and name in guarded else _plain(value)
                    for name, value in zip(shown, values, strict=True)
                },
                origin,
                () if is_withheld else unchecked or (),
            )
            for is_withheld, unchecked, *values in found
        ]


def _plain(value: Any) -> Any:
    """Twelve digits, so that the last bits of a threaded sum do not change the report."""
    if isinstance(value, float | Decimal):
        return float(f"{value:.12g}") + 0.0 if math.isfinite(value) else None
    return CONTROL_CHARACTERS.sub(" ", value) if isinstance(value, str) else value
