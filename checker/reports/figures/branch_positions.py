"""Drawing trees from left to right, in parts that each fit a page and can still be read."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from checker.facts import Element
from checker.reports.figures.scene import (
    CHARACTER_WIDTH,
    FAINT,
    INK,
    TROUBLE,
    Key,
    Label,
    Path,
    Scene,
    Symbol,
)

_ROW, _MARGIN, _TYPE = 54, 24, 11
_WIDEST, _MOST_ROWS = 790, 17
_ONWARD_WIDTH = 125
"""The room that the words `to match line 12` take."""


@dataclass(eq=False)
class Limb:
    """A pipe and all that is drawn beyond it; a load; a source; or, with no element, a break."""

    element: Element | None
    text: str
    under: str = ""
    colour: str = INK
    symbol: str = ""
    children: list[Limb] = field(default_factory=list)
    depth: int = 0

    @property
    def width(self) -> float:
        return max(len(self.text), len(self.under)) * CHARACTER_WIDTH * _TYPE + 22


def draw_trees(title: str, roots: list[Limb], legend: list[Key]) -> list[Scene]:
    """What does not fit is broken off at a numbered match line, and goes on from it."""
    parts: list[list[Limb]] = []
    breaks: dict[Limb, Limb] = {}
    waiting, room = roots[::-1], 0
    while waiting:
        root = waiting.pop()
        rows, offcuts = _prune(root, breaks)
        waiting += reversed(offcuts)
        if rows > room:
            parts.append([])
            room = _MOST_ROWS
        parts[-1].append(root)
        room -= rows
        if root in breaks and len(parts) > 1:
            breaks[root].under = f"in part {len(parts)}"
    titles = (f"{title}, part {n} of {len(parts)}" for n in range(1, len(parts) + 1))
    return [_draw(next(titles) if len(parts) > 1 else title, part, legend) for part in parts]


def _prune(root: Limb, breaks: dict[Limb, Limb]) -> tuple[int, list[Limb]]:
    """Cut a tree down to a page. Gives its rows and the offcuts; `breaks` gains each one's stub."""
    rows, offcuts, stack = 1, [], [(root, float(_MARGIN))]
    while stack:
        limb, x = stack.pop()
        end, room = x + limb.width, _MOST_ROWS - rows + 1
        reach = max((c.width + _ONWARD_WIDTH * bool(c.children) for c in limb.children), default=0)
        is_too_wide = limb is not root and end + reach > _WIDEST and reach > _ONWARD_WIDTH
        if is_too_wide or len(limb.children) > room:
            kept, name = 0 if is_too_wide else room - 1, f"match line {len(breaks) + 1}"
            offcuts.append(Limb(None, name, children=limb.children[kept:]))
            breaks[offcuts[-1]] = Limb(None, f"to {name}")
            limb.children[kept:] = [breaks[offcuts[-1]]]
        rows += max(0, len(limb.children) - 1)
        stack += [(child, end) for child in reversed(limb.children)]
    return rows, offcuts


def _draw(title: str, roots: list[Limb], legend: list[Key]) -> Scene:
    scene, y = Scene(title, 0, 0, legend=list(legend)), _MARGIN + _ROW / 2
    stack: list[tuple[Limb, float, float | None]] = [(r, _MARGIN, None) for r in reversed(roots)]
    while stack:
        limb, x, parent_y = stack.pop()
        end, name = x + limb.width, limb.element.id if limb.element else ""
        if limb.element and limb.element.schedule == "pipes":
            points = [(x, parent_y or y), (x, y), (end, y)]
            scene.paths.append(Path([points], limb.colour, 2.2, element=name, title=limb.text))
            _write(scene, limb, (x + 8, y), "start")
            spot = (end - 9, y)
        elif parent_y is None:
            _write(scene, limb, (end - 12, y + (0 if limb.under else 9)), "end")
            spot = (end, y)
        else:
            scene.paths.append(Path([[(x, parent_y), (x, y), (x + 8, y)]], FAINT))
            _write(scene, limb, (x + 24, y + (0 if limb.under else 9)), "start")
            spot = (x + 12, y)
        if limb.element:
            scene.spots.setdefault(limb.element, spot)
        if limb.symbol:
            at = (end, y) if parent_y is None else (x + 8, y)
            fill = "#ffffff" if limb.symbol == "appliance" else "#ffd54a"
            scene.symbols.append(Symbol(at, limb.symbol, fill, name, limb.text))
        stack += [(child, end, y) for child in reversed(limb.children)]
        scene.width = max(scene.width, math.ceil(end + _MARGIN))
        y += 0 if limb.children else _ROW
    scene.height = y - _ROW + _MARGIN + 12
    return scene


def _write(scene: Scene, limb: Limb, at: tuple[float, float], anchor: str) -> None:
    x, y = at
    scene.labels.append(Label((x, y - 5), limb.text, anchor, INK, _TYPE))
    if limb.under:
        colour = TROUBLE if limb.colour == TROUBLE else "#4a5562"
        scene.labels.append(Label((x, y + 13), limb.under, anchor, colour, _TYPE))
