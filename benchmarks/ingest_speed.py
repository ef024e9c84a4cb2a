"""Load pings under a memory limit, against a bare DuckDB copy of the same file."""

import argparse
import sys
import tempfile
from pathlib import Path

import duckdb
from timing import SHRIMPDB, print_ratio, time_once

from shrimpdb.store.quoting import literal

MEMORY_LIMIT = "4GB"
PINGS = """
SELECT
    'B' || (range // 200000) AS box_id,
    'V' || (range // 200000) AS vessel_id,
    TIMESTAMP '2014-01-01' + to_seconds(range % 200000 * 600 + range // 200000) AS time,
    (2700000 + hash(range) % 250000) / 1e5 AS latitude,
    (-9700000 + (hash(range + 1) % 1400000)::BIGINT) / 1e5 AS longitude
FROM range({rows})
"""
FORMS = {
    "parquet": ("vessel_pings.parquet", ""),
    "gzip": ("vessel_pings.csv.gz", ""),
    "us-dates": ("vessel_pings.csv", "(TIMESTAMPFORMAT '%m/%d/%Y %H:%M:%S')"),
}
BARE = "import duckdb, sys; duckdb.connect(sys.argv[1]).execute(sys.argv[2])"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=5_000_000)
    parser.add_argument("--forms", nargs="+", choices=FORMS, default=list(FORMS))
    options = parser.parse_args()
    for form in options.forms:
        with tempfile.TemporaryDirectory() as scratch:
            name, how = FORMS[form]
            folder, path = Path(scratch), Path(scratch) / name
            duckdb.execute(f"COPY ({PINGS.format(rows=options.rows)}) TO {literal(path)} {how}")
            limit = f"build.memory_limit={MEMORY_LIMIT}"
            load = ["load", "vessel_pings", path, "--db", folder / "ours.duckdb", "--set", limit]
            ours = time_once([*SHRIMPDB, *load])
            copy = f"SET memory_limit = '{MEMORY_LIMIT}'; CREATE TABLE t AS FROM {literal(path)}"
            bare = time_once([sys.executable, "-c", BARE, folder / "bare.duckdb", copy])
            print_ratio(f"{options.rows:,} pings, {form}", ours, bare)


if __name__ == "__main__":
    main()
