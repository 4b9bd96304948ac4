"""The backcheck: what has become of an earlier report's findings."""

import json

import pytest
import yaml

import checker
from tests.packs.test_site_samples import FIRST, PLANTED, SECOND, UNDER_PAVING
from tests.support.design import SAMPLES, Design
from tests.support.formats import FORMATS, Written, schema_faults


def site(**covers):
    design = Design("site", project={"name": "North post"})
    for pipe, cover in covers.items():
        design.set("pipes", pipe, cover=cover)
    return design


@pytest.fixture
def backcheck(tmp_path):
    def review(first, second, rules=("main-cover",), now=None, **options):
        (tmp_path / "first.json").write_text(json.dumps(first.report(*rules)))
        return second.review(*now or rules, baseline=tmp_path / "first.json", **options)

    return review


def fates(report):
    found = {f["id"]: f["history"] for f in report["findings"] if "history" in f}
    gone = ("relabelled", "resolved", "removed", "unchecked")
    return found | {finding["id"]: fate for fate in gone for finding in report[fate]}


@pytest.mark.parametrize(
    ("before", "after", "fate"),
    [
        ("30 in", {"cover": "18 in"}, "new"),
        ("18 in", {"cover": "20 in"}, "open"),
        ("18 in", {"cover": "?"}, "open"),
        ("?", {"cover": "18 in"}, "open"),
        ("18 in", {"cover": "18 in", "status": "existing"}, "open"),
        ("18 in", {"cover": "24 in"}, "resolved"),
        ("?", {"cover": "24 in"}, "resolved"),
        ("18 in", {"cover": "18 in", "status": "abandoned"}, "resolved"),
        ("18 in", {"id": "M3a"}, "removed"),
    ],
)
def test_the_fate_of_a_finding(backcheck, before, after, fate):
    report = backcheck(site(M3=before), site().set("pipes", "M3", **after)).to_dict()
    assert fates(report) == {"main-cover:M3": fate}


def test_a_retagged_pipe_is_named_and_not_followed(backcheck):
    report = backcheck(site(M3="18 in"), site().set("pipes", "M3", id="G-3"))
    assert fates(report.to_dict()) == {"main-cover:M3": "removed"}
    assert any(notice.message.endswith(": M3 may now be G-3.") for notice in report.notices)


def test_a_finding_whose_rule_did_not_run_is_not_resolved(backcheck):
    report = backcheck(site(M3="18 in"), site(M3="18 in"), now=["shared-trench"]).to_dict()
    assert fates(report) == {"main-cover:M3": "unchecked"}


@pytest.mark.parametrize("schedule", ["valves", "pipes"])
def test_withholding_a_schedule_resolves_and_removes_nothing(backcheck, schedule):
    first = site(M3="18 in").set("valves", "V1", accessible="no")
    second = site()
    del second.data["valves"]
    if schedule == "pipes":
        second = Design(project={"name": "North post"})
    found = fates(backcheck(first, second, ("main-cover", "valve-access")).to_dict())
    assert found[{"valves": "valve-access:V1", "pipes": "main-cover:M3"}[schedule]] == "unchecked"


def test_withholding_what_a_failure_rested_on_leaves_it_open(backcheck):
    first = site().set("buildings", "B1", geometry=[[200, -9], [300, -9], [300, 9], [200, 9]])
    second = site().set("buildings", "B1", geometry="?")
    found = fates(backcheck(first, second, ["under-building"]).to_dict())
    assert found["under-building:M2"] == "open"


def test_a_waived_finding_is_open_and_not_resolved(backcheck, tmp_path):
    waiver = {"rule": "main-cover", "element": "M3", "decision": "waived", "reason": "Rock"}
    (tmp_path / "d.yaml").write_text(yaml.safe_dump({"decisions": [waiver | {"by": "COR"}]}))
    report = backcheck(site(M3="18 in"), site(M3="18 in"), decisions=tmp_path / "d.yaml")
    assert fates(report.to_dict()) == {"main-cover:M3": "open"}


@pytest.mark.parametrize(
    ("schedule", "id", "values", "said"),
    [
        ("pipes", "P1", {"size": "1-1/4"}, "size was 1 in, and is now 1-1/4 in"),
        ("appliances", "A1", {"input": "76 MBH"}, "demand was 500 cfh, and is now 76 cfh"),
    ],
)
def test_a_resolved_finding_says_what_changed(backcheck, schedule, id, values, said):
    first, second = (Design("building").set("appliances", "A1", input="500 MBH") for _ in "12")
    out = Written(backcheck(first, second.set(schedule, id, **values), ["pipe-size"]))
    (resolved,) = out.parsed()["resolved"]
    assert said in resolved["changed"]
    assert not any("sizing_length" in change for change in resolved["changed"])
    for format in ("text", "html", "pdf", "csv", "xlsx"):
        assert said in out.words(format)


