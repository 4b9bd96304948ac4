"""Equipment, sizes, cells and doubtful figures, as the trade writes them."""

import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

import checker
from checker.submittal.loader import load_submittal
from checker.submittal.tables.number_formats import as_shown
from checker.submittal.vocabulary.equipment import appliance_type, room_use

HOUSE = """
gas: {{kind: natural, specific_gravity: 0.60, heating_value: 1000 Btu/ft3}}
systems: [{{id: s, kind: building, supply: m, operating_pressure: {}, allowable_drop: 0.5 inWC}}]
pipes: [{{id: P, from: m, to: n, material: Sch 40 black pipe, size: 1, length: 100 ft}}]
appliances: [{{id: A, node: n, {}}}]
"""


def written(tmp_path, text, name="design.yaml"):
    (tmp_path / name).write_text(text)
    return tmp_path / name


def sizing(path, **options):
    findings = checker.check(path, include_passes=True, **options).to_dict()["findings"]
    return next(finding for finding in findings if finding["id"] == "pipe-size:P")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("GAS UNIT HEATER", "unit_heater"),
        ("22kW standby generator", "generator"),
        ("Steam generator", "boiler"),
        ("Water heater, tankless", "instantaneous_water_heater"),
        ("MAKE-UP AIR UNIT", "makeup_air_unit"),
        ("gas logs", "fireplace"),
        ("heater", None),
        ("furnace and water heater", None),
        ("electric range", None),
    ],
)
def test_a_description_names_one_type_or_none(text, kind):
    assert appliance_type(text) == kind


def test_only_plain_words_put_a_room_outdoors():
    names = ("Roof", "roof penthouse", "Mech 104", "office/bunk room")
    assert [room_use(name) for name in names] == ["outdoors", None, "equipment", None]


def test_a_description_is_a_reading_and_strange_words_are_unknown(tmp_path):
    text = "appliances: [{id: A, description: Pool heater}, {id: B, type: widget}]"
    design = load_submittal(written(tmp_path, text))
    assert [a.get("type") for a in design.records("appliances").values()] == ["pool_heater", None]
    assert [reading.id for reading in design.supplements.readings] == ["appliances.type.A"]


@pytest.mark.parametrize(
    ("pipe", "sizes", "meant"),
    [
        ("material: csst", ["EHD 18", "13 EHD", "13"], ["EHD 18", "EHD 13", "EHD 13"]),
        ("material: PE", ["DN32", "63x5.8", "DN100"], ["32 mm", "63 mm", "4 IPS"]),
        ("material: PE, standard: ASTM D2513", ["DN50"], ["2 IPS"]),
        ("material: type K copper, form: tubing", ["1", "1/2"], ["1 CTS", "1/2 CTS"]),
        ("material: type K copper, form: tubing", ["7/8", "1/2"], ["7/8", "1/2"]),
    ],
)
def test_a_size_is_read_by_its_material(tmp_path, pipe, sizes, meant):
    rows = "".join(f"- {{id: P{i}, size: {size}, {pipe}}}\n" for i, size in enumerate(sizes))
    pipes = load_submittal(written(tmp_path, f"pipes:\n{rows}")).records("pipes")
    assert [str(pipe.get("size")) for pipe in pipes.values()] == meant


# Table 4: 1 in pipe carries 195 cfh over 100 ft.
@pytest.mark.parametrize(
    ("pressure", "appliance", "outcome", "words"),
    [
        ("7 psig", "input: 100 MBH", "missing", "7 inWC meant"),
        ("2 psig", "input: 100 MBH", "pass", ""),
        ("7 inWC", "type: standby generator, input: 22 kW", "missing", "electrical"),
        ("7 inWC", "description: genset, input: 22 kW", "missing", "electrical"),
        ("7 inWC", "type: generator, input: 100 kW", "fail", ""),
        ("7 inWC", "type: boiler, input: 22 kW", "pass", ""),
        ("7 inWC", "type: range, input: 65 BTU", "missing", "65 MBH meant"),
    ],
)
def test_nothing_passes_on_a_queried_figure(tmp_path, pressure, appliance, outcome, words):
    finding = sizing(written(tmp_path, HOUSE.format(pressure, appliance)))
    assert finding["outcome"] == outcome
    assert words in finding["message"]


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [
        ("confirmed: [appliances.input]", "pass"),
        ("confirmed: [all]", "missing"),
        ("appliances: [{id: A, input: 300 MBH}]", "fail"),
    ],
)
def test_an_answer_confirms_or_corrects_it(tmp_path, answer, outcome):
    path = written(tmp_path, HOUSE.format("7 inWC", "type: generator, input: 22 kW"))
    answers = written(tmp_path, f"by: Me\n{answer}", "answers.yaml")
    assert sizing(path, answers=answers)["outcome"] == outcome


