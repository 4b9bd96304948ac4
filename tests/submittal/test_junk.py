"""A very long sheet is judged by its first rows, and the rest of a junk one is never read."""

import pytest
import xlsxwriter

from checker.submittal.loader import load_submittal
from checker.submittal.tables import sheet_rows, xlsx_head
from tests.support.tables import problems, warnings

LONG = range(2_100)


@pytest.fixture(params=[False, True], ids=["shared text", "inline text"])
def write(request, tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_head, "_LEAST_BYTES", 0)

    def write(name, rows, is_read=False):
        if not is_read:
            monkeypatch.setattr(sheet_rows, "Survey", lambda *_: pytest.fail("It was all read."))
        with xlsxwriter.Workbook(tmp_path / "d.xlsx", {"constant_memory": request.param}) as book:
            sheet = book.add_worksheet(name)
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)
        return tmp_path / "d.xlsx"

    return write


@pytest.mark.parametrize(
    ("name", "heading", "cause"),
    [
        ("Pipes", ["qz", "zq"], "No row names the columns of pipes"),
        ("Pipes", ["id", "length"], "'junk' is not a number"),
        ("Gas", ["qz", "zq"], "2,000 rows"),
    ],
)
def test_junk_is_refused_by_its_first_rows(write, name, heading, cause):
    first = problems(write(name, [heading, *([n, "junk"] for n in LONG)]))[0]
    assert (cause in first.message, first.location.sheet) == (True, name)


def test_a_long_sheet_that_names_no_schedule_is_ignored_unread(write):
    (warning,) = warnings(write("Log", [[n, "junk"] for n in LONG]))
    assert "'Log' names no schedule, and was ignored" in warning


def test_a_long_schedule_is_read_whole(write):
    rows = [["Site gas"], ["id", "length", "size"], *([f"P{n}", "2.5 ft", '2"'] for n in LONG)]
    assert len(load_submittal(write("Pipes", rows, True)).records("pipes")) == len(LONG)


def test_blank_text_does_not_make_a_contractors_sheet_long(write):
    rows = [["From", "To", "Load (CFH)", "Length (ft)", "Size"], ["Meter", "Range", 60, 10, 1]]
    path = write("Calcs", rows + [[" "]] * len(LONG), True)
    assert len(load_submittal(path).records("pipes")) == 1
