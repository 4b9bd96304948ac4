"""Facts of the site plan: where pipes lie against buildings, paving and other utilities."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from checker.core.unknown import Listed, Maybe, Possibly, Unknown, blame, doubt_in, extreme, sure
from checker.engine.vocabulary import POINT, quantity, records
from checker.facts.registry import fact
from checker.facts.schedules import referring
from checker.model import Building, Element, Model, Pipe, System
from checker.model.plan import plan_of

Point = tuple[float, float]
_FEET = quantity("ft")
_MOST_POSSIBLES = 50
_NONE: Listed[Element] = []
_STATEMENTS = {"buildings": "under_building", "pavements": "under_paving"}
_SOME_FT, _DRAFTING_FT, _ROUNDING_FT = 0.01, 0.1, 0.5


@fact("systems", quantity("ft"))
def supply_to_building_line(system: System) -> Maybe[float] | None:
    """The distance from its supply node to its building's outline; the greatest, if several.

    An attested delivery_distance counts if it is greater, or if the plan cannot tell.
    """
    building = system.get("building")
    is_at_its_meter = building and building.get("node") in system.get("supply", ())
    return _furthest(_drawn_distance(system), system, [building] if is_at_its_meter else [])


def _furthest(
    drawn: Maybe[float] | None, own: Element, twins: Sequence[Any]
) -> Maybe[float] | None:
    """Of the plan, a record's statement, and those of other records about the same point."""
    said = [each["delivery_distance"] for each in (own, *twins) if "delivery_distance" in each]
    if drawn is None or not said:
        return drawn
    if isinstance(drawn, Unknown):
        return max(said) if "delivery_distance" in own else drawn.within(max(said))
    return float(max(drawn, *said))


def _drawn_distance(system: System) -> Maybe[float] | None:
    supply, building, plan = system["supply"], system["building"], plan_of(system.model)
    if type(supply) is Unknown or not supply:
        return system.lacks("supply")
    doubt = doubt_in([building["geometry"], *(node[axis] for node in supply for axis in "xy")])
    if doubt is not None or plan is None:
        return doubt
    if not all(plan.together(node, building) for node in supply):
        return system.lacks("delivery_distance")
    return extreme(max, (plan.distance_to_outline(node, building) for node in supply))


@fact("buildings", quantity("ft"))
def service_to_building_line(building: Building) -> Maybe[float] | None:
    """The distance from the end of its service to its outline. None if it has no service.

    An attested delivery_distance counts if it is greater, or if the plan cannot tell.
    """
    systems = sure(referring(building, "systems", "building"))
    twins = [system for system in systems if building.get("node") in system.get("supply", ())]
    return _furthest(_drawn_service(building), building, twins)


def _drawn_service(building: Building) -> Maybe[float] | None:
    node, plan = building["service_node"], plan_of(building.model)
    if node is None:
        return None
    doubt = doubt_in([building["geometry"], node["x"], node["y"]])
    if doubt is not None or plan is None:
        return doubt
    if not plan.together(node, building):
        return building.lacks("delivery_distance")
    return plan.distance_to_outline(node, building)


def _others(model: Model, schedule: str) -> Sequence[Element]:
    """An abandoned building still stands."""
    is_building = schedule == "buildings"
    return list(model.elements[schedule].values()) if is_building else model.members(schedule)


class _Survey:
    """What an overlay finds of each pipe against a schedule, and what the plan leaves out."""

    def __init__(self, model: Model, function: str, schedule: str, *distance: float) -> None:
        self.plan = plan = plan_of(model)
        self.others, self.found = _others(model, schedule), {}
        if plan and any("geometry" in other for other in self.others):
            from checker.model.plan import overlay

            self.found = getattr(overlay, function)(model, self.others, *distance)
        shapes = (other["geometry"] for other in self.others)
        self._doubt = doubt_in([*shapes, *model.unsubmitted(schedule)])
        # What most pipes get is one object, so that they are seen at once to be alike.
        self._any_length = None if self._doubt is None else self._doubt.within(0.0)
        self._drawn = plan.shapes if plan else ()
        self._sheets = {s for e, s in plan.sheets.items() if e.schedule == schedule} if plan else ()
        self._statement = _STATEMENTS.get(schedule, "")
        self._is_listable = len(self.others) <= _MOST_POSSIBLES and model.submitted(schedule)

    def doubt(self, pipe: Element) -> Unknown | None:
        if pipe not in self._drawn:
            is_open = self._doubt is not None or bool(self.others)
        elif self.plan and self._sheets:
            # What is traced on one sheet may lie anywhere against a pipe on another.
            is_open = self._sheets != {self.plan.sheets[pipe]}
        else:
            return self._doubt
        return blame(pipe.lacks("geometry"), self._doubt) if is_open else self._doubt

    def length(self, pipe: Element) -> Maybe[float]:
        """A statement that it is under none leaves nothing out. One that it is under any stands."""
        found, statement = self.found.get(pipe), pipe.get(self._statement)
        feet = found.length_ft if found else 0.0
        if statement is False:
            return feet
        if (doubt := self.doubt(pipe)) is None:
            return pipe.lacks("geometry").within(_SOME_FT) if statement and not feet else feet
        if doubt is self._doubt and not (feet or statement) and self._any_length is not None:
            return self._any_length
        return doubt.within(max(feet, _SOME_FT) if statement else feet)

    def listed(self, pipe: Element, certain: Sequence[Element]) -> Listed[Element]:
        """The records that the plan shows, and those that it cannot rule out."""
        if pipe.get(self._statement) is False or (doubt := self.doubt(pipe)) is None:
            return list(certain) if certain else _NONE
        if not self._is_listable:
            return [*certain, doubt]
        plan = self.plan if pipe in self._drawn else None
        unsure = (
            o for o in self.others if not (plan and "geometry" in o and plan.together(pipe, o))
        )
        return [*certain, *(Possibly(other, doubt) for other in unsure)]