def test_the_log_keeps_each_comments_earlier_number(backcheck):
    first, second = site(M1="11 in", M2="12 in", M3="13 in"), site(M3="13 in", M4="14 in")
    rows = [row for row in Written(backcheck(first, second)).rows("csv") if row["History"]]
    assert {row["Detail"]: (row["Number"], row["Earlier number"]) for row in rows} == {
        "M1": ("", "1"),
        "M2": ("", "2"),
        "M3": ("3", "3"),
        "M4": ("4", ""),
    }


def test_the_json_numbers_findings_as_the_log_does():
    out = Written(checker.check(SAMPLES / "installation" / "first-submittal.yaml"))
    logged = {}
    for row in (row for row in out.rows("csv") if row["Finding"]):
        first, _, last = row["Number"].partition("\u2013")
        numbers = range(int(first), int(last or first) + 1)
        logged |= dict(zip(row["Finding"].split(", "), numbers, strict=True))
    assert {f["id"]: f["number"] for f in out.parsed()["findings"]} == logged


def test_every_format_shows_the_backcheck(backcheck):
    first = site(M1="11 in", M2="12 in", M3="13 in")
    second = site(M1="11 in", M4="14 in").set("pipes", "M3", id="M3a").set("project", name="South")
    out = Written(backcheck(first, second))
    for format in FORMATS:
        assert "from another project: 'North post', not 'South'" in out.words(format)
        if format != "json":
            assert (
                "New since the earlier report: 1 violation. Still open: 1 violation. "
                "Resolved: 1 violation. Element removed: 1 violation."
            ) in out.words(format)
    expected = {"M1": "open", "M2": "resolved", "M3": "removed", "M4": "new"}
    assert fates(out.parsed()) == {f"main-cover:{id}": fate for id, fate in expected.items()}
    for sheet in ("csv", "Comments"):
        assert {r["Detail"]: r["History"] for r in out.rows(sheet) if r["History"]} == expected
    for format, parts in {
        "text": ["[open] M1 has", "[new] M4 has", "Resolved (1)", "[main-cover]: M2"],
        "html": [
            "pipe M1 open",
            "pipe M4 new",
            "Resolved 2 main-cover M2",
            "removed 3 main-cover M3",
        ],
        "pdf": ["pipe M1 (open)", "pipe M4 (new)", "Resolved 2 main-cover M2", "main-cover M3"],
    }.items():
        assert [part for part in parts if part not in out.words(format)] == []
    states = {
        result["partialFingerprints"]["findingId/v1"][-2:]: result["baselineState"]
        for result in out.parsed("sarif")["runs"][0]["results"]
        if result["kind"] != "pass"
    }
    assert states == {"M1": "unchanged", "M2": "absent", "M3": "absent", "M4": "new"}
    assert [old["element"] for old in out.parsed("geojson")["gascheck"]["resolved"]] == ["M2"]
    for format in ("json", "sarif"):
        assert schema_faults(format, out.parsed(format)) == []


def test_the_installations_resubmittal_resolves_every_fixed_finding(gascheck, tmp_path):
    assert gascheck("check", FIRST, "-o", tmp_path / "first.json").code == 1
    result = gascheck("check", SECOND, "--baseline", tmp_path / "first.json", "--format", "json")
    report = json.loads(result.out)
    fixed = {f"{rule}:{element}" for _, rule, elements, _ in PLANTED for element in elements}
    assert {old["id"] for old in report["resolved"] if old["outcome"] == "fail"} == fixed
    assert (report["removed"], report["unchecked"], result.code, result.err) == ([], [], 0, "")
    assert {fates(report)[f"under-pavement:{id}"] for id in UNDER_PAVING[2]} == {"open"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"format": 1,\n"findings": [', "first.json:2: This is not valid JSON"),
        ("[]", "not a gascheck report"),
        ('{"format": 1, "findings": [{"id": 1}]}', "not a gascheck report"),
        ('{"format": 2, "findings": []}', "reads reports of format 1"),
    ],
)
def test_an_unusable_baseline_is_refused(tmp_path, text, cause):
    (tmp_path / "first.json").write_text(text)
    with pytest.raises(checker.InputError, match=cause):
        checker.check(SAMPLES / "sizing-example" / "design.yaml", baseline=tmp_path / "first.json")


def test_a_change_is_told_in_words(tmp_path):
    def propane(load):
        design = Design("building").set("gas", kind="lpg", heating_value="2500 Btu/ft3")
        design.set("gas", specific_gravity="1.5").set("pipes", "P1", size="1/2")
        design.data["systems"][0]["operating_pressure"] = "11 inWC"
        return design.set("appliances", "A1", input=load)

    (tmp_path / "first.json").write_text(json.dumps(propane("2000 MBH").report()))
    report = propane("20 MBH").report(baseline=tmp_path / "first.json")
    (changed,) = (f["changed"] for f in report["resolved"] if f["id"] == "pipe-size:P1")
    assert "demand was 2,000 MBH, and is now 20 MBH" in changed
    assert "_" not in " ".join(changed)
