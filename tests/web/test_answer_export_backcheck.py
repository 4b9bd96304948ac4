"""Answering questions, exporting, and the backcheck."""

import html
import io
import json
import re
import shlex
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect

from checker.core.resources import SAMPLES
from checker.submittal.answers_file import AnswersFile

HALL = SAMPLES / "dining-hall"
DESIGN = """\
format: 1
systems: [{id: G, kind: building, operating_pressure: 7 inWC}]
pipes:
  - {id: P1, system: G, from: M, to: A, size: 1 in, length: 10 ft, material: steel}
  - {id: P2, system: G, from: A, to: B, size: 1 in, length: 10 ft, material: steel}
appliances:
  - {id: UH-1, node: A, type: unit_heater, input: 50000 Btu/h}
  - {id: UH-2, node: B, type: unit_heater, input: 50000 Btu/h}
"""
BOTH = ("UH-1", "UH-2")


@pytest.fixture
def design(tmp_path):
    (path := tmp_path / "design.yaml").write_text(DESIGN)
    return path


def post(client, review, step, **data):
    address = f"/reviews/{review.id}/{step}"
    headers = {"Referer": f"/reviews/{review.id}/questions"}
    return client.post(address, data=data, headers=headers, follow_redirects=True)


def answer(client, review, field, elements, **data):
    return post(client, review, "questions", field=field, elements=json.dumps(elements), **data)


def on_file(review):
    return {(a.name, a.elements, a.value) for a in AnswersFile.read(review.answers).answers}


def test_an_answer_is_changed_and_withdrawn_for_some(client, design):
    review, field = client.drop(design), "appliances.connector"
    answer(client, review, field, BOTH, value="rigid")
    answer(client, review, field, BOTH, value="flexible", has_boxes="yes", only="UH-2")
    assert on_file(review) == {
        ("connector", ("UH-1",), "rigid"),
        ("connector", ("UH-2",), "flexible"),
    }
    answer(client, review, field, ["UH-1"], withdraw="yes")
    assert on_file(review) == {("connector", ("UH-2",), "flexible")}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"value": "tall"}, "tall"),
        ({"value": ""}, "Type the answer"),
        ({"value": "3 ft", "has_boxes": "yes"}, "Tick at least one"),
    ],
)
def test_a_bad_answer_is_refused_and_not_saved(client, design, data, cause):
    review = client.drop(design)
    reply = answer(client, review, "appliances.mounting_height", BOTH, **data)
    assert re.search(f"Not saved.*{cause}", reply.text)
    assert not review.answers.exists()


def test_a_returned_workbook_adds_answers_and_replaces_none(client, design):
    review = client.drop(design)
    book = openpyxl.load_workbook(io.BytesIO(post(client, review, "export/questions.xlsx").data))
    row = next(r for r in book["Questions"].rows if '"appliances.connector"' in str(r[6].value))
    answer(client, review, "appliances.connector", ["UH-1"], value="flexible")

    def send(value):
        row[2].value = value
        book.save(stream := io.BytesIO())
        files = (io.BytesIO(stream.getvalue()), "back.xlsx")
        return post(client, review, "questions/returned", files=files).text

    assert re.search(rf"Not saved.*back.xlsx.*C{row[2].row}", send("banana"))
    assert "Not taken: rigid" in send("rigid")
    assert on_file(review) == {
        ("connector", ("UH-1",), "flexible"),
        ("connector", ("UH-2",), "rigid"),
    }


def undated(content):
    if not content.startswith(b"PK"):
        return re.sub(rb"D:\d{14}|/ID\s*\[[^]]*\]", b"", content)
    package = zipfile.ZipFile(io.BytesIO(content))
    return {name: package.read(name) for name in package.namelist() if "docProps" not in name}


@pytest.mark.parametrize("name", ["memorandum.pdf", "comment-log.xlsx", "questions.xlsx"])
def test_an_export_is_what_the_shown_command_writes(client, design, tmp_path, name, monkeypatch):
    """But for the names of the memorandum's files."""
    monkeypatch.setattr("checker.web.views.export.as_dropped", lambda review: str)
    review = client.drop(design)
    answer(client, review, "appliances.connector", BOTH, value="rigid")
    text = client.get(f"/reviews/{review.id}/export").text
    words = shlex.split(html.unescape(re.search(f'data-writes="{name}">(.*?)<', text)[1]))
    subprocess.run([sys.executable, "-m", "checker", *words[1:-1], tmp_path / name], check=False)
    content = post(client, review, f"export/{name}").data
    assert undated(content) == undated((tmp_path / name).read_bytes())
    assert (review.reports / f"revision-1-{name}").read_bytes() == content


