"""Judging like records once must give just what judging each would."""

import random

import pytest

from checker.engine.findings import OWN
from checker.engine.like_records import Group, judge_alike
from checker.facts import model_of
from checker.model import Node
from tests.support.design import Design
from tests.support.packs import findings_of

KEPT = ("id", "from", "to", "system", "node", "kind", "x", "y")


def both_ways(monkeypatch, review):
    found = []
    monkeypatch.setattr("checker.engine.like_records._FEWEST_ALIKE", 1)
    for fewest in (0, 10**9):
        monkeypatch.setattr("checker.engine.evaluate._FEWEST_TOGETHER", fewest)
        found.append(review())
    return found


def with_twins(base, seed):
    """The design with copies of its records, each of which has lost a few fields at random."""
    design, chance = Design(base), random.Random(seed)
    for schedule in ("pipes", "buildings", "valves", "appliances"):
        for record in list(design.data.get(schedule, ())):
            lost = [name for name in record if name not in KEPT and chance.random() < 0.4]
            for n in range(3):
                kept = {k: v for k, v in record.items() if k not in lost or chance.random() < 0.1}
                design.data[schedule].append(kept | {"id": f"{record['id']}-{n}"})
    return design


@pytest.mark.parametrize("base", ["site", "building"])
@pytest.mark.parametrize("seed", range(4))
def test_the_shipped_rules_find_the_same(monkeypatch, base, seed):
    design = with_twins(base, seed)
    shared, apart = both_ways(
        monkeypatch, lambda: [f | {"location": None} for f in design.report()["findings"]]
    )
    assert shared == apart
    assert {"pass", "missing"} <= {finding["outcome"] for finding in apart}


@pytest.mark.parametrize(
    "require",
    [
        "cased and all(p.cased for p in system.pipes)",
        "cased or any(p.cased for p in pipes if p.id == 'M2')",
        "any(p == this and p.id == 'M2' for p in pipes)",
        "id == 'M2'",
        "this in [p for p in pipes if p.role == 'main']",
        "x_spare",
        "count(buildings_over(length / 100)) == 0 and cased",
        "all(p.cased for p in to.pipes)",
        "cased or any(v.accessible and v.pipe.cased for v in valves)",
        "count(to.pipes) > 1 and stated(from.x)",
        "any(p.to == from for p in from.pipes)",
        "any(p.to == from for p in pipes)",
        "from in [p.to for p in system.pipes]",
        "(from if cased else to).x > from.x",
        "exists(place_nearest([u for u in utilities_near(length)]))",
    ],
)
def test_a_rule_that_reaches_other_records_or_its_own_again(monkeypatch, tmp_path, require):
    design = Design("site")
    for pipe in design.data["pipes"]:
        del pipe["cased"]
    design.set("pipes", "M2", x_spare="yes").set("pipes", "M3", x_spare="no")
    shared, apart = both_ways(
        monkeypatch, lambda: findings_of(tmp_path, {"require": require}, design)
    )
    assert shared == apart
    assert len(apart) == 6


def test_records_that_answer_alike_are_judged_once(monkeypatch):
    monkeypatch.setattr("checker.engine.like_records._FEWEST_ALIKE", 1)
    judged = []

    def judge(pipe):
        judged.append(pipe["material"])
        return "missing", "error", None, pipe["max_temperature"].needs

    pipes = Group(model_of(Design("site").load()).members("pipes"))
    settled, left = judge_alike(judge, pipes, lambda verdict: verdict[3])
    needs = [verdict[3] for group, verdict in settled for _ in group.subjects]
    assert left == []
    assert judged == ["steel", "polyethylene"]
    assert needs == [(("pipes", "max_temperature", OWN),)] * 6


def test_records_whose_links_read_alike_are_judged_once(monkeypatch):
    monkeypatch.setattr("checker.engine.like_records._FEWEST_ALIKE", 1)
    judged = []

    def judge(pipe):
        judged.append(pipe["to"].stated("x"))
        return judged[-1]

    pipes = model_of(Design("site").load()).members("pipes")
    settled, left = judge_alike(judge, Group(pipes, frozenset({Node})), lambda _: ())
    assert len({pipe["to"] for pipe in pipes}) > 1
    assert (judged, left, [len(group.subjects) for group, _ in settled]) == ([True], [], [6])
