"""Tow hours and fleet effort of the demo fleet against its truth, over several seeds.

python benchmarks/effort_accuracy.py [--seeds 5]
"""

import argparse
import tempfile
from pathlib import Path

import pandas as pd

import shrimpdb
from shrimpdb.simulate.fleet import DEMO, NO_FAULTS, Faults, write_fleet

INPUTS = ("vessel_pings", "trip_tickets", "gear_survey")
# Every tow found from an hour before a trip's first true tow to an hour after its last counts,
# and so does every tow found outside all trips.
TOW_HOURS = """
WITH trips AS (
    SELECT vessel_id, box_working, sum(hours) AS hours,
        min(start_time) - INTERVAL 1 HOUR AS first_time,
        max(end_time) + INTERVAL 1 HOUR AS last_time
    FROM read_parquet(?) GROUP BY vessel_id, trip, box_working
)
SELECT sum(tows.hours) / (SELECT sum(hours) FROM trips WHERE box_working) - 1
FROM effort.tows ANTI JOIN trips ON NOT trips.box_working AND tows.vessel_id = trips.vessel_id
    AND tows.start_time BETWEEN trips.first_time AND trips.last_time
"""


def measure(folder: Path, seed: int, faults: Faults) -> dict[str, float]:
    write_fleet(folder, DEMO, seed, faults)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    for table in INPUTS:
        project.load(table, sorted(folder.glob(f"{table}*")))
    project.build("effort.totals")
    with project.connect() as connection:
        true_tows = str(folder / "truth" / "tows.parquet")
        [(tow_error,)] = connection.execute(TOW_HOURS, [true_tows]).fetchall()
    truth = pd.read_csv(folder / "truth" / "effort.csv")
    totals = project.query("FROM effort.totals")
    true_hours = truth.groupby("fleet")["effort_hours"].sum()
    true_hours["all"] = true_hours.sum()
    errors = totals.groupby("fleet")["effort_hours"].sum() / true_hours - 1
    years = totals[totals["fleet"] == "all"].set_index("year").sort_index()
    misses = (years["effort_hours"] - truth.groupby("year")["effort_hours"].sum()).abs()
    return {
        "tow hours": tow_error,
        **{f"{fleet} fleet": errors[fleet] for fleet in ("all", "federal", "state")},
        "worst year": (misses / years["effort_hours"]).max(),
        "years within 2 SE": (misses < 1.96 * years["effort_se"]).mean(),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    seeds = range(1, parser.parse_args().seeds + 1)
    for label, faults in (("off", NO_FAULTS), ("on", Faults())):
        results = {}
        for seed in seeds:
            with tempfile.TemporaryDirectory() as folder:
                results[f"seed {seed}"] = measure(Path(folder), seed, faults)
        table = pd.DataFrame(results).T
        table.loc["mean"] = table.mean()
        print(f"Faults {label}: estimate over simulated truth, less 1")
        print(table.to_string(float_format="{:.1%}".format), flush=True)


if __name__ == "__main__":
    main()
