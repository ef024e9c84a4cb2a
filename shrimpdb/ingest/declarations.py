"""The declared input tables: `sql/input/TABLE.toml`."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from shrimpdb.resources import SQL_DIR

SQL_TYPES = {
    "text": "VARCHAR",  # Trimmed, and otherwise as written.
    "id": "VARCHAR",  # Text, with 1234.0 read as 1234.
    "label": "VARCHAR",  # An id whose spellings in another case or spacing are made one.
    "species": "VARCHAR",  # A label, with the known names turned into species codes.
    "integer": "INTEGER",
    "number": "DOUBLE",
    "date": "DATE",
    "local_time": "TIMESTAMP",
    "utc_time": "TIMESTAMP",
}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    comment: str
    required: bool = True  # The header must have it.
    nullable: bool = False  # A cell may be blank. Always so where the column is not required.
    min: float | None = None
    max: float | None = None
    choices: dict[str, list[str]] = field(default_factory=dict)  # Each with its other spellings.
    unit: str | None = None
    usual: list[float] | None = None  # A file whose median is outside these draws a warning.
    seldom_above: float | None = None  # So does one with over a tenth of its values above this.
    aliases: list[str] = field(default_factory=list)

    @property
    def sql_type(self) -> str:
        return SQL_TYPES[self.type]

    @property
    def is_text(self) -> bool:
        return self.sql_type == "VARCHAR"

    @property
    def is_numeric(self) -> bool:
        return self.type in ("integer", "number")

    @property
    def is_moment(self) -> bool:
        return self.sql_type in ("DATE", "TIMESTAMP")

    @property
    def may_be_blank(self) -> bool:
        return self.nullable or not self.required


@dataclass(frozen=True)
class InputTable:
    name: str
    comment: str
    columns: dict[str, Column] = field(default_factory=dict)
    key: list[str] = field(default_factory=list)
    references: dict[str, list[str]] = field(default_factory=dict)  # Parent table: shared columns.
    one_of: list[list[str]] = field(default_factory=list)  # A file needs one of these sets.
    other_columns: str = "text"  # The type of undeclared columns.
    amounts: list[str] = field(default_factory=list)  # Rows alike in all else draw a warning.
    repeats_dropped: bool = False  # A model drops repeated rows, so overlapping files do no harm.
    if_skipped: str = ""  # What setting a row aside does to the results.

    def column(self, name: str) -> Column:
        """The declared column, or how an undeclared one is kept."""
        return self.columns.get(name) or Column(
            name, self.other_columns, "Further column of the loaded files, as text.", required=False
        )


@cache
def input_tables() -> dict[str, InputTable]:
    tables = {}
    for path in sorted((SQL_DIR / "input").glob("*.toml")):
        declared: dict[str, Any] = tomllib.loads(path.read_text(encoding="utf-8"))
        columns = {name: Column(name, **keys) for name, keys in declared.pop("columns").items()}
        tables[path.stem] = InputTable(path.stem, columns=columns, **declared)
    return tables


def declaration(table: str) -> InputTable:
    """The declared table, or a table of the user's own, which is all text."""
    return input_tables().get(table) or InputTable(
        table, "Loaded by a mapping in load.files, as text. Grain: one row per row of its files."
    )
