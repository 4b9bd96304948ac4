"""Colouring pipes by pressure. Each system has its own hue, since zones differ a hundredfold."""

from __future__ import annotations

from checker.core.numbers import at_most
from checker.core.units import format_quantity
from checker.core.unknown import known
from checker.facts import Element
from checker.reports.figures.scene import FAINT, TROUBLE, Key, short
from checker.reports.tables import pressure_at
from checker.review.network_results import node_state
from checker.review.report import Report

_RAMPS = (
    ("#79c2ef", "#0b3a82"),
    ("#8ed08a", "#0d5228"),
    ("#c9a3e8", "#4a1a80"),
    ("#e5bd6b", "#6b4300"),
)
"""From a system's lowest pressure to its highest."""


def _blend(ramp: tuple[str, str], share: float) -> str:
    low, high = (bytes.fromhex(colour[1:]) for colour in ramp)
    return "#" + bytes(round(a + (b - a) * share) for a, b in zip(low, high, strict=True)).hex()


class Shading:
    def __init__(self, report: Report) -> None:
        self.units = report.units
        self.ranges: dict[Element, tuple[float, float, tuple[str, str]]] = {}
        self.others: dict[str, str] = {}
        self.used: set[Element] = set()
        by_size = sorted(report.network.systems, key=lambda system: -len(system["pipes"]))
        for number, system in enumerate(by_size):
            found = [known(node["pressure"]) for node in system["nodes"]]
            least = known(system["min_pressure"], 0)
            if solved := [psig for psig in found if psig is not None and at_most(least, psig)]:
                self.ranges[system] = (min(solved), max(solved), _RAMPS[number % len(_RAMPS)])

    def colour(self, pipe: Element) -> str:
        system, ends = pipe["system"], [pipe[end] for end in ("from", "to") if end in pipe]
        states = set(map(node_state, ends))
        lowest = min((known(end["pressure"]) or 0 for end in ends), default=0)
        is_short = states == {"solved"} and not at_most(known(system["min_pressure"], 0), lowest)
        if is_short or "undeliverable" in states:
            return self.others.setdefault("Under the minimum pressure", TROUBLE)
        if states != {"solved"} or system not in self.ranges:
            return self.others.setdefault("No gas, or pressure unknown", FAINT)
        self.used.add(system)
        low, high, ramp = self.ranges[system]
        return _blend(ramp, min(1, max(0, (lowest - low) / (high - low))) if high > low else 1)

    def describe(self, pipe: Element) -> str:
        flow, size = known(pipe["flow"]), pipe.get("size")
        ends = (pressure_at(pipe[end], self.units) for end in ("from", "to") if end in pipe)
        parts = [
            " ".join(filter(None, [size and size.for_reader(), pipe.get("material")])),
            "" if flow is None else format_quantity(abs(flow), "cfh", self.units),
            " to ".join(ends),
        ]
        return f"{pipe.id}: {', '.join(filter(None, parts))}"

    def legend(self) -> list[Key]:
        """The keys to the colours given out since the last legend."""
        keys = []
        for system, (low, high, ramp) in self.ranges.items():
            span = " to ".join(format_quantity(psig, "psig", self.units) for psig in (low, high))
            colours = tuple(_blend(ramp, n / 3) for n in range(4))
            keys += [Key(f"{short(system.id)}: {span}", colours)] * (system in self.used)
        keys += [Key(text, (colour,)) for text, colour in self.others.items()]
        self.used, self.others = set(), {}
        return keys
