"""A table in a file, as a relation that DuckDB reads."""

import csv
import glob
import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from shrimpdb.ingest.headers import Layout
from shrimpdb.ingest.limits import MAX_LINE_BYTES
from shrimpdb.store.quoting import literal

# A row's number, its cells, and what is wrong with its shape, if anything.
NumberedRow = tuple[int, Sequence[str], str]


@dataclass
class Source:
    """`sql` selects `source_row`, `fault`, and the cells as `c0`, `c1` and so on."""

    sql: str
    layout: Layout
    n_rows: int
    part: str = ""  # The sheet or zip member, where the file has several.
    types: dict[int, str] = field(default_factory=dict)  # Of the cells that are not text.
    delimiter: str = ""
    warnings: list[str] = field(default_factory=list)
    # DuckDB passes over a row that it cannot split. If it gives other than n_rows, use this.
    reread: Callable[[], "Source"] | None = None
    # The same text file, with DuckDB's reader parsing the numbers and the missing values.
    parsed: "Source | None" = None
    unnumbered: str = ""  # That one's relation, whose first row is the file's second.


def path_literal(path: Path) -> str:
    return literal(glob.escape(str(path.resolve())))


def read_csv_sql(path: Path, types: dict[str, str], delimiter: str, more: str) -> str:
    """A read that guesses nothing."""
    columns = ", ".join(f"{name}: '{kind}'" for name, kind in types.items())
    return (
        f"read_csv({path_literal(path)}, auto_detect = false, columns = {{{columns}}}, "
        f"delim = {literal(delimiter)}, quote = '\"', escape = '\"', strict_mode = true, "
        f"hive_partitioning = false, {more})"
    )


def scratch_file(scratch: Path, name: str) -> Path:
    return Path(tempfile.mkdtemp(dir=scratch)) / name


def source_of_rows(rows: Iterable[NumberedRow], layout: Layout, scratch: Path) -> Source:
    """Write rows that Python has read as a regular CSV file."""
    width, path = len(layout.header), scratch_file(scratch, "rows.csv")
    # A first column with no name holds row labels.
    unnamed = [cell for cell in range(1, width) if not layout.header[cell]]
    names = ["number", "fault", *(f"c{cell}" for cell in range(width))]
    n_rows, stray_rows = 0, []
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(names)
        for number, cells, fault in rows:
            if len(cells) != width or unnamed:
                cells = [*cells, *[""] * (width - len(cells))]
                stray = "".join([*cells[width:], *(cells[cell] for cell in unnamed)])
                if stray.strip() and not fault:
                    stray_rows.append(number)
            writer.writerow([number, fault, *cells[:width]])
            n_rows += 1
    more = f"header = true, max_line_size = {8 * MAX_LINE_BYTES}"
    sql = (
        "SELECT number::BIGINT AS source_row, * EXCLUDE (number) "
        f"FROM {read_csv_sql(path, dict.fromkeys(names, 'VARCHAR'), ',', more)}"
    )
    source = Source(sql, layout, n_rows)
    if stray_rows:
        source.warnings.append(
            f"cells with no header above them were not loaded, first in row {stray_rows[0]}. "
            "Give their column a name to keep them."
        )
    return source
