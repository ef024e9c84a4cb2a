"""Limits on a file, far above real use. docs/loading.md states them."""

MAX_LINE_BYTES = 1_000_000
MAX_COLUMNS = 1_000
MAX_ZIP_MEMBERS = 10_000
# Real tables shrink to a tenth or so. Small files may shrink more.
MAX_PACKING_RATIO = 200
SMALL_UNPACKED_BYTES = 100_000_000
# A sheet is read whole, as a rectangle from its first cell to its last.
MAX_WORKBOOK_BYTES = 2_000_000_000
MAX_SHEET_CELLS = 50_000_000
HEADER_SEARCH_ROWS = 100


class FileRefused(Exception):
    """A whole file cannot be read. The message gives the cause and the remedy, not the file."""


def check_unpacked_size(unpacked: int, packed: int, max_unpacked_gb: float) -> None:
    if unpacked > max_unpacked_gb * 1e9:
        raise FileRefused(
            f"it unpacks to more than the limit of {max_unpacked_gb:g} GB. "
            "Split it, or raise load.max_unpacked_gb."
        )
    if unpacked > max(SMALL_UNPACKED_BYTES, packed * MAX_PACKING_RATIO):
        raise FileRefused(
            f"it unpacks to more than the limit of {MAX_PACKING_RATIO} times its size. "
            "If it is real data, unpack it first."
        )


def check_width(n_columns: int) -> None:
    if n_columns > MAX_COLUMNS:
        raise FileRefused(
            f"it has {n_columns:,} columns, and the limit is {MAX_COLUMNS:,}. "
            "Save only the columns that are needed."
        )


def long_line(line: int) -> FileRefused:
    return FileRefused(
        f"line {line:,} is longer than the limit of {MAX_LINE_BYTES:,} bytes. "
        "Check that the file is a table, and that each quote mark is closed."
    )
