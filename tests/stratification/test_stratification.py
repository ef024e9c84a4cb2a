"""The stratification analysis, from raw observer files with known effects."""

import numpy as np
import pandas as pd
import pytest

import shrimpdb
from tests.support import rows, write_table

YEARS = range(2014, 2020)
# Kilograms of brown shrimp per net.
FOUR_NETS, PER_FOOT, GOOD_YEAR, PER_SEASON, DEEP = -20, 0.5, 12, 10, 15
# White shrimp: the chance of a catch, and kilograms per net when there is one.
WHITE = {"day": (0.6, 3.0), "night": (0.3, 2.0)}


def catch_curve(hours):
    capped = np.minimum(hours, 6)
    return 20 + 30 * capped - capped**2


def simulate_tows(rng):
    """Forty vessels, a quarter of them with two nets, each with a trip in every year and season."""
    grid = [YEARS, [1, 2, 3], range(40), range(1, 7)]
    names = ["year", "season", "vessel", "tow_number"]
    tows = pd.MultiIndex.from_product(grid, names=names).to_frame(index=False)
    n = len(tows)
    tows["nets"] = np.where(tows["vessel"] < 10, 2, 4)
    tows["headrope_ft"] = 40 + tows["vessel"] % 5 * 5
    tows["period"] = np.where(tows["tow_number"] <= 2, "day", "night")
    tows["hours"] = rng.integers(60, 600, n) / 60
    # Two-net vessels keep to the shallows more, where the catch is lower.
    tows["is_deep"] = rng.random(n) < np.where(tows["nets"] == 2, 0.2, 0.6)
    tows["brown_shrimp"] = (
        catch_curve(tows["hours"])
        + FOUR_NETS * (tows["nets"] == 4)
        + PER_FOOT * (tows["headrope_ft"] - 50)
        + GOOD_YEAR * (tows["year"] == 2016)
        + PER_SEASON * (tows["season"] - 1)
        + DEEP * tows["is_deep"]
        + rng.normal(0, 4, n)
    )
    chance, weight = np.array(tows["period"].map(WHITE).tolist()).T
    tows["white_shrimp"] = (rng.random(n) < chance) * rng.gamma(16, weight / 16)
    return tows


def observer_files(tows):
    day = pd.to_datetime(
        {"year": tows.year, "month": 4 * tows.season - 2, "day": 2 * tows.tow_number}
    )
    middle = day + pd.to_timedelta(np.where(tows["period"] == "day", 13, 1), "h")
    start = (middle - pd.to_timedelta(tows["hours"] / 2, "h")).dt.round("min")
    tows = tows.assign(
        vessel_id="V" + tows["vessel"].astype(str),
        trip_id=lambda t: t.vessel_id + "-" + t.year.astype(str) + "-" + t.season.astype(str),
        start_time=start,
        end_time=start + pd.to_timedelta(tows["hours"], "h").dt.round("min"),
        landing_date=day + pd.Timedelta(days=1),
        stat_zone=17,
        depth_fm=np.where(tows["is_deep"], 20, 5),
        net_position=1,
        total_kg=400,
        basket_kg=400,
    )
    net = ["trip_id", "tow_number", "net_position"]
    baskets = tows.melt(net, ["brown_shrimp", "white_shrimp"], "species", "weight_kg")
    # Twenty more two-net vessels were never observed.
    fleet = [
        {"vessel_id": f"V{i}", "year": year, "gear_type": "otter trawl"}
        | {"nets": 4 if 10 <= i < 40 else 2, "headrope_ft": 40 + i % 5 * 5}
        | {"vessel_length_ft": 55 + i % 5 * 10}
        for i in range(60)
        for year in YEARS
    ]
    return {
        "observer_trips": tows.groupby(["trip_id", "vessel_id"]).landing_date.max().reset_index(),
        "observer_tows": tows[
            [*net[:2], "start_time", "end_time", "stat_zone", "depth_fm", "nets"]
        ],
        "observer_nets": tows[[*net, "total_kg", "basket_kg", "headrope_ft"]],
        "observer_baskets": baskets[baskets["weight_kg"] > 0],
        "gear_survey": fleet,
    }


def run(folder, tows, **options):
    for name, table in observer_files(tows).items():
        write_table(folder, name, table)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, **options)
    return project


@pytest.fixture(scope="module")
def tows():
    return simulate_tows(np.random.default_rng(1))


@pytest.fixture(scope="module")
def known(tows, tmp_path_factory):
    return run(tmp_path_factory.mktemp("stratification"), tows, report=False)


def test_bins_are_wide_and_full_enough_and_hold_every_tow(known, tows):
    bins = known.query("FROM stratification.effort_bins ORDER BY from_hours")
    assert bins["n_tows"].min() >= 25
    assert bins["from_hours"].diff().min() >= 0.25
    assert bins["n_tows"].sum() == len(tows)
    shrimp = tows["brown_shrimp"] + tows["white_shrimp"]
    assert bins["kg_per_net"][0] == pytest.approx(shrimp[tows["hours"] < 1.25].mean())


def test_the_plateau_is_found_at_six_hours(known):
    assert rows(known, "SELECT plateau_hours FROM stratification.effort_curve") == [(6,)]


def test_gear_effects_are_recovered_though_the_rigs_fish_different_depths(known):
    effects = known.query("FROM stratification.gear_effects").set_index("effect")
    for name, truth in {"four_nets": FOUR_NETS, "headrope": PER_FOOT}.items():
        assert abs(effects.kg_per_net[name] - truth) < 3 * effects.se[name] < abs(truth) / 10


