"""A simulated shrimp stock with known biomass, recruits and fishing mortality.

It shares no code with the assessment, and differs from it in detail: lengths are in 1 mm classes,
fishing mortality is drawn and not solved from the catch, selectivity is a plain three-piece dome,
and the catch is reported with a small error. The biology is invented.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.special import expit, ndtr

Floats = NDArray[np.float64]

LAST_YEAR = 2020
N_AGES = 24
LENGTHS = np.arange(10.5, 260)
COUNT_EDGES = (115, 100, 80, 67, 50, 40, 30, 25, 20, 15)
SURVEY_EDGES = tuple(range(30, 200, 15))
RECRUITMENT_BY_MONTH = np.array([2, 2, 3, 6, 13, 23, 25, 20, 13, 7, 4, 2]) / 10
FISHING_BY_MONTH = np.array([6, 5, 4, 5, 11, 13, 10, 14, 15, 16, 12, 9]) / 10
SPRING = (5, 6, 7)
CATCH_LOG_SE = 0.01


@dataclass(frozen=True)
class Survey:
    name: str
    months: tuple[int, ...]
    l50_mm: float
    width_mm: float
    catchability: float  # Index per shrimp selected.
    log_se: float
    sample_size: int


SURVEYS = (
    Survey("inshore_survey", tuple(range(1, 13)), 55, 28, 2e-8, 0.3, 50),
    Survey("offshore_survey", (6, 10), 110, 32, 6e-8, 0.2, 80),
)


@dataclass(frozen=True)
class Stock:
    """Rates are per month and lengths in mm."""

    years: int = 10
    natural_mortality: float = 0.27
    length_at_age_1: float = 42
    linf: float = 200
    k: float = 0.22
    cv_young: float = 0.18
    cv_old: float = 0.09
    weight_a: float = 2.2e-9
    weight_b: float = 3.18
    maturity_l50: float = 140
    maturity_slope: float = -0.1
    unfished_recruits: float = 4e8
    steepness: float = 0.8
    sigma_r: float = 0.45
    first_f: float = 0.26  # The yearly mean F moves in a line from this to last_f.
    last_f: float = 0.14
    peak_mm: float = 110
    plateau_mm: float = 30
    walk_years: int = 4
    q_walk_sd: float = 0.03

    def settings(self) -> dict[str, float]:
        """What an assessment of this stock is told."""
        names = (
            "natural_mortality length_at_age_1 linf k cv_young cv_old weight_a weight_b "
            "maturity_l50 maturity_slope sigma_r q_walk_sd"
        )
        told = {name: getattr(self, name) for name in names.split()}
        return told | {"q_walk_start_year": LAST_YEAR + 1 - self.walk_years}

    def lengths_by_age(self, months_older: float) -> Floats:
        age = np.arange(N_AGES)[:, None] + months_older
        gap = self.linf - self.length_at_age_1
        mean = np.where(
            age < 1,
            10 + age * (self.length_at_age_1 - 10),
            self.linf - gap * np.exp(-self.k * (age - 1)),
        )
        cv = np.interp(mean, [self.length_at_age_1, self.linf], [self.cv_young, self.cv_old])
        return np.diff(ndtr((LENGTHS[1:] - 0.5 - mean) / (cv * mean)), prepend=0, append=1)

    def fishery_selectivity(self, month: int) -> Floats:
        peak, falling_mm = (self.peak_mm + 20, 58) if month in SPRING else (self.peak_mm, 45)
        short_by = np.maximum(peak - LENGTHS, 0)
        long_by = np.maximum(LENGTHS - peak - self.plateau_mm, 0)
        return np.exp(-((short_by / 24) ** 2) - (long_by / falling_mm) ** 2)


def simulate_stock(stock: Stock, seed: int) -> dict[str, pd.DataFrame]:
    """The three assessment inputs by name, and the true monthly series as `truth`."""
    random = np.random.default_rng([seed, 8])
    weight_kg = stock.weight_a * LENGTHS**stock.weight_b
    mature_kg = weight_kg * expit(-stock.maturity_slope * (LENGTHS - stock.maturity_l50))
    spawning_t = stock.lengths_by_age(0) @ mature_kg / 1000
    at_mid_month, m = stock.lengths_by_age(0.5), stock.natural_mortality
    unfished_t = _steady_numbers(stock, np.full(N_AGES, m)) @ spawning_t
    numbers = _steady_numbers(
        stock, m + stock.first_f * at_mid_month @ stock.fishery_selectivity(1)
    )
    category = np.searchsorted(0.45359237 / np.array(COUNT_EDGES), weight_kg)
    length_class = np.searchsorted(SURVEY_EDGES, LENGTHS)
    rows: dict[str, list[dict[str, object]]] = {name: [] for name in ("catch", "indices", "sizes")}
    truth, fishery_q = [], 0.01

    def observe(sample: dict[str, object], index: float, log_se: float) -> None:
        noisy = index * random.lognormal(0, log_se)
        rows["indices"].append(sample | {"index": noisy, "log_se": log_se})

    def measure(sample: dict[str, object], amounts: np.ndarray, n: int, unit: str) -> None:
        edges = [None, *(SURVEY_EDGES if unit == "mm" else COUNT_EDGES), None]
        for i, count in enumerate(random.multinomial(n, amounts / amounts.sum())):
            low, high = (edges[i], edges[i + 1]) if unit == "mm" else (edges[i + 1], edges[i])
            limits = {"size_min": low, "size_max": high, "unit": unit}
            rows["sizes"].append(sample | limits | {"proportion": count / n, "sample_size": n})

    years = range(LAST_YEAR + 1 - stock.years, LAST_YEAR + 1)
    for year, trend in zip(
        years, np.linspace(stock.first_f, stock.last_f, stock.years), strict=True
    ):
        year_f = trend * random.lognormal(0, 0.12)
        for month in range(1, 13):
            date: dict[str, object] = {"year": year, "month": month}
            biomass_t, h = numbers @ spawning_t, stock.steepness
            depletion = biomass_t / unfished_t
            luck = random.lognormal(-(stock.sigma_r**2) / 2, stock.sigma_r)
            mean_recruits = (
                stock.unfished_recruits * depletion / (1 - (5 - 1 / h) / 4 * (1 - depletion))
            )
            numbers[0] = mean_recruits * RECRUITMENT_BY_MONTH[month - 1] * luck
            f = year_f * FISHING_BY_MONTH[month - 1] * random.lognormal(0, 0.15)
            selectivity = stock.fishery_selectivity(month)
            f_by_age = f * at_mid_month @ selectivity
            deaths = numbers * -np.expm1(-m - f_by_age)
            caught_t = (deaths / (m + f_by_age)) @ at_mid_month * f * selectivity * weight_kg / 1000
            truth.append(
                date
                | {"recruits": numbers[0], "spawning_biomass_t": biomass_t, "f_apical": f}
                | {"f_weighted": np.average(f_by_age, weights=numbers), "catch_t": caught_t.sum()}
            )

            if year > LAST_YEAR - stock.walk_years:
                fishery_q *= random.lognormal(0, stock.q_walk_sd)
            fishery = date | {"fleet": "fishery"}
            reported_t = caught_t.sum() * random.lognormal(0, CATCH_LOG_SE)
            rows["catch"].append(fishery | {"catch_t": reported_t})
            observe(fishery, fishery_q * caught_t.sum() / f, 0.15)
            measure(fishery, np.bincount(category, caught_t), 80, "count_per_lb")
            in_water = np.sqrt(numbers * (numbers - deaths)) @ at_mid_month
            for survey in (each for each in SURVEYS if month in each.months):
                seen = in_water * expit(np.log(19) * (LENGTHS - survey.l50_mm) / survey.width_mm)
                sample = date | {"fleet": survey.name}
                observe(sample, survey.catchability * seen.sum(), survey.log_se)
                measure(sample, np.bincount(length_class, seen), survey.sample_size, "mm")

            left = numbers - deaths
            numbers = np.array([0, *left[:-2], left[-2] + left[-1]])
    tables = {f"assessment_{name}": pd.DataFrame(records) for name, records in rows.items()}
    return tables | {"truth": pd.DataFrame(truth)}


def _steady_numbers(stock: Stock, mortality: Floats) -> Floats:
    numbers = stock.unfished_recruits * np.cumprod([1, *np.exp(-mortality[:-1])])
    numbers[-1] /= 1 - np.exp(-mortality[-1])
    return numbers


def write_stock(folder: Path, stock: Stock, seed: int) -> str:
    """Write the inputs and the truth, and return the settings that assess them."""
    (folder / "truth").mkdir(parents=True, exist_ok=True)
    for name, table in simulate_stock(stock, seed).items():
        path = folder / ("truth/stock.csv" if name == "truth" else f"{name}.csv")
        table.to_csv(path, index=False, float_format="%.6g", encoding="utf-8", lineterminator="\n")
    return "\n".join(
        [
            "# The simulated stock's biology is invented, and suits no real one.",
            "[assessment]",
            'species = "white_shrimp"',
            *(f"{name} = {value}" for name, value in stock.settings().items()),
            "",
            "# So short a series says little about steepness.",
            "[assessment.fixed]",
            f"steepness = {stock.steepness}\n",
        ]
    )


def write_demo(folder: Path, scale: float, seed: int) -> str:
    """Ten years at any scale: a fit costs little more than its compilation."""
    return write_stock(folder, Stock(), seed)
