"""Simulated pings to effort.tows, against one bare lag() pass over the same rows.

    python benchmarks/effort_pings.py [--pings 50e6] [--folder DIR] [--spark]

Both sides start from the loaded table, as whole processes, under the same memory limit. The bare
pass is timed twice: lagging the time alone, and lagging the three columns that a speed needs.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from timing import SHRIMPDB, print_ratio, time_command, time_once

import shrimpdb
from shrimpdb.simulate.fleet import GULF, write_fleet

MEMORY_LIMIT = "4GB"
GULF_PINGS = 100e6
BARE_PASS = """
import sys, duckdb
lags = ", ".join(f"lag({name}) OVER track AS last_{name}" for name in sys.argv[3:])
connection = duckdb.connect(sys.argv[1], read_only=True, config={"memory_limit": sys.argv[2]})
connection.execute(
    f"SELECT max(COLUMNS(*)) FROM (SELECT {lags} FROM input.vessel_pings "
    "WINDOW track AS (PARTITION BY vessel_id ORDER BY time))"
).fetchall()
"""


def prepare(folder: Path, n_pings: float) -> Path:
    """A database that holds the pings and nothing else. One left in the folder is used again."""
    loaded = folder / "loaded.duckdb"
    if not loaded.exists():
        write_fleet(folder / "fleet", GULF.scaled(n_pings / GULF_PINGS))
        (folder / "pings").mkdir()
        files = [f.rename(folder / "pings" / f.name) for f in folder.glob("fleet/vessel_pings*")]
        shutil.rmtree(folder / "fleet")
        limit = ["--set", f"build.memory_limit={MEMORY_LIMIT}"]
        loading = time_once([*SHRIMPDB, "load", "vessel_pings", *files, "--db", loaded, *limit])
        print(f"loading, which is not compared: {loading}")
    return loaded


def compare(folder: Path, n_pings: float, repeats: int, with_spark: bool) -> None:
    loaded, built = prepare(folder, n_pings), folder / "built.duckdb"
    build = [*SHRIMPDB, "build", "effort.tows", "--db", built]
    build += ["--set", f"build.memory_limit={MEMORY_LIMIT}"]
    ours = time_command(build, repeats=repeats, before=lambda: shutil.copyfile(loaded, built))
    counts = shrimpdb.open(built).query(
        "SELECT (SELECT count(*) FROM input.vessel_pings), (SELECT count(*) FROM effort.tows)"
    )
    print("{:,} simulated pings, {:,} tows".format(*counts.iloc[0]))
    for columns in (["time"], ["time", "latitude", "longitude"]):
        command = [sys.executable, "-c", BARE_PASS, loaded, MEMORY_LIMIT, *columns]
        bare = time_command(command, repeats=repeats)
        print_ratio(f"against lag of {', '.join(columns)}", ours, bare, "3 or less")
    if with_spark:
        built.unlink()
        spark = time_once([*build, "--engine", "spark", "--pings", folder / "pings"])
        print_ratio("local Spark against DuckDB", spark, ours)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--pings", type=float, default=50e6, help="about how many to simulate")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--folder", type=Path, help="keep the pings here for the next run")
    parser.add_argument("--spark", action="store_true", help="also time a local Spark")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        compare(options.folder or Path(scratch), options.pings, options.repeats, options.spark)


if __name__ == "__main__":
    main()
