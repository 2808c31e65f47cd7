"""Checks on one variant as a question and a key. Each yields the faults that it finds."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from derive.algebra.dimension import STRESS
from derive.algebra.expr import evaluate
from derive.mechanics.case import Case, results
from problems.audit.printed import texts
from problems.page.numbers import is_exact, rounded, rounded_safely
from problems.page.text import tagged
from problems.question.variant import Variant
from problems.worksheet.data import data_of
from problems.worksheet.quantity import Quantity, is_open

# Above the yield stress of spring steel, and below any Young's modulus (MPa).
GREATEST_STRESS = 1500
LEAST_SPAN_IN_DEPTHS = 8
_LEAST_ANSWER = 0.001


def complete(variant: Variant) -> Iterator[str]:
    problem = variant.problem
    for part in set(range(len(problem.parts))) - {asked.part for asked in variant.asked}:
        yield f"part {part + 1} earns no marks"
    if variant.answers and not problem.checks:
        yield "the solution has no closing check: call check() and agree()"
    if variant.answers and not any(answer.lures for answer in variant.answers):
        yield "no declared slip changes an answer: call slip()"


def givens_are_stated(variant: Variant) -> Iterator[str]:
    shown = {name for text in texts(variant.question()) for name in tagged(text)}
    problem = variant.problem
    # A question file may draw a value only to steer the others.
    used = {
        name for line in problem.lines for name in (line.quantity.expr or line.quantity).symbols()
    }
    for quantity in data_of(problem):
        if quantity.name not in shown and (quantity.name in used or not problem.lenient):
            yield f"the question never gives {quantity.name}, the {quantity.meaning}"
    for name, quantity in problem.quantities.items():
        if quantity.expr is not None and name in shown and not is_open(quantity):
            yield f"the question gives away {name}, which the solution works out"


def plausible(variant: Variant) -> Iterator[str]:
    for name, quantity in variant.problem.quantities.items():
        if not math.isfinite(quantity.value):
            yield f"{name} is not finite"
    for name, quantity in ((q.name, q) for q in data_of(variant.problem)):
        if not is_exact(quantity.number, 4):
            yield f"the given {name} = {quantity.number:g} is not a round number"
    for answer in variant.answers:
        quantity, size = answer.quantity, abs(answer.value)
        if quantity.expr is None:
            yield f"the answer {answer.name} is one of the data"
        if not _LEAST_ANSWER <= size < 1e13 and not (variant.problem.lenient and not size):
            yield f"the answer {answer.name} = {answer.value:g} needs a better unit or draw"
        stress = quantity.unit.dimension == STRESS and not quantity.name.startswith("E")
        if stress and abs(quantity.value) > GREATEST_STRESS:
            yield f"{answer.name} = {quantity.value:.0f} MPa is past any material's yield"
    if (case := variant.problem.case) and not variant.problem.in_letters:
        yield from _slender(case)


def _slender(case: Case) -> Iterator[str]:
    if case.beam and (section := case.section):
        depth = section.bounds.depth if section.parts else section.given.depth or 0
        # A cantilever bends like half of a simple span.
        span = case.beam.length * (2 if len(case.beam.supports) == 1 else 1)
        if span < LEAST_SPAN_IN_DEPTHS * depth * (1 - 1e-9):
            yield f"the span is only {span / depth:.1f} depths, too short for beam theory"


def tolerances_are_fair(variant: Variant) -> Iterator[str]:
    for figures in (3, 4):
        values = _worked_by_hand(variant, figures)
        for answer in variant.answers:
            quantity = answer.quantity
            honest = rounded_safely(values[quantity.name] / quantity.unit.factor, quantity.limit)
            if not abs(honest - answer.value) <= answer.tolerance:
                yield f"{answer.name}: working to {figures} figures gives {honest:g}, marked wrong"
    for answer in variant.answers:
        for slip, wrong in answer.slips:
            if abs(rounded(wrong, 3) - answer.value) <= answer.tolerance:
                yield f"{answer.name}: '{slip.name}' gives {wrong:.3g}, marked right"


def _worked_by_hand(variant: Variant, figures: int) -> dict[str, float]:
    values = {name: quantity.value for name, quantity in variant.problem.quantities.items()}
    for line in variant.problem.lines:
        quantity, size = line.quantity, line.quantity.unit.factor
        if quantity.expr:
            values[quantity.name] = rounded(evaluate(quantity.expr, values) / size, figures) * size
    return values


def true_values(variant: Variant) -> dict[str, float | None]:
    """Each answer by the mechanics, which uses none of the worked lines; None if nothing ties it.

    An answer that is not tied is still compared with a result of the case that has its name.
    """
    case = variant.problem.case
    solved = {name: result.value for name, result in results(case).items()} if case else {}
    found: dict[str, float | None] = {}
    for asked in (asked for asked in variant.asked if asked.quantity):
        if callable(asked.true):
            with _working_hidden(variant):
                found[asked.name] = float(asked.true())
        elif asked.true and asked.true not in solved:
            raise ValueError(f"{asked.name} is tied to '{asked.true}', which p.case does not give")
        else:
            found[asked.name] = solved.get(asked.true or asked.name)
    return found


class _Worked(Quantity):
    __slots__ = ()

    @property
    def value(self) -> float:  # type: ignore[override]
        raise ValueError(f"an answer's true() reads {self.name}, a worked line. Use the givens")

    number = value


@contextmanager
def _working_hidden(variant: Variant) -> Iterator[None]:
    """A check that read the working would agree with it, right or wrong."""
    worked = [line.quantity for line in variant.problem.lines]
    for quantity in worked:
        quantity.__class__ = _Worked
    try:
        yield
    finally:
        for quantity in worked:
            quantity.__class__ = Quantity


def answers_are_true(variant: Variant, true: Mapping[str, float | None]) -> Iterator[str]:
    for answer in variant.answers:
        quantity, value = answer.quantity, true[answer.name]
        if value is not None and not math.isclose(
            value, quantity.value, rel_tol=1e-6, abs_tol=1e-9
        ):
            number = value / quantity.unit.factor
            yield f"{answer.name} is {answer.value:.6g}, but the mechanics gives {number:.6g}"


def confirmed_lines(variant: Variant, true: Mapping[str, float | None]) -> set[str]:
    """The names of the lines that lead to no answer but those that the mechanics checks."""
    tied = [answer.quantity for answer in variant.answers if true[answer.name] is not None]
    loose = [answer.quantity for answer in variant.answers if true[answer.name] is None]
    if not loose:
        return set(variant.problem.quantities)
    return {q.name for q in tied} | {name for q in tied for name in q.worked_from()}
