"""A few trials of each mishap. benchmarks/safety_trials.py runs many."""

import os
import random
import signal
import subprocess
import sys
import threading

import pytest

from shrimpdb.errors import DataError
from shrimpdb.store import database
from tests.safety.trials import Trials, contents

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
HOLD = "import duckdb, sys; held = duckdb.connect(sys.argv[1], True); print(flush=True); input()"
ENDLESS = "SELECT min(hash(a, b)) FROM range(1000000) AS a, range(1000000) AS b"
LANDINGS = "year,month,species,pounds,count_category\n2019,5,RAT,{},21/25\n"


@posix_only
def test_a_mishap_at_a_random_moment_leaves_a_good_state_and_the_next_run_finishes(tmp_path):
    trials, rng = Trials(tmp_path, n_tows=300), random.Random(1)
    states = [
        trials.stop(rng, first=True),
        trials.stop(rng),
        trials.stop(rng, while_saving=True),
        trials.stop(rng, interrupt=True),
        trials.starve(rng),
    ]
    assert "old" in states
    assert trials.race(rng, first=True) in (1, 2)


@posix_only
def test_ctrl_c_stops_a_long_query_and_undoes_the_transaction(tmp_path):
    path, main_thread = tmp_path / "a.duckdb", threading.get_ident()
    with database.transaction(path, {}) as connection:
        connection.execute("CREATE TABLE t AS SELECT 1 AS x")
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), database.transaction(path, {}) as connection:
            connection.execute("DELETE FROM t")
            threading.Timer(0.2, signal.pthread_kill, (main_thread, signal.SIGINT)).start()
            connection.execute(ENDLESS)
    finally:
        signal.signal(signal.SIGINT, before)
    with database.reading(path) as connection:
        assert connection.execute("FROM t").fetchall() == [(1,)]


def test_a_file_held_by_another_program_gets_a_message_that_says_so(project, tmp_path):
    path = tmp_path / "landings.csv"
    path.write_text(LANDINGS.format(1), encoding="utf-8")
    project.load("landings", path)
    before = contents(project.path)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", HOLD, project.path], **pipes) as holder:
        holder.stdout.readline()
        with pytest.raises(DataError, match=r"held by another program.*open DuckDB shell"):
            project.unload("landings")
        holder.communicate(b"\n")
    assert contents(project.path) == before


def test_a_first_load_that_fails_leaves_no_file(project, tmp_path):
    path = tmp_path / "landings.csv"
    path.write_text(LANDINGS.format(-1), encoding="utf-8")
    with pytest.raises(DataError, match="is negative"):
        project.load("landings", path)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("size", [0, 8192])
def test_a_file_cut_short_as_it_was_made_is_made_again(project, tmp_path, size):
    path = tmp_path / "landings.csv"
    path.write_text(LANDINGS.format(1), encoding="utf-8")
    project.load("landings", path)
    whole = contents(project.path)
    os.truncate(project.path, size)
    project.load("landings", path)
    assert contents(project.path) == whole


def test_a_file_that_is_no_database_is_left_alone(project, tmp_path):
    project.path.write_text(LANDINGS, encoding="utf-8")
    with pytest.raises(DataError, match="cannot be opened as a database"):
        project.run(tmp_path, report=False)
    assert project.path.read_text(encoding="utf-8") == LANDINGS
