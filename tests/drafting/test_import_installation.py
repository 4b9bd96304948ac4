"""The installation sample gives the same findings from its plan as from its schedules."""

from functools import cache

import pytest
import shapely
import yaml

import checker
from checker.submittal.loader import load_submittal
from checker.submittal.writing.spelling import as_one_file
from tests.support.design import SAMPLES, Design
from tests.support.plans import Drawing, in_texas, line, write_layer

SAMPLE = SAMPLES / "installation" / "first-submittal.yaml"
LAYERS = {
    "pipes": "C-NGAS-PIPE",
    "valves": "C-NGAS-VALV",
    "nodes": "C-NGAS-NODE",
    "buildings": "C-BLDG-OTLN",
    "pavements": "C-PVMT",
    "utilities": "UTILITIES",
}
FROM_THE_PLAN = ("geometry", "x", "y", "from", "to", "pipe", "offset", "node")


@cache
def sample():
    return yaml.load(as_one_file(load_submittal(SAMPLE), False), yaml.BaseLoader)


def features(schedule):
    """Each record's shape, and its fields but for those that the import must work out."""
    places = {n["id"]: (float(n["x"]), float(n["y"])) for n in sample()["nodes"]}
    routes = {
        p["id"]: shapely.from_wkt(p.get("geometry")) or line(places[p["from"]], places[p["to"]])
        for p in sample()["pipes"]
    }
    for record in sample()[schedule]:
        if schedule == "nodes":
            shape = shapely.Point(places[record["id"]])
        elif schedule == "valves":
            shape = routes[record["pipe"]].interpolate(float(record["offset"].split()[0]))
        elif schedule == "pipes":
            shape = routes[record["id"]]
        else:
            shape = shapely.from_wkt(record["geometry"])
        yield shape, {name: text for name, text in record.items() if name not in FROM_THE_PLAN}


def as_geopackage(folder):
    for schedule in LAYERS:
        rows = [(in_texas(shape), row) for shape, row in features(schedule)]
        write_layer(folder / "plan.gpkg", rows, layer=schedule)
    return folder / "plan.gpkg"


def as_drawing(_):
    plan = Drawing()
    for schedule, layer in LAYERS.items():
        for shape, row in features(schedule):
            if shape.geom_type == "Point":
                plan.symbol(shape.coords[0], layer, **row)
                continue
            for part in shapely.get_parts(shape.boundary if shape.area else shape):
                plan.line(*part.coords, layer=layer, **row)
    return plan


@cache
def findings(path):
    found = checker.check(path, include_passes=True).to_dict()["findings"]
    return {f["id"]: (f["outcome"], sorted(f["related"])) for f in found}


@pytest.mark.parametrize("make", [as_drawing, as_geopackage])
def test_the_imported_plan(draft, tmp_path, make):
    made = draft(make(tmp_path))
    rest = {name: value for name, value in sample().items() if name not in (*LAYERS, "crs")}
    found = findings(Design(**rest, include=[made.path.name]).write(tmp_path / "design.yaml"))
    assert found["under-building:HP-16"][0] == found["crossing-above:HP-20"][0] == "fail"
    assert found == findings(SAMPLE)


def test_the_plan_as_included_layers(tmp_path):
    drawn = ("buildings", "pavements", "utilities")
    for schedule in drawn:
        rows = [(shapely.from_wkt(r["geometry"]), dict(r)) for r in sample()[schedule]]
        rows = [(shape, row) for shape, row in rows if row.pop("geometry")]
        write_layer(tmp_path / "site.gpkg", rows, 'LOCAL_CS["Site",UNIT["foot",0.3048]]', schedule)
    rest = {name: value for name, value in sample().items() if name not in drawn}
    path = Design(**rest, include=["site.gpkg"]).write(tmp_path / "design.yaml")
    assert findings(path) == findings(SAMPLE)
