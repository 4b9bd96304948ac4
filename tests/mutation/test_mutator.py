from collections import Counter

import pytest

from tests.mutation.__main__ import faults, main
from tests.mutation.expressions import variants
from tests.mutation.trials import trials_by_rule
from tests.support.design import catalogue

RULE = "building-pressure"
LOWERED = "most_pressure: move down"
STRICT = "require: `working_pressure <= most_pressure` becomes `working_pressure < most_pressure`"


def faults_without_the_limit(excused):
    """The faults when only 7 inWC and 2 psig are tried against a limit of 14 inWC."""
    rule, trials = catalogue().rules[RULE], trials_by_rule({RULE})[RULE]
    for claim in list(trials.claims):
        pressure = claim[0].design.record("systems", "house").get("operating_pressure")
        if pressure not in ("7 inWC", "2 psig"):
            trials.claims.remove(claim)
    return set(faults(catalogue().pack_of(rule), rule, trials, excused, Counter()))


@pytest.mark.parametrize(
    ("text", "changed"),
    [
        ("a and not b", {"a", "not b", "a and b"}),
        ("a < 15", {"a <= 15", "a > 15", "a < 14", "a < 16"}),
        ("a in [b, c]", {"a not in [b, c]", "a in [b]", "a in [c]"}),
        ("[p for p in a if p.b]", {"[p for p in a]"}),
        ("a if b else c", {"a", "c"}),
    ],
)
def test_each_small_change_is_made(text, changed):
    assert {variant for _, variant in variants(text)} == changed


def test_mutants_survive_where_the_limit_has_no_scenario():
    names = ("most_pressure: move up", LOWERED, STRICT)
    assert faults_without_the_limit({}) == {f"survived: {name}" for name in names}


def test_an_excuse_needs_a_reason_and_a_survivor():
    excused = {LOWERED: "A reason.", STRICT: "", "when: drop it": "A reason."}
    assert faults_without_the_limit(excused) == {
        "survived: most_pressure: move up",
        f"survived: {STRICT}",
        "stale entry: when: drop it",
    }


def test_a_rule_with_its_limit_tried_has_no_survivor(capsys):
    assert main([RULE]) == 0
    assert "4 mutants: 4 caught" in capsys.readouterr().out
