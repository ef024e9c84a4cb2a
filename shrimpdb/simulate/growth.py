"""Monthly trawl samples of carapace length from cohorts whose growth is known."""

from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np
import pandas as pd

# Each area's weight, number of stations, and preference for large shrimp.
AREAS = {"bay": (3, 3, -0.03), "middle": (4, 2, 0.0), "offshore": (5, 2, 0.03)}
RECRUIT_AGE = 0.36


@dataclass(frozen=True)
class Population:
    """Ages count from 1 January. Shrimp enter the catch in May, and leave at `oldest_age`."""

    linf: float
    k: float
    t0: float
    c: float
    ts: float
    length_cv: float = 0.06
    z_per_year: float = 2.0
    oldest_age: float = 1.7
    # Size of a second recruitment, a third of a year later, relative to the main one.
    second_recruitment: float = 0.0
    # Standard deviation of a shift common to a month's shrimp, as when a trawl meets one school.
    month_sd_mm: float = 0.3

    def mean_length(self, age: np.ndarray, time_of_year: float) -> np.ndarray:
        season = self.c * np.sin(2 * np.pi * (time_of_year - self.ts)) / (2 * np.pi)
        return -self.linf * np.expm1(self.k * (self.t0 - age - season))


DEMO = {
    "male": Population(linf=36.0, k=1.9, t0=-0.05, c=0.7, ts=-0.42),
    "female": Population(linf=51.0, k=1.6, t0=0.05, c=0.5, ts=-0.32),
}


def sample_dates(first_year: int, n_months: int, random: np.random.Generator) -> pd.DatetimeIndex:
    """A day in the second half of each month, from May."""
    months = pd.date_range(f"{first_year}-05-15", periods=n_months, freq=pd.DateOffset(months=1))
    return months + pd.to_timedelta(random.integers(0, 8, n_months), unit="D")


def draw_lengths(
    population: Population, date: pd.Timestamp, n_shrimp: int, random: np.random.Generator
) -> np.ndarray:
    """The lengths of one month's catch, to the nearest mm."""
    time_of_year = (date.day_of_year - 1) / 365.25
    ages = time_of_year + np.concatenate([np.arange(5), np.arange(5) - 1 / 3])
    recruits = np.repeat([1, population.second_recruitment], 5)
    present = (ages >= RECRUIT_AGE) & (ages <= population.oldest_age)
    abundance = (recruits * np.exp(-population.z_per_year * ages))[present]
    means = population.mean_length(ages[present], time_of_year)
    caught = random.choice(means, n_shrimp, p=abundance / abundance.sum())
    shift = random.normal(0, population.month_sd_mm)
    return np.rint(caught * random.normal(1, population.length_cv, n_shrimp) + shift).clip(1)


def simulate_series(
    population: Population, n_months: int, n_shrimp: int, random: np.random.Generator
) -> pd.DataFrame:
    """A length_frequency table with one station, from May 2018."""
    samples = [
        (date, length, count)
        for date in sample_dates(2018, n_months, random)
        for length, count in zip(
            *np.unique(draw_lengths(population, date, n_shrimp, random), return_counts=True),
            strict=True,
        )
    ]
    return pd.DataFrame(samples, columns=["sample_date", "length_mm", "count"])


def write_demo(folder: Path, scale: float, seed: int) -> str:
    random = np.random.default_rng([seed, 1996])
    n_shrimp = round(400 * np.clip(scale, 0.5, 10))
    stations = [
        (area, f"{area} {n + 1}") for area, (_, count, _) in AREAS.items() for n in range(count)
    ]
    preferences = np.array([AREAS[area][2] for area, _ in stations])
    shrimp = []
    for date in sample_dates(2017, 41, random):
        for sex, population in DEMO.items():
            lengths = draw_lengths(population, date, n_shrimp, random)
            liking = np.outer(lengths - 30, preferences) + random.gumbel(
                size=(n_shrimp, len(stations))
            )
            shrimp += [
                (date, sex, *stations[station], int(length))
                for length, station in zip(lengths, liking.argmax(axis=1), strict=True)
            ]
    columns = ["sample_date", "sex", "area", "station", "length_mm"]
    counts = pd.DataFrame(shrimp, columns=columns).value_counts(sort=False).sort_index()
    counts.to_csv(folder / "length_frequency.csv", encoding="utf-8")

    truth = pd.DataFrame([{"series": sex, **asdict(known)} for sex, known in DEMO.items()])
    (folder / "truth").mkdir(exist_ok=True)
    truth.to_csv(folder / "truth" / "growth.csv", index=False, encoding="utf-8")
    weights = ", ".join(f"{area} = {weight}" for area, (weight, _, _) in AREAS.items())
    return f"[growth]\narea_weights = {{ {weights} }}\n"
