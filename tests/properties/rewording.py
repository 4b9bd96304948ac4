"""Ways to describe the same piping in other words. Each yields changed copies of a design."""

import copy

from checker.core.unknown import known
from checker.facts import model_of
from tests.support.design import Design


def _copy(data):
    return copy.deepcopy(data)


def _live(data, schedule):
    return [r for r in data.get(schedule, []) if r.get("status") != "abandoned"]


def _with(data, schedule, id, **values):
    return Design(**_copy(data)).set(schedule, id, **values).data


def _model(data):
    return model_of(Design(**data).load())


def split_a_system(data, chance):
    """Some pipes go to a twin system, which may claim a supply where it joins the rest."""
    for system in _live(data, "systems"):
        own = [p for p in _live(data, "pipes") if p.get("system", system["id"]) == system["id"]]
        if len(own) < 2 or not all("from" in pipe and "to" in pipe for pipe in own):
            continue
        moved = own[chance.randrange(1, len(own)) :]
        split = _copy(data)
        for pipe in split["pipes"]:
            pipe["system"] = "twin" if pipe in moved else pipe.get("system", system["id"])
        twin = {name: value for name, value in system.items() if name != "supply"} | {"id": "twin"}
        split["systems"].append(twin)
        yield split
        ends = [
            {p[end] for p in some for end in ("from", "to")} for some in (own[: -len(moved)], moved)
        ]
        if joints := sorted(ends[0] & ends[1] - set(system.get("supply", []))):
            yield _with(split, "systems", "twin", supply=joints[0])


def merge_two_systems(data, chance):
    """Those that state the same figures, and so differ only in name and supply."""
    for first in _live(data, "systems"):
        for second in _live(data, "systems"):
            apart = {name for name in first | second if first.get(name) != second.get(name)}
            if first is not second and apart <= {"id", "supply"} and "supply" not in second:
                merged = _copy(data)
                merged["systems"].remove(second)
                for pipe in (p for p in merged["pipes"] if p.get("system") == second["id"]):
                    pipe["system"] = first["id"]
                yield merged


def rename_a_role(data, chance):
    """A main that leads to one building at most may truly be a service."""
    model = _model(data)
    for pipe in (pipe for pipe in model.pipes if pipe.stated("role")):
        if pipe["role"] == "service":
            yield _with(data, "pipes", pipe.id, role="main")
        elif known(pipe["count_beyond"], 0) not in (0, 1, 2):
            yield _with(data, "pipes", pipe.id, role="service")


def rename_a_kind(data, chance):
    """Nothing that is joined tells a first station that is central from one that is not."""
    for station in _live(data, "stations"):
        yield _with(
            data,
            "stations",
            station["id"],
            kind="district" if station.get("kind") == "line" else "line",
        )
    for system in _live(data, "systems"):
        other = "building" if system.get("kind") == "distribution" else "distribution"
        yield _with(data, "systems", system["id"], kind=other)


def cut_a_pipe(data, chance):
    model = _model(data)
    valved = {valve.get("pipe") for valve in data.get("valves", [])}
    for pipe in model.pipes:
        length = known(pipe["length"])
        if length and pipe.id not in valved and "geometry" not in pipe and "to" in pipe:
            design = Design(**_copy(data))
            whole = design.record("pipes", pipe.id)
            half = {"length": f"{length / 2} ft"}
            design.data["pipes"].append(
                whole | half | {"id": "piece", "from": "cut", "fittings_length": "0 ft"}
            )
            whole.update(half, to="cut")
            for name, unit in (("x", ""), ("y", ""), ("elevation", " ft")):
                if name in pipe["from"] and name in pipe["to"]:
                    middle = (pipe["from"][name] + pipe["to"][name]) / 2
                    design.set("nodes", "cut", **{name: f"{middle}{unit}"})
            yield design.data


def add_buildings_with_no_load(data, chance):
    for building in (b for b in _live(data, "buildings") if "node" in b):
        padded = _copy(data)
        empty = {name: value for name, value in building.items() if name != "geometry"}
        padded["buildings"] += [
            empty | {"id": f"shed-{n}", "connected_load": "0 MBH"} for n in range(16)
        ]
        yield padded


def restate_more_favourably(data, chance):
    model = _model(data)
    for pipe in model.pipes:
        outside, bore = known(pipe["outside_diameter"]), known(pipe["inside_diameter"])
        has_wall = pipe.stated("schedule") or pipe.stated("dr")
        if has_wall and outside and bore and not pipe.stated("inside_diameter"):
            yield _with(data, "pipes", pipe.id, inside_diameter=f"{outside * 1.5} ft")
            if not pipe.stated("wall_thickness"):
                yield _with(data, "pipes", pipe.id, wall_thickness=f"{outside / 4} ft")
        if not pipe.stated("length") and known(pipe["length"], 0) > 50:
            yield _with(data, "pipes", pipe.id, length="1 ft")
        if pipe.get("placement") == "buried" and pipe.stated("cover"):
            yield _with(data, "pipes", pipe.id, placement=chance.choice(["exterior", "interior"]))
            if known(pipe["length"], 0) > 50:
                yield _with(data, "pipes", pipe.id, placement="riser")
    for building in model.buildings:
        if not building.stated("connected_load") and known(building["listed_load"]):
            yield _with(data, "buildings", building.id, connected_load="1 MBH")


REWORDINGS = (
    split_a_system,
    merge_two_systems,
    rename_a_role,
    rename_a_kind,
    cut_a_pipe,
    add_buildings_with_no_load,
    restate_more_favourably,
)
