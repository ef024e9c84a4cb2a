"""Reads the outlines of statistical zones from a GeoJSON file."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from shrimpdb.errors import DataError

if TYPE_CHECKING:
    from shrimpdb.pipeline.context import StepContext

_COLUMNS = ["polygon", "stat_zone", "longitude_1", "latitude_1", "longitude_2", "latitude_2"]
_Ring = list[tuple[float, float]]


def read_zone_edges(context: StepContext) -> dict[str, pd.DataFrame]:
    settings = context.settings("effort")
    rows = []
    if settings["zones_file"]:
        polygons = read_polygons(Path(settings["zones_file"]), settings["zones_property"])
        for number, (zone, rings) in enumerate(polygons, 1):
            for ring in rings:
                # The last point joins the first, whether or not the file closes the ring.
                ends = zip(ring, ring[1:] + ring[:1], strict=True)
                rows += [(number, zone, *start, *end) for start, end in ends if start != end]
    return {"effort.zone_edges": pd.DataFrame(rows, columns=_COLUMNS)}


def read_polygons(path: Path, zone_property: str) -> Iterator[tuple[int, list[_Ring]]]:
    for number, feature in enumerate(_features(path), 1):
        try:
            zone = _zone(feature.get("properties") or {}, zone_property)
            for polygon in _parts(feature.get("geometry") or {}):
                yield zone, [[_position(point) for point in ring] for ring in polygon]
        except ValueError as error:
            raise DataError(f"{path.name}, feature {number}: {error}") from error
        except (AttributeError, LookupError, TypeError) as error:
            raise DataError(
                f"{path.name}, feature {number}: this is not a GeoJSON polygon. Export it again."
            ) from error


def _features(path: Path) -> list[Any]:
    try:
        document = json.loads(path.read_bytes())
    except OSError as error:
        raise DataError(f"effort.zones_file: {path} cannot be read: {error.strerror}.") from error
    except (ValueError, RecursionError) as error:
        raise DataError(
            f"effort.zones_file: {path.name} is not GeoJSON ({error}).\n"
            "  Export the zones from your GIS as GeoJSON, in WGS 84."
        ) from error
    if isinstance(document, dict) and document.get("type") == "Feature":
        return [document]
    features = document.get("features") if isinstance(document, dict) else None
    if not features or not isinstance(features, list):
        raise DataError(f"effort.zones_file: {path.name} has no features. Give one for each zone.")
    return features


def _zone(properties: dict[str, Any], name: str) -> int:
    by_name = {key.casefold(): value for key, value in properties.items()}
    if name.casefold() not in by_name:
        raise ValueError(
            f"it has no property {name}, only: {', '.join(properties) or 'none'}.\n"
            "  Name the one that holds the zone in effort.zones_property."
        )
    text = str(by_name[name.casefold()]).strip().removesuffix(".0")
    if not text.isdecimal() or len(text) > 9:
        raise ValueError(f'{name} is "{text}". Give each zone a whole number.')
    return int(text)


def _parts(geometry: dict[str, Any]) -> list[Any]:
    match geometry.get("type"):
        case "Polygon":
            return [geometry["coordinates"]]
        case "MultiPolygon":
            return list(geometry["coordinates"])
        case other:
            raise ValueError(f"its geometry is {other or 'missing'}. Give each zone as a polygon.")


def _position(point: list[Any]) -> tuple[float, float]:
    longitude, latitude = float(point[0]), float(point[1])
    if not (-180 <= longitude <= 360 and -90 <= latitude <= 90):
        raise ValueError(
            f"{longitude:g}, {latitude:g} is not a longitude and a latitude in degrees.\n"
            "  Export the zones in WGS 84 (EPSG:4326)."
        )
    return longitude - 360 if longitude > 180 else longitude, latitude
