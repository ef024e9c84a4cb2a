"""The numerical fits, against cases worked on paper."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shrimpdb.errors import FitError
from shrimpdb.fits.tagging.checks import check_share_trend
from shrimpdb.fits.tagging.decline import fit_regression, fit_survival, split_rates
from shrimpdb.fits.tagging.effective import Window, fit_effective_proportion
from shrimpdb.fits.tagging.losses import fit_losses
from shrimpdb.fits.tagging.uncertainty import Estimate, Source, largest_scatter

QUICK = settings(max_examples=30, derandomize=True, deadline=None)
CHANCE = largest_scatter([])


def losses_of(beta, rate):
    return Source(np.array([np.log(beta), rate]), np.eye(2) * 1e-6, CHANCE)


def test_the_papers_rounded_inputs_give_its_gamma():
    found = fit_effective_proportion(
        losses_of(0.2588, 0.079), Estimate(0.1147, 0.01, 0.02), Window(2, 8, 633, 657, 1423), CHANCE
    )
    assert found.early_f_per_day == pytest.approx(0.0767, abs=0.0001)
    assert (found.alive_at_steady, found.alive_at_opening) == pytest.approx((3515, 4800), abs=2)
    assert found.gamma.value == pytest.approx(0.8728, abs=0.0005)


@QUICK
@given(st.floats(0.01, 0.2), st.floats(0, 0.1), st.floats(0.2, 1), st.integers(0, 4))
def test_expected_catches_give_back_gamma(fishing, natural, gamma, early_days):
    z = fishing + natural
    caught_by = [
        1000 * fishing / z * (1 - np.exp(-z * day)) for day in (early_days, early_days + 8, 13)
    ]
    window = Window(early_days, 8, caught_by[0], caught_by[1] - caught_by[0], caught_by[2])
    losses = losses_of(gamma * caught_by[2] / 1000, natural)
    found = fit_effective_proportion(losses, Estimate(z, 0.001, 0.002), window, CHANCE)
    assert found.gamma.value == pytest.approx(gamma)


@QUICK
@given(st.floats(0.01, 0.6), st.floats(0.01, 0.8), st.floats(0.2, 1))
def test_expected_weekly_catches_give_back_f_and_m(fishing, natural, gamma):
    z, released, waits = fishing + natural, np.array([3000.0, 1000]), np.array([1.3, 0.2])
    first_week = gamma * released * np.exp(-z * waits) * fishing / z * (1 - np.exp(-z))
    catches = np.outer(first_week, np.exp(-z * np.arange(5)))
    assert fit_survival(catches).z.value == pytest.approx(z)
    rates = split_rates(fit_regression(catches), catches, released, waits, Estimate(gamma, 0, 0))
    assert (rates.fishing.value, rates.other.value) == pytest.approx((fishing, natural))


@QUICK
@given(st.floats(0.01, 0.9), st.floats(-0.002, 0.2))
def test_expected_returns_give_back_beta_and_m(beta, natural):
    days, released = np.array([0.0, 5, 12, 30]), np.array([500.0, 2000, 800, 3000])
    found = fit_losses(days, released, released * beta * np.exp(-natural * days))
    assert (found.beta.value, found.rate.value) == pytest.approx((beta, natural), abs=1e-7)


def test_an_empty_period_counts_in_the_likelihood_and_not_in_the_regression():
    catches = np.array([[80.0, 40, 0, 10]])
    assert fit_regression(catches).z.value == pytest.approx(np.log(2))
    survival = np.exp(-fit_survival(catches).z.value) ** np.arange(4)
    assert np.average(np.arange(4), weights=survival) == pytest.approx(70 / 130)


def test_groups_that_disagree_widen_the_error_of_z():
    alike = np.array([[400.0, 200, 100, 50], [400, 200, 100, 50]])
    unlike = np.array([[600.0, 130, 15, 5], [200, 270, 185, 95]])
    for fit in (fit_survival, fit_regression):
        assert fit(unlike).z.value == pytest.approx(fit(alike).z.value)
        assert fit(unlike).z.se > 5 * fit(alike).z.se > 0


def test_the_trend_in_the_share_matches_prop_trend_test_in_r():
    found = check_share_trend(
        np.array([3.0, 10, 17, 24]), np.array([5.0, 9, 14, 20]), np.full(4, 50.0)
    )
    assert found.statistic**2 == pytest.approx(13.70614035)


def test_gamma_is_refused_where_f_is_not_positive():
    with pytest.raises(FitError, match="F is not positive"):
        fit_effective_proportion(
            losses_of(0.2, 0.08), Estimate(0.07, 0.01, 0.02), Window(2, 8, 9, 9, 20), CHANCE
        )
