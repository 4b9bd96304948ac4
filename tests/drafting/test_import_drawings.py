"""`gascheck import` on DXF drawings. Expected values are worked by hand from the coordinates."""

import math
from unittest.mock import ANY

import pytest
from ezdxf.math import Vec2
from ezdxf.render.mleader import ConnectionSide

from checker.drafting.plans.layer_names import layer_use
from checker.submittal.pipe_phrases import read_phrase
from tests.support.design import SAMPLES, Design, outcomes
from tests.support.plans import PIPE, Drawing, near


def main():
    return Drawing().line((0, 0), (200, 0))


def judged(draft, rule):
    """Outcomes once the draft's pipes are said to be buried mains of a site."""
    design = Design(**draft.data, systems=[{"id": "site", "kind": "distribution"}])
    design.data["defaults"] = {"pipes": {"role": "main", "placement": "buried", "cover": "3 ft"}}
    return set(outcomes(design.report(rule), rule).values())


def test_the_sample_drawing(draft):
    made = draft(SAMPLES / "site-drawing" / "plan.dxf")
    loop = 2 * 360 + 200 + 120 + math.pi * 40
    assert made.length() == near(100 + loop + 48 + 48 + 28, 0.05)
    assert {b["id"]: made.nodes[b["node"]] for b in made["buildings"]} == {
        "210": (1170, 2348),
        "212": (1360, 2348),
        "214": (1350, 2128),
    }
    assert {v["id"]: made.place(v) for v in made["valves"]} == {
        "V-1": near((1030, 2200)),
        "V-2": near((1100, 2220)),
        "V-3": near((1100, 2180)),
        "V-4": near((1500, 2200)),
    }
    assert {(p["role"], p["size"]) for p in made["pipes"]} == {("main", "2"), ("service", "1")}
    assert made.nodes["TAP-1"] == (1000, 2200)


@pytest.mark.parametrize(
    ("layer", "schedule", "values"),
    [
        ("C-NGAS-PIPE", "pipes", {}),
        ("cu-ngas-main-n", "pipes", {"role": "main", "status": "new"}),
        ("base|V-NGAS-UGND-E", "pipes", {"placement": "buried", "status": "existing"}),
        ("C-NGAS-PIPE-A", "pipes", {"status": "abandoned"}),
        ("C-NGAS-PIPE-M", "pipes", {}),
        ("C-NGAS-VALV", "valves", {}),
        ("A-BLDG-OTLN", "buildings", {}),
        ("C-PRKG-ASPH", "pavements", {}),
        ("C-SSWR-PIPE", "utilities", {"kind": "sewer"}),
        ("Gas Service Lines", "pipes", {"role": "service"}),
        ("C-UTIL-GAS", "pipes", {}),
        ("C-WATER", "utilities", {"kind": "water"}),
        ("water_mains", "utilities", {"kind": "water"}),
        *[
            (name, "", {})
            for name in (
                *("C-NGAS-PIPE-D", "C-NGAS-METR", "C-WATR-VALV", "C-TOPO-MAJR", "water_valves"),
                *("lot_lines", "site lines", "drain_pipes", "gas_main_easement", "Gas Main A"),
            )
        ],
    ],
)
def test_what_a_layers_name_stands_for(layer, schedule, values):
    use = layer_use(layer)
    assert (use.schedule, use.values) == (schedule, values)


def test_a_mapping_names_layers_blocks_and_attributes(draft):
    plan = Drawing().line((0, 0), (200, 0), layer="G-HP-1", DIAM="4", DEPTH="30")
    plan.line((0, 50), (200, 50)).symbol((80, 0), "0", "SYM-14").text("STEEL", (40, 3), "WORDS")
    mapping = """
        layers:
          "g-hp*": {schedule: pipes, values: {role: main, dr: 11}, attributes: {DIAM: size (in)}}
          WORDS: labels
          C-NGAS-PIPE: ignore
          GONE: pipes
        blocks: {SYM-14: valves}
        attributes: {DEPTH: cover (in)}
    """
    made = draft(plan, mapping=mapping)
    (pipe,) = made["pipes"]
    stated = {"role": "main", "dr": "11", "size": "4 in", "cover": "30 in", "material": "steel"}
    assert pipe.items() >= stated.items()
    assert [made.place(valve) for valve in made["valves"]] == [(80, 0)]
    assert "match nothing:\n  GONE" in made.told


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("pipez", "pipes"),
        ("{schedule: pipes, values: {covr: 2 ft}}", "Did you mean 'cover'"),
        ("{schedule: pipes, values: {cover: 2}}", "no unit"),
        ("{schedule: pipes, values: {id: M-1}}", "whole layer"),
        ("{schedule: pipes, attributes: {D: cover (cubits)}}", "cubits"),
        ("{schedule: pipes, attributes: {D: colour}}", "not a field"),
    ],
)
def test_a_bad_mapping_is_refused_at_its_line(draft, entry, cause):
    told = draft.refusal(main(), mapping=f"layers:\n  GAS: {entry}\n")
    assert "mapping.yaml:2" in told
    assert cause in told


