"""Each building pipe's demand against its capacity: by the tables, or in a loop by a solution."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from checker.core.numbers import at_most
from checker.core.sizes import Size
from checker.core.unknown import Maybe, Unknown, blame, bounds, doubt_in, given, greatest, known
from checker.gas_path.building.ratings import Rated, rate, service_of, smallest_size
from checker.gas_path.building.runs import Runs, runs_of
from checker.model import Model, Pipe
from checker.sizing.capacity import FLOW_POWER, Rating, Service
from checker.sizing.methods import Method

_SOLVED = "Network solution"
_NO_METHOD = Method()


class Sized(NamedTuple):
    flow: Maybe[float]
    heat: Maybe[float]
    length: Maybe[float]
    service: Maybe[Service]
    rated: Rated

    @property
    def demand(self) -> Maybe[float]:
        """In the measure of the gas's tables."""
        if type(self.service) is Unknown:
            return self.service
        return self.heat if self.service.is_lpg else self.flow


def methods_for(model: Model, pack: str = "") -> tuple[Method, ...]:
    """A pack's own method; or if it has none, all of those that were chosen."""
    own = tuple(method for method in model.methods if method.pack == pack)
    return own or model.methods or (_NO_METHOD,)


def sized(pipe: Pipe, pack: str = "") -> Maybe[Sized] | None:
    """By the method that governs. None for a pipe that no building's supply reaches."""
    first, *others = (sized_by(pipe, method) for method in methods_for(pipe.model, pack))
    return max(first, *others, key=_strain) if others else first


def _strain(found: Maybe[Sized] | None) -> tuple[int, float]:
    """Too small governs over unknown, and that over large enough; then the least capacity does."""
    if not isinstance(found, Sized) or type(found.service) is Unknown:
        return 1, 0.0
    demand, capacity = bounds(found.demand), bounds(found.rated.amount(found.service.is_lpg))
    rank = 0 if at_most(demand[1], capacity[0]) else 1 if at_most(demand[0], capacity[1]) else 2
    return rank, -capacity[1]


def sized_by(pipe: Pipe, method: Method) -> Maybe[Sized] | None:
    runs = runs_of(pipe)
    if runs is None:
        return None
    if type(runs) is Unknown:
        return _as_stated(pipe, runs, method) or runs
    return pipe.model.analysis(_size_zone, runs, method)[runs.zone.edge[pipe]]


def _as_stated(pipe: Pipe, doubt: Unknown, method: Method) -> Sized | None:
    """With the network unknown, the designer's own figures can fail a pipe, but not pass it."""
    if pipe.get("stated_demand") is None or known(pipe.kind) != "building":
        return None
    system = pipe["system"]
    length = pipe.get("stated_length")
    if length is None and known(system["sizing_method"]) != "branch_length":
        length = system.get("stated_longest_run")
    if length is None:
        return None
    stated, service = pipe["stated_demand"], service_of(pipe, None, length, method)
    flow, heat = (
        blame(doubt, load).within(max(0, bounds(load)[0]))
        for load in (stated, stated * pipe.model.gas.heating_value)
    )
    return Sized(flow, heat, length, service, rate(pipe, service))


def required_size(pipe: Pipe, pack: str = "") -> Maybe[Size] | None:
    """The smallest that passes by each of the methods."""
    sizes = [_required(pipe, sized_by(pipe, method)) for method in methods_for(pipe.model, pack)]
    if any(size is None for size in sizes):
        return None
    doubt = doubt_in(sizes) if len(sizes) > 1 else None
    return max(sizes) if doubt is None else doubt  # type: ignore[type-var]


def _required(pipe: Pipe, found: Maybe[Sized] | None) -> Maybe[Size] | None:
    if not isinstance(found, Sized):
        return found
    if type(found.service) is Unknown:
        return found.service
    size = smallest_size(pipe, found.service, found.demand)
    # Over a length that is only a lower bound, a size can be shown too small, but never enough.
    is_too_small = _strain(found)[0] == 2
    return blame(found.length) if type(found.length) is Unknown and not is_too_small else size


