"""Numbers, lists and changes as a reader should see them."""

import math
import statistics
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from markupsafe import Markup

from shrimpdb.report.values import WITHHELD, is_number, is_published

NOT_AVAILABLE = "not available"
MINUS = "\N{MINUS SIGN}"
MOST_DECIMALS = 6


def decimals_for(values: Iterable[Any]) -> int:
    """Decimals for a whole column: none for whole numbers, else three digits of its median."""
    sizes = [abs(value) for value in values if is_number(value) and value]
    if all(float(size).is_integer() for size in sizes):
        return 0
    return min(max(2 - math.floor(math.log10(statistics.median(sizes))), 0), MOST_DECIMALS)


def column_digits(values: Iterable[Any]) -> int:
    """As `decimals_for`, but large estimates are rounded to three digits of the smallest."""
    sizes = [abs(value) for value in values if is_number(value) and value]
    if all(float(size).is_integer() for size in sizes) or min(sizes) < 1000:
        return decimals_for(sizes)
    return 2 - math.floor(math.log10(min(sizes)))


def number(value: Any, digits: int | None = None, scale: float = 1) -> str:
    if not is_number(value):
        return plain(value)
    value /= scale
    digits = decimals_for([value]) if digits is None else digits
    rounded = round(value, digits)
    if value > 0 and not rounded:
        # A small amount is not a zero.
        return f"<{10.0**-digits:,.{max(digits, 0)}f}"
    return f"{rounded + 0.0:,.{max(digits, 0)}f}".replace("-", MINUS)


def significant(value: float, n_digits: int) -> str:
    rounded = float(f"{value:.{n_digits}g}")
    if rounded and abs(rounded) < 1e-4:
        return f"{rounded:g}".replace("-", MINUS)
    return number(rounded, n_digits - 1 - math.floor(math.log10(abs(rounded))) if rounded else 0)


def amount(value: Any) -> str:
    """Three significant digits, with large numbers in words."""
    if not is_number(value):
        return plain(value)
    rounded = float(f"{value:.3g}")
    for size, word in ((1e9, "billion"), (1e6, "million")):
        if abs(rounded) >= size:
            return (
                f"{number(rounded, 2 - math.floor(math.log10(abs(rounded) / size)), size)} {word}"
            )
    return number(rounded)


def percent(value: Any, digits: int = 0) -> str:
    return f"{number(100 * value, digits)}%" if is_number(value) else plain(value)


def plain(value: Any) -> str:
    """Any value in prose. A whole number stands as it is, since it may be a year or a zone."""
    if value is None:
        return NOT_AVAILABLE
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return number(value)
    if isinstance(value, date):
        return f"{value.day} {value:%b} {value.year}"
    if isinstance(value, list | tuple):
        return ", ".join(map(plain, value))
    return str(value)


def counted(n: Any, one: str, several: str | None = None) -> str:
    return f"{number(n)} {one if n == 1 else several or f'{one}s'}"


def listing(items: Iterable[Any]) -> str:
    words = [item if isinstance(item, str) else plain(item) for item in items]
    text = Markup if any(isinstance(word, Markup) for word in words) else str
    return text(" and ").join(filter(None, [text(", ").join(words[:-1]), *words[-1:]]))


def sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]


def relative_change(new: Any, old: Any) -> Any:
    if new is WITHHELD or old is WITHHELD:
        return WITHHELD
    return (new - old) / abs(old) if is_number(new) and is_number(old) and old else None


def change(new: Any, old: Any) -> str:
    ratio = relative_change(new, old)
    if not is_number(ratio):
        return "not comparable with the year before"
    if abs(ratio) < 0.005:
        return "about the same as the year before"
    return f"{'up' if ratio > 0 else 'down'} {percent(abs(ratio))} from the year before"


def extent(values: Sequence[Any], joint: str = "\N{EN DASH}") -> str:
    known = [value for value in values if is_published(value)]
    if not known:
        return NOT_AVAILABLE
    low, high = min(known), max(known)
    joint = " to " if isinstance(low, date) else joint
    return plain(low) if low == high else f"{plain(low)}{joint}{plain(high)}"
