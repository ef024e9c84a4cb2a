"""What sqlglot finds in a model: the tables and functions that it uses, and its column comments.

Parsing every model takes seconds, so the facts are kept in the user's cache folder under a hash of
the SQL. The cache can be deleted at any time.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from platformdirs import user_cache_path

from shrimpdb.errors import DataError

if TYPE_CHECKING:
    from sqlglot import exp

_MOST_CACHED = 2000


@dataclass(frozen=True)
class SqlFacts:
    tables: list[str]
    functions: list[str]
    column_comments: dict[str, str]
    selects_star: bool
    reads_files: bool


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def render(text: str, names: Callable[[str], list[str]]) -> str:
    """The SQL of a model. Only a model with a Jinja block is a template."""
    if "{%" not in text:
        return text
    from jinja2 import Environment, StrictUndefined

    environment = Environment(undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(text).render(names=names)


def parse_query(sql: str, source: str) -> exp.Expr:
    import logging

    import sqlglot
    from sqlglot import exp

    # Its warnings are about syntax that it passes over, and DuckDB has the last word on that.
    logging.getLogger("sqlglot").setLevel(logging.ERROR)
    try:
        parsed = sqlglot.parse(sql, dialect="duckdb")
    except sqlglot.ParseError as error:
        first = error.errors[0] if error.errors else {"line": "?", "description": str(error)}
        raise DataError(
            f"{source}, line {first['line']}: this SQL cannot be read. {first['description']}"
        ) from error
    except sqlglot.TokenError as error:
        raise DataError(f"{source}: this SQL cannot be read. Look for an open quote.") from error
    statements = [each for each in parsed if each and not isinstance(each, exp.Semicolon)]
    if len(statements) != 1 or not isinstance(statements[0], exp.Query | exp.Pivot | exp.Values):
        raise DataError(f"{source}: a model or audit must be one SELECT, with no CREATE.")
    return statements[0]


def _find_facts(text: str, source: str) -> SqlFacts:
    from jinja2 import TemplateError
    from sqlglot import exp

    tables: set[str] = set()

    def placeholder_names(table: str) -> list[str]:
        tables.add(table)
        return ["placeholder"]

    try:
        query = parse_query(render(text, placeholder_names), source)
    except TemplateError as error:
        raise DataError(f"{source}: this template cannot be read. {error}") from error
    ctes = {cte.alias.lower() for cte in query.find_all(exp.CTE)}
    reads_files = False
    for table in query.find_all(exp.Table):
        if not isinstance(table.this, exp.Identifier):
            reads_files |= table.this is not None and table.this.sql().lower().startswith("read_")
        elif table.db:
            tables.add(f"{table.db}.{table.name}".lower())
        elif "." in table.name:
            reads_files = True
        elif table.name.lower() not in ctes:
            tables.add(f"main.{table.name}".lower())
    stars = query.find_all(exp.Star, exp.Columns)
    return SqlFacts(
        tables=sorted(tables),
        functions=sorted({call.name.lower() for call in query.find_all(exp.Anonymous)}),
        column_comments=_column_comments(query),
        selects_star=any(not isinstance(star.parent, exp.Count) for star in stars),
        reads_files=reads_files,
    )


def _column_comments(query: exp.Expr) -> dict[str, str]:
    comments = {}
    for item in getattr(query, "selects", []):
        lines = item.comments or [line for part in item.walk() for line in part.comments or []]
        if text := " ".join(line.split("-- noqa")[0].strip() for line in lines):
            comments[item.alias_or_name.lower()] = text
    return comments


class FactsCache:
    def __init__(self) -> None:
        # A change to this module starts a new cache.
        version = digest(Path(__file__).read_bytes())[:12]
        self._path = user_cache_path("shrimpdb", appauthor=False) / f"models-{version}.json"
        self._changed = False
        try:
            stored = json.loads(self._path.read_bytes())
            self._facts = {key: SqlFacts(**facts) for key, facts in stored.items()}
        except (OSError, ValueError, TypeError, AttributeError):
            self._facts = {}

    def get(self, text: str, source: str) -> SqlFacts:
        key = digest(text)
        if key not in self._facts:
            self._facts[key] = _find_facts(text, source)
            self._changed = True
        return self._facts[key]

    def save(self) -> None:
        if not self._changed:
            return
        newest = list(self._facts.items())[-_MOST_CACHED:]
        scratch = self._path.with_suffix(f".{os.getpid()}")
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            scratch.write_text(json.dumps({key: asdict(facts) for key, facts in newest}), "utf-8")
            scratch.replace(self._path)
