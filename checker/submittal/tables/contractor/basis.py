"""The design basis that titles, notes and labelled values give, as readings."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import Any

from checker.core.errors import BadValue
from checker.core.numbers import tidy
from checker.core.sizes import parse_size
from checker.submittal.pipe_phrases import mentions
from checker.submittal.records import Remark
from checker.submittal.schema import sections
from checker.submittal.tables.contractor.code_tables import cited_tables
from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.tables.contractor.implied import HEATING_VALUES
from checker.submittal.tables.contractor.statements import Statement
from checker.submittal.tables.contractor.titles import project_in
from checker.submittal.tables.contractor.unread import names_held, other_words
from checker.submittal.tables.contractor.wordings import reworded
from checker.submittal.tables.headings import read_heading
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary import Vocabulary, says

_NUMBER = r"(?<![\w.,/+])(?:[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?|"
_NUMBER += r"(?:[0-9]+[ -])?[0-9]+/[0-9]+|(?:[0-9]*[.,])?[0-9]+)"
_WATER = r'(?:"|-?in(?:ch(?:es)?)?\.?)? ?(?:of )?(?:i?w\.? ?[cg]\b\.?|water(?: column| gauge)?|h2o)'
PRESSURE = re.compile(rf"(?i)({_NUMBER}) ?(?:({_WATER})|(psig?|kpa|mbar|bar|pa)\b)")
_BARE_DROP = re.compile(
    rf'(?i)((?:drop|loss)(?: of)?\W*{_NUMBER}) ?(?:"|in\b\.?|inch\b)(?=$|[,;)])'
)
_DROP_AFTER = re.compile(rf'(?i)({_NUMBER}) ?(?:"|in\b\.?|inch\b) (?=(?:pressure )?drop\b(?! to))')
_LENGTH = rf"""({_NUMBER}) ?('(?: ?-? ?[0-9]+")?|(?:ft|feet|lf|m)\b)"""
_HEATING = re.compile(
    rf"(?i)({_NUMBER}) ?(?:btu ?(?:/|per) ?(?:s?cf\b|cu(?:bic|\.)? ?f|ft\^?[3\xb3])|(mj) ?/ ?m)"
    rf"|btu ?(?:/|per) ?(?:s?cf|cu(?:bic|\.)? ?f\w+|ft[3\xb3])\W*({_NUMBER})"
)
_SG = r"(?:\bs\.? ?g\b\.?|\bsp\.? ?gr\b\.?|(?:specific )?gravity|relative density)"
_GRAVITY = re.compile(rf"(?i)({_NUMBER}) ?{_SG}|{_SG}(?: of gas| of)?[ :=]*({_NUMBER})")
_BY_SIZE = re.compile(
    rf'(?i)({_NUMBER}) ?(?:"|in\b\.?|inch\b) ?(?:and|&|or) '
    r"(smaller|under|less|below|larger|over|above|up)"
)
_CLAUSE = re.compile(r"[;|]|, |(?<=\w{4})\. |(?<=[0-9\0])\. | - ")
_SENTENCE = re.compile(r"(?<=\w{5})\. |(?<=\w\w)\. (?=[A-Z][a-z]+ [a-z])|(?<=ft)\. (?=[A-Z])|;")
_MOUNTED = re.compile(rf"(?i)mount\w* (?:at )?{_LENGTH} ?a\.?f\.?f")
_AT_LEAST = re.compile(r"(?i)\bnot? less than\b")
_HELD = re.compile(
    rf"(?i)\b(?:for|hold|held)\b[a-z .]{{0,20}}({_NUMBER}) ?(min|h)(?:ute|ou?r|r)?s?\b"
)
_MEDIUM = re.compile(
    r"(?i)(?:\b(?:with|using|psig?(?: of)?)(?: dry| compressed)? |\b(?=\w+ test))(air|nitrogen)\b"
)
_SHEET = re.compile(
    r"(?i)(?:sheet|dwg|drawing)(?: no| number)?\W+([A-Z]{1,3}-?[0-9]+(?:\.[0-9]+)?)"
)
_PROJECT = re.compile(r"(?i)(?:project|job)(?: name| title)?: *(.+)")
_CAPTION = re.compile(
    r"(?i)(?:.* )?(?:schedules?|tables?|worksheet|sizing|calc\w*|data|criteria|basis|summary|notes?"
    r"|remarks|legend)(?: ?\(.*\))?\W*|(?:\w+ ){0,2}(?:sub-? ?)?totals?\b.*|[\W\d]*"
)
_BY_LABEL = ("flag", "temperature")
_ON_SITE = ("systems.min_pressure", "systems.maop")
_EACH = ("each", "all", "every")


def _figure(text: str) -> str:
    if "/" in text:
        whole, top, bottom = (["0", *re.split("[ /-]", text)])[-3:]
        return f"{float(whole) + float(top) / float(bottom):g}" if float(bottom) else text
    is_grouped = re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?", text)
    return text.replace(",", "" if is_grouped else ".")


def _pressures(text: str, vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    text = _BARE_DROP.sub(r"\1 inWC", text.replace("\0", " "))
    text = _DROP_AFTER.sub(lambda m: m[0] if "/" in m[1] else f"{m[1]} inWC ", text)
    values = [f"{_figure(m[1])} {m[3] or 'inWC'}" for m in PRESSURE.finditer(text)]
    roles = vocabulary["pressures"]

    def role_of(words: str) -> str:
        words = re.sub(
            r"(?i)\bnot? (?:be |fall |drop )?(?:less than|lower than|below)", "min", words
        )
        words = re.sub(r"(?i)\b(?:over|above|below|under) (?=the |an? |[0-9]|gr)", "", words)
        role = next((role for role, known in roles.items() if says(words, known)), "")
        if role == "operating_pressure" and says(words, ("design pressure", "designed for")):
            return "design_pressure"
        is_limit = role == "operating_pressure" and says(words, ("max", "maximum", "design"))
        return "ignore" if is_limit else role

    is_tie_in = says(text, ("tie in", "existing main")) and not says(text, roles["test_pressure"])
    marked = PRESSURE.sub("\0", text)
    marked = re.sub(r"\([^()\0]*\)", lambda aside: re.sub("[,;]", "", aside[0]), marked)
    for clause in _CLAUSE.split(re.sub(r"\(([^()\0]*\0[^()]*)\)", _bracketed, marked)):
        for words in _beside_each(clause, role_of):
            role, value = role_of(words) or "operating_pressure" * is_tie_in, values.pop(0)
            is_usual = value.endswith("inWC") and re.match(r"([5-9]|1[0-4])[ .]", value)
            if is_usual and not re.search(r"\w", words) and words:
                role = "operating_pressure"  # it stands alone in a list
            if role == "design_pressure" and value.endswith("inWC"):
                continue  # that is as likely the supply which the pipes are sized for
            if role and role != "ignore":
                yield f"{'pipes' if role == 'test_pressure' else 'systems'}.{role}", value


def _bracketed(found: re.Match[str]) -> str:
    """A pressure in brackets that has words of its own is a clause of its own."""
    return f";{found[1]};" if re.search(r"\w", found[1]) else found[0]


def _beside_each(clause: str, role_of: Callable[[str], str]) -> list[str]:
    """The words that go with each pressure of a clause; none if they may go with another."""
    pieces = clause.split("\0")
    if len(pieces) <= 2:
        return [clause] * (len(pieces) - 1)
    if len(parts := re.split(r"(?i)\b(?:with|and|w/)\b", clause)) > 1:
        return [words for part in parts for words in _beside_each(part, role_of)]
    is_before, is_after = bool(role_of(pieces[0])), bool(role_of(pieces[-1]))
    if is_before == is_after or not all(map(role_of, pieces[1:-1])):
        return [""] * (len(pieces) - 1)
    return pieces[:-1] if is_before else pieces[1:]


def _figures(text: str, vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    yield from _pressures(text, vocabulary)
    for m in _HEATING.finditer(text):
        yield "gas.heating_value", f"{_figure(m[1] or m[3])} {'MJ/m3' if m[2] else 'Btu/ft3'}"
    for m in _GRAVITY.finditer(text):
        if 0.3 <= float(gravity := _figure(m[1] or m[2]).partition("/")[0]) <= 2.2:
            yield "gas.specific_gravity", gravity
    for clause in _CLAUSE.split(text):
        lengths = re.findall(f"(?i){_LENGTH}", clause)
        if (
            says(clause, vocabulary["longest_run"])
            and lengths
            and not says(clause, ("table", "column"))
        ):
            for number, unit in lengths[-1:] if "=" in clause else lengths[:1]:
                yield "systems.stated_longest_run", f"{_figure(number)}{unit}"
    if found := _PROJECT.fullmatch(text):
        yield "project.name", found[1]
    label, _, value = text.partition(": ")
    for name in ("gas", "systems") if value else ():
        heading = read_heading(sections()[name], label)
        if heading and {heading.field.kind, heading.field.measure} & set(_BY_LABEL):
            yield f"{name}.{heading.field.name}", value


def _phrases(text: str, vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    if says(_AT_LEAST.sub("", _BY_SIZE.sub("", text)), vocabulary["hedges"]):
        return
    if says(text, vocabulary["pressures"]["test_pressure"]):
        yield from (("pipes.test_duration", f"{m[1]} {m[2]}") for m in _HELD.finditer(text))
        yield from (("pipes.test_medium", m[1].lower()) for m in _MEDIUM.finditer(text))
    for field, values in vocabulary["phrases"].items():
        yield from ((field, value) for value, words in values.items() if says(text, words))
    if found := _MOUNTED.search(text):
        yield "appliances.mounting_height", f"{found[1]}{found[2]}"
    if not says(text, vocabulary["other_things"]):
        yield from ((f"pipes.{name}", value) for name, value in mentions(vocabulary.spelled(text)))


def typed(field: str, text: str) -> Any:
    schedule, name = field.split(".")
    try:
        return read_value(sections()[schedule].fields[name], text, Context())
    except BadValue:
        return None


class Basis:
    """Where two statements disagree, neither is taken."""

    def __init__(self, said: list[Statement], vocabulary: Vocabulary) -> None:
        self.said, self.vocabulary = said, vocabulary
        self.general: dict[str, dict[Any, tuple[str, Statement]]] = defaultdict(dict)
        for statement in said:
            text = reworded(tidy(statement.text))
            found = list(_figures(text, vocabulary))
            label = text.partition(":")[0] if ":" in text else ""
            if len(label.split()) < 4 and says(label, vocabulary["name_labels"]):
                text = "" if not says(label, ("gas", "fuel", "pipe", "piping", "notes")) else text
            for sentence in _SENTENCE.split(text):
                is_for_some = says(sentence, vocabulary["some_pipes"]) or _BY_SIZE.search(sentence)
                for field, value in _phrases(sentence, vocabulary):
                    if field.startswith("pipes.") and is_for_some and "tracer" not in field:
                        self.general[field].setdefault(typed(field, value), ("", statement))
                    elif not field.startswith(("appliances.", "valves.")) or says(sentence, _EACH):
                        found.append((field, value))
            for field, value in found:
                read = typed(field, value)
                if read is not None and not self.general[field].get(read, [""])[0]:
                    self.general[field][read] = value, statement
        self._take_for_granted()
        for supply in self.general.get("systems.operating_pressure", ()):
            self.general.get("systems.design_pressure", {}).pop(supply, None)

    def _take_for_granted(self) -> None:
        """What cited tables agree on, and the usual gravity, where no note says otherwise."""
        cited = [
            (dict([*_figures(heading, self.vocabulary), *_phrases(heading, self.vocabulary)]), s)
            for s in self.said
            for heading in cited_tables(s.text, self.vocabulary)
        ]
        for field, value in cited[0][0].items() if cited else ():
            is_open = not self.general.get(field) or field == "systems.allowable_drop"
            if is_open and all(table.get(field) == value for table, _ in cited):
                self.general[field].setdefault(typed(field, value), (value, cited[0][1]))
        if len(runs := self.general.get("systems.stated_longest_run", {})) > 1:
            longest = max(runs)
            if says(runs[longest][1].text, ("equivalent", "fittings", "sizing", "design")):
                self.general["systems.stated_longest_run"] = {longest: runs[longest]}
        heat = self.value("gas.heating_value")
        for gas, (least, most) in HEATING_VALUES.items():
            if heat and least <= heat <= most:
                self._unless_given("gas.kind", gas, self.general["gas.heating_value"][heat][1])
        kind = self.value("gas.kind")
        if kind:
            source = self.general["gas.kind"][kind][1]
            self._unless_given(
                "gas.specific_gravity", self.vocabulary["usual_gravity"][kind], source
            )
            for note in self.said:
                if says(note.text.replace("<", " under "), self.vocabulary["low_pressure"]):
                    usual = self.vocabulary["usual_pressure"][kind]
                    self._unless_given("systems.operating_pressure", usual, note)

    def _unless_given(self, field: str, value: str, source: Statement) -> None:
        if not self.general.get(field):
            self.general[field][typed(field, value)] = value, source

    def value(self, field: str) -> Any:
        values = self.general.get(field, {})
        return next(iter(values)) if len(values) == 1 else None

    def read_into(
        self, draft: Draft, is_site: bool, apart: Collection[object], ignored: Collection[object]
    ) -> None:
        self._joints_by_size(draft)
        cited, names = set[Statement](), names_held(draft)
        for schedule, items in draft.items.items():
            for item in items:
                cited.update(self._notes_of(draft, schedule, item, names))
        unused = ("systems.design_pressure",) if is_site else _ON_SITE
        for field, values in self.general.items():
            given = [pair for pair in values.values() if pair[0]]
            if field in unused:
                continue
            if len(values) == 1 == len(given) and field == "pipes.standard":
                self._read_standard(draft, *given[0])
            elif len(values) == 1 == len(given):
                draft.read(field, given[0][0], given[0][1].text, given[0][1].location)
            elif len(given) > 1:
                name, both = field.partition(".")[2], " and ".join(text for text, _ in given[:2])
                message = (
                    f"The notes give both {both} for {name.replace('_', ' ')}, so it is unknown."
                )
                draft.warn(message, given[1][1].location)
        if "project.name" not in self.general:
            self._read_title(draft)
        notes = [s for s in self.said if s not in cited and s.location.sheet not in apart]
        draft.part.remarks += self._general_remarks(draft, notes, unused, ignored)

    def _read_title(self, draft: Draft) -> None:
        """Only the first may be a name and no more: a later sheet's is that sheet's own."""
        for number, title in enumerate(s for s in self.said if s.location.line == 1):
            name = project_in(title.text, self._gives_basis)
            if name and not (number and name == title.text):
                draft.read("project.name", name, title.text, title.location)
                break

    def _gives_basis(self, text: str) -> bool:
        return bool(PRESSURE.search(text)) or any(
            (*_figures(text, self.vocabulary), *_phrases(text, self.vocabulary))
        )

    def _read_standard(self, draft: Draft, standard: str, note: Statement) -> None:
        """It is not that of a pipe which is, or may be, of another material than the note's."""
        meant = {v for n, v in mentions(self.vocabulary.spelled(note.text)) if n == "material"}
        own = {
            id: typed("pipes.material", read.value)
            for read in draft.readings.values()
            for id in (read.ids if (read.section, read.name) == ("pipes", "material") else ())
        }
        pipes = draft.items.get("pipes", [])
        own |= {
            p.id: typed("pipes.material", p.values["material"])
            for p in pipes
            if "material" in p.values
        }
        usual = self.value("pipes.material")
        ids = [p.id for p in pipes if not meant or own.get(p.id, usual) in meant]
        if len(ids) == len(pipes):
            draft.read("pipes.standard", standard, note.text, note.location)
        elif ids:
            draft.read("pipes.standard", standard, note.text, note.location, *ids)

    def _general_remarks(
        self,
        draft: Draft,
        notes: list[Statement],
        unused: Collection[str],
        ignored: Collection[object],
    ) -> Iterator[Remark]:
        """A title, or a short note that was read, is not shown to the reviewer."""
        read = {reading.text for reading in draft.readings.values()}
        for note in notes:
            label, colon, _ = note.text.partition(":")
            if colon and len(label.split()) < 3 and says(label, self.vocabulary["name_labels"]):
                continue
            text = reworded(tidy(note.text))
            figures = [pair for pair in _figures(text, self.vocabulary) if pair[0] not in unused]
            has_figure = any(typed(*pair) is not None for pair in figures)
            is_title = note.location.line == 1 and not note.number
            is_spent = note.text in read or any(_phrases(text, self.vocabulary))
            is_spent = is_spent or bool(_CAPTION.fullmatch(text)) or note.location.sheet in ignored
            least_words = 16 if has_figure or is_title else 6 if is_spent and not note.number else 1
            if has_figure and not is_title and self._says_more(text):
                least_words = 1
            yield Remark(note.text, note.location, is_shown=len(note.text.split()) >= least_words)

    def _says_more(self, text: str) -> bool:
        """Whether a clause of several words gives no part of the basis."""
        clauses = (c for c in _CLAUSE.split(text) if len(re.findall("[A-Za-z]{3,}", c)) > 1)
        return not all(
            self._gives_basis(c) or any(cited_tables(c, self.vocabulary)) for c in clauses
        )

    def _notes_of(
        self, draft: Draft, schedule: str, item: Item, names: set[str]
    ) -> list[Statement]:
        """The row's own remarks, the numbered notes that it cites, and its sheet's number."""
        here = [s for s in self.said if s.location.sheet == item.table.grid.origin.sheet]
        own: list[Statement] = []
        for cell in item.all("notes"):
            if re.fullmatch(r"(?i)(see )?(notes? )?[0-9 ,;&.()-]+", cell.text):
                numbers = re.findall("[0-9]+", cell.text)
                for a, b in re.findall(r"\b([0-9]{1,2}) ?- ?([0-9]{1,2})\b", cell.text):
                    numbers += map(str, range(int(a), int(b)))
                below = [s for s in here if (s.location.line or 0) > item.line]
                cited = (next((s for s in below if s.number == n), None) for n in numbers)
                own += filter(None, cited)
            else:
                own.append(Statement(cell.text, cell.location))
        others = list(other_words(draft, item, names))
        for each, is_shown in (*((note, True) for note in own), *others):
            draft.part.remarks.append(Remark(each.text, each.location, schedule, item.id, is_shown))
        for note in own:
            found = list(_phrases(tidy(note.text), self.vocabulary))
            for field, value in found:
                is_alone = all(v == value for f, v in found if f == field)
                is_own = field.startswith(f"{schedule}.") and not _BY_SIZE.search(note.text)
                if is_alone and is_own and self.value(field) != typed(field, value):
                    draft.read(field, value, note.text, note.location, item.id)
        for note in here:
            if sheet := _SHEET.match(note.text):
                draft.read(f"{schedule}.sheet", sheet[1], note.text, note.location, item.id)
                break
        return [*own, *(each for each, _ in others)]

    def _joints_by_size(self, draft: Draft) -> None:
        for statement in self.said:
            for clause in _CLAUSE.split(tidy(statement.text)):
                limits = _BY_SIZE.findall(clause)
                joints = [v for f, v in _phrases(clause, self.vocabulary) if f == "pipes.joint"]
                if len(limits) != 1 or len(joints) != 1 or not typed("pipes.size", limits[0][0]):
                    continue
                limit = parse_size(limits[0][0])
                is_up = limits[0][1].lower() in ("larger", "over", "above", "up")
                for pipe in draft.items.get("pipes", []):
                    size = typed("pipes.size", pipe.values.get("size", "TBD"))
                    if size and (size >= limit if is_up else size <= limit):
                        draft.read("pipes.joint", joints[0], clause, statement.location, pipe.id)
