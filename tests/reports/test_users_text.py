"""Markup, formulas and control characters in a user's text stay text in every format."""

import json
import re
import zipfile
from io import BytesIO

import pytest

from checker.reports import render
from checker.review.document import finding_to_dict
from tests.support.design import Design
from tests.support.formats import FORMATS, Written, schema_faults

TEXTS = {
    "html": "</title></svg><script>alert(1)</script><img src=x onerror=alert(1)>",
    "quotes": "\"' onclick='x' &amp; {{7*7}} %s",
    "reportlab": '<font size="90"><b>big</para>',
    "formula": '=SUM(1,2)&"x"',
    "sheet xml": "<r><t>x</t></r>",
    "control": "a\x1b[2J\x07\u202eb",
    "letters": "Straße-Łódź-Ω",
}
SPELT_OUT = {"control": r"a\x1b[2J\x07\u202eb"}


def review_naming(text, folder):
    """A site and a building, with the text as a name, a sheet, a reason and an earlier finding."""
    site, house = Design("site"), Design("building")
    site.set("project", name=text, number=text, designer=text)
    site.set("pipes", "M2", id=text, cover="18 in", sheet=text, note=text)
    site.set("buildings", "B1", id=text).set("stations", "CS", id=text)
    site.set("devices", "D1", station=text)
    site.data["systems"] += house.set("systems", "house", id=text, building=text).data["systems"]
    site.data["pipes"] += house.set("pipes", "P1", system=text, size="1/4").data["pipes"]
    site.data["appliances"] = house.set("appliances", "A1", id=text, room="?").data["appliances"]
    decision = {"rule": "main-cover", "element": text, "decision": "waived"}
    gone = {"id": f"{text}:{text}", "rule": text, "element": text, "outcome": "fail"}
    files = {
        "decisions": {"decisions": [decision | {"reason": text, "by": text, "date": text}]},
        "baseline": {"format": 1, "findings": [gone | {"message": text, "sheet": text}]},
    }
    for name, content in files.items():
        (folder / f"{name}.json").write_text(json.dumps(content))
    paths = {name: folder / f"{name}.json" for name in files}
    return Written(site.review("main-cover", "pipe-size", **paths))


@pytest.mark.parametrize("kind", TEXTS)
def test_it_stays_text(kind, tmp_path):
    text, out = TEXTS[kind], review_naming(TEXTS[kind], tmp_path)
    for format in FORMATS:
        is_data = format in ("json", "sarif", "geojson")
        shown = text if is_data else SPELT_OUT.get(kind, text)
        shown = shown.replace("{", "{{").replace("}", "}}") if format == "sarif" else shown
        if (kind, format) != ("letters", "pdf"):
            assert f"{shown} has 18 in of cover" in out.words(format), format
        raw = out.bytes(format).decode() if is_data else out.words(format)
        assert not re.search("[\x1b\x07\u202e]", raw), format
    assert schema_faults("sarif", out.parsed("sarif")) == []

    tags = [tag for tag, _ in out.html.tags]
    assert (tags.count("script"), tags.count("img"), tags.count("font")) == (1, 0, 0)
    assert not [name for _, named in out.html.tags for name in named if name.startswith("on")]
    assert SPELT_OUT.get(kind, text) in {named.get("data-element") for _, named in out.html.tags}

    assert {cell.data_type for s in out.workbook for row in s for cell in row} == {"s", "n"}
    assert SPELT_OUT.get(kind, text) in {row["Detail"].strip() for row in out.rows("Comments")}
    assert not any(cell.startswith("=") for row in out.rows("csv") for cell in row.values())


@pytest.mark.parametrize("name", ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "＝1+1"])
def test_a_csv_cell_never_begins_a_formula(name):
    design = Design("building").set("pipes", "P1", id=name, size="1/4")
    (row,) = Written(design.review("pipe-size")).rows("csv")
    assert row["Detail"] == f"'{name}"


def test_an_address_does_not_become_a_link():
    name = "[see](https://example.com)"
    out = Written(Design("building").set("pipes", "P1", id=name, size="1/4").review("pipe-size"))
    (result,) = out.parsed("sarif")["runs"][0]["results"]
    assert result["message"]["text"].startswith(r"\[see\](https://example.com) must carry")
    assert b"<hyperlink" not in zipfile.ZipFile(BytesIO(out.bytes("xlsx"))).read(
        "xl/worksheets/sheet1.xml"
    )


def test_the_memorandum_gives_the_code_of_a_letter_that_it_cannot_set():
    design = Design("building").set("pipes", "P1", id="Straße-\u05d0", size="1/4")
    assert "Straße-[U+05D0] must carry" in Written(design.review("pipe-size")).words("pdf")


def test_a_reason_longer_than_a_page_or_a_cell_is_kept_whole(tmp_path):
    words = [f"w{number:05}" for number in range(5000)]
    decision = {"rule": "pipe-size", "element": "P1", "decision": "waived", "by": "COR"}
    path = tmp_path / "decisions.json"
    path.write_text(json.dumps({"decisions": [decision | {"reason": " ".join(words)}]}))
    design = Design("building").set("pipes", "P1", size="1/4")
    out = Written(design.review("pipe-size", decisions=path))
    for format in FORMATS:
        assert set(re.findall(r"w\d{5}", out.words(format))) == set(words), format


@pytest.mark.parametrize("piece", ["X", "ab c"])
def test_the_pdf_shortens_very_long_ids_and_keeps_them_apart(piece):
    one, other = (f"{piece * 20_000}{n}{piece * 20_000}" for n in (1, 2))
    design = Design("building").set("pipes", "P1", id=one, size="1/4")
    out = Written(design.set("appliances", "A1", id=other, input="900 MBH").review("pipe-size"))
    words = out.words("pdf")
    assert "Ids of over 200 characters are shortened" in words
    assert "[long id 1] must carry" in words
    assert len(words) < len(one)
    assert one in out.words("html")


@pytest.mark.parametrize("text", [*TEXTS.values(), "100% (a\\b", "pipes"])
def test_like_findings_are_written_in_json_as_each_would_be_alone(text):
    site = Design("site").set("pipes", "M2", id=text, sheet=text)
    for pipe in site.data["pipes"]:
        pipe["cover"] = "TBD"
    report = site.review("main-cover")
    assert sum(finding.outcome == "missing" for finding in report.findings) > 1
    written = json.loads(b"".join(render(report, "json")))
    assert written["findings"] == [finding_to_dict(report, f) for f in report.findings]
