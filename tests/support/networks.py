"""Distribution networks for tests: short ways to write one, and seeded random ones."""

import math
import random

from checker.core.unknown import Unknown
from checker.facts import model_of
from tests.support.design import Design

GAS = {
    "kind": "natural",
    "specific_gravity": 0.6,
    "heating_value": "1000 Btu/ft3",
    "flowing_temperature": "520 R",
    "atmospheric_pressure": "14.7 psia",
}


class Site(Design):
    """Steel mains in one system, "main", that is supplied at node S."""

    def __init__(self, pressure="30 psig", **system):
        super().__init__(format=1, gas=dict(GAS), pipes=[], buildings=[], stations=[], valves=[])
        self.system("main", pressure, **{"supply": "S"} | system)

    def system(self, id, pressure, **fields):
        usual = {"kind": "distribution", "operating_pressure": pressure, "min_pressure": "4 inWC"}
        return self.set("systems", id, **usual | fields)

    def _add(self, schedule, record):
        self.data[schedule].append({name: value for name, value in record.items() if value != "?"})
        return self

    def pipe(self, start, end, bore=2, length=1000, **fields):
        """Bore in inches and length in feet. Its id is "start-end", unless one is given."""
        usual = {"id": f"{start}-{end}", "from": start, "to": end, "system": "main", "role": "main"}
        usual |= {"material": "steel", "inside_diameter": f"{bore} in", "length": f"{length} ft"}
        return self._add("pipes", usual | fields)

    def serve(self, node, cfh, count=1):
        """Put buildings at a node, each with this load: B-node, then B-node-2 and so on."""
        for n in range(1, count + 1):
            id = f"B-{node}" if n == 1 else f"B-{node}-{n}"
            self._add("buildings", {"id": id, "node": node, "connected_load": f"{cfh} cfh"})
        return self

    def station(self, id, inlet, outlet, pressure, **fields):
        usual = {"id": id, "kind": "district", "inlet": inlet, "outlet": outlet}
        return self._add("stations", usual | {"set_pressure": pressure} | fields)


def random_network(
    seed, nodes=30, loops=0, bores=(1.5, 8), lengths=(20, 2000), loads=(20, 800), **system
):
    """A tree from S to N1, N2 and so on, with `loops` more pipes, each drawn either way round.

    Bores (in), lengths (ft) and loads (cfh) are spread evenly over their ranges' logarithms.
    About two nodes in three have a building. Other keywords go to the system.
    """
    chance, site = random.Random(seed), Site(**system)

    def within(low, high):
        return round(math.exp(chance.uniform(math.log(low), math.log(high))), 3)

    names = ["S", *(f"N{n}" for n in range(1, nodes))]
    pairs = [(chance.choice(names[max(0, n - 5) : n]), names[n]) for n in range(1, nodes)]
    pairs += [chance.sample(names, 2) for _ in range(loops)]
    for number, pair in enumerate(pairs, 1):
        material = chance.choice(["steel", "polyethylene", "cast_iron"])
        ends = chance.sample(pair, 2)
        site.pipe(*ends, within(*bores), within(*lengths), id=f"P{number}", material=material)
    for name in names[1:]:
        if chance.random() < 2 / 3 or name == names[-1]:
            site.serve(name, within(*loads))
    return site


class Solved:
    """A design's computed figures, by id. None is no pressure; see `lacks` for unknowns."""

    def __init__(self, design):
        self.model = model_of(design.load())

    def each(self, schedule, fact):
        return {element.id: element[fact] for element in self.model.members(schedule)}

    @property
    def pressures(self):
        return self.each("nodes", "pressure")

    @property
    def flows(self):
        """Of pipes and stations."""
        return self.each("pipes", "flow") | self.each("stations", "flow")


def lacks(figures):
    """The figures that are unknown, each with the fields that would settle it."""
    unknown = {id: value for id, value in figures.items() if type(value) is Unknown}
    return {id: {n.field or n.schedule for n in value.needs} for id, value in unknown.items()}
