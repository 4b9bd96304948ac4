"""A design's own words against its fields. The wordings and their meanings are model-labelled."""

import copy
import json

import pytest

import checker
from checker.contradictions import model_of
from checker.contradictions.texts import texts_of
from checker.contradictions.words import Words
from checker.review.run import Options, review
from checker.submittal.loader import load_submittal
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary.remarks import entries, field_at
from checker.submittal.vocabulary.remarks.phrases import phrases
from checker.submittal.vocabulary.remarks.sentences import grammar
from checker.submittal.writing.spelling import spelled
from tests.support import contractor_workbook
from tests.support.design import Design, catalogue, outcomes
from tests.support.spellings import fill_template
from tests.support.tables import write_workbook

OWNERS = {
    "P1": ("building", "pipes"),
    "A1": ("building", "appliances"),
    "R1": ("building", "rooms"),
    "house": ("building", "systems"),
    "S1": ("site", "pipes"),
    "V2": ("site", "valves"),
    "B1": ("site", "buildings"),
    "CS": ("site", "stations"),
    "D1": ("site", "devices"),
    "post": ("site", "systems"),
}


def noted(id, note):
    base, schedule = OWNERS[id]
    return Design(base).set(schedule, id, note=note)


def changes(design):
    said = Words(model_of(design.load())).said
    return {f"{e.id} {name} {spelled(e.schedule, name, value)}" for e, name, value, *_ in said}


def notices(report):
    return [notice.message for notice in report.notices]


@pytest.mark.parametrize(
    ("id", "note", "change"),
    [
        ("P1", "Last stretch is U/G", "P1 placement buried"),
        ("P1", "RUN IN R/A DUCT", "P1 passes_through air_duct"),
        ("P1", "Not buried, but run in the supply ductwork", "P1 passes_through air_duct"),
        ("P1", "No room overhead so routed up the old chimney", "P1 passes_through chimney"),
        ("P1", "Cast in the floor slab", "P1 passes_through solid_floor"),
        ("P1", "Thru fdn. wall below grade", "P1 passes_through foundation_below_grade"),
        ("P1", "Union behind drywall", "P1 concealed_unions yes"),
        ("P1", "Sweat joints", "P1 joint soldered"),
        ("P1", "Sweat joints on water piping and gas piping", "P1 joint soldered"),
        ("P1", "Sweat joints at water heater", "P1 joint soldered"),
        ("P1", "Sch 40 PVC", "P1 material pvc"),
        ("P1", "Hangers @ 12'-6\" o.c.", "P1 support_spacing 12.5 ft"),
        ("P1", "Test: 2 psi/5 minutes", "P1 test_duration 5 min"),
        ("P1", 'Reduces to 1/2" at the beam', "P1 size 1/2"),
        ("P1", "Operates at ten psig", "house operating_pressure 10 psig"),
        ("P1", "No drip leg at the furnace", "A1 sediment_trap no"),
        ("A1", "Vent-free", "A1 vented no"),
        ("A1", "Flue discharges into attic", "A1 vented no"),
        ("A1", "No drip leg, cock or union", "A1 coupling no"),
        ("A1", "Sediment trap: none", "A1 sediment_trap no"),
        ("A1", "On wheels", "A1 movable yes"),
        ("A1", "Input 150,000 Btu/h", "A1 input 150 MBH"),
        ("A1", "Unit heater by the door", "A1 type unit_heater"),
        ("A1", "In master bedroom closet", "R1 opens_into bedroom"),
        ("A1", "Gas line runs through the return duct", "P1 passes_through air_duct"),
        *(
            ("A1", words, "A1 input 300 MBH")
            for words in ("Qty: 3", "TYP. OF 3", "3 units", "(3) req'd", "x3", "Three furnaces")
        ),
        ("R1", "Apparatus bay", "R1 special_use public_garage"),
        ("B1", "Barracks; MSA in mech rm", "B1 meter_location indoors"),
        ("B1", "Regulator in boiler room", "B1 meter_location indoors"),
        ("R1", "Guest suite", "R1 use bedroom"),
        ("R1", "Only access is through the bathroom", "R1 opens_into bathroom"),
        ("house", "All piping is PVC", "P1 material pvc"),
        ("house", "P1 is routed up the laundry chute", "P1 passes_through clothes_chute"),
        ("house", "Fuel is propane", "gas kind lpg"),
        ("S1", 'Only 10" of cover at the ditch', "S1 cover 10 in"),
        ("S1", "Passes beneath Bldg 12", "S1 under_building yes"),
        ("S1", "Joint trench w/ electric", "S1 shared_trench yes"),
        ("S1", "SDR 17", "S1 dr 17"),
        ("S1", "EFV not provided", "B1 excess_flow_valve no"),
        ("S1", "HDD across Patton Ave", "S1 under_paving yes"),
        ("S1", "Bore under Main St.", "S1 under_paving yes"),
        ("P1", "ProPress G fittings", "P1 joint mechanical"),
        ("CS", "2 in globe valve run-around for maintenance", "CS bypass unregulated"),
        ("V2", "Direct bury; omit road box", "V2 accessible no"),
        ("V2", "Paved over", "V2 accessible no"),
        ("B1", "Meter in the basement", "B1 meter_location indoors"),
        ("CS", "Manual bypass, in a plywood shed", "CS enclosure combustible"),
        ("D1", "Resets automatically", "D1 manual_reset no"),
        ("P1", "Rises in the NE corner of the hoistway", "P1 passes_through elevator_shaft"),
        ("P1", "Core wall 2 ft below fin. grade", "P1 passes_through foundation_below_grade"),
        ("P1", "Test piping with air at 15 psig for 5 minutes", "P1 test_duration 5 min"),
        ("S1", "Sweep poly up out of ground", "S1 placement exterior"),
        ("S1", "Existing steel service", "S1 material steel"),
        ("S1", "Crosses the water main, 10 in cover", "S1 cover 10 in"),
        ("S1", "Steam plant service is PVC", "S1 material pvc"),
        ("S1", "10 in deep where soil was removed", "S1 cover 10 in"),
        ("P1", "Water heater branch is PVC", "P1 material pvc"),
        ("P1", "Steel replaced with PVC", "P1 material pvc"),
        ("P1", "In the adjacent duct", "P1 passes_through air_duct"),
        ("CS", "Hand-throttled run-around", "CS bypass unregulated"),
        ("S1", "On hangers along the side of the bridge", "S1 placement exterior"),
        ("P1", "Lay directly on membrane", "P1 placement exterior"),
        ("P1", "Soap joints in lieu of air test", "P1 test_pressure 0 psig"),
        ("P1", "Below S.O.G.", "P1 under_building yes"),
        ("R1", "2-car with overhead door", "R1 special_use garage"),
        ("D1", "NIC - future", "D1 status abandoned"),
        ("A1", "7 kW standby set", "A1 type generator"),
    ],
)
def test_words_give_a_field_another_value(id, note, change):
    assert change in changes(noted(id, note))


