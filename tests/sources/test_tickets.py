import pytest

from tests.support import rows

HEADER = "ticket_id,state,dealer_id,vessel_id,unload_date,species,pounds"


def test_a_trip_is_a_vessel_and_a_date_whatever_its_ticket_ids(run_tables):
    project = run_tables(
        trip_tickets=f"""{HEADER}
        1,MS,D1,V1,2019-06-01,brown_shrimp,100
        2,MS,D2,V1,2019-06-01,white_shrimp,50
        1,LA,D3,V2,2019-06-01,brown_shrimp,70
        1,MS,D1,V1,2020-06-01,brown_shrimp,30
        1,MS,D1,V1,2019-06-01,brown_shrimp,100
        3,MS,D1,V1,2019-06-01,brown_shrimp,100"""
    )
    # The fifth row repeats the first. The sixth has its own ticket, so it is no duplicate.
    assert rows(project, "SELECT vessel_id, year, penaeid_lb FROM tickets.trips ORDER BY ALL") == [
        ("V1", 2019, 250),
        ("V1", 2020, 30),
        ("V2", 2019, 70),
    ]
    assert rows(project, "SELECT source_row FROM tickets.flagged WHERE NOT is_kept") == [(6,)]


def test_trips_with_no_vessel_never_collide(run_tables):
    project = run_tables(
        trip_tickets=rf"""{HEADER}
        c,a,b|b,,2019-06-01,brown_shrimp,1
        b|c,a,b,,2019-06-01,brown_shrimp,1
        c,a,,,2019-06-01,brown_shrimp,1
        c,a,\N,,2019-06-01,brown_shrimp,1
        c,,a,,2019-06-01,brown_shrimp,1
        ,a,b,,2019-06-01,brown_shrimp,1
        ,a,b,,2019-06-01,brown_shrimp,1
        7,a,b,UNKNOWN,2019-06-01,brown_shrimp,1
        8,a,b,UNKNOWN,2019-06-01,brown_shrimp,1"""
    )
    assert rows(project, "SELECT count(*), count(vessel_id) FROM tickets.trips") == [(9, 0)]


@pytest.mark.parametrize(("counts", "limits"), [(None, (32, 40)), ("tails", (20, 25))])
def test_whole_weights_become_tails_by_species(run_tables, counts, limits):
    project = run_tables(
        trip_tickets=f"""{HEADER},condition,count_min,count_max
        1,TX,D1,V1,2019-06-01,brown_shrimp,161,whole,20,25
        1,TX,D1,V1,2019-06-01,white_shrimp,308,whole,,
        1,TX,D1,V1,2019-06-01,pink_shrimp,50,,,
        1,TX,D1,V1,2019-06-01,seabob,10,whole,,""",
        settings={"tickets.whole_counts": counts},
    )
    landed = rows(project, "SELECT pounds, count_min, count_max FROM tickets.landings ORDER BY 1")
    assert [row[0] for row in landed] == pytest.approx([50, 100, 200])
    assert landed[1][1:] == limits
    assert rows(project, "SELECT rule, reported_lb FROM tickets.flagged WHERE NOT is_kept") == [
        ("whole weight with no factor to tails", 10)
    ]


def test_only_offshore_otter_trawls_make_trips_but_all_are_landings(run_tables):
    project = run_tables(
        trip_tickets=f"""{HEADER},gear,waters,permit
        1,TX,D1,V1,2019-06-01,brown_shrimp,1,Otter Trawl,offshore,state
        2,TX,D1,V2,2019-06-01,brown_shrimp,2,"TRAWL, SHRIMP",offshore,federal
        3,TX,D1,V3,2019-06-01,brown_shrimp,4,skimmer trawl,offshore,state
        4,TX,D1,V4,2019-06-01,brown_shrimp,8,otter trawl,inshore,state
        5,TX,D1,V5,2019-06-01,brown_shrimp,16,X17,offshore,state"""
    )
    assert rows(project, "SELECT vessel_id, fleet FROM tickets.trips ORDER BY 1") == [
        ("V1", "state"),
        ("V2", "federal"),
    ]
    assert rows(project, "SELECT sum(pounds) FROM tickets.landings") == [(31,)]
    assert rows(project, "SELECT examples FROM meta.warnings WHERE source LIKE '%understood'") == [
        ("gear_name X17",)
    ]


def test_with_no_permit_a_surveyed_vessel_is_federal_with_a_warning(run_tables):
    project = run_tables(
        trip_tickets=f"{HEADER}\n1,TX,D,V1,2019-06-01,pink_shrimp,1\n2,TX,D,V2,2019-06-01,pink_shrimp,1",
        gear_survey="vessel_id,year,gear_type,nets\nV1,2015,otter trawl,4",
    )
    assert rows(project, "SELECT fleet FROM tickets.trips ORDER BY vessel_id") == [
        ("federal",),
        ("state",),
    ]
    assert rows(project, "SELECT n_rows FROM meta.warnings WHERE source LIKE '%permit_given'") == [
        (2,)
    ]


def test_a_missing_survey_year_takes_the_nearest_and_a_tie_the_earlier(run_tables):
    project = run_tables(
        gear_survey="""vessel_id,year,gear_type,nets
        V1,2014,otter trawl,2
        V1,2018,skimmer,4
        V1,2019,otter trawl,-99"""
    )
    found = rows(
        project,
        "SELECT year, nets, is_otter_trawl, basis FROM gear.vessel_years"
        " WHERE year IN (2010, 2014, 2016, 2017, 2019) ORDER BY year",
    )
    assert found == [
        (2010, 2, True, "nearest year"),
        (2014, 2, True, "surveyed"),
        (2016, 2, True, "nearest year"),
        (2017, 4, False, "nearest year"),
        (2019, 4, True, "nearest year"),
    ]
