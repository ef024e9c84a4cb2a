"""Numbers with thousands separators or decimal commas."""

from dataclasses import dataclass

from shrimpdb.ingest.limits import FileRefused
from shrimpdb.ingest.names import shown

_WITH_POINT = (
    r"[-+]?(([1-9]\d{0,2}((,\d{3})+|( \d{3})+|(''\d{3})+)|\d+)(\.\d*)?|\.\d+)([eE][-+]?\d+)?"
)
# How a workbook's numeric cells are marked. They say nothing of how its text is written.
TYPED_SUFFIX = "e0"


def reading(text: str, mark: str) -> str:
    """SQL for the number that tidy text is with this decimal mark; NULL if it is none."""
    signed = f"replace({text}, '\u2212', '-')"
    if mark == "comma":
        swapped = f"translate({signed}, '.,', ',.')"
        signed = f"CASE WHEN ends_with({text}, '{TYPED_SUFFIX}') THEN {text} ELSE {swapped} END"
    return (
        f"CASE WHEN regexp_full_match({signed}, '{_WITH_POINT}') "
        f"THEN try_cast(translate({signed}, ', ''', '') AS DOUBLE) END"
    )


def with_point(text: str, mark: str) -> str:
    """SQL for a number's text with a decimal point and no thousands separators."""
    return f"translate({text}, ',.', '.')" if mark == "comma" else f"replace({text}, ',', '')"


@dataclass(frozen=True)
class MarkEvidence:
    """Counts of one column's cells."""

    only_point: int  # 12.5
    only_comma: int  # 12,5
    both_marks: int  # 1.234,5
    unsure_points: int  # 1.234
    unsure_commas: int  # 1,234
    no_number: int
    first_unsure: tuple[int, str] | None

    def all_fit(self, mark: str) -> bool:
        return not (self.no_number or (self.only_point if mark == "comma" else self.only_comma))

    @staticmethod
    def sql(name: str) -> list[str]:
        text, point, comma = f"{name}_text", f"{name}_point", f"{name}_comma"
        unsure = f"{point} != {comma}"
        conditions = [
            f"{point} IS NOT NULL AND {comma} IS NULL",
            f"{comma} IS NOT NULL AND {point} IS NULL",
            f"{comma} IS NOT NULL AND contains({text}, '.') AND contains({text}, ',')",
            f"{unsure} AND contains({text}, '.')",
            f"{unsure} AND contains({text}, ',')",
            f"{text} IS NOT NULL AND {point} IS NULL AND {comma} IS NULL",
        ]
        counts = [f"count(CASE WHEN {condition} THEN 1 END)" for condition in conditions]
        return [*counts, f"min(CASE WHEN {unsure} THEN (source_row, {text}) END)"]


def choose_mark(
    label: str,
    own: MarkEvidence,
    whole_file: list[MarkEvidence],
    *,
    stated: str | None,
    delimiter: str,
    is_integer: bool,
) -> str:
    """The decimal mark of a column, by its own cells or else by the file's other numbers."""
    points, commas = own.only_point, own.only_comma
    if not (points or commas):
        points = sum(column.only_point for column in whole_file)
        commas = sum(column.only_comma for column in whole_file)
    if own.first_unsure is None:
        return "comma" if commas > points else "point"
    row, text = own.first_unsure
    where = f"row {row}, column {label}: {shown(text)}"
    if stated:
        against, backing = (points, commas) if stated == "comma" else (commas, points)
        if against > max(backing, own.unsure_points + own.unsure_commas):
            raise FileRefused(
                f"{where} is in doubt: load.decimal_mark is {stated}, and the file's other numbers "
                "say otherwise. Give this file its own decimal_mark in [load.files.NAME]."
            )
        return stated
    # One mistyped cell must not turn a column's 1.234 into 1234.
    enough = commas >= own.unsure_points or own.both_marks or delimiter == ";"
    if commas > 10 * points and enough:
        return "comma"
    if points > 10 * commas:
        return "point"
    if not commas and (is_integer or not own.unsure_commas) and delimiter != ";":
        return "point"
    raise FileRefused(
        f"{where} could have a decimal mark or a thousands separator, and the file does not show "
        "which. Say which mark its decimals have, with --set load.decimal_mark=point or "
        "load.decimal_mark=comma."
    )
