"""The annual report: queries, then confidentiality, then templates, then HTML, PDF and workbook."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.outputs import Folder, fingerprint
from shrimpdb.report.request import Request
from shrimpdb.report.sections import Templates, find_templates

FILE_NAMES = {"html": "index.html", "pdf": "report.pdf"}
WORKBOOK = "tables.xlsx"


def write_report(
    connection: DuckDBPyConnection,
    out: Path,
    settings: Mapping[str, Any],
    console: Console,
    *,
    year: int | None = None,
    format: str = "html",
    internal: bool = False,
) -> Path:
    """Write the report and its workbook to the folder `out`, unless they are already there."""
    if format not in FILE_NAMES:
        raise UsageError(f"a report's format is html or pdf, not {format}.")
    request = Request.of(settings, year=year, internal=internal)
    catalog, templates, folder = Catalog(connection), find_templates(request.templates), Folder(out)
    names = [FILE_NAMES[format], WORKBOOK]
    made_from = fingerprint(catalog, templates, request)
    if not (made_from and all(folder.holds(name, made_from=made_from) for name in names)):
        contents = _render(catalog, templates, request, console, format)
        folder.write(
            dict(zip(names, contents, strict=True)), made_from=made_from, internal=internal
        )
    if not internal and (left := folder.internal_files()):
        console.warn(
            f"{out / left[0]} is an internal report. Remove it before you share the folder."
        )
    return out / names[0]


def _render(
    catalog: Catalog, templates: Templates, request: Request, console: Console, format: str
) -> tuple[bytes, bytes]:
    # Imported here, so that a report that is up to date costs no time.
    from shrimpdb.report.compose import compose
    from shrimpdb.report.html import to_html
    from shrimpdb.report.templating import Renderer
    from shrimpdb.report.workbook import to_workbook

    renderer = Renderer(templates)
    document = compose(catalog, renderer, request, console)
    if format == "pdf":
        from shrimpdb.report.pdf import to_pdf

        return to_pdf(document, templates, console), to_workbook(document)
    return to_html(document, renderer), to_workbook(document)
