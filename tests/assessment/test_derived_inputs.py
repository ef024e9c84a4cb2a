"""The assessment's inputs from landings, tickets and surveys, worked on paper."""

import math

import pytest

from tests.assessment.cases import small_settings
from tests.support import FIXTURES, rows

LANDINGS = "year,month,species,pounds,count_min,count_max,stat_zone,trips\n"


def sizes(project):
    found = "SELECT size_min, size_max, proportion FROM ready.assessment_sizes WHERE proportion > 0"
    return {(low, high): share for low, high, share in rows(project, found)}


def test_catch_counts_ungraded_pounds_and_sizes_do_not(run_tables):
    project = run_tables(
        landings=LANDINGS
        + """2019,6,white_shrimp,600,21,25,15,4
        2019,6,white_shrimp,300,15,20,,2
        2019,6,white_shrimp,100,61,70,15,1
        2019,6,white_shrimp,1204.6226,,,15,1
        2019,6,white_shrimp,5000,21,25,2,1
        2019,7,brown_shrimp,9000,21,25,15,1
        2019,8,white_shrimp,4409.2452,,,15,1
        2019,9,brown_shrimp,9000,21,25,15,1"""
    )
    catch = rows(project, "SELECT month, catch_t FROM ready.assessment_catch ORDER BY month")
    assert catch == [(6, pytest.approx(1)), (7, 0), (8, pytest.approx(2))]  # 2,204.6226 lb a ton.
    below_67 = math.log(67 / 61) / math.log(70 / 61)
    assert sizes(project) == pytest.approx(
        {(15, 20): 0.3, (20, 25): 0.6, (50, 67): 0.1 * below_67, (67, 80): 0.1 * (1 - below_67)}
    )
    assert rows(project, "SELECT count(*), max(sample_size) FROM ready.assessment_sizes") == [
        (11, 7)
    ]


def test_categories_that_the_landings_lump_stay_lumped(run_tables):
    project = run_tables(
        landings="""year,month,species,pounds,count_category
        1983,6,white_shrimp,400,>67
        1983,6,white_shrimp,500,<15
        1983,6,white_shrimp,100,20"""
    )
    assert sizes(project) == pytest.approx({(None, 15): 0.5, (15, 20): 0.1, (67, None): 0.4})


def test_cpue_takes_only_trips_with_over_90_percent_of_the_species(run_tables):
    tickets = [
        {"ticket_id": vessel, "state": "LA", "dealer_id": "D", "vessel_id": vessel}
        | {"unload_date": "2019-06-20", "species": species, "pounds": pounds, "stat_zone": 15}
        for vessel, white, brown in [("A", 1000, 50), ("B", 3000, 10), ("C", 9000, 1000)]
        for species, pounds in [("white_shrimp", white), ("brown_shrimp", brown)]
    ]
    project = run_tables(trip_tickets=tickets)
    # The mean of 1,000 and 3,000 has a standard error of 1,000, so a CV of 0.5.
    assert rows(project, "FROM ready.assessment_indices") == [
        (2019, 6, "fishery", 2000, pytest.approx(math.sqrt(math.log(1.25))))
    ]


def test_the_demo_derives_each_survey_once_and_cpue_per_hour(demo):
    project = demo.project
    fleets = rows(project, "SELECT DISTINCT fleet FROM assessment.derived_indices ORDER BY 1")
    assert [name for (name,) in fleets] == [
        "Simulated coastal survey",
        "Simulated shelf survey fall",
        "Simulated shelf survey summer",
        "fishery",
    ]
    assert rows(project, "SELECT DISTINCT unit FROM assessment.directed_cpue") == [("hour",)]
    totals = (
        "SELECT sum(proportion) AS total FROM assessment.derived_sizes GROUP BY fleet, year, month"
    )
    assert rows(project, f"SELECT min(total), max(total) FROM ({totals})") == [
        pytest.approx((1, 1))
    ]
    assert rows(project, "SELECT converged FROM assessment.fit") == [(True,)]


def test_biology_can_come_from_growth_and_tagging_in_monthly_units(run_tables):
    ages = [0.2 + 0.1 * step for step in range(14)]
    lengths = [
        {"series": "Female", "age_years": age}
        | {"length_mm": 40 * (1 - math.exp(-2.4 * age)) + 0.01 * (-1) ** step}
        for step, age in enumerate(ages)
    ]
    settings = small_settings(growth_series="female", growth_length_factor=4.5)
    settings["assessment.mortality_from_tagging"] = True
    for name in ("linf", "k", "natural_mortality"):
        del settings[f"assessment.{name}"]
    tagging = FIXTURES / "phares1980" / "inputs"
    project = run_tables(
        settings,
        length_at_age=lengths,
        assessment_catch="year,month,fleet,catch_t\n2019,1,fishery,5",
        **{path.stem: path.read_text(encoding="utf-8") for path in tagging.glob("tag_*.csv")},
    )
    biology = dict(rows(project, "SELECT parameter, value FROM assessment.biology"))
    [(per_day,)] = rows(project, "SELECT estimate FROM tagging.estimates WHERE is_best_m")
    assert (biology["linf"], biology["k"]) == pytest.approx((180, 0.2), rel=0.002)
    project.build(set={"assessment.linf": 210})
    assert rows(
        project, "SELECT value, source FROM assessment.biology WHERE parameter = 'linf'"
    ) == [(210, "settings")]
    assert biology["natural_mortality"] == pytest.approx(per_day * 30.4375)
