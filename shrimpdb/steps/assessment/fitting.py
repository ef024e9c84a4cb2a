"""Fits the assessment, and lays the result out as tables."""

from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.assessment.fit import Fit, NotConverged, fit_stock
from shrimpdb.fits.assessment.problem import Problem
from shrimpdb.pipeline.context import StepContext
from shrimpdb.steps.assessment.choices import DEVIATIONS
from shrimpdb.steps.assessment.reading import read_problem

RESULTS = (
    "parameters",
    "likelihood",
    "at_age",
    "monthly_estimates",
    "covariances",
    "survivor_covariances",
    "biology_at_age",
    "biology_at_length",
    "selectivity",
    "expected_indices",
    "expected_sizes",
)


def fit_assessment(context: StepContext) -> dict[str, pd.DataFrame]:
    settings = context.settings("assessment")
    tables = dict.fromkeys(RESULTS, pd.DataFrame())
    try:
        problem = read_problem(context.read, settings)
        _warn_of_assumptions(context, problem, settings)
        fit = fit_stock(problem, max_steps=settings["max_steps"], progress=context.progress)
    except FitError as error:
        context.warn(f"The assessment has no results: {error}.")
        summary: dict[str, Any] = {"converged": False, "reason": str(error)}
        if isinstance(error, NotConverged):
            summary |= {"max_gradient": error.max_gradient, "steps": error.steps}
    else:
        dates = context.read("assessment.months")[["year", "month"]]
        tables |= _stock_tables(fit, problem, dates) | _fleet_tables(fit, problem, dates)
        tables |= _covariance_tables(fit, dates)
        tables["parameters"] = parameters = _parameters(fit, problem, dates)
        summary = {
            "converged": True,
            "n_parameters": int((parameters["status"] != "fixed").sum()),
            "steps": fit.steps,
            "max_gradient": fit.max_gradient,
            "on_bound": ", ".join(fit.on_bound) or None,
            "negative_log_likelihood": fit.total,
            "unfished_recruits": 1000 * np.exp(fit.values["ln_r0"]),
            "unfished_spawning_biomass_t": float(fit.stock.unfished_biomass),
            "initial_catch_t": float(fit.stock.equilibrium_catch),
        }
    tables["fit"] = pd.DataFrame([summary])
    return {f"assessment.{name}": table for name, table in tables.items()}


def _warn_of_assumptions(context: StepContext, problem: Problem, settings: dict[str, Any]) -> None:
    structure = problem.structure
    chosen = {*(settings["fixed"] or ()), *(settings["estimate"] or ())}
    chosen |= set(context.read("assessment.fixed_values")["parameter"])
    for survey in structure.fleets[1:]:
        if survey.size_unit is None and f"{survey.name}_l50" not in chosen:
            context.warn(
                "A survey has no size compositions, so its selectivity is assumed: half at 0.4 of "
                "linf. Give SURVEY_l50 and SURVEY_width in assessment.fixed.",
                survey.name,
            )
    if settings["q_walk_start_year"] and not problem.observations.in_walk.any():
        context.warn(
            "Catchability does not walk: the fishery has no index, or "
            "assessment.q_walk_start_year is after the last year."
        )


def _parameters(fit: Fit, problem: Problem, dates: pd.DataFrame) -> pd.DataFrame:
    errors = fit.uncertainty.parameter_se if fit.uncertainty else {}
    statuses = dict.fromkeys(fit.on_bound, "on bound")
    statuses |= dict.fromkeys(fit.uninformed, "no information")
    rows = []
    for p in problem.parameters:
        row = {"parameter": p.name, "value": fit.values[p.name], "status": "fixed"}
        if p.estimated:
            row |= {"status": statuses.get(p.name, "estimated"), "se": errors.get(p.name)}
            row |= {"start": p.value, "lower": p.lower, "upper": p.upper}
            row |= {"gradient": fit.gradients[p.name]}
        rows.append(row)
    parts = [pd.DataFrame(rows)]
    for name, values, fixed, months in zip(
        DEVIATIONS,
        (fit.stock.deviations, fit.stock.walk_deviations),
        (problem.fixed_recruitment_deviations, problem.fixed_walk_deviations),
        (problem.observations.in_model, problem.observations.in_walk),
        strict=True,
    ):
        is_free = np.isnan(fixed)
        variance = np.diag(fit.uncertainty.covariances[name]) if fit.uncertainty else np.nan
        deviations = dates.assign(
            parameter=name,
            value=np.where(is_free, values, fixed),
            se=np.sqrt(np.where(is_free, variance, np.nan)),
            status=np.where(is_free, "estimated", "fixed"),
        )
        parts.append(deviations[months > 0])
    table = pd.concat(parts, ignore_index=True)
    return table.assign(position=table.index + 1)


