"""A starter submittal in YAML, written from the schema."""

from __future__ import annotations

import textwrap

from checker.submittal.schema import SHAPES, Field, Section, sections, settings

_INTRODUCTION = """\
# A gascheck submittal. Fill it in, then run: gascheck check {name}
#
# - Whatever you leave blank is unknown, and the report asks for it if a rule needs it.
# - Write each quantity with its unit: 30 in, 2'-6", 7 inWC, 60 psig, 199 MBH.
# - Each schedule shows one record. Remove the '# ' before it, and repeat it for each item.
#   A schedule left as it is counts as not submitted. If there are none, write: valves: []
# - For completion in an editor, save the output of 'gascheck schema' beside this file.
# yaml-language-server: $schema=submittal.schema.json

format: 1
"""
_DEFAULTS = """
# General notes: values for whatever a record leaves out.
defaults:
#   pipes: {material: steel, schedule: 40}
"""
_UNTYPED = ("mark", "drafted_from")


def template_sections(only: str | None) -> list[tuple[Section, list[Field]]]:
    """The sections and fields of a template, cut down to a building or a site if asked."""
    parts = ("", only) if only else ("", "building", "site")
    return [
        (
            section,
            [f for f in section.fields.values() if f.part in parts and f.name not in _UNTYPED],
        )
        for section in sections().values()
        # Only an import or a trace writes these.
        if section.part in parts and section.name not in ("unread_layers", "drawings")
    ]


def field_hint(field: Field) -> str:
    """A field's help, with its choices and its default."""
    words = [field.help]
    if field.choices or field.kind == "flag":
        words.append(f"One of: {', '.join(field.choices or ('yes', 'no'))}.")
    if field.kind in SHAPES:
        words.append("A list of points, such as [[0, 0], [40, 0], [40, 25]], or WKT.")
    if field.default not in (None, []):
        words.append(f"If left out: {'no' if field.default is False else field.default}.")
    return " ".join(words)


def starter_yaml(name: str, only: str | None) -> str:
    text = _INTRODUCTION.format(name=name) + _entry("crs:", settings()["crs"])
    chosen = template_sections(only)
    for is_schedule in (False, True):
        for section, fields in chosen:
            if section.is_schedule == is_schedule:
                text += f"\n# {section.help}\n{section.name}:\n" + _record(section, fields)
        text += "" if is_schedule else _DEFAULTS
    return text


def _record(section: Section, fields: list[Field]) -> str:
    lines = ""
    for field in fields:
        lead = "  " if not section.is_schedule else "#   - " if field.name == "id" else "#     "
        unit = f" In {field.unit}, or the like." if field.unit and field.unit != "%" else ""
        lines += _entry(f"{lead}{field.name}:", field_hint(field) + unit)
    return lines


def _entry(start: str, help: str, column: int = 36) -> str:
    first, *more = textwrap.wrap(help, 98 - column)
    return f"{start.ljust(column - 1)} # {first}\n" + "".join(
        f"{' ' * column}# {line}\n" for line in more
    )
