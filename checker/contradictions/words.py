"""A design's free text against its fields."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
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


class Said(NamedTuple):
    """A value that some words give a field, and that the record does not."""

    element: Element
    name: str
    value: Any
    text: Text


def said_otherwise(model: Model) -> list[Said]:
    found: dict[tuple[Element, str, Any], Said] = {}
    for text in model.analysis(texts_of):
        for said in _read(model, text):
            found.setdefault((said.element, said.name, said.value), said)
    return list(found.values())


def not_understood(model: Model) -> list[Text]:
    shown = (text for text in model.analysis(texts_of) if text.is_shown)
    return [text for text in shown if not all(each.is_understood for each in read(text.words))]


def _read(model: Model, text: Text) -> Iterator[Said]:
    owner = text.owner
    if owner is not None and owner.schedule == "appliances":
        yield from _types(owner, text)
    for sentence in read(text.words):
        if owner is not None:
            for claim in _own_claims(sentence, owner.schedule):
                yield from _against(owner, claim, text)
        if text.field == "id":
            continue
        for schedule in grammar()["files"]:
            if (owner is None or schedule != owner.schedule) and sentence.claims(schedule):
                yield from _of_others(model, text, sentence, schedule)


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
        if field in ("description", "type") or not Sentence(head).spans("<equipment.any> <part>"):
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


def _differs(element: Element, claim: Claim) -> bool:
    holder, name = _holder(element, claim.path)
    if holder is None or (stated := known(holder[name] if name in holder else None)) is None:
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
        yield Said(holder, name, claim.value, text)


def _travels(claim: Claim) -> bool:
    return "travels" in claim.entry or "lacks" in claim.entry


def _of_others(model: Model, text: Text, sentence: Sentence, schedule: str) -> Iterator[Said]:
    """A note on other records than its own. In "buried pipe is PE", the subject only picks some."""
    is_general = text.owner is None or text.owner.schedule in ("systems", "buildings")
    if is_general and sentence.marked("instructions"):
        return
    nouns = sentence.spans(grammar()["nouns"].get(schedule, ""))
    is_about = (
        bool(nouns) or schedule == text.schedule or (schedule == "systems" and not text.owner)
    )
    verbs = [span.start for span in sentence.marked("verbs") if nouns and span[0] > nouns[0][0]]
    subject_end = min(verbs, default=nouns[0].start if nouns else 0)
    if sentence.marked("orders"):
        subject_end = len(sentence.text)
    claims = sentence.claims(schedule)
    travelling = [claim for claim in claims if _travels(claim)]
    others = [claim for claim in claims if is_about and not _travels(claim)]
    picks = [c for c in others if c.span.start < subject_end and c.path in (*LABELS, "concealed")]
    stated = travelling + [claim for claim in others if claim.span.start >= subject_end]
    picks = [c for c in picks if not any(c.span.start in each.span for each in stated)]
    is_for_all = bool(sentence.marked("every"))
    if not stated and not verbs and not sentence.marked("orders") and (is_for_all or text.owner):
        stated, picks = others, []
    related = _related(model, text.owner, schedule) if stated else []
    for claim in stated:
        scope = [
            element
            for element in _named(related, sentence, claim, schedule)
            if all(not _differs(element, pick) for pick in picks) and _may_apply(element, claim)
        ]
        if is_general and (claim.path in LABELS or claim.bound):
            # It may be meant for other records than these, so it only contradicts what they state.
            scope = [each for each in scope if _states(each, claim, sentence)]
            is_alone = all(c.value == claim.value for c in claims if c.path == claim.path)
            if not (is_for_all and is_alone) and not all(_differs(e, claim) for e in scope):
                continue
        elif is_general and not is_for_all and not all(_differs(e, claim) for e in scope):
            continue
        for element in scope:
            yield from _against(element, claim, text)


def _states(element: Element, claim: Claim, sentence: Sentence) -> bool:
    """Whether it has a value to contradict. Its own may well be better than a general minimum."""
    holder, name = _holder(element, claim.path)
    if holder is None or name not in holder:
        return False
    return not (claim.bound and name in holder.record.own and sentence.marked("limits"))


def _named(
    related: Sequence[Element], sentence: Sentence, claim: Claim, schedule: str
) -> Sequence[Element]:
    """Those that a claim's clause picks by id, or by a noun such as "mains" or "range"."""
    start = sentence.text.rfind(" , ", 0, claim.span.start) + 1
    end = sentence.text.find(" , ", claim.span.stop - 1) + 1
    for words in (sentence.text[max(start - 1, 0) : end or None], sentence.text):
        tagged = (each for each in related if re.search(r"(?i)[a-z]\W?[0-9]", each.id))
        if chosen := [each for each in tagged if f" {' '.join(words_of(each.id))} " in words]:
            return chosen
        kinds = {
            name: [value for value, noun in values.items() if Sentence(words).spans(noun)]
            for name, values in grammar()["kinds"].get(schedule, {}).items()
        }
        if schedule == "appliances":
            kinds = {"type": list(appliance_types(words))}
        if kinds := {name: values for name, values in kinds.items() if values}:
            return [
                each
                for each in related
                if all(name not in each or each[name] in values for name, values in kinds.items())
            ]
    return related


def _related(model: Model, owner: Element | None, schedule: str) -> Sequence[Element]:
    """The records of a schedule that a note on another record may be about."""
    if owner is None or schedule == "gas":
        return model.members(schedule)
    if owner.schedule in ("systems", "buildings") and len(model.members(owner.schedule)) == 1:
        return model.members(schedule)
    neighbours = model.analysis(_neighbours)
    reach = 3 if owner.schedule in ("systems", "buildings") else 2
    seen, ring = {owner}, [owner]
    for _ in range(reach):
        # A system or a building joins records that have nothing else to do with each other.
        through = (e for e in ring if e is owner or e.schedule not in ("systems", "buildings"))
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
