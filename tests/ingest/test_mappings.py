"""Files with other names, headers, codes and units."""

import csv
import re
from datetime import date, datetime

import pytest

from shrimpdb.errors import DataError, UsageError
from tests.support import ROOT

OBSERVER = """
[load.files.tows]
match = "OBS/tow*.txt"
table = "observer_tows"
date_order = "dmy"
times_in = "UTC"
columns.trip_id = "TRIP"
columns.tow_number = "HAUL"
columns.start_time = ["DAY", "IN"]
columns.end_time = ["DAY", "OUT"]
columns.depth_fm = "Z"
constants = { nets = 4 }
codes.stat_zone = { XIII = 13, "0" = "" }
units = { depth_fm = "m" }
keep = { OP = ["good", ""] }
other_columns = false
"""
TOWS = """TRIP,HAUL,DAY,IN,OUT,STAT ZONE,Z,OP
A,1,3/4/2019,905,1410,xiii,18.288,Good
A,2,3/4/2019,15:00,NA,0,9.144,
A,3,junk,,,,,torn
"""
PAGE = (ROOT / "docs" / "loading.md").read_text(encoding="utf-8")
TEXAS, RED_SNAPPER = re.findall(r"```toml\n(.*?)```", PAGE, flags=re.DOTALL)


def test_a_mapping_renames_joins_recodes_converts_and_filters(loader):
    loader.write("obs/TOWS_2019.txt", TOWS)
    loader.run(toml=OBSERVER)
    first, second = loader.records("observer_tows")
    assert first == {
        "trip_id": "A",
        "tow_number": 1,
        "start_time": datetime(2019, 4, 3, 4, 5),  # Central daylight time is UTC less 5 hours.
        "end_time": datetime(2019, 4, 3, 9, 10),
        "stat_zone": 13,
        "depth_fm": 10,
        "nets": 4,
    }
    assert "stat_zone" not in second
    assert "end_time" not in second  # Not midnight.
    assert loader.rows("SELECT source_file, n_rows, n_left_out FROM meta.files") == [
        ("obs/TOWS_2019.txt", 2, 1)
    ]


def test_a_changed_mapping_reads_the_file_again_also_under_load(loader):
    loader.write("obs/tows.txt", TOWS)
    loader.run(toml=OBSERVER)
    loader.load("observer_tows", "obs/tows.txt", toml=OBSERVER.replace('"m"', '"fathoms"'))
    assert loader.column("observer_tows", "depth_fm") == [18.288, 9.144]


@pytest.mark.parametrize(
    ("old", "new", "error", "words"),
    [
        ("constants", "constant", UsageError, "Did you mean constants"),
        ('"m"', '"kg"', UsageError, "converts to fm"),
        ('"UTC"', '"Central"', UsageError, "not a time zone"),
        ('"dmy"', "1", UsageError, "date_order must be"),
        ('"observer_tows"', '"observer_tow"', UsageError, "Did you mean observer_tows"),
        ('"HAUL"', '"HAULS"', DataError, "Did you mean HAUL"),
        ("codes.stat_zone", "codes.zone", DataError, "codes or units for zone"),
    ],
)
def test_a_mistake_in_a_mapping_is_named(loader, old, new, error, words):
    loader.write("obs/tows.txt", TOWS)
    with pytest.raises(error, match=words):
        loader.run(toml=OBSERVER.replace(old, new))


def test_a_table_of_the_users_own_is_text_and_goes_with_its_last_file(loader):
    loader.write(
        "harbours.csv", 'Port list\nPort Code,Name,"a""; DROP TABLE x; --"\n007,Galveston,1.0\n'
    )
    loader.run(toml='[load.files.p]\nmatch = "harbours.csv"\ntable = "harbours"')
    assert loader.records("harbours") == [
        {"port_code": "007", "name": "Galveston", "a_drop_table_x": "1.0"}
    ]
    loader.unload("harbours")
    assert not loader.rows("FROM duckdb_tables() WHERE table_name = 'harbours'")


def test_the_flat_seamap_export_loads_as_tows_and_catch(loader, shared_data):
    raw = shared_data / "seamap" / "raw"
    loader.run(raw, toml=RED_SNAPPER)
    with (raw / "red_snapper_by_station.csv").open(encoding="utf-8") as file:
        stations = {row["STATIONID"]: row["SumOfCNTEXP"] for row in csv.DictReader(file)}
    assert len(loader.records("survey_tows")) == len(stations) == 1481 - 57
    caught = {row["tow_id"]: row["number"] for row in loader.records("survey_catch")}
    assert caught == {station: float(n) for station, n in stations.items() if n != "NA"}
    assert set(loader.column("survey_catch", "species")) == {"red_snapper"}


def test_the_raw_seamap_tables_load_with_their_quirks(loader, shared_data):
    names = ("CRUISES", "INVREC", "NEWBIOCODESBIG", "STAREC")
    toml = "".join(f'[load.files.{n}]\nmatch = "{n}.*"\ntable = "{n.lower()}"\n' for n in names)
    loader.run(shared_data / "seamap" / "raw", toml=toml)
    comments = dict(loader.rows("SELECT invrecid, combio FROM input.invrec"))
    assert '1 "red" jellyfish' in comments["51846"]
    assert comments["3337"].endswith("should be 7-8 fath.")
    assert loader.rows("SELECT common_name FROM input.newbiocodesbig WHERE key1 = '511'") == [
        ("água viva",)
    ]
    assert not loader.rows("FROM input.invrec ANTI JOIN input.starec USING (stationid)")
    assert not loader.rows("FROM input.starec ANTI JOIN input.cruises USING (cruiseid)")


def test_the_documented_mapping_of_tickets_works(loader):
    header = "TICKET_NO,DEALER_ID,VESSEL_ID,MO,DAY,YR,SPECIES,WT,CONDITION\n"
    loader.write("TX_2019.csv", header + "7,D,V,3,4,2019,BRN,45.359237,1\n")
    loader.run(toml=TEXAS.replace("xlsx", "csv"), species_names={"BRN": "brown_shrimp"})
    [ticket] = loader.records("trip_tickets")
    assert (ticket["state"], ticket["unload_date"]) == ("TX", date(2019, 3, 4))
    assert (ticket["species"], ticket["pounds"], ticket["condition"]) == (
        "brown_shrimp",
        100,
        "whole",
    )
