"""The fits that screen gear, on arrays."""

import numpy as np
import pandas as pd
import pytest
from statsmodels.formula.api import ols

from shrimpdb.errors import FitError
from shrimpdb.fits.factorial import Factor
from shrimpdb.fits.gear_screening import fit_block_effect, fit_effort_curve

EDGES = np.arange(2, 10, 0.25)


def test_curve_recovers_a_plateau_and_invents_none():
    rng = np.random.default_rng(1)
    hours, noise = rng.uniform(1, 10, 2000), rng.normal(0, 1, 2000)
    capped = np.minimum(hours, 6)
    curve = fit_effort_curve(hours, 2 + 14 * capped - 0.5 * capped**2 + noise, EDGES)
    assert curve.plateau_hours == 6
    assert (curve.linear, curve.quadratic) == pytest.approx((14, -0.5), rel=0.05)
    assert fit_effort_curve(hours, 5 * hours + noise, EDGES).plateau_hours is None
    assert fit_effort_curve(hours, 5 * hours + noise, EDGES, plateau_hours=4).plateau_hours == 4


def test_tows_of_one_length_give_no_curve():
    with pytest.raises(FitError, match="three lengths"):
        fit_effort_curve(np.full(30, 4.0), np.arange(30.0), EDGES)


def test_block_means_taken_out_equal_a_coefficient_for_each_block():
    rng = np.random.default_rng(2)
    tows = pd.DataFrame(
        {
            "block": rng.integers(0, 3, 200) * rng.integers(1, 4, 200),
            "four": rng.integers(0, 2, 200).astype(float),
            "hours": rng.uniform(1, 6, 200),
        }
    )
    tows["catch"] = rng.normal(10 * tows["block"] - 8 * tows["four"] + 3 * tows["hours"], 4)
    full = ols("catch ~ C(block, Sum) + hours + I(hours ** 2) + four", tows).fit()
    hours = tows["hours"].mean()
    means = [full.t_test([1, *[0] * 5, hours, hours**2, four]) for four in (0, 1)]

    vessel = np.arange(200) % 20
    clustered = full.model.fit(cov_type="cluster", cov_kwds={"groups": vessel})

    arrays = [tows[name].to_numpy() for name in ("catch", "four", "hours")]
    fit = fit_block_effect(*arrays, Factor.of("block", tows["block"]), Factor.of("v", vessel))
    assert (fit.effect, fit.se) == pytest.approx((full.params["four"], full.bse["four"]))
    assert fit.se_clustered == pytest.approx(clustered.bse["four"])
    assert fit.means == pytest.approx([mean.effect.item() for mean in means])
    assert fit.mean_ses == pytest.approx([mean.sd.item() for mean in means])


def test_only_the_clustered_test_holds_its_level_when_vessels_differ():
    rng = np.random.default_rng(3)
    vessel = Factor.of("vessel", np.repeat(np.arange(50), 12))
    false_alarms = []
    for _ in range(200):
        headrope, skill = rng.normal([[50], [0]], [[8], [5]], (2, 50))[:, vessel.codes]
        block = Factor.of("block", rng.integers(0, 5, 600))
        fit = fit_block_effect(
            rng.normal(skill, 5), headrope, rng.uniform(1, 6, 600), block, vessel
        )
        false_alarms.append([fit.p_value < 0.05, fit.p_value_clustered < 0.05])
    by_tow, by_vessel = np.mean(false_alarms, axis=0)
    # A design effect of 6.5 gives 44% by tow. The Monte Carlo error of 5% is 1.5%.
    assert by_tow > 0.3
    assert by_vessel < 0.1


def test_a_headrope_fixed_by_the_number_of_nets_has_no_effect_of_its_own():
    rng = np.random.default_rng(4)
    four = np.arange(40.0) % 2
    block, vessel = Factor.of("block", np.zeros(40)), Factor.of("vessel", np.arange(40))
    with pytest.raises(FitError, match="too few tows differ"):
        fit_block_effect(rng.random(40), 60 - 15 * four, rng.random(40), block, vessel, [four])
