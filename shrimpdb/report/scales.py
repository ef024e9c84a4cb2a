"""An axis of numbers, dates or text: where a value falls on it, and how its ticks read."""

import textwrap
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
from matplotlib import dates, ticker
from matplotlib.axis import Axis
from numpy.typing import NDArray

from shrimpdb.report import wording
from shrimpdb.report.values import is_published

Floats = NDArray[np.float64]
INCHES_PER_CHARACTER = 0.068


class Scale:
    def __init__(self, values: Sequence[Any], log: bool = False, is_year: bool = False) -> None:
        self.is_date = any(isinstance(value, date) for value in values)
        is_text = any(isinstance(value, str) for value in values)
        self.levels = {level: i for i, level in enumerate(dict.fromkeys(values)) if is_text}
        self.is_number = not (self.is_date or is_text)
        self.is_whole = self.is_number and all(isinstance(value, int) for value in values)
        self.is_year = self.is_number and is_year and all(1000 < value < 3000 for value in values)
        self.log = log and self.is_number and any(value > 0 for value in values)

    def place(self, values: Sequence[Any]) -> Floats:
        """Positions on the axis; NaN for what is missing or withheld."""
        if self.levels:
            return np.array([self.levels.get(value, np.nan) for value in values], float)
        convert = dates.date2num if self.is_date else float
        placed = np.array([convert(v) if is_published(v) else np.nan for v in values], float)
        return np.where(placed > 0, placed, np.nan) if self.log else placed

    def edges(self, centres: Floats) -> Floats:
        """The edges of a grid's squares. A regular grid keeps its empty rows and columns."""
        if self.levels:
            return np.asarray(np.arange(len(self.levels) + 1) - 0.5, dtype=np.float64)
        unique = np.unique((np.log(centres) if self.log else centres).round(9))
        step = least_step(unique)
        n_steps = (unique - unique[0]) / step
        if np.allclose(n_steps, n_steps.round(), atol=0.01) and n_steps[-1] < 2000:
            edges = unique[0] + step * (np.arange(round(n_steps[-1]) + 2) - 0.5)
        else:
            middles = (unique[1:] + unique[:-1]) / 2
            edges = np.array([2 * unique[0] - middles[0], *middles, 2 * unique[-1] - middles[-1]])
        return (np.exp(edges) if self.log else edges).astype(np.float64)

    def label(self, axis: Axis, inches: float) -> None:
        is_horizontal = axis.axis_name == "x"  # type: ignore[attr-defined]
        n_ticks = max(
            int(inches / (0.3 if not is_horizontal else 0.39 if self.is_year else 0.5)), 3
        )
        if self.levels:
            self._label_levels(axis, inches, is_horizontal)
        elif self.is_date:
            locator = dates.AutoDateLocator(minticks=2, maxticks=n_ticks + 1)
            axis.set_major_locator(locator)
            axis.set_major_formatter(dates.ConciseDateFormatter(locator, show_offset=False))
        elif self.log:
            low, high = axis.get_view_interval()
            if high / low > 8:
                steps = (1.0,) if high / low > 300 else (1.0, 2.0, 5.0)
                axis.set_major_locator(ticker.LogLocator(subs=steps, numticks=n_ticks + 2))
            else:
                axis.set_major_locator(ticker.MaxNLocator(n_ticks + 1, steps=[1, 2, 5, 10]))
            axis.set_minor_locator(ticker.NullLocator())
            axis.set_major_formatter(lambda value, _: log_tick(value))
        else:
            axis.set_major_locator(
                ticker.MaxNLocator(
                    n_ticks,
                    steps=[1, 2, 5, 10],
                    integer=self.is_whole,
                    min_n_ticks=1 if self.is_whole else 3,
                )
            )
            axis.set_major_formatter(EvenDecimals(self.is_year))

    def _label_levels(self, axis: Axis, inches: float, is_horizontal: bool) -> None:
        names = [wording.plain(level) for level in self.levels]
        every = max(int(np.ceil(len(names) * 0.13 / inches)), 1)
        room = int(inches / len(names) / INCHES_PER_CHARACTER)
        longest_word = max((len(word) for name in names for word in name.split()), default=0)
        if is_horizontal and longest_word <= room:
            names = [
                textwrap.fill(name, max(room, 1), max_lines=3, placeholder="…") for name in names
            ]
        else:
            names = [shortened(name, 36) for name in names]
            axis.set_tick_params(labelrotation=90 if is_horizontal else 0)
        axis.set_ticks(range(0, len(names), every), names[::every])


class EvenDecimals(ticker.Formatter):
    """Thousands separated, millions as M, and the same decimals on every tick."""

    def __init__(self, is_year: bool = False) -> None:
        self._separator, self._decimals, self._unit = "" if is_year else ",", 0, 1.0

    def set_locs(self, locs: Any) -> None:
        self._unit = 1e6 if np.abs(locs).max(initial=0) >= 1e6 else 1.0
        locs = np.asarray(locs) / self._unit
        exact = (d for d in range(9) if np.allclose(np.round(locs, d), locs, rtol=0, atol=1e-9))
        self._decimals = next(exact, 8)

    def __call__(self, x: float, pos: int | None = None) -> str:
        x = round(x / self._unit, self._decimals) + 0.0
        text = f"{x:{self._separator}.{self._decimals}f}".replace("-", wording.MINUS)
        return text if self._unit == 1 else f"{text}M" if x else "0"


def log_tick(value: float) -> str:
    if value >= 1e6:
        return f"{value / 1e6:,.4g}M"
    return f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"


def least_step(positions: Floats, otherwise: float = 1.0) -> float:
    steps = np.diff(np.unique(positions[np.isfinite(positions)].round(9)))
    return float(steps.min()) if steps.size else otherwise
