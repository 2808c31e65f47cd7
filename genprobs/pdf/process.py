"""One pdfLaTeX process: its arguments, its environment and its time limit."""

import os
import signal
import subprocess
import threading
from pathlib import Path

from genprobs.runtime import cleanup

Process = subprocess.Popen[bytes]

JOB = "document"
_ARGUMENTS = ("-no-shell-escape", "-interaction=batchmode", "-halt-on-error", f"-jobname={JOB}")
# No dates, random ID or file paths go into the PDF, and its objects can be found by `objects.read`.
_PLAIN_PDF = r"\pdfinfoomitdate=1\pdftrailerid{}\pdfsuppressptexinfo=-1\pdfobjcompresslevel=0"
_SETTINGS = {
    "LC_ALL": "C",
    "SOURCE_DATE_EPOCH": "0",
    "max_print_line": "10000",  # callers read the log line by line
    "openout_any": "p",
    "MKTEXPK": "0",
    "MKTEXTFM": "0",
    "MKTEXTEX": "0",
}
# Windows programs need the first; a system TeX may keep its formats in the user's home.
_ALWAYS_KEPT = ("PATH", "SYSTEMROOT", "WINDIR")
_HOME = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "PROGRAMDATA")
_TERMINAL = "terminal.txt"


def start(program: Path, folder: Path, commands: str, stdin: int, own_home: bool) -> Process:
    kept = _ALWAYS_KEPT + (_HOME if own_home else ())
    environment = dict.fromkeys(("HOME", "USERPROFILE", "TMPDIR", "TEMP"), str(folder))
    environment |= {key: os.environ[key] for key in kept if key in os.environ} | _SETTINGS
    with (folder / _TERMINAL).open("wb") as output:
        return subprocess.Popen(
            [program, *_ARGUMENTS, _PLAIN_PDF + commands],
            cwd=folder,
            env=environment,
            stdin=stdin,
            stdout=output,
            stderr=subprocess.STDOUT,
        )


def finish(process: Process, folder: Path, time_limit: float) -> tuple[int | None, str]:
    """The exit status, None when out of time, and the log."""
    status, file = _wait(process, time_limit), folder / f"{JOB}.log"
    text = file.read_bytes() if file.exists() else b""
    if status != 0:
        text += b"\n" + (folder / _TERMINAL).read_bytes()
    log = text.decode("utf-8", "replace").replace("\r\n", "\n")
    if status in (-signal.SIGINT, -signal.SIGTERM) or "\n! Interruption." in log:
        raise KeyboardInterrupt
    return status, log


def _wait(process: Process, time_limit: float) -> int | None:
    # Popen.wait(timeout) polls, and would add up to 50 ms to every run.
    late = threading.Event()

    def expire() -> None:
        late.set()
        process.kill()

    timer = threading.Timer(time_limit, expire)
    try:
        cleanup.running.add(process)
        timer.start()
        status = process.wait()
        return None if late.is_set() else status
    finally:
        timer.cancel()
        process.kill()
        process.wait()
        cleanup.running.discard(process)
        if timer.is_alive():
            timer.join()