def _size_zone(model: Model, runs: Runs, method: Method) -> list[Sized]:
    rows = [_by_length(pipe, runs, method) for pipe in runs.zone.pipes]
    rows = _solved(model, runs, rows, method) if runs.is_looped else rows
    if (doubt := _unstated_inputs(model, method)) is not None:
        return [row._replace(flow=doubt.within(0), heat=doubt.within(0)) for row in rows]
    return rows


def _unstated_inputs(model: Model, method: Method) -> Unknown | None:
    """One method's typical inputs do not stand in for another that has none."""
    if method.typical_inputs or not any(other.typical_inputs for other in model.methods):
        return None
    return doubt_in(a.input for a in model.appliances if known(a.sizing_input))


def _by_length(pipe: Pipe, runs: Runs, method: Method) -> Sized:
    """Each zone is measured from its own regulator, so `hybrid` is its longest length."""
    system, load = pipe["system"], runs.load_on(pipe)
    way = system["sizing_method"]
    if type(way) is Unknown:
        length: Maybe[float] = way
    else:
        length = runs.sizing_length(pipe, way == "branch_length" and way in method.lengths)
    floor = length if type(length) is Unknown and length.low > 0 and runs.is_traced else None
    service = service_of(pipe, runs, length if floor is None else floor.low, method)
    rated = rate(pipe, service) if floor is None else _at_most(rate(pipe, service), floor)
    factor = system["demand_factor"]
    flow, heat = (load.diversified(factor, as_heat) if load else 0.0 for as_heat in (False, True))
    return Sized(flow, heat, length, service, rated)


def _draws(runs: Runs, as_heat: bool) -> dict[int, Maybe[float]]:
    """What leaves each outlet. Diversity spares the largest appliance."""
    factor = greatest(*(system.demand_factor for system in runs.zone.systems))
    loads = {node: runs.load_at(node) for node in runs.outlets}
    largest = max(loads, key=lambda node: bounds(loads[node].largest_flow)[0], default=None)
    return {
        node: load.diversified(factor, as_heat)
        if node == largest
        else (load.heat if as_heat else load.flow) * factor
        for node, load in loads.items()
    }


def _resistance(pipe: Pipe, row: Sized, as_heat: bool) -> Maybe[float]:
    """The share of the allowable drop that it takes for a unit flow."""
    column = given(lambda rating: rating.column_ft or row.length, row.rated.rating)
    figures = (pipe.full_length, column, row.rated.amount(as_heat))
    return given(lambda own, run, most: own / max(run, 1e-6) / most**FLOW_POWER, *figures)


class Shares(NamedTuple):
    flows: list[float]
    """By pipe, from its first end to its second."""
    used: list[float]
    """By node, the share of the allowable drop that is lost on the way to it."""


def _solve(model: Model, runs: Runs, rows: list[Sized]) -> Maybe[Shares]:
    zone, as_heat = runs.zone, model.gas.kind == "lpg"
    draws = _draws(runs, as_heat)
    resistances = [_resistance(p, row, as_heat) for p, row in zip(zone.pipes, rows, strict=True)]
    if (doubt := doubt_in([*draws.values(), *resistances])) is not None:
        return doubt
    from checker.sizing.loops import share_flow

    demand = [known(draws.get(node, 0.0), 0.0) for node in range(len(zone.index))]
    sources = [zone.index[node] for node in zone.sources]
    return Shares(*share_flow([*zone.ends], [known(r, 0.0) for r in resistances], demand, sources))


def _longest_way(runs: Runs, shares: Shares) -> float:
    """The length of the longest way that gas takes to an outlet."""
    arriving = defaultdict(list)
    for pipe, (a, b), flow in zip(runs.zone.pipes, runs.zone.ends, shares.flows, strict=True):
        if flow:
            arriving[b if flow > 0 else a].append(
                (a if flow > 0 else b, known(pipe.full_length, 0.0))
            )
    ways: dict[int, float] = {}
    for node in sorted(range(len(shares.used)), key=shares.used.__getitem__):
        ways[node] = max((ways.get(before, 0.0) + n for before, n in arriving[node]), default=0.0)
    return max((ways[node] for node in runs.outlets), default=0.0)