@pytest.mark.parametrize(
    ("id", "note"),
    [
        ("P1", "Not buried"),
        ("P1", "No piping in ducts, chutes or chimneys"),
        ("P1", "Unions shall not be concealed"),
        ("P1", "Concealed unions are prohibited"),
        ("P1", "Routed below the return air duct"),
        ("P1", "Through wall in PVC sleeve"),
        ("P1", "Connect to existing copper line"),
        ("P1", "Feeds duct furnace"),
        ("P1", "Hung below slab"),
        ("P1", "Runs in garage to furnace, 150 MBH"),
        ("P1", "If buried, use PE"),
        ("A1", "Do not install without sediment trap"),
        ("A1", "Condensate trap not required"),
        ("A1", "No relief valve"),
        ("A1", "Common vent with water heater"),
        ("A1", "Vent pipe routed through chimney"),
        ("A1", "Hydrostatically tested to 160 psi"),
        ("A1", "100 MBH input, 120 MBH total"),
        ("A1", "Thermostat in bedroom"),
        ("R1", "Next to bedroom 2"),
        ("R1", "Dorm boiler room"),
        ("R1", "Below master bedroom"),
        ("R1", "Over the second floor bathroom"),
        ("R1", "Behind attached garage"),
        ("P1", "Sweat joints on water piping only"),
        ("P1", "Solvent cement is for condensate"),
        ("P1", "PVC for drain lines"),
        ("house", "Underground piping shall be PE"),
        ("house", "Provide sleeve for piping through foundation wall below grade"),
        ("house", "Piping 2-1/2 in and larger shall be welded"),
        ("S1", "Rises above grade in steel riser"),
        ("S1", "Warning tape 12 in below grade"),
        ("S1", "Warning tape at 12 in depth"),
        ("S1", "Anode buried 10 in deep"),
        ("post", 'Place detectable warning tape at 12" depth.'),
        *(
            ("A1", words)
            for words in (
                "1 of 3",
                "Unit 2",
                "2 stage",
                "Serves 4 units",
                "Filter 20 x 25",
                "Qty 1",
            )
        ),
        ("B1", "Apartments, 12 units"),
        ("S1", "Tracer wire #12 copper"),
        ("S1", "450 mm cover"),
        ("CS", "Monitor set at 35 psig"),
        ("P1", "Route in corridor past elevator shaft"),
        ("R1", "Across hall from men's toilet"),
        ("R1", "Bedrooms are on floor above"),
        ("P1", "Keep 6 in from PEX domestic water lines"),
        ("P1", "Do not hang from sprinkler main (CPVC, 175 psi)"),
        ("S1", 'Irrigation PVC at 8" deep'),
        ("S1", "Old copper service cut, purged, capped and abandoned"),
        ("post", "Water mains are C900 PVC"),
        ("house", "No unions or valves in concealed spaces"),
        ("R1", "Bathroom above"),
        ("P1", "Bond w/ 6 AWG bare copper to GES"),
        ("S1", "Transition to steel above grade at riser"),
        ("P1", "Utility provides PE service to meter"),
        ("S1", "Protected by rectifier, no anodes required"),
        ("A1", "Old space heater removed"),
        ("S1", "Hot tap existing 4 in steel main"),
        ("S1", "Old 3/4 in bare steel service removed by others"),
        ("post", "Minimum cover 24 in for mains, 12 in for services"),
    ],
)
def test_words_that_deny_or_are_of_something_else_change_nothing(id, note):
    assert changes(noted(id, note)) == set()


