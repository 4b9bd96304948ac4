"""Sizing a distribution network, the last zone first, since its stations load those before it."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from checker.contradictions import other_accounts
from checker.core.units import UnitSystem, format_quantity
from checker.core.unknown import Unknown, known
from checker.core.words import listed
from checker.design.choices import Choice, Offers, Sizing
from checker.facts import Element, Model, model_of
from checker.gas_path.site import hydraulics_of
from checker.gas_path.site.demand import Draw, loads_on
from checker.gas_path.site.zone_flow import ZoneFlow
from checker.model import Node, Pipe, Station
from checker.review.run import Progress
from checker.sizing.search import Problem, Search


def size_site(
    model: Model,
    offers: Offers,
    units: UnitSystem,
    progress: Progress,
) -> Sizing:
    """A choice for each pipe whose zone can be sized. Adds to `limits` where one cannot."""
    by_id = {pipe.id: [c for c in choices if c.bore_in] for pipe, choices in offers.items()}
    submitted = {pipe.id: pipe for pipe in offers if by_id[pipe.id]}
    largest = (pipe.record.changed(**by_id[id][-1].changes) for id, pipe in submitted.items())
    widest = model_of(model.submittal.with_records(*largest), model.methods)
    others = (other for other, settled in other_accounts(widest) if settled[0].name != "status")
    hydraulics = hydraulics_of(next(others, widest), in_either_regime=True)
    path = hydraulics.path
    chosen: dict[Pipe, Choice] = {}
    limits: list[str] = []
    draws: dict[Station, Draw] = {}
    for number, zone in enumerate(reversed(path.live_site)):
        flow = ZoneFlow(path, zone, draws, hydraulics.zones[zone].layout_doubt, True)
        name = listed(system.id for system in zone.systems)
        choices = [by_id.get(pipe.id, []) for pipe in zone.pipes]
        problem = _pose(flow, choices) if any(choices) else None

        def on_step(share: float, done: int = number, name: str = name) -> None:
            progress(f"Sizing {name}", 0.9 * (done + share) / len(path.live_site))

        if problem:
            now = [
                _nearest(submitted.get(p.id), c) for p, c in zip(zone.pipes, choices, strict=True)
            ]
            if state := Search(problem, on_step).run(np.array(now)):
                flow.solution = state.solution
                picks = zip(zone.pipes, choices, state.sizes.tolist(), strict=True)
                chosen |= {submitted[pipe.id]: some[n] for pipe, some, n in picks if some}
            else:
                limits.append(_limit(flow, problem, name, units))
        draws |= {station: draw for station, (_, draw) in flow.passed().items()}
    return Sizing(chosen, limits)


def _nearest(pipe: Element | None, choices: list[Choice]) -> int:
    """The first choice that is as large as the submitted pipe."""
    bore = 12 * known(pipe["inside_diameter"], math.inf) if pipe else 0
    return sum(1 for choice in choices[:-1] if (choice.bore_in or 0) < bore - 1e-9)


def _needs(flow: ZoneFlow) -> list[tuple[Element, Node, Any]]:
    """Each load, station and building system on a zone, with its node and its least pressure."""
    needs: list[tuple[Element, Node, Any]] = []
    for load in loads_on(flow.path, flow.zone):
        if system := known(flow.path.site_system_at(load.node)):
            needs.append((load.building or load.node, load.node, system.min_pressure))
    for link in flow.zone.draws:
        if link.station and link.downstream.on_site:
            needs.append((link.station, link.inlet, link.station.set_pressure))
        for fed in () if link.downstream.on_site else link.downstream.systems:
            needs.append((fed, link.inlet, fed.operating_pressure))
    return needs


def _pose(flow: ZoneFlow, choices: list[list[Choice]]) -> Problem | None:
    """None if something besides the sizes is unknown."""
    zone, needs = flow.zone, _needs(flow)
    if flow.solution is None or flow.pipe_doubt is not None:
        return None
    if not needs or any(type(psig) is Unknown for *_, psig in needs):
        return None
    least = np.full(len(zone.index), np.nan)
    for _, node, psig in needs:
        least[zone.index[node]] = np.fmax(least[zone.index[node]], psig)
    width = max(map(len, choices))
    bores, costs = np.repeat(flow.pipes.bore_in[:, None], width, 1), np.zeros((len(choices), width))
    for edge, some in enumerate(choices):
        if some:
            padded = some + some[-1:] * (width - len(some))
            bores[edge] = [choice.bore_in for choice in padded]
            costs[edge] = [choice.size.inches * zone.pipes[edge]["length"] for choice in padded]
    capacities = np.array(
        [math.inf] * len(zone.supplies)
        + [known(s["capacity"], math.inf) for s in zone.feeding_stations]
    )
    if capacities.sum() < flow.demand_cfh.sum() or len(capacities) == 1:
        capacities[:] = math.inf  # no size can change that, and the check will say so
    return Problem(
        flow.network,
        zone.tree,
        flow.pipes,
        flow.demand_cfh,
        flow.sources,
        bores,
        costs,
        least,
        capacities,
    )


def _limit(flow: ZoneFlow, problem: Problem, name: str, units: UnitSystem) -> str:
    """Why a zone fails with every pipe that may change at its largest."""
    zone = flow.zone
    needs = [
        (e, node, psig, known(flow.pressure(node) or 0.0, 0.0)) for e, node, psig in _needs(flow)
    ]
    element, node, least, gets = max(needs, key=lambda need: need[2] - need[3])
    if gets >= least:
        stations = listed(station.id for station in zone.feeding_stations)
        return f"No sizes were found for {name} that keep each of {stations} within its capacity."
    source = max(source.psig for source in flow.sources)
    needed, fed_at, reached = (format_quantity(p, "psig", units) for p in (least, source, gets))
    if source <= least:
        return f"{element.id} needs {needed}, but {name} is fed at only {fed_at}."
    losses = flow.greatest_losses.get(zone.index[node], ())
    worst = [zone.pipes[edge] for _, edge in losses]
    cause = f"The pipes that lose the most are {listed(pipe.id for pipe in worst)}."
    kept = [pipe.id for pipe in worst if not problem.costs[zone.edge[pipe]].any()]
    remedy = "It takes a higher pressure or another feed."
    if kept:
        remedy = f"Of those, {listed(kept)} could not be changed."
    shortfall = f"With the largest sizes in {name}, {element.id} gets {reached} and needs {needed}."
    return f"{shortfall} {cause} {remedy}"
