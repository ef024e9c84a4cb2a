"""The loader on a database in memory, with no build after it."""

import csv
import io
import tomllib

import duckdb

from shrimpdb import ingest
from shrimpdb.console import Console
from shrimpdb.store.quoting import literal


class RecordingConsole(Console):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = [], []

    def note(self, text):
        self.notes.append(text)

    def warn(self, text):
        self.warnings.append(text)


class Loader:
    """Each command is one transaction, as it is in a Project."""

    def __init__(self, folder):
        self.folder = folder
        self.connection = duckdb.connect(
            config={"autoinstall_known_extensions": False, "threads": 1}
        )
        self.connection.execute(
            "SET TimeZone = 'UTC'; CREATE SCHEMA meta; CREATE TABLE meta.warnings "
            "(source VARCHAR, message VARCHAR, n_rows BIGINT, examples VARCHAR)"
        )
        ingest.create_input_tables(self.connection)
        self.console = RecordingConsole()

    def reset(self, folder):
        self.folder = folder
        self.connection.execute(f"SET temp_directory = {literal(folder / '.tmp')}")
        for (table,) in self.rows("SELECT DISTINCT table_name FROM meta.files"):
            self.connection.execute(f'DELETE FROM input."{table}"')
        for (table,) in self.rows("SELECT DISTINCT table_name FROM meta.files"):
            self.unload(table)
        self.connection.execute("DELETE FROM meta.warnings")
        self.console = RecordingConsole()

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def _command(self, function, *args, **keys):
        self.console = RecordingConsole()
        self.connection.execute("BEGIN")
        try:
            function(self.connection, *args, self.console, **keys)
        except BaseException:
            self.connection.execute("ROLLBACK")
            raise
        self.connection.execute("COMMIT")

    def load(self, table, *names, skip_bad=False, toml="", **settings):
        paths = [self.folder / name for name in names]
        settings |= tomllib.loads(toml).get("load", {})
        self._command(ingest.load_files, table, paths, settings, skip_bad=skip_bad)

    def load_text(self, table, content, **keys):
        self.load(table, self.write(f"{table}.csv", content), **keys)

    def run(self, folder=".", skip_bad=False, toml="", **settings):
        settings |= tomllib.loads(toml).get("load", {})
        self._command(ingest.load_folder, self.folder / folder, settings, skip_bad=skip_bad)

    def unload(self, table, *names):
        self._command(ingest.unload_files, table, names)

    def rows(self, sql):
        return self.connection.execute(sql).fetchall()

    def column(self, table, name):
        order = "ORDER BY source_file, source_row"
        return [value for (value,) in self.rows(f'SELECT "{name}" FROM input.{table} {order}')]

    def records(self, table):
        """The table's rows, without their blanks and without where they came from."""
        result = self.connection.execute(
            f"SELECT * EXCLUDE (source_file, source_row) FROM input.{table} "
            "ORDER BY source_file, source_row"
        )
        names = [column[0] for column in result.description]
        return [
            {name: value for name, value in zip(names, row, strict=True) if value is not None}
            for row in result.fetchall()
        ]


def csv_text(rows, **dialect):
    out = io.StringIO()
    csv.writer(out, **{"lineterminator": "\n"} | dialect).writerows(rows)
    return out.getvalue()
