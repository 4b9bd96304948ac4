"""Ways along the pipes, to show how two places are joined."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import count
from typing import NamedTuple

from checker.core.unknown import known
from checker.model import Node, Pipe
from checker.review.why.origins import Origins, Step, entry, named


class Leg(NamedTuple):
    pipe: Pipe
    start: Node
    end: Node


def shortest_way(
    starts: Iterable[Node], goals: Collection[Node], may_take: Callable[[Pipe], bool]
) -> list[Leg] | None:
    """None if there is none. A pipe of unknown length counts for nothing."""
    order = count()
    queue: list[tuple[float, int, Node, Leg | None]] = [(0.0, next(order), n, None) for n in starts]
    arrivals: dict[Node, Leg | None] = {}
    while queue:
        feet, _, node, leg = heapq.heappop(queue)
        if node in arrivals:
            continue
        arrivals[node] = leg
        if node in goals:
            way = []
            while leg:
                way.append(leg)
                leg = arrivals[leg.start]
            return way[::-1]
        for pipe in filter(may_take, node.model.pipes_at(node)):
            if other := known(pipe.end if pipe.start is node else pipe.start):
                run = feet + known(pipe.length, 0.0)
                heapq.heappush(queue, (run, next(order), other, Leg(pipe, node, other)))
    return None


def joints(origins: Origins, way: Sequence[Leg]) -> list[Step]:
    def step(leg: Leg) -> Step:
        return entry(leg.pipe, f"{named(leg.pipe)} joins {leg.start.id} to {leg.end.id}")

    return origins.some(way, step, lambda rest: f" pipes, as far as {rest[-1].end.id}")


def lengths(origins: Origins, way: Sequence[Leg]) -> list[Step]:
    def rest(legs: Sequence[Leg]) -> str:
        return f" pipes, of {origins.amount(feet_of(legs), 'ft')} together"

    def step(leg: Leg) -> Step:
        return (origins.value if leg is way[0] else origins.brief)(leg.pipe, "length")

    return origins.some(way, step, rest)


def feet_of(way: Sequence[Leg]) -> float:
    return sum(known(leg.pipe.length, 0.0) for leg in way)
