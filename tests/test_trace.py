"""Holds the trace of each source's requirements against its pack."""

import pytest

from checker.engine.rules import Citation
from checker.review.matrix import citations_of, paragraphs_of
from docs.generate import requirements
from tests.support.design import catalogue

# The regulation has a list of what is not checked instead.
TRACED = [pack for pack in catalogue().packs if pack.id != "49-cfr-192"]
pytestmark = pytest.mark.parametrize("pack", TRACED, ids=lambda pack: pack.id)


def _rows(pack, entry):
    return set(paragraphs_of(pack, Citation(pack.source, str(entry["paragraph"]))))


def test_each_requirement_has_rules_or_a_reason(pack):
    assert requirements(pack)
    for entry in requirements(pack):
        assert entry["says"] and bool(entry.get("rules")) != bool(entry.get("reason")), entry
        assert set(entry.get("rules", ())) <= set(catalogue().rules), entry


def test_each_rule_answers_a_requirement_of_a_paragraph_that_it_cites(pack):
    entries = list(requirements(pack))
    for rule in pack.rules:
        cited = {row for citation in citations_of(rule) for row in paragraphs_of(pack, citation)}
        traced = [entry for entry in entries if rule.id in entry.get("rules", ())]
        assert any(cited & _rows(pack, entry) for entry in traced), rule.id


def test_each_paragraph_that_a_rule_cites_is_traced(pack):
    traced = {row for entry in requirements(pack) for row in _rows(pack, entry)}
    cited = {row for r in pack.rules for c in citations_of(r) for row in paragraphs_of(pack, c)}
    assert cited <= traced
