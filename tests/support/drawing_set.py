"""Writes the sample drawing set: python -m tests.support.drawing_set FILE.pdf

Page 1 is the plan, 2 the riser diagram and 3 the schedules. Places on the plan are kept in feet;
`DrawingSet.point` gives them in points from the lower left of the page as a viewer shows it.
"""

import io
import math
import sys
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from pypdf import PdfWriter, Transformation
from pypdf.annotations import Text
from pypdf.generic import RectangleObject
from reportlab.pdfgen.canvas import Canvas

PLAN, RISER, SCHEDULES = "P-101", "P-501", "P-601"
SCALE = '1/4" = 1\'-0"'
SHEET, SMALL_SHEET = (1728, 1296), (1224, 792)
POINTS_PER_FOOT, ORIGIN = 18, (220, 330)
DIMENSION, DIMENSION_FEET = ((0, 44), (64, 44)), 64
CONTRACTORS_NOTE = "Meter location agreed with the utility."


class Run(NamedTuple):
    start: str
    end: str
    size: str
    load: int
    route: list
    vertical: int
    """Feet of rise and drop, which the plan does not show."""
    label: tuple
    """The middle of its size label."""

    @property
    def plan_length(self):
        return sum(math.dist(*pair) for pair in pairwise(self.route))

    @property
    def length(self):
        return self.plan_length + self.vertical


# The longest run is 15 + 30 + 25 + 20 = 90 ft. There 3/4 in carries 110 cfh, and G-5 has 150.
UNDERSIZED = "G-5"
PIPES = {
    "G-1": Run("METER", "T1", "2", 650, [(-3, 10), (9, 10)], 3, (4, 10.8)),
    "G-2": Run("T1", "B-1", "1-1/4", 300, [(9, 10), (9, 4)], 4, (10.6, 7.5)),
    "G-3": Run("T1", "WH-1", "1", 120, [(9, 10), (9, 18)], 4, (10.2, 14)),
    "G-4": Run("T1", "T2", "1-1/4", 230, [(9, 10), (39, 10)], 0, (24, 10.8)),
    "G-5": Run("T2", "R-1", "3/4", 150, [(39, 10), (39, 16), (35, 16)], 4, (40.4, 13.5)),
    "G-6": Run("T2", "T3", "3/4", 80, [(39, 10), (54, 10), (54, 20)], 0, (49, 10.8)),
    "G-7": Run("T3", "RTU-1", "3/4", 80, [(54, 20), (54, 34)], 6, (55.4, 27)),
}
NODES = {"METER": (-3, 10)} | {run.end: run.route[-1] for run in PIPES.values()}
APPLIANCES = {
    "B-1": ("HOT WATER BOILER", "MECH 101", 300, 285),
    "WH-1": ("WATER HEATER", "MECH 101", 120, 114),
    "R-1": ("RANGE", "KITCHEN 102", 150, ""),
    "RTU-1": ("ROOFTOP UNIT", "ROOF", 80, 64),
}
ROOMS = {
    "MECH 101": (0, 0, 18, 24),
    "KITCHEN 102": (18, 0, 28, 24),
    "STORAGE 103": (46, 0, 18, 24),
    "CLASSROOM 104": (0, 24, 32, 16),
    "CLASSROOM 105": (32, 24, 32, 16),
}
NOTES = [
    "GAS IS NATURAL GAS, SPECIFIC GRAVITY 0.60, HEATING VALUE 1,000 BTU/CF.",
    'SUPPLY PRESSURE: 7" W.C.',
    'PRESSURE DROP: 0.5" W.C.',
    "PIPE MATERIAL: SCH. 40 BLACK STEEL, THREADED.",
    "PROVIDE SHUTOFF VALVE AND UNION AT EACH APPLIANCE.",
]
# Of a rotated copy: the blank margins that its crop box hides, as a viewer would show them.
_LEFT, _BOTTOM, _RIGHT, _TOP = 70, 40, 25, 110


