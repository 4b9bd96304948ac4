"""Judging like records once.

A verdict depends only on what the rule reads of the record. So the first record is judged through
a witness that notes each reading, and every other record that gives the same answers gets the same
verdict, in whose needs OWN stands for its id. The questions are asked in the rule's own order, so
no fact is worked out that the rule would not have asked for.

Each building has service pipes of its own, but they may all read alike. So a link to a record of a
numerous class gets a witness too, and two links count as the same answer.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from itertools import repeat
from operator import call, itemgetter
from typing import Any

from checker.core.sizes import Size
from checker.core.unknown import Need, Possibly, Unknown
from checker.engine.findings import OWN
from checker.engine.vocabulary import Subject

Route = tuple[Any, ...]
"""From a record to a value, by steps: a name, a place in a list, or a tuple of arguments."""
Question = tuple[Route, bool]
"""A value, and whether all that is asked is if it is stated."""
Classes = frozenset[type]

_LISTS = (list, tuple, Possibly)
_COMPOUND = frozenset({Unknown, Size, *_LISTS})
_LONGEST_COMPARED = 8
"""A longer list is like no other. It would be slow to compare for each record."""
_FEWEST_ALIKE = 4
"""Fewer records than this are quicker to judge one by one."""


class Group:
    """Records of one schedule. Rules ask much the same, so it keeps how each question parts it."""

    __slots__ = ("_parts", "linked", "subjects")

    def __init__(self, subjects: Sequence[Subject], linked: Classes = frozenset()) -> None:
        self.subjects, self.linked = subjects, linked
        self._parts: dict[Question, tuple[list[Group], list[Subject]] | None] = {}

    def split(self, question: Question) -> tuple[list[Group], list[Subject]]:
        """The groups that answer alike, beginning with its first record's; and the odd records."""
        if question not in self._parts:
            self._parts[question] = self._parted(self._answers(*question))
        return self._parts[question] or ([self], [])

    def _answers(self, route: Route, is_stated_asked: bool) -> list[Any]:
        subjects = self.subjects
        if is_stated_asked:
            owners = _follow(subjects, route[:-1])
            return list(owners[0].which_state(owners, route[-1]))
        if len(route) == 1:
            return subjects[0].peek(subjects, route[0])
        return _follow(subjects, route)

    def _parted(self, answers: list[Any]) -> tuple[list[Group], list[Subject]] | None:
        subjects, linked, kinds = self.subjects, self.linked, set(map(type, answers))
        if kinds <= linked:
            return None
        if not (_COMPOUND.isdisjoint(kinds) and linked.isdisjoint(kinds)):
            answers = _keys(answers, subjects, linked)
        if answers.count(answers[0]) == len(answers):
            return None
        by_answer = defaultdict(list)
        for answer, subject in zip(answers, subjects, strict=True):
            by_answer[answer].append(subject)
        first, *others = by_answer.values()
        odd = [subject for part in others if len(part) < _FEWEST_ALIKE for subject in part]
        parts = [first, *(part for part in others if len(part) >= _FEWEST_ALIKE)]
        return [Group(part, linked) for part in parts], odd


def _follow(subjects: Sequence[Subject], route: Route) -> list[Any]:
    values: Any = subjects
    for step in route:
        if type(step) is tuple:
            values = map(call, values, *map(repeat, step))
        else:
            values = map(itemgetter(step), values)
    return list(values)


class Groups:
    """One Group for each list of records, so that all the packs share its parts."""

    def __init__(self, linked: Classes = frozenset()) -> None:
        self._known: dict[tuple[Subject, ...], Group] = {}
        self._linked = linked

    def of(self, subjects: Sequence[Subject]) -> Group:
        key = tuple(subjects)
        return self._known.get(key) or self._known.setdefault(key, Group(key, self._linked))


