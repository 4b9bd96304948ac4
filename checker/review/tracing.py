"""Running a rule on one element, and noting all that it reads of the design."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from checker.core.unknown import Possibly
from checker.engine.packs import Pack
from checker.engine.rules import Body, Case
from checker.engine.templates import show
from checker.engine.verdicts import Verdict, judge
from checker.engine.vocabulary import FLAG, FOR_PACK, NUMBER, TEXT, Type
from checker.facts import Element, vocabulary

Typed = tuple[Any, Type]
Suppositions = Mapping[tuple[Element, str], object]


def type_of(element: Element, name: str, value: object) -> Type:
    if term := vocabulary().terms[element.schedule].get(name):
        return term.type
    return NUMBER if isinstance(value, float) else TEXT


class Trace:
    """`supposed` values are given to the rule in place of the design's own."""

    def __init__(self, subject: Element, supposed: Suppositions | None = None) -> None:
        self.supposed = supposed or {}
        self.read: dict[Element, dict[str, Typed]] = {}
        self.arguments: dict[tuple[Element, str], tuple[Any, ...]] = {}
        """Those of each fact with parameters, by its key in `read`."""
        self._watched: dict[Element, _Watched] = {}
        self._subject, self._root = self.watch(subject), self.watch(subject.model.root)

    def verdict(self, pack: Pack, body: Body) -> Verdict | None:
        """As if the pack applied to the design as a whole."""
        scope = body.scope or pack.scope.get(body.collection)
        applies = scope.evaluate(self._subject, self._root) if scope else True
        return None if applies is False else judge(body, self._subject, self._root, applies)

    def messages(self, case: Case) -> list[str]:
        """In each system of units, and with bare ids too, as an older report has them."""
        return [
            case.message.render(self._subject, self._root, units, with_nouns)
            for units in ("us", "si")
            for with_nouns in (True, False)
        ]

    def follow(self, pack: Pack, body: Body, with_fix: bool = False) -> None:
        """Read what the verdict, its message and its list of related elements do."""
        with suppress(TypeError, ZeroDivisionError):
            verdict = self.verdict(pack, body)
            if verdict and verdict[2]:
                verdict[2].message.read(self._subject, self._root)
                if with_fix:
                    verdict[2].wording.fix.read(self._subject, self._root)
            if body.related:
                body.related.evaluate(self._subject, self._root)

    def watch(self, value: Any) -> Any:
        if isinstance(value, Element):
            if value not in self._watched:
                self._watched[value] = _Watched(value, self)
            return self._watched[value]
        if type(value) is Possibly:
            return Possibly(self.watch(value.item), value.doubt)
        return type(value)(map(self.watch, value)) if type(value) in (list, tuple) else value

    def note(self, element: Element, name: str, value: object, type: Type) -> Any:
        self.read.setdefault(element, {})[name] = value, type
        return self.watch(value)


class _Watched:
    """Stands in for an element."""

    def __init__(self, element: Element, trace: Trace) -> None:
        self.element, self._trace = element, trace
        self._remembered: dict[object, object] = {}

    def __getitem__(self, name: str) -> Any:
        element, supposed = self.element, self._trace.supposed
        value = supposed[element, name] if (element, name) in supposed else element[name]
        if callable(value):
            return partial(self._call, name)
        name = name.partition(FOR_PACK)[0]
        aspect, _, field = name.rpartition(":")  # `as stated:size` is written as_stated(size)
        written = f"{aspect.replace(' ', '_')}({field})" if aspect else name
        return self._trace.note(element, written, value, type_of(element, field, value))

    def _call(self, name: str, *watched: object) -> Any:
        term, arguments = vocabulary().terms[self.element.schedule][name], _unwatched(watched)
        shown = ", ".join(map(show, arguments, (term.parameters or {}).values()))
        value = self.element[name](*arguments)
        self._trace.arguments[self.element, f"{name}({shown})"] = arguments
        return self._trace.note(self.element, f"{name}({shown})", value, term.type)

    def __getattr__(self, attribute: str) -> Any:
        """A question about one field, such as `stated`, is noted as a rule would write it."""
        found = getattr(self.element, attribute)
        if not callable(found):
            return found

        def ask(name: str, *others: object) -> Any:
            value = found(name, *others)
            type = FLAG if isinstance(value, bool) else type_of(self.element, name, value)
            return self._trace.note(self.element, f"{attribute}({name})", value, type)

        return ask

    # The engine keeps each `let` in the root. Those of a trace must not outlive it.
    def get(self, key: object) -> object:
        return self[key] if isinstance(key, str) else self._remembered.get(key)

    def __setitem__(self, key: object, value: object) -> None:
        self._remembered[key] = value


def _unwatched(value: Any) -> Any:
    if isinstance(value, _Watched):
        return value.element
    if type(value) is Possibly:
        return Possibly(_unwatched(value.item), value.doubt)
    return type(value)(map(_unwatched, value)) if type(value) in (list, tuple) else value
