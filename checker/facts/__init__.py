"""The names that rules may ask for, each answered from the gas path or the plan.

A fact is neutral, such as a length or a capacity, and never a verdict. Each is worked out when it
is first asked for, so that a building check never imports the numerical libraries.
"""

from importlib import import_module

from checker.contradictions import model_of
from checker.facts.registry import vocabulary
from checker.model import Element, Model

_DECLARING = (
    *("schedules", "pipes", "zones", "site_plan", "building.piping", "building.rooms"),
    "building.air",
    "building.ends",
    "building.inlet_pressures",
    *("site.systems", "site.stations", "site.buildings", "site.flows", "site.mains"),
)
for _name in _DECLARING:
    import_module(f"checker.facts.{_name}")

__all__ = ["Element", "Model", "model_of", "vocabulary"]
