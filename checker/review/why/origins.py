"""Where a value came from: a place in the input, or the values that it was worked out from."""

from __future__ import annotations

import math
import sys
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

from checker.core.errors import Location
from checker.core.units import UnitSystem
from checker.core.unknown import Possibly, Unknown, sure
from checker.core.words import counted, listed, singular
from checker.engine.findings import describe_need
from checker.engine.templates import show
from checker.engine.vocabulary import AS_STATED, FOR_PACK, IMPLIED, ROOT, Type, quantity
from checker.facts import Element, vocabulary
from checker.facts.registry import ZONES
from checker.review.report import Report
from checker.review.tracing import Trace, type_of
from checker.review.why.recording import Read, reads_of
from checker.submittal.records import Converted, Record
from checker.submittal.supplements import Reading

T = TypeVar("T")
MOST = 8
"""A longer list is cut to FEW, unless the whole working is asked for."""
FEW = 3
ABOVE = "as above"


class Step(NamedTuple):
    text: str
    source: str = ""
    place: Location | None = None
    steps: Sequence[Step] = ()


Behind = Callable[..., Iterable[Step]]
"""From the Origins, an element, the pack that asks and any arguments, to the steps of a value."""
_BEHIND: dict[tuple[str, str], Behind] = {}


def behind(schedule: str, *names: str) -> Callable[[Behind], Behind]:
    """Declare the working of some facts. Any other is shown with what its own function reads."""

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
    if type.kind == "shape" and value is not None:
        # Where a route contradicts its nodes, what the design implies is the gap between them.
        is_gap = isinstance(value, float)
        return f"a gap of {show(value, quantity('ft'), units)}" if is_gap else _corners(value, most)
    return show(value, type, units)


def _corners(shape: Any, most: int) -> str:
    if isinstance(shape, list | tuple):
        points = list(shape)
    else:
        import shapely

        points = shapely.get_coordinates(shape).tolist()
    is_ring = getattr(shape, "geom_type", "") == "Polygon" and points[0] == points[-1]
    return listed(map(coordinates, points[:-1] if is_ring else points), most)


def coordinates(point: Sequence[float]) -> str:
    return f"({point[0] + 0:.9g}, {point[1] + 0:.9g})"


def named(element: Element) -> str:
    is_header = element.id == element.schedule
    return f"the {element.id}" if is_header else f"{singular(element.schedule)} {element.id}"


