"""Preview a section as pictures while writing it: python -m shrimpdb.report DB SECTION."""

import argparse
import sys
from pathlib import Path

import duckdb
import typst

from shrimpdb.console import Console
from shrimpdb.errors import ShrimpdbError
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.compose import compose
from shrimpdb.report.document import Picture
from shrimpdb.report.html import anchor, to_html
from shrimpdb.report.pdf import compile_pages, figure_fonts
from shrimpdb.report.request import Request
from shrimpdb.report.sections import find_templates
from shrimpdb.report.templating import Renderer

FIGURE_PAGE = b"""#set page(width: auto, height: auto, margin: 2pt)
#image(bytes(sys.inputs.svg), format: "svg")"""


def preview(database: str, request: Request, with_pages: bool) -> dict[str, bytes]:
    templates = find_templates(request.templates)
    renderer = Renderer(templates)
    with duckdb.connect(database, read_only=True) as connection:
        document = compose(Catalog(connection), renderer, request, Console())
    files = {"index.html": to_html(document, renderer)}
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[figure_fonts()])
    for id, exhibit in document.exhibits.items():
        if isinstance(exhibit, Picture) and exhibit.svg:
            inputs = {"svg": exhibit.svg.decode()}
            picture = typst.compile(FIGURE_PAGE, format="png", font_paths=fonts, sys_inputs=inputs)
            files[f"{anchor(id)}.png"] = picture
    if with_pages:
        pages = compile_pages(document, templates, format="png", ppi=90, ignore_system_fonts=True)
        for number, page in enumerate(pages if isinstance(pages, list) else [pages], 1):
            files[f"page-{number:02}.png"] = page
    return files


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m shrimpdb.report", description=__doc__)
    parser.add_argument("database")
    parser.add_argument("section", help="the name of its folder, without the number")
    parser.add_argument("--out", type=Path, default=Path("preview"))
    parser.add_argument("--templates", type=Path, help="a folder of your own sections")
    parser.add_argument("--year", type=int)
    parser.add_argument("--internal", action="store_true", help="withhold nothing")
    parser.add_argument("--pages", action="store_true", help="also draw each page of the PDF")
    given = parser.parse_args()
    request = Request(
        templates=given.templates, year=given.year, internal=given.internal, only=given.section
    )
    try:
        files = preview(given.database, request, given.pages)
    except (ShrimpdbError, duckdb.IOException) as error:
        print(f"error: {error}", file=sys.stderr)
        return getattr(error, "exit_status", 1)
    given.out.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (given.out / name).write_bytes(content)
        print(given.out / name)
    return 0


if __name__ == "__main__":
    sys.exit(main())
