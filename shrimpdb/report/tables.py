"""A table: the text on the page, and the full values for its downloads."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from shrimpdb.report import wording
from shrimpdb.report.filters import AnyRow, Species
from shrimpdb.report.values import WITHHELD, Origin, is_number, unchecked_kinds

ALL = "All"
NO_VALUE = "\N{EN DASH}"
UNCHECKED_MARK = "\N{DAGGER}"
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True)
class Column:
    name: str
    heading: str
    digits: int | None = None
    scale: float = 1
    percent: bool = False
    missing: str = NO_VALUE
    width: int | None = None
    significant: int | None = None


@dataclass(frozen=True)
class Table:
    id: str
    caption: str
    headings: list[str]
    n_row_headers: int
    is_numeric: list[bool]
    texts: list[list[str]]
    download_headings: list[str]
    download: list[list[Any]]
    notes: list[str] = field(default_factory=list)
    download_notes: list[str] = field(default_factory=list)

    def csv(self, marks: Sequence[str]) -> str:
        """The rows at full precision. A mark, such as "Simulated data", stands on every row."""
        extra = ["; ".join(marks)] if marks else []
        text = io.StringIO()
        csv.writer(text).writerows(
            [
                [_inert(value) for value in row]
                for row in [
                    self.download_headings + ["Notice"] * len(extra),
                    *(row + extra for row in self.download),
                ]
            ]
        )
        return text.getvalue()


def _inert(value: Any) -> Any:
    """A spreadsheet runs a CSV cell that starts like a formula, unless a quote comes first."""
    is_formula = isinstance(value, str) and (
        value.startswith(FORMULA_STARTS) or value.lstrip().startswith(FORMULA_STARTS)
    )
    return f"'{value}" if is_formula else value


@dataclass(frozen=True)
class TableMaker:
    species: Species
    max_rows: int
    min_contributors: int

    def make(
        self,
        id: str,
        rows: Sequence[AnyRow],
        columns: Sequence[Column],
        caption: str,
        across: str | None = None,
        note: str | None = None,
        download: Sequence[AnyRow] | None = None,
        max_rows: int | None = None,
    ) -> Table:
        rows = list(rows)
        everything = rows if download is None else list(download)
        cells = {name for row in rows for name in getattr(row, "row_origin", Origin()).cells}
        for column in columns:
            if rows and not any(column.name in row for row in rows):
                raise ValueError(f"table {id} has no column {column.name}")
        shown_columns, grid = self._grid(rows, columns, across, cells)
        all_columns, all_grid = self._grid(everything, columns, across, cells)
        notes = [note] if note else []
        if len(all_grid) > (n_shown := min(len(grid), max_rows or self.max_rows)):
            notes.append(
                f"This shows {n_shown:,} of {len(all_grid):,} rows; the downloads hold all."
            )
        values = [[row[i] for row, _ in grid[:n_shown]] for i in range(len(shown_columns))]
        by_column = [self._texts(c, v, cells) for c, v in zip(shown_columns, values, strict=True)]
        texts = [list(row) for row in zip(*by_column, strict=True)]
        if any(NO_VALUE in row for row in texts):
            notes.append(f"A dash ({NO_VALUE}) means no value, which is not a zero.")
        unchecked = [is_unchecked for _, is_unchecked in grid[:n_shown]]
        is_mixed = any(unchecked) and not all(unchecked)
        for row, is_unchecked in zip(texts, unchecked, strict=True):
            row[0] += f" {UNCHECKED_MARK}" * (is_mixed and is_unchecked)
        names = [column.name for column in shown_columns]
        n_labels = next((i for i, name in enumerate(names) if name not in cells), len(names))
        return Table(
            id=id,
            caption=caption,
            headings=[column.heading for column in shown_columns],
            n_row_headers=max(n_labels, 1),
            is_numeric=[
                not _is_label(name, cells) and any(is_number(v) or v is WITHHELD for v in column)
                for name, column in zip(names, values, strict=True)
            ],
            texts=texts,
            download_headings=[c.heading + " (%)" * _lacks_percent(c) for c in all_columns],
            download=[
                [self._exact(c, value) for c, value in zip(all_columns, row, strict=True)]
                for row, _ in all_grid
            ],
            notes=notes
            + self._rule_notes(
                everything, all_grid, f"the rows marked {UNCHECKED_MARK}" if is_mixed else None
            ),
            download_notes=[*filter(None, [note]), *self._rule_notes(everything, all_grid)],
        )

    def _grid(
        self, rows: Sequence[AnyRow], columns: Sequence[Column], across: str | None, cells: set[str]
    ) -> tuple[list[Column], list[tuple[list[Any], bool]]]:
        """The columns, and for each line its values and whether the rule went unchecked."""

        def pick(row: AnyRow, name: str) -> Any:
            return row.get(name, ALL if name in cells else None)

        if across is None:
            return list(columns), [
                ([pick(row, c.name) for c in columns], bool(unchecked_kinds([row]))) for row in rows
            ]
        *fixed, spread = columns
        levels = list(dict.fromkeys(row.get(across, ALL) for row in rows))
        lines: dict[tuple[Any, ...], dict[Any, AnyRow]] = {}
        for row in rows:
            line = lines.setdefault(tuple(pick(row, column.name) for column in fixed), {})
            if line.setdefault(row.get(across, ALL), row) is not row:
                raise ValueError(f"two rows fall in one cell of the table across {across}")
        headings = [self.species.label(across, level) for level in levels]
        headings = [h.capitalize() if h.isalpha() and h.islower() else h for h in headings]
        return [*fixed, *(replace(spread, heading=heading) for heading in headings)], [
            (
                [*key, *(line.get(level, {}).get(spread.name) for level in levels)],
                bool(unchecked_kinds(line.values())),
            )
            for key, line in lines.items()
        ]

    def _texts(self, column: Column, values: list[Any], cells: set[str]) -> list[str]:
        digits = column.digits
        if digits is None and not column.percent:
            digits = wording.column_digits(v / column.scale for v in values if is_number(v))

        # Among values of both signs, one that rounds to nothing reads better as 0 than as <0.1.
        if not column.significant and any(is_number(v) and v < 0 for v in values):
            half = 0.5 * 10.0 ** -(digits or 0) * (0.01 if column.percent else column.scale)
            values = [0.0 if is_number(v) and abs(v) < half else v for v in values]

        def text(value: Any) -> str:
            if value is None:
                is_unnamed = column.name in cells and column.missing == NO_VALUE
                return "Unknown" if is_unnamed else column.missing
            if not is_number(value) or (isinstance(value, int) and _is_label(column.name, cells)):
                return self.species.label(column.name, value)[: column.width]
            if column.percent:
                return wording.percent(value, digits or 0)
            if column.significant:
                return wording.significant(value / column.scale, column.significant)
            return wording.number(value, digits, column.scale)

        return [text(value) for value in values]

    def _exact(self, column: Column, value: Any) -> Any:
        if is_number(value):
            factor = 100 if column.percent else 1 / column.scale
            return value if factor == 1 else float(f"{value * factor:.12g}")
        if value is None or isinstance(value, date | str):
            return value
        return self.species.label(column.name, value)

    def _rule_notes(
        self, rows: Sequence[AnyRow], grid: list[tuple[list[Any], bool]], scope: str | None = None
    ) -> list[str]:
        notes = []
        if any(value is WITHHELD for row, _ in grid for value in row):
            notes.append(withheld_note(self.min_contributors) + _share_withheld(rows))
        if kinds := unchecked_kinds(rows):
            is_all = all(is_unchecked for _, is_unchecked in grid)
            notes.append(unchecked_note(kinds, scope or "some of " * (not is_all) + "these values"))
        return notes


def withheld_note(min_contributors: int) -> str:
    return (
        f"A withheld value rests on fewer than {min_contributors} vessels or dealers, or would"
        " reveal one that does."
    )


def unchecked_note(kinds: Sequence[str], scope: str) -> str:
    return (
        f"The inputs cannot tell how many {' or '.join(kinds)} stand behind {scope}, so the"
        " confidentiality rule could not be checked for them."
    )


def _share_withheld(rows: Sequence[Mapping[str, Any]]) -> str:
    origin = getattr(rows[0], "row_origin", Origin())
    n_rows = sum(getattr(row, "row_origin", None) is origin for row in rows)
    if origin.percent_withheld is None or n_rows != origin.n_rows:
        return ""
    share = f"about {origin.percent_withheld:.0f}%" if origin.percent_withheld else "less than 1%"
    return f" Withheld cells hold {share} of the total."


def _is_label(name: str, cells: set[str]) -> bool:
    return name in cells or name == "year" or name.endswith("_year")


def _lacks_percent(column: Column) -> bool:
    return column.percent and "%" not in column.heading
