"""The first round of questions on a drafted site."""

import pytest

import checker
from checker.reports.terminal.text import compose
from checker.review.questions.topics import data, deciding_fields
from checker.submittal.schema import sections
from tests.support.design import SAMPLES


@pytest.fixture
def drafted(gascheck, tmp_path):
    gascheck("import", SAMPLES / "site-drawing/plan.dxf", "-o", tmp_path / "draft.yaml")
    return tmp_path / "draft.yaml"


def test_it_asks_for_the_loads_and_offers_the_tie_in(drafted):
    questions = checker.check(drafted).to_dict()["questions"]
    asks = {ask["field"]: ask for question in questions for ask in question["asks"]}
    assert sorted(asks["connected_load"]["elements"]) == ["210", "212", "214"]
    assert "perhaps TAP-1" in asks["supply"]["prompt"]


def test_an_answer_that_names_no_node_is_refused_at_its_line(drafted, tmp_path):
    answers = tmp_path / "answers.yaml"
    answers.write_text("answers:\n  - {field: systems.supply, elements: [gas], value: the main}\n")
    with pytest.raises(checker.InputError, match=r"answers.yaml:2: No pipe starts or ends at"):
        checker.check(drafted, answers=answers)


def asks_of(report):
    return {ask.key: ask for question in report.questions for ask in question.asks}


def test_the_first_report_is_short_and_leaves_nothing_out_of_the_whole_one(drafted, gascheck):
    brief, whole = gascheck("check", drafted), gascheck("check", drafted, "--all")
    assert (brief.code, "runs under building 214" in brief.out) == (1, True)
    assert len(brief.out.splitlines()) < 65
    for held_back in ("is there a curb valve?", "plastic-selection"):
        assert held_back not in " ".join(brief.out.split())
        assert held_back in " ".join(whole.out.split())


def test_a_question_waits_for_the_answer_that_decides_it(drafted, tmp_path):
    assert not asks_of(checker.check(drafted))["odorizers"].is_pressing
    (answers := tmp_path / "answers.yaml").write_text("gas: {odorized: no}\n")
    ask = asks_of(checker.check(drafted, answers=answers))["odorizers"]
    assert (ask.is_pressing, ask.prompt.startswith("Odorizers:")) == (True, True)


def test_no_clean_verdict_rests_on_the_system_that_was_read(drafted, tmp_path):
    given = (SAMPLES / "site-drawing/answers.yaml").read_text()
    verdicts = []
    for text in (given, given.replace("confirmed: [systems.kind]", "")):
        (answers := tmp_path / "answers.yaml").write_text(text)
        verdicts.append(checker.check(drafted, answers=answers, skip="under-building").verdict)
    assert verdicts == ["no_violations", "incomplete"]


def test_the_users_own_systems_replace_the_one_that_was_read(drafted, tmp_path):
    (answers := tmp_path / "answers.yaml").write_text("systems: [{id: post, kind: distribution}]")
    report = checker.check(drafted, answers=answers)
    assert (list(report.model.elements["systems"]), report.notices) == (["post"], [])


def test_each_prompt_that_waits_names_real_fields():
    for key, gates in data()["waits"].items():
        for schedule, _, name in (each.partition(".") for each in (key, *gates)):
            assert name in ("", *sections()[schedule].fields), key


def test_each_if_is_decided_by_real_fields():
    topics = (topic for topic in data()["topics"].values())
    prompts = [p for t in topics for key in t if key != "text" for p in t[key].values()]
    for prompt in (prompt for prompt in prompts if prompt.startswith("If ")):
        assert deciding_fields(prompt), prompt
        for schedule, _, name in (each.partition(".") for each in deciding_fields(prompt)):
            assert name in ("", *sections()[schedule].fields), prompt


def test_only_general_review_items_wait_for_the_answers(drafted):
    drafted.write_text(
        """
crs: ft
systems: [{id: gas, kind: distribution}]
pipes:
  - {id: M1, role: main, placement: buried, shared_trench: no, material: polyethylene,
     geometry: [[0, 0], [200, 0]], from: A, to: B, system: gas}
utilities: [{id: W1, kind: water, geometry: [[0, 0.7], [200, 0.7]]}]
"""
    )
    report = checker.check(drafted)

    def printed():
        return " ".join(str(compose(report)).split())

    assert "M1 follows W1" in printed()
    assert "plastic-selection" not in printed()
    general = next(f for f in report.findings if f.rule.id == "plastic-selection")
    general.is_surmised = True
    assert "plastic-selection" in printed()
