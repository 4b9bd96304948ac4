"""Choosing the packs that govern; borrowed rules, shared points and options."""

import re

import pytest

import checker
from tests.support.design import Design, catalogue
from tests.support.packs import findings_of, rule, write_pack

UNCHECKED = "Today's code was not checked"


def check(tmp_path, design, **options):
    return checker.check(design.write(tmp_path / "design.yaml"), **options).to_dict()


def failures(report):
    return [f for f in report["findings"] if f["outcome"] == "fail"]


def test_without_criteria_the_report_says_what_was_not_checked(gascheck, tmp_path):
    path = Design("building").write(tmp_path / "design.yaml")
    packs = [pack["id"] for pack in checker.check(path).to_dict()["packs"]]
    assert packs == ["tm-5-810-6", "tm-5-848-1", "49-cfr-192"]
    assert UNCHECKED in gascheck("check", path).out
    assert UNCHECKED not in gascheck("check", path, "--criteria", "fuel-gas-code").out


@pytest.mark.parametrize(
    ("base", "packs"),
    [
        ("building", ["tm-5-810-6", "fuel-gas-code"]),
        ("site", ["tm-5-848-1", "49-cfr-192", "ufgs-33-51-15"]),
    ],
)
def test_its_advice_keeps_the_packs_that_applied(gascheck, tmp_path, base, packs):
    words = gascheck("check", Design(base).write(tmp_path / "design.yaml")).out.split()
    assert f"give --criteria {' --criteria '.join(packs)}." in " ".join(words)


def test_only_the_named_pack_is_cited(tmp_path):
    report = check(tmp_path, Design("building"), criteria="fuel-gas-code", include_passes=True)
    assert [pack["id"] for pack in report["packs"]] == ["fuel-gas-code"]
    assert {f["citation"]["source"] for f in report["findings"]} == {"Fuel Gas Code"}
    assert {r["citation"]["source"] for r in report["rules"]} == {"Fuel Gas Code"}


def test_an_unknown_pack_is_refused_with_the_choices(gascheck, tmp_path):
    result = gascheck("check", Design("building").write(tmp_path / "d.yaml"), "--criteria", "ifgc")
    assert (result.code, "fuel-gas-code" in result.err) == (2, True)


def test_a_submittal_cannot_choose_its_criteria(tmp_path):
    with pytest.raises(checker.InputError, match="not a section"):
        check(tmp_path, Design("building", criteria=["fuel-gas-code"]))


def test_pipes_outside_the_chosen_criteria_are_named(tmp_path):
    report = check(tmp_path, Design("site"), criteria="fuel-gas-code")
    assert report["verdict"] == "incomplete"
    assert "The chosen criteria do not cover" in report["not_checked"][0]


@pytest.mark.parametrize(
    ("entry", "outcome"),
    [
        ({}, "fail"),
        ({"note": "The standard asks less."}, "review"),
        ({"note": "The standard asks more.", "stricter": "yes"}, "fail"),
        (
            {
                "note": "It asks less in a casing.",
                "fails_when": "cover < n",
                "values": {"n": "20 in"},
            },
            "fail",
        ),
        (
            {
                "note": "It asks less in a casing.",
                "fails_when": "cover < n",
                "values": {"n": "10 in"},
            },
            "review",
        ),
        ({"note": "It asks less if cool.", "fails_when": "test_pressure > system.maop"}, "missing"),
        ({"when": 'id == "M3"'}, None),
    ],
)
def test_a_borrowed_rule_runs_under_the_borrowers_citation(tmp_path, entry, outcome):
    manifest = {"source": "Post", "concurs": [{"rule": "main-cover", "paragraph": "9", **entry}]}
    pack = write_pack(tmp_path, [rule(require="true")], manifest)
    design = Design("site").set("pipes", "M2", cover="18 in", test_pressure="?")
    report = check(tmp_path, design, criteria="tm-5-810-6", rules=[pack])
    found = [(f["outcome"], f["citation"]) for f in report["findings"] if f["element"] == "M2"]
    assert found == [(outcome, {"source": "Post", "paragraph": "9"})] * bool(outcome)


@pytest.mark.parametrize(("cover", "also", "disagrees"), [("10 in", 1, False), ("18 in", 0, True)])
def test_one_point_is_one_comment_or_a_disagreement(tmp_path, cover, also, disagrees):
    def pack(name, least):
        entries = rule(id=name, point="depth", when='id == "M2"', require="cover >= n")
        entries["values"] = {"n": least}
        return write_pack(tmp_path, [entries], {"source": name}, name)

    packs = [pack("deep", "24 in"), pack("shallow", "12 in")]
    design = Design("site").set("pipes", "M2", cover=cover)
    (finding,) = failures(check(tmp_path, design, criteria="tm-5-810-6", rules=packs))
    assert finding["rule"] == "deep"
    assert [c["source"] for c in finding.get("also", [])] == ["shallow"] * also
    assert ("shallow 1 would allow" in finding.get("disagreement", "")) is disagrees


@pytest.mark.parametrize(
    ("values", "outcome"),
    [(None, "review"), ({"required_casing": "no"}, "pass"), ({"required_casing": "yes"}, "fail")],
)
def test_an_option_is_for_the_reviewer_until_it_is_set(tmp_path, values, outcome):
    entries = {"values": {"required_casing": "no"}, "options": ["required_casing"]}
    entries["cases"] = [
        {"when": "not required_casing_is_set", "outcome": "review"},
        {"require": "cased or not required_casing"},
    ]
    manifest = values and {"tighten": [{"rule": "mine", "values": values}]}
    design = Design("building").set("pipes", "P1", cased="no")
    assert findings_of(tmp_path, entries, design, manifest)[0]["outcome"] == outcome


def test_an_offices_rule_keeps_an_id_that_an_unchosen_pack_has(tmp_path):
    id = next(r.id for r in catalogue().rules.values() if r.pack == "fuel-gas-code")
    pack = write_pack(tmp_path, [rule(id=id, require="false")], name="office")
    report = check(tmp_path, Design("building"), rules=[pack], skip="ufgs-23-11-20")
    assert {f["citation"]["source"] for f in failures(report)} == {"office"}


def test_a_backcheck_under_other_criteria_says_so(gascheck, tmp_path):
    path, first = Design("building").write(tmp_path / "design.yaml"), tmp_path / "first.json"
    gascheck("check", path, "--criteria", "fuel-gas-code", "-o", first)
    said = [
        " ".join(gascheck("check", path, "--baseline", first, *flags).out.split())
        for flags in ([], ["--criteria", "fuel-gas-code"])
    ]
    advice = "other criteria; to recheck it all, give --criteria fuel-gas-code."
    assert [advice in each for each in said] == [True, False]
    assert said[0].count("give --criteria") == 1


@pytest.mark.parametrize(("pack", "cfh"), [("fuel-gas-code", 172), ("tm-5-810-6", 175)])
def test_a_pipe_too_small_for_any_wall_has_its_bound_in_finding_and_table(
    gascheck, tmp_path, pack, cfh
):
    """Half-inch Schedule 40 over 10 ft at 0.5 inWC: Table 402.4(2), and the manual's Table 4."""
    design = Design("building").set("pipes", "P1", size="1/2", length="10 ft", schedule="?")
    design.set("appliances", "A1", input="900 MBH")
    said = gascheck("check", design.write(tmp_path / "d.yaml"), "--criteria", pack).out
    assert f"carries at most {cfh} cfh" in " ".join(said.split())
    assert re.search(rf"P1 .* max {cfh} .* too small", said)
