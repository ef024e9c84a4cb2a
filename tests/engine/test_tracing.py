import shutil

import pytest

from shrimpdb import UsageError
from shrimpdb.pipeline.status import main_results
from tests.support import write_table

TOWS = "tow_id,year,effort,area\n1,2018,2,a\n2,2018,2,a\n3,2019,1,a\n4,2019,3,a"
CATCH = "tow_id,species,catch\n1,cod,4\n3,cod,{}"
FLEET = "year,effort,area\n2018,100,a\n2019,100,a"


@pytest.fixture
def folder(tmp_path, project):
    for table, content in {"sampled_tows": TOWS, "sampled_catch": CATCH.format(8)}.items():
        write_table(tmp_path / "data", table, content)
    write_table(tmp_path / "data", "fleet_effort", FLEET)
    project.run(tmp_path / "data", report=False)
    shutil.copy(project.path, tmp_path / "old.duckdb")
    return tmp_path


def test_explain_traces_bycatch_to_its_input_columns(project, folder):
    explanation = project.explain("bycatch.totals.bycatch")
    assert "catch" in explanation.input_columns["input.sampled_catch"]
    assert "effort" in explanation.input_columns["input.sampled_tows"]
    assert "effort" in explanation.input_columns["input.fleet_effort"]
    text = str(explanation)
    for part in ("sampled_catch.csv", "bycatch.pool_years", "Smith", "2.1", "SELECT"):
        assert part in text
    with pytest.raises(UsageError, match="Did you mean bycatch_se"):
        project.explain("bycatch.totals.bycatch_s")


def test_explain_keeps_to_the_columns_that_feed_a_value(demo):
    used = demo.project.explain("tickets.trip_species.tail_lb").input_columns
    assert sorted(used["input.trip_tickets"]) == ["condition", "pounds"]


def test_explain_passes_through_python_steps(demo):
    explanation = demo.project.explain("matching.comparison.p_value")
    assert explanation.stages[0].source == "Python, shrimpdb.steps.matching:compare_weights"
    assert "weight_kg" in explanation.input_columns["input.observer_baskets"]


def test_every_main_result_of_the_demo_traces_to_input_columns(demo):
    for table in main_results():
        assert any(demo.project.explain(table).input_columns.values()), table


def test_diff_names_the_year_that_moved_and_the_file_behind_it(project, folder):
    assert project.diff(folder / "old.duckdb").moved == []
    write_table(folder / "data", "sampled_catch", CATCH.format(10))
    project.run(folder / "data", report=False, set={"matching.window_days": 3})

    result = project.diff(folder / "old.duckdb")
    totals = next(each for each in result.moved if each.table == "bycatch.totals")
    [cell] = next(each for each in totals.change.columns if each.column == "bycatch").largest
    # 8, and then 10, in 4 hours, raised to 100 hours.
    assert (cell.key, cell.old, cell.new, cell.relative_change) == (("cod", 2019), 200, 250, 0.25)
    assert [cause.name for cause in totals.causes] == ["input.sampled_catch"]
    assert "matching.window_days: 4 became 3" in str(result)
    assert project.diff(folder / "old.duckdb", year=2018).moved == []


def test_diff_names_a_changed_setting_and_a_replaced_model(project, folder):
    model = folder / "models" / "ready" / "sampled_catch.sql"
    model.parent.mkdir(parents=True)
    model.write_text("SELECT * REPLACE (2 * catch AS catch) FROM input.sampled_catch", "utf-8")
    given = {"build.models": folder / "models", "bycatch.pool_years": True}
    project.run(folder / "data", report=False, set=given)
    [moved] = project.diff(folder / "old.duckdb", "bycatch.totals").moved
    assert {"bycatch.pool_years", "ready.sampled_catch"} <= {cause.name for cause in moved.causes}
