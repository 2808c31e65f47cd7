"""Runs of pdfLaTeX that read their preamble while the problems are still being drawn.

Starting takes half of a short run. They begin the document too, so whatever a source adds to that
preamble must serve as well after the beginning. One that then fails is made again from the start.
"""

import subprocess
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, cast

from genprobs.pdf.process import JOB, Process, finish

# TeX waits for a line from its terminal, which it will not do in batch mode.
_COMMANDS = rf"\input{{preamble.tex}}\scrollmode\read-1 to\gpgo\batchmode\input{{{JOB}.tex}}"

BEGIN = r"\begin{document}"
# The shipped frames use none of LaTeX's marks, and bringing them up to date is a tenth of a page.
_NO_MARKS = r"\expandafter\let\csname @expl@@@mark@update@singlecol@structures@@\endcsname\relax"

_waiting: dict[Process, tuple[Path, str]] = {}
_taking = threading.Lock()


@contextmanager
def waiting(
    start: Callable[[Path, str, int], Process], folder: Path, preamble: str
) -> Iterator[None]:
    (folder / "preamble.tex").write_bytes((preamble + _NO_MARKS + BEGIN).encode())
    with start(folder, _COMMANDS, subprocess.PIPE) as process:
        try:
            _waiting[process] = folder, preamble
            yield
        finally:
            _waiting.pop(process, None)
            process.kill()


def resumed(source: str, time_limit: float) -> tuple[bytes, str] | None:
    """The PDF and the log, if a run is waiting with this source's preamble and then succeeds."""
    with _taking:
        process = next((p for p, (_, head) in _waiting.items() if source.startswith(head)), None)
        if not process:
            return None
        folder, preamble = _waiting.pop(process)
    # Empty comments keep the line numbers those of the whole source.
    rest = "%\n" * preamble.count("\n") + source.removeprefix(preamble).replace(BEGIN, "", 1)
    (folder / f"{JOB}.tex").write_bytes(rest.encode("utf-8", "replace"))
    with suppress(OSError), cast(IO[bytes], process.stdin) as terminal:
        terminal.write(b"\n")
    (status, log), pdf = finish(process, folder, time_limit), folder / f"{JOB}.pdf"
    return (pdf.read_bytes(), log) if status == 0 and pdf.is_file() else None
