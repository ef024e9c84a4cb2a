"""Read a written report the ways that its readers can."""

import base64
import csv
import io
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

from pypdf import PdfReader
from python_calamine import CalamineWorkbook

NUMBER = re.compile(r"\d[\d,]*\.?\d*(?:e[+-]?\d+)?")


class Page(HTMLParser):
    """The HTML page: its tags, text, CSV downloads by table id, and figures."""

    def __init__(self, path):
        super().__init__()
        self.source = path.read_text(encoding="utf-8")
        self.tags, self.downloads, self.figures, self.alts, self._texts = [], {}, [], [], []
        self.feed(self.source)
        self.text = " ".join("".join(self._texts).split())

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        self.tags.append(tag)
        self._texts.append(" " if tag in ("td", "th", "p", "li") else "")
        if "download" in given:
            content = decoded(given["href"]).decode("utf-8-sig")
            self.downloads[given["download"][:-4]] = list(csv.reader(io.StringIO(content)))
        if tag == "img" and given["src"].startswith("data:image/svg"):
            drawing = ElementTree.fromstring(decoded(given["src"]))
            self.figures.append([text.text for text in drawing.iterfind(".//{*}text")])
            self.alts.append(given["alt"])

    def handle_data(self, data):
        if self.tags[-1:] != ["style"]:
            self._texts.append(data)

    def rows(self, id):
        heading, *rows = self.downloads[id]
        return [dict(zip(heading, row, strict=True)) for row in rows]

    @property
    def everything(self):
        cells = [cell for rows in self.downloads.values() for row in rows for cell in row]
        drawn = [text or "" for figure in self.figures for text in figure]
        return "\n".join([self.text, *self.alts, *cells, *drawn])


def decoded(url):
    return base64.b64decode(url.partition("base64,")[2])


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def sheets(path):
    with CalamineWorkbook.from_path(path) as book:
        return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def workbook_text(path):
    return "\n".join(str(cell) for rows in sheets(path).values() for row in rows for cell in row)


def numbers(text):
    return {float(found.replace(",", "")) for found in NUMBER.findall(text)}
