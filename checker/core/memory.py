"""Running out of memory: knowing it in its many guises, and meeting it before a library does."""

from __future__ import annotations

import errno
import mmap
import sys

from checker.core.errors import BadValue, InputError

ADVICE = "A review needs 6 to 10 kB for each pipe. Close other programs, or divide the submittal."
_SIGNS = (
    *("failed to map segment", "cannot map zero-fill", "cannot allocate memory", "bad_alloc"),
    *("bad allocation", "out of memory", "can't start new thread", "paging file is too small"),
)
_LOADING_MB = {"numpy": 100, "scipy.linalg": 90, "pyogrio": 110}
"""Short of this as they load, their native code ends the process, or tries again for ever."""


def is_shortage(error: BaseException | None) -> bool:
    """Whether a lack of memory is behind an error, whatever a library has made of it."""
    while error is not None and not isinstance(error, BadValue):
        if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM:
            return True
        if isinstance(error, SystemError) and not _has_room(2**24):
            return True
        is_own = isinstance(error, InputError | LookupError | ValueError)  # may quote a user
        if not is_own and any(sign in str(error).lower() for sign in _SIGNS):
            return True
        error = error.__cause__ or error.__context__
    return False


def _has_room(size: int) -> bool:
    """Pages that are mapped and never touched cost nothing."""
    try:
        mmap.mmap(-1, max(size, 1), access=mmap.ACCESS_COPY).close()
    except (OSError, MemoryError):
        return False
    return True


def require(size: int) -> None:
    """Raise MemoryError now, for native code that would end the process without so many bytes."""
    if not _has_room(size):
        raise MemoryError


def reserve() -> mmap.mmap:
    """Memory to give back when the rest is gone, so that there is enough left to say so."""
    return mmap.mmap(-1, 2**23, access=mmap.ACCESS_COPY)


class _ImportGuard:
    @staticmethod
    def find_spec(name: str, *_: object) -> None:
        if name in _LOADING_MB:
            require(_LOADING_MB[name] * 2**20)


def guard_process() -> None:
    """Check for room before a library loads, and keep a shortage in a clean-up from printing."""
    sys.meta_path.insert(0, _ImportGuard)
    usual = sys.unraisablehook
    sys.unraisablehook = lambda event: None if is_shortage(event.exc_value) else usual(event)
