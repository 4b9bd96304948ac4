"""The marked-up set on the Export page."""

import io

from pypdf import PdfReader

from tests.support.design import SAMPLES


def test_the_marked_up_set_is_exported_and_kept(client):
    review = client.drop(SAMPLES / "drawing-set/drawings.pdf")
    assert "gascheck markup" in client.get(f"/reviews/{review.id}/export").text
    content = client.post(f"/reviews/{review.id}/export/marked-up.pdf", follow_redirects=True).data
    notes = [note.get_object() for note in PdfReader(io.BytesIO(content)).pages[2].annotations]
    assert any("G-5" in note.get("/Contents", "") for note in notes)
    assert (review.reports / "revision-1-marked-up.pdf").read_bytes() == content


def test_it_is_not_offered_without_drawings(client):
    review = client.drop(SAMPLES / "house/design.yaml")
    assert "marked-up.pdf" not in client.get(f"/reviews/{review.id}/export").text
