"""The TM 5-848-1 pack as a whole: its second numbering, and designs with something left out."""

import re

import pytest

from tests.support.design import Design, rule_book

RULES = [rule.id for rule in rule_book().rules.values() if rule.pack == "tm-5-848-1"]

# From the headings of Guyer's course, whose lists of devices have no numbers.
COURSE = {
    "1": "distribution-kind site-status",
    "3, 6.1": "referenced-standards",
    "4": "pressure-class",
    "4.2": "service-regulator",
    "4.2, 8.2": "service-building",
    "4.2, 9.5": "site-appliance",
    "5.1": "looped-mains multiple-feeds",
    "5.2": "under-building shared-trench crossing-above under-pavement pavement-protection "
    "plastic-temperature plastic-near-heat",
    "5.3": "low-point-drips drip-after-reduction blowout-drips",
    "5.4": "main-cover main-above-ground line-grading mixed-gas-grading",
    "5.4, 5.2, 6.1, 9.5.3": "site-pipe-contradiction",
    "5.4, 9.1": "pipe-role",
    "5.5.1": "main-valves",
    "5.6": "station-inlet-valve valve-access valve-box",
    "5.7": "pressure-reduction regulator-bypass",
    "5.8": "central-station-valve first-station station-enclosure supplier-requirements",
    "5.9": "meter-protection service-regulator-setting service-regulator-devices "
    "operating-pressure supply-protection",
    "5.9.1": "relief-valve-code pilot-fails-open shutoff-manual-reset shutoff-outage",
    "5.9, 5.9.1": "device-set-pressure",
    "5.9.1, 5.9.2": "regulator-capacity overpressure-protection",
    "5.9.3": "device-design",
    "5.9.4.1, 5.9.4.2": "district-gauges",
    "6.1": "preferred-material cathodic-protection cathodic-test-stations",
    "6.2": "equipment-rating service-regulator-rating",
    "7.1": "odorization odorizer-equipment odorizer-location",
    "7.2.2": "lpg-design-code lpg-pipe-material",
    "8.1": "site-abandoned-parts plan-contents abandonment",
    "8.2": "analysis-contents gas-data site-gas-contradiction",
    "8.3": "plastic-standard",
    "8.3.1 to 8.3.3": "plastic-selection",
    "9.1": "design-demand connected-load full-load-sections base-conditions building-connected",
    "9.5": "delivery-pressure",
    "9.5.4": "flow-law",
    "9.5.5": "stated-pressures",
    "table 1 in 9.5.4": "typical-flow",
}
IN_COURSE = {rule: number for number, rules in COURSE.items() for rule in rules.split()}


@pytest.mark.parametrize("rule", RULES)
def test_explain_gives_the_paragraph_in_guyers_course(gascheck, rule):
    shown = re.search(r"Guyer, course P02-002, (.*)", gascheck("explain", rule).out)
    assert shown[1].strip() == IN_COURSE[rule]


def test_the_basic_site_breaks_no_rule_and_lacks_nothing():
    assert {f["outcome"] for f in Design("site").report(*RULES)["findings"]} == {"pass", "review"}


def omissions():
    for name, section in Design("site").data.items():
        if isinstance(section, list):
            yield name, None
            yield from dict.fromkeys((name, f) for r in section for f in r if f not in ("id", "y"))


# The basic site meets every error-level rule whatever these are.
NEEDLESS = {
    ("odorizers", None),
    ("pipes", "cased"),
    ("pipes", "placement"),
    ("stations", "kind"),
    ("pipes", "standard"),
    ("stations", "owner"),
    ("devices", "set_pressure"),
}


@pytest.mark.parametrize(("schedule", "field"), list(omissions()))
def test_what_is_left_out_is_asked_for_and_never_a_failure(schedule, field):
    design = Design("site")
    if field is None:
        del design.data[schedule]
    for record in design.data.get(schedule, ()):
        for name in ("x", "y") if field == "x" else (field,):
            record.pop(name, None)
    report = design.report(*RULES)
    assert report["verdict"] == ("no_violations" if (schedule, field) in NEEDLESS else "incomplete")
    for found in report["findings"]:
        assert found["outcome"] != "fail"
        if found["outcome"] == "review":
            assert not re.search(r"\b(none|unknown)\b|_", found["message"])
