"""The subcommands. Each module here has `add_parsers(commands)`, and imports nothing slow."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias

import shrimpdb

if TYPE_CHECKING:
    from shrimpdb.project import Project

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Handler = Callable[[argparse.Namespace], int | None]

FIRST_IN_HELP = ("building", "reading", "tracing")
DB_HELP = "the database file (default: shrimp.duckdb)"


def add_command(
    commands: Commands, name: str, handler: Handler, summary: str, *, builds: bool = False
) -> argparse.ArgumentParser:
    """A subcommand with --db and --quiet, and, if it builds, --config and --set."""
    parser = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:])
    parser.set_defaults(handler=handler)
    common = parser.add_argument_group("common options")
    common.add_argument("--db", default=argparse.SUPPRESS, metavar="FILE", help=DB_HELP)
    common.add_argument("--quiet", action="store_true", help="print only warnings and errors")
    if builds:
        common.add_argument(
            "--config",
            metavar="FILE",
            help="the settings file (default: shrimpdb.toml in the data folder, else in this one)",
        )
        common.add_argument(
            "--set",
            action="append",
            default=[],
            type=_assignment,
            metavar="SECTION.KEY=VALUE",
            help="change one setting; a list is comma-separated",
        )
    return parser


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"write {text!r} as section.key=value")
    return name.strip(), value


def project_of(options: argparse.Namespace) -> Project:
    return shrimpdb.open(options.db, quiet=options.quiet)


def settings_of(options: argparse.Namespace) -> dict[str, Any]:
    """--config and --set, as the keyword arguments of a Project method."""
    return {"config": options.config, "set": dict(options.set)}
