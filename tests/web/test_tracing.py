"""Tracing a PDF's sheets in the browser, from the drop to the marked-up set."""

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader, PdfWriter

import checker
from checker.core.resources import SAMPLES
from checker.submittal.pdf.page_content import Word
from checker.submittal.pdf.size_labels import size_at
from checker.web.trace_file import version_of
from tests.support.drawing_set import APPLIANCES, NODES, PIPES, PLAN, UNDERSIZED, DrawingSet

_ON_SCREEN = """([x, y]) => {
  const at = new DOMPoint(x, -y).matrixTransform(document.getElementById("canvas").getScreenCTM());
  return [at.x, at.y];
}"""
_WAIT = 30_000


class Desk:
    """The tracing page, worked in the feet of the sample's plan."""

    def __init__(self, page, server, path, drawings):
        self.page, self.drawings = page, drawings
        page.set_default_timeout(_WAIT)
        page.set_viewport_size({"width": 1600, "height": 1100})
        page.set_input_files("input[type=file]", drawings.write(path))
        page.wait_for_selector("#canvas[data-page='1']")
        [self.file] = server.root.glob("*/revisions/1")
        self.file /= "trace.yaml"

    def pixel(self, feet):
        """A mouse stands on whole pixels."""
        return map(round, self.page.evaluate(_ON_SCREEN, self.drawings.point(feet)))

    def use(self, tool, *places):
        self.page.check(f"[name=tool][value={tool}]")
        for feet in places:
            self.page.mouse.click(*self.pixel(feet))

    def state(self, name, value):
        self.page.fill(f"aside [name={name}]", value)
        self.page.keyboard.press("Enter")

    def trace(self):
        expect(self.page.locator("#saved")).to_have_text("Saved", timeout=_WAIT)
        return yaml.safe_load(self.file.read_text())


@pytest.mark.parametrize("rotation", [0, 90])
def test_from_the_pdf_to_the_marked_up_pdf(page, server, tmp_path, rotation):
    desk = Desk(page, server, tmp_path / "set.pdf", DrawingSet(rotation, sizing_table=False))
    page.click("#stated")
    desk.use("dimension", (0, 44), (64, 44))
    desk.state("check_length", "64 ft")
    page.mouse.move(*desk.pixel((8, 15)))
    for _ in range(2):
        page.mouse.wheel(0, -100)
    desk.use("meter", NODES["METER"])
    for tag, run in PIPES.items():
        desk.use("pipe")
        page.fill("#tag", tag)
        desk.use("pipe", *run.route, run.route[-1])
        desk.state("vertical_length", f"{run.vertical} ft")
        desk.use("size", run.label)
        expect(page.locator("aside [name=size]")).not_to_have_value("")
    page.click("#plain")
    page.check("[value=appliance]")
    expect(page.locator("#tags option")).to_have_count(len(APPLIANCES), timeout=_WAIT)
    for tag in APPLIANCES:
        page.fill("#tag", tag)
        desk.use("appliance", NODES[tag])
    desk.trace()
    expect(page.locator("#headline")).to_have_text("Violations", timeout=_WAIT)
    expect(page.locator(".pipes.failing")).to_have_attribute("data-id", UNDERSIZED)
    page.screenshot(path=tmp_path / "traced.png")

    report = checker.check(desk.file)
    lengths = {pipe.id: pipe["length"] for pipe in report.model.pipes}
    assert lengths == pytest.approx({tag: run.length for tag, run in PIPES.items()}, rel=0.01)

    page.get_by_role("link", name="Export").click()
    with page.expect_download(timeout=_WAIT) as download:
        page.locator("[action$='marked-up.pdf'] button, [formaction$='marked-up.pdf']").click()
    notes = [note.get_object() for note in PdfReader(download.value.path()).pages[0]["/Annots"]]
    assert any(UNDERSIZED in note.get("/Contents", "") for note in notes)


def test_tees_moves_deletion_and_undo_on_a_set_with_no_tables(page, server, tmp_path):
    desk = Desk(page, server, tmp_path / "set.pdf", DrawingSet(sheets=1))
    desk.use("pipe", (0, 10), (40, 10), (40, 10))
    desk.state("vertical_length", "3 ft")
    desk.use("valve", (30, 10))
    desk.use("pipe", (20, 10.2), (20, 30), (20, 30))
    trace = desk.trace()
    first, rest, branch = trace["pipes"]
    assert first["to"] == rest["from"] == branch["from"]
    assert "vertical_length" not in first | rest
    assert trace["valves"][0]["pipe"] == rest["id"]

    desk.use("select")
    page.mouse.move(*desk.pixel((20, 10)))
    page.mouse.down()
    page.mouse.move(*desk.pixel((20, 5)), steps=3)
    page.mouse.up()
    for pipe, end in zip(desk.trace()["pipes"], (-1, 0, 0), strict=True):
        assert pipe["mark"][end] == pytest.approx(desk.drawings.point((20, 5)), abs=2)
    desk.use("select", (20, 20))
    page.keyboard.press("Delete")
    assert len(desk.trace()["pipes"]) == 2
    for _ in range(2):
        page.keyboard.press("Control+z")
    assert desk.trace() == trace

    desk.use("regulator", (10, 10))
    trace = desk.trace()
    [station] = trace["stations"]
    assert (trace["pipes"][0]["to"], trace["pipes"][-1]["from"]) == (
        station["inlet"],
        station["outlet"],
    )
    desk.use("building", (0, 0), (64, 0), (64, 40), (64, 40))
    desk.use("utility", (0, -4), (64, -4), (64, -4))
    desk.trace()
    assert checker.check(desk.file).verdict != "no_violations"


