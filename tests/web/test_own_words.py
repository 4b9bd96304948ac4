"""Commands and flags are named in a terminal, and nowhere else."""

import re

import pytest

import checker
from tests.support.design import SAMPLES
from tests.support.formats import Html, Written, one_line

COMMAND = re.compile(r"(?<![\w-])--[a-z]{3,}|gascheck (check|import|init|questions|serve|size)")
WORKBOOK = SAMPLES / "contractor-workbook/gas-schedules.xlsx"


@pytest.mark.parametrize("criteria", [[], ["49-cfr-192"]])
def test_no_document_names_a_command(criteria):
    written = Written(checker.check(WORKBOOK, criteria=criteria))
    for format in ("pdf", "html", "xlsx", "text"):
        words = written.words(format)
        assert re.search("Today's [a-z ]+ was not checked|No pipe in a building was sized", words)
        assert not COMMAND.search(words)


def test_the_terminal_still_does(gascheck):
    assert "give --criteria tm-5-810-6 --criteria fuel-gas-code." in one_line(
        gascheck("check", WORKBOOK).out
    )


@pytest.mark.parametrize("sample", [WORKBOOK, SAMPLES / "site-drawing/plan.dxf"])
def test_no_page_names_a_command_unless_it_is_unfolded(client, sample):
    review = client.drop(sample)
    for step in ("reading", "questions", "findings", "export", "backcheck"):
        page = client.get(f"/reviews/{review.id}/{step}")
        assert page.status_code == 200
        unfolded = re.sub(r"(?s)<details[^>]*>\s*<summary>For scripts.*?</details>", "", page.text)
        assert not COMMAND.search(Html(unfolded).words), step


def test_a_refusal_names_no_flag(client):
    review = client.drop(SAMPLES / "site-drawing/plan.dxf")
    address = f"/reviews/{review.id}/reading"
    page = client.post(
        f"{address}/units",
        data={"code": "psig"},
        headers={"Referer": address},
        follow_redirects=True,
    )
    assert "psig is not a unit of length" in page.text
    assert "--crs" not in page.text
