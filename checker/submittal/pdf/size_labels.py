"""The pipe size that a label on a sheet gives."""

from __future__ import annotations

from checker.submittal.pdf.page_content import Word
from checker.submittal.pipe_phrases import read_phrase

_MOST_WORDS = 3


def size_at(words: list[Word], index: int) -> str | None:
    """From the longest phrase round a word, since `1 1/4"` is two words and neither is its size."""
    for count in range(_MOST_WORDS, 0, -1):
        for start in range(max(0, index - count + 1), min(index, len(words) - count) + 1):
            run = words[start : start + count]
            if all(map(_adjoin, run, run[1:])):
                found = read_phrase(" ".join(word.text for word in run)) or {}
                if "size" in found:
                    return found["size"]
    return None


def _adjoin(first: Word, second: Word) -> bool:
    a, b = first.box, second.box
    gap = max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3])
    return gap <= max(min(box[2] - box[0], box[3] - box[1]) for box in (a, b))
