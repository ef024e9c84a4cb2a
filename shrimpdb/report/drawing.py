"""Lay out a figure's panels, axes and legend, and give it as SVG."""

import io
import math
import re
import textwrap
import warnings
from collections.abc import Sequence
from typing import Any

from matplotlib import style, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from shrimpdb.report.figures import Panel, Plan
from shrimpdb.report.marks import Marks
from shrimpdb.report.scales import INCHES_PER_CHARACTER, EvenDecimals, Scale, log_tick, shortened
from shrimpdb.report.style import GREY, INK, RC_PARAMS, WIDTH_INCHES

MOST_LEGEND_ENTRIES = 24
TALLEST_INCHES = 7.4


def draw(plan: Plan, stamp: str) -> bytes:
    """`stamp` goes in a corner, so that a copy of the picture still says what it is."""
    with style.context(["default", RC_PARAMS]), warnings.catch_warnings():
        # The text stays text in the SVG, so the reader's fonts supply what this one lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = _figure(plan)
        if stamp:
            figure.suptitle(stamp, x=0.995, ha="right", fontsize=7, color=GREY)
        svg = io.BytesIO()
        figure.savefig(svg, format="svg", dpi=200, metadata={"Date": None, "Creator": None})
    return svg.getvalue()


def _figure(plan: Plan) -> Figure:
    options, n_panels = plan.options, len(plan.panels)
    n_columns = min(options.columns or (2 if n_panels in (2, 4) else 3), n_panels)
    n_rows = math.ceil(n_panels / n_columns)
    width = WIDTH_INCHES / n_columns - 0.6
    height = min(options.height or _height(plan, width, n_rows), TALLEST_INCHES)
    figure = Figure((WIDTH_INCHES, height), layout="constrained")
    legend: dict[str, Any] = {}
    extras: dict[str, Any] = {}
    drawn: list[Marks] = []
    for position, panel in enumerate(plan.panels):
        axes = figure.add_subplot(
            *(n_rows, n_columns, position + 1),
            sharex=drawn[0].axes if drawn and options.share_x else None,
            sharey=drawn[0].axes if drawn and options.share_y else None,
        )
        drawn.append(marks := _marks(axes, plan, panel))
        for series in panel.series:
            if series.layer.kind != "shade":
                _enter(legend, series.level, series.layer.label, marks.draw(series))
        extras |= marks.extra_legend
        axes.set_title(textwrap.fill(shortened(panel.title, 70), int((width + 0.15) / 0.072)))
    for marks in drawn:
        marks.axes.autoscale_view()
    for marks in drawn:
        _frame(marks, width, (height - 0.7) / n_rows - 0.3)
        for series in marks.panel.series:
            if series.layer.kind == "shade":
                _enter(legend, None, series.layer.label, marks.shade(series))
    _titles(figure, [marks.axes for marks in drawn], plan, height)
    if bar := next((marks.colour_bar for marks in drawn if marks.colour_bar), None):
        _colour_bar(figure, *bar)
    _legend(figure, legend | extras)
    return figure


def _height(plan: Plan, panel_width: float, n_rows: int) -> float:
    if plan.options.shape == "square":
        return n_rows * (min(panel_width, 2.7) + 0.35) + 0.7
    if plan.options.shape == "map":
        x, y = plan.values("x"), plan.values("y")
        ratio = (max(y) - min(y) + 1) / (max(x) - min(x) + 1)
        return n_rows * min((panel_width - 0.9) * ratio, 4) + 0.75
    n_levels = len({value for value in plan.values("y") if isinstance(value, str)})
    usual = 1.95 if len(plan.panels) == 1 else 1.6 if n_rows == 1 else 1.4
    return n_rows * max(usual, 0.16 * n_levels + 0.3) + 0.8


def _marks(axes: Axes, plan: Plan, panel: Panel) -> Marks:
    options = plan.options
    x = Scale(
        (plan if options.share_x else panel).values("x", "x_end"),
        options.log_x,
        is_year=bool(re.search("year|time", f"{options.x} {options.x_label}", re.IGNORECASE)),
    )
    y = Scale(
        (plan if options.share_y else panel).values("y", "y_end"),
        options.log_y,
        is_year="year" in options.y_label.lower(),
    )
    if x.log:
        axes.set_xscale("log")
    if y.log:
        axes.set_yscale("log")
    return Marks(axes, plan, panel, x, y)


