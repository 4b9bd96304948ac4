"""The reviewer's decisions: their effect, and that every format shows them."""

import json

import pytest
import yaml

import checker
from tests.support.design import SAMPLES, Design, outcomes
from tests.support.formats import FORMATS, Written, schema_faults

RULES = ("main-cover", "referenced-standards")
WAIVER = {"rule": "main-cover", "element": "M2", "decision": "waived", "reason": "Rock at 20 in"}
WAIVER |= {"by": "COR", "date": "2026-11-02", "values": {"cover": "18 in"}}
ACCEPTANCE = {"rule": RULES[1], "element": "post", "decision": "accepted", "by": "Reviewer"}
ACCEPTANCE |= {"reason": "The specification names each"}
REJECTION = ACCEPTANCE | {"element": "feeder", "decision": "rejected", "reason": "No approval"}


@pytest.fixture
def decide(tmp_path):
    """Review a site whose main M2 is too shallow."""

    def review(*decisions, cover="18 in", next_cover="30 in", project=None):
        path = tmp_path / "decisions.yaml"
        path.write_text(yaml.safe_dump({"project": project, "decisions": list(decisions)}))
        design = Design("site", project={"name": "North post", "number": "N-1"})
        design.set("pipes", "M2", cover=cover).set("pipes", "M3", cover=next_cover)
        return design.review(*RULES, decisions=path)

    return review


def test_a_waiver_clears_the_verdict_and_stays_in_the_report(decide):
    assert decide().verdict == "violations"
    report = decide(WAIVER).to_dict()
    assert report["verdict"] == "no_violations"
    assert outcomes(report, "main-cover")["M2"] == "waived"
    (counts,) = (rule["counts"] for rule in report["rules"] if rule["id"] == "main-cover")
    assert counts == {"pass": 4, "fail": 0, "missing": 0, "review": 0, "waived": 1}


@pytest.mark.parametrize("word", ["Waived", "WAIVED", "waived."])
def test_a_decision_as_a_reviewer_types_it(decide, word):
    assert outcomes(decide(WAIVER | {"decision": word}).to_dict(), "main-cover")["M2"] == "waived"


def test_a_waiver_covers_only_its_own_element(decide):
    assert decide(WAIVER | {"element": "M3"}).verdict == "violations"


@pytest.mark.parametrize(
    ("decision", "outcome", "verdict"),
    [(ACCEPTANCE, "pass", "no_violations"), (REJECTION, "fail", "violations")],
)
def test_a_review_item_is_settled(decide, decision, outcome, verdict):
    report = decide(decision, cover="30 in").to_dict()
    assert outcomes(report, RULES[1])[decision["element"]] == outcome
    assert report["verdict"] == verdict


def test_accepting_every_item_passes_their_paragraph(decide):
    def status(*decisions):
        rows = Written(decide(*decisions)).rows("Paragraphs")
        return next(r for r in rows if (r["Source"], r["Paragraph"]) == ("TM 5-848-1", "3"))

    assert status(ACCEPTANCE)["Checks"] == "for review: 1; passed: 1"
    assert status(ACCEPTANCE, ACCEPTANCE | {"element": "feeder"})["Outcome"] == "Passed"


@pytest.mark.parametrize(
    ("values", "cover", "status"),
    [
        ({"cover": "18 in"}, "1.5 ft", "applied"),
        ({"cover": "457.2 mm"}, "18 in", "applied"),
        ({"cover": "18 in", "material": "polyethylene", "cased": "no"}, "18 in", "applied"),
        ({"cover": "18 in"}, "17.9 in", "lapsed"),
        ({"cover": "18 in"}, "20 in", "lapsed"),
        ({"cover": "18"}, "18 in", "lapsed"),
        ({"cover": "18 psig"}, "18 in", "lapsed"),
        ({"covre": "18 in"}, "18 in", "lapsed"),
        ({"material": "steel"}, "18 in", "lapsed"),
        ({"size": "6"}, "18 in", "lapsed"),
        ({"system.kind": "distribution", "gas.kind": "natural"}, "18 in", "applied"),
        ({"system.kind": "building"}, "18 in", "lapsed"),
        ({"cover.kind": "building"}, "18 in", "lapsed"),
        ({"max_temperature": "100 F"}, "18 in", "lapsed"),
    ],
)
def test_a_waiver_lapses_when_its_values_change(decide, values, cover, status):
    report = decide(WAIVER | {"values": values}, cover=cover).to_dict()
    assert report["decisions"][0]["status"] == status
    assert report["verdict"] == ("no_violations" if status == "applied" else "violations")


