"""The sizing working: for each pipe in a building, how its size was judged."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from checker.core.numbers import at_most
from checker.core.sizes import Size
from checker.core.unknown import bounds, known
from checker.engine.findings import Finding
from checker.gas_path.building.sizing import sized
from checker.model import Model, Pipe
from checker.model.methods import CAPACITIES
from checker.review.appliance_pressures import AppliancePressure, pressures_by_pipe

WAIVED = "too small, waived"


class Working(NamedTuple):
    """One row. Demand and capacity are in `unit`; whatever cannot be told is None."""

    pipe: str
    system: str
    demand: float | None
    capacity: float | None
    unit: str
    length_ft: float | None
    column_ft: float | None
    multiplier: float | None
    basis: str | None
    size: Size | None
    required_size: Size | None
    stated_demand: float | None = None
    stated_length: float | None = None
    """The designer's own figures, in `unit` and in feet."""
    appliances: tuple[AppliancePressure, ...] = ()
    """Those at its far end whose pressure can be computed."""
    least_demand: float = 0.0
    most_capacity: float = math.inf
    """Where the figures cannot be told, these may still show that it is too small."""
    waived: bool = False
    """Whether the reviewer has waived every finding that it is too small."""

    @property
    def result(self) -> str:
        if not at_most(self.least_demand, self.most_capacity):
            return "too small"
        return "unknown" if self.demand is None or self.capacity is None else "ok"

    @property
    def standing(self) -> str:
        """The result, as a table shows it."""
        return WAIVED if self.waived else self.result

    def to_dict(self) -> dict[str, Any]:
        row = self._asdict() | {"result": self.result}
        del row["least_demand"], row["most_capacity"]
        if not self.waived:
            del row["waived"]
        row["appliances"] = [appliance._asdict() for appliance in self.appliances]
        return row | {name: row[name] and str(row[name]) for name in ("size", "required_size")}


def sizing_working(model: Model, findings: Iterable[Finding] = ()) -> list[Working]:
    """By the method that governs each pipe. There is none if no chosen pack sizes."""
    pipes = (pipe for pipe in model.pipes if pipe.kind == "building" and model.methods)
    served = pressures_by_pipe(model)
    rows = [
        _row(pipe)._replace(appliances=tuple(served.get(pipe, ())))
        for pipe in pipes
        if pipe["supplied"] is not False
    ]
    if short := {row.pipe for row in rows if row.result == "too small"}:
        waived = _waived(f for f in findings if f.element in short and f.schedule == "pipes")
        return [row._replace(waived=True) if row.pipe in waived else row for row in rows]
    return rows


def _waived(findings: Iterable[Finding]) -> set[str]:
    """The pipes whose every failure of capacity is waived."""
    ids: dict[str, set[str]] = {"fail": set(), "waived": set()}
    for finding in (finding for finding in findings if finding.outcome in ids):
        if any(body.needs & CAPACITIES for body in finding.rule.bodies):
            ids[finding.outcome].add(finding.element)
    return ids["waived"] - ids["fail"]


def _row(pipe: Pipe) -> Working:
    is_lpg = pipe.model.gas.kind == "lpg"
    figures = [pipe[f"heat_{name}" if is_lpg else name] for name in ("demand", "capacity")]
    demand, capacity = (
        figure / 1000 if is_lpg and figure is not None else figure for figure in figures
    )
    found = known(sized(pipe))
    rating, service = (known(found.rated.rating), known(found.service)) if found else (None, None)
    return Working(
        pipe.id,
        pipe["system"].id,
        known(demand),
        known(capacity),
        "MBH" if is_lpg else "cfh",
        known(pipe["sizing_length"]),
        known(pipe["sizing_column"]),
        (rating.multiplier if rating else None) or (service.multiplier if service else None),
        rating.basis if rating else None,
        pipe.get("size"),
        known(pipe["required_size"]),
        _stated_demand(pipe, is_lpg),
        pipe.get("stated_length") or pipe["system"].get("stated_longest_run"),
        least_demand=0.0 if demand is None else bounds(demand)[0],
        most_capacity=math.inf if capacity is None else bounds(capacity)[1],
    )


def _stated_demand(pipe: Pipe, is_lpg: bool) -> float | None:
    flow = known(pipe["stated_demand"]) if pipe.get("stated_demand") is not None else None
    if flow is None or not is_lpg:
        return flow
    per_volume = known(pipe.model.gas.heating_value)
    return per_volume and flow * per_volume / 1000
