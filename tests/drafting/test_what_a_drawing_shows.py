"""A drawing means what it shows. Expected values are worked by hand from the coordinates."""

import re

import pytest
import yaml
from ezdxf import readfile
from ezdxf.math import Vec2
from ezdxf.render.mleader import ConnectionSide

from checker import check
from checker.drafting.plans.layer_names import layer_use
from tests.support.design import SAMPLES
from tests.support.plans import PIPE, Drawing, line, near, write_layer

ROOT = SAMPLES.parent


def main():
    return Drawing().line((0, 0), (200, 0))


def square(low, high):
    return [(low, low), (high, low), (high, high), (low, high)]


@pytest.mark.parametrize("hide", ["freeze", "off"])
def test_hidden_layers_give_no_pipe_label_or_valve(draft, hide):
    plan = main().text('6" PE', (90, 3)).symbol((50, 0)).line((0, 0), (0, 70), layer="GAS")
    for name in ("c-ngas-iden", "C-NGAS-VALV", "GAS"):
        getattr(plan.document.layers.add(name), hide)()
    made = draft(plan)
    assert (made.length(), made["pipes"][0].get("size")) == (200, None)
    assert "valves" not in made.data
    assert "GAS: 1 item" in made.told.partition("Not shown")[2]


@pytest.mark.parametrize(("hide", "length"), [("freeze", 200), ("off", 270)])
def test_only_freezing_hides_a_blocks_other_layers(draft, hide, length):
    plan = main()
    plan.document.blocks.new("ALT").add_line((0, 0), (0, 70), {"layer": PIPE})
    plan.space.add_blockref("ALT", (0, 0), {"layer": "OPTION"})
    getattr(plan.document.layers.add("OPTION"), hide)()
    assert draft(plan).length() == length


@pytest.mark.parametrize(
    ("add", "text", "layer", "size"),
    [
        ("add_mtext", r'{\K4" PE}', PIPE, None),
        ("add_mtext", r'\K4"\k 2" PE', PIPE, "2"),
        ("add_text", '%%k4" PE', PIPE, None),
        ("add_text", '%%K4"%%K 2" PE', PIPE, "2"),
        ("add_text", '1" PE', "JOE", None),
        ("add_text", "32 PE", PIPE, "TBD"),
    ],
)
def test_a_pipe_whose_label_is_not_read_takes_no_other_size(draft, add, text, layer, size):
    plan = main().line((100, 0), (100, -50)).text('4" PE', (20, 3))
    getattr(plan.space, add)(text, dxfattribs={"layer": layer, "insert": (150, 2)})
    made = draft(plan)
    assert [made.pipe_at(x, 0).get("size") for x in (20, 150)] == ["4", size]


def test_a_leaders_block_speaks_of_its_tip(draft):
    plan = main().line((100, 0), (100, -80)).text('4" PE', (20, 3))
    tag = plan.document.blocks.new("TAG")
    tag.add_circle((0, 0), 3)
    tag.add_attdef("SIZE", (0, 0))
    leader = plan.space.add_multileader_block(dxfattribs={"layer": "C-NGAS-IDEN"})
    leader.set_content("TAG")
    leader.set_attribute("SIZE", '1" PE')
    leader.add_leader_line(ConnectionSide.left, [Vec2(100, -40)])
    leader.build(Vec2(160, 4))
    made = draft(plan)
    assert [made.pipe_at(*at)["size"] for at in ((100, -40), (160, 0))] == ["1", "4"]


@pytest.mark.parametrize(
    ("style", "edges", "area"),
    [(0, (20, 40), 6800), (1, (20, 40), 6400), (2, (20, 40), 10_000), (0, (1,), 10_000)],
)
def test_a_hatchs_islands_and_hatched_walls(draft, style, edges, area):
    plan = main()
    hatch = plan.space.add_hatch(dxfattribs={"layer": "C-BLDG"})
    hatch.dxf.hatch_style = style
    for edge in (0, *edges):
        hatch.paths.add_polyline_path(square(edge, 100 - edge))
    assert sum(draft(plan).areas("buildings")) == near(area)


