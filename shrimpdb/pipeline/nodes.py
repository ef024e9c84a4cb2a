"""The nodes of the graph, read from a folder of models. docs/extending.md gives the formats."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from shrimpdb.errors import DataError
from shrimpdb.pipeline.sql_facts import FactsCache
from shrimpdb.setting_types import declared_sections
from shrimpdb.settings import Settings
from shrimpdb.store.quoting import identifier, literal

_DIRECTIVE = re.compile(r"(Optional|Needs|Needs setting|Stored as|Other columns):\s*(.*)")
_RESERVED_SCHEMAS = ("input", "meta", "settings")


@dataclass(frozen=True)
class Output:
    comment: str
    column_comments: dict[str, str] = field(default_factory=dict)
    column_types: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Node:
    kind: Literal["model", "step", "audit", "macro", "settings"]
    source: str
    text: str
    # An audit or a macro has one output too: its name and its comment.
    outputs: dict[str, Output]
    reads: tuple[str, ...] = ()
    functions: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    needs_setting: tuple[str, ...] = ()
    is_view: bool = False
    is_users: bool = False
    reads_files: bool = False
    reads_every_setting: bool = True
    other_columns: str = ""
    step_function: str = ""

    @property
    def name(self) -> str:
        return next(iter(self.outputs))

    def settings_read(self) -> list[str]:
        """Of each settings table that the node reads, the keys that it names; else all of them."""
        names: list[str] = []
        for table in self.reads:
            schema, _, section = table.partition(".")
            if schema == "settings" and section in declared_sections():
                declared = declared_sections()[section].settings
                words = set(re.findall(r"\w+", self.text.lower()))
                named = [key for key in declared if key in words and not self.reads_every_setting]
                names += [declared[key].name for key in named or declared]
        return names


def _header(text: str) -> tuple[str, dict[str, str]]:
    """The opening comment as one paragraph, and its directives."""
    prose: list[str] = []
    directives: dict[str, str] = {}
    for line in text.lstrip().splitlines():
        if not line.startswith("--"):
            break
        content = line[2:].strip()
        if match := _DIRECTIVE.fullmatch(content):
            earlier = directives.get(match[1])
            directives[match[1]] = f"{earlier}, {match[2]}" if earlier else match[2]
        elif content:
            prose.append(content)
    return " ".join(prose), directives


def _listed(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\w+\.\w+", text.lower()))


def _query_node(name: str, source: str, text: str, is_users: bool, cache: FactsCache) -> Node:
    comment, directives = _header(text)
    is_audit = ".audits." in name
    if is_audit and not comment.startswith(("Error:", "Warning:")):
        raise DataError(f"{source}: an audit must start with `-- Error: ` or `-- Warning: `.")
    facts = cache.get(text, source)
    return Node(
        kind="audit" if is_audit else "model",
        source=source,
        text=text,
        outputs={name: Output(comment or f"Made by {source}.", facts.column_comments)},
        reads=tuple(facts.tables),
        functions=tuple(facts.functions),
        optional=_listed(directives.get("Optional", "")),
        needs=_listed(directives.get("Needs", "")),
        needs_setting=_listed(directives.get("Needs setting", "")),
        is_view=directives.get("Stored as", "").startswith("view"),
        is_users=is_users,
        reads_files=facts.reads_files,
        reads_every_setting=facts.selects_star,
        other_columns=directives.get("Other columns", ""),
    )


def _macro_node(name: str, source: str, text: str) -> Node:
    # sqlglot cannot parse a macro's default arguments, so its calls are found as words.
    calls = {word.lower() for word in re.findall(r"(\w+)\s*\(", re.sub(r"--.*", "", text))}
    outputs = {name: Output(_header(text)[0])}
    calls.discard(name.removeprefix("macros."))
    return Node("macro", source, text, outputs, functions=tuple(sorted(calls)))


def _step_node(source: str, text: str, is_users: bool) -> Node:
    try:
        step = tomllib.loads(text)
        outputs = {
            table: Output(
                declared["comment"],
                {column: pair[1] for column, pair in declared["columns"].items()},
                {column: pair[0] for column, pair in declared["columns"].items()},
            )
            for table, declared in step["writes"].items()
        }
        return Node(
            kind="step",
            source=source,
            text=text,
            outputs=outputs,
            reads=tuple(dict.fromkeys([*step["reads"], *step.get("optional", ())])),
            optional=tuple(step.get("optional", ())),
            needs=tuple(step.get("needs", ())),
            needs_setting=tuple(step.get("needs_setting", ())),
            is_users=is_users,
            step_function=step["function"],
        )
    except (tomllib.TOMLDecodeError, KeyError, IndexError) as error:
        raise DataError(f"{source}: this step's declaration is incomplete: {error}") from error


def _read_text(path: Path) -> str:
    content = path.read_bytes()
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        is_utf16 = content.startswith((b"\xff\xfe", b"\xfe\xff"))
        text = content.decode("utf-16" if is_utf16 else "cp1252", errors="replace")
    return text.replace("\r\n", "\n")


def read_nodes(folder: Path, cache: FactsCache, *, is_users: bool) -> Iterator[Node]:
    """The folder's nodes, with the alternatives for one table in their order."""
    for parts in sorted(path.parts[len(folder.parts) :] for path in folder.rglob("*.*")):
        path = folder.joinpath(*parts)
        is_step = path.name.endswith(".step.toml")
        if not (is_step or path.suffix.lower() == ".sql") or any(p[0] == "." for p in parts):
            continue
        source = "/".join((folder.name, *parts))
        folders = [part.lower() for part in parts[:-1]] or ["main"]
        if folders[0] in _RESERVED_SCHEMAS and folders[1:] != ["audits"]:
            raise DataError(
                f"{source}: no model can write to the schema {folders[0]}. To make an "
                f"analysis-ready table, move it to {folder.name}/ready/{path.name}."
            )
        if folders[1:] not in ([], ["audits"]):
            raise DataError(f"{source}: move this file to SCHEMA/ or SCHEMA/audits/.")
        name = ".".join([*folders, path.name.partition(".")[0].lower()])
        text = _read_text(path)
        if is_step:
            yield _step_node(source, text, is_users)
        elif folders == ["macros"]:
            yield _macro_node(name, source, text)
        else:
            yield _query_node(name, source, text, is_users, cache)


def settings_nodes(settings: Settings) -> Iterator[Node]:
    """One model per section of the settings, which selects its values as one row."""
    for name, section in declared_sections().items():
        items = [
            f"{literal(settings.get(setting.name))}::{setting.sql_type} AS {identifier(key)}"
            for key, setting in section.settings.items()
        ]
        comments = {key: setting.comment for key, setting in section.settings.items()}
        outputs = {f"settings.{name}": Output(f"Settings. {section.comment} One row.", comments)}
        yield Node("settings", f"sql/settings/{name}.toml", "SELECT " + ", ".join(items), outputs)
