"""Where a table or column comes from: its method, equations, settings, files and SQL."""

from __future__ import annotations

import difflib
import textwrap
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.errors import UsageError
from shrimpdb.output import titled_table, wrap
from shrimpdb.tracing.lineage import Lineage
from shrimpdb.tracing.record import Record


@dataclass(frozen=True)
class Stage:
    """One table on the way to the result."""

    table: str
    columns: list[str]
    comment: str
    source: str
    equations: list[str]
    definition: str


@dataclass(frozen=True)
class Explanation:
    name: str
    meaning: str
    stages: list[Stage]
    input_columns: dict[str, list[str]]
    files: list[dict[str, Any]]
    settings: list[dict[str, Any]]
    all_sql: bool = False

    def __str__(self) -> str:
        parts = [f"{self.name}\n{wrap(self.meaning, 2)}"]
        if self.stages:
            parts.append("Method, from the result back to the inputs")
            parts += map(_stage_text, self.stages)
        columns = [
            wrap(f"{table}: {', '.join(names) or 'only selects or groups the rows'}", 2)
            for table, names in self.input_columns.items()
        ]
        parts.append("\n".join(["Input columns", *(columns or ["  none"])]))
        files = [
            (f["input_table"], f["source_file"], f["n_rows"], f["sha256"][:12]) for f in self.files
        ]
        parts.append(titled_table("Files", ["table", "file", "rows", "sha256"], files))
        settings = [(s["name"], s["value"] or "unset", s["origin"]) for s in self.settings]
        parts.append(titled_table("Settings", ["setting", "value", "from"], settings))
        for stage in self.stages if self.all_sql else self.stages[:1]:
            parts.append(f"Definition of {stage.table}\n{textwrap.indent(stage.definition, '  ')}")
        return "\n\n".join(part.rstrip() for part in parts)


def _stage_text(stage: Stage) -> str:
    lines = [wrap(f"{stage.table}: {', '.join(stage.columns)}", 2), f"    in {stage.source}"]
    lines += [wrap(stage.comment, 4), *(wrap(equation, 6) for equation in stage.equations)]
    return "\n".join(lines)


def explain(connection: DuckDBPyConnection, name: str, *, all_sql: bool = False) -> Explanation:
    record = Record.read(connection)
    table, column = _find(record, name)
    lineage, upstream = Lineage(record), record.upstream(table)
    traced = list(lineage.trace(table, [column] if column else list(record.columns[table])))
    used: dict[str, list[str]] = {}
    for each_table, each_column in traced:
        used.setdefault(each_table, []).append(each_column)
    stages = []
    for each in _result_first(record, upstream if column is None else used):
        node = record.nodes.get(each)
        if node and node["kind"] in ("model", "step"):
            equations = [
                e for c in used.get(each, []) if column for e in lineage.equations(each, c)
            ]
            comment = record.table_comments.get(each) or ""
            names, equations = used.get(each, ["its rows"]), list(dict.fromkeys(equations))
            stages.append(Stage(each, names, comment, _source(node), equations, node["definition"]))
    files = [file for file in record.files if file["input_table"] in upstream]
    return Explanation(
        name=f"{table}.{column}" if column else table,
        meaning=(record.columns[table][column] if column else record.table_comments[table]) or "",
        stages=stages,
        input_columns={f["input_table"]: used.get(f["input_table"], []) for f in files},
        files=files,
        settings=[record.settings[name] for name in sorted(record.settings_behind(table))],
        all_sql=all_sql,
    )


def _source(node: dict[str, Any]) -> str:
    if node["kind"] != "step":
        return str(node["source"])
    return f"Python, {tomllib.loads(node['definition'])['function']}"


def _result_first(record: Record, tables: Iterable[str]) -> list[str]:
    """Each table before those that it reads, since it has more upstream of it than they do."""
    return sorted(tables, key=lambda table: -len(record.upstream(table)))


def _find(record: Record, name: str) -> tuple[str, str | None]:
    schema, _, rest = name.lower().partition(".")
    short, _, column = rest.partition(".")
    table = f"{schema}.{short}"
    if table not in record.columns:
        raise UsageError(
            f"there is no table {name}.{_suggestion(table if short else schema, record.columns)}\n"
            "  Write SCHEMA.TABLE or SCHEMA.TABLE.COLUMN; `shrimpdb status` shows what is built."
        )
    columns = {each.lower(): each for each in record.columns[table]}
    if column and column not in columns:
        raise UsageError(
            f"{table} has no column {column}.{_suggestion(column, columns)}\n"
            f"  Its columns are {', '.join(columns.values())}."
        )
    return table, columns.get(column)


def _suggestion(name: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(name, list(known), n=1, cutoff=0.5)
    return f" Did you mean {close[0]}?" if close else ""
