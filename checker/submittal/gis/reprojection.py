"""From one coordinate system to another, by a datum shift whose accuracy is known."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
import pyproj
import shapely
from pyproj.aoi import AreaOfInterest
from pyproj.transformer import TransformerGroup

from checker.core.errors import BadValue
from checker.core.units import FT_PER_M
from checker.submittal.gis.layer import could_be_degrees
from checker.submittal.gis.plane import Points

DEGREES = "EPSG:4326"
_WORST_SHIFT_M = 6.0
"""The stated accuracy between two editions of NAD83, by way of WGS 84."""
_NOTED_SHIFT_M = 1.0
_MARGIN_DEGREES = 2.0


class Reprojection:
    """For the place where `sample` lies. Raises BadValue where that would be a guess."""

    def __init__(self, source: str, target: str, sample: Points) -> None:
        self._name = target
        one, other = pyproj.CRS(source).to_2d(), pyproj.CRS(target).to_2d()
        try:
            rough = pyproj.Transformer.from_crs(one, DEGREES, always_xy=True)
            x, y = rough.transform(*np.median(sample, axis=0))
            if not (abs(x) <= 360 and abs(y) <= 90):
                raise BadValue(f"The coordinates lie outside {one.name}.", "Check the system.")
            x = (x + 180) % 360 - 180
            self._steps = _route(AreaOfInterest(x, y, x, y), one, other)
        except pyproj.exceptions.ProjError:
            raise BadValue(f"Its coordinate system cannot be converted to {target}.") from None
        if not self._steps:
            raise BadValue(
                f"It is in {one.name}, and no accurate datum shift to {target} is installed;"
                " a rough one can be out by hundreds of feet.",
                f"Export the layer in {target} from a GIS program that has the datum's grid"
                " files, such as QGIS or ArcGIS.",
            )

    @property
    def caution(self) -> str:
        """What a reader should know of the shift, if it is coarse enough to matter."""
        metres = _error_m(self._steps)
        if metres <= _NOTED_SHIFT_M:
            return ""
        feet = metres * FT_PER_M
        return f"The datum shift to {self._name} is good only to about {feet:.0f} ft."

    def __call__(self, points: Points) -> Points:
        """Heights are left as they are."""
        x, y = points[:, 0], points[:, 1]
        for step in self._steps:
            x, y = step.transform(x, y)
        if not np.isfinite([x, y]).all():
            raise BadValue(f"The coordinates lie outside {self._name}.", "Check the system.")
        return np.column_stack([x, y, points[:, 2:]])

    def shape(self, shape: Any) -> Any:
        return shapely.transform(shape, self, include_z=shape.has_z)


def are_degrees_near(points: Points, crs: str) -> bool:
    """Whether points of no stated system, read as degrees, lie where this grid is used."""
    if not (crs.startswith("EPSG:") and could_be_degrees(points)):
        return False
    grid = pyproj.CRS(crs)
    if grid.is_geographic or not grid.area_of_use:
        return False
    west, south, east, north = grid.area_of_use.bounds
    width = (east - west) % 360 or 360
    is_abreast = (points[:, 0] - west + _MARGIN_DEGREES) % 360 <= width + 2 * _MARGIN_DEGREES
    is_level = abs(points[:, 1] - (north + south) / 2) <= (north - south) / 2 + _MARGIN_DEGREES
    return bool((is_abreast & is_level).any())


def _route(place: AreaOfInterest, source: pyproj.CRS, target: pyproj.CRS) -> list[Any]:
    for stages in ([(source, target)], [(source, DEGREES), (DEGREES, target)]):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # that a better shift needs a grid file
            groups = [
                TransformerGroup(*stage, True, place, allow_ballpark=False)  # type: ignore[arg-type]
                for stage in stages
            ]
        steps = [group.transformers[0] for group in groups if group.transformers]
        if len(steps) == len(stages) and _error_m(steps) <= _WORST_SHIFT_M:
            return steps
    if source.geodetic_crs == target.geodetic_crs:  # no shift, though outside the grid's area
        return [pyproj.Transformer.from_crs(source, target, always_xy=True)]
    return []


def _error_m(steps: list[Any]) -> float:
    return float(sum(max(step.accuracy, 0) for step in steps))
