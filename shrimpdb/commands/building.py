"""The commands that change the database: run, demo, init, load, unload and build."""

import argparse
from pathlib import Path

from shrimpdb.commands import Commands, add_command, project_of, settings_of

SKIP_BAD_HELP = "load the good rows, and keep the rest with reasons in meta.rejected_rows"


def add_parsers(commands: Commands) -> None:
    summary = "load a folder of files, build every analysis that has its inputs, write the report"
    parser = add_command(commands, "run", run, summary, builds=True)
    parser.add_argument("folder", metavar="DIR", help="files named after their input tables")
    parser.add_argument("--skip-bad", action="store_true", help=SKIP_BAD_HELP)
    parser.add_argument("--no-build", dest="build", action="store_false", help="only load")
    _add_report_options(parser)

    summary = "write a simulated fishery with its true values, then run it"
    parser = add_command(commands, "demo", demo, summary, builds=True)
    parser.add_argument("folder", metavar="DIR", nargs="?", default="demo", help="default: demo")
    parser.add_argument("--scale", type=float, default=1.0, metavar="X", help="size (default: 1)")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="default: 1")
    _add_report_options(parser)

    summary = "write a commented shrimpdb.toml and an empty template of each input"
    parser = add_command(commands, "init", init, summary)
    parser.add_argument("folder", metavar="DIR", nargs="?", default=".", help="default: this one")

    summary = "add files to an input table; the same file again replaces its own rows"
    parser = add_command(commands, "load", load, summary, builds=True)
    parser.add_argument("table", metavar="TABLE")
    parser.add_argument("files", metavar="FILE", nargs="+")
    parser.add_argument("--skip-bad", action="store_true", help=SKIP_BAD_HELP)

    parser = add_command(commands, "unload", unload, "take files out of an input table")
    parser.add_argument("table", metavar="TABLE")
    parser.add_argument("files", metavar="FILE", nargs="*", help="default: all the table's files")

    parser = add_command(commands, "build", build, "build what is out of date", builds=True)
    parser.add_argument("names", metavar="NAME", nargs="*", help="only these schemas or tables")
    parser.add_argument("--engine", choices=["duckdb", "spark"], help="what runs the ping stage")
    parser.add_argument("--pings", metavar="PATH", help="Parquet that Spark reads in place")


def _add_report_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", default="report", metavar="DIR", help="default: report")
    parser.add_argument("--no-report", dest="report", action="store_false", help="only build")


def run(options: argparse.Namespace) -> None:
    project_of(options).run(
        options.folder,
        out=options.out,
        report=options.report,
        build=options.build,
        skip_bad=options.skip_bad,
        **settings_of(options),
    )


def demo(options: argparse.Namespace) -> None:
    project_of(options).demo(
        options.folder,
        scale=options.scale,
        seed=options.seed,
        out=options.out,
        report=options.report,
        **settings_of(options),
    )


def init(options: argparse.Namespace) -> None:
    project = project_of(options)
    written = project.init(options.folder)
    for path in written:
        print(path)
    project.console.note(
        f"Wrote {len(written)} files; none was overwritten. Fill in the tables that you have, "
        f"then: shrimpdb run {options.folder}"
    )


def load(options: argparse.Namespace) -> None:
    # The Windows shells leave a pattern such as tickets_*.csv to the program.
    files = [path for name in options.files for path in _matching(Path(name))]
    project_of(options).load(
        options.table, files, skip_bad=options.skip_bad, **settings_of(options)
    )


def _matching(path: Path) -> list[Path]:
    return [path] if path.exists() else sorted(path.parent.glob(path.name)) or [path]


def unload(options: argparse.Namespace) -> None:
    project_of(options).unload(options.table, options.files)


def build(options: argparse.Namespace) -> None:
    project_of(options).build(
        *options.names, engine=options.engine, pings=options.pings, **settings_of(options)
    )
