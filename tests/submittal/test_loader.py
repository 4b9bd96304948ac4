"""Reading a YAML or JSON submittal: its values, its errors, its defaults and its includes."""

import json
import textwrap

import pytest

from checker.core import limits
from checker.submittal.loader import load_submittal
from tests.support.tables import problems, refusal


@pytest.fixture
def write(tmp_path):
    def write(text, name="design.yaml"):
        path = tmp_path / "job" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        return path

    return write


def pipes(path):
    return load_submittal(path).records("pipes")


def test_every_error_comes_at_once_with_file_line_excerpt_and_hint(write):
    path = write("""\
        gas: {kind: natrual}
        pipes:
          - id: P1
            lenght: 20 ft
            size: 50 mm
          - {id: P2, length: 20}
          - {id: P1}
        rooms: [{id: kitchen}]
        appliances:
          - {id: A1, room: kitchn, vented: perhaps}
        valvs: []
        """)
    expected = [
        (1, "natrual", "'natural'"),
        (4, "lenght", "'length'"),
        (5, "50 mm", "DN50"),
        (6, "20", "20 ft"),
        (7, "P1", "design.yaml:3"),
        (10, "perhaps", "yes or no"),
        (10, "kitchn", "'kitchen'"),
        (11, "valvs", "'valves'"),
    ]
    for problem, (line, culprit, hint) in zip(problems(path), expected, strict=True):
        heading, excerpt, underline, advice = str(problem).splitlines()
        assert heading.startswith(f"{path}:{line}: ")
        assert excerpt.endswith(path.read_text().splitlines()[line - 1].strip())
        assert excerpt[underline.index("^") : len(underline)] == culprit
        assert hint in advice


def test_json_errors_have_lines_too(write):
    text = json.dumps({"pipes": [{"id": "P1", "length": 20, "joint": "taped"}]}, indent="\t")
    assert [problem.location.line for problem in problems(write(text.encode(), "d.json"))] == [5, 6]


def test_json_as_python_writes_it(write):
    note = "a/b \U0001f525 \u2028 \x7f \\ud83d"
    for options in ({}, {"ensure_ascii": False}, {"separators": (",", ":")}):
        pipe = {"id": 7, "size": 1.25, "cased": False, "cover": None, "note": note}
        text = json.dumps({"pipes": [pipe]}, **options)
        read = pipes(write(text.encode(), "design.json"))["7"]
        assert (read.get("size").inches, read.get("cased"), read.get("cover")) == (
            1.25,
            False,
            None,
        )
        assert read.get("note") == note


def test_ids_that_yaml_would_take_for_something_else_stay_text(write):
    ids = ["NO", "on", "010", "10", "1:30", "1.10", "1.1", "1e3", "0x1F", "2026-01-02", "TBD"]
    assert list(pipes(write("pipes:\n" + "".join(f"- id: {id}\n" for id in ids)))) == ids


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("pipes:\n- id: P\n  size: 1\n  size: 2\n", 4, "given twice; the first is on line 3"),
        ("pipes: []\ngas: {}\npipes: []\n", 3, "given twice"),
        ("pipes:\n- {id: P}\n- {id: P}\n", 3, "duplicate"),
        ("pipes:\n- {size: 1}\n", 2, "no id"),
        ("pipes:\n- {id: P, length: -3 ft}\n", 2, "more than zero"),
        ("pipes:\n- {id: P, length: [3 ft]}\n", 2, "one value"),
        ("pipes:\n- P1\n", 2, "not a record"),
        ("pipes: {id: P}\n", 1, "list of records"),
        ("defaults:\n  pipes: {id: P}\n", 2, "cannot have a default"),
        ("gas: {}\nformat: 2\n", 2, "Format '2'"),
        ("gas: {}\n---\npipes: []\n", 3, "more than one document"),
        ("gas:\n\tkind: lpg\n", 2, "indented with a tab"),
        ("format:\xa01\ngas: {}\n", 1, "no-break space"),
        ("```yaml\ngas: {}\n```\n", 1, "Markdown fence"),
        ("gas: {}\npipes: [{id: P\n", 2, "not valid YAML"),
        ("# é\n# é\nproject: {name: a\x07}\n", 3, "control character"),
        ("gas: *nothing\n", 1, "no finished anchor"),
        ("pipes: &all [*all]\n", 1, "no finished anchor"),
        ("gas: !!python/object/apply:len [[]]\n", 1, "tag"),
        ("just some words\n", 1, "set of sections"),
    ],
)
def test_a_fault_is_named_at_its_line(write, text, line, cause):
    problem = refusal(write(text))
    assert cause in problem.message
    assert problem.location.line == line


