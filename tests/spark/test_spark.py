"""The ping models on a real local Spark, row by row against DuckDB. One Spark serves every test."""

import importlib.util
import os
import shutil

import duckdb
import pandas as pd
import pytest

import shrimpdb
from shrimpdb.errors import DataError, UsageError
from shrimpdb.settings import Settings
from shrimpdb.simulate.fleet import SMALL, write_fleet
from shrimpdb.spark.session import spark_session
from shrimpdb.spark.translate import Macro, to_spark
from tests.effort.test_tows import all_pings
from tests.support import require, rows

BROUGHT_BACK = (
    *("ping_days", "speed_sample", "speed_bands", "ports", "port_runs"),
    *("tows", "tow_midpoints", "gaps", "track_faults", "attrition"),
)


@pytest.fixture(scope="module")
def spark():
    has_java = os.environ.get("JAVA_HOME") or shutil.which("java")
    require(importlib.util.find_spec("pyspark") and has_java, "needs shrimpdb[spark] and Java 17")
    settings = Settings()
    settings.override({"build.threads": 2, "build.memory_limit": "1GB"})
    with spark_session(settings, n_bytes=0) as session:
        yield session


def write_parquet(path, query):
    path.parent.mkdir(parents=True, exist_ok=True)
    duckdb.sql(query).write_parquet(str(path))
    return path


def awkward_files(folder):
    """A simulated year with its faults, and the tracks laid out by hand, in unlike layouts."""
    write_fleet(folder / "fleet", SMALL)
    pings = folder / "pings [all]"
    source = folder / "fleet" / "vessel_pings_2019.parquet"
    by_hand = pd.DataFrame(all_pings())
    write_parquet(pings / "year=2019" / "fleet.parquet", f"FROM '{source}'")
    duckdb.from_df(by_hand).select(
        "longitude AS LONGITUDE, latitude, time::TIMESTAMP_NS AS time, vessel_id, box_id"
    ).write_parquet(str(pings / "by hand.parquet"))
    return pings


def test_spark_and_duckdb_agree_row_by_row(spark, tmp_path):
    pings = awkward_files(tmp_path)
    on_duckdb = shrimpdb.open(tmp_path / "duckdb.duckdb", quiet=True)
    on_duckdb.load("vessel_pings", list(pings.rglob("*.parquet")))
    on_duckdb.build("effort")
    on_spark = shrimpdb.open(tmp_path / "spark.duckdb", quiet=True)
    # In two builds, so that the second must rebuild in Spark what the first left there.
    on_spark.build("effort.speed_bands", engine="spark", pings=pings)
    on_spark.build("effort", engine="spark", pings=pings)

    assert len(rows(on_spark, "FROM effort.tows")) > 300
    for table in BROUGHT_BACK:
        query = f"FROM effort.{table} ORDER BY ALL"
        # Times, counts and text are equal exactly; a mean can differ in its last bit.
        pd.testing.assert_frame_equal(
            on_spark.query(query), on_duckdb.query(query), rtol=1e-12, obj=table
        )
    assert rows(on_spark, "FROM effort.tows ORDER BY ALL") == rows(
        on_duckdb, "FROM effort.tows ORDER BY ALL"
    )
    assert (
        rows(on_spark, "FROM input.vessel_pings") == rows(on_spark, "FROM effort.waypoints") == []
    )
    assert on_spark.build("effort").built == []


def test_the_rewritten_constructs_give_duckdbs_answers(spark):
    query = """
        WITH t AS (
            SELECT 2.5::DOUBLE AS x, NULL::INTEGER AS y, 1 AS k
            UNION ALL SELECT 3.7::DOUBLE, 5, 2
        )
        SELECT
            min(x::INTEGER), max(x::INTEGER), arg_min(y, k), max(1.0 / 3.0),
            max(epoch(make_timestamp(1500000))), max(twice(1 + k)), max(7 / 2), max(-7 % 2)
        FROM t
    """
    connection = duckdb.connect()
    connection.execute("CREATE MACRO twice(k) AS k * 2")
    translated = to_spark(query, {"twice": Macro(["k"], "k * 2")}, "a test")
    assert [tuple(row) for row in spark.sql(translated).collect()] == connection.execute(
        query
    ).fetchall()


@pytest.mark.parametrize(
    "query",
    [
        "SELECT date_diff('hour', a, b) FROM s.t",
        "SELECT end_date - start_date FROM s.t",
        "SELECT * FROM s.t QUALIFY row_number() OVER () = 1",
        "SELECT a FROM s.t ASOF JOIN s.u ON t.a >= u.a",
        "SELECT a FROM s.t UNION ALL BY NAME SELECT a FROM s.u",
        "SELECT quantile_cont(a, 0.5) FROM s.t",
        "SELECT a::VARCHAR FROM s.t",
        "SELECT unknown_macro(a) FROM s.t",
    ],
)
def test_constructs_that_may_differ_are_refused(query):
    with pytest.raises(DataError, match=r"lab\.model cannot run on Spark"):
        to_spark(query, {}, "lab.model")


def test_files_that_spark_would_misread_are_refused_before_it_starts(project, tmp_path):
    with pytest.raises(UsageError, match="no Parquet file"):
        project.build(engine="spark", pings=tmp_path)
    file = write_parquet(
        tmp_path / "p.parquet", "SELECT 12.0 AS vessel_id, '3/4/19' AS time, 1 AS latitude"
    )
    with pytest.raises(
        DataError, match=r"vessel_id is DECIMAL.*time is VARCHAR.*no column longitude"
    ):
        project.build(engine="spark", pings=file)
