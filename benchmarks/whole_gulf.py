"""The simulated fishery at the size of the Gulf, from files to report, under a memory limit.

At --scale 1 there are seven years, 100 million pings, 2 million ticket rows and 14,000 observed
tows, which need about 15 GB of disk. It runs at that scale and at a tenth of it.

Usage: python benchmarks/whole_gulf.py [--scale X] [--folder DIR]
"""

import argparse
import csv
import tempfile
from importlib import import_module
from pathlib import Path

from timing import SHRIMPDB, Timing, print_ratio, time_once

import shrimpdb
from shrimpdb.simulate.demo import PARTS, REPORT_SETTINGS
from shrimpdb.simulate.fleet import GULF, write_fleet

CONFIG = '[build]\nmemory_limit = "{}"\n[tickets]\nwhole_counts = "whole"\n'
STAGES = {
    "pings to tows": ["effort.tows"],
    "tickets": ["tickets"],
    "observers and matching": ["gear", "observer", "matching"],
    "fleet effort": ["effort"],
    "bycatch": ["bycatch", "stratification"],
    "landings": ["landings"],
    "survey, growth, tagging, assessment": [],
}


def write_case(data: Path, scale: float, memory_limit: str) -> None:
    (data / "truth").mkdir(parents=True)
    write_fleet(data, GULF.scaled(scale), seed=1)
    others = [import_module(f"shrimpdb.simulate.{part}") for part in PARTS if part != "fleet"]
    sections = [module.write_demo(data, 1.0, 1) for module in others]
    config = "\n".join([CONFIG.format(memory_limit), REPORT_SETTINGS, *sections])
    (data / "shrimpdb.toml").write_text(config, encoding="utf-8")


def time_stages(folder: Path) -> dict[str, Timing]:
    """Each stage as its own process, so that it has its own peak of memory."""
    timings = {"load": time_once([*SHRIMPDB, "run", "data", "--no-build"], folder)}
    for stage, names in STAGES.items():
        timings[stage] = time_once([*SHRIMPDB, "build", *names], folder)
    timings["report"] = time_once([*SHRIMPDB, "report"], folder)
    return timings


def add_a_quarter(folder: Path) -> tuple[Timing, list[str]]:
    """Add a quarter of new tickets. Returns the time, and the ping models that ran again."""
    last = sorted((folder / "data").glob("trip_tickets_*.csv"))[-1]
    with last.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    with (folder / "data" / "trip_tickets_next.csv").open(
        "w", encoding="utf-8", newline=""
    ) as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        for row in rows:
            year, month, day = map(int, row["unload_date"].split("-"))
            if month <= 3 and (month, day) != (2, 29):
                writer.writerow(row | {"unload_date": f"{year + 1}-{month:02}-{day:02}"})
    timing = time_once([*SHRIMPDB, "run", "data"], folder)
    project = shrimpdb.open(folder / "shrimp.duckdb")
    ping_models = {stage.table for stage in project.explain("effort.tows").stages}
    latest = project.query(
        "SELECT name FROM meta.nodes WHERE build_id = (SELECT max(build_id) FROM meta.builds)"
    )
    return timing, sorted(ping_models & set(latest["name"]))


def measure(folder: Path, scale: float, memory_limit: str) -> Timing:
    write_case(folder / "data", scale, memory_limit)
    timings = time_stages(folder)
    project = shrimpdb.open(folder / "shrimp.duckdb")
    sizes = project.query(
        "SELECT table_name, sum(n_rows)::BIGINT AS n_rows FROM meta.files WHERE table_name IN "
        "('vessel_pings', 'trip_tickets', 'observer_tows') GROUP BY ALL ORDER BY ALL"
    )
    slowest = project.query("SELECT name, seconds FROM meta.nodes ORDER BY seconds DESC LIMIT 8")
    print(f"\nscale {scale:g}\n{sizes.to_string(index=False)}\n{slowest.to_string(index=False)}")
    for stage, timing in timings.items():
        print(f"{stage:36}{timing}")
    total = Timing(sum(timing.seconds for timing in timings.values()))
    print(f"{'all stages':36}{total}")
    print_ratio("unchanged run", time_once([*SHRIMPDB, "run", "data"], folder), total, "under 0.05")
    timing, redone = add_a_quarter(folder)
    print(f"a new quarter of tickets: {timing}; ping models that ran again: {redone or 'none'}")
    return total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1.0)
    parser.add_argument("--memory-limit", default="3GB", help="DuckDB's share of the 4 GB")
    parser.add_argument("--folder", type=Path, help="where the scratch files go")
    options = parser.parse_args()
    totals = []
    for scale in (options.scale / 10, options.scale):
        with tempfile.TemporaryDirectory(dir=options.folder) as scratch:
            totals.append(measure(Path(scratch), scale, options.memory_limit))
    print_ratio("\nten times the data", totals[1], totals[0], "at most 12")


if __name__ == "__main__":
    main()
