"""An owner's prefix, as in `campus_buildings`, which says nothing of what a layer is."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from checker.core.files import InputFile
from checker.drafting.features import Use
from checker.drafting.plans.layer_names import layer_use


def without_owners(layers: Iterable[tuple[InputFile, str]]) -> dict[str, str]:
    """Only areas are renamed: `irrigation_mains` in `irrigation.gdb` are not gas mains."""
    by_file, plain = defaultdict(list), {}
    for file, name in layers:
        by_file[file].append(name)
    for file, names in by_file.items():
        prefix = file.path.name.lower().replace(".", "_").partition("_")[0] + "_"
        if len(names) > 1 and all(name.lower().startswith(prefix) for name in names):
            for name in names:
                rest = name[len(prefix) :]
                is_area = layer_use(rest).schedule in ("buildings", "pavements")
                if is_area and vars(layer_use(name)) == vars(Use()):
                    plain[name] = rest
    return plain
