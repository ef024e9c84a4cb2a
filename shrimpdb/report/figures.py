"""Sort a figure's rows into panels and series, ready to be described and drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from shrimpdb.report.filters import AnyRow, Species, where
from shrimpdb.report.layers import Layer, Range
from shrimpdb.report.values import WITHHELD, distinct, is_number, is_published

MOST_PANELS = 12
INTERVALS = ("band", "error_bars")
BACKDROPS = ("rule", "shade")
UNCOLOURED = ("tiles", "bubbles", "side_bars", "text", *BACKDROPS)


@dataclass(frozen=True)
class Options:
    x: str
    x_label: str
    y_label: str
    colour: str | None = None
    facet: str | None = None
    columns: int | None = None
    share_x: bool = True
    share_y: bool = False
    scale: float = 1
    zero: bool = True
    log_x: bool = False
    log_y: bool = False
    x_limits: Range = (None, None)
    y_limits: Range = (None, None)
    shape: str | None = None
    height: float | None = None


@dataclass(frozen=True)
class Series:
    """One layer's marks of one colour in one panel. `data` has a list for x, y and the rest."""

    layer: Layer
    data: dict[str, list[Any]]
    level: str | None = None
    style: int = 0


@dataclass(frozen=True)
class Panel:
    title: str
    series: list[Series]

    def values(self, *roles: str) -> list[Any]:
        lists = [series.data.get(role, []) for series in self.series for role in roles]
        return [value for values in lists for value in values if is_published(value)]


@dataclass(frozen=True)
class Plan:
    options: Options
    panels: list[Panel]
    n_panels_left_out: int = 0
    rows: list[AnyRow] = field(default_factory=list)
    has_blanks: bool = False

    def series(self) -> Iterator[Series]:
        return (series for panel in self.panels for series in panel.series)

    def values(self, *roles: str) -> list[Any]:
        return [value for panel in self.panels for value in panel.values(*roles)]

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(series.layer.kind for series in self.series()))

    @property
    def has_withheld(self) -> bool:
        lists = (values for series in self.series() for values in series.data.values())
        return self.has_blanks or any(value is WITHHELD for values in lists for value in values)

    @property
    def is_empty(self) -> bool:
        for series in self.series():
            if series.layer.kind not in BACKDROPS:
                needed = [series.data[r] for r in ("x", "y", "value") if r in series.data]
                if any(all(map(is_published, mark)) for mark in zip(*needed, strict=True)):
                    return False
        return True


def plan_figure(
    rows: Sequence[AnyRow], layers: Sequence[Layer], options: Options, species: Species
) -> Plan:
    rows_of = [list(rows if layer.rows is None else layer.rows) for layer in layers]
    used = [row for layer_rows in rows_of for row in layer_rows]
    rows_of = [_without_blanks(*pair) for pair in zip(layers, rows_of, strict=True)]
    has_blanks = len(used) > sum(map(len, rows_of))
    facet = options.facet
    for name in filter(None, [facet, options.colour]):
        if used and not any(name in row for row in [*rows, *used]):
            raise ValueError(f"the figure's rows have no column {name}")
    levels = distinct([row for row in used if facet in row], facet) if facet else [None]
    styles: dict[str, int] = {}
    panels = []
    for level in levels[:MOST_PANELS]:
        series = []
        for i, (layer, layer_rows) in enumerate(zip(layers, rows_of, strict=True)):
            in_panel = [row for row in layer_rows if not facet or row.get(facet, level) == level]
            for colour_level, part in _by_colour(layer, in_panel, options, species):
                style = 0
                if colour_level is not None or layer.kind not in UNCOLOURED:
                    key = _style_key(layers, i) if colour_level is None else colour_level
                    style = styles.setdefault(key, len(styles))
                series.append(
                    Series(layer, _data(layer, part, options, species), colour_level, style)
                )
        panels.append(Panel(species.label(facet, level) if facet else "", series))
    return Plan(options, panels, max(len(levels) - MOST_PANELS, 0), used, has_blanks)


def _without_blanks(layer: Layer, rows: list[AnyRow]) -> list[AnyRow]:
    """Where a withheld square lies must not show in the axes or the alt text either."""
    if layer.kind != "tiles" or layer.options["mark_withheld"]:
        return rows
    return [row for row in rows if row[layer.columns["value"] or ""] is not WITHHELD]


def _by_colour(
    layer: Layer, rows: list[AnyRow], options: Options, species: Species
) -> list[tuple[str | None, list[AnyRow]]]:
    if not rows:
        is_fixed = not any(isinstance(layer.options.get(axis), str) for axis in "xy")
        return [(None, [])] if layer.kind in BACKDROPS and is_fixed else []
    colour = layer.colour or (None if layer.kind in UNCOLOURED else options.colour)
    if colour is None or (layer.colour is None and colour not in rows[0]):
        return [(None, rows)]
    return [
        (species.label(colour, level), where(rows, **{colour: level}))
        for level in distinct(rows, colour)
    ]


def _style_key(layers: Sequence[Layer], position: int) -> str:
    """An interval takes the colour of the layer next to it; layers of one column share theirs."""
    layer = layers[position]
    if layer.kind in INTERVALS:
        nearest = [*layers[position + 1 :], *reversed(layers[:position])]
        if layer.kind == "error_bars":
            nearest.sort(key=lambda other: other.kind != "points")
        layer = next((o for o in nearest if o.kind not in (*INTERVALS, *UNCOLOURED)), layer)
    return layer.label or f"\0{layer.columns['y']}"


def _data(
    layer: Layer, rows: list[AnyRow], options: Options, species: Species
) -> dict[str, list[Any]]:
    def column(name: str) -> list[Any]:
        if rows and name not in rows[0]:
            raise ValueError(f"the figure's rows have no column {name}")
        values = [row[name] for row in rows]
        return [species.label(name, v) if isinstance(v, str | bool) else v for v in values]

    if layer.kind == "shade":
        return {}
    if layer.kind == "rule":
        given = {axis: at for axis in "xy" if (at := layer.options[axis]) is not None}
        data = {
            axis: list(dict.fromkeys(column(at))) if isinstance(at, str) else [at]
            for axis, at in given.items()
        }
    else:
        names = {"x": layer.x or options.x} | layer.columns
        data = {role: column(name) for role, name in names.items() if name}
    for role in {"y", "y_end"}.intersection(data) if options.scale != 1 else ():
        data[role] = [v / options.scale if is_number(v) else v for v in data[role]]
    return data
