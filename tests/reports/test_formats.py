"""Every format tells what the JSON report tells, and tells all of it."""

import hashlib
import re
from collections import Counter
from dataclasses import replace
from functools import cache

import pytest

import checker
from tests.support.design import SAMPLES, Design
from tests.support.formats import FORMATS, Written, one_line, schema_faults
from tests.support.packs import write_pack

SITE = SAMPLES / "installation" / "first-submittal.yaml"
HALL = SAMPLES / "dining-hall" / "first-submittal.yaml"
MANY = 130
HEADLINES = {
    "violations": "Violations",
    "incomplete": "Incomplete",
    "no_violations": "No violations",
}


def _long_chain():
    """Each pipe is too small and states no wall: more than any format would list in brief."""
    design = Design("building")
    pipe = design.set("pipes", "P1", schedule="?", size="1/4", length="1 ft").record("pipes", "P1")
    nodes = ["meter", *(f"N{n}" for n in range(1, MANY)), "outlet"]
    design.data["pipes"] = [
        pipe | {"id": f"P{n:03}", "from": nodes[n], "to": nodes[n + 1]} for n in range(MANY)
    ]
    return design.review("pipe-size", "wall-thickness")


REVIEWS = {
    "site": lambda: checker.check(SITE),
    "hall": lambda: checker.check(HALL),
    "passes": lambda: Design("site").review(outages=True),
    "gaps": lambda: Design(pipes=[{"id": "P1"}, {"id": "P2"}]).review(),
    "empty": lambda: Design().review(),
    "chain": _long_chain,
}


@cache
def written(name):
    return Written(REVIEWS[name]())


def cited(citation):
    source = citation["source"].replace("49 CFR 192", "49 CFR")
    return f"{source} {citation['paragraph']}"


@pytest.mark.parametrize("format", [name for name in FORMATS if name != "json"])
@pytest.mark.parametrize("review", ["site", "hall", "passes", "gaps"])
def test_each_finding_stands_with_its_rule_and_citations(review, format):
    passages, findings = written(review).passages(format), written(review).parsed()["findings"]
    assert len(findings) > 10
    for finding in findings:
        parts = [finding["rule"], *map(cited, [finding["citation"], *finding.get("also", ())])]
        is_judged = finding["outcome"] in ("fail", "review")
        parts += [finding["message"]] if is_judged else [finding["element"].strip("()")]
        parts += [finding["fix"]] if finding["outcome"] == "fail" else []
        assert any(all(part in passage for part in parts) for passage in passages), parts


@pytest.mark.parametrize("format", FORMATS)
def test_a_long_report_is_not_cut_short(format):
    counts = Counter(finding["outcome"] for finding in written("chain").parsed()["findings"])
    assert counts == {"fail": MANY, "missing": MANY}
    words = written("chain").words(format)
    assert [n for n in range(MANY) if f"P{n:03} must carry 100 cfh" not in words] == []
    assert not re.search(r"\d more\b", words)


@pytest.mark.parametrize("format", ["text", "html", "pdf"])
def test_a_group_that_lacks_data_names_every_member(format):
    words = written("chain").words(format).replace(" and P", ", P")
    assert ", ".join(f"P{n:03}" for n in range(MANY)) in words


@pytest.mark.parametrize("review", ["site", "hall", "gaps"])
def test_the_formats_agree_on_outcomes_and_numbers(review):
    out = Written(replace(REVIEWS[review](), lists_all=True))
    findings = {finding["id"]: finding for finding in out.parsed()["findings"]}
    features = [feature["properties"] for feature in out.parsed("geojson")["features"]]
    assert sorted(feature["id"] for feature in features) == sorted(findings)
    labels = {"missing": "Missing data", "review": "For review"}
    for feature, row, cells in zip(features, out.rows("csv"), out.rows("Comments"), strict=True):
        finding = findings[feature["id"]]
        outcome, is_error = finding["outcome"], finding["severity"] == "error"
        assert (feature["outcome"], feature["severity"]) == (outcome, finding["severity"])
        assert {name: str(cell or "") for name, cell in cells.items()} == row
        number = "" if outcome == "missing" else str(feature["number"])
        assert (row["Number"], row["Finding"]) == (number, finding["id"])
        assert row["Outcome"] == labels.get(outcome, "Violation" if is_error else "Warning")
        assert row["Critical"] == ("Yes" if is_error and outcome == "fail" else "No")
        assert row["Comment"].startswith(cited(finding["citation"]))
        if outcome != "missing":
            title = (
                rf"(?<!\d){row['Number']}\.? {re.escape(row['Citation'])}: (\w+ )?{row['Detail']}"
            )
            assert all(re.search(title, out.words(format)) for format in ("html", "pdf")), title


