"""The site plan. Its numerical libraries are imported only for a submittal with coordinates."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.model.linking import Model
    from checker.model.plan.shapes import Plan


def plan_of(model: Model) -> Plan | None:
    return model.analysis(_plan)


def _plan(model: Model) -> Plan | None:
    from checker.model.plan.site_sheets import place_marks

    if model.submittal.crs is None and not model.analysis(place_marks):
        return None
    from checker.model.plan.shapes import Plan

    return model.analysis(Plan)
