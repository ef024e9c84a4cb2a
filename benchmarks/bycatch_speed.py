"""The whole `run --no-report` process against the same estimator in R, and at ten times the tows.

Needs R with the survey and data.table packages.

    python benchmarks/bycatch_speed.py [--tows 15000] [--repeats 3]
"""

import argparse
import tempfile
from pathlib import Path

from bycatch_peers.make_bycatch_case import TOWS, write_case
from timing import print_ratio, time_command, time_run

PEERS = Path(__file__).with_name("bycatch_peers")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--tows", type=int, default=TOWS, help="6,720 or more")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        case, large = Path(scratch, "case"), Path(scratch, "large")
        write_case(case, n_tows=options.tows)
        write_case(large, n_tows=10 * options.tows)
        ours = time_run(case, repeats=options.repeats)
        for script, target in (("ratio_survey.R", "at most 0.125"), ("ratio_datatable.R", "")):
            peer = time_command(["Rscript", PEERS / script, case], repeats=options.repeats)
            print_ratio(f"shrimpdb against {script}", ours, peer, target)
        tenfold = time_run(large, repeats=options.repeats)
        print_ratio("Ten times the tows", tenfold, ours, "at most 12")


if __name__ == "__main__":
    main()
