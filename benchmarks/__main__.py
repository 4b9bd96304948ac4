"""`python -m benchmarks [NAME]...` exits 1 if a target is missed, and 2 if a run goes wrong."""

import argparse
import sys
import tempfile
from pathlib import Path

from benchmarks import browser, commands, reports, solver
from benchmarks.bench import Bench, BenchError, machine

BENCHMARKS = {
    "solver": solver.against_the_peer,
    "building": commands.building,
    "town": commands.town,
    "reports": reports.of_the_town,
    "browser": browser.pages,
    "growth": commands.growth,
    "sizing": commands.sizing,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(BENCHMARKS)}")
    parser.add_argument("--cpu", action="store_true", help="take CPU time, on a busy machine")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in BENCHMARKS]:
        parser.error(f"there is no benchmark {unknown[0]!r}")
    print(f"{machine()}; {'CPU' if arguments.cpu else 'wall-clock'} time")
    are_met = []
    with tempfile.TemporaryDirectory(prefix="gascheck-bench-") as folder:
        bench = Bench(Path(folder), arguments.cpu)
        for name in arguments.names or BENCHMARKS:
            print(f"\n{name}: {BENCHMARKS[name].__doc__}", flush=True)
            try:
                for result in BENCHMARKS[name](bench):
                    print(result, flush=True)
                    are_met.append(result.is_met)
            except BenchError as error:
                print(f"error: {error}", file=sys.stderr)
                return 2
    print(f"\n{sum(are_met)} of {len(are_met)} targets are met.")
    return 0 if all(are_met) else 1


if __name__ == "__main__":
    raise SystemExit(main())
