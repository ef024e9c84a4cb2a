"""A tagging experiment in a lake, followed day by day, with known rates."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

OPENING = pd.Timestamp("2020-08-17")
AREA = "lake"
LAST_DAY = 120
# Each set's releases: days from the opening, and shrimp released.
RELEASES = {
    "July": [(-28, 1000), (-27, 3500), (-26, 3600), (-25, 1500)],
    "early August": [(-14, 2100), (-13, 2800), (-12, 900)],
    "mid August": [(-6, 1500), (-5, 1400)],
    "September": [(28, 1900), (29, 1600), (30, 1500), (31, 1400)],
    "October": [(56, 1300), (57, 2100), (58, 2000), (59, 1400)],
}


@dataclass(frozen=True)
class Lake:
    """Rates are per day. Emigrants are fished as hard as the rest, unless told otherwise."""

    natural: float = 0.03
    emigration: float = 0.01
    opening_fishing: float = 0.07  # Days 1 and 2.
    fishing: float = 0.035  # Days 3 to 13.
    late_fishing: float = 0.01
    outside_fishing_share: float = 1.0
    gamma: float = 0.8
    # Coefficient of variation of gamma among groups, as when handling differs from day to day.
    group_cv: float = 0.1
    # Coefficient of variation of F among days.
    effort_cv: float = 0.0

    def fishing_on(self, day: int) -> float:
        """Day 0 is the opening."""
        if day < 0:
            return 0.0
        return self.opening_fishing if day < 2 else self.fishing if day < 13 else self.late_fishing

    def truth(self) -> pd.DataFrame:
        """What each estimate aims at. Those of all areas hold if emigrants are fished alike."""
        rows = []
        for area, name, other in (
            (None, "M", self.natural),
            (AREA, "X", self.natural + self.emigration),
        ):
            alive, caught = 1.0, 0.0
            for day in range(13):
                total = self.fishing_on(day) + other
                caught += alive * self.fishing_on(day) / total * (1 - np.exp(-total))
                alive *= np.exp(-total)
            for phase, fishing in (("pre-season", self.fishing), ("in-season", self.late_fishing)):
                rates = {name: other, "F": fishing, "Z": fishing + other}
                if phase == "pre-season":
                    rates |= {"beta": self.gamma * caught, "gamma": self.gamma}
                rows += [(phase, area, parameter, value) for parameter, value in rates.items()]
        return pd.DataFrame(rows, columns=["phase", "area", "parameter", "value"])


def simulate_tagging(lake: Lake, random: np.random.Generator) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The tables tag_releases and tag_recaptures. Shrimp are released at the end of their day."""
    groups = [(name, day, size) for name, sizes in RELEASES.items() for day, size in sizes]
    sets, days, released = (np.array(column) for column in zip(*groups, strict=True))
    names = np.array([f"G{number + 1:02}" for number in range(len(groups))])
    shares = lake.gamma * random.normal(1, lake.group_cv, len(groups))
    effective = random.binomial(released, shares.clip(0, 1))

    inside, outside = np.zeros_like(released), np.zeros_like(released)
    recaptures = []
    for day in range(days.min(), LAST_DAY):
        effort = random.lognormal(-(lake.effort_cv**2) / 2, lake.effort_cv)
        fishing = lake.fishing_on(day) * effort
        inside, caught_inside, _, left = _one_day(
            inside, [fishing, lake.natural, lake.emigration], random
        )
        # Emigrants spend half of their first day outside, on average.
        rates = np.array([fishing * lake.outside_fishing_share, lake.natural])
        outside, caught_outside, _ = _one_day(outside, list(rates), random)
        arrived, caught_arriving, _ = _one_day(left, list(rates / 2), random)
        outside = outside + arrived
        inside = inside + effective * (days == day)
        for area, caught in ((AREA, caught_inside), ("outside", caught_outside + caught_arriving)):
            recaptures += [(names[n], day, caught[n], area) for n in np.flatnonzero(caught)]

    releases = pd.DataFrame(
        {
            "release_group": names,
            "release_date": OPENING + pd.to_timedelta(days, unit="D"),
            "released": released,
            "release_set": sets,
        }
    )
    returns = pd.DataFrame(
        recaptures, columns=["release_group", "recapture_date", "recaptured", "area"]
    )
    returns["recapture_date"] = OPENING + pd.to_timedelta(returns["recapture_date"], unit="D")
    return releases, returns


def _one_day(alive: np.ndarray, rates: list[float], random: np.random.Generator) -> np.ndarray:
    """The survivors of each group, then its losses to each of the competing rates."""
    total = sum(rates)
    lost = [rate / total * (1 - np.exp(-total)) if total else 0 for rate in rates]
    return random.multinomial(alive, [np.exp(-total), *lost]).T


def write_demo(folder: Path, scale: float, seed: int) -> str:
    """The experiment is the size of that of Phares (1980), whatever the scale."""
    lake = Lake()
    releases, recaptures = simulate_tagging(lake, np.random.default_rng([seed, 1980]))
    releases.to_csv(folder / "tag_releases.csv", index=False, encoding="utf-8")
    recaptures.to_csv(folder / "tag_recaptures.csv", index=False, encoding="utf-8")
    (folder / "truth").mkdir(exist_ok=True)
    lake.truth().to_csv(folder / "truth" / "tagging.csv", index=False, encoding="utf-8")
    return f'[tagging]\nseason_start = {OPENING:%Y-%m-%d}\nwindow_days = 13\narea = "{AREA}"\n'
