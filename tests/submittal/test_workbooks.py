"""Workbooks as people make them: the values that they show, or the cell that is in doubt."""

import datetime

import pytest
import xlsxwriter
from openpyxl.styles import Font

from checker.submittal.loader import load_submittal
from tests.support.tables import refusal, stated, warnings, write_workbook

HEADINGS = ["id", "size", "length (ft)"]


@pytest.fixture
def write(tmp_path):
    def write(rows, change=None, sheet="Pipes", **others):
        return write_workbook(tmp_path / "design.xlsx", {sheet: rows, **others}, change)

    return write


def merging(*ranges):
    return lambda sheet: [sheet.merge_cells(cells) for cells in ranges]


def test_a_schedule_as_it_stands_on_a_drawing(write):
    rows = [
        [],
        [None, "GAS EQUIPMENT SCHEDULE"],
        [None, "MARK", "ROOM", "CAPACITY (MBH)", None, "VENT", "TYPE"],
        [None, None, None, "INPUT", "OUTPUT", "TYPE"],
        [None, "BOILER PLANT"],
        [None, "B-1", 101, 400, 320, "B", "Boiler"],
        [None, " B-2 ", None, "250 ", 200, "B", "BOILER"],
        [None, "TOTAL", None, 650],
    ]
    merged = merging("B2:G2", "B3:B4", "C3:C4", "D3:E3", "G3:G4", "B5:G5", "C6:C7")
    path = write(rows, merged, "M-601 Equipment")
    assert stated(path) == {
        "B-1": {"room": "101", "input": 400_000, "type": "boiler"},
        "B-2": {"room": "101", "input": 250_000, "type": "boiler"},
    }
    assert sorted(w.location.cell for w in load_submittal(path).warnings) == [
        "B5",
        "B8",
        "E3",
        "F3",
    ]


@pytest.mark.parametrize(
    ("sheet", "heading", "number", "code", "value"),
    [
        ("Pipes", "size", 1.25, '# ?/?\\"', "1-1/4"),
        ("Pipes", "length", 1200, '#,##0" ft"', 1200),
        ("Pipes", "length (ft)", 30.48, '0.0" m"', 100),
        ("Pipes", "length (ft)", 12.345, "0", 12.345),
        ("Pipes", "length (ft)", 1200, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', 1200),
        ("Pipes", "from", 7, "000", "007"),
        ("Pipes", "cased", True, "General", True),
        ("Systems", "demand_factor (%)", 0.8, "0%", 0.8),
    ],
)
def test_a_number_means_what_its_format_shows(write, sheet, heading, number, code, value):
    rows = [["id", heading], ["A1", number]]
    path = write(rows, lambda sheet: setattr(sheet["B2"], "number_format", code), sheet)
    assert list(stated(path)["A1"].values()) == [pytest.approx(value)]


def test_a_stored_number_is_in_no_doubt_beside_decimal_commas(write):
    path = write([HEADINGS, ["P1", 2, 1.234], ["P2", 2, "2,5"]])
    assert [pipe["length"] for pipe in stated(path).values()] == [1.234, 2.5]


@pytest.mark.parametrize(
    ("row", "cell", "cause"),
    [
        (["P1", datetime.date(2026, 3, 4), 10], "B2", "date"),
        ([datetime.date(2026, 1, 2), 2, 10], "A2", "date"),
        (["P1", 46085, 10], "B2", "date"),
        (["P1", 2, "=4+6"], "C2", "no stored value"),
        (["P1", 2, "#DIV/0!"], "C2", "spreadsheet error"),
        (["P1", 2, "ten"], "C2", "not a number"),
        ([None, 2, 10], "A2", "no id"),
    ],
)
def test_an_error_points_at_its_sheet_and_cell(write, row, cell, cause):
    path = write([HEADINGS, row])
    assert str(refusal(path)).startswith(f"{path}:Pipes!{cell}: ")
    assert cause in refusal(path).message


def test_a_formula_gives_its_stored_value_but_not_a_writers_placeholder(tmp_path):
    def with_result(result):
        with xlsxwriter.Workbook(tmp_path / "design.xlsx") as book:
            sheet = book.add_worksheet("Pipes")
            sheet.write_row(0, 0, ["id", "cover (ft)"])
            sheet.write(1, 0, "P1")
            sheet.write_formula(1, 1, "=1+2", None, result)
        return tmp_path / "design.xlsx"

    assert stated(with_result(3)) == {"P1": {"cover": 3}}
    assert "no stored value" in refusal(with_result(0)).message


def test_a_struck_cell_is_neither_read_nor_dropped(write):
    path = write([HEADINGS, ["P1", 2, 10]], lambda s: setattr(s["C2"], "font", Font(strike=True)))
    assert ("struck" in refusal(path).message, refusal(path).location.cell) == (True, "C2")


def test_what_is_hidden_is_read_with_a_warning(write):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True

    path = write([HEADINGS, ["P1", 2], ["P2", 3]], hide)
    assert stated(path) == {"P1": {"size": "2"}, "P2": {"size": "3"}}
    assert warnings(path) == [f"{path}:Pipes: Hidden, but read with the rest: row 3; column B."]


def test_other_sheets_are_named_and_ignored(write):
    others = {name: [["Use steel"]] for name in ("Cover", "Piping Notes", "x_working")}
    path = write([HEADINGS, ["P1", 2]], **others, Sheet3=[])
    assert list(stated(path)) == ["P1"]
    assert [w.location.sheet for w in load_submittal(path).warnings] == ["Cover", "Piping Notes"]


def test_a_misspelt_sheet_is_refused(write):
    assert "Did you mean 'Appliances'" in refusal(write([["id"], ["A"]], sheet="Applainces")).hint


def test_a_lone_sheet_goes_by_the_name_of_its_file(tmp_path):
    path = write_workbook(tmp_path / "pipes.xlsx", {"Sheet1": [HEADINGS, ["P1", 2]]})
    assert list(load_submittal(path).records("pipes")) == ["P1"]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: b"", "damaged"),
        (lambda data: b"id,size\nP1,2\n", "not an .xlsx"),
        (lambda data: b"\xd0\xcf\x11\xe0" + data, "password"),
    ],
)
def test_what_is_no_workbook(write, damage, cause):
    path = write([HEADINGS])
    path.write_bytes(damage(path.read_bytes()))
    assert cause in refusal(path).message
