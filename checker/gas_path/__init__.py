"""The one network from every supply to every burner: what is joined, its zones, loads and flows."""

from checker.gas_path.path import GasPath, path_of
from checker.gas_path.zone import Link, Zone

__all__ = ["GasPath", "Link", "Zone", "path_of"]
