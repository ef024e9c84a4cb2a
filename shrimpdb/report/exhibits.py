"""The tables, figures and headlines that templates ask for."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup, escape

from shrimpdb.report import wording
from shrimpdb.report.alt_text import describe
from shrimpdb.report.document import EXHIBIT, REFERENCE, Picture, parse
from shrimpdb.report.figures import Options, plan_figure
from shrimpdb.report.filters import AnyRow
from shrimpdb.report.layers import Layer
from shrimpdb.report.tables import (
    NO_VALUE,
    Column,
    Table,
    TableMaker,
    unchecked_note,
    withheld_note,
)
from shrimpdb.report.values import is_number, is_published, unchecked_kinds

HEADLINES = "summary-headlines"


class Exhibits:
    def __init__(self, tables: TableMaker, stamp: str) -> None:
        self.made: dict[str, Table | Picture] = {}
        self.headlines: list[tuple[list[str], list[Any]]] = []
        self._tables, self._stamp = tables, stamp

    def table(
        self, id: str, rows: Sequence[AnyRow], columns: Sequence[Column], caption: str, **more: Any
    ) -> Markup:
        columns = [replace(column, heading=_as_text(column.heading)) for column in columns]
        if more.get("note"):
            more["note"] = _as_text(more["note"])
        return self._add(self._tables.make(id, rows, columns, escape(caption), **more))

    def figure(
        self,
        id: str,
        rows: Sequence[AnyRow],
        layers: Sequence[Layer],
        caption: str,
        finding: str = "",
        note: str | None = None,
        **options: Any,
    ) -> Markup:
        for axis in ("x_label", "y_label"):
            options[axis] = _as_text(options.get(axis, ""))
        plan = plan_figure(list(rows), layers, Options(**options), self._tables.species)
        notes = [_as_text(note)] if note else []
        if plan.n_panels_left_out:
            notes.append(f"{plan.n_panels_left_out} more panels are not shown.")
        if plan.has_withheld:
            blank = "Withheld squares are left blank. " if plan.has_blanks else ""
            notes.append(blank + withheld_note(self._tables.min_contributors))
        if kinds := unchecked_kinds(plan.rows):
            is_all = all(unchecked_kinds([row]) for row in plan.rows)
            notes.append(
                unchecked_note(kinds, "these values" if is_all else "some of these values")
            )
        if plan.is_empty:
            reason = (
                "Every value is withheld." if plan.has_withheld else "There is nothing to draw."
            )
            return self._add(Picture(id, escape(caption), None, reason, notes))
        from shrimpdb.report.drawing import draw

        alt = describe(plan, _as_text(finding))
        return self._add(Picture(id, escape(caption), draw(plan, self._stamp), alt, notes))

    def headline(
        self,
        label: str,
        value: Any,
        previous: Any = None,
        unit: str = "",
        year: int | None = None,
        digits: int | None = None,
        scale: float = 1,
        low: Any = None,
        high: Any = None,
    ) -> str:
        def said(x: Any) -> str:
            if x is None:
                return NO_VALUE
            is_free = digits is None and scale == 1
            return wording.amount(x) if is_free else wording.number(x, digits, scale)

        name = wording.sentence_case(_as_text(label)) + (f" ({_as_text(unit)})" if unit else "")
        ratio = wording.relative_change(value, previous)
        moved = said(ratio)
        if is_number(ratio):
            moved = f"{round(100 * ratio):+,}%".replace("-", wording.MINUS).replace("+0%", "0%")
        interval = NO_VALUE
        if is_published(low) and is_published(high):
            interval = re.sub(r" (\w+illion)( to .*\1)", r"\2", f"{said(low)} to {said(high)}")
        texts = [name, said(None) if year is None else str(year), said(value), interval]
        exact = [x / scale if is_number(x) else x for x in (value, low, high, previous)]
        exact = [name, year, *exact, 100 * ratio if is_number(ratio) else ratio]
        download = [x if x is None or is_number(x) else str(x) for x in exact]
        self.headlines.append(([*texts, said(previous), moved], download))
        return ""

    def headline_table(self, caption: str) -> Markup:
        if not self.headlines:
            return Markup()
        headings = ["Measure", "Year", "Value", "95% interval", "Year before", "Change"]
        texts = [row for row, _ in self.headlines]
        kept = [i for i in range(len(headings)) if i < 3 or any(r[i] != NO_VALUE for r in texts)]
        table = Table(
            id=HEADLINES,
            caption=escape(caption),
            headings=[headings[i] for i in kept],
            n_row_headers=1,
            is_numeric=[i > 0 for i in kept],
            texts=[[row[i] for i in kept] for row in texts],
            download_headings=[*headings[:3], "Lower 95%", "Upper 95%", headings[4], "Change (%)"],
            download=[row for _, row in self.headlines],
        )
        return self._add(table)

    def _add(self, exhibit: Table | Picture) -> Markup:
        if exhibit.id in self.made:
            raise ValueError(f"two tables or figures have the id {exhibit.id}")
        parse(exhibit.caption)
        self.made[exhibit.id] = exhibit
        return Markup(f'<{EXHIBIT} id="{{}}">').format(exhibit.id)


def reference(id: str) -> Markup:
    return Markup(f'<{REFERENCE} id="{{}}">').format(id)


def _as_text(words: str) -> str:
    """Text for a place that takes no markup. Only what a template marked as markup has tags."""
    return parse(words).text.strip() if isinstance(words, Markup) else re.sub(r"\s+", " ", words)
