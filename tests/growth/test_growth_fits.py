"""The numerical fits, against R, TropFishR and known curves."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import norm

from shrimpdb.errors import FitError
from shrimpdb.fits.growth.bhattacharya import separate_components
from shrimpdb.fits.growth.comparison import compare_curves
from shrimpdb.fits.growth.curve import GrowthCurve, canonical_season, fit_growth_curve, length_at
from shrimpdb.fits.growth.elefan import restructure, score_curves, score_surface
from shrimpdb.steps.growth_elefan import count_matrix
from tests.support import FIXTURES

INPUTS = FIXTURES / "xu1996" / "inputs"
AGES = np.linspace(0.38, 1.63, 16)


def table_3(series):
    points = pd.read_csv(INPUTS / "length_at_age.csv").query("series == @series")
    return points["age_years"].to_numpy(), points["length_mm"].to_numpy(copy=True)


def table_1(window):
    frequencies = pd.read_csv(INPUTS / "length_frequency.csv", parse_dates=["sample_date"])
    return restructure(*count_matrix(frequencies, 1.0), window)


def test_the_plain_curve_matches_nls_in_r():
    curve = fit_growth_curve(*table_3("1988_male"), seasonal=False)
    assert curve.values == pytest.approx([33.783845, 3.707004, 0.200549], rel=1e-5)
    assert curve.standard_errors == pytest.approx([0.318569, 0.299871, 0.0203505], rel=1e-4)


def test_the_seasonal_covariance_matches_nls_in_r():
    curve = fit_growth_curve(*table_3("1988_male"), seasonal=True)
    expected = [0.6643225, -0.2312811, -0.0481283, 0.1016449, 0.00195828]
    assert curve.covariance[0] == pytest.approx(expected, rel=1e-3)


def test_several_starts_find_the_lower_of_two_minima():
    ages, lengths = table_3("1989_male")
    assert fit_growth_curve(ages, lengths, seasonal=True).values[1] == pytest.approx(2.33, abs=0.2)
    lengths[1] = 24.57
    assert fit_growth_curve(ages, lengths, seasonal=True).values[1] == pytest.approx(11, abs=1)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(
    st.floats(20, 250), st.floats(0.6, 5), st.floats(0.15, 1), st.floats(0, 1), st.integers(0, 3)
)
def test_an_exact_curve_is_recovered_whatever_the_birthday(linf, k, c, ts, years):
    lengths = length_at(AGES, linf, k, 0.05, c, ts)
    found = fit_growth_curve(AGES + years, lengths, seasonal=True).values
    assert found[:4] == pytest.approx([linf, k, 0.05 + years, c], rel=1e-4)
    assert np.cos(2 * np.pi * (found[4] - ts)) == pytest.approx(1)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.floats(-2, 2), st.floats(-5, 5))
def test_the_canonical_form_is_the_same_curve(c, ts):
    new_c, new_ts = canonical_season(c, ts)
    assert new_c >= 0 and -1 <= new_ts < 0
    assert length_at(AGES, 36, 2, 0, new_c, new_ts) == pytest.approx(
        length_at(AGES, 36, 2, 0, c, ts)
    )


@pytest.mark.parametrize(
    ("ages", "lengths", "reason"),
    [
        (AGES[:4], AGES[:4] * 20, "5 ages or more"),
        (np.repeat([0.5, 1.0], 8), AGES * 20, "there are 2"),
        (AGES, np.full(16, 30.0), "does not rise"),
        (AGES, 40 - 10 * AGES, "does not rise"),
        (AGES, 10 * np.exp(AGES), "level off|apart"),
    ],
)
def test_lengths_that_are_no_growth_curve_are_refused(ages, lengths, reason):
    with pytest.raises(FitError, match=reason):
        fit_growth_curve(ages, lengths, seasonal=False)


def test_seasons_either_side_of_new_year_are_close():
    first, second = (
        GrowthCurve(np.array([36, 2, 0, 0.7, ts]), np.eye(5) * 0.03**2, 1.0, 15)
        for ts in (-0.98, -0.02)
    )
    comparison = compare_curves(first, second, 0.05)
    assert comparison.t_squared == pytest.approx(0.04**2 / (2 * 0.03**2))
    assert comparison.equal_growth


def test_bhattacharya_separates_two_overlapping_normal_curves():
    midpoints = np.arange(10.0, 120, 2)
    counts = sum(
        n * np.diff(norm.cdf(np.arange(9, 120, 2), mean, sd))
        for n, mean, sd in [(9000, 41.3, 5), (3000, 63.5, 6)]
    )
    found = separate_components(midpoints, counts, [(53, 120), (10, 55)])
    assert [one.mean_mm for one in found] == pytest.approx([41.3, 63.5], abs=0.2)
    assert [one.sd_mm for one in found] == pytest.approx([5, 6], rel=0.05)
    assert [one.n_shrimp for one in found] == pytest.approx([9000, 3000], rel=0.05)


@pytest.mark.parametrize(
    "counts", [[5, 5, 5, 5, 5], [9, 4, 1, 4, 9], [0, 0, 0, 0, 0], [1, 2, 4, 8, 16]]
)
def test_bhattacharya_finds_nothing_where_there_is_no_peak(counts):
    assert separate_components(np.arange(5.0), np.array(counts, float), [(0, 4)]) == []


@pytest.mark.parametrize(
    ("window", "curve", "score"),
    [
        (5, (37.13, 1.6, 0.9, 0.8, 0.6), 0.09200490733),
        (7, (36, 1.9, 0.1, 0, 0), 0.1395192571),
        (5, (45, 0.3, 0.5, 1, 0.2), 0.07715103254),
        (9, (30, 4, 0.3, 0.4, 0.9), 0.06855187153),
    ],
)
def test_elefan_scores_match_tropfishr(window, curve, score):
    # lfqFitCurves of TropFishR 1.6.5 on Table 1 of Xu and Mohammed (1996).
    assert score_curves(table_1(window), *curve) == pytest.approx(score, rel=1e-9)


def test_each_cell_of_the_surface_is_the_score_of_its_own_curve():
    data, linfs, ks = table_1(7), np.linspace(25, 50, 6), np.array([4, 0.2, 1.5, 0.7])
    surface = score_surface(data, linfs, ks, 0.7, 0.6)
    for (row, column), score in np.ndenumerate(surface.scores):
        alone = score_curves(data, linfs[column], ks[row], surface.anchors[row, column], 0.7, 0.6)
        assert score == pytest.approx(alone)
        assert 0 < score <= 1


def test_no_curve_is_reported_that_a_straight_line_beats():
    rng = np.random.default_rng(0)
    ages = 0.3 + np.arange(9) / 12
    line = np.column_stack([ages**0, ages, np.sin(2 * np.pi * ages), np.cos(2 * np.pi * ages)])
    n_fitted = 0
    for _ in range(40):
        lengths = 60 * (1 - np.exp(-0.6 * ages)) + rng.normal(0, 0.8, ages.size)
        try:
            fit = fit_growth_curve(ages, lengths, seasonal=True)
        except FitError:
            continue
        n_fitted += 1
        assert fit.rss <= np.linalg.lstsq(line, lengths)[1][0]
    assert n_fitted > 5
