"""One finished problem: its pages, its key and its entry in a manifest."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from derive.record import record
from problems.page.blocks import Block, Boxed, Heading, Item, Note
from problems.page.numbers import rounded
from problems.page.text import listed
from problems.page.units import Unit
from problems.question.case_data import case_data
from problems.question.formulas import letters_in, slipped
from problems.question.key import Answer
from problems.question.options import Options, as_stored, for_formula, for_number, in_words
from problems.question.problem import Asked, Problem, Slip, letter
from problems.question.sampling import Stream
from problems.question.slips import withheld
from problems.worksheet.data import data_table
from problems.worksheet.quantity import Quantity

if TYPE_CHECKING:
    from problems.question.template import Template

_Marked = TypeVar("_Marked", Asked, Answer)
_LAST_SKETCH = re.compile(r"(?<=\.) (?:Sketch|Draw) (?:(?!find|Find|\. ).)*$")
_IN_WORDS = {"deg": "degrees", "percent": "per cent", "in": "inches", "rad": "radians"}


class Identity(NamedTuple):
    """Equal for two variants that a student could copy from each other."""

    template: str
    key: tuple[float, ...]
    formulas: tuple[str, ...]
    choices: tuple[str, ...]


@record
class Variant:
    """`asked` is all that earns marks; `answers` is the numeric part of it.

    If it is set as multiple choice, `offered` has the options of each number and formula by name.
    """

    template: Template
    problem: Problem
    asked: tuple[Asked, ...]
    answers: tuple[Answer, ...]
    offered: Mapping[str, Options] = field(default_factory=dict)

    @property
    def marks(self) -> float:
        return sum(asked.marks for asked in self.asked)

    @property
    def identity(self) -> Identity:
        key = tuple(rounded(answer.value, 6) for answer in self.answers)
        formulas = tuple(asked.right for asked in self.asked if asked.formula)
        choices = () if key and not formulas else tuple(self.problem.choices.values())
        return Identity(self.template.id, key, formulas, choices)

    def worth(self, marks: float) -> Variant:
        """The same problem out of `marks`, shared in proportion in the largest steps that serve."""
        total = self.marks
        shares = [asked.marks * marks / total for asked in self.asked]
        steps = (s for s in (1, 0.5, 0.25, 0.1) if min(shares) >= s and _is_whole(marks / s))
        step = next(steps, 0.01)
        counts = [int(share / step + 1e-9) for share in shares]
        neediest = sorted(range(len(shares)), key=lambda i: counts[i] - shares[i] / step)
        for index in neediest[: round(marks / step) - sum(counts)]:
            counts[index] += 1
        new = {a.name: round(n * step, 2) for a, n in zip(self.asked, counts, strict=True)}
        return replace(
            self,
            asked=tuple(_marked(asked, new[asked.name]) for asked in self.asked),
            answers=tuple(_marked(answer, new[answer.name]) for answer in self.answers),
        )

    def as_multiple_choice(
        self, *key: object, stored: Mapping[str, Mapping[str, Any]] | None = None
    ) -> Variant:
        """`key` is a seed and perhaps a student. `stored` is a manifest's `multiple_choice`."""
        answers, offered = {answer.name: answer for answer in self.answers}, {}
        for asked in (asked for asked in self.asked if asked.quantity or asked.formula):
            record = (stored or {}).get(asked.name)
            kept = record and as_stored(self.problem, asked, answers.get(asked.name), record)
            offered[asked.name] = kept or self.draw_options(asked, *key)
        return replace(self, offered=offered)

    def draw_options(self, asked: Asked, *key: object) -> Options:
        """For a number or a formula, whether or not the problem is set as multiple choice."""
        values = [_tidy(quantity.number) for quantity in self.problem.parameters.values()]
        choices = sorted(self.problem.choices.values())
        stream = Stream("options", self.template.id, asked.name, values, choices, *key)
        if asked.formula:
            return for_formula(self.problem, asked, stream)
        return for_number(next(a for a in self.answers if a.name == asked.name), stream)

    def options(self, asked: Asked) -> Options | None:
        """What the student picks from: of a choice in words, or of any answer that is `offered`."""
        return in_words(asked) if asked.kind == "choice" else self.offered.get(asked.name)

    def heading(self, name: str) -> Heading:
        """`name` is such as "Problem 3"."""
        return Heading(f"{name}.  {self.template.title}", 1, marks_text(self.marks))

    def question(self) -> list[Block]:
        parts = [
            Item(letter(i), text, marks_text(sum(a.marks for a in self.asked if a.part == i)))
            for i, text in enumerate(map(self._with_units, range(len(self.problem.parts))))
        ]
        return [*self.problem.statement, *parts]

    def _with_units(self, part: int) -> str:
        """A part's question, naming the units of its key, in which a bare number is read."""
        text = self.problem.parts[part]
        if self.offered:
            return text
        units = dict.fromkeys(a.quantity.unit for a in self.answers if a.part == part)
        names = [_unit_words(unit) for unit in units if unit.tex]
        if letters := letters_in(self.problem, [a for a in self.asked if a.part == part]):
            names.append(f"terms of {listed(letters)}")
        if all(f" in {name}" in text for name in names):
            return text
        # Not "in in⁴".
        words = "Use units of" if names[0].startswith(r"$\mathrm{in") else "Answer in"
        # A unit belongs to what is found, and not to a sketch that is asked for after it.
        end = sketch.start() if (sketch := _LAST_SKETCH.search(text)) else len(text)
        return f"{text[:end]} {words}\xa0{listed(names)}.{text[end:]}"

    def solution(self, terse: bool = False) -> list[Block]:
        """The working alone: it is printed after the question."""
        marks = {asked.name: marks_text(asked.marks) for asked in self.asked}
        working = [
            Boxed(self._with_letter(block), marks.get(block.name, ""), block.name)
            if isinstance(block, Boxed) and block.name
            else block
            for block in self.problem.blocks()
        ]
        return [
            Heading("Solution"),
            *data_table(self.problem, terse),
            *working,
            *self._commonest_slip(),
        ]

    def _with_letter(self, box: Boxed) -> str:
        options = self.offered.get(box.name)
        return f"{box.text} (option\xa0{options.right.letter})" if options else box.text

    def _commonest_slip(self) -> list[Block]:
        for slip, outcome in self._outcomes():
            return [Note("Common slip", f"{slip.name} gives {outcome}. {slip.advice}".strip())]
        return []

    def _outcomes(self) -> Iterator[tuple[Slip, str]]:
        """The author's first, or else that of the latest step: it is the point of the problem.

        Those whose values are withheld come last.
        """
        problem, slips = self.problem, self.problem.slips
        usual = sorted((slip for slip in slips[::-1] if slip.usual), key=lambda s: not s.advice)
        slips = [*(slip for slip in slips if not slip.usual), *usual]
        for slip in slips:
            for asked in self.asked:
                right = asked.formula
                formula = right and slipped(problem, asked, slip)
                if right and formula and right.name not in withheld(problem, slip):
                    yield slip, f"{right:s} = {formula.markup} instead of {right}"
            for answer in self.answers:
                for wrong in (value for found, value in answer.slips if found is slip):
                    right = answer.quantity
                    shown = Quantity(right.name, wrong * right.unit.factor, right.unit, right.expr)
                    yield slip, f"{shown:=} instead of {right}"
        results = {q.name for asked in self.asked if (q := asked.quantity or asked.formula)}
        for slip in slips:
            if results & withheld(problem, slip):
                yield slip, f"a wrong {slip.quantity:s}"

    def record(self) -> dict[str, Any]:
        problem = self.problem
        offered = {name: options.record() for name, options in self.offered.items()}
        return {
            "template": self.template.id,
            "topic": self.template.topic,
            "parameters": {name: _amount(q) for name, q in problem.parameters.items()},
            "choices": problem.choices,
            "answers": [
                {"name": a.name, **_amount(a.quantity), "tolerance": a.tolerance}
                | {"marks": _tidy(a.marks), "part": letter(a.part)[1]}
                for a in self.answers
            ],
            "other_answers": [
                {"name": a.name, "kind": a.kind, "part": letter(a.part)[1], "marks": _tidy(a.marks)}
                | ({"options": list(a.options)} if a.options else {})
                | ({"right": a.right} if a.right else {})
                for a in self.asked
                if a.quantity is None
            ],
            **({"multiple_choice": offered} if offered else {}),
            "marks": _tidy(self.marks),
            "case": case_data(problem.case, problem.us)
            if problem.case and not problem.in_letters
            else {},
        }


def _marked(item: _Marked, marks: float) -> _Marked:
    return item if item.marks == marks else replace(item, marks=marks)


@lru_cache(maxsize=256)
def marks_text(marks: float) -> str:
    return f"[{marks:g} mark{'' if marks == 1 else 's'}]"


def _unit_words(unit: Unit) -> str:
    return _IN_WORDS.get(unit.name) or unit.alone


def _amount(quantity: Quantity) -> dict[str, Any]:
    return {"value": _tidy(quantity.number), "unit": quantity.unit.name}


def _tidy(number: float) -> float:
    """Without floating-point noise, which could differ between machines."""
    return int(value) if (value := float(f"{number:.10g}")).is_integer() else value


def _is_whole(number: float) -> bool:
    return abs(number - round(number)) < 1e-9
