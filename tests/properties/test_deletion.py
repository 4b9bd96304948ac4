"""Leaving something unsaid never earns a pass, and never invents a violation."""

import pytest

from checker import InputError
from checker.facts import model_of
from checker.submittal.schema import sections
from tests.properties.corpus import book_with, designs_of, findings, some
from tests.support.design import Design, catalogue

# These have a default in all but name: another of the design's statements stands in for each.
HAS_A_STAND_IN = {
    "pipes": {"length", "geometry", "form", "roughness", "inside_diameter", "wall_thickness"},
    "buildings": {"connected_load"},
    "appliances": {"input"},
    "rooms": {"building"},
}
# A designer's own claim is checked if it is made, and otherwise there is nothing to check.
CLAIMS = {"stated_flow", "stated_pressure", "stated_demand", "stated_length", "stated_longest_run"}
CLAIMS |= {"max_temperature"}
# For one rule, what is left of the design still answers the question, as each comment says.
STILL_ANSWERED = {
    ("occupied-building-pressure", "rooms", "occupied"),  # The building's own statement.
    ("occupied-building-pressure", "rooms", "use"),  # The same.
    ("occupied-building-pressure", "appliances", "node"),  # The system's stated kind.
    ("line-regulator", "stations", "set_pressure"),  # The zone's operating pressure.
    ("code-appliance-min-pressure", "stations", "set_pressure"),  # The same.
    ("plastic-low-temperature", "systems", "design_temperature_min"),  # The gas's temperature.
    ("plastic-location", "buildings", ""),  # Its placement, where no footprint is drawn.
    ("plastic-location", "buildings", "geometry"),  # The same.
    ("plastic-location", "pipes", "under_building"),  # The same.
    ("excess-flow-valve", "buildings", "node"),  # A load of 0, which says that it has no gas.
    ("looped-mains", "systems", "supply"),  # The station that feeds the system.
    ("appliance-connected", "stations", ""),  # The supply that the appliance's system names.
    ("design-demand", "systems", ""),  # The demand factor's default.
    ("flexible-connector-use", "appliances", "ignition_height"),  # Its stated mounting height.
}


def _without(data, name):
    return {key: value for key, value in data.items() if key != name}


def _deletions(data):
    """Each schedule, and each field of each record, with the design that lacks it."""
    for name, section in sections().items():
        # A valve is open unless it is stated to be closed, and so is one that is not listed.
        if section.is_schedule and name in data and name != "valves":
            yield (name, ""), _without(data, name)
        records = data.get(name, []) if section.is_schedule else [data.get(name, {})]
        kept = {"id", *CLAIMS, *HAS_A_STAND_IN.get(name, ())}
        for n, record in enumerate(records):
            for field in (f for f in record if f not in kept and section.field(f).default is None):
                less = _without(record, field)
                changed = [*records[:n], less, *records[n + 1 :]] if section.is_schedule else less
                yield (name, field), data | {name: changed}


def _rests_on_an_end(rule_id, data):
    """Whether a pipe's end belies its placement. Without that end, the placement answers."""
    rule = str(catalogue().rules[rule_id].raw)
    ends = [name for name in ("indoor_end", "outdoor_end") if name in rule]
    return any(
        pipe[end] and (pipe.get("placement") == "interior") == (end == "outdoor_end")
        for end in ends
        for pipe in model_of(Design(**data).load()).pipes
        if "placement" in pipe
    )


def _trials(rule_id, *results):
    """The findings of a rule before and after a deletion, with what was deleted."""
    for data in designs_of(rule_id, *results):
        if "pass" not in results and _rests_on_an_end(rule_id, data):
            continue
        before = findings(data, rule_id)
        for deleted, reduced in some(_deletions(data), 12, rule_id):
            if (rule_id, *deleted) in STILL_ANSWERED:
                continue
            try:
                yield deleted, reduced, before, findings(reduced, rule_id)
            except InputError as error:
                assert "could not be evaluated" not in str(error)


# To take away one of two statements is to mend a contradiction.
ON_THE_DESIGN = [
    id for id, rule in catalogue().rules.items() if "contradicted(" not in str(rule.raw)
]


@pytest.mark.parametrize("rule_id", ON_THE_DESIGN)
def test_a_failure_stays_or_the_review_asks_for_more(rule_id):
    for deleted, reduced, before, after in _trials(rule_id, "violation", "warning"):
        for key in (key for key, finding in before.items() if finding.outcome == "fail"):
            outcome = after[key].outcome if key in after else None
            assert outcome != "pass", (key, deleted)
            if outcome is None and deleted[1]:
                review = findings(reduced, book=book_with(rule_id))
                asked = {need[:2] for f in review.values() for need in f.needs}
                assert any(schedule == deleted[0] for schedule, _ in asked), (key, deleted)


@pytest.mark.parametrize("rule_id", catalogue().rules)
def test_a_pass_never_becomes_a_failure(rule_id):
    """Unless the rule is that the thing be stated, as for the gas data of TM 5-848-1 8b."""
    for deleted, _, before, after in _trials(rule_id, "pass"):
        for key in (key for key, finding in after.items() if finding.outcome == "fail"):
            was_a_pass = key in before and before[key].outcome == "pass"
            assert not was_a_pass or rule_id == "gas-data", (key, deleted)
