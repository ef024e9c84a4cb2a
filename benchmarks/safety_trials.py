"""Kill, interrupt, starve and race real runs, and count the states that they leave.

Each trial fails unless the database is wholly old or wholly new, and the next run finishes.
"""

import argparse
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.safety.trials import Trials

ROUND = ["kill"] * 4 + ["Ctrl-C", "full disk", "two runs"]
OUTCOMES = {
    "old": "left the old state",
    "new": "left the new state",
    None: "had already finished",
    1: "turned one run away",
    2: "ran one after the other",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=20, help="each has seven trials")
    parser.add_argument("--tows", type=int, default=2_000, help="each has ten catch rows")
    parser.add_argument("--only", choices=sorted(set(ROUND)), help="just this kind of trial")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--small-disk",
        type=Path,
        help="a folder on an otherwise unused disk of about 40 MB, which will really be filled; "
        "without it, a limit on file size stands in",
    )
    options = parser.parse_args()
    rng, fill = random.Random(options.seed), bool(options.small_disk)
    with tempfile.TemporaryDirectory() as home:
        trials = Trials(Path(home), options.tows, options.small_disk)
        kinds = {
            "kill": lambda n: trials.stop(rng, first=n % 4 == 0, while_saving=n % 3 == 0),
            "Ctrl-C": lambda n: trials.stop(rng, True, first=n % 4 == 0, while_saving=n % 3 == 0),
            "full disk": lambda n: trials.starve(rng, first=n % 4 == 0, fill=fill),
            "two runs": lambda n: trials.race(rng, first=n % 2 == 0),
        }
        one_round = [options.only] if options.only else ROUND
        counts = {kind: Counter() for kind in one_round}
        for number, kind in enumerate(one_round * options.rounds, 1):
            counts[kind][kinds[kind](counts[kind].total())] += 1
            if number % len(one_round) == 0:
                print(f"After {number // len(one_round)} rounds:")
                for name, states in counts.items():
                    found = ", ".join(f"{n} {OUTCOMES[state]}" for state, n in states.most_common())
                    print(f"  {name}: {states.total()} survived: {found}", flush=True)
        trials.reset(first=True)


if __name__ == "__main__":
    main()