def test_by_keyboard_and_from_two_tabs(page, server, tmp_path):
    desk = Desk(page, server, tmp_path / "set.pdf", DrawingSet(sheets=1))
    other = page.context.new_page()
    other.goto(page.url)
    other.wait_for_selector("#canvas[data-page]")
    page.locator("[value=pipe]").press("Space")
    for key in ("Enter", "ArrowRight", "ArrowRight", "Enter", "Enter"):
        page.locator("#canvas").press(key)
    trace = desk.trace()
    (x1, y1), (x2, y2) = trace["pipes"][0]["mark"]
    assert (x1, y1, y2) == (864, 648, 648)
    assert x2 > x1

    other.click("#stated")
    expect(other.locator("#saved")).to_contain_text("another tab")
    expect(other.locator("#traced .pipes")).to_have_count(1)
    assert desk.trace() == trace


def test_a_half_size_print_is_rescaled_and_its_revision_confirmed(page, server, tmp_path):
    drawings = DrawingSet(half_size=True, sheets=1)
    desk = Desk(page, server, tmp_path / "set.pdf", drawings)
    desk.use("dimension", (0, 44), (64, 44))
    desk.state("check_length", "64'-0\"")
    page.click("#measured")
    desk.use("pipe", (9, 10), (39, 10), (39, 10))
    for button in ("#level", "#plain"):
        page.click(button)
    desk.trace()
    [pipe] = checker.check(desk.file).model.pipes
    assert pipe["length"] == pytest.approx(30, rel=0.01)

    page.get_by_role("link", name="Backcheck").click()
    page.set_input_files("input[type=file]", drawings.write(tmp_path / "revised.pdf"))
    expect(page.locator("#notes")).to_contain_text("not yet confirmed on", timeout=_WAIT)
    expect(page.locator("#traced .pipes")).to_have_count(1)
    page.click("#confirm")
    expect(page.locator("#notes")).not_to_contain_text("not yet confirmed on", timeout=_WAIT)


def _save(client, review, trace):
    sent = {"version": version_of(review.latest), "trace": trace}
    return client.post(f"/reviews/{review.id}/tracing", json=sent)


def test_a_revised_set_gets_the_trace_on_the_page_with_its_number(client, tmp_path):
    review = client.drop(first := DrawingSet().write(tmp_path / "set.pdf"))
    _save(client, review, {"drawings": [{"id": PLAN, "file": "originals/set.pdf", "page": 1}]})
    earlier, writer = review.latest.trace.read_bytes(), PdfWriter()
    for sheet in reversed(PdfReader(first).pages):
        writer.add_page(sheet)
    writer.write(tmp_path / "revised.pdf")
    client.drop(tmp_path / "revised.pdf", to=f"/reviews/{review.id}/revisions")
    assert yaml.safe_load(review.latest.trace.read_text())["drawings"] == [
        {"id": PLAN, "file": "originals/revised.pdf", "page": 3, "trace_confirmed": False}
    ]
    assert review.revisions[0].trace.read_bytes() == earlier


@pytest.mark.parametrize(
    ("word", "verdict"), [("yes", "no_violations"), ("no", "incomplete"), ("TBD", "incomplete")]
)
def test_an_unconfirmed_sheet_holds_up_a_clean_verdict(tmp_path, word, verdict):
    DrawingSet(sheets=1).write(tmp_path / "set.pdf")
    sheet = f"drawings: [{{id: {PLAN}, file: set.pdf, page: 1, trace_confirmed: {word}}}]\n"
    (path := tmp_path / "trace.yaml").write_text(
        (SAMPLES / "house/design.yaml").read_text() + sheet
    )
    assert checker.check(path, criteria="fuel-gas-code").verdict == verdict


def test_what_is_no_trace_or_no_sheet_is_refused(client, tmp_path):
    review = client.drop(DrawingSet(sheets=1).write(tmp_path / "set.pdf"))
    at = f"/reviews/{review.id}"
    for trace in (None, {"pipes": 3}, {"pipes": [{"id": "P", "mark": [1]}]}):
        assert _save(client, review, trace).status_code == 400
    assert not review.latest.trace.exists()
    assert "Trace the drawings" in client.get(f"{at}/reading").text
    picture = f"{at}/tracing/sheet.png?file=originals/set.pdf&page="
    assert client.get(picture + "2").status_code == 404
    assert client.get(picture + "1&box=0&box=0&box=nan&box=9&pixels=9").status_code == 400

    (tmp_path / "bad.pdf").write_bytes(b"%PDF-1.7 and no more")
    damaged = client.drop(tmp_path / "bad.pdf")
    assert "damaged" in client.get(f"/reviews/{damaged.id}/tracing", follow_redirects=True).text


@pytest.mark.parametrize("index", [0, 1, 2])
def test_a_size_in_two_words_is_read_whole(index):
    words = [Word("1", (0, 0, 5, 10)), Word('1/4"', (8, 0, 28, 10)), Word("G", (31, 0, 38, 10))]
    assert size_at([*words, Word("KITCHEN", (200, 0, 250, 10))], index) == "1-1/4"
    assert size_at([Word("KITCHEN", (200, 0, 250, 10))], 0) is None
