"""How flow shares itself among a building's looped pipes, each losing r Q^n."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from checker.sizing.capacity import FLOW_POWER
from checker.sizing.losses import Floats
from checker.sizing.newton import Newton

_NOISE = 1e-7
"""Of the whole demand. Under this a loss is linear, which gives Newton's method a slope."""


def share_flow(
    ends: Sequence[tuple[int, int]],
    resistances: Sequence[float],
    demands: Sequence[float],
    sources: Sequence[int],
) -> tuple[list[float], list[float]]:
    """Each pipe's flow, and each node's loss from the sources, which are at one pressure."""
    start, end = np.array(ends, dtype=np.intp).reshape(-1, 2).T.copy()
    whole = sum(demands) or 1.0
    resistance = np.maximum(np.array(resistances) * whole**FLOW_POWER, 1e-30)
    scale = float(resistance.mean())
    resistance /= scale

    def losses(flow: Floats) -> tuple[Floats, Floats]:
        size = np.abs(flow)
        term = resistance * np.maximum(size, _NOISE) ** (FLOW_POWER - 1)
        return term * flow, np.where(size > _NOISE, FLOW_POWER * term, term)

    held = np.unique(sources)
    flow, potential = Newton(len(demands), start, end).solve(
        losses, np.array(demands) / whole, held, np.zeros(len(held)), np.ones(len(start))
    )
    flow[np.abs(flow) <= _NOISE] = 0.0
    return (flow * whole).tolist(), (-potential * scale).tolist()
