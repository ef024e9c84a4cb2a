"""Spreadsheets and SAS files, whose cells have types."""

import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from fnmatch import fnmatchcase
from itertools import count
from pathlib import Path
from typing import Any

from shrimpdb.ingest import limits
from shrimpdb.ingest.headers import HeaderReader, Layout
from shrimpdb.ingest.limits import HEADER_SEARCH_ROWS, MAX_LINE_BYTES, FileRefused
from shrimpdb.ingest.names import letters, shown
from shrimpdb.ingest.source import NumberedRow, Source, source_of_rows

SAS_ROWS_AT_ONCE = 200_000
SAS_ORIGIN = datetime(1960, 1, 1)
XPORT_RECORD_BYTES = 80
XPORT_NAME_LENGTH = 8


def cell_text(value: object, is_amount: bool = False) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).upper()
        case float() if math.isnan(value):
            return ""
        case float() if value.is_integer() and abs(value) < 1e15:
            return str(int(value))
        case float():
            # The exponent says that the point is no thousands separator.
            text = repr(float(value))
            return f"{text}e0" if is_amount and "e" not in text and "n" not in text else text
        case datetime():
            return value.isoformat(sep=" ")
        case timedelta():
            return f"{value.total_seconds() // 3600:.0f}:{value.total_seconds() % 3600 // 60:02.0f}"
    return str(value).replace("\0", "").replace("\r\n", "\n").replace("\r", "\n")


def _source(rows: Iterable[Sequence[object]], first: int, layout: Layout, scratch: Path) -> Source:
    amounts = layout.cells_of_type("number", "integer")

    def numbered() -> Iterator[NumberedRow]:
        for number, row in enumerate(rows, first):
            cells = [cell_text(value, cell in amounts) for cell, value in enumerate(row)]
            if sum(map(len, cells)) > MAX_LINE_BYTES:
                raise limits.long_line(number)
            yield number, cells, ""

    return source_of_rows(numbered(), layout, scratch)


def check_packed_workbook(archive: zipfile.ZipFile) -> list[str]:
    """Refuse a workbook that would not fit in memory, before it is opened. Returns warnings."""
    has_errors = False
    if sum(member.file_size for member in archive.infolist()) > limits.MAX_WORKBOOK_BYTES:
        raise FileRefused(
            f"the workbook unpacks to more than the limit of {limits.MAX_WORKBOOK_BYTES / 1e9:g} "
            "GB. Save the table as CSV."
        )
    for member in archive.infolist():
        if not re.search(r"worksheets/[^/]+\.xml$", member.filename):
            continue
        n_rows = n_columns = 0
        with archive.open(member) as file:
            overlap = b""
            while block := file.read(1_000_000):
                filled = re.findall(rb' r="([A-Z]{1,3})(\d{1,9})"[^<>/]*>', overlap + block)
                has_errors |= bool(re.search(rb' t="e"|</f>(<v ?/>|<v></v>|</c>)', overlap + block))
                overlap = block[-200:]
                n_rows = max([n_rows, *(int(row) for _, row in filled)])
                n_columns = max([n_columns, *map(_column_number, {name for name, _ in filled})])
        limits.check_width(n_columns)
        if n_rows * n_columns > limits.MAX_SHEET_CELLS:
            raise FileRefused(
                f"a sheet spans {n_rows:,} rows and {n_columns:,} columns, and the limit is "
                f"{limits.MAX_SHEET_CELLS:,} cells. Delete stray cells, or save the table as CSV."
            )
    warning = (
        "the workbook has error cells such as #DIV/0!, or formulas with no saved result. "
        "Any in the table were read as missing."
    )
    return [warning] if has_errors else []


def _column_number(name: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(name)))