@pytest.mark.parametrize(
    ("review", "verdict"),
    [("site", "violations"), ("gaps", "incomplete"), ("empty", "incomplete")],
)
def test_the_verdict_comes_first(review, verdict):
    out = written(review)
    assert out.words("text").startswith(HEADLINES[verdict].upper())
    assert out.words("html").startswith(HEADLINES[verdict])
    assert f"Verdict: {HEADLINES[verdict]}" in out.pages[0].extract_text()
    assert out.rows("Summary")[0] == {"Item": "Verdict", "Value": HEADLINES[verdict]}
    assert out.parsed()["verdict"] == out.parsed("geojson")["gascheck"]["verdict"] == verdict
    assert out.parsed("sarif")["runs"][0]["properties"]["verdict"] == verdict


@pytest.mark.parametrize("format", [name for name in FORMATS if name != "json"])
def test_an_empty_submittal_does_not_look_like_a_clean_one(format):
    assert "Nothing to check" in written("empty").words(format)


@pytest.mark.parametrize("format", ["json", "sarif"])
@pytest.mark.parametrize("review", ["site", "hall", "passes", "gaps", "empty"])
def test_it_is_valid_against_its_schema(review, format):
    document = written(review).parsed(format)
    assert schema_faults(format, document) == []
    assert schema_faults(format, document | {"version": 1, "verdict": "fine"}) != []


def test_sarif_points_at_the_line_and_never_hides_missing_data():
    (run,) = written("site").parsed("sarif")["runs"]
    (result,) = (result for result in run["results"] if result["ruleId"] == "main-cover")
    assert (result["kind"], result["level"]) == ("fail", "error")
    assert run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == "main-cover"
    place, source = result["locations"][0]["physicalLocation"], SITE.parent / "first/main-pipes.csv"
    assert place["artifactLocation"]["uri"] == source.as_uri()
    assert source.read_text().splitlines()[place["region"]["startLine"] - 1].startswith("HP-7,")
    results = written("gaps").parsed("sarif")["runs"][0]["results"]
    assert {r["kind"] for r in results if r["properties"]["outcome"] == "missing"} == {"fail"}


@pytest.mark.parametrize("format", [name for name in FORMATS if name != "json"])
@pytest.mark.parametrize("review", ["site", "gaps"])
def test_the_regulations_part_number_is_not_doubled(review, format):
    words = written(review).words(format)
    assert "49 CFR 192." in words
    # Apart from the words of a sentence, tables and JSON give the source and the paragraph apart.
    whole = words if format in ("text", "pdf") else written(review).bytes(format)
    if format == "xlsx":
        sheets = written(review).workbook
        whole = "\n".join(str(cell) for sheet in sheets for row in sheet.values for cell in row)
    assert "192 192." not in str(whole)


def _shallow_main(crs, east=0, north=0):
    design = Design("site", crs=crs).set("pipes", "M2", cover="18 in")
    for node in design.data["nodes"]:
        node.update(x=float(node["x"]) + east, y=float(node["y"]) + north)
    design.set("buildings", "B1", geometry="?")
    collection = Written(design.review("main-cover", "referenced-standards")).parsed("geojson")
    return collection, {f["properties"]["id"]: f["geometry"] for f in collection["features"]}


def test_geojson_keeps_a_local_grid_and_says_so():
    collection, places = _shallow_main("m")
    assert collection["type"] == "FeatureCollection"
    assert "own grid, in m" in collection["gascheck"]["coordinates"]
    # M2 runs from (100, 0) to (500, 0).
    assert places["main-cover:M2"] == {"type": "Point", "coordinates": pytest.approx([300, 0])}
    assert places["referenced-standards:post"] is None


def test_geojson_gives_longitude_then_latitude():
    # In UTM zone 14 N, easting 500,000 m is 99 degrees west, and 45 degrees north is 4,982,950.4 m.
    _, places = _shallow_main("EPSG:32614", 500_000 - 300, 4_982_950.4)
    assert places["main-cover:M2"]["coordinates"] == pytest.approx([-99, 45], abs=1e-5)


