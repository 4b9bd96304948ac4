"""The network solver against pandapipes' warm `pipeflow`."""

import json
import statistics
from collections.abc import Callable, Iterator

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from benchmarks import networks, peer
from benchmarks.bench import Bench, BenchError, Result
from checker.facts import model_of
from checker.gas_path.site import hydraulics_of
from checker.gas_path.site.zone_flow import ZoneFlow
from checker.review.run import paused_collector
from checker.sizing.network import Network
from checker.submittal.loader import load_submittal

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
    (solved,) = hydraulics_of(model_of(submittal)).zones.values()
    count = len(network["from"])
    ours = _median(bench, lambda: _solve(solved), max(5, 100_000 // count))
    with paused_collector():
        models = [model_of(submittal) for _ in range(4)]
        from_records = _median(bench, lambda: hydraulics_of(models.pop()), 3)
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


def _median(bench: Bench, work: Callable[[], object], rounds: int) -> float:
    times = []
    for _ in range(rounds + 1):
        begun = bench.clock()
        work()
        times.append(bench.clock() - begun)
    return statistics.median(times[1:])
