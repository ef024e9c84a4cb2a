"""From cells to typed rows in one pass, which takes only plainly written values.

An error would end the caller's transaction, so nothing here raises for a bad value. Rows are
inserted and then looked at, and if any is not plain they are all taken out again.
"""

from dataclasses import replace

from shrimpdb.ingest import cells
from shrimpdb.ingest.casting import Layer, Transfer, in_declared_unit, stack, value_rules
from shrimpdb.ingest.source import Source
from shrimpdb.store.quoting import identifier

# A long file is first tried on its first rows, so that a whole pass is seldom wasted.
LONG_FILE_ROWS = 500_000
TRIAL_ROWS = 2_000
# Numbering rows as they are read takes one thread. Numbering a copy takes all, and memory.
MOST_ROWS_COPIED = 15_000_000


def insert_plain_rows(original: Transfer) -> bool:
    """Insert every row and return True, or none and return False."""
    source, options = original.source, original.options
    if original.point_is_in_doubt or options.codes or source.layout.tested:
        return False
    transfer = replace(original, source=source.parsed or source)
    source = transfer.source
    values, is_plain = _plain_values(transfer)
    if source.n_rows > LONG_FILE_ROWS:
        trial = stack(f"{source.sql} LIMIT {TRIAL_ROWS}", [values])
        if not transfer.one_row(f"SELECT bool_and({is_plain}) FROM ({trial})")[0]:
            return False
    n_rows = transfer.insert(
        f"FROM ({stack(_numbered(transfer, source), [values])})",
        f"CASE WHEN {is_plain} THEN source_row END",
    )
    transfer.connection.execute("DROP TABLE IF EXISTS temp.load_copy")
    if n_rows == source.n_rows and not transfer.connection.execute(_failures(transfer)).fetchall():
        return True
    transfer.connection.execute(f"DELETE {transfer.stored_rows}")
    return False


def _numbered(transfer: Transfer, source: Source) -> str:
    if not (source.unnumbered and LONG_FILE_ROWS < source.n_rows <= MOST_ROWS_COPIED):
        return source.sql
    transfer.connection.execute(f"CREATE TEMP TABLE load_copy AS FROM {source.unnumbered}")
    first = "(SELECT min(rowid) FROM temp.load_copy)"
    return f"SELECT rowid - {first} + 2 AS source_row, NULL AS fault, * FROM temp.load_copy"


def _plain_values(transfer: Transfer) -> tuple[Layer, str]:
    """Each column's value, and the test of a row. Text is tested later, once for each value."""
    source, options = transfer.source, transfer.options
    values, tests = {}, ["fault IS NULL", f"NOT {transfer.is_totals_row}"]
    for name, feed in transfer.feeds.items():
        raw, column = transfer.raw(feed), feed.column
        is_missing = cells.is_missing(raw, options)
        if typed := cells.typed_value(feed, source, options):
            value, is_missing = typed, "true"
        elif column.is_text and not column.choices:
            may_be_missing = not (source.unnumbered and len(feed.cells) == 1)
            value = cells.plain_value(raw, column, options, may_be_missing)
            is_missing = "true"
        else:
            value = cells.plain_value(raw, column, options)
        values[name] = in_declared_unit(value, feed)
        wrong = " OR ".join(rule for rule, _ in value_rules(name, column)) or "false"
        allowed = is_missing if column.may_be_blank else "false"
        tests.append(f"CASE WHEN {name} IS NULL THEN {allowed} ELSE NOT ({wrong}) END")
    filled = [f"{name} IS NOT NULL" for name, feed in transfer.feeds.items() if feed.cells]
    return values, " AND ".join([*tests, f"({' OR '.join(filled) or 'false'})"])


def _failures(transfer: Transfer) -> str:
    """A query that gives a row if any inserted row is not plain."""
    texts = [
        f"SELECT DISTINCT {identifier(feed.column.name)} AS written {transfer.stored_rows}"
        for feed in transfer.feeds.values()
        if feed.column.is_text and not feed.column.choices
    ]
    query = f"SELECT 1 {transfer.stored_rows} AND source_row IS NULL"
    if texts:
        # OFFSET keeps the test out of the scan, where it would run on every row.
        query += (
            f" UNION ALL SELECT 1 FROM ({' UNION ALL '.join(texts)} OFFSET 0) "
            f"WHERE {cells.is_untidy('written')}"
        )
    return f"{query} LIMIT 1"