def test_a_thousands_comma_inside_braces_is_not_read_as_65(write):
    found = problems(write("appliances:\n- {id: A, input: 65,000 Btu/h}\n"))
    assert any("a comma ends a value" in problem.hint for problem in found)


def test_defaults_fill_only_what_a_record_omits(write):
    path = write("""\
        defaults:
          pipes: {joint: threaded}
        pipes:
          - {id: omits}
          - {id: states, joint: welded}
          - {id: undecided, joint: TBD}
        """)
    read = pipes(path)
    assert [pipe.get("joint") for pipe in read.values()] == ["threaded", "welded", None]
    assert [read[id].locate("joint").line for id in ("omits", "states")] == [2, 5]


def test_a_merge_key_yields_to_the_records_own_fields(write):
    read = pipes(
        write("pipes:\n- &a {id: A, joint: welded, cased: no}\n- {<<: *a, id: B, cased: y}")
    )
    assert (read["B"].get("joint"), read["B"].get("cased")) == ("welded", True)


def test_an_absent_schedule_differs_from_an_empty_one(write):
    assert load_submittal(write("valves: []\nrooms:\n")).schedules == {"valves": {}}


def test_an_included_files_defaults_come_first_and_stay_in_it(write):
    wing = write("defaults: {pipes: {joint: welded}}\npipes: [{id: W}]", "parts/wing.yaml")
    read = pipes(
        write(r"""
            include: [parts\wing.yaml]
            defaults: {pipes: {joint: threaded, material: steel}}
            pipes: [{id: M}]
            """)
    )
    assert (read["W"].get("joint"), read["W"].get("material")) == ("welded", "steel")
    assert read["M"].get("joint") == "threaded"
    assert read["W"].locate()[:2] == (str(wing), 2)


@pytest.mark.parametrize(
    ("included", "cause"),
    [
        ("include: design.yaml", "cycle"),
        ("pipes: [{id: P}]", "duplicate"),
        ("gas: {kind: lpg}", "differs"),
        ("include: [absent.yaml]", "does not exist"),
        ("include: [[a]]", "file names"),
    ],
)
def test_a_fault_in_an_included_file_is_placed_in_it(write, included, cause):
    more = write(included, "more.yaml")
    problem = refusal(write("include: more.yaml\ngas: {kind: natural}\npipes: [{id: P}]"))
    assert cause in problem.message
    assert problem.location[:2] == (str(more), 1)


def test_an_empty_included_file_gets_a_warning(write):
    more = write("", "more.yaml")
    (warning,) = load_submittal(write("include: more.yaml")).warnings
    assert str(warning) == f"{more}: The file is empty."


def test_a_file_is_not_included_twice(write):
    write("gas: {}", "more.yaml")
    assert "twice" in refusal(write("include: [more.yaml, ./more.yaml]")).message


def test_an_include_stays_inside_the_folder(write):
    outside = write("pipes: [{id: P}]", "../outside.yaml").resolve()
    for name in ("../outside.yaml", str(outside)):
        assert "outside the" in refusal(write(f"include: ['{name}']")).message


def test_a_link_does_not_lead_an_include_out_of_the_folder(write):
    outside, path = write("pipes: [{id: P}]", "../outside.yaml"), write("include: [link.yaml]")
    try:
        path.with_name("link.yaml").symlink_to(outside.resolve())
    except OSError:
        pytest.skip("this account cannot make symbolic links")
    assert "outside the" in refusal(path).message


