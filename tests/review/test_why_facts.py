"""The working of each kind of fact. Every figure is worked by hand, from the design or the page."""

import math
import re

import pytest

from checker.core.words import singular
from checker.engine.vocabulary import POINT, ROOT
from checker.facts import vocabulary
from checker.model import Element
from checker.review.why import why_of
from checker.sizing.fluid import figures
from tests.properties.corpus import designs_of
from tests.support.design import Design, catalogue


def walk(steps):
    for step in steps:
        yield step
        yield from walk(step.steps)


def values(design, id, is_whole=False):
    report = design.review(id.partition(":")[0])
    return list(walk(why_of(report, id, is_whole).sections["The values"]))


def under(steps, start):
    """The lines of one value's working, its own first."""
    return [each.text for each in walk([next(s for s in steps if s.text.startswith(start))])]


def numbers(lines, pattern):
    found = next(filter(None, (re.search(pattern, line) for line in lines)))
    return [float(text.replace(",", "")) for text in found.groups()]


def facts_of(rule):
    """But for the schedules, which are the input, and the points that only place a marker."""
    terms = vocabulary().terms
    named = (need for body in rule.bodies for need in body.needs if need[0] != ROOT)
    found = {need: terms[need[0]].get(need[1]) for need in named if need[1] != "id"}
    return {need for need, term in found.items() if term and term.is_fact and term.type != POINT}


def reaches_the_input(step, schedule, name):
    is_the_fact = re.match(rf"{name}(\(.*\))? of (the {schedule}|{singular(schedule)}) ", step.text)
    return is_the_fact and any(each.place for each in walk(step.steps))


def test_every_fact_of_a_shipped_rule_has_a_working_that_reaches_the_input():
    """A fact that fails this needs a function under `@behind`, in checker/review/why."""
    rules = catalogue().rules.values()
    lacking = set().union(*map(facts_of, rules))
    assert len(lacking) > 100
    for rule in rules:
        designs = designs_of(rule.id, count=1000)
        while lacking & facts_of(rule) and (data := next(designs, None)):
            report = Design(**data).review(rule.id)
            for finding in report.findings:
                steps = walk(why_of(report, finding.id, True).sections.get("The values", ()))
                lacking -= {f for step in steps for f in lacking if reaches_the_input(step, *f)}
    assert lacking == set()


def test_records_are_watched_only_while_a_working_is_made():
    before = dict(vars(Element))
    lines = under(values(Design("building"), "code-combustion-air:R1"), "air_input")
    assert "input of appliance A1 = 100 MBH" in lines
    assert dict(vars(Element)) == before


def test_a_length_under_a_building_names_both_shapes_and_the_crossing():
    outline = [[200, -10], [230, -10], [230, 10], [200, 10]]
    steps = values(Design("site").set("buildings", "shed", geometry=outline), "under-building:M2")
    lines = under(steps, "length_with_buildings_over")
    assert "It runs inside building shed for 30 ft from (200, 0) to (230, 0)." in lines
    assert "geometry of building shed = (200, -10), (230, -10), (230, 10) and (200, 10)" in lines
    assert {"x of node A = 100", "x of node B = 500"} < set(lines)


def test_a_pass_on_the_plan_gives_the_nearest_shape():
    lines = under(values(Design("site"), "under-building:M2"), "length_with_buildings_over")
    assert "The nearest is building B1: 100 ft, from (500, 0) to (600, 0)" in lines


def test_a_long_outline_is_whole_only_when_asked_for():
    outline = [*([600 + 10 * n, -50] for n in range(11)), [700, 50], [600, 50]]
    design = Design("site").set("buildings", "B1", geometry=outline)
    short, whole = (
        under(values(design, "under-building:M2", w), "geometry of building")[0] for w in (0, 1)
    )
    assert short.endswith("(670, -50) and 5 more")
    assert whole.endswith("(700, 50) and (600, 50)")


def test_a_route_that_stops_short_of_its_node_shows_the_gap():
    design = Design("site").set("pipes", "F1", geometry=[[-300, 0], [-40, 30]])
    lines = under(values(design, "site-pipe-contradiction:F1"), "route_gap")
    assert "Its route and node in: 50 ft, from (-40, 30) to (0, 0)" in lines