def judge_alike(
    judge: Callable[[Any], Any], whole: Group, needs_of: Callable[[Any], tuple[Need, ...]]
) -> tuple[list[tuple[Group, Any]], list[Subject]]:
    """The groups that share a verdict, each with it; and the records left to judge one by one."""
    settled: list[tuple[Group, Any]] = []
    left: list[Subject] = []
    # The records of a group have given the same answers to its first so many questions.
    groups = [(whole, 0)]
    while groups:
        group, asked = groups.pop()
        if len(group.subjects) >= _FEWEST_ALIKE:
            notes = _Notes(group.subjects[0], whole.linked)
            verdict = judge(_Witness(notes.subject, (), notes))
            for number, question in enumerate(list(notes.questions)[asked:], asked + 1):
                (group, *others), odd = group.split(question)
                groups += [(other, number) for other in others]
                left += odd
            if notes.are_whole and not _is_entangled(needs_of(verdict)):
                settled.append((group, verdict))
                continue
        left += group.subjects
    return settled, left


class _Notes:
    """What a rule has read, of one record and of those that it links to."""

    def __init__(self, subject: Subject, linked: Classes) -> None:
        self.subject, self.linked = subject, linked
        self.questions: dict[Question, None] = {}
        self.are_whole = True
        """They stop at a question that cannot be put to another record just as it is."""

    def note(self, route: Route, is_stated_asked: bool = False) -> None:
        if self.are_whole:
            self.questions[route, is_stated_asked] = None

    def shown(self, value: Any, route: Route) -> Any:
        """A value as any record of the group might give it."""
        if type(value) is Unknown:
            return Unknown(disowned(value.needs, self.subject), value.low, value.high)
        if type(value) in _LISTS and len(value) <= _LONGEST_COMPARED:
            entries = [self.shown(entry, (*route, place)) for place, entry in enumerate(value)]
            return Possibly(*entries) if type(value) is Possibly else type(value)(entries)
        return _Witness(value, route, self) if type(value) in self.linked else value


class _Witness:
    """Stands in for a record, and notes what is read of it."""

    def __init__(self, record: Subject, route: Route, notes: _Notes) -> None:
        self._record, self._route, self._notes = record, route, notes

    def __getitem__(self, name: str) -> Any:
        value, route = self._record[name], (*self._route, name)
        return partial(self._call, value, route) if callable(value) else self._read(value, route)

    def _call(self, fact: Callable[..., Any], route: Route, *arguments: Any) -> Any:
        if any(type(argument) in (list, _Witness) for argument in arguments):
            self._notes.are_whole = False
        return self._read(fact(*arguments), (*route, arguments))

    def _read(self, value: Any, route: Route) -> Any:
        self._notes.note(route)
        return self._notes.shown(value, route)

    def stated(self, name: str) -> bool:
        self._notes.note((*self._route, name), True)
        return self._record.stated(name)

    def _identified(self) -> Subject:
        """Which record it is, is no answer that another can share."""
        self._notes.are_whole = False
        return self._record

    def __eq__(self, other: object) -> bool:
        return self._identified() == other

    def __hash__(self) -> int:
        return hash(self._identified())

    def __getattr__(self, name: str) -> Any:
        return getattr(self._identified(), name)


class _Identity:
    """Equal only for the very same object, which it keeps alive."""

    __slots__ = ("held",)

    def __init__(self, held: object) -> None:
        self.held = held

    def __hash__(self) -> int:
        return id(self.held)

    def __eq__(self, other: object) -> bool:
        return type(other) is _Identity and other.held is self.held


def _keys(values: list[Any], subjects: Sequence[Subject], linked: Classes) -> list[Any]:
    """Most often, what many records lack is one thing, which none of them holds itself."""
    first, last = _key(values[0], subjects[0], linked), _key(values[-1], subjects[-1], linked)
    if first == last and type(values[0]) is not Size and values.count(values[0]) == len(values):
        return [first] * len(values)
    return list(map(_key, values, subjects, repeat(linked)))


def _key(value: Any, subject: Subject, linked: Classes) -> Any:
    """What is equal for two records if no rule can tell their values apart, but by a link."""
    kind = type(value)
    if kind is Unknown:
        return Unknown, value.low, value.high, *lack_of(value.needs, subject)
    if kind in _LISTS:
        if len(value) > _LONGEST_COMPARED:
            return _Identity(value)
        return kind, *[_key(entry, subject, linked) for entry in value]
    return (value, value.series) if kind is Size else kind if kind in linked else value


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


def _is_entangled(needs: tuple[Need, ...]) -> bool:
    """Whether the record's id is listed with others, among which another record's may be."""
    return any(need.ids is not OWN and OWN[0] in need.ids for need in needs)
