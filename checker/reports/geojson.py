"""The findings as GeoJSON points, for GIS. One with no place on the plan has no geometry."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from checker.engine.findings import Finding
from checker.model.plan import plan_of
from checker.reports import wording
from checker.reports.json_report import write_json
from checker.review.document import cycle, heading, study
from checker.review.report import Report


def render(report: Report) -> Iterator[bytes]:
    plan = plan_of(report.model)
    places = [report.place_of(finding) for finding in report.numbers]
    points = iter(plan.plane.for_gis([place for place in places if place]) if plan else ())
    features = (
        _feature(number, finding, place and {"type": "Point", "coordinates": next(points)})
        for (finding, number), place in zip(report.numbers.items(), places, strict=True)
    )
    crs = report.model.submittal.crs
    about = heading(report) | cycle(report) | study(report) | {"notes": report.caveats}
    about["coordinates"] = f"the site's own grid, in {crs}" if crs in ("ft", "m") else "WGS 84"
    if plan and plan.sheets:
        about["coordinates"] = "the traced sheets, side by side, in ft"
    return write_json({"type": "FeatureCollection", "gascheck": about, "features": features})


def _feature(number: int, finding: Finding, geometry: Any) -> dict[str, Any]:
    properties = {
        "number": number,
        "id": finding.id,
        "rule": finding.rule.id,
        "outcome": finding.outcome,
        "severity": finding.severity,
        "schedule": finding.schedule,
        "element": finding.element,
        "citation": wording.citations(finding),
        "message": finding.message,
        "fix": finding.fix,
        "remarks": " ".join(wording.remarks(finding)),
        "history": finding.history or None,
        "sheet": finding.sheet,
        "location": str(finding.location),
        "drafted_from": finding.drafted_from or None,
    }
    return {"type": "Feature", "geometry": geometry, "properties": properties}