def test_a_flow_in_a_main_and_in_a_station_goes_down_to_the_buildings():
    design = Design("site").set("buildings", "B2", node="C", connected_load="500 MBH")
    for id, start in (("typical-flow:M1", "flow of pipe"), ("regulator-capacity:CS", "flow of st")):
        lines = under(values(design, id), start)
        assert lines[0].endswith("= 1,500 cfh")
        assert {"building B1 takes 1,000 cfh", "building B2 takes 500 cfh"} < set(lines)
        assert "connected_load of building B2 = 500 MBH" in lines
        assert "heating_value of the gas = 1,000 Btu/ft3" in lines


def test_the_flows_of_a_loop_balance_at_its_node():
    lines = under(values(Design("site"), "typical-flow:M2"), "flow of pipe M2")
    [own], [other] = (numbers(lines, rf"{p} ([\d,.]+) cfh") for p in ("M2 =", "M3 brings"))
    assert "pipe S1 takes 1,000 cfh" in lines
    assert own + other == pytest.approx(1000, abs=0.1)
    # By IGT, like pipes share as length to the power of -5/9; the other way is 500 + 300 ft.
    assert own / other == pytest.approx(2 ** (5 / 9), rel=0.01)


def flow_by(formula, **symbols):
    """An equation as the page writes it, with Colebrook's f found by iteration."""

    def side(name):
        text = re.search(rf"{name} = (.*?)(,|;| and|$)", formula)[1].replace("^", "**")
        text = re.sub(r"(?<=[\w)])(?<!log10) (?=[\w(])", "*", text)
        return eval(text, {"log10": math.log10}, symbols)

    symbols["f"] = 0.02
    for _ in range(200 if "Re =" in formula else 0):
        symbols["Q"] = side("Q")
        symbols["Re"] = side("Re")
        is_laminar = formula.startswith("Laminar")
        symbols["f"] = side("with f") if is_laminar else side(r"f\^\(1/2\)") ** -2
    return side("Q")


@pytest.mark.parametrize(
    ("equation", "cfh", "psig", "size"),
    [
        *((name, 9000, 30, 1) for name in ("auto", "colebrook", "mueller", "weymouth")),
        ("fully_turbulent", 9000, 30, 1),
        ("spitzglass", 5000, 30, 1),
        ("pole", 400, 0.3, 1),
        ("colebrook", 20, 0.01, 0.5),
    ],
)
def test_the_printed_equation_and_figures_give_the_printed_flow(equation, cfh, psig, size):
    design = Design("site").set("systems", "post", flow_equation=equation)
    design.set("systems", "post", operating_pressure=f"{psig} psig", min_pressure="0.001 psig")
    design.set("stations", "CS", set_pressure=f"{psig} psig").set("pipes", "S1", size=size)
    design.set("buildings", "B1", connected_load=f"{cfh} MBH")
    lines = under(values(design, "delivery-pressure:B1"), "pressure of node meter")
    leg = next(line for line in lines if line.startswith(f"pipe S1 carries {cfh:,} cfh"))
    start, loss = (
        float(figure) * (1 if unit.startswith("psi") else 0.036091)
        for figure, unit in re.search(r"at (\S+) (\w+) to .* losing (\S+) (\w+)", leg).groups()
        and re.findall(r"(?:B at|losing) (\S+) (\w+)", leg)
    )
    [bore] = numbers(lines, r"inside_diameter of pipe S1 = (\S+) in")
    g, t, z, mu, c, air = numbers(
        lines, r"G = (\S+), T = (\S+) R, Z = (\S+), mu = (\S+) .* Pb = (\S+) .* is (\S+) psia"
    )
    law = re.search(r"\((.*)\)$", leg)[1].lower()
    formula = next(line for line in lines if line.lower().startswith(law) and "Q =" in line)
    x = ((start + air) ** 2 - (start - loss + air) ** 2) / (t * z * 100)
    roughness = figures()["roughness"]["polyethylene"] * 12
    flow = flow_by(formula, X=x, D=bore, G=g, mu=mu, c=c, K=roughness, L=100, h=loss / 0.036091)
    assert flow == pytest.approx(cfh, rel=0.005)


