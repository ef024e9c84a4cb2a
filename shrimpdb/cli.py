"""The `shrimpdb` command: its parser, and the turning of errors into exit statuses."""

from __future__ import annotations

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

from shrimpdb import __doc__ as description
from shrimpdb import __version__, commands
from shrimpdb.errors import ShrimpdbError

INTERRUPTED = 130


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="shrimpdb", description=description, epilog="To start, try: shrimpdb demo"
    )
    parser.add_argument("--version", action="version", version=f"shrimpdb {__version__}")
    parser.add_argument("--db", default="shrimp.duckdb", metavar="FILE", help=commands.DB_HELP)
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    names = {module.name for module in pkgutil.iter_modules(commands.__path__)}
    for name in [*commands.FIRST_IN_HELP, *sorted(names - set(commands.FIRST_IN_HELP))]:
        import_module(f"{commands.__name__}.{name}").add_parsers(subparsers)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows pipe defaults to a code page that cannot hold every name.
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The fits are small. On a busy machine, idle BLAS threads make them ten times slower.
    for library in ("OPENBLAS", "MKL", "OMP"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    options = make_parser().parse_args(arguments)
    try:
        status = options.handler(options) or 0
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (KeyboardInterrupt, Exception) as error:
        if _was_interrupted(error):
            print("Interrupted. The database holds its last good state.", file=sys.stderr)
            return INTERRUPTED
        if not isinstance(error, ShrimpdbError | OSError):
            raise
        print(f"error: {error}", file=sys.stderr)
        return getattr(error, "exit_status", 1)


def _was_interrupted(error: BaseException | None) -> bool:
    """DuckDB reports Ctrl-C as another error, with the interrupt as its cause."""
    while error is not None and not isinstance(error, KeyboardInterrupt):
        error = error.__cause__ or error.__context__
    return error is not None
