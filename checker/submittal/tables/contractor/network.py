"""Which sections join which, however the table says so."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable

from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.vocabulary import says, words_of

_STATION = re.compile(r"(?i)(?:sta(?:tion)?\.? ?)?([0-9]+)\+([0-9]{2}(?:\.[0-9]+)?)")
_PLAIN_JOIN = re.compile(r"(?i) to |\s*(?:-+>|\u2192|>|\u2013|\u2014)\s*| - ")
_PREFIX = re.compile(
    r"(?i)^(?:section|segment|outlet|node|point|tee|bldg|building)s?\b\.? *#?(?=.)"
)
_EVERYTHING = ("all", "entire", "whole", "total", "everything")


def station_feet(text: str) -> float | None:
    found = _STATION.fullmatch(text)
    return int(found[1]) * 100 + float(found[2]) if found else None


def key(name: str) -> str:
    """One spelling for a name, however it is punctuated. 1.1 and 11 stay apart."""
    if (feet := station_feet(name)) is not None:
        return f"+{feet:g}"
    name = re.sub(r"(?<=[0-9])[\W_]+(?=[0-9])", ".", _PREFIX.sub("", name).lower())
    return re.sub(r"[^\w.']|_|(?<![0-9])\.|\.(?![0-9])", "", name) or name


def names_in(text: str) -> list[str]:
    """The names in a list, with `UH-1, 2` and `UH-1 thru 3` written out."""
    names: list[str] = []
    for piece in filter(None, map(str.strip, re.split(r"(?i)[,;&+\n]| and ", text))):
        last = re.fullmatch(r"(.*[A-Za-z][- ]?)[0-9]+", names[-1]) if names else None
        span = re.fullmatch(r"(?i)(\D+)([0-9]{1,3}) ?(?:thru|through) ?(?:\1)?([0-9]{1,3})", piece)
        if span and int(span[2]) < int(span[3]):
            names += [f"{span[1]}{n}" for n in range(int(span[2]), int(span[3]) + 1)]
        else:
            names.append(f"{last[1]}{piece}" if last and piece.isdigit() else piece)
    return names


class Network:
    def __init__(self, draft: Draft, pipes: list[Item]) -> None:
        self.draft, self.pipes = draft, pipes
        self.nodes: dict[str, str] = {}
        """By key, each node's name as it is first written."""
        self.ends: dict[Item, tuple[str, str]] = {}
        for way in (self._by_columns, self._by_upstream, self._by_names, self._by_what_is_served):
            if not self.ends:
                way()
        self.supply = self._supply()
        self.parent: dict[Item, Item | None] = {}
        self.far: dict[Item, str] = {}
        """Each pipe's end away from the supply, upstream pipes first."""
        self._walk()
        feeding = set(self.parent.values())
        self.leaves = [pipe for pipe in self.far if pipe not in feeding]

    def is_supply(self, name: str) -> bool:
        return says(name, self.draft.vocabulary["supplies"]) or name.upper() == "M"

    def _join(self, pipe: Item, a: str, b: str) -> None:
        a, b = (self.nodes.setdefault(key(name), name) for name in (a, b))
        self.ends[pipe] = a, b
        pipe.state("from", a, pipe.first("from", "upstream"))
        pipe.state("to", b, pipe.first("to", "serves"))

    def _by_columns(self) -> None:
        for pipe in self.pipes:
            if (start := pipe.text("from")) and (end := pipe.text("to")):
                self._join(pipe, start, end)

    def _by_upstream(self) -> None:
        sections = {key(pipe.id): pipe for pipe in self.pipes}
        named = {pipe: pipe.text("upstream", "from") for pipe in self.pipes}
        if any(key(name) in sections for name in named.values() if name):
            parents: dict[Item, Item | str] = {
                pipe: sections.get(key(name), name) for pipe, name in named.items() if name
            }
            blank = [pipe for pipe in self.pipes if pipe not in parents]
            if len(blank) == 1 and not any(isinstance(p, str) for p in parents.values()):
                parents[blank[0]] = "Meter"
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
            if len(chosen) > len(self.pipes) / 2 and (is_chain or is_star):
                for pipe, (a, b) in chosen.items():
                    self._join(pipe, a, b)
                return

    def _by_what_is_served(self) -> None:
        """A section hangs on the one that serves the least beyond all that it serves itself."""
        texts = {pipe: pipe.text("serves", "appliance", "description") for pipe in self.pipes}
        if not all(texts.values()):
            return
        sections = {key(pipe.id): pipe for pipe in self.pipes}
        served = {pipe: {key(name) for name in names_in(text)} for pipe, text in texts.items()}
        for pipe, text in texts.items():
            if set(words_of(text)) & set(_EVERYTHING):
                served[pipe] = set()
        for _ in self.pipes:
            for names in served.values():
                names |= {n for name in names if name in sections for n in served[sections[name]]}
        if any(name in sections for names in served.values() for name in names):
            for pipe, names in served.items():
                names |= {key(pipe.id)} if names else set()
        every = set().union(*served.values())
        served = {pipe: names or every for pipe, names in served.items()}
        order = sorted(self.pipes, key=lambda pipe: -len(served[pipe]))
        parents: dict[Item, Item | str] = {}
        for index, pipe in enumerate(order):
            sharing = [other for other in order[:index] if served[other] & served[pipe]]
            if any(not served[pipe] <= served[other] for other in sharing) or (
                index and not sharing
            ):
                return
            is_twin = sharing and served[sharing[-1]] == served[pipe]
            if is_twin and not pipe.table.has("serves"):
                return  # two furnaces, or two lengths of pipe to one
            parents[pipe] = sharing[-1] if sharing else "Meter"
        ends = [pipe for pipe in order if pipe not in parents.values()]
        if all(len(served[pipe] - {key(pipe.id)}) <= 1 for pipe in ends):
            self._hang(parents)

    def _supply(self) -> str | None:
        starts = dict.fromkeys(a for a, _ in self.ends.values())
        ends = {b for _, b in self.ends.values()}
        roots = [node for node in starts if node not in ends]
        named = [node for node in roots if self.is_supply(node)]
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

    def node_named(self, names: Iterable[str]) -> str | None:
        return next((self.nodes[key(name)] for name in names if key(name) in self.nodes), None)


def _only(names: list[str]) -> str | None:
    return names[0] if len(names) == 1 else None


def _cuts(name: str) -> list[tuple[str, str]]:
    """The ways to take a section's name as its two ends."""
    name = re.sub(r"(?i)^(?:section|segment|from) ", "", name)
    if re.fullmatch("[A-Z]{2}", name):
        return [(name[0], name[1])]
    gaps = list(_PLAIN_JOIN.finditer(name)) or list(re.finditer("-", name))
    cuts = [(name[: gap.start()].strip(), name[gap.end() :].strip()) for gap in gaps]
    return [cut for cut in cuts if all(cut)]
