"""Piping without coordinates, drawn as a tree from its sources, left to right."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from checker.core.units import display_unit, format_quantity
from checker.core.unknown import known
from checker.facts import Element
from checker.model.plan import plan_of
from checker.reports.figures.branch_positions import Limb, draw_trees
from checker.reports.figures.scene import FAINT, TROUBLE, Key, Scene, short
from checker.reports.figures.shading import Shading
from checker.reports.tables import loads_shown, pressure_at
from checker.review.report import Report
from checker.review.sizing_table import WAIVED

_COLOURS = {"ok": "#0b3a82", "too small": TROUBLE, WAIVED: "#8a5a00"}
Caption = Callable[[Element], tuple[str, str]]
"""Gives the figures to write under a pipe, and its colour."""


def schematics(report: Report) -> list[Scene]:
    plan, scenes = plan_of(report.model), []
    drawn = plan.shapes if plan else {}
    for system in report.model.members("systems"):
        pipes = [p for p in system["pipes"] if isinstance(p, Element) and "from" in p and "to" in p]
        if pipes and system["kind"] == "building":
            scenes += _building(report, system, pipes)
        elif system["kind"] == "distribution" and not all(pipe in drawn for pipe in pipes):
            scenes += _network(report, system, pipes)
    return scenes


def _building(report: Report, system: Element, pipes: list[Element]) -> list[Scene]:
    working, units = report.working_by_pipe, report.units

    def caption(pipe: Element) -> tuple[str, str]:
        if (row := working.get(pipe.id)) is None:
            return "no gas", FAINT
        figures = " / ".join(loads_shown(row, units))
        return figures, _COLOURS.get(row.standing, FAINT)

    loads = defaultdict(list)
    for appliance in report.model.members("appliances"):
        rating = known(appliance["sizing_input"])
        under = "" if rating is None else format_quantity(rating, "MBH", units)
        loads[appliance["node"]].append(
            Limb(appliance, short(appliance.id), under, symbol="appliance")
        )
    unit = display_unit(report.sizing[0].unit if report.sizing else "cfh", units).name
    is_waived = any(working[pipe.id].waived for pipe in pipes if pipe.id in working)
    legend = [
        Key(f"Pipe: size (in) above, demand / capacity ({unit}) below", (_COLOURS["ok"],)),
        Key("Too small", (TROUBLE,)),
        *[Key(WAIVED.capitalize(), (_COLOURS[WAIVED],))] * is_waived,
        Key("Not sized", (FAINT,)),
        Key("Appliance", ("#ffffff",), "appliance"),
    ]
    return draw_trees(_title(system), _grow(report, system, pipes, loads, caption), legend)


def _network(report: Report, system: Element, pipes: list[Element]) -> list[Scene]:
    shading, loads = report.model.analysis(_shading, report), defaultdict(list)

    def caption(pipe: Element) -> tuple[str, str]:
        flow = known(pipe["flow"])
        text = "" if flow is None else format_quantity(abs(flow), "cfh", report.units)
        return text, shading.colour(pipe)

    for building in (b for b in system["buildings"] if isinstance(b, Element)):
        pressure = pressure_at(building["node"], report.units)
        loads[building["node"]].append(
            Limb(building, short(building.id), pressure, symbol="appliance")
        )
    roots = _grow(report, system, pipes, loads, caption)
    legend = [
        Key("Pipe: size (in) above, flow below", (FAINT,)),
        *shading.legend(),
        Key("Building, with its pressure", ("#ffffff",), "appliance"),
    ]
    return draw_trees(_title(system), roots, legend)


def _title(system: Element) -> str:
    return f"Schematic of {short(system.id)}"


def _shading(_: object, report: Report) -> Shading:
    return Shading(report)


def _grow(
    report: Report,
    system: Element,
    pipes: list[Element],
    loads: dict[Element, list[Limb]],
    caption: Caption,
) -> list[Limb]:
    """A tree from each source, then from whatever those do not reach."""
    links = defaultdict(list)
    for pipe in pipes:
        links[pipe["from"]].append((pipe, pipe["to"]))
        links[pipe["to"]].append((pipe, pipe["from"]))
    sources = {
        node: Limb(node, short(node.id), symbol="supply") for node in system.get("supply", ())
    }
    for station in report.model.members("stations"):
        if station["outlet"] in links:
            sources[station["outlet"]] = Limb(station, short(station.id), symbol="station")
        if station["inlet"] in links:
            loads[station["inlet"]].append(Limb(station, short(station.id), symbol="station"))
    roots, used, reached = [*sources.values()], set(), dict(sources)
    queue, unreached = list(sources), iter(links)
    for position in range(len(links | sources)):
        if position == len(queue):
            queue.append(start := next(node for node in unreached if node not in reached))
            roots.append(reached.setdefault(start, Limb(start, short(start.id), "no supply")))
        here = reached[queue[position]]
        for pipe, other in links.get(queue[position], ()):
            if pipe not in used:
                used.add(pipe)
                limb = Limb(pipe, f"{short(pipe.id)}: {pipe.get('size', '?')}", *caption(pipe))
                here.children.append(limb)
                if reached.setdefault(other, limb) is limb:
                    queue.append(other)
                else:
                    limb.children.append(Limb(other, f"loops to {short(other.id)}"))
        here.children += loads.get(queue[position], ())
    for limb in (reached[node] for node in reversed(queue)):
        limb.children.sort(key=lambda child: -child.depth)
        limb.depth = 1 + max((child.depth for child in limb.children), default=0)
    return roots
