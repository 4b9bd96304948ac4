"""Texts at the edges of each parser, which it may refuse but must not fail on."""

import pytest

from checker.core.errors import InputError
from tests.fuzz import targets
from tests.fuzz.seeds import seeds

PIPES = "From|To|Load (CFH)|Length (ft)|Size\n"
COUNTED = "Section|Appliance|Qty|Input (MBH)|Total load (MBH)|Length (ft)|Size\n"
HUGE = "9" * 400
KEPT = {
    "quantities": ["1/" + "9" * 5000, "1/0'-1/0\"", "²", "2 lbs", "60 k btu", "0" + "," * 200],
    "sizes": ["DN" + "9" * 5000, "1/0", "63x 8", "63 x8", "c, typeK", "PE SDR 11", "Sch 40 steel"],
    "expressions": ["1e999 > 1", "-" * 3000 + "1", "min()", "{cover:zz}"],
    "column_headings": ["Length (\n)", "", "WATER"],
    "labels": ['1/0" STEEL', "E STEEL" + ". PE" * 5000, "VALV" + "26" * 10_000 + "T"],
    "notes": [
        "Heating value 0 BTU/CF",
        "Add 1/0% for fittings",
        "Supply seven inch WC",
        "|2\0psi",
        "a " * 10_000 + "|2",
        f"Supply pressure {HUGE}/1 psi",
        f"Drop 1 {HUGE}/{HUGE} psi",
    ],
    "grids": [
        PIPES + "A|A|0|0|0",
        PIPES + "Meter|A|1|1|1\nA|B|1|1|1\nB|A|²|1e999|1",
        f"{PIPES}0+00|{HUGE}+00|1|1|1",
        f"{COUNTED}A||||100|5|1\nB|Range|{HUGE}|50|100|5|1",
    ],
}


@pytest.mark.parametrize("name", targets.TARGETS)
def test_each_target_has_seeds_and_survives_what_is_kept(name):
    assert len(seeds(name)) > 10
    for text in KEPT[name]:
        targets.TARGETS[name](text)


def test_a_target_passes_over_a_refusal_but_not_a_crash(monkeypatch):
    errors = [ZeroDivisionError(), InputError([])]

    def load(_):
        raise errors.pop()

    monkeypatch.setattr(targets, "load_submittal", load)
    targets.grids(PIPES)
    with pytest.raises(ZeroDivisionError):
        targets.grids(PIPES)
