"""Where the elements of a question are, since an id made in drafting is on no drawing."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.core.units import UnitSystem, format_quantity
from checker.core.words import is_made_up, listed
from checker.facts import Element, Model
from checker.model.elements import Node
from checker.model.plan import plan_of
from checker.submittal.schema import sections

if TYPE_CHECKING:
    from checker.model.plan.shapes import Plan, Point

_MOST_OFFERED = 12


def coordinates(plan: Plan, *places: Point) -> str:
    """As the submittal gives them: `(0, 0) ft`, or `(0, 0) to (100, 0) ft`."""
    crs, pairs = plan.plane.crs, []
    for point in map(plan.plane.point_from_feet, places):
        digits = 6 if abs(point[0]) <= 360 and ":" in crs else 1  # degrees
        x, y = (f"{value:.{digits}f}".removesuffix(".0") for value in point)
        pairs.append(f"({x}, {y})")
    return f"{' to '.join(pairs)} {'in ' * (':' in crs)}{crs}"


def whereabouts(model: Model, schedule: str, id: str, units: UnitSystem) -> str:
    """Nothing, if it is not on a plan."""
    element, plan = model.find(schedule, id), plan_of(model)
    place = plan and plan.place(element)
    if plan is None or element is None or not place or plan.sheets:
        return ""
    if schedule == "pipes" and element in plan.shapes:
        ends = [plan.place(element.get(end)) for end in ("from", "to")]
        served = _served(model, element.get("from"), element.get("to"))
        route = f"from {coordinates(plan, *filter(None, ends))}"
        route = route if all(ends) else f"at {coordinates(plan, place)}"
        return f"the {_kind(element)}{f' of {served}' * bool(served)} {route}"
    if label := element.plan_label:
        return f"{label}, at {coordinates(plan, place)}"
    what = ""
    if isinstance(element, Node) and (pipes := model.pipes_at(element)):
        kinds = listed(dict.fromkeys(f"the {_kind(pipe)}" for pipe in pipes))
        what = f"a joint of {kinds} " if pipes[1:] else f"the end of {kinds} "
    elif schedule == "valves" and "pipe" in element:
        what = f"on the {_kind(element['pipe'])} "
    return f"{what}at {coordinates(plan, place)}{_landmark(plan, place, units)}"


def _kind(pipe: Element) -> str:
    size = f"{pipe['size']} in " if "size" in pipe else ""
    return size + pipe.get("role", "pipe").replace("_", " ")


def _by_node(model: Model) -> dict[Element, Element]:
    return {b["node"]: b for b in model.buildings if b.stated("node")}


def _served(model: Model, *nodes: Element) -> str:
    at = model.analysis(_by_node)
    return listed(f"building {name}" for n in nodes if n in at and (name := _on_plan(at[n])))


def _on_plan(building: Element) -> str:
    """What the drawing calls it, if anything."""
    return building.plan_label if is_made_up(building.id) else building.id


def _named_buildings(model: Model) -> list[Element]:
    plan = plan_of(model)
    return [b for b in model.buildings if plan and b in plan.shapes and _on_plan(b)]


def _footprints(model: Model) -> object:
    import shapely

    plan = plan_of(model)
    return shapely.STRtree([plan.shapes[b] for b in model.analysis(_named_buildings) if plan])


def _landmark(plan: Plan, place: Point, units: UnitSystem) -> str:
    import shapely

    if not (buildings := plan.model.analysis(_named_buildings)):
        return ""
    point = shapely.Point(place)
    nearest = buildings[shapely.STRtree.nearest(plan.model.analysis(_footprints), point)]
    feet = round(plan.shapes[nearest].distance(point))
    lead = f"{format_quantity(feet, 'ft', units)} from" if feet else "at"
    return f", {lead} building {_on_plan(nearest)}"


def placed(model: Model, schedule: str, id: str, units: UnitSystem) -> str:
    """An id, and if drafting made it up, where its element is."""
    where = is_made_up(id) and whereabouts(model, schedule, id, units)
    return f"{id} ({where})" if where else id


def loose_ends(model: Model) -> list[Element]:
    """The nodes where one pipe ends, and nothing takes gas."""
    ends = Counter(pipe[end] for pipe in model.pipes for end in ("from", "to") if end in pipe)
    taken = {each.get("node") for each in (*model.appliances, *model.buildings)}
    return [node for node, count in ends.items() if count == 1 and node not in taken]


def candidates(model: Model, schedule: str, name: str, ids: Sequence[str]) -> list[str]:
    """For a question that asks for one element's node: the plan's loose ends, nearest first."""
    field = sections()[schedule].field(name) if schedule in sections() else None
    plan = plan_of(model) if field and field.refers_to == "nodes" and not ids[1:] else None
    if plan is None or plan.sheets:
        return []
    ends = {node.id: at for node in model.analysis(loose_ends) if (at := plan.place(node))}
    own = plan.place(model.find(schedule, ids[0])) if ids and schedule != "systems" else None
    return sorted(ends, key=lambda id: math.dist(own, ends[id]) if own else 0)[:_MOST_OFFERED]
