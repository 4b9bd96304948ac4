"""Proposing sizes for a test's design, and seeded random buildings to propose them for."""

import random

from checker.core.sizes import Size
from checker.design.proposal import Scope, propose
from checker.review.run import Options
from tests.support.design import Design, rule_book
from tests.support.networks import GAS

STEEL_BORES = {
    0.25: 0.364, 0.375: 0.493, 0.5: 0.622, 0.75: 0.824, 1: 1.049, 1.25: 1.380, 1.5: 1.610,
    2: 2.067, 2.5: 2.469, 3: 3.068, 4: 4.026, 5: 5.047, 6: 6.065, 8: 7.981, 10: 10.020,
    12: 11.938, 14: 13.124, 16: 15.000, 18: 16.876, 20: 18.812, 24: 22.624,
}  # fmt: skip
"""Schedule 40, in inches, from ASME B36.10."""


def proposal_for(design, **scope):
    """From the whole catalogue, as the manual's example and the exhaustive search are."""
    scope.setdefault("smallest_pipe", Size(1 / 4))
    return propose(design.load(), rule_book(), Options(), Scope(**scope), lambda *_: None)


def random_building(seed, size="?"):
    """A tree of twelve steel pipes from N0, with an appliance at each of its ends."""
    chance, design = random.Random(seed), Design(format=1, gas=dict(GAS))
    design.set(
        "systems",
        "house",
        kind="building",
        supply="N0",
        operating_pressure="7 inWC",
        allowable_drop=chance.choice(["0.3 inWC", "0.5 inWC", "1 inWC"]),
        sizing_method=chance.choice(["longest_length", "branch_length"]),
    )
    parents = {n: chance.randrange(max(0, n - 4), n) for n in range(1, 13)}
    for n, parent in parents.items():
        ends, length = {"from": f"N{parent}", "to": f"N{n}"}, f"{chance.randint(3, 45)} ft"
        design.set("pipes", f"P{n}", **ends, material="steel", schedule="40", length=length)
        design.set("pipes", f"P{n}", size=size)
        if n not in parents.values():
            design.set("appliances", f"A{n}", node=f"N{n}", input=f"{chance.randint(20, 400)} MBH")
    return design
