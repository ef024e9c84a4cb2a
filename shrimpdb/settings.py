"""The settings in force: defaults, then the settings file, then `--set`."""

from __future__ import annotations

import codecs
import copy
import hashlib
import json
import textwrap
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shrimpdb.errors import UsageError
from shrimpdb.setting_types import declared_sections, find_setting
from shrimpdb.store.quoting import insert_statement

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

CONFIG_NAME = "shrimpdb.toml"


@dataclass
class Settings:
    config_file: Path | None = None
    from_file: dict[str, Any] = field(default_factory=dict)
    from_command: dict[str, Any] = field(default_factory=dict)

    def get(self, name: str) -> Any:
        for given in (self.from_command, self.from_file):
            if given.get(name) is not None:
                return given[name]
        return find_setting(name, "settings").default

    def section(self, section: str) -> dict[str, Any]:
        declared = declared_sections()[section].settings
        return {key: self.get(setting.name) for key, setting in declared.items()}

    def items(self) -> Iterator[tuple[str, Any]]:
        for section in declared_sections().values():
            for setting in section.settings.values():
                yield setting.name, self.get(setting.name)

    def origin(self, name: str) -> str:
        if self.from_command.get(name) is not None:
            return "command"
        return "default" if self.from_file.get(name) is None else "file"

    def file_hash(self, name: str) -> str | None:
        """SHA-256 of the file that a path setting names. Pings may be too large to hash."""
        value = self.get(name)
        is_path = find_setting(name, "settings").type == "path" and name != "build.pings"
        if not (is_path and value and Path(value).is_file()):
            return None
        return hashlib.sha256(Path(value).read_bytes()).hexdigest()

    def override(self, overrides: Mapping[str, Any]) -> None:
        """Apply `--set` values. A name of three parts or more reaches into a table setting."""
        for name, value in overrides.items():
            parts = name.split(".")
            setting = find_setting(".".join(parts[:2]), "--set")
            if setting.type == "table" and isinstance(value, str):
                value = _loose_value(value)
            if len(parts) > 2:
                if setting.type != "table":
                    raise UsageError(f"--set: {setting.name} has no keys of its own.")
                table = inner = copy.deepcopy(self.get(setting.name) or {})
                for part in parts[2:-1]:
                    if not isinstance(inner.get(part), dict):
                        inner[part] = {}
                    inner = inner[part]
                inner[parts[-1]] = value
                value = table
            self.from_command[setting.name] = setting.check(value, "--set", Path.cwd())


def _loose_value(text: str) -> Any:
    """A value of undeclared type: TOML if it reads as that, else a comma list, else text."""
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return [_loose_value(item.strip()) for item in text.split(",")] if "," in text else text


def as_json(value: Any) -> str | None:
    if value is None:
        return None
    return json.dumps(value, sort_keys=True, default=str, ensure_ascii=False)


def read_config(path: Path) -> Settings:
    try:
        content = path.read_bytes()
        utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        document = tomllib.loads(content.decode("utf-16" if utf16 else "utf-8-sig"))
    except OSError as error:
        raise UsageError(f"the settings file {path} cannot be read: {error.strerror}.") from error
    except UnicodeDecodeError as error:
        raise UsageError(f"{path}: save this file as UTF-8.") from error
    except tomllib.TOMLDecodeError as error:
        raise UsageError(
            f"{path}: {error}.\n  Put text in quotes, and a Windows path in single quotes."
        ) from error
    settings = Settings(config_file=path.resolve())
    for section, entries in document.items():
        if not isinstance(entries, dict):
            raise UsageError(f"{path}: {section} must stand under a section, such as [bycatch].")
        for key, value in entries.items():
            setting = find_setting(f"{section}.{key}", str(path))
            settings.from_file[setting.name] = setting.check(value, str(path), path.parent)
    return settings


def first_config(*candidates: Path | None) -> Settings | None:
    found = next((path for path in candidates if path and path.is_file()), None)
    return read_config(found) if found else None


def read_stored(connection: DuckDBPyConnection) -> Settings:
    """The settings that were given to the last load or build."""
    settings = Settings()
    rows = connection.execute("SELECT name, value, origin, config_file FROM meta.settings")
    for name, value, origin, config_file in rows.fetchall():
        settings.config_file = Path(config_file) if config_file else None
        if origin != "default":
            setting = find_setting(name, "meta.settings")
            given = settings.from_command if origin == "command" else settings.from_file
            given[name] = setting.check(json.loads(value), "meta.settings", Path.cwd())
    return settings


def store(connection: DuckDBPyConnection, settings: Settings) -> None:
    rows = [
        (
            name,
            as_json(value),
            settings.origin(name),
            settings.config_file,
            settings.file_hash(name),
        )
        for name, value in settings.items()
    ]
    connection.execute("DELETE FROM meta.settings;" + insert_statement("meta.settings", rows))


def config_template() -> str:
    """A settings file with every setting explained and commented out."""
    lines = ["# Settings for shrimpdb. Remove the # before a setting to change it."]
    for name, section in declared_sections().items():
        lines += ["", *_comment(section.comment), f"[{name}]"]
        for key, setting in section.settings.items():
            choices = ", ".join(map(str, setting.choices or []))
            lines += ["", *_comment(setting.comment + (f" One of: {choices}." if choices else ""))]
            if setting.type == "table":
                lines.append(f"# [{setting.name}]")
            else:
                lines.append(f"# {key} = {as_json(setting.default) or f'<{setting.type}>'}")
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 98, initial_indent="# ", subsequent_indent="# ")
