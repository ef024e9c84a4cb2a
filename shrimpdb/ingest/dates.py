"""Dates and times as people, spreadsheets and SAS write them."""

from dataclasses import dataclass

from shrimpdb.ingest import cells
from shrimpdb.ingest.declarations import Column
from shrimpdb.ingest.limits import FileRefused
from shrimpdb.ingest.mappings import DATE_ORDERS, Options
from shrimpdb.ingest.names import shown

ZONE_OFFSETS = {
    **dict.fromkeys(("Z", "UTC", "GMT"), "+00"),
    **{"AST": "-04", "EDT": "-04", "EST": "-05", "CDT": "-05", "CST": "-06"},
    **{"MDT": "-06", "MST": "-07", "PDT": "-07", "PST": "-08"},
}
_DAY = (
    r"\d{1,4}[-/. ]\d\d?[-/. ]\d{1,4}|\d{8}|\d{5}(?:[.,]\d+)?|1\d{9}"
    r"|\d{1,4}[-/. ]*[A-Z]{3,9}[-/., ]*\d{1,4}|[A-Z]{3,9}[-/. ]*\d\d?[-/., ]+\d{2,4}"
)
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?|\d{3,4}"
_ZONE = r"[A-Z]{1,3}|(?:UTC|GMT)?[-+](?:0?\d|1[0-4])(?::?[0-5]\d)?"
_MOMENT = rf"^({_DAY})(?:(?:[T:]|,? )({_CLOCK}) ?([AP]M)? ?({_ZONE})?)?$"
_NAMED_MONTH = "['%d-%b-%Y', '%d-%B-%Y', '%b-%d-%Y', '%B-%d-%Y', '%Y-%b-%d', '%Y-%B-%d']"


def layers(name: str, text: str) -> list[dict[str, str]]:
    """Steps that split tidy text into NAME_parts, and write its day with dashes as NAME_day."""
    parts, day = f"{name}_parts", f"{name}_dashed"
    spaced = rf"regexp_replace({parts}.day, '([A-Z]+)', '-\1-')"
    dashed = f"trim(regexp_replace({spaced}, '[-/., ]+', '-', 'g'), '-')"
    # A year of two digits is from 1950 to 2049.
    start = r"^(\d\d?-\w+|[A-Z]+-\d\d?)"
    century = rf"regexp_replace({day}, '{start}-([5-9]\d)$', '\1-19\2')"
    return [
        {parts: f"regexp_extract(upper({text}), '{_MOMENT}', ['day', 'clock', 'half', 'zone'])"},
        {day: f"replace({dashed}, 'SEPT-', 'SEP-')"},
        {f"{name}_day": rf"regexp_replace({century}, '{start}-([0-4]\d)$', '\1-20\2')"},
    ]


def ordered_day(name: str, order: str) -> str:
    """The day that 3/4/2019 or 3/4/19 is in this order; NULL for any other form."""
    if order == "ymd":
        day = f"{name}_dashed"
        year_first = f"CASE WHEN {day} >= '50' THEN '19' ELSE '20' END || {day}"
        return (
            rf"CASE WHEN regexp_full_match({day}, '\d\d-\d\d?-\d\d?') "
            f"THEN try_strptime({year_first}, '%Y-%m-%d') END"
        )
    return (
        rf"CASE WHEN regexp_full_match({name}_day, '\d\d?-\d\d?-\d{{4}}') "
        f"THEN try_strptime({name}_day, '%{order[0]}-%{order[1]}-%Y') END"
    )


