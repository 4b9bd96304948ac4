"""The sections that valves isolate, and the buildings that lose gas when one is shut."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from checker.core.unknown import doubt_in
from checker.gas_path.loads import Loads
from checker.gas_path.path import GasPath
from checker.model import Model, Node, Pipe, Valve
from checker.sizing.graph import components, dominators


@dataclass(eq=False, repr=False)
class Section:
    """Nodes that no valve separates."""

    number: int
    nodes: list[Node] = field(default_factory=list)
    pipes: list[Pipe] = field(default_factory=list)
    """With those that its valves are on."""
    valves: list[Valve] = field(default_factory=list)


class Sections:
    """What loses gas is what a section or station dominates: every way to it leads through."""

    def __init__(self, model: Model) -> None:
        path = model.analysis(GasPath)
        valves_on: dict[Pipe, list[Valve]] = defaultdict(list)
        for valve in model.valves:
            valves_on[valve["pipe"]].append(valve)
        index = path.site_numbers
        plain = (pipe for pipe in path.site_pipes if pipe not in valves_on)
        leaders = components(len(index), ((index[p["from"]], index[p["to"]]) for p in plain))
        self.sections = [Section(number) for number in range(len(set(leaders)))]
        by_leader = dict(zip(dict.fromkeys(leaders), self.sections, strict=True))
        self.section_of = {n: by_leader[leader] for n, leader in zip(index, leaders, strict=True)}
        for node, section in self.section_of.items():
            section.nodes.append(node)
        links = path.working_links()
        self.vertex = {link.station: len(self.sections) + n for n, link in enumerate(links)}
        onward: list[list[int]] = [[] for _ in range(len(self.sections) + len(links))]
        for pipe in path.site_pipes:
            a, b = self.section_of[pipe["from"]], self.section_of[pipe["to"]]
            a.pipes.append(pipe)
            if a is not b:
                b.pipes.append(pipe)
                valves = sorted(valves_on[pipe], key=lambda valve: valve.get("offset", 0))
                for near, far, valve in ((a, b, valves[0]), (b, a, valves[-1])):
                    near.valves.append(valve)
                    onward[near.number].append(far.number)
        for link, vertex in zip(links, self.vertex.values(), strict=True):
            onward[self.section_of[link.inlet].number].append(vertex)
            onward[vertex].append(self.section_of[link.outlet].number)
        onward.append([self.section_of[node].number for node in path.site_sources()])
        self.cut_off = [0.0] * len(onward)
        loads = model.analysis(Loads)
        for load in (load for zone in path.live_site for load in loads.on_site.get(zone, ())):
            self.cut_off[self.section_of[load.node].number] += load.building is not None
        self.above = dominators(onward, len(onward) - 1)
        """For each section or station, the last one on every way to it; those come first."""
        for vertex, above in reversed(self.above.items()):
            self.cut_off[above] += self.cut_off[vertex]
        self.doubt = doubt_in([path.site_doubt, loads.site_doubt])
        self.valve_doubt = doubt_in([self.doubt, *valves_on, *model.unsubmitted("valves")])
