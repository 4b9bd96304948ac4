"""The commands and their options."""

from __future__ import annotations

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from pathlib import Path
from typing import Any

from checker.core.resources import VERSION
from checker.reports import FORMATS

_EXIT_CODES = """exit codes:
  0  no violations (items for the reviewer may remain)
  1  violations
  2  the input, a rule pack or the command line is unusable
  3  incomplete: data is missing, or there is nothing to check"""
_SIZE_CODES = """exit codes:
  0  the proposed sizes pass (other rules may still fail)
  1  no sizes can make the design pass
  2  the input is unusable
  3  data is missing, so not every pipe could be sized"""
_SPARE_CODES = """exit codes:
  0  there is spare capacity
  1  there is none
  2  the input is unusable
  3  it cannot be told from the submittal"""


def build_parser(only: str = "") -> ArgumentParser:
    """If `only` names a command, the others are left out."""
    parser = ArgumentParser(
        prog="gascheck",
        description="Check a fuel-gas piping design against its criteria.",
        epilog=_EXIT_CODES,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"gascheck {VERSION}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    wanted = [_COMMANDS[only]] if only in _COMMANDS else _COMMANDS.values()
    for add in wanted:
        add(commands)
    return parser


def _command(commands: Any, name: str, summary: str, epilog: str = "") -> ArgumentParser:
    parser: ArgumentParser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog=epilog,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    return parser


def _add_packs(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--rules",
        metavar="DIR",
        type=Path,
        action="append",
        default=[],
        help="add a rule pack of your own; may repeat",
    )


def _add_review_options(parser: ArgumentParser) -> None:
    _add_packs(parser)
    _add_answers_and_criteria(parser)
    parser.add_argument(
        "--skip",
        metavar="PACK_OR_RULE",
        action="append",
        default=[],
        help="leave out a pack or a rule; may repeat",
    )
    _add_units(parser)


def _add_answers_and_criteria(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--criteria",
        metavar="PACK",
        action="append",
        default=[],
        help="a shipped pack that governs, such as fuel-gas-code; may repeat. "
        "Without it: the two manuals and 49 CFR 192",
    )
    parser.add_argument(
        "--answers", metavar="FILE", type=Path, help="answers to the open questions"
    )


def _add_numbers(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--numbers",
        metavar="ISSUED.json",
        type=Path,
        help="keep the comment numbers of a report that is already issued",
    )


def _add_units(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--units", choices=("us", "si"), default="us", help="the units of the report"
    )


def _serve(commands: Any) -> None:
    parser = _command(commands, "serve", "do a review in the browser")
    parser.add_argument(
        "folder",
        metavar="FOLDER",
        type=Path,
        nargs="?",
        default=Path("reviews"),
        help="where the reviews are kept (reviews)",
    )
    parser.add_argument("--port", metavar="N", type=int, help="0 takes a free one")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def _check(commands: Any) -> None:
    parser = _command(commands, "check", "review a submittal", _EXIT_CODES)
    parser.add_argument("submittals", metavar="SUBMITTAL", type=Path, nargs="+")
    parser.add_argument("--format", choices=FORMATS, help="the format of standard output (text)")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help="also write a report, in the format of its extension; may repeat. "
        "With several submittals, {name} in it stands for each one's name",
    )
    parser.add_argument("--all", action="store_true", help="list every finding, and passes too")
    parser.add_argument(
        "--fail-on",
        choices=("error", "warning", "never"),
        default="error",
        help="the level that sets the exit code (error)",
    )
    parser.add_argument(
        "--outages",
        action="store_true",
        help="add a study of each station out and each section shut",
    )
    parser.add_argument("--decisions", metavar="FILE", type=Path, help="the reviewer's decisions")
    parser.add_argument(
        "--baseline", metavar="EARLIER.json", type=Path, help="an earlier report to compare with"
    )
    _add_numbers(parser)
    _add_review_options(parser)


def _questions(commands: Any) -> None:
    parser = _command(commands, "questions", "write the open questions, as a file to fill in")
    parser.add_argument("submittal", metavar="SUBMITTAL", type=Path)
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, required=True, help="a new .xlsx or .yaml file"
    )
    parser.add_argument("--decisions", metavar="FILE", type=Path, help="the reviewer's decisions")
    _add_numbers(parser)
    _add_review_options(parser)