def test_a_lone_layer_of_lines_is_the_pipes_but_one_of_two_is_not(draft):
    plan = Drawing().line((0, 0), (200, 0), layer="Layer1").line((0, 9), (9, 9), layer="C-TOPO")
    made = draft(plan)
    assert made.runs() == [[(0, 0), (200, 0)]]
    assert "Taken as the pipes" in made.told
    told = draft.refusal(plan.line((0, 50), (200, 50), layer="Layer2"))
    assert all(word in told for word in ("Layer1", "Layer2", "mapping"))


@pytest.mark.parametrize(
    ("units", "drawn", "crs", "length"),
    [(2, 300, "ft", 300), (1, 3600, "ft", 300), (6, 90, "m", 90), (4, 90_000, "m", 90)],
)
def test_drawing_units(draft, units, drawn, crs, length):
    made = draft(Drawing(units).line((0, 0), (drawn, 0)))
    assert (made["crs"], made.length()) == (crs, near(length))


def test_units_are_asked_for_and_never_guessed(draft):
    unitless = Drawing(0).line((0, 0), (300, 0))
    assert "does not state its units" in draft.refusal(unitless)
    assert draft(unitless, "--crs", "in").length() == 25
    feet_as_inches = Drawing(1).line((0, 0), (3000, 0)).box(0, 20, 60, 60)
    assert "a building is only 5 ft across" in draft.refusal(feet_as_inches)
    assert draft(feet_as_inches, "--crs", "ft").length() == 3000
    assert "--crs" in draft.refusal(unitless, "--crs", "psig")


def test_arcs_keep_their_length_and_their_side(draft):
    plan = Drawing().line((0, 0, 1), (100, 0))
    plan.space.add_arc((0, 200), 100, 0, 90, dxfattribs={"layer": PIPE})
    plan.space.add_arc((0, 500), 100, 0, 90, dxfattribs={"layer": PIPE, "extrusion": (0, 0, -1)})
    plan.space.add_circle((0, 900), 25, dxfattribs={"layer": PIPE})
    made = draft(plan)
    assert made.length() == near(4 * 50 * math.pi, 0.1)
    assert made.route(made.pipe_at(0, 0)).bounds == near((0, -50, 100, 0), 0.02)
    assert made.ends(made.pipe_at(0, 600)) == [(-100, 500), (0, 600)]


def test_nested_blocks_are_turned_scaled_and_given_their_references_layer(draft):
    plan = Drawing()
    plan.document.blocks.new("RUN").add_line((0, 0), (50, 0))
    plan.document.blocks.new("PAIR").add_blockref("RUN", (10, 0), {"xscale": 2, "yscale": 2})
    plan.space.add_blockref("PAIR", (500, 500), {"layer": PIPE, "rotation": 90})
    assert draft(plan).runs() == [[(500, 510), (500, 610)]]


def test_old_binary_and_marked_drawings(draft, tmp_path):
    old = Drawing(version="R12")
    old.space.add_polyline2d([(0, 0), (30, 40), (30, 100)], dxfattribs={"layer": PIPE})
    assert draft(old, "--crs", "ft").length() == 110
    main().document.saveas(tmp_path / "binary.dxf", fmt="bin")
    assert draft(tmp_path / "binary.dxf").length() == 200
    marked = main().save(tmp_path / "marked.dxf")
    marked.write_bytes(b"\xef\xbb\xbf" + marked.read_bytes())
    assert draft(marked).length() == 200


def test_ends_are_joined_within_the_tolerance_and_no_further(draft):
    plan = main().line((200.4, 0), (300, 0)).line((300.6, 0), (400, 0))
    made = draft(plan)
    assert len(made.nodes) == 5
    assert "Ends within 0.5 ft were joined" in made.text
    assert "0.6 ft short of" in made.told
    assert "not joined to the largest" in made.told
    assert len(draft(plan, "--tolerance", "8 in").nodes) == 4
    assert len(draft(plan, "--tolerance", "0 ft").nodes) == 6


