"""Each format is read as its specification, or the program that opens it, would read it."""

import csv
import io
import json
import zipfile
from itertools import combinations

import pytest
import shapely
from reportlab.pdfbase.pdfmetrics import stringWidth

import checker
from checker.reports import figures
from checker.reports.numbering import numbered
from checker.reports.pdf import glyphs
from tests.support.design import SAMPLES, Design
from tests.support.formats import FORMATS, Written, schema_faults
from tests.support.packs import findings_of, write_pack


def undersized(name="P1"):
    return Design("building").set("pipes", "P1", id=name, size="1/4")


@pytest.mark.parametrize("name", ["G;=1+1;x", "G; @SUM(A1)", 'G;"=1+1"', "G;'-1"])
def test_a_log_split_on_semicolons_has_no_formula_and_still_decides(name, tmp_path):
    out = Written(undersized(name).review("pipe-size"))
    split = csv.reader(io.StringIO(out.bytes("csv").decode()), delimiter=";")
    assert not [cell for row in split for cell in row if cell.strip().startswith(tuple("=+-@"))]

    (row,) = out.rows("csv")
    with (tmp_path / "log.csv").open("w", newline="") as file:
        decided = row | {"Decision": "Waived", "Reason": "Temporary", "Decided by": "COR"}
        csv.writer(file).writerows([decided, decided.values()])
    (finding,) = undersized(name).review("pipe-size", decisions=tmp_path / "log.csv").findings
    assert finding.outcome == "waived"


def test_sarif_doubles_braces():
    (result,) = Written(undersized("{0}").review("pipe-size")).parsed("sarif")["runs"][0]["results"]
    assert result["message"]["text"].startswith("{{0}} must carry")


def test_sarif_gives_every_result_a_state_and_an_absent_one_its_earlier_kind(tmp_path):
    earlier = tmp_path / "earlier.json"
    earlier.write_text(json.dumps(undersized().report("pipe-size", "wall-thickness")))
    report = Design("building").review("pipe-size", "wall-thickness", baseline=earlier)
    log = Written(report).parsed("sarif")
    assert schema_faults("sarif", log) == []
    results = log["runs"][0]["results"]
    assert {(r["ruleId"], r["kind"], r["level"], r["baselineState"]) for r in results} == {
        ("pipe-size", "fail", "error", "absent"),
        ("pipe-size", "pass", "none", "new"),
        ("wall-thickness", "pass", "none", "unchanged"),
    }
    assert all(result["locations"] for result in results)


@pytest.mark.parametrize("name", ["O&G Shop", "R&D &[Page]"])
def test_a_page_header_keeps_its_ampersands(name):
    out = Written(undersized().set("project", name=name).review("pipe-size"))
    sheet = zipfile.ZipFile(io.BytesIO(out.bytes("xlsx"))).read("xl/worksheets/sheet1.xml")
    assert f" {name.replace('&', '&amp;&amp;')}</oddHeader>" in sheet.decode()


@pytest.fixture
def no_fonts(monkeypatch):
    monkeypatch.setattr(glyphs, "_FONT_FILES", ())
    glyphs._font_for.cache_clear()
    yield
    glyphs._font_for.cache_clear()


@pytest.mark.usefixtures("no_fonts")
def test_each_page_says_if_text_may_not_show():
    for name, caution in [("食堂", "could not be embedded"), ("\u05d0", "could not be shown")]:
        pages = Written(undersized(name).review("pipe-size")).pages
        assert all(caution in page.extract_text() for page in pages)
    assert "HTML report" not in Written(undersized().review("pipe-size")).pages[0].extract_text()


def test_outages_are_in_every_format():
    out = Written(Design("site").review(outages=True))
    outages = out.parsed()["outages"]
    assert out.parsed("sarif")["runs"][0]["properties"]["outages"] == outages
    assert out.parsed("geojson")["gascheck"]["outages"] == outages
    (station,) = next(o["elements"] for o in outages if o["kind"] == "station")
    for format in set(FORMATS) - {"json", "sarif", "geojson"}:
        assert f"Station {station} out" in out.words(format), format


