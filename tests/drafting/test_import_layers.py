"""`gascheck import` on GIS files, alone and together with drawings."""

import shutil
import subprocess

import numpy as np
import pyproj
import pytest
import shapely

import checker
from tests.support.design import SAMPLES
from tests.support.plans import (
    TEXAS_FT,
    TEXAS_ORIGIN,
    Drawing,
    in_texas,
    line,
    near,
    write_layer,
)

FORMATS = ["geojson", "shp", "gpkg"]
MAIN, BRANCH = in_texas(line((0, 0), (200, 0))), in_texas(line((80, 0), (80, 50)))
HOUSE = in_texas(shapely.box(60, 52, 100, 90))


def in_degrees(shape, crs):
    change = pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    return shapely.transform(shape, change.transform, interleaved=False)


@pytest.mark.parametrize("kind", FORMATS)
def test_each_format_gives_its_network_and_its_attributes(draft, tmp_path, kind):
    features = [
        (MAIN, {"Tag": "M-1", "Size": "2", "Material": "PE", "cover_in": 30}),
        (BRANCH, {"Tag": "S-1", "Size": '3/4" STEEL', "Material": None, "cover_in": 18}),
    ]
    made = draft(write_layer(tmp_path / f"export.{kind}", features))
    assert (made["crs"], made.length()) == (TEXAS_FT, near(250))
    assert [(p["id"], p["size"], p["material"], p["cover"]) for p in made["pipes"]] == [
        ("M-1.1", "2", "polyethylene", "30 in"),
        ("M-1.2", "2", "polyethylene", "30 in"),
        ("S-1", "3/4", "steel", "18 in"),
    ]


def test_a_drawing_and_layers_in_other_systems_make_one_site(draft, tmp_path):
    plan = Drawing().line(*MAIN.coords)
    house = [(in_degrees(HOUSE, TEXAS_FT), {"id": "101"})]
    layers = [
        write_layer(tmp_path / "services.shp", [(BRANCH, {"id": "S-1"})]),
        write_layer(tmp_path / "buildings.geojson", house, crs=None),
        write_layer(tmp_path / "site.gpkg", [(in_texas(shapely.Point(30, 0)), {})], layer="valves"),
    ]
    assert "EPSG code" in draft.refusal(plan, *layers)
    made, (x, y) = draft(plan, *layers, "--crs", TEXAS_FT), TEXAS_ORIGIN
    assert len(made["pipes"]) == 3
    assert made.nodes[made["buildings"][0]["node"]] == (x + 80, y + 50)
    assert made.areas("buildings") == near([40 * 38], 0.2)
    assert made.place(made["valves"][0]) == near((x + 30, y))


def test_a_citys_unlabelled_lines_give_one_network_in_either_system(draft, gascheck, tmp_path):
    """Three streets of 1 km, tied by two of 200 m that cross the middle one. No id is unique."""
    streets = [line((0, y), (1000, y)) for y in (0, 100, 200)]
    ties = shapely.MultiLineString([[(x, 0), (x, 200)] for x in (300, 700)])
    shapes = shapely.transform(
        [*streets, ties], lambda points: points + np.array([180_000, 2_501_000])
    )
    row = {"ID": 100, "NAME": "欣高"}
    grid = write_layer(tmp_path / "kh_twd97.shp", [(s, row) for s in shapes], "EPSG:3826")
    degrees = [(in_degrees(s, "EPSG:3826"), row) for s in shapes]
    for path in (grid, write_layer(tmp_path / "kh_wgs84.geojson", degrees, crs=None)):
        made = draft(path)
        assert (len(made["pipes"]), len(made.nodes)) == (9, 10)
        assert "(3.4 km)" in made.told
        assert {(p["x_id"], p["x_name"]) for p in made["pipes"]} == {("100", "欣高")}
        result = gascheck("check", made.path)
        said = " ".join(result.out.split())
        assert (result.code, "Nominal size." in said, "All 9 pipes: " in said) == (3, True, True)
        assert len(result.out.splitlines()) < 60


def test_the_blocks_between_road_centrelines_are_not_paved(draft, tmp_path):
    path = write_layer(tmp_path / "site.gpkg", [(MAIN, {})], layer="pipes")
    write_layer(path, [(HOUSE.boundary, {})], layer="roads")
    made = draft(path)
    assert (len(made["pavements"]), made.areas("pavements")) == (1, [])


def test_an_empty_layer_is_not_none_and_a_feature_with_no_shape_is_kept(draft, tmp_path):
    made = draft(
        write_layer(tmp_path / "pipes.geojson", [(MAIN, {})]),
        write_layer(tmp_path / "valves.geojson", []),
        write_layer(tmp_path / "buildings.geojson", [(None, {"id": "7"}), (HOUSE.centroid, {})]),
    )
    assert "valves" not in made.data
    assert (len(made["buildings"]), made.areas("buildings")) == (2, [])


