"""The layers of a figure, as a template names them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from shrimpdb.report.filters import AnyRow

Range = Sequence[float | None]


@dataclass(frozen=True)
class Layer:
    kind: str
    columns: dict[str, str | None]
    options: dict[str, Any] = field(default_factory=dict)
    label: str | None = None
    rows: Sequence[AnyRow] | None = None
    x: str | None = None
    colour: str | None = None


def line(
    y: str,
    markers: bool | None = None,
    style: str | None = None,
    sort: bool = True,
    group: str | None = None,
    **common: Any,
) -> Layer:
    options = {"markers": markers, "style": style, "sort": sort}
    return Layer("line", {"y": y, "group": group}, options, **common)


def points(y: str, **common: Any) -> Layer:
    return Layer("points", {"y": y}, **common)


def text(y: str, column: str, **common: Any) -> Layer:
    return Layer("text", {"y": y, "text": column}, **common)


def band(low: str, high: str, **common: Any) -> Layer:
    return Layer("band", {"y": low, "y_end": high}, **common)


def error_bars(low: str, high: str, **common: Any) -> Layer:
    return Layer("error_bars", {"y": low, "y_end": high}, **common)


def bars(y: str, width: float | None = None, stacked: bool = True, **common: Any) -> Layer:
    return Layer("bars", {"y": y}, {"width": width, "stacked": stacked}, **common)


def side_bars(y: str, value: str, **common: Any) -> Layer:
    return Layer("side_bars", {"y": y, "value": value}, **common)


def segments(y: str, x_end: str | None = None, y_end: str | None = None, **common: Any) -> Layer:
    return Layer("segments", {"y": y, "x_end": x_end, "y_end": y_end}, **common)


def tiles(
    y: str, value: str, log: bool = False, mark_withheld: bool = False, **common: Any
) -> Layer:
    options = {"log": log, "mark_withheld": mark_withheld}
    return Layer("tiles", {"y": y, "value": value}, options, **common)


def bubbles(y: str, value: str, **common: Any) -> Layer:
    return Layer("bubbles", {"y": y, "value": value}, **common)


def rule(
    y: Any = None, x: Any = None, diagonal: bool = False, style: str | None = None, **common: Any
) -> Layer:
    return Layer("rule", {}, {"x": x, "y": y, "diagonal": diagonal, "style": style}, **common)


def shade(
    x: Range = (None, None), y: Range = (None, None), tone: str = "neutral", **common: Any
) -> Layer:
    return Layer("shade", {}, {"x": x, "y": y, "tone": tone}, **common)


LAYERS: dict[str, Callable[..., Layer]] = {
    maker.__name__: maker
    for maker in (
        *(line, points, text, band, error_bars, bars),
        *(side_bars, segments, tiles, bubbles, rule, shade),
    )
}
