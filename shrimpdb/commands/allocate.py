"""The `allocate` command."""

from __future__ import annotations

import argparse
import json
import sys
from typing import TYPE_CHECKING

from shrimpdb.commands import Commands, add_command, project_of

if TYPE_CHECKING:
    import pandas as pd

    from shrimpdb.allocation import ObserverPlan


def add_parsers(commands: Commands) -> None:
    parser = add_command(commands, "allocate", _allocate, "say where to put observers")
    goal = parser.add_mutually_exclusive_group(required=True)
    goal.add_argument("--tows", type=int, metavar="N", help="tows to sample, over all the years")
    goal.add_argument("--sea-days", type=float, metavar="N", help="sea days, over all the years")
    goal.add_argument(
        "--target-cv", type=float, metavar="CV", help="CV that every species must reach, as 0.2"
    )
    parser.add_argument(
        "--years", type=int, default=1, help="years whose tows will be pooled, 1 to 3 (default: 1)"
    )
    parser.add_argument(
        "--species",
        action="append",
        default=[],
        metavar="NAME[,NAME]",
        help="species to plan for (default: bycatch.scenario_species if sampled, else all)",
    )
    parser.add_argument(
        "--floor", type=int, metavar="N", help="fewest tows in a cell (default: bycatch.min_tows)"
    )
    parser.add_argument(
        "--tows-per-day",
        type=float,
        metavar="X",
        help="tows sampled in a sea day (default: bycatch.tows_per_sea_day, else as observed)",
    )
    parser.add_argument(
        "--format",
        choices=["table", "csv", "json"],
        default="table",
        help="csv gives the strata alone, and the summary goes to standard error",
    )


def _allocate(options: argparse.Namespace) -> None:
    from shrimpdb.allocation import allocate

    names = ("tows", "sea_days", "target_cv", "years", "species", "floor", "tows_per_day")
    project = project_of(options)
    plan = allocate(project, **{name: getattr(options, name) for name in names})
    if options.format == "json":
        tables = {
            name: json.loads(frame.to_json(orient="records"))
            for name, frame in (("species", plan.species), ("strata", plan.strata))
        }
        print(json.dumps(vars(plan) | tables, ensure_ascii=False))
    elif options.format == "csv":
        plan.strata.to_csv(sys.stdout, index=False, lineterminator="\n")
        project.console.note(_summary(plan))
    else:
        print(f"{_table(plan.strata.round({'fleet_effort': 1}))}\n\n{_summary(plan)}")


def _summary(plan: ObserverPlan) -> str:
    days = "" if plan.sea_days is None else f" ({plan.sea_days:,.0f} sea days)"
    span = "1 year" if plan.years == 1 else f"{plan.years} years"
    sparse, mended = (plan.strata[name].sum() for name in ("is_sparse", "no_longer_sparse"))
    return (
        f"{plan.tows:,} tows{days} over {span}, in {len(plan.strata):,} cells.\n"
        f"{mended:,} of the {sparse:,} sparse cells would no longer need imputing or pooling.\n"
        "The CV to expect of a year's bycatch, from sampling alone:\n\n"
        f"{_table(plan.species.round({'expected_cv': 4}))}"
    )


def _table(frame: pd.DataFrame) -> str:
    from shrimpdb.output import format_table

    rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    return format_table(list(frame.columns), rows)
