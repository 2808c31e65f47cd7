"""What the known slips of a problem do to its answers."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from problems.question.problem import Problem, Slip
from problems.worksheet.quantity import Quantity
from problems.worksheet.replay import reworked
from problems.worksheet.ways import thorough

_BY_ROUNDING = 0.005  # the most that three figures are out by

Effect = Mapping[Any, float]
"""The wrong value that a slip gives to each answer that it spoils."""


def slip_effects(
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
        values = _replayed(problem, right, slip)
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


def withheld(problem: Problem, slip: Slip) -> set[str]:
    """The lines that the slip spoils, but by way of a case that the solution does not work."""
    right = {name: quantity.value for name, quantity in problem.quantities.items()}
    values = _replayed(problem, right, slip)
    doubted = problem.provisos.doubted(problem.quantities, values)
    return {name for name in doubted if values[name] != right[name]}


def _replayed(problem: Problem, right: Mapping[str, float], slip: Slip) -> dict[str, float]:
    return reworked(problem.quantities.values(), right, {}, {slip.quantity.name: slip.wrong})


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
        math.isclose(wrong, second[key], rel_tol=_BY_ROUNDING) for key, wrong in first.items()
    )
