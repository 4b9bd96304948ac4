"""The parts of an .xlsx file, read as streams and within the limits."""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections.abc import Callable, Iterator
from typing import NamedTuple
from xml.parsers import expat

from checker.core import limits
from checker.core.errors import InputError
from checker.core.files import InputFile

Attributes = dict[str, str]
Start = Callable[[str, Attributes], None]
_CHUNK = 2**20
_MOST_TAGS_PER_CELL = 6
_MOST_STYLE_TAGS = 1_000_000
_DEEPEST = 100
_BUILT_IN_FORMATS = {"2": "0.00", "4": "#,##0.00", "9": "0%", "10": "0.00%"}


class Style(NamedTuple):
    """What a cell's format adds to the meaning of its value."""

    struck: bool = False
    number_format: str = ""


class Sheet(NamedTuple):
    member: str
    is_hidden: bool


class Package:
    def __init__(self, file: InputFile, measures: bool = True) -> None:
        """Without `measures`, call `measure_strings` before calamine opens the file."""
        self.file, self.archive = file, zipfile.ZipFile(io.BytesIO(file.data))
        names = self.archive.namelist()
        if sum(member.file_size for member in self.archive.infolist()) > limits.WORKBOOK_BYTES:
            raise self.past(f"{limits.WORKBOOK_BYTES >> 20} MB, once it is unzipped")
        self.members = {name.replace("\\", "/").lower(): name for name in names}
        if len(self.members) < len(names) or "xl/workbook.xml" not in self.members:
            raise zipfile.BadZipFile
        book = self._tags("xl/workbook.xml", "sheet", "calcPr")
        targets = {
            link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:]
            for _, link in self._tags("xl/_rels/workbook.xml.rels", "Relationship")
        }
        self.sheets = {
            tag["name"]: Sheet(targets[tag["id"]], tag.get("state", "visible") != "visible")
            for name, tag in book
            if name == "sheet"
        }
        if len(self.sheets) > limits.TABLES:
            raise self.past(f"{limits.TABLES:,} sheets")
        # Programs that cannot calculate store 0 for each formula, and ask for a calculation.
        self.zero_is_blank = any(is_on(tag.get("fullCalcOnLoad")) for _, tag in book)
        self.striking_formats: set[str] = set()
        """The numbers of the conditional formats that strike a cell through."""
        self.styles = self._styles()
        self.strings: list[str] = []
        self._fault: InputError | None = None
        self._more_strings = self._read_strings()
        self.struck_strings: set[int] = set()
        if measures:
            self.measure_strings()

    def past(self, limit: str, hint: str = "") -> InputError:
        return self.file.error(f"The workbook is past the limit of {limit}.", hint)

    def chunks(self, name: str) -> Iterator[bytes]:
        if member := self.members.get(name.lower()):
            with self.archive.open(member) as stream:
                while chunk := stream.read(_CHUNK):
                    yield chunk

    def size_of(self, sheet: str) -> int:
        member = self.members.get(self.sheets[sheet].member.lower())
        return self.archive.getinfo(member).file_size if member else 0

    def scan(self, name: str, start: Start, texts: list[str], most: int = 0) -> None:
        """Call `start` for each tag of a part, and add the text between tags to `texts`."""
        for _ in self.scanning(name, start, texts, most):
            pass

    def scanning(self, name: str, start: Start, texts: list[str], most: int = 0) -> Iterator[bool]:
        parser, ends = expat.ParserCreate(), list[str]()
        parser.buffer_text, parser.StartDoctypeDeclHandler = True, refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = start, ends.append
        parser.CharacterDataHandler = texts.append
        tags = unclosed = 0
        for chunk in self.chunks(name):
            tags += (opened := chunk.count(b"<"))
            if tags > (most or _MOST_TAGS_PER_CELL * limits.VALUES):
                raise self.past(
                    f"{most:,} styles and names" if most else f"{limits.VALUES:,} cells"
                )
            parser.Parse(chunk)
            if not ends and len(chunk) == _CHUNK:
                raise self.past(f"{limits.CELL_CHARACTERS:,} characters in a cell")
            unclosed += opened - chunk.count(b"</") - len(ends)
            if unclosed > _DEEPEST:
                raise expat.ExpatError
            ends.clear()
            yield True
        if tags:
            parser.Parse(b"", True)

    def _tags(self, member: str, *names: str) -> list[tuple[str, Attributes]]:
        """The tags with these names, without the prefixes that some programs give them."""
        found: list[tuple[str, Attributes]] = []
        texts: list[str] = []

        def start(tag: str, attributes: Attributes) -> None:
            texts.clear()
            if (name := local(tag)) in names:
                found.append((name, {local(key): value for key, value in attributes.items()}))

        self.scan(member, start, texts, _MOST_STYLE_TAGS)
        return found

    def _styles(self) -> dict[str, Style]:
        """By their numbers, the styles that bear on a value."""
        lists = ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs")
        entries = ("numFmt", "font", "strike", "xf", "dxf")
        formats, styles = dict(_BUILT_IN_FORMATS), {}
        within, fonts, count, conditional, struck = "", 0, 0, 0, set()
        for name, tag in self._tags("xl/styles.xml", *lists, *entries):
            if name in lists:
                within = name
            elif (within, name) == ("numFmts", "numFmt"):
                formats[tag["numFmtId"]] = tag.get("formatCode", "")
            elif within == "dxfs":
                conditional += name == "dxf"
                self.striking_formats |= {str(conditional - 1)} if is_strike(name, tag) else set()
            elif within == "fonts":
                fonts += name == "font"
                struck |= {str(fonts - 1)} if is_strike(name, tag) else set()
            elif (within, name) == ("cellXfs", "xf"):
                code = formats.get(tag.get("numFmtId", ""), "")
                code = "" if code in ("General", "@") else code
                styles[str(count)] = Style(tag.get("fontId") in struck, code)
                count += 1
        return {number: style for number, style in styles.items() if style != Style()}

    def string(self, index: int) -> str:
        """A shared text. They are read only as far as they are asked for."""
        while index + 1 >= len(self.strings) and next(self._more_strings, False):
            pass
        if self._fault:
            raise self._fault
        return self.strings[index]

    def measure_strings(self) -> int:
        """Hold the shared texts to the limits, and give their characters."""
        for _ in self._more_strings:
            pass
        if self._fault:
            raise self._fault
        return sum(map(len, self.strings))

    def _read_strings(self) -> Iterator[bool]:
        strings, texts, total = self.strings, list[str](), 0

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal total
            name = local(tag)
            if name == "si" or not tag:
                if strings:
                    strings[-1] = "".join(texts)
                    total += len(strings[-1])
                texts.clear()
                strings.extend([""] * bool(tag))
                if total > limits.FILE_BYTES:
                    raise self.past(f"{limits.FILE_BYTES >> 20} MB of text")
                if len(strings) > limits.VALUES:
                    raise self.past(f"{limits.VALUES:,} cells")
            elif is_strike(name, attributes):
                self.struck_strings.add(len(strings) - 1)

        member = "xl/sharedstrings.xml"
        try:
            if sum(chunk.count(b"<si>") for chunk in self.chunks(member)) > limits.VALUES:
                raise self.past(f"{limits.VALUES:,} cells")
            yield from self.scanning(member, start, texts)
            start("", {})
        except InputError as error:  # it outlasts a sheet that is passed over for its own faults
            self._fault = error
            raise


def local(name: str) -> str:
    return name.rpartition(":")[2]


def is_on(value: str | None) -> bool:
    return value in ("1", "true")


def is_strike(name: str, attributes: Attributes) -> bool:
    return name == "strike" and is_on(attributes.get("val", "1"))


def refuse_doctype(*_: object) -> None:
    raise expat.ExpatError
