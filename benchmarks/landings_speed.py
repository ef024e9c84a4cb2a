"""Landings from CSV to results, against a bare DuckDB read of the same file.

The default is the size of the archive of Caillouet et al. (2011): 2.4 million records in 21 years.
"""

import argparse
import sys
import tempfile
from pathlib import Path

import duckdb
from timing import print_ratio, time_command, time_run

from shrimpdb.simulate.landings import simulate_landings
from shrimpdb.store.quoting import literal

YEARS = range(1986, 2007)
READ = "import duckdb, sys; duckdb.connect().execute(sys.argv[1])"


def write_case(path: Path, n_records: int, with_vessels: bool) -> None:
    records = simulate_landings(YEARS, n_records // len(YEARS) // 2, usual_count=55, seed=1)
    records = records.sample(n_records, random_state=1).sort_values(["year", "month"])
    records = records.assign(pounds=records["pounds"].round(1), trips=1)
    columns = "year, month, species, pounds, count_min, count_max, stat_zone, trips"
    columns += ", vessel_id" if with_vessels else ""
    with duckdb.connect() as connection:
        connection.register("records", records)
        connection.execute("SET enable_progress_bar = false")
        connection.execute(f"COPY (SELECT {columns} FROM records) TO {literal(path)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=2_400_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--vessels", action="store_true", help="give each record a vessel id")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "landings.csv"
        write_case(path, arguments.records, arguments.vessels)
        read = f"CREATE TABLE landings AS FROM read_csv({literal(path)})"
        bare = time_command([sys.executable, "-c", READ, read], repeats=arguments.repeats)
        ours = time_run(Path(scratch), repeats=arguments.repeats)
    print_ratio(f"{arguments.records:,} records", ours, bare, target="at most 5")


if __name__ == "__main__":
    main()
