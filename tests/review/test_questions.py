"""Questions, answers, readings and attested statements."""

import openpyxl
import pytest
import yaml

import checker
from checker.core.errors import Location
from checker.review.questions.topics import listed_wording
from checker.submittal import loader
from checker.submittal.answers_file import AnswersFile
from checker.submittal.parts import Inference
from checker.submittal.schema import sections
from tests.support.design import Design

BUILDING = """
gas: {kind: natural, specific_gravity: 0.6, heating_value: 1000 Btu/ft3}
systems: [{id: S, kind: building, supply: M, operating_pressure: 7 inWC}]
defaults: {pipes: {material: steel, schedule: 40}}
pipes:
  - {id: P1, from: M, to: A, size: 1, length: 10 ft, joint: welded}
  - {id: P2, from: A, to: B, size: 1, length: 10 ft, schedule: TBD}
appliances:
  - {id: UH-1, node: A, type: unit_heater, input: 100 MBH}
  - {id: UH-2, node: B, type: unit_heater, input: 100 MBH}
"""
SITE = """
gas: {kind: natural}
systems: [{id: S, kind: distribution, supply: T, operating_pressure: 35 psig}]
defaults: {pipes: {material: polyethylene, dr: 11, placement: buried, cover: 36 in}}
pipes:
  - {id: M1, from: T, to: A, role: main, size: 2, length: 200 ft}
  - {id: S1, from: A, to: B, role: service, size: 1, length: 60 ft}
buildings: [{id: 410, node: B, connected_load: 400 MBH}]
"""
NO = ("under_", "near_", "beside_", "below_", "shared_", "conversion", "closed", "cased", "remote")
NO += ("connector_through", "exposed", "movable", "residential")
REPLIES = yaml.safe_load("""{
  allowable_drop: 0.5, design_pressure: 10, design_temperature_min: -20,
  design_temperature_max: 250, room: BAY, use: other,
  schedule: 40, joint: welded, placement: interior, connector: rigid, delivery_distance: 2,
  building: B1, supply: M, operating_pressure: 7, specific_gravity: 0.6, heating_value: 1000,
  base_pressure: 14.73, base_temperature: 60, flowing_temperature: 60, atmospheric_pressure: 14.4,
  maop: 60, min_pressure: 10, pressure_class: high, standard: ASTM D2513, designation: PE2708,
  hydrostatic_design_basis: 1250, hdb_temperature: 73, max_temperature: 73, test_pressure: 100,
  meter_location: outdoors, design_code: ANSI B31.8, class_location: 3, kind: building}""")


@pytest.fixture
def read_drop(monkeypatch):
    """Has the submittal's title give the allowable drop."""
    value, read_parts = ["0.5 inWC"], loader.read_parts

    def with_reading(path, problems, *rest):
        parts, place = read_parts(path, problems), Location(path.name, 3, "SIZING", "A3")
        parts[0].inferences.append(Inference("systems", "allowable_drop", value[0], "DROP", place))
        return parts

    monkeypatch.setattr(loader, "read_parts", with_reading)
    return value


def answered(design, **changes):
    """One round of answers to whatever is asked."""
    found = AnswersFile("Ann")
    for ask in (ask for q in checker.check(design).questions for ask in q.asks):
        value = (REPLIES | changes).get(ask.field)
        if ask.choices == ("yes", "no"):
            value = "no" if ask.field.startswith(NO) else "yes"
        value = "none" if not ask.field else value
        if value is not None:
            found.answer(ask.schedule, ask.field, f"{value} {ask.unit}", ask.elements)
    found.write(path := design.with_name("round.yaml"))
    return path


def fill(path, cells):
    book = openpyxl.load_workbook(path)
    for start, values in cells.items():
        row = next(r for r in book["Questions"] if str(r[0].value).startswith(start))
        row[2].value, row[4].value = values
    book.save(path)


def value(report, schedule, id, name):
    return report.model.find(schedule, id).get(name)


def test_every_field_has_a_prompt():
    fields = [(s.name, name) for s in sections().values() for name in s.fields]
    assert [field for field in fields if not listed_wording(*field)] == []


@pytest.mark.parametrize("systems", ["", "systems: [{id: S}]", BUILDING.splitlines()[2]])
def test_a_building_is_not_asked_about_a_site_and_one_round_settles_it(put, systems):
    design = put("d.yaml", BUILDING.replace(BUILDING.splitlines()[2], systems))
    questions = checker.check(design).questions
    assert len(questions) <= 12
    for ask in (ask for question in questions for ask in question.asks):
        section = sections()[ask.schedule]
        assert section.part != "site"
        assert not ask.field or section.fields[ask.field].part != "site"
    after = checker.check(design, answers=answered(design))
    assert [a for q in after.questions for a in q.asks if a.holds_verdict] == []
    assert after.verdict == "no_violations"


