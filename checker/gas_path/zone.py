"""A zone is pipe that is joined with nothing between that sets a pressure. Links join zones."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from checker.core.unknown import Maybe
from checker.model import Node, Pipe, Station, System
from checker.sizing.graph import Ends, Rooted


class Supply(NamedTuple):
    """A node that is held at a system's operating pressure."""

    node: Node
    system: System


@dataclass(eq=False, repr=False)
class Link:
    """A way for gas from one zone to another: a listed regulator, a meter set, or an open joint."""

    upstream: Zone
    inlet: Node
    downstream: Zone
    outlet: Node
    station: Station | None = None
    is_regulated: Maybe[bool] = True
    """With no station, whether a building's service regulator stands here."""


@dataclass(eq=False, repr=False)
class Zone:
    """A site's zone also ends at a point of delivery, since the two manuals divide there."""

    on_site: bool
    index: dict[Node, int] = field(default_factory=dict)
    """Its nodes, each with its number."""
    pipes: list[Pipe] = field(default_factory=list)
    ends: Ends = field(default_factory=Ends)
    systems: list[System] = field(default_factory=list)
    supplies: list[Supply] = field(default_factory=list)
    entries: list[Link] = field(default_factory=list)
    """Every link into it."""
    exits: list[Link] = field(default_factory=list)
    feeds: list[Link] = field(default_factory=list)
    """The entries that bring it gas."""
    draws: list[Link] = field(default_factory=list)
    """The exits that take gas on."""
    is_live: bool = False

    def number(self, node: Node) -> int:
        return self.index.setdefault(node, len(self.index))

    @cached_property
    def feeding_stations(self) -> list[Station]:
        return [link.station for link in self.feeds if link.station]

    @cached_property
    def site_draws(self) -> list[Link]:
        """The stations that take its gas to another zone of the site."""
        return [link for link in self.draws if link.station and link.downstream.on_site]

    @cached_property
    def sources(self) -> list[Node]:
        """Where its gas comes in. A building's piping is sized even if none gets that far."""
        links = [link for link in self.feeds if link.station] if self.on_site else self.entries
        return [*(supply.node for supply in self.supplies), *(link.outlet for link in links)]

    @cached_property
    def tree(self) -> Rooted:
        return Rooted(len(self.index), self.ends, [self.index[node] for node in self.sources])

    @cached_property
    def edge(self) -> dict[Pipe, int]:
        return {pipe: edge for edge, pipe in enumerate(self.pipes)}

    def block_of(self, edge: int) -> int:
        """A node that stands for a pipe and all that share a loop with it: the first beyond them.

        The pipes between the sources, if there are any, have the tree's first node.
        """
        return self._blocks[max(self.ends[edge], key=self.tree.rank.__getitem__)]

    @cached_property
    def _blocks(self) -> list[int]:
        tree, blocks = self.tree, list(range(self.tree.root))
        low = [min(tree.rank[other] for other, _ in links) for links in tree.links]
        for node in reversed(tree.order[1:]):
            low[tree.parent[node]] = min(low[tree.parent[node]], low[node])
        for node in tree.order[1:]:
            if low[node] < tree.rank[tree.parent[node]]:
                blocks[node] = blocks[tree.parent[node]]
        return blocks


def _closure(zones: Iterable[Zone], onward: Callable[[Zone], Iterable[Zone]]) -> list[Zone]:
    found = dict.fromkeys(zones)
    queue = list(found)
    for zone in queue:
        new = dict.fromkeys(other for other in onward(zone) if other not in found)
        found |= new
        queue += new
    return queue


def downstream(zones: Iterable[Zone]) -> list[Zone]:
    """These zones, and all that they are piped to feed."""
    return _closure(
        zones, lambda z: (link.downstream for link in (z.draws if z.is_live else z.exits))
    )


def indoors_upstream(zone: Zone) -> list[Zone]:
    """A building's zone, and the building zones that its gas passes through."""
    return _closure(
        [zone], lambda z: (link.upstream for link in z.entries if not link.upstream.on_site)
    )
