"""What free text plainly says of a record's fields, by the phrases in this folder."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from checker.core.errors import BadValue
from checker.submittal.schema import Field, sections
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary import shipped
from checker.submittal.vocabulary.remarks.phrases import COUNTS, keys_of, matches
from checker.submittal.vocabulary.remarks.sentences import grammar, sentences

_LONGEST = 600
"""A sentence of more characters than this is not read."""
_MOST_UNEXPLAINED = 1
"""Nearly every misreading of ordinary remarks is in a sentence with more such words."""
_WORD = re.compile(r"(?<= )(?![a-z]{0,3}[0-9]+[a-z]? |[a-z]{1,3} [0-9]+ |. )\S+")
"""One that is no tag, bare number, letter or comma."""


class Claim(NamedTuple):
    """One value that some words give a field."""

    path: str
    """The field's name; or `room.use`, for that of a record that this one names."""
    value: Any
    bound: str
    """`under` or `over`, for a figure that matters only if it is so beside the stated one.

    `times`, for how many records like itself the record stands for.
    """
    entry: Mapping[str, Any]
    span: range
    each: Any = None
    """Beside a count, the load that the words give for one."""


def field_at(schedule: str, path: str) -> tuple[str, Field]:
    link, _, name = path.rpartition(".")
    owner = sections()[schedule].fields[link].refers_to if link else schedule
    return owner, sections()[owner].fields[name]


@cache
def entries(schedule: str) -> list[tuple[Mapping[str, Any], str]]:
    """Each with its phrases. One that `lacks` a thing has every way of saying so."""
    file = grammar()["files"].get(schedule)
    return [
        (entry, entry.get("say", "") + _lacking(entry.get("lacks", "")))
        for entry in (shipped(f"remarks/{file}")[schedule] if file else ())
    ]


def _lacking(thing: str) -> str:
    return "\n" + grammar()["lacking"].replace("THING", "/".join(thing.split())) if thing else ""