def contradicted_statements(model: Model) -> Iterator[tuple[Element, str]]:
    """Each element and field whose attested value the plan disproves."""
    for system in (system for system in model.systems if "delivery_distance" in system):
        drawn = _drawn_distance(system)
        if isinstance(drawn, float) and abs(drawn - system["delivery_distance"]) > _ROUNDING_FT:
            yield system, "delivery_distance"
    for building in (each for each in model.buildings if "delivery_distance" in each):
        drawn = _drawn_service(building)
        if isinstance(drawn, float) and abs(drawn - building["delivery_distance"]) > _ROUNDING_FT:
            yield building, "delivery_distance"
    for schedule, name in _STATEMENTS.items():
        for pipe in (pipe for pipe in model.pipes if name in pipe):
            survey = model.analysis(_Survey, "under", schedule, _DRAFTING_FT)
            is_under = pipe in survey.found
            if is_under != pipe[name] and (is_under or survey.doubt(pipe) is None):
                yield pipe, name


def _declare(name: str, function: str, schedule: str, parameter: str, what: str, of: str) -> None:
    """Three facts of one overlay: the records met, the length involved, and the place."""

    def met(pipe: Pipe, distance: float) -> Listed[Element]:
        survey = pipe.model.analysis(_Survey, function, schedule, distance)
        found = survey.found.get(pipe)
        return survey.listed(pipe, found.others if found else ())

    def length(pipe: Pipe, distance: float) -> Maybe[float]:
        return pipe.model.analysis(_Survey, function, schedule, distance).length(pipe)

    def place(pipe: Pipe, distance: float) -> Point | None:
        found = pipe.model.analysis(_Survey, function, schedule, distance).found.get(pipe)
        return found and found.place

    facts = [
        (met, records(schedule), name, f"The {schedule} {what}."),
        (length, _FEET, f"length_with_{name}", f"The length of {of} involved in `{name}`."),
        (place, POINT, f"place_of_{name}", f"Where `{name}` is found, for a rule's `place`."),
    ]
    for derive, type, label, help in facts:
        derive.__doc__ = help
        fact("pipes", type, label, **{parameter: _FEET})(derive)


for _schedule in ("buildings", "pavements"):
    _what = "that it lies under, by more than a margin inside their outline"
    _declare(f"{_schedule}_over", "under", _schedule, "margin", _what, "this pipe")
_what, _run = "that it follows furthest, that near", "the whole run, through its joints,"
_declare("utilities_beside", "beside", "utilities", "distance", _what, _run)


@fact("pipes", records("utilities"), distance=_FEET)
def utilities_near(pipe: Pipe, distance: float) -> Listed[Element]:
    """The utilities that come nearer than a distance."""
    survey = pipe.model.analysis(_Survey, "near", "utilities", distance)
    return survey.listed(pipe, survey.found.get(pipe, ()))


@fact("pipes", records("utilities"))
def utilities_crossed(pipe: Pipe) -> Listed[Element]:
    """The utilities that it crosses or touches in plan."""
    return utilities_near(pipe, 0.0)


@fact("pipes", POINT, utilities=records("utilities"))
def place_nearest(pipe: Pipe, utilities: Listed[Element]) -> Point | None:
    """Where it comes nearest to some utilities, for a rule's `place`."""
    plan = plan_of(pipe.model)
    return plan.nearest(pipe, sure(utilities)) if plan else None


@fact("pipes", _FEET)
def route_gap(pipe: Pipe) -> float | None:
    """How far its own route stops short of a node. None unless that contradicts the nodes."""
    gap: float | None = pipe["implied:geometry"]
    return gap
