"""Tells a file's format from its first bytes, and unpacks it."""

import csv
import gzip
import zipfile
import zlib
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath
from typing import IO

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb.errors import ShrimpdbError
from shrimpdb.ingest import limits, workbooks
from shrimpdb.ingest.declarations import input_tables
from shrimpdb.ingest.delimited import TextFile
from shrimpdb.ingest.headers import HeaderReader
from shrimpdb.ingest.limits import FileRefused
from shrimpdb.ingest.names import letters, shown, snake_case
from shrimpdb.ingest.source import Source, path_literal, scratch_file

SUFFIXES = {
    *(".csv", ".tsv", ".tab", ".txt", ".psv", ".dat", ".gz", ".zip"),
    *(".xlsx", ".xlsm", ".xls", ".parquet", ".pq", ".sas7bdat", ".xpt"),
}
SIGNATURES = {
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"PAR1": "Parquet",
    b"\xd0\xcf\x11\xe0": "xls",
    b"HEADER RECORD*******LIB": "xpt",
    bytes(12) + b"\xc2\xea\x81\x60": "sas7bdat",
}
NOT_TEXT = (".xlsx", ".xlsm", ".parquet", ".pq", ".sas7bdat", ".xpt", ".zip")


def is_hidden(name: str) -> bool:
    """Dot files, and the lock files that Excel leaves beside an open workbook."""
    return name.startswith((".", "~$", "__MACOSX"))


def table_named_by(file_name: str) -> str | None:
    """The input table that a name such as `Trip Tickets 2019.xlsx` starts with."""
    if PurePosixPath(file_name).suffix.lower() not in SUFFIXES:
        return None
    words = snake_case(file_name).split("_")
    starts = {"".join(words[:n]).rstrip("0123456789") for n in range(1, len(words))}
    return max((name for name in input_tables() if letters(name) in starts), key=len, default=None)


def _format(start: bytes) -> str:
    return next((name for mark, name in SIGNATURES.items() if start.startswith(mark)), "text")