def test_rooms_and_stripes_are_no_areas(draft):
    plan = main().box(0, 10, 160, 90).box(2, 12, 100, 88).box(102, 10, 160, 88, "A-BLDG")
    plan.box(0, 200, 100, 260, "C-PRKG").box(5, 202, 5.3, 220, "C-PRKG")
    made = draft(plan.line((9, 190), (9, 220), layer="C-PRKG-STRP"))
    assert (made.areas("buildings"), made.areas("pavements")) == ([12_800], [6000])
    assert len(made["pavements"]) == 1


@pytest.mark.parametrize(
    ("layer", "schedule", "values", "is_known"),
    [
        ("GAS-LINE-E", "pipes", {"status": "existing"}, True),
        ("gas_line_n", "pipes", {"status": "new"}, True),
        ("EX-SAN", "utilities", {"kind": "sewer", "status": "existing"}, True),
        ("Parking Stripes", "", {}, True),
        ("GAS-LINE-A", "", {}, False),
        ("GAS-GRID", "", {}, False),
    ],
)
def test_common_layer_names(layer, schedule, values, is_known):
    use = layer_use(layer)
    assert (use.schedule, use.values, bool(use.schedule or use.why)) == (schedule, values, is_known)


def test_paper_space_that_gdal_converted(draft, tmp_path):
    rows = [
        (line((0, y), (200, y)), {"Layer": PIPE, "EntityHandle": "A", "PaperSpace": bool(y)})
        for y in (0, 9)
    ]
    assert draft(write_layer(tmp_path / "converted.gpkg", rows)).length() == 200


@pytest.mark.parametrize(
    "spoil", [lambda data: data.rpartition(b"  0")[0], lambda data: b"  \n".join(data.splitlines())]
)
def test_a_slightly_damaged_drawing_is_recovered_and_asked_about(draft, tmp_path, spoil):
    path = main().save(tmp_path / "cut.dxf")
    path.write_bytes(spoil(path.read_bytes()))
    made = draft(path)
    assert (made.length(), "recovered" in made.told) == (200, True)
    assert [each["id"] for each in made["unread_layers"]] == ["damaged parts of cut.dxf"]


def test_answers_outlast_a_revision_and_a_new_layer_is_asked_about(draft, tmp_path):
    manual = (ROOT / "docs" / "importing.md").read_text("utf-8")
    design = yaml.safe_load(re.search(r"(?s)```yaml\n(format: 1.*?)```", manual)[1])
    del design["defaults"]["buildings"]["connected_load"]
    plan, answers = readfile(SAMPLES / "site-drawing" / "plan.dxf"), tmp_path / "answers.yaml"

    def revised(layer):
        plan.modelspace().add_line((1000, 2000), (1050, 2000), {"layer": layer})
        plan.saveas(tmp_path / f"{layer}.dxf")
        made = draft(tmp_path / f"{layer}.dxf")
        (tmp_path / "design.yaml").write_text(yaml.dump(design | {"include": [made.path.name]}))
        return {pipe["id"] for pipe in made["pipes"]}

    def reviewed(*cleared):
        given = [
            {"field": "buildings.connected_load", "elements": [210, 212, 214], "value": "900 MBH"},
            {"field": "pipes.cover", "elements": sorted(pipes), "value": "30 in"},
            {"field": "unread_layers.irrelevant", "elements": list(cleared), "value": "yes"},
        ]
        answers.write_text(yaml.dump({"by": "A. Reviewer", "answers": given}))
        report = check(tmp_path / "design.yaml", answers=answers, skip="under-building")
        held = [a.elements for q in report.questions for a in q.asks if a.holds_verdict]
        return report.verdict, held

    del design["defaults"]["pipes"]["cover"]
    pipes = revised("JOE")
    assert reviewed() == ("incomplete", [["JOE"]])
    assert reviewed("JOE") == ("no_violations", [])
    assert revised("ANN") == pipes
    assert reviewed("JOE") == ("incomplete", [["ANN"]])
    assert reviewed("JOE", "ANN") == ("no_violations", [])
