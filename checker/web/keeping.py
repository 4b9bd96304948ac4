"""Files that a review keeps, never one over another."""

from __future__ import annotations

from pathlib import Path

from checker.core.files import write_atomically


def keep(folder: Path, name: str, content: bytes) -> Path:
    """Under its name, with a number if a different file has that. Hold `review.editing()`."""
    first = path = folder / name
    number = 1
    while path.exists():
        if path.is_file() and path.read_bytes() == content:
            return path
        number += 1
        path = first.with_stem(f"{first.stem}-{number}")
    write_atomically(path, [content])
    return path
