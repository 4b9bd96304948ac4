"""`gascheck init`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.core.errors import InputError, Location, Problem, printable
from checker.core.files import refuse_existing, write_atomically
from checker.core.shell import shell_word
from checker.submittal.writing.yaml_starter import starter_yaml


def run(arguments: Namespace) -> int:
    path, extension = arguments.file, arguments.file.suffix.lower()
    refuse_existing(path)
    if extension == ".xlsx":
        from checker.submittal.writing.workbook_template import Template

        content = Template(arguments.only, arguments.units).content()
    elif extension in (".yaml", ".yml"):
        content = starter_yaml(printable(shell_word(path.name)), arguments.only).encode()
    else:
        message = "A starter submittal is a .yaml or an .xlsx file."
        raise InputError(Problem(message, Location(str(path))))
    write_atomically(path, [content])
    console.tell(f"Wrote {path}. Fill it in, then run: gascheck check {shell_word(path)}")
    return 0
