"""Write the reference pages from the declarations and from a built demo.

Usage: python docs/generate.py DEMO.duckdb
"""

import sys
from pathlib import Path

import shrimpdb
from shrimpdb.ingest import inputs_markdown
from shrimpdb.pipeline.graph import ALWAYS_BUILT
from shrimpdb.setting_types import declared_sections
from shrimpdb.settings import as_json
from shrimpdb.store import catalog
from shrimpdb.tracing.record import Record

DOCS = Path(__file__).parent
NOTICE = "<!-- Written by docs/generate.py. Edit the declarations in sql/, not this page. -->"


def escape(text: str) -> str:
    return text.replace("\\", "\\\\").replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*")


def table(headings: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [headings, ["---"] * len(headings), *rows])


def page(title: str, *parts: str) -> str:
    return "\n\n".join([NOTICE, f"# {title}", *parts]).rstrip() + "\n"


def settings_page() -> str:
    parts = [
        "Give a setting in `shrimpdb.toml`, or as `--set section.key=value`.\n"
        "[Commands](commands.md#settings) says which file is read."
    ]
    for name, section in declared_sections().items():
        rows = []
        for key, setting in section.settings.items():
            kind = ", ".join(map(str, setting.choices or [])) or setting.type
            default = as_json(setting.default)
            rows.append(
                [f"`{key}`", kind, f"`{default}`" if default else "unset", escape(setting.comment)]
            )
        parts += [f"## {name}", section.comment, table(["key", "type", "default", "meaning"], rows)]
    return page("Settings", *parts)


def schema_of(name: str) -> str:
    return name.partition(".")[0]


def dictionary_pages(record: Record, types: dict[tuple[str, str], str]) -> dict[str, str]:
    names = sorted(name for name in record.columns if schema_of(name) not in ("input", "settings"))
    schemas = list(dict.fromkeys(map(schema_of, names)))
    pages = {}
    for schema in schemas:
        parts = []
        for name in (name for name in names if schema_of(name) == schema):
            reads = [f"`{each}`" for each in record.reads(name) if not each.startswith("macros.")]
            rows = [
                [f"`{column}`", types[name, column].lower(), escape(comment or "")]
                for column, comment in record.columns[name].items()
            ]
            parts += [f"## {name}", escape(record.table_comments[name] or "")]
            parts += [f"Reads {', '.join(reads)}."] * bool(reads)
            parts.append(table(["column", "type", "meaning"], rows))
        pages[f"dictionary/{schema}.md"] = page(
            f"Schema `{schema}`", *graph(record, schema), *parts
        )
    pages["dictionary/README.md"] = page(
        "Data dictionary",
        "The tables as the demo builds them from raw sources. Each schema's page has the graph\n"
        "of its models. The same comments are in the database. [Inputs](../inputs.md) and\n"
        "[settings](../settings.md) have pages of their own.",
        "\n".join(f"- [{schema}]({schema}.md)" for schema in schemas),
        mermaid(
            {(schema_of(a), schema_of(b)) for a, b in edges(record) if schema_of(a) != schema_of(b)}
        ),
    )
    return pages


def edges(record: Record) -> set[tuple[str, str]]:
    return {
        (source, name)
        for name, node in record.nodes.items()
        for source in node["reads"]
        if node["kind"] in ("model", "step") and not source.startswith(ALWAYS_BUILT)
    }


def graph(record: Record, schema: str) -> list[str]:
    own = {(source, name) for source, name in edges(record) if schema_of(name) == schema}
    return [mermaid(own)] if own else []


def mermaid(links: set[tuple[str, str]]) -> str:
    lines = [f"    {source} --> {target}" for source, target in sorted(links)]
    return "\n".join(["```mermaid", "flowchart LR", *lines, "```"])


def pages(database: Path) -> dict[str, str]:
    with shrimpdb.open(database).connect() as connection:
        record = Record.read(connection)
        columns = catalog.records(connection, "FROM duckdb_columns() WHERE NOT internal")
    types = {
        (f"{c['schema_name']}.{c['table_name']}", c["column_name"]): c["data_type"] for c in columns
    }
    introduction = (
        "Name each file after its table, as in `sampled_tows.csv` or `trip_tickets_2019.xlsx`.\n"
        "`shrimpdb init` writes a template of each. [Load files](loading.md) covers other names,\n"
        "headers and units."
    )
    return {
        "inputs.md": page("Input tables", introduction, inputs_markdown()),
        "settings.md": settings_page(),
        **dictionary_pages(record, types),
    }


if __name__ == "__main__":
    (DOCS / "dictionary").mkdir(exist_ok=True)
    for name, text in pages(Path(sys.argv[1])).items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
