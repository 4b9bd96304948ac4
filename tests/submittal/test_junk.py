"""A large file is tried as it is read: junk is refused before its end, and the rest is whole.

Each junk file ends in a fault of its syntax, which is what a reader that got so far would report.
"""

import json
import zipfile

import pytest
import xlsxwriter

from checker.core import limits
from checker.submittal.loader import load_submittal
from checker.submittal.tables import sheet_rows
from checker.submittal.tables.contractor import layout, reader
from tests.support.tables import problems, warnings

LONG = range(2_100)
SOUND = [[f"P{n}", "2.5 ft"] for n in LONG]
CALCS = [["From", "To", "Load (CFH)", "Length (ft)", "Size"], ["Meter", "Range", 60, 10, 1]]


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(limits, "BY_HAND", 5_000)


def workbook(folder, sheets, is_spoilt=False, is_inline=False):
    path = folder / "d.xlsx"
    with xlsxwriter.Workbook(path, {"constant_memory": is_inline}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)
    if is_spoilt:
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        last = f"xl/worksheets/sheet{len(sheets)}.xml"
        parts[last] = parts[last].replace(b"</sheetData>", b"</spoilt>")
        with zipfile.ZipFile(path, "w") as archive:
            for name, data in parts.items():
                archive.writestr(name, data)
    return path


@pytest.fixture(params=["shared text", "inline text", "csv"])
def table(request, tmp_path):
    def write(name, rows, is_spoilt=False):
        if request.param != "csv":
            return workbook(tmp_path, {name: rows}, is_spoilt, request.param == "inline text")
        lines = [",".join(map(str, row)) for row in rows] + ['"open'] * is_spoilt
        (tmp_path / f"{name}.csv").write_text("\n".join(lines))
        return tmp_path / f"{name}.csv"

    return write


@pytest.fixture(params=["yaml", "json"])
def document(request, tmp_path):
    def write(tree, is_spoilt=False):
        path = tmp_path / f"d.{request.param}"
        path.write_text(json.dumps(tree, indent=1)[:-1] + ("]" if is_spoilt else "}"))
        return path

    return write


@pytest.mark.parametrize(
    ("name", "head", "junk", "cause", "line"),
    [
        ("Pipes", [["qz", "zq"]], "junk", "No row names the columns of pipes", 1),
        ("Pipes", [["id", "length"]], "junk", "'junk' is not a number", 2),
        ("Pipes", [["id", "length"]], 7, "'7' has no unit", 2),
        ("Pipes", [["id", "length"], *SOUND], "junk", "'junk' is not a number", 2_102),
        ("Gas", [["qz", "zq"]], "junk", "2,000 rows", 2_001),
    ],
    ids=["no headings", "words", "bare numbers", "late", "header"],
)
def test_a_table_of_junk(table, name, head, junk, cause, line):
    first = problems(table(name, [*head, *([n, junk] for n in LONG)], is_spoilt=True))[0]
    assert (cause in first.message, first.location.line) == (True, line)


def test_many_short_sheets_of_junk(tmp_path):
    sheets = {f"Area {n} pipes": [["qz"] * 100] * 20 for n in range(5)}
    assert "No row names the columns" in problems(workbook(tmp_path, sheets, True))[0].message


@pytest.mark.parametrize("rows", [[[n] for n in LONG], [["qz"] * 100] * 60], ids=["long", "wide"])
def test_a_large_sheet_that_names_no_schedule_is_ignored_and_the_rest_is_read(tmp_path, rows):
    path = workbook(tmp_path, {"Log": rows, "Calcs": CALCS})
    assert len(load_submittal(path).records("pipes")) == 1
    assert any("'Log' names no schedule, and was ignored" in each for each in warnings(path))


def test_a_sheet_without_a_word_of_the_trade_is_not_searched(tmp_path, monkeypatch):
    monkeypatch.setattr(layout, "_headed_at", lambda *_: pytest.fail("Tables were looked for."))
    monkeypatch.setattr(reader, "Basis", lambda *_: pytest.fail("Notes were read."))
    (warning,) = warnings(workbook(tmp_path, {"Log": [["qz", "zq", "zz"]] * 9}))
    assert "'Log' names no schedule, and was ignored" in warning


