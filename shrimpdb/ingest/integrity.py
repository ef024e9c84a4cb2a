"""Keys and references, checked once all of a command's files are in."""

from duckdb import DuckDBPyConnection

from shrimpdb.ingest.catalog import of_file, sql_name
from shrimpdb.ingest.declarations import InputTable, input_tables
from shrimpdb.ingest.problems import ROW_PROBLEMS, Problems
from shrimpdb.store.quoting import identifier, literal


def loosely(text: str) -> str:
    """SQL for an identifier without its case and the zeros that lead its numbers."""
    return rf"regexp_replace(lower({text}::VARCHAR), '(^|\D)0+(\d)', '\1\2', 'g')"


def parents_first() -> list[InputTable]:
    def depth(table: InputTable) -> int:
        return max((1 + depth(input_tables()[parent]) for parent in table.references), default=0)

    return sorted(input_tables().values(), key=depth)


def _joined(alias: str, columns: list[str]) -> str:
    return f"concat_ws(', ', {', '.join(f'{alias}.{identifier(name)}' for name in columns)})"


def _equal(columns: list[str], operator: str = "=") -> str:
    return " AND ".join(
        f"own.{identifier(name)} {operator} other.{identifier(name)}" for name in columns
    )


def _bad_rows(columns: list[str], reason: str, detail: str) -> str:
    """The select list of problems about the rows called `own`."""
    return (
        f"SELECT own.source_file, own.source_row, {literal(', '.join(columns))} AS column_label, "
        f"{reason} AS reason, {_joined('own', columns)} AS found, "
        f"to_json(own)::VARCHAR AS row_values, {detail} AS detail"
    )


def remove_bad_rows(connection: DuckDBPyConnection, table: str) -> None:
    name = sql_name(table)
    bad = f"SELECT source_file, source_row FROM {ROW_PROBLEMS} WHERE table_name = {literal(table)}"
    removed = connection.execute(
        f"SELECT source_file, count(*) FROM {name} SEMI JOIN ({bad}) "
        "USING (source_file, source_row) GROUP BY source_file"
    ).fetchall()
    connection.execute(f"DELETE FROM {name} WHERE (source_file, source_row) IN ({bad})")
    for source_file, n_rows in removed:
        connection.execute(
            f"UPDATE meta.files SET n_rows = n_rows - {n_rows} WHERE {of_file(table, source_file)}"
        )


def check_key(connection: DuckDBPyConnection, table: InputTable, problems: Problems) -> bool:
    """Whether any row repeats the key of an earlier one. Those that do become problems."""
    name, key = sql_name(table.name), ", ".join(map(identifier, table.key))
    # Comparing hashes is quick, and can only raise a false alarm.
    [(n_repeats,)] = connection.execute(
        f"SELECT count(*) - count(DISTINCT hash({key})) FROM {name}"
    ).fetchall()
    if not n_repeats:
        return False
    firsts = (
        f"SELECT {', '.join(f'own.{identifier(column)}' for column in table.key)}, "
        "min((files.loaded_at, own.source_file, own.source_row)) AS place "
        f"FROM {name} AS own JOIN meta.files AS files ON files.source_file = own.source_file "
        f"AND files.table_name = {literal(table.name)} GROUP BY ALL HAVING count(*) > 1"
    )
    repeats = (
        f"FROM {name} AS own JOIN ({firsts}) AS other "
        f"ON {_equal(table.key, 'IS NOT DISTINCT FROM')} "
        "AND (own.source_file, own.source_row) != (other.place[2], other.place[3])"
    )
    [(n_repeats, in_other_file)] = connection.execute(
        f"SELECT count(*), bool_or(own.source_file != other.place[2]) {repeats}"
    ).fetchall()
    if n_repeats:
        first = "'the first is row ' || other.place[3] || ' of ' || other.place[2]"
        select = _bad_rows(table.key, "'is a duplicate'", first)
        problems.add_rows(table.name, f"{select} {repeats}", "detail")
    if in_other_file:
        problems.advise(
            f"If one file replaces another, take out the old: shrimpdb unload {table.name} FILE"
        )
    return bool(n_repeats)


def orphans(table: str, parent: str, columns: list[str]) -> str:
    """The FROM clause of the rows, called `own`, that have no row in the parent table."""
    return (
        f"FROM {sql_name(table)} AS own ANTI JOIN {sql_name(parent)} AS other ON {_equal(columns)}"
    )


def check_reference(
    connection: DuckDBPyConnection,
    table: InputTable,
    parent: str,
    problems: Problems,
    skip_bad: bool,
) -> bool:
    """Whether any row lacks its row in the parent table. Those that do become problems."""
    columns = table.references[parent]
    rows = orphans(table.name, parent, columns)
    if parent in problems.tables_with_bad_rows and not skip_bad:
        # A row whose parent is reported already is no further problem.
        written = ", ".join(f"trim(row_values ->> {literal(name)})" for name in columns)
        rows += (
            f" WHERE {_joined('own', columns)} NOT IN (SELECT concat_ws(', ', {written}) "
            f"FROM {ROW_PROBLEMS} WHERE table_name = {literal(parent)})"
        )
    if not connection.execute(f"SELECT 1 {rows} LIMIT 1").fetchall():
        return False
    near = (
        f"SELECT {loosely(_joined('other', columns))} AS loose, "
        f"min({_joined('other', columns)}) AS spelled "
        f"FROM {sql_name(parent)} AS other GROUP BY loose"
    )
    own = _joined("own", columns)
    reason = (
        f"{literal(f'has no row in {parent}')} || CASE WHEN near.spelled IS NULL THEN '' "
        f"WHEN lower(near.spelled) = lower({own}) THEN ', but one differs only in case' "
        "ELSE ', but one differs only in leading zeros' END"
    )
    problems.add_rows(
        table.name,
        f"{_bad_rows(columns, reason, 'near.spelled')} FROM (SELECT own.* {rows}) AS own "
        f"LEFT JOIN ({near}) AS near ON near.loose = {loosely(own)}",
        "detail",
    )
    return True
