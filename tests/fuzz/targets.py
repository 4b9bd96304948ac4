"""Each parser as a function of text. It may refuse the text, but may fail in no other way.

What it reads must be finite, and the same however the text is cased or spaced.
"""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from checker.core.errors import BadValue, InputError
from checker.core.files import InputFile
from checker.core.sizes import Size, parse_size
from checker.engine.compiler import compile_expression
from checker.engine.scope import Scope
from checker.engine.templates import Template
from checker.facts import vocabulary
from checker.submittal import pipe_phrases
from checker.submittal.compound_values import split_pipe
from checker.submittal.loader import load_submittal
from checker.submittal.pdf import title_block
from checker.submittal.pdf.page_content import Word
from checker.submittal.records import Origin
from checker.submittal.schema import Field, sections
from checker.submittal.tables import headings
from checker.submittal.tables.cells import infer_mark, typed_text
from checker.submittal.tables.contractor.basis import Basis
from checker.submittal.tables.contractor.columns import column_of, may_head
from checker.submittal.tables.contractor.layout import Layout
from checker.submittal.tables.contractor.stage_notes import figures_in
from checker.submittal.tables.contractor.statements import statements
from checker.submittal.tables.grid import Grid
from checker.submittal.tables.number_formats import as_shown
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary import Vocabulary, equipment

_KEPT_AS_TYPED = ("id", "ids", "text", "custom", "scale")
_vocabulary = cache(Vocabulary)


@cache
def _field_of_each_kind() -> list[Field]:
    fields = (field for section in sections().values() for field in section.fields.values())
    return list({(field.kind, field.measure): field for field in fields}.values())


@cache
def _folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory()


def _plain(value: Any) -> Any:
    """A reading in a form that can be compared. Every figure in it is finite."""
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    assert not isinstance(value, float) or math.isfinite(value)
    if isinstance(value, Size):
        return value.inches, value.series
    return " ".join(value.lower().split()) if isinstance(value, str) else value


def _reading(read: Callable[[str], Any], text: str) -> Any:
    try:
        return _plain(read(text))
    except BadValue:
        return BadValue


def _steady(read: Callable[[str], Any], text: str, is_cased: bool = False) -> None:
    first = _reading(read, text)
    if text.isascii() and text.isprintable() and len(text) < 60:  # a long text may be cut short
        assert first == _reading(read, text.replace(" ", "  ")), "spaced"
        assert first == _reading(read, text.replace(" ", "\xa0")), "no-break"
        assert is_cased or first == _reading(read, text.upper()), "upper"
        assert is_cased or first == _reading(read, text.lower()), "lower"


def quantities(text: str) -> None:
    text = text.strip() or "0"
    for field in _field_of_each_kind():
        for context in (Context(), Context(field.unit, "comma")):

            def read(text: str, field: Field = field, context: Context = context) -> Any:
                return read_value(field, text, context)

            if field.kind in _KEPT_AS_TYPED:
                _reading(read, text)
            else:
                _steady(read, text)
    infer_mark([typed_text(text)], "point", [text])
    as_shown(1234.5, text)


def sizes(text: str) -> None:
    _steady(lambda text: split_pipe({"size": text, "material": text}), text)
    _steady(lambda text: parse_size(text, "comma"), text)
    _steady(parse_size, text)
    with suppress(BadValue):
        size = parse_size(text)
        assert _reading(parse_size, str(size)) == _plain(size), "written back"


def expressions(text: str) -> None:
    def kind(text: str) -> str:
        expression = compile_expression(text, Scope(vocabulary(), "pipes"))
        assert callable(expression.evaluate)
        _plain(expression.code.constant and expression.code.constant.value)
        return expression.type.kind

    _steady(kind, text, is_cased=True)
    with suppress(BadValue):
        Template(text, Scope(vocabulary(), "pipes")).outline()


def column_headings(text: str) -> None:
    _steady(headings.table_named, text)
    _steady(lambda text: column_of(text.split("\n"), _vocabulary()), text)
    tiers = [" ".join(tier.split()) for tier in text.split("\n")]
    assert may_head(tiers, _vocabulary()) or not column_of(tiers, _vocabulary()).meaning
    upper, _, lower = text.partition("\n")
    for section in (sections()["pipes"], sections()["appliances"]):

        def read(text: str, section: Any = section) -> Any:
            heading = headings.read_heading(section, text)
            return heading and (heading.field.name, heading.unit)

        _steady(read, headings.stack_headings(section, upper, lower).strip())
        headings.under_groups(section, [upper], [lower])
        headings.near_miss(section, text, set())
        headings.uncut_headings(section, text)


def labels(text: str) -> None:
    _steady(pipe_phrases.read_phrase, text)
    _steady(pipe_phrases.may_describe_a_pipe, text)
    _steady(lambda text: list(pipe_phrases.mentions(text)), text)
    _steady(equipment.appliance_type, text)
    _steady(equipment.special_use, text)
    _steady(equipment.room_use, text)
    _steady(
        lambda text: title_block.stated_scale([Word(" ".join(text.split()), (0, 0, 1, 1))]), text
    )


def notes(text: str) -> None:
    """Cells between bars, as the free text of a sheet."""

    def read(text: str) -> Any:
        texts = enumerate(map(typed_text, text.split("|")[:30]))
        cells = {i: each for i, each in texts if type(each) is str and each}
        grid = Grid(Origin(InputFile(Path("notes.csv"), data=b"")), [], {})
        said = list(statements(Layout(grid, [], [(1, cells)])))
        staged = [f[:2] for s in said for f in figures_in(s.text, s.location, _vocabulary())]
        general = Basis(said, _vocabulary()).general
        return staged, {field: list(values) for field, values in general.items() if values}

    _steady(read, text)


def grids(text: str) -> None:
    """Rows of cells between bars, through the contractor's reader and the loader."""
    path = Path(_folder().name) / "calculations.csv"
    rows = (re.sub(r"[^|]+", r'"\g<0>"', row.replace('"', '""')) for row in text.split("\n"))
    path.write_text("\n".join(["sep=|", *rows]), encoding="utf-8")
    with suppress(InputError):
        for records in load_submittal(path).schedules.values():
            _plain([record.values() for record in records.values()])


TARGETS: dict[str, Callable[[str], None]] = {
    target.__name__: target
    for target in (quantities, sizes, expressions, column_headings, labels, notes, grids)
}
