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


def write_case(path: Path, n_records: int) -> None:
    records = simulate_landings(YEARS, n_records // len(YEARS) // 2, usual_count=55, seed=1)
    records = records.sample(n_records, random_state=1).sort_values(["year", "month"])
    with duckdb.connect() as connection:
        connection.register("records", records)
        connection.execute(
            "COPY (SELECT year, month, species, round(pounds, 1) AS pounds, count_min, count_max, "
            f"stat_zone, 1 + stat_zone % 9 AS depth_zone, 1 AS trips FROM records) TO {literal(path)}"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=2_400_000)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "landings.csv"
        write_case(path, arguments.records)
        read = f"CREATE TABLE landings AS FROM read_csv({literal(path)})"
        bare = time_command([sys.executable, "-c", READ, read], repeats=arguments.repeats)
        ours = time_run(Path(scratch), repeats=arguments.repeats)
    print_ratio(f"{arguments.records:,} records", ours, bare, target="at most 5")


if __name__ == "__main__":
    main()
