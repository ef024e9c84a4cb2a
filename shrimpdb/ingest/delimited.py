"""Text files: their encoding, delimiter, quoting and line ends.

DuckDB reads a regular file in place. Any other is read by Python's csv module.
"""

import codecs
import csv
import gzip
import io
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import BinaryIO, cast

from shrimpdb.ingest import limits
from shrimpdb.ingest.headers import HeaderReader, Layout
from shrimpdb.ingest.limits import HEADER_SEARCH_ROWS, MAX_LINE_BYTES, FileRefused
from shrimpdb.ingest.names import counted
from shrimpdb.ingest.source import NumberedRow, Source, read_csv_sql, source_of_rows
from shrimpdb.store.quoting import literal

DELIMITERS = ",;\t|"
BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Decode bytes that are not UTF-8, so that a file edited on two systems reads too."""
    assert isinstance(error, UnicodeDecodeError)
    if re.match(rb"[\x80-\xff]{4}", error.object[error.start : error.start + 4]):
        raise error  # Western words have no such run: it is another script.
    return error.object[error.start : error.start + 1].decode("cp1252"), error.start + 1


codecs.register_error("shrimpdb_windows_1252", _as_windows_1252)


@dataclass
class Scan:
    """What one quick pass over the bytes shows."""

    wide_encoding: str | None = None
    n_lines: int = 0  # Up to the last that is not empty.
    is_utf8: bool = True
    is_regular: bool = True  # One kind of line end, no NUL, and no quote that is indented.
    has_underscored_digits: bool = False
    has_escaped_quotes: bool = False


class TextFile:
    def __init__(self, path: Path, gzipped: bool, reader: HeaderReader, scratch: Path) -> None:
        self.path, self.gzipped, self.reader, self.scratch = path, gzipped, reader, scratch
        self.scan = self._scan()
        csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_BYTES))

    def source(self) -> Source | None:
        """None for a file with nothing in it."""
        with self._lines() as lines:
            head = _first_lines(lines)
        found = []
        for delimiter in DELIMITERS:
            rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
                    for line in head]  # fmt: skip
            if (position := self.reader.find(rows)) is not None:
                header = rows[position]
                found.append((self.reader.score(header), len(header), delimiter, position))
                if position == 0 and found[-1][0] > 1:
                    break
        if not found or not "".join(head).strip(DELIMITERS + '" \r\n'):
            return None
        delimiter = max(found, key=lambda one: one[:2])[2]
        rows = [cells for cells, _ in islice(self._records(delimiter, None), len(head))]
        if (position := self.reader.find(rows)) is None:
            return None
        layout = self.reader.layout(rows[position])

        def reread() -> Source:
            return self._through_python(delimiter, position, len(rows[position]), layout)

        scan = self.scan
        in_place = scan.is_regular and scan.is_utf8 and not scan.has_escaped_quotes
        plain_header = position == 0 and head[0].count('"') % 2 == 0 and all(layout.header[1:])
        if not (in_place and plain_header):
            return reread()
        source = self._in_place(delimiter, layout, {}, "")
        source.reread = reread
        if not scan.has_underscored_digits:  # DuckDB would read 1_000 as a number.
            missing = literal(["", *self.reader.options.missing_values])
            numeric = dict.fromkeys(layout.only_numeric_cells(), "DOUBLE")
            if not re.search(
                f'[{re.escape(delimiter)}"]', "".join(self.reader.options.missing_values)
            ):
                source.parsed = self._in_place(delimiter, layout, numeric, f", nullstr = {missing}")
        return source

    def _in_place(
        self, delimiter: str, layout: Layout, types: dict[int, str], nulls: str
    ) -> Source:
        columns = {f"c{cell}": types.get(cell, "VARCHAR") for cell in range(len(layout.header))}
        compression = "gzip" if self.gzipped else "none"
        more = f"header = false, skip = 1, ignore_errors = true, compression = '{compression}'"
        read = read_csv_sql(self.path, columns, delimiter, more + nulls)
        sql = (
            f"SELECT row_number() OVER () + 1 AS source_row, NULL::VARCHAR AS fault, * FROM {read}"
        )
        source = Source(sql, layout, self.scan.n_lines - 1, types=types, delimiter=delimiter)
        source.unnumbered = read if nulls else ""
        return source

    def _open(self) -> BinaryIO:
        return cast(BinaryIO, gzip.open(self.path) if self.gzipped else self.path.open("rb"))

    def _scan(self) -> Scan:
        scan = Scan()
        size = n_ends = 0
        with self._open() as file:
            scan.wide_encoding = _wide_encoding(file.read(200))
            file.seek(0)
            # Each block is whole lines, and is too short to hide a line that is over the limit.
            line_end = None
            while block := file.read(MAX_LINE_BYTES // 2):
                block += file.readline(MAX_LINE_BYTES)
                if not size:
                    block = block.removeprefix(codecs.BOM_UTF8)
                    line_end = b"\r\n" if b"\r\n" in block else b"\n"
                size += len(block)
                if self.gzipped:
                    packed = os.lseek(file.fileno(), 0, os.SEEK_CUR)
                    limits.check_unpacked_size(size, packed, self.reader.options.max_unpacked_gb)
                in_block = block.count(b"\n")
                if text_ends := len(block.rstrip(b"\r\n")):
                    scan.n_lines = n_ends + in_block - block.count(b"\n", text_ends) + 1
                n_ends += in_block
                last_line = len(block) - max(block.rfind(b"\n", 0, -1), block.rfind(b"\r", 0, -2))
                if last_line > MAX_LINE_BYTES + 2 and not scan.wide_encoding:
                    raise limits.long_line(max(scan.n_lines, 1))
                if line_end == b"\r\n":
                    scan.is_regular &= block.count(b"\r") == block.count(line_end) == in_block
                else:
                    scan.is_regular &= b"\r" not in block
                _note_characters(scan, block)
        return scan

    @contextmanager
    def _lines(self) -> Iterator[Iterator[str]]:
        stated = self.reader.options.encoding
        encoding, errors = "utf-8-sig", "shrimpdb_windows_1252"
        if self.scan.wide_encoding or (stated and not self.scan.is_utf8):
            encoding, errors = self.scan.wide_encoding or str(stated), "strict"

        def lines(file: io.TextIOWrapper) -> Iterator[str]:
            for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_BYTES + 2), ""), 1):
                if len(line) > MAX_LINE_BYTES + 1:
                    raise limits.long_line(number)
                # Fixed-width exports pad with NUL, and DOS ended a file with Ctrl-Z.
                yield line.replace("\0", "").replace("\x1a", "")

        try:
            with io.TextIOWrapper(self._open(), encoding=encoding, errors=errors) as file:
                yield lines(file)
        except UnicodeError:
            tried = encoding if errors == "strict" else "UTF-8, UTF-16 or Windows-1252"
            raise FileRefused(
                f"it is not text in {tried}. Save it as UTF-8, or name its encoding in "
                "load.encoding."
            ) from None

    def _parses_strictly(self, delimiter: str, escape: str | None) -> bool:
        """Whether every quote is where this way of escaping quotes allows one."""
        try:
            return all(True for _ in self._records(delimiter, escape, strict=True))
        except (csv.Error, FileRefused):
            return False

    def _records(
        self, delimiter: str, escape: str | None, strict: bool = False
    ) -> Iterator[tuple[list[str], int]]:
        """Each record, and the number of lines that it spans."""
        with self._lines() as lines:
            spanned: list[int] = []

            def bounded() -> Iterator[str]:
                size = 0
                for line in lines:
                    size = len(line) + (size if spanned else 0)
                    if size > MAX_LINE_BYTES + 1:
                        raise limits.long_line(records.line_num - len(spanned) + 1)
                    spanned.append(size)
                    yield line

            records = csv.reader(
                bounded(),
                delimiter=delimiter,
                escapechar=escape,
                skipinitialspace=True,
                strict=strict,
            )
            for cells in records:
                yield cells, len(spanned)
                spanned.clear()

    def _rows(
        self, delimiter: str, escape: str | None, position: int, n_fields: int, width: int
    ) -> Iterator[NumberedRow]:
        records = enumerate(self._records(delimiter, escape), 1)
        first_length = 0
        for number, (cells, n_lines) in islice(records, position + 1, None):
            fault = ""
            if len(cells) != width and not "".join(cells).strip():
                continue
            first_length = first_length or len(cells)
            if n_lines > 1 and _swallows_rows(cells, delimiter, width):
                fault = "has a quote mark that is not closed, and runs on into the next rows"
            elif len(cells) != width:
                # A header may end in empty names, with or without cells below them.
                is_shifted = (
                    len(cells) > min(n_fields, first_length) and "".join(cells[width:]).strip()
                )
                if len(cells) < width or is_shifted:
                    fault = f"has {counted(len(cells), 'cell')} where the header has {width}"
            yield number, cells, fault

    def _through_python(
        self, delimiter: str, position: int, n_fields: int, layout: Layout
    ) -> Source:
        escape = None
        if self.scan.has_escaped_quotes and not self._parses_strictly(delimiter, None):
            escape = "\\" if self._parses_strictly(delimiter, "\\") else None
        rows = self._rows(delimiter, escape, position, n_fields, len(layout.header))
        source = source_of_rows(rows, layout, self.scratch)
        source.delimiter = delimiter
        if not (self.scan.is_utf8 or self.scan.wide_encoding or self.reader.options.encoding):
            layout.notes.append("read as Windows-1252 (see load.encoding)")
        return source


def _first_lines(lines: Iterator[str]) -> list[str]:
    head, size = [], 0
    for line in islice(lines, HEADER_SEARCH_ROWS):
        head.append(line)
        if (size := size + len(line)) > MAX_LINE_BYTES:
            break
    return head


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in BOMS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _note_characters(scan: Scan, block: bytes) -> None:
    if b"_" in block and re.search(rb"_(?<=\d_)\d", block):
        scan.has_underscored_digits = True
    if b"\0" in block or b"\x1a" in block or scan.wide_encoding:
        scan.is_regular = False
    if b'"' in block:
        scan.is_regular &= b'  "' not in block
        scan.has_escaped_quotes |= b"\\" in block and (b'\\"' in block or b'\\\0"' in block)
    if not block.isascii():
        try:
            block.decode("utf-8")
        except UnicodeDecodeError:
            scan.is_utf8 = False


def _swallows_rows(cells: list[str], delimiter: str, width: int) -> bool:
    """Whether a cell of several lines holds a row's worth of delimiters."""
    return any("\n" in cell and cell.count(delimiter) >= max(width - 1, 1) for cell in cells)
