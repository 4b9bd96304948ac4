"""Facts of the site plan: where pipes lie against buildings, paving and other utilities."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from checker.core.unknown import Listed, Maybe, Possibly, Unknown, blame, doubt_in, extreme, sure
from checker.engine.vocabulary import POINT, quantity, records
from checker.facts.registry import fact
from checker.model import Building, Element, Model, Pipe, System
from checker.model.plan import plan_of

Point = tuple[float, float]
_FEET = quantity("ft")
_MOST_POSSIBLES = 50
_STATEMENTS = {"buildings": "under_building", "pavements": "under_paving"}
_SOME_FT, _DRAFTING_FT, _ROUNDING_FT = 0.01, 0.1, 0.5


@fact("systems", quantity("ft"))
def supply_to_building_line(system: System) -> Maybe[float] | None:
    """The distance from its supply node to its building's outline; the greatest, if several.

    Where the plan cannot tell, it is the attested delivery_distance.
    """
    drawn = _drawn_distance(system)
    return system.get("delivery_distance", drawn) if type(drawn) is Unknown else drawn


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

    Where the plan cannot tell, it is the attested delivery_distance.
    """
    drawn = _drawn_service(building)
    return building.get("delivery_distance", drawn) if type(drawn) is Unknown else drawn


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


def _survey(model: Model, function: str, schedule: str, *distance: float) -> tuple[Any, Any, Any]:
    """The records that are drawn, what an overlay finds of each pipe, and what is not drawn."""
    plan, others = plan_of(model), model.analysis(_others, schedule)
    found = {}
    if plan and any("geometry" in other for other in others):
        from checker.model.plan import overlay

        found = getattr(overlay, function)(model, others, *distance)
    shapes = (other["geometry"] for other in others)
    return plan.shapes if plan else (), found, doubt_in([*shapes, *model.unsubmitted(schedule)])


def _find(
    pipe: Element, function: str, schedule: str, *distance: float
) -> tuple[Any, Unknown | None]:
    """What the plan shows of a pipe against a schedule, and what the plan leaves out."""
    model = pipe.model
    drawn, found, doubt = model.analysis(_survey, function, schedule, *distance)
    if pipe not in drawn:
        if doubt is not None or model.analysis(_others, schedule):
            doubt = blame(pipe.lacks("geometry"), doubt)
        return None, doubt
    plan = plan_of(model)
    if plan and plan.sheets and model.analysis(_sheets_of, schedule) - {plan.sheets[pipe]}:
        doubt = blame(pipe.lacks("geometry"), doubt)
    return found.get(pipe), doubt


def _sheets_of(model: Model, schedule: str) -> set[Element]:
    """What is traced on one sheet may lie anywhere against a pipe on another."""
    plan = plan_of(model)
    return {sheet for e, sheet in plan.sheets.items() if e.schedule == schedule} if plan else set()


def _attested(pipe: Element, function: str, schedule: str, distance: float) -> tuple[Any, Any]:
    """The same, where a statement that it is under none leaves nothing out."""
    found, doubt = _find(pipe, function, schedule, distance)
    return found, None if pipe.get(_STATEMENTS.get(schedule, "")) is False else doubt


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
            found, doubt = _find(pipe, "under", schedule, _DRAFTING_FT)
            if bool(found) != pipe[name] and (found or doubt is None):
                yield pipe, name


def _listed(
    pipe: Element, schedule: str, certain: Sequence[Element], doubt: Unknown | None
) -> Listed[Element]:
    """The records that the plan shows, and those that it cannot rule out."""
    if doubt is None:
        return list(certain)
    model = pipe.model
    others = model.analysis(_others, schedule)
    if len(others) > _MOST_POSSIBLES or not model.submitted(schedule):
        return [*certain, doubt]
    plan = plan_of(model)
    unsure = (
        other
        for other in others
        if not (plan and pipe in plan.shapes and "geometry" in other and plan.together(pipe, other))
    )
    return [*certain, *(Possibly(other, doubt) for other in unsure)]


def _declare(name: str, function: str, schedule: str, parameter: str, what: str) -> None:
    """Three facts of one overlay: the records met, the length involved, and the place."""

    def met(pipe: Pipe, distance: float) -> Listed[Element]:
        found, doubt = _attested(pipe, function, schedule, distance)
        return _listed(pipe, schedule, found.others if found else (), doubt)

    def length(pipe: Pipe, distance: float) -> Maybe[float]:
        found, doubt = _attested(pipe, function, schedule, distance)
        feet = found.length_ft if found else 0.0
        least = _SOME_FT if pipe.get(_STATEMENTS.get(schedule, "")) else 0.0
        return feet if doubt is None else doubt.within(max(feet, least))

    def place(pipe: Pipe, distance: float) -> Point | None:
        found, _ = _find(pipe, function, schedule, distance)
        return found and found.place

    facts = [
        (met, records(schedule), name, f"The {schedule} {what}."),
        (length, _FEET, f"length_with_{name}", f"The length of pipe involved in `{name}`."),
        (place, POINT, f"place_of_{name}", f"Where `{name}` is found, for a rule's `place`."),
    ]
    for derive, type, label, help in facts:
        derive.__doc__ = help
        fact("pipes", type, label, **{parameter: _FEET})(derive)


for _schedule in ("buildings", "pavements"):
    _what = "that it lies under, by more than a margin inside their outline"
    _declare(f"{_schedule}_over", "under", _schedule, "margin", _what)
_declare(
    "utilities_beside", "beside", "utilities", "distance", "that it follows furthest, that near"
)


@fact("pipes", records("utilities"), distance=_FEET)
def utilities_near(pipe: Pipe, distance: float) -> Listed[Element]:
    """The utilities that come nearer than a distance."""
    found, doubt = _find(pipe, "near", "utilities", distance)
    return _listed(pipe, "utilities", found or (), doubt)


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
