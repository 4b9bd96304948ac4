"""`gascheck markup`. Places come from the sample's generator, and pdfium draws the result."""

import csv
import json
import re
from itertools import combinations, permutations

import pypdfium2
import pytest
import shapely
from PIL import ImageChops
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

from checker.cli.main import main
from tests.support.drawing_set import CONTRACTORS_NOTE, PIPES, PLAN, RISER, SCALE, DrawingSet


def design(folder, drawn=None, count=1, **pipe):
    """150 cfh over 90 ft of 3/4 in pipe, which Table 4 allows 110, so each pipe fails."""
    (drawn or DrawingSet()).write(folder / "set.pdf")
    ids = [pipe.pop("id", "G-5"), *(f"X-{n}" for n in range(1, count))]
    common = {"from": "meter", "size": "3/4", "length": "90 ft", "material": "steel"}
    system = {"operating_pressure": "7 inWC", "allowable_drop": "0.5 inWC", "supply": "meter"}
    document = {
        "format": 1,
        "gas": {"kind": "natural", "specific_gravity": 0.6, "heating_value": "1000 Btu/ft3"},
        "drawings": [{"id": PLAN, "file": "set.pdf", "page": 1, "scale": SCALE}],
        "systems": [{"id": "gas", "kind": "building", **system}],
        "pipes": [{"id": id, "to": f"n{n}", **common, **pipe} for n, id in enumerate(ids)],
        "appliances": [{"id": f"U{n}", "node": f"n{n}", "input": "150 MBH"} for n in range(count)],
    }
    (path := folder / "design.yaml").write_text(json.dumps(document))
    return path


def marked(path, *options):
    target = path.with_name("marked.pdf")
    assert main(["markup", str(path), "-o", str(target), *options]) == 0
    return target


def notes(path, subtype="/FreeText"):
    """Each with its page."""
    pages = enumerate(PdfReader(path).pages, 1)
    every = [(n, note.get_object()) for n, page in pages for note in page.annotations or ()]
    return [(n, note) for n, note in every if note["/Subtype"] == subtype]


def inner_box(note):
    sides = zip(note["/Rect"], note["/RD"], (1, 1, -1, -1), strict=True)
    return [side + sign * inset for side, inset, sign in sides]


def summary(path):
    return " ".join(" ".join(p.extract_text() for p in PdfReader(path).pages[3:]).split())


def picture(path, **options):
    with pypdfium2.PdfDocument(path) as document:
        return document[0].render(**options).to_pil().convert("RGB")


def is_red(image, x, y):
    red, green, _ = image.getpixel((round(x), round(image.height - y)))
    return red > green + 60


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_traced_pipe_is_marked_where_a_viewer_shows_it(tmp_path, rotation):
    drawn = DrawingSet(rotation)
    target = marked(design(tmp_path, drawn, sheet=PLAN, mark=drawn.mark("G-5")))
    image, (x, y) = picture(target), drawn.point((39, 12))
    assert is_red(image, x - 2, y)
    assert not is_red(image, *drawn.point((12, 10.1)))
    assert [page for page, _ in notes(target, "/PolyLine")] == [1]
    bare = picture(target, draw_annots=False), picture(tmp_path / "set.pdf", draw_annots=False)
    assert ImageChops.difference(*bare).getbbox() is None
    assert [note["/Contents"] for _, note in notes(target, "/Text")] == [CONTRACTORS_NOTE]


def test_a_markup_has_the_number_and_words_of_the_comment_log(tmp_path):
    path, log = design(tmp_path, sheet=PLAN), tmp_path / "log.csv"
    main(["check", str(path), "-o", str(log)])
    row = next(csv.DictReader(log.read_text("utf-8-sig").splitlines()))
    ((_, note),) = notes(marked(path))
    heading, message, fix = note["/Contents"].split("\n")
    assert heading == f"{row['Number']}. {row['Citation']}"
    assert row["Comment"].endswith(f"{message} {fix.removeprefix('Fix: ')}")


def test_a_pdf_alone_is_marked_in_its_schedule(tmp_path):
    ((page, note),) = notes(marked(DrawingSet().write(tmp_path / "set.pdf")))
    assert page == 3
    assert "G-5" in note["/Contents"]


def test_an_element_with_no_sheet_is_marked_at_its_tag_on_a_plan(tmp_path):
    drawn = DrawingSet()
    (page, box), *_ = notes(marked(design(tmp_path)), "/Square")
    (x, y), (left, bottom, right, top) = drawn.point((40.4, 13.5)), box["/Rect"]
    assert page == 1
    assert left < x < right < left + 40
    assert bottom < y + 14 < top < bottom + 30


def tagged_set(folder, *sheets):
    """G-5, X-1 and X-2 all fail. Each sheet is its tags, by where they start."""
    path, canvas = design(folder, count=3, sheet=PLAN), Canvas(str(folder / "set.pdf"), (1224, 792))
    for tags in sheets:
        for tag, (x, y) in tags.items():
            canvas.drawString(x, y, tag)
        canvas.showPage()
    canvas.save()
    return marked(path)


