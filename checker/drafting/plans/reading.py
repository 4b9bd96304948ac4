"""Reading the plans, and putting their features on one plane."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.core import limits
from checker.core.advice import with_flag
from checker.core.errors import BadValue, InputError, Location, Problem
from checker.core.files import InputFile
from checker.core.units import FT_PER_M, format_quantity
from checker.drafting.dxf.opening import drawing_units, open_drawing
from checker.drafting.features import LINES, SYMBOL_FT, Feature, Notes, Use, shapes_of, span
from checker.drafting.plans.coordinates import Grid, System, common_crs, converter
from checker.drafting.plans.file_contents import Harvest
from checker.drafting.plans.mapping import Mapping
from checker.drafting.plans.owner_prefixes import without_owners
from checker.submittal.gis.folders import open_input
from checker.submittal.gis.formats import SUFFIXES, Layer, read_layers
from checker.submittal.gis.layer import is_bookkeeping
from checker.submittal.gis.reprojection import DEGREES, Reprojection, are_degrees_near

_ASK_FOR_UNITS = with_flag(
    "Say what it is in: ft, in, m, mm, or a code such as EPSG:2276.", "--crs"
)
_FAR_FT = 5280.0
_TEXT_HEIGHT_FT = 4.0
"""A GIS layer does not keep the height of a drawing's text."""
_DRAWING_COLUMNS = ("Layer", "PaperSpace", "SubClasses", "Linetype", "EntityHand", "Text")


class Site(NamedTuple):
    features: list[Feature]
    lost: list[Feature]
    grid: Grid


class _Source(NamedTuple):
    """A drawing, or one layer of a GIS file."""

    file: InputFile
    place: Location
    system: System | None
    content: Any


def read_site(
    paths: Sequence[Path], mapping: Mapping, asked: System | None, sag_ft: float, notes: Notes
) -> Site:
    sources = [source for path in _distinct(paths) for source in _open(path, asked, notes)]
    layers = [(s.file, s.content.name) for s in sources if isinstance(s.content, Layer)]
    mapping.plain_names = without_owners(layers)
    harvests = [_harvest(source, mapping, sag_ft) for source in sources]
    has_pipes = any(f.use.schedule == "pipes" for h in harvests for f in (*h.features, *h.lost))
    unknown = {layer for harvest in harvests for layer in harvest.unknown_line_layers}
    if not has_pipes and len(unknown) == 1:
        mapping.lone_layer = unknown.pop()
        heading = "Taken as the pipes, being the only layer of lines with no other meaning"
        notes.add(heading, mapping.lone_layer)
        harvests = [_harvest(source, mapping, sag_ft) for source in sources]
    for harvest in harvests:
        harvest.report(notes)
    mapping.note_unmatched(notes)
    drawn = {
        source.place: (source, placed)
        for source, harvest in zip(sources, harvests, strict=True)
        if (placed := [feature for feature in harvest.features if feature.shape is not None])
    }
    grid = _put_on_one_plane(list(drawn.values()), asked, notes)
    for source, placed in drawn.values() if asked is None else ():
        _vet_scale(source, placed)
    _note_strays({place: placed for place, (_, placed) in drawn.items()}, notes)
    features = [feature for harvest in harvests for feature in harvest.features]
    return Site(features, [feature for harvest in harvests for feature in harvest.lost], grid)


def _distinct(paths: Sequence[Path]) -> Iterator[Path]:
    return iter({path.absolute(): path for path in paths}.values())


def _open(path: Path, asked: System | None, notes: Notes) -> Iterator[_Source]:
    file, suffix = open_input(path), path.suffix.lower()
    if suffix == ".dxf":
        document = open_drawing(file, notes)
        system = _drawing_system(file, document, asked, notes)
        yield _Source(file, Location(file.name), system, document)
    elif suffix in SUFFIXES:
        for layer in read_layers(file).layers:
            is_overruled = layer.crs_is_implied and asked is not None and asked.is_local
            stated = System(layer.crs) if layer.crs and not is_overruled else asked
            yield _Source(file, Location(file.name, None, layer.name), stated, layer)
    else:
        hint = "Save it as DXF." if suffix in (".dwg", ".dgn") else ""
        hint = hint or f"Use one of .dxf, {', '.join(SUFFIXES)}."
        raise file.error("This kind of file is not a plan that can be read.", hint)
    for warning in file.warnings:
        notes.add("Warnings", str(warning.location), warning.message)


