"""The site's shape: what hangs on one pipe, and which mains lead to no loop."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, pairwise
from typing import NamedTuple

from checker.core.unknown import Unknown, doubt_in, known
from checker.gas_path.loads import Loads, SiteLoad
from checker.gas_path.path import GasPath
from checker.model import Model, Pipe
from checker.sizing.graph import Ends, Rooted, components


class Served(NamedTuple):
    """At and beyond each node."""

    buildings: Sequence[float]
    known_cfh: Sequence[float]
    unknown_loads: Sequence[float]
    doubt: Unknown | None


class Branches:
    """The live site from its supplies, through the stations.

    With `mains_only`, a service is kept only as the one link to what lies beyond it.
    """

    def __init__(self, model: Model, mains_only: bool) -> None:
        self.model, path = model, model.analysis(GasPath)
        self.pipes = [pipe for zone in path.live_site for pipe in zone.pipes]
        roles = [pipe.role for pipe in self.pipes] if mains_only else []
        unsupplied = [s for s in path.site_systems if not s.stated("supply")]
        unlisted = model.unsubmitted("stations") if unsupplied else []
        self.doubt = doubt_in([path.source_doubt, *roles, *unlisted])
        self.index = index = path.site_numbers
        stations = [(index[link.inlet], index[link.outlet]) for link in path.working_links()]
        sources = [index[node] for node in path.site_sources()]
        if mains_only:
            self.pipes = self._without_service_loops(stations, sources)
        self.ends = Ends(chain(self._ends(self.pipes), stations))
        self.tree = Rooted(len(index), self.ends, sources)

    def reached(self) -> Iterator[tuple[Pipe, int]]:
        """The pipes that gas gets to, each with its edge."""
        rank, starts = self.tree.rank, self.ends.flat[::2]
        return ((pipe, edge) for edge, pipe in enumerate(self.pipes) if rank[starts[edge]] >= 0)

    @cached_property
    def edge(self) -> dict[Pipe, int]:
        return dict(self.reached())

    def _ends(self, pipes: list[Pipe]) -> Iterator[tuple[int, int]]:
        return ((self.index[pipe["from"]], self.index[pipe["to"]]) for pipe in pipes)

    def _without_service_loops(
        self, stations: list[tuple[int, int]], sources: list[int]
    ) -> list[Pipe]:
        mains = [pipe for pipe in self.pipes if is_main(pipe)]
        others = [pipe for pipe in self.pipes if not is_main(pipe)]
        leaders = components(len(self.index), chain(self._ends(mains), stations, pairwise(sources)))
        links = ((leaders[a], leaders[b]) for a, b in self._ends(others))
        tree = Rooted(len(self.index), links, [leaders[source] for source in sources])
        return [*mains, *(others[edge] for edge in tree.parent_edge if 0 <= edge < len(others))]

    def far_end(self, pipe: Pipe) -> int | None:
        return self.tree.beyond.get(self.edge.get(pipe, -1))

    @cached_property
    def _sizes(self) -> Sequence[float]:
        return self.tree.totals([1.0] * self.tree.root)

    def below(self, node: int) -> Sequence[int]:
        first = self.tree.rank[node]
        return self.tree.order[first : first + int(self._sizes[node])]

    @cached_property
    def dead_ends(self) -> dict[Pipe, bool]:
        """The mains with no loop beyond them, and whether each is the first of its branch."""
        tree = self.tree
        in_loop = [float(edge not in tree.beyond) for edge in tree.parent_edge[:-1]]
        for ring in (a for a, b in self.ends if a == b):
            in_loop[ring] = 1.0
        loops, found, is_past_first = tree.totals(in_loop), {}, {tree.root: False}
        for edge, node in tree.beyond.items():
            is_past_first[node] = is_past_first.get(tree.parent[node], False)
            if not loops[node] and edge < len(self.pipes) and is_main(self.pipes[edge]):
                found[self.pipes[edge]] = not is_past_first[node]
                is_past_first[node] = True
        return found

    @cached_property
    def loads_at(self) -> dict[int, list[SiteLoad]]:
        found: dict[int, list[SiteLoad]] = {}
        for zone, loads in self.model.analysis(Loads).on_site.items():
            for load in loads if zone.is_live else ():
                found.setdefault(self.index[load.node], []).append(load)
        return found

    @cached_property
    def served(self) -> Served:
        counts, flows, doubtful = ([0.0] * self.tree.root for _ in range(3))
        for node, loads in self.loads_at.items():
            for load in loads:
                counts[node] += load.building is not None
                flows[node] += known(load.flow, 0.0)
                doubtful[node] += type(load.flow) is Unknown
        doubt = doubt_in(load.flow for loads in self.loads_at.values() for load in loads)
        totals = self.tree.totals
        return Served(totals(counts), totals(flows), totals(doubtful), doubt)

    @cached_property
    def building_doubt(self) -> Unknown | None:
        return doubt_in([self.doubt, self.model.analysis(Loads).site_doubt])


def is_main(pipe: Pipe) -> bool:
    return pipe.get("role") == "main"
