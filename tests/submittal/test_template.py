"""The workbook that `gascheck init` writes, and the sample that is filled in from it."""

import openpyxl
import pytest

import checker
from checker.submittal.loader import load_submittal
from checker.submittal.schema import schedules, sections
from checker.submittal.tables.headings import read_heading
from tests.support.design import SAMPLES
from tests.support.spellings import DINING_HALL, fill_template, findings, read_design

SAMPLE = DINING_HALL.with_suffix(".xlsx")


@pytest.fixture
def init(gascheck, tmp_path):
    def init(*options):
        assert gascheck("init", tmp_path / "design.xlsx", *options).code == 0
        return tmp_path / "design.xlsx", openpyxl.load_workbook(tmp_path / "design.xlsx")

    return init


def headings(sheet):
    return [cell.value for cell in sheet[1]]


@pytest.mark.parametrize("units", ["us", "si"])
def test_every_field_has_a_heading_that_reads_back_with_its_unit(init, units):
    _, book = init("--units", units)
    for name in (name for name in schedules() if name not in ("unread_layers", "drawings")):
        read = [read_heading(sections()[name], text) for text in headings(book[name.title()])]
        fields = [
            f for n, f in sections()[name].fields.items() if n not in ("mark", "drafted_from")
        ]
        assert [heading.field for heading in read] == fields
        bare = {h.field.name for h in read if h.field.measure and not h.unit}
        assert bare <= {"operating_pressure"}  # inWC in a building, and psig on a site
    assert {"us": "length (ft)", "si": "length (m)"}[units] in headings(book["Pipes"])


@pytest.mark.parametrize(("only", "unit"), [("building", "inWC"), ("site", "psig")])
def test_pressure_is_in_the_unit_of_the_job(init, only, unit):
    _, book = init("--only", only)
    assert f"operating_pressure ({unit})" in headings(book["Systems"])


def test_choices_help_and_sizes_that_stay_text(init):
    _, book = init()
    sheet = book["Pipes"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}

    def validation(heading, row):
        rules = sheet.data_validations.dataValidation
        return next(rule for rule in rules if f"{letters[heading]}{row}" in rule.sqref)

    def offered(heading):
        lists, cells = validation(heading, 500).formula1.split("!")
        return [cell.value for (cell,) in book[lists][cells.replace("$", "")]]

    assert offered("role") == ["main", "service"]
    assert offered("cased") == ["yes", "no"]
    assert "top of the pipe" in validation("cover (in)", 1).prompt
    assert sheet.column_dimensions[letters["size (in)"]].number_format == "@"


@pytest.mark.parametrize(
    ("only", "kept", "cut", "has_cover"),
    [("building", "Appliances", "Valves", False), ("site", "Valves", "Appliances", True)],
)
def test_it_is_cut_down(init, only, kept, cut, has_cover):
    _, book = init("--only", only)
    assert (kept in book, cut in book) == (True, False)
    assert ("cover (in)" in headings(book["Pipes"])) == has_cover


@pytest.mark.parametrize(
    ("sample", "only"), [("hybrid-building", "building"), ("manufactured-gas", "site")]
)
def test_a_cut_template_holds_a_whole_design_of_its_kind(tmp_path, sample, only):
    source = SAMPLES / sample / "design.yaml"
    filled = fill_template(read_design(source), tmp_path / "design.xlsx", only)
    assert findings(filled) == findings(source)


def test_untouched_it_submits_nothing(init, gascheck):
    path, _ = init()
    submittal = load_submittal(path)
    assert (submittal.schedules, submittal.warnings) == ({}, [])
    assert gascheck("check", path).code == 3


def test_none_differs_from_an_untouched_sheet(init):
    path, book = init()
    book["Valves"]["A2"] = "None"
    book.save(path)
    assert load_submittal(path).schedules == {"valves": {}}


def test_the_sample_gives_the_findings_of_its_yaml():
    assert findings(SAMPLE) == findings(DINING_HALL), "Run: python -m tests.support.spellings"
    assert checker.check(SAMPLE).to_dict()["notices"] == []


def test_a_finding_points_at_the_cell_to_change():
    book = openpyxl.load_workbook(SAMPLE)
    places = {f["id"]: f["location"] for f in checker.check(SAMPLE).to_dict()["findings"]}
    for id, sheet, row_id, text in [
        ("pipe-size:G-8", "Pipes", "G-8", "1-1/2"),
        ("connector-standard:K-2", "Appliances", "K-2", "ANSI Z21.45"),
    ]:
        cell = book[places[id]["sheet"]][places[id]["cell"]]
        assert (cell.parent.title, cell.parent.cell(cell.row, 1).value) == (sheet, row_id)
        assert cell.value == text
