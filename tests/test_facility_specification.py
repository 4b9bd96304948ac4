"""UFGS 23 11 20 as a whole: chosen alone, with a pack that sizes, and with an office's options."""

import pytest

from checker.review.run import Options, review
from docs.generate import requirements
from tests.support.design import Design, catalogue

PACK = "ufgs-23-11-20"


def _complete():
    design = Design("building")
    test = {"test_pressure": "3 psig", "test_duration": "10 min", "test_medium": "air"}
    design.set("pipes", "P1", bonded="yes", concealed="no", passes_through="none", **test)
    design.set("buildings", "B1", service_valve="yes")
    return design.set("appliances", "A1", inlet_size="1/2")


def _review(design, *others, rules=()):
    options = Options(rules, criteria=(PACK, *others))
    return review(design.load(), options.rule_book(), options)


def _failures(report):
    return {f.rule.id: str(f.citation) for f in report.findings if f.outcome == "fail"}


@pytest.mark.parametrize("size", ["1/2", "1"])
def test_alone_it_never_passes_piping_that_nothing_sized(size):
    report = _review(_complete().set("pipes", "P1", size=size))
    assert not report.tally["missing", "error"] and not _failures(report)
    assert report.verdict == "incomplete"
    assert "No pipe in a building was sized" in " ".join(report.to_dict()["not_checked"])


@pytest.mark.parametrize(("load", "verdict"), [("100", "no_violations"), ("900", "violations")])
def test_with_a_pack_that_sizes_the_load_decides(load, verdict):
    """20 ft of 1 in pipe carries about 465 cfh."""
    report = _review(_complete().set("appliances", "A1", input=f"{load} MBH"), "tm-5-810-6")
    assert (report.verdict, report.coverage.gaps) == (verdict, [])


def test_alone_it_does_not_pass_a_site():
    assert _review(Design("site")).verdict == "incomplete"


@pytest.mark.parametrize(
    ("schedule", "id", "change", "rule", "paragraph"),
    [
        ("appliances", "A1", {"coupling": "no"}, "appliance-shutoff", "3.5.8"),
        ("appliances", "A1", {"node": "nowhere"}, "appliance-connected", "3.3"),
        ("pipes", "P1", {"material": "polyethylene", "schedule": "?"}, "plastic-location", "3.5.3"),
    ],
)
def test_borrowed_rules_cite_the_section(schedule, id, change, rule, paragraph):
    report = _review(_complete().set(schedule, id, **change))
    assert _failures(report)[rule] == f"UFGS 23 11 20 {paragraph}"


def test_a_borrowed_failure_of_existing_work_goes_to_the_reviewer():
    report = _review(_complete().set("appliances", "A1", coupling="no", status="existing"))
    assert [f.outcome for f in report.findings if f.rule.id == "appliance-shutoff"] == ["review"]


def test_an_office_sets_a_bracketed_option(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        "tighten: [{rule: facility-seismic-valve, values: {required_seismic_valve: yes}, "
        "reason: Zone 4}]"
    )
    design = _complete().set("systems", "house", seismic_valve="no")
    assert not _failures(_review(design))
    assert "facility-seismic-valve" in _failures(_review(design, rules=(tmp_path,)))


def test_an_office_strikes_a_bracketed_option(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        "tighten: [{rule: facility-seismic-valve, values: {required_seismic_valve: no}, "
        "reason: Zone 1}]"
    )
    for rules, is_asked in [((), True), ((tmp_path,), False)]:
        found = {f.rule.id for f in _review(_complete(), rules=rules).findings}
        assert ("facility-seismic-valve" in found) == is_asked


def test_the_trace_names_every_rule_and_only_those():
    pack = next(pack for pack in catalogue().packs if pack.id == PACK)
    entries = requirements(pack)
    assert all(bool(entry.get("rules")) != bool(entry.get("reason")) for entry in entries)
    borrowed = {entry["rule"] for entry in pack.manifest["concurs"]}
    traced = {rule for entry in entries for rule in entry.get("rules", ())}
    assert traced == {rule.id for rule in pack.rules} | borrowed
