"""Zone, depth, season and daylight of a tow."""

import json

import numpy as np
import pandas as pd
import pytest
from matplotlib.path import Path as Outline

from shrimpdb.errors import DataError
from shrimpdb.steps.zone_polygons import read_polygons
from tests.effort.tracks import BAND, one_tow
from tests.support import rows

START = "2019-06-01 03:00"


def tow_centred_on(vessel, latitude, longitude, **columns):
    # The midpoint is 8 knots for 10 minutes and 3 knots for 30 from the first ping.
    return one_tow(vessel, START, 1, at=(latitude - (8 / 6 + 1.5) / 60, longitude), **columns)


def square(west, south, side):
    east, north = west + side, south + side
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def feature(zone, *rings, kind="Polygon"):
    geometry = {"type": kind, "coordinates": list(rings)}
    return {"type": "Feature", "properties": {"STAT_ZONE": zone}, "geometry": geometry}


def write_zones(path, *features):
    path.write_text(
        json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8"
    )
    return path


def test_the_file_comes_first_then_polygons_and_grid_then_whole_degrees(run_tables, tmp_path):
    zones = write_zones(
        tmp_path / "zones.geojson", feature("9", square(-94, 28, 1), square(-93.6, 28.4, 0.2))
    )
    grid = [
        {"latitude": 28.2 + north / 10, "longitude": -93.9 + east / 10, "depth_m": depth}
        for north in range(2)
        for east, depth in enumerate([None, 18.288, 54.864, 54.9])
    ]
    pings = [
        *tow_centred_on("a file", 28.2, -93.8, depth_fm=31, stat_zone=20),
        *tow_centred_on("b ten fathoms", 28.2, -93.79),
        *tow_centred_on("c thirty fathoms", 28.2, -93.74),
        *tow_centred_on("d deeper", 28.2, -93.64),
        *tow_centred_on("e on land", 28.2, -93.89),
        *tow_centred_on("f in the hole", 28.5, -93.5),
        *tow_centred_on("g Atlantic", 29.5, -80.5),
    ]
    settings = {**BAND, "effort.zones_file": str(zones)}
    project = run_tables(vessel_pings=pings, depth_grid=grid, settings=settings)
    found = rows(
        project,
        "SELECT stat_zone, zone_basis, area, depth_zone, depth_basis FROM effort.tow_strata "
        "ORDER BY vessel_id",
    )
    assert found == [
        (20, "file", 5, 3, "file"),
        (9, "polygon", 3, 1, "grid"),
        (9, "polygon", 3, 2, "grid"),
        (9, "polygon", 3, 3, "grid"),
        (9, "polygon", 3, 1, "grid"),
        (17, "whole_degrees", 4, None, None),
        (None, None, None, None, None),
    ]


def test_dates_are_local_and_daylight_is_the_midpoints(run_tables):
    pings = [
        # 9 pm on 31 December in Louisiana, across midnight.
        *one_tow("A", "2020-01-01 03:00", 5),
        # From 4 am, across a sunrise at about 6:15, with its midpoint at 7.
        *one_tow("B", "2019-06-01 09:00", 6),
        # Across the end of summer time, which adds no hour.
        *one_tow("C", "2019-11-03 05:00", 4),
    ]
    gear = """
        vessel_id,year,gear_type,nets
        A,2019,otter trawl,4
        B,2017,otter trawl,2
        X,2019,otter trawl,4
    """
    project = run_tables(vessel_pings=pings, gear_survey=gear, settings=BAND)
    found = "SELECT hours, year, season, gear, nets_basis FROM effort.tow_strata ORDER BY vessel_id"
    assert rows(project, found) == [
        (5, 2019, 3, "N4", "vessel"),
        (6, 2019, 2, "D2", "vessel"),
        (4, 2019, 3, "N4", "fleet"),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("zones", "is not GeoJSON"),
        ("[]", "has no features"),
        ([feature("north", square(-94, 28, 1))], 'feature 1: stat_zone is "north"'),
        ([{**feature(1), "properties": {"ZONE": 1}}], "no property stat_zone, only: ZONE"),
        ([feature(1, square(500000, 3000000, 1))], "WGS 84"),
        ([feature(1, -94, 28, kind="Point")], "its geometry is Point"),
        ([feature(1, [1, 2])], "not a GeoJSON polygon"),
    ],
)
def test_a_bad_zones_file_says_what_is_wrong(tmp_path, content, message):
    path = tmp_path / "zones.geojson"
    if isinstance(content, str):
        path.write_text(content, encoding="utf-8")
    else:
        write_zones(path, *content)
    with pytest.raises(DataError, match=message):
        list(read_polygons(path, "stat_zone"))


def test_real_zones_and_depths_match_matplotlib_and_a_search_of_every_cell(shared_data, run_tables):
    folder = shared_data / "gulf_depth"
    grid = pd.read_csv(folder / "depth.csv.gz")
    shelf = grid[grid["depth_m"].between(1, 100)]
    random = np.random.default_rng(1)
    points = shelf[["latitude", "longitude"]].to_numpy() + random.uniform(
        -0.033, 0.033, (len(shelf), 2)
    )
    pings = [
        {"box_id": "B", "vessel_id": "V", "time": time, "latitude": y + step / 40, "longitude": x}
        for day, (y, x) in zip(
            pd.date_range("2000-01-01", periods=len(points)), points, strict=True
        )
        for step, time in ((0, day), (1, day + pd.Timedelta(minutes=30)))
    ]
    settings = {**BAND, "effort.zones_file": str(folder / "stat_zones.geojson")}
    project = run_tables(vessel_pings=pings, depth_grid=grid, settings=settings)
    tows = project.query(
        "SELECT tows.*, boxes.stat_zone AS box_zone, box_areas.area AS box_area "
        "FROM effort.tow_strata AS tows LEFT JOIN reference.zone_boxes AS boxes "
        "ON latitude >= south AND latitude < north AND longitude >= west AND longitude < east "
        "LEFT JOIN reference.zone_areas AS box_areas ON boxes.stat_zone = box_areas.stat_zone"
    )
    assert len(tows) == len(points)

    expected = np.zeros(len(tows), int)
    for zone in json.loads((folder / "stat_zones.geojson").read_bytes())["features"]:
        shape = zone["geometry"]
        for rings in [shape["coordinates"]] if shape["type"] == "Polygon" else shape["coordinates"]:
            inside = sum(Outline(r).contains_points(tows[["longitude", "latitude"]]) for r in rings)
            expected[inside % 2 == 1] = zone["properties"]["stat_zone"]
    in_polygon = tows["zone_basis"] == "polygon"
    assert tows["stat_zone"].where(in_polygon, 0).tolist() == expected.tolist()

    water = grid[grid["depth_m"] > 0]
    north, east, depth = (water[name].to_numpy() for name in ("latitude", "longitude", "depth_m"))
    for tow in tows.iloc[::5].itertuples():
        nearest = np.argmin((north - tow.latitude) ** 2 + (east - tow.longitude) ** 2)
        assert tow.depth_fm == pytest.approx(depth[nearest] / 1.8288, abs=1e-6)

    zoned = tows[in_polygon].fillna({"box_zone": 0, "box_area": 0})
    same_zone, same_area = (
        zoned["stat_zone"] == zoned["box_zone"],
        zoned["area"] == zoned["box_area"],
    )
    print(
        f"{len(zoned)} points: same zone {same_zone.mean():.2%}, same area {same_area.mean():.2%}"
    )
    assert same_zone.mean() > 0.98
