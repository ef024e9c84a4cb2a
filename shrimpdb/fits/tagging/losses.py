"""Paulik's likelihood for losses before the season opens: Phares (1980), equations 4 to 6."""

from dataclasses import dataclass

import numpy as np

from shrimpdb.errors import FitError
from shrimpdb.fits.tagging.uncertainty import (
    Estimate,
    Floats,
    Source,
    largest_scatter,
    propagate,
)


@dataclass(frozen=True)
class Losses:
    """`source` holds ln(beta) and the loss rate per day."""

    source: Source
    chi_square: float
    df: int

    @property
    def rate(self) -> Estimate:
        return propagate(lambda _, rate: rate, self.source)

    @property
    def beta(self) -> Estimate:
        return propagate(lambda log_beta, _: np.exp(log_beta), self.source)


def fit_losses(days: Floats, released: Floats, recaptured: Floats) -> Losses:
    """A binomial model with a log link, by Fisher scoring."""
    if (n_days := np.unique(days[recaptured > 0]).size) < 2:
        raise FitError(f"it needs recaptures from 2 release dates or more, and has {n_days}")
    if np.any(recaptured >= released):
        raise FitError("every shrimp of one group was recaptured")
    design = np.column_stack([np.ones(days.size), -days])

    def log_likelihood(trial: Floats) -> float:
        log_chance = design @ trial
        if log_chance.max() >= 0:
            return -np.inf
        return recaptured @ log_chance + (released - recaptured) @ np.log1p(-np.exp(log_chance))

    values = np.array([np.log(recaptured.sum() / released.sum()), 0.0])
    for _ in range(200):
        chance = np.exp(design @ values)
        residuals = recaptured - released * chance
        covariance = np.linalg.inv(design.T * (released * chance / (1 - chance)) @ design)
        step = covariance @ design.T @ (residuals / (1 - chance))
        if np.all(np.abs(step) < 1e-6 * np.sqrt(np.diag(covariance))):
            variances = np.maximum(released * chance * (1 - chance), np.finfo(float).tiny)
            chi_square, df = float(np.sum(residuals**2 / variances)), days.size - 2
            source = Source(values + step, covariance, largest_scatter([(chi_square, df)]))
            return Losses(source, chi_square, df)
        while log_likelihood(values + step) < log_likelihood(values) - 1e-9:
            step /= 2
        values = values + step
    raise FitError("the likelihood has no maximum")