def test_one_round_gives_a_site_its_pressures_without_coordinates(put):
    design = put("d.yaml", SITE)
    after = checker.check(design, answers=answered(design, joint="fused"))
    assert [a for q in after.questions for a in q.asks if a.holds_verdict] == []
    assert all(30 < node["pressure_psig"] <= 35 for node in after.to_dict()["network"]["nodes"])


def test_statements_stand_and_answers_fill_tbd(put):
    text = "pipes: [{id: P1, joint: threaded}]\ndefaults: {pipes: {schedule: 80}}"
    report = checker.check(put("d.yaml", BUILDING), answers=put("a.yaml", text))
    assert value(report, "pipes", "P1", "joint") == "welded"
    assert [value(report, "pipes", id, "schedule") for id in ("P1", "P2")] == ["40", "80"]
    assert sum("conflicts" in notice.message for notice in report.notices) == 2


def test_answers_outlast_a_resubmittal_and_spare_new_elements(put):
    answers = answered(put("d.yaml", BUILDING))
    report = checker.check(put("e.yaml", BUILDING.replace("UH-2", "UH-9")), answers=answers)
    assert value(report, "appliances", "UH-1", "connector") == "rigid"
    assert report.verdict == "incomplete"
    assert any("UH-2" in notice.message for notice in report.notices)


def test_a_reading_holds_the_verdict_until_confirmed_and_lapses(put, read_drop, gascheck):
    design = put("d.yaml", BUILDING)
    first, book = answered(design), design.with_name("q.xlsx")
    report = checker.check(design, answers=first)
    assert (report.verdict, report.questions[0].id) == ("incomplete", "readings")
    gascheck("questions", design, "--answers", first, "-o", book)
    fill(book, {"Are they all right": ("yes", None)})
    assert checker.check(design, answers=book).verdict == "no_violations"
    read_drop[0] = "0.3 inWC"
    report = checker.check(design, answers=book)
    assert report.verdict == "incomplete"
    assert any("lapsed" in notice.message for notice in report.notices)
    fill(book, {"Allowable pressure drop": ("0.5 inWC", None)})
    assert checker.check(design, answers=book).readings == []


@pytest.mark.parametrize("name", ["q.yaml", "q.xlsx"])
def test_an_untouched_file_changes_nothing_and_is_never_overwritten(put, gascheck, read_drop, name):
    design = put("d.yaml", BUILDING)
    path = design.with_name(name)
    assert gascheck("questions", design, "-o", path).code == 0
    before, after = checker.check(design).to_dict(), checker.check(design, answers=path).to_dict()
    assert before | {"inputs": 0} == after | {"inputs": 0}
    assert gascheck("questions", design, "-o", path).code == 2


def test_a_workbook_takes_units_and_exceptions(put, gascheck):
    design = put("d.yaml", BUILDING)
    gascheck("questions", design, "-o", book := design.with_name("q.xlsx"))
    fill(book, {"Rigid pipe or a": ("rigid", "UH-2 = flexible"), "Distance from": (3, None)})
    report = checker.check(design, answers=book)
    connectors = [value(report, "appliances", id, "connector") for id in ("UH-1", "UH-2")]
    assert connectors == ["rigid", "flexible"]
    assert value(report, "systems", "S", "delivery_distance") == 3
    fill(book, {"Rigid pipe or a": ("rigid", "UH-7 = flexible")})
    with pytest.raises(checker.InputError, match="not about"):
        checker.check(design, answers=book)


def test_size_and_spare_take_answers(put, gascheck):
    design = put("d.yaml", BUILDING)
    for command in (["size", design], ["spare", design, "--at", "A"]):
        assert gascheck(*command).code == 3
        assert gascheck(*command, "--answers", answered(design)).code == 0


def test_the_plan_overrules_a_statement(put):
    plan = "crs: ft\nnodes: [{id: T, x: 0, y: 0}, {id: A, x: 200, y: 0}, {id: B, x: 200, y: 60}]"
    text = SITE.replace("400 MBH", "400 MBH, geometry: [[50, -9], [90, -9], [90, 9], [50, 9]]")
    answers = put("a.yaml", "defaults: {pipes: {under_building: no}}")
    report = checker.check(put("d.yaml", text + plan), answers=answers)
    assert [f.outcome for f in report.findings if f.id == "under-building:M1"] == ["fail"]
    assert sum("plan contradicts" in notice.message for notice in report.notices) == 1


