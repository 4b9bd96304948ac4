"""A file geodatabase is a folder. It is read once, and hashed, as a zip of its tables."""

from __future__ import annotations

import io
import os
import re
from pathlib import Path

from checker.core import limits
from checker.core.errors import quoted
from checker.core.files import InputFile, reason

GEODATABASE_TABLE = re.compile(r"(?i)a[0-9a-f]{8}\.gdbtabl(e|x|e\.cdf|e\.sdc)")


def open_input(path: Path) -> InputFile:
    """A file, or a folder that stands for one."""
    if path.suffix.lower() != ".gdb" or not os.path.isdir(path):
        return InputFile(path)
    import zipfile

    folder, packed = InputFile(path, data=b""), io.BytesIO()
    try:
        names = sorted(filter(GEODATABASE_TABLE.fullmatch, os.listdir(path)))
    except OSError as error:
        raise folder.error(f"The folder cannot be read: {reason(error)}.") from None
    if not names:
        raise folder.error("This is not a file geodatabase: it holds no tables.")
    with zipfile.ZipFile(packed, "w") as archive:
        for name in names:
            if Path(os.path.realpath(path / name)).parent != Path(os.path.realpath(path)):
                message = f"{quoted(name)} is outside the geodatabase's folder."
                raise folder.error(message, "Copy it into the folder.")
            archive.writestr(zipfile.ZipInfo(name), InputFile(path / name).data)
            if packed.tell() > limits.FILE_BYTES:
                raise folder.error(f"The folder is over the limit of {limits.FILE_BYTES >> 20} MB.")
    folder.data = packed.getvalue()
    return folder
