"""A design's free text against its fields."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from checker.contradictions.evidence import limits
from checker.contradictions.texts import Text, texts_of
from checker.core.sizes import Size
from checker.core.unknown import known
from checker.model import Element, Model
from checker.submittal.records import Converted
from checker.submittal.vocabulary import shipped, words_of
from checker.submittal.vocabulary.equipment import appliance_types
from checker.submittal.vocabulary.remarks import Claim, Sentence, read
from checker.submittal.vocabulary.remarks.sentences import grammar

LABELS = ("placement", "material", "joint", "type", "use", "kind", "status", "connector")
"""The fields that decide which rules apply."""
_NAMING = ("id", "description", "type", "use")
"""The fields whose words can only be about their own record."""
_WHOLES = ("systems", "buildings")
"""Their notes are general, and they join records that have nothing else in common."""


class Said(NamedTuple):
    """A value that some words give a field, and that the record does not."""

    element: Element
    name: str
    value: Any
    text: Text
    is_sure: bool = True
    """Not so if the words may be about something else."""


Placed = tuple[Claim, Sequence[Element]]
"""A claim, and the records that it is about."""


class Words:
    """What a design's free text says otherwise than its fields, and what could not be read."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._found: dict[tuple[Element, str, Any], Said] = {}
        self.unread = [t for t in model.analysis(texts_of) if not self._read(t)]
        self.said = list(self._found.values())

    def _add(self, said: Iterable[Said], sentence: Sentence) -> None:
        for each in said:
            if each.text.field not in _NAMING and sentence.is_obscure:
                self._found.setdefault(each[:3], each._replace(is_sure=False))
            elif each[:3] not in self._found or not self._found[each[:3]].is_sure:
                self._found[each[:3]] = each

    def _read(self, text: Text) -> bool:
        """False if the reviewer must read it: a part, or which records it is about, is unclear."""
        owner, is_clear = text.owner, True
        if owner is not None and owner.schedule == "appliances":
            for first in read(text.words)[:1]:
                self._add(_types(owner, text), first)
        for sentence in read(text.words):
            own = [] if owner is None else _own_claims(sentence, owner.schedule)
            placed: list[Placed] = [(c, [owner]) for c in own if owner is not None]
            others = [s for s in grammar()["files"] if owner is None or s != owner.schedule]
            others = [s for s in others if text.field != "id" and sentence.claims(s)]
            for schedule in others:
                placed += _of_others(self._model, text, sentence, schedule)
            for claim, elements in placed:
                self._add((s for each in elements for s in _against(each, claim, text)), sentence)
            if is_clear and text.is_shown and not _is_a_name(sentence, owner):
                is_clear = sentence.is_understood and _are_placed(sentence, others, placed)
            elif is_clear and owner is not None and owner.schedule == "rooms":
                is_clear = not sentence.is_open(sentence.marked("open_names"))
        return is_clear


def _is_a_name(sentence: Sentence, owner: Element | None) -> bool:
    is_named = owner is not None and owner.schedule in grammar()["named"]
    return is_named and bool(sentence.keys) and not sentence.marked("telling")


def _are_placed(sentence: Sentence, schedules: list[str], placed: list[Placed]) -> bool:
    """Whether each phrase found a record that it can be true or false of."""
    counts = ((c, e) for c, elements in placed if c.bound == "times" for e in elements)
    if not all(_differs(element, claim) for claim, element in counts):
        return False  # Its twins may be the others that it counts, or may not.
    idle = [claim for claim, elements in placed if any(_is_idle(e, claim) for e in elements)]
    reached = {at for claim, _ in placed if claim not in idle for at in claim.span}
    every = [*idle, *(claim for schedule in schedules for claim in sentence.claims(schedule))]
    return all(sentence.is_plain(c.span) for c in every if reached.isdisjoint(c.span))


def _is_idle(element: Element, claim: Claim) -> bool:
    only = claim.entry.get("only", {}).items()
    return not all(_is_among(element, *each) for each in only)


def _own_claims(sentence: Sentence, schedule: str) -> list[Claim]:
    """A closet "off the bedroom" is no bedroom."""
    claims = sentence.claims(schedule)
    if schedule != "rooms":
        return claims
    ways_in = [claim.span for claim in claims if claim.path == "opens_into"]
    return [
        claim
        for claim in claims
        if claim.path not in ("use", "special_use") or not any(claim.span[0] in w for w in ways_in)
    ]


@lru_cache(maxsize=4096)
def _named_types(words: str, field: str) -> frozenset[str]:
    """The types that a text begins by naming. What follows a link word is about other things."""
    found: set[str] = set()
    for sentence in read(words)[:1]:
        ends = sentence.spans("<not>/<link>/serve/serving/replace/replacing/share/match/like/see")
        inside = sentence.spans("<equipment.any>")
        ends = [end for end in ends if not any(end.start in name for name in inside)]
        head = sentence.text[: min((end.start for end in ends), default=None)]
        if field in ("description", "type") or not (
            Sentence(head).spans("<equipment.any> <part>")
            or (inside and sentence.is_of_other_work(inside[0]))
        ):
            found = appliance_types(head)
    return frozenset(found)


