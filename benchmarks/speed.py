"""Whole commands, timed in floors: python benchmarks/speed.py [--large | --undrawn]

One floor is the wall time of the embedded pdfLaTeX on a one-line article with lmodern and
amsmath. It is measured again beside each command, so the figures carry between machines.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from pathlib import Path

from genprobs.pdf.engine import find_engine

ONE_LINE = (
    r"\documentclass{article}\usepackage{lmodern,amsmath}\begin{document}One line.\end{document}"
)
TOPICS = ("sections", "diagrams", "flexure", "composite", "eccentric")
# A propped cantilever under two loads.
IN_LETTERS = """
given = {w = "letter", W = "letter", L = "letter", E = "letter", I = "letter"}
ask = [{find = "reaction_2"}, {find = "deflection", at = "L/2"}]

[beam]
length = "L"
supports = [{type = "fixed", at = "0"}, {type = "roller", at = "L"}]
loads = [{type = "udl", intensity = "w"}, {type = "point", at = "L/2", force = "W"}]
EI = "E*I"
"""
GENPROBS = (sys.executable, "-m", "genprobs")
# The command with each worker drawing eight students and repeating them: what no tuning of the
# drawing can save.
UNDRAWN = """
from genprobs.__main__ import main
from genprobs.exam import batch, folder

draw, drawn = batch.Printer._paper, {}

def repeated(printer, seat, catalogue):
    if (place := int(seat.student.id) % 8) not in drawn:
        drawn[place] = draw(printer, seat, catalogue)
    return drawn[place]

batch.Printer._paper, folder.redraws = repeated, lambda *_: {}
main()
"""


def timed(folder: Path, *command: object) -> float:
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def floor(folder: Path, runs: int = 7) -> float:
    (folder / "floor.tex").write_text(ONE_LINE)
    command = (find_engine("embedded").program, "-interaction=batchmode", "floor.tex")
    return statistics.median(timed(folder, *command) for _ in range(runs))


def with_memory(folder: Path, *command: object) -> tuple[float, float]:
    """Seconds, and the peak in MB of the command and all its children together. Linux only."""

    def resident(pid: str) -> int:
        try:
            tasks = Path(f"/proc/{pid}/task").glob("*/children")
            children = [child for task in tasks for child in task.read_text().split()]
            pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        except OSError:  # it has just ended
            return 0
        return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(resident, children))

    start, peak = time.perf_counter(), 0
    process = subprocess.Popen(list(map(str, command)), cwd=folder, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        peak = max(peak, resident(str(process.pid)))
        time.sleep(0.05)
    if process.returncode:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - start, peak / 1e6


def report(name: str, seconds: float, one_floor: float, more: str = "") -> None:
    print(f"{name:28}{seconds:8.2f} s{seconds / one_floor:8.1f} floors of {one_floor:.3f} s{more}")


def exam(folder: Path, students: int, seed: int, program: Sequence[str] = GENPROBS) -> float:
    rows = "".join(f"{20000 + n},Student {n}\n" for n in range(students))
    (folder / "class.csv").write_text(f"id,name\n{rows}")
    questions = "".join(f'[[questions]]\ntopic = "{topic}"\n' for topic in TOPICS)
    (folder / "exam.toml").write_text(f'title = "Test"\nseed = {seed}\n{questions}')
    command = ("exam", "exam.toml", "--roster", "class.csv", "-o", "exam")
    before = floor(folder)
    seconds, megabytes = with_memory(folder, *program, *command)
    size = sum(path.stat().st_size for path in (folder / "exam").rglob("*")) / 1e6
    shutil.rmtree(folder / "exam")
    one_floor = min(before, floor(folder))  # the smaller, so that noise never flatters
    sizes = f", {megabytes:.0f} MB of memory, a folder of {size:.0f} MB"
    report(f"{students} students, seed {seed}", seconds, one_floor, sizes)
    return seconds


def short(name: str, folder: Path, commands: Iterable[Sequence[object]]) -> None:
    """Each run is followed by a floor, since a machine's speed drifts from second to second."""
    pairs = [(timed(folder, *GENPROBS, *command), floor(folder, 1)) for command in commands]
    report(name, *map(statistics.median, zip(*pairs, strict=True)))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, runs = Path(name), range(21)
        if "--undrawn" in sys.argv:
            for seed in (3, 2, 1):
                exam(folder, 300, seed, (sys.executable, "-c", UNDRAWN))
            return
        short("--help", folder, (["--help"] for _ in runs))
        (folder / "letters.toml").write_text(IN_LETTERS)
        solve = ("solve", "letters.toml", "-o")
        short("a question in letters", folder, ((*solve, f"letters-{run}") for run in runs))
        job = ("--topic", "composite", "-n", 20, "--seed")
        short("20 composite problems", folder, ((*job, seed) for seed in runs))
        # The seed picks each question's template, and some have twice the working of others.
        classes = [exam(folder, 300, seed) for seed in (3, 2, 1)]
        if "--large" in sys.argv:
            # Against a small class on either side, since a machine's speed drifts over minutes.
            growth = exam(folder, 3000, 1) / statistics.mean([classes[-1], exam(folder, 300, 1)])
            print(f"3000 students take {growth:.1f} times as long as 300")


if __name__ == "__main__":
    main()
