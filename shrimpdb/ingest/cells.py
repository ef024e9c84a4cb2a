"""SQL that tidies the text of a cell, and reads values that are plainly written."""

import re

from shrimpdb.ingest.declarations import Column
from shrimpdb.ingest.headers import Feed
from shrimpdb.ingest.mappings import Options
from shrimpdb.ingest.names import letters
from shrimpdb.ingest.source import Source
from shrimpdb.store.quoting import literal

NUMERIC_TYPE = re.compile(r"U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?|DOUBLE|FLOAT|DECIMAL\(\d+,\d+\)")
ZONED_TYPE = "TIMESTAMP WITH TIME ZONE"
# Excel's way of showing a long number. The digits that it hides are gone.
ROUNDED_ID = r"\d\.\d+E\+\d\d"


def one_of(text: str, values: list[str]) -> str:
    """DuckDB turns a list of over five values into a join, which is slow to set up."""
    lists = [", ".join(map(literal, values[n : n + 5])) for n in range(0, len(values), 5)]
    return "(" + (" OR ".join(f"{text} IN ({listed})" for listed in lists) or "false") + ")"


def lookup(text: str, results: dict[str, str], otherwise: str = "NULL") -> str:
    cases = " ".join(f"WHEN {literal(key)} THEN {literal(value)}" for key, value in results.items())
    return f"CASE {text} {cases} ELSE {otherwise} END" if results else otherwise


def raw_text(cells: list[int], source: Source, options: Options, need_all: bool = False) -> str:
    """The text of a cell, or of several joined. A date with no time must not become midnight."""
    texts = [f"c{cell}::VARCHAR" if cell in source.types else f"c{cell}" for cell in cells]
    if len(texts) == 1:
        return texts[0]
    parts = [
        f"CASE WHEN NOT {is_missing(f'trim({text})', options)} "
        f"THEN {without_point_zero(f'trim({text})')} END"
        for text in texts
    ]
    if need_all:
        return "(" + " || ' ' || ".join(parts) + ")"
    return f"nullif(concat_ws(' ', {', '.join(parts)}), '')"


def tidy(text: str, column: Column, options: Options) -> str:
    """Trimmed, with one form of each accent and space; NULL if it means a missing value."""
    spaces = r"[\s\pZ\x00]+" if column.type != "text" else r"[\pZ\x00]"
    spaced = f"regexp_replace(nfc_normalize({text}), '{spaces}', ' ', 'g')"
    trimmed = f"trim({spaced}, E' \\t\\r\\n\u200b\ufeff')"
    if column.is_text:
        codes, subject = options.missing_values, trimmed
    else:
        codes, subject = [code.upper() for code in options.missing_values], f"upper({trimmed})"
    missing = f"list_position({literal(['', *dict.fromkeys(codes)])}, {subject}) IS NOT NULL"
    for code in missing_numbers(options) if column.is_numeric else ():
        missing += (
            f" OR try_cast(replace({trimmed}, ',', '.') AS DOUBLE) IS NOT DISTINCT FROM {code}"
        )
    return f"CASE WHEN NOT ({missing}) THEN {trimmed} END"


def plain_id(text: str) -> str:
    """1234.0 is 1234, and so is R's 1.234e+03. Leading zeros stay."""
    return (
        rf"CASE WHEN regexp_full_match({text}, '\d(\.\d+)?e\+(0\d|1[0-4])') "
        rf"THEN regexp_replace(try_cast({text} AS DOUBLE)::VARCHAR, '\.0$', '') "
        rf"ELSE regexp_replace({text}, '^(-?\d+)(\.0+|,00?)$', '\1') END"
    )


def without_point_zero(text: str) -> str:
    """The common case of `plain_id`, with tests that cost little."""
    return (
        f"CASE WHEN ends_with({text}, '0') AND contains({text}, '.') "
        rf"THEN regexp_replace({text}, '^(-?\d+)\.0+$', '\1') ELSE {text} END"
    )


def is_untidy(text: str) -> str:
    """Whether `tidy`, `plain_id` or a decimal comma might change this text."""
    odd = r"^ | $|  |[^\PZ ]|[\pC]|^[-+\d. ]*,[-+\d., ]*$|^[\d.]+[eE]\+"
    return f"(regexp_matches({text}, '{odd}') OR nfc_normalize({text}) != {text})"


