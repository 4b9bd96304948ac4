"""A number that the browser has shown is kept."""

import csv
import re

from tests.support.design import Design
from tests.web.test_answer_export_backcheck import answer, post


def shown(client, review):
    text = client.get(f"/reviews/{review.id}/findings").text
    found = re.findall(r'class="number">(\d+)</span> ([^<]*)<span class="subject">([^<]*)', text)
    return {int(number): (cited, subject) for number, cited, subject in found}


def test_numbers_last_through_an_answer_an_export_and_a_resubmittal(client, tmp_path):
    design = Design("site").set("pipes", "M1", cover="?").set("pipes", "M3", cover="18 in")
    review = client.drop(design.write(tmp_path / "site.json"))
    first = shown(client, review)
    assert first[1][1] == "pipe M3"
    assert sorted(first) == [*range(1, len(first) + 1)]
    answer(client, review, "pipes.cover", ["M1"], value="18 in")
    second = shown(client, review)
    assert second == first | {len(first) + 1: (first[1][0], "pipe M1")}
    log = post(client, review, "export/comment-log.csv").data.decode("utf-8-sig")
    logged = {row["Number"]: row["Detail"] for row in csv.DictReader(log.splitlines())}
    assert (logged["1"], logged[str(len(first) + 1)]) == ("M3", "M1")
    design.set("pipes", "M3", cover="30 in")
    client.drop(design.write(tmp_path / "site.json"), to=f"/reviews/{review.id}/revisions")
    del second[1]
    assert shown(client, review) == second
