"""One student's marked script: their rows of the sheet set against their own paper."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from genprobs.catalogue import Catalogue
from genprobs.errors import nearest
from genprobs.exam.parts import parts_of
from genprobs.inputs.roster import MAX_NAME_LENGTH
from genprobs.inputs.senses import signs_for
from genprobs.inputs.typed import AnswerBox, decimal_mark, read_typed
from genprobs.manifest.reading import StoredAnswer, StoredProblem, StoredStudent, restore
from genprobs.marking.credit import Credit, Policy, credit_of, credits
from genprobs.marking.entries import Entry, Query
from genprobs.marking.judge import judge
from genprobs.marking.others import Key, judge_others, keys_of
from genprobs.marking.verdicts import Outcome, Verdict
from problems.page.numbers import number_tex, rounded_safely
from problems.page.units import unit
from problems.question.template import Style
from problems.question.variant import Variant

_Rows = dict[tuple[int, str], list[Entry]]


class Mark(NamedTuple):
    """One answer. `label` and `model` are markup; `value` is the response in the key's unit.

    A number has a `key`. An option or a formula has its key as plain text, in `right`.
    """

    question: int
    template: str
    reference: str
    name: str
    label: str
    out_of: float
    key: StoredAnswer | None
    model: str
    is_limit: bool = False
    right: str = ""
    row: int | None = None
    response: str = ""
    value: float | None = None
    others: tuple[float, ...] = ()  # less likely readings of the response
    doubt: str = ""  # why it cannot be marked without the lecturer
    verdict: Verdict = Verdict(Outcome.BLANK)
    earned: float = 0

    @property
    def part(self) -> str:
        return f"{self.question}{self.reference or ' ' + self.name}"

    @property
    def by_machine(self) -> bool:
        return bool(self.key or self.right)

    def query(
        self, script: Script, problem: str, suggested: float | None, awarded: float | None
    ) -> Query:
        key = f"{self.key.value:.4g} {unit(self.key.unit).text}".strip() if self.key else self.right
        place = (self.row, script.id, self.part, self.response)
        return Query(
            *place, problem, script.name, key, self.out_of, self.earned, suggested, awarded
        )


@dataclass
class Script:
    id: str
    name: str
    absent: bool
    marks: list[Mark] = field(default_factory=list)
    queries: list[Query] = field(default_factory=list)
    changes: list[str] = field(default_factory=list)

    def earned(self, question: int | None = None) -> float:
        return round(sum(m.earned for m in self.marks if question in (None, m.question)), 2)

    def out_of(self, question: int | None = None) -> float:
        return round(sum(m.out_of for m in self.marks if question in (None, m.question)), 2)

    @property
    def unmarked(self) -> int:
        return sum(mark.verdict.outcome is Outcome.UNMARKED for mark in self.marks)

    @property
    def to_check(self) -> int:
        return sum(query.awarded is None for query in self.queries)


class Marker(NamedTuple):
    """`point` is the whole sheet's decimal mark. A `quiz` took only numbers and options."""

    style: Style
    catalogue: Catalogue
    policy: Policy
    point: str = ""
    quiz: bool = False

    def mark(
        self, student: StoredStudent, entries: Sequence[Entry] | None, awards: Sequence[Entry] = ()
    ) -> Script:
        """With no `entries`, the student was absent. `awards` overrule everything else."""
        label = f"Student {student.id}, question"
        variants, changes = restore(
            student.problems, self.style, self.catalogue, label, marking=True
        )
        absent, entries = entries is None and not awards, entries or ()
        # A numbered version has no name until one is typed beside its answers.
        name = student.name or next((e.name[:MAX_NAME_LENGTH] for e in entries if e.name), "")
        script = Script(student.id, name, absent, changes=changes)
        keys = list(map(self._other_keys, variants, student.problems))
        questions = [
            [mark for mark in _unanswered(number, *problem) if mark.by_machine or not self.quiz]
            for number, problem in enumerate(zip(variants, student.problems, keys, strict=True), 1)
        ]
        rows, awarded = (_rows_by_answer(cells, questions, script) for cells in (entries, awards))
        point = decimal_mark(entry.response for entry in entries) or self.point
        read = [
            [_read(m, rows.get((m.question, m.name), []), point, absent) for m in marks]
            for marks in questions
        ]
        verdicts = [
            judge(variant, stored.answers, {m.name: m.value for m in marks if m.value is not None})
            for marks, variant, stored in zip(read, variants, student.problems, strict=True)
        ]
        earned = credits(verdicts, self.policy)
        for marks, found, variant, others in zip(read, earned, variants, keys, strict=True):
            typed = {mark.name: mark.response for mark in marks if not mark.doubt}
            judged = judge_others(variant, others, typed, point)
            for mark in marks:
                if mark.name in judged and mark.verdict.outcome is not Outcome.AWARDED:
                    verdict, doubt = judged[mark.name]
                    found |= {mark.name: credit_of(verdict, self.policy)} if verdict else {}
                    mark = mark._replace(doubt=doubt)
                final = awarded.get((mark.question, mark.name))
                script.marks.append(self._settled(mark, found.get(mark.name), final, script))
        return script

    def _other_keys(self, variant: Variant, stored: StoredProblem) -> dict[str, Key]:
        keys = keys_of(variant, stored)
        return {name: key for name, key in keys.items() if key.options or not self.quiz}

    def _settled(
        self, mark: Mark, credit: Credit | None, final: Sequence[Entry] | None, script: Script
    ) -> Mark:
        """The mark with what it earns. Anything for the lecturer is added to the script."""
        if mark.verdict.outcome is Outcome.AWARDED and not final:
            return mark
        check, suggested = mark.doubt, None
        if credit:
            earned, suggested = (round(mark.out_of * share, 2) for share in credit[1:])
            mark = mark._replace(verdict=credit.verdict, earned=earned)
            check = check or credit.verdict.check
            if earned < mark.out_of and not mark.doubt and any(map(_is_key(mark), mark.others)):
                check = "It is right if its point or comma is read the other way."
                suggested = mark.out_of
        if mark.doubt:
            mark = mark._replace(verdict=Verdict(Outcome.UNMARKED), value=None, earned=0)
        given = suggested if check and self.policy.accept else None
        if final:
            given = _awarded(final[-1].awarded, mark.out_of)
            if given is None:
                check = f"In row {final[-1].row} of the --awarded file: {_out_of_range(mark)}"
        if final or (check and given is None):
            problem = check or "You overruled this mark."
            script.queries.append(mark.query(script, problem, suggested, given))
        if given is not None and (final or mark.doubt or given != mark.earned):
            return mark._replace(verdict=Verdict(Outcome.AWARDED), earned=given)
        return mark


