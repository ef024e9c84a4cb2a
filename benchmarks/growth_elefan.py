"""ELEFAN's score surface against TropFishR's: agreement, and processor time in the same run.

    python benchmarks/growth_elefan.py PATH/TO/TropFishR [--steps 15]

It needs Rscript with the package reshape2, and a copy of TropFishR's source outside this checkout.
Both sides are timed from counts in memory to the finished surface.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import numpy as np

from shrimpdb.fits.growth.curve import seasonal_shift
from shrimpdb.fits.growth.elefan import Restructured, restructure, score_curves, score_surface

# Data set: limits of Linf, limits of K, classes in the moving average, C and ts.
CASES = {
    "alba": ((7.0, 20.0), (0.1, 4.0), 7, 0.0, 0.0),
    "synLFQ4": ((60.0, 110.0), (0.2, 1.5), 11, 0.75, 0.5),
}
N_RANDOM_CURVES = 300
ROUNDING = 0.0005 + 1e-9  # TropFishR gives its surface to three decimals.


def crossing_surface(data: Restructured, linfs, ks, c: float, ts: float) -> np.ndarray:
    """TropFishR's method "cross": each curve starts, to 0.01 year, so as to meet the best class."""
    sample, column = np.unravel_index(data.points.argmax(), data.points.shape)
    when, length = data.times[sample], data.lowest_edge + (column - 0.5) * data.class_width
    anchors = np.empty((ks.size, linfs.size))
    for row, k in enumerate(ks):
        first = np.floor(data.times.min() - np.ceil(np.log(20) / k))
        starts = first + np.arange(100 * (np.ceil(data.times.max()) - first) + 1) / 100
        ages = when - starts + seasonal_shift(when, c, ts) - seasonal_shift(starts, c, ts)
        misses = np.abs(np.outer(linfs, 1 - np.exp(-k * ages)) - length)
        anchors[row] = starts[misses.argmin(axis=1)] % 1
    return score_curves(data, linfs, ks[:, None], anchors, c, ts)


def processor_seconds(work) -> float:
    return statistics.median(timeit.repeat(work, timer=time.process_time, number=10, repeat=5)) / 10


def compare(copy: Path, name: str, steps: int, folder: Path) -> bool:
    linf_limits, k_limits, window, c, ts = CASES[name]
    linfs, ks = np.linspace(*linf_limits, steps), np.geomspace(*k_limits, steps)
    limits = np.array([linf_limits, k_limits, (0, 1), (0, 1), (0, 1)])
    curves = np.random.default_rng(1).uniform(*limits.T, (N_RANDOM_CURVES, 5))
    for file, values, header in (
        ("grid.csv", np.column_stack([linfs, ks]), "linf,k"),
        ("curves.csv", curves, "Linf,K,t_anchor,C,ts"),
    ):
        np.savetxt(folder / file, values, delimiter=",", header=header, comments="")
    command = ["Rscript", Path(__file__).with_suffix(".R"), copy, name, folder, window, c, ts]
    subprocess.run([str(part) for part in command], check=True, stdout=subprocess.DEVNULL)
    theirs = {path.name: np.loadtxt(path) for path in folder.iterdir() if not path.suffix}

    def data() -> Restructured:
        return restructure(theirs["times"], theirs["midpoints"], theirs["counts"], window)

    def crossed() -> np.ndarray:
        return crossing_surface(data(), linfs, ks, c, ts)

    def best_anchor() -> np.ndarray:
        return score_surface(data(), linfs, ks, c, ts).scores

    curve_gap = np.abs(score_curves(data(), *curves.T) - theirs["curves"]).max()
    same = np.abs(crossed() - theirs["cross"]) <= ROUNDING
    gains = best_anchor() - theirs["optimise"]
    print(f"{name}, {steps} x {steps} grid")
    print(f"  {N_RANDOM_CURVES} random seasonal curves: scores differ by {curve_gap:.1e} at most")
    print(f"  cross: {same.sum()} of {same.size} cells agree to three decimals")
    print(
        f"  optimise: our search of anchors scores higher in {(gains > ROUNDING).sum()} cells, the "
        f"same in {(np.abs(gains) <= ROUNDING).sum()} and lower in {(gains < -ROUNDING).sum()} "
        f"(by {max(-gains.min(), 0):.3f} at most)"
    )
    timed = zip(("cross", "optimise"), (crossed, best_anchor), theirs["seconds"], strict=True)
    for method, work, their_seconds in timed:
        seconds = processor_seconds(work)
        print(
            f"  {method}: {seconds:.4f} processor s against {their_seconds:.2f}, "
            f"{their_seconds / seconds:.0f} times as fast; target 50"
        )
    return bool(same.all() and curve_gap < 1e-9)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("copy", type=Path, help="folder of TropFishR's source")
    parser.add_argument("--steps", type=int, default=15, help="values of Linf, and of K")
    options = parser.parse_args()
    if not (options.copy / "R" / "ELEFAN.R").is_file():
        parser.error(f"{options.copy} is not a copy of TropFishR: it has no R/ELEFAN.R")
    agreed = []
    for name in CASES:
        with tempfile.TemporaryDirectory() as scratch:
            agreed.append(compare(options.copy, name, options.steps, Path(scratch)))
    if not all(agreed):
        sys.exit("The scores do not agree.")


if __name__ == "__main__":
    main()
