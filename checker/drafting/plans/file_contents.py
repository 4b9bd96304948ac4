"""What one file yields, and the account of what it does not."""

from __future__ import annotations

from collections import Counter

from checker.core.errors import Location
from checker.core.words import counted
from checker.drafting.features import NOT_READ, NOT_SHOWN, UNKNOWN_LAYERS, Feature, Notes, Use


class Harvest:
    def __init__(self, name: str) -> None:
        self.name = name
        self.features: list[Feature] = []
        self.notes = Notes()
        self.lost: list[Feature] = []
        """What belongs in a schedule but cannot be read, each with the cause as its remark."""
        self.unknown_line_layers: set[str] = set()
        self._passed: Counter[tuple[str, str]] = Counter()
        self.hidden: Counter[tuple[str, str]] = Counter()
        """How many items the drawing does not show, by their layer and the cause."""

    def pass_over(self, layer: str, use: Use, is_line: bool, count: int = 1) -> None:
        self._passed[layer, use.why] += count
        if is_line and not use.why:
            self.unknown_line_layers.add(layer)

    def lose(self, use: Use, place: Location, cause: str) -> None:
        if use.schedule:
            self.lost.append(Feature(use, place, remark=cause))
        else:
            self.pass_over(place.sheet or "", use, False)

    def report(self, notes: Notes) -> None:
        for (layer, why), count in sorted(self._passed.items()):
            detail = counted(count, "item") + (f"; {why}" if why else "")
            notes.add(NOT_READ if why else UNKNOWN_LAYERS, f"{self.name}:{layer}", detail)
            if not why:
                notes.unread[layer].append(f"{detail} in {self.name}")
        for (layer, why), count in sorted(self.hidden.items()):
            notes.add(NOT_SHOWN, f"{self.name}:{layer}", f"{counted(count, 'item')}; {why}")
        for heading, found in self.notes.by_heading.items():
            notes.by_heading[heading] += found
