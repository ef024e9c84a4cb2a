"""A report query, and what its header says that it may publish."""

import re
from dataclasses import dataclass
from pathlib import Path

from shrimpdb.errors import UsageError

HEADER_LINE = re.compile(
    r"--\s*(Public|Internal|Contributors|Cells|Labels|Exempt|Quantity|Amount|Follows|Needs):(.*)",
    re.IGNORECASE,
)
ID_COLUMN = re.compile(r"(^|_)(vessel|dealer|trip|ticket|box|tow)_ids?$", re.IGNORECASE)


@dataclass(frozen=True)
class Query:
    name: str
    path: Path
    sql: str
    is_public: bool
    is_internal: bool
    contributors: tuple[str, ...]
    cells: tuple[str, ...]
    labels: tuple[str, ...]
    exempt: str | None
    quantity: str | None
    amount: str | None
    follows: tuple[str, ...]
    needs: tuple[str, ...]

    def check_columns(self, columns: list[str]) -> None:
        declared = [
            *self.contributors,
            *self.cells,
            *self.labels,
            *filter(None, [self.amount, self.exempt]),
        ]
        if absent := [name for name in declared if name not in columns]:
            raise UsageError(
                f"{self.path}: its header names {absent[0]}, which it does not select."
            )
        ids = [name for name in columns if ID_COLUMN.search(name) and name not in self.contributors]
        if ids and not self.is_internal:
            raise UsageError(
                f"{self.path} selects {ids[0]}, and no id may be published. Drop the column, or"
                " mark the query with '-- Internal: reason'."
            )


def read_query(section: str, path: Path, sql: str) -> Query:
    """Refuse a query that does not say whether its rows are confidential."""
    header: dict[str, list[str]] = {}
    for line in filter(None, map(str.strip, sql.splitlines())):
        if not line.startswith("--"):
            break
        if match := HEADER_LINE.fullmatch(line):
            items = [item.strip() for item in match[2].rstrip(". ").split(",")]
            header.setdefault(match[1].lower(), []).extend(filter(None, items))

    def listed(key: str) -> tuple[str, ...]:
        return tuple(header.get(key, ()))

    if sum(bool(listed(key)) for key in ("public", "internal", "contributors")) != 1:
        raise UsageError(
            f"{path} must say what it may publish. Start it with exactly one of"
            " '-- Contributors: vessels' (a column of vessel ids or counts),"
            " '-- Public: reason' and '-- Internal: reason'."
        )
    for key in ("exempt", "quantity", "amount", "follows"):
        if listed(key) and not listed("contributors"):
            raise UsageError(f"{path}: '-- {key.title()}:' needs '-- Contributors:' beside it.")
        if key != "follows" and len(listed(key)) > 1:
            raise UsageError(f"{path}: '-- {key.title()}:' takes one name.")
    return Query(
        name=f"{section}/{path.stem}",
        path=path,
        sql=sql,
        is_public=bool(listed("public")),
        is_internal=bool(listed("internal")),
        contributors=listed("contributors"),
        cells=listed("cells"),
        labels=listed("labels"),
        exempt=next(iter(listed("exempt")), None),
        quantity=next(iter(listed("quantity")), None),
        amount=next(iter(listed("amount")), None),
        follows=tuple(name if "/" in name else f"{section}/{name}" for name in listed("follows")),
        needs=listed("needs"),
    )
