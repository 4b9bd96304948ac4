"""The terminal report: the verdict, then what matters most."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby

from checker.core.advice import Advice, in_terminal
from checker.core.units import display_unit
from checker.core.unknown import Need
from checker.core.words import counted, listed
from checker.engine.findings import Finding, describe_need
from checker.reports import question_tables, tables, wording
from checker.reports.numbering import label_of, numbered
from checker.reports.terminal.wrapping import WIDTH, Page
from checker.review.baseline import cited_in
from checker.review.order import KINDS, by_kind
from checker.review.report import HEADLINES, Report
from checker.review.requests import Request, cite_together
from checker.review.sizing_table import Working

_VERDICT_STYLES = {"violations": "red", "incomplete": "yellow", "no_violations": "green"}
_STYLES = {"violation": "red", "warning": "yellow", "missing": "magenta", "review": "cyan"}
_IN_FULL = {"violation": 4, "warning": 2, "review": 3}
"""How many like findings are spelt out. The rest are named, and `--all` spells out each."""
_MOST_SIZING_ROWS = 30
_MOST_NOTICES = 8
_MOST_NAMED = 40
_TO_ANSWER = Advice("", "To answer them: gascheck questions SUBMITTAL -o answers.xlsx")
_TO_KEEP = Advice("", "To keep the numbers of a report already issued: --numbers ISSUED.json")
_MOST_ONE_BY_ONE = 20
"""Of what is asked, or was answered. More than this are run together."""


def render(report: Report) -> Iterator[bytes]:
    yield str(_Composer(report, Page(), everything=True, worded=str).compose()).encode()


def compose(report: Report, width: int = WIDTH, everything: bool = False) -> Page:
    """For the screen, where advice may name commands, as that in a file does not."""
    return _Composer(report, Page(width), everything, in_terminal).compose()


class _Composer:
    def __init__(
        self, report: Report, page: Page, everything: bool, worded: Callable[[str], str]
    ) -> None:
        self.report, self.page, self.everything = report, page, everything
        self.worded = worded
        self.groups = by_kind(report.findings)
        for kind in KINDS.keys() - {"missing", "pass"}:
            self.groups[kind].sort(key=report.comments.__getitem__)
        self.grouped = False
        self.asks = [ask for question in report.questions for ask in question.asks]
        needed = sum(ask.holds_verdict for ask in self.asks)
        self.is_early = not everything and needed > _MOST_ONE_BY_ONE
        """Whether so much is unanswered that the questions are brief, and general items wait."""

    def compose(self) -> Page:
        report, page = self.report, self.page
        style = f"bold {_VERDICT_STYLES[report.verdict]}"
        page.add(f"{HEADLINES[report.verdict].upper()}: {report.title}", style=style)
        page.add(report.summary)
        for caveat in report.caveats:
            page.add(self.worded(caveat), style="yellow")
        self.findings("violation")
        self.findings("warning")
        self.questions()
        if self.everything:
            self.requests()
        self.supplied()
        self.findings("waived")
        self.cycle()
        self.sizing()
        self.network()
        self.outages()
        self.checklist()
        self.passes()
        self.notices()
        self.footer()
        return page

    def _like(self, kind: str) -> list[list[Finding]]:
        alike: dict[object, list[Finding]] = {}
        for finding in self.groups[kind]:
            alike.setdefault((finding.rule, finding.citation, finding.also), []).append(finding)
        if alike:
            self.page.heading(f"{KINDS[kind]} ({len(self.groups[kind]):,})", _STYLES.get(kind, ""))
        return list(alike.values())

    def _split(self, kind: str, findings: list[Finding]) -> tuple[list[Finding], list[Finding]]:
        most = _IN_FULL.get(kind, len(findings))
        if self.everything or len(findings) <= most + 1:
            return findings, []
        self.grouped = True
        return findings[:most], findings[most:]

    def findings(self, kind: str) -> None:
        page = self.page
        for index, findings in enumerate(self._like(kind)):
            first = findings[0]
            if index:
                page.gap()
            page.add(f"{wording.citations(first)}: {first.rule.title} [{first.rule.id}]", 0, "bold")
            spelt_out, rest = self._split(kind, findings)
            for finding in spelt_out:
                number = self._bullet([finding])
                page.add(self._with_history(finding), 2, bullet=number)
                page.add(finding.fix, 2 + len(number), bullet="Fix: ")
                for remark in wording.remarks(finding):
                    page.add(remark, 2 + len(number))
                page.add(wording.where(finding), 2 + len(number), "dim", "At:  ")
            if rest:
                names = listed((finding.element for finding in rest), _MOST_NAMED)
                more = f"{len(rest):,} more under this rule: {names}."
                page.add(f"Nos. {label_of(self.report, rest)}, {more}", 2, bullet="- ")

    def _bullet(self, findings: list[Finding]) -> str:
        label = label_of(self.report, findings)
        return f"{label}. " if label else "- "

    def _with_history(self, finding: Finding) -> str:
        history = wording.history(finding, self.report.comments.get(finding))
        return f"[{history}] {finding.message}" if history else finding.message

    def questions(self) -> None:
        report, page = self.report, self.page
        if not report.questions:
            return
        page.heading(KINDS["missing"], _STYLES["missing"])
        for number, question in report.numbered_questions:
            if self.is_early:
                notes, lines = [], question_tables.asks_in_brief(report, question)
            else:
                optional = [wording.OPTIONAL] * (not question.holds_verdict)
                notes = question.citations + optional
                most = None if self.everything else 3
                lines = [question_tables.describe(report, ask, most) for ask in question.asks]
            if lines or not question.asks:
                aside = f" ({'; '.join(notes)})" if notes else ""
                page.add(question.text + aside, style="bold", bullet=f"Q{number}. ")
            for line in lines:
                page.add(line, 3, bullet="- ")
        if self.is_early and (rest := sum(not ask.is_pressing for ask in self.asks)):
            text = f"--all lists {rest:,} more, which are optional or depend on these answers."
            page.add(text, style="dim")
        page.add(self.worded(_TO_ANSWER), style="dim")
        for finding in filter(report.comments.__contains__, self.groups["missing"]):
            source = f"({wording.citations(finding)}, {finding.rule.id})"
            page.add(f"{self._with_history(finding)} {source}", bullet=self._bullet([finding]))

    def supplied(self) -> None:
        report, most = self.report, None if self.everything else 3
        is_brief = not self.everything and len(report.answered) > _MOST_ONE_BY_ONE
        table = question_tables.supplied(
            report, lambda ids: listed(ids, most), self.everything, not is_brief
        )
        in_brief = [] if self.everything else question_tables.readings_in_brief(report)
        if table.rows or in_brief or is_brief:
            self.page.heading(table.title)
        for line in in_brief:
            self.page.add(line, 2, bullet="- ")
        if is_brief:
            self.page.add(f"Answered by {report.answered_by}:", 2, bullet="- ")
            for line in question_tables.answers_in_brief(report):
                self.page.add(line, 4, bullet="- ")
        for item, value, elements, basis, place in table.rows:
            item += "" if item.endswith("?") else ":"
            value += f" ({elements})" if elements else ""
            self.page.add(f"{item} {value}. {basis}, at {place}.", 2, bullet="- ")

    def requests(self) -> None:
        report, page = self.report, self.page
        for severity, requests in groupby(report.requests, lambda request: request.severity):
            page.add(
                "To reach a verdict:" if severity == "error" else "For warnings and review items:",
                style="bold",
            )
            for line in _request_lines(list(requests)):
                page.add(line, 2, bullet="- ")
        if report.requests:
            page.add("Not checked until then:", style="bold")
            for entry in (entry for entry in numbered(report) if entry.kind == "missing"):
                first = entry.first
                history = f"[{first.history}] " if first.history else ""
                source = f"{history}{wording.citations(first)} [{first.rule.id}]"
                page.add(f"{source}: {listed(entry.elements)}", 2, bullet="- ")

    def checklist(self) -> None:
        waiting = 0
        for findings in self._like("review"):
            if self.is_early:
                waiting += sum(map(_can_wait, findings))
                findings = [finding for finding in findings if not _can_wait(finding)]
            is_repeated = not self.everything and _differ_only_by_name(findings)
            spelt_out, rest = self._split("review", findings)
            if is_repeated:
                spelt_out, rest = findings[:1], findings[1:]
            for finding in spelt_out:
                names = listed(f.element for f in rest) if finding is spelt_out[-1] else ""
                others = names and f" {'Likewise' if is_repeated else 'Also check'} {names}."
                source = f"({wording.citations(finding)}, {finding.rule.id})"
                number = self._bullet([finding, *rest] if names else [finding])
                words = f"{number}{self._with_history(finding)}{others} {source}"
                self.page.add(words, bullet="[ ] ")
                for remark in wording.remarks(finding):
                    self.page.add(remark, 4)
        if waiting:
            items = counted(waiting, "item")
            self.page.add(f"--all lists {items} on the whole system, which the answers may change.")

    def passes(self) -> None:
        for findings in self._like("pass"):
            first = findings[0]
            names = listed(finding.element for finding in findings)
            self.page.add(f"{wording.citations(first)} [{first.rule.id}]: {names}", 2, bullet="- ")

    def sizing(self) -> None:
        report, page = self.report, self.page
        rows = [
            r for r in report.sizing if (r.capacity, r.demand, r.result) != (None, None, "unknown")
        ]
        if not rows:
            return
        page.heading("Sizing")
        if basis := wording.gas_basis(report):
            page.add(basis)
        if len(rows) > _MOST_SIZING_ROWS and not self.everything:
            passing = sum(row.result == "ok" for row in rows)
            page.add(
                f"{counted(passing, 'building pipe')} of {len(report.sizing):,} carry their demand."
            )
            rows, self.grouped = (
                [row for row in rows if row.result == "too small"][:_MOST_SIZING_ROWS],
                True,
            )
        alike: dict[tuple[object, ...], list[Working]] = {}
        for row in rows:
            alike.setdefault((row.system, row.basis, row.multiplier), []).append(row)
        for group in alike.values():
            self._sizing_table(group)

    def _sizing_table(self, rows: list[Working]) -> None:
        first, units = rows[0], self.report.units
        factor = f", multiplier {first.multiplier:.2f}" if first.multiplier else ""
        legend = f"{display_unit(first.unit, units).name}, {display_unit('ft', units).name}"
        self.page.add(
            f"{first.system}: {first.basis or 'basis unknown'}{factor} ({legend}, in)", style="bold"
        )
        cells = [
            [
                row.pipe,
                *(tables.figure(length, "ft", units) for length in (row.length_ft, row.column_ft)),
                *tables.loads_shown(row, units),
                *(str(size or "-") for size in (row.size, row.required_size)),
                row.standing,
            ]
            for row in rows
        ]
        head = ["Pipe", "Length", "Column", "Demand", "Capacity", "Size", "Smallest", ""]
        styles = ["red" if row.standing == "too small" else "" for row in rows]
        for place, name, unit in ((3, "stated_demand", first.unit), (1, "stated_length", "ft")):
            if any(getattr(row, name) is not None for row in rows):
                head.insert(place, "Stated")
                for line, row in zip(cells, rows, strict=True):
                    line.insert(place, tables.figure(getattr(row, name), unit, units))
        numeric = tuple(range(1, len(head) - 3))
        for label, column in tables.appliance_pressures(rows, units):
            head.insert(-1, label)
            for line, cell in zip(cells, column, strict=True):
                line.insert(-1, cell)
        self.page.table(head, cells, numeric, styles)

    def network(self) -> None:
        report, page = self.report, self.page
        if not report.network.worst_served:
            return
        page.heading("Network")
        for line in wording.network_summary(report):
            page.add(line, 2, bullet="- ")
        for table in tables.network(report) if self.everything else ():
            if table.rows:
                page.gap()
                page.table(table.head, table.rows, table.numeric)

    def outages(self) -> None:
        outages, page = self.report.outages, self.page
        if outages is not None:
            page.heading(f"Outage study ({len(outages):,})")
        if outages == []:
            page.add("The submittal has no live station or main.")
        for outage in outages or ():
            page.add(outage.describe(None if self.everything else 6), 2, bullet="- ")

    def cycle(self) -> None:
        report, page = self.report, self.page
        applied = (ruling for ruling in report.rulings or () if ruling.status == "applied")
        if accepted := [ruling for ruling in applied if ruling.decision.decision == "accepted"]:
            page.heading(f"Accepted ({len(accepted):,})")
        for ruling in accepted:
            number = wording.number_of(report, ruling.decision.id)
            page.add(wording.ruling_text(ruling), 2, bullet=f"{number}. ")
        for fate, findings in report.earlier.items():
            by_rule: dict[tuple[str, str], list[str]] = {}
            for old in findings:
                key = f"{cited_in(old)} [{old['rule']}]", wording.what_changed(old)
                number = wording.number_of(report, old["id"])
                by_rule.setdefault(key, []).append(old["element"] + (number and f" (no. {number})"))
            if findings:
                page.heading(
                    f"{tables.FATES[fate]} ({len(findings):,})", "green" * (fate == "resolved")
                )
            for (rule, changed), elements in by_rule.items():
                names = listed(elements, None if self.everything else _MOST_NAMED)
                page.add(". ".join(filter(None, (f"{rule}: {names}", changed))), 2, bullet="- ")

    def notices(self) -> None:
        notices = self.report.notices
        shown = notices if self.everything else notices[:_MOST_NOTICES]
        if notices:
            self.page.heading(f"Notes on the input ({len(notices):,})")
        for notice in shown:
            self.page.add(wording.notice_text(notice, self.worded), 2, bullet="- ")
        if len(shown) < len(notices):
            self.grouped = True
            self.page.add(f"And {len(notices) - len(shown):,} more.", 2, bullet="- ")

    def footer(self) -> None:
        page = self.page
        page.gap()
        if self.grouped:
            page.add(
                "Like findings are grouped. --all, or -o with any format, lists every one.",
                style="dim",
            )
        if self.report.answered and not self.report.earlier:
            page.add(self.worded(_TO_KEEP), style="dim")
        page.add(wording.colophon(self.report), style="dim")


def _can_wait(finding: Finding) -> bool:
    """Whether a review item is about no particular element, and does not hold the verdict."""
    is_general = finding.schedule in ("project", "gas", "documents", "systems")
    return is_general and not finding.is_surmised


def _differ_only_by_name(findings: list[Finding]) -> bool:
    return len({(f.history, f.message.replace(f.element, "", 1)) for f in findings}) == 1


def _request_lines(requests: list[Request]) -> Iterator[str]:
    """One line for all the fields that the same records lack, and one for whole schedules."""
    alike: dict[object, list[Request]] = {}
    for request in requests:
        alike.setdefault((request.schedule, *request.ids) if request.ids else (), []).append(
            request
        )
    for key, group in alike.items():
        first, sources = group[0], cite_together(group)
        if not key:
            names = listed(request.schedule for request in group)
            yield f"Not submitted: {names}. Supply each, or state 'none' ({sources})."
        elif not first.name:
            yield f"{first.describe()} ({sources})."
        else:
            need = Need(first.schedule, listed(r.name for r in group), tuple(first.ids))
            text = describe_need(need, most=None)
            text = text.replace(" is not ", " are not ", 1) if len(group) > 1 else text
            yield f"{text}: {sources}."
