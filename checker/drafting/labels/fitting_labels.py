"""Giving a drawing's text to the fitting or building that it plainly belongs to."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from checker.drafting.attributes import is_name
from checker.drafting.features import Feature, Notes, neighbours, shapes_of, stands_out
from checker.submittal.pipe_phrases import TAG

_REACH_HEIGHTS, _LEAST_REACH_FT = 5, 5.0
_BUILDING_NUMBER = re.compile(
    r"(?i)(?:(?:bldg|building)\.? ?(?:no\.?)? ?)?#? ?((?:[a-z]{1,2}-?)?[0-9]{1,5}[a-z]?)"
)


def within_reach(
    texts: list[Feature], others: list[Feature], shapes: Any = None
) -> Iterator[tuple[Feature, list[tuple[float, int]]]]:
    """Each text that has something in reach, with all that could rival that.

    Distances are from the texts' middles, or else from the shapes that are given for them.
    """
    reaches = np.array([max(_LEAST_REACH_FT, _REACH_HEIGHTS * text.radius) for text in texts])
    found = neighbours(
        shapes_of(texts) if shapes is None else shapes, shapes_of(others), 2 * reaches
    )
    for text, reach, near in zip(texts, reaches, found, strict=True):
        yield text, near if near and near[0][0] <= reach else []


def tag_fittings(
    texts: list[Feature], fittings: list[Feature], pipes: list[Feature]
) -> set[Feature]:
    """Name valves and stations by the tags beside them. Returns the texts that are spent."""
    texts = [text for text in texts if not text.is_void]
    tags = [t for t in texts if t.use.subject == "gas" and re.fullmatch(TAG, t.text)]
    claims: dict[Feature, list[Feature]] = defaultdict(list)
    drawn = [fitting for fitting in fittings if fitting.shape is not None]
    for (tag, near), (_, lines) in zip(
        within_reach(tags, drawn), within_reach(tags, pipes), strict=True
    ):
        # A tag along a pipe, and well short of a fitting on it, may be the pipe's own.
        if stands_out(near):
            fitting = drawn[near[0][1]]
            is_its_layer = tag.use.schedule == fitting.use.schedule
            if is_its_layer or not lines or near[0][0] <= 2 * lines[0][0] + fitting.radius:
                claims[fitting].append(tag)
    for fitting, (tag, *rivals) in claims.items():
        if not rivals:
            fitting.values.setdefault("id", tag.text)
    return {tag for claimed in claims.values() for tag in claimed}


def name_areas(texts: list[Feature], areas: list[Feature], notes: Notes) -> None:
    """The one number within a building's outline is its id. Other text on its layers is a note."""
    drawn = [area for area in areas if area.shape is not None]
    if not drawn:
        return
    schedule = drawn[0].use.schedule
    subjects = (schedule, "any") if schedule == "buildings" else (schedule,)
    texts = [text for text in texts if text.use.subject in subjects and not text.is_void]
    parts, owner = shapely.get_parts(shapes_of(drawn), return_index=True)
    shells = shapely.polygons(shapely.get_exterior_ring(parts))  # a number may be in a courtyard
    inside: dict[Feature, list[Feature]] = defaultdict(list)
    for text, near in zip(texts, neighbours(shapes_of(texts), shells, 0.0), strict=True):
        if near:
            inside[drawn[owner[min((i for _, i in near), key=lambda i: shells[i].area)]]].append(
                text
            )
    for area, within in inside.items():
        matches = {text: _BUILDING_NUMBER.fullmatch(text.text) for text in within}
        own = [text for text in within if text.use.subject == schedule]
        numbers = {m[1] for t in own if (m := matches[t])} or {m[1] for m in matches.values() if m}
        words = [text.text for text in own if not matches[text] and is_name(text.text)]
        if len(numbers) == 1:
            area.values.setdefault("id", numbers.pop())
        elif numbers and "id" not in area.values:
            notes.add("Outlines with several numbers in them", area, ", ".join(sorted(numbers)))
        if words:
            area.values.setdefault("note", "; ".join(dict.fromkeys(words)))