def test_a_general_note_is_for_the_records_that_its_noun_picks():
    found = changes(noted("post", "Mains have 20 in cover"))
    assert found == {f"M{n} cover 20 in" for n in (1, 2, 3, 4)}


def test_a_default_note_speaks_for_its_schedule():
    design = Design("building", defaults={"pipes": {"note": "Run in the return duct"}})
    assert changes(design) == {"P1 passes_through air_duct"}


def unvented(**values):
    return Design("building").set("appliances", "A1", vented="no", listing="unvented", **values)


@pytest.mark.parametrize("kind", ["other", "range"])
def test_a_description_outweighs_a_more_lenient_type(kind):
    # TM 5-810-6 9a(2) has every unit heater vented.
    design = unvented(type=kind, description="Suspended unit heater")
    report = design.review("venting-required")
    [finding] = report.findings
    assert finding.outcome == "fail"
    assert finding.message.endswith("This follows from the words 'Suspended unit heater'.")
    assert any(f"type is unit_heater, not {kind}" in text for text in notices(report))


def test_a_lenient_description_excuses_nothing():
    report = unvented(description="Range").report("venting-required")
    assert outcomes(report, "venting-required") == {"A1": "fail"}


def test_a_lenient_description_hides_no_other_words():
    design = Design("building").set("appliances", "A1", description="Range", note="Not vented")
    assert outcomes(design.report("code-venting"), "code-venting") == {"A1": "fail"}


def test_a_type_in_words_may_say_more():
    design = Design("building").set("appliances", "A1", type="Griddle on casters")
    assert changes(design) == {"A1 movable yes"}


def test_a_rooms_name_is_held_against_its_use():
    design = Design("building").set("appliances", "A1", room="Bunk room 3", direct_vent="no")
    design.record("rooms", "R1")["id"] = "Bunk room 3"
    rule = "code-prohibited-room"
    assert outcomes(design.report(rule), rule) == {"A1": "fail"}


def in_ducts(path, **options):
    found = checker.check(path, criteria="fuel-gas-code", **options).to_dict()
    each = outcomes(found, "code-prohibited-location").items()
    return [id for id, outcome in each if outcome == "fail"]


def test_a_templates_remark_is_read(tmp_path):
    design = noted("P1", "Inside the exhaust duct").set("pipes", "P1", passes_through="none")
    assert in_ducts(fill_template(design.data, tmp_path / "design.xlsx")) == ["P1"]


@pytest.mark.parametrize(
    ("heading", "cell", "below"),
    [
        ("REMARKS", "THRU SUPPLY DUCT", "1. PAINT PIPING."),
        ("ROUTING", "THRU SUPPLY DUCT", "1. PAINT PIPING."),
        ("NOTES", "1", "1. PIPE IS RUN INSIDE THE SUPPLY DUCT."),
    ],
)
def test_a_contractors_remark_is_for_its_own_row(tmp_path, heading, cell, below):
    sheets = copy.deepcopy(contractor_workbook.SHEETS)
    rows = sheets["Gas calcs"]
    rows[8].append(heading)
    rows[12].append(cell)
    rows += [[], ["NOTES:"], [below]]
    assert in_ducts(write_workbook(tmp_path / "gas.xlsx", sheets)) == ["D"]


