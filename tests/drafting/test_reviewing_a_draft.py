"""What a review says of a drafted site, and of its revision."""

import json

import pytest

import checker
from tests.review.test_baseline import fates
from tests.support.formats import Written, schema_faults
from tests.support.plans import Drawing

STRAIGHT = (150, 0), (300, 0), (500, 0)
ROUND = (150, 0), (300, 0), (300, -25), (400, -25), (400, 0), (500, 0)
STILL_UNDER = (150, 0), (300, 5), (400, 5), (500, 0)
NORTH = (150, 0), (200, 50), (450, 50), (500, 0)
MAIN = {"role": "main", "material": "PE", "size": "4"}


def site(*routes):
    """A store stands on the straight main from x = 330 to 380."""
    plan = Drawing().line((0, 0), (150, 0), **MAIN)
    for x, number in ((150, 101), (500, 102)):
        plan.line((x, 0), (x, 80), role="service").box(x - 40, 82, x + 40, 140)
        plan.text(f"BLDG {number}", (x, 100), "C-BLDG-ANNO")
    plan.box(330, -15, 380, 20).text("STORAGE 103", (355, 10), "C-BLDG-ANNO")
    for route in routes:
        plan.line(*route, **MAIN)
    return plan


def messages(report, rule):
    return [f.message for f in report.findings if f.rule.id == rule and f.detail]


@pytest.fixture
def backcheck(draft, put):
    def review(first, second, as_released=False, answers=""):
        before, after = draft(first), draft(second)
        old = before.pipe_at(355, 0)["id"]
        given = {"answers": put("answers.yaml", answers.replace("OLD", old))} if answers else {}
        earlier = checker.check(before.path, **given).to_dict()
        for finding in earlier["findings"] if as_released else ():
            finding.pop("drafted_from", None)
        baseline = put("first.json", json.dumps(earlier))
        report = checker.check(after.path, baseline=baseline, **given).to_dict()
        assert not schema_faults("json", report)
        return report, old, after.pipe_at(355, 0)["id"]

    return review


def test_the_length_of_a_run_is_not_given_as_one_pipes(draft):
    plan = site(STRAIGHT).line((20, -1.2), (280, -1.2), layer="C-WATR-PIPE")
    found = messages(checker.check(draft(plan).path), "main-clearance")
    # 260 ft, and at each end the 1.6 ft that is within 2 ft of a point 1.2 ft aside.
    told = "With any pipes that carry it on, that stretch is 263.2 ft long."
    assert [told in message for message in found] == [True, True]


@pytest.mark.parametrize("as_released", [False, True])
def test_a_main_rerouted_clear_of_a_building_is_resolved(backcheck, as_released):
    report, old, new = backcheck(site(STRAIGHT), site(ROUND), as_released)
    (entry,) = (f for f in report["resolved"] if f["id"] == f"under-building:{old}")
    assert entry["changed"][:2] == [
        f"{old} was redrawn, and is now {new}",
        "length under buildings was 50 ft, and is now 0 ft",
    ]
    assert report["removed"] == []
    assert any(f"{old} is now {new}" in notice["message"] for notice in report["notices"])


def test_one_rerouted_but_still_under_it_is_open(backcheck):
    report, _, new = backcheck(site(STRAIGHT), site(STILL_UNDER))
    (now,) = (f for f in report["findings"] if f["id"] == f"under-building:{new}")
    assert (now["outcome"], now["history"], now["earlier_number"]) == ("fail", "open", 1)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ([STRAIGHT, NORTH], [NORTH]),  # the other was there already
        ([STRAIGHT], [ROUND, NORTH]),  # either might be it
        ([STRAIGHT], [ROUND[:3], ROUND[2:4]]),  # other ends
    ],
)
def test_a_successor_is_never_guessed(backcheck, before, after):
    report, old, _ = backcheck(site(*before), site(*after))
    assert fates(report)[f"under-building:{old}"] == "removed"
    (entry,) = (f for f in report["removed"] if f["id"] == f"under-building:{old}")
    assert "new id" in entry["why"]


def test_an_answer_does_not_follow_and_what_rested_on_it_is_not_resolved(backcheck):
    first, second = (
        site(route).line((450, -30), (450, 30), layer="C-WATR-PIPE", cover="18 in")
        for route in (STRAIGHT, ROUND)
    )
    answers = "answers: [{field: pipes.cover, elements: [OLD], value: 18 in}]"
    report, old, new = backcheck(first, second, answers=answers)
    (cover,) = (f for f in report["findings"] if f["id"] == f"main-cover:{new}")
    assert (cover["outcome"], cover["history"]) == ("missing", "open")
    assert fates(report)[f"main-clearance:{old}"] == "unchecked"
    assert any("gets a new id" in notice["hint"] for notice in report["notices"])


def test_a_building_with_a_made_up_id_is_shown_with_its_label(draft):
    made = draft(site(STRAIGHT))
    (id,) = (b["id"] for b in made["buildings"] if b["id"] not in ("101", "102"))
    report = checker.check(made.path)
    (message,) = messages(report, "under-building")
    assert f"under building {id} (STORAGE 103) for 50 ft" in message
    written = Written(report)
    assert b">STORAGE 103</text>" in written.bytes("html")
    (plan,) = (text for page in written.pages if "Site plan" in (text := page.extract_text()))
    assert "STORAGE 103" in plan
    # A waiver rests on these, so they keep the bare id.
    (fault,) = (f for f in report.to_dict()["findings"] if f["message"] == message)
    assert fault["grounds"]["buildings_over(0.1 ft)"] == id


def test_the_importers_placeholder_is_no_remark(draft, put):
    made = draft(site(STRAIGHT).line((10, -30), (600, -30), layer="C-ROAD-EDGE"))
    note = "Stands for 1 item on C-ROAD-EDGE that could not be read"
    (pavement,) = made["pavements"]
    assert (f"# {note}" in made.text, "note" in pavement) == (True, False)
    id = f"id: {pavement['id']},"
    older = put("older.yaml", made.text.replace(id, f"{id} note: {note},"))
    for path in (made.path, older):
        assert "Stands for" not in Written(checker.check(path)).words("text")
