"""The profile of the site's pipes: where condensate would collect."""

from __future__ import annotations

import math
from collections import defaultdict

from checker.core.numbers import at_most, close
from checker.core.unknown import Maybe, Unknown, doubt_in, known, unless
from checker.gas_path.path import GasPath, path_of
from checker.model import Model, Node, Station
from checker.sizing.graph import Links, components, distances


class Profile:
    """Level stretches, and whether each is a bottom: lower than all that it joins."""

    def __init__(self, model: Model, mains_only: bool) -> None:
        pipes, self.loose = model.analysis(GasPath).site
        """Doubts about pipes that cannot be placed."""
        pipes = [pipe for pipe in pipes if not (mains_only and pipe.role == "service")]
        nodes = list(dict.fromkeys(pipe[end] for pipe in pipes for end in ("from", "to")))
        index = {node: number for number, node in enumerate(nodes)}
        pairs = [(pipe["from"], pipe["to"]) for pipe in pipes]
        level = ((index[a], index[b]) for a, b in pairs if _is_level(a, b))
        stretches: dict[int, list[Node]] = defaultdict(list)
        self.stretch: dict[Node, list[Node]] = {}
        for node, leader in zip(nodes, components(len(nodes), level), strict=True):
            stretches[leader].append(node)
            self.stretch[node] = stretches[leader]
        sides: dict[int, list[Maybe[float]]] = defaultdict(list)
        for a, b in pairs:
            if self.stretch[a] is not self.stretch[b]:
                sides[id(self.stretch[a])].append(b["elevation"] - a["elevation"])
                sides[id(self.stretch[b])].append(a["elevation"] - b["elevation"])
        self.is_bottom: dict[Node, Maybe[bool]] = {}
        for stretch in stretches.values():
            rises = sides[id(stretch)]
            doubt = doubt_in([self.loose, *rises])
            drains = any(known(rise, 0) < 0 for rise in rises)
            is_bottom = False if drains else bool(rises) if doubt is None else doubt
            self.is_bottom.update(dict.fromkeys(stretch, is_bottom))
            stretch.sort(key=lambda node: (node.get("drip") is not True, node.id))


def _is_level(a: Node, b: Node) -> bool:
    return "elevation" in a and "elevation" in b and close(a["elevation"], b["elevation"])


def first_low_point(station: Station) -> Maybe[list[Node]]:
    path, outlet = path_of(station), station["outlet"]
    zone = path.site_zone_of.get(outlet)
    if path.site_doubt is not None or zone is None:
        return unless(path.site_doubt, [])
    has_mains = any(pipe["role"] != "service" for pipe in zone.pipes)
    profile = station.model.analysis(Profile, has_mains)
    lengths = [pipe["length"] for pipe in zone.pipes]
    runs = distances(
        Links(len(zone.index), zone.ends),
        [known(n, 0.0) for n in lengths],
        [zone.index[outlet]],
    )
    run_to = {node: runs[number] for node, number in zone.index.items()}
    bottoms = {
        n: is_low for n in run_to if (is_low := profile.is_bottom.get(n, False)) is not False
    }
    nearest = min((run_to[n] for n, is_low in bottoms.items() if is_low is True), default=math.inf)
    first = [node for node in bottoms if at_most(run_to[node], nearest)]
    doubts: list[object] = [
        *(bottoms[node] for node in first),
        *(pipe["role"] for pipe in zone.pipes),
    ]
    if len({id(profile.stretch[node]) for node in bottoms}) > 1:
        doubts += [length for length in lengths if type(length) is Unknown]
    if (doubt := doubt_in(doubts)) is not None:
        return doubt
    # Of two equally near, the one without a drip decides.
    stretches = (profile.stretch[node] for node in first)
    return min(stretches, key=lambda nodes: (nodes[0].get("drip") is True, nodes[0].id), default=[])