def sheet_sources(path: Path, reader: HeaderReader, scratch: Path) -> list[Source]:
    """The sheets that the mapping names, or else the one sheet that holds the table."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with path.open("rb") as file:
        book = CalamineWorkbook.from_filelike(file)
    sheets = [one for one in book.sheets_metadata if one.typ == SheetTypeEnum.WorkSheet]
    names = [one.name for one in sheets if one.visible == SheetVisibleEnum.Visible]
    if pattern := reader.options.sheet:
        names = [one.name for one in sheets if one.name.lower() == pattern.lower()] or [
            name for name in names if fnmatchcase(name.lower(), pattern.lower())
        ]
        if not names:
            listed = ", ".join(shown(one.name) for one in sheets)
            raise FileRefused(f"no sheet is named {shown(pattern)}. The sheets are {listed}.")
    else:
        names = [name for name in names if letters(name) == letters(reader.table.name)] or names

    sources, refusals = [], []
    for name in names:
        sheet = book.get_sheet_by_name(name)
        limits.check_width(sheet.total_width)
        rows = sheet.to_python(skip_empty_area=False)
        head = [[cell_text(value) for value in row] for row in rows[:HEADER_SEARCH_ROWS]]
        if (position := reader.find(head)) is None:
            continue
        try:
            layout = reader.layout(head[position])
        except FileRefused as refusal:
            refusals.append((reader.score(head[position]), f"in sheet {shown(name)}, {refusal}"))
            continue
        _fill_merged(rows, sheet.merged_cell_ranges or [], position, layout)
        sources.append(_source(rows[position + 1 :], position + 2, layout, scratch))
        sources[-1].part = name
    if refusals and (pattern or not sources):
        raise FileRefused(max(refusals)[1])
    if len(sources) > 1 and not pattern:
        raise FileRefused(
            f"the sheets {', '.join(shown(one.part) for one in sources)} could each be the table. "
            'Name one in [load.files.NAME] with sheet = "NAME", or load them all with sheet = "*".'
        )
    if sources and len(names) > 1 and not pattern:
        sources[0].layout.notes.append(f"read the sheet {shown(sources[0].part)} only")
    return sources


def _fill_merged(rows: list[list[Any]], ranges: list[Any], header: int, layout: Layout) -> None:
    """A year or label merged down several rows holds for each. An amount is there once."""
    amounts = layout.cells_of_type("number")
    for (top, left), (bottom, _) in ranges:
        if header < top < len(rows) and left < len(rows[top]) and left not in amounts:
            for row in rows[top + 1 : bottom + 1]:
                row[left] = rows[top][left]


def sas_moment(value: object) -> object:
    """A date with no format is days or seconds from 1960, which is not a spreadsheet's origin."""
    if isinstance(value, float) and -3_650 < value < 33_000:
        return SAS_ORIGIN + timedelta(days=value)
    if isinstance(value, float) and 1e8 < value < 3e9:
        return SAS_ORIGIN + timedelta(seconds=value)
    return value


def sas_source(path: Path, is_xport: bool, reader: HeaderReader, scratch: Path) -> Source:
    import pyreadstat

    if is_xport and path.stat().st_size % XPORT_RECORD_BYTES:
        raise FileRefused("the SAS transport file is cut short. Copy it again.")
    read: Any = pyreadstat.read_xport if is_xport else pyreadstat.read_sas7bdat

    def chunk(offset: int) -> dict[str, Any]:
        keys = {"row_offset": offset, "row_limit": SAS_ROWS_AT_ONCE, "output_format": "dict"}
        try:
            return dict(read(str(path), **keys)[0])
        except (UnicodeError, pyreadstat.ReadstatError):
            return dict(read(str(path), encoding=reader.options.encoding or "CP1252", **keys)[0])

    def rows() -> Iterator[Sequence[object]]:
        for offset in count(0, SAS_ROWS_AT_ONCE):
            columns = list(chunk(offset).values())
            for feed in layout.feeds:
                if feed.column.is_moment and len(feed.cells) == 1:
                    columns[feed.cells[0]] = list(map(sas_moment, columns[feed.cells[0]]))
            found = list(zip(*columns, strict=True))
            yield from found
            if len(found) < SAS_ROWS_AT_ONCE:
                return

    names = read(str(path), metadataonly=True, output_format="dict")[1].column_names
    layout = reader.layout(names, cut_to=XPORT_NAME_LENGTH if is_xport else None)
    return _source(rows(), 1, layout, scratch)
