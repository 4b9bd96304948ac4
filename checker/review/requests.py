"""The `missing` findings, turned round: each thing to supply, with what it would settle."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from operator import attrgetter
from typing import Any

from checker.core.unknown import Need
from checker.engine.findings import OWN, Finding, describe_need
from checker.engine.rules import Citation
from checker.submittal.schema import sections

_MOST_CITED = 6


@dataclass(eq=False, repr=False)
class Request:
    schedule: str
    name: str
    severity: str
    ids: dict[str, None] = field(default_factory=dict)
    rules: dict[str, Citation] = field(default_factory=dict)

    def describe(self, most: int | None = 3) -> str:
        text = describe_need(Need(self.schedule, self.name, tuple(self.ids)), most=most)
        return text if self.name else text[0].upper() + text[1:]

    @property
    def help(self) -> str:
        """What the field or schedule holds."""
        section = sections()[self.schedule]
        if not self.name:
            return (
                f"{section.help} If there are none, say so: '{self.schedule}: []'."
                if not self.ids
                else ""
            )
        known = section.fields.get(self.name)
        choices = f" One of: {', '.join(known.choices)}." if known and known.choices else ""
        return known.help + choices if known else ""

    def to_dict(self) -> dict[str, Any]:
        return {
            "schedule": self.schedule,
            "field": self.name or None,
            "severity": self.severity,
            "elements": list(self.ids),
            "rules": list(self.rules),
        }


def gather_requests(findings: Iterable[Finding]) -> list[Request]:
    """Those that hold up the verdict come first; within a level, in the order of the schema."""
    requests: dict[tuple[str, str, str, bool], Request] = {}
    # Thousands of findings may share one long list of ids, which need be read only once.
    read: set[tuple[int, int]] = set()
    for (rule, severity, _), group in groupby(findings, attrgetter("rule", "severity", "wants")):
        alike = list(group)
        for schedule, name, ids in alike[0].wants:
            key = (severity, schedule, name, bool(ids))
            request = requests.get(key) or requests.setdefault(key, Request(schedule, name, key[0]))
            request.rules.setdefault(rule.id, rule.citation)
            if ids is OWN:
                request.ids.update(dict.fromkeys(map(attrgetter("element"), alike)))
            elif len(ids) == 1:
                request.ids[ids[0]] = None
            elif (id(request), id(ids)) not in read:
                read.add((id(request), id(ids)))
                request.ids.update(dict.fromkeys(ids))
    for key, request in list(requests.items()):
        urgent = requests.get(("error", *key[1:]))
        if urgent and urgent is not request and request.ids.keys() <= urgent.ids.keys():
            urgent.rules.update(requests.pop(key).rules)
    order = list(sections())
    return sorted(requests.values(), key=lambda r: (r.severity != "error", order.index(r.schedule)))


def cite_together(requests: Iterable[Request]) -> str:
    """`TM 5-810-6 6a, 7b`. A long list drops numbered items; a longer one, the paragraphs."""
    by_source: dict[str, set[str]] = {}
    for citation in (citation for request in requests for citation in request.rules.values()):
        by_source.setdefault(citation.source, set()).update(citation.paragraphs)
    if sum(map(len, by_source.values())) > _MOST_CITED:
        by_source = {s: {p.partition("(")[0] for p in found} for s, found in by_source.items()}
    if sum(map(len, by_source.values())) > 2 * _MOST_CITED:
        return "; ".join(by_source)
    return "; ".join(str(Citation(s, ", ".join(sorted(found)))) for s, found in by_source.items())
