"""From a rule to its findings: conditions, cases, messages, leniency and crashes."""

from dataclasses import replace

import pytest

from checker.review.run import Options, review
from tests.support.design import Design
from tests.support.packs import findings_of, rule, write_pack

YES, NO, UNKNOWN = 'material == "steel"', 'material == "copper"', "cased"


def verdicts(tmp_path, design=None, manifest=None, **entries):
    found = findings_of(tmp_path, entries, design, manifest)
    return [(f["outcome"], f["severity"], f["citation"]["paragraph"]) for f in found]


@pytest.mark.parametrize(
    ("when", "require", "expected"),
    [
        (YES, NO, ["fail"]),
        (NO, NO, []),
        (NO, UNKNOWN, []),
        (UNKNOWN, YES, ["pass"]),
        (UNKNOWN, NO, ["missing"]),
        (UNKNOWN, UNKNOWN, ["missing"]),
    ],
)
def test_an_unknown_condition_neither_excuses_nor_convicts(tmp_path, when, require, expected):
    assert [outcome for outcome, *_ in verdicts(tmp_path, when=when, require=require)] == expected


def test_missing_names_just_the_fields_that_could_matter(tmp_path):
    entries = {"when": f"cased or ({NO} and shared_trench)", "require": "gas.odorized"}
    (finding,) = findings_of(tmp_path, entries)
    assert finding["missing"] == ["cased", "gas.odorized"]


def test_a_schedule_that_was_not_submitted_is_missing_but_an_empty_one_is_not(tmp_path):
    entries = {"for_each": "valves", "require": "accessible"}
    (finding,) = findings_of(tmp_path, entries)
    assert (finding["outcome"], finding["missing"]) == ("missing", ["valves"])
    assert findings_of(tmp_path, entries, Design("building", valves=[])) == []


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ({"when": YES, "require": NO}, {"require": NO}, ("fail", "warning", "1a")),
        ({"when": NO, "require": NO}, {"require": NO}, ("fail", "error", "1b")),
        ({"when": YES, "outcome": "review"}, {"require": NO}, ("review", "warning", "1a")),
        ({"when": YES, "outcome": "pass"}, {"require": NO}, ("pass", "warning", "1a")),
        ({"when": UNKNOWN, "require": YES}, {"require": YES}, ("pass", "error", "1b")),
        ({"when": UNKNOWN, "outcome": "pass"}, {"require": NO}, ("missing", "error", "1")),
        ({"when": UNKNOWN, "require": NO}, {"require": YES}, ("missing", "warning", "1")),
        ({"when": UNKNOWN, "require": NO}, {"require": NO}, ("missing", "error", "1")),
        (
            {"when": UNKNOWN, "require": NO, "severity": "error"},
            {"require": NO},
            ("fail", "error", "1b"),
        ),
    ],
)
def test_the_deciding_case_gives_the_citation_and_level(tmp_path, first, second, expected):
    cases = [{"paragraph": "1a", "severity": "warning"} | first, {"paragraph": "1b"} | second]
    assert verdicts(tmp_path, cases=cases) == [expected]


@pytest.mark.parametrize(
    ("units", "message", "fix"),
    [
        ("us", "P1 (1 in steel) is 20 ft, under [cover not known]; 100,000 Btu/h.", "Cut 60 in."),
        ("si", "P1 (1 in steel) is 6.096 m, under [cover not known]; 29.31 kW.", "Cut 1,524 mm."),
    ],
)
def test_templates_show_values_in_the_reports_units(tmp_path, units, message, fix):
    entries = {
        "require": "length <= most_length",
        "values": {"most_length": "15 ft"},
        "let": {"load": "sum(a.input for a in appliances)"},
        "message": "{id} ({size} {material}) is {length}, under {cover}; {load:Btu/h}.",
        "fix": "Cut {length - most_length:in}.",
    }
    (finding,) = findings_of(tmp_path, entries, units=units)
    assert (finding["message"], finding["fix"]) == (message, fix)


