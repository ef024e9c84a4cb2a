"""The reference assessment, with compilation and standard errors, against Stock Synthesis.

python benchmarks/assessment_speed.py                      against its recorded time
python benchmarks/assessment_speed.py --ss3 PATH           against a fit by that program
python benchmarks/assessment_speed.py --ss3 PATH --check   only evaluate the export with it
"""

import argparse
import re
import sys
import tempfile
from pathlib import Path

import pandas as pd
from timing import SHRIMPDB, print_ratio, time_once

import shrimpdb

CASE = Path(__file__).resolve().parents[1] / "fixtures" / "ss3_white_shrimp"
RECORDED_CPU_SECONDS = 1048  # See the case's README.


def replace_in(path: Path, pattern: str, text: str) -> None:
    changed = re.sub(pattern, text, path.read_text(encoding="utf-8"), flags=re.MULTILINE)
    path.write_text(changed, encoding="utf-8")


def start_from_neutral_values(folder: Path) -> None:
    """The starting values and bounds of the recorded run, in place of our estimates."""
    replace_in(folder / "starter.ss", r"^1(?= # starting values)", "0")
    recorded = pd.read_csv(CASE / "expected" / "estimated" / "parameters.csv")
    for row in recorded[recorded["year"].isna()].dropna(subset="start").itertuples():
        name = row.parameter.replace("_may_july", "_offset")
        values = f"{row.lower} {row.upper} {row.start}"
        replace_in(folder / "control.ss", rf"^\S+ \S+ \S+(?= .* # {name}$)", values)


def ss3_total(folder: Path) -> float:
    text = (folder / "ss3.par").read_text(encoding="utf-8")
    if not (found := re.search(r"Objective function value = (\S+)", text)):
        sys.exit("Stock Synthesis wrote no result.")
    return float(found[1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--ss3", type=Path, metavar="PATH", help="the Stock Synthesis program")
    parser.add_argument("--check", action="store_true", help="let it evaluate, and not estimate")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        database, folder = Path(scratch) / "shrimp.duckdb", Path(scratch) / "ss3"
        ours = time_once([*SHRIMPDB, "run", CASE, "--no-report", "--db", database])
        project = shrimpdb.open(database)
        fit = project.query("FROM assessment.fit").iloc[0]
        if not fit["converged"]:
            sys.exit(fit["reason"])
        print(f"shrimpdb: {ours}; negative log likelihood {fit['negative_log_likelihood']:.6f}")
        if options.ss3:
            project.export_ss3(folder)
            if options.check:
                replace_in(folder / "starter.ss", r"^10(?= # last phase)", "0")
            else:
                start_from_neutral_values(folder)
            theirs = time_once([options.ss3.resolve(), *["-nohess"] * options.check], cwd=folder)
            print(f"Stock Synthesis: negative log likelihood {ss3_total(folder):.6f}")
            if not options.check:
                print_ratio("fit", ours, theirs, "0.05 if unoptimised, 0.1 if optimised")
                return
    speed = RECORDED_CPU_SECONDS / (ours.cpu_seconds or ours.seconds)
    print(
        f"{speed:.0f} times as fast as the {RECORDED_CPU_SECONDS:,} processor s recorded for an "
        "unoptimised Stock Synthesis, which was not timed in this run; target 20"
    )


if __name__ == "__main__":
    main()
