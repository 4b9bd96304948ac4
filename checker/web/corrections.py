"""The meanings that a reviewer gave to headings and layers, in a review and for later ones."""

from __future__ import annotations

import json
import threading
from pathlib import Path
from typing import Any

import yaml

from checker.core.files import InputFile, write_atomically
from checker.core.yaml_reader import read_tree
from checker.engine.packs import WORDS
from checker.submittal.vocabulary import Vocabulary
from checker.web.folder import Review

Tree = dict[str, Any]
IGNORE = "ignore"
_REMEMBERING = threading.Lock()


def remembered(review: Review) -> Review:
    """Beside the reviews, and laid out as one: the corrections that a new review starts with."""
    return Review(review.folder.parent / "_remembered")


def inherit(review: Review) -> None:
    earlier = remembered(review)
    with _REMEMBERING:
        write(words_file(review), read(words_file(earlier)))
        write(review.mapping, read(earlier.mapping))


def words_file(review: Review) -> Path:
    return review.corrections / WORDS


def read(path: Path) -> Tree:
    if not path.exists():
        return {}
    tree = read_tree(file := InputFile(path)) or {}
    if not isinstance(tree, dict) or not all(isinstance(v, dict | list) for v in tree.values()):
        raise file.error("These corrections are damaged.", "Restore the file, or delete it.")
    return dict(json.loads(json.dumps(tree)))


def write(path: Path, tree: Tree) -> None:
    if tree := {name: part for name, part in tree.items() if part}:
        write_atomically(path, [yaml.safe_dump(tree, allow_unicode=True, sort_keys=False).encode()])
    else:
        path.unlink(missing_ok=True)


def headings(review: Review) -> dict[str, str]:
    given = read(words_file(review)).get("headings", {})
    return {heading: meaning for meaning, texts in given.items() for heading in texts}


def with_heading(review: Review, heading: str, meaning: str) -> Tree:
    """Its vocabulary with one change. No meaning takes the correction back."""
    words = Vocabulary().words
    kept = {text: m for text, m in headings(review).items() if words(text) != words(heading)}
    by_meaning: dict[str, list[str]] = {}
    for text, each in (kept | ({heading: meaning} if meaning else {})).items():
        by_meaning.setdefault(each, []).append(text)
    return read(words_file(review)) | {"headings": by_meaning}


def keep_heading(review: Review, heading: str, meaning: str) -> None:
    with _REMEMBERING:
        for each in (review, remembered(review)):
            write(words_file(each), with_heading(each, heading, meaning))


def layers(review: Review) -> dict[str, str]:
    """What each holds: a schedule, or one with its kind, as `utilities:sewer`."""

    def use(entry: Any) -> str:
        if not isinstance(entry, dict):
            return str(entry)
        kind = entry.get("values", {}).get("kind") if entry.get("schedule") == "utilities" else ""
        return f"{entry.get('schedule')}:{kind or ''}".rstrip(":")

    return {name: use(entry) for name, entry in read(review.mapping).get("layers", {}).items()}


def with_layer(review: Review, layer: str, use: str) -> Tree:
    """Its mapping with one change. No use takes the correction back."""
    tree = read(review.mapping)
    kept = {n: e for n, e in tree.get("layers", {}).items() if n.lower() != layer.lower()}
    schedule, _, kind = use.partition(":")
    entry = {"schedule": schedule, "values": {"kind": kind}} if kind else schedule
    return tree | {"layers": kept | ({layer: entry} if use else {})}


def keep_layer(review: Review, layer: str, use: str) -> None:
    """A layer that was irrelevant on one job may hold a sewer on the next, so that is not kept."""
    later = remembered(review)
    with _REMEMBERING:
        write(review.mapping, with_layer(review, layer, use))
        write(later.mapping, with_layer(later, layer, "" if use == IGNORE else use))
