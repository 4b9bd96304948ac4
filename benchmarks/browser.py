"""The server's pages, by the wall clock, against `gascheck check` of the same submittal."""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from benchmarks import networks, peer
from benchmarks.bench import ROOT, Bench, Command, Result
from tests.support.drawing_set import DrawingSet

_WORKBOOK = ROOT / "sample_projects/contractor-workbook/gas-schedules.xlsx"


class Session:
    def __init__(self, address: str) -> None:
        self.origin = address.partition("/?")[0]
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        self._opener.open(address).read()

    def open(self, path: str, data: bytes | None = None, kind: str = "") -> str:
        """The path of the page that it ends on, once any progress page has passed."""
        headers = {"Origin": self.origin} | ({"Content-Type": kind} if kind else {})
        with self._opener.open(Request(self.origin + path, data, headers)) as reply:
            reply.read()
        path = reply.url.removeprefix(self.origin).partition("#")[0]
        return self.open(path) if reply.status == 202 else path

    def drop(self, *files: Path) -> str:
        """The path of the new review."""
        head = '--part\r\nContent-Disposition: form-data; name="files"; filename="{}"\r\n\r\n'
        parts = (head.format(file.name).encode() + file.read_bytes() + b"\r\n" for file in files)
        body, kind = b"".join(parts) + b"--part--\r\n", "multipart/form-data; boundary=part"
        return self.open("/reviews", body, kind).rpartition("/")[0]


@contextmanager
def serving(bench: Bench) -> Iterator[Session]:
    words = ["-m", "checker", "serve", bench.folder / "reviews", "--port", "0", "--no-browser"]
    quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, *words], cwd=ROOT, text=True, **quiet) as server:
        try:
            yield Session(server.stdout.readline().strip())
        finally:
            server.terminate()


def seconds(work: Callable[[int], object], rounds: int) -> float:
    """The median, after a warm-up."""
    times = []
    for number in range(rounds + 1):
        begun = time.perf_counter()
        work(number)
        times.append(time.perf_counter() - begun)
    return statistics.median(times[1:])


def _against_check(bench: Bench, name: str, page: float, path: Path, most: float) -> Result:
    command = Command([sys.executable, "-m", "checker", "check", path], (0, 1, 3))
    check = seconds(lambda _: bench.run(command), 5)
    return Result(name, page / check, "x", f"page {page:.2f} s, check {check:.2f} s", most=most)


def pages(bench: Bench) -> Iterator[Result]:
    """the server's pages over gascheck check of the same submittal"""
    town = networks.write_submittal(peer.town(bench), bench.folder / "served")
    files = sorted(town.parent.iterdir())
    with serving(bench) as session:
        review = session.drop(_WORKBOOK)

        def answer(number: int) -> None:
            form = {"field": "systems.design_pressure", "value": f"{10 + number} psig"}
            session.open(
                f"{review}/questions", urlencode(form | {"elements": json.dumps([])}).encode()
            )

        yield _against_check(bench, "A page after an answer", seconds(answer, 9), _WORKBOOK, 1)
        opening = seconds(lambda _: session.open(f"{session.drop(*files)}/findings"), 3)
        yield _against_check(bench, "The town, from its drop to its findings", opening, town, 2)
        yield _first_sheet(bench, session)


def _first_sheet(bench: Bench, session: Session) -> Result:
    """From the drop to the sheet's picture, each time of a file that the server has not seen."""

    def opening(sheets: int) -> float:
        path = DrawingSet(sheets=sheets).write(bench.folder / f"set-{sheets}.pdf")
        query = urlencode({"file": f"originals/{path.name}", "page": 1})

        def open_it(_: int) -> None:
            review = session.drop(path)
            for part in ("sheet", "sheet.png"):
                session.open(f"{review}/tracing/{part}?{query}")

        return seconds(open_it, 9)

    one, many = opening(1), opening(200)
    detail = f"200 sheets {many:.2f} s, one {one:.2f} s"
    return Result("The first sheet of 200, over that of one", many / one, "x", detail, most=2)