@dataclass(frozen=True)
class DrawingSet:
    rotation: int = 0
    """90, 180 or 270: stored on its side, with a crop box. A viewer shows the same sheets."""
    half_size: bool = False
    """Printed at half size, so that the stated scale is wrong."""
    sheets: int = 3
    """Fewer leaves off the last ones; more adds plans with no gas piping."""
    sizing_table: bool = True
    """Without it, the pipes can only be traced."""

    def point(self, feet):
        return [value / (2 if self.half_size else 1) for value in _on_plan(feet)]

    def mark(self, name):
        """The true points of a pipe, a node or an appliance."""
        route = PIPES[name].route if name in PIPES else [NODES[name]]
        return [self.point(feet) for feet in route]

    @property
    def check_mark(self):
        return [self.point(feet) for feet in DIMENSION]

    def write(self, path):
        stream = io.BytesIO()
        canvas = Canvas(stream, invariant=True)
        for index in range(self.sheets):
            if index < 3:
                (_plan, _riser, self._schedules)[index](canvas)
            else:
                _sheet(canvas, SHEET, f"A-{98 + index}", "FLOOR PLAN", SCALE)
                _building(canvas)
            canvas.showPage()
        canvas.save()
        writer = PdfWriter(clone_from=stream)
        x, y = _on_plan((-5, 13))
        writer.add_annotation(0, Text(rect=(x, y, x + 20, y + 20), text=CONTRACTORS_NOTE))
        for page in writer.pages:
            if self.half_size:
                # Not scale_by: in pypdf 6.0 it halves an absent crop box twice.
                page.add_transformation((0.5, 0, 0, 0.5, 0, 0))
                page.mediabox = RectangleObject([side / 2 for side in page.mediabox])
            if self.rotation:
                _turn(page, self.rotation)
        writer.write(path)
        return path

    def _schedules(self, canvas):
        _sheet(canvas, SHEET, SCHEDULES, "GAS SCHEDULES", "NONE")
        head = ["MARK", "EQUIPMENT", "LOCATION", "INPUT (MBH)", "OUTPUT (MBH)"]
        rows = [[tag, *values] for tag, values in APPLIANCES.items()]
        _table(canvas, 1180, "GAS-FIRED EQUIPMENT SCHEDULE", 160, [head, *rows])
        if self.sizing_table:
            head = ["SECTION", "FROM", "TO", "LOAD (CFH)", "LENGTH (FT)", "SIZE PROVIDED"]
            rows = [
                [tag, run.start, run.end, run.load, f"{run.length:g}", f'{run.size}"']
                for tag, run in PIPES.items()
            ]
            _table(canvas, 920, "NATURAL GAS PIPE SIZING", 134, [head, *rows])
        canvas.setFont("Helvetica-Bold", 14)
        canvas.drawString(120, 540, "GENERAL NOTES:")
        canvas.setFont("Helvetica", 12)
        for number, note in enumerate(NOTES, 1):
            canvas.drawString(120, 535 - 22 * number, f"{number}. {note}")


def _on_plan(feet):
    return [start + POINTS_PER_FOOT * value for start, value in zip(ORIGIN, feet, strict=True)]


def _turn(page, rotation):
    width, height = float(page.mediabox.width), float(page.mediabox.height)
    turn = Transformation().rotate(rotation).translate(2000, 2000)

    def box(left, bottom, right, top):
        xs, ys = zip(turn.apply_on((left, bottom)), turn.apply_on((right, top)), strict=True)
        return RectangleObject([round(v, 3) for v in (min(xs), min(ys), max(xs), max(ys))])

    page.add_transformation(turn)
    page.mediabox = box(-_LEFT, -_BOTTOM, width + _RIGHT, height + _TOP)
    page.cropbox = page.trimbox = page.bleedbox = page.artbox = box(0, 0, width, height)
    for note in page.annotations or ():
        note.get_object().update(
            {key: box(*note[key]) for key in note.get_object() if key == "/Rect"}
        )
    page.rotation = rotation


def _text(canvas, x, y, text, size=10, bold=False):
    """Centred on its point."""
    canvas.setFont("Helvetica-Bold" if bold else "Helvetica", size)
    canvas.drawCentredString(x, y - 0.35 * size, str(text))


def _sheet(canvas, size, number, title, scale):
    canvas.setPageSize(size)
    width, height = size
    left, middle = width - 236, width - 136
    canvas.setLineWidth(2)
    canvas.rect(36, 36, width - 72, height - 72)
    canvas.line(left, 36, left, height - 36)
    canvas.setLineWidth(0.75)
    _text(canvas, middle, height - 80, "EXAMPLE ENGINEERS", 14, bold=True)
    _text(canvas, middle, height - 100, "ISSUED FOR REVIEW")
    boxes = [
        ("SHEET NUMBER", number, 30),
        ("SCALE", scale, 12),
        ("SHEET TITLE", title, 12),
        ("PROJECT", "CHILD DEVELOPMENT CENTER", 11),
    ]
    for row, (label, value, type_size) in enumerate(boxes):
        top = 106 + 70 * row
        canvas.line(left, top, width - 36, top)
        canvas.setFont("Helvetica", 7)
        canvas.drawString(left + 6, top - 12, label)
        _text(canvas, middle, top - 40, value, type_size, bold=True)


