"""Giving a drawing's labels to its pipes, and sharing them along a line where that is safe."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import shapely

from checker.core.errors import quoted
from checker.core.numbers import close
from checker.drafting.attributes import typed
from checker.drafting.features import Feature, Notes, shapes_of, stands_out
from checker.drafting.labels.fitting_labels import within_reach
from checker.drafting.network.runs import Run
from checker.submittal.pipe_phrases import may_describe_a_pipe, names_a_material, read_phrase
from checker.submittal.writing.spelling import UNKNOWN

Said = dict[str, set[str]]
"""The values that some labels give each field."""

_LOCAL = ("cased", "cover")
"""These change along a line, so no label gives them to more than its own piece."""
_ALONG_HEIGHTS = 2
"""A label whose middle is this near a line is written along it, whatever its ends come near."""
_NOT_BURIED = re.compile(r"(?i)\b(above[ -]?(grade|ground)|roof(top)?|aerial|exposed|indoors?)\b")
_UNTAKEN = "Labels that no pipe took"
_DISAGREE = "Labels that disagree with one another or with an attribute, leaving the value TBD"
_UNSURE = "Pipes beside a label that was not read or not taken, leaving the size TBD"
_UNSHARED = "Pipes with no size, on a line whose labels differ or were not all read"


@dataclass
class _Line:
    """The labels of one drawn line, by the piece between tees that each is beside."""

    said: dict[Run, Said] = field(default_factory=lambda: defaultdict(lambda: defaultdict(set)))
    unread: set[Run] = field(default_factory=set)
    voided: set[Run] = field(default_factory=set)
    rival_sizes: dict[Run, set[str]] = field(default_factory=lambda: defaultdict(set))
    """From labels that may be another line's."""

    def shared(self) -> dict[str, str]:
        """What holds for the whole line."""
        whole: Said = defaultdict(set)
        for said in self.said.values():
            for name in (name for name in said if name not in _LOCAL):
                whole[name] |= said[name]
        is_mixed = any(len(values) > 1 for name, values in whole.items() if name != "id")
        described = [said for said in self.said.values() if "size" in said or "material" in said]

        def holds(name: str) -> bool:
            # Beside EXIST 2" PE, a plain 2" PE is how a drawing shows new pipe.
            if name != "id" and (is_mixed or name == "status"):
                return not self.unread and all(name in said for said in described)
            return name == "id" or not self.unread

        return {name: min(v) for name, v in whole.items() if len(v) == 1 and holds(name)}


def label_pipes(
    texts: list[Feature], runs: list[Run], utilities: list[Feature], notes: Notes
) -> None:
    lines = _gather(_labels_among(texts, notes), runs, utilities, notes)
    shared = {drawn: line.shared() for drawn, line in lines.items()}
    for run in (run for run in runs if run.drawn in lines):
        line, record = lines[run.drawn], run.record
        own = line.said.get(run, {})
        lent = {} if run in line.voided and "size" not in own else shared[run.drawn]
        said = {name: {value} for name, value in lent.items()} | own
        is_contested = "size" in said and line.rival_sizes[run] - said["size"]
        if "size" not in own and not record.get("size") and (run in line.unread or is_contested):
            said["size"] = {UNKNOWN}
            notes.add(_UNSURE, record, "")
        for name, values in said.items():
            _apply(record, name, values, notes)
        if not record.get("size") and any("size" in each for each in line.said.values()):
            notes.add(_UNSHARED, record, "")


def _labels_among(texts: list[Feature], notes: Notes) -> list[Feature]:
    """The texts that describe a gas pipe, or that look as if they do."""
    labels = []
    for text in (text for text in texts if text.use.subject in ("gas", "any")):
        phrase, is_gas = read_phrase(text.text), text.use.subject == "gas"
        if is_gas and phrase is None and not text.is_void:
            notes.add("Text on gas layers that was not read", text, quoted(text.text), text.shape)
        if _may_give_a_size(text.text) if phrase is None else phrase:
            # On a layer for any text, a bare 24" may be a dimension or a tree.
            has_material = "material" in phrase if phrase else names_a_material(text.text)
            if is_gas or has_material or re.search(r"(?i)\b(gas|n?g)\b", text.text):
                labels.append(text)
    return labels


