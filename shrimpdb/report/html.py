"""Write the document as one HTML page that needs nothing else."""

import base64
import re
from typing import Any

from markupsafe import Markup, escape

from shrimpdb.report.document import (
    CONTENTS,
    EXHIBIT,
    LOGO_TYPES,
    REFERENCE,
    Document,
    Element,
    parse,
)
from shrimpdb.report.tables import Table
from shrimpdb.report.templating import Renderer


def to_html(document: Document, renderer: Renderer) -> bytes:
    macros: Any = renderer.get_template("exhibits.html").module

    def inner(element: Element) -> Markup:
        return Markup().join(
            escape(c) if isinstance(c, str) else outer(c) for c in element.children
        )

    def outer(element: Element) -> Markup:
        id = element.attributes.get("id", "")
        if element.tag == EXHIBIT:
            return exhibit(id)
        if element.tag == REFERENCE:
            link = Markup('<a href="#{0}">{1}</a>' if id in document.exhibits else "{1}")
            return link.format(anchor(id), document.number(id))
        if element.tag == CONTENTS:
            headings = [e for e in document.body.walk() if e.tag == "h2" and "id" in e.attributes]
            return macros.contents([(e.attributes["id"], e.text) for e in headings])
        attributes = Markup().join(
            Markup(' {}="{}"').format(*a) for a in element.attributes.items()
        )
        closing = Markup() if element.tag == "br" else Markup("</{}>").format(element.tag)
        ending = "\n" if element.tag in ("p", "li", "dd", "h2", "h3", "h4") else ""
        return Markup("<{}{}>{}{}{}").format(
            element.tag, attributes, inner(element), closing, ending
        )

    def exhibit(id: str) -> Markup:
        item, number = document.exhibits[id], document.numbers[id]
        caption = inner(parse(item.caption))
        if isinstance(item, Table):
            csv = _data_url("text/csv;charset=utf-8", item.csv(document.marks).encode("utf-8-sig"))
            return macros.table(item, anchor(id), number, caption, csv)
        source = item.svg and _data_url("image/svg+xml", item.svg)
        return macros.figure(item, anchor(id), number, caption, source)

    logo = document.logo
    page = renderer.fill(
        "page.html",
        is_content=False,
        document=document,
        body=inner(document.body),
        logo=logo and _data_url(LOGO_TYPES[logo.suffix], logo.content),
        style=Markup(renderer.files.read("style.css")),
    )
    return page.encode("utf-8")


def anchor(id: str) -> str:
    """An id may hold a species' name, so keep only what is safe in a link and a file name."""
    return re.sub(r"[^A-Za-z0-9_-]", lambda match: f"{ord(match[0]):x}", id)


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode('ascii')}"
