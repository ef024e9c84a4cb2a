"""Write the document as a tagged PDF, through Typst. Text reaches Typst only inside strings."""

import re
import tempfile
from collections.abc import Iterable
from datetime import UTC, date, datetime, time
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import typst

from shrimpdb.console import Console
from shrimpdb.errors import UsageError
from shrimpdb.report.document import (
    BLOCK_TAGS,
    CONTENTS,
    EXHIBIT,
    REFERENCE,
    Document,
    Element,
    parse,
)
from shrimpdb.report.html import anchor
from shrimpdb.report.sections import Templates
from shrimpdb.report.tables import Table

FUNCTIONS = {
    **{"strong": "strong", "b": "strong", "em": "emph", "i": "emph", "var": "emph"},
    **{"sub": "sub", "sup": "super", "ul": "list", "ol": "enum"},
}
PARAGRAPHS = {"equation": "equation", "note": "note", "reference": "reference"}


def to_pdf(document: Document, templates: Templates, console: Console) -> bytes:
    try:
        return compile_pages(document, templates, pdf_standards=["ua-1"], ignore_system_fonts=True)
    except UsageError as error:
        # The usual cause is a character that the fonts in the package lack.
        tagged = compile_pages(document, templates)
        console.warn(f"the PDF is tagged, but not checked against PDF/UA: {error}")
        return tagged


def compile_pages(document: Document, templates: Templates, **options: Any) -> Any:
    today = datetime.combine(date.today(), time(), UTC)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "page.typ").write_text(templates.read("page.typ"), encoding="utf-8")
        source = _Writer(document, folder).source()
        (folder / "main.typ").write_text(source, encoding="utf-8")
        try:
            return typst.compile(
                str(folder / "main.typ"), font_paths=[figure_fonts()], timestamp=today, **options
            )
        except typst.TypstError as error:
            raise UsageError(f"Typst could not set the report: {error.message}") from error


def figure_fonts() -> str:
    package = find_spec("matplotlib")
    assert package and package.origin
    return str(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf")


def string(text: str) -> str:
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda match: f"\\u{{{ord(match[0]):x}}}", text) + '"'


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _strings(texts: Iterable[str]) -> str:
    return _array(map(string, texts))


class _Writer:
    def __init__(self, document: Document, folder: Path) -> None:
        self.document, self.folder = document, folder

    def source(self) -> str:
        document, logo = self.document, "none"
        if document.logo:
            (self.folder / f"logo{document.logo.suffix}").write_bytes(document.logo.content)
            logo = string(f"logo{document.logo.suffix}")
        return (
            '#import "page.typ": *\n'
            f"#show: report.with(name: {string(document.title)},"
            f" authors: {_strings(document.authors)}, date: {string(document.date)},"
            f" logo: {logo}, marks: {_strings(document.marks)})\n"
            f"#{self.content(document.body)}\n"
        )

    def content(self, element: Element) -> str:
        """The children as one content block, without the spaces that HTML would not show."""
        children = element.children
        is_block = element.tag in BLOCK_TAGS or not element.tag

        def is_edge(i: int) -> bool:
            if not 0 <= i < len(children):
                return is_block
            child = children[i]
            return not isinstance(child, str) and child.tag in {
                *BLOCK_TAGS,
                EXHIBIT,
                CONTENTS,
                "br",
            }

        parts = []
        for i, child in enumerate(children):
            if isinstance(child, str):
                text = child.lstrip(" ") if is_edge(i - 1) else child
                text = text.rstrip(" ") if is_edge(i + 1) else text
                parts += [string(text)] if text else []
            else:
                parts.append(self.expression(child))
        return "[" + "".join(f"#{part};" for part in parts) + "]"

    def expression(self, element: Element) -> str:
        tag, attributes = element.tag, element.attributes
        items = [child for child in element.children if isinstance(child, Element)]
        if tag == EXHIBIT:
            return self.exhibit(attributes["id"])
        if tag == REFERENCE:
            id = attributes["id"]
            number = string(self.document.number(id))
            is_shown = id in self.document.exhibits
            return f"link(label({string(anchor(id))}), {number})" if is_shown else number
        if tag in (CONTENTS, "br"):
            return "contents()" if tag == CONTENTS else "linebreak()"
        if tag in ("h2", "h3", "h4"):
            return f"heading(level: {int(tag[1]) - 1}, {self.content(element)})"
        if tag in ("ul", "ol"):
            return FUNCTIONS[tag] + _array(map(self.content, items))
        if tag == "dl":
            pairs = zip(items[::2], items[1::2], strict=False)
            return "terms" + _array(_array(map(self.content, pair)) for pair in pairs)
        if tag == "p":
            return PARAGRAPHS.get(attributes.get("class", ""), "par") + self.content(element)
        if tag == "section" and attributes.get("class") == "summary":
            return "summary" + self.content(element)
        if tag == "code":
            return f"raw({string(element.text)})"
        if tag == "a" and not attributes.get("href", "#").startswith("#"):
            return f"link({string(attributes['href'])}, {self.content(element)})"
        return FUNCTIONS.get(tag, "") + self.content(element)

    def exhibit(self, id: str) -> str:
        item = self.document.exhibits[id]
        common = (
            f"id: {string(anchor(id))}, caption: {self.content(parse(item.caption))},"
            f" notes: {_strings(item.notes)}"
        )
        if isinstance(item, Table):
            return (
                f"data-table({common}, headings: {_strings(item.headings)},"
                f" numeric: {_array(str(flag).lower() for flag in item.is_numeric)},"
                f" rows: {_array(map(_strings, item.texts))})"
            )
        file = "none"
        if item.svg:
            name = f"figure-{list(self.document.exhibits).index(id)}.svg"
            (self.folder / name).write_bytes(item.svg)
            file = string(name)
        return f"chart({common}, file: {file}, alt: {string(item.alt)})"
