"""The two parts of the delta-lognormal model, on arrays."""

import numpy as np
import pytest
from scipy.special import expit, hyp0f1
from scipy.stats import chi2

from shrimpdb.errors import FitError
from shrimpdb.fits.factorial import Design, Factor, estimable_design
from shrimpdb.fits.survey_positives import finney, fit_positives, lognormal_mean
from shrimpdb.fits.survey_presence import fit_logistic, fit_presence


def random_factors(rng, n, **n_levels):
    return [Factor.of(name, rng.integers(0, size, n)) for name, size in n_levels.items()]


def test_finney_series_matches_scipy_and_its_limit():
    x = np.array([-1.5, 0.0, 0.7, 6.0])
    assert finney(x, 12) == pytest.approx(hyp0f1(6, 3 * x), rel=1e-12)
    assert finney(x, 10**8) == pytest.approx(np.exp(x / 2), rel=1e-6)


def test_bias_correction_is_unbiased_in_samples_of_six():
    logs = np.random.default_rng(1).normal(1.0, 0.8, (20_000, 6))
    s2 = logs.var(axis=1, ddof=1)
    mean, se = lognormal_mean(logs.mean(axis=1), s2 / 6, s2, df=5)
    # The mean's Monte Carlo error is 0.3%, and the variance's about 3%.
    assert mean.mean() == pytest.approx(np.exp(1.0 + 0.8**2 / 2), rel=0.01)
    assert np.mean(se**2) == pytest.approx(mean.var(), rel=0.1)


def test_firth_adds_half_a_tow_to_each_outcome_of_a_separated_table():
    # In a saturated model Firth's estimate is (positive + 1/2) / (n + 1).
    year = Factor.of("year", [1] * 8 + [2] * 10)
    fit = fit_logistic(Design(year), np.array([1.0] * 8 + [1] * 3 + [0] * 7))
    assert fit.is_penalised
    assert expit(fit.coefficients) == pytest.approx([8.5 / 9, 3.5 / 11])


def test_a_level_that_always_catches_does_not_flatten_the_trend():
    rng = np.random.default_rng(2)
    year, zone = random_factors(rng, 900, year=2, zone=3)
    present = (rng.random(900) < np.array([0.1, 0.6])[year.codes]) | (zone.codes == 0)
    fit = fit_presence(present, year, [zone], alpha=None)
    # Maximum likelihood would put both years at 1.
    assert fit.is_penalised
    assert fit.probability[0] < 0.8 < fit.probability[1] < 1


def test_binomial_type3_test_is_the_wald_test_of_a_two_by_two_table():
    year = Factor.of("year", [1] * 40 + [2] * 50)
    present = np.array([1] * 10 + [0] * 30 + [1] * 30 + [0] * 20, dtype=bool)
    (test,) = fit_presence(present, year, [], alpha=None).path[0].tests
    wald = np.log((30 / 20) / (10 / 30)) ** 2 / (1 / 10 + 1 / 30 + 1 / 30 + 1 / 20)
    assert (test.statistic, test.p_value) == pytest.approx((wald, chi2.sf(wald, 1)), rel=1e-4)


def test_selection_drops_idle_factors_and_keeps_an_idle_year():
    rng = np.random.default_rng(3)
    year, depth, idle, other = random_factors(rng, 600, year=4, depth=3, idle=3, other=2)
    fit = fit_positives(rng.normal(depth.codes, 1), year, [depth, idle, other], alpha=0.01)
    assert {step.dropped for step in fit.path} == {"idle", "other", None}
    final = {test.factor: test.p_value for test in fit.path[-1].tests}
    assert final.keys() == {"year", "depth"}
    assert final["year"] > 0.01


@pytest.mark.parametrize(("sds", "per_year"), [([1, 1, 1, 1], False), ([0.5, 1, 1, 2], True)])
def test_aic_finds_the_variance_that_made_the_data(sds, per_year):
    rng = np.random.default_rng(4)
    year, depth = random_factors(rng, 1200, year=4, depth=3)
    fit = fit_positives(rng.normal(depth.codes, np.array(sds)[year.codes]), year, [depth], None)
    assert fit.has_own_variance.all() == per_year
    # A standard deviation from 300 tows has an error of 4%.
    assert np.sqrt(fit.year_variance) == pytest.approx(sds, rel=0.12)


def test_a_region_gives_way_to_its_zones_and_a_cruise_to_the_year():
    year, zone = random_factors(np.random.default_rng(5), 200, year=3, zone=4)
    region, cruise = Factor.of("region", zone.codes // 2), Factor.of("cruise", year.codes)
    design, refused = estimable_design(year, [region, cruise, zone])
    assert [factor.name for factor in design.others] == ["zone"]
    assert refused == {"region": "confounded", "cruise": "confounded"}


def test_one_positive_tow_a_year_has_no_variance():
    with pytest.raises(FitError, match="no year has two tows"):
        fit_positives(np.array([1.0, 2.0]), Factor.of("year", [1, 2]), [], None)


@pytest.mark.parametrize("seed", range(4))
def test_means_follow_the_unit_and_ignore_the_names_of_levels(seed):
    rng = np.random.default_rng(seed)
    year, depth = random_factors(rng, 120, year=3, depth=4)
    logs = rng.normal(depth.codes, 1 + year.codes)
    renamed = Factor.of("depth", rng.permutation(4)[depth.codes])
    first = fit_positives(logs, year, [depth], None, "per_year")
    second = fit_positives(logs + np.log(60), year, [renamed], None, "per_year")
    assert second.mean == pytest.approx(60 * first.mean)
    assert second.mean_se == pytest.approx(60 * first.mean_se)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(25))
def test_tiny_surveys_give_a_probability_and_never_an_infinity(seed):
    rng = np.random.default_rng(seed)
    n = int(rng.integers(5, 40))
    year, *factors = random_factors(rng, n, year=4, depth=3, zone=4)
    presence = fit_presence(rng.random(n) < rng.random(), year, factors, alpha=0.05)
    assert np.all((presence.probability >= 0) & (presence.probability <= 1))
    assert np.all(presence.probability_se < 5)
    counts = rng.integers(1, 2 + seed % 4, n)
    positives = fit_positives(np.log(counts), year, factors, 0.05, "per_year")
    assert not np.isinf([positives.mean, positives.mean_se]).any()
    assert not np.any(positives.mean <= 0)
