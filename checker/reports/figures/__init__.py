"""The report's drawings, as scenes that both SVG and PDF can draw."""

from __future__ import annotations

from checker.reports import wording
from checker.reports.figures.label_room import spread_labels
from checker.reports.figures.profile import profiles
from checker.reports.figures.scene import KIND_COLOURS, Key, Marker, Scene
from checker.reports.figures.schematic import schematics
from checker.reports.figures.site_plan import site_plan
from checker.reports.numbering import Entry
from checker.review.report import Report

__all__ = ["layouts", "profiles"]


def layouts(report: Report, entries: list[Entry], can_zoom: bool = True) -> list[Scene]:
    """The site plan and the schematics, with each finding marked on one of them."""
    plan, diagrams = site_plan(report), schematics(report)
    shown_on = {record: diagram for diagram in reversed(diagrams) for record in diagram.spots}
    for entry in entries:
        finding = entry.first
        is_general = entry.kind == "review" and finding.schedule == "systems"
        if finding.detail is None or is_general:
            continue
        subjects = (finding.subject, *finding.related)
        spots = [(shown_on[s], shown_on[s].spots[s]) for s in subjects if s in shown_on]
        if plan and finding.subject not in shown_on and (place := report.place_of(finding)):
            spots.insert(0, (plan, plan.locate(place)))
        for scene, spot in spots[:1]:
            scene.mark(Marker(spot, entry.kind, entry.number, finding.message))
    if plan:
        plan.labels = [label for label in plan.labels if can_zoom or not label.zoom]
        spread_labels(plan)
    scenes = [*filter(None, [plan]), *diagrams]
    for scene in scenes:
        kinds = dict.fromkeys(marker.kind for marker in scene.markers)
        scene.legend += [Key(wording.LABELS[k], (KIND_COLOURS[k],), "marker") for k in kinds]
    return scenes
