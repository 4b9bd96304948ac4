"""A GIS file under `include` is its schedule, and is nothing more."""

import json
import sqlite3
import threading
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import shapely

from checker import InputError
from checker.submittal.loader import load_submittal
from tests.support.design import Design
from tests.support.plans import TEXAS_FT, in_texas, line, write_layer

MAIN, HOUSE = in_texas(line((0, 0), (200, 0))), in_texas(shapely.box(60, -9, 100, 30))
PIPE = {"id": "M-1", "from": "a", "to": "b", "Material": "PE", "cover (in)": 18}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "design").mkdir()
    return tmp_path / "design"


def including(folder, *names, **sections):
    design = Design(**{"crs": TEXAS_FT, "include": list(names)} | sections)
    return load_submittal(design.write(folder / "design.yaml"))


@pytest.mark.filterwarnings("ignore:Normalized/laundered")
@pytest.mark.parametrize("kind", ["geojson", "shp", "gpkg"])
def test_layers_are_read_as_their_schedules(folder, kind):
    paths = [
        write_layer(folder / f"pipes.{kind}", [(MAIN, PIPE)]),
        write_layer(folder / f"nodes.{kind}", [(shapely.Point(5, 7), {"id": "a"})]),
        write_layer(folder / f"buildings.{kind}", [(HOUSE, {"id": 12, "service_regulator": "Y"})]),
    ]
    design = including(folder, *(p.name for p in paths), defaults={"pipes": {"role": "main"}})
    pipe, node = design.records("pipes")["M-1"], design.records("nodes")["a"]
    stated = [pipe.get(name) for name in ("from", "to", "material", "cover", "role", "geometry")]
    assert stated == ["a", "b", "polyethylene", 1.5, "main", MAIN]
    assert (node.get("x"), node.get("y")) == (5, 7)
    assert design.records("buildings")["12"].get("geometry").equals(HOUSE)
    assert design.records("buildings")["12"].get("service_regulator") is True
    assert str(pipe.locate()).endswith(f"pipes.{kind}:pipes!1")
    assert ("pipes.dbf" in [source.path.name for source in design.sources]) == (kind == "shp")
    assert design.warnings == []


def test_layers_that_are_no_schedule_are_named_and_an_empty_one_is_not_none(folder):
    path = write_layer(folder / "site.gpkg", [(MAIN, PIPE | {"colour": "red"})], layer="gas_pipes")
    write_layer(path, [(MAIN, {"id": "W-1"})], layer="water_pipes")
    write_layer(path, [(MAIN, {"id": "1"})], layer="contours")
    write_layer(path, [], layer="valves")
    design = including(folder, "site.gpkg")
    assert {name: list(records) for name, records in design.schedules.items()} == {"pipes": ["M-1"]}
    said = " ".join(warning.message for warning in design.warnings)
    assert all(word in said for word in ("colour", "water_pipes", "contours", "not submitted"))


@pytest.mark.parametrize(
    ("name", "feature", "crs", "cause"),
    [
        ("pipes", (MAIN, PIPE | {"size": "big"}), TEXAS_FT, "pipes!1: size of pipe M-1"),
        ("pipes", (MAIN, {"id": "M", "cover": 30}), TEXAS_FT, "no unit"),
        ("pipes", (MAIN, {"id": "M", "matreial": "PE"}), TEXAS_FT, "Did you mean 'material'"),
        ("pipes", (MAIN, {"size": "2"}), TEXAS_FT, "no id column"),
        ("pipes", (HOUSE, PIPE), TEXAS_FT, "where a LineString is needed"),
        ("nodes", (MAIN, {"id": "a"}), TEXAS_FT, "where a Point is needed"),
        ("pipes", (MAIN, PIPE), "m", "but the submittal is in EPSG:2276"),
        ("pipes", (MAIN, PIPE), "EPSG:5703", "not a system of horizontal coordinates"),
        ("export", (MAIN, PIPE), TEXAS_FT, "names no schedule"),
    ],
)
def test_a_layers_faults_are_refused(folder, name, feature, crs, cause):
    write_layer(folder / f"{name}.geojson", [feature], crs)
    with pytest.raises(InputError, match=cause):
        including(folder, f"{name}.geojson")


def test_a_layer_that_states_no_system_takes_the_submittals_with_a_warning(folder):
    write_layer(folder / "pipes.geojson", [(line((0, 0), (80, 0)), PIPE)], crs=None)
    design = including(folder, "pipes.geojson", crs="ft")
    assert (design.crs, design.records("pipes")["M-1"].get("geometry").length) == ("ft", 80)
    assert "states no coordinate system" in design.warnings[0].message


def test_neither_a_layer_nor_its_table_may_lie_outside_the_folder(folder):
    write_layer(folder.parent / "pipes.shp", [(MAIN, PIPE)])
    with pytest.raises(InputError, match="outside"):
        including(folder, "../pipes.shp")
    table = write_layer(folder / "pipes.shp", [(MAIN, PIPE)]).with_suffix(".dbf")
    table.unlink()
    table.symlink_to(folder.parent / "pipes.dbf")
    with pytest.raises(InputError, match="outside"):
        including(folder, "pipes.shp")


@pytest.mark.parametrize("kind", ["geojson", "shp", "gpkg"])
def test_a_file_that_only_points_to_another_is_not_followed(folder, kind):
    other = write_layer(folder.parent / "pipes.geojson", [(MAIN, PIPE)])
    layer = f'<OGRVRTLayer name="pipes"><SrcDataSource>{other}</SrcDataSource></OGRVRTLayer>'
    (folder / f"pipes.{kind}").write_text(f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>")
    with pytest.raises(InputError, match="This is not"):
        including(folder, f"pipes.{kind}")


def test_a_geopackages_views_are_not_run(folder):
    path = write_layer(folder / "site.gpkg", [(MAIN, PIPE)], layer="pipes")
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "CREATE VIEW valves AS SELECT 1 AS fid, 'V-1' AS id;"
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('valves', 'attributes');"
        )
    before, design = path.read_bytes(), including(folder, "site.gpkg")
    assert (list(design.schedules), path.read_bytes()) == (["pipes"], before)
    assert "'valves' is not a stored table" in design.warnings[0].message


def test_no_link_is_fetched(folder):
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def handle(self):
            asked.append(self.client_address)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/pipes.geojson"
        path = write_layer(folder / "pipes.geojson", [(MAIN, PIPE)])
        link = {"crs": {"type": "link", "properties": {"href": url}}}
        path.write_text(json.dumps(json.loads(path.read_text()) | link))
        try:
            for name, cause in ((path.name, "not followed"), (url, "does not exist")):
                with pytest.raises(InputError, match=cause):
                    including(folder, name)
        finally:
            server.shutdown()
    assert asked == []
