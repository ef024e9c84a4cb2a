"""Timing of whole processes, so that each benchmark can give a ratio to a baseline."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

SHRIMPDB = [sys.executable, "-m", "shrimpdb"]


@dataclass(frozen=True)
class Timing:
    seconds: float
    cpu_seconds: float | None = None  # Unknown on Windows, as is the peak.
    peak_mb: float | None = None

    def __str__(self) -> str:
        if self.cpu_seconds is None:
            return f"{self.seconds:.2f} s"
        return f"{self.seconds:.2f} s ({self.cpu_seconds:.2f} processor s, {self.peak_mb:,.0f} MB)"


def time_once(command: Sequence[object], cwd: Path | None = None) -> Timing:
    """Through a small go-between, since a child starts with its parent's peak of memory."""
    arguments = [sys.executable, __file__, *map(str, command)]
    result = subprocess.run(arguments, cwd=cwd, capture_output=True, text=True, errors="replace")
    if result.returncode:
        sys.exit(f"{command} failed:\n{result.stderr}")
    return Timing(*map(float, result.stdout.split()))


def _measure(command: list[str]) -> int:
    started = time.perf_counter()
    status = subprocess.call(command, stdout=subprocess.DEVNULL)
    print(time.perf_counter() - started)
    if sys.platform != "win32":
        import resource

        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        print(usage.ru_utime + usage.ru_stime, peak_mb)
    return status


def time_command(
    command: Sequence[object],
    *,
    repeats: int = 3,
    before: Callable[[], object] | None = None,
    cwd: Path | None = None,
) -> Timing:
    """The run of median length. `before` runs ahead of each, untimed."""
    timings = []
    for _ in range(repeats):
        if before:
            before()
        timings.append(time_once(command, cwd))
    middle = statistics.median_low(timing.seconds for timing in timings)
    return next(timing for timing in timings if timing.seconds == middle)


def time_run(folder: Path, *options: object, repeats: int = 3) -> Timing:
    """`shrimpdb run --no-report` on a folder, each time into a new database."""
    with tempfile.TemporaryDirectory() as scratch:
        database = Path(scratch) / "shrimp.duckdb"
        command = [*SHRIMPDB, "run", folder, "--no-report", "--db", database, *options]
        return time_command(
            command, repeats=repeats, before=lambda: database.unlink(missing_ok=True)
        )


def print_ratio(label: str, ours: Timing, baseline: Timing, target: str = "") -> None:
    ratio = f"{ours.seconds / baseline.seconds:.3g}"
    if ours.cpu_seconds and baseline.cpu_seconds:
        ratio += f" (processor time {ours.cpu_seconds / baseline.cpu_seconds:.3g})"
    print(
        f"{label}: {ours} against {baseline}, ratio {ratio}" + (f"; target {target}" * bool(target))
    )


if __name__ == "__main__":
    sys.exit(_measure(sys.argv[1:]))
