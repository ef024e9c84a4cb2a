"""Series whose growth is known from a simulation or from another program."""

import numpy as np
import pandas as pd
import pytest

from tests.support import rows


def test_the_demo_recovers_each_sex(demo):
    truth = pd.read_csv(demo.folder / "truth" / "growth.csv").set_index("series")
    fits = demo.project.query("FROM growth.fits WHERE curve = 'seasonal' AND linf IS NOT NULL")
    assert fits["method"].value_counts().to_dict() == {
        "clm_seasonal": 6,
        "bhattacharya_seasonal": 6,
        "elefan": 2,
    }
    means = fits.groupby(["series", "method"])[["linf", "k", "ts"]].mean()
    for (series, method), found in means.iterrows():
        # About two of the standard errors that one cohort gives.
        assert found["linf"] == pytest.approx(truth.loc[series, "linf"], rel=0.06), method
        assert found["k"] == pytest.approx(truth.loc[series, "k"], rel=0.3), method
        assert found["ts"] == pytest.approx(truth.loc[series, "ts"], abs=0.08), method
    sexes = "SELECT DISTINCT equal_growth FROM growth.comparisons WHERE contrast = 'sexes'"
    assert rows(demo.project, sexes) == [(False,)]


def test_the_series_of_tropfishr(shared_data, project):
    project.run(shared_data / "length_frequency", report=False, set={"growth.replicates": 0})
    fits = project.query("FROM growth.fits WHERE curve = 'seasonal' AND linf IS NOT NULL")
    elefan = fits.query("method == 'elefan'").set_index("series")
    # Its three published fits of the clams span 2.29 to 2.35. As much again is allowed each side.
    assert 2.23 <= elefan.loc["abra_alba", "phi_prime"] <= 2.41

    # The simulated fish have Linf 800, K 0.5, and C 0.75 or 0. TropFishR's published seasonal fit
    # misses phi' by 0.02, Linf by 8% and K by 18%.
    fish = fits[fits["series"].str.startswith("synthetic")]
    assert len(fish) == 10
    assert (fish["phi_prime"] - np.log10(0.5 * 800**2)).abs().max() < 0.03
    assert (fish["c"] - 0.75 * (fish["series"] == "synthetic_seasonal")).abs().max() < 0.2
    for _, series in fish.groupby("series"):
        assert series["linf"].median() == pytest.approx(800, rel=0.08)
        assert series["k"].median() == pytest.approx(0.5, rel=0.18)

    # These fish are never caught below 200 mm, so their first mode each year is not their mean.
    cut_off = "SELECT DISTINCT mode_min_mm FROM growth.central_locations WHERE NOT is_fitted"
    assert rows(project, cut_off) == [(205,)]
