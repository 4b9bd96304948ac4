"""Shapefiles and GeoPackages, through GDAL.

GDAL chooses a driver by what a file holds, and some drivers open other files and URLs. So it is
given only a private copy of the bytes that were hashed, under a fixed name, once they have been
seen to be of the format that the extension names.
"""

from __future__ import annotations

import os
import re
import sqlite3
import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import shapely

from checker.core.errors import BadValue, Location, Problem, quoted
from checker.core.files import InputFile
from checker.submittal.gis.domains import Domain, decode, domain_of
from checker.submittal.gis.layer import Dataset, Layer, cell, count_in, system_named

COMPANIONS = (".shx", ".dbf", ".prj", ".cpg")
_SHAPEFILE_CODE = b"\x00\x00\x27\x0a"
_HEADER_BYTES = 100
_RTREE = re.compile(r'(?i)CREATE VIRTUAL TABLE ("[^"]*"|\w+) USING rtree ?\([\w\s,"]*\)')
_HINT = "Export it again from the GIS program."


def read_shapefile(file: InputFile, zipped: dict[str, InputFile] | None = None) -> Dataset:
    _vet_length(file)
    others = _companions(file) if zipped is None else zipped
    for suffix in (".shx", ".dbf"):
        if suffix not in others:
            hint = "A shapefile is several files of one name. Copy them all."
            raise file.error(f"{quoted(file.path.stem + suffix)} is missing.", hint)
    _vet_length(others[".shx"])
    count, table = (len(others[".shx"].data) - _HEADER_BYTES) // 8, others[".dbf"].data
    rows, start, width = (
        int.from_bytes(table[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12))
    )
    if rows != count or len(table) < max(32, start + rows * width):
        message = f"The table is damaged, or is not that of these {count:,} shapes."
        raise others[".dbf"].error(message, _HINT)
    count_in(file, count, count * (start // 32))
    encoding = None
    if ".cpg" not in others and not table[start:].isascii():
        with suppress(UnicodeDecodeError):
            encoding = table[start:].decode() and "UTF-8"
    copies = {f"layers{suffix}": each.data for suffix, each in {".shp": file, **others}.items()}
    with private_copy(file, "shapefile", "layers.shp", copies) as path:
        layer = read_layer(path, file.path.stem, encoding=encoding)
    if (
        layer.crs is None
        and ".prj" in others
        and not re.match(rb"\s*(LOCAL_CS|$)", others[".prj"].data)
    ):
        raise others[".prj"].error("This is not a coordinate system that can be read.", _HINT)
    layer = layer._replace(numbers=[n + 1 for n in layer.numbers], has_cut_names=True)
    return Dataset([layer], list(others.values()))


def _vet_length(file: InputFile) -> None:
    if not file.data.startswith(_SHAPEFILE_CODE) or len(file.data) < _HEADER_BYTES:
        raise file.error("This is not a shapefile.", "Check the file's extension.")
    if 2 * int.from_bytes(file.data[24:28], "big") > len(file.data):
        raise file.error("The file is cut short.", "Copy it again.")


def _companions(file: InputFile) -> dict[str, InputFile]:
    folder, found = Path(os.path.realpath(file.path)).parent, {}
    for suffix in COMPANIONS:
        paths = (file.path.with_suffix(each) for each in (suffix, suffix.upper()))
        if path := next(filter(os.path.lexists, paths), None):
            if not Path(os.path.realpath(path)).is_relative_to(folder):
                message = f"{quoted(path.name)} is outside the shapefile's folder."
                raise file.error(message, "Copy it into the folder.")
            found[suffix] = InputFile(path)
    return found


def read_geopackage(file: InputFile) -> Dataset:
    if not file.data.startswith(b"SQLite format 3\x00") or file.data[68:70] != b"GP":
        raise file.error("This is not a GeoPackage.", "Check the file's extension.")
    with suppress(OSError):
        if file.container is None and os.path.getsize(f"{file.path}-wal"):
            message = "The GeoPackage has changes that are not yet written into it."
            raise file.error(message, "Close it in the GIS program.")
    with private_copy(file, "GeoPackage", "layers.gpkg", {"layers.gpkg": file.data}) as path:
        layers = []
        keys, domains = _tables(file, path), _domains(path)
        for name, key in keys.items():
            layer = read_layer(path, name, layer=name)
            if key.lower() == "id":  # GDAL makes a column of whole-number ids the table's key
                layer.columns[key] = [cell(number) for number in layer.numbers]
            for column in layer.columns:
                if domain := domains.get((name.lower(), column.lower())):
                    decode(file, layer, column, [domain] * len(layer.numbers))
            layers.append(layer)
    return Dataset(layers, [])


def _tables(file: InputFile, path: Path) -> dict[str, str]:
    """Each layer with its key column. Views, which run SQL from the file, are taken out."""
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        ask = database.execute
        entries = ask("SELECT type, name, rootpage, sql FROM sqlite_master").fetchall()
        for kind, name, page, sql in entries:
            if kind in ("view", "trigger"):
                ask(f"DROP {kind} IF EXISTS {_identifier(name)}")
            elif kind == "table" and not page and not _RTREE.fullmatch(sql):
                message = f"The table {quoted(name)} is virtual, and may stand for another file."
                raise file.error(message, "Export the layers to a new GeoPackage.")
        stored = {name.lower() for kind, name, page, _ in entries if kind == "table" and page}
        keys = {}
        listed = (
            "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes')"
        )
        for (name,) in ask(f"{listed} ORDER BY rowid").fetchall():
            if name.lower() not in stored:
                message = f"The layer {quoted(name)} is not a stored table, and was ignored."
                file.warnings.append(Problem(message, Location(file.name), "Export it as a layer."))
            elif name != "layer_styles":
                columns = ask(f"PRAGMA table_xinfo({_identifier(name)})").fetchall()
                if any(column[6] == 2 for column in columns):
                    message = f"The layer {quoted(name)} has a computed column."
                    raise file.error(message, "Export the layers to a new GeoPackage.")
                keys[name] = next((column[1] for column in columns if column[5]), "")
                (count,) = ask(f"SELECT count(*) FROM {_identifier(name)}").fetchone()
                count_in(file, count, count * len(columns))
        # GDAL's cached counts may be stale, and pyogrio reads no more features than they say.
        ask("DROP TABLE IF EXISTS gpkg_ogr_contents")
    return keys


def _domains(path: Path) -> dict[tuple[str, str], Domain]:
    """The list of codes of each column that has one, by the names of the table and column."""
    with closing(sqlite3.connect(path)) as database:
        ask, pairs = database.execute, defaultdict(list)
        tables = ("gpkg_data_columns", "gpkg_data_column_constraints")
        if not all(ask(f"PRAGMA table_info({table})").fetchall() for table in tables):
            return {}
        if any(c[6] == 2 for table in tables for c in ask(f"PRAGMA table_xinfo({table})")):
            raise BadValue("The table of domains has a computed column.", _HINT)
        codes = "SELECT constraint_name, value, description FROM gpkg_data_column_constraints"
        for name, value, meaning in ask(f"{codes} WHERE lower(constraint_type) = 'enum'"):
            pairs[name].append((value, meaning))
        domains = {name: domain_of(each) for name, each in pairs.items()}
        columns = ask("SELECT table_name, column_name, constraint_name FROM gpkg_data_columns")
        return {(t.lower(), c.lower()): domains[name] for t, c, name in columns if name in domains}


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@contextmanager
def private_copy(file: InputFile, kind: str, name: str, copies: dict[str, bytes]) -> Iterator[Path]:
    with TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder, name)
        for each, data in copies.items():
            Path(folder, each).parent.mkdir(exist_ok=True)
            Path(folder, each).write_bytes(data)
        try:
            yield path
        except BadValue as error:
            raise file.error(error.message, error.hint) from None
        except (
            RuntimeError,
            ValueError,
            LookupError,
            TypeError,
            AttributeError,
            sqlite3.Error,
        ) as error:
            cause = str(error).replace(str(path), file.path.name).partition("\n")[0][:200]
            raise file.error(f"The {kind} is damaged: {cause.rstrip('.')}.", _HINT) from None


def read_layer(path: Path, name: str, **options: Any) -> Layer:
    import pyogrio.raw

    meta, numbers, blobs, fields = pyogrio.raw.read(
        path, force_2d=True, return_fids=True, datetime_as_string=True, **options
    )
    shapes: list[Any] = [None] * len(numbers)
    if blobs is not None:
        with np.errstate(all="ignore"):
            shapes = shapely.from_wkb(blobs, on_invalid="ignore").tolist()
        for index, blob in enumerate(blobs):
            if blob is not None and shapes[index] is None:
                shapes[index] = BadValue("it is not a well-formed geometry.")
    columns = {}
    for column, values in zip(meta["fields"], fields, strict=True):
        exact = values.astype(str).astype(float) if values.dtype == np.float32 else values
        columns[str(column)] = [cell(value) for value in exact.tolist()]
    return Layer(name, system_named(meta["crs"]), numbers.tolist(), shapes, columns)