@pytest.mark.parametrize("tolerance", ["2", "-1 ft", "100 ft", "5 psig"])
def test_a_bad_tolerance(draft, tolerance):
    assert "--tolerance" in draft.refusal(main(), f"--tolerance={tolerance}")


@pytest.mark.parametrize("miss", [0, 0.3, -0.3])
def test_a_tee_splits_the_main_without_bending_it(draft, miss):
    made = draft(main().line((80, miss), (80, 50)))
    assert made.runs() == [[(0, 0), (80, 0)], [(80, 0), (80, 50)], [(80, 0), (200, 0)]]


def test_a_crossing_is_not_a_joint_even_at_a_vertex(draft):
    made = draft(Drawing().line((0, 0), (80, 0), (200, 0)).line((80, -50), (80, 0), (80, 50)))
    assert made.runs() == [[(0, 0), (200, 0)], [(80, -50), (80, 50)]]
    assert "at (80, 0): crosses" in made.told


def test_two_sizes_on_one_route_are_not_taken_for_a_loop(draft):
    made = draft(Drawing().line((0, 0), (200, 0), SIZE="2").line((200, 0), (0, 0), SIZE="4"))
    assert sorted((p["size"], p["status"]) for p in made["pipes"]) == [("2", "TBD"), ("4", "TBD")]


def test_the_length_of_a_whole_line_is_not_given_to_each_piece(draft):
    made = draft(Drawing().line((0, 0), (200, 0), ID="M-1", LENGTH="210 ft").line((80, 0), (80, 9)))
    assert (made.pipe_at(1, 0)["id"], made.pipe_at(199, 0)["id"]) == ("M-1.1", "M-1.2")
    assert not any("length" in pipe for pipe in made["pipes"])


def test_ids_outlast_a_revision_elsewhere(draft):
    revised = Drawing().line((0, 90), (50, 90)).line((200, 0), (0, 0))
    assert draft(revised).pipe_at(0, 0)["id"] == draft(main())["pipes"][0]["id"]


def test_valves_are_placed_on_their_pipes(draft):
    plan = main().symbol((30, 0), TAG="V-1", CLOSED="Y").symbol((90, 1), PIPE, "GAS_VALVE")
    plan.text("V-2", (90, 5)).symbol((120, 40), TAG="V-3")
    made = draft(plan)
    first, second, stray = made["valves"]
    assert (first["id"], made.place(first), first["closed"]) == ("V-1", (30, 0), "yes")
    assert (second["id"], made.place(second)) == ("V-2", (90, 0))
    assert (stray["id"], set(stray)) == ("V-3", {"id", "drafted_from"})
    assert "not placed:\n  valve V-3 at (120, 40)" in made.told


def test_a_gap_left_for_a_valves_symbol_is_closed(draft):
    made = draft(Drawing().line((0, 0), (98, 0)).line((102, 0), (200, 0)).symbol((100, 0)))
    assert made.runs() == [[(0, 0), (100, 0)], [(100, 0), (200, 0)]]
    assert made.place(made["valves"][0]) == (100, 0)


def test_a_valve_at_a_tee_is_given_to_no_pipe(draft):
    made = draft(main().line((80, 0), (80, 50)).symbol((80, 0)))
    assert "pipe" not in made["valves"][0]
    assert "several pipes meet" in made.told


def test_a_station_parts_its_pipe_and_its_direction_is_left_to_the_user(draft):
    made = draft(main().symbol((100, 0), "C-NGAS-REGU", TAG="DS-1"))
    assert list(made.nodes.values()).count((100, 0)) == 2
    assert made["stations"] == [{"id": "DS-1", "drafted_from": ANY}]
    assert "add inlet and outlet" in made.told


def test_a_service_is_given_to_a_building_only_beyond_doubt(draft):
    plan = main().box(0, 50, 40, 90).box(100, 50, 140, 90).box(150, 50, 190, 90)
    plan.box(205, -20, 240, 20).line((20, 0), (20, 47)).line((145, 0), (145, 60))
    plan.space[0].dxf.layer = "C-NGAS-MAIN"
    made = draft(plan.text("BLDG 101", (20, 70), "C-BLDG-IDEN"))
    served = {b["id"]: made.nodes[b["node"]] for b in made["buildings"] if "node" in b}
    assert (served, len(made["buildings"])) == ({"101": (20, 47)}, 4)
    assert "it ends between two" in made.told


