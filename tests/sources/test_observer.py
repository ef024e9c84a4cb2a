"""One set of small trips, each worked out on paper."""

import pytest

import shrimpdb
from tests.support import rows, write_table

TABLES = {
    "gear_survey": """vessel_id,year,gear_type,nets
        V1,2019,otter trawl,4
        V2,2019,skimmer,2""",
    "observer_trips": """trip_id,vessel_id,landing_date,project
        catch,V1,2019-06-05,
        spring,V1,2019-03-11,
        fall,V1,2019-11-04,
        typos,V1,2019-01-03,
        overlap,V1,2019-08-03,
        landing,V1,2009-09-03,
        special,V1,2019-07-02,device trial
        skimmer,V2,2019-07-02,""",
    "observer_tows": """trip_id,tow_number,start_time,end_time,stat_zone,depth_fm,nets
        catch,1,2019-06-01 22:00,2019-06-01 02:00,17,10,2
        catch,2,2019-06-02 10:00,2019-06-02 12:00,17,30,4
        catch,3,2019-06-02 13:00,2019-06-02 19:00,17,30.5,4
        catch,4,2019-06-03 10:00,2019-06-03 12:00,6,45,4
        spring,1,2019-03-09 23:00,2019-03-10 05:00,17,-99,4
        fall,1,2019-11-02 23:00,2019-11-03 05:00,17,12,-99
        typos,1,2018-12-31 22:00,2018-01-01 01:00,17,12,4
        typos,2,2018-01-01 10:00,2018-01-01 12:00,17,12,4
        typos,3,2091-01-02 10:00,2019-01-02 12:00,17,12,4
        overlap,1,2019-08-01 10:00,2019-08-01 14:00,17,12,4
        overlap,2,2019-08-01 13:00,2019-08-01 16:00,17,12,4
        overlap,3,2019-08-01 16:00,2019-08-01 17:00,17,12,4
        overlap,4,2019-08-02 10:00,2019-08-02 08:00,17,12,4
        landing,1,2019-09-01 10:00,2019-09-01 12:00,17,12,4
        landing,2,2019-09-02 10:00,2019-09-02 12:00,17,12,4
        special,1,2019-07-01 10:00,2019-07-01 12:00,17,12,4
        skimmer,1,2019-07-01 10:00,2019-07-01 12:00,17,12,2""",
    "observer_nets": """trip_id,tow_number,net_position,total_kg,basket_kg
        catch,1,1,200,20
        catch,2,1,100,20
        catch,2,4,60,30
        catch,4,1,-99,20
        special,1,1,100,10""",
    "observer_baskets": """trip_id,tow_number,net_position,species,number,weight_kg
        catch,1,1,brown_shrimp,,5
        catch,1,1,red_snapper,1,0
        catch,2,1,brown_shrimp,,4
        catch,2,4,brown_shrimp,,5
        catch,2,4,croaker,-99,3
        catch,4,1,brown_shrimp,,5
        special,1,1,brown_shrimp,,5""",
    "trip_tickets": """ticket_id,state,dealer_id,vessel_id,unload_date,species,pounds
        1,LA,D1,V1,2019-06-05,white_shrimp,500""",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("observer")
    for table, content in TABLES.items():
        write_table(folder / "data", table, content)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder / "data", report=False)
    return project


def of_trip(project, columns, table, trip):
    sql = f"SELECT {columns} FROM observer.{table} WHERE trip_id = '{trip}' ORDER BY ALL"
    return rows(project, sql)


def test_baskets_are_raised_to_nets_and_nets_to_the_tow(built):
    assert of_trip(built, "tow_number, species, number, weight_kg", "tow_catch", "catch") == [
        (1, "brown_shrimp", None, 100),  # One of two nets: 5 x 200 / 20 x 2.
        (1, "croaker", None, 0),
        (1, "red_snapper", 20, 1),  # Too light to weigh: 0.05 x 10 x 2.
        (2, "brown_shrimp", None, 60),  # The mean of 20 and 10, x 4.
        (2, "croaker", None, 12),  # The mean of 0 and 6, x 4.
        (2, "red_snapper", 0, 0),
    ]


def test_unsampled_tows_add_hours_but_no_zero(built):
    # 160 kg in the 6 sampled hours, and 14 hours in all.
    [(kg,)] = rows(
        built, "SELECT weight_kg FROM observer.trip_catch WHERE species = 'brown_shrimp'"
    )
    assert kg == pytest.approx(160 / 6 * 14)
    [(pounds,)] = rows(built, "SELECT observer_lb FROM matching.trips WHERE trip_id = 'catch'")
    assert pounds == pytest.approx(kg / 0.45359237 / 1.61)


def test_strata_follow_the_depth_edges_and_the_sun(built):
    assert of_trip(built, "tow_number, hours, area, depth_zone, season, gear", "tows", "catch") == [
        (1, 4, 4, 1, 2, "N2"),  # Past midnight, under the start's date.
        (2, 2, 4, 2, 2, "D4"),
        (3, 6, 4, 3, 2, "D4"),
        (4, 2, 2, 2, 2, "D4"),  # Area 2 has no third depth zone.
    ]


def test_a_tow_across_a_change_of_clock_has_its_true_length(built):
    assert of_trip(built, "hours, depth_zone", "tows", "spring") == [(5, None)]
    assert of_trip(built, "hours, nets", "tows", "fall") == [(7, 4)]


def test_mistyped_years_are_repaired(built):
    assert of_trip(built, "tow_number, year, hours", "tows", "typos") == [
        (1, 2018, 3),
        (2, 2019, 2),
        (3, 2019, 2),
    ]
    assert of_trip(built, "year(landing_date), year(first_tow_utc)", "trips", "landing") == [
        (2019, 2019)
    ]


def test_overlapping_tows_are_excluded_and_their_time_counts_once(built):
    assert of_trip(built, "tow_number, rule", "flagged_tows", "overlap") == [
        (1, "overlaps another tow"),
        (2, "overlaps another tow"),
        (3, "as recorded"),
        (4, "impossible duration"),
    ]
    assert of_trip(built, "hours, n_lost_tows", "trips", "overlap") == [(7, 1)]


def test_special_projects_and_other_gears_are_left_out(built):
    excluded = "SELECT trip_id, rule FROM observer.flagged_trips WHERE NOT is_kept ORDER BY 1"
    assert rows(built, excluded) == [("skimmer", "other gear"), ("special", "special project")]
    assert rows(built, "FROM observer.tows WHERE trip_id IN ('skimmer', 'special')") == []
