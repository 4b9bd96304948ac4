"""`gascheck why`. The figures are those of the example in TM 5-810-6 8c, or worked by hand."""

import re

import pytest

import checker
from checker.reports.decision_editing import record_decision
from checker.review.why import outcomes_of, why_of
from tests.support.design import SAMPLES, Design

EXAMPLE = (SAMPLES / "sizing-example" / "design.yaml").read_text(encoding="utf-8")


@pytest.fixture
def why(gascheck, tmp_path):
    """The working on one line, for the example with some of its text replaced."""

    def run(id, *options, changes=()):
        text = EXAMPLE
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "design.yaml").write_text(text, encoding="utf-8")
        result = gascheck("why", tmp_path / "design.yaml", id, *options)
        return " ".join((result.out + result.err).replace(f"{tmp_path}/", "").split())

    return run


def line_of(text):
    return EXAMPLE[: EXAMPLE.index(text)].count("\n") + 1


def test_a_pass_goes_down_to_the_input(why):
    text = why("pipe-size:S2")
    assert "Passed: pipe-size:S2" in text
    assert "It requires that overloaded [no] is false: met" in text
    assert "demand [108 cfh] is more than capacity [138 cfh]: no" in text
    assert re.findall(r"appliance (\S+) takes (\d+) cfh", text) == [
        ("water-heater", "30"),
        ("refrigerator", "3"),
        ("range", "75"),
    ]
    run = re.findall(r"- length of pipe (\w+) = (\d+) ft", text)
    assert run == [("S3", "10"), ("S2", "10"), ("S1", "10"), ("A", "30")]
    assert "Table 4 gives 138 cfh for size 3/4 in at 60 ft" in text
    assert f"75 MBH (stated at design.yaml:{line_of('input: 75000')})" in text
    assert f"steel (default at design.yaml:{line_of('pipes: {material')})" in text
    assert f"0.65 (stated at design.yaml:{line_of('gas: {')})" in text
    assert "demand_factor of system house = 100% (built-in default)" in text


def test_a_branch_is_measured_to_its_own_outlet(why):
    method = ("supply: meter", "supply: meter\n    sizing_method: branch_length")
    text = why("code-pipe-size:D", "--criteria", "fuel-gas-code", changes=[method])
    assert re.findall(r"- length of pipe (\w+)", text) == ["S3", "D"]


def test_a_check_that_lacks_data_names_it(why):
    text = why("pipe-size:D", changes=[("outlet-D, size: 3/4,", "outlet-D,")])
    assert "Missing data: pipe-size:D" in text
    assert "size is not stated for pipe D" in text
    assert "demand [136 cfh] is more than capacity [unknown" in text


def test_an_answer_is_not_shown_as_the_designers(why, tmp_path):
    answers = tmp_path / "answers.yaml"
    answers.write_text("format: 1\nanswers:\n  - {field: pipes.size, elements: [D], value: 1/2}\n")
    text = why("pipe-size:D", "--answers", answers, changes=[("D, size: 3/4,", "D,")])
    assert "Violation: pipe-size:D" in text
    assert "size of pipe D = 1/2 in (answered at answers.yaml:3)" in text


def test_a_reading_is_shown_as_unconfirmed_with_its_cell(gascheck):
    result = gascheck("why", SAMPLES / "contractor-workbook/gas-schedules.xlsx", "pipe-size:A")
    text = " ".join(result.out.split())
    assert "rests on a reading that no one has confirmed" in text
    assert 'reading of "Specific gravity: 0.6" at gas-schedules.xlsx:Gas calcs!B4' in text
    assert "this is the design's only system" in text


def test_a_wrong_id_is_told_the_right_ones(why):
    assert "Did you mean 'pipe-size'?" in why("pipe-sise:S2")
    assert re.search(r"no outcome for 'S9'.*pipe-size:S3", why("pipe-size:S9"))


@pytest.mark.parametrize(
    ("sample", "criteria"),
    [
        ("dining-hall/first-submittal.xlsx", ()),
        ("installation/first-submittal.yaml", ()),
        ("house/design.yaml", ("ufgs-23-11-20",)),
    ],
)
def test_every_rule_has_a_working_that_changes_nothing(sample, criteria):
    report = checker.check(SAMPLES / sample, criteria=criteria, include_passes=True)
    before = report.to_dict()["findings"]
    for finding in {(f.rule, f.outcome): f for f in report.findings}.values():
        why = why_of(report, finding.id)
        assert why.finding is finding
        assert ("The rule" if finding.subject else "What is lacking") in why.sections
        assert any("borrowed" in remark for remark in why.remarks) == bool(finding.rule.loans)
    assert report.to_dict()["findings"] == before


def test_the_working_is_that_of_the_account_that_gave_the_outcome(why):
    """A gas that is called natural has propane's figures, so LPG's rules are tried as well."""
    figures = ("0.65, heating_value: 1000", "1.52, heating_value: 2500")
    text = why("sizing-method:house", changes=[figures])
    assert "the working of the less favourable account" in text
    assert "kind of the gas = lpg (as the rest of the design shows" in text


def test_a_long_list_is_cut_short_and_says_so_unless_all_is_asked_for(gascheck):
    """The sample's housing has 36 buildings, and station DS-2 feeds no others."""
    arguments = ("why", SAMPLES / "installation/first-submittal.yaml", "delivery-pressure:715")
    short, whole = (gascheck(*arguments, *more).out for more in ((), ("--all",)))
    assert [len(re.findall(r"building \d+ takes", text)) for text in (short, whole)] == [3, 36]
    assert ["Add --all" in text for text in (short, whole)] == [True, False]


def test_a_rules_outcomes_stand_as_they_were_decided(tmp_path):
    path = tmp_path / "decisions.yaml"
    design = Design("site").write(tmp_path / "design.yaml")
    id = "main-valves:post"
    record_decision(path, checker.check(design), id, "accepted", "Close enough", "AB", "2026-01-02")
    found = outcomes_of(checker.check(design, decisions=path), "main-valves")
    assert {f.element: f.outcome for f in found} == {"feeder": "review", "post": "pass"}


def test_the_deciding_comparison_comes_first(why):
    passed = why("pipe-size:S2")
    assert re.search("What decided it -+ - 108 cfh <= 138 cfh: demand is at most capacity", passed)
    assert passed.index("What decided it") < passed.index("The rule -")
    failed = why("pipe-size:D", changes=[("outlet-D, size: 3/4,", "outlet-D, size: 1/2,")])
    assert "- 136 cfh > 66 cfh: demand is more than capacity" in failed


def test_a_branch_that_was_not_taken_is_shown_only_with_all(why):
    assert "gas.kind [natural] is lpg: no" in why("pipe-size:S2", "--all")
    assert "heat_demand" not in why("pipe-size:S2")
    assert "heat_demand is more than heat_capacity if lpg [no]" in why("pipe-size:S2", "--all")
