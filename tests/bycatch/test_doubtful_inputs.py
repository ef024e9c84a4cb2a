import pytest

from tests.support import rows

TOWS = "tow_id,year,effort\n1,2019,{0}\n2,2019,{0}"
CATCH = (
    "tow_id,species,catch,unit\n1,brown_shrimp,10,kg\n2,brown_shrimp,12,kg\n1,red_snapper,3,number"
)


def warned(project, audit):
    return bool(rows(project, f"FROM meta.warnings WHERE source = 'bycatch.audits.{audit}'"))


@pytest.mark.parametrize(("effort", "expected"), [(4, False), (240, True)])
def test_minutes_given_for_hours_draw_a_warning(run_tables, effort, expected):
    fleet = "year,effort\n2019,1000"
    project = run_tables(sampled_tows=TOWS.format(effort), sampled_catch=CATCH, fleet_effort=fleet)
    assert warned(project, "effort_in_hours") == expected


def test_loaded_landings_beside_state_effort_draw_a_warning(run_tables):
    project = run_tables(
        sampled_tows=TOWS.format(1),
        sampled_catch=CATCH,
        fleet_effort="year,fleet,effort\n2019,federal,700\n2019,state,300",
        landings="year,month,species,pounds,count_min,count_max\n2019,6,brown_shrimp,15000,21,25",
        settings={"bycatch.scenario_species": "Red Snapper"},
    )
    assert warned(project, "landings_are_federal")
    assert rows(project, "SELECT bycatch FROM bycatch.scenarios WHERE scenario = 'base'") == [
        (1500,)
    ]


def test_a_fish_that_is_only_weighed_is_estimated_by_weight(run_tables):
    project = run_tables(
        observer_trips="trip_id,vessel_id,landing_date\nT,V,2019-06-05",
        observer_tows="""trip_id,tow_number,start_time,end_time,stat_zone,depth_fm,nets
            T,1,2019-06-01 22:00,2019-06-02 02:00,17,12,4""",
        observer_nets="trip_id,tow_number,net_position,total_kg,basket_kg\nT,1,1,100,10",
        observer_baskets="trip_id,tow_number,net_position,species,weight_kg\nT,1,1,red_snapper,2",
        fleet_effort="year,effort\n2019,100",
        settings={"bycatch.impute": False},
    )
    # 2 kg x 10 x 4 nets in 4 hours, raised to 100.
    assert rows(project, "SELECT unit, bycatch FROM bycatch.totals") == [("kg", 2000)]
