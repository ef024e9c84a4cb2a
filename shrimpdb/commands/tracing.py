"""The commands that trace results: explain and diff."""

import argparse

from shrimpdb.commands import Commands, add_command, project_of


def add_parsers(commands: Commands) -> None:
    summary = "show where a result comes from: method, equations, settings, files and SQL"
    parser = add_command(commands, "explain", explain, summary)
    parser.add_argument("name", metavar="TABLE[.COLUMN]", help="such as bycatch.totals.bycatch_se")
    parser.add_argument("--all-sql", action="store_true", help="print the SQL of every stage")

    summary = "show which results moved since an earlier database, and what differs upstream"
    parser = add_command(commands, "diff", diff, summary)
    parser.add_argument("old", metavar="OLD.duckdb")
    parser.add_argument(
        "tables", metavar="NAME", nargs="*", help="schemas or tables (default: the main results)"
    )
    parser.add_argument("--year", type=int, metavar="Y", help="compare only this year's rows")
    parser.add_argument(
        "--rows", type=int, default=10, metavar="N", help="changes shown per table (default: 10)"
    )


def explain(options: argparse.Namespace) -> None:
    print(project_of(options).explain(options.name, all_sql=options.all_sql))


def diff(options: argparse.Namespace) -> None:
    print(
        project_of(options).diff(options.old, *options.tables, year=options.year, rows=options.rows)
    )
