"""Which sections join which, however the table says so."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property

from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.tables.contractor.feeders import Sections
from checker.submittal.tables.contractor.names import key, kind_of, section_in, without_asides
from checker.submittal.vocabulary import says

_PLAIN_JOIN = re.compile(r"(?i) to |\s*(?:-+>|\u2192|>|\u2013|\u2014)\s*| - ")


class Network:
    def __init__(self, draft: Draft, pipes: list[Item]) -> None:
        self.draft, self.pipes = draft, pipes
        self.nodes: dict[str, str] = {}
        """By key, each node's name as it is first written."""
        self.ends: dict[Item, tuple[str, str]] = {}
        self.sections = Sections(draft, pipes)
        for way in (self._by_columns, self._by_upstream, self._by_names, self._by_inference):
            if not self.ends:
                way()
        self._join_the_rest()
        self.supply = self._supply()
        self.parent: dict[Item, Item | None] = {}
        self.far: dict[Item, str] = {}
        """Each pipe's end away from the supply, upstream pipes first."""
        self._walk()
        feeding = set(self.parent.values())
        self.leaves = [pipe for pipe in self.far if pipe not in feeding]

    @cached_property
    def served(self) -> dict[Item, set[str]]:
        return self.sections.served() or {}

    def is_supply(self, name: str) -> bool:
        return says(name, self.draft.vocabulary["supplies"]) or name.upper() == "M"

    def _join(self, pipe: Item, a: str, b: str) -> None:
        a, b = self._node(a), self._node(b)
        self.ends[pipe] = a, b
        pipe.state("from", a, pipe.first("from", "upstream"))
        pipe.state("to", b, pipe.first("to", "serves"))

    def _node(self, name: str) -> str:
        first = self.nodes.setdefault(key(name), name)
        if kind_of(name) and kind_of(first) not in ("", kind_of(name)):
            return self.nodes.setdefault(kind_of(name) + key(name), name)
        return first

    def _join_all(self, pairs: dict[Item, tuple[str, str]]) -> None:
        """`A (tee)` is A. Two sections that end at `Furnace` run to two furnaces."""
        bare = {key(name) for pair in pairs.values() for name in pair}
        starts = {key(without_asides(a)) for a, _ in pairs.values()}
        ends = Counter(key(b) for _, b in pairs.values())
        for pipe, pair in pairs.items():
            a, b = (
                short if key(short := without_asides(name)) in bare & starts else name
                for name in pair
            )
            is_twin = ends[key(b)] > 1 and key(without_asides(b)) not in starts
            if is_twin and re.fullmatch(r"\D{2,}", b) and not self.is_supply(b):
                b = f"{b} (row {pipe.line})"
            self._join(pipe, a, b)

    def _by_columns(self) -> None:
        pairs = {pipe: (pipe.text("from"), pipe.text("to")) for pipe in self.pipes}
        pairs = {pipe: pair for pipe, pair in pairs.items() if all(pair)}
        starts, ends = ({key(pair[n]) for pair in pairs.values()} for n in (0, 1))
        names_sections = any(
            self.sections.by_key.get(key(a), pipe) is not pipe for pipe, (a, _) in pairs.items()
        )
        if starts & ends or not names_sections:
            self._join_all(pairs)

    def _by_inference(self) -> None:
        self._hang({pipe: up or "Meter" for pipe, up in self.sections.feeders().items()})

    def _join_the_rest(self) -> None:
        """A table of branches may say in its own way where each leaves the main."""
        is_hung = all(end == f"end of {pipe.id}" for pipe, (_, end) in self.ends.items())
        if is_hung and 0 < len(self.ends) < len(self.pipes):
            feeders = self.sections.feeders()
            self._hang({p: up for p, up in feeders.items() if up and p not in self.ends})
        for pipe in [pipe for pipe in self.pipes if self.ends and pipe not in self.ends]:
            name = pipe.text("upstream", "from") or pipe.text("node")
            section = self.sections.by_key.get(key(name))
            start = self.node_named([name]) if name else None
            if not start and section in self.ends and section:
                start = self.ends[section][1]
            cuts = [cut for cut in _cuts(pipe.id) if self.node_named(cut[:1])]
            if start and not pipe.table.has("to"):
                self._join(pipe, start, f"end of {pipe.id}")
            elif len(cuts) == 1 and not pipe.table.has("from"):
                self._join(pipe, *cuts[0])

    def _by_upstream(self) -> None:
        sections = {key(pipe.id): pipe for pipe in self.pipes}
        named = {pipe: pipe.text("upstream", "from") for pipe in self.pipes}
        for pipe, name in named.items():
            short = section_in(name)
            named[pipe] = short if key(name) not in sections and key(short) in sections else name
        if any(key(name) in sections for name in named.values() if name):
            parents: dict[Item, Item | str] = {
                pipe: sections.get(key(name), name) for pipe, name in named.items() if name
            }
            blank = [pipe for pipe in self.pipes if pipe not in parents]
            if len(blank) == 1 and not any(isinstance(p, str) for p in parents.values()):
                parents[blank[0]] = "Meter"
            if any(isinstance(parent, str) for parent in parents.values()):
                self._hang(parents)

    def _hang(self, parents: dict[Item, Item | str]) -> None:
        for pipe, parent in parents.items():
            start = parent if isinstance(parent, str) else f"end of {parent.id}"
            self._join(pipe, start, f"end of {pipe.id}")

    def _by_names(self) -> None:
        """`2-3` or `Meter to A`. `P-1` and `P-2` are only names, since they form no chain."""
        for meanings in (("section", "tag"), ("description", "serves", "appliance", "location")):
            cuts = {pipe: _cuts(pipe.text(*meanings)) for pipe in self.pipes}
            starts = {key(a) for ways in cuts.values() for a, _ in ways}
            ends = {key(b) for ways in cuts.values() for _, b in ways}
            chosen = {
                pipe: max(ways, key=lambda way: (key(way[0]) in ends) + (key(way[1]) in starts))
                for pipe, ways in cuts.items()
                if ways
            }
            is_chain = {key(a) for a, _ in chosen.values()} & {key(b) for _, b in chosen.values()}
            is_star = all(self.is_supply(a) for a, _ in chosen.values())
            mains = [pipe for pipe in self.pipes if not pipe.first("upstream")]
            if chosen and len(chosen) > len(mains) / 2 and (is_chain or is_star):
                self._join_all(chosen)
                return

    def _supply(self) -> str | None:
        starts = dict.fromkeys(a for a, _ in self.ends.values())
        ends = {b for _, b in self.ends.values()}
        roots = [node for node in starts if node not in ends]
        named = [node for node in roots or starts if self.is_supply(node)]
        meters = [node for node in self.nodes.values() if says(node, ("meter",))]
        return _only(named) or _only(meters) or _only(roots)

    def _walk(self) -> None:
        links = defaultdict(list)
        for pipe, (a, b) in self.ends.items():
            links[a].append((pipe, b))
            links[b].append((pipe, a))
        queue: list[tuple[str, Item | None]] = [(self.supply, None)] if self.supply else []
        for node, feeder in queue:
            for pipe, far in links[node]:
                if pipe not in self.far:
                    self.far[pipe], self.parent[pipe] = far, feeder
                    queue.append((far, pipe))

    def merge(self, name: str, into: str) -> None:
        """Two names are one node."""
        self.nodes[key(name)] = into
        for pipe, (a, b) in list(self.ends.items()):
            if name in (a, b):
                self._join(pipe, a, b)
        self.supply, self.parent, self.far = self._supply(), {}, {}
        self._walk()
        self.leaves = [pipe for pipe in self.far if pipe not in self.parent.values()]

    def node_named(self, names: Iterable[str]) -> str | None:
        keys = (each for name in names for each in (kind_of(name) + key(name), key(name)))
        return next((self.nodes[each] for each in keys if each in self.nodes), None)


def _only(names: list[str]) -> str | None:
    return names[0] if len(names) == 1 else None


def _cuts(name: str) -> list[tuple[str, str]]:
    """The ways to take a section's name as its two ends."""
    name = re.sub(r"(?i)^(?:section|segment|from) ", "", name)
    if re.fullmatch("[A-Z]{2}", without_asides(name)):
        return [(name[0], name[1])]
    gaps = list(_PLAIN_JOIN.finditer(name)) or list(re.finditer("-", name))
    cuts = [(name[: gap.start()].strip(), name[gap.end() :].strip()) for gap in gaps]
    return [cut for cut in cuts if all(cut)]
