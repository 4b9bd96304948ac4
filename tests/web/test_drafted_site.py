"""A first review of a dropped site plan, whose pipes and nodes have no names of their own."""

import html
import io
import re

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import checker
from checker.core.errors import BadValue
from checker.reports import figures
from checker.reports.numbering import numbered
from checker.submittal.schema import sections
from checker.submittal.values import Context, read_value
from checker.web.intake import submittal_of
from tests.support.plans import Drawing

# The corner of building 11 is at (60, 80), which is 100 ft from the end of the main.
TIE_IN = "the end of the main at (0, 0) ft, 100 ft from building 11"


@pytest.fixture
def plan(tmp_path):
    drawing = Drawing().line((0, 0), (400, 0), layer="C-NGAS-MAIN")
    for x, name in ((90, "11"), (400, "12")):
        drawing.line((x, 0), (x, 80), layer="C-NGAS-SERV").box(x - 30, 80, x + 30, 120)
        drawing.text(name, (x, 100), "C-BLDG-IDEN")
    drawing.box(220, -15, 260, 20).text("13", (240, 10), "C-BLDG-IDEN")
    return drawing.save(tmp_path / "site.dxf")


def export(client, review, name):
    return client.post(f"/reviews/{review.id}/export/{name}", follow_redirects=True).data


def test_a_loose_end_is_shown_on_the_plan_and_can_be_chosen(page, plan):
    page.set_input_files("input[type=file]", plan)
    page.wait_for_url(re.compile("/reviews/"))
    page.goto("/".join([*page.url.split("/")[:5], "questions"]))
    row = page.locator(".ask", has_text="Point where the gas enters")
    choice = row.get_by_role("button", name=TIE_IN)
    node = choice.get_attribute("value")
    expect(row.locator("svg.view text", has_text=node)).to_be_visible()
    choice.click()
    expect(choice).to_have_attribute("aria-pressed", "true")
    expect(row.get_by_role("textbox")).to_have_value(node)


def test_every_form_of_the_questions_says_where_things_are(client, plan, gascheck):
    review, service = client.drop(plan), "the service of building 11 from (90, 0) to (90, 80) ft"
    assert service in html.unescape(client.get(f"/reviews/{review.id}/questions").text)
    terminal = " ".join(gascheck("check", submittal_of(review), "--all").out.split())
    assert (TIE_IN in terminal, service in terminal) == (True, True)
    book = openpyxl.load_workbook(io.BytesIO(export(client, review, "questions.xlsx")))
    assert any(TIE_IN in str(row[0]) for row in book["Questions"].values)
    assert service in dict(book["Places"].values).values()


@pytest.mark.parametrize("word", ["none", "No gas"])
def test_the_workbook_takes_a_building_with_no_gas(client, plan, tmp_path, word):
    review = client.drop(plan)
    book = openpyxl.load_workbook(io.BytesIO(export(client, review, "questions.xlsx")))
    (row,) = (r for r in book["Questions"].rows if '_load","elements":["13"]' in str(r[6].value))
    assert "none if it has no gas" in row[0].value
    row[2].value = word
    book.save(answers := tmp_path / "back.xlsx")
    report = checker.check(submittal_of(review), answers=answers)
    assert report.model.elements["buildings"]["13"]["connected_load"] == 0


@pytest.mark.parametrize(
    "key", ["appliances.input", "pipes.fittings_length", "gas.hydrogen_sulfide"]
)
def test_none_is_no_figure_where_zero_would_help_a_design(key):
    schedule, name = key.split(".")
    with pytest.raises(BadValue):
        read_value(sections()[schedule].fields[name], "none", Context())


def test_none_is_zero_for_an_opening():
    assert read_value(sections()["rooms"].fields["opening_free_area"], "None", Context()) == 0


def test_the_plan_numbers_the_building_of_a_violation(client, plan):
    report = checker.check(submittal_of(client.drop(plan)))
    scene = figures.layouts(report, numbered(report), can_zoom=False)[0]
    assert "13" in {label.text for label in scene.labels if not label.zoom}


def test_the_memorandum_names_what_was_dropped_and_what_applied(client, plan):
    review = client.drop(plan)
    review.answers.write_text("gas: {kind: natural}")
    pages = PdfReader(io.BytesIO(export(client, review, "memorandum.pdf"))).pages
    text = "".join(page.extract_text(extraction_mode="layout") for page in pages)
    assert re.search(r"Submittal +site\.dxf", text)
    assert not re.search(r"\.yaml|revisions", text)
    assert re.search(r"TM 5-810-6 .*Did not apply", text)
    assert re.search(r"TM 5-848-1 .*Applied", text)
