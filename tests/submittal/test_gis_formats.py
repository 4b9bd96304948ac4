"""GIS as it is handed over: zipped, as a geodatabase, as KML, and with coded values."""

import json
import shutil
import sqlite3
import subprocess
import zipfile
from contextlib import closing

import numpy as np
import pyogrio.raw
import pytest
import shapely

from checker import InputError
from checker.core import limits
from checker.submittal.gis.folders import open_input
from checker.submittal.gis.formats import read_layers
from checker.submittal.gis.geodatabase import _decode_layer
from checker.submittal.gis.layer import Layer
from checker.submittal.gis.xml_tree import parse_xml
from checker.submittal.loader import load_submittal
from tests.support.design import Design
from tests.support.plans import TEXAS_FT, in_texas, line, write_layer

MAIN = in_texas(line((0, 0), (200, 0)))
LINE = "<LineString><coordinates>-97,32,5 -97.001, 32,5</coordinates></LineString>"
needs_gdal = pytest.mark.skipif(not shutil.which("ogr2ogr"), reason="ogr2ogr is not installed")


def layers(path):
    return {layer.name: layer for layer in read_layers(open_input(path)).layers}


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return path


def files_of(folder, prefix=""):
    return {prefix + path.name: path.read_bytes() for path in folder.iterdir()}


def kml(body):
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{body}</Document></kml>'


def geodatabase(folder):
    shapes, ids = shapely.to_wkb([MAIN]), [shapely.to_wkt([MAIN])]
    ids[0][0] = "M-1"
    options = {"driver": "OpenFileGDB", "geometry_type": "LineString", "crs": TEXAS_FT}
    pyogrio.raw.write(folder / "site.gdb", shapes, ids, ["id"], layer="pipes", **options)
    return folder / "site.gdb"


def coded(folder):
    rows = [(MAIN, {"id": "A", "size": np.int32(3)}), (MAIN, {"id": "B", "size": np.int32(7)})]
    path = write_layer(folder / "coded.gpkg", rows, layer="pipes")
    with closing(sqlite3.connect(path)) as database:
        database.executescript("""
            CREATE TABLE gpkg_data_columns (table_name, column_name, name, title, description,
                mime_type, constraint_name);
            CREATE TABLE gpkg_data_column_constraints (constraint_name, constraint_type, value,
                min, min_is_inclusive, max, max_is_inclusive, description);
            INSERT INTO gpkg_data_columns VALUES ('pipes', 'size', NULL, NULL, NULL, NULL, 'd');
            INSERT INTO gpkg_data_column_constraints (constraint_name, constraint_type, value,
                description) VALUES ('d', 'enum', '3', '1"');""")
    return path


@pytest.mark.parametrize("kind", ["shp.zip", "gpkg.zip", "gdb", "gdb.zip"])
def test_a_container_is_included(tmp_path, kind):
    (source := tmp_path / "source").mkdir()
    if kind.startswith("gdb"):
        path = source = geodatabase(tmp_path)
    else:
        write_layer(source / f"pipes.{kind[:-4]}", [(MAIN, {"id": "M-1"})])
    if kind.endswith("zip"):
        members = files_of(source, f"{source.name}/") | {"__MACOSX/._pipes.shp": "x"}
        path = zipped(tmp_path / f"site.{kind}", members)
    design = Design(crs=TEXAS_FT, include=[path.name], defaults={"pipes": {"role": "main"}})
    pipe = load_submittal(design.write(tmp_path / "design.yaml")).records("pipes")["M-1"]
    assert pipe.get("geometry").length == pytest.approx(200)


def test_layers_of_one_name_are_kept_apart(tmp_path):
    write_layer(tmp_path / "mains.shp", [(MAIN, {"id": "M"})])
    members = files_of(tmp_path, "all/gas/") | files_of(tmp_path, "all/water/")
    assert list(layers(zipped(tmp_path / "a.zip", members))) == ["gas / mains", "water / mains"]


