"""Marks on site plans as geometry. Sheets share no coordinates, so they lie apart on the plane."""

from __future__ import annotations

from checker.model.elements import Element
from checker.model.linking import Model
from checker.model.traces import drawing_of, scale_at

_OF_THE_SITE = ("buildings", "utilities", "pavements")
_APART_FT = 1000.0


def place_marks(model: Model) -> dict[Element, Element]:
    """Give geometry to what is marked on a site plan of checked scale, and return each one's sheet.

    A submittal with coordinates of its own keeps to those.
    """
    if model.submittal.crs or not model.elements["drawings"]:
        return {}
    by_sheet: dict[Element, list[Element]] = {}
    for schedule in ("nodes", "pipes", *_OF_THE_SITE):
        for element in model.elements[schedule].values():
            if (drawing := drawing_of(element)) is not None:
                by_sheet.setdefault(drawing, []).append(element)
    sheets, left = {}, 0.0
    for drawing, elements in by_sheet.items():
        scale = scale_at(elements[0])
        if scale and scale.is_checked and any(map(_shows_a_site, elements)):
            across = [x * scale.stated for element in elements for x, _ in element["mark"]]
            left -= min(0.0, *across)
            for element in elements:
                points = [(left + x * scale.stated, y * scale.stated) for x, y in element["mark"]]
                if _place(element, points):
                    sheets[element] = drawing
            left += max(across) + _APART_FT
    return sheets


def _shows_a_site(element: Element) -> bool:
    if element.schedule == "pipes":
        return bool(element["system"]["kind"] == "distribution")
    return element.schedule in _OF_THE_SITE


def _place(element: Element, points: list[tuple[float, float]]) -> bool:
    """A mark that only points at a building, or is no proper outline, leaves its shape unknown."""
    import shapely

    if element.schedule == "nodes":
        element["x"], element["y"] = points[0]
    elif element.schedule == "pipes":
        # The other account of a design may have carried the route on to its nodes.
        line = shapely.linestrings(points if points[1:] else points * 2)
        element["geometry"] = element.get("geometry", line)
    else:
        is_line = element.schedule == "utilities"
        if len(set(points)) < (2 if is_line else 3):
            return False
        shape = shapely.linestrings(points) if is_line else shapely.polygons(points)
        if not shape.is_valid:
            return False
        element["geometry"] = shape
    return True
