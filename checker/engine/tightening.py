"""A pack may make another's values stricter, and never looser.

A value's name says which way is stricter: `least_` may rise, `most_` may fall, an `allowed_`
list may lose entries, and `required_` may turn to yes. Other values belong to how the rule is
read, and stay as they are.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from checker.core.errors import BadValue, quoted, suggest
from checker.core.numbers import at_most
from checker.core.yaml_reader import Map
from checker.engine.constants import Constant, read_constant
from checker.engine.rules import Citation, Reader, Rule
from checker.engine.templates import show

_KINDS = {"least": "number", "most": "number", "allowed": "list", "required": "flag"}


class Change(NamedTuple):
    rule: str
    name: str
    old: Constant
    new: Constant
    source: str
    paragraph: str
    reason: str

    @property
    def summary(self) -> str:
        return f"{self.name} is {show(*self.new)} instead of {show(*self.old)}"

    @property
    def citation(self) -> Citation:
        note = f"The local value is stricter and governs: {self.summary}. {self.reason}"
        return Citation(self.source, self.paragraph, note.strip())

    def to_dict(self) -> dict[str, Any]:
        values = {"value": self.name, "from": show(*self.old), "to": show(*self.new)}
        return {"rule": self.rule, **values, "source": self.source, "reason": self.reason}


def adjustable(rule: Rule) -> list[str]:
    return [
        name
        for name, constant in rule.constants.items()
        if "_" in name
        and constant.type.kind == _KINDS.get(name.partition("_")[0])
        and name in rule.raw["values"]
    ]


def tighten(rule: Rule, entry: Map, source: str, reader: Reader) -> list[Change]:
    changes = []
    reason = " ".join(entry.get("reason", "").split())
    for name, raw in entry["values"].items():
        with reader.at(entry["values"], name):
            if name not in adjustable(rule):
                hint = suggest(name, adjustable(rule)) or "Write a rule of your own instead."
                raise BadValue(f"{rule.id} has no value {quoted(name)} to tighten.", hint, name)
            old, new = rule.constants[name], read_constant(raw)
            _check_stricter(name, old, new)
            changes.append(
                Change(rule.id, name, old, new, source, entry.get("paragraph", ""), reason)
            )
    return changes


def title_in_force(rule: Rule, changes: list[Change]) -> str:
    """The title with each new figure in place of the old, or after it where that is not plain."""
    title, written = rule.raw["title"], rule.raw["values"]
    spellings = {name: show(*read_constant(raw)) for name, raw in written.items()}
    figures, others = {}, []
    for name in dict.fromkeys(change.name for change in changes if change.rule == rule.id):
        old, new = spellings[name], show(*rule.constants[name])
        found = list(re.finditer(rf"(?<![\w.,/-]){re.escape(old)}(?![\w/]|[.,]\d)", title))
        if len(found) == 1 and list(spellings.values()).count(old) == 1:
            figures[found[0].span()] = new
        else:
            others.append(f"{name.replace('_', ' ')} {new}")
    for (start, end), new in sorted(figures.items(), reverse=True):
        title = title[:start] + new + title[end:]
    return f"{title} (tightened: {'; '.join(others)})" if others else str(title)


def _check_stricter(name: str, old: Constant, new: Constant) -> None:
    if new.type[:2] != old.type[:2]:
        raise BadValue(f"the units differ: {old.type} is needed, but this is {new.type}.")
    if name.startswith("allowed_"):
        stricter = set(new.value) <= set(old.value)
    elif name.startswith("required_"):
        stricter = new.value or not old.value
    else:
        low, high = (old, new) if name.startswith("least_") else (new, old)
        stricter = at_most(low.value, high.value)
    if not stricter:
        hint = "A pack may only tighten. To excuse a finding, waive it in a decisions file."
        raise BadValue(f"{show(*new)} is looser than {show(*old)}.", hint)
