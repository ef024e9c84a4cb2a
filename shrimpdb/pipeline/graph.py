"""Which nodes can be built from what is loaded, in what order, and what the others lack."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from graphlib import TopologicalSorter
from pathlib import Path

from shrimpdb.errors import DataError, UsageError
from shrimpdb.pipeline.nodes import Node, read_nodes, settings_nodes
from shrimpdb.pipeline.sql_facts import FactsCache
from shrimpdb.resources import SQL_DIR
from shrimpdb.settings import Settings

# Built in every database, so that any query can use them.
ALWAYS_BUILT = ("macros.", "reference.", "settings.")
_MOST_WAYS = 32
_SETTING = "setting "

# The ways to make a table available: each is a set of inputs to load and settings to give.
Lacks = list[frozenset[str]]


def read_producers(settings: Settings) -> dict[str, list[Node]]:
    """For each table, macro and audit, the nodes that can make it, the preferred one first."""
    cache = FactsCache()
    producers = _by_output([*read_nodes(SQL_DIR, cache, is_users=False), *settings_nodes(settings)])
    if folder := settings.get("build.models"):
        if not Path(folder).is_dir():
            raise UsageError(f"build.models names {folder}, which is not a folder.")
        producers |= _by_output(read_nodes(Path(folder), cache, is_users=True))
    cache.save()
    return producers


def _by_output(nodes: Iterable[Node]) -> dict[str, list[Node]]:
    producers: dict[str, list[Node]] = {}
    for node in nodes:
        for name in node.outputs:
            producers.setdefault(name, []).append(node)
    return producers


class Graph:
    """The graph for one set of sources: the filled input tables, and the user's own tables."""

    def __init__(self, settings: Settings, sources: Collection[str]) -> None:
        self.settings = settings
        self.sources = sources
        self.producers = read_producers(settings)
        self.chosen: dict[str, Node] = {}
        self._decided: set[str] = set()
        self._lacks: dict[str, Lacks] = {}
        self._rests_on_data: dict[Node, bool] = {}
        self._path: list[str] = []
        for name in self.producers:
            self._is_available(name)

    def reads(self, node: Node) -> list[str]:
        macros = [f"macros.{function}" for function in node.functions]
        return [*node.reads, *(macro for macro in macros if macro in self.producers)]

    def _is_available(self, name: str) -> bool:
        if name not in self.producers:
            return name in self.sources
        if name in self._path:
            circle = " reads ".join([*self._path[self._path.index(name) :], name])
            raise DataError(f"models read each other in a circle: {circle}. Break the circle.")
        if name not in self._decided:
            self._path.append(name)
            if node := next(filter(self._can_build, self.producers[name]), None):
                self.chosen[name] = node
            self._decided.add(self._path.pop())
        return name in self.chosen

    def _can_build(self, node: Node) -> bool:
        missing = self._missing_tables(node)
        for table in missing:
            if node.is_users and table not in self.producers and not table.startswith("input."):
                raise DataError(
                    f"{node.source} reads {table}, which no model makes and the database "
                    "does not hold. Check the spelling and the schema."
                )
        return not missing and not self._missing_settings(node)

    def _missing_tables(self, node: Node) -> list[str]:
        optional = [table for table in node.optional if table.startswith("input.")]
        required = [table for table in [*self.reads(node), *node.needs] if table not in optional]
        return [table for table in required if not self._is_available(table)]

    def _missing_settings(self, node: Node) -> list[str]:
        return [name for name in node.needs_setting if not _is_given(self.settings.get(name))]

    def lacks(self, name: str) -> Lacks:
        """Empty where the table is available. The ways multiply, so ask only to tell the user."""
        if self._is_available(name):
            return []
        if name not in self.producers:
            return [frozenset([name])]
        if name not in self._lacks:
            ways = [way for node in self.producers[name] for way in self._node_lacks(node)]
            self._lacks[name] = _fewest(ways)
        return self._lacks[name]

    def _node_lacks(self, node: Node) -> Lacks:
        ways = [frozenset(_SETTING + name for name in self._missing_settings(node))]
        for table in self._missing_tables(node):
            ways = _fewest([way | option for way in ways for option in self.lacks(table)])
        return ways

    def upstream(self, node: Node) -> list[Node]:
        return [self.chosen[name] for name in self.reads(node) if name in self.chosen]

    def rests_on_data(self, node: Node) -> bool:
        if node not in self._rests_on_data:
            names = [*self.reads(node), *node.needs]
            self._rests_on_data[node] = any(
                self.rests_on_data(self.chosen[name])
                if name in self.chosen
                else name in self.sources and not name.startswith("meta.")
                for name in names
            )
        return self._rests_on_data[node]

    def passed_over(self, name: str) -> list[Node]:
        """The alternatives that could have made this table from data, but came later."""
        later = self.producers[name][self.producers[name].index(self.chosen[name]) + 1 :]
        return [node for node in later if self._can_build(node) and self.rests_on_data(node)]

    def ordered(self, names: Collection[str] = ()) -> list[Node]:
        """The nodes that the named schemas or tables need (by default, all), in build order."""
        wanted = [node for name, node in self.chosen.items() if name.startswith(ALWAYS_BUILT)]
        if names:
            wanted += [node for name in names for node in self._named(name.lower())]
        else:
            wanted += [n for n in self.chosen.values() if n.is_users or self.rests_on_data(n)]
        needed: dict[Node, list[Node]] = {}
        while wanted:
            if (node := wanted.pop()) not in needed:
                needed[node] = self.upstream(node)
                wanted += needed[node]
        models = [n for n in TopologicalSorter(needed).static_order() if n.kind != "audit"]
        return self._with_audits(models)

    def _with_audits(self, models: list[Node]) -> list[Node]:
        """Each audit goes right after the last table that it reads, so that errors come early."""
        position: dict[Node, float] = {node: index for index, node in enumerate(models)}
        for node in self.chosen.values():
            if node.kind == "audit" and (node.is_users or self.rests_on_data(node)):
                before = self.upstream(node)
                if all(each in position for each in before):
                    position[node] = max((position[each] for each in before), default=-1) + 0.5
        return sorted(position, key=position.__getitem__)

    def _named(self, name: str) -> list[Node]:
        matches = [each for each in self.producers if name in (each, each.partition(".")[0])]
        if not matches:
            raise UsageError(f"there is no schema or table {name} to build. See `shrimpdb status`.")
        nodes = [self.chosen[each] for each in matches if each in self.chosen]
        useful = [node for node in nodes if node.is_users or self.rests_on_data(node)]
        if not useful and (unmet := [way for each in matches for way in self.lacks(each)]):
            raise DataError(f"{name} cannot be built: it lacks {describe(name, _fewest(unmet))}.")
        return useful or nodes


