"""Fill the sections' templates from the released rows, and put the document together."""

import traceback
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateSyntaxError, Undefined
from markupsafe import Markup

from shrimpdb import __version__
from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.report import wording
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.document import EXHIBIT, REFERENCE, Document, Element, Logo, parse
from shrimpdb.report.exhibits import Exhibits, reference
from shrimpdb.report.filters import Species, template_filters
from shrimpdb.report.layers import LAYERS
from shrimpdb.report.queries import read_query
from shrimpdb.report.release import Policy, Release
from shrimpdb.report.request import Request
from shrimpdb.report.sections import Section, Templates, find_sections
from shrimpdb.report.tables import Column, Table, TableMaker
from shrimpdb.report.values import WITHHELD, Row, is_published, unchecked_kinds

NO_YEAR = 9999
LOGO_TYPES = (".png", ".jpg", ".jpeg", ".svg")


@dataclass
class Part:
    """A section as the document's template sees it."""

    section: Section
    content: Markup = field(default_factory=Markup)
    summary: Markup = field(default_factory=Markup)
    has_failed: bool = False


class _Environment(Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """`row.values` and `q.items` are a column and a query, before they are methods."""
        if isinstance(obj, dict) and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)


def environment(templates: Templates) -> Environment:
    def load(name: str) -> tuple[str, str, None] | None:
        return (
            (templates.read(name), str(templates.paths[name]), None)
            if name in templates.paths
            else None
        )

    def printed(value: Any) -> Any:
        return value if isinstance(value, str | Undefined) else wording.plain(value)

    return _Environment(
        loader=FunctionLoader(load),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=printed,
        extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
    )


