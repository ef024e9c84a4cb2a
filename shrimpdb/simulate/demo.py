"""The demo's folder: every simulated input, its true values and its settings."""

import math
from importlib import import_module
from pathlib import Path

from shrimpdb.console import Console
from shrimpdb.errors import UsageError

PARTS = ("fleet", "survey", "growth", "tagging", "stock")
MARK = "# Simulated data, written by `shrimpdb demo`. It says nothing about any real fishery."
REPORT_SETTINGS = "[report]\nsimulated = true\n"


def write_demo(folder: Path, scale: float, seed: int, console: Console) -> None:
    if not (math.isfinite(scale) and scale > 0) or seed < 0:
        raise UsageError("--scale must be above 0, and --seed must be 0 or more.")
    config = folder / "shrimpdb.toml"
    is_demo = config.is_file() and config.read_bytes().startswith(MARK.encode())
    if folder.is_dir() and not is_demo and any(path.is_file() for path in folder.iterdir()):
        raise UsageError(
            f"{folder} holds files that the demo did not write, and might overwrite.\n"
            "  Name a new or empty folder."
        )
    (folder / "truth").mkdir(parents=True, exist_ok=True)
    # Marked first, so that an interrupted demo can be run again.
    sections = [MARK, REPORT_SETTINGS]
    config.write_text("\n".join(sections), encoding="utf-8")
    for part in PARTS:
        with console.working(f"simulating the {part} data"):
            module = import_module(f"shrimpdb.simulate.{part}")
            sections.append(module.write_demo(folder, scale, seed))
    config.write_text("\n".join(filter(None, sections)), encoding="utf-8")
    console.note(
        f"Wrote a simulated fishery to {folder}, with its true values in {folder / 'truth'}."
    )
