import itertools
import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from filelock import FileLock

import shrimpdb
from tests.support import ROOT, SHARED, write_table

# The fits are small, and tests run side by side, so more threads only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")


@pytest.fixture(scope="session")
def shared_data():
    """The folder of other people's data sets, which the repository may not hold."""
    if not SHARED.is_dir():
        pytest.skip("needs the reference data sets: set SHRIMPDB_SHARED to their folder")
    return SHARED / "data"


@pytest.fixture
def project(tmp_path):
    return shrimpdb.open(tmp_path / "shrimp.duckdb", quiet=True)


@pytest.fixture
def run_tables(tmp_path):
    """Write each table as a file, run the folder into a new database, and return its Project."""
    serial = itertools.count(1)

    def run(settings=None, **tables):
        folder = tmp_path / f"case_{next(serial)}"
        for table, content in tables.items():
            write_table(folder / "data", table, content)
        project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
        project.run(folder / "data", report=False, set=settings)
        return project

    return run


def run_command(*arguments, cwd, **options):
    return subprocess.run(
        [sys.executable, "-m", "shrimpdb", *map(str, arguments)],
        cwd=cwd,
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        capture_output=True,
        encoding="utf-8",
        **options,
    )


@pytest.fixture
def cli(tmp_path):
    """Run the command in a process of its own, in the test's folder."""
    return lambda *arguments, **options: run_command(*arguments, cwd=tmp_path, **options)


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The built demo, made once for all test processes. Tests must only read it."""
    base = tmp_path_factory.getbasetemp()
    home = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "built_demo"
    home.mkdir(exist_ok=True)
    with FileLock(home / "lock"):
        if not (home / "done").exists():
            result = run_command("demo", "--no-report", cwd=home)
            assert result.returncode == 0, result.stderr
            (home / "done").touch()
    project = shrimpdb.open(home / "shrimp.duckdb", quiet=True)
    return SimpleNamespace(project=project, folder=home / "demo")
