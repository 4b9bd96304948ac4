"""`gascheck try`: a pack's rules on the examples that they carry."""

import pytest

from tests.support.packs import write_pack

RULE = """\
- id: short-pipe
  paragraph: "1"
  title: Pipes are short
  for_each: pipes
  when: placement == "interior"
  values: {most_length: 15 ft}
  cases:
    - {when: stated(note), outcome: review}
    - require: length <= most_length
  message: "{id} is {length} long."
"""
SHORT = "{id: P1, placement: interior, length: 15 ft}"
LONG = "{id: P2, placement: interior, length: 16 ft}"
UNSTATED = "{id: P3, placement: interior}"
NOTED = "{id: P4, placement: interior, length: 1 ft, note: See the detail}"
BURIED = "{id: P5, placement: buried}"


def example(expect, *pipes):
    return (
        f"    - name: Mine\n      expect: {expect}\n      given: {{pipes: [{', '.join(pipes)}]}}\n"
    )


@pytest.fixture
def attempt(gascheck, tmp_path):
    def run(*examples, rule=RULE, manifest=None):
        text = rule and rule + "  examples:\n" * bool(examples) + "".join(examples)
        result = gascheck("try", write_pack(tmp_path, text, manifest))
        return result._replace(out=" ".join(result.out.split()))

    return run


@pytest.mark.parametrize(
    ("pipes", "gravest"),
    [
        ([BURIED], "does not apply"),
        ([BURIED, SHORT], "pass"),
        ([SHORT, NOTED], "review"),
        ([SHORT, NOTED, UNSTATED], "missing"),
        ([SHORT, NOTED, UNSTATED, LONG], "fail"),
    ],
)
def test_an_example_has_the_gravest_outcome_of_its_records(attempt, pipes, gravest):
    result = attempt(example(gravest, *pipes))
    assert (result.code, result.err) == (0, "")
    assert f"ok Mine: {gravest}" in result.out
    assert result.out.endswith("1 example tried, 0 wrong.")


def test_a_wrong_example_is_shown_with_its_line_and_its_finding(attempt):
    result = attempt(example("pass", SHORT), example("pass", LONG))
    assert result.code == 1
    assert "WRONG Mine: fail; expected: pass" in result.out
    assert "rules.yaml:15)" in result.out.replace(" ", "")
    assert "P2 is 16 ft long." in result.out
    assert result.out.endswith("2 examples tried, 1 wrong.")


def test_a_rule_without_examples_is_named(attempt):
    result = attempt()
    assert result.code == 0
    assert "No examples to try: short-pipe." in result.out


def test_a_pack_that_only_tightens_shows_its_changes(attempt):
    manifest = {"tighten": [{"rule": "main-cover", "values": {"least_cover": "30 in"}}]}
    result = attempt(rule=None, manifest=manifest)
    assert result.code == 0
    assert "Tightens main-cover: least_cover is 30 in instead of 2 ft." in result.out


@pytest.mark.parametrize(
    ("faulty", "line", "words"),
    [
        (example("violation", LONG), 13, "pass, fail, missing"),
        (example("pass", "{id: P1, lenght: 1 ft}"), 14, "Did you mean 'length'?"),
        (example("pass", "{id: P1, length: 1}"), 14, "no unit"),
    ],
)
def test_a_slip_in_an_example_is_refused_at_its_line(attempt, faulty, line, words):
    result = attempt(faulty)
    assert (result.code, result.out) == (2, "")
    assert f"rules.yaml:{line}: " in result.err
    assert words in result.err


def test_a_faulty_rule_is_refused_before_any_example(attempt):
    result = attempt(example("pass", SHORT), rule=RULE.replace("15 ft", "15 psig"))
    assert (result.code, result.out) == (2, "")
    assert "rules.yaml:9: " in result.err
