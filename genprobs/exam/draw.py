"""One student's problems, and the rule that no two students have the same paper."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from genprobs.catalogue import Catalogue
from genprobs.errors import InputError
from genprobs.exam.fixed import draw_fixed
from genprobs.exam.plan import Exam
from genprobs.inputs.roster import Student
from genprobs.manifest.reading import StoredProblem, restore_one
from genprobs.problem_set import in_style
from problems.question.sampling import stable_hash
from problems.question.variant import Identity, Variant

_REDRAWS = 500


class Seat(NamedTuple):
    """A student, with any problems kept from an earlier build. `attempt` counts redraws."""

    student: Student
    kept: Sequence[StoredProblem | None]
    attempt: int = 0


def versions(count: int) -> list[Student]:
    """Papers for a class with no list. Each student writes their own name."""
    return [Student(f"V{number:03}", "") for number in range(1, count + 1)]


def is_version(student: Student) -> bool:
    return not student.name and re.fullmatch(r"V\d{3,}", student.id) is not None


def draw_question(
    exam: Exam, seat: Seat, before: Sequence[Identity], catalogue: Catalogue
) -> tuple[Variant, list[str]]:
    """The one that follows those `before` it, and how its stored key has changed, if it has one."""
    place, id_, changes = len(before), seat.student.id, list[str]()
    slot, stored = exam.slots[place], seat.kept[place]
    if stored is None:
        variant = _fresh(exam, seat, before, catalogue).worth(slot.marks)
    else:
        if stored.marks not in (None, slot.marks):
            stored = stored.worth(slot.marks)
        where = f"Student {id_}, question {place + 1}"
        variant, changes = restore_one(stored, exam.settings.style, catalogue, where)
    return in_style(variant, exam.settings.questions[place].style, exam.seed, id_), changes


def _fresh(exam: Exam, seat: Seat, before: Sequence[Identity], catalogue: Catalogue) -> Variant:
    place = len(before)
    key = (exam.seed, place, seat.student.id, seat.attempt)
    entry = exam.settings.questions[place].entry
    own = () if entry.seed is None else ("own", entry.seed)
    used, (name, *others) = [each.template for each in before], exam.slots[place].templates
    if others:
        name = min([name, *others], key=lambda t: (used.count(t), stable_hash(*key, t)))
    for turn in range(_REDRAWS):
        template = catalogue.template(name)
        variant = draw_fixed(template, exam.settings.style, entry.set, *key, turn, *own)
        if name not in used or variant.identity not in before:
            return variant
    raise InputError(f"Question {place + 1}: {name} has too few variants to be asked so often.")


def _fingerprint(exam: Exam, seat: Seat, catalogue: Catalogue) -> int:
    paper: list[Identity] = []
    for _ in exam.slots:
        paper.append(draw_question(exam, seat, paper, catalogue)[0].identity)
    return stable_hash(*paper)


def redraws(exam: Exam, seats: Sequence[Seat], prints: Sequence[int]) -> dict[int, Seat]:
    """New seats, by place in the list, for those whose paper someone else has a claim to.

    A paper that was built before has the first claim, and then the lowest ID, so the order of
    the class list does not matter.
    """
    catalogue, taken = exam.catalogue(), set(prints)
    claimed: set[int] = set()
    changed = {}
    for n in sorted(range(len(seats)), key=lambda n: (not any(seats[n].kept), seats[n].student.id)):
        if prints[n] in claimed and not all(seats[n].kept):
            for attempt in range(1, _REDRAWS):
                changed[n] = seats[n]._replace(attempt=attempt)
                found = _fingerprint(exam, changed[n], catalogue)
                if found not in taken:
                    taken.add(found)
                    break
            else:
                raise InputError(
                    f"These questions gave only {len(taken)} different papers, for {len(seats)} "
                    "students. Add a question that has numbers in it."
                )
        claimed.add(prints[n])
    return changed
