"""Parquet files of pings, checked and presented to Spark as the table input.vessel_pings."""

from __future__ import annotations

import glob
import re
from collections import defaultdict
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb
from duckdb import DuckDBPyConnection

from shrimpdb.errors import DataError
from shrimpdb.store.quoting import literal

if TYPE_CHECKING:
    from pyspark.sql import DataFrame, SparkSession

_WHOLE = r"U?(TINY|SMALL|BIG)INT|U?INTEGER"
_ID = (rf"VARCHAR|{_WHOLE}", "text or whole numbers", "nullif(trim(cast({} AS STRING)), '')")
_NUMBER = (rf"DOUBLE|FLOAT|DECIMAL.*|{_WHOLE}", "numbers", "nanvl(cast({} AS DOUBLE), NULL)")
# For each column: the DuckDB types that it may have, those in words, and how Spark reads it.
_COLUMNS = {
    "box_id": _ID,
    "vessel_id": _ID,
    "time": ("TIMESTAMP.*", "timestamps", "cast({} AS TIMESTAMP)"),
    "latitude": _NUMBER,
    "longitude": _NUMBER,
    "depth_fm": _NUMBER,
    "stat_zone": (*_NUMBER[:2], "cast(bround(nanvl(cast({} AS DOUBLE), NULL)) AS INT)"),
}
_OPTIONAL = ("box_id", "depth_fm", "stat_zone")

Layout = tuple[tuple[str, str], ...]


def find_files(path: Path) -> list[Path]:
    """The file, or the Parquet files in and below the folder. Spark hides names with . or _."""
    if not path.is_dir():
        return [path] if path.is_file() else []
    found = (file for file in path.rglob("*") if file.suffix.lower() == ".parquet")
    return sorted(
        file
        for file in found
        if file.is_file() and not any(part[0] in "._" for part in file.relative_to(path).parts)
    )


def group_by_layout(connection: DuckDBPyConnection, files: list[Path]) -> dict[Layout, list[Path]]:
    """Spark takes one file's columns for all that it reads together, so unlike files go apart."""
    groups = defaultdict(list)
    for file in files:
        groups[_layout(connection, file)].append(file)
    return groups


def read_pings(session: SparkSession, groups: dict[Layout, list[Path]]) -> DataFrame:
    frames = []
    for layout, files in groups.items():
        frame = session.read.parquet(*(spark_path(file) for file in files))
        spark_types = {name.lower(): kind for name, kind in frame.dtypes}
        sources = {name: f"`{name}`" for name, _ in layout}
        if spark_types["time"] == "bigint":
            sources["time"] = "timestamp_micros(`time` div 1000)"  # Nanoseconds, as pandas writes.
        columns = [
            f"{read.format(sources.get(name, 'NULL'))} AS `{name}`"
            for name, (_, _, read) in _COLUMNS.items()
        ]
        frames.append(frame.selectExpr(*columns))
    return reduce(lambda first, second: first.union(second), frames)


def spark_path(path: Path) -> str:
    """A path for Spark to read, which would otherwise take it as a pattern."""
    return re.sub(r"([*?\[\]{}])", r"\\\1", file_url(path))


def file_url(path: Path) -> str:
    """With no scheme, a cluster would look in its own file system. Hadoop wants no % escapes."""
    return "file:///" + path.resolve().as_posix().lstrip("/")


def _layout(connection: DuckDBPyConnection, file: Path) -> Layout:
    source = f"read_parquet({literal(glob.escape(str(file)))}, hive_partitioning = false)"
    try:
        described = connection.execute(f"DESCRIBE FROM {source}").fetchall()
    except duckdb.Error as error:
        raise DataError(
            f"{file} is not a Parquet file that can be read. Spark reads only Parquet in place.\n"
            "  Load other files with `shrimpdb load vessel_pings`, and leave out --pings."
        ) from error
    types = {name.lower(): kind for name, kind, *_ in described}
    problems = []
    for name, (allowed, wanted, _) in _COLUMNS.items():
        if name not in types and name not in _OPTIONAL:
            problems.append(f"it has no column {name}")
        elif name in types and not re.fullmatch(allowed, types[name]):
            problems.append(f"column {name} is {types[name]}, and must hold {wanted}")
    if problems:
        raise DataError(
            f"{file}: {'; '.join(problems)}.\n  Spark reads the file as it is. Rewrite it, or "
            "load it with `shrimpdb load vessel_pings` and leave out --pings."
        )
    return tuple((name, types[name]) for name in _COLUMNS if name in types)
