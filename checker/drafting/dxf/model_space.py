"""A drawing's model space as features, with its blocks expanded."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf.lldxf.const import DXFError
from ezdxf.math import Matrix44

from checker.core import limits
from checker.core.errors import Location, quoted
from checker.core.files import InputFile
from checker.drafting.dxf.curves import CURVES, FILLS, curve_points, fill_loops
from checker.drafting.dxf.lettering import TEXTS, plain, read_lettering, standing_text
from checker.drafting.dxf.visibility import Visibility
from checker.drafting.features import SYMBOL_FT, Feature, Use, neighbours, shapes_of, stands_out
from checker.drafting.plans.file_contents import Harvest
from checker.drafting.plans.mapping import Mapping
from checker.submittal.pipe_phrases import may_describe_a_pipe

_AT_A_POINT = ("valves", "stations", "odorizers", "nodes")
_LARGEST_SYMBOL_FT = 100.0
_MARKUP = ("DIMENSION", "ARC_DIMENSION", "ATTDEF", "VIEWPORT", "WIPEOUT", "IMAGE", "XLINE", "RAY")
_FAULTS = (
    DXFError,
    ArithmeticError,
    ValueError,
    TypeError,
    LookupError,
    AttributeError,
    RecursionError,
)
_DEEPEST_LOOP = {1: 1, 2: 0}
"""By island style: outer heeds only the first islands, and ignore heeds none."""
_ANY_TEXT = Use(subject="any")
_PAIR = re.compile(r"\s*([^=]{1,60}?)\s*=(.*)")


class _Frame(NamedTuple):
    """The block reference that an entity is seen through."""

    matrix: Any = None
    scale: float = 1.0
    layer: str = "0"
    handle: str | None = None
    attributes: dict[str, str] | None = None
    use: Use | None = None
    """What the block as a whole stands for, where that overrides its entities' layers."""


