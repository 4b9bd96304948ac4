"""What a mark on a scaled sheet shows of a pipe's length."""

from __future__ import annotations

import math

from checker.core.unknown import Maybe, doubt_in, lacking
from checker.model.elements import Element, Pipe
from checker.submittal.drawings import Scale, scale_of
from checker.submittal.marks import span


def drawing_of(element: Element) -> Element | None:
    """The listed sheet that it is marked on."""
    drawings = element.model.elements["drawings"]
    return drawings.get(element.get("sheet", "")) if "mark" in element else None


def scale_at(element: Element) -> Scale | None:
    drawing = drawing_of(element)
    return None if drawing is None else scale_of(drawing.record)


def is_traced(pipe: Pipe) -> bool:
    """Whether its length is taken from its mark."""
    return not pipe.stated("length") and scale_at(pipe) is not None


def checked_run(pipe: Pipe) -> float:
    """Its length on plan, if it is marked on a sheet whose scale has been checked."""
    scale = scale_at(pipe)
    return span(pipe["mark"]) * scale.stated if scale and scale.is_checked else 0.0


def traced_length(pipe: Pipe, rise: float, otherwise_shown: float) -> Maybe[float]:
    """Only a lower bound, until all that a plan hides is stated and the scale is checked."""
    drawing, scale, record = drawing_of(pipe), scale_at(pipe), pipe.record
    if drawing is None or scale is None:
        return pipe.lacks("length")
    run = span(pipe["mark"]) * scale.least
    feet = max(run + float(pipe.get("vertical_length", 0)), math.hypot(run, rise), otherwise_shown)
    # The built-in zero for fittings is nobody's statement.
    given = record.own.keys() | record.origin.default_sources.keys()
    hidden = ("vertical_length", "fittings_length")
    doubts = [pipe.lacks(name) for name in hidden if name not in given or not pipe.stated(name)]
    if not scale.is_checked:
        unstated = [name for name in ("check_mark", "check_length") if not drawing.stated(name)]
        doubts += [lacking("drawings", name, drawing.id) for name in unstated or ["scale"]]
    doubt = doubt_in(doubts)
    return (feet or pipe.lacks("length")) if doubt is None else doubt.within(feet)
