"""What layers and blocks stand for by their names: the National CAD Standard's, and plain ones."""

from __future__ import annotations

import re

from checker.drafting.features import Use

SUBJECTS = {
    **dict.fromkeys(("pipes", "valves", "stations", "odorizers", "nodes"), "gas"),
    **{name: name for name in ("buildings", "pavements")},
}
"""What the text on a schedule's layers speaks of."""


def _words_of(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _by_word(**groups: str) -> dict[str, str]:
    return {word: name for name, words in groups.items() for word in words.split()}


# A standard name is a discipline, a major group, up to two minor groups and a status.
_STANDARD = re.compile(r"[a-z]{1,2}[-_ ]([a-z~]{4})((?:[-_ ].*)?)")
_MAJOR = _by_word(
    gas="ngas lpgs", buildings="bldg", pavements="pvmt road prkg driv",
    water="watr domw fire irrg", sewer="sswr", storm="strm", steam="stem", hot_water="hwtr htcw",
    power="powr elec prim", communications="comm catv phon tele",
)  # fmt: skip
_GAS_MINOR = _by_word(
    valves="valv", stations="regu regl stns", odorizers="odor", nodes="node",
    pipes="pipe line ugnd ungd undr main serv srvc latl abnd hprs mprs lprs",
)  # fmt: skip
_MINOR_VALUES = {
    **dict.fromkeys(("ugnd", "ungd", "undr"), ("placement", "buried")),
    **dict.fromkeys(("serv", "srvc", "latl"), ("role", "service")),
    "main": ("role", "main"),
}
_AREA_MINOR = _words_of("otln ftpr patt asph conc grvl edge")
_TEXT_MINOR = _words_of("iden anno text labl note dims")
_NOT_PAVING = _words_of("sign mrkg stan prof fixt flne rway")
_NOT_A_RUN = _words_of(
    "eqpm inst mhol hhol strc tank pole ovhd valv metr hydt hydr fenc diag prof stan hwal case "
    "patt symb valt vlt pond xfrm detl ftng fttg risr"
)
_OTHER_MAJOR = _words_of("topo prop bndy esmt plnt fenc swlk grid ctrl surv eros wetl soil detl")
_STATUS_LETTERS = {"n": "new", "e": "existing", "a": "abandoned", "d": "absent", "f": "absent"}
"""Only in a standard name: `Main A` is not abandoned."""
_STATUS = _by_word(
    new="new neww prop proposed",
    existing="ex exst exist existing",
    abandoned="abnd aband abandoned",
    absent="demo demolish demolished futr future removed",
)

_THINGS = _by_word(
    pipes="pipe piping pipeline line main service lateral", valves="valve", nodes="node junction",
    stations="station regulator", odorizers="odorizer", buildings="building bldg footprint",
    pavements="pavement paving road street parking", utilities="utility utilitie",
    text="text label anno annotation note number",
)  # fmt: skip
_KINDS = _by_word(
    hot_water="hot", storm="storm stormwater", sewer="sewer sanitary wastewater", steam="steam",
    water="water", power="power electric electrical",
    communications="communication comm telecom telephone fiber",
)  # fmt: skip
_NOT_OF_GAS = _words_of("outline area lot drain duct cable")
_FILLERS = _NOT_OF_GAS | _words_of(
    "gas ng natural lpg site distribution underground ug pressure regulating district hp mp lp"
)
_OTHER_SYMBOLS = _words_of("meter metr cap reducer tee marker sign arrow riser drip")
_ABSENT = Use(why="to be demolished, or future work")
_UNREAD = "nothing on it is a record of a submittal"


def layer_use(layer: str) -> Use:
    name = re.split(r"\||\$[0-9]+\$", layer)[-1]  # an external reference prefixes its layers
    standard = _STANDARD.fullmatch(name.lower())
    if standard and standard[1] in _MAJOR:
        return _standard(_MAJOR[standard[1]], re.findall("[a-z0-9]+", standard[2]))
    if name == "0" or (standard and standard[1] == "anno"):
        return Use(subject="any")
    if standard and standard[1] in _OTHER_MAJOR and re.fullmatch(r"[A-Z]{1,2}-[A-Z0-9~-]+", name):
        return Use(why=_UNREAD)
    return _plain(_words(re.sub("(?i)^[cv]u?[-_ ](util[-_ ])?", "", name)))


def _words(name: str) -> list[str]:
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", name).lower()
    return [w if w in _FILLERS else w.removesuffix("s") for w in re.findall(r"[^\W\d_]+", spaced)]


def _status(words: list[str], letter: str = "") -> dict[str, str]:
    found = {_STATUS_LETTERS.get(letter), *map(_STATUS.get, words)}
    first = next((s for s in ("absent", "abandoned", "existing", "new") if s in found), None)
    return {"status": first} if first else {}


def _standard(group: str, words: list[str]) -> Use:
    values = _status(words, words[-1] if words else "")
    subject = group if group in SUBJECTS.values() else ""
    if values.get("status") == "absent":
        return _ABSENT
    minors = [word for word in words if len(word) > 1 and word not in _STATUS]
    unread = Use("", subject, values, why=_UNREAD)
    if not _TEXT_MINOR.isdisjoint(minors):
        return unread
    if group in ("buildings", "pavements"):
        if not _NOT_PAVING.isdisjoint(minors):
            return unread
        return Use(group, subject, values, is_clue=not _AREA_MINOR.issuperset(minors))
    if group != "gas":
        is_run = _NOT_A_RUN.isdisjoint(minors)
        return Use("utilities", "", {"kind": group, **values}) if is_run else unread
    named = {_GAS_MINOR.get(minor) for minor in minors}
    if schedule := next((name for name in SUBJECTS if name != "pipes" and name in named), None):
        return Use(schedule, subject, values)
    if not _NOT_A_RUN.isdisjoint(minors):
        return unread
    if minors and "pipes" not in named:
        return Use("pipes", subject, values, is_clue=True)
    stated = dict(_MINOR_VALUES[minor] for minor in minors if minor in _MINOR_VALUES)
    return Use("pipes", subject, stated | values)


def _plain(words: list[str]) -> Use:
    """Every word must be known: `gas_main_easement` is not a main."""
    if not all(w in _THINGS or w in _KINDS or w in _FILLERS or w in _STATUS for w in words):
        return Use()
    values, things = _status(words), {_THINGS[word] for word in words if word in _THINGS}
    kind = next((kind for word, kind in _KINDS.items() if word in words), None)
    is_text = "text" in things
    things -= {"text", "pipes"} if things - {"text", "pipes"} else {"text"}
    if values.get("status") == "absent":
        return _ABSENT
    if kind:
        is_run = not is_text and things <= {"pipes", "utilities"}
        return Use("utilities", "", {"kind": kind, **values}) if is_run else Use(why=_UNREAD)
    schedule = (
        things.pop() if len(things) == 1 else "pipes" if not things and "gas" in words else ""
    )
    if is_text:
        return Use("", SUBJECTS.get(schedule, "" if schedule else "any"), why=_UNREAD)
    is_vague = "line" in words and {"gas", "ng", "lpg", "service", "main"}.isdisjoint(words)
    if SUBJECTS.get(schedule) == "gas" and (is_vague or not _NOT_OF_GAS.isdisjoint(words)):
        return Use()  # as `lot_lines` and `drain_pipes`
    if not schedule:
        return Use()
    roles = {"service" if w == "lateral" else w for w in words} & {"main", "service"}
    if schedule == "pipes" and len(roles) == 1:
        values = {"role": roles.pop(), **values}
    return Use(schedule, SUBJECTS.get(schedule, ""), values)


def block_schedule(block: str, layer: Use) -> str | None:
    """The schedule that a block's name puts it in; empty for a symbol that is no record."""
    words = set(_words(block))
    if layer.subject != "gas" and not (layer.subject == "any" and words & {"gas", "nga"}):
        return None
    if words & {"valve", "valv", "vlv", "gv"}:
        return "valves"
    if words & {"regulator", "regu", "reg"}:
        return "stations"
    if "odorizer" in words:
        return "odorizers"
    return "" if words & _OTHER_SYMBOLS and layer.schedule in ("valves", "stations") else None