@pytest.mark.parametrize(
    ("label", "fields"),
    [
        ('2" PE', {"size": "2", "material": "polyethylene"}),
        ('1¼" PE SDR-11 GAS', {"size": "1-1/4", "material": "polyethylene", "dr": "11"}),
        ('EXIST. 4" STEEL', {"size": "4", "material": "steel", "status": "existing"}),
        ('30" MIN. COVER', {"cover": '30"'}),
        ('4" STEEL CASING', None),
        ('8" WATER', None),
        ('2" 4"', None),
        ('ABANDON 2" PE', None),
    ],
)
def test_a_label_is_read_whole_or_not_at_all(label, fields):
    assert read_phrase(label) == fields


def test_a_label_goes_to_its_whole_line_and_to_no_other(draft):
    made = draft(main().line((80, 0), (80, 50)).text('2" PE', (30, 3)))
    assert [made.pipe_at(*at).get("size") for at in ((9, 0), (150, 0), (80, 40))] == [
        "2",
        "2",
        None,
    ]


def along(draft, first, second, layer="C-NGAS-IDEN"):
    """The three pieces of one line: beside each label, and beyond them."""
    plan = main().line((70, 0), (70, -50)).line((140, 0), (140, -50))
    made = draft(plan.text(first, (20, 3)).text(second, (95, 3), layer))
    return [made.pipe_at(x, 0) for x in (30, 100, 170)]


@pytest.mark.parametrize(
    ("first", "second", "name", "values"),
    [
        ('EXIST 4" STL SCH 40', '2" PE SDR 11', "status", ["existing", None, None]),
        ('EXIST 4" STL SCH 40', '2" PE SDR 11', "schedule", ["40", None, None]),
        ('EXIST 4" STL SCH 40', '2" PE SDR 11', "dr", [None, "11", None]),
        ('EXIST 2" PE', '2" PE', "status", ["existing", None, None]),
        ('EXIST 2" PE', "GAS MAIN", "status", ["existing"] * 3),
        ('4" PE', '2" PE', "material", ["polyethylene"] * 3),
        ('2" PE SDR 11', '2" PE', "dr", ["11"] * 3),
        ('4" PE', '1" PE (BY DIRECTIONAL BORE)', "size", ["4", "TBD", None]),
        ('4" PE', '1" PE IN 3" CASING', "size", ["4", "TBD", None]),
        ('4" PE', '8" STEEL CASING', "size", ["4"] * 3),
        ('4" PE', "SEE NOTE 3", "size", ["4"] * 3),
    ],
)
def test_a_label_is_shared_only_where_the_others_allow(draft, first, second, name, values):
    assert [pipe.get(name) for pipe in along(draft, first, second)] == values


@pytest.mark.parametrize(("text", "size"), [('1" PE BY BORE', "TBD"), ('24" OAK', "4")])
def test_unread_text_on_a_general_layer_counts_if_it_may_be_the_pipes(draft, text, size):
    assert along(draft, '4" PE', text, "C-ANNO-TEXT")[1]["size"] == size


def test_a_label_between_two_lines_keeps_a_shared_size_from_either(draft):
    plan = main().line((100, 0), (100, -50)).line((120, 8), (200, 8))
    made = draft(plan.text('4" PE', (20, 3)).text('1" PE', (150, 4)))
    assert [made.pipe_at(x, 0)["size"] for x in (30, 170)] == ["4", "TBD"]


def lettered(plan, x, y, kind="text", **style):
    """1" PE SDR 11, 3 ft high and about 29 ft long, from a point."""
    style |= {"layer": "GAS-TEXT", "insert": (x, y)}
    style["height" if kind == "text" else "char_height"] = 3
    getattr(plan.space, f"add_{kind}")('1" PE SDR 11', dxfattribs=style)
    return plan


@pytest.mark.parametrize("kind", ["text", "mtext"])
@pytest.mark.parametrize(
    ("x", "y", "rotation"), [(103, 50, 0), (68, 50, 0), (97, 50, 180), (103, 50, 20), (103, 14, 0)]
)
def test_a_label_at_an_angle_goes_to_the_one_pipe_at_its_end(draft, kind, x, y, rotation):
    made = draft(lettered(main().line((100, 0), (100, 98)), x, y, kind, rotation=rotation))
    assert [made.pipe_at(*at).get("size") for at in ((100, 90), (190, 0))] == ["1", None]


def test_a_labels_length_is_in_the_drawings_units(draft):
    assert draft(lettered(Drawing(6).line((0, 0), (0, 98)), 3, 50))["pipes"][0]["size"] == "1"