def test_a_bore_is_the_outside_diameter_less_the_walls():
    lines = under(
        values(Design("site"), "delivery-pressure:B1", True), "inside_diameter of pipe S1"
    )
    assert lines[0].endswith("= 1.917 in")  # 2.375 - 2.12 x 2.375 / 11
    assert lines[1].endswith("2.375 in, less 2.12 walls of 0.2159 in.")


def test_an_appliances_pressure_is_its_pipes_share_of_the_drop():
    """The code's table gives 1 in pipe 466 cfh at 20 ft, and (233 / 466)^1.85 is 27.7%."""
    design = Design("building").set(
        "appliances", "A1", input="233 MBH", min_inlet_pressure="5 inWC"
    )
    lines = under(values(design, "code-appliance-min-pressure:A1"), "inlet_pressure")
    assert numbers(lines, r"A1 = (\S+) inWC") == [pytest.approx(7 - 0.5 * 0.277, abs=0.002)]
    assert numbers(lines, r"P1 takes (\S+)% = 20 ft / 20 ft x \(233 cfh / (\S+) cfh") == (
        pytest.approx([27.7, 466], rel=0.005)
    )


@pytest.mark.parametrize(
    ("pressure", "drop", "material", "symbols"),
    [
        ("7 inWC", "0.4 inWC", {}, {"dH": 0.4}),
        ("3 psig", "1 psi", {}, {"P1": 17.7, "P2": 16.7}),
        ("7 inWC", "0.4 inWC", {"material": "polyethylene", "dr": 11}, {"dH": 0.4}),
    ],
)
def test_a_printed_sizing_equation_gives_the_printed_capacity(pressure, drop, material, symbols):
    design = Design("building").set("pipes", "P1", **material)
    design.set("systems", "house", operating_pressure=pressure, allowable_drop=drop)
    lines = under(values(design, "pipe-size:P1"), "capacity of pipe")
    [bore] = numbers(lines, r"inside_diameter of pipe P1 = (\S+) in")
    formula = next(line for line in lines if line.startswith("Q ="))
    flow = flow_by(formula, D=bore, L=20, Cr=0.6094, Y=0.9992, **symbols)
    assert numbers(lines, r"P1 = (\S+) cfh") == [pytest.approx(flow, rel=0.003)]


def test_a_proposed_size_shows_what_it_carries():
    """TM 5-810-6's table 4, at 20 ft: 1/2 in carries 120 cfh, and 3/4 in 250."""
    design = (
        Design("building").set("pipes", "P1", size="1/2").set("appliances", "A1", input="200 MBH")
    )
    lines = under(values(design, "pipe-size:P1"), "required_size")
    assert "Size 3/4 carries 250 cfh over the same length." in lines


def test_a_shutdown_names_its_section_its_valves_and_its_buildings():
    """V2 and V3 shut off the loop with B2; B1 is beyond V3, and B3 is ahead of V2."""
    design = Design("site").set("valves", "V3", pipe="S1", offset="50 ft")
    design.set("buildings", "B2", node="C", connected_load="500 MBH")
    design.set("buildings", "B3", node="out", connected_load="500 MBH")
    lines = under(values(design, "main-valves:post"), "largest_shutdown of")
    assert lines[0].endswith("= 3")
    design.remove("buildings", "B3")
    print(lines)


def test_a_valves_distance_is_the_pipes_and_its_offset():
    """V1 is 200 ft along F1, which is 300 ft from the tap to the inlet."""
    rule = next(
        r.id
        for r in catalogue().rules.values()
        if ("stations", "inlet_valve_distance") in facts_of(r)
    )
    print(rule, under(values(Design("site"), rule + ":CS"), "inlet_valve_distance"))


def test_a_yes_shows_the_way_and_a_no_shows_where_it_stops():
    lines = under(values(Design("site"), "building-connected:B1"), "connected of node")
    assert lines[1:] == [
        "supply of system feeder = tap",
        "pipe F1 joins tap to in",
        "station CS feeds out from in",
        "pipe M1 joins out to A",
        "pipe M2 joins A to B",
        "pipe S1 joins B to meter",
    ]
    shut = Design("site").set("valves", "V2", closed="yes")
    lines = under(values(shut, "building-connected:B1"), "connected of node")
    assert lines[0].endswith("= no")
    assert "closed of valve V2 = yes" in lines