def test_a_zips_members_share_the_limits(tmp_path, monkeypatch):
    point = json.dumps({"type": "Point", "coordinates": [1, 2]}) + " " * 5000
    path = zipped(tmp_path / "a.zip", {"a.geojson": point, "b.geojson": point})
    monkeypatch.setattr(limits, "RECORDS", 1)
    with pytest.raises(InputError, match="limit of 1 records"):
        layers(path)
    monkeypatch.setattr(limits, "FILE_BYTES", 8000)
    with pytest.raises(InputError, match="Unzipped"):
        layers(path)


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ({"read me.txt": ""}, "No layer"),
        ({"pipes.shx": ""}, "is missing"),
        ({"a.kml": "", "A.KML": ""}, "twice"),
        ({"a.gdb/a00000001.gdbtable": ""}, "lacks part"),
        ({"doc.kml": "<kml>"}, "not valid XML"),
        ({"doc.kml": '<!DOCTYPE kml [<!ENTITY a "b">]><kml/>'}, "DOCTYPE"),
        ({"doc.kml": kml("<Folder>" * 40 + "</Folder>" * 40)}, "nested"),
        ({"doc.kml": kml("<NetworkLink><Link><href>b.kml</href></Link></NetworkLink>")}, "link"),
    ],
)
def test_a_bad_zip_is_refused(tmp_path, members, cause):
    with pytest.raises(InputError, match=cause):
        layers(zipped(tmp_path / "site.zip", members))


def test_a_geodatabase_is_whole_and_within_its_folder(tmp_path):
    path = geodatabase(tmp_path)
    table = max(path.glob("*.gdbtable"))
    (tmp_path / "other").write_bytes(table.read_bytes())
    table.write_bytes(table.read_bytes()[:-9])
    with pytest.raises(InputError, match="damaged"):
        layers(path)
    table.unlink()
    table.symlink_to(tmp_path / "other")
    with pytest.raises(InputError, match="outside"):
        layers(path)


def test_a_kmz_gives_its_folders_data_and_balloons(tmp_path):
    data = '<ExtendedData><Data name="size"><value>2</value></Data></ExtendedData>'
    balloon = "<description><![CDATA[<tr><td>size</td>\n<td>4&quot;</td></tr>]]></description>"
    marks = (
        f"<Placemark><name>A</name>{data}{LINE}</Placemark>"
        f"<Placemark><name>B</name>{balloon}<Point/></Placemark>"
    )
    members = {
        "doc.kml": kml("<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>"),
        "layers/a.kml": kml(
            f"<Folder><name>Gas</name><Folder><name>Mains</name>{marks}</Folder></Folder>"
        ),
    }
    layer = layers(zipped(tmp_path / "site.kmz", members))["Gas / Mains"]
    assert layer.columns == {"size": ["2", '4"'], "id": ["A", "B"]}
    assert (layer.crs, layer.shapes[0]) == ("EPSG:4326", line((-97, 32), (-97.001, 32)))
    assert "not a well-formed" in layer.shapes[1].message


def test_a_bare_geometry_is_a_feature(tmp_path):
    (path := tmp_path / "pipes.geojson").write_text(shapely.to_geojson(MAIN))
    assert layers(path)["pipes"].shapes == [MAIN]


def test_a_spatial_index_with_quoted_columns_is_no_other_file(tmp_path):
    path = write_layer(tmp_path / "pipes.gpkg", [(MAIN, {"id": "M"})])
    with closing(sqlite3.connect(path)) as database:
        database.execute('CREATE VIRTUAL TABLE "r" USING rtree("id", "minx", "maxx")')
    assert layers(path)["pipes"].shapes == [MAIN]


@pytest.mark.parametrize("kind", ["gpkg", pytest.param("gdb", marks=needs_gdal)])
def test_codes_are_read_as_what_they_stand_for(tmp_path, kind):
    path = coded(tmp_path)
    if kind == "gdb":
        source, path = path, tmp_path / "coded.gdb"
        command = ["ogr2ogr", "-f", "OpenFileGDB", "-nlt", "LINESTRING", path, source]
        subprocess.run(command, check=True, capture_output=True)
    file = open_input(path)
    assert read_layers(file).layers[0].columns["size"] == ['1"', "TBD"]
    assert "does not list" in file.warnings[0].message


def test_a_subtype_has_its_own_domain(tmp_path):
    file = open_input(geodatabase(tmp_path))
    item = """<DEFeatureClassInfo><SubtypeFieldName>KIND</SubtypeFieldName>
        <GPFieldInfoExs><F><Name>size</Name><DomainName>big</DomainName></F></GPFieldInfoExs>
        <Subtypes><S><SubtypeName>Main</SubtypeName><SubtypeCode>1</SubtypeCode></S>
        <S><SubtypeName>Service</SubtypeName><SubtypeCode>2</SubtypeCode><FieldInfos><F>
        <FieldName>size</FieldName><DomainName>small</DomainName></F></FieldInfos></S>
        </Subtypes></DEFeatureClassInfo>"""
    layer = Layer("pipes", None, [1, 2], [None, None], {"kind": ["1", "2"], "size": ["3", "3"]})
    _decode_layer(file, layer, parse_xml(file, item), {"big": {3: "6 in"}, "small": {3: "1 in"}})
    assert layer.columns == {"kind": ["Main", "Service"], "size": ["6 in", "1 in"]}
