"""The report's drawings, as scenes that both SVG and PDF can draw."""

from __future__ import annotations

from collections.abc import Collection

from checker.model.plan import plan_of
from checker.reports import wording
from checker.reports.figures.label_room import spread_labels
from checker.reports.figures.profile import profiles
from checker.reports.figures.scene import KIND_COLOURS, Key, Label, Marker, Scene, Symbol, short
from checker.reports.figures.schematic import schematics
from checker.reports.figures.site_plan import AROUND, site_plan
from checker.reports.numbering import Entry
from checker.review.report import Report

__all__ = ["layouts", "plan_with_nodes", "profiles"]
_OFFERED, _OFFERED_SIZE = "#c2006b", 26


def layouts(report: Report, entries: list[Entry], can_zoom: bool = True) -> list[Scene]:
    """The site plan and the schematics, with each finding marked on one of them."""
    plan, diagrams = site_plan(report), schematics(report)
    shown_on = {record: diagram for diagram in reversed(diagrams) for record in diagram.spots}
    named = {
        id
        for entry in entries
        if entry.kind in ("violation", "warning")
        for id in (entry.first.element, *(each.id for each in entry.first.related))
    }
    for label in plan.labels if plan else ():
        if plan and label.element in named and not label.sides:
            plan.keep_clear(label)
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
        spread_labels(plan, named)
    scenes = [*filter(None, [plan]), *diagrams]
    for scene in scenes:
        kinds = dict.fromkeys(marker.kind for marker in scene.markers)
        scene.legend += [Key(wording.LABELS[k], (KIND_COLOURS[k],), "marker") for k in kinds]
    return scenes


def plan_with_nodes(report: Report, ids: Collection[str]) -> Scene | None:
    """The whole view of the site plan, with these nodes marked and named."""
    scene, plan = site_plan(report), plan_of(report.model)
    if scene is None or plan is None:
        return None
    scene.labels = [x for x in scene.labels if not x.zoom and x.element not in ids]
    for id in ids:
        if place := plan.place(report.model.find("nodes", id)):
            at = scene.locate(place)
            scene.symbols.append(Symbol(at, "marker", _OFFERED, id, id))
            label = Label(at, short(id), colour=_OFFERED, size=_OFFERED_SIZE, sides=AROUND)
            scene.labels.append(label._replace(element=id))
    spread_labels(scene, {*ids, *report.model.elements["buildings"]})
    return scene
