"""Which section feeds which, where a table names no ends."""

from __future__ import annotations

import math
import re
from collections import Counter

from checker.submittal.tables.contractor import sums
from checker.submittal.tables.contractor.draft import ROUNDING, Amount, Draft, Item
from checker.submittal.tables.contractor.names import (
    is_plural,
    key,
    names_in,
    route,
    section_in,
    shortens,
    spanned,
    whole_number,
    without_asides,
    without_count,
)
from checker.submittal.vocabulary import says, words_of

Feeders = dict[Item, Item | None]
"""The supply feeds a section that has None."""
_NAMES = ("tag", "node", "appliance", "description")
_OUTLINE = re.compile(r"(?:[-\u2013\u2014.>\xb7\u2022\u2190-\u21ff\u2500-\u257f|+] *)*")


def carried(draft: Draft, pipe: Item) -> Amount | None:
    """The load that a section is said to carry."""
    meaning = next((m for m in ("total_load", "load") if pipe.table.has(m)), "input")
    return draft.greatest(draft.amounts(pipe, meaning))


class Sections:
    def __init__(self, draft: Draft, pipes: list[Item]) -> None:
        self.draft, self.pipes = draft, pipes
        self.listed = draft.items.get("appliances", [])
        self.by_key = {key(pipe.id): pipe for pipe in pipes}
        has_lists = any(pipe.table.has("serves") for pipe in pipes)
        self.outlets = [
            pipe
            for pipe in pipes
            if has_lists and not pipe.table.has("serves") and pipe.first(*_NAMES, "section")
        ]
        """The rows of a table of branches, which a table of mains may name."""
        self.takers = {
            item: [item.id, *(cell.text for cell in item.all(*_NAMES))]
            for item in self.listed or self.outlets
        }

    def named(self, name: str) -> list[Item]:
        """The appliances, or their branches, that a name in a list stands for."""
        takers = self.takers.items()
        for text in dict.fromkeys((name, without_count(name))):
            if found := [item for item, names in takers if key(text) in map(key, names)]:
                return found
        found = [i for i, names in takers if any(shortens(text, other) for other in names)]
        is_one = len({item.line for item in found}) == 1
        return (
            found if is_one or is_plural(text, (n for i in found for n in self.takers[i])) else []
        )

    def _is_known(self, name: str) -> bool:
        return key(name) in self.by_key or bool(self.named(name))

    def _listing(self, text: str, alone: set[str]) -> set[str | Item]:
        """Appliances by their keys, and sections as themselves."""
        found: set[str | Item] = set()
        is_sections = says(text, self.draft.vocabulary["section_words"])
        for whole in [text] if self.named(text) else names_in(without_asides(text)):
            names = [whole]
            for parts in (spanned(whole), whole.split("/"), whole.split()):
                is_open = names == [whole] and not self._is_known(whole)
                if is_open and parts and all(self._is_known(p) or key(p) in alone for p in parts):
                    names = parts
            for name in names:
                takers, section = self.named(name), self.by_key.get(key(name))
                if section and (is_sections or not takers):
                    found.add(section)
                else:
                    found |= {f"={item.id}" for item in takers} or {key(name)}
        return found

    def served(self) -> dict[Item, set[str]] | None:
        """All that lies beyond each section."""
        routes = {item: set(map(key, route(item.text("section")))) for item in self.listed}
        if routes and set().union(*routes.values()) == self.by_key.keys():
            return {
                pipe: {f"={item.id}" for item, names in routes.items() if key(pipe.id) in names}
                for pipe in self.pipes
            }
        words = self.draft.vocabulary
        texts = {
            pipe: [cell.text for cell in pipe.all("serves")]
            or [pipe.text("appliance", "description", "node", "tag", "section")]
            for pipe in self.pipes
        }
        alone = {key(text) for some in texts.values() for text in some}
        lists: dict[Item, set[str | Item]] = {}
        but: dict[Item, set[str | Item]] = {}
        for pipe, some in texts.items():
            if pipe in self.outlets and not self.listed:
                lists[pipe] = {f"={pipe.id}"}
            elif pipe not in self.outlets and not pipe.first("serves", "appliance", "description"):
                return None
            elif says(some[0], words["everything"]) and not self.named(some[0]):
                rest = re.split(r"(?i)\b(?:except|but|less|minus)\b", some[0], maxsplit=1)[1:]
                lists[pipe], but[pipe] = set(), self._listing("".join(rest).strip(), alone)
            else:
                lists[pipe] = set().union(*(self._listing(text, alone) for text in some))
        named = {n for pipe, ns in lists.items() for n in ns if isinstance(n, Item) and n != pipe}
        served = {
            pipe: {n if isinstance(n, str) else f"#{n.id}" for n in names}
            | ({f"#{pipe.id}"} if pipe in named else set())
            for pipe, names in lists.items()
        }
        for _ in self.pipes if named else ():
            for pipe, names in lists.items():
                served[pipe].update(*(served[n] for n in names if isinstance(n, Item)))
        every = set[str]().union(*served.values())
        return served | {pipe: every - names for pipe, names in but.items()}

    def feeders(self) -> Feeders:
        """By the first way that gives a whole tree, and agrees with what the rows do say."""
        ways = (way() for way in (self.by_what_is_served, self.by_outline, self.by_sums))
        found = next((way for way in ways if way and self._agrees(way)), {})
        return {pipe: found[pipe] for pipe in self.pipes if found}

    def _agrees(self, feeders: Feeders) -> bool:
        for pipe, feeder in feeders.items():
            name = pipe.text("upstream", "from")
            if name and self.by_key.get(key(section_in(name))) is not feeder:
                return False
        return True

    def _feeders_of(self, tree: sums.Tree) -> Feeders:
        return {p: self.pipes[tree[n]] if n in tree else None for n, p in enumerate(self.pipes)}

    def by_what_is_served(self) -> Feeders:
        """A section hangs on the one that serves the least beyond all that it serves itself."""
        if not (served := self.served()):
            return {}
        order = sorted(self.pipes, key=lambda pipe: (-len(served[pipe]), pipe in self.outlets))
        feeders: Feeders = {}
        for index, pipe in enumerate(order):
            sharing = [other for other in order[:index] if served[other] & served[pipe]]
            if any(not served[pipe] <= served[o] for o in sharing) or (index and not sharing):
                return {}
            is_twin = sharing and served[sharing[-1]] == served[pipe]
            if is_twin and not sharing[-1].table.has("serves"):
                return {}  # two furnaces, or two lengths of pipe to one
            feeders[pipe] = sharing[-1] if sharing else None
        lines = {f"={item.id}": f"row {item.line}" for item in self.listed}
        for pipe in order:
            rows = Counter(lines.get(name, name) for name in served[pipe] if name[0] != "#")
            if pipe not in feeders.values() and len(rows) > 1:
                return {}
            fed = [p for p, up in feeders.items() if up is pipe]
            if len(fed) == 1 and served[fed[0]] == served[pipe] and max([0, *rows.values()]) > 1:
                return {}  # each may run to one of a pair
        return feeders

    def by_outline(self) -> Feeders:
        """`1.2.1` hangs on `1.2`, `A1` on `A`, and `-- B` on the last row with one dash."""
        numbers = {
            tuple(re.findall(r"[0-9]+|[a-z]+", re.sub(r"(\.0)+$", "", key(pipe.id)))): pipe
            for pipe in self.pipes
        }
        numbered: Feeders = {pipe: numbers.get(parts[:-1]) for parts, pipe in numbers.items()}
        indented: Feeders = {}
        above: list[tuple[int, Item]] = []
        for pipe in self.pipes:
            level, marks = whole_number(pipe.text("level")), _OUTLINE.match(pipe.id)
            depth = level if level is not None else len(marks[0]) if marks else 0
            above = [(n, other) for n, other in above if n < depth]
            indented[pipe] = above[-1][1] if above else None
            above.append((depth, pipe))
        return next((way for way in (numbered, indented) if self._is_sound(way)), {})

    def _is_sound(self, feeders: Feeders) -> bool:
        """Whether it is one tree, with something at each end, and no sum against it."""
        if len(feeders) < len(self.pipes) or list(feeders.values()).count(None) != 1:
            return False
        loads = self._loads()
        for row, pipe in enumerate(self.pipes):
            fed = [n for n, other in enumerate(self.pipes) if feeders[other] is pipe]
            if not fed and not (carried(self.draft, pipe) or pipe.first("serves", *_NAMES)):
                return False
            if loads and sum(loads[n].load for n in fed) > loads[row].load * (1 + ROUNDING):
                return False
        return len(feeders) > 1

    def _loads(self) -> list[sums.Section]:
        """Empty unless every section has one, and all can be had in one measure."""
        amounts = [amount for pipe in self.pipes if (amount := carried(self.draft, pipe))]
        is_mixed = len({type(amount.value) for amount in amounts}) > 1
        if len(amounts) < len(self.pipes) or (is_mixed and not self.draft.heating_value):
            return []
        found = []
        for pipe, amount in zip(self.pipes, amounts, strict=True):
            load = self.draft.heat(amount) or amount.value
            figure = re.search(r"[0-9][0-9,]*(?:\.([0-9]+))?", amount.cell.text)
            written = float(figure[0].replace(",", "")) if figure else 0.0
            rounding = 0.5 / 10 ** len(figure[1] or "") / written if figure and written else 0.0
            own = self.draft.greatest(self.draft.amounts(pipe, "input"))
            taken = 0.0
            if own and pipe.table.has("total_load", "load"):
                is_alike = type(own.value) is type(amount.value)
                taken = self.draft.heat(own) or (own.value if is_alike else 0.0)
                taken *= 1 if (count := whole_number(pipe.text("quantity"))) is None else count
            is_end = self._is_end(pipe, load, taken)
            found.append(sums.Section(load, load * min(rounding, ROUNDING), taken, is_end))
        return found

    def _is_end(self, pipe: Item, load: float, taken: float) -> bool | None:
        if taken:
            return math.isclose(load, taken, rel_tol=ROUNDING)
        text = pipe.text("appliance", "serves", "description")
        if pipe in self.outlets:
            return True
        if words_of(text)[:1] and says(text, self.draft.vocabulary["trunks"]):
            return None if self.named(text) else False
        heats = [
            self.draft.heat(amount) if (amount := carried(self.draft, item)) else None
            for item in self.listed
        ]
        if self.listed and all(heats):
            wholes = Counter[int]()
            for item, heat in zip(self.listed, heats, strict=True):
                wholes[item.line] += round(heat or 0)
            likely = [*filter(None, heats), *wholes.values()]
            is_comparable = self.draft.heat(carried(self.draft, pipe) or Amount(0, pipe.cells[0]))
            if is_comparable and not any(math.isclose(load, h, rel_tol=ROUNDING) for h in likely):
                return False
        if pipe.table.has("appliance") and not text:
            return False
        return None

    def by_sums(self) -> Feeders:
        """The tree in which the loads add up, if they leave no doubt about any section's run."""
        found = [t for t in sums.trees(self._loads()) if self._agrees(self._feeders_of(t))]
        if self.listed:
            counts = len(self.listed), len({item.line for item in self.listed})
            taking = {n for n, pipe in enumerate(self.pipes) if pipe.first("input")}
            rows = set(range(len(self.pipes)))
            found = [t for t in found if len(rows - set(t.values()) | taking) in counts]
        elif found:  # a load is one appliance's only if nothing adds up to it
            most = max(len(set(tree.values())) for tree in found)
            found = [tree for tree in found if len(set(tree.values())) == most]
        amounts = [self.draft.amounts(p, "section_length", "length") for p in self.pipes]
        lengths = [each[0].value if each else 0.0 for each in amounts]
        if run := self.draft.longest_run:
            agreeing = [t for t in found if abs(max(sums.runs(t, lengths)) - run) < 1]
            found = agreeing or found
        if len({sums.runs(tree, lengths) for tree in found}) > 1:
            found = [tree for tree in found if sums.follows_rows(tree)]
        if len({sums.runs(tree, lengths) for tree in found}) != 1:
            return {}
        return self._feeders_of(max(found, key=sums.follows_rows))
