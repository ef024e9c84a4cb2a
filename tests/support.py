"""Helpers that test modules import."""

import csv
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
FIXTURES = ROOT / "fixtures"
SHARED = Path(os.environ.get("SHRIMPDB_SHARED", ROOT.parent / "shared"))


def require(condition, reason):
    """Skip a test whose tool is missing. Under .ci/run, which installs them all, fail instead."""
    if not condition:
        (pytest.fail if os.environ.get("SHRIMPDB_NO_SKIPS") else pytest.skip)(reason)


def write_table(folder, table, content):
    """Write CSV text, a list of dicts or a data frame as an input file."""
    path = folder / f"{table}.csv"
    folder.mkdir(parents=True, exist_ok=True)
    if isinstance(content, str):
        lines = [line.strip() for line in content.strip().splitlines()]
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    elif isinstance(content, list):
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list({name: None for row in content for name in row}))
            writer.writeheader()
            writer.writerows(content)
    else:
        content.to_csv(path, index=False)
    return path


def rows(project, sql):
    """A query's result as a list of tuples, with NULL as None."""
    with project.connect() as connection:
        return connection.execute(sql).fetchall()
