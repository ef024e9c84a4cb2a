"""What a database records of its own making. Today's models and settings play no part."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.store import catalog


@dataclass(frozen=True)
class Record:
    nodes: dict[str, dict[str, Any]]
    settings: dict[str, dict[str, Any]]
    files: list[dict[str, Any]]
    table_comments: dict[str, str | None]
    columns: dict[str, dict[str, str | None]]

    @classmethod
    def read(cls, connection: DuckDBPyConnection) -> Record:
        def by_name(table: str) -> dict[str, dict[str, Any]]:
            return {row["name"]: row for row in catalog.records(connection, f"FROM {table}")}

        files = catalog.records(
            connection,
            "SELECT 'input.' || table_name AS input_table, source_file, n_rows, sha256, fingerprint"
            " FROM meta.files ORDER BY ALL",
        )
        return cls(
            nodes=by_name("meta.nodes"),
            settings=by_name("meta.settings"),
            files=files,
            table_comments=catalog.table_comments(connection),
            columns=catalog.column_comments(connection),
        )

    def reads(self, table: str) -> list[str]:
        return self.nodes[table]["reads"] if table in self.nodes else []

    def upstream(self, table: str) -> list[str]:
        """The table and all that it rests on, nearest first."""
        found = [table]
        for each in found:
            found += [name for name in self.reads(each) if name not in found]
        return found

    def settings_behind(self, table: str) -> set[str]:
        nodes = [self.nodes[name] for name in self.upstream(table) if name in self.nodes]
        return {name for node in nodes for name in node["settings"]}
