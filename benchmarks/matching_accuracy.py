"""Trip matching against the simulator's true matches, over several seeds.

Usage: python benchmarks/matching_accuracy.py [--seeds N]
"""

import argparse
import tempfile
from pathlib import Path

import pandas as pd

import shrimpdb
from shrimpdb.project import Project
from shrimpdb.simulate.fleet import DEMO, write_fleet


def score(project: Project, truth: Path) -> dict[str, int]:
    found = project.query("SELECT trip_id, status, unload_date FROM matching.trips")
    true = pd.read_csv(truth / "matches.csv", dtype={"trip_id": str}, parse_dates=["unload_date"])
    trips = found.merge(true, on="trip_id", suffixes=("", "_true"))
    right = trips["unload_date"] == trips["unload_date_true"]
    return {
        "declared": (trips["status"] == "matched").sum(),
        "in_window": (trips["days_apart"].abs() <= 4).sum(),
        "right": right.sum(),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=5)
    scores = {}
    for seed in range(1, parser.parse_args().seeds + 1):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            write_fleet(folder, DEMO, seed=seed, pings=False)
            project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
            for table in ("trip_tickets", "gear_survey", "observer_trips"):
                project.load(table, sorted(folder.glob(f"{table}*.csv")))
            project.build("matching.trips", set={"tickets.whole_counts": "whole"})
            scores[seed] = score(project, folder / "truth")
    table = pd.DataFrame(scores).T
    table.loc["all"] = table.sum()
    table["share_right"] = table["right"] / table["declared"]
    table["share_found"] = table["right"] / table["in_window"]
    print(table.to_string(float_format="{:.4f}".format))


if __name__ == "__main__":
    main()
