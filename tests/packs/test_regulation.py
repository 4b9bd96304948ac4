"""The 49 CFR 192 pack as a whole: its dates, its coverage, and how much it asks of a design."""

import pytest

import checker
from checker.review.matrix import citations_of, paragraphs_of
from docs.generate import unchecked
from tests.support.design import ROOT, Design, outcomes, rule_book
from tests.support.packs import write_pack

PACK = next(pack for pack in rule_book().packs if pack.id == "49-cfr-192")
# The last date in each section's source note. One without a note dates from the part itself, and
# the notes of 192.619 and 192.625 do not list their amendments.
SECTIONS = {
    "1970-08-19": "181 195 273 357 363 365 623 741",
    "1970-08-19 and later": "619 625",
    "1970-11-17": "199",
    "1976-08-16": "111 469",
    "1988-01-21": "355",
    "1989-02-06": "275 277",
    "1993-03-18": "279",
    "1998-07-13": "105 107 115 201 325 381 509 511 621",
    "2003-09-15": "197 353 361",
    "2004-08-10": "327",
    "2009-01-16": "727",
    "2015-03-11": "503",
    "2015-08-06": "11",
    "2016-10-14": "385",
    "2016-10-21": "383",
    "2018-11-20": "59 204 321 367 375 455 513",
    "2021-01-11": "121 281",
    "2021-01-21": "507",
}
AMENDED = {f"192.{n}": date for date, numbers in SECTIONS.items() for n in numbers.split()}
CITED = [
    (rule.id, citation)
    for rule in rule_book().rules.values()
    for citation in dict.fromkeys(citations_of(rule))
    if citation.source == PACK.source
]


@pytest.mark.parametrize(("rule", "citation"), CITED, ids=str)
def test_each_citation_has_the_last_amendment_of_the_sections_that_it_names(rule, citation):
    assert citation.amended == max(AMENDED[n] for n in paragraphs_of(PACK, citation))


def test_a_finding_and_explain_give_the_date(gascheck):
    design = Design("site").set("pipes", "M2", test_pressure="60 psig")
    (failure,) = (f for f in design.report("test-pressure")["findings"] if f["outcome"] == "fail")
    assert failure["citation"]["amended"] == AMENDED["192.513"]
    assert AMENDED["192.321"] in gascheck("explain", "tracer-wire").out


def test_the_catalogue_lists_each_cited_section_with_what_is_not_checked():
    cited = {number for _, citation in CITED for number in paragraphs_of(PACK, citation)}
    assert cited == set(PACK.manifest["paragraphs"]) == set(unchecked(PACK))
    assert "not the current official edition" in (ROOT / "docs" / "rules.md").read_text("utf-8")


def site():
    design = Design("site").set("pipes", "F1", test_pressure="200 psig")
    plastic = {"designation": "PE2708", "hydrostatic_design_basis": "1250 psi"}
    for id in ("M1", "M2", "M3", "M4", "S1"):
        design.set("pipes", id, **plastic, tracer_wire="yes", test_pressure="100 psig")
    return design


def test_a_site_with_its_pipe_data_is_held_up_only_by_coating_and_service_valves():
    asked = {r["field"] for r in site().report()["requests"] if r["severity"] == "error"}
    assert asked == {"coated", "meter_capacity", "excess_flow_valve", "curb_valve"}
    design = site().set("pipes", "F1", coated="yes").set("buildings", "B1", excess_flow_valve="yes")
    assert design.report()["verdict"] == "no_violations"


def test_the_checklist_has_one_item_a_topic_however_many_systems_there_are():
    findings = site().report(*(rule.id for rule in PACK.rules))["findings"]
    assert [f["rule"] for f in findings if f["outcome"] == "review"] == [
        "relief-installation",
        "plastic-installation",
        "test-procedure",
        "service-installation",
    ]


def test_the_checklist_says_which_source_governs(gascheck, tmp_path):
    design = site().set("gas", kind="lpg_air").set("systems", "post", design_code="ANSI B31.8")
    shown = gascheck("check", design.write(tmp_path / "site.yaml")).out
    assert "LPG-air too. It is stricter and governs." in " ".join(shown.split())


def test_it_is_silent_on_a_building():
    assert Design("building").report(*(rule.id for rule in PACK.rules))["findings"] == []


def test_deeper_local_cover_for_services_holds_under_streets_too(tmp_path):
    street = [[540, -50], [560, -50], [560, 50], [540, 50]]
    design = site().set("pavements", "street", geometry=street).set("pipes", "S1", cover="20 in")
    manifest = {"tighten": [{"rule": "service-cover", "values": {"least_cover": "24 in"}}]}
    path, pack = design.write(tmp_path / "site.yaml"), write_pack(tmp_path, None, manifest)
    assert outcomes(checker.check(path, rules=[pack]).to_dict(), "service-cover") == {"S1": "fail"}
