"""Calls to the core, with progress on standard error once they take long."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

from ._checks import flag
from ._keywords import Progress
from ._messages import with_keywords

QUIET_SECONDS = 1.0
LOG_SECONDS = 10.0


class _Line:
    """On a terminal and in a notebook it is rewritten and then cleared. A log gets a few lines."""

    def __init__(self, doing: str) -> None:
        self.doing, self.shown = doing, ""
        self.start = time.monotonic()
        self.due = QUIET_SECONDS

    def __call__(self, share: float) -> None:
        seconds = time.monotonic() - self.start
        if seconds < self.due or sys.stderr is None:
            return
        text = f"{self.doing}: {f'{share:.0%}, ' if share else ''}{seconds:.0f} s"
        with contextlib.suppress(OSError, ValueError):
            if not (sys.stderr.isatty() or "ipykernel" in sys.modules):
                self.due = seconds + LOG_SECONDS
                print(text, file=sys.stderr, flush=True)
            elif text != self.shown:
                print(f"\r{text}", end="", file=sys.stderr, flush=True)
                self.shown = text

    def clear(self) -> None:
        if self.shown:
            print("\r", " " * len(self.shown), "\r", sep="", end="", file=sys.stderr, flush=True)


@contextlib.contextmanager
def working(doing: str, progress: Progress = True) -> Iterator[Callable[[float], object]]:
    """Gives the function that the core tells of its progress."""
    line = _Line(doing)
    try:
        if callable(progress):
            yield progress
            progress(1.0)
        else:
            yield line if flag("progress", progress) else lambda share: None
    except ValueError as error:
        if len(error.args) == 1 and isinstance(error.args[0], str):
            error.args = (with_keywords(error.args[0]),)
        raise
    finally:
        line.clear()
