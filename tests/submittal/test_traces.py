"""Lengths and geometry from marks. At 1 in = 20 ft, 3.6 points are a foot."""

import copy
import shutil
from pathlib import Path

import pytest
import yaml

import checker
from checker.cli.main import main
from checker.contradictions import model_of
from checker.core.errors import BadValue
from checker.core.unknown import Unknown, bounds, sure
from checker.submittal.loader import load_submittal
from checker.submittal.marks import feet_per_point
from checker.submittal.schema import sections
from checker.submittal.tables.headings import read_heading, table_named

SHEET = {
    "id": "P-1",
    "scale": "1 in = 20 ft",
    "check_mark": [[0, 0], [0, 144]],
    "check_length": "40 ft",
}
# By Table 4 of TM 5-810-6, 50 ft of 1/2 in steel carries 73 cfh.
HOUSE = {
    "gas": {"kind": "natural", "specific_gravity": 0.6, "heating_value": "1000 Btu/ft3"},
    "drawings": [SHEET],
    "systems": [
        {"id": "S", "kind": "building", "supply": "M", "operating_pressure": "7 inWC"}
        | {"allowable_drop": "0.5 inWC"}
    ],
    "pipes": [
        {"id": "P", "from": "M", "to": "A", "material": "steel", "schedule": 40, "size": "1/2 in"}
        | {"sheet": "P-1", "mark": [[0, 0], [108, 0], [108, 54]]}
        | {"vertical_length": "5 ft", "fittings_length": "0 ft"}
    ],
    "appliances": [{"id": "WH", "node": "A", "input": "40 MBH"}],
}


def written(folder, design):
    path = folder / "trace.yaml"
    path.write_text(yaml.safe_dump(design))
    return path


def house(folder, **changes):
    design = copy.deepcopy(HOUSE)
    for schedule, values in changes.items():
        merged = design[schedule][0] | values
        design[schedule] = [{name: v for name, v in merged.items() if v is not None}]
    return written(folder, design)


def sizing(path):
    findings = checker.check(path).to_dict()["findings"]
    return {f["outcome"] for f in findings if f["rule"] == "pipe-size"} or {"pass"}


@pytest.mark.parametrize(
    ("text", "ratio"),
    [("1 in = 20 ft", 240), ("1:100", 100), ('1/8" = 1\'-0"', 96), ("SCALE: 1\"=30'", 360)],
)
def test_scales(text, ratio):
    assert feet_per_point(text) == pytest.approx(ratio / 864)


@pytest.mark.parametrize("text", ["20", "1:0", "0:1", "1 = 20", "1 psi = 2 ft", "1:2:3"])
def test_what_is_no_scale(text):
    with pytest.raises(BadValue):
        feet_per_point(text)


def test_a_complete_trace_is_its_run_and_its_risers(tmp_path):
    path = house(tmp_path)
    assert model_of(load_submittal(path)).pipes[0].length == pytest.approx(50)
    assert sizing(path) == {"pass"}


@pytest.mark.parametrize(
    "changes",
    [
        {"pipes": {"vertical_length": None}},
        {"pipes": {"fittings_length": None}},
        {"pipes": {"fittings_length": "TBD"}},
        {"drawings": {"check_mark": None}},
        {"drawings": {"check_length": "80 ft"}},
        {"pipes": {"vertical_length": None}, "systems": {"stated_longest_run": "50 ft"}},
    ],
)
def test_a_lower_bound_can_fail_and_never_pass(tmp_path, changes):
    assert sizing(house(tmp_path, **changes)) == {"missing"}
    assert sizing(house(tmp_path, **changes, appliances={"input": "120 MBH"})) == {"fail"}


def test_a_half_size_print_is_reported(tmp_path):
    (warning,) = load_submittal(house(tmp_path, drawings={"check_length": "80 ft"})).warnings
    assert "1:480" in warning.hint


def test_no_scale_means_typed_lengths(tmp_path):
    assert sizing(house(tmp_path, drawings={"scale": "NTS"})) == {"missing"}
    assert sizing(house(tmp_path, drawings={"scale": "NTS"}, pipes={"length": "9 ft"})) == {"pass"}