def _solved(model: Model, runs: Runs, rows: list[Sized], method: Method) -> list[Sized]:
    """A pipe is too small only if the solution loses more than the allowable drop, and the pipe
    carries more than its rating over the longest way. On any way that loses too much, one does.
    """
    zone, shares = runs.zone, _solve(model, runs, rows)
    if type(shares) is Unknown:
        unsure = Rated(shares.within(0), shares.within(0), shares)
        return [
            row._replace(rated=_at_most(row.rated, shares))
            if edge in zone.tree.beyond
            else Sized(shares.within(0), shares.within(0), row.length, row.service, unsure)
            for edge, row in enumerate(rows)
        ]
    per_volume, as_heat = model.gas.heating_value, model.gas.kind == "lpg"
    worst = max((shares.used[node] for node in runs.outlets), default=0.0)
    spare, longest = max(worst, 1e-12) ** (-1 / FLOW_POWER), _longest_way(runs, shares)
    found = []
    for edge, (pipe, row) in enumerate(zip(zone.pipes, rows, strict=True)):
        carried, is_branch = abs(shares.flows[edge]), edge in zone.tree.beyond
        length = max(longest, known(row.length, 0.0))
        service = service_of(pipe, runs, length, method)
        rated = rate(pipe, service)
        if not is_branch:
            flow, heat = (
                (carried / per_volume, carried) if as_heat else (carried, carried * per_volume)
            )
            row = row._replace(flow=flow, heat=heat)
        most = max(carried, known(row.demand, 0.0)) * spare
        if known(rated.amount(as_heat), 0.0) >= most or spare < 1:
            by_solution = row._replace(length=length, service=service, rated=rated)
        else:
            flow, heat = (most / per_volume, most) if as_heat else (most, most * per_volume)
            by_solution = row._replace(rated=Rated(flow, heat, Rating(most, "cfh", _SOLVED)))
        rating = known(by_solution.rated.rating)
        if not is_branch and rating:
            basis = rating._replace(basis=f"{_SOLVED}, by {rating.basis}", is_tabled=False)
            if rating.basis != _SOLVED:
                by_solution = by_solution._replace(rated=by_solution.rated._replace(rating=basis))
        # A branch stays within the tables' method, which no solution relaxes.
        own, other = (known(each.rated.amount(as_heat), 0.0) for each in (row, by_solution))
        found.append(row if is_branch and (own <= other or spare >= 1) else by_solution)
    return found


def _at_most(rated: Rated, doubt: Unknown) -> Rated:
    flow, heat = (blame(doubt, amount).within(0, bounds(amount)[1]) for amount in rated[:2])
    return Rated(flow, heat, rated.rating)


def drop_used(model: Model, runs: Runs, pack: str = "") -> Maybe[dict[int, float]]:
    """By node, the share of the allowable drop that is lost on the way to it at design demand.

    Of several methods, the one that loses the most counts.
    """
    each = [_drop_used(model, runs, method) for method in methods_for(model, pack)]
    if len(each) == 1:
        return each[0]
    return given(lambda *used: {node: max(u[node] for u in used) for node in used[0]}, *each)


def _drop_used(model: Model, runs: Runs, method: Method) -> Maybe[dict[int, float]]:
    if (doubt := _unstated_inputs(model, method)) is not None:
        return doubt
    if runs.doubt is not None:
        return runs.doubt
    zone, as_heat = runs.zone, model.gas.kind == "lpg"
    rows = [_by_length(pipe, runs, method) for pipe in zone.pipes]
    if runs.is_looped:
        return given(lambda shares: dict(enumerate(shares.used)), _solve(model, runs, rows))
    used = dict.fromkeys((zone.index[node] for node in zone.sources), 0.0)
    for edge, node in zone.tree.beyond.items():
        row = rows[edge]
        resistance = _resistance(zone.pipes[edge], row, as_heat) if row.flow != 0 else 0.0
        loss = given(lambda r, demand: r * demand**FLOW_POWER, resistance, row.demand)
        if type(loss) is Unknown:
            return loss
        used[node] = used[zone.tree.parent[node]] + loss
    return used
