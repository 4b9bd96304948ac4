"""What an expression comes to, seen through the outcome of a rule that requires it."""

from itertools import product

import pytest

import checker
from tests.support.design import Design, outcomes
from tests.support.packs import findings_of, rule, write_pack

# Kleene's logic: with no < unknown < yes, `and` is the least and `or` the greatest.
TRUTH = {"no": 0, "?": 1, "yes": 2}
OUTCOME = ["fail", "missing", "pass"]
LAWS = {
    "cased": lambda a, b: a,
    "not cased": lambda a, b: 2 - a,
    "cased and shared_trench": min,
    "cased or shared_trench": max,
    "not (cased and shared_trench)": lambda a, b: 2 - min(a, b),
    "all([cased, shared_trench])": min,
    "any([cased, shared_trench])": max,
    "cased == shared_trench": lambda a, b: 1 if 1 in (a, b) else 2 * (a == b),
    "cased != shared_trench": lambda a, b: 1 if 1 in (a, b) else 2 * (a != b),
    "shared_trench if cased else yes": lambda a, b: max(2 - a, b) if a != 2 else b,
    "any(p.cased for p in pipes if p == this and p.shared_trench)": min,
    "all(p.cased for p in pipes if p == this and p.shared_trench)": lambda a, b: max(a, 2 - b),
    "count(p for p in pipes if p == this and p.cased) == 1": lambda a, b: a,
    "stated(cased)": lambda a, b: 0 if a == 1 else 2,
}


def test_three_valued_truth_tables(tmp_path):
    design, pairs = Design(), list(product(TRUTH, TRUTH))
    for a, b in pairs:
        design.set("pipes", f"{a}/{b}", cased=a, shared_trench=b)
    pack = write_pack(tmp_path, [rule(id=f"law-{n}", require=law) for n, law in enumerate(LAWS)])
    path = design.write(tmp_path / "design.yaml")
    report = checker.check(path, rules=[pack], include_passes=True).to_dict()
    for n, (text, law) in enumerate(LAWS.items()):
        expected = {f"{a}/{b}": OUTCOME[law(TRUTH[a], TRUTH[b])] for a, b in pairs}
        assert outcomes(report, f"law-{n}") == expected, text


def outcome(tmp_path, require, design=None, **values):
    (finding,) = findings_of(tmp_path, {"require": require, "values": values}, design)
    return finding["outcome"]


@pytest.mark.parametrize(
    ("require", "limit", "expected"),
    [
        ("sum(a.input for a in appliances) <= limit", "99 MBH", "fail"),
        ("sum(a.input for a in appliances) <= limit", "900 MBH", "missing"),
        ("sum(a.input for a in appliances) >= limit", "100 MBH", "pass"),
        ("max(a.input for a in appliances) <= limit", "99 MBH", "fail"),
        ("max(a.input for a in appliances) <= limit", "100 MBH", "missing"),
        ("min(a.input for a in appliances) <= limit", "100 MBH", "pass"),
        ("min(a.input for a in appliances) >= limit", "1 MBH", "missing"),
        ("count(a for a in appliances if a.vented) <= limit", "2", "pass"),
        ("count(a for a in appliances if a.vented) <= limit", "1", "missing"),
        ("count(valves) <= limit", "1000", "missing"),
        ("length + cover >= limit", "20 ft", "pass"),
        ("length - cover >= limit", "1 ft", "missing"),
        ("length - cover > limit", "20 ft", "fail"),
        ("length / cover >= limit", "1", "missing"),
        ("abs(cover - length) <= limit", "20 ft", "missing"),
        ("max_temperature >= limit", "-20 F", "missing"),
        ("this.from.elevation >= limit", "0 ft", "missing"),
    ],
)
def test_an_unknown_number_decides_only_where_no_value_could_change_it(
    tmp_path, require, limit, expected
):
    design = Design("building").set("appliances", "A2")  # beside A1, of 100 MBH and vented
    assert outcome(tmp_path, require, design, limit=limit) == expected


@pytest.mark.parametrize(
    ("sign", "expected"),
    [("<=", "pass"), (">=", "pass"), ("==", "pass"), ("<", "fail"), (">", "fail"), ("!=", "fail")],
)
def test_round_off_between_units_never_decides(tmp_path, sign, expected):
    assert outcome(tmp_path, f"length {sign} limit", limit="6096 mm") == expected


def test_the_tolerance_is_no_allowance(tmp_path):
    assert outcome(tmp_path, "length <= limit", limit="19.999 ft") == "fail"


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("0 < length <= limit", "pass"),
        ("0 < limit < length", "fail"),
        ('material in ["steel", "copper"]', "pass"),
        ('role not in ["main"]', "missing"),
        ("from.id == 'meter'", "pass"),
        ("length <= lookup(by_size, size)", "fail"),
        ("exists(lookup(by_size, length))", "fail"),
        ("exists(lookup(by_size, cover))", "missing"),
    ],
)
def test_chains_lists_and_tables(tmp_path, require, expected):
    table = {"3/4 in": "30 ft", "25.4 mm": "10 ft"}
    assert outcome(tmp_path, require, limit="20 ft", by_size=table) == expected


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("astm d 2513-20", "D2513", "pass"),
        ("ANSI Z21.69/CSA 6.16", "Z21.69", "pass"),
        ("ASTM A530", "A53", "fail"),
        ("UL-listed", "UL", "pass"),
        ("PE4710", "PE", "pass"),
        ("steel pipe", "PE", "fail"),
        ("unlisted", "listed", "fail"),
        ("anything", "-", "fail"),
        ("?", "D2513", "missing"),
    ],
)
def test_mentions_finds_a_name_and_not_a_piece_of_another(tmp_path, text, name, expected):
    design = Design("building").set("pipes", "P1", standard=text)
    assert outcome(tmp_path, f"mentions(standard, '{name}')", design) == expected
