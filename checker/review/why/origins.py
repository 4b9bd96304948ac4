"""Where a value came from: a place in the input, or the values that it was worked out from."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from checker.core.errors import Location
from checker.core.units import UnitSystem, format_quantity
from checker.core.unknown import Possibly, Unknown
from checker.core.words import listed, singular
from checker.engine.findings import describe_need
from checker.engine.templates import show
from checker.engine.vocabulary import AS_STATED, FOR_PACK, IMPLIED, ROOT, Type
from checker.facts import Element, vocabulary
from checker.review.report import Report
from checker.review.tracing import Trace, type_of
from checker.submittal.records import Converted, Record
from checker.submittal.supplements import Reading


class Step(NamedTuple):
    text: str
    source: str = ""
    place: Location | None = None
    steps: Sequence[Step] = ()


Behind = Callable[["Origins", Any, str], Iterable[Step]]
"""From an element, and the pack that asks, to the steps that give one of its values."""
_BEHIND: dict[tuple[str, str], Behind] = {}


def behind(schedule: str, *names: str) -> Callable[[Behind], Behind]:
    """Declare the working of some facts. One that has none is shown with its definition."""

    def register(function: Behind) -> Behind:
        _BEHIND.update({(schedule, name): function for name in names})
        return function

    return register


def shown(value: Any, type: Type, units: UnitSystem, most: int = 50) -> str:
    """As a message shows it, but with all that is known of what is unknown."""
    if isinstance(value, Unknown):
        ends = (("at least", value.low), ("at most", value.high)) if type.kind == "number" else ()
        limits = (f"{word} {show(end, type, units)}" for word, end in ends if 0 < end < math.inf)
        return ", ".join(("unknown", *limits))
    if isinstance(value, Possibly):
        return f"perhaps {shown(value.item, type, units)}"
    if type.kind == "list" and isinstance(value, list | tuple):
        return listed([shown(entry, type.item, units) for entry in value], most) or "none"
    return "drawn" if type.kind == "shape" and value is not None else show(value, type, units)


def named(element: Element) -> str:
    is_header = element.id == element.schedule
    return f"the {element.id}" if is_header else f"{singular(element.schedule)} {element.id}"


class Origins:
    def __init__(self, report: Report) -> None:
        self.submitted, self.units = report.model, report.units
        self.has_unconfirmed = False
        self._answers = {answer.source for answer in report.answered}
        self._readings: dict[Record, list[Reading]] = {}
        for reading in report.readings:
            self._readings.setdefault(reading.supplied.source, []).append(reading)
        self._shown: set[tuple[Element, str]] = set()

    def amount(self, value: float, unit: str) -> str:
        return format_quantity(value, unit, self.units)

    def of_trace(self, trace: Trace) -> list[Step]:
        """All that a rule read, but for what has been shown under another value."""
        found = []
        for element, values in trace.read.items():
            for key, (value, type) in values.items():
                name, _, pack = key.partition(FOR_PACK)
                is_a_way_in = element.schedule == ROOT and type.kind == "record"
                if name == "id" or is_a_way_in or (element, name) in self._shown:
                    continue
                if "(" in name:
                    found.append(self._asked(element, name, value, type))
                else:
                    found.append(self.value(element, name, pack))
        return found

    def _asked(self, element: Element, call: str, value: object, type: Type) -> Step:
        """A fact with parameters, or a question about a field."""
        function, _, name = call.removesuffix(")").partition("(")
        text = f"{call} of {named(element)} = {shown(value, type, self.units)}"
        if term := vocabulary().terms[element.schedule].get(function):
            working = _BEHIND.get((element.schedule, function))
            steps = working(self, element, "") if working else ()
            return Step(text, steps=[Step(term.help), *steps, *_lacks(value)])
        is_stated = function != "implied" and element.stated(name)
        return Step(text, *self._source(element, name)) if is_stated else Step(text)

    def stated(self, element: Element, *names: str) -> list[Step]:
        """Those of these fields that have a value in the input."""
        return [self.value(element, name) for name in names if element.stated(name)]

    def value(self, element: Element, name: str, pack: str = "") -> Step:
        value = element[f"{name}{FOR_PACK}{pack}" if pack else name]
        type = type_of(element, name, value)
        owner = "" if element.schedule == ROOT else f" of {named(element)}"
        text = f"{name}{owner} = {shown(value, type, self.units)}"
        is_repeated = (element, name) in self._shown
        self._shown.add((element, name))
        term = vocabulary().terms[element.schedule].get(name)
        is_field = not (term and term.is_fact)
        if is_field and element.get(IMPLIED + name) is not None:
            return self._contradicted(text, element, name, type)
        if is_field and element.stated(name):
            is_converted = isinstance(element.record.get(name), Converted)
            steps = [self.value(element.model.gas, "heating_value")] if is_converted else []
            return Step(text, *self._source(element, name), steps)
        if is_field and isinstance(value, Unknown) and value.needs == element.lacks(name).needs:
            return Step(text, "not stated")
        if is_repeated:
            return Step(text, "as above")
        working = _BEHIND.get((element.schedule, name))
        steps = list(working(self, element, pack)) if working else []
        if not steps and is_field:
            return Step(text, "not stated; it follows from the design", steps=_lacks(value))
        if not steps and term:
            steps = [Step(term.help)]
        return Step(text, steps=[*steps, *_lacks(value)])

    def _contradicted(self, text: str, element: Element, name: str, type: Type) -> Step:
        written, implied = (
            shown(element[a + name], type, self.units) for a in (AS_STATED, IMPLIED)
        )
        source = self._source(element, name) if element.stated(name) else ("not stated", None)
        steps = [
            Step(f"given as {written}", *source),
            Step(f"the rest of the design shows {implied}"),
        ]
        return Step(text, steps=steps)

    def _source(self, element: Element, name: str) -> tuple[str, Location | None]:
        record, model = element.record, self.submitted
        written = model.headers.get(element.schedule) or model.find(element.schedule, element.id)
        if written and written.record.get(name) != record.get(name):
            return "as the rest of the design shows, against the record", written.locate(name)
        default = None if name in record.own else record.origin.default_sources.get(name)
        source, place = (record.sources or {}).get(name, default), record.locate(name)
        for reading in self._readings.get(source, ()) if source else ():
            if reading.supplied.name == name:
                self.has_unconfirmed |= not reading.is_confirmed
                state = "confirmed" if reading.is_confirmed else "unconfirmed"
                return f'{state} reading of "{reading.text}"', place
        if source in self._answers:
            return "answered", place
        if name in record.own or (default and element.schedule in model.headers):
            return "stated", place
        return ("default", place) if default else ("built-in default", None)


def _lacks(value: object) -> list[Step]:
    needs = value.needs if isinstance(value, Unknown) else ()
    return [Step(describe_need(need)) for need in needs]
