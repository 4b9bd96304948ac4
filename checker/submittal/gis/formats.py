"""The layers of a GIS file, for `include` and for `gascheck import`."""

from __future__ import annotations

from checker.core.files import InputFile
from checker.submittal.gis.gdal import read_geopackage, read_shapefile
from checker.submittal.gis.geojson_file import read_geojson
from checker.submittal.gis.layer import Dataset, Layer

__all__ = ["SUFFIXES", "Dataset", "Layer", "read_layers"]

_READERS = {".geojson": read_geojson, ".gpkg": read_geopackage, ".shp": read_shapefile}
SUFFIXES = tuple(_READERS)


def read_layers(file: InputFile) -> Dataset:
    """Read a file as the format that its extension names, and as no other."""
    return _READERS[file.path.suffix.lower()](file)