OBSCURE = "Snakes awkwardly through the return duct"
PLACE = "code-prohibited-location"


def judged(tmp_path, design, decision=None):
    options = {}
    if decision:
        entry = {"rule": PLACE, "element": "P1", "decision": decision, "reason": "Read it"}
        options["decisions"] = tmp_path / "decisions.json"
        entry |= {"by": "Reviewer", "date": "2026-11-02"}
        options["decisions"].write_text(json.dumps({"decisions": [entry]}))
    report = review(design.load(), catalogue().only([PLACE]), Options(**options))
    return report, [finding.outcome for finding in report.findings]


def test_an_obscure_remark_holds_the_verdict_and_accuses_no_one(tmp_path):
    design = noted("P1", OBSCURE).set("pipes", "P1", passes_through="none")
    report, found = judged(tmp_path, design)
    assert (report.verdict, found) == ("incomplete", ["review"])
    assert report.findings[0].message.startswith(f"The words '{OBSCURE}' may mean this: P1 runs")
    assert any("Accept No. 1 if it was misread" in caveat for caveat in report.caveats)
    assert judged(tmp_path, design, "accepted")[0].verdict == "no_violations"
    assert judged(tmp_path, design, "rejected")[0].verdict == "violations"


@pytest.mark.parametrize(
    ("note", "values", "outcome"),
    [
        (OBSCURE, {"passes_through": "chimney"}, "fail"),
        (f"{OBSCURE}. In the return duct", {"passes_through": "none"}, "fail"),
        (OBSCURE, {"passes_through": "TBD", "concealed": "yes"}, "missing"),
    ],
)
def test_accepting_a_misreading_settles_nothing_else(tmp_path, note, values, outcome):
    design = noted("P1", note).set("pipes", "P1", **values)
    assert judged(tmp_path, design, "accepted")[1] == [outcome]


@pytest.mark.parametrize(
    "answer",
    [
        {"pipes": [{"id": "P1", "note": "In the return duct"}]},
        {"defaults": {"pipes": {"note": "In the return duct"}}},
    ],
)
def test_a_remark_among_the_answers_is_read(tmp_path, answer):
    design = Design("building").set("pipes", "P1", passes_through="none")
    answers = Design(by="Designer", **answer).write(tmp_path / "answers.yaml")
    assert in_ducts(design.write(tmp_path / "design.yaml"), answers=answers) == ["P1"]


@pytest.mark.parametrize(
    ("values", "found", "is_shown"),
    [
        ({"note": "6 in HPS"}, {"U9 kind steam"}, False),
        ({"note": "Active", "status": "abandoned"}, {"U9 status existing"}, False),
        ({"note": "Direct-buried 350 F supply"}, set(), True),
        ({"note": "8 in DIP"}, set(), False),
    ],
)
def test_a_utilitys_note_is_more_than_a_name_if_it_hints_at_heat(values, found, is_shown):
    design = Design("site").set("utilities", "U9", kind="water", **values)
    assert (changes(design), bool(unread(design))) == (found, is_shown)


def with_notes(tmp_path, *notes):
    sheets = copy.deepcopy(contractor_workbook.SHEETS)
    sheets["Gas calcs"] += [[], ["NOTES:"], *([f"{n}. {x}"] for n, x in enumerate(notes, 1))]
    return write_workbook(tmp_path / "gas.xlsx", sheets)


def test_a_note_on_the_way_to_an_appliance_is_for_its_pipe_and_is_quoted_alone(tmp_path):
    route = "Route gas piping through the return air duct to RTU-1."
    path = with_notes(tmp_path, "Test piping with oxygen.", route)
    findings = checker.check(path, criteria="fuel-gas-code").findings
    [finding] = (f for f in findings if f.rule.id == "code-prohibited-location" and f.detail)
    assert finding.subject["to"].id == "RTU-1"
    assert finding.message.endswith(f"This follows from the words '{route}'.")


@pytest.mark.parametrize(
    ("note", "minutes", "medium"),
    [
        ("Test piping with air at 15 psig for 30 minutes.", 30, "air"),
        ("Nitrogen test at 50 psig, held for not less than 2 hrs.", 120, "nitrogen"),
        ("Test at 15 psig air for 30 minutes.", 30, "air"),
        ("Do not test with air for 5 min.", None, None),
        ("Purge with nitrogen for 10 minutes.", None, None),
    ],
)
def test_a_note_gives_the_length_and_the_medium_of_the_test(tmp_path, note, minutes, medium):
    pipe = load_submittal(with_notes(tmp_path, note)).records("pipes")["A"]
    held = minutes and read_value(
        field_at("pipes", "test_duration")[1], f"{minutes} min", Context()
    )
    assert (pipe.get("test_duration"), pipe.get("test_medium")) == (held, medium)


