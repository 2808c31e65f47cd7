"""The work of one worker: some students' papers drawn, typeset in one run, and cut apart."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple, TypeVar

from derive.record import record
from genprobs.catalogue import Catalogue
from genprobs.errors import InputError
from genprobs.exam import pages
from genprobs.exam.draw import Seat, draw_question
from genprobs.exam.parts import Part, parts_of, plain
from genprobs.exam.plan import Exam
from genprobs.manifest.writing import answer_rows
from genprobs.pdf.press import Press, batch_of
from genprobs.runtime.workers import collect_recent
from problems.question.sampling import stable_hash
from problems.question.variant import Identity, Variant

Item = TypeVar("Item")
Row = tuple[object, ...]
# The response is last, so that a stray comma in it cannot pass for a mark.
RESPONSE_COLUMNS = (
    *("id", "name", "question", "part", "answer", "description"),
    *("out_of", "awarded", "unit", "response"),
)


def in_batches(items: Sequence[Item], largest: int = 75) -> list[Sequence[Item]]:
    """Equal batches, even in number. The cores do not come into it, so they change no byte."""
    count = 2 * math.ceil(len(items) / (2 * largest)) if len(items) > 8 else 1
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


@record
class Printer:
    """Writes the files of a numbered batch into `folder`, under each ID's stem."""

    exam: Exam
    press: Press
    folder: Path
    stems: Mapping[str, str]

    def __call__(self, batch: tuple[int, Sequence[Seat]]) -> tuple[list[Made], bytes]:
        """What was made, and the batch's share of print.pdf."""
        number, seats = batch
        catalogue = self.exam.catalogue()
        students, made = zip(*(self._paper(seat, catalogue) for seat in seats), strict=True)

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
        return list(made), pdf.for_printing(papers)

    def _paper(self, seat: Seat, catalogue: Catalogue) -> tuple[pages.Values, Made]:
        student, latex = seat.student, self.press.latex
        drawn: list[Identity] = []
        questions, records, answers, blanks, changes = [], [], [], [], []
        for number in range(1, len(self.exam.slots) + 1):
            variant, changed = draw_question(self.exam, seat, drawn, catalogue)
            drawn.append(variant.identity)
            questions.append(pages.question_values(self.exam, number, variant, latex))
            records.append(variant.record())
            answers += [(*student, number, *row) for row in answer_rows(records[-1])]
            blanks += [(*student, number, *row) for row in _blank_rows(variant)]
            changes += changed
            del variant
            collect_recent()
        values = pages.student_values(student, questions, self.press)
        entry = {"id": student.id, "name": student.name, "problems": records}
        line = json.dumps(entry, ensure_ascii=False, allow_nan=False)
        key = pages.key_values(values)
        return values, Made(stable_hash(*drawn), line, answers, blanks, key, changes)

    def path(self, kind: str, seat: Seat) -> Path:
        return self.folder / kind / f"{self.stems[seat.student.id]}.pdf"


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
