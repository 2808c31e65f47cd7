"""The key of a problem: each answer with a fair tolerance, and what the known slips give."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from derive.record import record
from problems.page.numbers import rounded, rounded_safely
from problems.question.drawing import Stored
from problems.question.problem import Problem, Slip
from problems.worksheet.quantity import Quantity
from problems.worksheet.replay import reworked
from problems.worksheet.ways import thorough

LEAST_TOLERANCE = 0.01
GREATEST_TOLERANCE = 0.025

Effect = Mapping[Any, float]
"""The wrong value that a slip gives to each answer that it spoils."""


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
    lures, effects = _effects(problem, [quantity for _, quantity in numeric], tolerances)
    return [
        Answer(
            *(asked.name, asked.part, asked.label, asked.marks, quantity, tolerances[index]),
            slips=tuple((slip, effect[index]) for slip, effect in effects if index in effect),
            lures=tuple(effect[index] for effect in lures if index in effect),
        )
        for index, (asked, quantity) in enumerate(numeric)
    ]


def _effects(
    problem: Problem, answers: Sequence[Quantity], tolerances: Sequence[float]
) -> tuple[list[Effect], list[tuple[Slip, Effect]]]:
    """Of the slips: by the solution's own lines, which judge the draw, and then for a student."""
    right = {name: quantity.value for name, quantity in problem.quantities.items()}

    def effect_of(values: Mapping[str, float]) -> tuple[Effect, bool]:
        effect, changed = {}, False
        for index, (quantity, tolerance) in enumerate(zip(answers, tolerances, strict=True)):
            wrong = values[quantity.name] / quantity.unit.factor
            error = abs(wrong - quantity.number)
            changed |= error > 1e-6 * tolerance
            # Twice the tolerance, so that a slip is still told apart after its own rounding.
            if 2 * tolerance < error < math.inf:
                effect[index] = wrong
        return effect, changed

    seen: list[Effect] = []
    kept = []
    # The author's own come first, so that a usual slip which repeats one is the one to go.
    for slip in sorted(
        problem.slips, key=lambda slip: (slip.usual, slip.usual and not slip.advice)
    ):
        values = reworked(problem.quantities.values(), right, {}, {slip.quantity.name: slip.wrong})
        effect, changed = effect_of(values)
        (problem.prefer if slip.usual else problem.insist)(bool(effect) or not changed)
        if effect and any(alike(effect, other) for other in seen):
            if slip.usual:
                continue
            problem.prefer(False)
        seen.append(effect)
        kept.append((slip, values))
    effects: list[tuple[Slip, Effect]] = []
    mended = False
    for (slip, values), effect in zip(kept, seen, strict=True):
        if again := _as_a_student(problem, right, slip, values):
            effect, mended = effect_of(again)[0], True
        # Two slips may hand over to the same limit, or differ only in a value that is withheld.
        if not (mended and any(alike(effect, other) for _, other in effects)):
            effects.append((slip, effect))
    return seen, effects


def _as_a_student(
    problem: Problem, right: Mapping[str, float], slip: Slip, values: dict[str, float]
) -> dict[str, float]:
    """The slip's `values` mended, with NaN where they cannot be. Empty if they need no mending."""
    quantities, conditions = problem.quantities, problem.conditions
    doubted = problem.provisos.doubted(quantities, values)
    overtaken = conditions and conditions.other_limits and not doubted.isdisjoint(conditions.start)
    if overtaken or problem.by_trial:
        # Limits are worked alike, so a slip in one is a slip in the others.
        wrong = problem.everywhere([slip]) if overtaken else {slip.quantity.name: slip.wrong}
        values = reworked(quantities.values(), right, {}, wrong, roots=thorough(problem).roots)
        doubted = problem.provisos.doubted(quantities, values)
    elif not doubted:
        return {}
    return values | dict.fromkeys(doubted, math.nan)


def alike(first: Effect, second: Effect) -> bool:
    """Whether two slips spoil the same answers, and give them the same values but for rounding."""
    return first.keys() == second.keys() and all(
        math.isclose(wrong, second[key], rel_tol=LEAST_TOLERANCE / 2)
        for key, wrong in first.items()
    )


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
