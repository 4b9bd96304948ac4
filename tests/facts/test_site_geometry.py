"""What features cannot say of a site: places and lengths, refused input, and the graph beneath."""

import math
import random

import pytest

from checker.core.errors import InputError
from checker.sizing.graph import dominators
from tests.support.design import Design


def box(left, bottom, right, top):
    return str([[left, bottom], [right, bottom], [right, top], [left, top]])


def finding(design, rule, element):
    return next(f for f in design.report(rule)["findings"] if f["element"] == element)


def feet(found, name):
    return float(found["values"][name].removesuffix(" ft").replace(",", ""))


@pytest.mark.parametrize(
    ("outline", "pipe", "length", "place"),
    [
        (box(200, -20, 260, 20), "M2", 60, (230, 0)),
        # M4 rises 3 in 4 from (100, 0), so 40 ft across is 50 ft along.
        (box(200, 50, 240, 150), "M4", 50, (220, 90)),
        # Two wings of 10 and 30 ft: the mark is on the longer, and not in the courtyard.
        (
            "POLYGON ((200 -30, 300 -30, 300 30, 200 30, 200 -30),"
            " (210 -9, 270 -9, 270 9, 210 9, 210 -9))",
            "M2",
            40,
            (285, 0),
        ),
        # An L: 40 ft along its wall, then 20 ft under it.
        ("[[200, 0], [240, 0], [240, 9], [260, 9], [260, -9], [200, -9]]", "M2", 20, (250, 0)),
    ],
)
@pytest.mark.parametrize(
    ("schedule", "rule"), [("buildings", "under-building"), ("pavements", "under-pavement")]
)
def test_a_line_under_an_area_has_its_length_and_place(
    schedule, rule, outline, pipe, length, place
):
    found = finding(Design("site").set(schedule, "X", geometry=outline), rule, pipe)
    assert feet(found, "length_under") == pytest.approx(length)
    assert found["place"] == pytest.approx(place, abs=1e-4)


def test_a_place_in_metres_is_given_in_metres():
    design = Design("site", crs="m").set("buildings", "X", geometry=box(200, -20, 260, 20))
    found = finding(design, "under-building", "M2")
    assert feet(found, "length_under") == pytest.approx(60 / 0.3048, abs=0.05)
    assert found["place"] == pytest.approx((230, 0), abs=1e-4)


def test_longitude_is_measured_at_its_latitude():
    design = Design("site", crs="EPSG:4326", nodes=[])
    design.set("pipes", "M2", geometry="[[10, 60], [10.003, 60]]")
    design.set("buildings", "B1", geometry=box(10.001, 59.999, 10.002, 60.001))
    found = finding(design, "under-building", "M2")
    # On WGS 84, a degree of longitude at 60 degrees north is 55,800 m.
    assert feet(found, "length_under") == pytest.approx(55.8 / 0.3048, abs=0.06)
    assert found["place"] == pytest.approx((10.0015, 60), abs=1e-6)


def test_web_mercators_stretch_is_taken_out():
    north = 6378137 * math.log(math.tan(math.radians(45 + 60 / 2)))
    design = Design("site", crs="EPSG:3857", nodes=[])
    design.set("pipes", "M2", geometry=str([[0, north], [300, north]]))
    design.set("buildings", "B1", geometry=box(100, north - 50, 200, north + 50))
    metres = math.degrees(100 / 6378137) * 55_800
    found = finding(design, "under-building", "M2")
    assert feet(found, "length_under") == pytest.approx(metres / 0.3048, abs=0.06)


def test_a_crossing_is_marked_where_the_utility_is_on_top():
    design = Design("site")
    design.set("utilities", "deep", cover="48 in", geometry="[[200, -9], [200, 9]]")
    design.set("utilities", "shallow", cover="18 in", geometry="[[290, -9], [330, 27]]")
    assert finding(design, "crossing-above", "M2")["place"] == pytest.approx((300, 0))


def test_a_hot_main_is_marked_beside_the_heat():
    design = Design("site").set("pipes", "M2", max_temperature="160 F")
    design.set("utilities", "W", kind="water", geometry="[[200, -9], [200, 9]]")
    design.set("utilities", "H", kind="steam", geometry="[[350, -4], [350, -90]]")
    assert finding(design, "plastic-temperature", "M2")["place"] == pytest.approx((350, 0))


def test_a_parallel_run_reaches_as_far_as_the_ends_are_near():
    design = Design("site").set("utilities", "W", geometry="[[200, -1.2], [300, -1.2]]")
    found = finding(design, "shared-trench", "M2")
    assert feet(found, "length_beside") == pytest.approx(100 + 2 * 1.6, abs=0.06)
    assert found["place"] == pytest.approx((250, 0), abs=0.01)


def test_a_vertical_pipe_has_no_length_in_plan():
    design = Design("site").set("nodes", "up", x="500", y="0")
    ends = {"from": "B", "to": "up"}
    design.set("pipes", "R", system="post", placement="buried", shared_trench="no", **ends)
    design.set("utilities", "W", geometry="[[499, -50], [499, 50]]")
    design.set("pavements", "P", geometry=box(490, -10, 510, 10))
    assert finding(design, "shared-trench", "R")["outcome"] == "pass"
    assert feet(finding(design, "under-pavement", "M2"), "length_under") == pytest.approx(10)


@pytest.mark.parametrize("schedule", ["buildings", "pavements"])
def test_an_invalid_polygon_is_named(schedule):
    design = Design("site").set(schedule, "bowtie", geometry="[[0, 0], [9, 9], [9, 0], [0, 9]]")
    with pytest.raises(InputError, match=r"bowtie.*invalid"):
        design.report()


def test_a_valve_past_the_end_of_a_drawn_pipe_is_refused():
    design = Design("site").set("valves", "V1", offset="400 ft")
    with pytest.raises(InputError, match="V1 is 400 ft along pipe F1, which is drawn only 300 ft"):
        design.report("central-station-valve")
    design.set("valves", "V1", offset="300.4 ft")
    assert "0 ft from it" in finding(design, "station-inlet-valve", "CS")["message"]


def reached(successors, without=None):
    found = [] if without == 0 else [0]
    for node in found:
        found += {other for other in successors[node] if other not in found and other != without}
    return set(found)


@pytest.mark.parametrize("seed", range(20))
def test_dominators_agree_with_taking_out_each_node(seed):
    dice = random.Random(seed)
    for _ in range(15):
        count = dice.randint(1, 25)
        successors = [dice.choices(range(count), k=dice.randint(0, 4)) for _ in range(count)]
        live = reached(successors)
        cut_off = {node: live - reached(successors, node) for node in live}
        expected = {
            node: min(
                (other for other in live - {node} if node in cut_off[other]),
                key=lambda other: len(cut_off[other]),
            )
            for node in live - {0}
        }
        found = dominators(successors, 0)
        assert found == expected
        order = [0, *found]
        assert all(order.index(above) < order.index(node) for node, above in found.items())
