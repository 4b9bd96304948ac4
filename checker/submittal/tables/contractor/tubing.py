"""Copper, corrugated and plastic tubing: how its size is meant, and which wall it has."""

from __future__ import annotations

import math
import re

from checker.core.numbers import tidy
from checker.submittal.pipe_phrases import mentions
from checker.submittal.tables.contractor.basis import Basis, typed
from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.tables.contractor.statements import Statement
from checker.submittal.vocabulary import says

_Wall = tuple[float, float, str, Statement]
"""The least and greatest size, and their dimension ratio."""
_MAKE = ("material", "schedule")
_INCHES = re.compile(r'(?i)((?:[0-9][ -])?[0-9]+/[0-9]+|[0-9.]+) ?(?:"|in\b|inch\b|ips\b|cts\b)')
_DENIED = re.compile(r"(?i)\bnot (?:by |the )?(?:outside diameters?|[\w.]+)")
_EHD = re.compile(r"(?i)\behd[ -]?([1-9][0-9])\b|\b([1-9][0-9])[ -]?ehd\b")
_SIZE = re.compile(
    r'(?i)((?:[0-9][ -])?[0-9]+/[0-9]+|[0-9.]+) ?(?:"|in\b\.?)? ?(o\.?d\b\.?|acr|cts)?(.*)'
)
_WORDS = re.compile(r"(?i)\b(type [klm]|soft|hard|tube|tubing|copper|cu|csst|pe|poly)\b")


def tubing_size(text: str) -> dict[str, str] | None:
    """The fields of `5/8" OD copper` or `1/2" CSST (18 EHD)`. None if it says anything else."""
    text = tidy(text)
    if ehd := _EHD.search(text):
        return {"size": f"EHD {ehd[1] or ehd[2]}", "material": "csst"}
    found = _SIZE.fullmatch(text)
    if not found or re.search(r"\w", _WORDS.sub("", found[3])):
        return None
    series = (found[2] or "").upper().replace(".", "")
    make = dict(mentions(f"{found[3]} tubing"))
    if "schedule" in make or series == "ACR":
        make.setdefault("material", "copper")
    size = f"{found[1]} {series.replace('ACR', 'OD')}".strip()
    return make | {"size": size} if make else None


def read_tubing(draft: Draft, basis: Basis) -> None:
    """What notes and headings say of each pipe's wall, and of how copper is sized."""
    words = draft.vocabulary["tubing"]
    walls, usual = _ratios(basis)
    for pipe in draft.items.get("pipes", []):
        cell = pipe.first("size", "required_size") or pipe.cells[0]
        known = {name: pipe.values.get(name) or _read(draft, basis, pipe, name) for name in _MAKE}
        size = typed("pipes.size", pipe.values.get("size", "TBD"))
        if known["material"] == "polyethylene" and size and walls:
            fits = [
                (dr, s) for least, most, dr, s in walls if least <= size.inches <= most
            ] or usual
            if len({dr for dr, _ in fits}) == 1:
                draft.read("pipes.dr", fits[0][0], fits[0][1].text, fits[0][1].location, pipe.id)
        if known["material"] != "copper":
            continue
        texts = [cell.column.heading, *(c.text for c in pipe.cells), *(s.text for s in basis.said)]
        if known["schedule"] in ("K", "L", "M") or any(says(t, words["tube"]) for t in texts):
            draft.read_cell("pipes", "form", "tubing", pipe.first("material") or cell, pipe.id)
            plain = [_DENIED.sub("", text) for text in texts if says(text, words["sizes"])]
            series = [n for n in ("CTS", "OD") if any(says(text, words[n]) for text in plain)]
            if size and not size.series and len(series) == 1:
                del pipe.values["size"]
                draft.read_cell("pipes", "size", f"{size.inches:g} {series[0]}", cell, pipe.id)
    if walls:
        basis.general.pop("pipes.dr", None)


def _read(draft: Draft, basis: Basis, pipe: Item, name: str) -> object:
    own = (r for r in draft.readings.values() if (r.section, r.name) == ("pipes", name))
    return next((r.value for r in own if pipe.id in r.ids), None) or basis.value(f"pipes.{name}")


def _ratios(basis: Basis) -> tuple[list[_Wall], list[tuple[str, Statement]]]:
    """The dimension ratios that are given for some sizes, and those given for none."""
    walls, usual = [], []
    for said in basis.said:
        for clause in re.split(r"[;()]|, (?=\D|[0-9/ -]+\")|\. ", tidy(said.text)):
            ratios = [value for name, value in mentions(clause) if name == "dr"]
            sizes = [s for text in _INCHES.findall(clause) if (s := typed("pipes.size", text))]
            if len(ratios) == 1 and not sizes:
                usual.append((ratios[0], said))
            for size in sizes if len(ratios) == 1 else ():
                least = 0 if says(clause, ("smaller", "under", "less", "up to")) else size.inches
                most = math.inf if says(clause, ("larger", "over", "and up")) else size.inches
                walls.append((least, most, ratios[0], said))
    return walls, usual
