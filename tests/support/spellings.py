"""One design, written out as a filled template or as CSV files.

`python -m tests.support.spellings` rewrites the sample workbook from its YAML.
"""

import csv
import io
import re
import shutil
import subprocess
from copy import copy

import openpyxl
import pytest
import yaml

import checker
from checker.submittal.writing.workbook_template import Template
from tests.support.design import SAMPLES

DINING_HALL = SAMPLES / "dining-hall" / "first-submittal.yaml"
HEADERS = ("project", "gas", "documents")
QUANTITY = re.compile(r"(-?[0-9][0-9,.]*) ?([A-Za-z%]\S*)")
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")


def name_and_unit(heading):
    name, _, unit = heading.removesuffix(")").partition(" (")
    return name, unit


def read_design(path):
    """A sample as plain text, with the rows of its CSV files, read without gascheck."""
    design = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    for name in design.pop("include", ()):
        file = path.parent / name
        head, *rows = csv.reader(io.StringIO(file.read_text(encoding="utf-8")))
        columns = [name_and_unit(heading) for heading in head]
        design.setdefault(file.stem.split("-")[-1], []).extend(
            {n: f"{v} {unit}".strip() for (n, unit), v in zip(columns, row, strict=True) if v}
            for row in rows
        )
    return design


def schedules_of(design):
    return {name: rows for name, rows in design.items() if isinstance(rows, list)}


def _typed(value, unit=""):
    """What a person types under a heading: the bare number, if the unit is the heading's."""
    if isinstance(value, list):
        inner = ", ".join(f"[{_typed(v)}]" if isinstance(v, list) else v for v in value)
        return f"[{inner}]" if value and isinstance(value[0], list) else inner
    quantity = QUANTITY.fullmatch(value)
    return float(quantity[1].replace(",", "")) if quantity and quantity[2] == unit else value


def _default_rows(design):
    defaults = design.get("defaults", {})
    return [[name, f, _typed(v)] for name, values in defaults.items() for f, v in values.items()]


def fill_template(design, path, only=None, units="us"):
    book = openpyxl.load_workbook(io.BytesIO(Template(only, units).content()))
    for name in HEADERS:
        values = design.get(name, {}) | ({"crs": design.get("crs")} if name == "project" else {})
        for field, value in values.items():
            _, cell, unit, _ = next(r for r in book[name.title()].rows if r[0].value == field)
            cell.value = value and _typed(value, unit.value)
            if isinstance(cell.value, float):
                cell.value = f"{cell.value:.15g}"  # these cells are formatted as text
    for line, row in enumerate(_default_rows(design), 2):
        for column, value in enumerate(row, 1):
            book["Defaults"].cell(line, column, value)
    for name, rows in schedules_of(design).items():
        sheet = book[name.title()]
        columns = {name_and_unit(cell.value)[0]: cell for cell in sheet[1]}
        for line, row in enumerate(rows or [{"id": "none"}], 2):
            for field, value in row.items():
                head = columns[field]
                cell = sheet.cell(line, head.column, _typed(value, name_and_unit(head.value)[1]))
                style = next(
                    d for d in sheet.column_dimensions.values() if d.min <= head.column <= d.max
                )
                cell.number_format, cell.alignment = style.number_format, copy(style.alignment)
                if style.number_format != "@" and re.fullmatch(r"-?[0-9.]+", str(cell.value)):
                    cell.value = float(cell.value)
    book.properties.creator = None
    book.save(path)
    return path


def write_tables(design, folder, delimiter=",", encoding="utf-8"):
    """A CSV file for each section, under a YAML file that holds only their names."""
    tables = {"defaults": [["Schedule", "Field", "Value"], *_default_rows(design)]}
    tables |= {name: list(design[name].items()) for name in HEADERS if name in design}
    for name, rows in schedules_of(design).items():
        fields = list(dict.fromkeys(field for row in rows for field in row)) or ["id"]
        first = {f: next((str(row[f]) for row in rows if f in row), "") for f in fields}
        units = {f: q[2] for f in fields if (q := QUANTITY.fullmatch(first[f])) and f != "id"}
        tables[name] = [
            [f"{f} ({units[f]})" if f in units else f for f in fields],
            *([_typed(row.get(f, ""), units.get(f)) for f in fields] for row in rows),
            *([] if rows else [["none"]]),
        ]
    folder.mkdir(exist_ok=True)
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding=encoding) as stream:
            csv.writer(stream, delimiter=delimiter).writerows(rows)
    index = {"crs": design.get("crs"), "include": [f"{name}.csv" for name in tables]}
    (folder / "design.yaml").write_text(yaml.safe_dump(index))
    return folder / "design.yaml"


def resave(paths, form, folder):
    """Have LibreOffice open files and save them in a folder."""
    profile = f"-env:UserInstallation={(folder.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", form, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)


def findings(path, *keys):
    """A submittal's findings, passes included, apart from where they stand in its files."""
    found = checker.check(path, include_passes=True).to_dict()["findings"]
    return {f["id"]: {k: f[k] for k in keys or f if k != "location"} for f in found}


if __name__ == "__main__":
    fill_template(read_design(DINING_HALL), DINING_HALL.with_suffix(".xlsx"), "building")
