"""The members of a zip, in memory: no name in it is ever used as a path on the disk."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Callable
from pathlib import PurePosixPath

from checker.core import limits
from checker.core.errors import quoted
from checker.core.files import InputFile

Members = dict[PurePosixPath, InputFile]
"""By their paths, in lower case."""

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError)
_UNZIP = "Unzip it, and name the files."


def unzip(file: InputFile, is_wanted: Callable[[PurePosixPath], bool]) -> Members:
    members: Members = {}
    try:
        archive = zipfile.ZipFile(io.BytesIO(file.data))
        for entry in archive.infolist():
            path = PurePosixPath(entry.filename.replace("\\", "/").lstrip("/"))
            if entry.is_dir() or path.name.startswith("._") or not is_wanted(path):
                continue
            key = PurePosixPath(str(path).lower())
            if key in members:
                raise file.error(f"The zip holds {quoted(str(path))} twice.", _UNZIP)
            _vet(file, entry, len(members))
            with archive.open(entry) as stream:
                data = stream.read(entry.file_size + 1)
            members[key] = InputFile(file.path / path, f"{file.name}/{path}", data=data)
    except _DAMAGE:
        raise file.error("This is not a zip file, or it is damaged.", "Copy it again.") from None
    return members


def _vet(file: InputFile, entry: zipfile.ZipInfo, count: int) -> None:
    if entry.flag_bits & 1:
        raise file.error("The zip is locked with a password.", _UNZIP)
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise file.error("The zip is compressed in a way that is not read.", _UNZIP)
    if count >= limits.INCLUDED_FILES:
        raise file.error(f"This is past the limit of {limits.INCLUDED_FILES:,} files.")
    file.unzipped_bytes += entry.file_size
    if file.unzipped_bytes > limits.FILE_BYTES:
        raise file.error(f"Unzipped, the file is over the limit of {limits.FILE_BYTES >> 20} MB.")
