"""Dropped files as a revision of a review, and the one submittal that they make."""

from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import IO, TYPE_CHECKING

from checker.core import limits
from checker.core.errors import InputError, Problem
from checker.core.files import InputFile, write_atomically
from checker.core.yaml_reader import read_tree
from checker.web.folder import Review, Revision
from checker.web.plan_account import account_file, account_of
from checker.web.trace_file import lay_over

if TYPE_CHECKING:
    from checker.drafting.draft import Draft

PLANS = (".dxf", ".geojson", ".gpkg", ".shp", ".zip", ".kml", ".kmz")
_DOCUMENTS = (".yaml", ".yml", ".json")
_COMPANIONS = (".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qmd", ".xml")
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")
_TOLERANCE_FT = 0.5
Upload = tuple[str, IO[bytes]]


def plain_name(name: str) -> str:
    """The last part of a name, as any system can store it. It is never a path."""
    last = re.split(r"[/\\:]", name)[-1]
    stem, extension = os.path.splitext(re.sub(r"[^\w .,()&+#=-]", "_", last).strip(" ."))
    plain = (stem[:60].lstrip("-") or "file") + extension[:10]
    return f"_{plain}" if _RESERVED.match(plain) else plain


def vet(uploads: list[Upload]) -> None:
    if not uploads:
        raise InputError(Problem("Choose at least one file."))
    if len(uploads) > limits.INCLUDED_FILES:
        raise InputError(Problem(f"That is past the limit of {limits.INCLUDED_FILES:,} files."))
    names = [plain_name(name).casefold() for name, _ in uploads]
    if len(set(names)) < len(names):
        raise InputError(Problem("Two of the files have one name.", hint="Rename one of them."))


def add_revision(review: Review, uploads: Iterable[Upload]) -> Revision:
    """The whole revision appears at once, or none of it."""
    uploads = list(uploads)
    vet(uploads)
    parent = review.folder / "revisions"
    parent.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".arriving-", dir=parent) as scratch:
        arriving = Revision(Path(scratch, "0"))
        arriving.originals.mkdir(parents=True)
        for name, stream in uploads:
            with (arriving.originals / plain_name(name)).open("xb") as file:
                shutil.copyfileobj(stream, file)
        with review.editing():
            traced = [revision for revision in review.revisions if revision.trace.exists()]
            if traced and (sets := sets_of(arriving)):
                lay_over(traced[-1], arriving, sets)
            number = review.latest.number + 1 if review.revisions else 1
            return Revision(arriving.folder.rename(parent / str(number)))


def plans_of(revision: Revision) -> list[Path]:
    """The drawings and layers that are drafted, since no submittal among the files names them."""
    return [path for path in _unclaimed(revision) if path.suffix.lower() in PLANS]


def sets_of(revision: Revision) -> list[Path]:
    """The PDFs that can be traced, since no submittal among the files names them."""
    if not any(path.suffix.lower() == ".pdf" for path in revision.files):
        return []
    try:
        return [path for path in _unclaimed(revision) if path.suffix.lower() == ".pdf"]
    except InputError:  # The check says what is wrong.
        return []


def _unclaimed(revision: Revision) -> list[Path]:
    files = [path for path in revision.files if path.suffix.lower() not in _COMPANIONS]
    named: set[str] = set()
    for path in (path for path in files if path.suffix.lower() in _DOCUMENTS and files[1:]):
        tree = read_tree(InputFile(path))
        included = tree.get("include") or [] if isinstance(tree, dict) else []
        names = included if isinstance(included, list) else [included]
        sheets = tree.get("drawings") if isinstance(tree, dict) else None
        if isinstance(sheets, list):
            names = [*names, *(sheet.get("file") for sheet in sheets if isinstance(sheet, dict))]
        named.update(plain_name(name) for name in names if isinstance(name, str))
    return [path for path in files if path.name not in named]


def submittal_of(review: Review) -> Path:
    """The file to check. Plans are drafted, and several files are gathered by an `include`."""
    revision = review.latest
    plans = plans_of(revision)
    parts = [path for path in _unclaimed(revision) if path not in plans]
    if plans:
        parts.append(_draft(review, plans))
    if revision.trace.exists():
        parts = [*(path for path in parts if path.suffix.lower() != ".pdf"), revision.trace]
    if len(parts) == 1:
        return parts[0]
    names = [revision.name_of(path) for path in parts]
    text = f"format: 1\ninclude: {json.dumps(names, ensure_ascii=False)}\n"
    return _written(revision.folder / "submittal.yaml", text.encode())


def drafted(plans: list[Path], mapping: Path | None, crs: str | None) -> Draft:
    from checker.drafting.draft import draft_submittal
    from checker.drafting.plans.coordinates import parse_system

    return draft_submittal(plans, mapping, _TOLERANCE_FT, parse_system(crs) if crs else None)


def _draft(review: Review, plans: list[Path]) -> Path:
    from checker.drafting.writer import draft_yaml

    path, made_from = (review.latest.folder / name for name in ("draft.yaml", ".drafted"))
    mapping = review.mapping if review.mapping.exists() else None
    crs = review.settings.get("crs")
    basis = json.dumps([crs, mapping and InputFile(mapping).sha256]).encode()
    if not (path.exists() and made_from.exists() and made_from.read_bytes() == basis):
        draft = drafted(plans, mapping, crs)
        _written(account_file(review.latest), account_of(draft))
        _written(path, draft_yaml(draft))
        _written(made_from, basis)
    return path


def _written(path: Path, content: bytes) -> Path:
    if not path.exists() or path.read_bytes() != content:
        write_atomically(path, [content])
    return path
