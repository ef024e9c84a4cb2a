"""Which columns of an untidy file need no careful reading, since that is ten times as slow."""

from shrimpdb.ingest import cells
from shrimpdb.ingest.casting import Layer, Transfer
from shrimpdb.ingest.headers import Feed


def known_values(transfer: Transfer) -> tuple[int, Layer]:
    """The count of rows, and the value of each column that is typed or wholly plain."""
    source, feeds = transfer.source, transfer.feeds
    known, readings = {}, {}
    for name, feed in feeds.items():
        if typed := cells.typed_value(feed, source, transfer.options):
            known[name] = typed
        else:
            readings[name] = _readings(transfer, feed)
    tests = {
        (name, value): f"bool_and(coalesce({fits}, false) OR {_is_missing(transfer, feeds[name])})"
        for name in readings
        for value, fits in readings[name].items()
    }
    n_rows, *passed = transfer.one_row(
        f"SELECT {', '.join(['count(*)', *tests.values()])} FROM ({source.sql})"
    )
    fitting = {reading for reading, fits in zip(tests, passed, strict=True) if fits}
    plain = {}
    for name in readings:
        values = [value for value in readings[name] if (name, value) in fitting]
        if len(values) == 1:
            plain[name] = values[0]
    # Each column of numbers is a clue to the decimal mark of the others.
    amounts = {name for name in readings if feeds[name].column.is_numeric}
    further = {name for name in readings if feeds[name].column.name not in transfer.table.columns}
    if (amounts | further) - set(plain):
        plain = {name: value for name, value in plain.items() if name not in amounts}
    return n_rows, known | plain


def _is_missing(transfer: Transfer, feed: Feed) -> str:
    return cells.is_missing(transfer.raw(feed), transfer.options)


def with_commas(transfer: Transfer, names: list[str]) -> list[str]:
    """Those of the columns in which some cell could be a number with a comma."""
    if not names:
        return []
    feeds = transfer.feeds
    tests = (
        f"bool_or(regexp_matches({transfer.raw(feeds[name])}, '[0-9],[0-9]'))" for name in names
    )
    found = transfer.one_row(f"SELECT {', '.join(tests)} FROM ({transfer.source.sql})")
    return [name for name, has_commas in zip(names, found, strict=True) if has_commas]


def _readings(transfer: Transfer, feed: Feed) -> dict[str, str]:
    """Quick ways to read a column, each with the test that a cell must pass."""
    raw, column, options = transfer.raw(feed), feed.column, transfer.options
    if column.name in options.codes or (column.is_numeric and transfer.point_is_in_doubt):
        return {}
    value = cells.plain_value(raw, column, options)
    if column.is_text:
        return {value: f"{value} IS NOT NULL" if column.choices else f"NOT {cells.is_untidy(raw)}"}
    readings = {value: f"isfinite({value})"}
    # A file's only column of dates settles its own order, if just one fits it all.
    if column.is_moment and sum(one.column.is_moment for one in transfer.source.layout.feeds) == 1:
        for order, day in (("mdy", "%m/%d/%Y"), ("dmy", "%d/%m/%Y")):
            if options.date_order in (None, order):
                clock = f"try_strptime({raw}, ['{day} %H:%M:%S', '{day} %H:%M', '{day}'])"
                moment = (
                    clock if column.type == "date" else cells.from_clock(clock, column, options)
                )
                value = f"CASE WHEN NOT {_is_missing(transfer, feed)} THEN {moment} END"
                readings[value] = f"contains({raw}, '/') AND year({clock}) >= 1000"
    return readings
