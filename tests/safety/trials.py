"""A real `shrimpdb run` that is killed, interrupted or starved of disk at a random moment."""

import os
import random
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import duckdb

import shrimpdb
from tests.support import ROOT

MODEL = """-- Catch by year and species.
SELECT tows.year, catch.species, sum(catch.catch) AS total  -- Sum of the catch.
FROM input.sampled_catch AS catch JOIN input.sampled_tows AS tows USING (tow_id)
GROUP BY ALL
"""


def write_inputs(folder, n_tows, seed):
    """The tows have semicolons and a title, so that working files are written too."""
    rng = random.Random(seed)
    (folder / "models" / "lab").mkdir(parents=True, exist_ok=True)
    tows = [f"{n};{2018 + n % 2};{rng.randint(1, 9)};{n % 3};{n // 10}" for n in range(n_tows)]
    catch = [f"{n},sp{k},{rng.randint(1, 99)}" for n in range(n_tows) for k in range(10)]
    effort = [f"{y},{rng.randint(10**5, 10**6)},{area}" for y in (2018, 2019) for area in range(3)]
    for name, lines in {
        "sampled_tows.csv": ["Tows", "tow_id;year;effort;area;trip_id", *tows],
        "sampled_catch.csv": ["tow_id,species,catch", *catch],
        "fleet_effort.csv": ["year,effort,area", *effort],
        "shrimpdb.toml": ["[build]", 'models = "models"'],
        "models/lab/totals.sql": [MODEL],
    }.items():
        (folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


def contents(path):
    """A digest of the inputs and results, as bare DuckDB finds them. Empty if there are none."""
    if not path.exists() or path.stat().st_size < 3 * 4096:
        return {}
    with duckdb.connect(path, read_only=True) as connection:
        tables = connection.execute(
            "SELECT schema_name || '.' || table_name, list(CASE WHEN data_type = 'DOUBLE' THEN "
            "'\"' || column_name || '\"::FLOAT' ELSE '\"' || column_name || '\"' END "
            "ORDER BY column_index) FROM duckdb_columns() WHERE schema_name IN ('input', 'lab', "
            "'bycatch') AND table_oid IN (SELECT table_oid FROM duckdb_tables()) GROUP BY ALL"
        ).fetchall()
        queries = [
            f"SELECT '{table}', sum(hash({', '.join(columns)})) FROM {table}"
            for table, columns in tables
        ]
        if queries:
            queries.append("SELECT 'meta.files', sum(hash(sha256, n_rows)) FROM meta.files")
        return dict(connection.execute(" UNION ALL ".join(queries)).fetchall()) if queries else {}


class Trials:
    """A database built from old files, and new files that a run brings it up to."""

    def __init__(self, home, n_tows, disk=None):
        self.data, self.saved = home / "data", home / "old.duckdb"
        self.disk = Path(disk or home / "disk")
        self.disk.mkdir(exist_ok=True)
        self.path = self.disk / "trial.duckdb"
        write_inputs(self.data, n_tows, seed=1)
        shrimpdb.open(self.saved, quiet=True).run(self.data, report=False)
        self.old = contents(self.saved)
        write_inputs(self.data, n_tows, seed=2)
        self.reset()
        started = time.monotonic()
        process = self.start()
        errors = process.communicate()[1]
        assert process.returncode == 0, errors
        self.seconds = time.monotonic() - started
        self.new, self.size = contents(self.path), self.path.stat().st_size
        assert self.new["lab.totals"] != self.old["lab.totals"]

    def reset(self, first=False):
        """Put back the old database, or none if this is to be the first run."""
        for path in self.disk.glob("trial.duckdb*"):
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        if not first:
            shutil.copy(self.saved, self.path)
        self.before = {} if first else self.old

    def start(self, max_file_bytes=None):
        def prepare():
            import resource

            signal.signal(signal.SIGINT, signal.SIG_DFL)  # A background job inherits SIG_IGN.
            if max_file_bytes is not None:
                resource.setrlimit(resource.RLIMIT_FSIZE, (max_file_bytes, max_file_bytes))

        return subprocess.Popen(
            [
                sys.executable,
                "-B",
                "-m",
                "shrimpdb",
                "run",
                self.data,
                "--no-report",
                "--db",
                self.path,
            ],
            env={**os.environ, "PYTHONPATH": str(ROOT)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            preexec_fn=prepare if os.name == "posix" else None,
        )

    def stop(self, rng, interrupt=False, first=False, while_saving=False):
        """Kill or interrupt a run. Returns the state that it left, or None if it had finished."""
        self.reset(first)
        process, log = self.start(), Path(f"{self.path}.wal")
        if while_saving:
            while process.poll() is None and not log.exists():
                time.sleep(0.0005)
        time.sleep(rng.uniform(0, 0.1 if while_saving else self.seconds))
        process.send_signal(signal.SIGINT) if interrupt else process.kill()
        errors = process.communicate(timeout=60)[1]
        state = self.recover()
        # Python itself may be interrupted as it starts or ends, but never the command.
        assert "handler(options)" not in errors, errors
        return state if process.returncode else None

    def starve(self, rng, first=False, fill=False):
        """Let a run write only so much, by a limit on file size or else by filling the disk."""
        self.reset(first)
        room = int(4096 * (self.size / 4096) ** rng.random())  # Even on a log scale.
        ballast = self.disk / "trial.duckdb.ballast"
        if fill:
            ballast.write_bytes(bytes(max(0, shutil.disk_usage(self.disk).free - room)))
        process = self.start(None if fill else room)
        errors = process.communicate(timeout=120)[1]
        ballast.unlink(missing_ok=True)
        state = self.recover()
        # What the user is told is what happened.
        assert "Traceback" not in errors, errors
        assert state == ("old" if process.returncode else "new"), errors
        assert not process.returncode or "disk is full" in errors, errors
        return state

    def race(self, rng, first=False):
        """Start two runs nearly together. Returns how many finished."""
        self.reset(first)
        one = self.start()
        time.sleep(rng.uniform(0, self.seconds) * rng.random() ** 3)
        runs = [one, self.start()]
        for run in runs:
            errors = run.communicate(timeout=120)[1]
            assert run.returncode == 0 or "held by another program" in errors, errors
        finished = sum(run.returncode == 0 for run in runs)
        assert finished
        assert self.recover() == "new"
        return finished

    def recover(self):
        """Check that the file is wholly old or wholly new, and that the next run finishes."""
        found = contents(self.path)
        assert found in (self.before, self.new)
        shrimpdb.open(self.path, quiet=True).run(self.data, report=False)
        assert contents(self.path) == self.new
        assert [path.name for path in self.disk.glob("trial.duckdb*")] == [self.path.name]
        return "new" if found == self.new else "old"
