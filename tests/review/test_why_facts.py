"""The working of each kind of fact. Every figure is worked by hand, from the design or the page."""

import math
import re

import pytest

from checker.engine.vocabulary import POINT, ROOT
from checker.facts import vocabulary
from checker.model import Element
from checker.review.why import why_of
from checker.review.why.origins import ABOVE
from checker.sizing.fluid import figures
from tests.properties.corpus import designs_of
from tests.support.design import SCHEDULE_OF, Design, catalogue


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


def worked_out(steps):
    """The facts under which stands a place in the input, or a working that is shown above."""
    for step in walk(steps):
        named = re.match(r"(\w+)(?:\(.*\))? of (?:the )?(\w+) ", step.text)
        if named and any(each.place or each.source == ABOVE for each in walk(step.steps)):
            yield (SCHEDULE_OF | {"zone": "zones"}).get(named[2], named[2]), named[1]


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
                sections = why_of(report, finding.id, True).sections
                lacking -= set(worked_out(sections.get("The values", ())))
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
        for figure, unit in re.findall(r"(?:B at|losing) (\S+) (\w+)", leg)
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
    """TM 5-810-6's table 4 gives 1 in pipe 465 cfh at 20 ft; (233 / 465)^1.85 is 27.85%."""
    design = Design("building").set(
        "appliances", "A1", input="233 MBH", min_inlet_pressure="5 inWC"
    )
    lines = under(values(design, "code-appliance-min-pressure:A1"), "inlet_pressure")
    assert numbers(lines, r"A1 = (\S+) inWC") == [pytest.approx(7 - 0.5 * 0.2785, abs=0.002)]
    assert numbers(lines, r"P1 takes (\S+)% = 20 ft / 20 ft x \(233 cfh / (\S+) cfh") == (
        pytest.approx([27.85, 465], rel=0.001)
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
    assert "Size 3/4 in carries 250 cfh over the same length." in lines


def test_a_shutdown_names_its_section_its_valves_and_its_buildings():
    """B3 is ahead of the main's one valve, so work there takes the gas from the other two too."""
    design = Design("site").set("buildings", "B2", node="C", connected_load="500 MBH")
    design.set("buildings", "B3", node="out", connected_load="500 MBH")
    assert under(values(design, "main-valves:post"), "largest_shutdown of") == [
        "largest_shutdown of system post = 3",
        *("The worst section has 1 pipe.", "pipe M1"),
        *("It is shut off by 1 valve.", "pipe of valve V2 = M1"),
        *("1 building on it", "node of building B3 = out"),
        "2 buildings beyond it, with no other way to gas",
        *("node of building B1 = meter", "node of building B2 = C"),
    ]


def test_a_valves_distance_is_the_pipes_between_and_its_own_part():
    """V1 is 200 ft along the 260 ft of F1, and F2 is 40 ft more."""
    design = Design("site").set("nodes", "bend", x=-40, y=0).set("pipes", "F1", to="bend")
    design.set(
        "pipes", "F2", **design.record("pipes", "F1") | {"id": "F2", "from": "bend", "to": "in"}
    )
    assert {
        "inlet_valve_distance of station CS = 100 ft",
        "valve V1, on pipe F1: the pipes to bend, and its pipe's length less its offset",
        "length of pipe F2 = 40 ft",
        "length of pipe F1 = 260 ft",
        "offset of valve V1 = 200 ft",
    } < {step.text for step in values(design, "station-inlet-valve:CS")}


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


def test_the_printed_allowance_for_height_gives_the_printed_pressure():
    design = Design("site").set("systems", "post", elevation_correction="yes")
    design.set("systems", "post", operating_pressure="8 inWC", min_pressure="1 inWC")
    design.set("stations", "CS", set_pressure="8 inWC").set("pipes", "S1", length="200 ft")
    for node in design.data["nodes"]:
        node["elevation"] = "100 ft" if node["id"] == "meter" else "0 ft"
    lines = under(values(design, "delivery-pressure:B1"), "pressure of node meter")
    start, end = numbers(lines, r"from B at (\S+) inWC to meter at (\S+) inWC")
    weight, thinning = numbers(lines, r"s = (\S+) G z .*-z / ([\d,]+)")
    s = weight * 0.6 * 100 / 519.67
    high, low = 14.7 + start * 0.036091, 14.7 * math.exp(-100 / thinning) + end * 0.036091
    x = (high**2 - low**2 * math.exp(s)) / (519.67 * 200 * math.exp(s / 2))
    formula = next(line for line in lines if line.startswith("IGT"))
    flow = flow_by(formula, X=x, D=1.917, G=0.6, mu=7.056e-6, c=519.67 / 14.73)
    assert flow == pytest.approx(1000, rel=0.005)
