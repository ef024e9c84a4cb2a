"""The declared settings, from sql/settings/, and the checking of one value."""

from __future__ import annotations

import math
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from shrimpdb.errors import UsageError
from shrimpdb.resources import SQL_DIR

_SQL_TYPES = {
    "boolean": "BOOLEAN",
    "integer": "INTEGER",
    "number": "DOUBLE",
    "text": "VARCHAR",
    "date": "DATE",
    "path": "VARCHAR",
    "table": "VARCHAR",
}
_EXPECTED = {
    "boolean": "true or false",
    "integer": "a whole number",
    "number": "a number",
    "date": "a date such as 2019-03-04",
    "table": "a table of keys",
}
_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


@dataclass(frozen=True)
class Setting:
    name: str
    type: str
    comment: str
    default: Any = None
    min: float | None = None
    max: float | None = None
    choices: list[Any] | None = None

    @property
    def is_list(self) -> bool:
        return self.type.endswith(" list")

    @property
    def item_type(self) -> str:
        return self.type.removesuffix(" list")

    @property
    def sql_type(self) -> str:
        return _SQL_TYPES[self.item_type] + ("[]" if self.is_list else "")

    def check(self, value: Any, where: str, base: Path) -> Any:
        """The value in its declared type. A relative path starts from `base`."""
        if value is None or (value == "" and not self.is_list):
            return None
        if not self.is_list:
            return self._check_item(value, where, base)
        if isinstance(value, str):
            value = [item.strip() for item in value.split(",") if item.strip()]
        items = value if isinstance(value, list | tuple) else [value]
        return [self._check_item(item, where, base) for item in items]

    def _check_item(self, value: Any, where: str, base: Path) -> Any:
        problem = f"{where}: {self.name} is {value!r}, but must be"
        try:
            item = _convert(self.item_type, value, base)
        except (KeyError, ValueError, OverflowError):
            raise UsageError(f"{problem} {_EXPECTED.get(self.item_type, 'text')}.") from None
        if self.choices is not None and item not in self.choices:
            raise UsageError(f"{problem} one of: {', '.join(map(str, self.choices))}.")
        if self.min is not None and item < self.min:
            raise UsageError(f"{problem} at least {self.min}.")
        if self.max is not None and item > self.max:
            raise UsageError(f"{problem} at most {self.max}.")
        return item


def _convert(kind: str, value: Any, base: Path) -> Any:
    if (kind == "table") != isinstance(value, Mapping) or isinstance(value, list | tuple):
        raise ValueError(value)
    if kind == "table":
        return dict(value)
    text = str(value).strip()
    match kind:
        case "boolean":
            return _BOOLEANS[text.lower()]
        case "integer":
            if abs(whole := int(text)) >= 2**31:
                raise ValueError(value)
            return whole
        case "number":
            if not math.isfinite(number := float(text)):
                raise ValueError(value)
            return number
        case "date":
            return date.fromisoformat(text)
        case "path":
            return str((base / Path(text).expanduser()).resolve())
    return text


@dataclass(frozen=True)
class Section:
    comment: str
    settings: dict[str, Setting]


@cache
def declared_sections() -> dict[str, Section]:
    sections = {}
    for path in sorted((SQL_DIR / "settings").glob("*.toml")):
        entries = tomllib.loads(path.read_text(encoding="utf-8"))
        comment = entries.pop("comment")
        settings = {key: Setting(f"{path.stem}.{key}", **entry) for key, entry in entries.items()}
        sections[path.stem] = Section(comment, settings)
    return sections


def find_setting(name: str, where: str) -> Setting:
    sections = declared_sections()
    section, _, key = name.partition(".")
    if section in sections and key in sections[section].settings:
        return sections[section].settings[key]
    import difflib

    known = [setting.name for each in sections.values() for setting in each.settings.values()]
    close = difflib.get_close_matches(name, known, n=1)
    hint = f"Did you mean {close[0]}?" if close else "`shrimpdb init` writes a file of them all."
    raise UsageError(f"{where}: there is no setting {name}. {hint}")