class Composer:
    def __init__(
        self, catalog: Catalog, templates: Templates, request: Request, console: Console
    ) -> None:
        self.catalog, self.templates, self.request, self.console = (
            catalog,
            templates,
            request,
            console,
        )
        self.jinja = environment(templates)
        self.species = Species(catalog.species_names, request.species)
        tables = TableMaker(self.species, request.max_table_rows, request.min_contributors)
        self.exhibits = Exhibits(tables, request.stamp)

    def compose(self) -> Document:
        logo = _read_logo(self.request.logo)
        self.sections = self._chosen_sections()
        parts = [Part(s) for s in self.sections if all(map(self.catalog.has_rows, s.needs))]
        year = self._year([part.section for part in parts])
        self.rows = self._release(parts, year)
        built = [part.section for part in parts]
        self._define_names(year, built)
        parts = [p for p in parts if self.request.only in (None, p.section.name)]
        for part in sorted(parts, key=lambda part: part.section.summary_position):
            self.console.progress(part.section.title)
            if not part.has_failed:
                with self._blaming(part):
                    self._render(part)
        references = {key: text for p in parts for key, text in p.section.references.items()}
        with _explained(self.templates, "document.html"):
            body = parse(
                self.jinja.get_template("document.html").render(
                    parts=parts,
                    summaries=sorted(parts, key=lambda part: part.section.summary_position),
                    headlines=self.exhibits.headline_table,
                    references=sorted(set(references.values()), key=str.casefold),
                )
            )
        title = self.request.title
        today = date.today()
        return Document(
            title=title if year is None or str(year) in title else f"{title}, {year}",
            authors=list(self.request.authors),
            date=f"{today.day} {today:%B} {today.year}",
            logo=logo,
            marks=self.request.marks,
            body=body,
            exhibits=self.exhibits.made,
            numbers=self._numbers(body, any(part.has_failed for part in parts)),
        )

    def _chosen_sections(self) -> list[Section]:
        sections = find_sections(self.templates)
        names = [section.name for section in sections]
        for name in filter(None, [*self.request.omit, self.request.only]):
            if name not in names:
                raise UsageError(f"the report has no section {name}. It has {', '.join(names)}.")
        return [section for section in sections if section.name not in self.request.omit]

    def _year(self, sections: list[Section]) -> int | None:
        """By default, the last year of the first section that has years: the fishery's."""
        years_of = {s.name: self.catalog.years(s.years) for s in sections if s.years}
        known = sorted(set().union(*years_of.values()))
        year = self.request.year
        if year is None:
            year = max(known, default=None)
        elif known and year not in known:
            raise UsageError(
                f"there are no results for {year}. The data cover {wording.extent(known)}."
            )
        self.too_late = {
            name for name, years in years_of.items() if year and min(years, default=0) > year
        }
        return year

    def _release(self, parts: list[Part], year: int | None) -> dict[str, list[Row]]:
        request = self.request
        parts[:] = [part for part in parts if part.section.name not in self.too_late]
        self.catalog.connection.execute(f"SET VARIABLE report_year = {year or NO_YEAR}")
        release = Release(
            self.catalog,
            Policy(request.min_contributors, request.withhold_unchecked, request.internal),
        )
        paths = self.templates.paths
        known = {
            f"{section.name}/{paths[name].stem}"
            for section in find_sections(self.templates)
            for name in self.templates.queries_in(section.folder)
        }
        for part in parts:
            with self._blaming(part):
                for name in self.templates.queries_in(part.section.folder):
                    query = read_query(part.section.name, paths[name], self.templates.read(name))
                    if unknown := set(query.follows) - known:
                        raise UsageError(f"{query.path} follows {min(unknown)}, which is no query.")
                    release.stage(query)
        return dict.fromkeys(known, []) | release.publish()  # noqa: RUF024

    def _queries(self, section: str) -> dict[str, list[Row]]:
        prefix = f"{section}/"
        return {n.removeprefix(prefix): r for n, r in self.rows.items() if n.startswith(prefix)}

    def _define_names(self, year: int | None, built: list[Section]) -> None:
        def rows_of(section: Section) -> list[Row]:
            return [row for rows in self._queries(section.name).values() for row in rows]

        left_out = [
            (s.title, f"Its data start after {year}." if s.name in self.too_late else s.missing)
            for s in self.sections
            if s not in built
        ]
        self.jinja.filters |= template_filters(self.species)
        self.jinja.tests["published"] = is_published
        self.jinja.globals |= LAYERS | {
            "year": year,
            "internal": self.request.internal,
            "simulated": self.request.simulated,
            "version": __version__,
            "min_contributors": self.request.min_contributors,
            "included": [section.name for section in built],
            "left_out": [(title, reason) for title, reason in left_out if reason],
            "unchecked_in": [s.title for s in built if unchecked_kinds(rows_of(s))],
            "withheld_in": [
                s.title for s in built if any(WITHHELD in row.values() for row in rows_of(s))
            ],
            "queries": self._queries,
            "setting": self.catalog.setting,
            "has": self.catalog.has_rows,
            "change": wording.change,
            "ref": reference,
            "column": Column,
            "table": self.exhibits.table,
            "figure": self.exhibits.figure,
            "headline": self.exhibits.headline,
        }

    def _render(self, part: Part) -> None:
        for file, field_name in (("section.html", "content"), ("summary.html", "summary")):
            if (name := f"{part.section.folder}/{file}") in self.templates.paths:
                with _explained(self.templates, name):
                    markup = self.jinja.get_template(name).render(
                        q=self._queries(part.section.name)
                    )
                    parse(markup)
                setattr(part, field_name, Markup(markup.strip()))

    @contextmanager
    def _blaming(self, part: Part) -> Iterator[None]:
        """A fault in a lab's own section stops the report; one in a built-in costs that section."""
        n_headlines = len(self.exhibits.headlines)
        try:
            yield
        except UsageError as error:
            if (
                self.templates.is_customised(part.section.folder)
                or self.request.only == part.section.name
            ):
                raise
            self.console.warn(f"the section {part.section.title} could not be made: {error}")
            part.content, part.summary, part.has_failed = Markup(), Markup(), True
            del self.exhibits.headlines[n_headlines:]

    def _numbers(self, body: Element, is_partial: bool) -> dict[str, str]:
        """Number the tables and figures in the order in which they stand."""
        counts: Counter[str] = Counter()
        numbers, elements = {}, list(body.walk())
        for element in elements:
            if element.tag == EXHIBIT:
                exhibit = self.exhibits.made[element.attributes["id"]]
                kind = "Table" if isinstance(exhibit, Table) else "Figure"
                counts[kind] += 1
                numbers[exhibit.id] = f"{kind}\N{NO-BREAK SPACE}{counts[kind]}"
                elements += parse(exhibit.caption).walk()
        for element in elements:
            if element.tag == REFERENCE and (id := element.attributes["id"]) not in numbers:
                if not (is_partial or self.request.only):
                    self.console.warn(f"the report cites {id}, which is no table or figure in it")
                numbers[id] = "not shown"
        return numbers


@contextmanager
def _explained(templates: Templates, name: str) -> Iterator[None]:
    """Turn whatever goes wrong in a template into a message with its file and line."""
    try:
        yield
    except TemplateSyntaxError as error:
        raise UsageError(f"{error.filename}, line {error.lineno}: {error.message}") from error
    except Exception as error:
        files: Mapping[str, Path] = {str(path): path for path in templates.paths.values()}
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in files]
        place = (
            f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else templates.paths[name]
        )
        problem = f"there is no {error}" if isinstance(error, KeyError) else error
        raise UsageError(f"{place}: {problem}") from error


def _read_logo(logo: str | Path | None) -> Logo | None:
    if not logo:
        return None
    path = Path(logo)
    if path.suffix.lower() not in LOGO_TYPES or not path.is_file():
        raise UsageError(f"report.logo names {path}, which is not a PNG, JPEG or SVG file.")
    return Logo(path.read_bytes(), path.suffix.lower())
