"""How to read a file: the `[load]` settings, and the mappings in `[load.files.NAME]`."""

import codecs
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any

from shrimpdb.errors import UsageError
from shrimpdb.ingest import units
from shrimpdb.ingest.declarations import declaration, input_tables
from shrimpdb.ingest.names import snake_case, suggestion

DATE_ORDERS = ("mdy", "dmy", "ymd")
DECIMAL_MARKS = ("point", "comma")
_SHARED = ("date_order", "decimal_mark", "encoding", "missing_values", "time_zone")
_KINDS: dict[str, tuple[type | tuple[type, ...], str]] = {
    "match": ((str, list), "a file name, a pattern or a list of them"),
    "table": (str, "a table's name"),
    "sheet": (str, "the name of a sheet or zip member, or a pattern"),
    "header_row": (int, "a row number"),
    "columns": (dict, 'like { tow_id = "STATIONID" }'),
    "constants": (dict, 'like { survey = "SEAMAP" }'),
    "codes": (dict, 'like { condition = { W = "whole" } }'),
    "units": (dict, 'like { depth_fm = "m" }'),
    "keep": (dict, 'like { gear_type = ["ST"] }'),
    "skip_blank": (list, "a list of columns"),
    "distinct": (bool, "true or false"),
    "other_columns": (bool, "true or false"),
    "times_in": (str, "a time zone"),
    "date_order": (str, "mdy, dmy or ymd"),
    "decimal_mark": (str, "point or comma"),
    "encoding": (str, "an encoding, such as cp1252"),
    "missing_values": (list, "a list of texts"),
}


@dataclass(frozen=True)
class Options:
    """All that decides how one file is read."""

    date_order: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
    missing_values: list[str] = field(
        default_factory=lambda: ["NA", "N/A", "#N/A", "NaN", "NULL", "."]
    )
    time_zone: str = "America/Chicago"
    species_names: dict[str, str] = field(default_factory=dict)
    max_unpacked_gb: float = field(default=100, repr=False)
    name: str | None = field(default=None, repr=False)
    match: list[str] = field(default_factory=list, repr=False)
    table: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    columns: dict[str, list[str]] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    codes: dict[str, dict[str, str]] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    keep: dict[str, list[str]] = field(default_factory=dict)
    skip_blank: list[str] = field(default_factory=list)
    distinct: bool = False
    other_columns: bool = True
    times_in: str | None = None

    def matches(self, posix_path: str, whole: bool = False) -> bool:
        """Whether a pattern fits this path, or the end of it, in any case."""
        parts = posix_path.lower().split("/")
        for pattern in self.match:
            wanted = pattern.lower().split("/")
            long_enough = len(wanted) == len(parts) or (len(wanted) < len(parts) and not whole)
            if long_enough and all(
                part == want or fnmatchcase(part, want)
                for part, want in zip(parts[-len(wanted) :], wanted, strict=True)
            ):
                return True
        return False

    def unit_factor(self, table: str, column: str) -> float:
        source, _, target = self.units[column].partition(" to ")
        declared = declaration(table).column(column).unit
        found = units.factor(source, declared or target)
        if found is None or (declared and target and units.factor(target, declared) != 1):
            advice = (
                f"a unit that converts to {declared}" if declared else 'like "minutes to hours"'
            )
            raise UsageError(
                f'load.files.{self.name}.units.{column} is "{self.units[column]}", '
                f"and must be {advice}."
            )
        return found


def read_settings(settings: Mapping[str, Any]) -> tuple[Options, list[Options]]:
    """The options of a file with no mapping, and those of each mapping."""
    given = {
        key: settings[key] for key in (*_SHARED, "max_unpacked_gb") if settings.get(key) is not None
    }
    names = {name: str(code) for name, code in _table(settings.get("species_names")).items()}
    plain = Options(**given, species_names=names)
    plain = replace(plain, missing_values=_in_each_case(plain.missing_values))
    _check_encoding("load.encoding", plain.encoding)
    return plain, [
        _mapping(name, keys, plain) for name, keys in _table(settings.get("files")).items()
    ]


def _table(value: Any) -> dict[str, Any]:
    return dict(json.loads(value) if isinstance(value, str) else value or {})


def _texts(value: Any) -> list[str]:
    return [str(item) for item in (value if isinstance(value, list) else [value])]


def _in_each_case(codes: list[str]) -> list[str]:
    """`null` and `nan` are missing too. A short `Na` is more likely a name."""
    return list(dict.fromkeys([*codes, *(code.lower() for code in codes if len(code) > 2)]))


def _check_encoding(setting: str, encoding: str | None) -> None:
    try:
        "a".encode(codecs.lookup(encoding or "utf-8").name)
    except (LookupError, ValueError):
        raise UsageError(f'{setting} is "{encoding}", which is no known encoding.') from None


def _check_mapping(where: str, keys: Any) -> None:
    if not isinstance(keys, dict) or not keys.get("match"):
        raise UsageError(f'[{where}] needs a line such as match = "tickets_*.csv".')
    for key, value in keys.items():
        if key not in _KINDS:
            raise UsageError(
                f"{where}.{key} is not a key of a mapping.{suggestion(key, _KINDS)} "
                f"The keys are {', '.join(_KINDS)}."
            )
        kind, advice = _KINDS[key]
        is_of_kind = isinstance(value, kind)
        if (
            not is_of_kind
            or (key == "date_order" and value not in DATE_ORDERS)
            or (key == "decimal_mark" and value not in DECIMAL_MARKS)
            or (key == "header_row" and value < 1)
            or (key == "codes" and not all(isinstance(codes, dict) for codes in value.values()))
            or (key in ("columns", "keep") and [] in value.values())
        ):
            raise UsageError(f"{where}.{key} must be {advice}.")
    if not re.fullmatch(r"[a-z][a-z0-9_]*", keys.get("table", "any").removeprefix("input.")):
        raise UsageError(f"{where}.table must be a name of small letters, digits and underscores.")
    table = keys.get("table", "").removeprefix("input.")
    if table not in input_tables() and (close := suggestion(table, input_tables(), cutoff=0.93)):
        raise UsageError(f"{where}.table is {table}, which would make a new table.{close}")
    _check_encoding(f"{where}.encoding", keys.get("encoding"))


def _mapping(name: str, keys: Any, plain: Options) -> Options:
    _check_mapping(f"load.files.{name}", keys)

    def by_column(key: str) -> dict[str, Any]:
        return {snake_case(column): value for column, value in keys.get(key, {}).items()}

    tidied = {
        "match": [text.replace("\\", "/").removeprefix("./") for text in _texts(keys["match"])],
        "table": keys.get("table", "").removeprefix("input.") or None,
        "columns": {column: _texts(value) for column, value in by_column("columns").items()},
        "constants": {column: str(value) for column, value in by_column("constants").items()},
        "codes": {
            column: {code: str(value) for code, value in codes.items()}
            for column, codes in by_column("codes").items()
        },
        "units": {column: str(value) for column, value in by_column("units").items()},
        "keep": {column: _texts(value) for column, value in by_column("keep").items()},
        "skip_blank": [snake_case(column) for column in _texts(keys.get("skip_blank", []))],
        "missing_values": _in_each_case(_texts(keys.get("missing_values", plain.missing_values))),
    }
    return replace(plain, name=name, **(keys | tidied))
