"""The same rows under two file names."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from shrimpdb.ingest.catalog import sql_name
from shrimpdb.ingest.declarations import InputTable
from shrimpdb.store.quoting import identifier, literal

# A larger table is compared on the rows whose hash falls in one part in so many.
ROWS_COMPARED = 2_000_000


@dataclass(frozen=True)
class Overlap:
    first: str
    second: str
    n_shared: int  # Distinct rows. An estimate in a table of over ROWS_COMPARED.
    share: float  # Of the smaller file's distinct rows.
    first_row: int
    second_row: int


def find_overlaps(
    connection: DuckDBPyConnection, table: InputTable, leaving_out: list[str] | None = None
) -> list[Overlap]:
    """Each pair of files that has rows in common."""
    files = connection.execute(
        "SELECT n_rows, column_names FROM meta.files "
        f"WHERE table_name = {literal(table.name)} AND n_rows > 0"
    ).fetchall()
    if len(files) < 2:
        return []
    columns = sorted({name for _, names in files for name in names} - set(leaving_out or ()))
    # A further column that only some files have, such as a note, does not make a row new.
    shared = set.intersection(*(set(names) for _, names in files))
    columns = [name for name in columns if name in shared or name in table.columns]
    if not columns:
        return []
    one_in = 1 + sum(n_rows for n_rows, _ in files) // ROWS_COMPARED
    row_hash = f"hash({', '.join(map(identifier, columns))})"
    found = connection.execute(
        "WITH hashed AS MATERIALIZED (SELECT source_file, row_hash, min(source_row) AS source_row "
        f"FROM (SELECT source_file, source_row, {row_hash} AS row_hash "
        f"FROM {sql_name(table.name)}) WHERE hash(row_hash) % {one_in} = 0 GROUP BY ALL), "
        "sizes AS (SELECT source_file, count(*) AS n_rows FROM hashed GROUP BY source_file) "
        f"SELECT one.source_file, two.source_file, count(*) * {one_in}, "
        "count(*) / least(min(size_one.n_rows), min(size_two.n_rows)), "
        "min(one.source_row), min_by(two.source_row, one.source_row) "
        "FROM hashed AS one JOIN hashed AS two "
        "ON one.row_hash = two.row_hash AND one.source_file < two.source_file "
        "JOIN sizes AS size_one ON size_one.source_file = one.source_file "
        "JOIN sizes AS size_two ON size_two.source_file = two.source_file "
        "GROUP BY one.source_file, two.source_file ORDER BY 1, 2"
    ).fetchall()
    return [Overlap(*row) for row in found]