def _is_key(mark: Mark) -> Callable[[float], bool]:
    return lambda value: bool(mark.key and abs(value - mark.key.value) <= mark.key.tolerance)


def _read(mark: Mark, entries: Sequence[Entry], point: str, absent: bool) -> Mark:
    """The mark with its response, and its verdict if the lecturer gives one."""
    by_hand = f"This answer is written. Type its mark, out of {mark.out_of:g}, under 'awarded'."
    if not entries:
        return mark if mark.by_machine or absent else mark._replace(doubt=by_hand)
    entry = entries[0]
    mark = mark._replace(row=entry.row, response=entry.response)
    for other in entries[1:]:
        if (other.response, other.awarded) != (entry.response, entry.awarded):
            doubt = f"Row {entry.row} differs. Remove one of them."
            return mark._replace(row=other.row, response=other.response, doubt=doubt)
    if entry.overflow:
        doubt = "The row runs past the last column. Is there a decimal comma with no quotes?"
        return mark._replace(response=f"{entry.response},{entry.overflow}", doubt=doubt)
    if key := mark.key:
        signs = signs_for(mark.name, mark.label, key.unit, key.value, mark.is_limit)
        box = AnswerBox(key.unit, key.value, signs)
        value, others, doubt = read_typed(entry.response, box, point, entry.unit)
        if doubt and value is not None:  # the suggestion gives the student the benefit of it
            value = min(value, *others, value, key=lambda v: abs(v - key.value) / (abs(v) or 1))
        mark = mark._replace(value=value, others=others, doubt=doubt)
    if not entry.awarded:
        return mark if mark.by_machine else mark._replace(doubt=by_hand)
    if (earned := _awarded(entry.awarded, mark.out_of)) is None:
        return mark._replace(response=entry.awarded, doubt=_out_of_range(mark))
    return mark._replace(verdict=Verdict(Outcome.AWARDED), earned=earned, doubt="")


