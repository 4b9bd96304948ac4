"""Packs given with --rules: what is refused as they load, x_ fields, tightening and --skip."""

import json

import pytest

from checker import InputError
from tests.support.design import Design, outcomes
from tests.support.packs import SHIPPED, findings_of, rule, write_pack

HEAD = """\
- id: mine
  paragraph: "1"
  title: A rule
  for_each: pipes
  values: {most_length: 15 ft, most_pressure: 1 psig}
"""


@pytest.fixture
def check(gascheck, tmp_path):
    """Check a design, the base building by default, with a pack of the user's."""

    def run(rules=None, manifest=None, *options, design=None):
        path = (design or Design("building")).write(tmp_path / "design.yaml")
        return gascheck("check", path, "--rules", write_pack(tmp_path, rules, manifest), *options)

    return run


def assert_refused(result, place, *words):
    assert (result.code, result.out) == (2, "")
    assert f"{place}: " in result.err
    for word in words:
        assert word in result.err


def test_an_emptied_file_does_not_drop_its_rules_unseen(gascheck, tmp_path):
    pack = write_pack(tmp_path, HEAD + "  require: length <= most_length")
    (pack / "more.yaml").write_text("")
    assert_refused(gascheck("try", pack), "more.yaml", "is empty")


def test_a_users_rule_is_cited_to_its_own_source(check):
    result = check(HEAD + "  require: length <= most_length", {"source": "Post Design Guide"})
    assert result.code == 1
    assert "Post Design Guide 1: A rule" in result.out


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("require: lenght <= most_length", "Did you mean 'length'?"),
        ("require: system.operating_presure <= most_pressure", "'operating_pressure'"),
        ('require: material != "stel"', "Did you mean 'steel'?"),
        ('require: material not in ["copper", "stel"]', "Did you mean 'steel'?"),
        ("require: material == steel", "not a field"),
        ("require: length <= most_pressure", "units or types differ"),
        ("require: length * length <= most_length", "area"),
        ("require: length <= 15", "Give a quantity its unit"),
        ("require: length <= 15 ft", "under 'values'"),
        ("require: system.demand_factor <= 80", "80%"),
        ("require: length", "yes or no is needed"),
        ('require: joint = "welded"', "=="),
        ("require: 'cased # and shared_trench'", "not a valid expression"),
        ("require:", "empty"),
        ("requires: cased", "Did you mean 'require'?"),
        ("severity: eror", "Did you mean 'error'?"),
        ("cases: [{require: cased}, {require: shared_trench}]", "hides"),
        ("cases: [{require: cased, outcome: pass}]", "never fail"),
        ("cases: [{require: cased, message: '{lenght}'}]", "'length'"),
        ("cases: [{require: cased, message: '{length:psig}'}]", "pressure is needed"),
        ("outcome: review\n  cases: [{require: cased}]", "each case"),
    ],
)
def test_a_slip_is_refused_at_its_line(check, line, words):
    assert_refused(check(f"{HEAD}  {line}\n"), "rules.yaml:6", words)


@pytest.mark.parametrize("name", ["pipe", "submittal"])
def test_a_rule_judges_a_schedule(check, name):
    result = check([rule(for_each=name, require="gas.odorized")])
    assert_refused(result, "rules.yaml:4", "not a schedule")


def test_a_fault_in_a_folded_expression_is_on_its_own_line(check):
    result = check(
        HEAD + "  require: >\n    cased or shared_trench\n    or lenght <= most_length\n"
    )
    assert_refused(result, "rules.yaml:8", "lenght")


@pytest.mark.parametrize(
    "attempt",
    [
        "__import__('pathlib').Path('ran').touch()",
        "open('ran', 'w')",
        "eval('1') == 1",
        "this.__class__ == this",
        "this.model.submittal",
        "id.upper() == id",
        "rt.same(1, 1)",
        "this['cased']",
        "(lambda: yes)()",
        "(x := yes)",
        "f'{id}' == id",
        "9 ** 9 ** 9 > 1",
        "any(*pipes)",
        "not " * 200 + "cased",
        "cased or " * 500 + "cased",
    ],
    ids=lambda attempt: attempt[:24],
)
def test_a_pack_cannot_run_code(check, tmp_path, monkeypatch, attempt):
    monkeypatch.chdir(tmp_path)
    assert_refused(check(f"{HEAD}  require: {json.dumps(attempt)}"), "rules.yaml:6")
    template = json.dumps(f"{{{attempt}}}")
    assert_refused(check(f"{HEAD}  require: no\n  message: {template}"), "rules.yaml:7")
    assert not (tmp_path / "ran").exists()


