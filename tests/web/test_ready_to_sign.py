"""The names on a review's documents, and pages that read plainly where ids are numbers."""

import json
import re

import pytest

import checker
from checker.reports import render
from checker.review.questions import Ask
from checker.web.views.questions import Row, _folded
from tests.submittal.test_contractor_tables import BASIS, saved
from tests.web.test_answer_export_backcheck import answer, post

TABLE = """Section|From|To|Load (CFH)|Length (ft)|Size
4|Meter|A|200|10|1/2
5|A|Furnace|200|50|1-1/4"""


@pytest.fixture
def workbook(tmp_path):
    return saved(tmp_path, f"Clinic 7 - gas pipe sizing\n{BASIS}\n{TABLE}")


def waive(client, review):
    page = client.get(f"/reviews/{review.id}/findings").text
    marks = {n: re.search(f'name="{n}" value="(.*?)"', page)[1] for n in ("inputs", "decided")}
    data = {"finding": "pipe-size:4", "decision": "waived", "reason": "Short", "by": "A. Lee"}
    post(client, review, "findings", **marks, **data)


def test_a_download_has_the_names_that_were_typed_and_keeps_the_decisions(client, workbook):
    review = client.drop(workbook)
    waive(client, review)
    page = client.get(f"/reviews/{review.id}/export").text
    assert 'name="project" value="Clinic 7"' in page
    assert 'name="by" value="A. Lee"' in page
    text = post(client, review, "export/report.txt", project="Oak Clinic", by="B. Roy").text
    text = " ".join(text.split())
    assert ": Oak Clinic" in text
    assert "answered by B. Roy" in text
    assert "no. 1 is waived" in text
    assert "another project" not in text
    page = post(client, review, "export", project="", by="B. Roy").text
    assert 'name="project" value="Clinic 7"' in page


def test_the_memorandum_asks_who_answered(client, workbook):
    review = client.drop(workbook)
    answer(client, review, "pipes.joint", ["4", "5"], value="welded")
    page = client.get(f"/reviews/{review.id}/export").text
    assert re.search('name="by" value=""[^>]* required', page)
    assert re.search('memorandum.pdf" aria', page)


def test_a_stated_name_is_not_offered_for_change(client, tmp_path):
    (path := tmp_path / "design.yaml").write_text("format: 1\nproject: {name: Hall}\npipes: []\n")
    page = client.get(f"/reviews/{client.drop(path).id}/export").text
    assert re.search('name="project" value="Hall"[^>]* disabled', page)


def test_an_id_that_is_a_number_has_its_noun(workbook):
    report = checker.check(workbook, include_passes=True)
    written = json.loads(b"".join(render(report, "json")))["findings"]
    assert written == report.to_dict()["findings"]
    messages = {finding["id"]: finding["message"] for finding in written}
    assert messages["pipe-size:4"].startswith("Pipe 4 must carry 200 cfh")
    assert messages["pipe-size:5"].startswith("Pipe 5 meets this")
    assert not [message for message in messages.values() if message[0].isdigit()]


def test_a_decision_on_a_numbered_pipe_has_its_noun(client, workbook):
    review = client.drop(workbook)
    waive(client, review)
    client.drop(workbook, to=f"/reviews/{review.id}/revisions")
    assert "1. Pipe 4</b>" in client.get(f"/reviews/{review.id}/backcheck").text


def test_an_open_question_always_has_a_field_in_view():
    def row(value="", **state):
        return Row(Ask("pipes", "joint", ["P"], "Joint", **state), value)

    pressing, optional = row(holds_verdict=True), row(holds_verdict=False)
    waiting = row(holds_verdict=True, waits=True)
    assert _folded([pressing, optional, waiting]) == [optional, waiting]
    assert _folded([row("welded"), optional, waiting]) == [waiting]
    assert _folded([optional]) == _folded([waiting]) == []
