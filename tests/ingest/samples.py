"""A few typed rows for any input table, made from its declaration, and ways to save them."""

import csv
import gzip
import io
import zipfile
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from tests.ingest.harness import csv_text

DAYS = [datetime(2019, 3, 4, 5, 6), datetime(2019, 7, 24, 15, 0), datetime(2018, 12, 1, 0, 30)]
DAYS += [datetime(1999, 9, 13, 12, 45)]
SPECIES = ["brown_shrimp", "RAT", "SND", "blue marlin"]


def _value(column, row):
    if column.choices:
        return list(column.choices)[row % len(column.choices)]
    if column.name == "year":
        return 2016 + row
    if column.type == "number":
        value = [-95.5 if column.name == "longitude" else 1234.5, 12.25, 0.5, 7.0][row]
        value = value if column.max is None else min(value, float(column.max))
        return value if column.min is None else max(value, float(column.min))
    return {
        "integer": row + max(1, int(column.min or 0)),
        "id": ["1234", "77", "A-9", "0012"][row],
        "label": ["Peña\u2019s Bay", "North", "South", "East"][row],
        "text": ["21/25", "U15", "a, b; c", "31-40"][row],
        "species": SPECIES[row],
        "date": DAYS[row].date(),
    }.get(column.type, DAYS[row])


def sample(table):
    """Four records that fill every column, but for blanks in the last where they are allowed."""
    columns = [*table.columns.values(), table.column("further_note")]
    records = [{column.name: _value(column, row) for column in columns} for row in range(4)]
    for column in columns:
        if column.may_be_blank and column.type != "id":
            del records[3][column.name]
    return records


class Saver:
    """Writes the records as a file. Each keyword changes one habit of the writer."""

    def __init__(self, table, records):
        self.table, self.records, self.names = table, records, list(records[0])

    def cells(self, *, missing="", header=str, row=None, **by_type):
        def cell(record, name, number):
            if name not in record:
                return missing
            write = by_type.get(self.table.column(name).type, str)
            return write(record[name]) if row in (None, number) else str(record[name])

        rows = [[cell(one, name, n) for name in self.names] for n, one in enumerate(self.records)]
        return [[header(name) for name in self.names], *rows]

    def text(self, delimiter=",", lineterminator="\n", quoting=csv.QUOTE_MINIMAL, **habits):
        dialect = {"delimiter": delimiter, "lineterminator": lineterminator, "quoting": quoting}
        return csv_text(self.cells(**habits), **dialect)

    def dated(self, day, clock=" %H:%M"):
        def write(moment, pattern):
            text = moment.strftime(pattern.replace("%-d", str(moment.day)))
            return text.upper() if "%d%b" in pattern else text

        return self.text(
            date=lambda one: write(one, day),
            utc_time=lambda one: write(one, day + clock),
            local_time=lambda one: write(one, day + clock),
        )

    def zoned(self, zone, write=datetime.isoformat):
        def convert(home):
            return lambda one: write(one.replace(tzinfo=ZoneInfo(home)).astimezone(ZoneInfo(zone)))

        return self.text(utc_time=convert("UTC"), local_time=convert("America/Chicago"))

    def frame(self):
        import pandas as pd

        return pd.DataFrame(self.records, columns=self.names)

    def xlsx(self, top=0, left=0):
        import xlsxwriter

        out = io.BytesIO()
        with xlsxwriter.Workbook(out, {"default_date_format": "m/d/yy h:mm"}) as book:
            book.set_properties({"created": DAYS[0]})  # The same bytes each time.
            if top:
                book.add_worksheet("Notes").write(0, 0, "Exported for the 2020 assessment")
            sheet = book.add_worksheet("Data")
            sheet.write_row(top, left, self.names)
            for number, record in enumerate(self.records, top + 1):
                values = [record.get(name) for name in self.names]
                values = [int(one) if one in ("1234", "77") else one for one in values]
                sheet.write_row(number, left, values)
            if top:
                sheet.write(0, 0, "Louisiana, 2019")
        return out.getvalue()

    def parquet(self, folder, as_text=False):
        import duckdb

        from shrimpdb.store.quoting import literal

        def cell(record, name):
            kind = "VARCHAR" if as_text else self.table.column(name).sql_type
            return f"({literal(record.get(name))})::{kind}"

        rows = ", ".join(
            f"({', '.join(cell(r, name) for name in self.names)})" for r in self.records
        )
        names, path = ", ".join(f'"{name}"' for name in self.names), folder / "saved"
        duckdb.execute(
            f"COPY (FROM (VALUES {rows}) t ({names})) TO {literal(path)} (FORMAT parquet)"
        )
        return path.read_bytes()

    def xpt(self, folder):
        import pyreadstat

        pyreadstat.write_xport(self.frame(), str(folder / "saved"), file_format_version=8)
        return (folder / "saved").read_bytes()


def zipped(members):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def serial(moment):
    if not isinstance(moment, datetime):
        return str((moment - date(1899, 12, 30)).days)
    return f"{(moment - datetime(1899, 12, 30)) / timedelta(days=1):.8f}"


def european(number):
    return f"{number:,}".translate(str.maketrans(",.", ".,"))


def month_first(day):
    return f"{day.month}/{day.day}/{day.year}"


def edited(saver, edit):
    return csv_text(edit(saver.cells()))


