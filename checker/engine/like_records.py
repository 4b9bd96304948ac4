"""Judging like records once.

A verdict depends only on what the rule reads of the record. So the first record is judged through
a witness that notes each reading, and every other record that gives the same answers gets the same
verdict, in whose needs OWN stands for its id. The questions are asked in the rule's own order, so
no fact is worked out that the rule would not have asked for.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from checker.core.sizes import Size
from checker.core.unknown import Need, Possibly, Unknown
from checker.engine.findings import OWN
from checker.engine.vocabulary import Subject

Question = tuple[str, Any]
"""A field or fact, with None for its value, _STATED, or the arguments that the fact takes."""

_STATED = "stated"
_LISTS = (list, tuple, Possibly)
_COMPOUND = frozenset({Unknown, Size, *_LISTS})
_LONGEST_COMPARED = 8
"""A longer list is like no other. It would be slow to compare for each record."""
_FEWEST_ALIKE = 4
"""Fewer records than this are quicker to judge one by one."""


class Group:
    """Records of one schedule. Rules ask much the same, so it keeps how each question parts it."""

    __slots__ = ("_parts", "subjects")

    def __init__(self, subjects: Sequence[Subject]) -> None:
        self.subjects = subjects
        self._parts: dict[Question, tuple[list[Group], list[Subject]] | None] = {}

    def split(self, question: Question) -> tuple[list[Group], list[Subject]]:
        """The groups that answer alike, beginning with its first record's; and the odd records."""
        if question not in self._parts:
            self._parts[question] = self._parted(*question)
        return self._parts[question] or ([self], [])

    def _parted(self, name: str, how: Any) -> tuple[list[Group], list[Subject]] | None:
        subjects = self.subjects
        if how is None:
            answers = subjects[0].peek(subjects, name)
        elif how is _STATED:
            answers = subjects[0].which_state(subjects, name)
        else:
            answers = [subject[name](*how) for subject in subjects]
        if not _COMPOUND.isdisjoint(map(type, answers)):
            answers = _keys(answers, subjects)
        if answers.count(answers[0]) == len(answers):
            return None
        by_answer = defaultdict(list)
        for answer, subject in zip(answers, subjects, strict=True):
            by_answer[answer].append(subject)
        first, *others = by_answer.values()
        odd = [subject for part in others if len(part) < _FEWEST_ALIKE for subject in part]
        return [Group(first), *(Group(p) for p in others if len(p) >= _FEWEST_ALIKE)], odd


class Groups:
    """One Group for each list of records, so that all the packs share its parts."""

    def __init__(self) -> None:
        self._known: dict[tuple[Subject, ...], Group] = {}

    def of(self, subjects: Sequence[Subject]) -> Group:
        key = tuple(subjects)
        return self._known.get(key) or self._known.setdefault(key, Group(key))


def judge_alike(
    judge: Callable[[Any], Any], whole: Group, needs_of: Callable[[Any], tuple[Need, ...]]
) -> tuple[list[tuple[Group, Any]], list[Subject]]:
    """The groups that share a verdict, each with it; and the records left to judge one by one.

    `judge` must read a record only by its fields and facts.
    """
    settled: list[tuple[Group, Any]] = []
    left: list[Subject] = []
    # The records of a group have given the same answers to its first so many questions.
    groups = [(whole, 0)]
    while groups:
        group, asked = groups.pop()
        if len(group.subjects) >= _FEWEST_ALIKE:
            witness = _Witness(group.subjects[0])
            verdict = judge(witness)
            if witness.is_plain and not _is_entangled(needs_of(verdict)):
                for number, question in enumerate(list(witness.questions)[asked:], asked + 1):
                    (group, *others), odd = group.split(question)
                    groups += [(other, number) for other in others]
                    left += odd
                settled.append((group, verdict))
                continue
        left += group.subjects
    return settled, left


class _Witness:
    """Stands in for a record, and notes what is read of it."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self.questions: dict[Question, None] = {}
        self.is_plain = True
        """Whether each question can be put to another record just as it is."""

    def __getitem__(self, name: str) -> Any:
        value = self._subject[name]
        if callable(value):
            return partial(self._call, name)
        self.questions[name, None] = None
        return _disowned(value, self._subject)

    def _call(self, name: str, *arguments: Any) -> Any:
        value = self._subject[name](*arguments)
        if any(type(argument) is list for argument in arguments):
            self.is_plain = False
        else:
            self.questions[name, arguments] = None
        return _disowned(value, self._subject)

    def stated(self, name: str) -> bool:
        self.questions[name, _STATED] = None
        return self._subject.stated(name)


class _Identity:
    """Equal only for the very same object, which it keeps alive."""

    __slots__ = ("held",)

    def __init__(self, held: object) -> None:
        self.held = held

    def __hash__(self) -> int:
        return id(self.held)

    def __eq__(self, other: object) -> bool:
        return type(other) is _Identity and other.held is self.held


def _keys(values: list[Any], subjects: Sequence[Subject]) -> list[Any]:
    """Most often, what many records lack is one thing, which none of them holds itself."""
    first, last = _key(values[0], subjects[0]), _key(values[-1], subjects[-1])
    if first == last and type(values[0]) is not Size and values.count(values[0]) == len(values):
        return [first] * len(values)
    return list(map(_key, values, subjects))


def _key(value: Any, subject: Subject) -> Any:
    """What is equal for two records if no rule can tell their values apart."""
    if type(value) is Unknown:
        return Unknown, value.low, value.high, *lack_of(value.needs, subject)
    if type(value) in _LISTS:
        if len(value) > _LONGEST_COMPARED:
            return _Identity(value)
        return type(value), *[_key(entry, subject) for entry in value]
    return (value, value.series) if type(value) is Size else value


def lack_of(needs: tuple[Need, ...], subject: Subject) -> list[Any]:
    """What is equal for two records if each lacks the same of itself, and the same of others."""
    ids, schedule = (subject.id,), subject.schedule
    return [n[1] if n[2] == ids and n[0] == schedule else _foreign(n) for n in needs]


def _foreign(need: Need) -> Any:
    return need if len(need.ids) <= _LONGEST_COMPARED else _Identity(need)


def disowned(needs: tuple[Need, ...], subject: Subject) -> tuple[Need, ...]:
    """With OWN for the record's id."""
    own = (subject.schedule, (subject.id,))
    return tuple([n._replace(ids=OWN) if (n.schedule, n.ids) == own else n for n in needs])


def _disowned(value: Any, subject: Subject) -> Any:
    if type(value) is Unknown:
        return Unknown(disowned(value.needs, subject), value.low, value.high)
    if type(value) in _LISTS and len(value) <= _LONGEST_COMPARED:
        entries = [_disowned(entry, subject) for entry in value]
        return Possibly(*entries) if type(value) is Possibly else type(value)(entries)
    return value


def _is_entangled(needs: tuple[Need, ...]) -> bool:
    """Whether the record's id is listed with others, among which another record's may be."""
    return any(need.ids is not OWN and OWN[0] in need.ids for need in needs)
