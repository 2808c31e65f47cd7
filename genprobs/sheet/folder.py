"""The folder that a problem set is written to."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from pathlib import Path

from genprobs.manifest.writing import ANSWER_COLUMNS, answer_rows, write_csv, write_manifest
from genprobs.notices import notice
from genprobs.pdf.press import Press
from genprobs.problem_set import ProblemSet, settings_in
from genprobs.render.shaping import USE_FONT, printable
from genprobs.sheet.writing import write_sheet_file


def write_set(
    problems: ProblemSet,
    folder: Path,
    press: Press,
    formats: Collection[str],
    split: bool,
    jobs: int,
    site_solutions: bool = True,
    further: int | None = None,
) -> None:
    look, write_records = problems.look, partial(_write_records, problems, folder, press.paper)
    heading = (problems.title, look.institution, look.course, look.date, *look.instructions)
    if not all(printable(line, press.fonts) for line in heading):
        notice(f"No font has all the title's letters, so the PDFs show boxes. {USE_FONT}")
    if "pdf" in formats:
        # Solutions first: they take the longer, and run while the questions are laid out.
        documents = {"solutions": problems.solutions(), "questions": problems.questions()}
        press.write(documents, folder, jobs, meanwhile=write_records)
    else:
        write_records()
    if split:
        (folder / "problems").mkdir()
        width = max(2, len(str(len(problems.variants))))
        for kind in ("question", "solution"):
            for number, pdf in enumerate(problems.one_by_one(press, kind), 1):
                (folder / "problems" / f"{number:0{width}}-{kind}.pdf").write_bytes(pdf)
    _write_others(problems, folder, press, formats, site_solutions, further)


def _write_records(problems: ProblemSet, folder: Path, paper: str) -> None:
    records = [variant.record() for variant in problems.variants]
    questions = {v.template.id: v.template.question for v in problems.variants}
    entries = [settings_in(entry) for entry in problems.entries]
    write_manifest(
        *(folder, problems.seed, problems.title, paper, problems.style),
        logo=problems.logo,
        sheet=settings_in(problems.look) | ({"questions": entries} if any(entries) else {}),
        questions={name: data for name, data in questions.items() if data},
        problems=records,
    )
    write_sheet_file(problems, records, paper, folder)
    rows = ((n, *row) for n, record in enumerate(records, 1) for row in answer_rows(record))
    write_csv(folder / "answers.csv", ("problem", *ANSWER_COLUMNS), rows)


def _write_others(
    problems: ProblemSet,
    folder: Path,
    press: Press,
    formats: Collection[str],
    solutions: bool,
    further: int | None,
) -> None:
    """Imports are late, so that a set of PDFs alone does not pay for them."""
    if "tex" in formats:
        from genprobs.sheet.fragments import write_fragments

        write_fragments(problems, folder / "tex", press.frames, press.fonts)
    if "html" in formats:
        from genprobs.site.pages import Site

        site = Site(folder / "site", press.frames, solutions, further)
        site.add_set(problems if solutions else problems.unanswered(), press)
        site.finish(problems.title)
    if "moodle" in formats or "canvas" in formats:
        from genprobs.lms.bank import Bank
        from genprobs.lms.canvas import canvas_zip
        from genprobs.lms.moodle import moodle_files

        bank = Bank(problems, press)
        if "moodle" in formats:
            files = moodle_files(bank)
            for name, data in files.items():
                (folder / name).write_bytes(data)
            if len(files) > 1:
                notice(
                    "moodle.xml is over the 2 MB that a server takes by default, so it is also "
                    f"in {len(files) - 1} numbered parts. Import it, or else each of those."
                )
        if "canvas" in formats:
            (folder / "canvas.zip").write_bytes(canvas_zip(bank))
