"""What the starter records, and so when a decision lapses."""

import json

import pytest
import yaml

from checker.reports.starter_decisions import starter_decisions
from checker.review.baseline import load_report
from tests.support.design import Design
from tests.support.formats import FORMATS, Written


@pytest.fixture
def ruling(tmp_path):
    """Decide from the starter of one design, and give what comes of that in another."""

    def decide(first, second, rule, units="us", released=False):
        report = first.report(rule, units=units)
        for finding in report["findings"] if released else ():
            finding.pop("grounds", None)
        (tmp_path / "first.json").write_text(json.dumps(report))
        starter = yaml.safe_load(starter_decisions(load_report(tmp_path / "first.json")))
        is_failure = any(f["outcome"] == "fail" for f in report["findings"])
        decision = "waived" if is_failure else "accepted"
        starter["decisions"][0].update(decision=decision, reason="Agreed", by="COR")
        (tmp_path / "d.yaml").write_text(yaml.safe_dump(starter))
        (found,) = second.report(rule, decisions=tmp_path / "d.yaml")["decisions"]
        return found["status"], found["why"]

    return decide


def house(pipes=0):
    design = Design("building").set("systems", "house", sizing_method="branch_length")
    for n in range(pipes):
        ends = {"from": "outlet", "to": f"N{n}"}
        design.set("pipes", f"X{n}", **ends, material="steel", size="1", length="5 ft")
    return design


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize(
    ("schedule", "id", "values", "why"),
    [
        ("pipes", "P1", {"size": "1/2"}, "size of pipe P1 was 1 in, and is now 1/2 in"),
        ("pipes", "P1", {"length": "90 ft"}, "length of pipe P1"),
        ("appliances", "A1", {"input": "200 MBH"}, "input of appliance A1"),
        ("appliances", "A2", {"node": "outlet", "input": "1 MBH"}, "is now A1, A2"),
        ("systems", "house", {"allowable_drop": "1 inWC"}, "allowable drop was"),
        ("pipes", "P1", {"note": "See detail", "sheet": "P-2"}, ""),
        ("systems", "house", {"note": "Revised"}, ""),
        ("pipes", "P1", {"length": "6.096 m"}, ""),
        ("rooms", "R1", {"volume": "900 ft3"}, ""),
    ],
)
def test_an_item_on_a_system_rests_on_its_sizes_and_loads(ruling, units, schedule, id, values, why):
    status, said = ruling(house(), house().set(schedule, id, **values), "sizing-method", units)
    assert (status, why in said) == ("lapsed" if why else "applied", True)


@pytest.mark.parametrize("pipes", [3, 40])
def test_order_does_not_matter_and_each_size_does(ruling, pipes):
    second = house(pipes)
    second.data["pipes"].reverse()
    assert ruling(house(pipes), second, "sizing-method", "si") == ("applied", "")
    status, why = ruling(house(pipes), second.set("pipes", "X2", size="1/2"), "sizing-method")
    assert (status, "fingerprint" in why) == ("lapsed", pipes == 40)


def test_a_waiver_rests_on_what_the_rule_read_of_related_elements(ruling):
    def design(**values):
        site = Design("site").set("systems", "feeder", cathodic_test_stations="0")
        return site.set("pipes", "F1", **values)

    rule = "cathodic-test-stations"
    status, why = ruling(design(), design(material="cast_iron"), rule)
    assert (status, why) == ("lapsed", "material of pipe F1 was steel, and is now cast iron.")
    assert ruling(design(), design(cover="40 in"), rule) == ("applied", "")


def test_a_starter_without_grounds_still_applies(ruling):
    assert ruling(house(), house(), "sizing-method", released=True) == ("applied", "")


def decided(tmp_path, design, rule, element, decision):
    entry = {"rule": rule, "element": element, "decision": decision, "reason": "Ok", "by": "COR"}
    (tmp_path / "d.yaml").write_text(yaml.safe_dump({"decisions": [entry]}))
    return design.review(rule, decisions=tmp_path / "d.yaml")


@pytest.mark.parametrize("format", FORMATS)
def test_a_decision_with_no_values_is_called_unconditional(tmp_path, format):
    shallow = Design("site").set("pipes", "M2", cover="18 in")
    for report in (
        decided(tmp_path, shallow, "main-cover", "M2", "waived"),
        decided(tmp_path, house(), "sizing-method", "house", "accepted"),
        decided(tmp_path, house(), "sizing-method", "house", "rejected"),
    ):
        assert report.rulings[0].status == "applied"
        if format in ("json", "geojson", "sarif"):
            assert '"unconditional": true' in json.dumps(Written(report).parsed(format))
        else:
            assert "unconditional" in Written(report).words(format)


def test_an_acceptance_never_covers_a_failure(tmp_path):
    # Table 1 asks 0.133 in of threaded 1 in steel.
    thin = Design("building").set("pipes", "P1", schedule="?", wall_thickness="0.1 in")
    report = decided(tmp_path, thin, "wall-thickness", "P1", "accepted").to_dict()
    (ruling,) = report["decisions"]
    assert (report["verdict"], ruling["status"]) == ("violations", "lapsed")
    assert "needs 0.133 in" in ruling["why"]
