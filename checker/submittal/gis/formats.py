"""The layers of a GIS file, for `include` and for `gascheck import`."""

from __future__ import annotations

import posixpath
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import PurePosixPath
from urllib.parse import unquote

from checker.core.errors import Location, Problem, quoted
from checker.core.files import InputFile
from checker.submittal.gis.archives import Members, unzip
from checker.submittal.gis.folders import GEODATABASE_TABLE
from checker.submittal.gis.gdal import COMPANIONS, read_geopackage, read_shapefile
from checker.submittal.gis.geodatabase import read_geodatabase
from checker.submittal.gis.geojson_file import read_geojson
from checker.submittal.gis.kml_file import read_kml
from checker.submittal.gis.layer import WITHIN, Dataset, Layer

__all__ = ["SUFFIXES", "Dataset", "Layer", "read_layers"]

_READERS: dict[str, Callable[[InputFile], Dataset]] = {
    ".geojson": read_geojson,
    ".gpkg": read_geopackage,
    ".shp": read_shapefile,
    ".kml": read_kml,
}
SUFFIXES = (*_READERS, ".kmz", ".gdb", ".zip")
_NOT_READ_ZIPPED = (
    ".zip",
    ".kmz",
    ".dxf",
    ".dwg",
    ".dgn",
    ".tab",
    ".gml",
    ".json",
    ".csv",
    ".xlsx",
)


def read_layers(file: InputFile) -> Dataset:
    """Read a file as the format that its extension names, and as no other."""
    reader = _READERS.get(file.path.suffix.lower(), _read_zip)
    dataset = reader(file)
    if not dataset.layers and reader in (read_kml, _read_zip):
        hint = "It should hold a shapefile, a geodatabase, a GeoPackage, GeoJSON or KML placemarks."
        raise file.error("No layer was found in the file.", hint)
    return dataset


def _read_zip(file: InputFile) -> Dataset:
    def is_wanted(path: PurePosixPath) -> bool:
        suffix = path.suffix.lower()
        if suffix in _NOT_READ_ZIPPED:
            message = f"{quoted(str(path))} is not read from within a zip, and was ignored."
            file.warnings.append(Problem(message, Location(file.name), "Unzip it, and name it."))
        is_table = bool(GEODATABASE_TABLE.fullmatch(path.name))
        return is_table or suffix in (*_READERS, *COMPANIONS, ".gpkg-wal")

    members = unzip(file, is_wanted)
    for member in members.values():
        member.container, member.warnings = file, file.warnings
    found = [(path, layer) for path, each in _datasets(file, members) for layer in each.layers]
    # Folders such as `water` and `existing` say what a layer is, unless all are in the same one.
    shared = len(posixpath.commonprefix([path.parent.parts for path, _ in found]))
    names = [WITHIN.join((*path.parent.parts[shared:], layer.name)) for path, layer in found]
    counts = Counter(names)
    layers = [
        layer._replace(name=name if counts[name] == 1 else f"{path.name}{WITHIN}{name}")
        for name, (path, layer) in zip(names, found, strict=True)
    ]
    return Dataset(layers, [])


def _datasets(file: InputFile, members: Members) -> Iterator[tuple[PurePosixPath, Dataset]]:
    geodatabases: dict[PurePosixPath, dict[str, bytes]] = defaultdict(dict)
    for path, member in members.items():
        if GEODATABASE_TABLE.fullmatch(path.name):
            geodatabases[path.parent][path.name] = member.data
        elif path.suffix == ".shp":
            beside = {s: members[p] for s in COMPANIONS if (p := path.with_suffix(s)) in members}
            yield path, read_shapefile(member, beside)
        elif path.suffix == ".kml":
            yield path, _zipped_kml(file, path, members)
        elif path.suffix == ".gpkg-wal" and member.data:
            message = "The GeoPackage has changes that are not yet written into it."
            raise member.error(message, "Close it in the GIS program, and zip it again.")
        elif path.suffix == ".shx" and path.with_suffix(".shp") not in members:
            raise file.error(f"{quoted(member.path.stem + '.shp')} is missing.", "Zip it again.")
        elif path.suffix in _READERS:
            yield path, _READERS[path.suffix](member)
    for path, tables in geodatabases.items():
        yield path, read_geodatabase(file, tables)


def _zipped_kml(file: InputFile, path: PurePosixPath, members: Members) -> Dataset:
    def is_at_hand(link: str) -> bool:
        target = PurePosixPath(posixpath.normpath(path.parent / unquote(link).lower()))
        return target.suffix == ".kml" and target in members

    return read_kml(members[path], file.path.stem if path.stem == "doc" else "", is_at_hand)
