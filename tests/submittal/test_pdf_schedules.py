"""Drawing sets: their pages as a viewer shows them, and the schedules on them."""

import io
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image
from pypdf import PdfWriter
from pypdf.generic import RectangleObject
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from checker.core.errors import InputError
from checker.core.files import InputFile
from checker.submittal.loader import load_submittal
from checker.submittal.pdf.sheets import SheetSet

HEAD = ["TAG", "DESCRIPTION", "INPUT (MBH)"]
EQUIPMENT = [HEAD, ["F-1", "FURNACE", "100"], ["WH-1", "WATER HEATER", "40"]]
INPUTS = {"F-1": 100_000, "WH-1": 40_000}


def table(canvas, rows=EQUIPMENT, title="GAS EQUIPMENT SCHEDULE", at=(100, 600), ruled=None):
    left, top = at
    xs = [left + 110 * n for n in range(len(rows[0]) + 1)]
    canvas.drawString(left, top + 6, title)
    canvas.grid(xs, [top - 20 * n for n in ruled or range(len(rows) + 1)])
    for line, row in enumerate(rows):
        for x, text in zip(xs, row, strict=False):
            canvas.drawString(x + 4, top - 20 * line - 14, text)


def write(canvas, lines, at=(100, 400)):
    for line, text in enumerate(lines):
        canvas.drawString(at[0], at[1] - 14 * line, text)


def scan(canvas):
    canvas.drawImage(ImageReader(Image.new("L", (8, 8), 200)), 0, 0, 1000, 700)


def drawn(folder, *pages, rotation=0):
    """Each page shows as 1000 by 700, cropped from a larger one and drawn against its rotation."""
    stream = io.BytesIO()
    canvas = Canvas(stream, (1200, 1200))
    right, top = (730, 1050) if rotation % 180 else (1030, 750)
    corner = {0: (30, 50), 90: (right, 50), 180: (right, top), 270: (30, top)}[rotation]
    for draw in pages:
        canvas.translate(*corner)
        canvas.rotate(rotation)
        canvas.setFont("Helvetica", 10)
        draw(canvas)
        canvas.showPage()
    canvas.save()
    writer = PdfWriter(clone_from=stream)
    for page in writer.pages:
        page.rotate(rotation).cropbox = RectangleObject((30, 50, right, top))
    writer.write(folder / "set.pdf")
    return folder / "set.pdf"


def inputs(submittal):
    return {id: record.get("input") for id, record in submittal.records("appliances").items()}


def warnings(submittal):
    return "\n".join(map(str, submittal.warnings))


@pytest.mark.parametrize(
    ("rotation", "own"), [(0, (230, 150)), (90, (630, 250)), (180, (830, 650)), (270, (130, 850))]
)
def test_a_page_is_as_a_viewer_shows_it(tmp_path, rotation, own):
    def draw(canvas):
        canvas.drawString(200, 100, "WH-1 HEATER")
        canvas.drawString(-25, 300, "OFF")
        canvas.rect(600, 500, 20, 20, fill=1)

    sheets = SheetSet(InputFile(drawn(tmp_path, draw, rotation=rotation)))
    assert (len(sheets), sheets.size(1)) == (1, (1000, 700))
    assert [word.text for word in sheets.words(1)] == ["WH-1", "HEATER"]
    assert sheets.words(1)[0].box[:2] == pytest.approx((200, 99), abs=2)
    assert sheets.to_page_space(1, (200, 100)) == own
    image = Image.open(io.BytesIO(sheets.png(1, 2, (600, 500, 700, 550)))).convert("L")
    assert (image.size, image.getpixel((20, 80)), image.getpixel((20, 20))) == ((200, 100), 0, 255)


@pytest.mark.parametrize(
    ("lines", "scale"),
    [
        (['SCALE: 1/8" = 1\'-0"'], "1 in = 8 ft"),
        (['1 1/2"=1\'-0"'], "1 in = 0.666667 ft"),
        (["SCALE 1\" = 20'"], "1 in = 20 ft"),
        (["SCALE 1:100"], "1:100"),
        (["SCALE: NONE", "PLOTTED 1:45 PM", "SLOPE 1:20"], None),
        (['1/8" = 1\'-0"', '1/4" = 1\'-0"'], None),
    ],
)
def test_the_title_block(tmp_path, lines, scale):
    def draw(canvas):
        write(canvas, [*lines, "WH-1"], (800, 140))
        canvas.setFont("Helvetica", 24)
        canvas.drawString(900, 30, "P1.01")

    sheets = SheetSet(InputFile(drawn(tmp_path, draw)))
    assert (sheets.sheet_number(1), sheets.stated_scale(1)) == ("P1.01", scale)


def test_threads_may_draw_at_once(tmp_path):
    file = InputFile(drawn(tmp_path, table))
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: SheetSet(file).png(1, 0.3), range(24)))) == 1


@pytest.mark.parametrize(
    ("page", "zoom", "cause"), [(0, 1, "no page 0"), (2, 1, "no page 2"), (1, 50, "that size")]
)
def test_what_cannot_be_drawn_is_refused(tmp_path, page, zoom, cause):
    with pytest.raises(InputError, match=cause):
        SheetSet(InputFile(drawn(tmp_path, table))).png(page, zoom)


@pytest.mark.parametrize(("data", "cause"), [(b"", "not a PDF"), (b"%PDF-1.7\n1 0", "damaged")])
def test_a_damaged_file_is_refused(tmp_path, data, cause):
    (path := tmp_path / "set.pdf").write_bytes(data)
    with pytest.raises(InputError, match=cause):
        load_submittal(path)