@pytest.mark.parametrize(
    ("change", "cover", "why", "verdict"),
    [
        ({"rule": "main-covre"}, "18 in", "Did you mean 'main-cover'?", "violations"),
        ({"element": "M9"}, "18 in", "no such finding", "violations"),
        ({"decision": "rejected"}, "18 in", "only for review", "violations"),
        ({"values": {}}, "?", "Its outcome is missing", "incomplete"),
    ],
)
def test_a_decision_that_matches_nothing_does_nothing(decide, change, cover, why, verdict):
    report = decide(WAIVER | change, cover=cover).to_dict()
    (decision,) = report["decisions"]
    assert (decision["status"], report["verdict"]) == ("unmatched", verdict)
    assert why in decision["why"]


@pytest.mark.parametrize(
    ("project", "is_foreign"),
    [
        ({"name": "Renamed", "number": "n-1"}, False),
        ("north  POST", False),
        ({"name": "North post", "number": "N-2"}, True),
        ("South post", True),
    ],
)
def test_another_projects_decisions_get_a_warning(decide, project, is_foreign):
    notices = decide(WAIVER, project=project).to_dict()["notices"]
    assert any("another project" in notice["message"] for notice in notices) == is_foreign


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_shows_every_decision(decide, format):
    lapsed, unmatched = WAIVER | {"element": "M3"}, WAIVER | {"element": "M9"}
    decisions = (WAIVER, ACCEPTANCE, REJECTION, lapsed, unmatched)
    out = Written(decide(*decisions, project="South post", next_cover="12 in"))
    for part in (
        *("Rock at 20 in", "COR", "2026-11-02", "The specification names each", "No approval"),
        "main-cover:M3 has lapsed",
        "cover was 18 in, and is now 12 in",
        "main-cover:M9 matches nothing",
        "from another project: 'South post'",
    ):
        assert part in out.words(format)
    if format in ("json", "sarif"):
        assert schema_faults(format, out.parsed(format)) == []


def test_sarif_suppresses_a_waived_finding_alone(decide):
    results = Written(decide(WAIVER, REJECTION)).parsed("sarif")["runs"][0]["results"]
    (result,) = (result for result in results if result["suppressions"])
    assert result["partialFingerprints"] == {"findingId/v1": "main-cover:M2"}
    assert "Rock at 20 in" in result["suppressions"][0]["justification"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{rule: a, element: b, decision: waived, by: COR}", "needs 'reason'"),
        ("{rule: a, element: b, decision: waived, reason: Rock, by: ' '}", "needs 'by'"),
        ("{rule: a, element: b, decision: waved, reason: Rock, by: COR}", "waived"),
        ("{rule: a, element: b, decision: waived, reason: Rock, by: COR, vaules: {}}", "values"),
        ("{rule: a, element: c, decision: rejected, reason: No, by: COR}", "decided twice"),
        ("just words", ""),
    ],
)
def test_a_faulty_decision_is_refused_with_its_line(gascheck, tmp_path, entry, cause):
    path = tmp_path / "decisions.yaml"
    sound = "{rule: a, element: c, decision: waived, reason: Rock, by: COR}"
    path.write_text(f"decisions:\n  - {sound}\n  - {entry}\n")
    result = gascheck("check", Design("building").write(tmp_path / "d.yaml"), "--decisions", path)
    assert (result.code, result.out) == (2, "")
    assert "decisions.yaml:3: " in result.err
    assert cause in result.err


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("sample", ["dining-hall", "installation"])
def test_a_starter_decides_nothing_until_it_is_filled_in(gascheck, tmp_path, sample, units):
    design, starter = SAMPLES / sample / "first-submittal.yaml", tmp_path / "starter.yaml"
    gascheck("check", design, "--units", units, "-o", tmp_path / "first.json")
    first = json.loads((tmp_path / "first.json").read_text())
    assert gascheck("decisions", tmp_path / "first.json", "-o", starter).code == 0
    blank = checker.check(design, decisions=starter, units=units).to_dict()
    assert (blank["findings"], blank["decisions"], blank["notices"]) == (first["findings"], [], [])

    filled = yaml.safe_load(starter.read_text())
    for entry, finding in zip(filled["decisions"], first["findings"], strict=True):
        decision = "waived" if finding["outcome"] == "fail" else "accepted"
        entry.update(decision=decision, reason="Agreed", by="COR")
    starter.write_text(yaml.safe_dump(filled))
    report = checker.check(design, decisions=starter).to_dict()
    assert [entry for entry in report["decisions"] if entry["status"] != "applied"] == []
    assert {finding["outcome"] for finding in report["findings"]} == {"waived"}


