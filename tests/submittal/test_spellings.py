"""The installation sample gives the same findings, however it is written and in whatever units."""

import re

import pint
import pytest
import yaml

import checker
from tests.support.design import SAMPLES
from tests.support.spellings import (
    DINING_HALL,
    QUANTITY,
    fill_template,
    findings,
    needs_libreoffice,
    read_design,
    resave,
    write_tables,
)

SAMPLE = SAMPLES / "installation" / "first-submittal.yaml"
OUTCOME = ("outcome", "severity", "related", "missing")
# Each US unit: its name in pint, then the metric unit's name in pint and in a submittal.
METRIC = {
    "ft": ("ft", "m", "m"),
    "in": ("in", "mm", "mm"),
    "psi": ("psi", "MPa", "MPa"),
    "psig": ("psi", "kPa", "kPa"),
    "psia": ("psi", "kPa", "kPa(a)"),
    "inWC": ("inch_H2O_60F", "kPa", "kPa"),
    "F": ("degF", "degC", "C"),
    "MBH": ("kiloBtu_it/hour", "kW", "kW"),
    "cfh": ("ft**3/hour", "m**3/hour", "m3/h"),
    "Btu/ft3": ("Btu_it/ft**3", "MJ/m**3", "MJ/m3"),
    "%": ("percent", "percent", "%"),
}
DN = {"1/2": 15, "3/4": 20, "1": 25, "1-1/4": 32, "1-1/2": 40, "2": 50, "3": 80, "4": 100, "6": 150}


def in_metric(value, units, name=""):
    if isinstance(value, dict):
        return {key: in_metric(each, units, key) for key, each in value.items()}
    if isinstance(value, list):
        return [in_metric(each, units, name) for each in value]
    if name in ("x", "y", "geometry"):
        return re.sub(r"[0-9.]+", lambda n: f"{float(n[0]) * 0.3048:.12g}", value)
    if name in ("size", "crs"):
        return f"DN{DN[value]}" if value in DN else {"ft": "m"}.get(value, value)
    if (quantity := QUANTITY.fullmatch(value)) and name not in ("id", "note"):
        us, si, written = METRIC[quantity[2]]
        number = units.Quantity(float(quantity[1].replace(",", "")), us).m_as(si)
        return f"{number:.10g} {written}"
    return value


@pytest.fixture(scope="module")
def designs():
    design = read_design(SAMPLE)
    return {"us": design, "si": in_metric(design, pint.UnitRegistry())}


@pytest.fixture(scope="module")
def expected():
    found = findings(SAMPLE)
    assert {"pass", "fail", "review"} <= {finding["outcome"] for finding in found.values()}
    return found


def as_yaml(design, folder, units):
    (folder / "design.yaml").write_text(yaml.safe_dump(design, sort_keys=False))
    return folder / "design.yaml"


def as_workbook(design, folder, units):
    return fill_template(design, folder / "design.xlsx", "site", units)


def as_csv(design, folder, units):
    return write_tables(design, folder)


@pytest.mark.parametrize("write", [as_yaml, as_workbook, as_csv])
def test_in_us_units_word_for_word(designs, expected, tmp_path, write):
    path = write(designs["us"], tmp_path, "us")
    assert findings(path) == expected
    assert checker.check(path).to_dict()["notices"] == []


@pytest.mark.parametrize("write", [as_yaml, as_workbook, as_csv])
def test_in_metric_units(designs, expected, tmp_path, write):
    path = write(designs["si"], tmp_path, "si")
    assert findings(path, *OUTCOME) == {
        id: {k: f[k] for k in OUTCOME} for id, f in expected.items()
    }
    theirs, ours = (checker.check(each).to_dict()["network"]["nodes"] for each in (path, SAMPLE))
    assert {n["id"]: n["pressure_psig"] for n in theirs} == pytest.approx(
        {n["id"]: n["pressure_psig"] for n in ours}, rel=1e-4
    )


@needs_libreoffice
def test_saved_again_by_libreoffice(designs, expected, tmp_path):
    sources = [as_workbook(designs["us"], tmp_path, "us"), DINING_HALL.with_suffix(".xlsx")]
    resave(sources, "xlsx", tmp_path / "saved")
    site, building = (tmp_path / "saved" / source.name for source in sources)
    assert findings(site) == expected
    assert findings(building) == findings(DINING_HALL)

    # Each sheet as its own file, in UTF-16 with semicolons.
    options = "59,34,65535,1,,0,false,true,false,false,false,-1"
    resave(sources[:1], f"csv:Text - txt - csv (StarCalc):{options}", tmp_path / "tables")
    names = [p.name for p in (tmp_path / "tables").iterdir() if not re.search("Help|Lists", p.name)]
    assert findings(as_yaml({"include": names}, tmp_path / "tables", "us")) == expected
