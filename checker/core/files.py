"""Reading input files and writing output files safely."""

from __future__ import annotations

import codecs
import contextlib
import ntpath
import os
import re
import stat
import zlib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from checker.core import limits
from checker.core.errors import InputError, Location, Problem
from checker.core.resources import SAMPLES

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# An accented letter, a symbol or a typographic mark in UTF-8. No Windows-1252 text has these pairs.
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe2\x80[\x80-\xbf]")
_WORTH_PACKING = 2**19
_LONGEST_EXCERPT = 5_000


def _where_samples_are(path: Path) -> str:
    """The manual's examples name them from a clone's top folder, which a user may not have."""
    shipped = SAMPLES.parent / path
    is_sample = path.parts[:1] == (SAMPLES.name,) and shipped.exists()
    return f"That sample is installed as {shipped}" if is_sample else ""


class InputFile:
    """One file's bytes, read once, so that its hash is of what was checked."""

    def __init__(
        self, path: Path, name: str | None = None, most_bytes: int = 0, data: bytes | None = None
    ) -> None:
        self.path, most_bytes = path, most_bytes or limits.FILE_BYTES
        self.name = name or str(path)
        self.warnings: list[Problem] = []
        self._line_starts = [0]
        self.values = 0
        """How many values or cells its reader found."""
        self.features = self.unzipped_bytes = 0
        self.container: InputFile | None = None
        """The zip that held it, whose members are held to the limits together."""
        self.is_included = False
        if data is not None:
            self.data = data
            return
        try:
            status = path.stat()
            if stat.S_ISDIR(status.st_mode):
                raise self.error("This is a folder, not a file.")
            if not stat.S_ISREG(status.st_mode):
                raise self.error("This is not an ordinary file.")
            if status.st_size > most_bytes:
                raise self.error(f"The file is over the limit of {most_bytes >> 20} MB.")
            self.data = path.read_bytes()
        except FileNotFoundError:
            raise self.error("There is no such file.", _where_samples_are(path)) from None
        except (OSError, ValueError) as error:
            raise self.error(f"The file cannot be read: {reason(error)}.") from None

    @cached_property
    def sha256(self) -> str:
        import hashlib

        return hashlib.sha256(self.data).hexdigest()

    @cached_property
    def text(self) -> str:
        """The contents, in the encoding that the file marks, else UTF-8, else Windows-1252."""
        encoding = self._marked_encoding()
        try:
            text = self.data.decode(encoding or "utf-8")
        except UnicodeDecodeError as error:
            text = self._decode_legacy(error, encoding)
        if "\x00" in text:
            raise self.error("This is not a text file.", "Check the file's extension.")
        return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")

    def pack_away(self) -> None:
        """Once it is read, a large file is wanted only for an excerpt or a revision."""
        if "text" in vars(self) and len(self.data) > _WORTH_PACKING:
            self._packed = zlib.compress(self.data, 1)
            del self.data, self.text

    @cached_property
    def data(self) -> bytes:
        return zlib.decompress(self._packed)

    def _marked_encoding(self) -> str | None:
        for mark, encoding in _MARKS:
            if self.data.startswith(mark):
                return encoding
        head = self.data[:200]
        if head[1::2].count(0) > len(head) / 3:
            return "utf-16-le"
        return "utf-16-be" if head[0::2].count(0) > len(head) / 3 else None

    def _decode_legacy(self, error: UnicodeDecodeError, marked: str | None) -> str:
        place = Location(self.name, self.data.count(b"\n", 0, error.start) + 1)
        if marked is None and _UTF8_LETTER.search(self.data):
            message = "The text is UTF-8, but for a byte on this line."
            raise InputError(Problem(message, place, "Type the line's symbols again, and save."))
        # Runs of high bytes mean a non-Latin code page, which nothing in the file identifies.
        if marked is None and not re.search(rb"[\x80-\xff]{4}", self.data):
            with contextlib.suppress(UnicodeDecodeError):
                text = self.data.decode("cp1252")
                note = "The file is not UTF-8, so it was read as Windows-1252."
                warning = Problem(note, place, "Check accented letters and symbols.")
                self.warnings += [] if warning in self.warnings else [warning]
                return text
        message = "The text is not UTF-8, UTF-16 or Windows-1252."
        raise InputError(Problem(message, place, "Save the file as UTF-8."))

    def line_start(self, line: int) -> int:
        """Where a line begins in the text, or the text's length if it has no such line."""
        starts, text = self._line_starts, self.text
        while len(starts) < line and starts[-1] < len(text):
            starts.append(text.find("\n", starts[-1]) + 1 or len(text))
        return starts[min(line, len(starts)) - 1]

    def problem(self, message: str, line: int | None, hint: str = "", culprit: str = "") -> Problem:
        """A problem at a line of this file, with that line as its excerpt."""
        start, end = (self.line_start(line), self.line_start(line + 1)) if line else (0, 0)
        excerpt = self.text[start : min(end, start + _LONGEST_EXCERPT)].rstrip("\n") if end else ""
        return Problem(message, Location(self.name, line), hint, excerpt, culprit)

    def error(self, message: str, hint: str = "") -> InputError:
        """An error about the file as a whole."""
        return InputError(Problem(message, Location(self.name), hint))


def reason(error: Exception) -> str:
    """The operating system's words for a failure."""
    return (getattr(error, "strerror", None) or str(error)).lower()


def is_on_another_machine(name: str, folder: Path) -> bool:
    """Whether Windows would go to a share or a device for a name that a submittal gives.

    Merely looking at such a path sends the user's credentials to it, so this reads the text alone.
    The submittal's own folder may be on a share.
    """
    text = name.replace("/", "\\")
    if not text.startswith(("\\\\", "\\??\\")):
        return False
    own = ntpath.normcase(ntpath.join(folder, ""))
    return not ntpath.normcase(ntpath.normpath(text)).startswith(own) or not own.startswith("\\\\")


def refuse_overwriting(target: Path, inputs: Iterable[Path]) -> None:
    """Stop before an output lands on an input, by any name or link."""
    for source in inputs:
        with contextlib.suppress(OSError, ValueError):
            if target.samefile(source):
                message = "This is one of the inputs, so it will not be overwritten."
                raise InputError(Problem(message, Location(str(target)), "Choose another name."))


def refuse_existing(target: Path) -> None:
    """Stop before a new file replaces one that may hold someone's work."""
    if os.path.lexists(target):
        message = "The file already exists, and was left as it is."
        raise InputError(Problem(message, Location(str(target)), "Choose another name."))


def write_atomically(target: Path, pieces: Iterable[bytes]) -> None:
    """Write a whole file or nothing: an interrupt or a full disk leaves the old file as it was."""
    real = Path(os.path.realpath(target))
    partial = real.with_name(f".gascheck-{os.urandom(6).hex()}.part")
    try:
        if real.exists() and not real.is_file():
            raise OSError("it is not an ordinary file")
        real.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("xb") as stream:
            stream.writelines(pieces)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(partial, real)
    except OSError as error:
        message, hint = f"The file cannot be written: {reason(error)}.", ""
        if isinstance(error, PermissionError) and os.path.isfile(real):
            message = "The file is open in another program, or is read-only, and was left as it is."
            hint = "Close it in Excel or the PDF viewer, and try again."
        raise InputError(Problem(message, Location(str(target)), hint)) from None
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()