def _types(appliance: Element, text: Text) -> Iterator[Said]:
    stated, named = appliance.get("type"), _named_types(text.words, text.field)
    loosely = shipped("remarks/appliances")["loosely"]
    if stated and not any(stated == kind or stated in loosely.get(kind, ()) for kind in named):
        yield from (Said(appliance, "type", kind, text) for kind in sorted(named - {"other"}))


def _holder(element: Element, path: str) -> tuple[Element | None, str]:
    link, _, name = path.rpartition(".")
    return known(element[link]) if link else element, name


def _is_among(element: Element, path: str, values: Sequence[str]) -> bool:
    holder, name = _holder(element, path)
    value = None if holder is None else holder.get(name)
    return ({True: "yes", False: "no"}[value] if type(value) is bool else value) in values


def _likeness(element: Element, load: str) -> object:
    return element.get("type"), element.record.get(load)


def _twins(model: Model, schedule: str, load: str) -> Counter[object]:
    return Counter(_likeness(element, load) for element in model.members(schedule))


def _in_all(claim: Claim, stated: Any) -> Any:
    """The load of as many as are counted. One that is stated as a flow stays one."""
    is_alike = claim.each and (type(claim.each) is Converted) == (type(stated) is Converted)
    return type(stated)((claim.each if is_alike else stated) * claim.value)


def _differs(element: Element, claim: Claim) -> bool:
    holder, name = _holder(element, claim.path)
    if claim.bound == "times":
        listed = element.model.analysis(_twins, element.schedule, name)
        count, load = listed[_likeness(element, name)], element.record.get(name)
        return element.stated(name) and count * load < _in_all(claim, load)
    if holder is None or (stated := known(holder.get(name))) is None:
        return holder is not None
    value = claim.value
    if not claim.bound:
        return bool(stated != value)
    if type(value) is Converted:
        per_volume = known(element.model.gas.heating_value, 0.0)
        value = value / (per_volume or 1) if name == "capacity" else value * per_volume
    if isinstance(stated, Size):
        stated, value = stated.inches, value.inches
    less, more = (value, stated) if claim.bound == "under" else (stated, value)
    return bool(less * (1 + limits()["rounding"]) < more)


def _may_apply(element: Element, claim: Claim) -> bool:
    only, but = (claim.entry.get(key, {}).items() for key in ("only", "but"))
    return all(_is_among(element, *each) for each in only) and not any(
        _is_among(element, *each) for each in but
    )


def _against(element: Element, claim: Claim, text: Text) -> Iterator[Said]:
    holder, name = _holder(element, claim.path)
    if holder is not None and _may_apply(element, claim) and _differs(element, claim):
        value, stated = claim.value, holder.record.get(name)
        if claim.bound == "times":
            value = _in_all(claim, stated)
        yield Said(holder, name, value, text)


def _travels(claim: Claim) -> bool:
    return "travels" in claim.entry or "lacks" in claim.entry


def _divided(
    model: Model, text: Text, sentence: Sentence, schedule: str
) -> tuple[list[Claim], list[Claim]]:
    """What a note asserts, and what only picks records: "buried pipe is PE" buries none."""
    nouns = sentence.spans(grammar()["nouns"].get(schedule, ""))
    if not nouns and _tagged(model, schedule, sentence.text):
        nouns = [range(1)]
    first = min((noun.start for noun in nouns), default=0)
    verbs = [verb.start for verb in sentence.marked("verbs") if nouns and verb.start > first]
    is_order = bool(sentence.marked("orders"))
    subject_end = len(sentence.text) if is_order else min(verbs, default=first)
    is_about = nouns or schedule == text.schedule or (schedule == "systems" and text.owner is None)
    claims = [c for c in sentence.claims(schedule) if "stays" not in c.entry]
    if text.owner is not None and text.owner.schedule not in _WHOLES:
        # A boiler has tests and a depth of its own, and a pipe passes through rooms.
        is_apart = schedule == "pipes" and text.owner.schedule in ("appliances", "rooms")
        claims = [c for c in claims if "." not in c.path and (nouns or not is_apart)]
    claims = [claim for claim in claims if is_about or _travels(claim)]
    asserted = [claim for claim in claims if _travels(claim) or claim.span.start >= subject_end]
    is_a_label = text.owner is not None or sentence.marked("every")
    if not (asserted or verbs or is_order) and is_a_label:
        return [claim for claim in claims if claim.span.stop >= first], []
    picks = [c for c in claims if not any(c.span.start in each.span for each in asserted)]
    return asserted, [pick for pick in picks if not pick.bound]


