"""Bias and coverage of each tagging estimate on simulated experiments with known rates.

    python benchmarks/tagging_simulation.py [--experiments 150]

Each experiment is the size of that of Phares (1980), and goes through the same models as a user's
files. The estimates scored are those for the lake, whose other losses take in emigration.
"""

import argparse
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

import shrimpdb
from shrimpdb.simulate.tagging import AREA, OPENING, Lake, simulate_tagging

SCENARIOS = {
    "chance alone": Lake(group_cv=0.0),
    "groups and days differ": Lake(gamma=0.6, group_cv=0.25, effort_cv=0.2),
}
RESULTS = """
    SELECT
        method, comparison, parameter, estimate, se, lower_95, upper_95,
        if(method = 'ricker' OR level = 'pooled', 'pre-season', 'in-season') AS phase
    FROM tagging.estimates
    WHERE area IS NOT NULL AND regexp_matches(
        comparison,
        '^(pre-season|mean of sets|set September|set July vs set mid|group G02 vs group G08)'
    )
"""


def estimates(lake: Lake, n_experiments: int, seed: int) -> pd.DataFrame:
    random = np.random.default_rng(seed)
    settings = {"tagging.season_start": f"{OPENING:%Y-%m-%d}", "tagging.area": AREA}
    found = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
        for _ in range(n_experiments):
            releases, recaptures = simulate_tagging(lake, random)
            releases.to_csv(folder / "tag_releases.csv", index=False)
            recaptures.to_csv(folder / "tag_recaptures.csv", index=False)
            project.run(folder, report=False, set=settings)
            found.append(project.query(RESULTS))
    return pd.concat(found, ignore_index=True)


def summarise(found: pd.DataFrame, lake: Lake) -> pd.DataFrame:
    truth = lake.truth().dropna(subset="area").drop(columns="area")
    scored = found.merge(truth, on=["phase", "parameter"]).dropna(subset="estimate")
    scored["error"] = 100 * (scored["estimate"] / scored["value"] - 1)
    scored["covered"] = scored["value"].between(scored["lower_95"], scored["upper_95"])
    return scored.groupby(["method", "comparison", "parameter"]).agg(
        fits=("error", "size"),
        mean_bias_pct=("error", "mean"),
        median_bias_pct=("error", "median"),
        sd=("estimate", "std"),
        median_se=("se", "median"),
        coverage=("covered", "mean"),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--experiments", type=int, default=150, help="in each scenario")
    parser.add_argument("--seed", type=int, default=2026)
    options = parser.parse_args()
    for name, lake in SCENARIOS.items():
        found = estimates(lake, options.experiments, options.seed)
        print(f"\n{name}: {lake}")
        print(summarise(found, lake).round(4).to_string(), flush=True)


if __name__ == "__main__":
    main()
