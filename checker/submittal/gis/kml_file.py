"""KML, read without GDAL, which would follow a link in the file. A folder is a layer."""

from __future__ import annotations

import html
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from checker.core.errors import BadValue, quoted
from checker.core.files import InputFile
from checker.submittal.gis.layer import WITHIN, Dataset, Layer, count_in
from checker.submittal.gis.xml_tree import parse_xml

_SHAPES = ("Point", "LineString", "LinearRing", "Polygon", "MultiGeometry")
_OTHER_SHAPES = ("Model", "Track", "MultiTrack")
_COLLECTIONS = {
    "Point": shapely.MultiPoint,
    "LineString": shapely.MultiLineString,
    "Polygon": shapely.MultiPolygon,
}
_TABLE_ROW = re.compile(r"(?i)<tr[^<>]*>" + r"\s*<t[dh][^<>]*>([^<]*)</t[dh]>" * 2 + r"\s*</tr>")


def read_kml(
    file: InputFile, title: str = "", is_at_hand: Callable[[str], bool] = lambda _: False
) -> Dataset:
    """`is_at_hand` says whether a link leads to a file that is read anyway, as within a KMZ."""
    root = parse_xml(file, file.text)
    if root.tag not in ("kml", "Document", "Folder"):
        raise file.error("This is not KML.", "Check the file's extension.")
    for link in root.iter("NetworkLink"):
        target = (link.findtext("*/href") or "").strip()
        if not is_at_hand(target):
            message = f"Part of the map is in {quoted(target)}, and a link is not followed."
            raise file.error(message, "Save the places themselves in the file, or delete the link.")
    folders = defaultdict(list)
    top = root.find("Document")
    if top is not None:
        top[:] = [child for child in top if child.tag != "name"]
    for names, mark in _placemarks(root, ()):
        folders[names].append(mark)
    title = title or file.path.stem
    return Dataset([_layer(file, WITHIN.join(n) or title, m) for n, m in folders.items()], [])


def _placemarks(
    parent: Element, names: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], Element]]:
    if name := (parent.findtext("name") or "").strip():
        names = (*names, name[:200])
    for child in parent:
        if child.tag == "Placemark":
            yield names, child
        elif child.tag in ("Document", "Folder"):
            yield from _placemarks(child, names)


def _layer(file: InputFile, name: str, marks: list[Element]) -> Layer:
    rows = [_attributes(mark) for mark in marks]
    names = dict.fromkeys(column for row in rows for column in row)
    count_in(file, len(rows), len(rows) * len(names))
    columns = {column: [row.get(column, "") for row in rows] for column in names}
    titles = [(mark.findtext("name") or "").strip() for mark in marks]
    if any(titles) and {"id", "name"}.isdisjoint(map(str.lower, columns)):
        columns["id"] = titles
    with np.errstate(all="ignore"):
        shapes = [_shape_of(mark) for mark in marks]
    return Layer(name, "EPSG:4326", list(range(1, len(rows) + 1)), shapes, columns)


def _attributes(mark: Element) -> dict[str, str]:
    pairs = [(data.get("name", ""), data.findtext("value") or "") for data in mark.iter("Data")]
    pairs += [(data.get("name", ""), data.text or "") for data in mark.iter("SimpleData")]
    if not pairs:  # ArcGIS writes the attributes as a table in the balloon
        table = _TABLE_ROW.findall(mark.findtext("description") or "")
        pairs = [(html.unescape(name), html.unescape(text)) for name, text in table]
    return {name.strip(): "" if text == "<Null>" else text.strip() for name, text in pairs if name}


def _shape_of(mark: Element) -> Any:
    try:
        parts = list(_parts(mark))
    except (ValueError, IndexError, shapely.errors.ShapelyError):
        return BadValue("it is not a well-formed KML point, line or polygon.")
    drawn = [part for part in parts if part.geom_type != "Point"]
    if len(parts) == len(drawn) + 1:  # a lone point beside a shape is where its label goes
        parts = drawn or parts
    if len(parts) < 2:
        return parts[0] if parts else None
    kinds = {part.geom_type for part in parts}
    return (_COLLECTIONS[kinds.pop()] if len(kinds) == 1 else shapely.GeometryCollection)(parts)


def _parts(parent: Element) -> Iterator[Any]:
    for child in parent:
        if child.tag == "MultiGeometry":
            yield from _parts(child)
        elif child.tag == "Polygon":
            (shell,) = map(_points, child.iterfind("outerBoundaryIs/LinearRing"))
            holes = [_points(ring) for ring in child.iterfind("innerBoundaryIs/LinearRing")]
            yield shapely.Polygon(shell, holes)
        elif child.tag == "Point":
            (point,) = _points(child)
            yield shapely.Point(point)
        elif child.tag in _SHAPES:
            yield shapely.LineString(_points(child))
        elif child.tag in _OTHER_SHAPES:
            raise ValueError


def _points(shape: Element) -> list[tuple[float, float]]:
    text = ",".join(part.strip() for part in (shape.findtext("coordinates") or "").split(","))
    tuples = [each.split(",") for each in text.split()]
    points = [(float(each[0]), float(each[1])) for each in tuples]
    if not points or max(map(len, tuples)) > 3 or not (np.abs(points) <= (360, 90)).all():
        raise ValueError
    return points
