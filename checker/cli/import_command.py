"""`gascheck import`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.cli.wildcards import expanded
from checker.core.errors import BadValue, InputError, Location, Problem, quoted
from checker.core.files import refuse_existing, write_atomically
from checker.core.shell import shell_word
from checker.drafting.draft import draft_submittal
from checker.drafting.plans.coordinates import parse_system
from checker.drafting.writer import account, draft_yaml
from checker.submittal.schema import Field
from checker.submittal.values import Context, read_value

_TOLERANCE = Field("tolerance", "length", unit="ft")
_MOST_TOLERANCE_FT = 25


def run(arguments: Namespace) -> int:
    path = arguments.output
    refuse_existing(path)
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Problem("A draft is a .yaml file.", Location(str(path))))
    tolerance = _tolerance(arguments.tolerance)
    crs = None if arguments.crs is None else parse_system(arguments.crs)
    draft = draft_submittal(expanded(arguments.plans), arguments.mapping, tolerance, crs)
    data = draft_yaml(draft)
    refuse_existing(path)  # a large plan takes a while
    write_atomically(path, [data])
    for line in account(draft):
        console.tell(line)
    console.tell(f"Wrote {path}. Next, run: gascheck check {shell_word(path)}")
    return 0


def _tolerance(text: str) -> float:
    try:
        feet: float | None = read_value(_TOLERANCE, text, Context())
    except BadValue as error:
        raise InputError(Problem(f"--tolerance: {error.message}", hint=error.hint)) from None
    if feet is None or feet > _MOST_TOLERANCE_FT:
        message = f"--tolerance: {quoted(text)} is not a length of {_MOST_TOLERANCE_FT} ft or less."
        raise InputError(Problem(message, hint="A wider one would join pipes that lie apart."))
    return feet