@pytest.mark.parametrize(
    ("limit", "cause"), [("INCLUDE_DEPTH", "3 levels"), ("INCLUDED_FILES", "3 files")]
)
def test_limits_on_includes(write, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 3)
    chain = [write(f"include: {n + 1}.yaml", f"{n}.yaml") for n in range(4)]
    write("pipes: [{id: P}]", "4.yaml")
    assert list(pipes(chain[1])) == ["P"]
    assert cause in refusal(chain[0]).message


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [("FILE_BYTES", 100, "MB"), ("RECORDS", 19, "19 records"), ("VALUES", 50, "50 values")],
)
def test_limits_on_size(write, monkeypatch, limit, value, cause):
    path = write("pipes:\n" + "".join(f"- id: P{n}\n" for n in range(20)))
    assert len(pipes(path)) == 20
    monkeypatch.setattr(limits, limit, value)
    assert cause in refusal(path).message


def test_reading_stops_after_too_many_errors(write, monkeypatch):
    monkeypatch.setattr(limits, "PROBLEMS", 5)
    *listed, last = problems(write("pipes:\n" + "- size: 1\n" * 50))
    assert len(listed) == 5
    assert "Too many errors" in last.message


def test_an_alias_bomb_is_refused_without_being_expanded(write):
    levels = (f"x_{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 30))
    assert "Aliases expand" in refusal(write("x_0: &a0 [x]\n" + "".join(levels))).message


def test_aliases_of_long_text_count_by_its_length(write, monkeypatch):
    monkeypatch.setattr(limits, "ALIAS_VALUES", 1000)
    path = write(f"x_text: &a {'x' * 10_000}\nformat: [{'*a, ' * 100}]")
    assert "Aliases expand" in refusal(path).message


@pytest.mark.parametrize("name", ["design.yaml", "design.json"])
def test_deep_nesting_is_refused(write, name):
    for depth in (limits.NESTING + 1, 5000):
        assert "nest" in refusal(write("[" * depth + "]" * depth, name)).message


def test_aliases_do_not_nest_past_the_limit(write):
    levels = (f"x_{n}: &a{n} {'[' * 25}*a{n - 1}{']' * 25}\n" for n in range(1, 100))
    problem = refusal(write(f"x_0: &a0 x\n{''.join(levels)}format: *a99"))
    assert ("nested" in problem.message, problem.location.line) == (True, 3)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(write, encoding, newline):
    text = "pipes:\n- id: Café\n  size: 1¼”\n".replace("\n", newline)
    submittal = load_submittal(write(text.encode(encoding)))
    pipe = submittal.records("pipes")["Café"]
    assert (pipe.get("size").inches, pipe.locate("size").line) == (1.25, 3)
    assert any("1252" in w.message for w in submittal.warnings) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("project: {name: Столовая}".encode("cp1251"), "not UTF-8"),
        (b"PK\x03\x04\x00abc", "not a text"),
    ],
)
def test_bytes_that_cannot_be_told_are_not_guessed_at(write, data, cause):
    assert cause in refusal(write(data)).message


def test_one_stray_byte_does_not_garble_the_rest_of_a_utf8_file(write):
    problem = refusal(write("project:\n  name: Café\n".encode() + b"  location: 20\xb0 north\n"))
    assert ("UTF-8, but for a byte" in problem.message, problem.location.line) == (True, 3)


def test_what_is_no_submittal_file(write, tmp_path):
    assert "no such file" in refusal(tmp_path / "absent.yaml").message
    assert "not a submittal" in refusal(write("pipes: []", "design.docx")).message


def test_the_outdoors_has_no_volume_to_lend(write):
    problem = refusal(write("rooms: [{id: patio, use: outdoors, volume: 9000 ft3}]"))
    assert "has no volume" in problem.message


@pytest.mark.parametrize("name", ["ehd", "EHD", "csst_ehd"])
def test_an_ehd_is_pointed_to_the_size(write, name):
    pipe = "pipes: [{{id: E, from: A, to: B, material: CSST, {}}}]"
    assert "size: EHD 18" in refusal(write(pipe.format(f"{name}: 18"))).hint
    assert str(pipes(write(pipe.format("size: EHD 18")))["E"].own["size"]) == "EHD 18"
