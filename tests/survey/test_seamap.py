"""The real SEAMAP summer survey, and the example that loads the agency's files."""

import numpy as np
import pandas as pd
import pytest

import shrimpdb
from tests.support import ROOT, rows

EXAMPLE = ROOT / "examples" / "seamap"


def run(folder, tmp_path, config=None):
    project = shrimpdb.open(tmp_path / "seamap.duckdb", quiet=True)
    project.run(folder, config=config and EXAMPLE / config, report=False)
    return project


def test_summer_indices_match_the_refit_and_come_near_the_paper(shared_data, tmp_path):
    project = run(shared_data / "seamap" / "inputs", tmp_path, "published.toml")
    expected = pd.read_csv(shared_data / "seamap" / "expected_summer_index.csv")
    ours = expected[["species", "year"]].merge(project.query("FROM survey.indices"))
    for column in ("n", "proportion_positive", "index", "scaled_index", "cv"):
        # The file holds six digits, on which Python and R agree within 1e-4.
        np.testing.assert_allclose(ours[column], expected[column], rtol=1e-4)
    error = (ours["scaled_index"] / expected["paper_scaled_index"] - 1).abs()
    assert error.groupby(ours["species"]).median().round(3).tolist() == [0.017, 0.055]
    assert ours.groupby("species")["residual_variance"].first().tolist() == ["per_year", "pooled"]


def test_no_settings_give_every_species_an_index_on_the_three_design_factors(shared_data, tmp_path):
    project = run(shared_data / "seamap" / "inputs", tmp_path)
    used = rows(project, "SELECT factor FROM survey.factors WHERE is_used ORDER BY factor")
    assert used == [("depth_zone",), ("stat_zone",), ("time_of_day",)]
    indices = project.query("FROM survey.indices")
    assert indices.groupby(["species", "season"]).size().tolist() == [23] * 4
    assert indices["cv"].between(0.05, 0.6).all()
    assert (indices["lower_95"] < indices["scaled_index"]).all()
    barren = "SELECT species, level FROM survey.levels WHERE n_positive = 0 ORDER BY species"
    assert rows(project, barren) == [("pink_shrimp", "40-45"), ("white_shrimp", "45-60")]
    # From nlme::gls, less the 2 for each coefficient that it counts. Only these two nearly tie.
    aics = "SELECT aic_pooled, aic_per_year FROM survey.fits WHERE species = 'brown_shrimp'"
    assert rows(project, aics)[0] == pytest.approx((12576.27, 12579.45), abs=0.005)
    tied = "SELECT n_rows FROM meta.warnings WHERE source LIKE '%.variance_nearly_tied'"
    assert rows(project, tied) == [(1,)]


def test_agency_tables_give_the_prepared_stations(shared_data, tmp_path):
    project = run(shared_data / "seamap" / "raw", tmp_path, "agency_tables.toml")
    prepared = pd.read_csv(shared_data / "seamap" / "inputs" / "survey_tows.csv")
    prepared = prepared[prepared["year"].isin([1989, 1998, 2002])]
    ours = prepared[["tow_id"]].merge(project.query("FROM ready.survey_tows"))
    assert len(ours) == len(prepared)
    columns = ["year", "season", "month", "stat_zone", "time_of_day", "tow_minutes", "depth_zone"]
    same = (ours[columns].to_numpy() == prepared[columns].to_numpy()).all(axis=1)
    # The prepared file lacks the hauls that its copy of the catch lacks, so some tows are shorter.
    assert (same | (ours["tow_minutes"].to_numpy() > prepared["tow_minutes"].to_numpy())).all()
    assert same.mean() > 0.95
    unknown = "SELECT count(*) FROM survey.tow_catch WHERE number IS NULL AND NOT is_present"
    assert rows(project, unknown) == [(0,)]
    assert rows(project, "SELECT count(cv) FROM survey.indices") == [(9,)]


def test_flat_export_loads_by_a_mapping_and_counts_repeated_hauls_once(shared_data, tmp_path):
    project = run(shared_data / "seamap" / "raw", tmp_path, "red_snapper.toml")
    export = pd.read_csv(shared_data / "seamap" / "raw" / "red_snapper_by_station.csv")
    hauls = export.drop_duplicates("STATIONID")
    rate = (hauls["SumOfCNTEXP"].fillna(0) * 60 / hauls["MIN_FISH"]).groupby(hauls["YR"])
    ours = project.query("FROM survey.indices WHERE season = 'combined' ORDER BY year")
    assert set(ours["species"]) == {"red_snapper"}
    assert ours["n"].tolist() == rate.size().tolist()
    assert ours["nominal_mean"].tolist() == pytest.approx(rate.mean().tolist())
