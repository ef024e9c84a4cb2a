"""What the database holds, as far as the report needs to know."""

from functools import cached_property
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.store.quoting import identifier, qualified


class Catalog:
    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.connection = connection
        self._has_rows: dict[str, bool] = {}

    @cached_property
    def tables(self) -> set[str]:
        found = self.fetch(
            "SELECT table_schema, table_name FROM information_schema.tables"
            " WHERE table_catalog = current_database()"
        )
        return {f"{schema}.{table}" for schema, table in found}

    def fetch(self, sql: str) -> list[tuple[Any, ...]]:
        return self.connection.execute(sql).fetchall()

    def has_rows(self, table: str) -> bool:
        if table not in self._has_rows:
            self._has_rows[table] = table in self.tables and bool(
                self.fetch(f"SELECT 1 FROM {qualified(table)} LIMIT 1")
            )
        return self._has_rows[table]

    def years(self, table: str) -> set[int]:
        found = self.fetch(f"SELECT DISTINCT year FROM {qualified(table)} WHERE year IS NOT NULL")
        return {int(year) for (year,) in found}

    def names(self, table: str) -> list[str]:
        found = self.fetch(f"SELECT column_name FROM {qualified(table)} ORDER BY position")
        return [identifier(name) for (name,) in found]

    def setting(self, name: str) -> Any:
        """A setting as the last build stored it, or NULL if no model has read its section."""
        section, _, key = name.partition(".")
        if f"settings.{section}" not in self.tables:
            return None
        return self.fetch(f"SELECT {identifier(key)} FROM {qualified(f'settings.{section}')}")[0][0]

    @cached_property
    def species_names(self) -> dict[str, tuple[str, str | None]]:
        """The common and the scientific name of each species code that has them."""
        if "reference.species" not in self.tables:
            return {}
        found = self.fetch("SELECT species, common_name, scientific_name FROM reference.species")
        return {code: (common or code, scientific) for code, common, scientific in found}
