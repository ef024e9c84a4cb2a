"""What templates are given: rows in which a withheld value is a mark that holds no number."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeGuard


class Withheld:
    """Stands in for a confidential value. Whatever is computed from it is withheld too."""

    def __str__(self) -> str:
        return "withheld"

    def __bool__(self) -> bool:
        return False

    def _absorb(self, *others: object) -> "Withheld":
        return self

    def _unordered(self, other: object) -> bool:
        return False

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _absorb
    __truediv__ = __rtruediv__ = __floordiv__ = __rfloordiv__ = __pow__ = __rpow__ = _absorb
    __neg__ = __abs__ = __round__ = _absorb
    __lt__ = __le__ = __gt__ = __ge__ = _unordered


WITHHELD = Withheld()


@dataclass(frozen=True)
class Origin:
    """The query that a row came from."""

    name: str = ""
    cells: tuple[str, ...] = ()
    n_rows: int = 0
    percent_withheld: float | None = None


class Row(dict[str, Any]):
    """A released row. Its own attributes are named so as to hide no column from a template."""

    def __init__(
        self, values: Mapping[str, Any], origin: Origin, unchecked: Iterable[str] = ()
    ) -> None:
        super().__init__(values)
        self.row_origin = origin
        self.row_unchecked = tuple(unchecked)


class NullRow(dict[str, Any]):
    """The answer to a search that finds no row: every column is NULL."""

    def __missing__(self, name: str) -> None:
        return None


def is_published(value: object) -> bool:
    return value is not None and value is not WITHHELD


def is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def distinct(rows: Iterable[Mapping[str, Any]], name: str) -> list[Any]:
    """The values of a column, in the order in which they first appear."""
    return list(dict.fromkeys(row[name] for row in rows))


def unchecked_kinds(rows: Iterable[Mapping[str, Any]]) -> list[str]:
    """Whom the inputs could not count for some of these rows, as in "fleet vessels"."""
    kinds = {kind for row in rows for kind in getattr(row, "row_unchecked", ())}
    words = {kind.removeprefix("n_").replace("_", " ") for kind in kinds}
    return sorted((w for w in words if " " not in w or w.split()[-1] not in words), reverse=True)
