"""SQL-first analytics for the Gulf of Mexico shrimp fishery, in one DuckDB file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from shrimpdb.errors import DataError, ShrimpdbError, UsageError

if TYPE_CHECKING:
    from os import PathLike

    from shrimpdb.project import Project

__version__ = "0.1.0"
__all__ = ["DataError", "ShrimpdbError", "UsageError", "__version__", "open"]


def open(path: str | PathLike[str] = "shrimp.duckdb", *, quiet: bool = False) -> Project:
    """The project stored in `path`. The file is made by the first load or run."""
    from shrimpdb.project import Project

    return Project(path, quiet=quiet)
