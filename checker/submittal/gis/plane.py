"""From the submittal's coordinates to true feet on a plane, and back."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.core.errors import BadValue
from checker.core.units import FT_PER_M

Points = NDArray[np.float64]
_MOST_SCALE_ERROR = 0.002
"""A grid that stretches lengths by more than this, as Web Mercator does, is projected afresh."""


class Plane:
    """Raises BadValue for a system that cannot be measured in, or points that lie outside it."""

    def __init__(self, crs: str, sample: Points) -> None:
        self.crs = crs
        self._feet = 1.0 if crs == "ft" else FT_PER_M
        self._local: Any = None
        if crs.startswith("EPSG:"):
            self._adopt(sample)

    def _adopt(self, sample: Points) -> None:
        import pyproj

        try:
            source = pyproj.CRS(self.crs).to_2d()
        except pyproj.exceptions.CRSError:
            raise BadValue(f"{self.crs} is not a known coordinate system.") from None
        if not (source.is_geographic or source.is_projected):
            raise BadValue(f"{self.crs} is not a system of horizontal coordinates.")
        if not len(sample):
            return
        centre = np.sort(sample, axis=0)[[(len(sample) - 1) // 2, len(sample) // 2]].mean(axis=0)
        if source.is_geographic:
            if (np.abs(sample).max(axis=0) > (360, 90)).any():
                hint = "x is the longitude and y the latitude, in degrees."
                raise BadValue(f"The coordinates are out of range for {self.crs}.", hint)
        else:
            grid = pyproj.Proj(source)
            centre = np.array(grid(centre[0], centre[1], inverse=True))
            if not np.isfinite(centre).all():
                raise BadValue(f"The coordinates lie outside {self.crs}.", "Check the code.")
            factors = grid.get_factors(centre[0], centre[1])
            stretch = max(abs(factors.meridional_scale - 1), abs(factors.parallel_scale - 1))
            if stretch <= _MOST_SCALE_ERROR:
                self._feet = source.axis_info[0].unit_conversion_factor * FT_PER_M
                return
        local = pyproj.CRS(proj="tmerc", lon_0=centre[0], lat_0=centre[1], ellps="WGS84")
        self._local = pyproj.Transformer.from_crs(source, local, always_xy=True)

    def to_feet(self, points: Points) -> Points:
        if self._local:
            points = np.column_stack(self._local.transform(*points.T))
            if not np.isfinite(points).all():
                raise BadValue("The coordinates are spread too far to be one site.")
        return points * self._feet

    def from_feet(self, points: Points) -> Points:
        points = points / self._feet
        if self._local:
            return np.column_stack(self._local.transform(*points.T, direction="INVERSE"))
        return points

    def point_from_feet(self, point: tuple[float, float]) -> list[float]:
        return [round(value, 9) for value in self.from_feet(np.array([point]))[0].tolist()]

    def for_gis(self, points: list[tuple[float, float]]) -> list[list[float]]:
        """Points in feet as longitude and latitude; on a local grid, in its own coordinates."""
        placed = self.from_feet(np.array(points).reshape(-1, 2))
        if self.crs.startswith("EPSG:") and points:
            import pyproj

            to_degrees = pyproj.Transformer.from_crs(self.crs, "EPSG:4326", always_xy=True)
            placed = np.column_stack(to_degrees.transform(placed[:, 0], placed[:, 1]))
        coordinates: list[list[float]] = placed.round(8).tolist()
        return coordinates