@pytest.mark.parametrize(
    ("rival", "x"),
    [(((135, 0), (135, 98)), 103), (((135, 0), (135, 98)), 107), (((104, 43), (190, 43)), 103)],
    ids=["one at each end", "its far end is an estimate", "one at its end and one below"],
)
def test_a_label_at_an_angle_is_not_guessed_between_two(draft, rival, x):
    made = draft(lettered(Drawing().line((100, 0), (100, 98)).line(*rival), x, 50))
    assert [pipe.get("size") for pipe in made["pipes"]] == [None, None]
    assert "not clearly nearer" in made.told


def test_a_label_along_a_main_is_not_lost_to_a_service_at_its_end(draft):
    made = draft(lettered(main().line((100, 0), (100, 98)), 101, 2))
    assert [made.pipe_at(*at).get("size") for at in ((100, 90), (190, 0))] == [None, "1"]


def test_a_leader_and_a_stacked_fraction(draft):
    plan = main().line((0, 40), (200, 40))
    callout = plan.space.add_multileader_mtext("Standard", dxfattribs={"layer": "C-NGAS-IDEN"})
    callout.set_content('1\\S1/4;" PE', char_height=2)
    callout.add_leader_line(ConnectionSide.left, [Vec2(50, 0)])
    callout.build(insert=Vec2(70, 38))
    made = draft(plan)
    assert [made.pipe_at(0, y).get("size") for y in (0, 40)] == ["1-1/4", None]


def test_doubtful_labels_give_no_size(draft):
    plan = main().line((0, 8), (200, 8)).text('2" PE', (50, 4)).text('3" PE', (50, 90))
    plan.line((0, -6), (200, -6), layer="C-WATR-PIPE").text('8" STEEL', (150, -5), "C-ANNO-TEXT")
    made = draft(plan.line((0, 200), (200, 200), SIZE="4").text('6"', (90, 203)))
    assert [made.pipe_at(0, y).get("size") for y in (0, 8, 200)] == [None, None, "TBD"]
    assert all(why in made.told for why in ("not clearly nearer", "near no pipe", "4 or 6"))


def test_nothing_is_invented_and_what_is_not_shown_is_not_none(draft):
    made = draft(main())
    assert set(made.data) == {"format", "crs", "pipes", "nodes"}
    assert set(made["pipes"][0]) == {"id", "from", "to", "drafted_from"}
    assert judged(made, "under-building") == {"missing"}


def test_an_unreadable_value_is_kept_and_is_not_left_to_a_default(draft):
    made = draft(Drawing().line((0, 0), (200, 0), COVER="30", DIAMETER="32", OWNER="a: [b"))
    kept = {"cover": "TBD", "x_cover": "30", "size": "TBD", "x_diameter": "32", "x_owner": "a: [b"}
    assert made["pipes"][0].items() >= kept.items()
    assert judged(made, "main-cover") == {"missing"}


def test_unknown_layers_are_listed_first_and_in_full(draft):
    plan, names = main(), ["C-FUEL-PIPE", "EX-QQ", *(f"ZONE{n}" for n in range(10))]
    for name in [*names, "C-TOPO-MAJR"]:
        plan.line((0, 9), (200, 9), layer=name)
    made = draft(plan)
    unknown = made.told.partition("not known")[2].partition("Drawing units")[0]
    assert [name for name in [*names, "C-TOPO-MAJR"] if name in unknown] == names
    assert "12 layers not known" in made.text.partition("format: 1")[0]


def test_outlines_from_walls_hatches_and_rooms(draft):
    plan = main().box(0, 100, 100, 200).box(40, 140, 60, 160).box(200, 100, 230, 120)
    hatch = plan.space.add_hatch(dxfattribs={"layer": "C-BLDG-PATT"})
    hatch.paths.add_polyline_path([(200, 100), (230, 100), (230, 120), (200, 120)])
    for wall in [((0, 20), (40, 20), (40, 50)), ((40, 50), (0, 50)), ((0, 50), (0, 20.2))]:
        plan.line(*wall, layer="C-BLDG")
    assert draft(plan).areas("buildings") == near([600, 1200, 10_000], 5)


def _open_outline(plan):
    plan.line((50, -20), (90, -20), (90, 20), (50, 20), layer="C-BLDG-OTLN")


def _unbound_reference(plan):
    plan.document.add_xref_def("survey.dwg", "SURVEY")
    plan.space.add_blockref("SURVEY", (0, 0), {"layer": "C-BLDG"})


