"""The first round of questions on a drafted site."""

import pytest

import checker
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