def test_each_other_sheet_with_the_tag_points_to_the_comment(tmp_path):
    drawn = DrawingSet()
    target = marked(drawn.write(tmp_path / "set.pdf"))
    *pointers, (last, _) = notes(target, "/Square")
    said = [(page, note["/Contents"]) for page, note in pointers]
    assert (said, last) == ([(1, "See comment 1 on P-601"), (2, "See comment 1 on P-601")], 3)
    (x, y), box = drawn.point((40.4, 13.5)), inner_box(pointers[0][1])
    assert box[0] < x < box[2] < box[0] + 40
    assert box[1] < y + 14 < box[3] < box[1] + 30
    assert is_red(picture(target), x, box[3])
    assert f"also boxed on {PLAN} and {RISER}." in summary(target)


def test_a_sheets_pointers_are_one_entry_in_the_list_of_comments(tmp_path):
    tags = {"G-5": (200, 200), "X-1": (500, 400), "X-2": (800, 600)}
    target = tagged_set(tmp_path, tags, tags, {"G-55": (200, 200)})
    boxes = notes(target, "/Square")
    assert [page for page, _ in boxes] == [1, 1, 1, 2, 2, 2]
    assert [page for page, note in [*notes(target), *boxes] if "/IRT" not in note] == [1, 1, 1, 2]


def test_an_id_that_its_own_sheet_does_not_show_is_not_sought_on_others(tmp_path):
    """On the plan these words are a room's, and not the reviewer's pipe."""
    target = marked(
        design(tmp_path, id="CLASSROOM 104", sheet="P-601", mark=[[900, 300], [1000, 300]])
    )
    assert (len(notes(target)), notes(target, "/Square")) == (1, [])


@pytest.mark.parametrize("order", list(permutations(["G-5", "X-1", "X-2"])))
def test_leaders_from_a_tight_schedule_cross_no_leader_and_no_marked_tag(tmp_path, order):
    rows = zip(["SEGMENT", *order], range(454, 399, -18), strict=True)
    cells = {f"{tag}      METER      A      30": (86, y) for tag, y in rows}
    target = tagged_set(tmp_path, cells)
    leaders = {
        note["/NM"].split()[0]: shapely.LineString([note["/CL"][:2], note["/CL"][2:]])
        for _, note in notes(target)
    }
    assert len(leaders) == 3
    assert not any(one.intersects(other) for one, other in combinations(leaders.values(), 2))
    for _, box in notes(target, "/Square"):
        others = [line for id, line in leaders.items() if id != box["/NM"].split()[0]]
        assert not any(shapely.intersects(shapely.box(*box["/Rect"]), others))


def test_a_sheet_is_found_by_its_title_block(tmp_path):
    assert [page for page, _ in notes(marked(design(tmp_path, sheet=RISER)))] == [2]


@pytest.mark.parametrize(
    "pipe",
    [
        {"id": "G-55"},
        {"id": "GAS"},
        {"id": "101"},
        {"sheet": "P-999"},
        {"id": "Z-1", "sheet": PLAN, "mark": [[5000, 5000], [5100, 5000]]},
    ],
)
def test_what_cannot_be_placed_goes_on_the_summary(tmp_path, pipe):
    target = marked(design(tmp_path, **pipe))
    assert notes(target) == []
    assert "1 violation not written on a sheet 1. " in summary(target)


def test_a_crowd_of_comments_never_overlaps_and_none_is_lost(tmp_path):
    target = marked(design(tmp_path, count=70, sheet=PLAN, mark=DrawingSet().mark("G-5")))
    boxes = []
    for _, note in notes(target):
        left, bottom, right, top = box = inner_box(note)
        assert all(b[0] > right or b[2] < left or b[1] > top or b[3] < bottom for b in boxes)
        boxes.append(box)
    assert 10 < len(boxes) < 70
    assert f"{70 - len(boxes)} violations not written on a sheet" in summary(target)


def letters(path):
    """The box of each letter on the plan."""
    with pypdfium2.PdfDocument(path) as document:
        text = document[0].get_textpage()
        inked = (n for n in range(text.count_chars()) if text.get_text_range(n, 1).strip())
        return [text.get_charbox(n) for n in inked]


@pytest.mark.parametrize("tag", PIPES)
def test_a_leader_goes_round_the_tags(tmp_path, tag):
    target = marked(design(tmp_path, count=3, sheet=PLAN, mark=DrawingSet().mark(tag)))
    words = shapely.union_all([shapely.box(*box) for box in letters(tmp_path / "set.pdf")])
    lines = [[*map(float, note["/CL"])] for _, note in notes(target)]
    assert len(lines) == 3
    assert not any(shapely.LineString([line[:2], line[2:]]).intersects(words) for line in lines)


