"""`gascheck size -o`: the revised submittal, and the original's safety.

By table 4, over 20 ft, 100 cfh takes 1/2 in pipe.
"""

import json
import shutil

import openpyxl
import pytest
import yaml

import checker
from tests.support.design import SAMPLES, Design, outcomes

HEAD = """\
# Bâtiment 12, drawn by hand
format: 1
gas: {kind: natural, specific_gravity: 0.60, heating_value: 1000 Btu/ft3}  # from the supplier
systems:
  - {id: house, kind: building, supply: M, operating_pressure: 7 inWC, allowable_drop: 0.5 inWC}
appliances: [{id: A1, node: B, input: 100 MBH}]

"""
NOTES = "defaults: {pipes: {material: steel, schedule: 40, length: 20 ft}}\n"
RUN = "from: M, to: B"


@pytest.fixture
def revise(gascheck, tmp_path):
    """Size some files, the first being the submittal. Gives the revision's path."""

    def run(files, target="revised.yaml"):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(text.encode())
        code, _, err = gascheck("size", tmp_path / next(iter(files)), "-o", tmp_path / target)
        assert (code, "could not be kept" in err) == (0, False), err
        assert {name: (tmp_path / name).read_bytes().decode() for name in files} == files
        assert_sized(tmp_path / target)
        return tmp_path / target

    return run


def assert_sized(path):
    report = checker.check(path, include_passes=True).to_dict()
    assert set(outcomes(report, "pipe-size").values()) == {"pass"}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            f"  - {{id: P, {RUN}, size: 2}}  # riser\n",
            f"  - {{id: P, {RUN}, size: 1/2}}  # riser\n",
        ),
        (f"  - {{id: P, {RUN}}}", f"  - {{id: P, {RUN}, size: 1/2}}"),
        (f"  - {{id: P, {RUN}, size: TBD}}\n", f"  - {{id: P, {RUN}, size: 1/2}}\n"),
        (
            f"  - {{id: P, note: ¾ é 𝛑, size: '2\"', {RUN}}}\n",
            f"  - {{id: P, note: ¾ é 𝛑, size: 1/2, {RUN}}}\n",
        ),
        (
            f"  - {{id: P, size: 2, inside_diameter: 2.067 in, {RUN}}}\n",
            f"  - {{id: P, size: 1/2, {RUN}}}\n",
        ),
        (
            "- id: P\n  # field-measured\n  size:   2   # as built\n  from: M\n  to: B\n# end\n",
            "- id: P\n  # field-measured\n  size:   1/2   # as built\n  from: M\n  to: B\n# end\n",
        ),
        (
            "  - id: P\n    from: M\n    to: B  # boiler\n\n    sheet: P-1\n",
            "  - id: P\n    from: M\n    to: B  # boiler\n    size: 1/2\n\n    sheet: P-1\n",
        ),
        (
            "  - id: P\n    size:\n    from: M\n    to: B\n",
            "  - id: P\n    size: 1/2\n    from: M\n    to: B\n",
        ),
        (
            "  - id: P\n    from: M\n    to: B\n    inside_diameter: 2 in  # taped\n",
            "  - id: P\n    from: M\n    to: B\n    size: 1/2\n    inside_diameter: TBD  # taped\n",
        ),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_only_the_sizes_differ(revise, before, after, newline):
    before, after = (f"{HEAD}{NOTES}pipes:\n{t}".replace("\n", newline) for t in (before, after))
    assert revise({"design.yaml": before}).read_bytes().decode() == after


def test_a_default_size_is_overridden_and_left_for_the_others(revise):
    notes = NOTES.replace("20 ft", "10 ft, size: 2")
    text = f"{HEAD}{notes}pipes:\n  - {{id: P, from: M, to: A, status: existing}}\n"
    revised = revise({"design.yaml": f"{text}  - {{id: Q, from: A, to: B}}\n"})
    assert revised.read_text("utf-8") == f"{text}  - {{id: Q, from: A, to: B, size: 1/2}}\n"


