"""All that a finding rests on, in a form that a reviewer can read and a later run can compare."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from checker.core.units import UnitSystem
from checker.core.unknown import Possibly, Unknown
from checker.core.words import counted, singular
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.engine.rules import SHOWN_KINDS, Body, Rule
from checker.engine.templates import certain, show
from checker.engine.vocabulary import ROOT, TEXT
from checker.facts import Element, Model, vocabulary
from checker.review.changes import change, present_value
from checker.review.tracing import Trace, Typed, type_of
from checker.review.value_names import in_words
from checker.submittal.records import Converted

Written = dict[str, str | dict[str, str]]
"""The element's own values by name, and a mapping for each other element: `pipe P1`."""
_Shared = dict[Element, tuple[dict[str, Typed], list[str]]]
"""Some values of each element, and the lines that they add to a fingerprint."""

LABELS = (
    *("role", "kind", "system", "status", "placement", "form", "type", "use", "listing", "owner"),
    *("pressure_class", "class_location", "meter_location", "continuity_required"),
    *("occupied", "remote", "transient", "normally_closed", "residential", "movable"),
    "exposed_to_abuse",
)
"""The fields that say what a thing is called or taken for, rather than how it is built."""
MOST_WRITTEN = 30
"""More elements of one schedule than this are summed up in a fingerprint."""
_DRIFT = 0.0005
"""The share by which a worked-out length or pressure may move, as it does between releases."""
_INCIDENTAL = ("id", "note", "sheet", "mark", "drafted_from")
_SIZES_AND_LOADS = {
    "pipes": (
        *("from", "to", "material", "size", "schedule", "dr", "inside_diameter"),
        *("wall_thickness", "fittings_length"),
    ),
    "appliances": ("node", "type", "input"),
    "buildings": ("node", "connected_load"),
}


class Ground(NamedTuple):
    owner: str
    """Empty for the finding's own element."""
    name: str

    def __str__(self) -> str:
        return f"{self.name} of {self.owner}" if self.owner else self.name

    @property
    def words(self) -> str:
        return str(self._replace(name=in_words(self.name)))


def entries(written: Mapping[str, object]) -> Iterator[tuple[Ground, str]]:
    for key, value in written.items():
        if isinstance(value, dict):
            yield from ((Ground(key, name), str(text)) for name, text in value.items())
        else:
            yield Ground("", key), str(value)


def name_of(element: Element) -> str:
    is_only = element.schedule == ROOT or element.schedule in element.model.headers
    return element.schedule if is_only else f"{singular(element.schedule)} {element.id}"


def element_named(model: Model, owner: str) -> Element | None:
    kind, _, id = owner.partition(" ")
    if not id:
        return model.root if kind == ROOT else model.headers.get(kind)
    return next((model.find(s, id) for s in model.elements if singular(s) == kind), None)


def body_for(rule: Rule, schedule: str) -> Body | None:
    return next((body for body in rule.bodies if body.schedule == schedule), None)


