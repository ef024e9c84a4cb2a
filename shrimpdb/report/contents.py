"""What goes into a report: its year, its sections, and the released rows of their queries."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.report import wording
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.queries import read_query
from shrimpdb.report.release import Policy, Release
from shrimpdb.report.request import Request
from shrimpdb.report.sections import Section, Templates, find_sections
from shrimpdb.report.values import Row

NO_YEAR = 9999


@dataclass
class Part:
    """A section that has its data, and what its templates made of them."""

    section: Section
    is_strict: bool
    content: str = ""
    summary: str = ""
    has_failed: bool = False

    @contextmanager
    def guarded(self, console: Console) -> Iterator[None]:
        """A fault in a lab's own section stops the report; one in a built-in costs that section."""
        try:
            yield
        except UsageError as error:
            if self.is_strict:
                raise
            console.warn(f"the section {self.section.title} could not be made: {error}")
            self.content, self.summary, self.has_failed = "", "", True


@dataclass(frozen=True)
class Contents:
    year: int | None
    parts: list[Part]
    left_out: list[tuple[str, str]]
    rows: dict[str, list[Row]]

    def queries(self, section: str) -> dict[str, list[Row]]:
        prefix = f"{section}/"
        return {n.removeprefix(prefix): r for n, r in self.rows.items() if n.startswith(prefix)}

    def rows_of(self, part: Part) -> list[Row]:
        return [row for rows in self.queries(part.section.name).values() for row in rows]


def gather(catalog: Catalog, templates: Templates, request: Request, console: Console) -> Contents:
    sections = find_sections(templates)
    names = [section.name for section in sections]
    for name in filter(None, [*request.omit, request.only]):
        if name not in names:
            raise UsageError(f"the report has no section {name}. It has {', '.join(names)}.")
    wanted = [section for section in sections if section.name not in request.omit]
    with_data = [
        section
        for section in wanted
        if all(map(catalog.has_rows, section.needs))
        and (not section.needs_any or any(map(catalog.has_rows, section.needs_any)))
    ]
    years_of = {s.name: catalog.years(s.years) for s in with_data if s.years}
    year = _year(request.year, sorted(set().union(*years_of.values())))

    parts, left_out = [], []
    for section in wanted:
        if section not in with_data:
            left_out += [(section.title, section.missing)] if section.missing else []
        elif year and min(years_of.get(section.name, ()), default=year) > year:
            left_out.append((section.title, f"Its data start after {year}."))
        else:
            is_strict = templates.is_customised(section.folder) or section.name == request.only
            parts.append(Part(section, is_strict))

    catalog.connection.execute(
        f"SET VARIABLE report_year = {year or NO_YEAR};"
        f"SET VARIABLE report_is_internal = {request.internal}"
    )
    rows: dict[str, list[Row]] = {
        f"{section.name}/{templates.paths[name].stem}": []
        for section in sections
        for name in templates.queries_in(section.folder)
    }
    policy = Policy(request.min_contributors, request.withhold_unchecked, request.internal)
    release = Release(catalog, policy)
    for part in parts:
        with part.guarded(console):
            for name in templates.queries_in(part.section.folder):
                query = read_query(part.section.name, templates.paths[name], templates.read(name))
                if unknown := set(query.follows).difference(rows):
                    raise UsageError(f"{query.path} follows {min(unknown)}, which is no query.")
                release.stage(query)
    return Contents(year, parts, left_out, rows | release.publish())


def _year(asked: int | None, known: list[int]) -> int | None:
    if asked is None:
        return max(known, default=None)
    if known and asked not in known:
        raise UsageError(
            f"there are no results for {asked}. The data cover {wording.extent(known)}."
        )
    return asked
