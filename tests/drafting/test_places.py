"""Coordinate systems, pressures, depths and statuses are never guessed."""

import pyproj
import pytest
import shapely

from checker.core.errors import InputError
from checker.submittal.loader import load_submittal
from tests.support.plans import TEXAS_FT, in_texas, line, near, write_layer

HOUSE = in_texas(shapely.box(0, 0, 80, 40))
MAPPING = """
attributes: {d: outside_diameter (mm), p: pressure (bar)}
translate: {matl: {Staal: steel}, state: {disused: abandoned}}
"""


def moved(shape, crs):
    change = pyproj.Transformer.from_crs(TEXAS_FT, crs, always_xy=True)
    return shapely.transform(shape, change.transform, interleaved=False)


def including(path):
    design = path.with_name("design.yaml")
    design.write_text(f"format: 1\ncrs: {TEXAS_FT}\ninclude: [{path.name}]\n")
    return load_submittal(design)


def pipes(folder, *rows):
    features = [(shapely.affinity.translate(line(*p), 2_490_000, 6_970_000), r) for p, r in rows]
    return write_layer(folder / "pipes.geojson", features)


@pytest.mark.parametrize(
    ("kind", "crs", "stated"),
    [
        ("geojson", "EPSG:32614", "urn:ogc:def:crs,crs:EPSG::32614,crs:EPSG::5703"),
        ("geojson", "EPSG:32614", "EPSG:32614+5703"),
        ("gpkg", "EPSG:32614", "EPSG:32614+5703"),
        ("geojson", "EPSG:6584", "EPSG:6584"),
        ("geojson", "EPSG:4326", None),
        ("shp", "EPSG:4326", None),
    ],
)
@pytest.mark.filterwarnings("ignore:'crs' was not provided")
def test_an_included_layer_is_transformed(tmp_path, kind, crs, stated):
    far = shapely.affinity.translate(HOUSE, -1_900_000)
    features = [(moved(HOUSE, crs), {"id": "B1"}), (moved(far, crs), {"id": "B2"})]
    design = including(write_layer(tmp_path / f"buildings.{kind}", features, stated))
    assert design.records("buildings")["B1"].get("geometry").bounds == near(HOUSE.bounds)


def test_included_nodes_are_transformed(tmp_path):
    node = (moved(HOUSE.centroid, "EPSG:26914"), {"id": "a"})
    design = including(write_layer(tmp_path / "nodes.geojson", [node], "EPSG:26914"))
    assert design.records("nodes")["a"].get("x") == near(2_490_040)


def test_a_ballpark_datum_shift_is_refused(draft, tmp_path):
    house = (moved(HOUSE, "EPSG:32038"), {"id": "B1"})
    old = write_layer(tmp_path / "buildings.geojson", [house], "EPSG:32038")
    with pytest.raises(InputError, match="no accurate datum shift"):
        including(old)
    main = pipes(tmp_path, ([(0, 0), (90, 0)], {}))
    assert "Export the layer in EPSG:2276" in draft.refusal(main, old)


@pytest.mark.parametrize(
    ("one", "other", "nodes"),
    [
        ({"druk_bar": 8}, {"druk_bar": 0.1}, 4),
        ({"pressure": "HP"}, {"pressure": "LP"}, 4),
        ({"pressure": "1 bar"}, {"pressure": "100 kPa"}, 3),
        ({"druk_bar": 8}, {}, 3),
        ({"cover_in": 30}, {"cover_in": 96}, 4),
        ({"cover_in": 30}, {"cover_in": 18}, 3),
    ],
)
def test_only_lines_at_one_pressure_and_depth_join(draft, tmp_path, one, other, nodes):
    made = draft(pipes(tmp_path, ([(0, 0), (90, 0)], one), ([(90, 0), (90, 50)], other)))
    assert len(made.nodes) == nodes


@pytest.mark.parametrize(("height", "nodes"), [(105, 4), (101, 5)])
def test_a_tee_needs_the_height_of_the_main_at_that_point(draft, tmp_path, height, nodes):
    main, branch = [(0, 0, 100), (100, 0, 110)], [(50, 0, height), (50, 40, height)]
    assert len(draft(pipes(tmp_path, (main, {}), (branch, {}))).nodes) == nodes


def test_a_line_of_no_pressure_does_not_tie_two_pressures(draft, tmp_path):
    rows = [([(x, 0), (x + 50, 0)], {"druk_bar": p}) for x, p in ((0, 8), (50, None), (100, 1))]
    assert len(draft(pipes(tmp_path, *rows)).nodes) == 6


@pytest.mark.parametrize(("size", "count"), [("4", 2), ("2 in", 1)])
def test_different_pipes_on_one_route_are_both_kept(draft, tmp_path, size, count):
    route = [(0, 0), (90, 0)]
    made = draft(pipes(tmp_path, (route, {"size": "2"}), (route, {"size": size})))
    assert len(made["pipes"]) == count


def test_a_mapping_translates_values_diameters_and_pressures(draft, tmp_path):
    plan = pipes(
        tmp_path,
        ([(0, 0), (90, 0)], {"id": "A", "d": 114, "p": 8, "matl": "STAAL", "state": "disused"}),
        ([(90, 0), (90, 50)], {"id": "B", "d": 110, "p": 0.1, "matl": "PE", "state": "odd"}),
        ([(90, 50), (0, 50)], {"id": "C", "d": 95, "p": 0.1, "matl": "PE", "state": "new"}),
    )
    made = draft(plan, mapping=MAPPING)
    assert [
        [p[n] for n in ("size", "material", "status", "x_pressure")] for p in made["pipes"]
    ] == [
        ["4 IPS", "steel", "abandoned", "8 bar"],
        ["110 mm", "polyethylene", "TBD", "0.1 bar"],
        ["TBD", "polyethylene", "new", "0.1 bar"],
    ]
    assert load_submittal(made.path).records("pipes")["B"].get("status") is None
