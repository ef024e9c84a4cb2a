"""Everything that is wrong in one command's files, to be reported at once or set aside."""

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.errors import DataError
from shrimpdb.ingest.catalog import of_file
from shrimpdb.ingest.declarations import declaration
from shrimpdb.ingest.names import counted, shown
from shrimpdb.store.quoting import literal

ROW_PROBLEMS = "temp.load_problems"
ROWS_LISTED = 10
GROUPS_LISTED = 40
_COLUMNS = "source_file, source_row, column_label, reason, found, row_values"
REMEDIES = {
    "is not one of": "Map other codes to these with codes in [load.files.NAME].",
    "is an identifier that": "Export the file again, with this column formatted as text.",
}


def record_warning(
    connection: DuckDBPyConnection,
    console: Console,
    source: str,
    message: str,
    n_rows: int | None = None,
    examples: str | None = None,
) -> None:
    """The message reaches the report, so values from the data belong in `examples`."""
    console.warn(message + (f" ({examples})" if examples else ""))
    values = ", ".join(map(literal, (source, message, n_rows, examples)))
    connection.execute(
        f"INSERT INTO meta.warnings (source, message, n_rows, examples) VALUES ({values})"
    )


class Problems:
    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.connection = connection
        self.refusals: list[str] = []
        self.refused_tables: set[str] = set()
        self.tables_with_bad_rows: set[str] = set()
        self._advice: list[str] = []

    def refuse(self, table: str, message: str) -> None:
        """A problem of a whole file, which --skip-bad does not get past."""
        self.refusals.append(message)
        self.refused_tables.add(table)

    def advise(self, text: str) -> None:
        if text not in self._advice:
            self._advice.append(text)

    def add_rows(self, table: str, select: str, detail: str = "NULL") -> None:
        """`select` gives the columns in _COLUMNS. Only `found` and `detail` may quote values."""
        if not self.tables_with_bad_rows:
            self.connection.execute(
                f"CREATE OR REPLACE TEMP TABLE {ROW_PROBLEMS} (table_name VARCHAR, "
                "source_file VARCHAR, source_row BIGINT, column_label VARCHAR, reason VARCHAR, "
                "found VARCHAR, row_values VARCHAR, detail VARCHAR)"
            )
        self.tables_with_bad_rows.add(table)
        self.connection.execute(
            f"INSERT INTO {ROW_PROBLEMS} SELECT {literal(table)}, {_COLUMNS}, {detail} "
            f"FROM ({select})"
        )

    def settle(self, console: Console, skip_bad: bool) -> None:
        """Raise for all the problems, or else move the bad rows to meta.rejected_rows."""
        if self.refusals or (self.tables_with_bad_rows and not skip_bad):
            messages = [*self.refusals, *self._groups(), *self._advice]
            if self.tables_with_bad_rows and not skip_bad:
                messages.append(
                    "Correct these rows, or add --skip-bad to load the rest and set these aside."
                )
            raise DataError("\n".join(messages))
        if not self.tables_with_bad_rows:
            return
        for message in self._groups():
            console.note(message)
        self.connection.execute(
            "INSERT INTO meta.rejected_rows BY NAME SELECT table_name, source_file, source_row, "
            "string_agg(concat_ws(' ', coalesce(column_label, 'the row'), reason), '; ' "
            "ORDER BY column_label) AS reason, min(row_values) AS row_values "
            f"FROM {ROW_PROBLEMS} GROUP BY table_name, source_file, source_row "
            "ORDER BY table_name, source_file, source_row"
        )
        files = self.connection.execute(
            f"SELECT table_name, source_file, count(DISTINCT source_row) FROM {ROW_PROBLEMS} "
            "GROUP BY ALL ORDER BY ALL"
        ).fetchall()
        for table, source_file, n_rows in files:
            self.connection.execute(
                f"UPDATE meta.files SET n_rejected = n_rejected + {n_rows} "
                f"WHERE {of_file(table, source_file)}"
            )
            message = (
                f"{source_file}: {counted(n_rows)} set aside, with reasons, in meta.rejected_rows. "
                + declaration(table).if_skipped
            )
            source = f"load:{table}:{source_file}"
            record_warning(self.connection, console, source, message.strip(), n_rows)
        self.connection.execute(f"DROP TABLE {ROW_PROBLEMS}")

    def _groups(self) -> list[str]:
        """One paragraph for each file, column and reason."""
        if not self.tables_with_bad_rows:
            return []
        groups = self.connection.execute(
            "SELECT source_file, column_label, reason, count(*), "
            f"min_by((source_row, found, detail), source_row, {ROWS_LISTED}) FROM {ROW_PROBLEMS} "
            "GROUP BY table_name, source_file, column_label, reason "
            "ORDER BY source_file, min(source_row), column_label"
        ).fetchall()
        paragraphs = [_paragraph(*group) for group in groups[:GROUPS_LISTED]]
        if len(groups) > GROUPS_LISTED:
            paragraphs.append(f"There are {len(groups) - GROUPS_LISTED} more kinds of problem.")
        return paragraphs


def _paragraph(
    source_file: str,
    column: str | None,
    reason: str,
    n_rows: int,
    examples: list[tuple[int, str | None, str | None]],
) -> str:
    (row, found, detail), *others = examples
    subject = "the row" if column is None else shown(found) if found else "the value"
    lines = [
        f"{source_file}, row {row}" + (f", column {column}:" if column else ":"),
        f"{subject} {reason}" + (f": {shown(detail, 300)[1:-1]}." if detail else "."),
    ]
    if others:
        listed = [f"{row} ({shown(value, 24)})" if value else str(row) for row, value, _ in others]
        more = ", ..." if n_rows > len(examples) else "."
        verb = "fails" if n_rows == 2 else "fail"
        lines.append(
            f"{counted(n_rows - 1, 'more row')} {verb} the same way: {', '.join(listed)}{more}"
        )
    if found and reason.startswith("is missing"):
        lines.append("If that is a real value, take it out of load.missing_values.")
    lines += [remedy for start, remedy in REMEDIES.items() if reason.startswith(start)]
    return "\n  ".join(lines)
