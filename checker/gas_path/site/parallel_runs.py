"""Regulators side by side at one setting. As one nears its capacity it droops, and the others
take up the load, however the short pipes between them would divide it.
"""

from __future__ import annotations

from checker.core.numbers import at_most, close
from checker.core.unknown import Maybe, known
from checker.gas_path.path import GasPath
from checker.model import Station
from checker.sizing.fluid import figures
from checker.sizing.graph import distances


def _bank(path: GasPath, station: Station) -> list[Station]:
    link, setting = path.link_of[station], known(station.set_pressure, 0.0)
    zone = link.downstream
    lengths = [known(pipe.length, float("inf")) for pipe in zone.pipes]
    runs = distances(zone.tree.links, lengths, [zone.index[link.outlet]])
    return [
        other.station
        for other in zone.feeds
        if other.station
        and other.upstream is link.upstream
        and close(known(other.station.set_pressure, -1.0), setting)
        and runs[zone.index[other.outlet]] <= figures()["side_by_side"]
    ]


def shared_flow(
    path: GasPath, station: Station, flows: dict[Station, Maybe[float]]
) -> Maybe[float]:
    """Its own flow; or if one of its bank is overloaded, its share by capacity."""
    if len(path.link_of[station].downstream.feeds) < 2:
        return flows[station]
    pairs = [(known(flows[s]), known(s.capacity)) for s in _bank(path, station)]
    figured = [(flow, most) for flow, most in pairs if flow is not None and most]
    if len(figured) < max(len(pairs), 2) or all(at_most(*pair) for pair in figured):
        return flows[station]
    whole, capacity = map(sum, zip(*figured, strict=True))
    return station.capacity * float(whole / capacity)
