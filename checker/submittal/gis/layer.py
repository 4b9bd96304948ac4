"""A GIS layer, whichever format held it."""

from __future__ import annotations

import json
import math
import re
from typing import Any, NamedTuple

from checker.core import limits
from checker.core.errors import BadValue, quoted
from checker.core.files import InputFile
from checker.submittal.parts import Numeric

_BOOKKEEPING = re.compile(r"(?i)(ogc_)?fid|objectid(_1)?|globalid|shape_+(leng|length|area)")
WITHIN = " / "
"""Between the folders of a zip or of KML, and a layer's own name."""
_LOCAL_GRIDS = {"ft": 0.3048, "m": 1.0}


class Layer(NamedTuple):
    name: str
    crs: str | None
    """`ft`, `m`, `EPSG:n`, the WKT of a system that has no code, or None if none is stated."""
    numbers: list[int]
    """Of each feature: a GeoPackage's fid, or else its position, from 1."""
    shapes: list[Any]
    """Of each feature: a geometry, None, or the BadValue that says why it cannot be read."""
    columns: dict[str, list[str]]
    crs_is_implied: bool = False
    """A GeoJSON file names no system, and its coordinates could be degrees."""
    has_cut_names: bool = False
    """A shapefile keeps ten characters of a column's name."""


class Dataset(NamedTuple):
    layers: list[Layer]
    companions: list[InputFile]


def is_bookkeeping(column: str) -> bool:
    """Whether a GIS program adds this column by itself."""
    return bool(_BOOKKEEPING.fullmatch(column))


def cell(value: Any) -> str:
    """An attribute as the text of a table's cell."""
    if isinstance(value, str):
        return value.strip() if value.isascii() else value.encode(errors="replace").decode().strip()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return Numeric(value)
    if isinstance(value, float):
        return "" if math.isnan(value) else Numeric(f"{value:.15g}")
    if value is None or isinstance(value, bytes):
        return ""
    if isinstance(value, dict):
        return cell(json.dumps(value, ensure_ascii=False))
    if hasattr(value, "tolist"):
        return cell(value.tolist())
    return (", ".join(map(cell, value)) or "none") if isinstance(value, list) else str(value)


def count_in(file: InputFile, features: int, cells: int) -> None:
    """Add to what a file holds, before it is read, and refuse the file once that is too much."""
    file = file.container or file
    file.features, file.values = file.features + features, file.values + cells
    if file.features > limits.RECORDS:
        raise file.error(f"The file is past the limit of {limits.RECORDS:,} records.")
    if file.values > limits.VALUES:
        raise file.error(f"The file holds more than the limit of {limits.VALUES:,} values.")


def could_be_degrees(points: Any) -> bool:
    return bool(len(points) and (abs(points) <= (360, 90)).all())


def system_named(definition: str | None) -> str | None:
    """A layer's `crs`, from a code or from WKT. Heights are left out of it."""
    if not definition or re.match(r'\w+\["Undefined', definition):
        return None
    import pyproj

    try:
        crs = pyproj.CRS(definition)
        crs = crs.sub_crs_list[0] if crs.is_compound else crs
        crs = (crs.source_crs or crs if crs.is_bound else crs).to_2d()
    except pyproj.exceptions.CRSError:
        raise BadValue(f"{quoted(definition)} is not a known coordinate system.") from None
    if not (crs.is_geographic or crs.is_projected):
        if not crs.is_engineering:
            raise BadValue(f"{quoted(crs.name)} is not a system of horizontal coordinates.")
        metres = crs.axis_info[0].unit_conversion_factor
        return next((n for n, m in _LOCAL_GRIDS.items() if abs(m - metres) < 1e-5), None)
    if crs.equals("OGC:CRS84", ignore_axis_order=True):
        return "EPSG:4326"
    code = crs.to_epsg()
    return f"EPSG:{code}" if code else crs.to_wkt()
