from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from tests.support import rows

# NOAA Global Monitoring Laboratory's solar calculator, table for 42.3358 N, 71.2044 W in 2020:
# sunrise on the first of each month, by the local clock.
NOAA_SUNRISES = "07:14 06:59 06:19 06:26 05:39 05:10 05:12 05:38 06:11 06:42 06:19 06:55"


def test_daylight_begins_at_the_published_sunrises(run_tables):
    project = run_tables(gear_survey="vessel_id,year,gear_type,nets\nV1,2020,otter trawl,4")
    for month, clock in enumerate(NOAA_SUNRISES.split(), 1):
        local = datetime.fromisoformat(f"2020-{month:02}-01 {clock}")
        sunrise = local - ZoneInfo("America/New_York").utcoffset(local)
        # The table is rounded to the minute.
        before, after = sunrise - timedelta(minutes=1), sunrise + timedelta(minutes=1)
        daylight = [
            f"is_daylight(TIMESTAMP '{time}', 42.3358, -71.2044)" for time in (before, after)
        ]
        assert rows(project, f"SELECT {', '.join(daylight)}") == [(False, True)], sunrise


def test_the_solstice_sun_stands_over_the_tropic_and_an_unknown_place_is_null(run_tables):
    project = run_tables(gear_survey="vessel_id,year,gear_type,nets\nV1,2020,otter trawl,4")
    [(height, unknown)] = rows(
        project,
        "SELECT sun_elevation_deg(TIMESTAMP '2020-06-20 18:02', 23.44, -90),"
        " is_daylight(TIMESTAMP '2020-06-20 18:02', NULL, -90)",
    )
    assert 89.8 < height <= 90
    assert unknown is None
