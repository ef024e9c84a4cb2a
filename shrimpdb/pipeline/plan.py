"""What is stale: the fingerprint of each node now, against the one stored when it was built."""

from __future__ import annotations

import time
from collections.abc import Collection
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from duckdb import DuckDBPyConnection

from shrimpdb.pipeline.engine import Engine
from shrimpdb.pipeline.graph import Graph
from shrimpdb.pipeline.nodes import Node
from shrimpdb.pipeline.sql_facts import digest
from shrimpdb.settings import Settings, as_json
from shrimpdb.store import catalog
from shrimpdb.store.quoting import literal, qualified

# The rows of an input table are hashed, so that an edit made in the shell is noticed. Past this
# size that would slow every command, and the table is known by its files and its count of rows.
MOST_ROWS_HASHED = 500_000
_PACKAGE = Path(__file__).resolve().parents[1]


class Plan:
    def __init__(
        self, connection: DuckDBPyConnection, settings: Settings, engine: Engine | None
    ) -> None:
        self._connection = connection
        self.settings = settings
        self.relations = catalog.relations(connection)
        stored = connection.execute("SELECT name, fingerprint FROM meta.nodes").fetchall()
        self.stored: dict[str, str] = dict(stored)
        self._input_rows = self._count_input_rows()
        self._fingerprints: dict[Node, str] = {}
        self._source_fingerprints = dict(engine.supplies) if engine else {}
        others = set(self.relations) - set(self.stored) - set(self._input_rows)
        filled = {table for table, n_rows in self._input_rows.items() if n_rows}
        self.graph = Graph(settings, others | filled | set(self._source_fingerprints))

    def _count_input_rows(self) -> dict[str, int]:
        counts = [
            f"SELECT {literal(table)}, count(*) FROM {qualified(table)}"
            for table in self.relations
            if table.startswith("input.")
        ]
        return dict(self._connection.execute(" UNION ALL ".join(counts)).fetchall())

    def is_stale(self, node: Node) -> bool:
        return any(
            self.stored.get(name) != self.fingerprint(node)
            or (node.kind not in ("audit", "macro") and name not in self.relations)
            for name in self.outputs(node)
        )

    def outputs(self, node: Node) -> list[str]:
        """Without any table of a step that a user's model replaces."""
        return [name for name in node.outputs if self.graph.chosen.get(name) is node]

    def stale(self, names: Collection[str] = ()) -> list[Node]:
        return [node for node in self.graph.ordered(names) if self.is_stale(node)]

    def obsolete(self) -> list[str]:
        """What was built, but has since lost its inputs or its model."""
        current = {name for node in self.graph.ordered() for name in node.outputs}
        return sorted(set(self.stored) - current)

    def fingerprint(self, node: Node) -> str:
        if node not in self._fingerprints:
            upstream = [
                self.fingerprint(self.graph.chosen[name])
                if name in self.graph.chosen
                else self._source_fingerprint(name)
                for name in self.graph.reads(node)
                if not name.startswith("settings.")
            ]
            values = [self._setting_fingerprint(name) for name in node.settings_read()]
            # Nothing tells whether a file that a model reads has changed, so it always runs.
            always = time.time_ns() if node.reads_files else None
            self._fingerprints[node] = digest(code_hash(node), upstream, values, always)
        return self._fingerprints[node]

    def _setting_fingerprint(self, name: str) -> str | None:
        return self.settings.file_hash(name) or as_json(self.settings.get(name))

    def _source_fingerprint(self, table: str) -> str:
        if table not in self._source_fingerprints:
            n_rows = self._input_rows.get(table)
            if n_rows == 0 or table not in self.relations:
                content: object = None
            elif n_rows is not None and n_rows > MOST_ROWS_HASHED:
                content = self._connection.execute(
                    "SELECT source_file, fingerprint FROM meta.files "
                    f"WHERE 'input.' || table_name = {literal(table)} ORDER BY ALL"
                ).fetchall()
            else:
                result = self._connection.execute(
                    f"SELECT sum(hash(each_row)) FROM {qualified(table)} AS each_row"
                ).fetchall()
                content = (
                    result,
                    self._connection.execute(f"DESCRIBE {qualified(table)}").fetchall(),
                )
            self._source_fingerprints[table] = digest(n_rows, content)
        return self._source_fingerprints[table]


def code_hash(node: Node) -> str:
    if node.kind != "step":
        return digest(node.text)
    module = find_spec(node.step_function.partition(":")[0]) if node.is_users else None
    own = Path(module.origin).read_bytes() if module and module.origin else None
    return digest(node.text, own, _python_hash())


@cache
def _python_hash() -> str:
    """A step may call any fit, so a change to any step or fit makes every step stale."""
    paths = [path for part in ("steps", "fits") for path in sorted((_PACKAGE / part).rglob("*.py"))]
    return digest([path.read_text(encoding="utf-8") for path in paths])
