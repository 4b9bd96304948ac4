"""The shape of a network as seen from its sources: what is reached, and what hangs on one edge."""

from __future__ import annotations

import heapq
import math
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain


def _filled(value: int, count: int) -> array[int]:
    return array("i", [value]) * count


class Ends:
    """The two nodes of each edge. A list of pairs would take eight times the memory."""

    flat: array[int]

    def __init__(self, pairs: Iterable[tuple[int, int]] = ()) -> None:
        nodes = pairs.flat if type(pairs) is Ends else chain.from_iterable(pairs)
        self.flat = array("i", nodes)

    def append(self, pair: tuple[int, int]) -> None:
        self.flat.extend(pair)

    def __getitem__(self, edge: int) -> tuple[int, int]:
        return self.flat[2 * edge], self.flat[2 * edge + 1]

    def __iter__(self) -> Iterator[tuple[int, int]]:
        nodes = iter(self.flat)
        return zip(nodes, nodes, strict=True)

    def __len__(self) -> int:
        return len(self.flat) // 2


class Links:
    """For each node, its neighbours with the edge to each.

    An edge's two ends are numbered as in `Ends.flat`, and those at one node are chained together.
    """

    def __init__(self, count: int, ends: Iterable[tuple[int, int]]) -> None:
        self.node_at = node_at = Ends(ends).flat
        self.first, self.following = first, following = _filled(-1, count), array("i", node_at)
        for end, node in zip(range(len(node_at) - 1, -1, -1), reversed(node_at), strict=True):
            following[end], first[node] = first[node], end

    def __getitem__(self, node: int) -> Sequence[tuple[int, int]]:
        found, end = [], self.first[node]
        while end >= 0:
            found.append((self.node_at[end ^ 1], end >> 1))
            end = self.following[end]
        return found

    def __iter__(self) -> Iterator[Sequence[tuple[int, int]]]:
        return map(self.__getitem__, range(len(self.first)))


class Rooted:
    """A depth-first tree from one root that stands for all the sources.

    A bridge is an edge that all the gas beyond it must pass. What lies between two sources is a
    loop through the root, so it holds no bridge. The search does not recurse: a long chain of
    pipes cannot reach the recursion limit.
    """

    def __init__(self, count: int, ends: Iterable[tuple[int, int]], sources: Iterable[int]) -> None:
        self.root = node = root = count
        ends = Ends(ends)
        for source in dict.fromkeys(sources):
            ends.append((root, source))
        self.links = links = Links(count + 1, ends)
        self.order = order = array("i", [root])
        """The nodes that are reached, each after its parent."""
        self.parent = parent = _filled(-1, count + 1)
        self.parent_edge = parent_edge = _filled(-1, count + 1)
        self.rank = rank = _filled(-1, count + 1)
        """Each node's place in `order`; -1 if it is not reached."""
        rank[root], low = 0, _filled(0, count + 1)
        node_at, following, untried = links.node_at, links.following, array("i", links.first)
        while node >= 0:
            end = untried[node]
            while end >= 0:
                other, edge, end = node_at[end ^ 1], end >> 1, following[end]
                if (reached := rank[other]) < 0:
                    rank[other] = low[other] = len(order)
                    order.append(other)
                    untried[node], parent[other], parent_edge[other] = end, node, edge
                    node, end = other, untried[other]
                elif reached < low[node] and edge != parent_edge[node]:
                    low[node] = reached
            least, node = low[node], parent[node]
            if node >= 0 and least < low[node]:
                low[node] = least
        self.beyond = {
            parent_edge[node]: node
            for node in order[1:]
            if low[node] == rank[node] and parent[node] != root
        }
        """Each bridge, and the node at its far end. Nearer bridges come first."""

    def reaches(self, node: int) -> bool:
        return self.rank[node] >= 0

    def totals(self, weights: Iterable[float]) -> array[float]:
        """For each node, the sum of the weights at and below it."""
        sums = array("d", [*weights, 0.0])
        parent = self.parent
        for node in reversed(self.order[1:]):
            sums[parent[node]] += sums[node]
        return sums


def distances(links: Links, lengths: Sequence[float], sources: Iterable[int]) -> dict[int, float]:
    """The shortest way from any source to each node. Edges without a length are not followed."""
    found: dict[int, float] = {}
    queue = [(0.0, source) for source in sources]
    while queue:
        distance, node = heapq.heappop(queue)
        if node not in found:
            found[node] = distance
            for other, edge in links[node]:
                if other not in found and edge < len(lengths):
                    heapq.heappush(queue, (distance + lengths[edge], other))
    return found


def components(count: int, ends: Iterable[tuple[int, int]]) -> list[int]:
    """For each node, the first of all those joined to it."""
    leader = list(range(count))
    for a, b in ends:
        while (above := leader[a]) != a:
            leader[a] = a = leader[above]
        while (above := leader[b]) != b:
            leader[b] = b = leader[above]
        if a < b:
            leader[b] = a
        else:
            leader[a] = b
    for node, lesser in enumerate(leader):
        leader[node] = leader[lesser]
    return leader


def dominators(successors: Sequence[Sequence[int]], root: int) -> dict[int, int]:
    """For each node that the root reaches, the last node on every way to it; parents first.

    Lengauer and Tarjan's algorithm with path compression, on nodes numbered in search order.
    """
    number: dict[int, int] = {}
    order: list[int] = []
    parent: list[int] = []
    predecessors: list[list[int]] = []
    stack = [(root, 0)]
    while stack:
        node, source = stack.pop()
        if node not in number:
            number[node] = len(order)
            order.append(node)
            parent.append(source)
            predecessors.append([])
            stack += [(other, number[node]) for other in successors[node]]
        predecessors[number[node]].append(source)
    semi, best, dominator = (list(range(len(order))) for _ in range(3))
    ancestor = [-1] * len(order)
    waiting: list[list[int]] = [[] for _ in order]

    def least(node: int) -> int:
        path = [node]
        while ancestor[path[-1]] >= 0:
            path.append(ancestor[path[-1]])
        for step in reversed(path[:-2]):
            above = ancestor[step]
            if semi[best[above]] < semi[best[step]]:
                best[step] = best[above]
            ancestor[step] = ancestor[above]
        return best[node]

    for node in range(len(order) - 1, 0, -1):
        semi[node] = min(semi[least(other)] for other in predecessors[node])
        waiting[semi[node]].append(node)
        above = ancestor[node] = parent[node]
        while waiting[above]:
            other = waiting[above].pop()
            low = least(other)
            dominator[other] = low if semi[low] < semi[other] else above
    for node in range(1, len(order)):
        if dominator[node] != semi[node]:
            dominator[node] = dominator[dominator[node]]
    return {order[node]: order[dominator[node]] for node in range(1, len(order))}


def heaviest_tree(
    links: Links,
    starts: Sequence[int],
    flows: Sequence[float],
    roots: Iterable[int],
) -> dict[int, tuple[int, int]]:
    """For each node, the edge that is its main way from a root, and the node before; parents first.

    The tree grows along the greatest flow that leaves it. Edges without a flow are not followed.
    """
    ways: dict[int, tuple[int, int]] = {}
    queue = sorted((-math.inf, -1, root, root) for root in roots)
    while queue:
        _, edge, parent, node = heapq.heappop(queue)
        if node not in ways:
            ways[node] = (edge, parent)
            for other, onward in links[node]:
                if other not in ways and onward < len(flows):
                    leaving = flows[onward] if starts[onward] == node else -flows[onward]
                    heapq.heappush(queue, (-leaving, onward, node, other))
    return {node: way for node, way in ways.items() if way[0] >= 0}
