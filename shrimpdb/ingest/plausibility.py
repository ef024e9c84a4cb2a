"""Warnings about values that load, but are probably not what the user meant."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from duckdb import DuckDBPyConnection

from shrimpdb.ingest.casting import Transfer
from shrimpdb.ingest.catalog import sql_name
from shrimpdb.ingest.declarations import declaration
from shrimpdb.ingest.headers import Feed
from shrimpdb.ingest.integrity import loosely
from shrimpdb.ingest.names import shown
from shrimpdb.store.quoting import identifier, literal

ROWS_SAMPLED = 50_000
METRES_PER_FATHOM = 1.8288
TOO_DEEP = 1.5
GULF_LATITUDES = (18, 31)
GULF_LONGITUDES_WEST = (80, 98)
LIKELY_MISTAKES = {
    "fm": "metres or feet for fathoms",
    "ft": "metres for feet",
    "minutes": "hours or seconds for minutes",
    "kg": "pounds or grams for kilograms",
    "mm": "centimetres for millimetres",
    "years": "months or days for years",
}


@dataclass(frozen=True)
class Doubt:
    message: str
    examples: str | None = None


def file_doubts(transfer: Transfer, n_rows: int) -> Iterator[Doubt]:
    feeds = {feed.column.name: feed for feed in transfer.feeds.values()}
    sample = f"{transfer.stored_rows} AND source_row % {1 + n_rows // ROWS_SAMPLED} = 0"
    for feed in feeds.values():
        if feed.column.usual or feed.column.seldom_above:
            yield from _unit_doubts(transfer, feed, sample)
        if feed.column.is_moment:
            yield from _moment_doubts(transfer, feed, sample)
    if "latitude" in feeds and "longitude" in feeds:
        yield from _position_doubts(transfer, sample)
    yield from _code_na_doubts(transfer, list(feeds.values()))


def _moment_doubts(transfer: Transfer, feed: Feed, sample: str) -> Iterator[Doubt]:
    name = identifier(feed.column.name)
    all_midnight, last_year = transfer.one_row(
        f"SELECT bool_and({name} = {name}::DATE), max(year({name})) {sample}"
    )
    if all_midnight and feed.column.type != "date":
        yield Doubt(
            f"column {feed.label} has dates with no time of day. If the time is in another "
            f'column, join them with columns = {{ {feed.column.name} = ["DATE", "TIME"] }} '
            "in [load.files.NAME]."
        )
    if last_year is not None and last_year < 1970:
        yield Doubt(
            f"column {feed.label} has no date after 1969. A number of days is read as a "
            "spreadsheet's; if it is from SAS or R, export it as a date."
        )


def _unit_doubts(transfer: Transfer, feed: Feed, sample: str) -> Iterator[Doubt]:
    column, name = feed.column, identifier(feed.column.name)
    median, top_tenth = transfer.one_row(
        f"SELECT median({name}), quantile_disc({name}, 0.9) {sample} AND {name} > 0 "
        f"AND {name} NOT IN (99, 999, 9999)"  # These often mean missing.
    )
    if median is None:
        return
    if column.usual and not column.usual[0] <= median <= column.usual[1]:
        sign = f"its median is outside the usual {column.usual[0]:g} to {column.usual[1]:g}"
    elif column.seldom_above and top_tenth > column.seldom_above:
        sign = f"a tenth or more of its values are above {column.seldom_above:g}"
    else:
        return
    mistake = LIKELY_MISTAKES.get(column.unit or "", "minutes for hours")
    yield Doubt(
        f"column {feed.label} may be in the wrong unit ({mistake}): {sign}. "
        "If so, name its unit with units in [load.files.NAME].",
        f"median {median:.4g}",
    )


def depth_doubts(connection: DuckDBPyConnection, table: str) -> Iterator[Doubt]:
    """Files whose depths, in fathoms, are too great for the depth grid at the same places."""
    place = "round(latitude, 1) AS north, round(longitude, 1) AS east"
    for source_file, ratio in connection.execute(
        f"SELECT source_file, median(depth_fm * {METRES_PER_FATHOM} / depth_m) AS ratio "
        f"FROM (SELECT source_file, depth_fm, {place} FROM {sql_name(table)} "
        "WHERE depth_fm > 0 AND (source_row < 2000 OR source_row % 1000 = 0)) "
        f"JOIN (SELECT {place}, avg(depth_m) AS depth_m FROM input.depth_grid "
        "WHERE depth_m > 0 GROUP BY ALL) USING (north, east) "
        f"GROUP BY source_file HAVING count(*) >= 5 AND ratio > {TOO_DEEP} ORDER BY source_file"
    ).fetchall():
        yield Doubt(
            f"{source_file}: depth_fm may be in the wrong unit ({LIKELY_MISTAKES['fm']}): it is "
            f"about {ratio:.1f} times the depth in depth_grid."
        )


def _position_doubts(transfer: Transfer, sample: str) -> Iterator[Doubt]:
    def mostly(north: str, west: str) -> str:
        return (
            f"avg((try_cast({north} AS DOUBLE) BETWEEN {GULF_LATITUDES[0]} AND {GULF_LATITUDES[1]} "
            f"AND {west} BETWEEN {GULF_LONGITUDES_WEST[0]} AND {GULF_LONGITUDES_WEST[1]})::INTEGER)"
        )

    positive, swapped = transfer.one_row(
        f"SELECT {mostly('latitude', 'try_cast(longitude AS DOUBLE)')}, "
        f"{mostly('longitude', 'abs(try_cast(latitude AS DOUBLE))')} {sample}"
    )
    if positive and positive > 0.01:
        yield Doubt(
            "longitude is positive at Gulf latitudes, and the Gulf's longitudes are negative. "
            'If the sign was left off, add units = { longitude = "degrees west" } in '
            "[load.files.NAME]."
        )
    if swapped and swapped > 0.5:
        yield Doubt("latitude and longitude seem to be in each other's columns.")


def _code_na_doubts(transfer: Transfer, feeds: list[Feed]) -> Iterator[Doubt]:
    """NA among codes such as SA and GOM may well be the North Atlantic."""
    labels = [
        feed
        for feed in feeds
        if feed.column.type in ("label", "species") and feed.column.may_be_blank and feed.cells
    ]
    if not labels or "NA" not in transfer.options.missing_values:
        return
    names = [identifier(feed.column.name) for feed in labels]
    has_blanks = transfer.one_row(
        f"SELECT {', '.join(f'count({name}) < count(*)' for name in names)} {transfer.stored_rows}"
    )
    for feed, name, blank in zip(labels, names, has_blanks, strict=True):
        is_code = f"bool_and(regexp_full_match({name}, '[A-Z]{{1,5}}'))"
        if blank and transfer.one_row(f"SELECT {is_code} {transfer.stored_rows}")[0]:
            is_na = f"trim({transfer.raw(feed)}) = 'NA'"
            if transfer.one_row(f"SELECT bool_or({is_na}) FROM ({transfer.source.sql})")[0]:
                yield Doubt(
                    f"column {feed.label} has NA among its codes, and it was read as missing. "
                    "If it is a code, take it out of load.missing_values."
                )


def join_doubts(connection: DuckDBPyConnection) -> Iterator[Doubt]:
    """Values that two tables would share, but for leading zeros or case."""
    tables_with: dict[str, list[str]] = defaultdict(list)
    for name, column in connection.execute(
        "SELECT DISTINCT table_name, unnest(column_names) FROM meta.files WHERE n_rows > 0 "
        "ORDER BY ALL"
    ).fetchall():
        table = declaration(name)
        is_checked = any(column in columns for columns in table.references.values())
        if table.column(column).type in ("id", "label") and not is_checked:
            tables_with[column].append(name)
    for column, tables in tables_with.items():
        if len(tables) < 2 or column == "tow_id":
            continue
        name = identifier(column)
        spelled: dict[str, dict[str, set[str]]] = {table: defaultdict(set) for table in tables}
        selects = (
            f"SELECT DISTINCT {literal(table)} AS source, {name} AS value FROM {sql_name(table)}"
            for table in tables
        )
        for table, value, loose in connection.execute(
            f"SELECT source, value, {loosely('value')} FROM ({' UNION ALL '.join(selects)}) "
            "WHERE value IS NOT NULL"
        ).fetchall():
            spelled[table][loose].add(value)
        for one, two in combinations(tables, 2):
            pairs = sorted(
                (value, other)
                for loose in spelled[one].keys() & spelled[two].keys()
                for value in spelled[one][loose]
                for other in spelled[two][loose]
                if value not in spelled[two][loose] or other not in spelled[one][loose]
                if value != other
            )
            if pairs:
                only_case = all(value.lower() == other.lower() for value, other in pairs)
                yield Doubt(
                    f"values of {column} in {one} and in {two} differ only in "
                    f"{'case' if only_case else 'leading zeros'}, and so do not join. "
                    "If they are the same, write them alike.",
                    ", ".join(f"{shown(value)} and {shown(other)}" for value, other in pairs[:3]),
                )
