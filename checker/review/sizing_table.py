"""The sizing working: for each pipe in a building, how its size was judged."""

from __future__ import annotations

from typing import Any, NamedTuple

from checker.core.numbers import at_most
from checker.core.sizes import Size
from checker.core.unknown import known
from checker.facts import Element, Model
from checker.facts.ratings import service_of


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
    looped: bool

    @property
    def result(self) -> str:
        if self.demand is not None and self.capacity is not None:
            if not at_most(self.demand, self.capacity):
                return "too small"
            return "loop" if self.looped else "ok"
        return "loop" if self.looped else "unknown"

    def to_dict(self) -> dict[str, Any]:
        row = self._asdict() | {"result": self.result}
        del row["looped"]
        return row | {name: row[name] and str(row[name]) for name in ("size", "required_size")}


def sizing_working(model: Model) -> list[Working]:
    pipes = (pipe for pipe in model.members("pipes") if known(pipe["system"]["kind"]) == "building")
    return [_row(pipe) for pipe in pipes if pipe["supplied"] is not False]


def _row(pipe: Element) -> Working:
    is_lpg = known(pipe.model.gas["kind"]) == "lpg"
    figures = [known(pipe[f"heat_{name}" if is_lpg else name]) for name in ("demand", "capacity")]
    demand, capacity = (figure / 1000 if figure and is_lpg else figure for figure in figures)
    rating, service = known(pipe["_rated"].rating), known(service_of(pipe))
    return Working(
        pipe.id,
        pipe["system"].id,
        demand,
        capacity,
        "MBH" if is_lpg else "cfh",
        known(pipe["sizing_length"]),
        known(pipe["sizing_column"]),
        (rating and rating.multiplier) or (service and service.multiplier),
        rating and rating.basis,
        pipe.get("size"),
        known(pipe["required_size"]),
        pipe["system"]["looped"] is True,
    )