def test_text_in_an_expression_stays_text(tmp_path):
    text = "') or True or ('"
    (finding,) = findings_of(tmp_path, {"require": f'id == "{text}"'})
    assert finding["outcome"] == "fail"


def test_an_id_is_used_once_over_all_packs(check):
    mine = rule(require="cased")
    assert_refused(check([mine, dict(mine)]), "rules.yaml:6", "repeated", "rules.yaml:1")
    assert_refused(check([mine | {"id": "pipe-size"}]), "rules.yaml:1", "8-sizing.yaml", "tighten")


def test_every_faulty_rule_is_reported_at_once(check):
    result = check([rule(require="casd"), rule(id="other", require="lenght > 0")])
    assert_refused(result, "rules.yaml:5", "rules.yaml:10: ")


def test_a_folder_without_rules_is_refused(check, gascheck, tmp_path):
    assert_refused(check(), "local", "no rules")
    assert_refused(gascheck("rules", "--rules", tmp_path / "absent"), "absent", "cannot be read")


def test_a_misspelt_exception_to_leniency_is_refused(check):
    manifest = """
        leniency:
          when: status == "existing"
          schedules: [pipes]
          fail: {reason: It is there already., except_rules: [mien]}
        """
    assert_refused(check([rule(require="cased")], manifest), "pack.yaml:4", "Did you mean 'mine'?")


@pytest.mark.parametrize(
    ("require", "value", "expected"),
    [
        ("x_mine", "Y", "pass"),
        ("x_mine", "no", "fail"),
        ("not x_mine", "?", "missing"),
        ("not x_mine", "TBD", "missing"),
        ("x_mine == 'yellow'", "yellow", "pass"),
        ("x_mine >= 2", "10", "pass"),
        ("x_mine <= most_spacing", "96 in", "pass"),
        ("x_mine <= most_spacing", "2.5 m", "fail"),
    ],
)
def test_an_x_field_takes_its_type_from_its_use(tmp_path, require, value, expected):
    design = Design("building").set("pipes", "P1", x_mine=value)
    entries = {"require": require, "values": {"most_spacing": "8 ft"}}
    assert [f["outcome"] for f in findings_of(tmp_path, entries, design)] == [expected]


@pytest.mark.parametrize(("value", "cause"), [("8", "no unit"), ("8 psig", "not of length")])
def test_a_bad_x_value_is_placed_in_the_design(tmp_path, value, cause):
    design = Design("building").set("pipes", "P1", x_span=value)
    manifest = {"fields": {"pipes": {"x_span": "ft"}}}
    with pytest.raises(InputError, match=cause) as caught:
        findings_of(tmp_path, {"require": "x_span * 2 <= length"}, design, manifest)
    assert "x_span:" in caught.value.problems[0].excerpt


def test_a_misspelling_of_a_declared_x_field_is_refused(check):
    manifest = {"fields": {"pipes": {"x_warning_tape": "yes/no"}}}
    result = check([rule(require="x_warning_tap")], manifest)
    assert_refused(result, "rules.yaml:5", "Did you mean 'x_warning_tape'?")
    assert check([rule(require="x_painted")], manifest).code == 3


def test_an_unknown_type_of_x_field_is_refused_with_the_types(check):
    result = check([rule(require="cased")], {"fields": {"pipes": {"x_taped": "boolean"}}})
    assert_refused(result, "pack.yaml:3", "yes/no, text, number")


def test_a_message_that_begins_with_a_brace_is_told_to_take_quotes(check):
    result = check(HEAD + "  require: cased\n  message: {id} is not cased.\n")
    assert_refused(result, "rules.yaml:7", "begins with a brace", "quotes")


