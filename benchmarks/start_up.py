"""The time of `--help` and of a small query, against importing DuckDB.

Usage: python benchmarks/start_up.py
"""

import sys
import tempfile
from pathlib import Path

from timing import SHRIMPDB, print_ratio, time_command, time_once

with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    (folder / "fleet_effort.csv").write_text("year,effort\n2019,1\n", encoding="utf-8")
    time_once([*SHRIMPDB, "run", ".", "--no-report"], folder)
    baseline = time_command([sys.executable, "-c", "import duckdb"], repeats=9)
    for arguments in (["--help"], ["query", "SELECT sum(effort) FROM input.fleet_effort"]):
        ours = time_command([*SHRIMPDB, *arguments], repeats=9, cwd=folder)
        print_ratio(f"shrimpdb {arguments[0]}", ours, baseline, "under 3")
