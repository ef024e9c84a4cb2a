"""The fitted stock under other fishing: the default overfishing threshold, and projections."""

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.assessment.outlook import fish_to_spr, project
from shrimpdb.pipeline.context import StepContext
from shrimpdb.steps.assessment.reading import read_fitted

PROJECTION_DRAWS = 1000


def find_spr_f(context: StepContext) -> dict[str, pd.DataFrame]:
    months = pd.DataFrame()
    if fitted := read_fitted(context.read, context.settings("assessment")):
        settings = context.settings("reference_points")
        relative_f = context.read("assessment.recent_f")["relative_f"].to_numpy(dtype=float)
        try:
            year = fish_to_spr(fitted[0], relative_f, settings["spr_target"])
        except FitError as error:
            if settings["mfmt"] is None:
                context.warn(f"Overfishing is not judged: {error}. Set reference_points.mfmt.")
        else:
            months = pd.DataFrame({"month": range(1, 13)})
            months = months.assign(f_apical=year.f_apical, f_weighted=year.f_weighted)
    return {"assessment.spr_months": months}


def project_stock(context: StepContext) -> dict[str, pd.DataFrame]:
    draws = pd.DataFrame()
    if fitted := read_fitted(context.read, context.settings("assessment")):
        problem, series = fitted
        months, n_ages = context.read("assessment.projection_months"), problem.structure.n_ages
        stored = context.read("assessment.survivor_covariances")["covariance"].to_numpy(dtype=float)
        # With every parameter fixed, the last numbers are known.
        covariance = stored.reshape(n_ages, n_ages) if stored.size else np.zeros((n_ages, n_ages))
        random = np.random.default_rng(int(months["seed"].iloc[0]))
        f = months["f_apical"].to_numpy(dtype=float)
        paths = project(problem, series, f, covariance, PROJECTION_DRAWS, random)
        numbered = pd.DataFrame({"draw": range(PROJECTION_DRAWS + 1)})
        draws = months[["year", "month"]].merge(numbered, how="cross")
        draws = draws.assign(
            recruits=1000 * paths.recruits.ravel(),
            spawning_biomass_t=paths.biomass.ravel(),
            f_weighted=paths.f_weighted.ravel(),
            catch_t=paths.catch_t.ravel(),
        )
    return {"assessment.projection_draws": draws}