def test_words_put_a_vertical_pipe_on_its_side():
    design = noted("P1", "Corridor ceiling main").set("pipes", "P1", vertical="yes")
    assert changes(design) == {"P1 vertical no"}


def test_remarks_that_are_not_understood_are_listed_once():
    design = Design("site").set("buildings", "B1", note="Fitness center")
    design.set("pipes", "S1", note="Not buried. See detail 4")
    for id in ("M1", "M2"):
        design.set("pipes", id, note="Threads the culvert")
    design.set("valves", "V1", note="Key is lost")
    assert [text for text in notices(design.review()) if "remark" in text] == [
        "2 remarks could not be fully checked: 'Threads the culvert' (M1 and M2); "
        "'Key is lost' (V1)."
    ]


@pytest.mark.parametrize("note", ["Through the duct", "Shutoff in basement", "x " * 400])
def test_words_that_reach_no_record_are_not_understood(note):
    assert [text.words for text in Words(model_of(noted("A1", note).load())).unread] == [
        note.strip()
    ]


def test_a_design_of_tags_has_no_text_to_read():
    assert texts_of(model_of(Design("site").load())) == []


@pytest.mark.parametrize("schedule", grammar()["files"])
def test_every_entry_names_fields_and_values_that_exist(schedule):
    for entry, lines in entries(schedule):
        for path, value in entry["means"].items():
            field = field_at(schedule, path)[1]
            if value in ("under", "over", "times"):
                assert all("#" in "".join(each.terms) for each in phrases(lines)), entry
            elif value != "times 2":
                plain = value.removeprefix("under ")
                assert read_value(field, plain, Context()) is not None
        for path, values in (entry.get("only", {}) | entry.get("but", {})).items():
            assert all(
                read_value(field_at(schedule, path)[1], each, Context()) is not None
                for each in values
            )
        assert all(each.needs and each.keys for each in phrases(lines))


def test_the_verdict_counts_the_unread_remarks_and_all_lists_every_one():
    design = Design("site")
    design.data["valves"] = [
        {"id": f"V{n}", "pipe": "M1", "note": f"Threads culvert {n}"} for n in range(45)
    ]
    brief, whole = (review(design.load(), catalogue(), Options(include_passes=a)) for a in (0, 1))
    assert "45 remarks could not be fully checked: see the notes on the input." in brief.caveats
    assert ["culvert 44" in "".join(notices(each)) for each in (brief, whole)] == [False, True]


def unread(design):
    return [text.words for text in Words(model_of(design.load())).unread]


@pytest.mark.parametrize(
    ("id", "note"),
    [("A1", "Furnace (2)"), ("B1", "Gas gear in the annex"), ("S1", "Routed in barracks")],
)
def test_plain_words_that_may_mean_something_together_are_shown(id, note):
    assert unread(noted(id, note)) == [note]


def test_a_count_that_the_schedule_may_bear_out_is_shown_and_not_multiplied():
    design = noted("A1", "Typical of 2")
    design.data["appliances"].append(design.data["appliances"][0] | {"id": "A2", "note": None})
    assert (changes(design), unread(design)) == (set(), ["Typical of 2"])


def test_a_building_that_stands_for_several_has_their_load():
    design = noted("B1", "Barracks, typical of 4").set("buildings", "B1", connected_load="100 MBH")
    assert changes(design) == {"B1 connected_load 400 MBH"}


@pytest.mark.parametrize(("name", "is_shown"), [("Wash bay", True), ("Mezzanine", False)])
def test_a_rooms_name_is_shown_only_if_it_hints_at_a_use_that_the_rules_know(name, is_shown):
    design = Design("building").set("rooms", name, use="other")
    assert unread(design) == [name] * is_shown


def test_a_rooms_name_says_more_than_the_use_other():
    design = Design("building").set("rooms", "Apparatus bay", use="other", special_use="ordinary")
    assert changes(design) == {"Apparatus bay special_use public_garage"}


def test_a_utilitys_tag_tells_its_kind():
    design = Design("site").set("utilities", "STEAM-1", kind="water")
    assert changes(design) == {"STEAM-1 kind steam"}
