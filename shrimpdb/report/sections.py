"""The report's files: the built-in ones, overlaid with the lab's own."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from shrimpdb.errors import UsageError
from shrimpdb.resources import REPORTS_DIR

SECTION_FILE = re.compile(r"sections/((\d+)_([^/]+))/section\.toml")
TEMPLATE_SUFFIXES = {".html", ".css", ".typ", ".sql", ".toml"}


@dataclass(frozen=True)
class Section:
    name: str
    folder: str
    title: str
    summary_position: int
    needs: list[str] = field(default_factory=list)
    needs_any: list[str] = field(default_factory=list)
    missing: str = ""
    years: str | None = None
    references: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Templates:
    """Each file by its path within the folder, with forward slashes."""

    paths: Mapping[str, Path]

    def read(self, name: str) -> str:
        try:
            return self.paths[name].read_text(encoding="utf-8-sig")
        except UnicodeDecodeError as error:
            raise UsageError(f"{self.paths[name]} is not UTF-8 text. Save it as UTF-8.") from error

    def queries_in(self, folder: str) -> list[str]:
        return [n for n in self.paths if n.rpartition("/")[0] == folder and n.endswith(".sql")]

    def is_customised(self, folder: str) -> bool:
        return any(
            name.startswith(f"{folder}/") and not path.is_relative_to(REPORTS_DIR)
            for name, path in self.paths.items()
        )


def find_templates(own_folder: str | Path | None) -> Templates:
    folders = [REPORTS_DIR]
    if own_folder:
        folders.append(Path(own_folder))
        if not folders[-1].is_dir():
            raise UsageError(f"report.templates names {own_folder}, which is not a folder.")
    paths = {
        path.relative_to(folder).as_posix(): path
        for folder in folders
        for path in folder.rglob("*")
        if path.suffix in TEMPLATE_SUFFIXES and not path.name.startswith(".") and path.is_file()
    }
    return Templates(dict(sorted(paths.items())))


def find_sections(templates: Templates) -> list[Section]:
    matches = [match for name in templates.paths if (match := SECTION_FILE.fullmatch(name))]
    sections: dict[str, Section] = {}
    for match in sorted(matches, key=lambda match: int(match[2])):
        section = _read_section(templates, match)
        if section.name in sections:
            raise UsageError(
                f"{section.folder} and {sections[section.name].folder} have the same name."
                " To replace a section's files, give your folder its number too."
            )
        sections[section.name] = section
    _refuse_strays(templates, {section.folder for section in sections.values()})
    return list(sections.values())


def _read_section(templates: Templates, match: re.Match[str]) -> Section:
    path, folder = templates.paths[match[0]], f"sections/{match[1]}"
    if f"{folder}/section.html" not in templates.paths:
        raise UsageError(f"{path.parent} has no section.html.")
    try:
        declared = tomllib.loads(templates.read(match[0]))
        declared.setdefault("summary_position", int(match[2]))
        return Section(name=match[3], folder=folder, **declared)
    except tomllib.TOMLDecodeError as error:
        raise UsageError(f"{path}: {error}") from error
    except TypeError as error:
        raise UsageError(
            f"{path} must give a title, and may give only needs, needs_any, missing, years,"
            " summary_position and references besides."
        ) from error


def _refuse_strays(templates: Templates, folders: set[str]) -> None:
    for name, path in templates.paths.items():
        if name.startswith("sections/") and "/".join(name.split("/")[:2]) not in folders:
            raise UsageError(
                f"{path} belongs to no section. A section is a folder named like"
                " sections/70_name that holds a section.toml."
            )
