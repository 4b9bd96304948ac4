"""The working of what is measured on the plan: which two shapes, and where they come nearest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from checker.core.unknown import known, sure
from checker.core.words import listed, singular
from checker.model import Building, Element, Node, Pipe, System
from checker.model.plan import plan_of
from checker.model.traces import drawing_of
from checker.review.why.origins import ABOVE, Origins, Step, behind, coordinates, named, none_of

if TYPE_CHECKING:
    from checker.model.plan.shapes import Plan

_STATEMENTS = {"buildings": "under_building", "pavements": "under_paving"}


def _drawn(origins: Origins, element: Element) -> list[Step]:
    """Where a shape comes from."""
    if not origins.is_new("shape", element):
        return []
    if isinstance(element, Node):
        own = origins.stated(element, "x", "y")
    else:
        own = origins.stated(element, "geometry")
    if not own and (drawing := drawing_of(element)):
        return [*origins.stated(element, "mark"), *origins.stated(drawing, "scale")]
    if not own and isinstance(element, Pipe):
        ends = filter(None, (known(element.start), known(element.end)))
        if steps := [step for end in ends for step in origins.stated(end, "x", "y")]:
            return [Step(f"Pipe {element.id} is taken as straight between its ends.", steps=steps)]
    return own or [origins.value(element, "x" if isinstance(element, Node) else "geometry")]


def _at(plan: Plan, point: Sequence[float]) -> str:
    """In the submittal's own coordinates."""
    digits = 7 if max(map(abs, plan.plane.point_from_feet((point[0], point[1])))) <= 360 else 2
    digits = digits if plan.plane.crs.startswith("EPSG:") else 2
    own = plan.plane.point_from_feet((point[0], point[1]))
    return coordinates([round(value, digits) for value in own]) + " ft" * bool(plan.sheets)


def _gap(origins: Origins, plan: Plan, one: Any, other: Any) -> str:
    import shapely

    link = shapely.shortest_line(one, other)
    start, end = (_at(plan, point) for point in link.coords)
    if not link.length:
        return f"they meet at {start}"
    return f"{origins.amount(link.length, 'ft')}, from {start} to {end}"


def _to_outline(origins: Origins, node: Node, building: Building) -> Step:
    plan, text = plan_of(node.model), f"From {named(node)} to the outline of {named(building)}"
    if plan and node in plan.points and building in plan.shapes and plan.together(node, building):
        import shapely

        point, outline = shapely.Point(plan.points[node]), plan.shapes[building].boundary
        text += f": {_gap(origins, plan, point, outline)}"
    else:
        text += ": the plan does not show both"
    return Step(text, steps=[*_drawn(origins, node), *_drawn(origins, building)])