def test_a_long_schedule_is_read_whole_under_each_of_its_headings(table):

    rows = [["Site gas"], ["id", "length"], *SOUND, ["id", "material"]]
    rows += [[f"Q{n}", "steel"] for n in LONG]
    pipes = load_submittal(table("Pipes", rows)).records("pipes")
    assert len(pipes) == 2 * len(LONG)
    assert (pipes["P2099"].get("length"), pipes["Q2099"].get("material")) == (2.5, "steel")


def test_a_decimal_mark_that_another_file_states_is_no_junk(tmp_path):
    rows = "".join(f'P{n},"1,250"\n' for n in LONG)
    (tmp_path / "pipes.csv").write_text(f"id,length (ft)\n{rows}")
    (tmp_path / "d.yaml").write_text("decimal_mark: comma\ninclude: [pipes.csv]")
    assert load_submittal(tmp_path / "d.yaml").records("pipes")["P2099"].get("length") == 1.25


def test_blank_text_does_not_make_a_contractors_sheet_long(tmp_path):
    path = workbook(tmp_path, {"Calcs": CALCS + [[" "]] * len(LONG)})
    assert len(load_submittal(path).records("pipes")) == 1


def test_blank_lines_of_a_csv_file_are_counted(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LINES", 100)
    (tmp_path / "pipes.csv").write_text("id\n" + "\n" * 100 + "P1")
    assert "100 lines" in problems(tmp_path / "pipes.csv")[0].message


def ods(folder, *sheets):
    tables = "".join(f'<table:table table:name="{n}">{rows}</table:table>' for n, rows in sheets)
    with zipfile.ZipFile(folder / "d.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f"<office:spreadsheet>{tables}</office:spreadsheet>")
    return folder / "d.ods"


def ods_row(text, down=1, across=1):
    """As LibreOffice writes one, with blank cells to the sheet's edge."""
    cell = (
        f'<table:table-cell table:number-columns-repeated="{across}" office:value-type="string">'
        f"<text:p>{text}</text:p></table:table-cell>"
    )
    return (
        f'<table:table-row table:number-rows-repeated="{down}">{cell if text else ""}'
        '<table:table-cell table:number-columns-repeated="1000"/></table:table-row>'
    )


def test_an_ods_file_is_measured_with_its_repeats_before_it_is_laid_out(tmp_path, monkeypatch):
    pipes = ods_row("id") + ods_row("P1") + ods_row("", 1_000_000)
    path = ods(tmp_path, ("Pipes", pipes), ("x_log", ods_row("", 3) + ods_row("qz", 7, 10)))
    monkeypatch.setattr(limits, "VALUES", 2 + 10 * 10)
    assert list(load_submittal(path).records("pipes")) == ["P1"]
    monkeypatch.setattr(limits, "VALUES", 101)
    monkeypatch.setattr(sheet_rows, "CalamineWorkbook", None)
    assert "101 cells" in problems(path)[0].message


RECORDS = [{"id": id, "length": length} for id, length in SOUND]
JUNK = [{"id": f"J{n}", "length": "junk"} for n in LONG]
KEYS = {f"k{n}": "qz" for n in range(6_000)}


@pytest.mark.parametrize(
    ("tree", "cause"),
    [
        ({"pipes": JUNK}, "'junk' is not a number"),
        ({"pipes": RECORDS + JUNK}, "length of pipe J0"),
        (KEYS, "'k0' is not a section"),
        ({"gas": KEYS}, "no such field"),
        ({"data": {"rows": [[1, 2]] * 2_000}}, "'data' is not a section"),
        ({"pipes": [KEYS]}, "'k0' is not a field of pipes"),
        ({"pipes": [{"rows": [[1, 2]] * 2_000}]}, "'rows' is not a field of pipes"),
    ],
    ids=["records", "late", "sections", "header", "another program's", "wide", "deep"],
)
def test_a_document_of_junk(document, tree, cause):
    assert cause in problems(document(tree, is_spoilt=True))[0].message


def test_a_long_document_is_read_whole(document):
    first = {"x_points": [[1, 2]] * 2_000, **RECORDS[0]}
    tree = {"x_survey": KEYS, "pipes": [first, *RECORDS[1:]], "gas": {"kind": "natural"}}
    assert len(load_submittal(document(tree)).records("pipes")) == len(LONG)
