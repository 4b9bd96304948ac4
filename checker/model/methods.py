"""Which sizing methods a design is judged by: those of the chosen packs."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from checker.core import resources
from checker.core.files import InputFile
from checker.core.flags import parse_flag
from checker.core.yaml_reader import read_tree
from checker.engine.packs import MANIFEST, Pack, RuleBook
from checker.sizing.methods import METHOD, Method, read_method
from checker.submittal.schema import sections

Methods = tuple[Method, ...]
CAPACITIES = {("pipes", "capacity"), ("pipes", "heat_capacity")}


def methods_of(book: RuleBook) -> Methods:
    """A pack that is skipped whole gives way to any other. Raises InputError."""
    found = [method for pack in book.chosen if (method := method_of(pack))]
    return tuple([method for method in found if method.pack not in book.skipped] or found)


def method_of(pack: Pack) -> Method | None:
    if pack.shipped:
        return _shipped(pack.folder)
    if not (pack.folder / METHOD).is_file():
        return None
    method = _read(pack.id, InputFile(pack.folder / METHOD))
    method.read_every_file()
    return method


def vet_methods(book: RuleBook) -> None:
    """Check the methods of the user's packs, and count their files among the packs'.

    A method with no rule would show a pipe too small, and report no violation.
    """
    for pack in (pack for pack in book.packs if not pack.shipped):
        bodies = (body for rule in (*pack.rules, *pack.left_out) for body in rule.bodies)
        method = method_of(pack)
        if method and not any(body.needs & CAPACITIES for body in bodies):
            hint = "Add a rule for each of the pipes that requires demand <= capacity."
            raise method.files[0].error("No rule of this pack uses its sizing method.", hint)
        pack.files += method.files if method else []


@cache
def usual_methods() -> Methods:
    """Those of the packs that run when no criteria are named."""
    manifests = sorted(resources.RULES.glob(f"*/{MANIFEST}"))
    found = ((path, method) for path in manifests if (method := _shipped(path.parent)))
    return tuple(
        method
        for path, method in found
        if not parse_flag(read_tree(InputFile(path)).get("optional", "no"))
    )


@cache
def _shipped(folder: Path) -> Method | None:
    """The file of a pack for distribution holds other figures, and no `lengths`."""
    if not (folder / METHOD).is_file():
        return None
    file = InputFile(folder / METHOD)
    return _read(folder.name, file) if "\nlengths:" in file.text else None


def _read(pack: str, file: InputFile) -> Method:
    return read_method(pack, file, sections()["pipes"].fields["material"].choices)
