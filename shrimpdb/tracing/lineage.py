"""The columns that a stored column is computed from, one model or step at a time."""

from __future__ import annotations

import re
from typing import Any

from sqlglot import exp
from sqlglot.errors import SqlglotError
from sqlglot.lineage import lineage
from sqlglot.optimizer.qualify import qualify
from sqlglot.optimizer.scope import build_scope

from shrimpdb.pipeline.sql_facts import parse_query
from shrimpdb.tracing.record import Record

Column = tuple[str, str]
_MOST_EQUATIONS = 8


class Lineage:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._prepared: dict[str, tuple[exp.Expr, Any]] = {}

    def trace(self, table: str, columns: list[str]) -> dict[Column, list[Column]]:
        """These columns and every column behind them, each with its direct sources."""
        sources: dict[Column, list[Column]] = {}
        waiting = [(table, column) for column in columns]
        for column in waiting:
            if column not in sources:
                sources[column] = self._sources(*column)
                waiting += sources[column]
        return sources

    def _sources(self, table: str, column: str) -> list[Column]:
        node = self._record.nodes.get(table)
        if node is None or node["kind"] == "settings":
            return []
        readable = [
            (name, each)
            for name in node["reads"]
            for each in self._record.columns.get(name, {})
            if each not in ("source_file", "source_row") or each == column
        ]
        if node["kind"] == "step":
            # A fit may use any column of the tables that it declares.
            return readable
        found = self._by_sqlglot(table, column)
        if found is not None:
            return [(name, each) for name, each in readable if (name, each.lower()) in found]
        # Where sqlglot cannot follow the SQL, every column that the model names may be a source.
        words = {column.lower(), *re.findall(r"\w+", node["definition"].lower())}
        return [(name, each) for name, each in readable if each.lower() in words]

    def _by_sqlglot(self, table: str, column: str) -> set[Column] | None:
        try:
            query, scope = self._prepare(table)
            name = exp.column(column, quoted=True)
            root = lineage(
                name,
                query,
                schema={},
                dialect="duckdb",
                scope=scope,
                trim_selects=False,
                copy=False,
            )
        except (SqlglotError, RecursionError, ValueError):
            return None
        found = set()
        for leaf in root.walk():
            if isinstance(leaf.source, exp.Table) and leaf.source.db:
                source = f"{leaf.source.db}.{leaf.source.name}"
                column = exp.to_column(leaf.name, dialect="duckdb").name.lower()
                if column not in map(str.lower, self._record.columns.get(source, {})):
                    return None
                found.add((source, column))
            elif isinstance(leaf.source, exp.Placeholder):
                return None
        return found

    def _prepare(self, table: str) -> tuple[exp.Expr, Any]:
        if table not in self._prepared:
            schema: dict[str, Any] = {}
            for name in self._record.reads(table):
                if columns := self._record.columns.get(name):
                    folder, _, short = name.partition(".")
                    schema.setdefault(folder, {})[short] = dict.fromkeys(columns, "UNKNOWN")
            query = qualify(
                self._parse(table), dialect="duckdb", schema=schema, validate_qualify_columns=False
            )
            self._prepared[table] = query, build_scope(query)
        return self._prepared[table]

    def _parse(self, table: str) -> exp.Expr:
        node = self._record.nodes[table]
        return parse_query(node["definition"], node["source"])

    def equations(self, table: str, column: str) -> list[str]:
        """The model's expression for the column, then those of the names that it uses."""
        if self._record.nodes.get(table, {}).get("kind") != "model":
            return []
        definitions: dict[str, list[exp.Expr]] = {}
        for select in self._parse(table).find_all(exp.Select):
            for item in select.expressions:
                if isinstance(item, exp.Alias):
                    definitions.setdefault(item.alias.lower(), []).append(item.this)
        names, equations = [column.lower()], []
        for name in names:
            for value in definitions.get(name, []):
                equations.append(f"{name} = {value.sql('duckdb', comments=False)}")
                used = dict.fromkeys(each.name.lower() for each in value.find_all(exp.Column))
                names += [each for each in used if each not in names]
        equations = list(dict.fromkeys(equations))
        return equations[:_MOST_EQUATIONS] + ["..."] * (len(equations) > _MOST_EQUATIONS)