def missing_numbers(options: Options) -> list[str]:
    """Codes such as -99, which also mean missing as -99.0."""
    return [code for code in options.missing_values if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", code)]


def choice(text: str, column: Column) -> str:
    names = {
        letters(spelling): name
        for name, spellings in column.choices.items()
        for spelling in (name, *spellings)
    }
    return lookup(rf"regexp_replace(lower({text}), '[^\pL\pN]', '', 'g')", names)


def in_zone(moment: str, zone: str) -> str:
    """A UTC timestamp as the clock time of a zone."""
    return f"timezone({literal(zone)}, timezone('UTC', {moment}))"


def from_clock(clock: str, column: Column, options: Options) -> str:
    """A time that states no zone, as the column keeps it."""
    if not options.times_in:
        return clock
    zone = "UTC" if column.type == "utc_time" else options.time_zone
    return f"timezone({literal(zone)}, timezone({literal(options.times_in)}, {clock}))"


def typed_value(feed: Feed, source: Source, options: Options) -> str | None:
    """The value of a Parquet cell whose type suits the column, so that it need not be text."""
    column = feed.column
    if len(feed.cells) != 1 or column.is_text or column.name in options.codes:
        return None
    cell, kind = f"c{feed.cells[0]}", source.types.get(feed.cells[0], "")
    if column.is_numeric and NUMERIC_TYPE.fullmatch(kind):
        # By way of text, the single-precision 1.1 is the double 1.1.
        number = f"{cell}::VARCHAR::DOUBLE" if kind == "FLOAT" else f"{cell}::DOUBLE"
        missing = "".join(f" AND {number} != {code}" for code in missing_numbers(options))
        return f"CASE WHEN NOT isnan({number}){missing} THEN {number} END"
    if column.is_numeric or not (kind == "DATE" or re.fullmatch(r"TIMESTAMP[A-Z_ ]*", kind)):
        return None
    if kind == ZONED_TYPE:
        zone = options.time_zone if column.type == "local_time" else "UTC"
        moment = f"timezone({literal(zone)}, {cell})"
    else:
        moment = f"try_cast({cell} AS TIMESTAMP)"
        moment = moment if column.type == "date" else from_clock(moment, column, options)
    return f"try_cast({moment} AS {column.sql_type})"


def is_missing(text: str, options: Options) -> str:
    codes = ["", *options.missing_values]
    # Most cells are longer than any code, and one test of length spares a comparison with each.
    longest = max(len(code.encode()) for code in codes)
    return f"({text} IS NULL OR (strlen({text}) <= {longest} AND {one_of(text, codes)}))"


def plain_value(text: str, column: Column, options: Options, may_be_missing: bool = True) -> str:
    """The value of text that has one reading as it stands; else NULL. Text is taken to be tidy.

    DuckDB's casts take 1_000 for a number and 19-03-04 for a date in the year 19, and drop a
    time's zone, so each is guarded.
    """
    if column.choices:
        is_choice = one_of(text, list(column.choices))
        return f"CASE WHEN {is_choice} THEN {text} ELSE {choice(text, column)} END"
    if column.is_text:
        value = text if column.type == "text" else without_point_zero(text)
        return (
            f"CASE WHEN NOT {is_missing(text, options)} THEN {value} END"
            if may_be_missing
            else value
        )
    if column.is_numeric:
        is_code = [f"try_cast({text} AS DOUBLE) = {code}" for code in missing_numbers(options)]
        doubtful = " OR ".join([f"contains({text}, '_')", f"{text} = 'NaN'", *is_code])
        return f"CASE WHEN NOT ({doubtful}) THEN try_cast({text} AS DOUBLE) END"
    return _plain_moment(text, column, options)


def _plain_moment(text: str, column: Column, options: Options) -> str:
    if any(code[:1].isdigit() and len(code) >= 10 for code in options.missing_values):
        return f"NULL::{column.sql_type}"
    iso = f"{text} LIKE '____-__-__%' AND {text} >= '0'"
    if column.type == "date":
        return f"CASE WHEN strlen({text}) = 10 AND {iso} THEN try_cast({text} AS DATE) END"
    cast = f"try_cast({text} AS TIMESTAMP)"
    shape = f"{text} LIKE '____-__-_____:__:__' OR {text} LIKE '____-__-_____:__'"
    value = f"CASE WHEN ({shape}) AND {text} >= '0' THEN {from_clock(cast, column, options)}"
    if column.type == "utc_time":
        value += f" WHEN {text} LIKE '____-__-_____:__:__Z' THEN {cast}"
    return value + " END"
