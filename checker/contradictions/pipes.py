"""A pipe's dimensions, length, strength, material and placement, each against the others."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache

from checker.contradictions.evidence import Alternative, limits, speaks_against
from checker.contradictions.figures import correct_strength
from checker.core.unknown import known
from checker.engine.runtime import mentions
from checker.model import Model, Pipe
from checker.model.pipe_dimensions import listed, rise, shown_length, walls_in_bore
from checker.model.plan import plan_of
from checker.model.traces import checked_run
from checker.sizing import dimensions
from checker.sizing.fluid import figures

_PLASTIC_CODES = {"PE": "polyethylene", "PA": "polyamide"}
_OF_BURIED_PIPE = ("cover", "under_paving", "shared_trench", "below_utility")


def correct(model: Model) -> None:
    over, slack = 1 + limits()["rounding"], limits()["length_slack"]
    has_places = plan_of(model) or any("elevation" in node for node in model.nodes)
    warmth = model.gas.get("flowing_temperature", -math.inf) - limits()["temperature_slack"]
    for pipe in model.pipes:
        if "size" in pipe and ("inside_diameter" in pipe or "wall_thickness" in pipe):
            _correct_dimensions(pipe, over)
        if "hydrostatic_design_basis" in pipe or "yield_strength" in pipe:
            correct_strength(pipe)
        if "max_temperature" in pipe and pipe["max_temperature"] < warmth:
            pipe.correct("max_temperature", model.gas["flowing_temperature"])
        if (has_places or "mark" in pipe or "vertical_length" in pipe) and pipe.stated("length"):
            shown = max(shown_length(pipe), pipe.get("vertical_length", 0.0))
            if shown > pipe["length"] * over + slack[known(pipe.kind, "building")]:
                pipe.correct("length", shown)
        if "vertical" in pipe and pipe["vertical"] and _runs_across(pipe, over):
            pipe.correct("vertical", False)


def _rises(pipe: Pipe) -> list[float]:
    """Its rise, wherever that is shown."""
    ends = [pipe.get(end, {}) for end in ("from", "to")]
    rises = [rise(pipe)] if all("elevation" in end for end in ends) else []
    return [*rises, pipe["vertical_length"]] if "vertical_length" in pipe else rises


def _runs_across(pipe: Pipe, over: float) -> bool:
    """Whether it has a length on plan, or a rise that falls short of its length."""
    slack: float = limits()["length_slack"]["building"]
    plan = plan_of(pipe.model)
    if max(plan.lengths.get(pipe, 0.0) if plan else 0.0, checked_run(pipe)) > limits()["route_gap"]:
        return True
    return any(known(pipe.length, 0.0) > each * over + slack for each in _rises(pipe))


def _correct_dimensions(pipe: Pipe, over: float) -> None:
    """Flow goes by the narrowest bore that the record gives, and strength by the thinnest wall."""
    outside, count = known(pipe.outside_diameter), known(walls_in_bore(pipe))
    if outside is None or count is None:
        return
    bore, wall = pipe.get("inside_diameter"), pipe.get("wall_thickness")
    by_schedule = known(listed(pipe, dimensions.wall, "schedule"))
    walls = [each for each in (wall, by_schedule) if each]
    narrowest = outside - count * max(walls) if walls else 0.0
    if bore is None:
        if wall and narrowest > 0 and outside - count * wall > narrowest * over:
            pipe["inside_diameter"] = narrowest
    elif narrowest > 0 and bore > narrowest * over:
        pipe.correct("inside_diameter", narrowest)
        # A bore that leaves next to no wall is that of another size, and says nothing of this wall.
        if (by_bore := (outside - bore) / count) >= limits()["least_share_of_wall"] * min(walls):
            pipe["wall_thickness"] = min(by_bore, *walls)
    elif bore >= outside:
        pipe.contradict("inside_diameter", bore, outside)
        pipe["wall_thickness"] = unstated = pipe.lacks("wall_thickness")
        pipe["inside_diameter"] = unstated.within(0, outside)
    if wall and by_schedule and abs(wall - by_schedule) > (over - 1) * by_schedule:
        # Makers list a plastic's average wall, which is over the least that its DR gives.
        if wall < by_schedule or wall > by_schedule * count / 2 * over:
            pipe.contradict("wall_thickness", wall, by_schedule)
        pipe["wall_thickness"] = min(pipe["wall_thickness"], by_schedule)


@lru_cache(maxsize=1024)
def _materials_of(standard: str) -> list[str]:
    named = (of for code, of in limits()["standards"].items() if mentions(standard, code))
    return [material for of in named for material in of.split()]


def _other_material(pipe: Pipe) -> Alternative | None:
    material = pipe["material"]
    witnesses = {
        "standard": _materials_of(pipe.get("standard", "")),
        "designation": [
            m for c, m in _PLASTIC_CODES.items() if pipe.get("designation", "")[:2] == c
        ],
        "joint": list(dimensions.PLASTICS) if pipe.get("joint") == "fused" else [],
    }
    for name, others in witnesses.items():
        if others and material not in others and speaks_against(pipe, name, "material"):
            is_plastic = others[0] in dimensions.PLASTICS
            if is_plastic and material in dimensions.PLASTICS:
                continue
            # No plastic has a wall schedule, and a general note may be meant for other pipes.
            is_possible = name in pipe.record.own and not (is_plastic and "schedule" in pipe)
            return Alternative(
                pipe, "material", others[0], {"material": others[0]} if is_possible else None
            )
    return None


def _other_placement(pipe: Pipe) -> str | None:
    placement = pipe["placement"]
    has_cover = any(pipe.get(n) and speaks_against(pipe, n, "placement") for n in _OF_BURIED_PIPE)
    if placement != "riser":
        return "buried" if has_cover else None
    length, across = known(pipe.length, 0.0), _run_of_riser(pipe)
    runs_across = across is not None and across > limits()["riser_reach"]
    if length <= limits()["longest_riser"] and not runs_across:
        return None
    is_raised = bool(pipe.record.own.get("height_above_surface"))
    is_in_the_ground = has_cover or (pipe.kind == "distribution" and not is_raised)
    return "buried" if is_in_the_ground and (runs_across or across is None) else "exterior"


def _run_of_riser(pipe: Pipe) -> float | None:
    """Its length on plan, or else what its rise leaves of its length. None if neither is shown."""
    plan = plan_of(pipe.model)
    if plan and pipe in plan.lengths:
        return plan.lengths[pipe]
    rises = _rises(pipe)
    if height := pipe.record.own.get("height_above_surface"):
        rises.append(height + pipe.get("cover", 0.0))
    return known(pipe.length, 0.0) - max(rises) if rises else None


def _is_raised(pipe: Pipe) -> bool:
    """Only outdoor pipe has a height above the ground or roof."""
    is_elsewhere = pipe.get("placement") in ("buried", "interior")
    return is_elsewhere and bool(pipe.record.own.get("height_above_surface"))


@lru_cache(maxsize=1024)
def _seam_of(standard: str) -> str | None:
    named = [seam for name, seam in limits()["seams"].items() if mentions(standard, name)]
    return named[0] if len(named) == 1 else None


def alternatives(model: Model) -> Iterator[Alternative]:
    share, usual = limits()["least_share_of_roughness"], figures()["roughness"]
    placed = set()
    for pipe in model.pipes:
        if "material" in pipe:
            is_described = "standard" in pipe or "designation" in pipe or "joint" in pipe
            if is_described and (material := _other_material(pipe)):
                yield material
            if pipe.stated("roughness") and pipe["roughness"] < share * usual.get(pipe.material, 0):
                yield Alternative.of(pipe, "roughness", usual[pipe.material])
        if pipe.get("placement", "buried") != "buried" and (other := _other_placement(pipe)):
            placed.add(pipe)
            yield Alternative.of(pipe, "placement", other)
        elif "height_above_surface" in pipe and _is_raised(pipe):
            yield Alternative.of(pipe, "placement", "exterior")
        if "seam" in pipe and (seam := _seam_of(pipe.get("standard", ""))) not in (
            None,
            pipe["seam"],
        ):
            yield Alternative.of(pipe, "seam", seam)
    if plan := plan_of(model):
        from checker.model.plan import gaps

        for pipe in gaps.outside_every_building(plan, limits()["outside_the_wall"]):
            if pipe not in placed:
                yield Alternative.of(pipe, "placement", "exterior")
        for pipe, gap in gaps.pipe_gaps(plan):
            if gap > limits()["route_gap"]:
                route = gaps.joined_to_nodes(plan, pipe)
                yield Alternative(pipe, "geometry", gap, {"geometry": route})
