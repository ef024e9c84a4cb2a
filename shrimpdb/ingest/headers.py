"""Which row is the header, and which of its cells feeds each column of the table."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from shrimpdb.errors import UsageError
from shrimpdb.ingest import units
from shrimpdb.ingest.catalog import SOURCE_COLUMNS
from shrimpdb.ingest.declarations import Column, InputTable
from shrimpdb.ingest.limits import MAX_COLUMNS, FileRefused, check_width
from shrimpdb.ingest.mappings import Options
from shrimpdb.ingest.names import letters, shown, snake_case, suggestion

# What R and pandas call their row labels. Kept, they would pass for a stratum.
ROW_LABELS = re.compile(r"Unnamed: \d+|__index_level_\d+__|\.\.\.\d+")


@dataclass(frozen=True)
class Feed:
    """One column of the table, and where its values come from."""

    column: Column
    cells: list[int]  # Positions in the row. Several are joined by a space; none is a constant.
    label: str  # How messages name it.
    factor: float = 1.0


@dataclass
class Layout:
    header: list[str]
    feeds: list[Feed] = field(default_factory=list)
    tested: dict[str, list[int]] = field(default_factory=dict)  # For keep and skip_blank.
    notes: list[str] = field(default_factory=list)

    def only_numeric_cells(self) -> set[int]:
        """The cells that are a number by themselves, and feed nothing else."""
        otherwise = [
            feed for feed in self.feeds if len(feed.cells) > 1 or not feed.column.is_numeric
        ]
        return self.cells_of_type("number", "integer").difference(*(one.cells for one in otherwise))

    def cells_of_type(self, *types: str) -> set[int]:
        return {cell for feed in self.feeds if feed.column.type in types for cell in feed.cells}


class HeaderReader:
    def __init__(self, table: InputTable, options: Options, stored_names: Mapping[str, str]):
        """`stored_names` has the columns that any input table has already, by their letters."""
        self.table, self.options, self.stored_names = table, options, stored_names
        self.mapped = {letters(name) for names in options.columns.values() for name in names}
        self.exact = {letters(name): name for name in table.columns}
        self.variants: dict[str, tuple[str, float]] = {}
        for column in table.columns.values():
            self.variants |= {key: (column.name, factor) for key, factor in _variants(column)}

    def score(self, row: Sequence[str]) -> int:
        """How many of the expected headers this row holds."""
        return sum(
            key in self.exact or key in self.variants or key in self.mapped
            for key in {letters(cell) for cell in row[:MAX_COLUMNS] if len(cell) < 200}
        )

    def find(self, rows: Sequence[Sequence[str]]) -> int | None:
        """The position of the header among a file's first rows; None if they are all empty."""
        filled = [sum(bool(cell.strip()) for cell in row) for row in rows]
        if not any(filled):
            return None
        if self.options.header_row:
            return min(self.options.header_row, len(rows)) - 1
        scores = [self.score(row) for row in rows]
        if max(scores):
            return scores.index(max(scores))
        widest = max(filled)
        return next(i for i, n in enumerate(filled) if n >= widest - (widest > 3))

    def layout(self, header: Sequence[str], *, cut_to: int | None = None) -> Layout:
        """`cut_to` is the length at which the file's format cuts names short."""
        names = [" ".join(cell.replace("\ufeff", "").split()) for cell in header]
        while names and not names[-1]:
            names.pop()
        check_width(len(names))
        layout = Layout(names)
        feeds = {name: Feed(self.table.column(name), [], name) for name in self.options.constants}
        for name, wanted in self.options.columns.items():
            feeds[name] = self._feed(name, [self._position(names, one) for one in wanted], names)
        taken = {cell for feed in feeds.values() for cell in feed.cells}
        free = {
            cell: self._uncut(name, cut_to)
            for cell, name in enumerate(names)
            if name and cell not in taken and not ROW_LABELS.fullmatch(name)
        }
        self._add_declared(feeds, free, layout)
        if self.options.other_columns:
            self._add_others(feeds, free, layout)
        self._check_complete(feeds, names)
        self._apply_mapping(feeds, layout)
        layout.feeds = list(feeds.values())
        return layout

    def _feed(self, name: str, cells: list[int], names: list[str], factor: float = 1.0) -> Feed:
        theirs = " + ".join(shown(names[cell])[1:-1] for cell in cells)
        label = name if theirs == name else f"{theirs} ({name})"
        return Feed(self.table.column(name), cells, label, factor)

    def _position(self, names: list[str], wanted: str) -> int:
        found = [i for i, name in enumerate(names) if name == wanted] or [
            i for i, name in enumerate(names) if name and letters(name) == letters(wanted)
        ]
        if len(found) != 1:
            raise FileRefused(
                f"load.files.{self.options.name} names the column {shown(wanted)}, and the header "
                f"has {len(found) or 'none'} of that name.{suggestion(wanted, names)} "
                f"It has {_listed(names)}."
            )
        return found[0]

    def _uncut(self, name: str, cut_to: int | None) -> str:
        if len(name) != cut_to:
            return name
        for known in (self.table.columns, self.stored_names.values()):
            if whole := [one for one in known if one.startswith(name.lower())]:
                return whole[0] if len(whole) == 1 else name
        return name

    def _add_declared(self, feeds: dict[str, Feed], free: dict[int, str], layout: Layout) -> None:
        """The column's own name comes before an alias, and that before another unit."""
        candidates: dict[str, list[tuple[int, int, float]]] = {}
        for cell, header in free.items():
            if (key := letters(header)) in self.exact:
                candidates.setdefault(self.exact[key], []).append((0, cell, 1.0))
            elif key in self.variants:
                name, factor = self.variants[key]
                candidates.setdefault(name, []).append((1 if factor == 1 else 2, cell, factor))
        for name, found in candidates.items():
            if name in feeds:
                continue
            (rank, cell, factor), *others = sorted(found)
            if others and others[0][0] == rank:
                raise FileRefused(
                    f"columns {cell + 1} and {others[0][1] + 1} of the header, {shown(free[cell])} "
                    f"and {shown(free[others[0][1]])}, both stand for {name}. Rename one."
                )
            feeds[name] = self._feed(name, [cell], layout.header, factor)
            if factor != 1 and name not in self.options.units:
                layout.notes.append(f"{shown(free[cell])} is converted to {name}")
            del free[cell]

    def _add_others(self, feeds: dict[str, Feed], free: dict[int, str], layout: Layout) -> None:
        kept = []
        for cell, header in free.items():
            stem = snake_case(header) or f"column_{cell + 1}"
            stem = self.stored_names.get(letters(stem), stem)
            if stem in SOURCE_COLUMNS:
                layout.notes.append(f"its {stem} column gives way to the loader's own")
                continue
            name, number = stem, 1
            while name in feeds or name in self.table.columns:
                number += 1
                name = f"{stem}_{number}"
            feeds[name] = self._feed(name, [cell], layout.header)
            kept.append(name)
        if kept and self.table.columns:
            more = f" and {len(kept) - 8} more" if len(kept) > 8 else ""
            layout.notes.append(f"other columns: {', '.join(kept[:8])}{more}")

    def _check_complete(self, feeds: dict[str, Feed], names: list[str]) -> None:
        columns = self.table.columns
        missing = [name for name in columns if columns[name].required and name not in feeds]
        example = missing[:1]
        if self.table.one_of and not any(set(one) <= set(feeds) for one in self.table.one_of):
            missing.append(" or ".join(" and ".join(one) for one in self.table.one_of))
            example.append(self.table.one_of[-1][0])
        if missing:
            raise FileRefused(
                f"{self.table.name} needs the column{'s' * (len(missing) > 1)} "
                f"{', '.join(missing)}, and the header has {_listed(names)}. Rename a column, or "
                f'map it in [load.files.NAME] with columns = {{ {example[0]} = "YOUR HEADER" }}.'
            )
        if not feeds:
            raise FileRefused("no column has a name. Give the table a header row.")

    def _apply_mapping(self, feeds: dict[str, Feed], layout: Layout) -> None:
        options = self.options
        for name in feeds:
            if not name or name in SOURCE_COLUMNS:
                raise UsageError(f'load.files.{options.name} cannot fill a column named "{name}".')
        for name in (*options.codes, *options.units):
            if name not in feeds:
                raise FileRefused(
                    f"load.files.{options.name} has codes or units for {name}, which the file "
                    f"does not supply.{suggestion(name, feeds)}"
                )
        for name in options.units:
            feed = feeds[name]
            factor = options.unit_factor(self.table.name, name)
            column = feed.column if feed.column.is_numeric else replace(feed.column, type="number")
            feeds[name] = replace(feed, column=column, factor=factor)
        for name in (*options.keep, *options.skip_blank):
            cells = feeds[name].cells if name in feeds else []
            layout.tested[name] = cells or [self._position(layout.header, name)]


def _variants(column: Column) -> list[tuple[str, float]]:
    """Other headers for a column, such as `lat`, `Pounds (lb)`, or `depth_m` for depth_fm."""
    found = [(letters(alias), 1.0) for alias in column.aliases]
    if column.unit:
        stem = letters(column.name.removesuffix(f"_{column.unit}"))
        for unit in units.UNITS:
            # "min" is as often a minimum, and a column named for its unit takes no other.
            factor = units.factor(unit, column.unit)
            if factor == 1 or (factor and unit != "min" and stem not in units.UNITS):
                found.append((stem + unit, factor or 1.0))
            if factor == 1:
                found.append((letters(column.name) + unit, 1.0))
    return found


def _listed(names: list[str]) -> str:
    named = [shown(name, 30) for name in names if name]
    return ", ".join(named[:25]) + (f" and {len(named) - 25} more" if len(named) > 25 else "")
