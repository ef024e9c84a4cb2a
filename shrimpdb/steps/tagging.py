"""Fits the mortality rates of each tagging experiment."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.tagging.checks import (
    Check,
    check_scatter,
    check_share_trend,
    check_straight_line,
)
from shrimpdb.fits.tagging.decline import (
    Regression,
    Survival,
    fit_regression,
    fit_survival,
    split_rates,
)
from shrimpdb.fits.tagging.effective import Window, fit_effective_proportion
from shrimpdb.fits.tagging.losses import Losses, fit_losses
from shrimpdb.fits.tagging.uncertainty import Estimate, Source, largest_scatter, propagate
from shrimpdb.pipeline.context import StepContext

PRESEASON = "pre-season"
TABLES = ("fitted_rates", "scatter", "workings", "catch_curves", "checks")

Rows = dict[str, list[dict[str, Any]]]


@dataclass
class Experiment:
    """The groups of one experiment, counted in one scope, and the rows found for them."""

    scope: str
    name: str
    loss_parameter: str
    period_catches: pd.DataFrame
    alpha: float
    rows: Rows

    def __post_init__(self) -> None:
        by_group = self.period_catches.pivot(
            index="release_group", columns="period", values="recaptured"
        )
        self.catches = by_group.to_numpy(float)
        self.first_period = self.period_catches.query("period == 1").sort_values("release_group")
        self.period_days = int(max(self.period_catches["period_days"], default=1))
        self.workings = self.add("workings")

    def add(self, table: str, **values: Any) -> dict[str, Any]:
        self.rows[table].append({"scope": self.scope, "experiment": self.name, **values})
        return self.rows[table][-1]

    def estimated(self, method: str, parameter: str, found: Estimate) -> None:
        self.add(
            "fitted_rates",
            method=method,
            parameter=parameter,
            estimate=found.value,
            se=found.se,
            margin=found.margin,
        )

    def failed(self, method: str, parameters: list[str], reason: object) -> None:
        for parameter in parameters:
            self.add("fitted_rates", method=method, parameter=parameter, reason=str(reason))

    def check(self, assumption: str, test: Callable[..., Check], *arguments: Any) -> None:
        try:
            found = test(*arguments)
        except FitError as error:
            self.add("checks", assumption=assumption, reason=str(error))
        else:
            holds = found.p_value >= self.alpha
            self.add("checks", assumption=assumption, holds=holds, **asdict(found))

    def per_day(self, rate: Estimate) -> Estimate:
        days = self.period_days
        return Estimate(rate.value / days, rate.se / days, rate.margin / days)


def fit_rates(context: StepContext) -> dict[str, pd.DataFrame]:
    settings = context.settings("tagging")
    scopes = context.read("tagging.scopes").sort_values("area", na_position="last")
    periods = context.read("tagging.period_catches")
    windows = context.read("tagging.window_catches")
    shares = context.read("tagging.outside_share")
    names = sorted(set(context.read("tagging.sets")["experiment"]))
    rows: Rows = defaultdict(list)

    # "pre-season" sorts before "set ...", and the area before all areas, so the first gamma
    # found is the paper's choice and is known before any in-season set needs it.
    gammas: list[Estimate] = []
    for name in names:
        for scope in scopes.itertuples():
            catches = periods[(periods["scope"] == scope.scope) & (periods["experiment"] == name)]
            experiment = Experiment(
                scope.scope, name, scope.loss_parameter, catches, settings["alpha"], rows
            )
            survival, regression = _fit_decline(experiment)
            if name == PRESEASON:
                window = windows[windows["scope"] == scope.scope]
                losses = _fit_losses(experiment, window)
                early_days = settings["steady_first_day"] - 1
                if gamma := _fit_gamma(experiment, window, early_days, losses, survival):
                    gammas.append(gamma)
            else:
                _split_z(experiment, regression, *_choose_gamma(settings["gamma"], gammas))
            if pd.notna(scope.area):
                columns = ["days_at_large", "recaptured_outside", "recaptured"]
                counts = shares.loc[shares["experiment"] == name, columns].to_numpy(float)
                experiment.check("steady_outside_share", check_share_trend, *counts.T)
    return {f"tagging.{table}": pd.DataFrame(rows[table]) for table in TABLES}


def _fit_decline(experiment: Experiment) -> tuple[Survival | None, Regression | None]:
    survival = regression = None
    curve = experiment.period_catches.groupby(["period", "period_start"], as_index=False).agg(
        recaptured=("recaptured", "sum")
    )
    try:
        survival = fit_survival(experiment.catches)
    except FitError as error:
        experiment.failed("paulik_survival", ["Z"], error)
    else:
        experiment.estimated("paulik_survival", "Z", experiment.per_day(survival.z))
        experiment.check("constant_z", check_scatter, survival.chi_square, survival.df)
        curve["likelihood_fit"] = survival.expected
    try:
        regression = fit_regression(experiment.catches)
    except FitError as error:
        experiment.failed("regression", ["Z"], error)
    else:
        experiment.estimated("regression", "Z", experiment.per_day(regression.z))
        experiment.check("straight_line", check_straight_line, experiment.catches.sum(axis=0))
        experiment.workings["r_squared"] = regression.r_squared
        intercept, z = regression.source.values
        curve["regression_fit"] = np.exp(-intercept - z * curve["period"])
    for period in curve.to_dict("records"):
        experiment.add("catch_curves", **period)
    return survival, regression


def _fit_losses(experiment: Experiment, window: pd.DataFrame) -> Losses | None:
    days, released, recaptured = (
        window[["days_to_season", "released", "recaptured"]].to_numpy(float).T
    )
    try:
        losses = fit_losses(days, released, recaptured)
    except FitError as error:
        experiment.failed("paulik_losses", [experiment.loss_parameter, "beta"], error)
        experiment.add("scatter", df=0, **asdict(largest_scatter([])))
        return None
    experiment.estimated("paulik_losses", experiment.loss_parameter, losses.rate)
    experiment.estimated("paulik_losses", "beta", losses.beta)
    experiment.check("binomial_scatter", check_scatter, losses.chi_square, losses.df)
    experiment.add("scatter", df=losses.df, **asdict(losses.source.scatter))
    return losses


def _fit_gamma(
    experiment: Experiment,
    window: pd.DataFrame,
    early_days: int,
    losses: Losses | None,
    survival: Survival | None,
) -> Estimate | None:
    if losses is None or survival is None:
        reason = f"it needs both {experiment.loss_parameter} and Z"
        experiment.failed("catch_equation", ["F", "gamma"], reason)
        return None
    z = experiment.per_day(survival.z)
    fishing = propagate(lambda _, other, z: z - other, losses.source, Source.of(z))
    experiment.estimated("catch_equation", "F", fishing)
    parts = Window(
        early_days=early_days,
        steady_days=experiment.catches.shape[1] * experiment.period_days,
        early_catch=window["recaptured_early"].sum(),
        steady_catch=experiment.catches.sum(),
        total_catch=window["recaptured"].sum(),
    )
    try:
        found = fit_effective_proportion(losses.source, z, parts, survival.source.scatter)
    except FitError as error:
        experiment.failed("catch_equation", ["gamma"], error)
        return None
    experiment.estimated("catch_equation", "gamma", found.gamma)
    experiment.workings.update(
        early_f_per_day=found.early_f_per_day,
        alive_at_steady=found.alive_at_steady,
        alive_at_opening=found.alive_at_opening,
        exploitation=found.exploitation,
    )
    return found.gamma


def _choose_gamma(given: float | None, estimated: list[Estimate]) -> tuple[Estimate, str]:
    if given is not None:
        return Estimate(given, 0, 0), "setting"
    if not estimated:
        return Estimate(1, 0, 0), "assumed"
    gamma = estimated[0]
    if gamma.value > 1:
        return Estimate(1, gamma.se / gamma.value, gamma.margin / gamma.value), "capped"
    return gamma, "estimated"


def _split_z(
    experiment: Experiment, regression: Regression | None, gamma: Estimate, gamma_basis: str
) -> None:
    parameters = ["F", experiment.loss_parameter]
    if regression is None:
        experiment.failed("regression", parameters, "it needs Z")
        return
    released, days = experiment.first_period[["released", "days_waited"]].to_numpy(float).T
    waits = days / experiment.period_days
    try:
        rates = split_rates(regression, experiment.catches, released, waits, gamma)
    except FitError as error:
        experiment.failed("regression", parameters, error)
        return
    experiment.estimated("regression", "F", experiment.per_day(rates.fishing))
    experiment.estimated("regression", experiment.loss_parameter, experiment.per_day(rates.other))
    experiment.workings.update(
        gamma_used=gamma.value, gamma_basis=gamma_basis, corrected_released=rates.corrected_released
    )
