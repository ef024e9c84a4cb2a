"""The lognormal part of a delta-lognormal index: the mean catch rate where there is a catch."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri
from statsmodels.regression.linear_model import WLS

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

# A year needs this many residual degrees of freedom for a variance of its own.
MIN_YEAR_DF = 3.0
# Variances of log catch rates below this are rounding error.
NO_VARIANCE = 1e-12
MAX_ITERATIONS = 500


@dataclass(frozen=True)
class NormalFit(LinearFit):
    year_variance: Floats
    has_own_variance: NDArray[np.bool_]
    fitted: Floats
    leverage: Floats


@dataclass(frozen=True)
class PositivesFit:
    """Means and variances follow the levels of the year factor; residuals follow the tows.

    A mean or standard error is NaN where the bias correction has no positive value.
    """

    mean: Floats
    mean_se: Floats
    year_variance: Floats
    has_own_variance: NDArray[np.bool_]
    aic_pooled: float
    aic_per_year: float
    fitted: Floats
    standardised_residuals: Floats
    path: list[SelectionStep]
    refused: dict[str, str]


def fit_positives(
    log_rate: Floats,
    year: Factor,
    factors: Sequence[Factor],
    alpha: float | None,
    variance: str = "aic",
    observed_weights: bool = True,
) -> PositivesFit:
    """A linear model of log catch rates. `variance` is pooled, per_year or aic.

    The variance is chosen on the model with every factor, and selection then keeps to it.
    """
    design, refused = estimable_design(year, factors)
    if design.residual_df < 1:
        raise FitError("no year has two tows with a count, so their variance is unknown")
    pooled = fit_pooled(design, log_rate)
    per_year = fit_per_year(design, log_rate)
    use_per_year = variance == "per_year" or (variance == "aic" and per_year.aic < pooled.aic)
    full, refit = (per_year, fit_per_year) if use_per_year else (pooled, fit_pooled)
    fit, path = select_backward(full, lambda smaller: refit(smaller, log_rate), alpha)

    log_mean, log_mean_variance = fit.means(observed_weights)
    mean, mean_se = lognormal_mean(
        log_mean, log_mean_variance, fit.year_variance, fit.design.residual_df
    )
    residual_variance = fit.year_variance[year.codes] * (1 - fit.leverage)
    residual_sd = np.sqrt(np.where(residual_variance > 1e-9, residual_variance, np.nan))
    return PositivesFit(
        mean=mean,
        mean_se=mean_se,
        year_variance=fit.year_variance,
        has_own_variance=fit.has_own_variance,
        aic_pooled=pooled.aic,
        aic_per_year=per_year.aic if per_year.has_own_variance.any() else np.nan,
        fitted=fit.fitted,
        standardised_residuals=(log_rate - fit.fitted) / residual_sd,
        path=path,
        refused=refused,
    )


def fit_pooled(design: Design, log_rate: Floats) -> NormalFit:
    """Ordinary least squares, with one residual variance."""
    n_years = design.focal.levels.size
    shared = np.zeros(n_years, dtype=bool)
    unit = _fit_weighted(design, log_rate, np.ones(n_years), shared)
    variance = np.sum((log_rate - unit.fitted) ** 2) / design.residual_df
    if variance > NO_VARIANCE:
        return _fit_weighted(design, log_rate, np.full(n_years, variance), shared)
    return NormalFit(
        design=design,
        coefficients=unit.coefficients,
        covariance=np.zeros_like(unit.covariance),
        aic=np.nan,
        denominator_df=design.residual_df,
        year_variance=np.zeros(n_years),
        has_own_variance=shared,
        fitted=unit.fitted,
        leverage=unit.leverage,
    )


def fit_per_year(design: Design, log_rate: Floats) -> NormalFit:
    """Restricted maximum likelihood (REML), with a residual variance for each year.

    At the optimum each variance is the year's squared residuals over its degrees of freedom, so
    weighted fits are repeated until that holds. A year too thin for this keeps the pooled value.
    """
    year = design.focal
    fit = fit_pooled(design, log_rate)
    spread = year.total((log_rate - (year.total(log_rate) / year.counts)[year.codes]) ** 2)
    own = (year.total(1 - fit.leverage) > MIN_YEAR_DF - 1e-9) & (spread > NO_VARIANCE)
    if year.levels.size == 1 or not own.any() or not fit.year_variance.all():
        return fit
    pooled = fit.year_variance
    for _ in range(MAX_ITERATIONS):
        variance = pooled.copy()
        squares, df = year.total((log_rate - fit.fitted) ** 2), year.total(1 - fit.leverage)
        variance[own] = squares[own] / df[own]
        # The likelihood grows without limit as a year's tows come to be fitted exactly.
        collapsed = variance < 1e-6 * pooled
        own, variance = own & ~collapsed, np.where(collapsed, pooled, variance)
        settled = np.allclose(variance, fit.year_variance, rtol=1e-7, atol=0)
        fit = _fit_weighted(design, log_rate, variance, own)
        if settled:
            return fit
    return fit_pooled(design, log_rate)


def _fit_weighted(
    design: Design, log_rate: Floats, year_variance: Floats, own: NDArray[np.bool_]
) -> NormalFit:
    """Weighted least squares at known variances. The AIC is REML's, and counts the variances."""
    matrix, weight = design.matrix, 1 / year_variance[design.focal.codes]
    result = WLS(log_rate, matrix, weights=weight, hasconst=True).fit(method="qr")
    covariance = result.normalized_cov_params
    deviance = (
        design.residual_df * np.log(2 * np.pi)
        - np.log(weight).sum()
        - np.linalg.slogdet(covariance).logabsdet
        + result.ssr
    )
    return NormalFit(
        design=design,
        coefficients=result.params,
        covariance=covariance,
        aic=deviance + 2 * (own.sum() + (not own.all())),
        denominator_df=design.residual_df,
        year_variance=year_variance,
        has_own_variance=own,
        fitted=result.fittedvalues,
        leverage=weight * np.sum(matrix @ covariance * matrix, axis=1),
    )


def normal_quantiles(residuals: Floats) -> Floats:
    """Where each residual would lie if all were normal: the other axis of a QQ plot."""
    known = ~np.isnan(residuals)
    ranks = residuals.argsort(kind="stable").argsort()
    return ndtri(np.where(known, (ranks + 0.5) / max(known.sum(), 1), np.nan))


def lognormal_mean(
    log_mean: Floats, log_mean_variance: Floats, residual_variance: Floats, df: int
) -> tuple[Floats, Floats]:
    """The unbiased mean of a lognormal and its standard error (Lo, Jacobson and Squire 1992)."""
    correction = finney(residual_variance - log_mean_variance, df)
    spread = correction**2 - finney(2 * residual_variance - 4 * log_mean_variance, df)
    mean = np.exp(log_mean) * np.where(correction > 0, correction, np.nan)
    usable = (correction > 0) & (spread >= 0)
    return mean, np.exp(log_mean) * np.sqrt(np.where(usable, spread, np.nan))


def finney(x: Floats, df: int) -> Floats:
    """0F1(; df/2; df x/4), which tends to exp(x/2).

    Summed as a series: SciPy's hyp0f1 underflows for a negative x and thousands of tows.
    """
    order = np.arange(200)
    ratios = np.multiply.outer(df * x / 4, 1 / ((df / 2 + order) * (order + 1)))
    return 1 + np.cumprod(ratios, axis=-1).sum(axis=-1)
