"""The stored assessment as the lines of each Stock Synthesis file."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from shrimpdb.fits.assessment.model import build_stock
from shrimpdb.ss3.control_file import control_files
from shrimpdb.ss3.data_file import data_file
from shrimpdb.ss3.run_files import forecast_file, starter_file
from shrimpdb.steps.assessment.reading import Read, read_fitted, read_problem

HEADING = "Written by shrimpdb"


def ss3_files(
    read: Read, settings: Mapping[str, Any], warn: Callable[[str], None]
) -> dict[str, list[str]]:
    if fitted := read_fitted(read, settings):
        problem, series = fitted
        stock = build_stock(np, problem.structure, problem.observations, problem.values, series)
        deviations, walk_deviations = stock.deviations, stock.walk_deviations
    else:
        problem = read_problem(read, settings)
        warn("The fit did not converge, so the files hold starting values and no estimates.")
        deviations = np.nan_to_num(problem.fixed_recruitment_deviations)
        walk_deviations = np.nan_to_num(problem.fixed_walk_deviations)
        # Stock Synthesis stalls unless the stock that it starts from can supply every catch.
        raised = {
            p.name: min(p.value + 1.5, p.upper)
            for p in problem.parameters
            if p.name == "ln_r0" and p.estimated
        }
        problem = problem.starting_at(raised)
    in_walk = problem.observations.in_walk > 0
    has_unknowns = any(parameter.estimated for parameter in problem.parameters)
    for fixed in (problem.fixed_recruitment_deviations, problem.fixed_walk_deviations[in_walk]):
        has_unknowns |= bool(np.isnan(fixed).any())
        if 0 < np.isnan(fixed).sum() < fixed.size:
            warn("Stock Synthesis cannot fix only some of a series of deviations; it will fit all.")
    for fleet in problem.structure.fleets:
        widths = np.diff(fleet.inner_edges)
        if fleet.size_unit == "mm" and (widths < problem.structure.length_bin_mm - 1e-9).any():
            warn(
                f"Stock Synthesis will refuse the size bins of {fleet.name}, which are narrower "
                "than assessment.length_bin_mm. Widen them, or lower that setting."
            )
    control = control_files(problem, deviations, walk_deviations)
    return {
        "starter.ss": starter_file(has_unknowns),
        "data.ss": data_file(problem, int(read("assessment.months")["year"].iloc[0])),
        "control.ss": control.control,
        "forecast.ss": forecast_file(),
        "ss3.par": control.values,
    }