@pytest.mark.parametrize(
    ("rule", "name", "if_yes"),
    [
        ("under-building", "under_building", "fail"),
        ("under-pavement", "under_paving", "fail"),
        ("pavement-protection", "under_paving", "fail"),
        ("service-cover", "under_paving", "fail"),
        ("crossing-above", "below_utility", "fail"),
        ("shared-trench", "beside_utility", "review"),
        ("plastic-temperature", "near_heat", "missing"),
        ("service-near-heat", "near_heat", "missing"),
    ],
)
def test_a_statement_takes_the_place_of_coordinates(put, rule, name, if_yes):
    design = put("d.yaml", SITE.replace("36 in", "14 in, cased: no, shared_trench: no"))
    for word, expected in (("no", set()), ("yes", {if_yes})):
        answers = put("a.yaml", f"defaults: {{pipes: {{{name}: {word}}}}}")
        found = [f for f in checker.check(design, answers=answers).findings if f.rule.id == rule]
        assert {finding.outcome for finding in found} == expected
        assert not any("unknown" in finding.message for finding in found)


def test_a_revision_does_not_state_the_answers(put, gascheck):
    design = put("d.yaml", BUILDING)
    answers, revised = answered(design), design.with_name("revised.yaml")
    assert gascheck("size", design, "--answers", answers, "-o", revised).code == 0
    assert "rigid" not in revised.read_text()
    assert checker.check(revised, answers=answers).verdict == "no_violations"


@pytest.mark.parametrize("name", ["q.yaml", "q.xlsx"])
def test_answers_written_as_a_submittal_are_carried_forward(put, gascheck, name):
    text = """
by: Ann
gas: {hydrogen_sulfide: 0.1 gr/100ft3}
defaults: {appliances: {connector: rigid}}
appliances: [{id: UH-2, connector: flexible}]
stations: []
"""
    design, first = put("d.yaml", BUILDING), put("a.yaml", text)
    gascheck("questions", design, "--answers", first, "-o", design.with_name(name))
    before, after = (checker.check(design, answers=a) for a in (first, design.with_name(name)))
    assert [f.id for f in after.findings] == [f.id for f in before.findings]
    assert (after.answered_by, len(after.answered)) == ("Ann", 3)
    assert after.model.submitted("stations")


def test_reports_show_readings_and_who_answered(put, gascheck, read_drop):
    design = put("d.yaml", BUILDING)
    answers = answered(design)
    for format in ("text", "html"):
        out = gascheck("check", design, "--answers", answers, "--format", format).out
        words = " ".join(out.split())
        assert all(part in words for part in ("SIZING!A3", "Answered by Ann", "Attested by Ann"))


@pytest.mark.parametrize(
    ("use", "connector", "start"),
    [
        ("garage", "rigid", "Height"),
        ("garage", "?", "Height"),
        ("kitchen", "flexible", "Height"),
        ("kitchen", "?", "If flexible: height"),
    ],
)
def test_a_prompt_says_if_only_when_that_is_why_it_is_asked(use, connector, start):
    design = Design("building").set("rooms", "R1", use=use)
    design.set("appliances", "A1", connector=connector, mounting_height="?")
    questions = design.report("code-garage-impact", "flexible-connector-use")["questions"]
    (ask,) = (a for q in questions for a in q["asks"] if a["field"] == "mounting_height")
    assert ask["prompt"].startswith(start)


def test_a_clean_verdict_says_that_its_optional_questions_may_show_a_violation():
    def caveats(protected):
        design = Design("site")
        for building in design.data["buildings"]:
            building |= {"meter_accessible": "yes", "meter_protected": "yes"}
        design.set("buildings", "B1", meter_protected=protected)
        report = design.review("meter-location")
        return report.verdict, [c for c in report.caveats if "may show a violation" in c]

    verdict, [caveat] = caveats("TBD")
    assert (verdict, caveat.split(".")[0]) == ("no_violations", "1 check could not be made")
    assert caveats("no") == ("violations", [])
    assert caveats("yes") == ("no_violations", [])


def test_the_verdict_says_what_keeps_every_pipe_from_being_sized():
    def unsized(design):
        return [caveat for caveat in design.review().caveats if caveat.startswith("No pipe's")]

    design = Design("building")
    assert unsized(design) == []
    assert unsized(design.set("gas", heating_value="?")) == [
        "No pipe's size could be checked yet. That needs: heating value."
    ]
