"""Pooling, imputation and the full variance: against the paper and a tow-by-tow version."""

import numpy as np
import pandas as pd
import pytest

import shrimpdb
from tests.bycatch.cases import GULF_METHOD, random_fishery, with_zeros
from tests.support import FIXTURES, rows, write_table

STRATUM = ["area", "season", "gear"]


def printed(*names):
    tables = [pd.read_csv(next((FIXTURES / "smith2023").glob(f"table{name}_*"))) for name in names]
    return pd.concat(
        t.rename(columns=lambda c: c.removesuffix("_kg").removesuffix("_number")) for t in tables
    )


def build(folder, tables):
    for name, table in tables.items():
        write_table(folder, name, table)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder, report=False, set=GULF_METHOD)
    return project


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    """Table 6.1's effort and numbers of tows, with the gear effects of Tables 6.2 and 7.1."""
    cells, columns = printed("6_1").fillna(0), ["area", "depth_zone", "season", "gear"]
    effects = printed("6_2", "7_1")
    tows = cells.loc[cells.index.repeat(cells["observer_tows"].astype(int)), columns]
    tables = {
        "sampled_tows": tows.assign(tow_id=range(len(tows)), year=2020, effort=1),
        "sampled_catch": pd.DataFrame(
            {"tow_id": 0, "species": effects["species"].unique(), "catch": 1}
        ),
        "fleet_effort": cells[columns].assign(
            year=2020, effort=cells["fleet_effort_tow_days"] * 24
        ),
        "gear_effects": effects.assign(nets=effects["gear"].str[1]),
    }
    return build(tmp_path_factory.mktemp("paper"), tables)


def test_table_6_1_has_the_printed_share_of_sparse_cells(paper):
    [(cells, sparse, imputed, cell_share, effort_share)] = rows(
        paper,
        "SELECT n_cells, n_sparse, n_imputed, sparse_cell_share, sparse_effort_share "
        "FROM bycatch.sparse_cells WHERE species = 'red_snapper'",
    )
    assert (cells, sparse, imputed) == (158, 76, 74)
    assert (round(100 * cell_share), round(100 * effort_share)) == (48, 11)
    # Only area 1, over 30 fathoms, pools its seasons: 21 tows in all.
    pooled = rows(
        paper,
        "SELECT DISTINCT area, depth_zone, gear, n_tows + n_borrowed_tows "
        "FROM bycatch.strata WHERE basis = 'pooled'",
    )
    assert pooled == [("1", "3", "N4", 21)]


def test_the_twelve_printed_factors_follow_and_are_turned_to_whole_tows(paper):
    ours = paper.query("FROM bycatch.fishing_power WHERE NOT is_reference")
    ours["species"] = ours["species"].str.removesuffix("_shrimp")
    theirs = printed("6_3", "7_2").rename(columns={"target_gear": "gear"})
    both = ours.merge(theirs.assign(species=theirs["species"].str.removesuffix("_shrimp")))
    assert len(both) == 12
    np.testing.assert_allclose(both["factor_per_net"], both["effort_conversion_factor"], rtol=0.005)
    nets = both["gear"].str[1].astype(int)
    np.testing.assert_allclose(
        both["factor"], both["effort_conversion_factor"] * 4 / nets, rtol=0.005
    )
    assert (both["factor_se"] > 0).all()


@pytest.fixture(scope="module", params=[1, 2])
def fishery(request, tmp_path_factory):
    tables = random_fishery(request.param)
    tables["landings"] = pd.DataFrame(
        {
            "year": [2019, 2020],
            "month": 6,
            "species": "brown_shrimp",
            "pounds": [2e5, 3e5],
            "count_min": 21,
            "count_max": 25,
        }
    )
    return tables, build(tmp_path_factory.mktemp("fishery"), tables)


def cells_tow_by_tow(tables, project, species):
    """Each cell's tows as the paper lists them: its own, and copies of the borrowed ones."""
    tows = with_zeros(tables, species)
    power = project.query("FROM bycatch.fishing_power").query("species == @species")
    factor = dict(zip(power["gear"], power["factor"], strict=True))
    for (area, season, gear), efforts in tables["fleet_effort"].groupby(STRATUM):
        own = tows.query("area == @area and season == @season and gear == @gear")
        lent = tows.query("area == @area and gear == 'N4'")
        if (lent["season"] == season).sum() >= 10:
            lent = lent[lent["season"] == season]
        lent = lent.drop(own.index, errors="ignore")[: 0 if len(own) >= 10 else None]
        used = pd.concat([own, lent.assign(effort=lent["effort"] * factor[gear])])
        yield (area, str(season), gear), efforts.set_index("year")["effort"], used