def _why(commands: Any) -> None:
    parser = _command(commands, "why", "show the working behind one outcome, down to the input")
    parser.add_argument("submittal", metavar="SUBMITTAL", type=Path)
    parser.add_argument("finding", metavar="FINDING_ID", help="RULE:ELEMENT, as in pipe-size:P1")
    parser.add_argument("--all", action="store_true", help="cut no part of the working short")
    parser.add_argument("--decisions", metavar="FILE", type=Path, help="the reviewer's decisions")
    parser.add_argument(
        "--baseline", metavar="EARLIER.json", type=Path, help="an earlier report to compare with"
    )
    _add_numbers(parser)
    _add_review_options(parser)


def _markup(commands: Any) -> None:
    parser = _command(commands, "markup", "mark the violations on a copy of the PDF drawings")
    parser.add_argument("submittal", metavar="SUBMITTAL", type=Path, help="it may be the PDF")
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, required=True, help="a new .pdf file"
    )
    parser.add_argument("--decisions", metavar="FILE", type=Path, help="the reviewer's decisions")
    parser.add_argument(
        "--baseline", metavar="EARLIER.json", type=Path, help="an earlier report to compare with"
    )
    _add_numbers(parser)
    _add_review_options(parser)


def _size(commands: Any) -> None:
    parser = _command(commands, "size", "propose the smallest pipe sizes that pass", _SIZE_CODES)
    parser.add_argument("submittal", metavar="SUBMITTAL", type=Path)
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="write a revised submittal"
    )
    parser.add_argument("--existing", action="store_true", help="let existing pipe change too")
    parser.add_argument("--smallest-main", metavar="SIZE", help="propose no main under this size")
    parser.add_argument(
        "--smallest-pipe", metavar="SIZE", default="1/2", help="the same for rigid pipe (1/2)"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    _add_review_options(parser)


def _spare(commands: Any) -> None:
    parser = _command(commands, "spare", "find the further load that a node can take", _SPARE_CODES)
    parser.add_argument("submittal", metavar="SUBMITTAL", type=Path)
    parser.add_argument(
        "--at", metavar="NODE", required=True, help="a node, or a building or appliance at one"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    _add_packs(parser)
    _add_answers_and_criteria(parser)
    _add_units(parser)


def _decisions(commands: Any) -> None:
    parser = _command(commands, "decisions", "write a starter decisions file from a JSON report")
    parser.add_argument("report", metavar="REPORT.json", type=Path)
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help="a new .xlsx or .yaml")


def _rules(commands: Any) -> None:
    parser = _command(commands, "rules", "list every rule with its citation")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    _add_packs(parser)


def _explain(commands: Any) -> None:
    parser = _command(commands, "explain", "show a rule's criterion, reading and fields")
    parser.add_argument("rule", metavar="RULE")
    _add_packs(parser)


def _try(commands: Any) -> None:
    parser = _command(commands, "try", "check a rule pack of your own, and run its examples")
    parser.add_argument("pack", metavar="DIR", type=Path)


def _init(commands: Any) -> None:
    parser = _command(commands, "init", "write a starter submittal")
    parser.add_argument("file", metavar="FILE", type=Path, help="a new .yaml or .xlsx file")
    parser.add_argument("--only", choices=("building", "site"), help="just that part of a design")
    parser.add_argument(
        "--units", choices=("us", "si"), default="us", help="of a workbook's headings"
    )


def _import(commands: Any) -> None:
    parser = _command(commands, "import", "draft a submittal from DXF or GIS files")
    parser.add_argument(
        "plans", metavar="PLAN", type=Path, nargs="+", help="a .dxf, or a GIS file, zipped or not"
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, required=True, help="a new .yaml file"
    )
    parser.add_argument(
        "--mapping", metavar="FILE", type=Path, help="what other layers and attributes stand for"
    )
    parser.add_argument(
        "--tolerance",
        metavar="LENGTH",
        default="0.5 ft",
        help="how near the ends of pipes must be to be joined (0.5 ft)",
    )
    parser.add_argument(
        "--crs",
        help="what a drawing's coordinates are in: ft, in, m, mm, or a code such as EPSG:2276. "
        "Layers that state another system are reprojected into it",
    )


def _schema(commands: Any) -> None:
    parser = _command(commands, "schema", "print a JSON Schema, for an editor's completion")
    parser.add_argument(
        "name",
        nargs="?",
        default="submittal",
        choices=("submittal", "rule", "pack", "decisions", "report", "mapping"),
    )


_COMMANDS = {
    add.__name__[1:]: add
    for add in (
        *(_serve, _check, _size, _spare, _decisions, _rules, _explain, _try, _init, _import),
        *(_schema, _questions, _why, _markup),
    )
}