def _out_of_range(mark: Mark) -> str:
    return f"'awarded' must be from 0 to {mark.out_of:g}."


def _awarded(text: str, out_of: float) -> float | None:
    # Not "1/2" or "50%", which could mean two things.
    plain = re.fullmatch(r"\d{0,4}[.,]?\d{1,2}", text)
    return mark if plain and (mark := float(text.replace(",", "."))) <= out_of else None


def _unanswered(
    number: int, variant: Variant, stored: StoredProblem, others: Mapping[str, Key]
) -> Iterator[Mark]:
    """What the paper asked: the stored keys, and the template's written answers."""
    keys = {key.name: key for key in stored.answers if key.name not in others}
    for reference, asked, answer, _ in parts_of(variant):
        place = (number, stored.template, reference, asked.name, asked.label)
        if other := others.get(asked.name):
            yield Mark(*place, asked.marks, None, other.model, right=other.plain)
        elif key := keys.pop(asked.name, None):
            limit = answer.quantity.limit if answer else None
            model = _amount(rounded_safely(key.value, limit), key)
            yield Mark(*place, key.marks, key, model, limit is not None)
        elif asked.quantity is None:
            yield Mark(*place, asked.marks, None, asked.text)
    for key in keys.values():
        place = (number, stored.template, "", key.name, key.name.replace("_", " "))
        yield Mark(*place, key.marks, key, _amount(key.value, key))


def _amount(value: float, key: StoredAnswer) -> str:
    return f"${number_tex(value, 3, final=True)}{unit(key.unit).tex}$"


def _rows_by_answer(
    entries: Sequence[Entry], questions: Sequence[Sequence[Mark]], script: Script
) -> _Rows:
    rows: _Rows = {}
    for entry in entries:
        match = re.fullmatch(r"[Qq]?(\d{1,3})(?:[.,]0+)?(?:[Ee]\+?0+)?", entry.question)
        number = int(match[1]) if match else 0
        if not 1 <= number <= len(questions):
            problem = f"The question must be a number from 1 to {len(questions)}."
        elif mark := _named(entry.answer, questions[number - 1]):
            rows.setdefault((number, mark.name), []).append(entry)
            continue
        else:
            by_part = entry.answer.startswith(("(", "box "))
            known = [m.reference if by_part else m.name for m in questions[number - 1]]
            problem = f"This student's paper has no such answer. {nearest(entry.answer, known)}"
        part = f"{entry.question} {entry.answer}"
        script.queries.append(
            Query(entry.row, script.id, part, entry.response, problem, script.name)
        )
    return rows


def _named(text: str, marks: Sequence[Mark]) -> Mark | None:
    """The answer of that name, reference or place."""
    for place, mark in enumerate(marks, 1):
        if text and text in (mark.name, mark.reference, f"{mark.reference}(i)", f"box {place}"):
            return mark
    alike = [mark for mark in marks if mark.name.casefold() == text.casefold()]
    return alike[0] if len(alike) == 1 else None