def test_a_change_does_not_reach_another_pipe_through_an_anchor(revise):
    pipes = """pipes:
  - &usual {id: P, from: M, to: A, length: 10 ft, size: 2}
  - {<<: *usual, id: Q, from: A, to: B, status: existing}
"""
    revised = yaml.safe_load(revise({"design.yaml": HEAD + NOTES + pipes}).read_text("utf-8"))
    assert [pipe["size"] for pipe in revised["pipes"]] == ["1/2", 2]


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json_keeps_its_layout(revise, indent):
    before, after = (
        json.dumps(Design("building").set("pipes", "P1", size=size).data, indent=indent)
        for size in ("2", "1/2")
    )
    assert revise({"design.json": before}, "revised.json").read_text() == after


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        (
            "pipes.csv",
            'id,from,to,size,note\nP,M,B,2,"a, b"\n',
            'id,from,to,size,note\nP,M,B,1/2,"a, b"\n',
        ),
        ("pipes.csv", "id;from;to\r\nP;M;B\r\n", "id;from;to;size\r\nP;M;B;1/2\r\n"),
        (
            "pipes.csv",
            "\ufeffid,from,to,size (in)\nP,M,B,2",
            "\ufeffid,from,to,size (in)\nP,M,B,1/2",
        ),
        (
            "more.yaml",
            f"# own\npipes: [{{id: P, {RUN}}}]\n",
            f"# own\npipes: [{{id: P, {RUN}, size: 1/2}}]\n",
        ),
    ],
)
@pytest.mark.parametrize("target", ["revised.yaml", "elsewhere/revised.yaml"])
def test_an_included_file_is_revised_as_a_copy(revise, name, before, after, target):
    main = f"{HEAD}{NOTES}include: [parts/{name}]  # the schedule\n"
    revised = revise({"design.yaml": main, f"parts/{name}": before}, target)
    moved = f"revised-files/parts/{name}"
    assert revised.read_text("utf-8") == main.replace(f"parts/{name}", f'"{moved}"')
    assert (revised.parent / moved).read_bytes().decode() == after


def test_a_size_column_in_millimetres_is_not_misread(gascheck, tmp_path):
    (tmp_path / "pipes.csv").write_text("id,from,to,size (mm)\nP,M,B,DN50\n")
    (tmp_path / "design.yaml").write_text(f"{HEAD}{NOTES}include: [pipes.csv]\n", "utf-8")
    gascheck("size", tmp_path / "design.yaml", "-o", tmp_path / "revised.yaml")
    [row] = checker.check(tmp_path / "revised.yaml").to_dict()["sizing"]
    assert row["capacity"] == 120


def test_an_unchanged_include_beside_the_revision_is_shared(revise, tmp_path):
    main = f"{HEAD}{NOTES}include: [rooms.csv]\npipes: [{{id: P, {RUN}}}]\n"
    revised = revise({"design.yaml": main, "rooms.csv": "id,use\nR1,other\n"})
    assert "include: [rooms.csv]" in revised.read_text("utf-8")
    assert not (tmp_path / "revised-files").exists()


@pytest.mark.parametrize("target", ["revised.yaml", "revised.json"])
def test_a_workbook_becomes_one_plain_file(gascheck, tmp_path, target):
    data, book = Design("building").set("pipes", "P1", size="1/4").data, openpyxl.Workbook()
    book.remove(book.active)
    for name, records in data.items():
        if name != "format":
            rows = records.items() if name == "gas" else [records[0], records[0].values()]
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(list(row))
    book.save(tmp_path / "design.xlsx")
    code, _, err = gascheck("size", tmp_path / "design.xlsx", "-o", tmp_path / target)
    assert code == 0
    assert "as one plain file" in err
    text = (tmp_path / target).read_text()
    assert ("7 inWC" in text, "TBD" in text) == (True, False)
    by_hand = Design("building").set("pipes", "P1", size="1/2").report()
    assert checker.check(tmp_path / target).to_dict()["rules"] == by_hand["rules"]


@pytest.mark.parametrize("target", ["revised.yaml", "revised.json"])
def test_the_sample_site_passes_as_revised(gascheck, tmp_path, target):
    source = SAMPLES / "installation" / "resubmittal.yaml"
    assert gascheck("size", source, "--smallest-main", "2", "-o", tmp_path / target).code == 0
    assert checker.check(tmp_path / target).verdict == "no_violations"


@pytest.mark.parametrize("target", ["design.yaml", "link.yaml", "other.yaml", "revised.xlsx"])
def test_no_file_is_overwritten(gascheck, tmp_path, target):
    path = Design("building").write(tmp_path / "design.yaml")
    (tmp_path / "link.yaml").symlink_to(path)
    (tmp_path / "other.yaml").write_text("mine")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    code, out, err = gascheck("size", path, "-o", tmp_path / target)
    assert (code, out) == (2, "")
    assert target in err
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_nor_are_an_earlier_revisions_copies(gascheck, revise, tmp_path):
    main = f"{HEAD}{NOTES}include: [pipes.csv]\n"
    revised = revise({"design.yaml": main, "pipes.csv": "id,from,to\nP,M,B\n"})
    revised.unlink()
    copy = tmp_path / "revised-files" / "pipes.csv"
    shutil.copy(tmp_path / "pipes.csv", copy)
    assert gascheck("size", tmp_path / "design.yaml", "-o", revised).code == 2
    assert (revised.exists(), copy.read_text()) == (False, "id,from,to\nP,M,B\n")