def _may_give_a_size(text: str) -> bool:
    """`63 PE` lacks its unit, but is no less the pipe's own label."""
    bare = re.match(r"(?i)\D*[\d\xbc-\xbe][\d\xbc-\xbe ./'-]*(?!\d)([a-z]+)(.*)", text)
    return may_describe_a_pipe(text) or bool(
        bare and names_a_material(bare[1]) and may_describe_a_pipe(f'1" {bare[1]}{bare[2]}')
    )


def _beside(
    labels: list[Feature], rivals: list[Feature], pipes: int
) -> Iterator[tuple[Feature, list[tuple[float, int]]]]:
    """Each label with what it may describe, nearest first. The first of the rivals are pipes."""
    middles = shapely.get_coordinates(shapes_of(labels))
    halves = np.array([label.half for label in labels]).reshape(-1, 2)
    lengths = shapely.convex_hull(
        shapely.linestrings(np.stack([middles - halves, middles + halves], axis=1))
    )
    for (label, by_middle), (_, by_length) in zip(
        within_reach(labels, rivals), within_reach(labels, rivals, lengths), strict=True
    ):
        by_middle, by_length = (
            [(far, index) for far, index in found if index < pipes or label.use.subject != "gas"]
            for found in (by_middle, by_length)
        )
        if by_middle and by_middle[0][0] <= _ALONG_HEIGHTS * label.radius:
            yield label, by_middle
        else:
            # Its length is an estimate, so lines that are this near its ends are equally near.
            doubt = min(math.hypot(*label.half) / 3, _ALONG_HEIGHTS * label.radius)
            yield label, [(max(far, doubt), index) for far, index in by_length]


def _gather(
    labels: list[Feature], runs: list[Run], utilities: list[Feature], notes: Notes
) -> dict[Feature, _Line]:
    rivals = [*(run.record for run in runs), *(u for u in utilities if u.shape is not None)]
    owners = [*(run.drawn for run in runs), *rivals[len(runs) :]]
    lines: dict[Feature, _Line] = defaultdict(_Line)
    for label, found in _beside(labels, rivals, len(runs)):
        nearest: dict[Feature, tuple[float, int]] = {}
        for distance, index in found:
            nearest.setdefault(owners[index], (distance, index))
        near, phrase = list(nearest.values()), read_phrase(label.text)
        claimants = [runs[i] for far, i in near if i < len(runs) and far <= 2 * near[0][0]]
        if label.is_void:
            for run in claimants:
                lines[run.drawn].voided.add(run)
        elif phrase is None:
            for run in claimants:
                lines[run.drawn].unread.add(run)
                if _NOT_BURIED.search(label.text) and not run.record.get("placement"):
                    run.record.values["placement"] = UNKNOWN
        elif claimants and stands_out(near):
            for name, value in phrase.items():
                lines[claimants[0].drawn].said[claimants[0]][name].add(value)
        else:
            for run in claimants if "size" in phrase else ():
                lines[run.drawn].rival_sizes[run].add(phrase["size"])
            why = "not clearly nearer to one pipe than to other lines" if near else "near no pipe"
            notes.add(_UNTAKEN, label, f"{quoted(label.text)} is {why}", label.shape)
    return lines


def _apply(record: Feature, name: str, values: set[str], notes: Notes) -> None:
    if name == "id":
        if len(values) == 1:
            record.values.setdefault("id", min(values))
        return
    stated = record.get(name) if name in ("status", "role") else record.values.get(name)
    if stated is not None and stated != UNKNOWN:
        values = {value for value in values if not _agree(name, value, stated)} | {stated}
    if len(values) > 1:
        notes.add(_DISAGREE, record, f"{name} is {' or '.join(sorted(values))}")
    record.values[name] = min(values) if len(values) == 1 else UNKNOWN


def _agree(name: str, first: str, second: str) -> bool:
    a, b = typed("pipes", name, first), typed("pipes", name, second)
    return close(a, b) if isinstance(a, float) and isinstance(b, float) else a == b
