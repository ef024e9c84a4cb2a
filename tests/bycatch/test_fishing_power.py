"""The two-part fit of gear effects."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from scipy.special import expit

from shrimpdb.errors import FitError
from shrimpdb.fits.fishing_power import ALWAYS_CAUGHT, Tows, fit_gear_effects

POWER = {"D4": 1.6, "N2": 3.0, "N4": 1.0}


def simulate(seed, n_trips=150, tows_per_trip=8):
    rng = np.random.default_rng(seed)
    trip = np.repeat(np.arange(n_trips), tows_per_trip)
    block = rng.integers(0, 4, n_trips)[trip]
    gear = np.where(rng.random(n_trips)[trip] < 0.3, "N2", rng.choice(["N4", "D4"], trip.size))
    effort = rng.uniform(1, 6, trip.size)
    mean = effort * (1 + block) * rng.lognormal(0, 0.5, n_trips)[trip] / [POWER[g] for g in gear]
    catch = rng.poisson(mean * rng.gamma(0.7, 0.5, trip.size)).astype(float)
    return Tows(catch, effort, block, gear, trip, np.ones(trip.size, dtype=bool))


def log_factors(fit):
    return np.log(fit.reference_catch / (fit.p_occurrence * fit.catch_when_present))


def test_known_powers_are_recovered_with_honest_standard_errors():
    fits = [fit_gear_effects(simulate(seed), "N4") for seed in range(40)]
    errors = np.array([log_factors(fit) - np.log(list(POWER.values())) for fit in fits])[:, :2]
    se = np.sqrt(np.mean([np.diag(fit.log_covariance) for fit in fits], axis=0))[:2]
    assert (np.abs(errors.mean(axis=0)) < 3 * se / np.sqrt(len(fits))).all()
    # The SD of 40 draws is itself uncertain by 11%: three times that.
    np.testing.assert_allclose(errors.std(axis=0, ddof=1), se, rtol=0.33)


def test_the_additive_model_gives_least_squares_means():
    tows = simulate(1)
    data = pd.DataFrame(vars(tows)).eval("present = 1 * (catch > 0)")
    grid = pd.DataFrame(
        [(g, b, tows.effort.mean()) for g in POWER for b in range(4)],
        columns=["gear", "block", "effort"],
    )
    terms = "effort + C(block) + gear"
    logit = smf.logit(f"present ~ {terms}", data).fit(disp=0).predict(grid, which="linear")
    amount = smf.ols(f"catch ~ {terms}", data.query("catch > 0")).fit().predict(grid)

    fit = fit_gear_effects(tows, "N4", additive=True)
    np.testing.assert_allclose(
        fit.p_occurrence, expit(np.reshape(logit, (3, 4)).mean(axis=1)), rtol=1e-6
    )
    np.testing.assert_allclose(fit.catch_when_present, np.reshape(amount, (3, 4)).mean(axis=1))


def changed(tows, **columns):
    return Tows(**vars(tows) | columns)


def test_a_gear_that_always_catches_is_noted():
    tows = simulate(1)
    fit = fit_gear_effects(changed(tows, catch=tows.catch + (tows.gear == "D4")), "N4")
    assert fit.notes == {"D4": ALWAYS_CAUGHT}
    assert fit.p_occurrence[0] == pytest.approx(1)


def test_gears_that_cannot_be_compared_are_left_out_with_the_reason():
    tows = simulate(1)
    two_nets = tows.gear == "N2"
    never = fit_gear_effects(changed(tows, catch=tows.catch * ~two_nets), "N4")
    apart = fit_gear_effects(changed(tows, block=np.where(two_nets, 9, tows.block)), "N4")
    assert never.gears == apart.gears == ["D4", "N4"]
    assert "fewer than 2 trips" in never.notes["N2"]
    assert "no chain" in apart.notes["N2"]
    with pytest.raises(FitError, match="reference gear"):
        fit_gear_effects(changed(tows, catch=tows.catch * ~two_nets), "N2")


def test_equal_efforts_and_no_zeros_give_the_ratio_of_means():
    gear = np.array(["N4", "N4", "D4", "D4"])
    tows = Tows(
        np.array([5.0, 7, 1, 3]),
        np.ones(4),
        np.zeros(4, int),
        gear,
        np.arange(4),
        np.zeros(4, bool),
    )
    fit = fit_gear_effects(tows, "N4")
    assert np.exp(log_factors(fit)) == pytest.approx([3, 1])
    # Each mean has a standard error of 1.
    assert fit.log_covariance[0, 0] == pytest.approx(1 / 6**2 + 1 / 2**2)


def test_a_trip_alone_in_its_block_hardly_changes_the_standard_errors():
    tows = simulate(1)
    trip = tows.trip[(tows.gear == "D4") & (tows.catch > 0)][0]
    alone = changed(tows, block=np.where(tows.trip == trip, 9, tows.block))
    before, after = (np.diag(fit_gear_effects(t, "N4").log_covariance) for t in (tows, alone))
    np.testing.assert_allclose(after, before, rtol=0.1)