class FileOpener:
    def __init__(self, connection: DuckDBPyConnection, reader: HeaderReader, scratch: Path):
        self.connection, self.reader, self.scratch = connection, reader, scratch

    def sources(self, path: Path, depth: int = 0) -> list[Source]:
        """The tables in a file: usually one, and none if it is empty."""
        with path.open("rb") as file:
            start = file.read(32)
        kind = _format(start)
        if kind == "text" and path.suffix.lower() in NOT_TEXT:
            raise FileRefused(f"it is not a {path.suffix} file, or is damaged. Export it again.")
        if depth > 2:
            raise FileRefused("it is packed too many times over. Unpack it first.")
        try:
            return list(self._read(path, kind, depth))
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, csv.Error) as error:
            raise _damaged(kind, error) from error

    def _read(self, path: Path, kind: str, depth: int) -> Iterator[Source]:
        if kind == "gzip":
            with gzip.open(path) as file:
                if _format(file.peek(32)) != "text":
                    yield from self.sources(self._unpack(file, path), depth + 1)
                    return
        if kind in ("gzip", "text"):
            if source := TextFile(path, kind == "gzip", self.reader, self.scratch).source():
                yield source
        elif kind == "Parquet":
            yield self._parquet(path)
        elif kind == "zip":
            yield from self._zip(path, depth)
        else:
            yield from self._typed_cells(path, kind)

    def _typed_cells(self, path: Path, kind: str) -> list[Source]:
        try:
            if kind in ("xls", "xlsx"):
                return workbooks.sheet_sources(path, self.reader, self.scratch)
            return [workbooks.sas_source(path, kind == "xpt", self.reader, self.scratch)]
        except (FileRefused, ShrimpdbError, OSError, ImportError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # A panic of the Rust reader is no Exception.
            raise _damaged(kind, error) from error

    def _unpack(self, file: IO[bytes] | gzip.GzipFile, packed: Path) -> Path:
        path, size = scratch_file(self.scratch, "unpacked"), 0
        with path.open("wb") as out:
            while block := file.read(1_000_000):
                size += out.write(block)
                limits.check_unpacked_size(
                    size, packed.stat().st_size, self.reader.options.max_unpacked_gb
                )
        return path

    def _zip(self, path: Path, depth: int) -> Iterator[Source]:
        try:
            with zipfile.ZipFile(path) as archive:
                members = archive.infolist()
                if len(members) > limits.MAX_ZIP_MEMBERS:
                    raise FileRefused(
                        f"it holds more than the limit of {limits.MAX_ZIP_MEMBERS:,} files."
                    )
                limits.check_unpacked_size(
                    sum(member.file_size for member in members),
                    path.stat().st_size,
                    self.reader.options.max_unpacked_gb,
                )
                if "[Content_Types].xml" in archive.namelist():
                    warnings = workbooks.check_packed_workbook(archive)
                    for source in self._typed_cells(path, "xlsx"):
                        source.warnings += warnings
                        yield source
                else:
                    yield from self._members(archive, path, depth)
        except (RuntimeError, UnicodeError) as error:  # A password, or an unknown packing method.
            raise _damaged("zip", error) from error

    def _members(self, archive: zipfile.ZipFile, path: Path, depth: int) -> Iterator[Source]:
        """Those named by the mapping, or else after the table, or else after no other table."""
        names = {
            member: PurePosixPath(member.filename).name
            for member in archive.infolist()
            if not member.is_dir() and not any(map(is_hidden, member.filename.split("/")))
        }
        data = [one for one in names if PurePosixPath(names[one]).suffix.lower() in SUFFIXES]
        pattern = (self.reader.options.sheet or "").lower()
        named = [one for one in names if fnmatchcase(names[one].lower(), pattern)]
        if pattern and not named and not any(".xls" in names[one].lower() for one in data):
            raise FileRefused(f"the zip file holds no file named {shown(pattern)}.")
        chosen = (
            named
            or [one for one in data if table_named_by(names[one]) == self.reader.table.name]
            or [
                one
                for one in data
                if not table_named_by(names[one]) and not letters(names[one]).startswith("readme")
            ]
        )
        if not chosen:
            raise FileRefused(f"the zip file holds no file for {self.reader.table.name}.")
        others = ", ".join(shown(one.filename) for one in data if one not in chosen)
        for member in chosen:
            try:
                with archive.open(member) as file:
                    sources = self.sources(self._unpack(file, path), depth + 1)
            except FileRefused as refusal:
                raise FileRefused(f"in {shown(member.filename)}, {refusal}") from refusal
            for source in sources:
                source.part = f"{member.filename}/{source.part}".rstrip("/")
                if others and member is chosen[0]:
                    source.layout.notes.append(f"passed over {others} in the zip file")
                yield source

    def _parquet(self, path: Path) -> Source:
        read = (
            f"read_parquet({path_literal(path)}, file_row_number = true, hive_partitioning = false)"
        )
        # An error on the caller's connection would end its transaction.
        with self.connection.cursor() as probe:
            try:
                *columns, _ = probe.execute(f"DESCRIBE FROM {read}").fetchall()
                [(n_rows,)] = probe.execute(f"SELECT count(*) FROM {read}").fetchall()
            except (duckdb.Error, UnicodeError) as error:
                raise _damaged("Parquet", error) from error
        layout = self.reader.layout([column[0] for column in columns])
        cells = ", ".join(f"c{cell}" for cell in range(len(columns)))
        sql = (
            f"SELECT position + 1 AS source_row, NULL::VARCHAR AS fault, {cells} "
            f"FROM {read} AS file ({cells}, position)"
        )
        types = {cell: column[1] for cell, column in enumerate(columns) if column[1] != "VARCHAR"}
        return Source(sql, layout, n_rows, types=types)


def _damaged(kind: str, error: BaseException) -> FileRefused:
    detail = shown(str(error).partition("\n")[0], 120)
    return FileRefused(
        f"the {kind} file is damaged, cut short or locked by a password ({detail}). "
        "Copy or export it again."
    )
