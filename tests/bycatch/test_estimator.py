"""The plain estimator, on cases worked out on paper."""

import math

import pytest

from shrimpdb import DataError
from tests.support import rows

TOWS = """
tow_id,year,effort,trip_id,vessel_id,area,season
1,2020,1,a,V1,east,1
2,2020,2,a,V1,east,1
3,2020,3,b,V2,east,2
4,2020,2,b,V2,west,2
5,2019,4,c,V3,east,1
6,2020,1,b,V2,south,2
7,2020,0,b,V2,,2
"""
CATCH = """
tow_id,species,catch,unit
1,cod,4,kg
3,cod,8,kg
4,cod,1,kg
5,cod,2,kg
6,cod,9,kg
1,eel,3,number
2,eel,,
"""
FLEET = """
year,area,season,fleet,species,effort,effort_se,n_vessels
2020,east,1,federal,,30,3,5
2020,east,2,federal,,20,,4
2020,east,2,state,,10,4,2
2020,east,1,federal,brown_shrimp,25,,
2020,west,2,federal,,10,,3
2020,north,2,federal,,7,,3
2020,idle,2,federal,,0,,0
2021,east,1,federal,,50,,5
2022,east,1,federal,,0,,0
"""
TABLES = {"sampled_tows": TOWS, "sampled_catch": CATCH, "fleet_effort": FLEET}


def test_strata_and_totals_worked_by_hand(run_tables):
    project = run_tables(**TABLES, settings={"bycatch.strata": "Area"})
    strata = rows(
        project,
        "SELECT area, species, n_tows, cpue, cpue_se, fleet_effort, bycatch, basis "
        "FROM bycatch.strata WHERE year = 2020",
    )
    found = {row[:2]: row[2:] for row in strata}
    # Cod in the east: 12 kg in 6 hours. The residuals are 2, -4 and 2, so s2 = 12 and the
    # variance is 12 / (3 * 2^2) = 1. The fleets add up, and the row for a target species does not.
    assert found["east", "cod"] == pytest.approx((3, 2, 1, 60, 120, "sampled"))
    # Eel was not looked for on tow 2: 3 in 4 hours, with residuals of 2.25 and -2.25.
    assert found["east", "eel"] == pytest.approx((2, 0.75, 1.125, 60, 45, "sampled"))
    assert found["west", "cod"] == (1, 0.5, None, 10, 5, "sampled")
    assert found["west", "eel"] == (1, 0, None, 10, 0, "sampled")
    assert found["north", "cod"] == (0, None, None, 7, None, "unsampled")
    assert found["south", "cod"] == (1, 9, None, None, None, "sampled")
    assert found[None, "cod"] == (1, None, None, None, None, "unsampled")

    totals = rows(
        project,
        "SELECT year, unit, bycatch, bycatch_se, bycatch_se_clustered, unsampled_effort, "
        "n_unsampled_strata, n_single_tow_strata, state_bycatch, n_vessels, bycatch_calibrated "
        "FROM bycatch.totals WHERE species = 'cod'",
    )
    # The east's two trips have residuals of -2 and 2: 60^2 * 2 * 8 / 6^2 = 40^2.
    assert totals[0] == pytest.approx((2020, "kg", 125, 60, 40, 7, 1, 1, 20, 2, None))
    assert totals[1][:7] == (2021, "kg", None, None, None, 50, 1)
    assert totals[2][:3] == (2022, "kg", 0)
    assert len(totals) == 3

    effort = "SELECT effort FROM bycatch.variances WHERE species = 'cod' AND year = 2020"
    assert rows(project, effort) == [(pytest.approx(2**2 * (3**2 + 4**2)),)]
    assert rows(project, "SELECT factor, factor_se FROM bycatch.fishing_power") == []
    warned = {
        name.rpartition(".")[2] for (name,) in rows(project, "SELECT source FROM meta.warnings")
    }
    assert warned >= {
        "blank_levels",
        "single_tows",
        "tows_have_effort",
        "tows_without_effort",
        "unsampled_effort",
    }


def test_pooled_years_share_one_rate_and_keep_their_own_effort(run_tables):
    project = run_tables(**TABLES, settings={"bycatch.pool_years": True, "bycatch.species": "cod"})
    assert rows(project, "SELECT column_name FROM bycatch.stratum_columns ORDER BY position") == [
        ("area",),
        ("season",),
    ]
    found = rows(
        project,
        "SELECT species, n_tows, bycatch, basis FROM bycatch.strata "
        "WHERE area = 'east' AND season = '1' AND year IN (2020, 2021) ORDER BY year",
    )
    assert found == [pytest.approx(("cod", 3, hours * 6 / 7, "pooled")) for hours in (30, 50)]


def test_odd_names_no_ids_and_a_species_never_caught(run_tables):
    header = 'stratum,order,"Gear\'s ""kind"""'
    project = run_tables(
        sampled_tows=f"tow_id,year,effort,{header}\n1,2020,1,x,1,a'b\n2,2020,3,x,1,a'b",
        sampled_catch="tow_id,species,catch\n1,<cod>,0.1\n2,<cod>,0.3",
        fleet_effort=f"year,effort,{header}\n2020,100,x,1,a'b",
        settings={"bycatch.species": "<cod>,Red Snapper"},
    )
    assert rows(project, 'SELECT DISTINCT stratum, "order" FROM bycatch.strata') == [("x", "1")]
    found = rows(
        project, "SELECT species, bycatch, bycatch_se, bycatch_se_clustered FROM bycatch.totals"
    )
    assert found == [("<cod>", pytest.approx(10), 0, None), ("red_snapper", 0, 0, None)]
    warnings = " ".join(
        message for (message,) in rows(project, "SELECT message FROM meta.warnings")
    )
    assert "Check its spelling" in warnings
    assert "count as independent" in warnings


def test_one_tow_gives_an_estimate_with_no_error_and_a_report(run_tables, tmp_path):
    project = run_tables(
        sampled_tows="tow_id,year,effort\n1,2020,2",
        sampled_catch="tow_id,species,catch\n1,red_snapper,3",
        fleet_effort="year,effort\n2020,100",
    )
    found = rows(
        project, "SELECT bycatch, bycatch_se, bycatch_se_full, upper_95 FROM bycatch.totals"
    )
    assert found == [(150, None, None, None)]
    scenarios = rows(project, "SELECT scenario, round(bycatch, 6) FROM bycatch.scenarios")
    assert scenarios == [("base", 150), ("+10%", 165), ("+20%", 180), ("+30%", 195)]
    page = project.report(out=tmp_path / "report").read_text(encoding="utf-8")
    assert "Estimated bycatch of all fleets" in page


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sampled_catch": CATCH + "2,cod,1,lb"}, "more than one unit"),
        ({"settings": {"bycatch.strata": "area,depth"}}, "column_name depth"),
        (
            {
                "sampled_tows": TOWS.replace("season", "basis"),
                "fleet_effort": FLEET.replace("season", "basis"),
            },
            "name of a result column",
        ),
    ],
)
def test_what_would_give_a_wrong_number_is_refused(run_tables, change, message):
    with pytest.raises(DataError, match=message):
        run_tables(**TABLES | change)


def test_the_t_macro_is_as_close_as_it_says(run_tables):
    from scipy.stats import t

    found = rows(
        run_tables(**TABLES), "SELECT df, t_975(df) FROM unnest([1, 1.5, 2, 3, 9, 1e6]) AS t(df)"
    )
    for df, value in found:
        assert math.isclose(value, t.ppf(0.975, float(df)), rel_tol=2e-3)
