"""What a Python step may see and do."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from shrimpdb.store.catalog import records
from shrimpdb.store.quoting import qualified

if TYPE_CHECKING:
    import pandas as pd
    from duckdb import DuckDBPyConnection

    from shrimpdb.console import Console
    from shrimpdb.pipeline.nodes import Node
    from shrimpdb.settings import Settings


class StepContext:
    def __init__(
        self, connection: DuckDBPyConnection, node: Node, settings: Settings, console: Console
    ) -> None:
        self._connection = connection
        self._node = node
        self._settings = settings
        self._console = console
        self.warnings: list[tuple[str, str | None]] = []

    def read(self, table: str) -> pd.DataFrame:
        """A declared table, sorted by all its columns so that seeded draws repeat."""
        return self._connection.execute(self._select(table)).df()

    def arrays(self, table: str) -> dict[str, Any]:
        """As `read`, but as NumPy arrays, masked where NULL. This spares importing pandas."""
        return self._connection.execute(self._select(table)).fetchnumpy()

    def rows(self, table: str) -> list[dict[str, Any]]:
        """As `read`, but as a list of dicts, with None for NULL."""
        return records(self._connection, self._select(table))

    def settings(self, section: str) -> dict[str, Any]:
        self._check_declared(f"settings.{section}")
        return self._settings.section(section)

    def warn(self, message: str, examples: str | None = None) -> None:
        """The report prints `message`; anything confidential belongs in `examples`."""
        self.warnings.append((message, examples))

    def progress(self, text: str) -> None:
        self._console.progress(text)

    def _select(self, table: str) -> str:
        self._check_declared(table)
        return f"SELECT * FROM {qualified(table)} ORDER BY ALL"

    def _check_declared(self, table: str) -> None:
        if table not in self._node.reads:
            raise LookupError(f"{self._node.source} does not list {table} under `reads`")