def pulls(used):
    """Each trip's pull on the rate, raised for the number of effective trips."""
    trips = used.groupby("trip_id")[["catch", "effort"]].sum()
    rate, effective = (
        trips["catch"].sum() / trips["effort"].sum(),
        trips["effort"].sum() ** 2 / (trips["effort"] ** 2).sum(),
    )
    residual = (trips["catch"] - rate * trips["effort"]) / trips["effort"].sum()
    return rate, residual, residual * np.sqrt(effective / max(effective - 1, 1))


def test_imputed_rates_and_errors_equal_those_of_copied_tows(fishery):
    tables, project = fishery
    strata = project.query("FROM bycatch.strata WHERE species = 'red_snapper' AND year = 2020")
    assert {"pooled", "imputed"} <= set(strata["basis"])
    strata = strata.set_index(STRATUM)
    on_total = pd.Series(dtype=float)
    for cell, efforts, used in cells_tow_by_tow(tables, project, "red_snapper"):
        rate, residual, raised = pulls(used)
        ours, m = strata.loc[cell], len(residual)
        s2 = ((used["catch"] - rate * used["effort"]) ** 2).sum() / (len(used) - 1)
        assert ours["n_tows"] + ours["n_borrowed_tows"] == len(used)
        assert ours["cpue"] == pytest.approx(rate)
        assert ours["cpue_se"] ** 2 == pytest.approx(s2 / len(used) / used["effort"].mean() ** 2)
        clustered = efforts[2020] ** 2 * m / (m - 1) * (residual**2).sum()
        assert ours["bycatch_se_clustered"] ** 2 == pytest.approx(clustered)
        on_total = on_total.add(efforts[2020] * raised, fill_value=0)

    parts = project.query(
        "FROM bycatch.variances WHERE species = 'red_snapper' AND year = 2020"
    ).iloc[0]
    assert parts[["tows", "clustering", "reuse"]].sum() == pytest.approx((on_total**2).sum())
    assert parts["reuse"] > 0
    assert parts["fishing_power"] > 0
    shares = rows(project, "SELECT sum(share) FROM bycatch.variance_parts GROUP BY species, year")
    assert shares == [(pytest.approx(1),)] * 4


def test_calibration_scales_by_reported_over_predicted_tails(fishery):
    tables, project = fishery
    cells = {
        name: list(cells_tow_by_tow(tables, project, name))
        for name in ("brown_shrimp", "red_snapper")
    }
    kg = sum(pulls(used)[0] * efforts.sum() for _, efforts, used in cells["brown_shrimp"])
    factor = 5e5 / (kg / 0.45359237 / 1.61)
    totals = project.query(
        "FROM bycatch.totals WHERE species = 'red_snapper' AND year = 2020"
    ).iloc[0]
    assert totals["bycatch_calibrated"] == pytest.approx(totals["bycatch"] * factor)

    fish = [efforts[2020] * pulls(used)[2] for _, efforts, used in cells["red_snapper"]]
    shrimp = [
        -totals["bycatch"] / kg * efforts.sum() * pulls(used)[2]
        for _, efforts, used in cells["brown_shrimp"]
    ]
    alone, together = (
        (pd.concat(each).groupby("trip_id").sum() ** 2).sum() for each in (fish, fish + shrimp)
    )
    expected = factor * np.sqrt(totals["bycatch_se_full"] ** 2 - alone + together)
    assert totals["bycatch_calibrated_se"] == pytest.approx(expected)

    gap = project.query("FROM bycatch.gap")
    np.testing.assert_allclose(gap.loc[:, "boxes_off_lb":].sum(axis=1), gap["shortfall_lb"])


