"""The network solver against pandapipes' warm `pipeflow`."""

import json
from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from benchmarks import networks, peer
from benchmarks.bench import Bench, BenchError, Result
from checker.gas_path.site import hydraulics_of
from checker.gas_path.site.zone_flow import ZoneFlow
from checker.model import Model
from checker.review.run import paused_collector
from checker.sizing.network import Network
from checker.submittal.loader import load_submittal

Given = TypeVar("Given")
_PSI_PER_BAR = 14.503774


def against_the_peer(bench: Bench) -> Iterator[Result]:
    """pandapipes' warm pipeflow over gascheck's solver, from columns and from records"""
    grids = {bench.folder / f"grid-{n}.json": networks.grid(n, n + 1) for n in (71, 224)}
    for path, network in grids.items():
        path.write_text(json.dumps(network))
    answers = peer.ask(bench, "time", bench.clock.__name__, "town", *grids)
    for network, theirs in zip([peer.town(bench), *grids.values()], answers, strict=True):
        yield from _compare(bench, network, theirs)


def _compare(bench: Bench, network: networks.Columns, theirs: dict) -> Iterator[Result]:
    submittal = load_submittal(networks.write_submittal(network, bench.folder / "solver"))
    (solved,) = hydraulics_of(Model(submittal)).zones.values()
    count = len(network["from"])
    rounds = max(3, 300_000 // count)
    ours = min(_seconds(bench, _solve, solved) for _ in range(rounds))
    # A new model is only the linked records: it has no zones, bores or demands yet.
    from_records = min(_seconds(bench, hydraulics_of, Model(submittal)) for _ in range(rounds))
    name, numba = f"{network['name']}, {count:,} pipes", "on" if theirs["numba"] else "off"
    detail = (
        f"pandapipes {theirs['seconds'] * 1000:,.0f} ms (faster with numba {numba}), "
        f"gascheck {ours * 1000:,.1f} ms"
    )
    yield Result(name, theirs["seconds"] / ours, "x", detail, least=10)
    detail = f"gascheck {from_records * 1000:,.1f} ms"
    ratio = theirs["seconds"] / from_records
    yield Result("  from a submittal's records", ratio, "x", detail, least=6)
    expected = np.array(theirs["bar"])[[int(node.id[1:]) for node in solved.zone.index]]
    apart, drop = np.abs(_solve(solved)[0] / _PSI_PER_BAR - expected).max(), np.ptp(expected)
    detail = f"{apart * 1000:.3f} mbar, in a total drop of {drop * 1000:,.1f} mbar"
    yield Result("  greatest difference in pressure", 100 * apart / drop, "%", detail, most=1)


def _solve(solved: ZoneFlow) -> tuple[np.ndarray, np.ndarray, list[str]]:
    """Pressures, velocities and regimes, after a check that all is joined, as `pipeflow` makes.

    Nothing is kept from an earlier solution: not the ordering, the factors or the flows.
    """
    given = solved.network
    links = coo_matrix((solved.pipes.bore_in, (given.start, given.end)), (given.count, given.count))
    if connected_components(links, directed=False, return_labels=False) != 1:
        raise BenchError("The network is in pieces.")
    ends = np.column_stack([given.start, given.end])
    network = Network(given.count, ends, given.fluid, "colebrook", given.elevation_ft)
    solution = network.solve(solved.pipes, solved.demand_cfh, solved.sources)
    psig = solution.pressure_psig
    swell = given.fluid.expansion(np.minimum(psig[given.start], psig[given.end]))
    feet_per_second = solution.flow_cfh / 3600 * swell / (np.pi * (solved.pipes.bore_in / 24) ** 2)
    return psig, feet_per_second, solution.losses.regimes(solution.flow_cfh)


def _seconds(bench: Bench, work: Callable[[Given], object], given: Given) -> float:
    with paused_collector():
        begun = bench.clock()
        work(given)
        return bench.clock() - begun
