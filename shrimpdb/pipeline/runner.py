"""The build: run what is stale, in order, and record what was done."""

from __future__ import annotations

import platform
import sys
import time
from collections.abc import Collection
from dataclasses import dataclass
from datetime import UTC, datetime

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb import __version__
from shrimpdb.console import Console
from shrimpdb.errors import DataError
from shrimpdb.pipeline.engine import Engine, chosen_engine
from shrimpdb.pipeline.execute import Executor, Finding
from shrimpdb.pipeline.graph import ALWAYS_BUILT
from shrimpdb.pipeline.nodes import Node
from shrimpdb.pipeline.plan import Plan, code_hash
from shrimpdb.settings import Settings, as_json
from shrimpdb.store import catalog
from shrimpdb.store.quoting import identifier, insert_statement, literal, qualified

_LIBRARIES = ("duckdb", "numpy", "pandas", "scipy", "statsmodels", "jax", "pyspark")


@dataclass(frozen=True)
class BuildResult:
    built: list[str]
    dropped: list[str]
    warnings: list[str]


def build(
    connection: DuckDBPyConnection, settings: Settings, names: Collection[str], console: Console
) -> BuildResult:
    """Bring the named schemas or tables, or all of them, up to date."""
    with chosen_engine(connection, settings, console) as engine:
        plan = Plan(connection, settings, engine)
        stale, obsolete = plan.stale(names), plan.obsolete()
        left_stale = [node for node in plan.stale() if node not in stale] if names else []
        _mark_stale(connection, left_stale, plan)
        if not stale and not obsolete:
            console.note("Everything is up to date.")
            return BuildResult([], [], [])
        rebuilt = [name for node in stale for name in plan.outputs(node)]
        _clear(connection, plan, obsolete + rebuilt)
        if dropped := [name for name in obsolete if name in plan.relations]:
            console.note(f"Dropped what has lost its inputs or its model: {_summary(dropped)}.")
        warnings = _run_nodes(connection, plan, stale, console, engine)
    built = [name for name in rebuilt if ".audits." not in name]
    if results := [name for name in built if not name.startswith(ALWAYS_BUILT)]:
        console.note(f"Built {_summary(results)}.")
    return BuildResult(built, dropped, warnings)


def note_what_is_stale(
    connection: DuckDBPyConnection, settings: Settings, console: Console
) -> None:
    """After a load, mark the results that it outdates, so that `query` can warn of them."""
    with chosen_engine(connection, settings, console) as engine:
        plan = Plan(connection, settings, engine)
        _mark_stale(connection, plan.stale(), plan)
    if connection.execute("FROM meta.nodes WHERE is_stale AND kind <> 'settings'").fetchall():
        console.note("Some results are now out of date. Run `shrimpdb build`.")


def _mark_stale(connection: DuckDBPyConnection, nodes: list[Node], plan: Plan) -> None:
    names = literal([name for node in nodes for name in plan.outputs(node)] + plan.obsolete())
    stale = f"list_contains({names}::VARCHAR[], name)"
    connection.execute(f"UPDATE meta.nodes SET is_stale = {stale} WHERE is_stale <> {stale}")


def _clear(connection: DuckDBPyConnection, plan: Plan, names: list[str]) -> None:
    for name in names:
        if name in plan.relations and name not in plan.stored:
            raise DataError(
                f"{name} is a table or view of your own, and a model has the same name.\n"
                f"  Rename yours, or replace the model by one in the folder build.models."
            )
    statements = [
        f"DROP {plan.relations[name]} {qualified(name)}" for name in names if name in plan.relations
    ]
    statements += [
        f"DROP MACRO IF EXISTS {identifier(name.removeprefix('macros.'))}"
        for name in names
        if name.startswith("macros.") and name in plan.stored
    ]
    statements.append(f"DELETE FROM meta.nodes WHERE name IN {literal(names)}")
    statements.append(f"DELETE FROM meta.warnings WHERE source IN {literal(names)}")
    connection.execute(";".join(statements))


def _run_nodes(
    connection: DuckDBPyConnection,
    plan: Plan,
    nodes: list[Node],
    console: Console,
    engine: Engine | None,
) -> list[str]:
    executor = Executor(connection, plan.settings, console, engine)
    [(build_id,)] = connection.execute(
        "SELECT coalesce(max(build_id), 0) + 1 FROM meta.builds"
    ).fetchall()
    records, warnings = [], []
    for count, node in enumerate(nodes, 1):
        started, outputs = time.perf_counter(), plan.outputs(node)
        try:
            with console.working(f"building {node.name}, {count} of {len(nodes)}"):
                definition = executor.definition(node)
                findings = executor.run(node, definition, outputs)
        except (duckdb.ProgrammingError, duckdb.DataError, duckdb.NotSupportedError) as error:
            raise DataError(f"{node.source} failed: {error}") from error
        seconds = (time.perf_counter() - started) / len(outputs)
        findings += _choice_notes(plan, node)
        for finding in findings:
            rows = f" ({_count(finding.n_rows, 'row')})" if finding.n_rows else ""
            console.warn(f"{finding.message}{rows}")
            warnings.append((outputs[0], finding.message, finding.n_rows, finding.examples))
        description = (node.kind, node.source, definition, plan.graph.reads(node))
        hashes = (node.settings_read(), code_hash(node), plan.fingerprint(node))
        records += [(name, *description, *hashes, build_id, seconds, False) for name in outputs]
    connection.execute(insert_statement("meta.nodes", records))
    connection.execute(insert_statement("meta.warnings", warnings))
    _record_build(connection, build_id, len(nodes), plan.settings)
    return [message for _, message, _, _ in warnings]


def _choice_notes(plan: Plan, node: Node) -> list[Finding]:
    if node.name.startswith("ready.") and plan.graph.passed_over(node.name):
        table = node.name.removeprefix("ready.")
        message = (
            f"{table} is both loaded and derivable from other inputs. The loaded table is used."
        )
        return [Finding(message, None, None)]
    return []


def _record_build(
    connection: DuckDBPyConnection, build_id: int, n_built: int, settings: Settings
) -> None:
    files = catalog.records(
        connection, "SELECT table_name, source_file, sha256 FROM meta.files ORDER BY ALL"
    )
    versions = {"shrimpdb": __version__, "python": platform.python_version()}
    versions |= {name: sys.modules[name].__version__ for name in _LIBRARIES if name in sys.modules}
    now = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
    row = (build_id, now, n_built, as_json(files), as_json(dict(settings.items())), versions)
    connection.execute(insert_statement("meta.builds", [row]))


def _count(n: int, noun: str) -> str:
    return f"{n:,} {noun}" + ("" if n == 1 else "s")


def _summary(tables: list[str]) -> str:
    schemas = sorted({table.partition(".")[0] for table in tables})
    return f"{_count(len(tables), 'table')} in {', '.join(schemas)}"
