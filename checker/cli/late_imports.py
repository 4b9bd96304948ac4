"""Modules that the numerical libraries import and a review does not use. Each waits for a use."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import LazyLoader

_UNUSED = frozenset(
    {"numpy.f2py", "numpy.testing", "numpy.polynomial", "numpy.ctypeslib", "numpy.random"}
    | {"numpy.ma", "numpy.char", "numpy.strings", "numpy.rec", "importlib.metadata", "pydoc"}
    | {"numpy._core._add_newdocs", "numpy._core._add_newdocs_scalars"}
)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name in _UNUSED else None
        if spec and spec.loader:
            spec.loader = LazyLoader(spec.loader)
        return spec


def put_off_unused() -> None:
    sys.meta_path.insert(0, _Finder())