def _view_title(canvas, x, y, title, scale):
    canvas.setFont("Helvetica-Bold", 18)
    canvas.drawString(x, y, title)
    canvas.setLineWidth(1.5)
    canvas.line(x, y - 6, x + 330, y - 6)
    canvas.setFont("Helvetica", 11)
    canvas.drawString(x, y - 22, f"SCALE: {scale}")


def _building(canvas):
    canvas.setStrokeGray(0.6)
    canvas.setLineWidth(5)
    for name, (x, y, width, height) in ROOMS.items():
        canvas.rect(*_on_plan((x, y)), width * POINTS_PER_FOOT, height * POINTS_PER_FOOT)
        _text(canvas, *_on_plan((x + width / 2 - 3, y + height - 2)), name, 12)
    canvas.setStrokeGray(0)
    canvas.setLineWidth(0.5)
    (left, y), (right, _) = map(_on_plan, DIMENSION)
    canvas.line(left, y, right, y)
    for x in (left, right):
        canvas.lines([(x, y - 60, x, y + 10), (x - 5, y - 5, x + 5, y + 5)])
    _text(canvas, (left + right) / 2, y + 10, f"{DIMENSION_FEET}'-0\"", 12)


def _piping(canvas, routes):
    """Routes by tag, in points, with the meter, the tees and the appliances at their ends."""
    canvas.setLineWidth(2)
    for route in routes.values():
        canvas.lines([(*start, *end) for start, end in pairwise(route)])
    canvas.setLineWidth(0.75)
    ends = {PIPES[tag].end: route[-1] for tag, route in routes.items()}
    for name, (x, y) in {"METER": routes["G-1"][0], **ends}.items():
        if name.startswith("T"):
            canvas.circle(x, y, 3, fill=1)
            _text(canvas, x - 14, y - 12, name, 8)
        else:
            canvas.setFillGray(1)
            canvas.rect(x - 24, y - 16, 48, 32, fill=1)
            canvas.setFillGray(0)
            _text(canvas, x, y, name, 11, bold=True)


def _plan(canvas):
    _sheet(canvas, SHEET, PLAN, "GAS PIPING PLAN", SCALE)
    _building(canvas)
    _piping(canvas, {tag: [*map(_on_plan, run.route)] for tag, run in PIPES.items()})
    for tag, run in PIPES.items():
        x, y = _on_plan(run.label)
        _text(canvas, x, y, f'{run.size}"', 11)
        _text(canvas, x, y + 14, tag, 9)
    _view_title(canvas, ORIGIN[0], 220, "FIRST FLOOR GAS PIPING PLAN", SCALE)


def _riser(canvas):
    _sheet(canvas, SMALL_SHEET, RISER, "GAS RISER DIAGRAM", "NONE")
    routes = {
        "G-1": [(120, 330), (120, 440), (300, 440)],
        "G-2": [(300, 440), (300, 280)],
        "G-3": [(300, 440), (300, 520), (420, 520), (420, 600)],
        "G-4": [(300, 440), (580, 440)],
        "G-5": [(580, 440), (580, 280)],
        "G-6": [(580, 440), (820, 440)],
        "G-7": [(820, 440), (820, 640)],
    }
    _piping(canvas, routes)
    for tag, route in routes.items():
        (x1, y1), (x2, y2) = max(pairwise(route), key=lambda pair: math.dist(*pair))
        run, x, y = PIPES[tag], (x1 + x2) / 2 + 44 * (x1 == x2), (y1 + y2) / 2 + 10
        _text(canvas, x, y, f'{run.size}" ({run.length:g} FT)')
        _text(canvas, x, y + 13, tag, 9)
    _view_title(canvas, 120, 150, "GAS RISER DIAGRAM", "NONE")


def _table(canvas, top, title, column, rows, left=120, height=26):
    xs = [left + column * n for n in range(len(rows[0]) + 1)]
    canvas.setLineWidth(0.75)
    canvas.rect(left, top - 34, xs[-1] - left, 34)
    _text(canvas, (left + xs[-1]) / 2, top - 17, title, 16, bold=True)
    canvas.grid(xs, [top - 34 - height * n for n in range(len(rows) + 1)])
    for line, row in enumerate(rows):
        for x, value in zip(xs, row, strict=False):
            _text(canvas, x + column / 2, top - 34 - height * (line + 0.5), value, 11, line == 0)


if __name__ == "__main__":
    DrawingSet().write(Path(sys.argv[1]))