class DrawingReader:
    """Coordinates stay in the drawing's unit, which is `unit_ft` long."""

    def __init__(self, file: InputFile, mapping: Mapping, unit_ft: float, sag_ft: float) -> None:
        self.file, self.mapping, self.unit_ft, self.sag = file, mapping, unit_ft, sag_ft / unit_ft
        self.harvest = Harvest(file.name)
        self._vertices = 0
        self._leaders: list[Any] = []

    def read(self, document: Any) -> Harvest:
        self._shown = Visibility(document)
        with np.errstate(all="ignore"):
            found = [f for entity in document.modelspace() for f in self._visit(entity, _Frame())]
        self.harvest.features = found
        self._follow_leaders([feature for feature in found if feature.text])
        for layout in document.layouts:
            if not layout.is_modelspace and any(e.dxftype() != "VIEWPORT" for e in layout):
                self.harvest.notes.add(
                    "Paper space, which is not read", self.file.name, layout.name
                )
        return self.harvest

    def _visit(self, entity: Any, frame: _Frame) -> list[Feature]:
        kind, layer = entity.dxftype(), _layer_of(entity, frame.layer)
        if why := self._shown.why_hidden(entity, layer):
            if kind not in _MARKUP:
                self.harvest.hidden[layer, why] += 1
            return []
        use = frame.use or self.mapping.layer(layer)
        place = Location(self.file.name, None, layer, frame.handle or entity.dxf.handle)
        try:
            if kind == "INSERT":
                copies = entity.multi_insert() if entity.mcount > 1 else [entity]
                return [f for copy in copies for f in self._insert(copy, frame, place)]
            if kind in TEXTS and use.subject:
                return list(self._texts(entity, frame, use, place))
            if kind in TEXTS and not (use.schedule or use.why):  # it may yet be a pipe's label
                self.harvest.pass_over(layer, use, False)
                texts = self._texts(entity, frame, _ANY_TEXT, place)
                return [replace(t, is_void=True) for t in texts if may_describe_a_pipe(t.text)]
            if kind == "LEADER":
                self._leaders.append(self._placed(entity.vertices, frame)[[0, -1]])
            elif not use.schedule:
                self.harvest.pass_over(layer, use, kind in CURVES)
            elif kind in (*CURVES, *FILLS, "POINT") or (
                kind == "SOLID" and use.schedule in _AT_A_POINT
            ):
                attributes = (frame.attributes or {}) | _extended_data(entity)
                return [Feature(use, place, self._shape(entity, frame), attributes)]
            elif kind not in (*TEXTS, *_MARKUP):
                self.harvest.lose(use, place, f"{kind} is a kind of entity that is not read")
        except _FAULTS:
            self.harvest.lose(use, place, f"the {kind} is not a usable figure")
        return []

    def _placed(self, points: Any, frame: _Frame) -> Any:
        moved = frame.matrix.transform_vertices(points) if frame.matrix else points
        flat = np.array([(point[0], point[1]) for point in moved])
        self._vertices += len(flat)
        if self._vertices > limits.VALUES:
            raise self.file.error(f"The drawing is past the limit of {limits.VALUES:,} vertices.")
        if not np.abs(flat).max() < limits.MAGNITUDE:
            raise ValueError("a coordinate is not a number")
        return flat

    def _shape(self, entity: Any, frame: _Frame) -> Any:
        kind, sag = entity.dxftype(), self.sag / frame.scale
        if kind == "POINT":
            return shapely.points(self._placed([entity.dxf.location], frame)[0])
        if kind in CURVES:
            points = self._placed(curve_points(entity, sag), frame)
            return shapely.linestrings(points if len(points) > 1 else points[[0, 0]])
        loops = [entity.wcs_vertices()] if kind == "SOLID" else fill_loops(entity, sag)
        rings = [shapely.polygons(self._placed(loop, frame)) for loop in loops if len(loop) > 2]
        areas = list(shapely.make_valid(rings, method="structure", keep_collapsed=False))
        style = entity.dxf.get("hatch_style") if kind == "HATCH" else 0
        if style in _DEEPEST_LOOP and len(areas) > 1:
            within = shapely.STRtree(areas).query(areas, "contains")
            sizes = shapely.area(areas)
            inner = within[1][sizes[within[0]] > sizes[within[1]]]
            depths = np.bincount(inner, minlength=len(areas))
            areas = [a for a, n in zip(areas, depths, strict=True) if n <= _DEEPEST_LOOP[style]]
        while len(areas) > 1:  # a loop within a loop is a hole
            areas = [*areas[2:], areas[0].symmetric_difference(areas[1])]
        return areas[0]

    def _texts(self, entity: Any, frame: _Frame, use: Use, place: Location) -> Iterator[Feature]:
        for text, point, height, is_struck, half in read_lettering(entity):
            if math.isfinite(height):
                middle, end = self._placed([point, point + half], frame)
                radius = abs(height) * frame.scale
                found = Feature(use, place, shapely.points(middle), radius=radius, text=text)
                found.is_void, found.half = is_struck, tuple((end - middle) * self.unit_ft)
                yield found
            if is_struck:
                self.harvest.hidden[place.sheet or "0", "struck out"] += 1

    def _insert(self, insert: Any, frame: _Frame, place: Location) -> list[Feature]:
        block, layer = insert.block(), place.sheet or "0"
        name = plain(_block_name(insert))
        use = frame.use or self.mapping.block(name, layer)
        if block is None or block.block.is_xref:
            heading = "External references and missing blocks, which are not read (bind them)"
            self.harvest.notes.add(heading, str(place), quoted(name))
            self.harvest.lose(use, place, f"the block {quoted(name)} is not in the file")
            return []
        is_named = use is not self.mapping.layer(layer)
        if is_named and not use.schedule:
            self.harvest.pass_over(layer, use, False)
            return []
        if insert.has_extension_dict and "ACAD_FILTER" in insert.get_extension_dict():
            self.harvest.notes.add(
                "Clipped blocks, which were read whole", str(place), quoted(name)
            )
        matrix = insert.matrix44() * (frame.matrix or Matrix44())
        scale = max(matrix.ux.magnitude, matrix.uy.magnitude)
        constants = (each for each in block.attdefs() if each.is_const)
        own = {
            plain(each.dxf.tag): standing_text(each)
            for each in (*constants, *insert.attribs)
            if not self._shown.why_hidden(each, _layer_of(each, layer))
        }
        attributes = (frame.attributes or {}) | own | _extended_data(insert)
        inner = _Frame(matrix, scale, layer, place.cell, attributes, use if is_named else None)
        hidden_before = self.harvest.hidden.total()
        parts = [feature for entity in block for feature in self._visit(entity, inner)]
        drawn = [part for part in parts if not part.text]
        centre = self._placed([insert.ocs().to_wcs(insert.dxf.insert)], frame)[0]
        corners = shapely.get_coordinates(shapes_of(drawn)) if drawn else centre[None]
        low, high = corners.min(axis=0), corners.max(axis=0)
        across_ft = (high - low).max() * self.unit_ft
        is_uniform = all(part.use.schedule == use.schedule for part in drawn)
        is_group = not own and sum(part.radius > 0 for part in drawn) > 1
        is_hidden = self._shown.of_layer(layer) or self.harvest.hidden.total() > hidden_before
        if use.schedule in _AT_A_POINT and not is_group and (drawn or not is_hidden):
            if across_ft <= (_LARGEST_SYMBOL_FT if is_uniform else SYMBOL_FT):
                if (centre < low - self.sag).any() or (centre > high + self.sag).any():
                    centre = (low + high) / 2
                radius = max(self.sag, np.hypot(*(corners - centre).T).max())
                return [Feature(use, place, shapely.points(centre), attributes, radius)]
        elif use.schedule in ("pipes", "utilities") and is_uniform and across_ft <= SYMBOL_FT:
            if drawn:
                why = f"the symbol {quoted(name)}"
                self.harvest.pass_over(layer, Use(why=why), False)
            parts, drawn = [part for part in parts if part.text], []
        if not drawn:  # a tag or a callout: its attributes are its text
            shown = (attrib for attrib in insert.attribs if not attrib.is_invisible)
            parts += [
                f for attrib in shown for f in self._visit(attrib, frame._replace(layer=layer))
            ]
            if not parts and not use.schedule and not len(block):
                self.harvest.pass_over(layer, use, False)
        return parts

    def _follow_leaders(self, texts: list[Feature]) -> None:
        """Text at the tail of a leader speaks of what is at its tip."""
        if texts and self._leaders:
            tips, tails = shapely.points(np.array(self._leaders)).T
            reaches = np.array([(0.4 * len(text.text) + 3) * text.radius for text in texts])
            near = neighbours(shapes_of(texts), tails, reaches)
            claims: dict[int, list[tuple[float, int]]] = {}
            for index, found in enumerate(near):
                if stands_out(found):
                    claims.setdefault(found[0][1], []).append((found[0][0], index))
            for leader, rivals in claims.items():
                nearest = texts[min(rivals)[1]].shape
                for text in (texts[index] for _, index in rivals):
                    if text.shape == nearest:  # its struck words go with it
                        text.shape, text.half = tips[leader], (0.0, 0.0)


def _layer_of(entity: Any, inherited: str) -> str:
    """Within a block, layer 0 stands for the layer of the block's reference."""
    if entity.dxf.is_supported("layer"):
        stated = entity.dxf.layer
    else:
        properties = entity.graphic_properties() if hasattr(entity, "graphic_properties") else {}
        stated = str(properties.get("layer", "0"))
    return inherited if stated == "0" else plain(stated)


def _block_name(insert: Any) -> str:
    """A dynamic block's reference names a copy, which points to the original."""
    name, block = str(insert.dxf.name), insert.block()
    if block is not None and block.block_record.has_xdata("AcDbBlockRepBTag"):
        for code, handle in block.block_record.get_xdata("AcDbBlockRepBTag"):
            if code == 1005 and handle in insert.doc.entitydb:
                return str(insert.doc.entitydb[handle].dxf.name)
    return name


def _extended_data(entity: Any) -> dict[str, str]:
    """Strings of the form NAME=value, under any application's name."""
    groups = entity.xdata.data.values() if entity.xdata else ()
    pairs = (_PAIR.fullmatch(value) for tags in groups for code, value in tags if code == 1000)
    return {plain(pair[1]): plain(pair[2]) for pair in pairs if pair}