def test_pooling_unlike_years_widens_the_interval_to_reach_each(run_tables):
    rates = {2018: 1, 2019: 2, 2020: 3}
    tows = [
        {"tow_id": f"{year}-{i}", "year": year, "effort": 1} for year in rates for i in range(5)
    ]
    project = run_tables(
        sampled_tows=tows,
        sampled_catch=[
            {"tow_id": t["tow_id"], "species": "cod", "catch": rates[t["year"]]} for t in tows
        ],
        fleet_effort=[{"year": year, "effort": 100} for year in [*rates, 2021]],
        settings={"bycatch.pool_years": True},
    )
    # The pooled 200 misses by 100, 0 and 100. A year with no tows adds to the variance of years,
    # 100^2, that of their mean.
    found = rows(project, "SELECT pooling FROM bycatch.variances ORDER BY year")
    assert [v for (v,) in found] == pytest.approx([2e4 / 3] * 3 + [4e4 / 3])


def test_the_cross_check_takes_federal_effort_by_target_species(run_tables):
    project = run_tables(
        sampled_tows="tow_id,year,effort,area\n1,2020,1,3\n2,2020,1,3",
        sampled_catch="tow_id,species,catch,unit\n1,brown_shrimp,8,kg\n2,white_shrimp,4,kg",
        fleet_effort="""year,area,fleet,species,effort
            2020,3,federal,,100
            2020,3,state,,50
            2020,3,federal,brown_shrimp,70
            2020,3,federal,white_shrimp,30""",
        landings="year,month,species,pounds,count_min,count_max,stat_zone\n2020,6,brown_shrimp,600,21,25,11",
    )
    brown, white = 4 / 1.61 / 0.45359237, 2 / 1.54 / 0.45359237
    found = rows(
        project,
        "SELECT area, predicted_lb, predicted_all_effort_lb, reported_lb FROM bycatch.cross_check",
    )
    assert found == [pytest.approx((3, 70 * brown + 30 * white, 100 * (brown + white), 600))]
    assert rows(project, "SELECT count(*) FROM meta.warnings WHERE message LIKE '%penaeid%'") == [
        (1,)
    ]


def test_a_fit_that_fails_is_reported_and_imputes_nothing(run_tables):
    # The short tows catch nothing and the long ones always do: effort separates the occurrence.
    tows = [
        {"tow_id": f"{gear}{i}", "year": 2020, "effort": 1 + i, "area": "A", "gear": gear}
        for gear in ("N4", "D4")
        for i in range(12)
    ]
    tows += [
        {"tow_id": f"B{i}", "year": 2020, "effort": 1, "area": "B", "gear": "N4"} for i in range(12)
    ]
    project = run_tables(
        sampled_tows=tows,
        sampled_catch=[
            {"tow_id": t["tow_id"], "species": "cod", "catch": 2} for t in tows if t["effort"] > 6
        ],
        fleet_effort=[
            {"year": 2020, "effort": 500, "area": a, "gear": g} for a in "AB" for g in ("N4", "D4")
        ],
        settings=GULF_METHOD,
    )
    [(factor, note)] = rows(
        project, "SELECT factor, note FROM bycatch.fishing_power WHERE gear = 'D4'"
    )
    assert factor is None
    assert "separates" in note
    assert rows(project, "SELECT unsampled_effort, imputed_share FROM bycatch.totals") == [(500, 0)]
    assert rows(
        project, "SELECT count(*) FROM meta.warnings WHERE message LIKE '%fishing power%'"
    ) == [(2,)]


def test_raw_sources_take_the_papers_method_and_come_near_the_truth(demo):
    assert rows(demo.project, "SELECT pool_years, impute FROM bycatch.options") == [(True, True)]
    truth = pd.read_csv(demo.folder / "truth" / "bycatch.csv").query("species == 'red_snapper'")
    totals = demo.project.query("FROM bycatch.totals WHERE species = 'red_snapper'").set_index(
        "year"
    )
    assert set(totals["unit"]) == {"number"}
    miss = totals["bycatch_calibrated"] - truth.groupby("year")["number"].sum()
    assert (miss.abs() < 3 * totals["bycatch_calibrated_se"]).all()

    # The boxes are known to miss hours, and that is most of what pooling leaves of the shortfall.
    gap = demo.project.query("FROM bycatch.gap").sum()
    assert gap["boxes_off_lb"] > abs(gap["remainder_lb"])