@pytest.mark.parametrize("password", ["", "secret"])
def test_an_encrypted_file_is_refused(tmp_path, password):
    writer = PdfWriter(clone_from=drawn(tmp_path, table))
    writer.encrypt(password, "owner")
    writer.write(path := tmp_path / "locked.pdf")
    with pytest.raises(InputError, match="is encrypted"):
        load_submittal(path)


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_schedule_gives_readings_at_its_page(tmp_path, rotation):
    submittal = load_submittal(drawn(tmp_path, lambda _: None, table, rotation=rotation))
    assert inputs(submittal) == INPUTS
    assert submittal.records("appliances")["F-1"].locate("input").sheet == "page 2"
    assert inputs(submittal.supplements.with_confirmed_only()) == dict.fromkeys(INPUTS)


def test_a_schedule_in_a_scaled_form_on_the_border(tmp_path):
    def draw(canvas):
        canvas.beginForm("view", 0, 0, 2000, 2000)
        table(canvas)
        canvas.rect(100, 10, 880, 680)
        canvas.endForm()
        canvas.translate(40, 90)
        canvas.scale(0.5, 0.5)
        canvas.doForm("view")

    assert inputs(load_submittal(drawn(tmp_path, draw))) == INPUTS


def test_records_with_no_rule_between_them(tmp_path):
    path = drawn(tmp_path, lambda canvas: table(canvas, ruled=(0, 1, 3)))
    assert inputs(load_submittal(path)) == INPUTS


def test_schedules_side_by_side_and_on_two_pages(tmp_path):
    def first(canvas):
        table(canvas)
        table(canvas, [HEAD, ["B-1", "BOILER", "300"]], at=(500, 590))

    path = drawn(tmp_path, first, lambda canvas: table(canvas, [HEAD, ["R-1", "RANGE", "65"]]))
    assert inputs(load_submittal(path)) == INPUTS | {"B-1": 300_000, "R-1": 65_000}


def test_another_trades_table_is_left_out_with_a_warning(tmp_path):
    def draw(canvas):
        table(canvas)
        rows = [["TAG", "DESCRIPTION", "LOAD"], ["L-1", "LIGHTS", "12000"]]
        table(canvas, rows, "PANEL A SCHEDULE", (500, 600))

    submittal = load_submittal(drawn(tmp_path, draw))
    assert inputs(submittal) == INPUTS
    assert "'PANEL A SCHEDULE' seems to be another trade's" in warnings(submittal)


def test_gas_notes_on_another_sheet_are_the_basis(tmp_path):
    def draw(canvas):
        notes = ["1. NATURAL GAS HAS A HEATING VALUE OF", "1,030 BTU/CF."]
        write(canvas, ["GENERAL NOTES", *notes, "2. DOMESTIC WATER HAS SPECIFIC GRAVITY 1.0."])
        write(canvas, ["PROPANE"], (700, 380))

    gas = load_submittal(drawn(tmp_path, draw, table)).headers["gas"]
    assert [*map(gas.get, ("kind", "heating_value", "specific_gravity"))] == ["natural", 1030, 0.6]


def test_only_an_answer_for_its_record_outranks_a_cell(tmp_path):
    drawn(tmp_path, table)
    default = "defaults: {appliances: {input: 1 MBH}}\n"
    (main := tmp_path / "main.yaml").write_text(f"include: [set.pdf]\n{default}")
    (answers := tmp_path / "a.yaml").write_text(
        f"{default}appliances: [{{id: F-1, input: 90 MBH}}]"
    )
    assert inputs(load_submittal(main)) == INPUTS
    answered = load_submittal(main, answers)
    assert inputs(answered) == INPUTS | {"F-1": 90_000}
    assert [r.id for r in answered.supplements.readings if r.is_cell] == ["appliances.input.WH-1"]


def test_a_scanned_page_says_so_and_offers_tracing(tmp_path):
    assert "Page 2 is scanned" in warnings(load_submittal(drawn(tmp_path, table, scan)))
    with pytest.raises(InputError, match=r"(?s)Page 1 is scanned.*trace.*No gas schedule"):
        load_submittal(drawn(tmp_path, scan))


def test_a_set_with_no_schedule_may_be_included(tmp_path):
    drawn(tmp_path, lambda canvas: write(canvas, ["GAS PLAN"]))
    (main := tmp_path / "main.yaml").write_text("include: [set.pdf]\nappliances: [{id: F-1}]")
    assert inputs(load_submittal(main)) == {"F-1": None}


def test_a_schedule_with_no_rules_is_not_passed_over_in_silence(tmp_path):
    def draw(canvas):
        table(canvas)
        write(canvas, ["KITCHEN GAS SCHEDULE", "R-1 RANGE 65 MBH", "SEE GAS SCHEDULE"])

    (warning,) = load_submittal(drawn(tmp_path, draw)).warnings
    assert "'KITCHEN GAS SCHEDULE', so it was not read" in warning.message


def test_a_trace_keeps_the_readings_of_a_scheduled_appliance(tmp_path):
    drawn(tmp_path, table)
    (main := tmp_path / "main.yaml").write_text(
        "include: [set.pdf]\ndrawings: [{id: P-1, file: set.pdf, page: 1}]\n"
        "appliances: [{id: F-1, sheet: P-1, mark: [[5, 5]]}]"
    )
    submittal = load_submittal(main)
    assert inputs(submittal) == INPUTS
    assert inputs(submittal.supplements.with_confirmed_only()) == dict.fromkeys(INPUTS)


def test_a_schedule_beside_close_linework(tmp_path):
    def draw(canvas):
        table(canvas)
        canvas.lines([(600, y, 700, y) for y in range(500, 650)])

    assert inputs(load_submittal(drawn(tmp_path, draw))) == INPUTS
