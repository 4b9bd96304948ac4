"""The pressure along the way to each system's worst-served building."""

from __future__ import annotations

import math

from checker.core.numbers import format_number
from checker.core.units import display_unit
from checker.core.unknown import known
from checker.reports.figures.scene import (
    INK,
    TROUBLE,
    Key,
    Label,
    Path,
    Point,
    Scene,
    round_step,
    short,
)
from checker.review.network_results import Served, Stop
from checker.review.report import Report

_WIDTH, _HEIGHT = 760, 270
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 726, 44, 222
_LINE, _GRID, _NAME_ROOM = "#0b3a82", "#dde1e6", 70


def profiles(report: Report) -> list[Scene]:
    ways = (
        (served, report.network.profile(served.building)) for served in report.network.worst_served
    )
    return [_chart(report, served, stops) for served, stops in ways if stops[-1].distance_ft]


def _ticks(low: float, high: float, most: int) -> list[float]:
    step = round_step(2.5 * max(high - low, 1e-3) / most)
    first = math.floor(low / step)
    return [n * step for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _chart(report: Report, served: Served, stops: list[Stop]) -> Scene:
    pressures = [stop.pressure_psig or 0.0 for stop in stops]
    least = known(served.system["min_pressure"])
    unit = display_unit("inWC" if max(pressures) < 1 else "psig", report.units)
    length = display_unit("ft", report.units)
    levels = [unit.from_base(psig) for psig in (*pressures, *([] if least is None else [least]))]
    ys, xs = (
        _ticks(min(levels), max(levels), 6),
        _ticks(0, length.from_base(stops[-1].distance_ft), 12),
    )

    def at(x: float, y: float) -> Point:
        up = (y - ys[0]) / (ys[-1] - ys[0])
        return _LEFT + x / xs[-1] * (_RIGHT - _LEFT), _BOTTOM - up * (_BOTTOM - _TOP)

    title = f"Pressure on the way to {short(served.building.id)} ({short(served.system.id)})"
    scene = Scene(title, _WIDTH, _HEIGHT)
    for y in ys:
        scene.paths.append(Path([[at(0, y), at(xs[-1], y)]], _GRID))
        scene.labels.append(Label(at(0, y), format_number(round(y, 9)), "end", offset=(-8, 4)))
    scene.labels += [Label(at(x, ys[0]), format_number(round(x, 9)), offset=(0, 18)) for x in xs]
    scene.labels.append(Label((10, 17), f"Pressure ({unit.name})", "start"))
    scene.labels.append(
        Label((_WIDTH / 2, _HEIGHT - 8), f"Distance along the pipe ({length.name})")
    )
    points = [at(length.from_base(s.distance_ft), y) for s, y in zip(stops, levels, strict=False)]
    scene.paths.append(Path([points], _LINE, 2.5))
    is_starved = any(stop.pressure_psig is None for stop in stops)
    proviso = "; 0 where the demand cannot be delivered" * is_starved
    scene.legend.append(Key(f"Computed pressure{proviso}", (_LINE,)))
    if least is not None:
        scene.paths.append(
            Path([[at(0, levels[-1]), at(xs[-1], levels[-1])]], TROUBLE, 1.5, dashed=True)
        )
        scene.legend.append(Key("Minimum", (TROUBLE,), "dashed"))
    free = math.inf
    for stop, (x, y) in zip(reversed(stops), reversed(points), strict=True):
        if x <= free:
            scene.paths.append(Path([[(x, y - 4), (x, y + 4)]], INK))
            anchor = "start" if x < _LEFT + _NAME_ROOM / 2 else "middle"
            scene.labels.append(
                Label((x, y), short(stop.node.id, 12), anchor, size=10, offset=(0, -8))
            )
            free = x - _NAME_ROOM
    return scene
