"""The hook by which another engine, such as Spark, builds some of the models."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Protocol

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.pipeline.nodes import Node
from shrimpdb.settings import Settings


class Engine(Protocol):
    """Making one must be quick and write nothing: `status` does it too."""

    @property
    def supplies(self) -> Mapping[str, str]:
        """The input tables that it reads from outside the database, each with a fingerprint."""

    def build(self, node: Node, sql: str) -> bool:
        """Make the model's table in the database, or return False to leave that to DuckDB."""

    def close(self) -> None: ...


@contextmanager
def chosen_engine(
    connection: DuckDBPyConnection, settings: Settings, console: Console
) -> Iterator[Engine | None]:
    if settings.get("build.engine") == "duckdb":
        if settings.get("build.pings"):
            console.warn("only --engine spark reads --pings. DuckDB uses the loaded pings.")
        yield None
        return
    from shrimpdb.spark import SparkEngine

    with closing(SparkEngine(connection, settings, console)) as engine:
        yield engine
