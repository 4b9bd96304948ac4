"""A heading stays with what it heads, and the sizing table shows a waiver."""

import io

import pypdf
import pytest
from reportlab.platypus import KeepTogether, Spacer

from checker.reports.pdf.glyphs import watching
from checker.reports.pdf.typesetting import HEIGHT, build, grids, paragraphs
from checker.reports.tables import Table
from tests.support.design import Design
from tests.support.formats import Written, schema_faults


def lines(count):
    return [p for _ in range(count) for p in paragraphs("Content")]


@pytest.mark.parametrize(
    "content",
    [
        lambda: [KeepTogether(lines(20))],
        lambda: [KeepTogether(lines(90))],
        lambda: grids(Table("", ["Head"], [["Content " * 240]] * 9)),
        lambda: grids(Table("", ["Head"], [["Content of a row " * 5]] * 90)),
    ],
)
@pytest.mark.parametrize("room", [30, 60, 150, HEIGHT - 1])
def test_no_heading_is_stranded(content, room):
    with watching(set()):
        story = [Spacer(0, HEIGHT - room), *paragraphs("Needed", "section")]
        document = build([*story, *paragraphs("A note", "note"), *content()], "Job", "Done")
    pages = [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(document)).pages]
    assert ["Content" in page for page in pages if "Needed" in page] == [True]


def waiving(put, rule, **values):
    entry = f"{{rule: {rule}, element: P1, decision: waived, reason: Tested, by: A. Lee}}"
    design = Design("building").set("pipes", "P1", size="1/2", **values)
    design.set("appliances", "A1", input="500 MBH")
    report = design.review(decisions=put("decisions.yaml", f"decisions: [{entry}]"))
    assert [ruling.status for ruling in report.rulings] == ["applied"]
    return Written(report)


def test_a_waiver_of_something_else_leaves_a_pipe_too_small(put):
    words = waiving(put, "wall-thickness", schedule="10").words("text")
    assert ("too small" in words, "too small, waived" in words) == (True, False)


def test_a_waived_size_is_shown_so_in_every_table(put):
    written = waiving(put, "pipe-size")
    for format in ("text", "html", "pdf", "xlsx"):
        assert "too small, waived" in written.words(format), format
    (row,) = (row for row in written.parsed()["sizing"] if row["pipe"] == "P1")
    assert (row["result"], row["waived"]) == ("too small", True)
    assert not schema_faults("json", written.parsed())