@pytest.mark.parametrize("format", FORMATS)
def test_si_reaches_every_format(format):
    design = Design("site").set("pipes", "M2", cover="18 in")
    words = Written(design.review("main-cover", units="si")).words(format)
    assert re.search(r"M2 has (457\.2 mm|0\.4572 m) of cover; (609\.6 mm|0\.6096 m) is", words)


def test_si_converts_the_tables_and_leaves_the_json_numbers():
    us, si = (Written(Design("building").review(units=units)) for units in ("us", "si"))
    (row,) = si.rows("Sizing")
    assert (row["Demand (m3/h)"], row["Length (m)"]) == (2.832, 6.096)  # 100 cfh and 20 ft
    assert si.parsed()["sizing"] == us.parsed()["sizing"]
    site = Written(Design("site").review(units="si"))
    assert site.rows("Stations")[0]["Outlet"] == "206.8 kPa"  # 30 psig


def test_the_memorandum_is_ready_to_sign():
    out, digest = written("hall"), hashlib.sha256(HALL.read_bytes()).hexdigest()
    for number, page in enumerate(out.pages, 1):
        assert f"Page {number} of {len(out.pages)}" in one_line(page.extract_text())
    for part in ("DF-2210", "30 April 1990", "Schematic of house-gas", "too small"):
        assert part in out.words("pdf")
    (signed,) = (text for page in out.pages if "Reviewed by" in (text := page.extract_text()))
    assert all(part in signed for part in (digest, "Verdict: Violations", "Signature", "Date"))


def test_the_workbook_has_the_reviewers_columns_with_frozen_heads_and_filters():
    book = written("gaps").workbook
    assert [cell.value for cell in book["Comments"][1][:10]] == [
        *("Number", "Discipline", "Document", "Spec", "Sheet", "Detail", "Critical", "Comment"),
        *("Designer's evaluation", "Backcheck"),
    ]
    assert {"Sizing", "Information requested"} <= set(book.sheetnames)
    for sheet in book:
        assert sheet.freeze_panes in ("A2", "B2")
        assert sheet.auto_filter.ref == sheet.dimensions
    requests = [ask for q in written("gaps").parsed()["questions"] for ask in q["asks"]]
    assert len(written("gaps").rows("Information requested")) == len(requests)


def _paragraphs(out):
    return {(r["Source"], r["Paragraph"]): r["Outcome"] for r in out.rows("Paragraphs")}


def test_each_paragraph_has_its_gravest_outcome():
    found = _paragraphs(written("site"))
    expected = {"5d": "Violation", "5a": "Warning", "5h": "For review", "7a": "Passed"}
    expected |= {"7b": "Did not apply", "2": "Not checked"}
    assert {number: found["TM 5-848-1", number] for number in expected} == expected


def test_a_pass_under_one_case_does_not_pass_the_paragraphs_of_the_others():
    """The site's services are plastic, so they are tested under 192.513."""
    found = _paragraphs(written("site"))
    assert found["49 CFR 192", "192.511"] == "Did not apply"


def test_a_paragraph_with_a_skipped_rule_has_not_passed():
    out = Written(checker.check(HALL.with_name("resubmittal.yaml"), skip=["pipe-size"]))
    assert _paragraphs(out)["TM 5-810-6", "8b"] == "Skipped"
    for format in set(FORMATS) - {"json"}:
        assert "Skipped, and so not checked: pipe-size" in out.words(format)


def test_every_format_names_a_tightened_value(tmp_path):
    manifest = {"tighten": [{"rule": "design-rating", "values": {"least_pressure": "25 psig"}}]}
    out = Written(checker.check(HALL, rules=[write_pack(tmp_path, None, manifest)]))
    for format in set(FORMATS) - {"json"}:
        assert "tightens design-rating: least_pressure is 25 psig" in out.words(format)


def test_a_pass_in_existing_work_is_not_called_a_warning():
    out = Written(Design("site").set("pipes", "M2", status="existing").review("main-cover"))
    assert {finding["outcome"] for finding in out.parsed()["findings"]} == {"pass"}
    assert "Lowered" not in out.words("csv")
