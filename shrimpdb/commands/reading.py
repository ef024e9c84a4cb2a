"""The commands that read the database: status, query, shell and report."""

import argparse
import sys
from pathlib import Path

from shrimpdb.commands import Commands, add_command, project_of, settings_of


def add_parsers(commands: Commands) -> None:
    summary = "show what is loaded, built or stale, what is lacking, and the warnings"
    add_command(commands, "status", status, summary)

    parser = add_command(commands, "query", query, "run a read-only SQL query")
    parser.add_argument("sql", metavar="SQL")
    parser.add_argument("--format", choices=["table", "csv", "json"], help="default: table")
    parser.add_argument("--out", metavar="FILE", help="a .csv, .json, .xlsx or .parquet file")

    add_command(commands, "shell", shell, "open the DuckDB shell on the database")

    parser = add_command(commands, "report", report, "write the annual report", builds=True)
    parser.add_argument("--year", type=int, metavar="Y", help="default: the last year with data")
    parser.add_argument("--out", default="report", metavar="DIR", help="default: report")
    parser.add_argument("--format", choices=["html", "pdf"], default="html", help="default: html")
    parser.add_argument(
        "--internal", action="store_true", help="show confidential values, and mark every page"
    )


def status(options: argparse.Namespace) -> None:
    print(project_of(options).status())


def query(options: argparse.Namespace) -> None:
    # Not through Project, whose imports a quick query has no use for.
    from shrimpdb import output, querying

    path = Path(options.db).resolve()
    if options.out:
        querying.export(path, options.sql, Path(options.out), options.format)
        return
    with querying.result_of(path, options.sql) as relation:
        output.write_text(relation, options.format or "table", sys.stdout)


def shell(options: argparse.Namespace) -> int:
    return project_of(options).shell()


def report(options: argparse.Namespace) -> None:
    project_of(options).report(
        year=options.year,
        out=options.out,
        format=options.format,
        internal=options.internal,
        **settings_of(options),
    )
