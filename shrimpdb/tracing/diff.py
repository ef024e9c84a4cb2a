"""Which results moved since an earlier database, and what differs upstream of each."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from shrimpdb.errors import UsageError
from shrimpdb.output import format_table, wrap
from shrimpdb.pipeline.plan import MOST_ROWS_HASHED
from shrimpdb.pipeline.status import main_results
from shrimpdb.store.quoting import literal
from shrimpdb.tracing.compare import OLD, Cell, Pair, TableChange
from shrimpdb.tracing.record import Record


@dataclass(frozen=True)
class Difference:
    """An input, setting or model that differs."""

    kind: str
    name: str
    detail: str


@dataclass(frozen=True)
class Moved:
    table: str
    change: TableChange
    causes: list[Difference]


@dataclass(frozen=True)
class Diff:
    moved: list[Moved]
    unchanged: list[str]
    only_new: list[str]
    only_old: list[str]
    differences: list[Difference]

    def __str__(self) -> str:
        parts = [_moved_text(each) for each in self.moved] or ["No result moved."]
        listed = {"Unchanged": self.unchanged, "New": self.only_new, "Gone": self.only_old}
        parts += [wrap(f"{title}: {', '.join(names)}.") for title, names in listed.items() if names]
        lines = [wrap(f"{each.kind} {each.name}: {each.detail}", 2) for each in self.differences]
        parts.append("\n".join(["Inputs, settings and models that differ", *(lines or ["  none"])]))
        return "\n\n".join(parts)


def _percent(cell: Cell) -> str:
    return "" if cell.relative_change is None else f"{cell.relative_change * 100:+.3g}%"


def _moved_text(moved: Moved) -> str:
    change, lines = moved.change, [f"{moved.table} moved"]
    if change.n_added or change.n_removed:
        lines.append(f"  rows: {change.n_added:,} added, {change.n_removed:,} removed")
    for title, names in (("added", change.added_columns), ("removed", change.removed_columns)):
        if names:
            lines.append(wrap(f"columns {title}: {', '.join(names)}", 2))
    if change.columns:
        estimates = [c for c in change.columns if isinstance(c.largest[0].new, float)]
        headline = [c for c in change.columns if c.column == main_results().get(moved.table)]
        first = (headline or estimates or change.columns)[0]
        rows = [(*cell.key, cell.old, cell.new, _percent(cell)) for cell in first.largest]
        lines.append(f"  {first.column}, in {first.n_rows:,} of the rows; the largest changes:")
        lines.append(
            textwrap.indent(format_table([*change.key, "old", "new", "change"], rows), "    ")
        )
        others = [
            f"{each.column} ({each.n_rows:,}{size and ', '}{size})"
            for each in change.columns
            if each is not first
            for size in [_percent(each.largest[0])]
        ]
        if others:
            lines.append(wrap(f"also (rows, largest change): {', '.join(others)}", 2))
    causes = ", ".join(f"{cause.kind} {cause.name}" for cause in moved.causes)
    unknown = "nothing recorded; the table was edited, or a library's version differs"
    return "\n".join([*lines, wrap(f"differs upstream: {causes or unknown}", 2)])


def diff(
    connection: DuckDBPyConnection,
    old: Record,
    old_path: Path,
    *,
    tables: Sequence[str],
    year: int | None,
    most_rows: int,
) -> Diff:
    new = Record.read(connection)
    connection.execute(f"ATTACH {literal(old_path)} AS {OLD} (TYPE duckdb, READ_ONLY)")
    differences = [*_inputs(connection, old, new), *_settings(old, new), *_models(old, new)]
    names = _tables_to_compare(old, new, tables)
    moved, unchanged = [], []
    for table in (name for name in names if name in old.columns and name in new.columns):
        pair = Pair(connection, table)
        if change := pair.changes(pair.key(new.table_comments[table] or ""), year, most_rows):
            behind = {
                name
                for record in (old, new)
                for name in (*record.upstream(table), *record.settings_behind(table))
            }
            moved.append(Moved(table, change, [d for d in differences if d.name in behind]))
        else:
            unchanged.append(table)
    return Diff(
        moved=moved,
        unchanged=unchanged,
        only_new=[name for name in names if name not in old.columns],
        only_old=[name for name in names if name not in new.columns],
        differences=differences,
    )


def _tables_to_compare(old: Record, new: Record, asked: Sequence[str]) -> list[str]:
    """Those asked for, by name or schema; else each analysis's results and the user's models."""
    nodes = {
        n: node for n, node in (old.nodes | new.nodes).items() if node["kind"] in ("model", "step")
    }
    if not asked:
        users = [name for name, node in nodes.items() if not node["source"].startswith("sql/")]
        return [name for name in dict.fromkeys([*main_results(), *users]) if name in nodes]
    found = []
    for name in asked:
        matches = [table for table in nodes if name.lower() in (table, table.partition(".")[0])]
        if not matches:
            raise UsageError(f"neither database has built a schema or table {name}.")
        found += sorted(matches)
    return list(dict.fromkeys(found))


def _inputs(connection: DuckDBPyConnection, old: Record, new: Record) -> list[Difference]:
    differences = []
    for table in sorted({file["input_table"] for file in old.files + new.files}):
        before, after = (
            {file["source_file"]: file for file in record.files if file["input_table"] == table}
            for record in (old, new)
        )
        notes = [f"{name} removed" for name in before if name not in after]
        for name, file in after.items():
            if name not in before:
                notes.append(f"{name} added")
            elif file["sha256"] != before[name]["sha256"]:
                notes.append(f"{name} changed")
            elif file["fingerprint"] != before[name]["fingerprint"]:
                notes.append(f"{name} read differently")
        is_small = sum(file["n_rows"] for file in after.values()) <= MOST_ROWS_HASHED
        if before and after and (notes or is_small):
            rows = [
                f"{added:,} rows added and {removed:,} removed" + (f" in {year}" if year else "")
                for year, added, removed in Pair(connection, table).rows_by_year()
            ]
            notes += rows or ["the rows are the same"] * bool(notes)
        if notes:
            differences.append(Difference("input", table, "; ".join(notes)))
    return differences


def _settings(old: Record, new: Record) -> list[Difference]:
    differences = []
    for name in sorted(old.settings | new.settings):
        before, after = old.settings.get(name, {}), new.settings.get(name, {})
        if before.get("value") != after.get("value"):
            detail = " became ".join(each.get("value") or "unset" for each in (before, after))
            differences.append(Difference("setting", name, detail))
        elif before.get("file_sha256") != after.get("file_sha256"):
            differences.append(Difference("setting", name, "the file that it names changed"))
    return differences


def _models(old: Record, new: Record) -> list[Difference]:
    differences = []
    for name in sorted(old.nodes.keys() & new.nodes.keys()):
        before, after = old.nodes[name], new.nodes[name]
        if after["kind"] in ("audit", "settings") or before["code_hash"] == after["code_hash"]:
            continue
        detail = f"{after['source']} changed"
        if before["source"] != after["source"]:
            detail = f"made by {after['source']} in place of {before['source']}"
        elif after["kind"] == "step" and before["definition"] == after["definition"]:
            detail = "shrimpdb's Python steps or fits changed"
        differences.append(Difference("model", name, detail))
    return differences
