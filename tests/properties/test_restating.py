"""Order, ids, units, pipe direction and the site's position never change an outcome."""

import random

import pytest

from tests.properties.corpus import SAMPLE_NAMES, designs_of, findings, sample
from tests.properties.restating import RESTATEMENTS
from tests.support.design import catalogue


def _outcomes(found, names):
    return {
        (rule, names.get((schedule, id), id)): (finding.outcome, finding.severity)
        for (rule, schedule, id), finding in found.items()
    }


def _holds_however_it_is_put(data, seed, *rule_ids):
    before = findings(data, *rule_ids)
    for restate in RESTATEMENTS:
        restated, names = restate(data, random.Random(seed))
        after = findings(restated, *rule_ids)
        assert _outcomes(after, {}) == _outcomes(before, names), restate.__name__


@pytest.mark.parametrize("rule_id", catalogue().rules)
def test_a_rule_at_its_limits(rule_id):
    designs = list(designs_of(rule_id, count=4))
    assert designs
    for seed, data in enumerate(designs):
        _holds_however_it_is_put(data, seed, rule_id)


@pytest.mark.parametrize("name", SAMPLE_NAMES)
def test_a_whole_sample(name):
    _holds_however_it_is_put(sample(name), name)
