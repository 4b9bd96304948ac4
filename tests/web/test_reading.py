"""Seeing how files were read, and confirming or correcting that."""

import html
import re
from pathlib import Path

import ezdxf
import openpyxl
import pytest

import checker

SAMPLES = Path(__file__).parents[2] / "sample_projects"
ROWS = [
    ["Natural gas at 7 in. w.c., with 0.5 in. w.c. allowable drop. Schedule 40 steel pipe."],
    [],
    ["Tag", "Description", "Input (MBH)"],
    ["B-1", "Boiler", 100],
    ["WH-1", "Water heater <b>", 40],
    [],
    ["From", "To", "Size", "Stick (ft)"],
    ["Meter", "A", '1"', 21],
    ["A", "B-1", '1"', 12],
    ["A", "WH-1", '1"', 13],
]


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.save(path := tmp_path / "job.xlsx")
    return path


@pytest.fixture
def drawing(tmp_path):
    """It states no units."""
    document = ezdxf.new(units=0)
    for layer, y in (("C-NGAS-PIPE", 0), ("ZZ-1", 30), ("ZZ-2", 60)):
        document.modelspace().add_line((0, y), (100, y), dxfattribs={"layer": layer})
    document.saveas(path := tmp_path / "plan.dxf")
    return path


def shown(client, review):
    return html.unescape(client.get(f"/reviews/{review.id}/reading").text)


def send(client, review, action, **form):
    seen = re.search(r'name="seen" value="(\w+)"', shown(client, review))
    form.setdefault("seen", seen[1] if seen else "")
    assert client.post(f"/reviews/{review.id}/reading/{action}", data=form).status_code == 303
    return shown(client, review)


def by_command(review):
    options = review.options()
    return checker.check(review.latest.files[0], rules=options.rules, answers=options.answers)


def test_confirming_is_for_what_was_shown_and_can_be_taken_back(client, workbook):
    review = client.drop(workbook)
    assert "have changed" in send(client, review, "confirm", seen="another page's")
    assert not review.answers.exists()
    send(client, review, "confirm")
    assert {reading.is_confirmed for reading in by_command(review).readings} == {True}
    send(client, review, "unconfirm")
    assert {reading.is_confirmed for reading in by_command(review).readings} == {False}


def test_a_value_is_corrected_in_its_own_unit_and_restored(client, workbook):
    review, drop = client.drop(workbook), "systems.allowable_drop"
    for bad in ("plenty", "TBD", ""):
        assert "Not saved" in send(client, review, "value", reading=drop, value=bad)
        assert not review.answers.exists()
    assert "read as 0.5 inWC" in send(client, review, "value", reading=drop, value="0.3")
    assert [given.shown for given in by_command(review).answered] == ["0.3 inWC"]
    send(client, review, "restore", key=drop)
    assert by_command(review).answered == []


def test_correcting_a_general_reading_spares_a_particular_one(client, tmp_path):
    (path := tmp_path / "design.yaml").write_text(
        "format: 1\npipes:\n  - {id: P1, from: A, to: B}\n  - {id: P2, from: B, to: C}\n"
        "readings:\n  - {field: pipes.cover, value: 18 in, text: All}\n"
        "  - {field: pipes.cover, value: 12 in, text: One, elements: [P2]}\n"
    )
    review = client.drop(path)
    send(client, review, "value", reading="pipes.cover", value="24 in")
    pipes = by_command(review).model.submittal.records("pipes").values()
    assert [pipe.get("cover") for pipe in pipes] == pytest.approx([2, 1])


def test_a_doubted_figure_is_not_confirmed_with_the_rest(client, tmp_path):
    (path := tmp_path / "design.yaml").write_text(
        "format: 1\nappliances:\n  - {id: B-1, description: Boiler, input: 100 Btu/h}\n"
    )
    review = client.drop(path)
    assert "In doubt" in send(client, review, "confirm")
    assert "In doubt" not in send(client, review, "confirm", reading="appliances.input.B-1")


def test_a_column_is_remembered_until_it_is_undone(client, workbook):
    first = client.drop(workbook)
    send(client, first, "column", heading="Stick (ft)", meaning="section_length")
    second = client.drop(workbook)
    pipes = by_command(second).model.submittal.records("pipes").values()
    assert sorted(pipe.get("length") for pipe in pipes) == [12, 13, 21]
    assert "Column “Stick (ft)”" in shown(client, second)
    send(client, second, "column", heading="Stick (ft)")
    assert second.options().rules == client.drop(workbook).options().rules == ()
    assert first.options().rules