def _by_month(dates: pd.DataFrame, name: str, levels: np.ndarray, **values: Any) -> pd.DataFrame:
    """Arrays of months by levels, as one row for each month and level."""
    rows = dates.merge(pd.DataFrame({name: levels}), how="cross")
    return rows.assign(**{column: np.ravel(array) for column, array in values.items()})


def _stock_tables(fit: Fit, problem: Problem, dates: pd.DataFrame) -> dict[str, pd.DataFrame]:
    stock, biology = fit.stock, fit.stock.schedules.biology
    ages, lengths = np.arange(problem.structure.n_ages), problem.structure.lengths
    return {
        "likelihood": pd.DataFrame(list(fit.components.items()), columns=["component", "value"]),
        "at_age": _by_month(dates, "age", ages, numbers=1000 * stock.numbers, f=stock.f_at_age),
        "monthly_estimates": dates.assign(
            recruits=1000 * stock.numbers[:, 0],
            f_apical=stock.f,
            expected_catch_t=stock.catch_t,
            curve_recruits=1000 * stock.curve_recruits,
        ),
        "biology_at_age": pd.DataFrame({"age": ages}).assign(
            length_mm=biology.mean_length,
            length_sd_mm=biology.sd_length,
            spawning_weight_kg=biology.spawning_weight,
        ),
        "biology_at_length": pd.DataFrame(
            {"length_mm": lengths, "weight_kg": biology.weight, "maturity": biology.maturity}
        ),
    }


def _fleet_tables(fit: Fit, problem: Problem, dates: pd.DataFrame) -> dict[str, pd.DataFrame]:
    structure, schedules = problem.structure, fit.stock.schedules
    names = [fleet.name for fleet in structure.fleets]
    curves = [(names[0], "usual", schedules.fishery_selectivity[0])]
    if structure.offset_months:
        curves.append((names[0], "offset", schedules.fishery_selectivity[1]))
    curves += [(name, "usual", schedules.survey_selectivity[i]) for i, name in enumerate(names[1:])]
    lengths = pd.DataFrame({"length_mm": structure.lengths})
    indices, sizes = [], []
    for fleet, data, fitted in zip(
        structure.fleets, problem.observations.fleets, fit.stock.fleets, strict=True
    ):
        index = dates.assign(fleet=fleet.name, available=fitted.available, q=np.exp(fitted.ln_q))
        indices.append(index.assign(expected=np.exp(fitted.ln_index))[data.index_weight > 0])
        sampled, bins = data.sample_size > 0, np.arange(fleet.n_bins) + 1
        expected = _by_month(dates[sampled], "bin", bins, expected=fitted.proportions[sampled])
        sizes.append(expected.assign(fleet=fleet.name))
    return {
        "selectivity": pd.concat(
            lengths.assign(fleet=name, curve=curve, selectivity=values)
            for name, curve, values in curves
        ),
        "expected_indices": pd.concat(indices),
        "expected_sizes": pd.concat(sizes),
    }


def _covariance_tables(fit: Fit, dates: pd.DataFrame) -> dict[str, pd.DataFrame]:
    if fit.uncertainty is None:
        return {}
    years, months = dates["year"].to_numpy(), dates["month"].to_numpy()
    first, second = np.nonzero(years[:, None] == years)
    pairs = pd.DataFrame({"year": years[first], "month": months[first]})
    survivors = fit.uncertainty.ln_survivors_covariance
    age, other_age = np.indices(survivors.shape).reshape(2, -1)
    return {
        "covariances": pd.concat(
            pairs.assign(
                quantity=name, other_month=months[second], covariance=matrix[first, second]
            )
            for name, matrix in fit.uncertainty.covariances.items()
            if name not in DEVIATIONS
        ),
        "survivor_covariances": pd.DataFrame(
            {"age": age, "other_age": other_age, "covariance": survivors.ravel()}
        ),
    }