def test_spare_gives_no_figure_on_a_queried_one(gascheck, tmp_path):
    path = written(tmp_path, HOUSE.format("7 psig", "input: 100 MBH"))
    assert gascheck("spare", path, "--at", "n").code == 3
    assert gascheck("size", path).code == 3


@pytest.mark.parametrize(("flags", "size"), [((), "1/2"), (("--smallest-pipe", "1/4"), "1/4")])
def test_size_keeps_to_its_floor_and_writes_no_answer(gascheck, tmp_path, flags, size):
    text = HOUSE.format("7 inWC", "type: gas light")
    answers = written(tmp_path, "by: Me\nappliances: [{id: A, input: 2 MBH}]", "answers.yaml")
    out = tmp_path / "out.yaml"
    gascheck("size", written(tmp_path, text), "--answers", answers, "-o", out, *flags)
    assert out.read_text() == text.replace("size: 1,", f"size: {size},")


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (12, '0\\ "in".', "12 in."),
        (12, '[>=100]0" ft";0.0" m"', "12 m"),
        (12, '0.0E+00" m"', "12 m"),
        (12, "0\\ [$m-409]", "12 m"),
        (12, '0" m"@', "12 m"),
        (1.1, "0.00", "1.10"),
        (1.125, "0.00", "1.125"),
    ],
)
def test_a_number_is_read_as_it_is_shown(number, code, shown):
    assert as_shown(number, code) == shown


@pytest.mark.parametrize("formula", ['$B2="deleted"', 'ISNUMBER(SEARCH("del",$B2))'])
def test_a_conditional_format_strikes_a_row(tmp_path, formula):
    book = openpyxl.Workbook()
    for row in (["id", "note", "size"], ["P1", "", 1], ["P2", "Deleted", 1]):
        book.active.append(row)
    rule = FormulaRule(formula=[formula], font=Font(strike=True))
    book.active.conditional_formatting.add("A2:C9", rule)
    book.save(tmp_path / "pipes.xlsx")
    with pytest.raises(checker.InputError, match="struck") as refusal:
        load_submittal(tmp_path / "pipes.xlsx")
    assert {problem.location.line for problem in refusal.value.problems} == {3}


def test_an_ods_file_opens(tmp_path):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(
        f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>"
        for row in (("id", "length"), ("P1", "12 ft"))
    )
    with zipfile.ZipFile(tmp_path / "design.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f'<table:table table:name="Pipes">{rows}</table:table>')
    assert load_submittal(tmp_path / "design.ods").records("pipes")["P1"].get("length") == 12


@pytest.mark.parametrize(("text", "psig"), [("2#", 2), ("2 lbs.", 2), ("4 oz", 0.25)])
def test_pounds_and_ounces_of_pressure_are_per_square_inch(tmp_path, text, psig):
    path = written(tmp_path, f"systems: [{{id: s, operating_pressure: '{text}'}}]")
    assert load_submittal(path).records("systems")["s"].get("operating_pressure") == psig


def test_the_sample_workbook_saved_as_xls_has_its_one_small_section():
    findings = checker.check(Path(__file__).parents[1] / "data/gas-schedules.xls").to_dict()
    assert [f["id"] for f in findings["findings"] if f["outcome"] == "fail"] == ["pipe-size:E"]


def test_table_2_does_not_stand_in_for_an_appliance_known_only_by_its_description(tmp_path):
    described = written(tmp_path, HOUSE.format("7 inWC", "description: Gas water heater"))
    assert sizing(described)["missing"] == ["appliances.input"]
    typed = written(tmp_path, HOUSE.format("7 inWC", "type: water_heater"))
    assert sizing(typed)["outcome"] == "pass"


def test_a_header_sheet_may_be_headed_name_and_value(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Project"
    for row in (["Name", "Value"], ["name", "Clinic"]):
        book.active.append(row)
    book.save(tmp_path / "design.xlsx")
    assert checker.check(tmp_path / "design.xlsx").to_dict()["project"] == {"name": "Clinic"}
