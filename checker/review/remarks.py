"""The accounts of a design that its own words give, and what the reviewer is told of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

from checker.contradictions import model_of
from checker.contradictions.texts import Text, texts_of
from checker.core.errors import Problem, quoted
from checker.core.words import counted, listed, singular
from checker.engine.findings import Finding
from checker.model import Element, Model
from checker.submittal.records import Record
from checker.submittal.writing.spelling import spelled

if TYPE_CHECKING:
    from checker.contradictions.words import Said, Words

_MOST_LISTED, _MOST_CHARACTERS = 40, 160


def _words(model: Model) -> Words | None:
    """Only a design that has free text imports what reads it."""
    if not model.analysis(texts_of):
        return None
    from checker.contradictions.words import Words

    return model.analysis(Words)


def worded_accounts(model: Model) -> Iterator[tuple[Model, list[Said]]]:
    """The design as its words have it, each with what was changed. The sure words come first."""
    if not ((words := _words(model)) and words.said):
        return
    sure = [said for said in words.said if said.is_sure]
    accounts = [*_accounts(sure), *_accounts(words.said)]
    for changes in (a for n, a in enumerate(accounts) if a and a not in accounts[:n]):
        changed: dict[Element, Record] = {}
        for element, name, value, *_ in changes:
            changed[element] = changed.get(element, element.record).changed(**{name: value})
        other = model.submittal.with_records(*changed.values())
        yield model_of(other, model.methods, is_other_account=True), changes


def _accounts(every: list[Said]) -> list[list[Said]]:
    """A field that is given several values takes each in turn.

    A changed label may take a record out of a rule's reach, so the other changes are also tried
    with no label, and with each alone.
    """
    from checker.contradictions.words import LABELS

    by_field: dict[tuple[Element, str], list[Said]] = defaultdict(list)
    for said in every:
        by_field[said.element, said.name].append(said)
    turns = range(max(map(len, by_field.values()), default=1))
    accounts = [[each[min(turn, len(each) - 1)] for each in by_field.values()] for turn in turns]
    return accounts + [
        [said for said in accounts[0] if said.name == label or said.name not in LABELS]
        for label in ("", *LABELS)
    ]


def source_of(changes: list[Said], finding: Finding) -> str:
    """The message of a worded account's finding, with the words that it comes from."""
    about = {(finding.schedule, finding.element), *((r.schedule, r.id) for r in finding.related)}
    own = [
        said
        for said in changes
        if any(e and (e.schedule, e.id) in about for e in (said.element, said.text.owner))
    ]
    named = set().union(*(body.needs for body in finding.rule.bodies))
    unsure = [said for said in changes if not said.is_sure]
    likely = [said for said in own if not said.is_sure] or unsure or own or changes
    likely = [said for said in likely if (said.element.schedule, said.name) in named] or likely
    texts = dict.fromkeys(quoted(said.text.words, _MOST_CHARACTERS) for said in likely)
    if unsure:
        return f"The words {listed(texts, 2)} may mean this: {finding.message}"
    return f"{finding.message} This follows from the words {listed(texts, 2)}."


def _owner(element: Element) -> str:
    is_header = element.schedule in element.model.headers
    return f"the {element.schedule}" if is_header else f"{singular(element.schedule)} {element.id}"


def _unread(model: Model) -> dict[str, list[Text]]:
    """By wording."""
    alike: dict[str, list[Text]] = defaultdict(list)
    for text in words.unread if (words := _words(model)) else ():
        alike[" ".join(text.words.split())].append(text)
    return alike


def remark_caveats(model: Model) -> list[str]:
    """A remark that was not understood may own to a fault, so the verdict does not stand alone."""
    remarks = counted(count := len(_unread(model)), "remark")
    return [f"{remarks} could not be fully checked: see the notes on the input."] * bool(count)


def remark_notices(model: Model, everything: bool) -> list[Problem]:
    """The remarks that could not be checked, in one notice; then each that contradicts a field."""
    words = _words(model)
    return [*_list(_unread(model), everything), *_contradictions(words.said)] if words else []


def _list(alike: dict[str, list[Text]], everything: bool) -> Iterator[Problem]:
    if not alike:
        return
    items = []
    for words, same in list(alike.items())[: None if everything else _MOST_LISTED]:
        ids = dict.fromkeys(text.owner.id for text in same if text.owner is not None)
        items.append(quoted(words, _MOST_CHARACTERS) + (f" ({listed(ids, 2)})" if ids else ""))
    items += [f"and {len(alike) - len(items):,} more"] * (len(alike) > len(items))
    message = f"{counted(len(alike), 'remark')} could not be fully checked: {'; '.join(items)}."
    yield Problem(message, next(iter(alike.values()))[0].location, "Read each against the design.")


def _contradictions(every: list[Said]) -> Iterator[Problem]:
    """One for each wording. What only fills a blank, or is not sure, contradicts nothing."""
    alike: dict[str, list[Said]] = defaultdict(list)
    for said in (said for said in every if said.is_sure and said.element.stated(said.name)):
        alike[said.text.words].append(said)
    for words, same in alike.items():
        first = same[0].element
        pairs = (
            f"{name} is {spelled(first.schedule, name, value)}, "
            f"not {spelled(first.schedule, name, first.record.get(name))}"
            for element, name, value, *_ in same
            if element is first
        )
        others = dict.fromkeys(said.element.id for said in same if said.element is not first)
        message = f"By the words {quoted(words, _MOST_CHARACTERS)}, for {_owner(first)}: "
        message += "; ".join(pairs) + f". They bear on {listed(others, 3)} too" * bool(others) + "."
        hint = "The less favourable was judged. Correct whichever is wrong."
        yield Problem(message, same[0].text.location, hint)
