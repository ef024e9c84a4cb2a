"""Running one node: a model, a macro, an audit or a Python step."""

from __future__ import annotations

import json
from collections.abc import Collection
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import DataError
from shrimpdb.pipeline.context import StepContext
from shrimpdb.pipeline.engine import Engine
from shrimpdb.pipeline.nodes import Node, Output
from shrimpdb.pipeline.sql_facts import render
from shrimpdb.settings import Settings
from shrimpdb.store import catalog
from shrimpdb.store.quoting import (
    comment_statements,
    create_statements,
    identifier,
    literal,
    qualified,
)

N_EXAMPLES = 5


@dataclass(frozen=True)
class Finding:
    """A warning from an audit or a step."""

    message: str
    n_rows: int | None
    examples: str | None


class Executor:
    def __init__(
        self,
        connection: DuckDBPyConnection,
        settings: Settings,
        console: Console,
        engine: Engine | None,
    ) -> None:
        self._connection = connection
        self._settings = settings
        self._console = console
        self._engine = engine
        self._comments = catalog.column_comments(connection)

    def definition(self, node: Node) -> str:
        """The node's text, with any column lists filled in."""
        return render(node.text, self._names) if node.kind in ("model", "audit") else node.text

    def run(self, node: Node, sql: str, outputs: Collection[str]) -> list[Finding]:
        match node.kind:
            case "step":
                return self._run_step(node, outputs)
            case "audit":
                return self._run_audit(node, sql)
            case "macro":
                macro = identifier(node.name.removeprefix("macros."))
                comment = literal(node.outputs[node.name].comment)
                self._connection.execute(sql)
                self._connection.execute(f"COMMENT ON MACRO {macro} IS {comment}")
            case _:
                self._run_model(node, sql)
        return []

    def _names(self, table: str) -> list[str]:
        query = f"SELECT column_name FROM {qualified(table)} ORDER BY position"
        return [identifier(name) for (name,) in self._connection.execute(query).fetchall()]

    def _run_model(self, node: Node, sql: str) -> None:
        kind, table = "VIEW" if node.is_view else "TABLE", qualified(node.name)
        schema = identifier(node.name.partition(".")[0])
        self._connection.execute(f"CREATE SCHEMA IF NOT EXISTS {schema}")
        if not (self._engine and node.kind == "model" and self._engine.build(node, sql)):
            # On the model's first line, so that DuckDB's line numbers are the file's.
            self._connection.execute(f"CREATE {kind} {table} AS {sql}")
        columns = self._connection.table(table).columns
        comments = {column: self._comment(node, column) for column in columns}
        self._comments[node.name] = dict(comments)
        comment = node.outputs[node.name].comment
        self._connection.execute(comment_statements(node.name, comment, comments, kind))

    def _comment(self, node: Node, column: str) -> str:
        own = node.outputs[node.name].column_comments.get(column.lower())
        inherited = (self._comments.get(table, {}).get(column) for table in node.reads)
        return own or next(filter(None, inherited), node.other_columns or f"See {node.source}.")

    def _run_audit(self, node: Node, sql: str) -> list[Finding]:
        self._connection.execute(f"CREATE TEMP TABLE audit_rows AS {sql}")
        [(n_rows,)] = self._connection.execute("SELECT count(*) FROM audit_rows").fetchall()
        examples = self._examples() if n_rows else []
        self._connection.execute("DROP TABLE temp.audit_rows")
        if not n_rows:
            return []
        severity, _, message = node.outputs[node.name].comment.partition(":")
        if severity == "Warning":
            return [Finding(message.strip(), n_rows, "\n".join(examples))]
        more = [f"and {n_rows - len(examples):,} more"] if n_rows > len(examples) else []
        raise DataError(
            "\n    ".join([f"{message.strip()}\n  Found by {node.source}:", *examples, *more])
        )

    def _examples(self) -> list[str]:
        rows = self._connection.execute(
            f"SELECT to_json(found) FROM (FROM audit_rows ORDER BY ALL LIMIT {N_EXAMPLES}) AS found"
        ).fetchall()
        return [
            ", ".join(f"{name} {_shown(value)}" for name, value in json.loads(row).items())
            for (row,) in rows
        ]

    def _run_step(self, node: Node, outputs: Collection[str]) -> list[Finding]:
        from threadpoolctl import threadpool_limits

        module, _, function = node.step_function.partition(":")
        context = StepContext(self._connection, node, self._settings, self._console)
        step = getattr(import_module(module), function)
        # As in `cli.main`, for a caller that has loaded NumPy already.
        with threadpool_limits(1, "blas"):
            results = step(context)
        for table in outputs:
            self._write(table, node.outputs[table], results[table])
        return [Finding(message, None, examples) for message, examples in context.warnings]

    def _write(self, table: str, output: Output, rows: Any) -> None:
        """Store a step's result: a data frame, or a list of dicts where pandas is not wanted."""
        types, comments = output.column_types, output.column_comments
        columns = {name: (kind, comments[name]) for name, kind in types.items()}
        self._connection.execute(create_statements(table, output.comment, columns))
        self._comments[table] = dict(comments)
        if not len(rows):
            return
        if isinstance(rows, list):
            if unknown := {name for row in rows for name in row} - set(types):
                raise LookupError(f"{table} declares no column {', '.join(sorted(unknown))}")
            cells = [[_plain(row.get(name)) for name in types] for row in rows]
            records = literal(json.dumps([dict(zip(types, c, strict=True)) for c in cells]))
            self._connection.execute(
                f"INSERT INTO {qualified(table)} BY NAME SELECT unnest(record) FROM "
                f"(SELECT unnest(from_json_strict({records}, {literal(json.dumps([types]))})) "
                "AS record)"
            )
            return
        self._connection.register("step_result", rows)
        self._connection.execute(f"INSERT INTO {qualified(table)} BY NAME FROM step_result")
        self._connection.unregister("step_result")


def _plain(value: Any) -> Any:
    """A NumPy scalar or a date as JSON can hold it, and NaN as NULL."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if hasattr(value, "isoformat"):
        return value.isoformat()
    return None if value != value else value


def _shown(value: object) -> str:
    if value is None:
        return "NULL"
    return f"{value:.6g}" if isinstance(value, float) else str(value)
