"""Observer records with codes, slips and gaps, worked out on paper."""

import pytest

import shrimpdb
from tests.support import rows, write_table

TRIPS_AND_TOWS = {
    "observer_trips": """trip_id,vessel_id,landing_date
        slip,V1,2091-06-05
        code,V2,1900-01-01
        doubt,V4,2016-06-05
        sound,V3,2018-08-05
        twin,V3,2018-08-06""",
    "observer_tows": """trip_id,tow_number,start_time,end_time,stat_zone,depth_fm,nets,lat,lon
        slip,1,2019-06-02 10:00,2019-06-02 12:00,17,30,4,,
        code,1,2019-02-02 10:00,2019-02-02 12:00,17,30,4,,
        code,2,2019-02-03 10:00,2019-02-03 12:00,17,30,4,,
        doubt,1,2015-06-02 10:00,2015-06-02 12:00,17,30,4,,
        sound,1,2018-08-02 10:00,2018-08-02 12:00,-99,30,4,28.5,-93.5
        sound,2,2018-08-03 10:00,2018-08-03 12:00,17,12,2,,
        sound,3,2018-09-03 10:00,2018-09-03 12:00,17,12,2,,
        twin,1,2018-08-03 11:00,2018-08-03 13:00,17,12,2,,""",
}
TABLES = TRIPS_AND_TOWS | {
    "observer_nets": """trip_id,tow_number,net_position,total_kg,basket_kg
        slip,1,1,100,20
        slip,1,2,100,20
        sound,2,1,100,20
        sound,2,2,,
        sound,2,3,,
        sound,2,4,100,20""",
    "observer_baskets": """trip_id,tow_number,net_position,species,number,weight_kg
        slip,1,1,red_snapper,-99,2
        sound,2,1,red_snapper,3,1""",
    "gear_survey": "vessel_id,year,gear_type,nets\nV1,19,skimmer,2",
    "trip_tickets": """ticket_id,state,dealer_id,vessel_id,unload_date,species,pounds
        1,LA,D1,V1,2019-06-05,white_shrimp,500
        1,LA,D1,V1,2019-06-05,white_shrimp,-500""",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("odd")
    for table, content in TABLES.items():
        write_table(folder / "data", table, content)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder / "data", report=False)
    return project


def test_an_impossible_landing_date_never_moves_the_tows(built):
    sql = "SELECT trip_id, landing_date::TEXT, year(first_tow_utc) FROM observer.trips ORDER BY 1"
    assert rows(built, sql)[:3] == [
        ("code", None, 2019),
        ("doubt", "2016-06-05", 2016),
        ("slip", "2019-06-05", 2019),
    ]


def test_a_tow_with_a_position_and_no_zone_has_a_gear_class(built):
    assert rows(built, "SELECT gear FROM observer.tows WHERE area IS NULL") == [("D4",)]


def test_a_species_seen_but_not_counted_is_no_zero_and_unused_positions_are_no_nets(built):
    assert rows(built, "SELECT trip_id, number, weight_kg FROM observer.tow_catch ORDER BY 1") == [
        ("slip", None, 20),  # The mean of 10 and 0, x 4.
        ("sound", 15, 5),  # The means of 15 and 0, and of 5 and 0, x 2.
    ]


def test_baskets_that_never_list_shrimp_are_not_compared_with_tickets(built):
    sql = "SELECT status, observer_lb, is_compared FROM matching.trips WHERE trip_id = 'slip'"
    assert rows(built, sql) == [("matched", None, False)]


@pytest.mark.parametrize(
    "audit",
    ["year_certain", "tows_before_landing", "one_trip_at_a_time", "rows_usable", "pounds_usable"],
)
def test_each_doubtful_row_draws_a_warning(built, audit):
    assert rows(built, f"SELECT n_rows FROM meta.warnings WHERE source LIKE '%{audit}'") == [(1,)]


def test_trips_and_tows_alone_have_an_attrition_table_and_no_catch(run_tables):
    project = run_tables(**TRIPS_AND_TOWS)
    assert rows(project, "SELECT sum(records) FROM observer.attrition") == [(5 + 8,)]
    assert rows(project, "FROM meta.nodes WHERE name LIKE 'observer.%catch'") == []


def test_a_matched_ticket_with_no_shrimp_draws_a_warning(run_tables):
    project = run_tables(
        **TABLES
        | {
            "observer_baskets": TABLES["observer_baskets"].replace("red_snapper", "brown_shrimp"),
            "trip_tickets": TABLES["trip_tickets"].replace("white_shrimp", "shrimp"),
        }
    )
    sql = "SELECT n_rows FROM meta.warnings WHERE source LIKE '%ticket_has_shrimp'"
    assert rows(project, sql) == [(1,)]
