"""Seeded fuzzing. SHRIMPDB_FUZZ=20 makes it twenty times as long."""

import gzip
import os
import random
import re
from datetime import datetime, timedelta

import pytest

from shrimpdb.errors import DataError
from shrimpdb.ingest import batch, input_tables
from tests.ingest.harness import csv_text
from tests.ingest.samples import Saver, european, sample, serial, zipped
from tests.support import FIXTURES

SEEDS = range(int(os.environ.get("SHRIMPDB_FUZZ", "1")))
PINGS = ["box_id", "vessel_id", "time", "latitude", "longitude"]
SCRAPS = [*'",;\t|\n\r\0\\ .-+_:eE019', '""', "\r\n", "NA", ".0", "é", "\xa0", "Z", "inf"]
TIME_PATTERNS = [
    "%m/%d/%Y %H:%M:%S",
    "%d.%m.%y %I:%M:%S %p",
    "%d%b%Y:%H:%M:%S",
    "%b %d, %Y %H:%M:%S",
]


def mutated(text, rng, scraps=SCRAPS):
    for _ in range(rng.randint(1, 2)):
        at = rng.randrange(len(text) + 1)
        text = text[:at] + rng.choice(scraps) * rng.randint(0, 1) + text[at + rng.randint(0, 1) :]
    return text


def outcome(loader, table, name, content):
    """What a file loads as. A refusal is an outcome; any other exception fails the test."""
    loader.reset(loader.folder)
    try:
        loader.load(table, loader.write(name, content), skip_bad=True)
    except DataError as error:
        assert name in str(error)
        assert "Error:" not in str(error) or not name.endswith(".csv")
        return None
    rejected = loader.rows("SELECT source_row, reason FROM meta.rejected_rows")
    return loader.records(table), loader.column(table, "source_row"), rejected


@pytest.mark.parametrize("seed", SEEDS)
def test_random_numbers_and_times_come_back_from_each_way_of_writing_them(loader, seed):
    rng = random.Random(seed)
    times = [datetime(1950, 1, 1) + timedelta(seconds=rng.randrange(3 * 10**9)) for _ in range(300)]
    numbers = [
        round(rng.uniform(-1, 1) * 10 ** rng.randint(0, 9), rng.randint(0, 4)) for _ in times
    ]
    writers = [lambda time, pattern=pattern: time.strftime(pattern) for pattern in TIME_PATTERNS]
    for write_time in [*writers, serial]:
        write_number = rng.choice([repr, european, "{:,}".format, "{:.15e}".format])
        rows = [
            ["B", "V", write_time(t), write_number(n), 0]
            for t, n in zip(times, numbers, strict=True)
        ]
        loader.load_text("vessel_pings", csv_text([PINGS, *rows], delimiter=rng.choice(",;\t|")))
        assert loader.column("vessel_pings", "time") == times
        assert loader.column("vessel_pings", "latitude") == numbers


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mangled_cell_is_rejected_or_is_what_python_reads(loader, seed):
    rng, scraps = random.Random(seed), [*" .-+_:eET/0123456789x"]
    times = [mutated("2019-03-24 15:06:07", rng, scraps) for _ in range(1500)]
    numbers = [mutated("-12.75", rng, scraps) for _ in times]
    rows = [["B", time, time, 1.5, 0] for time in times] + [["N", n, "", n, 0] for n in numbers]
    loader.load_text("vessel_pings", csv_text([PINGS, *rows]), skip_bad=True, date_order="ymd")
    loaded = loader.rows("SELECT source_row - 2, time, latitude FROM input.vessel_pings")
    assert len(loaded) + len(loader.rows("FROM meta.rejected_rows")) == len(rows)
    for row, time, number in loaded:
        written = rows[row][1]
        if row >= len(times):
            assert "_" not in written
            assert number == float(written.replace(" ", "")), written
        elif iso := re.fullmatch(r"(\d{4})-(\d+)-(\d+) (\d+):(\d+):(\d+)", written):
            year, month, day, hour, minute, second = map(int, iso.groups())
            assert time == datetime(year, month, day, 0, minute, second) + timedelta(hours=hour)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_quick_and_the_careful_way_agree_on_mangled_files(loader, monkeypatch, seed):
    rng = random.Random(seed)
    rows = ["B,V 1,2019-03-24 15:06:07,28.5,-92", '"7",12,2019-03-25T01:02,1e1,0', "C,,,3,4"]
    for _ in range(8):
        ending = rng.choice(["\n", "\r\n"])
        content = ",".join(PINGS) + ending + mutated(ending.join(rows) + ending, rng)
        quick = outcome(loader, "vessel_pings", "fuzzed.csv", content)
        with monkeypatch.context() as patch:
            patch.setattr(batch, "insert_plain_rows", lambda transfer: False)
            # A title sends the file through Python's csv module, and moves each row down by one.
            careful = outcome(loader, "vessel_pings", "fuzzed.csv", f"Title{ending}{content}")
        if careful:
            careful = (careful[0], [n - 1 for n in careful[1]], [(n - 1, r) for n, r in careful[2]])
        assert quick == careful, content


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mangled_file_of_any_format_loads_or_is_refused(loader, seed):
    rng, table = random.Random(seed), input_tables()["tag_releases"]
    saver = Saver(table, sample(table))
    files = {
        "f.csv": saver.text(";").encode("utf-16"),
        "f.csv.gz": gzip.compress(saver.text().encode(), mtime=0),
        "f.zip": zipped({"a.csv": saver.text()}),
        "f.xlsx": saver.xlsx(),
        "f.parquet": saver.parquet(loader.folder),
    }
    for suffix in ("xls", "xpt", "sas7bdat"):
        files[f"f.{suffix}"] = (FIXTURES / "ingest" / f"observer_tows.{suffix}").read_bytes()
    refused = 0
    for name, whole in list(files.items()) * 2:
        at = rng.randrange(len(whole))
        content = whole[:at] + rng.randbytes(2) + whole[at + 2 :] * rng.randint(0, 1)
        target = "observer_tows" if name.endswith(("xls", "xpt", "bdat")) else table.name
        refused += outcome(loader, target, name, content) is None
    assert refused
