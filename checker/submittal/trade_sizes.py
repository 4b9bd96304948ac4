"""Sizes whose meaning depends on what the pipe is made of."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.core.errors import Problem
from checker.core.sizes import LEAST_EHD, METRIC_DIAMETERS, Size
from checker.core.words import listed
from checker.submittal.records import Record, Submittal

_PLASTICS = ("polyethylene", "polyamide")
_EITHER_WAY = (3 / 8, 1 / 2, 5 / 8, 3 / 4)
"""Each is both a nominal size and an outside diameter in ASTM B88."""
_ONLY_NOMINAL = (0.25, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6)
_AS_METRIC = "DN is read as the outside diameter in mm, as metric plastic pipe is named"
_AS_NOMINAL = (
    "Copper tube is read by nominal size, 1/8 in under its outside diameter, since the design has "
    "a size that is no tube's outside diameter"
)
_AS_OUTSIDE = "Copper tube is read by outside diameter, as in the manual's tables"
_HINTS = {
    _AS_METRIC: "For inch pipe write the size as 2 IPS.",
    _AS_NOMINAL: "For an outside diameter write 1/2 OD.",
    _AS_OUTSIDE: "For a plumber's nominal size write 1/2 CTS.",
}


class Meant(NamedTuple):
    record: Record
    size: Size
    how: str = ""


def meant_sizes(submittal: Submittal) -> list[Meant]:
    tubes: dict[str | None, list[Record]] = defaultdict(list)
    found = []
    for record in (*submittal.records("pipes").values(), *submittal.records("capacities").values()):
        size = record.get("size")
        if size is None:
            continue
        material = record.get("material") if record.schedule == "pipes" else "csst"
        if material == "csst" and not size.series and size.inches >= LEAST_EHD:
            found.append(Meant(record, Size.by_ehd(size.inches)))
        elif material in _PLASTICS and size.dn in METRIC_DIAMETERS and not _is_inch_pipe(record):
            found.append(Meant(record, Size.by_mm(size.dn), _AS_METRIC))
        elif material == "copper" and not size.series and _is_typed_tube(record):
            tubes[record.get("system")].append(record)
    return found + [meant for records in tubes.values() for meant in _copper(records)]


def _has_own_dimensions(pipe: Record) -> bool:
    return bool(pipe.get("inside_diameter") or pipe.get("wall_thickness"))


def _is_inch_pipe(pipe: Record) -> bool:
    """By its American standard, or by a bore that the metric pipe has no room for."""
    bore_mm = (pipe.get("inside_diameter") or 0) * 304.8
    return "2513" in (pipe.get("standard") or "") or bore_mm > 0.9 * pipe.get("size").dn


def _is_typed_tube(pipe: Record) -> bool:
    is_typed = pipe.get("form") == "tubing" and pipe.get("schedule") in ("K", "L", "M")
    return is_typed and not _has_own_dimensions(pipe)


def _copper(tubes: list[Record]) -> Iterator[Meant]:
    """One system's tubes are named one way, so the plain sizes tell how to read the others."""
    plain = {tube.get("size").inches for tube in tubes} - set(_EITHER_WAY)
    are_nominal = bool(plain) and plain <= set(_ONLY_NOMINAL)
    for tube in tubes:
        size = tube.get("size")
        if are_nominal or size.inches in _ONLY_NOMINAL:
            yield Meant(tube, Size(size.inches, "CTS"), _AS_NOMINAL)
        elif size.inches in _EITHER_WAY and (not plain or plain & set(_ONLY_NOMINAL)):
            yield Meant(tube, size, _AS_OUTSIDE)


def with_sizes(submittal: Submittal, sizes: list[Meant]) -> Submittal:
    changed = [
        record.changed(size=meant.size)
        for meant in sizes
        if (record := submittal.records(meant.record.schedule).get(meant.record.id))
        and record.get("size")
        and meant.how != _AS_OUTSIDE
    ]
    return submittal.with_records(*changed) if changed else submittal


def notices(sizes: list[Meant]) -> Iterator[Problem]:
    for how, hint in _HINTS.items():
        if records := [meant.record for meant in sizes if meant.how == how]:
            message = f"{how}: {listed((record.id for record in records), 5)}."
            yield Problem(message, records[0].locate("size"), hint)


def errors(submittal: Submittal) -> Iterator[Problem]:
    for pipe in submittal.records("pipes").values():
        size, material = pipe.get("size"), pipe.get("material")
        if size is None:
            continue
        if size.series == "MM" and material not in _PLASTICS:
            message = (
                f"size of pipe {pipe.id}: '{size}' may be a nominal size or an outside diameter."
            )
            hint = "Write a nominal size as DN50. For metric plastic pipe, state its material."
            yield pipe.problem("size", message, hint, str(size))
        elif size.series == "EHD" and material not in ("csst", None):
            message = f"size of pipe {pipe.id}: only corrugated tubing goes by EHD."
            yield pipe.problem("size", message, "Correct the size or the material.")
