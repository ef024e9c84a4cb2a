"""What a template can ask of a query's rows."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from markupsafe import Markup

from shrimpdb.report import wording
from shrimpdb.report.values import (
    WITHHELD,
    NullRow,
    Origin,
    Row,
    distinct,
    is_number,
    is_published,
    unchecked_kinds,
)

AnyRow = Mapping[str, Any]
N_FEATURED = 6


def where(rows: Iterable[AnyRow], **wanted: Any) -> list[AnyRow]:
    return [row for row in rows if all(row[name] == value for name, value in wanted.items())]


def one(rows: Iterable[AnyRow], **wanted: Any) -> AnyRow:
    return next(iter(where(rows, **wanted)), NullRow())


def joined(rows: Iterable[AnyRow], *others: Sequence[AnyRow], on: Sequence[str]) -> list[Row]:
    """Add the columns of other queries to the rows, matching on these cells."""
    indexes = [{tuple(row[name] for name in on): row for row in other} for other in others]
    blank = dict.fromkeys(name for other in others for row in other[:1] for name in row)
    merged = []
    for row in rows:
        key = tuple(row[name] for name in on)
        parts = [index[key] for index in indexes if key in index] + [row]
        values = blank | {name: value for part in parts for name, value in part.items()}
        merged.append(Row(values, getattr(row, "row_origin", Origin()), unchecked_kinds(parts)))
    return merged


def span(rows: Iterable[AnyRow], name: str) -> str:
    return wording.extent([row[name] for row in rows])


def total(rows: Iterable[AnyRow], name: str) -> Any:
    values = [row[name] for row in rows if row[name] is not None]
    return sum(values) if values else None


def peak(rows: Iterable[AnyRow], name: str) -> AnyRow:
    published = [row for row in rows if is_published(row[name])]
    return max(published, key=lambda row: row[name], default=NullRow())


class Species:
    """Names species for readers, and picks those to feature."""

    def __init__(self, names: Mapping[str, tuple[str, str | None]], chosen: Sequence[str]) -> None:
        self._names = names
        codes = {common.lower(): code for code, (common, _) in names.items()}
        self._chosen = {codes.get(name.lower(), name) for name in chosen}

    def name(self, code: Any, scientific: bool = False) -> str:
        spelt = code.replace("_", " ") if _is_code(code) else wording.plain(code)
        common, latin = self._names.get(code, (spelt, None))
        return Markup("{} (<i>{}</i>)").format(common, latin) if scientific and latin else common

    def label(self, column: str | None, value: Any) -> str:
        """A value as it stands in a heading, a legend or a row's header."""
        if column == "species" and (value in self._names or _is_code(value)):
            return wording.sentence_case(self.name(value))
        return "Unknown" if value is None else wording.plain(value)

    def featured(self, rows: Iterable[AnyRow], name: str, n: int = N_FEATURED) -> list[AnyRow]:
        rows = list(rows)
        sizes = dict.fromkeys(distinct(rows, "species"), 0.0)
        for row in rows:
            sizes[row["species"]] += row[name] if is_number(row[name]) else 0
        kept = self._chosen.intersection(sizes) or sorted(sizes, key=lambda s: -sizes[s])[:n]
        return [row for row in rows if row["species"] in kept]

    def trend(self, rows: Iterable[AnyRow], x: str, y: str, by: str | None = None) -> str:
        rows = list(rows)
        if by is None or not rows:
            return wording.sentence_case(_trend(rows, x, y))
        return " ".join(
            f"{self.label(by, level)}: {_trend(where(rows, **{by: level}), x, y)}"
            for level in distinct(rows, by)[:N_FEATURED]
        )


def _is_code(species: Any) -> bool:
    return isinstance(species, str) and bool(re.fullmatch(r"[a-z]+(_[a-z]+)+", species))


def _trend(rows: list[AnyRow], x: str, y: str) -> str:
    shown = [row for row in rows if is_number(row[y]) and is_published(row[x])]
    if not shown:
        is_withheld = any(row[y] is WITHHELD for row in rows)
        return "every value is withheld." if is_withheld else "there are no values."
    shown.sort(key=lambda row: row[x])
    first, last, highest = shown[0], shown[-1], peak(shown, y)

    def said(row: AnyRow) -> str:
        return f"{wording.amount(row[y])} {'in' if 'year' in x else 'at'} {wording.plain(row[x])}"

    if first is last:
        return f"the one value is {said(first)}."
    summit = "" if highest[y] in (first[y], last[y]) else f", with a peak of {said(highest)}"
    return f"the values run from {said(first)} to {said(last)}{summit}."


def template_filters(species: Species) -> dict[str, Callable[..., Any]]:
    return {
        "number": wording.number,
        "amount": wording.amount,
        "percent": wording.percent,
        "listing": wording.listing,
        "counted": wording.counted,
        "sentence_case": wording.sentence_case,
        "where": where,
        "one": one,
        "joined": joined,
        "distinct": distinct,
        "span": span,
        "total": total,
        "peak": peak,
        "species": species.name,
        "featured": species.featured,
        "trend": species.trend,
    }
