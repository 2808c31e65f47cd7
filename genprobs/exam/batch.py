"""The work of one worker: some students' papers drawn, typeset in one run, and cut apart."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple, TypeVar

from genprobs.errors import InputError
from genprobs.exam import pages
from genprobs.exam.draw import Seat, draw_paper, fingerprint
from genprobs.exam.parts import Part, parts_of, plain
from genprobs.exam.plan import Exam
from genprobs.inputs.roster import Student
from genprobs.manifest.writing import answer_rows
from genprobs.pdf.press import Press, batch_of
from genprobs.runtime.workers import collect_recent
from problems.question.variant import Variant

Item = TypeVar("Item")
Row = tuple[object, ...]
# The response is last, so that a stray comma in it cannot pass for a mark.
RESPONSE_COLUMNS = (
    *("id", "name", "question", "part", "answer", "description"),
    *("out_of", "awarded", "unit", "response"),
)
_LARGEST_BATCH = 75


def in_batches(items: Sequence[Item]) -> list[Sequence[Item]]:
    """Equal batches, even in number. The cores do not come into it, so they change no byte."""
    count = 2 * math.ceil(len(items) / (2 * _LARGEST_BATCH)) if len(items) > 8 else 1
    edges = [len(items) * n // count for n in range(count + 1)]
    return [items[start:end] for start, end in pairwise(edges)]


class Made(NamedTuple):
    """What the shared files need of one student. `entry` is their JSON in the manifest."""

    fingerprint: int
    entry: str
    answers: list[Row]
    responses: list[Row]
    key: pages.Values
    changes: list[str]


@dataclass(frozen=True)
class Printer:
    """Writes the files of a numbered batch into `folder`, under each ID's stem."""

    exam: Exam
    press: Press
    folder: Path
    stems: Mapping[str, str]

    def __call__(self, batch: tuple[int, Sequence[Seat]]) -> tuple[list[Made], bytes]:
        """What was made, and the batch's share of print.pdf."""
        number, seats = batch
        catalogue, made, students = self.exam.catalogue(), [], []
        for seat in seats:
            variants, changes = draw_paper(self.exam, seat, catalogue)
            students.append(pages.student_values(self.exam, seat.student, variants, self.press))
            made.append(_made(seat.student, variants, pages.key_values(students[-1]), changes))
            del variants
            collect_recent()

        name = f"papers-{number + 1:02}"
        source = pages.papers_source(self.exam, students, self.press)
        self.press.keep_source(source, name, self.folder)
        title = self.exam.settings.title
        pdf = batch_of(self.press.typeset(source, name))
        if len(pdf.documents) != 2 * len(seats):
            raise InputError(
                "The frame paper.tex.j2 must give each student a paper and then a solution, "
                "each in its own gpdocument. Compare it with the one that genprobs ships."
            )
        papers, solutions = pdf.documents[::2], pdf.documents[1::2]
        for seat, paper, solution in zip(seats, papers, solutions, strict=True):
            self.path("papers", seat).write_bytes(pdf.cut(paper, title))
            self.path("solutions", seat).write_bytes(pdf.cut(solution, f"{title}: solutions"))
        return made, pdf.for_printing(papers)

    def path(self, kind: str, seat: Seat) -> Path:
        return self.folder / kind / f"{self.stems[seat.student.id]}.pdf"


def _made(
    student: Student, variants: Sequence[Variant], key: pages.Values, changes: list[str]
) -> Made:
    records = [variant.record() for variant in variants]
    entry = {"id": student.id, "name": student.name, "problems": records}
    return Made(
        fingerprint(variants),
        json.dumps(entry, ensure_ascii=False, allow_nan=False),
        [(*student, n, *row) for n, record in enumerate(records, 1) for row in answer_rows(record)],
        [(*student, n, *row) for n, v in enumerate(variants, 1) for row in _blank_rows(v)],
        key,
        changes,
    )


def _blank_rows(variant: Variant) -> Iterator[Row]:
    for part in parts_of(variant):
        reference, asked, answer, _ = part
        # In ASCII, which survives every way of saving a sheet.
        unit = answer.quantity.unit.name.replace("**", "^") if answer else ""
        description = plain(asked.label) + _what_to_type(part)
        yield reference, asked.name, description, f"{asked.marks:g}", "", unit, ""


def _what_to_type(part: Part) -> str:
    if part.asked.kind == "choice" and part.options:
        return f" ({'; '.join(f'{o.letter}: {o.value}' for o in part.options.each)})"
    if part.options:
        return " (the option's letter)"
    if part.asked.formula:
        return " (a formula, as in wL^2/8)"
    return "" if part.answer else " (written: fill in 'awarded')"
