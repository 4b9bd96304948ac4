"""The findings page. The design is the manual's worked example, whose sizes are the manual's."""

import html
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import checker
from checker.review.decisions import load_decisions
from checker.web.folder import reviews_in

EXAMPLE = Path(__file__).parents[2] / "sample_projects/sizing-example/design.yaml"
VENTS, JOINTS = "vent-design:house", "joint-suitability:house"
EMPTY = {"answers.yaml": "format: 1\nanswers: []\n", "corrections/vocabulary.yaml": "{}\n"}


@pytest.fixture
def design(tmp_path):
    """S2 and D need 3/4 in, and are given less."""
    text = EXAMPLE.read_text()
    for end in ("tee-2", "outlet-D"):
        text = text.replace(f"to: {end}, size: 3/4", f"to: {end}, size: 1/2")
    (tmp_path / "design.yaml").write_text(text)
    return tmp_path / "design.yaml"


@pytest.fixture
def review(client, design):
    return client.drop(design)


def address(review):
    return f"/reviews/{review.id}/findings"


def form(client, review, ending):
    """The hidden fields of the first form about the finding whose id ends so."""
    for text in client.get(address(review)).text.split("<form"):
        fields = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', text))
        if fields.get("finding", "").endswith(ending):
            return {name: html.unescape(value) for name, value in fields.items()}
    raise LookupError(ending)


def decide(client, review, fields, decision="waived", reason="Agreed"):
    typed = {"decision": decision, "reason": reason, "by": "A. Reviewer"}
    return client.post(address(review), data=fields | typed)


def decided(review):
    entries = load_decisions(review.decisions).entries if review.decisions.exists() else []
    return [(d.element, d.decision, d.reason) for d in entries]


def edit(review, old, new):
    (path,) = review.latest.files
    path.chmod(0o644)
    path.write_text(path.read_text().replace(old, new))


def section(text, id):
    return text.split(f'<section id="{id}">')[1].split("</section>")[0]


def test_decisions_are_those_that_the_command_reads(client, review, design):
    decide(client, review, form(client, review, ":S2"))
    decide(client, review, form(client, review, VENTS), "accepted")
    decide(client, review, form(client, review, JOINTS), "rejected")
    report = checker.check(design, decisions=review.decisions).to_dict()
    assert [(d["decision"], d["status"]) for d in report["decisions"]] == [
        (decision, "applied") for decision in ("waived", "accepted", "rejected")
    ]
    client.post(f"{address(review)}/withdraw", data=form(client, review, VENTS))
    assert [decision for _, decision, _ in decided(review)] == ["waived", "rejected"]


def test_a_decision_does_not_land_on_values_that_changed(client, review):
    stale = form(client, review, ":S2")
    edit(review, "to: tee-2, size: 1/2", "to: tee-2, size: 3/8")
    reply = decide(client, review, stale, reason="<i>Nearly</i> enough")
    assert (reply.status_code, decided(review)) == (409, [])
    assert "changed after the page was shown" in reply.text
    assert "&lt;i&gt;Nearly&lt;/i&gt; enough</textarea>" in reply.text
    assert decide(client, review, form(client, review, ":S2")).status_code == 303


@pytest.mark.parametrize("name", ["answers.yaml", "corrections/vocabulary.yaml"])
def test_nor_on_a_review_whose_answers_or_corrections_changed(client, review, name):
    (review.folder / name).parent.mkdir(exist_ok=True)
    (review.folder / name).write_text(EMPTY[name])
    stale = form(client, review, ":S2")
    (review.folder / name).write_text(f"# Changed.\n{EMPTY[name]}")
    assert "changed after the page was shown" in decide(client, review, stale).text
    assert decided(review) == []


def test_the_reason_outlives_a_finding_that_is_gone(client, review):
    stale = form(client, review, ":S2")
    edit(review, "to: tee-2, size: 1/2", "to: tee-2, size: 3/4")
    assert "Your reason was: Agreed" in decide(client, review, stale).text
    assert decided(review) == []


def test_two_tabs_lose_no_decision(client, review):
    first, other = form(client, review, ":S2"), form(client, review, ":D")
    decide(client, review, first, reason="First")
    assert decide(client, review, other, reason="Other").status_code == 303
    assert "Your reason was: Second" in decide(client, review, first, reason="Second").text
    client.post(f"{address(review)}/withdraw", data=first)
    assert decided(review) == [("S2", "waived", "First"), ("D", "waived", "Other")]


@pytest.mark.parametrize(("decision", "reason"), [("waived", " "), ("accepted", "Fine")])
def test_an_unfit_decision_is_refused(client, review, decision, reason):
    reply = decide(client, review, form(client, review, ":S2"), decision, reason)
    assert "Not saved." in reply.text
    assert decided(review) == []


def test_a_lapsed_decision_is_shown_and_can_be_made_again(client, review):
    decide(client, review, form(client, review, ":S2"))
    edit(review, "to: tee-2, size: 1/2", "to: tee-2, size: 3/8")
    assert "An earlier decision no longer holds" in client.get(address(review)).text
    decide(client, review, form(client, review, ":S2"), reason="Again")
    assert decided(review) == [("S2", "waived", "Again")]


def test_a_trial_clears_what_its_sizes_mend_and_changes_nothing(client, review):
    id, stamp = form(client, review, ":S2")["finding"], review.stamp()
    one = client.get(f"{address(review)}/sizes", query_string={"finding": id}).text
    assert "If pipe S2 were 3/4 in" in one
    assert "S2" in section(one, "cleared")
    assert "Still failing (1)" in one
    every = client.get(f"{address(review)}/sizes").text
    assert "It would clear (2)" in every
    assert "would be <b>No violations</b>" in every
    assert "<strong>Violations</strong>" in every
    assert review.stamp() == stamp


def test_checks_lacking_data_get_one_line(client, review):
    text = client.get(address(review)).text
    assert "1 check lacking data, and so not passed." in text
    assert 'data-outcome="missing"' not in text
    assert section(text, "sizing").count("too small") == 2


def test_a_finding_is_found_on_the_drawing_and_waived_by_keyboard(page, server, design):
    with page.expect_navigation():
        page.set_input_files("input[type=file]", design)
    (review,) = reviews_in(server.root)
    page.goto(server.address + address(review))
    page.locator("#f2 .message").click()
    expect(page.locator('.chosen[data-element="D"]').first).to_be_attached()
    page.locator("#m1").press("Enter")
    expect(page.locator("#f1")).to_be_focused()
    page.locator("#f1 summary").press("Enter")
    expect(page.locator("#f1 textarea")).to_be_focused()
    page.keyboard.type("Short run")
    page.keyboard.press("Tab")
    page.keyboard.type("A. Reviewer\n")
    expect(page.locator("#verdict")).to_contain_text("1 waived")
    expect(page.locator(".finding:focus")).to_contain_text("pipe D")
    assert decided(review) == [("S2", "waived", "Short run")]

    item = page.locator('[data-outcome="review"]').first
    item.locator("summary").click()
    expect(item.get_by_label("Decided by")).to_have_value("A. Reviewer")
    item.get_by_label("Reason").fill("Not shown")
    item.get_by_label("Decided by").press("Enter")
    item.get_by_role("button", name="Reject", exact=True).click()
    expect(page.locator("#decisions")).to_contain_text("Rejected by A. Reviewer")

    page.set_viewport_size({"width": 640, "height": 400})
    page.locator('[data-outcome="waived"]').get_by_role("button", name="Withdraw").click()
    expect(page.locator("#verdict")).not_to_contain_text("waived")
    assert page.evaluate("document.documentElement.scrollWidth") <= 640
