"""What lets a stopped run leave nothing behind: signals that unwind, and one scratch area."""

import errno
import signal
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from genprobs.errors import GenprobsError

# In a worker, a folder that the parent removes even if the worker dies.
scratch: str | None = None
# Programs under way, some started by threads that no signal reaches.
running: set[subprocess.Popen[bytes]] = set()

_STOPS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
]


def _stop(*_: object) -> None:
    for process in list(running):
        process.terminate()
    raise KeyboardInterrupt


@contextmanager
def interruptible() -> Iterator[None]:
    """Treat SIGTERM and a closed terminal like Ctrl-C, so that `finally` blocks run."""
    previous = {}
    if threading.current_thread() is threading.main_thread():
        for number in _STOPS:
            if signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler):
                previous[number] = signal.signal(number, _stop)
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


def write_failure(error: OSError, place: object) -> GenprobsError:
    """A failure of the file system, in plain words."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return GenprobsError(
            f"The disk is full, so {place} was not written. Free some space and run again."
        )
    return GenprobsError(f"Could not write {place}: {error}.")
