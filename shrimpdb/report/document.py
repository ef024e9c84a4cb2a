"""The report as a tree, from which both the HTML and the PDF are written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

from shrimpdb.report.tables import Table

BLOCK_TAGS = {"h2", "h3", "h4", "p", "ul", "ol", "li", "dl", "dt", "dd", "section"}
INLINE_TAGS = {"strong", "em", "b", "i", "var", "code", "sub", "sup", "br", "a"}
EXHIBIT, REFERENCE, CONTENTS = "x-exhibit", "x-ref", "x-contents"
EMPTY_TAGS = {"br", EXHIBIT, REFERENCE, CONTENTS}
LOGO_TYPES = {
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
}


@dataclass
class Element:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["Element | str"] = field(default_factory=list)

    def walk(self) -> Iterator["Element"]:
        yield self
        for child in self.children:
            if isinstance(child, Element):
                yield from child.walk()

    @property
    def text(self) -> str:
        parts = (child if isinstance(child, str) else child.text for child in self.children)
        return "".join(parts)


@dataclass(frozen=True)
class Picture:
    """A drawn figure. `svg` is None where there is nothing that may be shown."""

    id: str
    caption: str
    svg: bytes | None
    alt: str
    notes: list[str]


@dataclass(frozen=True)
class Logo:
    content: bytes
    suffix: str


@dataclass(frozen=True)
class Document:
    title: str
    authors: list[str]
    date: str
    logo: Logo | None
    marks: list[str]
    body: Element
    exhibits: dict[str, Table | Picture]
    numbers: dict[str, str]

    def number(self, id: str) -> str:
        return self.numbers.get(id, "not shown")

    def caption_text(self, id: str) -> str:
        caption = parse(self.exhibits[id].caption)
        for element in caption.walk():
            if element.tag == REFERENCE:
                element.children = [self.number(element.attributes["id"])]
        return caption.text.strip()


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag not in BLOCK_TAGS | INLINE_TAGS | EMPTY_TAGS:
            raise ValueError(f"<{tag}> cannot be used in a report; see docs/custom-reports.md")
        parent = self.open[-1].tag
        if tag in BLOCK_TAGS | {EXHIBIT} and parent not in {
            "",
            "section",
            "ul",
            "ol",
            "dl",
            "li",
            "dd",
        }:
            what = "a table or figure" if tag == EXHIBIT else f"<{tag}>"
            raise ValueError(f"<{parent}> must be closed before {what}")
        kept = {name: value for name, value in attrs if value and name in ("id", "class", "href")}
        if not re.match(r"#|https?://|mailto:", kept.get("href", "#")):
            raise ValueError("a link must start with https://, http://, mailto: or #")
        element = Element(tag, kept)
        self.open[-1].children.append(element)
        if tag not in EMPTY_TAGS:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if tag in EMPTY_TAGS:
            return
        if self.open[-1].tag != tag:
            raise ValueError(f"</{tag}> does not close the last open tag")
        self.open.pop()

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(re.sub(r"[ \t\r\n]+", " ", data))


def parse(markup: str) -> Element:
    parser = _Parser()
    parser.feed(markup)
    parser.close()
    if len(parser.open) > 1:
        raise ValueError(f"<{parser.open[-1].tag}> is never closed")
    return parser.open[0]
