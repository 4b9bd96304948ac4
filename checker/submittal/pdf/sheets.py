"""A PDF drawing set, read a page at a time.

Pages count from 1. Coordinates are points from the lower left of the page as a viewer shows it.
Forms and scripts are never started, and nothing that the file refers to is fetched.
"""

from __future__ import annotations

import atexit
import io
import threading
import weakref
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from typing import Any

from checker.core.files import InputFile
from checker.submittal.pdf import page_content, title_block
from checker.submittal.pdf.page_content import Box, Frame, Point, Word

__all__ = ["Box", "Point", "SheetSet", "Word"]

MOST_PAGES = 2_000
MOST_PIXELS = 40_000_000
_LONGEST_SIDE = 30_000
_SCANNED_SHARE = 0.5
_DAMAGED = "Export or download it again."
_PDFIUM = threading.RLock()
"""pdfium is not thread-safe, even between documents."""
_dropped: list[Any] = []
"""Documents to close under the lock: the collector may run in any thread, at any moment."""


@cache
def _open_documents() -> weakref.WeakSet[Any]:
    """They are closed at exit, before pdfium can complain of them on the terminal."""
    documents: weakref.WeakSet[Any] = weakref.WeakSet()

    @atexit.register
    def close() -> None:
        with _PDFIUM:
            for document in list(documents):
                document.close()

    return documents


class SheetSet:
    """Every method raises InputError for a page that is absent or damaged."""

    def __init__(self, file: InputFile) -> None:
        import pypdfium2
        from pypdfium2 import raw

        self.file = file
        self._frames: dict[int, Frame] = {}
        self._words: dict[int, list[Word]] = {}
        if b"%PDF-" not in file.data[:1024]:
            raise file.error("This is not a PDF file.", "Check the file's extension.")
        encrypted = file.error("The PDF is encrypted.", "Ask for a copy with no password.")
        with _PDFIUM:
            while _dropped:
                _dropped.pop().close()
            try:
                self._document = pypdfium2.PdfDocument(file.data)
            except pypdfium2.PdfiumError as error:
                if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                    raise encrypted from None
                raise file.error("The PDF is damaged.", _DAMAGED) from None
            _open_documents().add(self._document)
            weakref.finalize(self, _dropped.append, self._document)
            if raw.FPDF_GetSecurityHandlerRevision(self._document) != -1:
                raise encrypted
            self._count = len(self._document)
        if self._count > MOST_PAGES:
            message = f"The PDF is past the limit of {MOST_PAGES:,} pages."
            raise file.error(message, "Extract the gas sheets.")

    def __len__(self) -> int:
        return self._count

    def size(self, page: int) -> Point:
        return self._frame(page).size

    def rotation(self, page: int) -> int:
        """How far a viewer turns the page clockwise, in degrees."""
        return self._frame(page).rotation

    def to_page_space(self, page: int, point: Point) -> Point:
        """The point in the page's own coordinates, which annotations use."""
        return self._frame(page).to_page(point)

    def words(self, page: int) -> list[Word]:
        """In the order that they are written."""
        if page not in self._words:
            with self._opened(page) as (opened, frame):
                self._words[page] = page_content.words_on(opened, frame)
        return self._words[page]

    def text(self, page: int) -> str:
        """Far quicker than `words`, to find the pages that are worth reading."""
        with self._opened(page) as (opened, _), closing(opened.get_textpage()) as text:
            return str(text.get_text_range())

    def lines(self, page: int) -> list[Box]:
        """The level and upright strokes."""
        with self._opened(page) as (opened, frame):
            return page_content.lines_on(opened, frame)

    def sheet_number(self, page: int) -> str | None:
        return title_block.sheet_number(self.words(page), self.size(page))

    def stated_scale(self, page: int) -> str | None:
        """As `1 in = 8 ft` or `1:100`, if the sheet states exactly one."""
        return title_block.stated_scale(self.words(page))

    def is_scanned(self, page: int) -> bool:
        """Whether it is mostly a picture, with or without recognised text behind it."""
        with self._opened(page) as (opened, frame):
            return page_content.pictured_share(opened, frame) > _SCANNED_SHARE

    def png(self, page: int, zoom: float, box: Box | None = None) -> bytes:
        """The page or a box of it, at `zoom` pixels to the point. Beyond the page is cut off."""
        import pypdfium2

        with self._opened(page) as (opened, frame):
            width, height = frame.size
            left, bottom, right, top = box or (0, 0, width, height)
            crop = [max(side, 0) for side in (left, bottom, width - right, height - top)]
            across, up = (width - crop[0] - crop[2]) * zoom, (height - crop[1] - crop[3]) * zoom
            try:
                if not (zoom > 0 and across * up <= MOST_PIXELS):
                    raise ValueError
                bitmap = opened.render(scale=zoom, crop=crop, may_draw_forms=False)
            except (ValueError, OverflowError, pypdfium2.PdfiumError):
                raise self.file.error(f"Page {page} cannot be drawn at that size.") from None
            with closing(bitmap):
                image = bitmap.to_pil().copy()
        stream = io.BytesIO()
        image.save(stream, "PNG", compress_level=1)
        return stream.getvalue()

    def _frame(self, page: int) -> Frame:
        if page in self._frames:
            return self._frames[page]
        with self._opened(page) as (_, frame):
            return frame

    @contextmanager
    def _opened(self, page: int) -> Iterator[tuple[Any, Frame]]:
        import pypdfium2

        if not 1 <= page <= self._count:
            raise self.file.error(f"There is no page {page}: the last is {self._count}.")
        with _PDFIUM:
            try:
                with closing(self._document[page - 1]) as opened:
                    frame = Frame(opened.get_bbox(), opened.get_rotation())
                    if not all(1 <= side <= _LONGEST_SIDE for side in frame.size):
                        raise self.file.error(f"Page {page} is of no size that a sheet can be.")
                    self._frames[page] = frame
                    yield opened, frame
            except pypdfium2.PdfiumError:
                raise self.file.error(f"Page {page} is damaged.", _DAMAGED) from None
