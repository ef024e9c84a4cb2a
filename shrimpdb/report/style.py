"""The one look of all figures. Colour never stands alone: each has its marker, dashes and hatch."""

from dataclasses import dataclass
from typing import Any

WIDTH_INCHES = 6.5
INK, GREY, PALE = "#1f2933", "#6b7580", "#c3cad1"
# Okabe and Ito's palette, darkest on white first.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"]
MARKERS = ["o", "s", "^", "D", "v", "P", "<", ">"]
DASHES: list[Any] = ["-", (0, (4, 1.5)), (0, (1, 1.2)), (0, (5, 1.5, 1, 1.5)), (0, (8, 2))]
HATCHES = ["", "////", "....", "\\\\\\\\", "xxxx", "----", "||||", "++++"]
NAMED_DASHES = {"solid": DASHES[0], "dashed": DASHES[1], "dotted": DASHES[2]}
TONES = {"good": "#d3efe6", "caution": "#fbf3c9", "bad": "#f6d5bd", "neutral": "#e9ecef"}

RC_PARAMS: dict[Any, Any] = {
    "svg.hashsalt": "shrimpdb",
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
    "font.size": 8,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.linewidth": 0.6,
    "axes.labelcolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 8.5,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.titley": 1.0,
    "axes.titlepad": 5,
    "axes.axisbelow": True,
    "figure.labelsize": 8.5,
    "grid.color": "#e4e7eb",
    "grid.linewidth": 0.6,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.4,
    "lines.markersize": 4,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
}


@dataclass(frozen=True)
class Look:
    colour: str
    marker: str
    dashes: Any
    hatch: str


def look(style: int) -> Look:
    choices: list[list[Any]] = [COLOURS, MARKERS, DASHES, HATCHES]
    return Look(*(options[style % len(options)] for options in choices))
