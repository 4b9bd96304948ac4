"""Ways to say the same design differently. Each returns it, and any ids that it changed."""

import copy
import math

import shapely
from shapely import affinity

from checker.submittal.schema import SHAPES, sections

# By definition: the inch is 25.4 mm, the pound-force 4.4482216152605 N, the Btu 1055.05585262 J.
_M, _KPA, _KW = 0.3048, 4.4482216152605 / 0.0254**2 / 1000, 1.05505585262 / 3600
METRIC = {
    "ft": ("m", _M), "in": ("mm", 25.4), "ft3": ("m3", _M**3), "psig": ("kPa", _KPA),
    "psi": ("kPa", _KPA), "inWC": ("Pa", 248.84), "psia": ("kPa(a)", _KPA), "Btu/h": ("kW", _KW),
    "MBH": ("kW", 1000 * _KW), "cfh": ("m3/h", _M**3), "Btu/ft3": ("MJ/m3", 3.6 * _KW / _M**3),
    "gr/100ft3": ("mg/m3", 64.79891 / 100 / _M**3), "cP": ("Pa s", 0.001), "%": ("%", 1),
    "in2": ("mm2", 25.4**2), "cfm": ("L/s", 1000 * _M**3 / 60), "min": ("h", 1 / 60),
}  # fmt: skip


def _values(data):
    """Each stated value, as its record and its field."""
    for name, section in sections().items():
        for record in data.get(name, []) if section.is_schedule else [data.get(name, {})]:
            stated = [name for name, value in record.items() if value != "TBD"]
            yield from ((name, record, section.field(field)) for field in stated)


def _schedules(data):
    return [name for name, section in sections().items() if section.is_schedule and name in data]


def shuffled(data, chance):
    return data | {n: chance.sample(data[n], len(data[n])) for n in _schedules(data)}, {}


def renamed(data, chance):
    data, names = copy.deepcopy(data), {}

    def rename(schedule, id):
        return names.setdefault((schedule, id), f"{chance.randrange(10**9):x}")

    for schedule, record, field in _values(data):
        target, value = schedule if field.name == "id" else field.refers_to, record[field.name]
        if target and isinstance(value, list):
            record[field.name] = [rename(target, id) for id in value]
        elif target:
            record[field.name] = rename(target, value)
    return data, names


def _is_planar(data):
    return data.get("crs") in ("ft", "m")


def _redrawn(data, move):
    for schedule, record, field in _values(data) if _is_planar(data) else ():
        if field.kind in SHAPES:
            record[field.name] = move(shapely.from_wkt(record[field.name])).wkt
        elif (schedule, field.name) == ("nodes", "x") and record.get("y", "TBD") != "TBD":
            point = move(shapely.Point(float(record["x"]), float(record["y"])))
            record |= {"x": repr(point.x), "y": repr(point.y)}
    return data


def in_metric(data, chance):
    data = copy.deepcopy(data)
    for _, record, field in _values(data):
        if field.unit:
            number, unit = record[field.name].split(" ", 1)
            if unit == "F":
                record[field.name] = f"{(float(number) - 32) / 1.8!r} C"
            else:
                record[field.name] = f"{float(number) * METRIC[unit][1]!r} {METRIC[unit][0]}"
    if data.get("crs") == "ft":
        data = _redrawn(data, lambda s: affinity.scale(s, _M, _M, origin=(0, 0))) | {"crs": "m"}
    return data, {}


def moved_and_turned(data, chance):
    """As far as a state plane's coordinates go."""
    angle, east, north = chance.uniform(0, 360), chance.uniform(-2e6, 2e6), chance.uniform(0, 1e7)

    def move(shape):
        return affinity.translate(affinity.rotate(shape, angle, origin=(0, 0)), east, north)

    return _redrawn(copy.deepcopy(data), move), {}


def _length_ft(data, pipe):
    if pipe.get("length", "TBD") != "TBD":
        return float(pipe["length"].removesuffix(" ft"))
    if "length" in pipe or not _is_planar(data):
        return None
    scale = 1 if data["crs"] == "ft" else 1 / _M
    if pipe.get("geometry", "TBD") != "TBD":
        return shapely.from_wkt(pipe["geometry"]).length * scale
    nodes = {node["id"]: node for node in data.get("nodes", [])}
    try:
        ends = [[float(nodes[pipe[end]][axis]) for axis in "xy"] for end in ("from", "to")]
    except (KeyError, ValueError):
        return None
    return math.dist(*ends) * scale


def reversed_pipes(data, chance):
    """A valve's offset is then from the other end, so its pipe's length must be known."""
    data = copy.deepcopy(data)
    for pipe in data.get("pipes", []):
        placed = [v for v in data.get("valves", []) if v.get("offset", "TBD") != "TBD"]
        valves = [valve for valve in placed if valve.get("pipe") == pipe["id"]]
        length = _length_ft(data, pipe)
        if chance.random() < 0.25 or (valves and length is None):
            continue
        pipe["from"], pipe["to"] = pipe.get("to", "TBD"), pipe.get("from", "TBD")
        if pipe.get("geometry", "TBD") != "TBD":
            pipe["geometry"] = shapely.from_wkt(pipe["geometry"]).reverse().wkt
        for valve in valves:
            valve["offset"] = f"{max(length - float(valve['offset'].split()[0]), 0)!r} ft"
    return data, {}


RESTATEMENTS = [shuffled, renamed, in_metric, moved_and_turned, reversed_pipes]
