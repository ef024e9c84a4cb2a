"""Where to put observers: `shrimpdb allocate` and `Project.allocate`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from shrimpdb.errors import DataError, FitError, UsageError
from shrimpdb.fits.allocation import allocate_budget, allocate_for_cv
from shrimpdb.store import catalog

if TYPE_CHECKING:
    from shrimpdb.project import Project

MAX_YEARS = 3


@dataclass(frozen=True)
class ObserverPlan:
    """Tows and sea days are totals over all `years`.

    `strata` has a row for each stratum. `species` has the CV to expect of a year's bycatch, from
    sampling alone, when the tows of those years are pooled.
    """

    strata: pd.DataFrame
    species: pd.DataFrame
    years: int
    tows: int
    sea_days: float | None


def allocate(
    project: Project,
    *,
    tows: int | None = None,
    sea_days: float | None = None,
    target_cv: float | None = None,
    years: int = 1,
    species: str | Sequence[str] = (),
    floor: int | None = None,
    tows_per_day: float | None = None,
) -> ObserverPlan:
    """Spread a budget of tows or sea days over the strata, or find the budget for a target CV."""
    _check_request(tows, sea_days, target_cv, years, floor, tows_per_day)
    with project.connect() as connection:
        tables = catalog.relations(connection)
        if "bycatch.allocation_inputs" not in tables:
            raise UsageError(
                "bycatch has not been estimated. `shrimpdb status` says what it lacks."
            )
        inputs = connection.table("bycatch.allocation_inputs").df()
        keys = connection.table("bycatch.stratum_keys").df().set_index("stratum_key")
        [settings] = catalog.records(connection, "FROM settings.bycatch")
        tows_per_day = tows_per_day or settings["tows_per_sea_day"]
        if not tows_per_day and "bycatch.sea_days" in tables:
            [(tows_per_day,)] = connection.table("bycatch.sea_days").fetchall()
    if sea_days is not None:
        if not tows_per_day:
            raise UsageError("these data do not show the tows in a sea day. Add --tows-per-day.")
        tows = math.floor(sea_days * tows_per_day + 1e-9)

    chosen = _chosen_species(species, inputs["species"].unique(), settings["scenario_species"])
    inputs = inputs[inputs["species"].isin(chosen)].sort_values(["species", "stratum_key"])
    expected = inputs.groupby("species")["bycatch"].sum()
    variance = inputs.pivot(index="species", columns="stratum_key", values="variance_per_tow")
    usable = variance.notna().all(axis=1) & (expected > 0)
    if not usable.all():
        message = (
            f"no variance is known for {', '.join(usable.index[~usable])}: "
            "it takes a stratum with a catch and two trips."
        )
        if species or not usable.any():
            raise DataError(message)
        project.console.warn(f"{message} Left out.")
        variance, expected = variance[usable], expected[usable]
    cost = variance.div(expected**2, axis=0).to_numpy()

    cells = inputs.groupby("stratum_key").agg(
        fleet_effort=("fleet_effort", "first"),
        fleet_tows=("fleet_tows", "first"),
        n_tows=("n_tows", "min"),
        is_sparse=("is_sparse", "any"),
    )
    most = np.ceil(cells.pop("fleet_tows").to_numpy() * years).astype(np.int64)
    least = np.clip(settings["min_tows"] if floor is None else floor, 1, most)
    try:
        if tows is None:
            result = allocate_for_cv(cost, least, most, target_cv or 0)
        else:
            result = allocate_budget(cost, least, most, tows)
    except FitError as error:
        raise UsageError(f"{error}. Change the budget, the target or --floor.") from error

    cells["allocated_tows"] = result.tows
    cells["tows_per_year"] = (result.tows / years).round(1)
    if tows_per_day:
        cells["sea_days"] = (result.tows / tows_per_day).round(1)
    cells["no_longer_sparse"] = cells["is_sparse"] & (result.tows >= settings["min_tows"])
    levels = keys.drop(columns=["stratum_levels", "stratum_label"]).loc[cells.index]
    levels = levels.rename(columns={name: f"{name}_level" for name in cells})
    total = int(result.tows.sum())
    return ObserverPlan(
        strata=pd.concat([levels, cells], axis=1).reset_index(drop=True),
        species=expected.to_frame().assign(expected_cv=result.cv).reset_index(),
        years=years,
        tows=total,
        sea_days=total / tows_per_day if tows_per_day else None,
    )


def _check_request(
    tows: int | None,
    sea_days: float | None,
    target_cv: float | None,
    years: int,
    floor: int | None,
    tows_per_day: float | None,
) -> None:
    goals = {"--tows": tows, "--sea-days": sea_days, "--target-cv": target_cv}
    if sum(value is not None for value in goals.values()) != 1:
        raise UsageError(f"give one of {', '.join(goals)}.")
    for name, value in {**goals, "--tows-per-day": tows_per_day}.items():
        if value is not None and not 0 < value < math.inf:
            raise UsageError(f"{name} must be above 0.")
    if target_cv is not None and target_cv >= 1:
        raise UsageError("--target-cv is a proportion: write 0.2 for 20%.")
    if not 1 <= years <= MAX_YEARS:
        raise UsageError(f"--years must be 1 to {MAX_YEARS}.")
    if floor is not None and floor < 0:
        raise UsageError("--floor cannot be negative.")


def _chosen_species(
    asked: str | Sequence[str], known: Sequence[str], preferred: Sequence[str] | None
) -> list[str]:
    if not len(known):
        raise DataError("no stratum has fleet effort, so there is nothing to allocate.")
    if not asked:
        return [name for name in known if name in (preferred or [])] or list(known)
    by_name = {_plain(name): name for name in known}
    lists = [asked] if isinstance(asked, str) else asked
    names = [name for each in lists for name in ([each] if each in known else each.split(","))]
    if unknown := [name for name in names if _plain(name) not in by_name]:
        some = ", ".join(sorted(known)[:20])
        raise UsageError(f"no bycatch is estimated for {', '.join(unknown)}. Choose from: {some}.")
    return [name if name in known else by_name[_plain(name)] for name in names]


def _plain(name: str) -> str:
    return name.strip().lower().replace(" ", "_")
