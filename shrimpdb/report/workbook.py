"""Write every table of the report to one workbook, at full precision."""

import io
from datetime import date, datetime
from typing import Any

import xlsxwriter

from shrimpdb.report.document import Document
from shrimpdb.report.tables import Table
from shrimpdb.report.values import is_number

HEADING_ROW = 3
MOST_ROWS = 1_048_576 - HEADING_ROW - 1


def to_workbook(document: Document) -> bytes:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True, "default_date_format": "yyyy-mm-dd"})
    today = datetime.combine(date.today(), datetime.min.time())
    book.set_properties({"title": document.title, "created": today})
    bold = book.add_format({"bold": True})
    heading = book.add_format({"bold": True, "text_wrap": True, "bottom": 1})
    notice = ". ".join(document.marks)

    def add_sheet(name: str, title: str, notes: list[str]) -> Any:
        sheet = book.add_worksheet(name)
        sheet.set_header(f"&C{notice}")
        sheet.write_string(0, 0, f"{notice}. {title}" if notice else title, bold)
        sheet.write_string(1, 0, " ".join(notes))
        return sheet

    contents = add_sheet("Contents", document.title, [", ".join(document.authors)])
    contents.set_column(0, 0, 12)
    contents.write_row(HEADING_ROW, 0, ["Sheet", "Caption"], heading)
    tables = [exhibit for exhibit in document.exhibits.values() if isinstance(exhibit, Table)]
    for position, table in enumerate(tables, HEADING_ROW + 1):
        name = document.numbers[table.id].replace("\N{NO-BREAK SPACE}", " ")
        caption = document.caption_text(table.id)
        contents.write_url(position, 0, f"internal:'{name}'!A1", string=name)
        contents.write_string(position, 1, caption)
        notes = list(table.download_notes)
        if len(table.download) > MOST_ROWS:
            notes.append("The table is too long for a sheet: its CSV download holds all the rows.")
        sheet = add_sheet(name, f"{name}. {caption}", notes)
        sheet.set_column(0, len(table.download_headings) - 1, 18)
        sheet.freeze_panes(HEADING_ROW + 1, 0)
        for j, text in enumerate(table.download_headings):
            sheet.write_string(HEADING_ROW, j, text, heading)
        for i, row in enumerate(table.download[:MOST_ROWS], HEADING_ROW + 1):
            for j, value in enumerate(row):
                _write(sheet, i, j, value)
    book.close()
    return content.getvalue()


def _write(sheet: Any, row: int, column: int, value: Any) -> None:
    """By type, since the general `write` would take text that starts with = for a formula."""
    if is_number(value):
        sheet.write_number(row, column, value)
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value)
    elif value is not None:
        sheet.write_string(row, column, value)
