"""The program's entry point: choose the command, and turn every failure into a message."""

from __future__ import annotations

import atexit
import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from checker.cli import streams
from checker.cli.late_imports import put_off_unused
from checker.core import memory
from checker.core.errors import InputError, printable
from checker.core.files import reason

UNUSABLE = 2
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def program() -> int:
    """`main`, as a process that ends without taking Python apart object by object."""
    ended: list[int] = []
    atexit.register(_leave, ended)  # The first to be registered is the last to run.
    ended.append(main())
    return ended[0]


def _leave(ended: list[int]) -> None:
    with suppress(OSError, ValueError):  # Python reports a stream that cannot be written.
        sys.stdout.flush()
        sys.stderr.flush()
        for code in ended:
            os._exit(code)


def main(argv: Sequence[str] | None = None) -> int:
    """Without `argv` it is the whole of its process, which it tunes for a quick start."""
    if argv is not None:
        return _run(argv)
    # No dense algebra is done, so a pool of threads for it would only take time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A request to stop is met as Ctrl-C is, so that it leaves no part of a file.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    streams.make_safe()
    memory.guard_process()
    put_off_unused()
    gc.disable()  # Importing makes no garbage, and one review keeps all that it makes.
    return _run(None)


def _command(argv: Sequence[str] | None) -> int:
    try:
        with memory.reserve():
            from checker.cli.arguments import build_parser

            words = sys.argv[1:] if argv is None else argv
            arguments = build_parser(*words[:1]).parse_args(words)
            if argv is None and len(getattr(arguments, "submittals", ())) != 1:
                gc.enable()
            code: int = import_module(f"checker.cli.{arguments.command}_command").run(arguments)
            return code
    except Exception as error:
        if memory.is_shortage(error):
            raise MemoryError from error
        raise


def _run(argv: Sequence[str] | None) -> int:
    try:
        return _command(argv)
    except InputError as error:
        streams.complain(error)
    except KeyboardInterrupt:
        if argv is None:  # An impatient second Ctrl-C would end in a traceback.
            signal.signal(signal.SIGINT, signal.SIG_IGN)
        streams.say("Interrupted.")
        return _INTERRUPTED
    except BrokenPipeError:
        streams.discard(sys.stdout)
        return _PIPE_CLOSED
    except OSError as error:
        streams.discard(sys.stdout)
        subject = error.filename or "The output cannot be written"
        streams.say(printable(f"error: {subject}: {reason(error)}."))
    except MemoryError:
        streams.say(f"error: There is not enough memory. {memory.ADVICE}")
    except Exception as error:
        # Python would exit with 1, which a script would take for a verdict.
        if os.environ.get("GASCHECK_DEBUG"):
            raise
        streams.say(f"error: gascheck has a fault, and gives no verdict: {error!r}")
        streams.say("Set GASCHECK_DEBUG=1 to see where, and please report it.")
    return UNUSABLE
