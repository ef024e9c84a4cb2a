"""Bias and interval coverage of the assessment, on stocks from the independent simulator."""

import argparse
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

import shrimpdb
from shrimpdb.simulate.stock import Stock, write_stock

# For each case: how the stock differs from the demo's, and whether steepness is estimated.
CASES = {
    "steepness known": ({}, False),
    "steepness estimated, heavy fishing": ({"first_f": 0.3, "last_f": 0.6}, True),
}
ANNUAL = {
    "spawning_biomass_t": ("spawning_biomass_t", "mean"),
    "recruits": ("recruits", "sum"),
    "f_apical": ("f_apical", "mean"),
    "f_weighted_max": ("f_weighted", "max"),
}


def one_stock(stock: Stock, seed: int, estimate_steepness: bool) -> list[dict[str, object]]:
    """For each quantity, this stock's mean error and coverage. Nothing, if it was not fitted."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "shrimpdb.toml").write_text(write_stock(folder, stock, seed), encoding="utf-8")
        project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
        project.run(
            folder, report=False, set={"assessment.fixed": {}} if estimate_steepness else {}
        )
        annual = project.query("FROM assessment.annual").set_index("year")
        truth = pd.read_csv(folder / "truth" / "stock.csv").groupby("year").agg(**ANNUAL)
    if annual["recruits"].isna().any():
        return []
    results = []
    for name in ANNUAL:
        ratio = annual[name] / truth[name]
        covered = np.abs(np.log(ratio)) <= 1.96 * annual[f"{name}_se"] / annual[name]
        results.append(
            {"quantity": name, "bias": ratio.mean() - 1, "coverage": covered.mean()}
            | {"last_bias": ratio.iloc[-1] - 1, "last_coverage": float(covered.iloc[-1])}
        )
    return results


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stocks", type=int, default=40, help="for each case (default: 40)")
    parser.add_argument("--years", type=int, default=8, help="of each stock (default: 8)")
    options = parser.parse_args()
    results: dict[str, list[dict[str, object]]] = {case: [] for case in CASES}
    for n_stocks in range(1, options.stocks + 1):
        for number, (case, (changes, estimate_steepness)) in enumerate(CASES.items(), start=1):
            stock = replace(Stock(years=options.years), **changes)
            results[case] += one_stock(stock, 1000 * number + n_stocks, estimate_steepness)
        print(f"{n_stocks} of {options.stocks} stocks", file=sys.stderr, flush=True)
        if n_stocks % 5 == 0 or n_stocks == options.stocks:
            print_summary(results, n_stocks)


def print_summary(results: dict[str, list[dict[str, object]]], n_stocks: int) -> None:
    print("\nPercent, with the standard error over stocks; last_ is the last year alone.")
    for case, rows in results.items():
        print(f"{case}: {len(rows) // len(ANNUAL)} of {n_stocks} fits converged")
        if rows:
            summary = 100 * pd.DataFrame(rows).groupby("quantity").agg(["mean", "sem"])
            print(summary.round(1).to_string(), flush=True)


if __name__ == "__main__":
    main()
