"""A scene on a PDF page, with its legend."""

from __future__ import annotations

from functools import cache
from typing import Any

from reportlab.lib.colors import toColor
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable

from checker.core.units import Unit
from checker.reports.figures import scene
from checker.reports.figures.scene import INK, Key, Label, Marker, Path, Point, Scene, Symbol
from checker.reports.pdf.glyphs import runs

_LEGEND_TYPE, _LEGEND_ROW, _SWATCH = 7.5, 13, 26
_LARGEST_SCALE = 0.7
"""Points for each unit of the scene."""
colour_of = cache(toColor)
"""reportlab is slow to read a colour, and reads it at each use."""


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{share:.3f}" for share in colour_of(colour).rgb())


def text_width(text: str, size: float) -> float:
    return sum(stringWidth(run, font or "Helvetica", size) for font, run in runs(text))


def write(canvas: Any, x: float, y: float, text: str, size: float) -> None:
    for font, run in runs(text):
        canvas.setFont(font or "Helvetica", size)
        canvas.drawString(x, y, run)
        x += stringWidth(run, font or "Helvetica", size)


class Figure(Flowable):
    def __init__(self, view: Scene, width: float, most_height: float, length_unit: Unit) -> None:
        super().__init__()
        self.view, self.length_unit, self.keys = view, length_unit, []
        x = row = 0.0
        for key in view.legend:
            room = _SWATCH + text_width(key.text, _LEGEND_TYPE) + 10
            x, row = (0, row + 1) if x and x + room > width else (x, row)
            self.keys.append((key, x, row))
            x += room
        self.foot = (row + 1) * _LEGEND_ROW + 4
        self.scale = min(
            _LARGEST_SCALE, width / view.width, (most_height - self.foot) / view.height
        )
        self.width, self.height = width, view.height * self.scale + self.foot

    def draw(self) -> None:
        canvas, view = self.canv, self.view
        canvas.saveState()
        canvas.translate(0, self.height)
        canvas.scale(self.scale, -self.scale)
        frame = [(0.0, 0.0), (view.width, 0), (view.width, view.height), (0, view.height), (0, 0)]
        for path in (Path([frame], "#d3d7dc"), *view.paths, *self._scale_bar()):
            self._path(path)
        for symbol in view.symbols:
            self._symbol(symbol)
        for label in view.labels:
            if not label.zoom:
                self._label(label)
        for marker in reversed(view.markers):
            self._marker(marker)
        canvas.restoreState()
        canvas.translate(0, self.foot - 10)
        canvas.scale(1, -1)
        for key, x, row in self.keys:
            self._key(key, x, row * _LEGEND_ROW)

    def _scale_bar(self) -> list[Path]:
        view, unit = self.view, self.length_unit
        if not view.feet_per_unit:
            return []
        per_unit, y = unit.from_base(view.feet_per_unit), view.height - 10
        step = scene.round_step(per_unit * view.width / 6)
        self._label(Label((12, y - 6), f"{step:,g} {unit.name}", "start"))
        return [Path([[(12, y), (12 + step / per_unit, y)]], INK, 3)]

    def _path(self, path: Path) -> None:
        """In PDF's own operators: the canvas is slow to write them by the thousand."""
        stroke, fill, dash = _rgb(path.stroke), _rgb(path.fill or INK), "6 4" * path.dashed
        words = [f"q {stroke} RG {fill} rg {path.width:.2f} w 1 j [{dash}] 0 d"]
        for (x, y), *rest in path.parts:
            words += [f"{x:.2f} {y:.2f} m", *[f"{x:.2f} {y:.2f} l" for x, y in rest]]
            words += ["h"] if path.fill else []
        self.canv.addLiteral(" ".join([*words, "B* Q" if path.fill else "S Q"]))

    def _symbol(self, symbol: Symbol, size: float = 1) -> None:
        x, y = symbol.at
        ring = [(x + dx * size, y + dy * size) for dx, dy in scene.SYMBOLS[symbol.shape]]
        self._path(Path([ring], INK, 0.8 * size, symbol.fill))

    def _label(self, label: Label) -> None:
        canvas, share = self.canv, {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
        canvas.saveState()
        canvas.translate(label.at[0] + label.offset[0], label.at[1] + label.offset[1])
        canvas.scale(1, -1)
        canvas.setFillColor(colour_of(label.colour))
        write(canvas, -share * text_width(label.text, label.size), 0, label.text, label.size)
        canvas.restoreState()

    def _marker(self, marker: Marker) -> None:
        colour = scene.KIND_COLOURS[marker.kind]
        head = (marker.at[0] + marker.head[0], marker.at[1] + marker.head[1])
        self._path(Path([[marker.at, head]], colour, 1.4))
        self.canv.setFillColor(colour_of(colour))
        self.canv.setStrokeColor(colour_of(colour))
        (x, y), across, up = head, marker.half_width, scene.MARKER_RADIUS
        self.canv.ellipse(x - across, y - up, x + across, y + up, fill=1)
        self._label(Label(head, str(marker.number), colour="#ffffff", offset=(0, 3.8)))

    def _key(self, key: Key, x: float, y: float) -> None:
        if key.shape == "area":
            ring: list[Point] = [(x + 3, y - 4), (x + 20, y - 4), (x + 20, y + 4), (x + 3, y + 4)]
            self._path(Path([ring], key.colours[1], 0.6, key.colours[0]))
        elif key.shape in scene.SYMBOLS:
            self._symbol(Symbol((x + 11, y), key.shape, key.colours[0]), 0.7)
        else:
            step, dashed = 22 / len(key.colours), key.shape == "dashed"
            for n, colour in enumerate(key.colours):
                line = [(x + n * step, y), (x + (n + 1) * step, y)]
                self._path(Path([line], colour, 1 if dashed else 3, dashed=dashed))
        self._label(Label((x + _SWATCH, y + 2.6), key.text, "start", size=_LEGEND_TYPE))