def test_an_export_never_replaces_an_earlier_file(client, design):
    review = client.drop(design)
    post(client, review, "export/report.txt")
    (first := review.reports / "revision-1-report.txt").write_text("My notes")
    post(client, review, "export/report.txt")
    assert first.read_text() == "My notes"
    assert (review.reports / "revision-1-report-2.txt").exists()


def section(text, id):
    return re.search(rf'(?s)<section[^>]* id="{id}">(.*?)</section>', text)[1]


def test_the_backcheck_shows_what_carried_over_and_what_lapsed(client, design):
    review = client.drop(design)
    answer(client, review, "appliances.connector", ["UH-1"], value="rigid")
    answer(client, review, "appliances.vented", BOTH, value="yes")
    design.write_text(DESIGN.replace("node: A,", "node: A, connector: flexible,"))
    client.drop(design, to=f"/reviews/{review.id}/revisions")
    text = client.get(f"/reviews/{review.id}/backcheck").text
    assert "conflicts with the submittal" in section(text, "lapsed")
    assert "flue gases" in section(text, "carried")
    assert "rigid" not in section(text, "carried")


def test_the_backcheck_lists_resolved_violations(client):
    review = client.drop(HALL / "first-submittal.yaml")
    client.drop(HALL / "resubmittal.yaml", to=f"/reviews/{review.id}/revisions")
    text = client.get(f"/reviews/{review.id}/backcheck").text
    assert "Violation" in section(text, "resolved")
    assert "Violation" not in section(text, "open")
    tally = " ".join(re.sub("<.*?>", "", text.split('class="tally"')[1].split("</nav>")[0]).split())
    resolved = section(text, "resolved").count("Violation</td>")
    assert re.search(rf"Still open 0 violations .*checklist item.*Resolved {resolved} viol", tally)


def test_a_lapsed_decision_and_confirmation_are_shown(client, design):
    def described(text):
        return DESIGN.replace("type: unit_heater", f"description: {text}", 1)

    design.write_text(described("unit heater"))
    review = client.drop(design)
    review.answers.write_text("confirmed: [{appliances.type: unit_heater}]")
    review.decisions.write_text(
        "decisions: [{rule: main-cover, element: P9, decision: waived, reason: Rock, by: Me}]"
    )
    design.write_text(described("boiler"))
    client.drop(design, to=f"/reviews/{review.id}/revisions")
    lapsed = section(client.get(f"/reviews/{review.id}/backcheck").text, "lapsed")
    assert "Waived by Me (unconditional): Rock." in lapsed
    assert "now read as boiler" in lapsed


def test_an_answer_that_spoils_the_check_can_be_withdrawn(client, design):
    review = client.drop(design)
    review.answers.write_text("answers: [{field: appliances.mounting_height, value: tall}]")
    assert "Withdraw" in client.get(f"/reviews/{review.id}/questions").text
    assert answer(client, review, "appliances.mounting_height", [], withdraw="y").status_code == 200


def test_the_page_follows_an_answer_and_keeps_the_readers_place(page, server, design):
    page.set_input_files("input[type=file]", design)
    page.wait_for_url("**/reading")
    page.get_by_role("link", name="Questions").first.click()
    typed = page.locator('[data-slot="systems.design_pressure"] [name=value]')
    typed.fill("1")
    follow_up = page.locator('[data-slot="appliances.connector_standard"]')
    expect(follow_up).to_have_count(1)
    rigid = page.get_by_role("button", name="Rigid", exact=True)
    rigid.focus()
    top = rigid.bounding_box()["y"]
    page.keyboard.press("Enter")
    expect(rigid).to_have_attribute("aria-pressed", "true")
    expect(rigid).to_be_focused()
    expect(follow_up).to_have_count(0)
    expect(typed).to_have_value("1")
    expect(page.locator("#verdict")).to_contain_text("1 value answered")
    assert rigid.bounding_box()["y"] == pytest.approx(top, abs=2)
    page.get_by_role("button", name="Withdraw").click()
    expect(follow_up).to_have_count(1)
    typed.fill("lots")
    typed.press("Enter")
    expect(page.locator(".ask .error")).to_contain_text("Not saved.")
    expect(typed).to_have_value("lots")
