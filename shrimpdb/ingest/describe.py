"""The templates and the reference page of the input tables, made from their declarations."""

from pathlib import Path

from shrimpdb.ingest.declarations import Column, InputTable, input_tables

TYPE_WORDS = {
    "id": "identifier",
    "label": "text",
    "integer": "whole number",
    "local_time": "local time",
    "utc_time": "UTC time",
}


def write_templates(folder: Path) -> list[Path]:
    """Write a header-only CSV file for each input table that has none; return those written."""
    folder.mkdir(parents=True, exist_ok=True)
    written = []
    for table in input_tables().values():
        path = folder / f"{table.name}.csv"
        if not path.exists():
            path.write_text(",".join(table.columns) + "\n", encoding="utf-8")
            written.append(path)
    return written


def inputs_markdown() -> str:
    """A `##` section for each input table."""
    return "\n".join(_section(table) for table in input_tables().values())


def _code(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _section(table: InputTable) -> str:
    rules = [table.comment]
    if table.key:
        rules.append(f"No two rows share {_code(table.key)}.")
    rules += [
        f"Each row needs one in `{parent}` with its {_code(columns)}."
        for parent, columns in table.references.items()
    ]
    if table.one_of:
        rules.append(f"A file needs {' or '.join(_code(names) for names in table.one_of)}.")
    lines = [f"## {table.name}", "", " ".join(rules), ""]
    lines += ["| column | type | needed | values | meaning |", "| --- | --- | --- | --- | --- |"]
    return "\n".join(lines + [_row(column) for column in table.columns.values()]) + "\n"


def _row(column: Column) -> str:
    needed = "no" if not column.required else "yes, may be blank" if column.nullable else "yes"
    values = _code(list(column.choices))
    if column.min is not None:
        values = f"{column.min:g} " + ("or more" if column.max is None else f"to {column.max:g}")
    elif column.max is not None:
        values = f"up to {column.max:g}"
    meaning = column.comment + (f" Also headed {_code(column.aliases)}." if column.aliases else "")
    kind = TYPE_WORDS.get(column.type, column.type)
    return f"| `{column.name}` | {kind} | {needed} | {values} | {meaning} |"