def test_a_leader_with_no_way_round_breaks_at_a_word(tmp_path):
    """The mark lies on the middle of a tag."""
    x, y = DrawingSet().point(PIPES["G-4"].label)
    target = marked(design(tmp_path, sheet=PLAN, mark=[[x - 1, y + 17], [x + 1, y + 17]]))
    ((_, note),) = notes(target)
    drawn = note["/AP"]["/N"].get_data().decode("latin-1")
    pieces = re.findall(r"([\d.]+) ([\d.]+) m\s+([\d.]+) ([\d.]+) l", drawn)
    words = shapely.union_all([shapely.box(*box) for box in letters(tmp_path / "set.pdf")])
    assert pieces
    for x1, y1, x2, y2 in (map(float, piece) for piece in pieces):
        assert not shapely.LineString([(x1, y1), (x2, y2)]).intersects(words)


def test_a_name_stays_text(tmp_path):
    name = "<b>) Tj & Ω"
    target = marked(design(tmp_path, id=name, sheet=PLAN, mark=DrawingSet().mark("G-5")))
    assert name in notes(target)[0][1]["/Contents"]
    assert name in summary(target)


def test_the_options_of_check_shape_the_markups(tmp_path):
    target = marked(design(tmp_path, sheet=PLAN), "--skip", "tm-5-810-6")
    assert notes(target) == []
    assert "Skipped, and so not checked: tm-5-810-6" in summary(target)


def test_no_file_is_overwritten(tmp_path, capsys):
    path, drawings = design(tmp_path), tmp_path / "set.pdf"
    before = drawings.read_bytes()
    assert main(["markup", str(path), "-o", str(drawings)]) == 2
    assert drawings.read_bytes() == before
    assert "already exists" in capsys.readouterr().err


def test_a_submittal_with_no_drawings_is_refused(tmp_path, capsys):
    (path := tmp_path / "design.yaml").write_text("format: 1\n")
    assert main(["markup", str(path), "-o", str(tmp_path / "marked.pdf")]) == 2
    assert "no PDF drawings" in capsys.readouterr().err
    assert not (tmp_path / "marked.pdf").exists()


def test_on_a_site_plan_the_leader_points_at_the_fault(tmp_path):
    path, drawn = design(tmp_path), DrawingSet()
    document = json.loads(path.read_text())
    document["drawings"][0] |= {"check_mark": drawn.check_mark, "check_length": "64 ft"}
    route, outline = [[100, 500], [1300, 500]], [[200, 400], [300, 400], [300, 600], [200, 600]]
    pipe = {"id": "M1", "from": "M", "to": "A", "placement": "buried", "sheet": PLAN, "mark": route}
    document |= {
        "systems": [{"id": "S", "kind": "distribution", "supply": "M"}],
        "pipes": [pipe],
        "buildings": [{"id": "B", "node": "A", "sheet": PLAN, "mark": outline}],
        "appliances": [],
    }
    path.write_text(json.dumps(document))
    (note,) = [note for _, note in notes(marked(path)) if "under-building" in note["/NM"]]
    assert 200 <= note["/CL"][0] <= 300
    assert note["/CL"][1] == pytest.approx(500)


def test_several_pdfs_are_joined(tmp_path):
    path = design(tmp_path, sheet="second", mark=[[300, 300]])
    DrawingSet(sheets=2).write(tmp_path / "more.pdf")
    document = json.loads(path.read_text())
    document["drawings"].append({"id": "second", "file": "more.pdf", "page": 2})
    path.write_text(json.dumps(document))
    target = marked(path)
    assert [page for page, _ in notes(target, "/Circle")] == [5]
    assert [page for page, _ in notes(target, "/Text")] == [1, 4]


def test_a_damaged_set_is_refused(tmp_path, capsys):
    path = design(tmp_path)
    (drawings := tmp_path / "set.pdf").write_bytes(drawings.read_bytes()[:300])
    assert main(["markup", str(path), "-o", str(tmp_path / "marked.pdf")]) == 2
    assert "set.pdf: The PDF is damaged" in capsys.readouterr().err


@pytest.mark.parametrize("is_traced", [False, True])
def test_a_plan_beside_its_schedule_has_the_comment_and_the_row_a_pointer(tmp_path, is_traced):
    """The note and the table are written first, and the plan has grid lines."""
    path = design(tmp_path, sheet=PLAN, **{"mark": [[150, 290], [350, 290]]} if is_traced else {})
    canvas = Canvas(str(tmp_path / "set.pdf"), (1224, 792))
    canvas.drawString(800, 400, "1. PAINT G-5 YELLOW WHERE IT IS EXPOSED.")
    canvas.grid([800, 900, 1000], [640, 660, 680, 700])
    for y, row in {685: ("SEGMENT", "FED BY"), 665: ("G-6", "G-5"), 645: ("G-5", "G-4")}.items():
        canvas.drawString(810, y, row[0])
        canvas.drawString(910, y, row[1])
    canvas.grid([100, 300, 500], [200, 400, 600])
    canvas.drawString(200, 300, "G-5")
    canvas.drawString(400, 500, "LOBBY")
    canvas.save()
    target = marked(path)
    ((_, comment),), (*others, (_, pointer)) = notes(target), notes(target, "/Square")
    assert comment["/CL"][:2] == pytest.approx([230, 300], abs=75)
    assert len(others) == (not is_traced)
    assert pointer["/Contents"] == "See comment 1"
    assert inner_box(pointer)[:2] == pytest.approx([810, 645], abs=8)