def _frame(marks: Marks, width: float, height: float) -> None:
    axes, options, x, y = marks.axes, marks.plan.options, marks.x, marks.y
    is_grid = bool({"tiles", "bubbles", "side_bars"}.intersection(marks.plan.kinds))
    if (
        options.zero
        and y.is_number
        and not (y.log or y.is_year or is_grid or options.shape == "map")
    ):
        values = (marks.plan if options.share_y else marks.panel).values("y", "y_end")
        if min(values, default=0) >= 0:
            top = max(axes.get_ylim()[1], 1.05 * max(values, default=0))
            axes.set_ylim(0, top if any(values) else 1)
    if x.levels:
        axes.set_xlim(-0.5, len(x.levels) - 0.5)
    elif x.is_whole and not x.log and len(only := set(marks.plan.values("x"))) == 1:
        axes.set_xlim(min(only) - 0.9, min(only) + 0.9)
    if y.levels:
        axes.set_ylim(len(y.levels) - 0.5, -0.5)
    axes.set_xlim(*options.x_limits)
    axes.set_ylim(*options.y_limits)
    if options.shape == "square":
        axes.set_box_aspect(1)
        width = min(width, height)
    elif options.shape == "map":
        axes.set_aspect(1 / math.cos(math.radians(sum(axes.get_ylim()) / 2)))
    x.label(axes.xaxis, width)
    y.label(axes.yaxis, height)
    if options.shape == "map":
        axes.xaxis.set_major_formatter(lambda at, _: f"{abs(at):g}°{'W' if at < 0 else 'E'}")
        axes.yaxis.set_major_formatter(lambda at, _: f"{abs(at):g}°{'S' if at < 0 else 'N'}")
        axes.grid()
    elif not {"tiles", "shade"}.intersection(marks.plan.kinds):
        axes.grid(axis="y")


def _titles(figure: Figure, panels: Sequence[Axes], plan: Plan, height: float) -> None:
    x_label = plan.options.x_label
    y_label = textwrap.fill(plan.options.y_label, int((height - 0.6) / INCHES_PER_CHARACTER))
    if len(panels) == 1:
        panels[0].set(xlabel=x_label, ylabel=y_label)
    else:
        figure.supxlabel(x_label)
        figure.supylabel(y_label)


def _colour_bar(figure: Figure, mesh: Any, label: str) -> None:
    bar = figure.colorbar(mesh, ax=figure.axes, label=textwrap.fill(label, 34), shrink=0.85)
    bar.outline.set_visible(False)
    if bar.ax.get_yscale() == "log":
        steps = (1.0,) if mesh.norm.vmax / mesh.norm.vmin > 300 else (1.0, 2.0, 5.0)
        bar.locator = ticker.LogLocator(subs=steps)
        bar.formatter = ticker.FuncFormatter(lambda value, _: log_tick(value))
        bar.minorticks_off()
    else:
        bar.formatter = EvenDecimals()


def _enter(legend: dict[str, Any], level: str | None, label: str | None, key: Any) -> None:
    """A colour's entry stacks the keys of its layers; a label among colours gets a dark key."""
    if key is None:
        return
    if level is not None:
        keys = legend.setdefault(level, {})
        keys.setdefault((type(key), getattr(key, "get_marker", str)()), key)
        if label:
            dark = type(key)([], []) if hasattr(key, "get_marker") else type(key)()
            dark.update_from(key)
            dark.set_color(INK)
            legend.setdefault(label, {}).setdefault(None, dark)
    elif label:
        legend.setdefault(label, {}).setdefault(type(key), key)


def _legend(figure: Figure, entries: dict[str, Any]) -> None:
    if not entries:
        return
    names = [shortened(name, 60) for name in entries][:MOST_LEGEND_ENTRIES]
    keys: list[Any] = [
        tuple(key.values()) if isinstance(key, dict) else key for key in entries.values()
    ]
    widths = [len(name) * INCHES_PER_CHARACTER + 0.5 for name in names]
    n_columns = len(names) if sum(widths) < 5.2 else max(int(5.4 / max(widths)), 1)
    n_rows = math.ceil(len(names) / n_columns)
    figure.set_figheight(figure.get_figheight() + 0.16 * (n_rows - 1))
    legend = figure.legend(
        keys[: len(names)],
        ["."] * len(names),
        loc="outside upper left",
        ncols=math.ceil(len(names) / n_rows),
        columnspacing=1.4,
        handletextpad=0.5,
    )
    # Set afterwards, because Matplotlib drops an entry whose name starts with an underscore.
    for text, name in zip(legend.get_texts(), names, strict=True):
        text.set_text(name)
