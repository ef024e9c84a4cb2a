"""The refits that a review panel asks for: retrospective, jitter, profile and sensitivity."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.assessment.fit import Fit, fit_stock, layout_of
from shrimpdb.fits.assessment.parameters import jittered
from shrimpdb.fits.assessment.problem import Problem, Series
from shrimpdb.pipeline.context import StepContext
from shrimpdb.steps.assessment.reading import FEWEST_MONTHS, read_fitted, read_problem

# Given a row of the table of runs, the base fit and a way to fit, makes that run.
Refit = Callable[[Any, Problem, Series, Callable[..., Fit]], Fit]


def run_retrospective(context: StepContext) -> dict[str, pd.DataFrame]:
    def refit(run: Any, base: Problem, series: Series, fit: Callable[..., Fit]) -> Fit:
        if run.n_months < FEWEST_MONTHS:
            raise FitError(f"fewer than {FEWEST_MONTHS} months would be left")
        return fit(base.ending_after(run.n_months), start=series)

    return _run_all(context, "retrospective", refit)


def run_jitter(context: StepContext) -> dict[str, pd.DataFrame]:
    def refit(run: Any, base: Problem, series: Series, fit: Callable[..., Fit]) -> Fit:
        neutral = read_problem(context.read, context.settings("assessment"))
        random = np.random.default_rng([run.seed, run.run])
        moved = tuple(jittered(p, random, run.jitter_fraction) for p in neutral.parameters)
        return fit(replace(neutral, parameters=moved))

    return _run_all(context, "jitter", refit)


def run_profile(context: StepContext) -> dict[str, pd.DataFrame]:
    def refit(run: Any, base: Problem, series: Series, fit: Callable[..., Fit]) -> Fit:
        return fit(base.starting_at({"ln_r0": run.ln_r0}), start=series, held=["ln_r0"])

    return _run_all(context, "profile", refit)


def run_sensitivity(context: StepContext) -> dict[str, pd.DataFrame]:
    def refit(run: Any, base: Problem, series: Series, fit: Callable[..., Fit]) -> Fit:
        changed = base.starting_at({run.parameter: run.value})
        return fit(changed, start=series, held=[run.parameter])

    return _run_all(context, "sensitivity", refit)


def _run_all(context: StepContext, name: str, refit: Refit) -> dict[str, pd.DataFrame]:
    settings = context.settings("assessment")
    runs, dates = context.read(f"assessment.{name}_runs"), context.read("assessment.months")
    summaries, monthly, components = [], [], []
    if fitted := read_fitted(context.read, settings):
        layout = layout_of(read_problem(context.read, settings))
        fit = partial(
            fit_stock, layout=layout, standard_errors=False, max_steps=settings["max_steps"]
        )
        for number, run in enumerate(runs.itertuples(), start=1):
            context.progress(f"run {number} of {len(runs)}")
            try:
                result = refit(run, *fitted, fit)
            except FitError as error:
                summaries.append({"run": run.run, "converged": False, "reason": str(error)})
                continue
            summaries.append({"run": run.run, **_summary(result)})
            monthly.append(
                _monthly(result, dates)[: getattr(run, "n_months", None)].assign(run=run.run)
            )
            components += [(run.run, *item) for item in result.components.items()]
    if failed := [
        f"run {row['run']}: {row['reason']}" for row in summaries if not row["converged"]
    ]:
        context.warn(
            f"{len(failed)} of the assessment's {len(runs)} {name} runs have no results.",
            "\n".join(failed),
        )
    tables = {"fits": pd.DataFrame(summaries)}
    if name == "profile":
        tables["components"] = pd.DataFrame(components, columns=["run", "component", "value"])
    else:
        tables["monthly"] = pd.concat(monthly) if monthly else pd.DataFrame()
    return {f"assessment.{name}_{part}": table for part, table in tables.items()}


def _summary(fit: Fit) -> dict[str, Any]:
    return {
        "converged": True,
        "max_gradient": fit.max_gradient,
        "negative_log_likelihood": fit.total,
        "ln_r0": fit.values["ln_r0"],
        "unfished_spawning_biomass_t": float(fit.stock.unfished_biomass),
    }


def _monthly(fit: Fit, dates: pd.DataFrame) -> pd.DataFrame:
    stock = fit.stock
    return dates[["year", "month"]].assign(
        recruits=1000 * stock.numbers[:, 0],
        spawning_biomass_t=stock.biomass,
        f_apical=stock.f,
        f_weighted=np.average(stock.f_at_age, axis=1, weights=stock.numbers),
    )
