"""A reviewer's answers: part of a submittal that fills its unknowns, and confirms its readings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.core.errors import Location, Problem, quoted
from checker.core.words import is_made_up, listed, singular
from checker.submittal.records import Origin, Record, Submittal
from checker.submittal.schema import sections
from checker.submittal.supplements import Filler, Reading, Supplements, Supplied, conflict

EVERY_READING = "all"
_REDRAWN = " What is redrawn on a plan gets a new id. If the answer still holds, give it that id."


class Answer(NamedTuple):
    """A value as text. With no elements it is for any that lack it; with no name, the schedule."""

    schedule: str
    name: str
    elements: tuple[str, ...]
    value: str
    location: Location = Location("")

    @property
    def key(self) -> str:
        return f"{self.schedule}.{self.name}".removesuffix(".")


@dataclass
class Confirmation:
    id: str
    """A reading's, that of its schedule and field, or `all`."""
    value: str
    """If it is given, the confirmation lapses when the reading changes."""
    location: Location

    def names(self, reading: Reading) -> bool:
        field = f"{reading.supplied.schedule}.{reading.supplied.name}"
        return self.id in (reading.id, field) or (self.id == EVERY_READING and not reading.is_query)


@dataclass
class Answers:
    by: str
    confirmed: list[Confirmation]
    given: Submittal
    defaults: list[Record]
    listed: list[Supplied]
    """Those of its list of answers, or of a workbook's rows."""


def _values(answers: Answers) -> Iterator[Supplied]:
    """Those for particular records come first, so that they are exceptions to the general ones."""
    for header in answers.given.headers.values():
        for name, source in header.origin.default_sources.items():
            yield Supplied(source, name)
    for records in answers.given.schedules.values():
        for record in records.values():
            yield from (Supplied(record, name, (record.id,)) for name in record.own if name != "id")
    taken: set[tuple[str, str, str]] = set()
    latest_first = answers.listed[::-1]
    for given in sorted(latest_first, key=lambda s: (not s.ids, len(s.ids))):
        ids = tuple(id for id in given.ids if (given.schedule, given.name, id) not in taken)
        if given.value is not None or len(given.ids) == 1:
            taken.update((given.schedule, given.name, id) for id in ids)
        if ids or not given.ids:
            yield given._replace(ids=ids)
    for record in answers.defaults:
        yield from (Supplied(record, name) for name in record.own)


def _named(submittal: Submittal, schedule: str) -> set[str]:
    """The ids that a submittal's records give for those of a schedule."""
    found: set[str] = set()
    for owner, records in submittal.schedules.items():
        for field in (f for f in sections()[owner].fields.values() if f.refers_to == schedule):
            for value in (record.get(field.name) or () for record in records.values()):
                found.update([value] if isinstance(value, str) else value)
    return found


def _with_those_asked_of(stated: Submittal, answers: Answers, notices: list[Problem]) -> Submittal:
    """List what is only named, and a system where there is none. An answer makes nothing else."""
    for given in answers.listed:
        if _refers_to(given) == given.schedule == "rooms" and isinstance(given.value, tuple):
            # A schedule of appliances names no room that only lends them air.
            stated = _listing(stated, "rooms", _named(stated, "rooms") | set(given.value))
    for given in (given for given in answers.listed if given.ids):
        schedule, source = given.schedule, given.source
        if new := [id for id in given.ids if id not in stated.records(schedule)]:
            named = _named(stated, schedule) | {
                other.value
                for other in answers.listed
                if isinstance(other.value, str) and _refers_to(other) == schedule
            }
            if schedule == "systems" and not stated.records(schedule):
                named |= set(new)
            if strange := [id for id in new if id not in named]:
                names = listed(map(quoted, strange), 5)
                message = f"There is no {singular(schedule)} {names} for this answer."
                hint = "It was not used there." + _REDRAWN * any(map(is_made_up, strange))
                notices.append(source.problem(given.name, message, hint))
            if len(strange) < len(new):
                stated = _listing(stated, schedule, named)
    return stated


def _with_system_read(stated: Submittal, readings: list[Reading]) -> Submittal:
    """A reading of a system's kind lists it, where nothing else lists or names a system."""
    kinds = (r.supplied for r in readings if r.id.startswith("systems.kind."))
    ids = set() if "systems" in stated.schedules else {id for kind in kinds for id in kind.ids}
    return _listing(stated, "systems", ids) if ids and not _named(stated, "systems") else stated


