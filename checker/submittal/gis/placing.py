"""Bringing the records of an included layer into the submittal's coordinate system."""

from __future__ import annotations

import numpy as np
import shapely

from checker.core.errors import BadValue
from checker.submittal.gis.plane import Plane
from checker.submittal.gis.reprojection import DEGREES, Reprojection, are_degrees_near
from checker.submittal.parts import Problems, Setting
from checker.submittal.records import Record


def place_layer(layer: Setting, records: list[Record], crs: str, problems: Problems) -> None:
    """`layer` holds the system that the records were drawn in, or None if it states none."""
    drawn = [r.own for r in records if r.own.get("geometry") is not None]
    nodes = [r.own for r in records if None not in (r.own.get("x"), r.own.get("y"))]
    spots = np.array([(node["x"], node["y"]) for node in nodes]).reshape(-1, 2)
    points = np.vstack([shapely.get_coordinates([own["geometry"] for own in drawn]), spots])
    source, warnings = layer.value, layer.origin.file.warnings
    if source == crs or not len(points):
        return
    try:
        Plane(crs, points[:0])
        if source is None:
            source = DEGREES if are_degrees_near(points, crs) else None
            taken = (
                "it was read as longitude and latitude" if source else "the submittal's is taken"
            )
            warnings.append(layer.problem(f"The layer states no coordinate system; {taken}."))
        if source is None:
            return
        if {source, crs} & {"ft", "m"}:
            name = source if len(source) < 20 else "a system with no EPSG code"
            message = f"This file is in {name}, but the submittal is in {crs}."
            raise BadValue(message, "Put every file in one system.")
        change = Reprojection(source, crs, points)
        for own in drawn:
            own["geometry"] = change.shape(own["geometry"])
        for node, (x, y) in zip(nodes, change(spots).tolist(), strict=True):
            node.update(x=x, y=y)
        if change.caution:
            warnings.append(layer.problem(change.caution))
    except BadValue as error:
        problems.add(layer.problem(error.message, error.hint))