class Origins:
    def __init__(
        self, report: Report, is_whole: bool = False, involved: Collection[str] = ()
    ) -> None:
        """The elements with the ids `involved` are the last to be cut from a list."""
        self.submitted, self.units = report.model, report.units
        self.is_whole, self.involved = is_whole, involved
        self.has_unconfirmed = self.is_abridged = False
        self._answers = {answer.source for answer in report.answered}
        self._readings: dict[Record, list[Reading]] = {}
        for reading in report.readings:
            self._readings.setdefault(reading.supplied.source, []).append(reading)
        self._shown: set[object] = set()
        self._workings: dict[object, str] = {}

    def amount(self, value: object, unit: str) -> str:
        return shown(value, quantity(unit), self.units)

    def is_new(self, *key: object) -> bool:
        """Whether something is being shown for the first time."""
        is_new = key not in self._shown
        self._shown.add(key)
        return is_new

    def cuts(self, count: int, most: int = MOST) -> bool:
        """Whether so many things are too many to show."""
        return count > most and self.abridges()

    def abridges(self) -> bool:
        """Whether to leave something out, which the reader is then told of."""
        self.is_abridged = not self.is_whole
        return self.is_abridged

    def once(self, text: str) -> list[Step]:
        """A sentence that holds for many values, under the first of them."""
        return [Step(text)] * self.is_new(text)

    def some(
        self,
        items: Sequence[T],
        step: Callable[[T], Step],
        rest: Callable[[Sequence[T]], str] = lambda _: "",
        most: int = MOST,
    ) -> list[Step]:
        """A step for each; or if they are many, for the first few, and a word on the `rest`."""
        if not self.cuts(len(items), most):
            return list(map(step, items))
        more = f"and {len(items) - FEW:,} more{rest(items[FEW:])}"
        return [*map(step, items[:FEW]), Step(more)]

    def of_trace(self, trace: Trace) -> list[Step]:
        """All that a rule read, but for what has been shown under another value."""

        def value(element: Element, key: str) -> Any:
            return trace.read[element][key][0]

        def step(element: Element, key: str) -> Step | None:
            name, _, pack = key.partition(FOR_PACK)
            if (element, name) in self._shown:
                return None
            if name.startswith("stated(") and name[len("stated(") : -1] in trace.read[element]:
                return None
            if "(" not in name:
                return self.value(element, name, pack)
            return self._asked(element, name, *trace.read[element][key], trace.arguments)

        reads = [
            (element, key)
            for element, values in trace.read.items()
            for key, (_, type) in values.items()
            if key != "id" and not (element.schedule == ROOT and type.kind == "record")
        ]
        return self._grouped(reads, value, step)

    def values(self, reads: Iterable[Read]) -> list[Step]:
        return self._grouped(list(dict.fromkeys(reads)), Element.__getitem__, self.value)

    def _grouped(
        self,
        reads: list[Read],
        value: Callable[[Element, str], Any],
        step: Callable[[Element, str], Step | None],
    ) -> list[Step]:
        """One name that is read of many elements is summed up, with the ones that stand out."""
        alike: dict[tuple[str, str], list[Element]] = defaultdict(list)
        for element, name in reads:
            alike[element.schedule, name].append(element)
        found = []
        for element, name in reads:
            group = alike[element.schedule, name]
            if not self.cuts(len(group)):
                found.append(step(element, name))
            elif element is group[0]:
                values = {each: value(each, name) for each in group}
                type = type_of(element, name.partition("(")[0], values[element])
                summary, examples = self._summed_up(values, type)
                examples += [each for each in group if each.id in self.involved][:FEW]
                steps = filter(None, [step(each, name) for each in dict.fromkeys(examples)])
                text = f"{name} of {len(group):,} {element.schedule}: {summary}"
                found.append(Step(text, steps=list(steps)))
        return list(filter(None, found))

    def _summed_up(self, values: dict[Element, Any], type: Type) -> tuple[str, list[Element]]:
        figures = {e: v for e, v in values.items() if isinstance(v, float)}
        by_text: dict[str, list[Element]] = defaultdict(list)
        for element, value in values.items():
            if element not in figures:
                text = (
                    "unknown" if isinstance(value, Unknown) else shown(value, type, self.units, 2)
                )
                by_text[text].append(element)
        kinds = sorted(by_text.items(), key=lambda kind: -len(kind[1]))
        parts = [f"{text} for {len(each):,}" for text, each in kinds[:FEW]]
        parts += ["others"] * (len(kinds) > FEW)
        examples = [each[0] for _, each in kinds[: 1 if kinds[FEW:] else FEW]]
        if figures:
            ends = [pick(figures, key=figures.__getitem__) for pick in (min, max)]
            span = dict.fromkeys(shown(figures[end], type, self.units) for end in ends)
            parts.insert(0, " to ".join(span) + f" for {len(figures):,}" * bool(kinds))
            examples = ends + examples
        return "; ".join(parts), examples

    def _asked(
        self, element: Element, call: str, value: object, type: Type, arguments: dict[Read, Any]
    ) -> Step:
        """A fact with parameters, or a question about a field."""
        function, _, name = call.removesuffix(")").partition("(")
        text = f"{call} of {named(element)} = {self._in_words(value, type)}"
        if (element, call) in arguments:
            steps = self.working(element, function, "", *arguments[element, call])
            return Step(text, steps=[*steps, *self._lacks(value)])
        is_stated = function != "implied" and element.stated(name)
        return Step(text, *self._source(element, name)) if is_stated else Step(text)

    def working(self, element: Element, name: str, pack: str = "", *arguments: Any) -> list[Step]:
        written = _BEHIND.get((element.schedule, name))
        steps = list(written(self, element, pack, *arguments)) if written else []
        steps = steps or self.recorded(element, name, *arguments)
        if len(steps) > 1 and any(step.steps for step in steps):
            first = self._workings.setdefault((element, _frozen(steps)), name)
            return steps if first == name else [Step(f"The working is that of {first}", ABOVE)]
        return steps

    def definition(self, element: Element, name: str) -> list[Step]:
        term = vocabulary().terms[element.schedule][name]
        is_wanted = term.is_fact and self.is_new("definition", element.schedule, name)
        return [Step(term.help)] * is_wanted

    def recorded(self, element: Element, name: str, *arguments: Any) -> list[Step]:
        """A fact's definition, the values that its function reads, and the records it gives."""
        terms = vocabulary().terms
        reads = [
            (owner, read)
            for owner, read in reads_of(element, name, *arguments)
            if read != "id" and read in terms[owner.schedule] and (owner, read) != (element, name)
            if not terms[owner.schedule][read].parameters
        ]
        value = element[name](*arguments) if arguments else element[name]
        type = terms[element.schedule][name].type
        steps = [*self.definition(element, name), *self.values(reads)]
        if type.kind == "list" and type.item.schedule and isinstance(value, list):
            unread = set(sure(value)) - {owner for owner, _ in reads}
            members = [each for each in sure(value) if each in unread]
            steps += self.some(members, lambda each: self.member(each, element))
            if not value and not reads and type.item.schedule != ZONES:
                steps.append(none_of(element, type.item.schedule))
        return steps

    def member(self, element: Element, owner: Element | None = None) -> Step:
        """A record in a list: by the field that puts it there, if one does."""
        for name in vocabulary().terms[element.schedule] if owner else ():
            if element.stated(name) and element.get(name) is owner:
                return self.value(element, name)
        return entry(element)

    def brief(self, element: Element, name: str, pack: str = "") -> Step:
        """A value without its working, unless the whole is asked for."""
        if element.stated(name) or not self.abridges():
            return self.value(element, name, pack)
        return Step(self._equated(element, name, pack)[0])

    def _in_words(self, value: object, type: Type) -> str:
        short, whole = (shown(value, type, self.units, most) for most in (MOST, sys.maxsize))
        return short if short != whole and self.abridges() else whole

    def _equated(self, element: Element, name: str, pack: str) -> tuple[str, Any, Type]:
        value = element[f"{name}{FOR_PACK}{pack}" if pack else name]
        type = type_of(element, name, value)
        owner = "" if element.schedule == ROOT else f" of {named(element)}"
        text = self._in_words(value, type)
        if name in ("x", "y") and isinstance(value, float):
            text = f"{value:.9g}"
        return f"{name}{owner} = {text}", value, type

    def stated(self, element: Element, *names: str) -> list[Step]:
        """Those of these fields that have a value in the input."""
        return [self.value(element, name) for name in names if element.stated(name)]

    def value(self, element: Element, name: str, pack: str = "") -> Step:
        text, value, type = self._equated(element, name, pack)
        is_repeated = not self.is_new(element, name)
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
            return Step(text, ABOVE)
        steps = self.working(element, name, pack) if term else []
        source = "not stated; it follows from the design" if is_field and not steps else ""
        return Step(text, source, steps=[*steps, *self._lacks(value)])

    def _lacks(self, value: object) -> list[Step]:
        """Each lack is told once, under the value that it first makes unknown."""
        entries = value if isinstance(value, list) else [value]
        doubts = (each.doubt if isinstance(each, Possibly) else each for each in entries)
        needs = (need for doubt in doubts if isinstance(doubt, Unknown) for need in doubt.needs)
        return self.some(list(filter(self.is_new, needs)), lambda need: Step(describe_need(need)))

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


def entry(element: Element, text: str = "") -> Step:
    """A record, or a sentence about it, with where it is listed."""
    if element.schedule == ZONES:
        return Step(text or named(element), steps=[entry(each) for each in element["systems"]])
    return Step(text or named(element), "listed", element.locate())


def none_of(element: Element, schedule: str) -> Step:
    """Why a list that is drawn from a schedule has nothing in it."""
    if count := len(element.model.members(schedule)):
        among = counted(count, singular(schedule), schedule)
        return Step(f"The design has {among}, and none that counts here.")
    if element.model.submitted(schedule):
        return Step(f"The design has no {schedule}", "stated")
    return Step(f"The design's {schedule}", "not stated")


def _frozen(steps: Sequence[Step]) -> tuple[object, ...]:
    return tuple((step.text, step.source, _frozen(step.steps)) for step in steps)
