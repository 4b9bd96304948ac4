"""All six steps in Chromium, from a workbook and from a drawing."""

import json
import shlex

import ezdxf
import openpyxl
from playwright.sync_api import expect

from tests.support.design import SAMPLES

WORKBOOK = SAMPLES / "contractor-workbook/gas-schedules.xlsx"
DRAWING = SAMPLES / "site-drawing/plan.dxf"


def drop(page, path):
    with page.expect_navigation():
        page.set_input_files("main input[type=file]", path)


def go(page, step):
    page.get_by_role("navigation", name="Steps").get_by_role("link", name=step).click()
    page.wait_for_load_state()


def answer(page, prompt, value):
    row = page.locator("form.ask", has_text=prompt).first
    if row.get_by_role("textbox").count():
        row.get_by_role("textbox").fill(value)
        value = "Save"
    row.get_by_role("button", name=value, exact=True).click()
    expect(page.locator("form.ask.answered", has_text=prompt)).to_have_count(1)


def waive(page, text):
    finding = page.locator('[data-outcome="violation"]', has_text=text).first
    finding.locator("summary").click()
    finding.get_by_label("Reason").fill("Accepted by the authority")
    finding.get_by_label("Decided by").fill("A. Reviewer")
    finding.get_by_label("Decided by").press("Enter")
    expect(page.locator("#verdict")).to_contain_text("1 waived")


def export_and_compare(page, gascheck):
    go(page, "Export")
    with page.expect_download() as memorandum:
        page.get_by_role("button", name="Download PDF").click()
    assert memorandum.value.path().read_bytes().startswith(b"%PDF")
    with page.expect_download() as report:
        page.get_by_role("button", name="Download JSON").click()
    words = shlex.split(page.locator("#command").text_content())[1:]
    assert json.loads(report.value.path().read_text()) == json.loads(
        gascheck(*words, "--format", "json").out
    )


def test_a_contractors_workbook(page, gascheck, tmp_path):
    drop(page, WORKBOOK)
    expect(page.locator("#verdict")).to_contain_text("1 violation")
    page.get_by_role("button", name="Confirm").first.click()
    expect(page.locator("#verdict")).not_to_contain_text("not yet confirmed")
    go(page, "Questions")
    answer(page, "Rigid pipe or a flexible connector", "Rigid")
    go(page, "Findings")
    expect(page.locator("svg.view .marker.violation")).to_have_count(1)
    page.get_by_text("Try 1 in").click()
    expect(page.locator("main")).to_contain_text("E must carry 150 cfh")
    go(page, "Findings")
    waive(page, "E must carry")
    export_and_compare(page, gascheck)

    book = openpyxl.load_workbook(WORKBOOK)
    book["Gas calcs"]["F14"] = '1"'
    book.save(revised := tmp_path / "second.xlsx")
    go(page, "Backcheck")
    drop(page, revised)
    expect(page.locator("#resolved")).to_contain_text("E must carry")
    expect(page.locator("#carried")).to_contain_text("rigid")
    expect(page.locator("#verdict")).to_contain_text("0 violations")


def test_a_site_drawing(page, gascheck, tmp_path):
    drop(page, DRAWING)
    expect(page.locator("main")).to_contain_text("C-NGAS")
    go(page, "Findings")
    expect(page.locator('[data-outcome="violation"]')).to_contain_text("MAIN-UGND-N, handle 41")
    go(page, "Questions")
    expect(page.locator("form.ask", has_text="is there a curb valve?")).to_be_hidden()
    answer(page, "Least depth of cover", "10 in")
    go(page, "Findings")
    expect(page.locator("figure.plan .marker.violation").first).to_be_attached()
    waive(page, "10 in of cover")
    export_and_compare(page, gascheck)

    drawing = ezdxf.readfile(DRAWING)
    drawing.modelspace().add_line((0, 0), (9, 9), {"layer": "C-TOPO-MAJR"})
    drawing.saveas(revised := tmp_path / "second.dxf")
    go(page, "Backcheck")
    drop(page, revised)
    expect(page.locator("#open")).to_contain_text("10 in of cover")
    expect(page.locator("#carried")).to_contain_text("Accepted by the authority")


def test_the_sample_drawings_answers_settle_every_check(page):
    drop(page, DRAWING)
    go(page, "Questions")
    drop(page, DRAWING.with_name("answers.yaml"))
    expect(page.locator("#verdict")).to_contain_text("1 violation")
    expect(page.locator("#verdict")).to_contain_text(" 0 checks lacking data")
