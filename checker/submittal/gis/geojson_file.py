"""GeoJSON, read without GDAL, which would follow a link in the file."""

from __future__ import annotations

import json
import re
from typing import Any

import numpy as np
import shapely
from shapely.geometry import shape

from checker.core import limits
from checker.core.errors import BadValue, InputError, Location, Problem
from checker.core.files import InputFile
from checker.submittal.gis.layer import (
    Dataset,
    Layer,
    cell,
    could_be_degrees,
    count_in,
    system_named,
)

_CODE = re.compile(r"(?i)\bepsg[:/](?:[0-9.]*[:/])?([0-9]{4,6})\b")
"""A compound system names its horizontal part first."""
_WIDEST_SITE_DEGREES = 5
_GEOMETRIES = (
    *("Point", "LineString", "Polygon", "GeometryCollection"),
    *("MultiPoint", "MultiLineString", "MultiPolygon"),
)
_WIDEST_FEATURE_DEGREES = 0.1
_HINT = "Export the layer again as GeoJSON."
_MALFORMED = (TypeError, ValueError, LookupError, AttributeError, OverflowError)


def read_geojson(file: InputFile) -> Dataset:
    count_in(file, 0, file.text.count(",") + file.text.count("["))
    try:
        return Dataset([_layer(file, _parse(file))], [])
    except RecursionError:
        raise file.error(f"The file is nested more than {limits.NESTING} levels deep.") from None
    except BadValue as error:
        raise file.error(error.message, error.hint) from None


def _parse(file: InputFile) -> dict[str, Any]:
    try:
        tree = json.loads(file.text)
    except ValueError as error:
        cause = getattr(error, "msg", "a number is too long").lower()
        place = Location(file.name, getattr(error, "lineno", None))
        raise InputError(Problem(f"This is not valid GeoJSON: {cause}.", place, _HINT)) from None
    if isinstance(tree, dict) and tree.get("type") in _GEOMETRIES:
        members = tree.get("geometries") if tree["type"] == "GeometryCollection" else [tree]
        features = [{"geometry": g} for g in (members if isinstance(members, list) else [tree])]
        return {"type": "FeatureCollection", "features": features, "crs": tree.get("crs")}
    if not isinstance(tree, dict) or tree.get("type") not in ("FeatureCollection", "Feature"):
        raise BadValue("This is not GeoJSON: it holds no feature or geometry.", _HINT)
    return tree


def _layer(file: InputFile, tree: dict[str, Any]) -> Layer:
    features = [tree] if tree["type"] == "Feature" else tree.get("features")
    if not isinstance(features, list):
        raise BadValue("The FeatureCollection has no list of features.", _HINT)
    count_in(file, len(features), 0)
    rows = [_properties(number, feature) for number, feature in enumerate(features, 1)]
    names = dict.fromkeys(name for row in rows for name in row)
    count_in(file, 0, len(names) * len(rows) - sum(map(len, rows)))  # the cells left blank
    columns = {cell(name): [cell(row.get(name)) for row in rows] for name in names}
    if "id" not in map(str.lower, columns) and any("id" in feature for feature in features):
        columns["id"] = [cell(feature.get("id")) for feature in features]
    with np.errstate(all="ignore"):
        shapes = [_shape(feature.get("geometry")) for feature in features]
    layer = Layer(file.path.stem, None, list(range(1, len(rows) + 1)), shapes, columns)
    if tree.get("crs") is not None:
        return layer._replace(crs=_named_system(tree["crs"]))
    if _are_degrees([s for s in shapes if isinstance(s, shapely.Geometry)]):
        return layer._replace(crs="EPSG:4326", crs_is_implied=True)
    return layer


def _are_degrees(shapes: list[Any]) -> bool:
    """Whether the whole, or its usual feature, would be absurdly small in feet or metres."""
    points = shapely.get_coordinates(shapes)
    if not could_be_degrees(points):
        return False
    lengths = shapely.length(shapes)
    is_tiny = lengths.any() and np.median(lengths[lengths != 0]) < _WIDEST_FEATURE_DEGREES
    return bool(is_tiny or np.ptp(points, axis=0).max() < _WIDEST_SITE_DEGREES)


def _properties(number: int, feature: Any) -> dict[str, Any]:
    if isinstance(feature, dict) and feature.get("type", "Feature") == "Feature":
        properties = feature.get("properties") or {}
        if isinstance(properties, dict):
            return properties
    raise BadValue(f"Entry {number:,} of 'features' is not a feature.", _HINT)


def _shape(geometry: Any) -> Any:
    try:
        return None if geometry is None else shape(geometry)
    except (*_MALFORMED, shapely.errors.ShapelyError):
        return BadValue("it is not a well-formed GeoJSON geometry.")


def _named_system(member: Any) -> str | None:
    properties = member.get("properties") if isinstance(member, dict) else None
    name = str(properties.get("name"))[:200] if isinstance(properties, dict) else ""
    if name in ("ft", "m"):
        return name
    if name.upper().endswith("CRS84"):
        return "EPSG:4326"
    if code := _CODE.search(name):
        return system_named(f"EPSG:{code[1]}")
    hint = 'Write "crs": {"type": "name", "properties": {"name": "EPSG:2276"}}, or ft or m.'
    raise BadValue("The file's 'crs' names no EPSG code, and a link is not followed.", hint)