class Sentence:
    def __init__(self, text: str) -> None:
        self.text, self.keys = text, keys_of(text) if len(text) <= _LONGEST else frozenset[str]()
        self._read: dict[str, tuple[list[Claim], list[range]]] = {}

    def spans(self, lines: str) -> list[range]:
        return [range(*match.span()) for match in matches(lines, self.text, self.keys)]

    def marked(self, part: str) -> list[range]:
        """Where the phrases of one part of the grammar stand."""
        return self.spans(grammar()[part])

    @cached_property
    def _harmless(self) -> list[range]:
        return self.marked("harmless")

    @cached_property
    def _asides(self) -> list[range]:
        return [span[1:] for span in self.marked("asides")]

    @cached_property
    def _doubted(self) -> list[range]:
        return [range(span.start, len(self.text)) for span in self.marked("doubts")]

    @cached_property
    def _denials(self) -> list[tuple[range, range]]:
        """Each denying word, and the words that it reaches."""
        stops = [0, *sorted(span.start for span in self.marked("stops")), len(self.text)]
        ahead = [
            (word, range(word.stop, next(at for at in stops if at >= word.stop)))
            for word in self.marked("denials")
        ]
        commas = [0, *(m.start() for m in re.finditer(" , (?!not |no |none |pro)", self.text))]
        behind = [
            (word, range(max(at for at in commas if at <= word.start), word.start))
            for word in self.marked("denials_after")
        ]
        return ahead + behind

    @cached_property
    def _of_other_work(self) -> list[tuple[range, range]]:
        """Each word that shows other work, and the words that describe that work."""
        named, gone = self.marked("other_work"), self.marked("gone")
        if not (named or gone):
            return []
        own, links = self.marked("own_work"), self.spans("<link>/<run>/<not>")
        commas, end = [m.end() for m in re.finditer(" , ", self.text)], len(self.text)
        found = []
        for word in named:
            ahead = [each.stop for each in (*own, *links) if each.stop <= word.start]
            is_subject = not ahead and all(at > word.start for at in commas)
            stops = [each.start for each in (own if is_subject else own + links)]
            start = max(at for at in (0, *ahead, *commas) if at <= word.start)
            found.append((word, range(start, min(at for at in (*stops, end) if at > word.start))))
        for word in gone:
            if not any(each.start < word.start for each in self.spans("<not>/new/this")):
                breaks = [] if self.marked("of_old") else self.marked("clauses")
                start = max((each.stop for each in breaks if each.stop <= word.start), default=0)
                found.append((word, range(start, word.start)))
        return found

    def is_of_other_work(self, span: range) -> bool:
        return any(
            span.start in reach and span.stop <= reach.stop and word.start not in span
            for word, reach in self._of_other_work
        )

    def claims(self, schedule: str) -> list[Claim]:
        return self._reading(schedule)[0]

    def _reading(self, schedule: str) -> tuple[list[Claim], list[range]]:
        if schedule not in self._read:
            self._read[schedule] = self._read_as(schedule)
        return self._read[schedule]

    def _read_as(self, schedule: str) -> tuple[list[Claim], list[range]]:
        """What it claims of a record of a schedule, and the words that were understood."""
        found = [
            (entry, match, range(*match.span()))
            for entry, lines in entries(schedule)
            for match in matches(lines, self.text, self.keys)
        ]
        if not found:
            return [], []
        # The "no" of "no sleeve" is spent on the sleeve.
        spent = [span for entry, _, span in found if "lacks" in entry]
        claims, understood = list[Claim](), list[range]()
        for entry, match, span in found:
            if any(span.start in each for each in (*self._harmless, *self._asides, *self._doubted)):
                continue
            if _is_of_make(entry) and self.is_of_other_work(span):
                continue
            denials = [
                word
                for word, reach in self._denials
                if span.start in reach and word.start not in span
                if not any(word.start in each for each in spent)
            ]
            understood += [span, *denials]
            if not denials:
                claims += _claims(schedule, entry, match)
        claims = [c for c in claims if not any(_gives_way(c, to) for to in claims)]
        return list(self._with_loads(claims)), understood

    def _with_loads(self, claims: list[Claim]) -> Iterator[Claim]:
        """A count multiplies the load that is given for each, and never a total."""
        for claim in claims:
            if claim.bound != "times":
                yield claim
            elif not self.spans("#load input? total/combined"):
                loads = [c.value for c in claims if (c.path, c.bound) == (claim.path, "over")]
                is_each = loads and self.spans("each/apiece/per")
                yield claim._replace(each=max(loads) if is_each else None)

    def is_plain(self, span: range) -> bool:
        """Whether some of its words are all such as no rule turns on."""
        if any(each.start in span for each in self.marked("open")):
            return False
        words, plain = _WORD.finditer(self.text, span.start, span.stop), self.marked("plain")
        return all(any(word.start() in each for each in plain) for word in words)

    @cached_property
    def is_understood(self) -> bool:
        """Whether each of its words is part of a phrase, or says nothing that a rule turns on."""
        if not self.keys or self._doubted:
            return False
        if self.is_open(self.marked("open")):
            return False
        return not self._unexplained

    @property
    def is_obscure(self) -> bool:
        """Whether so much of it is not understood that a phrase may be about something else."""
        return self._unexplained > _MOST_UNEXPLAINED

    @cached_property
    def _unexplained(self) -> int:
        open_words = list(_WORD.finditer(self.text))
        for spans in self._explained():
            open_words = [w for w in open_words if not any(w.start() in span for span in spans)]
            if not open_words:
                break
        return len(open_words)

    def is_open(self, spans: list[range]) -> bool:
        """Whether any of these phrases is left with no meaning, though its words may be plain."""
        read = (span for name in grammar()["files"] for span in self._reading(name)[1])
        spans = [s for s in spans if not any(s.start in each for each in self._asides)]
        settled = [*read, *self._harmless] if spans else []
        return any(all(span.start not in each for each in settled) for span in spans)

    def _explained(self) -> Iterator[list[range]]:
        yield self.marked("plain")
        yield self._harmless
        for schedule in grammar()["files"]:
            things = (entry["lacks"].split() for entry, _ in entries(schedule) if "lacks" in entry)
            yield self._reading(schedule)[1] + self.spans("\n".join(map("/".join, things)))


def _is_of_make(entry: Mapping[str, Any]) -> bool:
    names = (path.rpartition(".")[2] for path in entry["means"])
    return "lacks" not in entry and all(name in grammar()["make"] for name in names)


def _gives_way(claim: Claim, to: Claim) -> bool:
    """A phrase does to a longer one round it, as "garage" to "parking garage"."""
    is_inside = claim.span[0] in to.span and claim.span[-1] in to.span
    return claim.path == to.path and claim.span != to.span and is_inside and not claim.bound


def _claims(schedule: str, entry: Mapping[str, Any], match: re.Match[str]) -> Iterator[Claim]:
    for path, text in entry["means"].items():
        bound, _, rest = text.partition(" ")
        if bound == "times":
            yield Claim(path, COUNTS[rest or match["figure"]], bound, entry, range(*match.span()))
            continue
        if bound in ("under", "over"):
            text = rest or match["figure"].removesuffix("~dr").replace("~", " ")
        else:
            bound = ""
        try:
            field = field_at(schedule, path)[1]
            value = 0.0 if bound and rest[:2] == "0 " else read_value(field, text, Context())
        except BadValue:
            continue
        yield Claim(path, value, bound, entry, range(*match.span()))


@lru_cache(maxsize=4096)
def read(text: str) -> list[Sentence]:
    return list(map(Sentence, sentences(text)))