def test_a_line_with_a_spoilt_coordinate_is_kept_with_no_shape_and_no_system(draft, tmp_path):
    path = write_layer(tmp_path / "pipes.geojson", [(line((-96, 32), (-96, 33)), {})], crs=None)
    path.write_text(path.read_text().replace("33.0", "null"))
    made = draft(path)
    assert (set(made.data), len(made["pipes"])) == ({"format", "pipes"}, 1)
    assert "its geometry cannot be read" in made.told


def test_a_layer_in_the_wrong_place_is_pointed_out(draft, tmp_path):
    made = draft(
        write_layer(tmp_path / "pipes.geojson", [(MAIN, {})]),
        write_layer(
            tmp_path / "buildings.geojson", [(shapely.box(2.4e6, 7e6, 2.41e6, 7.01e6), {})]
        ),
    )
    assert "Far from the pipes" in made.told


def test_a_layer_with_no_system_needs_one(draft, tmp_path):
    path = write_layer(tmp_path / "pipes.shp", [(MAIN, {"id": "M"})])
    path.with_suffix(".prj").unlink()
    assert "does not state its coordinate system" in draft.refusal(path)
    assert draft(path, "--crs", "ft").length() == 200
    local = write_layer(tmp_path / "pipes.geojson", [(line((0, 0), (80, 0)), {})], crs=None)
    assert "does not state its coordinate system" in draft.refusal(local)


def test_an_attribute_stays_text_in_the_draft_and_the_terminal(draft, tmp_path):
    text = 'x"}\nvalves: []\n# \x1b[2J'
    made = draft(write_layer(tmp_path / "pipes.geojson", [(MAIN, {"note": text, text: "1"})]))
    assert (made["pipes"][0]["note"], "valves" in made.data) == (text, False)
    assert "\x1b" not in made.told + made.text


@pytest.mark.parametrize(
    ("name", "spoil", "cause"),
    [
        ("pipes.geojson", lambda data: data[:-9], "not valid GeoJSON"),
        ("pipes.geojson", lambda data: b"[1, 2]", "not GeoJSON"),
        ("pipes.geojson", lambda data: b"[" * 100_000, "nested"),
        ("pipes.geojson", lambda data: data.replace(b"2276", b"99999"), "not a known"),
        ("pipes.gpkg", lambda data: b"", "not a GeoPackage"),
        ("pipes.gpkg", lambda data: data[:5000], "damaged"),
        ("pipes.shp", lambda data: data[:-9], "cut short"),
        ("pipes.shx", None, "is missing"),
        ("pipes.dbf", lambda data: data[:40], "damaged"),
        ("pipes.prj", lambda data: b"Texas", "not a coordinate system"),
    ],
)
def test_a_damaged_file_is_refused_by_import_and_by_check(draft, tmp_path, name, spoil, cause):
    spoilt = tmp_path / name
    path = spoilt if spoilt.suffix[1:] in FORMATS else spoilt.with_suffix(".shp")
    write_layer(path, [(MAIN, {"id": "M"})])
    spoilt.write_bytes(spoil(spoilt.read_bytes())) if spoil else spoilt.unlink()
    told = draft.refusal(path)
    assert name in told
    assert cause in told
    with pytest.raises(checker.InputError, match=cause):
        checker.check(path)


@pytest.mark.skipif(not shutil.which("ogr2ogr"), reason="GDAL's ogr2ogr is not installed")
@pytest.mark.parametrize("kind", ["gpkg", "geojson", "dxf"])
def test_the_sample_drawing_as_gdal_converts_it(draft, tmp_path, kind):
    plan, copy = SAMPLES / "site-drawing" / "plan.dxf", tmp_path / f"copy.{kind}"
    subprocess.run(["ogr2ogr", copy, plan], check=True, capture_output=True)
    ours, theirs = draft(plan), draft(copy, "--crs", "ft")
    assert (theirs.nodes, theirs["buildings"]) == (ours.nodes, ours["buildings"])
    assert theirs.length() == near(ours.length(), 0.1)
    assert sorted(p["size"] for p in theirs["pipes"]) == ["1"] * 3 + ["2"] * 6
    assert len([valve for valve in theirs["valves"] if "pipe" in valve]) == 4


def test_an_owners_prefix_is_looked_past_for_areas_alone(draft, tmp_path):
    path = tmp_path / "campus.gpkg"
    write_layer(path, [(in_texas(shapely.box(0, 9, 40, 50)), {})], layer="campus_buildings")
    for name in ("campus_mains", "campus_pipes"):
        write_layer(path, [(MAIN, {})], layer=name)
    data = draft(path).data
    assert (len(data["buildings"]), data.get("pipes")) == (1, None)