@behind("systems", "supply_to_building_line")
def _supply_line(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield from (origins.value(system, name) for name in ("supply", "building"))
    if building := known(system.building):
        yield from (_to_outline(origins, node, building) for node in known(system.supply, []))
    yield from origins.stated(system, "delivery_distance")


@behind("buildings", "service_to_building_line")
def _service_line(origins: Origins, building: Building, pack: str) -> Iterator[Step]:
    yield origins.value(building, "service_node")
    if node := known(building["service_node"]):
        yield _to_outline(origins, node, building)
    yield from origins.stated(building, "delivery_distance")


def _inside(origins: Origins, plan: Plan, line: Any, area: Any) -> str:
    import shapely

    pieces = [p for p in shapely.get_parts(line.intersection(area)) if p.length]
    runs = (
        f"{origins.amount(p.length, 'ft')} from {_at(plan, p.coords[0])} "
        f"to {_at(plan, p.coords[-1])}"
        for p in pieces
    )
    return listed(runs, 4)


def _against(
    origins: Origins, pipe: Pipe, schedule: str, met: list[Element], strip: float | None
) -> Iterator[Step]:
    """Each record that was met, or else the nearest. `strip` widens a line into an area."""
    plan, others = plan_of(pipe.model), list(pipe.model.elements[schedule].values())
    if schedule in _STATEMENTS:
        yield from origins.stated(pipe, _STATEMENTS[schedule])
    if not others:
        yield none_of(pipe, schedule)
        return
    yield from _drawn(origins, pipe)
    if plan is None or pipe not in plan.shapes:
        return
    line = plan.shapes[pipe]

    def step(other: Element, lead: str = "") -> Step:
        shape = plan.shapes[other]
        text = f"{lead}{named(other)}: {_gap(origins, plan, line, shape)}"
        if strip is not None and not lead:
            area = shape.buffer(strip) if strip else shape
            where = f"within {origins.amount(strip, 'ft')} of" if strip else "inside"
            text = f"It runs {where} {named(other)} for {_inside(origins, plan, line, area)}."
        return Step(text, steps=_drawn(origins, other))

    if not origins.is_new("against", pipe, schedule, strip, *met):
        yield Step("The shapes", ABOVE)
    elif met:
        yield from origins.some(met, step)
    elif drawn := [e for e in others if e in plan.shapes and plan.together(pipe, e)]:
        if schedule != "buildings":
            drawn = [each for each in drawn if each.get("status") != "abandoned"]
        if nearest := min(drawn, key=lambda e: line.distance(plan.shapes[e]), default=None):
            yield step(nearest, "The nearest is ")
    else:
        yield Step(f"No {singular(schedule)} is drawn on its plan.")


def _declare(name: str, schedule: str, has_length: bool) -> None:
    def working(origins: Origins, pipe: Pipe, pack: str, *distance: float) -> Iterator[Step]:
        met = sure(pipe[name](*distance) if distance else pipe[name])
        strip = None if not has_length else distance[0] if schedule == "utilities" else 0.0
        yield from origins.definition(pipe, name)
        yield from _against(origins, pipe, schedule, met, strip)
        if met and name == "utilities_beside":
            yield Step("A run is counted on through the joints to the next pipes.")

    behind("pipes", name, *[f"length_with_{name}"] * has_length)(working)


_declare("buildings_over", "buildings", True)
_declare("pavements_over", "pavements", True)
_declare("utilities_beside", "utilities", True)
_declare("utilities_near", "utilities", False)
_declare("utilities_crossed", "utilities", False)


@behind("pipes", "route_gap")
def _route_gap(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    yield from origins.definition(pipe, "route_gap")
    plan = plan_of(pipe.model)
    if not (plan and pipe.stated("geometry")):
        yield from _drawn(origins, pipe)
        return
    yield from origins.stated(pipe, "geometry")
    import shapely

    tips = shapely.get_point(
        plan.shapes[pipe], [-1, 0] if plan.is_drawn_backwards(pipe) else [0, -1]
    )
    for end, tip in zip(("from", "to"), tips, strict=True):
        if point := plan.node_of(pipe, end):
            gap = _gap(origins, plan, tip, shapely.Point(point))
            yield Step(f"Its route and {named(pipe[end])}: {gap}", steps=_drawn(origins, pipe[end]))


@behind("systems", "buildings_entered")
def _entered(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield from origins.definition(system, "buildings_entered")
    plan, pipes = plan_of(system.model), sure(system["pipes"])
    yield from origins.values((pipe, "placement") for pipe in pipes)
    for building in system["buildings_entered"]:
        rooms = (known(each.room) for each in sure(building["appliances"]))
        steps = origins.values((room, "building") for room in rooms if room)
        for pipe in pipes if plan and building in plan.shapes else ():
            if plan and pipe in plan.shapes and plan.shapes[pipe].intersects(plan.shapes[building]):
                steps += _against(origins, pipe, "buildings", [building], 0.0)
                break
        yield Step(f"It reaches the rooms or the outline of {named(building)}.", steps=steps)
