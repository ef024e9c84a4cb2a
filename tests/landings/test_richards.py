import numpy as np
import pytest
from scipy.optimize import curve_fit, least_squares

from shrimpdb.errors import FitError
from shrimpdb.fits.landings_resampling import resample_trips
from shrimpdb.fits.richards import Points, fit_richards, refit_richards

LIMITS = np.array([194, 151, 121, 101, 81, 68, 61, 51, 41, 36, 31, 26, 21, 16, 12, 9.0])


def richards(weight, a, b, c):
    return np.maximum(1 - np.exp(a - b * weight), 0) ** c


def noisy_points(rng):
    """Pounds scattered about a curve, at some of the limits, with very unequal trips."""
    weight = 1 / np.sort(rng.choice(LIMITS, rng.integers(6, 17), replace=False))[::-1]
    b, c = rng.uniform(40, 110), rng.lognormal(0.4, 0.6)
    steps = np.diff(richards(weight, b * rng.uniform(0, 0.005), b, c), prepend=0)
    pounds = steps * rng.lognormal(0, 0.4, weight.size)
    trips = np.ceil(5000 * pounds * rng.lognormal(0, 1, weight.size))
    return Points(weight, pounds.cumsum() / pounds.sum(), trips)


def squares(points, a, b, c):
    return points.trips @ (points.cumulative_share - richards(points.weight_lb, a, b, c)) ** 2


@pytest.mark.parametrize(
    "truth",
    [(0.2770842, 53.75477, 1.016937), (0.2837078, 55.32308, 0.761172), (0.0818478, 51.68214, 1.64)],
)
def test_points_on_a_published_curve_give_it_back(truth):
    [fit] = fit_richards([Points(1 / LIMITS, richards(1 / LIMITS, *truth), np.arange(1.0, 17))])
    assert (fit.a, fit.b, fit.c) == pytest.approx(truth, rel=1e-5)


def test_no_start_leads_scipy_to_a_better_fit():
    rng = np.random.default_rng(1)
    series = [noisy_points(rng) for _ in range(40)]
    fits = fit_richards(series)
    assert 0 < sum(fit.is_on_bound for fit in fits) < len(fits)
    for points, fit in zip(series, fits, strict=True):
        lightest = points.weight_lb[0]

        def residuals(x, points=points):
            fitted = richards(points.weight_lb, x[0] * x[1], x[1], x[2])
            return np.sqrt(points.trips) * (points.cumulative_share - fitted)

        bounds = ([0, 1, 0.01], [lightest, 1e4, 1e4])
        best = min(
            2 * least_squares(residuals, [w0 * lightest, 57, c], bounds=bounds, x_scale="jac").cost
            for w0, c in [(0.1, 3), (0.7, 1.1), (0.99, 0.7)]
        )
        assert 0 <= fit.a / fit.b <= lightest
        assert squares(points, fit.a, fit.b, fit.c) <= best * (1 + 1e-4)


def test_standard_errors_and_dependency_match_curve_fit():
    rng = np.random.default_rng(2)
    share = np.sort(richards(1 / LIMITS, 0.15, 57, 1.4) + rng.normal(0, 0.005, LIMITS.size))
    trips = rng.integers(50, 900, LIMITS.size).astype(float)
    [fit] = fit_richards([Points(1 / LIMITS, share, trips)])
    estimates, covariance = curve_fit(richards, 1 / LIMITS, share, [0.2, 50, 1], trips**-0.5)
    variance = np.diag(covariance)
    assert not fit.is_on_bound
    assert (fit.a, fit.b, fit.c) == pytest.approx(estimates, rel=1e-4)
    assert fit.se == pytest.approx(np.sqrt(variance), rel=1e-3)
    dependency = 1 - 1 / (variance * np.diag(np.linalg.inv(covariance)))
    assert fit.dependency == pytest.approx(dependency, rel=1e-4)
    # At the paper's sample size, each trip is a point of its own.
    each_trip = [np.repeat(values, trips.astype(int)) for values in (1 / LIMITS, share)]
    _, covariance = curve_fit(richards, *each_trip, [0.2, 50, 1])
    assert fit.se_by_trips == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)


def test_too_few_limits_are_refused_and_the_others_still_fit():
    few = Points(1 / LIMITS[:3], np.array([0.2, 0.7, 1]), np.ones(3))
    none = Points(*np.empty((3, 0)))
    results = fit_richards([few, noisy_points(np.random.default_rng(3)), none])
    assert [isinstance(result, FitError) for result in results] == [True, False, True]


def test_a_resample_fitted_from_the_estimate_is_as_good_as_one_fitted_afresh():
    rng = np.random.default_rng(4)
    for points in [noisy_points(rng) for _ in range(10)]:
        [fit] = fit_richards([points])
        pounds = np.diff(points.cumulative_share, prepend=0)
        pounds = pounds * rng.lognormal(0, 0.05, (10, pounds.size))
        trips = np.tile(points.trips, (10, 1))
        resamples = [Points(points.weight_lb, p.cumsum() / p.sum(), points.trips) for p in pounds]
        refits = refit_richards(fit, points.weight_lb, trips, pounds)
        for resample, warm, cold in zip(resamples, refits, fit_richards(resamples), strict=True):
            assert squares(resample, *warm) <= 1.01 * squares(resample, cold.a, cold.b, cold.c)


def test_resampling_from_sums_has_the_moments_of_resampling_the_trips():
    rng = np.random.default_rng(5)
    limit, pounds = rng.integers(0, 4, 200), rng.lognormal(5, 1, 200)
    sums = [np.bincount(limit, weights) for weights in (np.ones(200), pounds, pounds**2)]
    ours = resample_trips(*sums, 5000, rng)[1]
    plain = np.array([np.bincount(limit[d], pounds[d]) for d in rng.integers(0, 200, (5000, 200))])
    # Four standard errors of a mean and of a standard deviation from 5,000 draws.
    assert ours.mean(axis=0) == pytest.approx(plain.mean(axis=0), rel=0.02)
    assert ours.std(axis=0) == pytest.approx(plain.std(axis=0), rel=0.06)