# Each gives a file's suffix and content, from a Saver and a folder to work in.
VARIANTS = {
    "clean": lambda s, _: (".csv", s.text()),
    "bom": lambda s, _: (".csv", s.text().encode("utf-8-sig")),
    "utf-16": lambda s, _: (".csv", s.text().encode("utf-16")),
    "utf-16 with no mark": lambda s, _: (".csv", s.text().encode("utf-16-be")),
    "unicode text": lambda s, _: (".txt", s.text("\t", "\r\n").encode("utf-16")),
    "windows-1252": lambda s, _: (".csv", s.text().encode("cp1252")),
    "semicolons": lambda s, _: (".csv", s.text(";")),
    "tabs": lambda s, _: (".tsv", s.text("\t")),
    "pipes": lambda s, _: (".txt", s.text("|")),
    "crlf": lambda s, _: (".csv", s.text(lineterminator="\r\n")),
    "cr": lambda s, _: (".csv", s.text(lineterminator="\r")),
    "mixed line ends": lambda s, _: (".csv", s.text().replace("\n", "\r\n", 2)),
    "no last line end": lambda s, _: (".csv", s.text().rstrip()),
    "all quoted": lambda s, _: (".csv", s.text(quoting=csv.QUOTE_ALL)),
    "capital headers": lambda s, _: (".CSV", s.text(header=str.upper)),
    "headers as words": lambda s, _: (
        ".csv",
        s.text(header=lambda h: f" {h.replace('_', ' ').title()} "),
    ),
    "camel headers": lambda s, _: (".csv", s.text(header=lambda h: h.title().replace("_", ""))),
    "columns reversed": lambda s, _: (".csv", edited(s, lambda rows: [row[::-1] for row in rows])),
    "title": lambda s, _: (".csv", "Shrimp program, 2019; draft\n\n" + s.text()),
    "separator line": lambda s, _: (".csv", "sep=;\n" + s.text(";")),
    "empty rows": lambda s, _: (".csv", s.text().replace("\n", "\n\n,,\n  \n", 2) + ",,,\n\n"),
    "empty columns": lambda s, _: (
        ".csv",
        edited(s, lambda rows: [["", r[0], "", *r[1:], "", ""] for r in rows]),
    ),
    "row labels": lambda s, _: (
        ".csv",
        edited(s, lambda rows: [[n or "", *r] for n, r in enumerate(rows)]),
    ),
    "padded": lambda s, _: (
        ".csv",
        edited(s, lambda rows: [[f" {c}\u00a0" for c in r] for r in rows]),
    ),
    "NA": lambda s, _: (".csv", s.text(missing="NA")),
    "dot": lambda s, _: (".csv", s.text(missing=".")),
    "NULL": lambda s, _: (".csv", s.text(missing="NULL")),
    "thousands": lambda s, _: (".csv", s.text(number=lambda n: f"{n:,}")),
    "decimal commas": lambda s, _: (".csv", s.text(";", number=european)),
    "quoted decimal commas": lambda s, _: (
        ".csv",
        s.text(number=lambda n: str(n).replace(".", ",")),
    ),
    "exponents": lambda s, _: (".csv", s.text(number=lambda n: f"{n:E}")),
    "whole numbers with a point": lambda s, _: (
        ".csv",
        s.text(integer=lambda n: f"{n}.0", id=lambda t: t + ".0" * (t in ("1234", "77"))),
    ),
    "species by name": lambda s, _: (
        ".csv",
        s.text(species=lambda t: t.replace("brown_shrimp", "Brown  SHRIMP ")),
    ),
    "3/4/2019": lambda s, _: (
        ".csv",
        s.text(
            date=month_first,
            local_time=lambda t: f"{month_first(t)} {t:%I:%M %p}",
            utc_time=lambda t: f"{month_first(t)} {t.hour}:{t:%M}",
        ),
    ),
    "24.07.2019": lambda s, _: (".csv", s.dated("%d.%m.%Y")),
    "07/24/19": lambda s, _: (".csv", s.dated("%m/%d/%y")),
    "04MAR2019": lambda s, _: (".csv", s.dated("%d%b%Y", ":%H:%M:%S")),
    "4-Mar-19": lambda s, _: (".csv", s.dated("%-d-%b-%y")),
    "March 4, 2019": lambda s, _: (".csv", s.dated("%B %-d, %Y")),
    "20190304": lambda s, _: (".csv", s.dated("%Y%m%d", " %H%M")),
    "serial numbers": lambda s, _: (
        ".csv",
        s.text(date=serial, local_time=serial, utc_time=serial),
    ),
    "times with an offset": lambda s, _: (".csv", s.zoned("Asia/Kolkata")),
    "times in Z": lambda s, _: (".csv", s.zoned("UTC", lambda t: f"{t:%Y-%m-%dT%H:%M:%S}Z")),
    "times in CDT": lambda s, _: (
        ".csv",
        s.zoned("America/Chicago", lambda t: f"{t:%Y-%m-%d %H:%M %Z}"),
    ),
    "gzip": lambda s, _: (".csv.gz", gzip.compress(s.text().encode())),
    "zip": lambda s, _: (".zip", zipped({"export/data.csv": s.text(), "README.txt": "Data."})),
    "xlsx": lambda s, _: (".xlsx", s.xlsx()),
    "xlsx with a title": lambda s, _: (".xlsx", s.xlsx(top=3, left=1)),
    "xlsx in a zip": lambda s, _: (".zip", zipped({"data.xlsx": s.xlsx()})),
    "parquet": lambda s, folder: (".parquet", s.parquet(folder)),
    "parquet of text": lambda s, folder: (".parquet", s.parquet(folder, as_text=True)),
    "xpt": lambda s, folder: (".xpt", s.xpt(folder)),
}
