import re
import tomllib

import pytest

from shrimpdb import UsageError, settings
from shrimpdb.setting_types import declared_sections
from tests.support import rows, write_table


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("matching.windows_days", "4", "Did you mean matching.window_days"),
        ("matching.window_days", "4.5", "must be a whole number"),
        ("matching.window_days", "-1", "must be at least 0"),
        ("observer.max_tow_hours", "nan", "must be a number"),
        ("build.engine", "hadoop", "one of: duckdb, spark"),
    ],
)
def test_a_wrong_setting_is_refused(name, value, message):
    with pytest.raises(UsageError, match=message):
        settings.Settings().override({name: value})


def test_the_command_wins_over_the_file_and_the_file_over_the_default(tmp_path):
    path = tmp_path / "shrimpdb.toml"
    text = "[matching]\nwindow_days = 2\n[observer]\nmax_tow_hours = 9\n[build]\nmodels = 'mine'"
    path.write_text(text, encoding="utf-16")
    chosen = settings.read_config(path)
    chosen.override({"matching.window_days": "3", "observer.missing_codes": "999, 888"})
    assert chosen.get("matching.window_days") == 3
    assert chosen.get("observer.max_tow_hours") == 9
    assert chosen.get("observer.missing_codes") == [999, 888]
    assert chosen.get("observer.max_trip_days") == 90
    assert chosen.get("build.models") == str((tmp_path / "mine").resolve())


def test_the_template_holds_every_default_as_valid_toml():
    template = settings.config_template()
    assert not any(tomllib.loads(template).values())
    uncommented = tomllib.loads(re.sub(r"(?m)^# (\w+ = [^<\n]+)$", r"\1", template))
    for name, section in declared_sections().items():
        defaults = {
            key: setting.default
            for key, setting in section.settings.items()
            if setting.default is not None and setting.type != "table"
        }
        assert uncommented[name] == defaults


def test_text_in_a_setting_stays_text_and_a_load_setting_is_not_kept(project, tmp_path):
    text = "x'); DROP TABLE meta.nodes; -- {{ 7*7 }} {% raw"
    write_table(tmp_path / "data", "fleet_effort", "year,effort\n2019,1")
    given = {"report.title": text, "load.date_order": "dmy"}
    project.run(tmp_path / "data", report=False, set=given)
    project.build()
    stored = "SELECT title, date_order FROM settings.report, settings.load"
    assert rows(project, stored) == [(text, None)]
