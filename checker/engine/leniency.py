"""A pack's grounds for lowering an error to a warning, such as work that already exists."""

from __future__ import annotations

from collections.abc import Iterable

from checker.core.unknown import Need
from checker.engine.findings import Finding
from checker.engine.like_records import Group
from checker.engine.packs import Pack
from checker.engine.vocabulary import Subject, World


class Leniency:
    def __init__(self, pack: Pack, world: World) -> None:
        self.conditions, self.world = pack.lenient, world
        self.terms = pack.manifest.get("leniency", {})
        self._covered: dict[Subject | None, bool] = {}
        self._covered_in: dict[Group, set[Subject]] = {}

    def reason(self, finding: Finding, related: Iterable[Subject]) -> str:
        """Why a finding on a covered record is lowered, if all else that it involves is too."""
        terms = self.terms.get(finding.outcome)
        if not terms or finding.rule.id in terms.get("except_rules", ()):
            return ""
        kept = terms.get("except_fields", ())
        lowered = all(map(self.covers, related)) and all(
            need.field not in kept and self._covers_all(need) for need in finding.needs
        )
        return " ".join(terms["reason"].split()) if lowered else ""

    def covered(self, group: Group) -> set[Subject]:
        if group not in self._covered_in:
            self._covered_in[group] = set(filter(self.covers, group.subjects))
        return self._covered_in[group]

    def covers(self, subject: Subject | None) -> bool:
        if (is_covered := self._covered.get(subject)) is None:
            condition = self.conditions.get(subject.schedule) if subject is not None else None
            holds = condition and condition.evaluate(subject, self.world.root)
            is_covered = self._covered[subject] = holds is True
        return is_covered

    def _covers_all(self, need: Need) -> bool:
        subjects = (self.world.find(need.schedule, id) for id in need.ids)
        return bool(need.field) and all(map(self.covers, subjects))