@pytest.mark.parametrize("zoom", range(4))
def test_plan_labels_do_not_overlap(zoom):
    report = checker.check(SAMPLES / "installation" / "first-submittal.yaml")
    boxes = {}
    for label in figures.layouts(report, numbered(report))[0].labels:
        if label.zoom <= zoom:
            x, y = (at * 2**zoom + by for at, by in zip(label.at, label.offset, strict=True))
            boxes[label] = x, y, stringWidth(label.text, "Helvetica", label.size) / 2
    assert len(boxes) > 10
    assert not [
        (one.text, other.text)
        for (one, a), (other, b) in combinations(boxes.items(), 2)
        if abs(a[0] - b[0]) < a[2] + b[2] and abs(a[1] - b[1]) < one.size
    ]


def test_a_crowded_plan_still_names_its_stations():
    report = checker.check(SAMPLES / "installation" / "first-submittal.yaml")
    plan = figures.layouts(report, numbered(report), can_zoom=False)[0]
    assert {"CS", "DS-1", "DS-2"} <= {label.text for label in plan.labels if not label.zoom}


def test_a_small_plan_names_everything_legibly_and_clear_of_its_pipes(gascheck, tmp_path):
    gascheck("import", SAMPLES / "site-drawing/plan.dxf", "-o", tmp_path / "draft.yaml")
    report = checker.check(tmp_path / "draft.yaml", answers=SAMPLES / "site-drawing/answers.yaml")
    (plan,) = figures.layouts(report, numbered(report), can_zoom=False)
    pipes = [part for path in plan.paths if path.element.startswith("P-") for part in path.parts]
    taken = shapely.MultiLineString(pipes)
    assert len(plan.labels) == 9 + 4 + 3 + 1  # pipes, valves, buildings and the tie-in
    for label in plan.labels:
        x, y = (at + by for at, by in zip(label.at, label.offset, strict=True))
        half = stringWidth(label.text, "Helvetica", label.size) / 2
        box = shapely.box(x - half, y - 0.75 * label.size, x + half, y)
        assert not box.intersects(taken), label.text
        assert box.within(shapely.box(0, 0, plan.width, plan.height)), label.text
        assert label.size * 700 / plan.width >= 11  # pixels, beside the findings on a laptop
        taken = taken.union(box)


def test_a_schematic_breaks_at_match_lines_not_at_letters():
    design, nodes = Design("building"), ["meter", *"ABCDEFGHIJKL", "outlet"]
    pipe = design.record("pipes", "P1")
    design.data["pipes"] = [
        pipe | {"id": f"P{n}", "from": nodes[n], "to": nodes[n + 1]} for n in range(13)
    ]
    texts = {label.text for view in figures.layouts(design.review(), []) for label in view.labels}
    assert {"to match line 1", "match line 1"} <= texts
    assert not texts & set("ABC")


@pytest.mark.parametrize(
    ("rule", "name", "figures", "title"),
    [
        ("main-cover", "least_cover", ["3 ft"], "Buried mains have at least 3 ft of cover"),
        ("main-cover", "least_cover", ["3 ft", "4 ft"], "Buried mains have at least 4 ft of cover"),
        ("shutoff-outage", "most_buildings", ["9"], "many services (tightened: most buildings 9)"),
    ],
)
def test_a_tightened_title_shows_the_figure_in_force(tmp_path, rule, name, figures, title):
    entries = [{"rule": rule, "values": {name: figure}} for figure in figures]
    pack = write_pack(tmp_path, manifest={"tighten": entries})
    report = checker.check(Design("site").write(tmp_path / "site.yaml"), rules=[pack])
    assert report.book.rules[rule].title.endswith(title)


def test_a_severity_is_read_in_any_case(tmp_path):
    entries = {
        "severity": "ERROR",
        "cases": [{"severity": "Warning", "require": "length < most_length"}],
    }
    (finding,) = findings_of(tmp_path, entries | {"values": {"most_length": "1 ft"}})
    assert (finding["outcome"], finding["severity"]) == ("fail", "warning")