@pytest.mark.parametrize(
    ("vented", "status"),
    [(["A1", "A2"], "applied"), (["A1"], "applied"), (["A1", "A2", "A3"], "lapsed")],
)
def test_an_acceptance_covers_no_element_that_came_later(gascheck, tmp_path, vented, status):
    def design(ids):
        building = Design("building")
        for id in ids:
            building.set("appliances", id, node="outlet", vented="yes")
        return building

    (tmp_path / "first.json").write_text(json.dumps(design(["A1", "A2"]).report("vent-design")))
    starter = yaml.safe_load(gascheck("decisions", tmp_path / "first.json").out)
    starter["decisions"][0].update(decision="accepted", reason="Detailed", by="Reviewer")
    (tmp_path / "decisions.yaml").write_text(yaml.safe_dump(starter))
    report = design(vented).review("vent-design", decisions=tmp_path / "decisions.yaml").to_dict()
    (ruling,) = report["decisions"]
    assert (ruling["status"], "A3" in ruling["why"]) == (status, status == "lapsed")


@pytest.mark.parametrize(
    ("reason", "lines"),
    [
        ("See RFI #12 of 3 Dec", [6]),
        ("Caf\xe9 detail #M-501", [6]),
        ("'See RFI #12 of 3 Dec'", []),
        ("Agreed  # see RFI #12", []),
        ("Agreed #later", []),
    ],
)
def test_text_that_yaml_takes_for_a_comment_gets_a_warning(tmp_path, reason, lines):
    entry = "- rule: main-cover\n  element: M2\n  decision: waived\n  by: COR\n"
    path = tmp_path / "decisions.yaml"
    path.write_text(f"decisions:\n{entry}  reason: {reason}\n", encoding="utf-8")
    design = Design("site").set("pipes", "M2", cover="18 in")
    notices = design.review("main-cover", decisions=path).to_dict()["notices"]
    assert [n["location"]["line"] for n in notices if "as a comment" in n["message"]] == lines


def test_so_does_such_text_in_a_submittal(tmp_path):
    (tmp_path / "design.yaml").write_text("project:\n  name: Barracks #214\n")
    (notice,) = checker.check(tmp_path / "design.yaml").to_dict()["notices"]
    assert "'#214' is read as a comment" in notice["message"]


def test_a_new_starter_keeps_what_was_decided_and_replaces_no_file(gascheck, decide, tmp_path):
    (tmp_path / "report.json").write_text(json.dumps(decide(WAIVER, ACCEPTANCE).to_dict()))
    entries = yaml.safe_load(gascheck("decisions", tmp_path / "report.json").out)["decisions"]
    assert entries[:2] == [WAIVER, ACCEPTANCE]
    assert [(entry["element"], entry["decision"]) for entry in entries[2:]] == [("feeder", None)]
    before = (tmp_path / "decisions.yaml").read_text()
    result = gascheck("decisions", tmp_path / "report.json", "-o", tmp_path / "decisions.yaml")
    assert (result.code, (tmp_path / "decisions.yaml").read_text()) == (2, before)
