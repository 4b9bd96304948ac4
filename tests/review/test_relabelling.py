"""A backcheck does not call a relabelled fault resolved."""

import json

import pytest

from tests.review.test_baseline import fates
from tests.support.design import Design
from tests.support.formats import FORMATS, Written, schema_faults


@pytest.fixture(params=["with grounds", "as released"])
def backcheck(tmp_path, request):
    def review(first, second):
        report = first.report()
        for finding in report["findings"] if request.param == "as released" else ():
            finding.pop("grounds", None)
        (tmp_path / "first.json").write_text(json.dumps(report))
        return second.review(baseline=tmp_path / "first.json")

    return review


def shallow(pipe="M3"):
    """TM 5-848-1 5d asks 24 in over a main."""
    return Design("site").set("pipes", pipe, cover="18 in")


def entry(report, id):
    data = report.to_dict()
    fate = fates(data)[id]
    found = next(f for f in data.get(fate, data["findings"]) if f["id"] == id)
    return fate, " ".join([*found.get("changed", ()), found.get("why", "")])


@pytest.mark.parametrize(
    ("values", "fate", "said"),
    [
        ({"role": "service"}, "open", ""),
        ({"role": "service", "cover": "20 in"}, "open", ""),
        ({"placement": "riser"}, "open", ""),
        ({"placement": "exterior", "cover": "?"}, "relabelled", "placement"),
        ({"id": "M9"}, "relabelled", "now on M9"),
        ({"status": "abandoned", "disconnect": "valve", "purged": "yes"}, "relabelled", "aband"),
        ({"status": "abandoned", "disconnect": "capped", "purged": "yes"}, "resolved", "aband"),
        ({"role": "service", "cover": "24 in"}, "resolved", "cover was 18 in"),
        ({"cover": "24 in"}, "resolved", "cover was 18 in"),
    ],
)
def test_a_shallow_main(backcheck, values, fate, said):
    found = entry(backcheck(shallow(), shallow().set("pipes", "M3", **values)), "main-cover:M3")
    assert (found[0], said in found[1]) == (fate, True)


def test_the_only_feed_is_not_truly_abandoned(backcheck):
    second = shallow("M1").set("pipes", "M1", status="abandoned", disconnect="capped", purged="yes")
    assert entry(backcheck(shallow("M1"), second), "main-cover:M1")[0] == "relabelled"


def test_a_system_of_another_kind(backcheck):
    second = shallow().set("systems", "post", kind="building")
    second.set("systems", "post", pressure_class="?", maop="?", min_pressure="?")
    for pipe in second.data["pipes"][1:]:
        del pipe["role"]
    fate, said = entry(backcheck(shallow(), second), "main-cover:M3")
    assert (fate, "kind of system post" in said) == ("relabelled", True)


def test_a_pipe_cut_in_two(backcheck):
    first, second = shallow("M2"), Design("site").set("nodes", "cut", x="110", y="0")
    piece = first.record("pipes", "M2") | {"id": "M2b", "from": "cut"}
    second.set("pipes", "M2", to="cut").set("pipes", "M2b", **piece)
    fate, said = entry(backcheck(first, second), "main-cover:M2")
    assert (fate, "now on M2b" in said) == ("relabelled", True)


def test_plastic_in_place_of_steel_is_a_real_fix(backcheck):
    first, second = (Design("site").set("pipes", "F1", cathodic_protection="no") for _ in "12")
    second.set("pipes", "F1", material="polyethylene", schedule="?", dr="11")
    fate, said = entry(backcheck(first, second), "cathodic-protection:F1")
    assert (fate, "material was steel, and is now polyethylene" in said) == ("resolved", True)


@pytest.mark.parametrize(
    ("values", "said"), [({"status": "existing"}, "existing"), ({"size": "5"}, "is now 5 in")]
)
def test_a_softened_failure_is_open_and_says_why(backcheck, values, said):
    first, second = (
        Design("building").set("pipes", "P1", schedule="?", wall_thickness="0.1 in") for _ in "12"
    )
    report = backcheck(first, second.set("pipes", "P1", **values))
    fate, changed = entry(report, "wall-thickness:P1")
    assert (fate, said in changed) == ("open", True)
    assert changed.split(" was ")[0].strip() in Written(report).words("text")


def test_the_label_that_a_rule_asks_for_mends_it(backcheck):
    first, second = (Design("building").set("pipes", "P1", material="aluminum") for _ in "12")
    report = backcheck(first.set("pipes", "P1", placement="exterior"), second)
    assert entry(report, "aluminum-location:P1")[0] == "resolved"


def test_every_format_shows_it(backcheck):
    second = shallow().set("pipes", "M3", placement="exterior", cover="?")
    out = Written(backcheck(shallow(), second))
    assert [format for format in FORMATS if "it would not pass" not in out.words(format)] == []
    assert schema_faults("json", out.parsed()) == []
