"""Modules that the numerical libraries import and a review does not use. Each waits for a use."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import LazyLoader
from types import ModuleType
from typing import Any

_UNUSED = frozenset(
    {"numpy.f2py", "numpy.testing", "numpy.polynomial", "numpy.ctypeslib", "numpy.random"}
    | {"numpy.ma", "numpy.char", "numpy.strings", "numpy.rec", "importlib.metadata", "pydoc"}
    | {"numpy._core._add_newdocs", "numpy._core._add_newdocs_scalars"}
)
_UNCALLED = {"urllib.request": "urlretrieve"}
"""The same, where one function is imported by name. It brings in HTTP, e-mail and TLS."""


class _Later:
    """Loads a module that has only a stand-in for one function, until more is asked of it."""

    def __init__(self, loader: Any, function: str) -> None:
        self._loader, self._function = loader, function

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        def load(name: str) -> Any:
            if name != "__path__" and vars(module).pop("__getattr__", None):
                self._loader.exec_module(module)
            if name not in vars(module):
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            return vars(module)[name]

        def stand_in(*arguments: Any, **keywords: Any) -> Any:
            return load(self._function)(*arguments, **keywords)

        vars(module).update({"__getattr__": load, self._function: stand_in})


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name in _UNUSED or name in _UNCALLED else None
        if spec and spec.loader:
            later: Any = name in _UNCALLED and _Later(spec.loader, _UNCALLED[name])
            spec.loader = later or LazyLoader(spec.loader)
        return spec


def put_off_unused() -> None:
    sys.meta_path.insert(0, _Finder())
