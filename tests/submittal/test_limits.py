"""The limits on tables and workbooks, and the page that states every limit.

Those on YAML, JSON and includes are in test_loader.py.
"""

import re
import tracemalloc
import zipfile

import pytest

from checker.core import limits
from checker.submittal.loader import load_submittal
from checker.submittal.schema import sections
from tests.support.design import ROOT
from tests.support.tables import refusal, write_workbook

ROWS = [["id", "size", "note"], *([f"P{n}", 2, "A remark of some length"] for n in range(20))]
SHEET = "xl/worksheets/sheet1.xml"
ROW_OF_LIMIT = {
    "FILE_BYTES": "Size of one file",
    "WORKBOOK_BYTES": "Size of a workbook",
    "REPORT_BYTES": "Size of an earlier report",
    "RECORDS": "Records",
    "VALUES": "Values and cells",
    "BY_HAND": "Cells in the sheets",
    "LINES": "Lines in a CSV",
    "COLUMNS": "Columns",
    "TABLES": "Sheets",
    "ENTRIES": "Rows in a table of defaults",
    "CELL_CHARACTERS": "Characters in a cell",
    "ALIAS_VALUES": "Values that the aliases",
    "NESTING": "Levels of nesting",
    "INCLUDE_DEPTH": "Levels of includes",
    "INCLUDED_FILES": "Included files",
    "EXPRESSION_CHARACTERS": "Characters in a rule",
    "MAGNITUDE": "Size of a number",
    "PROBLEMS": "Errors listed",
}


def test_the_page_states_each_limit_as_the_code_holds_it():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    section = page.partition("## Input limits\n")[2].partition("\n## ")[0]
    rows = re.findall(r"^\| (.+) \| ([0-9,]+)( MB)? \|$", section, re.MULTILINE)
    documented = {
        name: int(figure.replace(",", "")) * (2**20 if unit else 1)
        for name, start in ROW_OF_LIMIT.items()
        for what, figure, unit in rows
        if what.startswith(start)
    }
    assert documented == {name: value for name, value in vars(limits).items() if name.isupper()}
    assert len(rows) == len(documented)


def write_table(folder, kind, rows, name="pipes"):
    if kind == "xlsx":
        return write_workbook(folder / "design.xlsx", {name: rows})
    (folder / f"{name}.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    return folder / f"{name}.csv"


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [
        ("FILE_BYTES", 200, "MB"),
        ("RECORDS", 19, "19 records"),
        ("VALUES", 60, "60 cells"),
        ("COLUMNS", 2, "2 columns"),
        ("CELL_CHARACTERS", 20, "20 characters"),
    ],
)
def test_a_table_past_a_limit(tmp_path, monkeypatch, kind, limit, value, cause):
    path = write_table(tmp_path, kind, ROWS)
    assert len(load_submittal(path).records("pipes")) == 20
    monkeypatch.setattr(limits, limit, value)
    assert cause in refusal(path).message


def test_too_many_sheets_tables_or_entries(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TABLES", 2)
    monkeypatch.setattr(limits, "ENTRIES", 2)
    sheets = write_workbook(tmp_path / "many.xlsx", dict.fromkeys("abc", ROWS))
    assert "2 sheets" in refusal(sheets).message
    rows = [row for u in ("ft", "m", "in") for row in (["id", f"length ({u})"], [f"{u}1", 1])]
    assert "limit of 2" in refusal(write_table(tmp_path, "csv", rows)).message
    assert "2 rows" in refusal(write_table(tmp_path, "csv", rows, "gas")).message


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [("RECORDS", 30, "30 records"), ("VALUES", 100, "100 values"), ("FILE_BYTES", 1000, "MB")],
)
def test_files_are_held_to_the_limits_together(tmp_path, monkeypatch, limit, value, cause):
    monkeypatch.setattr(limits, limit, value)
    for name in ("pipes", "nodes"):
        assert len(load_submittal(write_table(tmp_path, "csv", ROWS, name)).records(name)) == 20
    (tmp_path / "design.yaml").write_text("include: [pipes.csv, nodes.csv, never-reached.csv]")
    problem = refusal(tmp_path / "design.yaml")
    assert (cause in problem.message, problem.location.file[-9:]) == (True, "nodes.csv")


def test_blank_lines_and_empty_cells_are_not_free(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "VALUES", 100)
    (tmp_path / "design.yaml").write_text("\n" * 101)
    assert "100 lines" in refusal(tmp_path / "design.yaml").message
    empty = b"<row>" + b"<c/>" * 50 + b"</row></sheetData>"
    path = rewritten(tmp_path, SHEET, lambda xml: xml.replace(b"</sheetData>", empty))
    assert "100 cells" in refusal(path).message


def test_a_large_network_in_the_template_takes_under_half_of_the_limits():
    counts = {"pipes": 100_000, "nodes": 100_000, "buildings": 50_000, "valves": 20_000}
    cells = sum(count * len(sections()[name].fields) for name, count in counts.items())
    assert cells < limits.VALUES / 2
    assert sum(counts.values()) < limits.RECORDS / 2


def refused_in_little_memory(path):
    tracemalloc.start()
    try:
        problem = refusal(path)
        assert tracemalloc.get_traced_memory()[1] < 20 * 2**20
    finally:
        tracemalloc.stop()
    return problem


def rewritten(folder, member, change):
    """A small workbook, with one of its parts changed."""
    whole = zipfile.ZipFile(write_table(folder, "xlsx", ROWS))
    with whole, zipfile.ZipFile(folder / "changed.xlsx", "w", zipfile.ZIP_DEFLATED) as changed:
        for name in whole.namelist():
            data = whole.read(name)
            changed.writestr(name, change(data) if name == member else data)
    return folder / "changed.xlsx"


def test_a_workbook_is_not_unzipped_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 30 * 2**20)
    path = rewritten(tmp_path, SHEET, lambda xml: xml + b" " * 31 * 2**20)
    assert "30 MB, once it is unzipped" in refused_in_little_memory(path).message


@pytest.mark.parametrize(("cell", "cause"), [("XFD1", "columns"), ("Z1048576", "cells")])
def test_a_stray_cell_is_named_before_the_sheet_is_laid_out(tmp_path, cell, cause):
    path = write_workbook(tmp_path / "d.xlsx", {"Pipes": ROWS}, lambda s: s.__setitem__(cell, "x"))
    problem = refused_in_little_memory(path)
    assert (problem.location.cell, cause in problem.message) == (cell, True)


def test_shared_text_counts_each_time_that_it_is_used(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 100_000)
    rows = [["id", "note"], *([f"P{n}", "x" * 30_000] for n in range(4))]
    assert "of text" in refusal(write_table(tmp_path, "xlsx", rows)).message


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: b'<!DOCTYPE worksheet [<!ENTITY a "aaaa">]>' + xml,
        lambda xml: xml.replace(b"<sheetData>", b"<a>" * 500 + b"<sheetData>")[:-12],
    ],
    ids=["entities", "nesting"],
)
def test_xml_that_no_spreadsheet_writes(tmp_path, change):
    assert "damaged" in refused_in_little_memory(rewritten(tmp_path, SHEET, change)).message


def test_formatting_far_beyond_a_table_is_no_excess(tmp_path):
    far = b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    path = rewritten(tmp_path, SHEET, lambda xml: xml.replace(b"</sheetData>", far))
    assert len(load_submittal(path).records("pipes")) == 20
    path = write_table(tmp_path, "csv", ROWS + [[""] * 10] * 1_000_000)
    assert len(load_submittal(path).records("pipes")) == 20