def _drawing_system(file: InputFile, document: Any, asked: System | None, notes: Notes) -> System:
    units = drawing_units(file, document)
    if units is None:
        if asked is None:
            raise file.error("The drawing does not state its units.", _ASK_FOR_UNITS)
        return asked
    name, system = units[0], System(*units[1:])
    if asked is None:
        notes.add(with_flag("Drawing units", "if they are wrong, give --crs"), file.name, name)
    elif abs(system.unit_ft / asked.unit_ft - 1) > 1e-4:
        notes.add(with_flag("Drawing units that your choice overrules", "--crs"), file.name, name)
    return asked or system


def _harvest(source: _Source, mapping: Mapping, sag_ft: float) -> Harvest:
    if isinstance(source.content, Layer):
        return _harvest_layer(source.file, source.content, mapping)
    from checker.drafting.dxf.model_space import DrawingReader

    unit_ft = source.system.unit_ft if source.system else 1.0
    return DrawingReader(source.file, mapping, unit_ft, sag_ft).read(source.content)


def _harvest_layer(file: InputFile, layer: Layer, mapping: Mapping) -> Harvest:
    harvest, count = Harvest(file.name), len(layer.numbers)
    columns = {name: cells for name, cells in layer.columns.items() if not is_bookkeeping(name)}
    names, texts, handles = [layer.name] * count, [""] * count, None
    on_paper = [""] * count
    if "Layer" in columns and not {"SubClasses", "EntityHandle"}.isdisjoint(columns):
        # GDAL puts all of a drawing in one layer.
        names, texts = columns["Layer"], columns.get("Text", texts)
        on_paper = columns.get("PaperSpace", on_paper)
        handles = columns.get("EntityHandle") or columns.get("EntityHand") or [""] * count
        columns = {n: cells for n, cells in columns.items() if not n.startswith(_DRAWING_COLUMNS)}
    if not count:
        harvest.pass_over(
            layer.name, Use(why="it is empty, which does not say that there are none"), False, 0
        )
    is_table = all(shape is None for shape in layer.shapes)
    for index, (name, shape) in enumerate(zip(names, layer.shapes, strict=True)):
        handle = None if handles is None else handles[index]
        use, place = mapping.layer(name), Location(file.name, layer.numbers[index], name, handle)
        kind = shapely.get_type_id(shape) if isinstance(shape, shapely.Geometry) else -1
        if str(on_paper[index]).lower() in ("1", "1.0", "yes", "true"):
            harvest.hidden[name, "in paper space"] += 1
        elif texts[index] and use.subject and kind == 0 and _is_usable(shape):
            harvest.features.append(Feature(use, place, shape, text=texts[index]))
        elif not use.schedule:
            reason = Use(why="it is a table, which 'include' can add") if is_table else use
            harvest.pass_over(name, reason, kind in LINES)
        elif isinstance(shape, BadValue) or (kind >= 0 and not _is_usable(shape)):
            harvest.lose(use, place, "its geometry cannot be read")
        else:
            attributes = {column: cells[index] for column, cells in columns.items()}
            harvest.features.append(Feature(use, place, shape, attributes))
    return harvest


def _is_usable(shape: Any) -> bool:
    points = shapely.get_coordinates(shape)
    return bool(len(points) and np.abs(points).max() < limits.MAGNITUDE)


