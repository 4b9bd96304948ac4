"""Facts of the solved site. The solver is imported only if one of them is asked for."""

from __future__ import annotations

from checker.core.unknown import Maybe, Unknown, blame, given, known
from checker.engine.runtime import magnitude
from checker.engine.vocabulary import choice, quantity, records
from checker.facts.registry import fact
from checker.gas_path import path_of
from checker.gas_path.building.runs import piping_of
from checker.gas_path.site import hydraulics_of
from checker.gas_path.site.parallel_runs import shared_flow
from checker.model import Node, Pipe, Station, System


@fact("nodes", quantity("psig"))
def pressure(node: Node) -> Maybe[float] | None:
    """Its computed pressure at design demand. None if the network cannot deliver that demand."""
    return hydraulics_of(node.model).pressure(node)


@fact("nodes", quantity("psi"))
def pressure_drop(node: Node) -> Maybe[float] | None:
    """How far its pressure is under that of the highest source of its zone."""
    psig: Maybe[float] | None = node["pressure"]
    solved = known(hydraulics_of(node.model).at(node))
    if psig is None or type(psig) is Unknown or solved is None:
        return psig
    return max(source.psig for source in solved.sources) - psig


@fact("nodes", records("pipes"))
def greatest_losses(node: Node) -> list[Pipe]:
    """The pipes, up to three, that lose the most pressure on the way to it."""
    return hydraulics_of(node.model).greatest_losses(node)


@fact("pipes", quantity("cfh"), "flow")
def _pipe_flow(pipe: Pipe) -> Maybe[float]:
    """A distribution pipe's computed flow, positive from `from` to `to`."""
    return hydraulics_of(pipe.model).flow(pipe)


@fact("pipes", choice("no_flow", "laminar", "partially_turbulent", "fully_turbulent"))
def regime(pipe: Pipe) -> Maybe[str]:
    """The regime of the flow equation that governs it."""
    solved = known(hydraulics_of(pipe.model).at(pipe.start))
    if solved is None or not known(pipe["flow"]):
        return given(lambda _: "no_flow", pipe["flow"])
    return solved.regime(pipe)


@fact("pipes", quantity("ft/s"))
def velocity(pipe: Pipe) -> Maybe[float] | None:
    """The speed of its gas at the end with the lower pressure. None if that end has none."""
    flow: Maybe[float] = pipe["flow"]
    solved = known(hydraulics_of(pipe.model).at(pipe.start))
    if solved is None or not known(flow):
        return flow
    ends = [end["pressure"] for end in pipe.ends]
    if None in ends:
        return None
    swell = given(lambda gas, *psig: gas.expansion(min(psig)), solved.fluid, *ends)
    speed: Maybe[float] = magnitude(flow) * swell / pipe["bore_area"]
    return speed


@fact("stations", quantity("cfh"), "flow")
def _station_flow(station: Station) -> Maybe[float]:
    """The computed flow through it."""
    if (in_building := piping_of(station).flow_through(station)) is not None:
        return in_building
    flows = hydraulics_of(station.model).station_flows
    if station in flows:
        return shared_flow(path_of(station), station, flows)
    return given(lambda *_: 0.0, station.outlet, path_of(station).reaches(station.inlet))


def _greatest_drop(system: System, in_either_regime: bool) -> Maybe[float] | None:
    drops = []
    for zone in (z for z in path_of(system).zones_of(system) if z.on_site and z.is_live):
        solved = hydraulics_of(system.model, in_either_regime).zones[zone]
        if solved.solution is None:
            return blame(solved.doubt)
        highest = max(source.psig for source in solved.sources)
        drops.append(highest - max(float(solved.solution.gauge_psig.min()), 0.0))
    return max(drops, default=None)


@fact("systems", quantity("psi"))
def greatest_drop(system: System) -> Maybe[float] | None:
    """The most pressure that any of its zones on the site loses, by its own flow equation."""
    return _greatest_drop(system, False)


@fact("systems", quantity("psi"))
def greatest_drop_by_regime(system: System) -> Maybe[float] | None:
    """The same, with the other regime's law taking over wherever that loses more."""
    return _greatest_drop(system, True)
