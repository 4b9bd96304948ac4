"""No rule's message or fix prints "unknown" where a value belongs.

Each design that a rule objects to loses every field that it can while the objection stands. What
the message may then lack belongs in an optional part, between [[ and ]].
"""

import copy

import pytest

from checker import InputError
from checker.engine import templates
from tests.properties.corpus import designs_of, findings
from tests.support.design import rule_book


def _removable(data):
    """The holder and key of each field, then of each schedule."""
    for section in data.values():
        for record in section if isinstance(section, list) else [section]:
            if isinstance(record, dict):
                yield from ((record, key) for key in list(record) if key != "id")
    yield from ((data, key) for key in list(data))


def _worded(data, rule_id):
    try:
        return [f for f in findings(copy.deepcopy(data), rule_id).values() if f.detail]
    except InputError:
        return []


def _shows_values(rule):
    """Whether a part that is always printed holds more than the id and the rule's own figures."""
    return any(
        not value.code.constant and value.code.source != "r['id']"
        for body in rule.bodies
        for case in body.cases
        for part in (*case.message.parts[::2], *case.fix.parts[::2])
        for value, _ in part.values
    )


@pytest.mark.parametrize("rule_id", [id for id, r in rule_book().rules.items() if _shows_values(r)])
def test_no_sentence_gives_unknown_as_a_value(rule_id, monkeypatch):
    show, mark, faults = templates.show, "<unknown>", set()

    def marked(*arguments):
        return mark if (text := show(*arguments)) == "unknown" else text

    monkeypatch.setattr(templates, "show", marked)
    for data in designs_of(rule_id, "violation", "review", "warning", count=1):
        for holder, key in _removable(data):
            value = holder.pop(key)
            if not (found := _worded(data, rule_id)):
                holder[key] = value
            faults |= {text for f in found for text in (f.message, f.fix) if mark in text}
    assert sorted(faults) == []
