"""The drawn pipes as runs between nodes."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from checker.core.numbers import close
from checker.drafting.attributes import typed
from checker.drafting.features import Feature, Notes, Use, shapes_of
from checker.drafting.network.levels import by_depth, join_by_pressure
from checker.submittal.gis.plane import Points
from checker.submittal.writing.spelling import UNKNOWN

_NODE = Use("nodes")
_OF_THE_WHOLE_LINE = ("length", "fittings_length", "stated_flow")
_OWN_TO_EACH = ("id", "from", "to", "note", "sheet")
_OF_ANOTHER_PIPE = ("size", "inside_diameter", "material", "status", "system")
_UNREAD = re.compile("x_.*(dia|size|mat(l|eria))")


@dataclass(eq=False, slots=True)
class Run:
    """A pipe of the draft: all of a drawn line, or the part of it between two tees."""

    drawn: Feature
    record: Feature
    ends: list[Feature]
    points: Points

    @property
    def is_live(self) -> bool:
        return self.record.get("status") != "abandoned"


class Network:
    def __init__(
        self, lines: list[Feature], stops: list[Any], tolerance: float, notes: Notes
    ) -> None:
        self.tolerance, self.notes = tolerance, notes
        self.runs: list[Run] = []
        parts, owner = _single_lines(shapes_of(lines))
        spots = shapely.get_coordinates(np.array(stops, dtype=object))
        noded = join_by_pressure(parts, [lines[index] for index in owner], spots, tolerance)
        place = lines[0].place if lines else None
        nodes = [Feature(_NODE, place, point) for point in shapely.points(noded.nodes)]  # type: ignore[arg-type]
        self.stops = [nodes[number] for number in noded.stops]
        for line, start, end, points in noded.pieces:
            drawn, one, other = lines[owner[line]], nodes[start], nodes[end]
            if one is other:  # a pipe needs two nodes, so a ring is cut in half
                half = len(points) // 2
                middle = Feature(_NODE, drawn.place, shapely.points(points[half]))
                self._add(drawn, one, middle, points[: half + 1])
                one, points = middle, points[half:]
            self._add(drawn, one, other, points)
        self.reshape(self.runs)
        self._share_values(lines)
        self._part_depths()
        self._drop_repeats()
        self.at: dict[Feature, list[Run]] = defaultdict(list)
        for run in self.runs:
            for node in run.ends:
                self.at[node].append(run)

    def _add(self, drawn: Feature, one: Feature, other: Feature, points: Points) -> None:
        record = Feature(drawn.use, drawn.place, values=dict(drawn.values))
        self.runs.append(Run(drawn, record, [one, other], points))

    @staticmethod
    def reshape(runs: list[Run]) -> None:
        if runs:
            owner = np.repeat(np.arange(len(runs)), [len(run.points) for run in runs])
            lines = shapely.linestrings(np.concatenate([run.points for run in runs]), indices=owner)
            for run, line in zip(runs, lines, strict=True):
                run.record.shape = line

    def live_at(self, node: Feature) -> list[Run]:
        return [run for run in self.at.get(node, ()) if run.is_live]

    def loose_ends(self) -> list[Feature]:
        """The nodes at which one live pipe ends."""
        return [node for node in self.at if len(self.live_at(node)) == 1]

    def move_end(self, run: Run, old: Feature, new: Feature) -> None:
        run.ends[run.ends.index(old)] = new
        self.at[old].remove(run)
        self.at[new].append(run)
        if not self.at[old]:
            del self.at[old]

    def twin(self, node: Feature) -> Feature:
        """A new node in the same place, on no pipe as yet."""
        twin = Feature(_NODE, node.place, node.shape)
        self.at[twin] = []
        return twin

    def _share_values(self, lines: list[Feature]) -> None:
        counts = Counter(run.drawn for run in self.runs)
        for line in lines:
            if line not in counts:
                heading = "Lines too short to keep at this tolerance"
                self.notes.add(heading, str(line.place), "", line.shape)
        for run in self.runs:
            for name in _OF_THE_WHOLE_LINE if counts[run.drawn] > 1 else ():
                if value := run.record.values.pop(name, None):
                    run.record.values[f"x_whole_{name}"] = value
                    run.record.values |= {name: UNKNOWN} if name == "fittings_length" else {}
                    heading = "Values of a whole line that was split, kept in x_whole_ fields"
                    self.notes.add(heading, run.record, name)

    def _part_depths(self) -> None:
        meeting: dict[Feature, list[Run]] = defaultdict(list)
        for run in self.runs:
            for node in run.ends if run.drawn.profile or run.drawn.get("cover") else ():
                meeting[node] = []
        for run in self.runs:
            for node in filter(meeting.__contains__, run.ends):
                meeting[node].append(run)
        for node, runs in meeting.items():
            for group in by_depth([run.drawn for run in runs], node.shape)[1:]:
                twin = Feature(_NODE, node.place, node.shape)
                for run in (runs[index] for index in group):
                    run.ends[run.ends.index(node)] = twin
                heading = "Pipes that meet in plan at different depths, and were not joined"
                self.notes.add(heading, runs[group[0]].record, "", node.shape)

    def _drop_repeats(self) -> None:
        """A line that is drawn twice would pass for a loop, with twice the capacity."""
        between: dict[tuple[frozenset[Feature], bool], list[Run]] = defaultdict(list)
        kept = []
        for run in self.runs:
            others, line = between[frozenset(run.ends), run.is_live], run.record.shape
            along = [o for o in others if o.record.shape.hausdorff_distance(line) <= self.tolerance]
            if first := next((o for o in along if not _differ(o.record, run.record)), None):
                differing = _merge_values(first.record, run.record)
                detail = f"also drawn as {run.drawn.place}"
                detail += f", with another {', '.join(differing)} (now TBD)" if differing else ""
                self.notes.add(
                    "Pipes that are drawn twice, and were kept once", first.record, detail
                )
            else:
                if along:
                    # One may supersede the other, and together they would pass for a loop.
                    for record in (along[0].record, run.record):
                        record.values["status"] = record.get("status") or UNKNOWN
                    heading = "Different pipes on one route, both kept (give each its status)"
                    self.notes.add(heading, run.record, f"beside {along[0].drawn.place}")
                others.append(run)
                kept.append(run)
        self.runs = kept


def _single_lines(shapes: Any) -> tuple[Any, list[int]]:
    is_multiple = shapely.get_type_id(shapes) == shapely.GeometryType.MULTILINESTRING
    shapes[is_multiple] = shapely.line_merge(shapes[is_multiple])
    parts, owner = shapely.get_parts(shapes, return_index=True)
    is_drawn = shapely.length(parts) > 0
    return parts[is_drawn], owner[is_drawn].tolist()


def _differ(one: Feature, other: Feature) -> bool:
    """Whether two lines state that they are not the same pipe."""
    for name in _OF_ANOTHER_PIPE:
        a, b = (typed("pipes", name, line.get(name)) for line in (one, other))
        if isinstance(a, float) and isinstance(b, float):
            if not close(a, b):
                return True
        elif a and b and a != b:
            return True
    unread = (name for name in one.values.keys() & other.values.keys() if _UNREAD.match(name))
    return any(one.values[name].lower() != other.values[name].lower() for name in unread)


def _merge_values(kept: Feature, other: Feature) -> list[str]:
    differing = []
    for name, value in (other.use.values | other.values).items():
        if kept.get(name) is None and name not in ("from", "to"):
            kept.values[name] = value
        elif kept.get(name) != value and name not in _OWN_TO_EACH and not name.startswith("x_"):
            kept.values[name] = UNKNOWN
            differing.append(name)
    return differing