def _solid_model(plan):
    plan.space.add_3dface([(50, -9), (90, -9), (90, 9)], dxfattribs={"layer": "C-BLDG"})


def _unknown_minor_group(plan):
    plan.box(50, -20, 90, 20, layer="C-BLDG-ADDN")


@pytest.mark.parametrize(
    "add", [_open_outline, _unbound_reference, _solid_model, _unknown_minor_group]
)
def test_a_building_that_cannot_be_read_keeps_its_rule_from_passing(draft, add):
    plan = main().box(0, 100, 40, 140)
    assert judged(draft(plan), "under-building") == {"pass"}
    add(plan)
    made = draft(plan)
    assert judged(made, "under-building") == {"missing"}
    assert "Drawn, but not readable" in made.told


@pytest.mark.parametrize("layer", ["C-ROAD-CNTR", "C-ROAD-CURB", "C-ROAD"])
def test_a_road_drawn_as_lines_is_not_overlooked(draft, layer):
    plan = main().box(0, 100, 40, 140, "C-PRKG").line((5, 120), (35, 120), layer=layer)
    assert judged(draft(plan), "under-pavement") == {"pass"}
    made = draft(plan.line((80, -90), (80, 90), layer=layer))
    assert judged(made, "under-pavement") == {"missing"}


def test_a_utility_drawn_as_an_area_is_not_overlooked(draft):
    plan = main().line((0, 90), (200, 90), layer="C-WATR-PIPE")
    assert judged(draft(plan), "crossing-above") <= {"pass"}
    hatch = plan.space.add_hatch(dxfattribs={"layer": "C-STEM-PIPE"})
    hatch.paths.add_polyline_path([(80, -50), (84, -50), (84, 50), (80, 50)])
    assert judged(draft(plan), "crossing-above") == {"missing"}


def test_a_line_on_an_unknown_gas_layer_is_not_overlooked(draft):
    made = draft(main().box(0, 100, 40, 140).line((20, 0), (20, 200), layer="C-NGAS-TRNS"))
    assert judged(made, "under-building") == {"pass", "missing"}


def test_nothing_is_overwritten(gascheck, tmp_path):
    plan, old = main().save(tmp_path / "plan.dxf"), tmp_path / "draft.yaml"
    old.write_text("an hour's typing")
    before = plan.read_bytes()
    for target in (old, plan):
        result = gascheck("import", plan, "-o", target)
        assert (result.code, "already exists" in result.err) == (2, True)
    assert (old.read_text(), plan.read_bytes()) == ("an hour's typing", before)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "not a DXF"),
        (lambda data: b"%PDF-1.7\n", "not a DXF"),
        (lambda data: b"AC1032\0\0\0", "DWG"),
        (lambda data: data[: data.index(b"LWPOLYLINE")], "damaged"),
        (lambda data: data.replace(b"\n200.0\n", b"\nfar\n"), "damaged"),
    ],
)
def test_a_damaged_drawing(draft, tmp_path, spoil, cause):
    path = main().save(tmp_path / "spoilt.dxf")
    path.write_bytes(spoil(path.read_bytes().replace(b"\r\n", b"\n")))
    told = draft.refusal(path)
    assert "spoilt.dxf" in told
    assert cause in told


def test_blocks_that_would_never_end(draft):
    plan = main()
    plan.document.blocks.new("SELF").add_blockref("SELF", (0, 0))
    plan.space.add_blockref("SELF", (0, 0))
    assert "holds itself" in draft.refusal(plan)
    plan = main().symbol((0, 0))
    plan.space[-1].grid(size=(2000, 2000))
    assert "past the limit" in draft.refusal(plan)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1\nqz\n" * 9, "not a DXF"),
        ("0\nSECTION\n2\nENTITIES\n" + "0\nLINE\n" * 2, "ends too soon"),
        ("0\nSECTION\n2\nENTITIES\n" + "0\nLINE\n" * 4 + "0\nENDSEC\n0\nEOF\n", "3 entities"),
    ],
)
def test_junk_is_refused_before_it_is_parsed(draft, tmp_path, monkeypatch, text, cause):
    monkeypatch.setattr("checker.core.limits.RECORDS", 3)
    monkeypatch.setattr("ezdxf.filemanagement.readfile", lambda *_, **__: pytest.fail("Parsed."))
    (tmp_path / "junk.dxf").write_text(text)
    assert cause in draft.refusal(tmp_path / "junk.dxf")
