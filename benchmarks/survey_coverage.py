"""How well the indices recover the trend of simulated surveys, and how often the limits cover it.

Every replicate is a survey of its own in one database, so the product's own SQL and fits run.
"""

import argparse
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

import shrimpdb
from shrimpdb.simulate.survey import simulate_shelf

YEARS = range(2011, 2021)


def run_surveys(n_surveys: int, n_tows: int, negative_binomial: bool, seed: int) -> pd.DataFrame:
    rng = np.random.default_rng([seed, negative_binomial])
    surveys = [
        simulate_shelf(
            rng,
            n_tows,
            YEARS,
            seasons=["summer"],
            name=f"S{i}",
            negative_binomial=negative_binomial,
        )
        for i in range(n_surveys)
    ]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pd.concat(s.tows for s in surveys).to_csv(folder / "survey_tows.csv", index=False)
        pd.concat(s.catch for s in surveys).to_csv(folder / "survey_catch.csv", index=False)
        project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
        project.run(folder, report=False)
        indices = project.query("FROM survey.indices")
    return indices.merge(pd.concat(s.truth for s in surveys))


def summarise(years: pd.DataFrame) -> pd.Series:
    """Errors of the slope are in the log of abundance per year, averaged over the surveys."""

    def slope_error(column: str) -> float:
        error = np.log(years[column] / years["true_mean"])
        return np.polyfit(years["year"], error, 1)[0]

    truth = years["true_scaled"]
    design_error = (years["design_mean"] - years["true_mean"]).abs()
    return pd.Series(
        {
            "correlation": years["scaled_index"].groupby(years["survey"]).corr(truth).median(),
            "median_error": (years["scaled_index"] / truth - 1).abs().median(),
            "slope_error": slope_error("index"),
            "nominal_slope_error": slope_error("nominal_mean"),
            "coverage": truth.between(years["lower_95"], years["upper_95"]).mean(),
            "index_over_mean": (years["index"] / years["true_mean"]).median(),
            "design_coverage": (design_error < 2 * years["design_se"]).mean(),
        }
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--surveys", type=int, default=200, help="replicates of each kind of catch")
    parser.add_argument("--tows", type=int, default=150, help="tows a year")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    for label, negative_binomial in [("Delta-lognormal", False), ("Negative binomial", True)]:
        years = run_surveys(options.surveys, options.tows, negative_binomial, options.seed)
        print(f"{label} catches, {options.surveys} surveys of {len(YEARS)} years")
        print(years.groupby("species").apply(summarise).round(3).to_string(), flush=True)


if __name__ == "__main__":
    main()
