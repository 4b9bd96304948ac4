"""Runs every feature file, and holds the features against the rule packs."""

import inspect
from collections import defaultdict

import pytest
import pytest_bdd
from pytest_bdd import parsers

from tests.support.design import catalogue
from tests.support.gherkin_files import all_scenarios
from tests.support.steps import STEPS, Scenario


def _register(keyword, pattern, function):
    def run(scenario, **arguments):
        if keyword == "given":
            scenario.submittal = None
        function(scenario, **arguments)

    run.__signature__ = inspect.signature(function)
    getattr(pytest_bdd, keyword)(parsers.re(pattern.pattern), stacklevel=2)(run)


for _step in STEPS:
    _register(*_step)


@pytest.fixture
def scenario():
    return Scenario()


pytest_bdd.scenarios("features")


# A case that only asks for an unstated field can give `missing`, but never its own outcome.
OUT_OF_REACH = {
    "building-status": {"violation"},
    "site-status": {"violation"},
    "building-connected": {"warning"},
    "code-appliance-input": {"violation"},
    "gas-data": {"violation"},
    "indoor-meter": {"review"},
    "line-regulator": {"warning"},
    "meter-location": {"warning"},
    "regulator-vent": {"warning"},
    "service-near-heat": {"violation"},
    "service-valve": {"warning"},
}


def _results_by_rule():
    results = defaultdict(set)
    for steps in all_scenarios():
        for step in steps:
            if "result" in step.arguments:
                results[step.arguments["rule"]].add(step.arguments["result"])
    return results


@pytest.mark.parametrize("rule_id", catalogue().rules)
def test_every_outcome_that_a_rule_can_give_has_a_scenario(rule_id):
    possible = set()
    for case in catalogue().rules[rule_id].bodies[0].cases:
        failure = "violation" if case.severity == "error" else "warning"
        possible.add(failure if case.outcome == "fail" else case.outcome)
        possible.update(["pass"] if case.require else [])
    assert possible - OUT_OF_REACH.get(rule_id, set()) <= _results_by_rule()[rule_id]


@pytest.mark.parametrize("rule_id", catalogue().rules)
def test_every_message_compiles_though_a_review_compiles_only_those_it_prints(rule_id):
    rule = catalogue().rules[rule_id]
    rule.vet()
    assert all(case.wording for body in rule.bodies for case in body.cases)