def reading(name: str, ordered: str, column: Column, options: Options) -> str:
    """SQL for the value of the text that `layers` split; NULL if it is no date or time.

    `ordered` is the day of a text whose reading depends on the file's order.
    """
    written, day = f"{name}_parts.day", f"{name}_day"
    serial = f"try_cast(replace({written}, ',', '.') AS DOUBLE)"
    is_epoch = rf"regexp_full_match({written}, '\d{{10}}')"
    midnight = rf"""CASE
        WHEN regexp_full_match({day}, '\d{{4}}-\d\d?-\d\d?') THEN try_strptime({day}, '%Y-%m-%d')
        WHEN regexp_full_match({day}, '\d{{8}}') THEN try_strptime({day}, '%Y%m%d')
        WHEN {is_epoch} THEN TIMESTAMP '1970-01-01' + to_seconds({serial})
        WHEN regexp_full_match({written}, '[1-6]\d{{4}}([.,]\d+)?')
            THEN TIMESTAMP '1899-12-30' + to_seconds(round({serial} * 86400))
        WHEN regexp_matches({day}, '[A-Z].*\d{{4}}$|^\d{{4}}-[A-Z]')
            THEN try_strptime({day}, {_NAMED_MONTH})
        ELSE {ordered} END"""
    clock = f"({midnight}) + {_time_of_day(name)}"
    zone = f"{name}_parts.zone"
    offset = cells.lookup(zone, ZONE_OFFSETS, f"regexp_replace({zone}, '^(UTC|GMT)', '')")
    size = rf"regexp_extract({offset}, '^([-+])(\d\d??):?(\d\d)?$', ['sign', 'hours', 'minutes'])"
    minutes = (
        f"try_cast(({size}).sign || '1' AS INTEGER) * (60 * try_cast(({size}).hours AS INTEGER) "
        f"+ coalesce(try_cast(({size}).minutes AS INTEGER), 0))"
    )
    if column.type == "date":
        is_sound = f"{_time_of_day(name)} IS NOT NULL AND ({zone} = '' OR {minutes} IS NOT NULL)"
        return f"CASE WHEN {is_sound} THEN ({midnight})::DATE END"
    utc = f"{clock} - to_minutes(CASE WHEN {is_epoch} THEN 0 ELSE {minutes} END)"
    stated = utc if column.type == "utc_time" else cells.in_zone(utc, options.time_zone)
    return (
        f"CASE WHEN {zone} = '' AND NOT {is_epoch} "
        f"THEN {cells.from_clock(clock, column, options)} ELSE {stated} END"
    )


def _time_of_day(name: str) -> str:
    """The time since midnight: 14:05, 2:05:30 PM, 1405 or 24:00."""
    clock, half = f"{name}_parts.clock", f"{name}_parts.half"
    with_colon = rf"replace(regexp_replace({clock}, '^(\d\d?)(\d\d)$', '\1:\2'), ',', '.')"
    since = f"to_microseconds(epoch_us(try_cast({with_colon} AS TIME)))"
    hour = f"hour(try_cast({with_colon} AS TIME))"
    return f"""CASE
        WHEN {clock} = '' THEN to_hours(0)
        WHEN {half} = '' THEN {since}
        WHEN {hour} <= 12
            THEN {since} + to_hours(12 * (({half} = 'PM')::INTEGER - ({hour} = 12)::INTEGER))
        END"""


@dataclass(frozen=True)
class OrderEvidence:
    """Counts of one column's cells."""

    fits: dict[str, int]  # Cells that are a day in each order.
    n_ordered: int  # Cells that are a day in some order.
    first_unsure: tuple[int, str] | None  # The first that is a different day in two orders.

    @staticmethod
    def sql(name: str) -> list[str]:
        mdy, dmy, ymd = (f"{name}_{order}" for order in DATE_ORDERS)
        # Unless the settings say so, only a date with dashes may start with a short year.
        dashed = f"CASE WHEN contains({name}_parts.day, '-') THEN {ymd} END"
        unsure = f"{mdy} != {dmy} OR {dashed} != {mdy} OR {dashed} != {dmy}"
        return [
            f"{{'mdy': count({mdy}), 'dmy': count({dmy}), 'ymd': count({dashed})}}",
            f"count(coalesce({mdy}, {dmy}, {dashed}))",
            f"min(CASE WHEN {unsure} THEN (source_row, {name}_text) END)",
        ]


def choose_order(columns: dict[str, OrderEvidence], stated: str | None) -> str:
    """The one order of all the dates in a file."""
    fits = {order: sum(one.fits[order] for one in columns.values()) for order in DATE_ORDERS}
    total = sum(one.n_ordered for one in columns.values())
    best, second, _ = sorted(DATE_ORDERS, key=lambda order: -fits[order])
    unsure = [(*one.first_unsure, label) for label, one in columns.items() if one.first_unsure]
    if not unsure:
        return stated or best
    row, text, label = min(unsure)
    where = f"row {row}, column {label}: {shown(text)}"
    if stated:
        if stated != "ymd" and fits[best] - fits[stated] > max(1, total / 10):
            raise FileRefused(
                f"{where} is in doubt: load.date_order is {stated}, and other dates in the file "
                f"fit only {best}. Give this file its own date_order in [load.files.NAME]."
            )
        return stated
    # A few cells that fit only another order are mistakes. More are a mixture.
    if fits[best] - fits[second] > 10 * (total - fits[best]):
        return best
    cause = "every date fits both" if fits[second] == total else "the file's dates mix both"
    raise FileRefused(
        f"{where} could be in the order {best} or {second}, and {cause}. Say which, with "
        f"--set load.date_order={best} or load.date_order={second}."
    )