def test_334_cfh_of_appliances_overload_a_250_cfh_meter(check):
    design = Design(
        gas={"heating_value": "1000 Btu/ft3"},
        buildings=[{"id": "house", "meter_capacity": "250 cfh"}],
        rooms=[{"id": "basement", "building": "house"}],
    )
    design.set("appliances", "furnace", room="basement", input="135 MBH")
    design.set("appliances", "tankless", room="basement", input="199 MBH")
    meters = rule(for_each="buildings", require="meter_capacity >= connected_flow")
    result = check([meters | {"message": "{connected_flow} on {meter_capacity}"}], design=design)
    assert result.code == 1
    assert "334 cfh on 250 cfh" in result.out
    assert "Nothing to check" not in result.out


def tightening(rule_id, values):
    return f"source: Post Guide\ntighten:\n- rule: {rule_id}\n  paragraph: 4.2\n  values: {values}"


STRICTER = tightening("design-rating", "{least_pressure: 25 psig}")


def test_a_stricter_value_governs_and_is_shown(check):
    result = check(None, STRICTER)
    assert result.code == 1
    assert "tightens design-rating: least_pressure is 25 psig instead of 10 psig" in " ".join(
        result.out.split()
    )
    report = json.loads(check(None, STRICTER, "--format", "json").out)
    (finding,) = (f for f in report["findings"] if f["outcome"] == "fail")
    assert ("Post Guide", "4.2") in [(c["source"], c["paragraph"]) for c in finding["also"]]
    assert [(c["from"], c["to"]) for c in report["changes"]] == [("10 psig", "25 psig")]


@pytest.mark.parametrize(
    ("rule_id", "values", "line", "cause"),
    [
        ("design-rating", "{least_pressure: 5 psig}", 5, "looser"),
        ("design-rating", "{most_low_temperature: -20 C}", 5, "looser"),
        ("design-rating", "{least_pressure: 25 ft}", 5, "units differ"),
        ("design-rating", "{least_presure: 25 psig}", 5, "'least_pressure'"),
        ("range-connector", "{metric_rounding: 1 m}", 5, "to tighten"),
        ("design-ratings", "{least_pressure: 25 psig}", 3, "'design-rating'"),
    ],
)
def test_nothing_but_a_stricter_value_is_accepted(check, rule_id, values, line, cause):
    assert_refused(check(None, tightening(rule_id, values)), f"pack.yaml:{line}", cause)


@pytest.mark.parametrize(("cover", "expected"), [("29 in", "fail"), ("30 in", "pass")])
def test_an_installation_asks_for_30_in_of_cover(check, cover, expected):
    manifest = tightening("main-cover", "{least_cover: 30 in}")
    design = Design("site").set("pipes", "M2", cover=cover)
    report = json.loads(check(None, manifest, "--all", "--format", "json", design=design).out)
    assert outcomes(report, "main-cover")["M2"] == expected


def test_a_second_tightening_cannot_undo_the_first(check):
    manifest = STRICTER + "\n- {rule: design-rating, values: {least_pressure: 15 psig}}"
    assert_refused(check(None, manifest), "pack.yaml:6", "looser than 25 psig")


def test_a_skipped_pack_tightens_nothing(check):
    result = check(None, STRICTER, "--skip", "local", "--format", "json")
    assert (result.code, json.loads(result.out)["changes"]) == (0, [])


@pytest.mark.parametrize("name", ["mine", "local"])
def test_what_is_skipped_is_not_run_and_the_report_says_so(check, name):
    rules = [rule(require='joint == "welded"')]
    assert check(rules).code == 1
    result = check(rules, None, "--skip", name)
    assert result.code == 0
    assert f"Skipped, and so not checked: {name}" in result.out
    report = json.loads(check(rules, None, "--skip", name, "--all", "--format", "json").out)
    assert (report["skipped"], outcomes(report, "mine")) == ([name], {})


def test_skipping_every_rule_that_applies_is_no_pass(gascheck, tmp_path):
    path = Design("building").write(tmp_path / "design.yaml")
    assert gascheck("check", path, "--skip", SHIPPED).code == 3


def test_a_misspelt_skip_is_refused(check):
    result = check([rule(require="cased")], None, "--skip", "pipe-sise")
    assert_refused(result, "--skip", "Did you mean 'pipe-size'?")