class Grounds:
    """What a rule reads of the design for one element, and what that element is.

    A review item rests on more than its rule reads, since the judging is the reviewer's: on all
    that is stated of the elements involved, and for a system, on its sizes and loads.
    """

    def __init__(
        self, book: RuleBook, rule: Rule, subject: Element, finding: Finding | None = None
    ) -> None:
        self.subject, trace = subject, Trace(subject)
        if body := body_for(rule, subject.schedule):
            trace.follow(next(pack for pack in book.packs if pack.id == rule.pack), body)
        self.read = trace.read
        self._shared: _Shared = {}
        own = self.read.setdefault(subject, {})
        related = [e for e in (finding.related if finding else ()) if isinstance(e, Element)]
        is_judged = finding is not None and _is_for_reviewer(finding)
        self._add_stated(subject, ("from", "to"))
        for element in (subject, *related):
            is_whole = is_judged and element.schedule != "project"
            self._add_stated(element, element.record.values() if is_whole else LABELS)
        if is_judged and subject.schedule == "systems":
            self._add_sizes_and_loads(subject)
        if finding and finding.detail:
            self.read[subject] = finding.detail.values | own
        self.values = dict(self._comparable())

    def _add(self, element: Element, name: str) -> None:
        self.read.setdefault(element, {})[name] = _typed(element, name)

    def _add_stated(self, element: Element, names: Iterable[str]) -> None:
        for name in filter(element.stated, names):
            self._add(element, name)

    def _add_sizes_and_loads(self, system: Element) -> None:
        in_building = system.get("kind") == "building"
        with_demand = in_building and "pipes" in self.read[system]
        for schedule in ("pipes", "appliances" if in_building else "buildings"):
            self._add(system, schedule)
            shared = system.model.analysis(_sizes_and_loads, system, schedule, with_demand)
            self._shared |= shared
            for element, (values, _) in shared.items():
                self.read.setdefault(element, {}).update(values)
        self._add_stated(system.model.gas, ("kind", "specific_gravity", "heating_value"))

    def _comparable(self) -> Iterator[tuple[Ground, Typed]]:
        others: dict[str, list[Element]] = defaultdict(list)
        for element in self.read:
            if element is not self.subject:
                others[element.schedule].append(element)
        yield from _of(self.subject, "", self.read[self.subject])
        for schedule, elements in others.items():
            elements.sort(key=lambda element: element.id)
            if len(elements) <= MOST_WRITTEN:
                for element in elements:
                    yield from _of(element, name_of(element), self.read[element])
            else:
                lines = (line for element in elements for line in self._lines_of(element))
                summary = _fingerprint(len(elements), schedule, lines)
                yield Ground("", f"values of the {schedule}"), (summary, TEXT)

    def _lines_of(self, element: Element) -> list[str]:
        shared, lines = self._shared.get(element, ({}, []))
        rest = {name: typed for name, typed in self.read[element].items() if name not in shared}
        return lines + _lines(element, rest) if rest else lines

    def written(self, units: UnitSystem) -> Written:
        written: Written = {}
        others: dict[str, dict[str, str]] = defaultdict(dict)
        for (owner, name), (value, type) in self.values.items():
            (others[owner] if owner else written)[name] = show(value, type, units)
        # A header, as `gas`, has no value of that name to clash with.
        return written | others

    def present(self, ground: Ground) -> Typed | None:
        """The value as it is now, even if the rule no longer reads it."""
        if ground in self.values:
            return self.values[ground]
        model = self.subject.model
        element = element_named(model, ground.owner) if ground.owner else self.subject
        typed = present_value(element, element.schedule, ground.name) if element else None
        return typed and _plain(typed)

    def change(self, ground: Ground, was: str, units: UnitSystem) -> str | None:
        """How a value has changed: empty if it has not, and None if there is no such value."""
        if not (now := self.present(ground)):
            return None
        is_own = not ground.owner and ground.name.isidentifier()
        is_worked_out = is_own and not self.subject.stated(ground.name)
        slack = _DRIFT if is_worked_out and str(now[1]) in ("length", "pressure") else 0
        return change(ground.words, was, now, units, slack)


def _typed(element: Element, name: str) -> Typed:
    value = element[name]
    return value, type_of(element, name, value)


def _sizes_and_loads(_: Model, system: Element, schedule: str, with_demand: bool) -> _Shared:
    """Worked out once, since each of a system's review items rests on them."""
    found: _Shared = {}
    for element in certain(system[schedule]):
        names = list(filter(element.stated, _SIZES_AND_LOADS[schedule]))
        if schedule == "pipes":
            names.append("length")
            if with_demand and element["supplied"] is True:
                names.append("demand")
        elif schedule == "buildings":
            names.append("connected_load")
        if values := {name: _typed(element, name) for name in names}:
            found[element] = values, _lines(element, values)
    return found


def _of(element: Element, owner: str, read: dict[str, Typed]) -> Iterator[tuple[Ground, Typed]]:
    for name, (value, type) in read.items():
        is_header = isinstance(value, Element) and value.schedule in element.model.headers
        if name in _INCIDENTAL or is_header or not (typed := _plain((value, type))):
            continue
        yield Ground(owner, name), typed
        stated = element.record.get(name) if type.kind in SHOWN_KINDS else None
        if stated is not None and not isinstance(stated, Converted) and stated != value:
            yield Ground(owner, f"as_stated({name})"), (stated, type)


def _lines(element: Element, read: dict[str, Typed]) -> list[str]:
    return [f"{ground}: {show(*typed)}" for ground, typed in _of(element, name_of(element), read)]


def _is_for_reviewer(finding: Finding) -> bool:
    decided = finding.decision["decision"] if finding.decision else ""
    return finding.outcome == "review" or decided in ("accepted", "rejected")


def _plain(typed: Typed) -> Typed | None:
    """A value that shows the same whatever the order of the records. A shape has none."""
    value, type = typed
    if type.kind in ("shape", "point", "table"):
        return None
    if type.kind != "list" or not isinstance(value, list | tuple):
        return typed
    items = (entry.item if isinstance(entry, Possibly) else entry for entry in value)
    shown = sorted(show(item, type.item) for item in items if not isinstance(item, Unknown))
    if len(shown) > MOST_WRITTEN:
        return _fingerprint(len(shown), type.item.schedule or "values", shown), TEXT
    return ", ".join(shown) or "none", TEXT


def _fingerprint(count: int, things: str, lines: Iterable[str]) -> str:
    digest = hashlib.sha256("\n".join(sorted(lines)).encode(errors="replace")).hexdigest()
    return f"{counted(count, '', things)}, fingerprint {digest[:12]}"


def labels_of(element: Element) -> list[str]:
    terms = vocabulary().terms[element.schedule]
    return [name for name in LABELS if name in terms and not terms[name].is_fact]
