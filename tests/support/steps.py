"""The sentences that feature files are written in. tests/features/README.md lists them.

They are plain functions of a Scenario, so that the rule mutator can run them without pytest.
"""

import re

from checker.engine.constants import read_constant
from checker.engine.rules import IS_SET, Citation
from checker.review.document import finding_to_dict
from checker.review.run import Options, review
from tests.support.design import SCHEDULE_OF, Design, catalogue, only

STEPS = []
_ITEM = "|".join(sorted(SCHEDULE_OF, key=len, reverse=True))
_SCHEDULE = "|".join(SCHEDULE_OF.values())
_SEVERITIES = {"violation": "error", "warning": "warning"}


class Scenario:
    def __init__(self):
        self.design = Design()
        self.stand_ins = {}
        """Rules to judge by in place of the shipped ones, by id."""
        self.options = {}
        """The values that an office has set, by name."""
        self.submittal = None
        self.finding = None

    def report(self, rule_id):
        self.submittal = self.submittal or self.design.load()
        rule = self.stand_ins.get(rule_id) or catalogue().rules[rule_id]
        if self.options:
            rule = catalogue().pack_of(rule).build(rule.raw, rule.file, self.options)
        report = review(self.submittal, only(rule), Options(include_passes=True))
        gaps = [f.message for f in report.findings if re.search(r" [ ,.]|\(\)", f.message)]
        assert gaps == [], "an optional part has left a gap"
        return {f.element: finding_to_dict(report, f) for f in report.findings}


def step(keyword, pattern):
    def register(function):
        STEPS.append((keyword, re.compile(pattern), function))
        return function

    return register


def _values(text):
    pairs = (pair.split("=", 1) for pair in text.split(";") if pair.strip())
    return {name.strip(): value.strip() for name, value in pairs}


@step("given", r"the basic (?P<name>\w+)")
def _base(scenario, name):
    scenario.design = Design(name)


@step("given", rf"(?P<item>{_ITEM}) (?P<id>\S+) has ?(?P<values>.*)")
def _record(scenario, item, id, values):
    scenario.design.set(SCHEDULE_OF[item], id, **_values(values))


@step("given", rf"every (?P<item>{_ITEM}) has ?(?P<values>.*)")
def _every(scenario, item, values):
    for record in scenario.design.data[SCHEDULE_OF[item]]:
        _record(scenario, item, record["id"], values)


@step("given", r"the (?P<header>gas|documents) (?:has|have) ?(?P<values>.*)")
def _header(scenario, header, values):
    scenario.design.set(header, **_values(values))


@step("given", r"the office sets (?P<values>.+)")
def _options(scenario, values):
    for name, value in _values(values).items():
        scenario.options |= {name: read_constant(value), name + IS_SET: read_constant("yes")}


@step("given", r"coordinates are in (?P<crs>\S+)")
def _crs(scenario, crs):
    scenario.design.data["crs"] = crs


@step("given", rf"(?P<which>these|only these) (?P<schedule>{_SCHEDULE}):")
def _table(scenario, which, schedule, datatable):
    if which == "only these":
        scenario.design.data[schedule] = []
    for row in datatable[1:]:
        cells = {name: cell for name, cell in zip(datatable[0], row, strict=True) if cell}
        scenario.design.set(schedule, cells.pop("id"), **cells)


@step("given", rf"(?P<item>{_ITEM}) (?P<id>\S+) is removed")
def _removed(scenario, item, id):
    scenario.design.remove(SCHEDULE_OF[item], id)


@step("given", rf"there are no (?P<schedule>{_SCHEDULE})")
def _none(scenario, schedule):
    scenario.design.data[schedule] = []


@step("given", rf"the (?P<schedule>{_SCHEDULE}) are not submitted")
def _unsubmitted(scenario, schedule):
    scenario.design.data.pop(schedule, None)


@step(
    "given",
    r"node (?P<node>\S+) feeds (?P<count>\d+) houses of (?P<load>.+) each "
    r"on system (?P<system>\S+)",
)
def _houses(scenario, node, count, load, system):
    """House n is building `NODE-n`, at node `at-NODE-n`, on service `to-NODE-n`."""
    service = {
        "system": system,
        "role": "service",
        "material": "polyethylene",
        "size": "2",
        "dr": "11",
    }
    for number in range(1, int(count) + 1):
        name = f"{node}-{number}"
        ends = {"from": node, "to": f"at-{name}", "length": "50 ft"}
        scenario.design.set("pipes", f"to-{name}", **service, **ends)
        scenario.design.set("buildings", name, node=f"at-{name}", connected_load=load)


@step("then", r"(?P<rule>[a-z0-9-]+) gives (?P<result>\w+) for (?P<element>.+)")
def _gives(scenario, rule, result, element):
    scenario.finding = finding = scenario.report(rule).get(element)
    found = finding and (finding["outcome"], finding["severity"], finding["message"])
    if result == "nothing":
        assert finding is None, found
    elif result in _SEVERITIES:
        assert found and found[:2] == ("fail", _SEVERITIES[result]), found
    else:
        assert found and found[0] == result, found


@step("then", r"(?P<rule>[a-z0-9-]+) does not apply")
def _does_not_apply(scenario, rule):
    assert scenario.report(rule) == {}


@step("then", r"it cites (?P<paragraph>.+)")
def _cites(scenario, paragraph):
    assert scenario.finding["citation"]["paragraph"] == paragraph, scenario.finding["citation"]


@step("then", r"it also cites (?P<citation>.+)")
def _also_cites(scenario, citation):
    also = [str(Citation(**c)) for c in scenario.finding.get("also", ())]
    assert citation in also, also


@step("then", r"it asks for (?P<fields>.+)")
def _asks_for(scenario, fields):
    assert set(re.split(", | and ", fields)) == set(scenario.finding["missing"]), scenario.finding


@step("then", r"its level is (?P<severity>error|warning)")
def _level(scenario, severity):
    assert scenario.finding["severity"] == severity, scenario.finding


@step("then", r"it involves (?P<ids>.+)")
def _involves(scenario, ids):
    assert set(re.split(", | and ", ids)) == set(scenario.finding["related"]), scenario.finding


@step("then", r'it does not say "(?P<words>.*)"')
def _does_not_say(scenario, words):
    assert words not in scenario.finding["message"]


@step("then", r'it says "(?P<words>.*)"')
def _says(scenario, words):
    assert words in f"{scenario.finding['message']} {scenario.finding['fix']}", scenario.finding


@step("then", r'it notes "(?P<words>.*)"')
def _notes(scenario, words):
    notes = [citation.get("note", "") for citation in scenario.finding.get("also", ())]
    assert any(words in note for note in notes), notes
