"""Species codes, and one spelling for each label across all files and tables."""

from collections import Counter, defaultdict

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.ingest.casting import Transfer
from shrimpdb.ingest.catalog import of_file, sql_name
from shrimpdb.ingest.names import letters, shown, spelling_key
from shrimpdb.resources import SQL_DIR
from shrimpdb.store.quoting import identifier, insert_statement, literal


def _respell(
    connection: DuckDBPyConnection, target: str, column: str, changes: dict[str, str], where: str
) -> None:
    if changes:
        pairs = ", ".join(f"({literal(old)}, {literal(new)})" for old, new in changes.items())
        connection.execute(
            f"UPDATE {target} AS target SET {identifier(column)} = changes.new "
            f"FROM (VALUES {pairs}) AS changes (old, new) "
            f"WHERE target.{identifier(column)} = changes.old AND {where}"
        )


def species_codes(connection: DuckDBPyConnection, more: dict[str, str]) -> dict[str, str]:
    """The code of each known name, by its letters."""
    query = (SQL_DIR / "reference" / "species_names.sql").read_text(encoding="utf-8")
    known = [(name, code) for name, code, _ in connection.execute(query).fetchall()]
    return {letters(name): code for name, code in [*known, *more.items()]}


def _record_species(transfer: Transfer, column: str) -> None:
    connection, table, name = transfer.connection, transfer.table.name, identifier(column)
    codes = species_codes(connection, transfer.options.species_names)
    found = connection.execute(
        f"SELECT {name}, count(*) {transfer.stored_rows} AND {name} IS NOT NULL GROUP BY {name}"
    ).fetchall()
    coded = {written: codes.get(letters(written), written) for written, _ in found}
    changes = {written: code for written, code in coded.items() if written != code}
    own = f"source_file = {literal(transfer.source_file)}"
    _respell(connection, sql_name(table), column, changes, own)
    counts: Counter[str] = Counter()
    for written, n_rows in found:
        counts[coded[written]] += n_rows
    rows = [(table, transfer.source_file, column, code, n, code) for code, n in counts.items()]
    connection.execute(insert_statement("meta.spellings", rows))


def record_spellings(transfer: Transfer) -> None:
    """Turn a new file's species names into codes, and count how it spells each label."""
    connection, table = transfer.connection, transfer.table.name
    columns = [feed.column for feed in transfer.feeds.values() if not feed.column.choices]
    for column in columns:
        if column.type == "species":
            _record_species(transfer, column.name)
    labels = [column for column in columns if column.type == "label"]
    counts = [
        f"SELECT {literal(column.name)} AS column_name, {identifier(column.name)} AS spelling, "
        f"count(*) AS n_rows {transfer.stored_rows} GROUP BY {identifier(column.name)}"
        for column in labels
    ]
    if counts:
        connection.execute(
            f"INSERT INTO meta.spellings SELECT {literal(table)}, {literal(transfer.source_file)}, "
            f"column_name, spelling, n_rows, spelling FROM ({' UNION ALL '.join(counts)}) "
            r"WHERE regexp_matches(spelling, '[\pL ]')"
        )


def unify_spellings(connection: DuckDBPyConnection, console: Console) -> set[str]:
    """Give each label its commonest spelling, whatever the order of loading.

    Returns the tables in which rows changed.
    """
    rows = connection.execute(
        "SELECT table_name, source_file, column_name, spelling, n_rows, stored_as "
        "FROM meta.spellings"
    ).fetchall()
    votes: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for _, _, column, spelling, n_rows, _ in rows:
        votes[column, spelling_key(spelling)][spelling] += n_rows
    chosen = {
        label: min(counts, key=lambda spelling: (-counts[spelling], spelling))
        for label, counts in votes.items()
    }
    changes: dict[tuple[str, str, str], dict[str, str]] = defaultdict(dict)
    for table, source_file, column, spelling, _, stored_as in rows:
        if (wanted := chosen[column, spelling_key(spelling)]) != stored_as:
            changes[table, source_file, column][stored_as] = wanted
    for (table, source_file, column), changed in sorted(changes.items()):
        _respell(
            connection, sql_name(table), column, changed, f"source_file = {literal(source_file)}"
        )
        own = f"{of_file(table, source_file)} AND column_name = {literal(column)}"
        _respell(connection, "meta.spellings", "stored_as", changed, own)
        listed = [f"{shown(old)} as {shown(new)}" for old, new in sorted(changed.items())[:3]]
        more = f" and {len(changed) - 3} more" if len(changed) > 3 else ""
        console.note(f"{source_file}, column {column}: read {', '.join(listed)}{more}")
    return {table for table, _, _ in changes}
