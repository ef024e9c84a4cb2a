"""Draw each kind of layer in one panel."""

from typing import Any

import numpy as np
from matplotlib import colors
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from shrimpdb.report import wording
from shrimpdb.report.figures import Panel, Plan, Series
from shrimpdb.report.scales import Floats, Scale, least_step
from shrimpdb.report.style import GREY, INK, NAMED_DASHES, PALE, TONES, look
from shrimpdb.report.values import WITHHELD, is_number, is_published

MOST_MARKERS_ON_A_LINE = 30
MOST_VECTOR_MARKS = 1500
LARGEST_BUBBLE = 110.0
WITHHELD_MARK: dict[str, Any] = {"marker": "x", "color": INK, "linestyle": "", "markersize": 5}


class Marks:
    """Each method draws a series and gives what stands for it in the legend."""

    def __init__(self, axes: Axes, plan: Plan, panel: Panel, x: Scale, y: Scale) -> None:
        self.axes, self.plan, self.panel, self.x, self.y = axes, plan, panel, x, y
        self.colour_bar: tuple[Any, str] | None = None
        self.extra_legend: dict[str, Any] = {}
        self._stack: dict[tuple[float, bool], float] = {}
        self._n_rules = 0

    def draw(self, series: Series) -> Any:
        if series.layer.kind in ("line", "points", "bars"):
            is_withheld = np.array([value is WITHHELD for value in series.data["y"]])
            at = self._xy(series)[0][is_withheld]
            self._withheld(at, np.full(at.size, 0.035), transform=self.axes.get_xaxis_transform())
        key = getattr(self, series.layer.kind)(series)
        is_blank = "y" in series.data and not any(map(is_published, series.data["y"]))
        return None if is_blank else key

    def line(self, series: Series) -> Any:
        options, style = series.layer.options, look(series.style)
        x, y = self._broken(series, *self._xy(series))
        is_drawn = np.pad(np.isfinite(x + y), 1)
        is_alone = is_drawn[1:-1] & ~is_drawn[:-2] & ~is_drawn[2:]
        markers = options["markers"]
        if markers is None:
            markers = is_drawn.sum() <= MOST_MARKERS_ON_A_LINE and "points" not in self.plan.kinds
        is_only_line = len({s.style for s in self.plan.series() if s.layer.kind == "line"}) == 1
        drawn: dict[str, Any] = {
            "color": style.colour,
            "linestyle": NAMED_DASHES[options["style"]]
            if options["style"]
            else ("-" if is_only_line else style.dashes),
        }
        self.axes.plot(
            x + self._dodge(series),
            y,
            marker=style.marker,
            markevery=None if markers else is_alone,
            zorder=3,
            **drawn,
        )
        return Line2D([], [], marker=style.marker if markers else "", **drawn)

    def points(self, series: Series) -> Any:
        x, y = self._xy(series)
        style, is_crowded = look(series.style), x.size > 80
        drawn: dict[str, Any] = {"color": style.colour, "marker": style.marker, "linestyle": ""}
        if "tiles" in self.plan.kinds:
            drawn |= {"color": INK, "markerfacecolor": "white"}
        self.axes.plot(
            x + self._dodge(series),
            y,
            markersize=2.8 if is_crowded else 4,
            markeredgewidth=0 if is_crowded else 0.8,
            alpha=0.75 if is_crowded else 1,
            rasterized=x.size > MOST_VECTOR_MARKS,
            zorder=4,
            **drawn,
        )
        return Line2D([], [], **drawn)

    def text(self, series: Series) -> None:
        for x, y, words in zip(*self._xy(series), series.data["text"], strict=True):
            if np.isfinite(x + y) and words is not None:
                self.axes.annotate(
                    wording.plain(words), (x, y), (4, 4), textcoords="offset points", zorder=6
                )

    def band(self, series: Series) -> Any:
        x, low, high = self._broken(series, *self._xy(series), self.y.place(series.data["y_end"]))
        colour = look(series.style).colour
        self.axes.fill_between(x, low, high, color=colour, alpha=0.2, linewidth=0)
        is_drawn = np.pad(np.isfinite(x + low + high), 1)
        alone = is_drawn[1:-1] & ~is_drawn[:-2] & ~is_drawn[2:]
        if alone.any():
            self.axes.vlines(x[alone], low[alone], high[alone], colour, alpha=0.25, linewidth=6)
        return Patch(color=colour, alpha=0.2, linewidth=0)

    def error_bars(self, series: Series) -> Any:
        x, low = self._xy(series)
        x = x + self._dodge(series)
        colour = INK if "bars" in self.plan.kinds else look(series.style).colour
        self._strokes(x, low, x, self.y.place(series.data["y_end"]), colour, 0.9)
        return Line2D([], [], color=colour, marker="|", markersize=9, linestyle="")

    def segments(self, series: Series) -> Any:
        x, y = self._xy(series)
        x_end = self.x.place(series.data.get("x_end", series.data["x"]))
        y_end = self.y.place(series.data.get("y_end", series.data["y"]))
        colour = look(series.style).colour
        self._strokes(x, y, x_end, y_end, colour, 1.2)
        return Line2D([], [], color=colour, linewidth=1.2)

    def bars(self, series: Series) -> Any:
        x, y = self._xy(series)
        options, style = series.layer.options, look(series.style)
        width = options["width"] or 0.8 * self._step()
        base = np.zeros(x.size)
        if options["stacked"]:
            for i in np.flatnonzero(np.isfinite(x + y)):
                key = (x[i], y[i] < 0)
                base[i] = self._stack.get(key, 0)
                self._stack[key] = base[i] + y[i]
        else:
            x, width = x + self._dodge(series), width / max(len(self._dodged()), 1)
        has_overlay = bool({"line", "points", "error_bars"}.intersection(self.plan.kinds))
        drawn: dict[str, Any] = {
            "facecolor": colors.to_rgba(style.colour, 0.45 if has_overlay else 1),
            "edgecolor": "white",
            "linewidth": 0.3,
            "hatch": style.hatch,
        }
        self._boxes(x - width / 2, x + width / 2, base, base + y, **drawn).sticky_edges.y.append(0)
        return Patch(**drawn)

    def side_bars(self, series: Series) -> Any:
        x, y = self._xy(series)
        length = _numbers(series.data["value"])
        for position in np.unique(x):
            here = x == position
            length[here] /= np.nanmax(length[here], initial=0) or 1
        gaps = np.diff(np.unique(x[np.isfinite(x)]))
        reach, half = 0.85 * (np.median(gaps) if gaps.size else 1), least_step(y) / 2
        colour = PALE if series.level is None else look(series.style).colour
        self._boxes(x, x + reach * length, y - half, y + half, facecolor=colour, linewidth=0)
        return Patch(color=colour)

    def tiles(self, series: Series) -> None:
        x, y = self._xy(series)
        values, options = _numbers(series.data["value"]), series.layer.options
        shown = np.isfinite(x + y + values) & ((values > 0) | (not options["log"]))
        if options["mark_withheld"]:
            is_withheld = np.array([value is WITHHELD for value in series.data["value"]])
            self._withheld(x[is_withheld], y[is_withheld])
        if not shown.any():
            return
        everywhere = self._all_values(series)
        everywhere = everywhere[everywhere > 0] if options["log"] else everywhere
        norm = colors.LogNorm if options["log"] else colors.Normalize
        x_edges, y_edges = self.x.edges(x[shown]), self.y.edges(y[shown])
        grid = np.full((y_edges.size - 1, x_edges.size - 1), np.nan)
        at = np.searchsorted(y_edges, y[shown]) - 1, np.searchsorted(x_edges, x[shown]) - 1
        grid[at] = values[shown]
        mesh = self.axes.pcolormesh(
            x_edges,
            y_edges,
            grid,
            cmap="viridis",
            norm=norm(everywhere.min(), everywhere.max()),
            rasterized=grid.size > 200,
        )
        self.colour_bar = (mesh, series.layer.label or "")

    def bubbles(self, series: Series) -> None:
        x, y = self._xy(series)
        values = _numbers(series.data["value"])
        largest = np.abs(self._all_values(series)).max(initial=0) or 1
        areas = LARGEST_BUBBLE * np.abs(values) / largest
        key = float(f"{largest:.1g}")
        for sign, face, edge in ((1, look(0).colour, look(0).colour), (-1, "none", look(1).colour)):
            if (here := sign * values > 0).any():
                self.axes.scatter(
                    x[here],
                    y[here],
                    areas[here],
                    facecolors=face,
                    edgecolors=edge,
                    linewidths=0.6,
                    alpha=0.75,
                    rasterized=x.size > MOST_VECTOR_MARKS,
                )
                size = np.sqrt(LARGEST_BUBBLE * key / largest)
                name = f"{series.layer.label or ''} {sign * key:+g}".replace(
                    " -", " \N{MINUS SIGN}"
                )
                self.extra_legend[name.strip()] = Line2D(
                    [], [], linestyle="", marker="o", markersize=size, mfc=face, mec=edge
                )

    def rule(self, series: Series) -> Any:
        layer = series.layer
        style = layer.options["style"] or ("dashed", "dotted", "solid")[self._n_rules % 3]
        self._n_rules += layer.label is not None
        drawn: dict[str, Any] = {
            "color": INK if layer.label else GREY,
            "linewidth": 0.9,
            "linestyle": NAMED_DASHES[style],
        }
        for axis, scale, draw in (
            ("x", self.x, self.axes.axvline),
            ("y", self.y, self.axes.axhline),
        ):
            positions = scale.place(series.data.get(axis, []))
            for position in positions[np.isfinite(positions)]:
                draw(position, zorder=2.5, **drawn)
        if layer.options["diagonal"] and (known := self.panel.values("x")):
            ends = [min(known), max(known)]
            self.axes.plot(ends, ends, zorder=2.5, **drawn)
        return Line2D([], [], **drawn)

    def shade(self, series: Series) -> Any:
        """Call this once the limits are fixed: an open end runs to the edge of the panel."""
        options = series.layer.options
        x, y = (
            [
                limit if end is None else scale.place([end])[0]
                for end, limit in zip(*pair, strict=True)
            ]
            for scale, *pair in (
                (self.x, options["x"], self.axes.get_xlim()),
                (self.y, options["y"], self.axes.get_ylim()),
            )
        )
        colour = TONES[options["tone"]]
        region = Rectangle((x[0], y[0]), x[1] - x[0], y[1] - y[0], color=colour, lw=0, zorder=0)
        self.axes.add_artist(region)
        return Patch(facecolor=colour, edgecolor=GREY, linewidth=0.4)

    def _xy(self, series: Series) -> tuple[Floats, Floats]:
        return self.x.place(series.data["x"]), self.y.place(series.data["y"])

    def _all_values(self, series: Series) -> Floats:
        same = [other for other in self.plan.series() if other.layer is series.layer]
        values = _numbers([value for other in same for value in other.data["value"]])
        return values[np.isfinite(values)]

    def _step(self) -> float:
        return (
            1.0
            if self.x.is_year and self.x.is_whole
            else least_step(self.x.place(self.panel.values("x")))
        )

    def _dodged(self) -> list[int]:
        """The styles that stand side by side at one x."""
        return sorted(
            {
                series.style
                for series in self.plan.series()
                if (series.layer.kind == "bars" and not series.layer.options["stacked"])
                or (series.layer.kind in ("points", "error_bars") and self.x.levels)
            }
        )

    def _dodge(self, series: Series) -> float:
        if series.style not in (styles := self._dodged()):
            return 0.0
        width = (0.8 if "bars" in self.plan.kinds else 0.5) * self._step()
        return width * ((styles.index(series.style) + 0.5) / len(styles) - 0.5)

    def _broken(self, series: Series, x: Floats, *ys: Floats) -> list[Floats]:
        """The points in order, with a gap between groups and at each missing year."""
        numbers: dict[Any, int] = {}
        names = series.data.get("group", [0] * x.size)
        groups = np.array([numbers.setdefault(name, len(numbers)) for name in names])
        order = np.lexsort((x, groups) if series.layer.options.get("sort", True) else (groups,))
        is_gap = np.diff(groups[order]) != 0
        if self.x.is_year:
            is_gap |= np.diff(x[order]) > 1
        gaps = np.flatnonzero(is_gap) + 1
        return [np.insert(values[order], gaps, np.nan) for values in (x, *ys)]

    def _strokes(
        self, x: Floats, y: Floats, x_end: Floats, y_end: Floats, colour: str, width: float
    ) -> None:
        ends = np.column_stack([x, y, x_end, y_end])
        ends = ends[np.isfinite(ends).all(axis=1)].reshape(-1, 2, 2)
        self.axes.add_collection(
            LineCollection(list(ends), colors=colour, linewidths=width, zorder=3)
        )

    def _boxes(
        self, left: Floats, right: Floats, low: Floats, high: Floats, **drawn: Any
    ) -> PolyCollection:
        corners = np.column_stack([left, low, left, high, right, high, right, low])
        corners = corners[np.isfinite(corners).all(axis=1)].reshape(-1, 4, 2)
        boxes = PolyCollection(list(corners), rasterized=len(corners) > MOST_VECTOR_MARKS, **drawn)
        self.axes.add_collection(boxes)
        return boxes

    def _withheld(self, x: Floats, y: Floats, **where: Any) -> None:
        if np.isfinite(x).any():
            self.axes.plot(x, y, zorder=5, **WITHHELD_MARK, **where)
            self.extra_legend["Withheld"] = Line2D([], [], **WITHHELD_MARK)


def _numbers(values: list[Any]) -> Floats:
    return np.array([value if is_number(value) else np.nan for value in values], float)
