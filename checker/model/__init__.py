"""A submittal's records linked to each other, as typed objects, with their shapes on the plan."""

from checker.model import loads, pipe_dimensions  # noqa: F401 (they declare fallbacks)
from checker.model.elements import (
    Appliance,
    Building,
    Device,
    Element,
    Gas,
    Node,
    Pipe,
    Room,
    Station,
    System,
    Valve,
)
from checker.model.linking import Model

__all__ = [
    "Appliance",
    "Building",
    "Device",
    "Element",
    "Gas",
    "Model",
    "Node",
    "Pipe",
    "Room",
    "Station",
    "System",
    "Valve",
]
