"""Each parser as a function of text. It may refuse the text, but may fail in no other way."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.core.errors import BadValue, InputError
from checker.core.sizes import parse_size
from checker.engine.compiler import compile_expression
from checker.engine.scope import Scope
from checker.engine.templates import Template
from checker.facts import vocabulary
from checker.submittal import pipe_phrases
from checker.submittal.compound_values import split_pipe
from checker.submittal.loader import load_submittal
from checker.submittal.schema import Field, sections
from checker.submittal.tables import headings
from checker.submittal.tables.number_formats import as_shown
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary import equipment

_PIPES = "From|To|Load (CFH)|Length (ft)|Size\nMeter|A|140|10|1\nA|Furnace|100|30|3/4\n"


@cache
def _field_of_each_kind() -> list[Field]:
    fields = (field for section in sections().values() for field in section.fields.values())
    return list({(field.kind, field.measure): field for field in fields}.values())


@cache
def _folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory()


def quantities(text: str) -> None:
    for field in _field_of_each_kind():
        for mark in ("point", "comma"):
            with suppress(BadValue):
                read_value(field, text.strip() or "0", Context(mark=mark))
    as_shown(1234.5, text)


def sizes(text: str) -> None:
    split_pipe({"size": text, "material": text})
    for mark in ("point", "comma"):
        with suppress(BadValue):
            str(parse_size(text, mark))


def expressions(text: str) -> None:
    with suppress(BadValue):
        assert callable(compile_expression(text, Scope(vocabulary(), "pipes")).evaluate)
    with suppress(BadValue):
        Template(text, Scope(vocabulary(), "pipes")).outline()


def column_headings(text: str) -> None:
    headings.table_named(text)
    upper, _, lower = text.partition("\n")
    for section in (sections()["pipes"], sections()["appliances"]):
        headings.read_heading(section, headings.stack_headings(section, upper, lower))
        headings.under_groups(section, [upper], [lower])
        headings.near_miss(section, text, set())
        headings.uncut_headings(section, text)


def labels(text: str) -> None:
    pipe_phrases.read_phrase(text)
    pipe_phrases.may_describe_a_pipe(text)
    list(pipe_phrases.mentions(text))
    equipment.appliance_type(text)
    equipment.special_use(text)
    equipment.room_use(text)


def grids(text: str) -> None:
    """Rows of cells between bars, through the contractor's reader and the loader."""
    path = Path(_folder().name) / "calculations.csv"
    rows = (re.sub(r"[^|]+", r'"\g<0>"', row.replace('"', '""')) for row in text.split("\n"))
    path.write_text("\n".join(["sep=|", *rows]), encoding="utf-8")
    with suppress(InputError):
        load_submittal(path)


def notes(text: str) -> None:
    grids(f"{text}\n\n{_PIPES}")


TARGETS: dict[str, Callable[[str], None]] = {
    target.__name__: target
    for target in (quantities, sizes, expressions, column_headings, labels, notes, grids)
}
