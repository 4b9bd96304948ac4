"""A design that fails still does not pass when only its wording changes."""

import random

import pytest

from checker import InputError
from tests.properties.corpus import book_with, designs_of, findings, some
from tests.properties.rewording import REWORDINGS
from tests.support.design import catalogue


def _changes(data, reworded):
    return [
        r
        for name, some in reworded.items()
        if isinstance(some, list)
        for r in some
        if r not in data.get(name, ())
    ]


def _objections(found, outcome):
    return {key for key, f in found.items() if f.outcome == outcome and f.severity == "error"}


@pytest.mark.parametrize("rule_id", catalogue().rules)
def test_new_words_never_clear_a_violation(rule_id):
    """Most of these designs lack data for other rules, so a verdict of `incomplete` would prove
    nothing. A violation must remain, or something new must be asked for.
    """
    book = book_with(rule_id)
    for data in designs_of(rule_id, "violation", count=1):
        before = findings(data, book=book)
        assert any(key[0] == rule_id for key in _objections(before, "fail"))
        others = {key for key in _objections(before, "fail") if key[0] != rule_id}
        for reword in REWORDINGS:
            for reworded in some(reword(data, random.Random(rule_id)), 2, rule_id):
                try:
                    after = findings(reworded, book=book)
                except InputError as error:
                    assert "could not be evaluated" not in str(error)
                    continue
                asked = _objections(after, "missing") - _objections(before, "missing")
                failed = _objections(after, "fail") - others
                assert failed or asked, (reword.__name__, _changes(data, reworded))