def _is_given(value: object) -> bool:
    return value is not None and value is not False and value not in ("", [], {})


def _fewest(ways: Lacks) -> Lacks:
    """Shortest first, without any way that asks for all of another and more."""
    kept: Lacks = []
    for way in sorted(dict.fromkeys(ways), key=len):
        if len(kept) < _MOST_WAYS and not any(map(way.issuperset, kept)):
            kept.append(way)
    return kept


def describe(name: str, lacks: Lacks) -> str:
    """The way that keeps closest to the analysis's own inputs, then each that shares none of it."""
    own = (_SETTING, f"input.{name.partition('.')[0]}")
    ways: Lacks = []
    for way in sorted(lacks, key=lambda way: sum(not each.startswith(own) for each in way)):
        if all(way.isdisjoint(earlier) for earlier in ways):
            ways.append(way)
    return "; or else ".join(map(_listed, ways))


def _listed(way: frozenset[str]) -> str:
    tables = [each.removeprefix("input.") for each in sorted(way) if not each.startswith(_SETTING)]
    settings = [each.removeprefix(_SETTING) for each in sorted(way) if each.startswith(_SETTING)]
    named = f"the setting{'s' * (len(settings) > 1)} {', '.join(settings)}" if settings else ""
    return " and ".join(filter(None, [", ".join(tables), named]))