def _of_others(model: Model, text: Text, sentence: Sentence, schedule: str) -> Iterator[Placed]:
    """Each claim of a note that is about other records than its own, and those that it is for."""
    is_general = text.owner is None or text.owner.schedule in _WHOLES
    if is_general and sentence.marked("instructions"):
        return
    asserted, picks = _divided(model, text, sentence, schedule)
    own = sentence.claims(text.owner.schedule) if text.owner is not None else []
    asserted = [claim for claim in asserted if all(claim.span != each.span for each in own)]
    for claim in asserted:
        scope = [
            element
            for element in _meant(model, text, sentence, claim, schedule)
            if not any(_differs(element, pick) for pick in picks)
        ]
        if not scope:
            continue
        scope = [element for element in scope if _may_apply(element, claim)]
        if is_general and (claim.path in LABELS or claim.bound):
            scope = [element for element in scope if _states(element, claim, sentence)]
        is_alone = all(c.value == claim.value for c in asserted if c.path == claim.path)
        is_for_each = not is_general or (is_alone and sentence.marked("every"))
        # A note that does not say "all" is borne out by any one record.
        is_borne_out = not is_for_each and not all(_differs(each, claim) for each in scope)
        yield claim, [] if is_borne_out else scope
        yield from ((pick, []) for pick in picks)


def _states(element: Element, claim: Claim, sentence: Sentence) -> bool:
    """Whether it has a value to contradict. Its own may well be better than a general minimum."""
    holder, name = _holder(element, claim.path)
    if holder is None or name not in holder:
        return False
    return not (claim.bound and name in holder.record.own and sentence.marked("limits"))


def _by_tag(model: Model, schedule: str) -> dict[str, Element]:
    tagged = (each for each in model.members(schedule) if re.search(r"(?i)[a-z]\W?[0-9]", each.id))
    return {"".join(words_of(each.id)): each for each in tagged}


def _tagged(model: Model, schedule: str, words: str) -> list[Element]:
    """The records whose ids, such as P3 or WH-1, stand among some words."""
    if not re.search("[0-9] ", words):
        return []
    tags, each = model.analysis(_by_tag, schedule), words.split()
    runs = ("".join(each[at : at + count]) for at in range(len(each)) for count in (1, 2, 3))
    return [tags[run] for run in dict.fromkeys(runs) if run in tags]


def _leading_to(model: Model, words: str) -> list[Element]:
    """The pipes of the appliances that "to RTU-1" names."""
    found = re.search(" (?:to|serving|feeding) (.*)", words)
    ends = _tagged(model, "appliances", found[1]) if found else ()
    return [pipe for end in ends for pipe in model.analysis(_related, end, "pipes")]


def _meant(
    model: Model, text: Text, sentence: Sentence, claim: Claim, schedule: str
) -> Sequence[Element]:
    """The records that a claim's clause names, by id or by a noun such as "mains" or "range"."""
    related = model.analysis(_related, text.owner, schedule)
    start = sentence.text.rfind(" , ", 0, claim.span.start) + 1
    end = sentence.text.find(" , ", claim.span.stop - 1) + 1
    for words in (sentence.text[max(start - 1, 0) : end or None], sentence.text):
        if tagged := _tagged(model, schedule, words):
            return tagged
        if schedule == "pipes" and (led := _leading_to(model, words)):
            return led
        kinds = {
            name: [value for value, noun in values.items() if Sentence(words).spans(noun)]
            for name, values in grammar()["kinds"].get(schedule, {}).items()
        }
        if schedule == "appliances" and (types := appliance_types(words)):
            kinds, related = {"type": list(types)}, related or model.appliances
        if kinds := {name: values for name, values in kinds.items() if values}:
            return [
                each
                for each in related
                if all(name not in each or each[name] in values for name, values in kinds.items())
            ]
    return related


def _related(model: Model, owner: Element | None, schedule: str) -> Sequence[Element]:
    """The nearest records of a schedule, which a note on another record may be about."""
    if owner is None or schedule == "gas":
        return model.members(schedule)
    if owner.schedule in _WHOLES and len(model.members(owner.schedule)) == 1:
        return model.members(schedule)
    neighbours = model.analysis(_neighbours)
    seen, ring = {owner}, [owner]
    for _ in range(3 if owner.schedule in (*_WHOLES, "rooms", "valves") else 2):
        through = (each for each in ring if each is owner or each.schedule not in _WHOLES)
        ring = list(dict.fromkeys(n for each in through for n in neighbours[each] if n not in seen))
        seen.update(ring)
        if found := [each for each in ring if each.schedule == schedule]:
            return found
    return []


def _neighbours(model: Model) -> dict[Element, list[Element]]:
    """For each record, those that it names and those that name it."""
    found: dict[Element, list[Element]] = defaultdict(list)
    links = ("from", "to", "node", "inlet", "outlet", "room", "building", "station", "pipe")
    for schedule, elements in model.elements.items():
        for element in elements.values():
            named = [element.get(name) for name in links]
            for other in [*named, known(element["system"])] if schedule == "pipes" else named:
                if other is not None:
                    found[element].append(other)
                    found[other].append(element)
    return found
