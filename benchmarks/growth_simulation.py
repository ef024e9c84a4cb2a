"""Bias and coverage of each growth method on simulated samples with a known curve.

    python benchmarks/growth_simulation.py [--series 100] [--elefan-series 20]

Each series is 18 monthly samples of 300 shrimp, which span one cohort's life in the catch. It goes
through the same models as a user's files.
"""

import argparse
import tempfile
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
import pandas as pd

import shrimpdb
from shrimpdb.fits.growth.comparison import compare_curves
from shrimpdb.fits.growth.curve import PARAMETERS, fit_growth_curve
from shrimpdb.simulate.growth import DEMO, simulate_series

MALES = DEMO["male"]
SCENARIOS = {
    "separate": MALES,
    "second recruitment": replace(MALES, second_recruitment=0.4),
    "overlapping": replace(MALES, length_cv=0.10, z_per_year=1.2, oldest_age=2.7),
}
RESULTS = """
    SELECT method, parameter, estimate, lower_95, upper_95 FROM growth.parameters
    WHERE (cohort = 2018 AND method LIKE '%seasonal') OR method = 'elefan'
    UNION ALL
    SELECT 'clm_bootstrap', parameter, estimate, lower_95, upper_95 FROM growth.bootstrap
    WHERE cohort = 2018
"""


def estimates(samples: list[pd.DataFrame], settings: dict) -> pd.DataFrame:
    with tempfile.TemporaryDirectory() as scratch:
        table = pd.concat(sample.assign(series=f"s{n}") for n, sample in enumerate(samples))
        table.to_csv(Path(scratch) / "length_frequency.csv", index=False)
        project = shrimpdb.open(Path(scratch) / "shrimp.duckdb", quiet=True)
        project.run(scratch, report=False, set=settings)
        return project.query(RESULTS)


def summarise(found: pd.DataFrame, truth: dict) -> pd.DataFrame:
    target = found["parameter"].map(truth)
    # ts is a time of year, so the truth is moved by whole years to lie nearest the estimate.
    target += (found["estimate"] - target).round().where(found["parameter"] == "ts", 0)
    covered = (found["lower_95"] <= target) & (target <= found["upper_95"])
    scored = found.assign(
        error=found["estimate"] - target,
        covered=covered.astype(float).where(found["lower_95"].notna()),
    )
    return scored.groupby(["method", "parameter"]).agg(
        fits=("error", "size"),
        mean_bias=("error", "mean"),
        median_bias=("error", "median"),
        median_miss=("error", lambda errors: errors.abs().median()),
        coverage=("covered", "mean"),
    )


def false_alarms(n_pairs: int, seed: int) -> float:
    """How often two cohorts of the same growth are found to differ at the 5% level."""
    random = np.random.default_rng(seed)
    ages = 0.38 + np.arange(16) / 12
    truth = np.array([getattr(MALES, name) for name in PARAMETERS])
    means = MALES.mean_length(ages, ages) + random.normal(0, 0.5, (2 * n_pairs, ages.size))
    curves = [fit_growth_curve(ages, lengths, seasonal=True, start=truth) for lengths in means]
    pairs = zip(curves[::2], curves[1::2], strict=True)
    return np.mean(
        [not compare_curves(first, second, 0.05).equal_growth for first, second in pairs]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--series", type=int, default=100, help="series in each scenario")
    parser.add_argument("--elefan-series", type=int, default=20, help="those given to ELEFAN")
    parser.add_argument("--elefan-replicates", type=int, default=8)
    parser.add_argument("--seed", type=int, default=2026)
    parser.add_argument("--scenarios", nargs="+", choices=SCENARIOS, default=list(SCENARIOS))
    options = parser.parse_args()
    rate = false_alarms(10 * options.series, options.seed)
    print(f"Equal curves found to differ at the 5% level: {rate:.1%}")
    for name in options.scenarios:
        population = SCENARIOS[name]
        random = np.random.default_rng(options.seed)
        samples = [simulate_series(population, 18, 300, random) for _ in range(options.series)]
        found = estimates(samples, {"growth.alternatives": ["bhattacharya"]})
        if options.elefan_series:
            settings = {
                "growth.alternatives": ["elefan"],
                "growth.replicates": 0,
                "growth.elefan_replicates": options.elefan_replicates,
            }
            elefan = estimates(samples[: options.elefan_series], settings)
            found = pd.concat([found, elefan.query("method == 'elefan'")], ignore_index=True)
        print(f"\n{name}: {population}")
        print(summarise(found, asdict(population)).round(3).to_string(), flush=True)


if __name__ == "__main__":
    main()
