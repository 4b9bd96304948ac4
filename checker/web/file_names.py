"""A review's files as its reviewer knows them: by the names that were dropped."""

from __future__ import annotations

import os
import re
from collections.abc import Callable

from checker.core.words import listed
from checker.web.folder import Review
from checker.web.intake import plans_of, sets_of


def as_dropped(review: Review) -> Callable[[str], str]:
    """Rewords a text. A file that the browser wrote is told by what it holds, with no line."""
    latest = review.latest
    dropped = [path.name for path in latest.files]
    plans, sets = (listed([p.name for p in find(latest)], 5) for find in (plans_of, sets_of))
    written = {
        review.answers: "the reviewer's answers",
        review.decisions: "the reviewer's decisions",
        review.mapping: "the reviewer's choice of layers",
        review.corrections / "vocabulary.yaml": "the reviewer's corrected headings",
        latest.folder / "draft.yaml": f"{plans} as drafted",
        latest.folder / "submittal.yaml": f"{listed(dropped, 5)} together",
        latest.trace: f"{sets} as traced",
        **{r.report: f"the report on revision {r.number}" for r in review.revisions},
    }
    names = {path.name: words for path, words in written.items() if path.name not in dropped}
    names |= {str(path): words for path, words in written.items()}
    if (answers := review.answers.name) not in dropped:
        names[f"answered at {answers}"] = "as the reviewer answered"
    originals = re.escape(f"{latest.originals}{os.sep}")
    files = "|".join(map(re.escape, names))
    pattern = re.compile(
        rf"{originals}|; drafted as draft\.yaml(?::\d+)?|(?<![\w./\\-])({files})(?::\d+)?"
    )
    return lambda text: pattern.sub(lambda found: names.get(found[1], ""), text)
