"""Fill the sections' templates from the released rows, and put the document together."""

from collections import Counter
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from markupsafe import Markup

from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.report import wording
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.contents import Contents, Part, gather
from shrimpdb.report.document import (
    EXHIBIT,
    LOGO_TYPES,
    REFERENCE,
    Document,
    Element,
    Logo,
    Picture,
    parse,
)
from shrimpdb.report.exhibits import Exhibits, reference
from shrimpdb.report.filters import Species, template_filters
from shrimpdb.report.layers import LAYERS
from shrimpdb.report.request import Request
from shrimpdb.report.tables import Column, Table, TableMaker
from shrimpdb.report.templating import Renderer
from shrimpdb.report.values import WITHHELD, is_published, unchecked_kinds


def compose(catalog: Catalog, renderer: Renderer, request: Request, console: Console) -> Document:
    logo = _read_logo(request.logo)
    contents = gather(catalog, renderer.files, request, console)
    species = Species(catalog.species_names, request.species)
    tables = TableMaker(species, request.max_table_rows, request.min_contributors)
    exhibits = Exhibits(tables, request.stamp)
    renderer.filters |= template_filters(species)
    renderer.tests["published"] = is_published
    renderer.globals |= _names(catalog, contents, request, exhibits)

    parts = [part for part in contents.parts if request.only in (None, part.section.name)]
    by_summary = sorted(parts, key=lambda part: part.section.summary_position)
    for part in by_summary:
        console.progress(part.section.title)
        n_headlines = len(exhibits.headlines)
        if not part.has_failed:
            with part.guarded(console):
                _fill(part, renderer, contents)
        if part.has_failed:
            del exhibits.headlines[n_headlines:]
    references = {key: text for part in parts for key, text in part.section.references.items()}
    body = parse(
        renderer.fill(
            "document.html",
            parts=parts,
            summaries=by_summary,
            headlines=exhibits.headline_table,
            references=sorted(map(Markup, set(references.values())), key=str.casefold),
        )
    )
    numbers, cited = _number(body, exhibits.made)
    if not (request.only or any(part.has_failed for part in parts)):
        for id in sorted(cited.difference(numbers)):
            console.warn(f"the report cites {id}, which is no table or figure in it")
    title, year, today = request.title, contents.year, date.today()
    return Document(
        title=title if year is None or str(year) in title else f"{title}, {year}",
        authors=list(request.authors),
        date=f"{today.day} {today:%B} {today.year}",
        logo=logo,
        marks=request.marks,
        body=body,
        exhibits={id: exhibits.made[id] for id in numbers},
        numbers=numbers,
    )


def _names(
    catalog: Catalog, contents: Contents, request: Request, exhibits: Exhibits
) -> dict[str, Any]:
    """What every template can use. docs/custom-reports.md describes each."""
    rows_under = {part.section.title: contents.rows_of(part) for part in contents.parts}
    return LAYERS | {
        "year": contents.year,
        "internal": request.internal,
        "simulated": request.simulated,
        "min_contributors": request.min_contributors,
        "included": [part.section.name for part in contents.parts],
        "left_out": contents.left_out,
        "unchecked_in": [title for title, rows in rows_under.items() if unchecked_kinds(rows)],
        "withheld_in": [
            title
            for title, rows in rows_under.items()
            if any(WITHHELD in row.values() for row in rows)
        ],
        "queries": contents.queries,
        "setting": catalog.setting,
        "has": catalog.has_rows,
        "change": wording.change,
        "ref": reference,
        "column": Column,
        "table": exhibits.table,
        "figure": exhibits.figure,
        "headline": exhibits.headline,
    }


def _fill(part: Part, renderer: Renderer, contents: Contents) -> None:
    folder, queries = part.section.folder, contents.queries(part.section.name)
    part.content = renderer.fill(f"{folder}/section.html", q=queries)
    if f"{folder}/summary.html" in renderer.files.paths:
        part.summary = renderer.fill(f"{folder}/summary.html", q=queries)


def _number(
    body: Element, exhibits: Mapping[str, Table | Picture]
) -> tuple[dict[str, str], set[str]]:
    """Number the tables and figures in the order in which they stand, and say which are cited."""
    counts: Counter[str] = Counter()
    numbers, elements = {}, list(body.walk())
    for element in elements:
        if element.tag == EXHIBIT:
            exhibit = exhibits[element.attributes["id"]]
            kind = "Table" if isinstance(exhibit, Table) else "Figure"
            counts[kind] += 1
            numbers[exhibit.id] = f"{kind}\N{NO-BREAK SPACE}{counts[kind]}"
            elements += parse(exhibit.caption).walk()
    return numbers, {e.attributes["id"] for e in elements if e.tag == REFERENCE}


def _read_logo(logo: str | Path | None) -> Logo | None:
    if not logo:
        return None
    path = Path(logo)
    if path.suffix.lower() not in LOGO_TYPES or not path.is_file():
        raise UsageError(f"report.logo names {path}, which is not a PNG, JPEG or SVG file.")
    return Logo(path.read_bytes(), path.suffix.lower())
