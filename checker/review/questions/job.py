"""What kind of job a submittal is, where it does not say. It shapes questions, never findings."""

from __future__ import annotations

from checker.submittal.records import Origin, Record, Submittal

_UNNAMED_SYSTEM = "gas"


def _evident_kind(submittal: Submittal, system: Record) -> str | None:
    pipes = [p for p in submittal.records("pipes").values() if p.get("system") in (None, system.id)]
    ends = {pipe.get(end) for pipe in pipes for end in ("from", "to")}
    is_site = any(map(system.get, ("maop", "pressure_class", "min_pressure")))
    is_site = is_site or any(pipe.get("role") == "service" for pipe in pipes)
    is_site = is_site or any(b.get("node") in ends for b in submittal.records("buildings").values())
    is_building = any(map(system.get, ("building", "allowable_drop"))) or any(
        a.get("node") in (None, *ends) for a in submittal.records("appliances").values()
    )
    if is_site == is_building:
        return None
    return "distribution" if is_site else "building"


def supposed_systems(submittal: Submittal) -> list[Record]:
    """Each system of no stated kind, with the kind that the rest of the design shows."""
    systems = list(submittal.records("systems").values())
    if not systems:
        origin = Origin(submittal.file, defaults=submittal.defaults["systems"])
        named = {pipe.get("system"): None for pipe in submittal.records("pipes").values()}
        ids = [id for id in named if id] or [_UNNAMED_SYSTEM]
        systems = [Record("systems", id, {"id": id}, origin, 1) for id in ids]
    elif all(system.get("kind") for system in systems):
        return []
    kinds = ((s, s.get("kind") or _evident_kind(submittal, s)) for s in systems)
    return [system.changed(kind=kind) for system, kind in kinds]