def _put_on_one_plane(
    drawn: list[tuple[_Source, list[Feature]]], asked: System | None, notes: Notes
) -> Grid:
    systems = {}
    for source, features in drawn:
        if source.system is None:
            message = "The layer does not state its coordinate system."
            raise InputError(Problem(message, source.place, _ASK_FOR_UNITS))
        systems[source.place] = source.system
        points = shapely.get_coordinates(shapes_of(features))
        is_unstated = isinstance(source.content, Layer) and not source.content.crs
        if is_unstated and are_degrees_near(points, source.system.crs):
            systems[source.place] = System(DEGREES)
            notes.add("Read as longitude and latitude", str(source.place))
    crs, batches, place = common_crs(systems, asked), [], None
    try:
        for source, features in drawn:
            place = source.place
            shapes = shapes_of(features)
            change = converter(systems[place], crs, shapely.get_coordinates(shapes))
            batches.append(shapely.transform(shapes, change))
            if isinstance(change, Reprojection) and change.caution:
                notes.add("Moved to another datum", str(place), change.caution)
            if not np.abs(shapely.get_coordinates(batches[-1])).max() < limits.MAGNITUDE:
                raise BadValue(f"The coordinates lie outside {crs}.", "Check the system.")
        place = drawn[0][0].place if len(drawn) == 1 else None
        grid = Grid(crs, shapely.get_coordinates(np.concatenate([shapes_of([]), *batches])))
        for (source, features), shapes in zip(drawn, batches, strict=True):
            place, unit_ft = source.place, systems[source.place].unit_ft
            height_ft = FT_PER_M if systems[place].is_geographic else unit_ft
            for feature, shape in zip(features, grid.to_feet(shapes), strict=True):
                if feature.use.schedule == "pipes" and feature.shape.has_z:
                    feature.profile = _profile(feature.shape, shape, height_ft)
                feature.shape, feature.radius = shape, feature.radius * unit_ft
                if feature.text and not feature.radius:
                    feature.radius = _TEXT_HEIGHT_FT
    except BadValue as error:
        raise InputError(Problem(error.message, place, error.hint)) from None
    return grid


def _profile(drawn: Any, in_feet: Any, height_ft: float) -> Any:
    """Programs write a height of zero for a line that has none."""
    heights = shapely.get_coordinates(drawn, include_z=True)[:, 2] * height_ft
    if shapely.get_type_id(drawn) not in LINES or not heights.any() or np.isnan(heights).any():
        return None
    points = np.column_stack([shapely.get_coordinates(in_feet), heights])
    return shapely.set_coordinates(shapely.force_3d(in_feet), points)


def _vet_scale(source: _Source, features: list[Feature]) -> None:
    """CAD templates say inches, whatever is drawn. Pipes of a twelfth their length would pass."""
    if source.system and source.system.scale < 1:
        walls = shapes_of(f for f in features if f.use.schedule == "buildings")
        outlines = walls[shapely.is_closed(walls) | (shapely.area(walls) > 0)]
        noun, sizes = "building", span(outlines)
        if not len(outlines):
            noun, sizes = "plan", span(shapely.box(*shapely.total_bounds(shapes_of(features))))
        if (feet := float(np.median(sizes))) < SYMBOL_FT:
            size = format_quantity(round(feet, 1), "ft")
            message = f"In the units that the drawing states, a {noun} is only {size} across."
            raise source.file.error(message, _ASK_FOR_UNITS)


def _note_strays(drawn: dict[Location, list[Feature]], notes: Notes) -> None:
    """Buildings in the wrong system would be miles from every pipe, and so pass every rule."""
    by_schedule: dict[tuple[Location, str], list[Feature]] = defaultdict(list)
    for place, features in drawn.items():
        for feature in features:
            if feature.use.schedule:
                by_schedule[place, feature.use.schedule].append(feature)
    boxes = {
        key: shapely.box(*shapely.total_bounds(shapes_of(f))) for key, f in by_schedule.items()
    }
    pipes = [box for (_, schedule), box in boxes.items() if schedule == "pipes"]
    for (place, schedule), box in boxes.items() if pipes else ():
        if (gap := shapely.distance(pipes, box).min()) > _FAR_FT:
            detail = f"its {schedule} are {format_quantity(gap, 'mi')} from the nearest pipe"
            notes.add("Far from the pipes (check the coordinate systems)", str(place), detail)
