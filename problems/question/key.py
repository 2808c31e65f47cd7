"""The key of a problem: each answer with a fair tolerance, and what the known slips give."""

from __future__ import annotations

import math

from derive.record import record
from problems.page.numbers import rounded, rounded_safely
from problems.question.drawing import Stored
from problems.question.problem import Problem, Slip
from problems.question.slips import slip_effects
from problems.worksheet.quantity import Quantity

LEAST_TOLERANCE = 0.01
GREATEST_TOLERANCE = 0.025


@record
class Answer:
    """`value`, `tolerance` and the values in `slips` are in the quantity's own unit.

    `lures`, for multiple choice, are what the slips give by the solution's own lines alone.
    """

    name: str
    part: int
    label: str
    marks: float
    quantity: Quantity
    tolerance: float
    slips: tuple[tuple[Slip, float], ...]
    lures: tuple[float, ...] = ()

    @property
    def value(self) -> float:
        return self.quantity.number


def key_of(problem: Problem) -> list[Answer]:
    """The numeric answers. Rejects a draw in which rounding could pass for a slip, or fail."""
    numeric = [(asked, asked.quantity) for asked in problem.asked if asked.quantity is not None]
    if isinstance(problem.source, Stored) and not problem.source.keyed:
        return [Answer(a.name, a.part, a.label, a.marks, q, math.nan, ()) for a, q in numeric]
    honest = [_worked_to(problem, 3), _worked_to(problem, 4), _from_the_boxes(problem)]
    if problem.open:
        honest += [_worked_to(problem, 3, unknown_figures) for unknown_figures in (3, 12)]
    tolerances = [_tolerance(problem, quantity, honest) for _, quantity in numeric]
    lures, effects = slip_effects(problem, [quantity for _, quantity in numeric], tolerances)
    return [
        Answer(
            *(asked.name, asked.part, asked.label, asked.marks, quantity, tolerances[index]),
            slips=tuple((slip, effect[index]) for slip, effect in effects if index in effect),
            lures=tuple(effect[index] for effect in lures if index in effect),
        )
        for index, (asked, quantity) in enumerate(numeric)
    ]


def _tolerance(problem: Problem, quantity: Quantity, honest: list[dict[str, float]]) -> float:
    right = quantity.number
    results = [values[quantity.name] / quantity.unit.factor for values in honest]
    problem.insist(right != 0 and all(map(math.isfinite, results)))
    if not right:
        return _tolerance_of_zero(problem, quantity)
    errors = [
        abs(rounded_safely(result, limit) - right)
        for result in (right, *filter(math.isfinite, results))
        for limit in (None, quantity.limit)
    ]
    tolerance = rounded(max(LEAST_TOLERANCE * abs(right), 1.25 * max(errors)), 2)
    problem.insist(tolerance <= GREATEST_TOLERANCE * abs(right))
    return tolerance


def _tolerance_of_zero(problem: Problem, quantity: Quantity) -> float:
    """Terms that cancel leave their rounding behind, so take a share of the greatest like value."""
    alike = (q for q in problem.quantities.values() if q.unit.dimension == quantity.unit.dimension)
    greatest = max(abs(q.value) for q in alike) / quantity.unit.factor
    return rounded(LEAST_TOLERANCE / 2 * greatest, 2)


def _worked_to(problem: Problem, figures: int, unknown_figures: int = 0) -> dict[str, float]:
    """A student may get the unknowns right by a shorter route, to `unknown_figures`."""

    def round_off(quantity: Quantity, values: dict[str, float]) -> float:
        value, factor = values[quantity.name], quantity.unit.factor
        if unknown_figures and quantity.expr and quantity.expr.op == "computed":
            return rounded(quantity.value / factor, unknown_figures) * factor
        return rounded(value / factor, figures) * factor if quantity.expr else value

    return problem.replay(round_off)


def _from_the_boxes(problem: Problem) -> dict[str, float]:
    """As by a student who goes on from each boxed result, and rounds nothing else."""

    def carry(quantity: Quantity, values: dict[str, float]) -> float:
        value, factor = values[quantity.name], quantity.unit.factor
        if quantity.name not in problem.boxed or not math.isfinite(value):
            return value
        return rounded_safely(value / factor, quantity.limit) * factor

    return problem.replay(carry)
