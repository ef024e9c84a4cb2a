"""Describe a figure for those who cannot see it."""

from typing import Any

from shrimpdb.report import wording
from shrimpdb.report.figures import INTERVALS, Plan
from shrimpdb.report.values import is_number

CHART_NAMES = {
    "tiles": "Heat map",
    "bubbles": "Bubble chart",
    "side_bars": "Histograms",
    "bars": "Bar chart",
    "line": "Line chart",
    "points": "Scatter plot",
}
MOST_NAMES = 12


def describe(plan: Plan, finding: str) -> str:
    options, kinds = plan.options, plan.kinds
    name = next((name for kind, name in CHART_NAMES.items() if kind in kinds), "Chart")
    opening = "Map" if options.shape == "map" else name
    if set(kinds).intersection(INTERVALS):
        opening += " with intervals"
    if options.facet:
        opening += f", one panel each for {_some([panel.title for panel in plan.panels])}"
    sentences = [
        f"{opening}.",
        f"Horizontal axis: {options.x_label}, {_reach(plan.values('x', 'x_end'))}.",
        f"Vertical axis: {options.y_label}, {_reach(plan.values('y', 'y_end'))}.",
    ]
    if shown := [key for series in plan.series() if (key := series.level or series.layer.label)]:
        sentences.append(f"It shows {_some(shown)}.")
    if {"tiles", "bubbles"}.intersection(kinds):
        sentences.append(f"The values run {_reach(plan.values('value'))}.")
    if plan.has_withheld:
        sentences.append("Some values are withheld.")
    return " ".join([*sentences, finding]).strip()


def _some(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    rest = [f"{len(names) - MOST_NAMES} more"] if len(names) > MOST_NAMES else []
    return wording.listing(names[:MOST_NAMES] + rest)


def _reach(values: list[Any]) -> str:
    if not values or any(isinstance(value, str) for value in values):
        return _some([wording.plain(value) for value in values])
    low, high = min(values), max(values)
    is_years = is_number(low) and is_number(high) and 1800 < low <= high < 2200
    ends = [f"{end:.0f}" if is_years else wording.amount(end) for end in (low, high)]
    return f"at {ends[0]}" if low == high else f"from {ends[0]} to {ends[1]}"
