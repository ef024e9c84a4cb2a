"""The binomial part of a delta-lognormal index: the chance that a tow catches any."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit, log_expit
from statsmodels.genmod.families import Binomial
from statsmodels.genmod.generalized_linear_model import GLM
from statsmodels.tools.sm_exceptions import PerfectSeparationWarning

from shrimpdb.errors import FitError
from shrimpdb.fits.factorial import (
    Design,
    Factor,
    Floats,
    LinearFit,
    SelectionStep,
    estimable_design,
    select_backward,
)

# A separated fit reports convergence, with standard errors of logits in the thousands.
SEPARATED_SE = 100.0
MAX_ITERATIONS = 500


@dataclass(frozen=True)
class LogisticFit(LinearFit):
    is_penalised: bool


@dataclass(frozen=True)
class PresenceFit:
    """`probability` and its standard error follow the levels of the year factor."""

    probability: Floats
    probability_se: Floats
    is_penalised: bool
    path: list[SelectionStep]
    refused: dict[str, str]


def fit_presence(
    present: NDArray[np.bool_], year: Factor, factors: Sequence[Factor], alpha: float | None
) -> PresenceFit:
    """Logistic regression, and each year's least-squares mean with equal weights over levels.

    A year whose tows all agree has its maximum likelihood at 0 or 1, and says nothing about the
    other factors. It keeps that value and stays out of the regression.
    """
    probability = year.total(present) / year.counts
    probability_se = np.zeros_like(probability)
    mixed = (probability > 0) & (probability < 1)
    if not mixed.any():
        return PresenceFit(probability, probability_se, False, [], {})

    keep = mixed[year.codes]
    outcome = present[keep].astype(float)
    design, refused = estimable_design(year.subset(keep), [f.subset(keep) for f in factors])
    fit, path = select_backward(
        fit_logistic(design, outcome), lambda smaller: fit_logistic(smaller, outcome), alpha
    )
    logit, variance = fit.means(observed_weights=False)
    probability[mixed] = expit(logit)
    probability_se[mixed] = expit(logit) * expit(-logit) * np.sqrt(variance)
    return PresenceFit(probability, probability_se, fit.is_penalised, path, refused)


def fit_logistic(design: Design, outcome: Floats) -> LogisticFit:
    """Maximum likelihood, or Firth's penalised likelihood where that has no finite answer."""
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore", PerfectSeparationWarning)
        result = GLM(outcome, design.matrix, family=Binomial()).fit()
    if result.converged and np.all(result.bse < SEPARATED_SE):
        return LogisticFit(design, result.params, result.cov_params(), result.aic, None, False)
    return _fit_firth(design, outcome)


def _fit_firth(design: Design, outcome: Floats) -> LogisticFit:
    """Firth (1993), which statsmodels lacks: each tow gains half its leverage as each outcome."""
    matrix = design.matrix
    coefficients = np.zeros(matrix.shape[1])
    for _ in range(MAX_ITERATIONS):
        logit = matrix @ coefficients
        fitted = expit(logit)
        weight = fitted * (1 - fitted)
        covariance = np.linalg.inv(matrix.T * weight @ matrix)
        leverage = weight * np.sum(matrix @ covariance * matrix, axis=1)
        score = matrix.T @ (outcome - fitted + leverage * (0.5 - fitted))
        if np.abs(score).max() < 1e-8:
            log_likelihood = log_expit(np.where(outcome > 0, logit, -logit)).sum()
            aic = 2 * (coefficients.size - log_likelihood)
            return LogisticFit(design, coefficients, covariance, aic, None, True)
        # The information of the augmented tows damps the step, which otherwise can cycle.
        step = np.linalg.solve(matrix.T * (weight * (1 + leverage)) @ matrix, score)
        coefficients += step / max(1.0, np.abs(step).max() / 2)
    raise FitError("the presence model did not converge; name fewer factors in survey.factors")
