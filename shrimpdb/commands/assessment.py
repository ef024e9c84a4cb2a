"""The assessment's commands: assess and export."""

import argparse

from shrimpdb import assessing
from shrimpdb.commands import Commands, add_command, project_of, settings_of
from shrimpdb.output import format_table

# What each table shows on screen: its columns, and which of its rows.
SHOWN = {
    "assessment.annual": (
        "year, recruits, spawning_biomass_t, spawning_biomass_t_se, f_weighted_max, status",
        "TRUE",
    ),
    "assessment.profile": ("ln_r0, value, change", "component = 'total'"),
    "assessment.sensitivity": (
        "parameter, value, year, spawning_biomass_t, biomass_change, f_change",
        "year = (SELECT max(year) FROM assessment.sensitivity)",
    ),
    "assessment.projection": (
        "year, f_apical, spawning_biomass_t, catch_t, probability_overfished",
        "TRUE",
    ),
}


def add_parsers(commands: Commands) -> None:
    summary = "fit the stock assessment, and run the checks that a review panel asks for"
    parser = add_command(commands, "assess", assess, summary, builds=True)
    checks = ", ".join(assessing.CHECKS)
    parser.add_argument("checks", metavar="CHECK", nargs="*", help=f"{checks} or all")
    parser.add_argument("--f", type=float, metavar="X", help="project at this mean f_apical")

    summary = "write the assessment's data and model as Stock Synthesis input files"
    parser = add_command(commands, "export", export, summary)
    parser.add_argument("format", choices=["ss3"], help="Stock Synthesis 3.30")
    parser.add_argument("folder", metavar="DIR", help="where the files go")


def assess(options: argparse.Namespace) -> None:
    project = project_of(options)
    tables = assessing.assess(project, *options.checks, f=options.f, **settings_of(options))
    with project.connect() as connection:
        for table in tables:
            columns, condition = SHOWN.get(table, ("*", "TRUE"))
            shown = connection.table(table).filter(condition).select(columns)
            rows = [[_short(value) for value in row] for row in shown.fetchall()]
            print(f"{table}\n{format_table(shown.columns, rows)}\n")


def _short(value: object) -> object:
    if not isinstance(value, float):
        return value
    return round(value) if abs(value) >= 1e5 else round(value, 3) + 0.0


def export(options: argparse.Namespace) -> None:
    for path in assessing.export_ss3(project_of(options), options.folder):
        print(path)