def _refers_to(supplied: Supplied) -> str:
    field = sections()[supplied.schedule].field(supplied.name)
    return field.refers_to if field else ""


def _listing(stated: Submittal, schedule: str, ids: set[str]) -> Submittal:
    origin = Origin(stated.file, defaults=dict(stated.defaults[schedule]))
    new = sorted(ids - stated.records(schedule).keys())
    return stated.with_records(*(Record(schedule, id, {"id": id}, origin, 1) for id in new))


def _with_their_records(stated: Submittal, given: Submittal, notices: list[Problem]) -> Submittal:
    """Answers may submit a schedule that was left out, and list what is only named."""
    schedules = dict(stated.schedules)
    for schedule, records in given.schedules.items():
        if schedule in stated.schedules and not records and stated.schedules[schedule]:
            message = f"The answer that there are no {schedule} conflicts with the submittal."
            notices.append(Problem(message, Location(given.file.name), "Its list stands."))
        new = [record for id, record in records.items() if id not in stated.records(schedule)]
        is_open = schedule not in stated.schedules
        named = _named(stated, schedule) | _named(given, schedule) if new and not is_open else set()
        added = {}
        for record in new:
            if is_open or record.id in named:
                origin: Origin = replace(record.origin, default_sources={})
                origin.defaults = dict(stated.defaults[schedule])
                added[record.id] = replace(record, own={"id": record.id}, origin=origin)
            else:
                message = f"There is no {singular(schedule)} {quoted(record.id)} for these answers."
                notices.append(record.problem("id", message, "They were not used."))
        schedules[schedule] = stated.records(schedule) | added
    filled = replace(stated, schedules=schedules, crs=stated.crs or given.crs)
    for schedule in given.schedules.keys() - stated.schedules.keys():
        filled = _listing(filled, schedule, _named(stated, schedule))
    return filled


def supplemented(stated: Submittal, readings: list[Reading], answers: Answers | None) -> Submittal:
    """A submittal, filled by the answers and then by whichever of its readings are still needed."""
    if not readings and answers is None:
        return stated
    notices = list(stated.warnings)
    if answers:
        stated = _with_their_records(stated, answers.given, notices)
        stated = _with_those_asked_of(stated, answers, notices)
    stated = _with_system_read(stated, readings)
    filler, found = Filler(stated), Supplements(stated)
    if answers:
        cells = [reading for reading in readings if reading.is_cell]
        for given in (supplied for supplied in _values(answers) if supplied.value is not None):
            if cells and not given.ids and sections()[given.schedule].is_schedule:
                found.readings += _needed(cells, filler)
                cells = []
            found.answers += filter(None, [filler.offer(given)])
        found.by = answers.by
        notices += [*answers.given.warnings, *(conflict(*pair) for pair in filler.conflicts)]
    found.readings += _needed(readings, filler)
    lapsed: list[tuple[Reading, Problem]] = []
    for confirmation in answers.confirmed if answers else ():
        if not any(map(confirmation.names, readings)) and confirmation.id != EVERY_READING:
            message = f"There is no reading {quoted(confirmation.id)} to confirm."
            notices.append(Problem(message, confirmation.location))
        lapsed += _confirm(confirmation, found.readings)
    notices += [notice for reading, notice in lapsed if not reading.is_confirmed]
    filled = filler.filled([])
    sources = [*stated.sources, *(answers.given.sources if answers else ())]
    texts = filled.text_fields.union(answers.given.text_fields if answers else ())
    return replace(filled, sources=sources, warnings=notices, supplements=found, text_fields=texts)


def _needed(readings: list[Reading], filler: Filler) -> Iterator[Reading]:
    for reading in sorted(readings, key=lambda reading: not reading.supplied.ids):
        if used := filler.offer(reading.supplied):
            yield replace(reading, supplied=used)


def _confirm(
    confirmation: Confirmation, readings: list[Reading]
) -> Iterator[tuple[Reading, Problem]]:
    for reading in filter(confirmation.names, readings):
        if confirmation.value in ("", reading.supplied.shown):
            reading.is_confirmed = True
        else:
            message = (
                f"The confirmation of {reading.id} has lapsed: it was {confirmation.value}, "
                f"and is now read as {reading.supplied.shown}."
            )
            yield reading, Problem(message, confirmation.location, "Confirm or correct it.")
