"""What is loaded, built or stale, what each unbuilt analysis lacks, and the warnings."""

from __future__ import annotations

import textwrap
import tomllib
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.output import titled_table
from shrimpdb.pipeline.graph import ALWAYS_BUILT, describe
from shrimpdb.pipeline.plan import Plan
from shrimpdb.resources import SQL_DIR
from shrimpdb.store import catalog


@dataclass(frozen=True)
class ResultStatus:
    table: str
    state: str  # built, stale, ready to build or not built
    lacks: str | None = None


@dataclass(frozen=True)
class Status:
    files: list[dict[str, Any]]
    set_aside: list[dict[str, Any]]
    results: list[ResultStatus]
    stale: list[str]
    warnings: list[dict[str, Any]]

    def __str__(self) -> str:
        files = [list(file.values()) for file in self.files]
        parts = [titled_table("Loaded", ["table", "file", "rows"], files, "nothing")]
        if self.set_aside:
            rows = [list(file.values()) for file in self.set_aside]
            title = "Set aside, with reasons in meta.rejected_rows"
            parts.append(titled_table(title, ["table", "file", "rows"], rows))
        width = max(len(each.table) for each in self.results) + 4
        parts.append("\n".join(["Results", *(_result(each, width) for each in self.results)]))
        if self.stale:
            parts.append(f"Out of date: {len(self.stale)} in all. Run `shrimpdb build`.")
        parts.append("Warnings\n" + ("\n".join(map(_warning, self.warnings)) or "  none"))
        return "\n\n".join(parts)


def _result(result: ResultStatus, width: int) -> str:
    state = result.state + (f": lacks {result.lacks}" if result.lacks else "")
    name = f"  {result.table}".ljust(width)
    return textwrap.fill(state, 100, initial_indent=name, subsequent_indent=" " * (width + 2))


def _warning(warning: dict[str, Any]) -> str:
    count = f", {warning['n_rows']:,} found" if warning["n_rows"] else ""
    text = f"{warning['message']} [{warning['source']}{count}]"
    lines = textwrap.wrap(text, 100, initial_indent="  - ", subsequent_indent="    ")
    return "\n".join(lines + [f"      {line}" for line in (warning["examples"] or "").splitlines()])


def main_results() -> dict[str, str]:
    """The tables that each analysis names in its analysis.toml, with any headline column."""
    return {
        f"{path.parent.name}.{table}": column
        for path in sorted(SQL_DIR.glob("*/analysis.toml"))
        for result in tomllib.loads(path.read_text(encoding="utf-8"))["results"]
        for table, _, column in [result.partition(".")]
    }


def read_status(connection: DuckDBPyConnection, plan: Plan) -> Status:
    graph = plan.graph
    stale = [name for node in plan.stale() for name in plan.outputs(node)] + plan.obsolete()
    users = [
        name
        for name, nodes in graph.producers.items()
        if nodes[0].is_users and nodes[0].kind != "audit"
    ]
    results = []
    for table in dict.fromkeys([*main_results(), *users]):
        lacks = graph.lacks(table)
        if table in plan.stored:
            state = "stale" if table in stale else "built"
        else:
            state = "ready to build" if table in stale else "not built"
        results.append(ResultStatus(table, state, describe(table, lacks) if lacks else None))
    return Status(
        files=catalog.records(
            connection, "SELECT table_name, source_file, n_rows FROM meta.files ORDER BY ALL"
        ),
        set_aside=catalog.records(
            connection,
            "SELECT table_name, source_file, count(DISTINCT source_row) AS n_rows "
            "FROM meta.rejected_rows GROUP BY ALL ORDER BY ALL",
        ),
        results=results,
        stale=[name for name in stale if not name.startswith(ALWAYS_BUILT)],
        warnings=catalog.records(connection, "FROM meta.warnings ORDER BY source, message"),
    )
