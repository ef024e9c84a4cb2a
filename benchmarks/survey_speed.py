"""Time the survey indices of a folder against the import of statsmodels."""

import argparse
import sys
import tempfile
from pathlib import Path

from timing import SHRIMPDB, print_ratio, time_command, time_run

from shrimpdb.simulate.survey import write_demo


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="survey files; simulated if left out")
    parser.add_argument("--scale", type=float, default=1, help="size of the simulated surveys")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    repeats = options.repeats

    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        folder = options.folder or scratch / "simulated"
        if options.folder is None:
            write_demo(folder, options.scale, seed=1)
        baseline = time_command([sys.executable, "-c", "import statsmodels.api"], repeats=repeats)
        print_ratio("Load and build", time_run(folder, repeats=repeats), baseline, "under 10")
        database = scratch / "shrimp.duckdb"
        with_report = time_command(
            [*SHRIMPDB, "run", folder, "--db", database, "--out", scratch / "report"],
            repeats=repeats,
            before=lambda: database.unlink(missing_ok=True),
        )
        print_ratio("With the report", with_report, baseline, "under 10")


if __name__ == "__main__":
    main()