@pytest.mark.parametrize(
    ("part", "shown"),
    [
        ("{length} long", "20 ft long"),
        ("{length} under {cover}", ""),
        ("{length + cover}", "at least 20 ft"),
        ("{[p for p in pipes]}", "P1"),
        ("{[p for p in pipes if p.cased]}", ""),
        ("{[p for p in pipes if p.length < 0]}", ""),
        ("{min(p.length for p in pipes if p.length < 0)}", ""),
    ],
)
def test_an_optional_part_is_left_out_if_it_has_nothing_to_show(tmp_path, part, shown):
    (finding,) = findings_of(tmp_path, {"require": NO, "message": f"{{id}}: [[{part}]]."})
    assert finding["message"] == f"P1: {shown}."


def test_what_is_not_met_is_named_in_words(tmp_path):
    entries = {"require": NO, "message": "{not_met(stated(length), stated(max_temperature))}"}
    assert findings_of(tmp_path, entries)[0]["message"] == "max temperature"


def test_braces_in_a_design_are_not_a_template(tmp_path):
    design = Design("building").set("pipes", "P1", note="{length} {0.__class__}")
    (finding,) = findings_of(tmp_path, {"require": NO, "message": "{note}"}, design)
    assert finding["message"] == "{length} {0.__class__}"


def test_a_finding_points_at_the_line_of_the_value_at_fault(tmp_path):
    (finding,) = findings_of(tmp_path, {"require": 'joint == "welded"'})
    lines = (tmp_path / "design.yaml").read_text().splitlines()
    assert lines[finding["location"]["line"] - 1].strip() == "joint: threaded"
    assert finding["values"] == {"joint": "threaded"}


def leniency(**terms):
    scope = {"when": 'status == "existing"', "schedules": ["pipes", "appliances"]}
    lowering = {"reason": "It is there already."} | terms
    return {"leniency": scope | {"fail": lowering, "missing": lowering}}


@pytest.mark.parametrize(
    ("status", "entries", "terms", "severity"),
    [
        ("existing", {"require": NO}, {}, "warning"),
        ("new", {"require": NO}, {}, "error"),
        ("TBD", {"require": NO}, {}, "error"),
        ("existing", {"require": NO, "related": "appliances"}, {}, "error"),
        ("existing", {"require": NO}, {"except_rules": ["mine"]}, "error"),
        ("existing", {"require": "cased"}, {}, "warning"),
        ("existing", {"require": "cased"}, {"except_fields": ["cased"]}, "error"),
        ("existing", {"require": "gas.odorized"}, {}, "error"),
    ],
)
def test_leniency_needs_everything_involved_to_qualify(tmp_path, status, entries, terms, severity):
    design = Design("building").set("pipes", "P1", status=status)
    (finding,) = findings_of(tmp_path, entries, design, leniency(**terms))
    assert finding["severity"] == severity
    assert finding.get("lowered") == ("It is there already." if severity == "warning" else None)


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ({"require": "length / fittings_length > 1"}, "divides by zero"),
        ({"when": "length / fittings_length > 1", "require": YES}, "divides by zero"),
        ({"require": f"max(p.length for p in pipes if p.{NO}) > 0"}, "does not exist"),
        ({"require": "lookup(t, material)", "values": {"t": {"copper": "yes"}}}, "evaluated"),
    ],
)
def test_a_rule_that_crashes_gives_no_verdict(gascheck, tmp_path, entries, cause):
    path = Design("building").write(tmp_path / "design.yaml")
    result = gascheck("check", path, "--rules", write_pack(tmp_path, [rule(**entries)]))
    assert (result.code, result.out) == (2, "")
    assert "rules.yaml:1: Rule mine could not be evaluated on P1" in result.err
    assert cause in result.err


def test_a_shipped_rule_that_meets_an_absent_value_leaves_the_record_unchecked(tmp_path):
    absent = rule(require=f"max(p.length for p in pipes if p.{NO}) > 0")
    book = Options(rules=(write_pack(tmp_path, [absent]),)).rule_book().only(["mine"])
    book = replace(book, packs=[replace(pack, shipped=True) for pack in book.packs])
    report = review(Design("building").load(), book, Options()).to_dict()
    assert [(f["element"], f["outcome"]) for f in report["findings"]] == [("P1", "missing")]
    assert "cannot be checked" in report["findings"][0]["message"]
    assert report["verdict"] == "incomplete"
