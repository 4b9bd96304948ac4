"""The `missing` findings and the unconfirmed readings, gathered by topic."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

from checker.core.units import UnitSystem
from checker.core.unknown import Need
from checker.core.words import counted
from checker.engine.findings import OWN, Finding
from checker.engine.packs import RuleBook
from checker.facts import Model, model_of
from checker.review.accounts import judge_both_accounts
from checker.review.questions.job import supposed_systems
from checker.review.questions.places import loose_ends, whereabouts
from checker.review.questions.topics import data, deciding_fields, unconditional, wording_of
from checker.review.requests import Request, cite_together, gather_requests
from checker.review.unread_layers import layer_requests
from checker.submittal.schema import sections
from checker.submittal.supplements import Reading

READINGS = "readings"
_MOST_SUGGESTED = 3
_PARTS = {"building": "building", "distribution": "site"}
_IN_WATER_COLUMN = ("systems", "operating_pressure")


def _key(schedule: str, name: str) -> str:
    return f"{schedule}.{name}".removesuffix(".")


@dataclass
class Ask:
    """One thing to state, for some elements. With no field, a schedule that was not submitted."""

    schedule: str
    field: str
    elements: list[str]
    prompt: str
    choices: tuple[str, ...] = ()
    unit: str = ""
    holds_verdict: bool = False
    is_for_each: bool = False
    """Whether each element is likely to have an answer of its own."""
    waits: bool = False
    """Whether the answer to another may make it needless."""

    @property
    def key(self) -> str:
        return _key(self.schedule, self.field)

    @property
    def is_pressing(self) -> bool:
        return self.holds_verdict and not self.waits

    def to_dict(self) -> dict[str, Any]:
        return {
            "schedule": self.schedule,
            "field": self.field or None,
            "elements": self.elements,
            "prompt": self.prompt,
            "choices": list(self.choices),
            "unit": self.unit or None,
            "holds_verdict": self.holds_verdict,
        }


@dataclass
class Question:
    id: str
    text: str
    settles: int
    """How many checks wait on it; or how many readings, if it is to confirm those."""
    holds_verdict: bool
    asks: list[Ask] = field(default_factory=list)
    citations: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"asks": [ask.to_dict() for ask in self.asks]}


def gather_questions(
    model: Model,
    book: RuleBook,
    findings: list[Finding],
    readings: list[Reading],
    units: UnitSystem,
) -> list[Question]:
    """Those that hold up the verdict come first, and then those that settle most."""
    missing = [finding for finding in findings if finding.outcome == "missing"]
    requests = layer_requests(model.submittal)
    if missing and (systems := supposed_systems(model.submittal)):
        stated = model.submittal.records("systems")
        ids = (s.id for s in systems if s.id not in stated or not stated[s.id].get("kind"))
        requests.append(Request("systems", "kind", "error", dict.fromkeys(ids)))
        model = model_of(model.submittal.with_records(*systems), model.methods)
        missing = [f for f in judge_both_accounts(book, model).findings if f.outcome == "missing"]
    if model.submittal.crs is None:
        missing = [_without_coordinates(finding) for finding in missing]
    requests += gather_requests(missing)
    requests += [later for request in requests for later in _follow_ups(request, model)]
    by_topic: dict[str, list[Request]] = {}
    for request in sorted(requests, key=lambda r: wording_of(r.schedule, r.name).place):
        by_topic.setdefault(wording_of(request.schedule, request.name).topic, []).append(request)
    settles: Counter[str] = Counter()
    by_needs = _count_by_needs(missing)
    for needs, count in by_needs.items():
        settles.update({wording_of(*need).topic: count for need in needs})
    questions = [
        Question(
            topic,
            data()["topics"][topic]["text"],
            settles[topic] or 1,
            any(request.severity == "error" for request in group),
            _asks(group, model, units),
            [citation for citation in cite_together(group).split("; ") if citation],
        )
        for topic, group in by_topic.items()
    ]
    asks = {ask.key: ask for question in questions for ask in question.asks}
    _settle_conditions(asks, [{_key(*need) for need in needs} for needs in by_needs])
    _mark_waiting(asks)
    questions.sort(key=lambda question: (not question.holds_verdict, -question.settles))
    if unconfirmed := sum(not reading.is_confirmed for reading in readings):
        values = counted(unconfirmed, "value")
        text = f"Can you confirm the {values} read from notes or by inference?"
        questions.insert(0, Question(READINGS, text, unconfirmed, True))
    return questions


def _settle_conditions(asks: dict[str, Ask], wanted_together: list[set[str]]) -> None:
    """A prompt keeps its "If" only while that is in doubt for every check that wants the answer."""
    for key, ask in asks.items():
        deciding = asks.keys() & deciding_fields(ask.prompt)
        if not deciding or any(key in each and not each & deciding for each in wanted_together):
            ask.prompt = unconditional(ask.prompt)


def _mark_waiting(by_key: dict[str, Ask]) -> None:
    for ask in (ask for ask in by_key.values() if ask.key in data()["waits"]):
        gates = [by_key[key] for key in data()["waits"][ask.key] if key in by_key]
        # Behind an optional question, the verdict would wait on what is never shown.
        gates = [gate for gate in gates if gate.holds_verdict]
        in_doubt = {id for gate in gates for id in gate.elements}
        is_general = any(gate.schedule != ask.schedule or not gate.elements for gate in gates)
        ask.waits = is_general or (bool(gates) and in_doubt.issuperset(ask.elements))


def _count_by_needs(findings: list[Finding]) -> Counter[tuple[tuple[str, str], ...]]:
    """Like findings share one tuple of needs, which is read once for each run of them."""
    counts: Counter[tuple[tuple[str, str], ...]] = Counter()
    for _, run in groupby([finding.wants for finding in findings], id):
        alike = list(run)
        counts[tuple([need[:2] for need in alike[0]])] += len(alike)
    return counts


def _is_of_the_plan(need: Need) -> bool:
    return need.field in ("geometry", "x", "y") or need.schedule in ("utilities", "pavements")


def _without_coordinates(finding: Finding) -> Finding:
    """The finding, wanting the statement that can take the place of a plan."""
    schedule, _, name = data("statements").get(finding.rule.id, "").partition(".")
    if schedule != finding.schedule or not finding.subject or finding.subject.stated(name):
        return finding
    if not any(map(_is_of_the_plan, finding.wants)):
        return finding
    rest = (n for n in finding.wants if not _is_of_the_plan(n) and n[:2] != ("buildings", ""))
    return replace(finding, wants=(*rest, Need(schedule, name, OWN)))


def _follow_ups(request: Request, model: Model) -> Iterator[Request]:
    parts = {_PARTS.get(system.get("kind", "")) for system in model.systems}
    for later in data()["then"].get(f"{request.schedule}.{request.name}", ()):
        schedule, _, name = later.partition(".")
        if sections()[schedule].fields[name].part not in ("", *parts):
            continue
        every = model.submittal.headers.keys() & {schedule} or model.submittal.records(schedule)
        asked = request.ids if schedule == request.schedule else every
        elements = (model.find(schedule, id) for id in asked)
        ids = {e.id: None for e in elements if e is not None and not e.gives(name)}
        # What the answer is yet to name has no id, so the follow-up is for any that lack it.
        if ids or not (asked or name in model.submittal.defaults[schedule]):
            yield Request(schedule, name, request.severity, ids, request.rules)


def _asks(requests: list[Request], model: Model, units: UnitSystem) -> list[Ask]:
    """One for each field, however many rules want it."""
    asks: dict[tuple[str, str], Ask] = {}
    for request in requests:
        key = request.schedule, request.name
        ask = asks.get(key) or asks.setdefault(key, _ask(*key, model, units))
        if sections()[request.schedule].is_schedule:
            ask.elements = list(dict.fromkeys([*ask.elements, *request.ids]))
        ask.holds_verdict |= request.severity == "error"
    for ask in asks.values():
        if order := model.elements.get(ask.schedule) if ask.field else None:
            wanted = set(ask.elements)
            ask.elements = [id for id in order if id in wanted] or ask.elements
    return list(asks.values())


def _ask(schedule: str, name: str, model: Model, units: UnitSystem) -> Ask:
    prompt, known = wording_of(schedule, name).prompt, sections()[schedule].field(name)
    if known is None:
        return Ask(schedule, name, [], f"{prompt}: submit a list, or answer none", ("none",))
    if (schedule, name) == ("systems", "supply") and 0 < len(
        ends := loose_ends(model)
    ) <= _MOST_SUGGESTED:
        places = {end.id: whereabouts(model, "nodes", end.id, units) for end in ends}
        names = (f"{id} ({where})" if where else id for id, where in places.items())
        prompt += f", perhaps {' or '.join(names)}"
    unit = known.unit
    if (schedule, name) == _IN_WATER_COLUMN:
        unit = "inWC" if all(s.get("kind") == "building" for s in model.systems) else unit
    choices = ("yes", "no") if known.kind == "flag" else known.choices
    is_for_each = f"{schedule}.{name}" in data()["each"]
    return Ask(schedule, name, [], prompt, choices, unit, is_for_each=is_for_each)
