"""A job at more than one pressure: a system for each stage, and the regulators between them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from checker.submittal.tables.contractor.basis import Basis
from checker.submittal.tables.contractor.draft import Cell, Draft, Item
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.names import key
from checker.submittal.tables.contractor.network import Network
from checker.submittal.tables.contractor.stage_notes import (
    DROP,
    SUPPLY,
    Figure,
    captions,
    cell_figure,
    figures_in,
    stated_figures,
)
from checker.submittal.tables.contractor.statements import Statement
from checker.submittal.vocabulary import says

_LOW_PSI = 0.51
_SIDE = re.compile(r"(?i)[ (_-]+(?:in|out|inlet|outlet)\)?$")
_MAKE = ("material", "schedule", "dr", "form")


@dataclass(eq=False)
class Stage:
    start: str
    """The supply or regulator that feeds it."""
    above: Stage | None
    pipes: list[Item] = field(default_factory=list)
    pressure: Figure | None = None
    name: str = ""
    """That of its system, where the rows give one."""

    @property
    def depth(self) -> int:
        return self.above.depth + 1 if self.above else 0


def gather_regulators(draft: Draft, table: Table) -> None:
    draft.regulators += draft.rows(table)


def _headed(row: Item | None, words: list[str]) -> Cell | None:
    cells = row.cells if row else []
    return next(
        (c for c in cells if says(c.column.heading, words) and cell_figure(SUPPLY, c)), None
    )


def _levels(figures: list[Figure]) -> list[Figure]:
    """One for each value, highest first. 7 in. w.c. and 0.25 psi are one."""
    found: list[Figure] = []
    for figure in sorted(figures, key=lambda figure: -figure.psi):
        if not found or not math.isclose(found[-1].psi, figure.psi, rel_tol=0.02):
            found.append(figure)
    return found


def _only(figures: list[Figure]) -> Figure | None:
    return levels[0] if len(levels := _levels(figures)) == 1 else None


class Stages:
    def __init__(self, draft: Draft, network: Network) -> None:
        self.draft, self.network, self.words = draft, network, draft.vocabulary["regulators"]
        self.captions = captions(draft, network.pipes)
        self.stated = stated_figures(draft)
        self.own = {pipe: self._own(pipe) for pipe in network.pipes}
        self._join_across_regulators()
        self.all = self._divide()
        self._find_pressures()
        known = [stage.pressure for stage in self.all if stage.pressure]
        every = [*known, *(f for f in self.stated if f.role == SUPPLY)]
        if len(_levels(known)) < 2 and all(figure.psi < _LOW_PSI for figure in every):
            self.all = [Stage(network.supply or "", None, network.pipes, _only(known))]
        if len(self.all) == 1:
            self.all = self._named() or self.all

    def _named(self) -> list[Stage]:
        """A column names systems only if every row has a name, and no two names share a node."""
        stages, at = dict[str, Stage](), dict[str, str]()
        for pipe in self.network.pipes:
            name, ends = pipe.text("system"), self.network.ends.get(pipe)
            if not (name and ends) or any(at.setdefault(node, name) != name for node in ends):
                return []
            stages.setdefault(name, Stage("", None, name=name)).pipes.append(pipe)
        for stage in stages.values():
            own = (f for pipe in stage.pipes for each in self.own[pipe][:2] for f in each)
            stage.pressure = _only([figure for figure in own if figure.role == SUPPLY])
        return list(stages.values()) if len(stages) > 1 else []

    def _own(self, pipe: Item) -> list[list[Figure]]:
        """What a row says of its pressure and drop, then what each line of its caption does."""
        vocabulary = self.draft.vocabulary
        row = cell_figure(SUPPLY, pipe.first("stage_pressure"))
        row += cell_figure(DROP, pipe.first("stage_drop"))
        texts: list[Cell | Statement] = [*pipe.all("stage", "system"), *self.captions.get(pipe, [])]
        found = [figures_in(each.text, each.location, vocabulary) for each in texts]
        if (label := pipe.text("stage", "system")) and not found[0]:
            names = [f"zone {label}", *[label] * (len(label) > 1)]
            found[0] = [figure for figure in self.stated if says(figure.text, names)]
        return [row, *found]

    def _level(self, pipe: Item) -> float | None:
        nearest = (f for each in self.own[pipe] if (f := [x for x in each if x.role == SUPPLY]))
        return only.psi if (only := _only(next(nearest, []))) else None

    def _row(self, node: str) -> Item | None:
        name = key(_SIDE.sub("", node))
        rows = [r for r in self.draft.regulators if any(key(c.text) == name for c in r.cells)]
        rows = rows or [r for r in self.draft.regulators if says(node, [r.cells[0].text])]
        return rows[0] if len(rows) == 1 else None

    def _is_regulator(self, node: str) -> bool:
        spaced = re.sub(r"(?<=[A-Za-z])(?=[0-9])", " ", node)
        return bool(self._row(node)) or says(spaced, self.words["names"])

    def _ends_at_regulator(self, pipe: Item) -> bool:
        node = self.network.far[pipe]
        served = pipe.text("appliance", "serves", "description", "node")
        is_named = says(served, self.words["names"]) or bool(served and self._row(served))
        is_named = is_named and not says(re.sub(r"(?i).*\bto\b", "", served), ("tee", "from"))
        is_start = re.search(r"(?i)\bto\b", served) and not self._is_regulator(
            re.sub(r"(?i).*\bto\b", "", served)
        )
        return self._is_regulator(node) or (is_named and not is_start)

    def _join_across_regulators(self) -> None:
        """One table may end at `REG-1 inlet` and the next begin at `REG-1 out` or `Manifold`."""
        network = self.network
        ends = {b for _, b in network.ends.values()}
        roots = list(dict.fromkeys(a for a, _ in network.ends.values() if a not in ends))
        stops = [b for b in ends - {a for a, _ in network.ends.values()} if self._is_regulator(b)]
        for root in roots if len(roots) > 1 else ():
            same = [b for b in stops if key(_SIDE.sub("", b)) == key(_SIDE.sub("", root))]
            is_sole = len(roots) == 2 and len(stops) == 1 and not self._reaches(root, stops[0])
            if len(same) == 1 or is_sole:
                network.merge(root, (same or stops)[0])

    def _reaches(self, start: str, end: str) -> bool:
        seen = [start]
        for node in seen:
            seen += [b for a, b in self.network.ends.values() if a == node and b not in seen]
        return end in seen

    def _divide(self) -> list[Stage]:
        network, stages, of = self.network, dict[object, Stage](), dict[Item, Stage]()
        for pipe, up in network.parent.items():
            if up is None:
                stage = stages.setdefault(None, Stage(network.supply or "", None))
            else:
                a, b = self._level(up), self._level(pipe)
                is_lower = bool(a and b and b < a / 2)
                is_cut = is_lower or (self._ends_at_regulator(up) and not self._is_level(up, pipe))
                stage = stages.setdefault(up, Stage(network.far[up], of[up])) if is_cut else of[up]
            of[pipe] = stage
            stage.pipes.append(pipe)
        for pipe in network.pipes:
            if pipe not in of:
                level = self._level(pipe)
                first = next(iter(of), None)
                is_same = first and level in (None, self._level(first))
                stages.setdefault(None if is_same else level, Stage("", None)).pipes.append(pipe)
        return list(stages.values())

    def _is_level(self, up: Item, pipe: Item) -> bool:
        """Whether the rows put two sections at one pressure, whatever stands between them."""
        is_own = any(self.own[pipe][0]) or self.captions.get(up) != self.captions.get(pipe)
        is_own = is_own or bool(pipe.first("stage", "system"))
        return is_own and self._level(up) is not None and self._level(up) == self._level(pipe)

    def _evidence(self, stage: Stage) -> list[list[Figure]]:
        """The figures that may be a stage's, the surest first."""
        rows = [self.own[pipe] for pipe in stage.pipes]
        found = [[figure for own in rows for figure in own[0]]]
        if stage.above:
            setting = _headed(self._row(stage.start), self.words["outlet"])
            found.append(cell_figure(SUPPLY, setting))
        for i in range(1, max(map(len, rows))):
            found.append([figure for own in rows for each in own[i : i + 1] for figure in each])
        if not stage.above:
            inlets = (_headed(self._row(s.start), self.words["inlet"]) for s in self.all[1:])
            found.append([figure for cell in inlets for figure in cell_figure(SUPPLY, cell)])
        if stage.above and len(stage.start) > 1:
            found.append([f for f in self.stated if says(f.text, [stage.start])])
        own, other = ("low", "high") if stage.above else ("high", "low")
        sided = [f for f in self.stated if says(f.text, self.words[own])]
        return [*found, [f for f in sided if not says(f.text, self.words[other])]]

    def _find_pressures(self) -> None:
        levels = _levels([figure for figure in self.stated if figure.role == SUPPLY])
        deepest = max((stage.depth for stage in self.all), default=0)
        for stage in self.all:
            above = stage.above.pressure if stage.above else None
            most = above.psi * 0.98 if above else math.inf
            is_feeder = any(other.above is stage for other in self.all)
            for figures in self._evidence(stage)[: None if len(self.all) > 1 else 1]:
                fits = [f for f in figures if f.role == SUPPLY and f.psi < most]
                fits = [f for f in fits if f.psi > _LOW_PSI or not is_feeder]
                if stage.above and not above:
                    fits = [f for f in fits if f.psi < _LOW_PSI]
                if fits and (only := _only(fits)):
                    stage.pressure = only
                    break
            else:
                if is_feeder and not stage.above and len(levels) == 1:
                    stage.pressure = levels[0] if levels[0].psi > _LOW_PSI else None
                elif deepest and len(levels) == deepest + 1 and stage.start:
                    level = levels[stage.depth if is_feeder else -1]
                    stage.pressure = level if level.psi < most else None

    def _drop(self, stage: Stage) -> Figure | None:
        """Its own; that beside its pressure; or the one that no stage beyond it could take."""
        if not stage.pressure:
            return None
        psi = stage.pressure.psi
        levels = [f for f in self.stated if f.role == SUPPLY]
        mine = {f.text for f in levels if math.isclose(f.psi, psi, rel_tol=0.02)}
        theirs = {f.text for f in levels} - mine
        lower = [s.pressure.psi for s in self.all if s.pressure and s.pressure.psi < psi * 0.98]
        least = min(lower, default=0.0)
        if any(s.above is stage and not s.pressure for s in self.all):
            least = min(lower, default=_LOW_PSI)
        beside = [f for f in self.stated if f.text in mine]
        rest = [f for f in self.stated if f.text not in theirs]
        for index, figures in enumerate([*self._evidence(stage), beside, rest]):
            fits = [f for f in figures if f.role == DROP and f.psi < psi]
            is_sure = not index or (figures is not rest and len(_levels(fits)) == 1)
            is_shared = any(f.role == SUPPLY and f.psi < psi * 0.98 for f in figures)
            if is_shared or not is_sure:
                fits = [f for f in fits if f.psi >= least]
            if fits:
                return _only(fits)
        return None

    def read_makes(self) -> None:
        """A caption's material is that of the rows beneath it."""
        for pipe, caption in self.captions.items():
            for said in caption:
                text = said._replace(text=re.sub(r"^.*?(?::| - )", "", said.text))
                basis = Basis([text], self.draft.vocabulary)
                if basis.value("pipes.material") and not pipe.first("material"):
                    for name in _MAKE:
                        values = list(basis.general.get(f"pipes.{name}", {}).values())
                        if len(values) == 1 and values[0][0]:
                            place = said.location
                            self.draft.read(
                                f"pipes.{name}", values[0][0], said.text, place, pipe.id
                            )
                    break

    def imply(self, name: str, basis: Basis, is_site: bool) -> None:
        """The first stage is the system of that name, unless it has its own."""
        draft, is_staged = self.draft, len(self.all) > 1
        for index, stage in enumerate(self.all):
            first = stage.pipes[0]
            label = stage.start.replace("end of ", "regulator ")
            system = f"{name} after {label}" if stage.above else f"{name} {index + 1}"
            system = stage.name or (system if index else name)
            if index or stage.name:
                draft.imply("systems", system, first)
            for pipe in stage.pipes if is_staged else ():
                pipe.state("system", system)
            drops = [f for pipe in stage.pipes for f in self.own[pipe][0] if f.role == DROP]
            if not (is_staged or stage.pressure or is_site or basis.general[f"systems.{SUPPLY}"]):
                gas = draft.vocabulary["phrases"]["gas.kind"].values()
                only = _only([figure for figure in self.stated if figure.role == SUPPLY])
                is_of_gas = only and any(says(only.text, words) for words in gas)
                stage.pressure = only if is_of_gas else None
            drop = self._drop(stage) if is_staged else _only(drops)
            for figure in filter(None, (stage.pressure, None if is_site else drop)):
                role = f"systems.{figure.role}"
                if is_staged or basis.value(role) is None:
                    draft.read(role, figure.value, figure.text, figure.location, system)
            if stage.above:
                self._imply_regulator(stage, label, is_site)
        for role in (SUPPLY, DROP, "stated_longest_run") if is_staged else self._unplaced(is_site):
            basis.general.pop(f"systems.{role}", None)

    def _unplaced(self, is_site: bool) -> tuple[str, ...]:
        """Where the notes give two stages and no row shows where they part, neither is taken."""
        pressures = _levels([f for f in self.stated if f.role == SUPPLY])
        drops = _levels([f for f in self.stated if f.role == DROP])
        is_mixed = len(pressures) > 1 and pressures[0].psi > _LOW_PSI > pressures[-1].psi
        return (SUPPLY, DROP) if is_mixed and len(drops) > 1 and not is_site else ()

    def _imply_regulator(self, stage: Stage, name: str, is_site: bool) -> None:
        draft, first, outlet = self.draft, stage.pipes[0], f"{stage.start} outlet"
        for pipe in stage.pipes:
            for end in ("from", "to"):
                if pipe.values.get(end) == stage.start:
                    pipe.values[end] = outlet
        row = self._row(stage.start)
        item = Item((row or first).table, (row or first).line, (row or first).cells)
        draft.add("stations", item, name)
        item.state("inlet", stage.start)
        item.state("outlet", outlet)
        kind = "district" if is_site else "line"
        draft.read_cell("stations", "kind", kind, item.cells[0], item.id)
        if figure := stage.pressure:
            draft.read("stations.set_pressure", figure.value, figure.text, figure.location, item.id)
        for cell in row.cells if row else ():
            if says(cell.column.heading, self.words["capacity"]) and cell.column.unit:
                load = draft.amount(cell._replace(column=cell.column._replace(meaning="load")))
                if load:
                    draft.read_cell("stations", "capacity", load.text, cell, item.id)
                break