def test_a_correction_that_loses_a_table_is_refused(client, workbook):
    review = client.drop(workbook)
    assert "Not saved" in send(client, review, "column", heading="Input (MBH)", meaning="notes")
    assert review.options().rules == ()


def test_a_drawing_gets_its_units_and_its_layers(client, drawing):
    review = client.drop(drawing)
    assert "does not state its units" in shown(client, review)
    assert "Not saved" in send(client, review, "units", code="furlongs wide")
    page = send(client, review, "units", units="m")
    assert "328 ft" in page
    assert str(review.latest.originals) not in page
    assert page.count("say what it holds") == 2
    send(client, review, "layer", layer="ZZ-1", use="utilities:sewer")
    assert "say what it holds" not in send(client, review, "layer", layer="ZZ-2", use="ignore")
    assert "kind: sewer" in (review.latest.folder / "draft.yaml").read_text()
    later = send(client, client.drop(drawing), "units", units="ft")
    assert "Layer “ZZ-1”" in later
    assert later.count("say what it holds") == 1


def test_a_yaml_submittal_is_shown_by_schedule(client):
    page = shown(client, client.drop(SAMPLES / "house/design.yaml"))
    assert 'aria-label="Pipes"' in page
    assert 'aria-label="Appliances"' in page


def test_a_column_is_corrected_by_keyboard(page, workbook):
    page.set_input_files("input[type=file]", workbook)
    meaning = page.get_by_label("Meaning of Stick (ft)")
    meaning.focus()
    assert page.locator("td.marked", has_text="Natural gas at 7").count() == 1
    assert page.locator("td", has_text="Water heater <b>").count()
    page.keyboard.type("Section")
    page.keyboard.press("Tab")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert meaning.input_value() == "section_length"
    page.set_viewport_size({"width": 640, "height": 400})
    assert page.evaluate("document.documentElement.scrollWidth") <= 640


def test_the_tables_of_a_pdf_are_shown_and_confirmed(client):
    review = client.drop(SAMPLES / "drawing-set" / "drawings.pdf")
    page = shown(client, review)
    assert "drawings.pdf: page 3" in page
    assert "NATURAL GAS PIPE SIZING" in page
    send(client, review, "confirm")
    assert {reading.is_confirmed for reading in by_command(review).readings} == {True}


def test_every_notice_is_shown_and_the_verdict_links_to_them(client, workbook):
    book = openpyxl.load_workbook(workbook)
    book.active["D3"], book.active["D4"] = "Remarks", "Quux <i>frobbed"
    book.active["A1"], book.active["B5"] = "Natural gas", "Water heater"
    book.save(workbook)
    review = client.drop(workbook)
    page = client.get(f"/reviews/{review.id}/reading").text
    notes = re.search(r'(?s)id="notes".*?</section>', page)[0]
    assert "<i>" not in notes
    assert (notes.count("<li>"), str(review.folder) in notes, "--" in notes) == (2, False, False)
    for words in (
        "<h2>Notes on the input</h2>",
        "<b>job.xlsx:Sheet!D4:</b> 1 remark could not be fully checked: 'Quux <i>frobbed'",
        "Read each against the design.",
        "not read: 'Stick (ft)'",
        "choose its meaning above the column",
    ):
        assert words in html.unescape(notes)
    link = f'<a href="/reviews/{review.id}/reading#notes">2 notes on the input</a>'
    assert link in client.get(f"/reviews/{review.id}/findings").text


def test_with_no_notice_there_is_no_link(client, workbook):
    book = openpyxl.load_workbook(workbook)
    book.active["A1"], book.active["B5"] = "Natural gas", "Water heater"
    book.save(workbook)
    review = client.drop(workbook)
    assert "on the input" not in send(
        client, review, "column", heading="Stick (ft)", meaning="section_length"
    )


def test_a_column_that_is_not_read_shows_as_not_read(client, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Tag", "Description", "Input (MBH)", "Conn. Size", "Length (ft)"])
    book.active.append(["B-1", "Boiler", 100, '3/4"', 12])
    book.save(path := tmp_path / "job.xlsx")
    review = client.drop(path)

    def chosen(page, heading):
        return re.search(rf'(?s)Meaning of {re.escape(heading)}".*? selected>(.*?)<', page)[1]

    page = shown(client, review)
    assert "not read: 'Conn. Size', 'Length (ft)'" in page
    assert [chosen(page, each) for each in ("Tag", "Conn. Size", "Length (ft)")] == [
        *("Tag", "? Not read", "? Not read")
    ]
    for meaning, words in (("inlet_size", "Gas inlet size"), ("ignore", "Not needed")):
        page = send(client, review, "column", heading="Conn. Size", meaning=meaning)
        assert chosen(page, "Conn. Size") == words