def test_a_typed_length_is_no_shorter_than_the_trace(tmp_path):
    path = house(tmp_path, pipes={"length": "9 ft"})
    assert model_of(load_submittal(path)).pipes[0].length == pytest.approx(45)


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"file": "../set.pdf"}, "outside the submittal's folder"),
        ({"check_mark": [[1, 1], [1, 1]]}, "two different points"),
        ({"check_mark": [1, 1]}, "not a list of"),
    ],
)
def test_bad_drawings(tmp_path, values, cause):
    with pytest.raises(checker.InputError, match=cause):
        load_submittal(house(tmp_path, drawings=values))


def test_no_report_is_written_over_the_drawings(tmp_path):
    path, drawings = house(tmp_path, drawings={"file": "set.pdf"}), tmp_path / "set.pdf"
    drawings.write_bytes(b"theirs")
    assert main(["check", str(path), "-o", str(drawings)]) == 2
    assert drawings.read_bytes() == b"theirs"


def test_no_pipe_is_made_smaller_on_a_lower_bound(tmp_path, capsys):
    main(["size", str(house(tmp_path, pipes={"vertical_length": None, "size": "2 in"}))])
    shown = capsys.readouterr().out
    assert "vertical_length" in shown
    assert "1/2" not in shown


def test_a_failure_on_a_lower_bound_gives_its_figures_as_bounds(tmp_path):
    path = house(tmp_path, pipes={"vertical_length": None}, appliances={"input": "120 MBH"})
    (found,) = (f for f in checker.check(path).to_dict()["findings"] if f["rule"] == "pipe-size")
    assert "at most 73 cfh over a run of at least 45 ft" in found["message"]


def test_a_trace_places_an_appliance_that_a_pdf_lists(tmp_path):
    shutil.copy(Path(__file__).parents[2] / "sample_projects/drawing-set/drawings.pdf", tmp_path)
    placed = {"id": "WH-1", "node": "N7", "sheet": "P-1", "mark": [[10, 20]]}
    design = {"include": ["drawings.pdf"], "drawings": [SHEET], "appliances": [placed]}
    heater = load_submittal(written(tmp_path, design)).records("appliances")["WH-1"]
    assert [heater.get(name) for name in ("node", "sheet", "mark")] == ["N7", "P-1", ((10, 20),)]
    assert heater.get("input") == 120_000
    assert heater.locate("input").file.endswith("drawings.pdf")


def test_a_sheet_index_and_a_mark_column_keep_their_meaning():
    assert table_named("Drawing List") is None
    assert read_heading(sections()["appliances"], "Mark").field.name == "id"


def site(folder, sheet, bottom):
    outline = [[36, bottom], [108, bottom], [108, bottom + 72], [36, bottom + 72]]
    return written(
        folder,
        {
            "drawings": [SHEET, SHEET | {"id": "P-2"}],
            "systems": [{"id": "S", "kind": "distribution", "supply": "M"}],
            "defaults": {"pipes": {"placement": "buried"}},
            "pipes": [
                {"id": "P", "from": "M", "to": "A", "sheet": "P-1", "mark": [[0, 50], [360, 50]]}
            ],
            "nodes": [{"id": "A", "sheet": sheet, "mark": [[360, 50]]}],
            "buildings": [{"id": "B", "node": "A", "sheet": sheet, "mark": outline}],
        },
    )


@pytest.mark.parametrize(("bottom", "feet"), [(20, 20), (200, 0)])
def test_marks_on_a_site_plan_are_geometry(tmp_path, bottom, feet):
    path = site(tmp_path, "P-1", bottom)
    pipe = model_of(load_submittal(path)).pipes[0]
    assert pipe["length_with_buildings_over"](0.1) == pytest.approx(feet, abs=0.01)
    assert bounds(pipe.length) == (pytest.approx(100), float("inf"))
    findings = checker.check(path).to_dict()["findings"]
    outcomes = [f["outcome"] for f in findings if f["rule"] == "under-building"]
    assert outcomes == (["fail"] if feet else [])


@pytest.mark.parametrize("bottom", [20, 200])
def test_two_sheets_neither_fail_nor_clear_each_other(tmp_path, bottom):
    pipe = model_of(load_submittal(site(tmp_path, "P-2", bottom))).pipes[0]
    assert type(pipe["length_with_buildings_over"](0.1)) is Unknown
    assert not sure(pipe["buildings_over"](0.1))
    assert pipe["route_gap"] is None