def test_catch_per_tow_is_per_net_times_the_nets(known, tows):
    two, four = known.query("FROM stratification.net_configuration ORDER BY nets").itertuples()
    white = sum(np.prod(WHITE[period]) * share for period, share in [("day", 1), ("night", 2)]) / 3
    blocks = GOOD_YEAR / 6 + PER_SEASON + DEEP / 2
    truth = catch_curve(np.minimum(tows["hours"], 6).mean()) + blocks + white
    assert abs(two.kg_per_net - truth) < 3 * two.kg_per_net_se
    assert (two.kg_per_tow, four.kg_per_tow) == (2 * two.kg_per_net, 4 * four.kg_per_net)


def test_both_parts_of_day_against_night_are_recovered(known):
    fitted = known.query("FROM stratification.day_night WHERE species = 'white_shrimp'")
    assert len(fitted) == 4
    for row in fitted.itertuples():
        chance, weight = WHITE[row.day_night]
        assert abs(row.p_occurrence - chance) < 3 * row.p_se < 0.1
        assert abs(row.catch_when_present - weight) < 3 * row.catch_when_present_se < 0.25
        if row.day_night == "day":
            assert abs(row.ratio_to_night - 3) < 3 * row.ratio_se


def test_two_net_shares_and_headropes_are_those_of_the_vessels(known):
    shares = "SELECT source, two_net_share FROM stratification.net_shares WHERE year IS NULL"
    assert dict(rows(known, shares)) == {"observed": 0.25, "fleet": 0.5}
    headropes = "SELECT DISTINCT from_ft, mean_headrope_ft FROM stratification.headropes"
    assert dict(rows(known, headropes)) == {50: 40, 60: 45, 70: 50, 80: 55, 90: 60}


def test_the_good_year_stands_out_in_the_anomalies(known, tows):
    anomalies = known.query(
        "FROM stratification.year_anomalies WHERE species = 'brown_shrimp' ORDER BY mean_anomaly"
    )
    best = anomalies.iloc[-1]
    truth = 4 * GOOD_YEAR * 5 / 6 / tows["hours"].mean()  # The well-sampled cells tow four nets.
    assert best["year"] == 2016
    assert abs(best["mean_anomaly"] - truth) < 3 * best["mean_anomaly_se"]
    assert rows(known, "SELECT min(n_tows) > 15 FROM stratification.year_cells") == [(True,)]


def test_season_and_depth_take_the_variance_of_one_years_sample(known, tows):
    cells = known.query(
        "FROM stratification.season_depth_anomalies WHERE species = 'brown_shrimp' AND gear = 'N4'"
    ).set_index(["season", "depth_zone"])
    cell = tows.query("nets == 4 and period == 'night' and season == 3 and is_deep")
    catch, hours = 4 * cell["brown_shrimp"], cell["hours"]
    cpue = catch.sum() / hours.sum()
    pooled_se = (catch - cpue * hours).std() / np.sqrt(len(cell)) / hours.mean()
    assert cells.loc[(3, 2), ["cpue", "annual_se"]].tolist() == pytest.approx(
        [cpue, pooled_se * np.sqrt(len(YEARS))]
    )
    assert (cells["anomaly"].idxmin(), cells["anomaly"].idxmax()) == ((1, 1), (3, 2))
    assert cells["anomaly"].sum() == pytest.approx(0, abs=1e-9)


def test_one_short_trip_gives_reasons_and_a_report_with_no_figure(tows, tmp_path):
    project = run(tmp_path, tows.head(4), out=tmp_path / "report")
    assert rows(project, "SELECT count(reason) FROM stratification.effort_curve") == [(1,)]
    assert rows(project, "SELECT count(reason) FROM stratification.gear_effects") == [(2,)]
    assert rows(project, "FROM stratification.day_night WHERE note IS NULL") == []
    page = (tmp_path / "report" / "index.html").read_text(encoding="utf-8")
    assert "No catch-effort curve was fitted" in page
    assert 'id="stratification-curve"' not in page


def test_unknown_nets_are_not_four_and_species_go_by_any_name(tows, tmp_path):
    files = observer_files(tows.query("year == 2014 and season == 1 and vessel in (0, 20, 21)"))
    del files["gear_survey"]
    towed, baskets = files["observer_tows"], files["observer_baskets"]
    files["observer_tows"] = towed.assign(
        nets=towed["nets"].mask(towed["trip_id"] > "V21"),
        depth_fm=towed["depth_fm"].mask(towed["tow_number"] == 1),
    )
    files["observer_baskets"] = baskets.replace({"species": {"white_shrimp": "Atlantic croaker"}})
    for name, table in files.items():
        write_table(tmp_path, name, table)
    project = shrimpdb.open(tmp_path / "shrimp.duckdb", quiet=True)
    named = ["Penaeus aztecus", "atlantic_croaker", "red_snapper", "wite_shrimp"]
    project.run(tmp_path, report=False, set={"stratification.species": named})

    shares = "SELECT n_vessels, two_net_share FROM stratification.net_shares WHERE year IS NULL"
    assert rows(project, shares) == [(2, 0.5)]
    # The croaker was weighed and never counted.
    units = "SELECT DISTINCT species, unit FROM stratification.season_depth_anomalies"
    assert dict(rows(project, units)) == {"brown_shrimp": "kg", "Atlantic croaker": "kg"}
    warnings = project.query("FROM meta.warnings").set_index("source")["n_rows"]
    assert warnings.filter(like="species_not_recorded").item() == 1
    assert warnings.filter(like="tows_without_cell").item() == 2
