"""Starting Spark with the settings under which it agrees with DuckDB."""

from __future__ import annotations

import os
import re
import shutil
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from shrimpdb.errors import DataError, UsageError
from shrimpdb.settings import Settings

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

_SQL_OPTIONS = {
    "spark.sql.session.timeZone": "UTC",
    # An overflow or a division by zero stops the build, and does not become NULL.
    "spark.sql.ansi.enabled": "true",
    "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS",
    "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
    "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
    "spark.sql.legacy.parquet.nanosAsLong": "true",
}
_LOCAL_OPTIONS = {
    "spark.ui.enabled": "false",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
}
# With few pings, compiling takes far longer than the work that it would speed up.
_SMALL_JOB_OPTIONS = {
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.shuffle.partitions": "4",
}
SMALL_JOB_BYTES = 50_000_000
_MEGABYTES = {"k": 1e-3, "m": 1, "g": 1e3, "t": 1e6}
_DEFAULT_MEGABYTES, _LEAST_MEGABYTES = 4000, 1000


@contextmanager
def spark_session(settings: Settings, n_bytes: int) -> Iterator[SparkSession]:
    """A session of our own. Spark itself is stopped afterwards only if it was started here."""
    try:
        from pyspark.sql import SparkSession
    except ImportError as error:
        raise UsageError(
            'Spark is an optional extra. Install it with `pip install "shrimpdb[spark]"`, '
            "or use --engine duckdb."
        ) from error
    if not (os.environ.get("JAVA_HOME") or shutil.which("java")):
        raise UsageError("Spark needs Java 17 or later. Install it, or use --engine duckdb.")

    running = SparkSession.getActiveSession()
    options = _start_options(settings, n_bytes)
    with spark_errors("Spark could not start"), warnings.catch_warnings():
        # PySpark warns of the installed pandas, which it is not asked to use.
        warnings.simplefilter("ignore", FutureWarning)
        root = running or SparkSession.builder.config(map=options).getOrCreate()
    try:
        session = root.newSession()
        for name, value in _SQL_OPTIONS.items():
            session.conf.set(name, value)
        yield session
    finally:
        if running is None:
            root.stop()


@contextmanager
def spark_errors(what: str) -> Iterator[None]:
    """Turn Spark's failures, and their pages of Java trace, into one short message."""
    from py4j.protocol import Py4JError
    from pyspark.errors import PySparkException

    try:
        yield
    except (Py4JError, PySparkException) as error:
        lines = [line.strip() for line in str(error).splitlines() if not line.startswith("\t")]
        raise DataError(f"{what}: {' '.join(lines[:2])[:600]}") from error


def _start_options(settings: Settings, n_bytes: int) -> dict[str, Any]:
    options: dict[str, Any] = {
        "spark.app.name": "shrimpdb",
        "spark.log.level": "ERROR",
        "spark.ui.showConsoleProgress": "false",
    }
    if master := settings.get("spark.master"):
        return {**options, "spark.master": master}
    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    return {
        **options,
        **_LOCAL_OPTIONS,
        **(_SMALL_JOB_OPTIONS if n_bytes < SMALL_JOB_BYTES else {}),
        "spark.master": f"local[{settings.get('build.threads') or '*'}]",
        "spark.driver.memory": f"{_megabytes(settings.get('build.memory_limit'))}m",
    }


def _megabytes(limit: str | None) -> int:
    match = re.match(r"\s*([\d.]+)\s*([kmgt])", (limit or "").lower())
    if not match:
        return _DEFAULT_MEGABYTES
    return max(int(float(match[1]) * _MEGABYTES[match[2]]), _LEAST_MEGABYTES)
