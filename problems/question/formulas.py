"""Answers that are formulas: their letters, their sample values, and what slips give."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from derive.algebra.dimension import NUMBER, Dimension
from problems.question.problem import Asked, Problem, Slip
from problems.refusals import Refusal
from problems.worksheet.quantity import Quantity
from problems.worksheet.unknown import OpenSymbols, Root

if TYPE_CHECKING:
    from problems.worksheet.letters import InLetters, Letters

_POINTS = 8


class Written(NamedTuple):
    """A formula in sympy's syntax, as it is printed, and at the letters' sample values."""

    text: str
    markup: str
    value: float
    form: InLetters


class Samples(NamedTuple):
    """Values of the letters, and at each of those `points` the value of the key and each slip."""

    points: tuple[tuple[float, ...], ...]
    key: tuple[float, ...]
    slips: tuple[tuple[float, ...], ...] = ()


def letters_in(problem: Problem, asked: Sequence[Asked]) -> list[str]:
    """Those of the givens that these answers hold, as markup."""
    held = {word for each in asked if each.formula for word in re.findall(r"\w+", each.right)}
    symbols = problem.open.symbols if problem.open else ()
    return [f"{quantity:s}" for quantity in symbols if quantity.name in held]


def slipped(problem: Problem, asked: Asked, slip: Slip) -> Written | None:
    """None if the slip does not change the answer, or changes it only by way of an unknown."""
    target, algebra = cast(Quantity, asked.formula), _algebra(problem)
    needed = {target.name, *target.worked_from()}
    if slip.quantity.name not in needed:
        return None
    if any(isinstance(problem.quantities[name].expr, Root) for name in needed):
        return None
    try:
        wrong: dict[str, Any] = {slip.quantity.name: algebra.translated(slip.wrong)}
        for name, quantity in problem.quantities.items():
            changed = quantity.expr and not wrong.keys().isdisjoint(quantity.expr.symbols())
            if quantity.expr and changed and name in needed and name not in wrong:
                wrong[name] = algebra.translated(quantity.expr, wrong)
        form = algebra.simplified(wrong[target.name])
    except (Refusal, TypeError):  # it grew too long, or took the root of a negative number
        return None
    if not form or form.text == asked.right or not form.is_real:
        return None
    return _written(problem, form, target)


def slips_in(problem: Problem, asked: Asked) -> Iterator[tuple[Written, Slip]]:
    """Each wrong formula with its slip, the author's own first."""
    for slip in sorted(problem.slips, key=lambda slip: slip.usual):
        if formula := slipped(problem, asked, slip):
            yield formula, slip


def samples_of(
    problem: Problem, asked: Asked, slips: Sequence[Written] = ()
) -> tuple[tuple[str, ...], tuple[Samples, ...]]:
    """The letters, and their samples in N and mm. All keep any order that the question requires.

    A key that holds a number with a unit has them again, in the units that it is printed in.
    """
    target, symbols = cast(Quantity, asked.formula), cast(OpenSymbols, problem.open)
    key = cast("InLetters", target.form)
    # The figure's own, and then the last, which range the most widely.
    chosen = [symbols.samples[0], *symbols.samples[1:][1 - _POINTS :]]
    chosen = [at for at in chosen if key.at(at).real] or chosen
    letters, printed = tuple(chosen[0]), _algebra(problem).printer(target.unit)
    dimensions = {quantity.name: quantity.unit.dimension for quantity in symbols.symbols}

    def in_units(force: float, length: float) -> Samples:
        def size(value: complex, dimension: Dimension | None) -> float:
            powers = dimension or NUMBER
            scaled = value.real / math.pow(force, powers.force) / math.pow(length, powers.length)
            return float(f"{scaled:.13g}") if math.isfinite(scaled) else 0.0

        def values(form: InLetters) -> tuple[float, ...]:
            return tuple(size(form.at(at), target.unit.dimension) for at in chosen)

        points = tuple(tuple(size(at[n], dimensions.get(n)) for n in letters) for at in chosen)
        return Samples(points, values(key), tuple(values(slip.form) for slip in slips))

    systems = [(1.0, 1.0)]
    if any(symbol.name not in dimensions for symbol in key.expr.free_symbols):
        systems.append((printed.force.factor, printed.length.factor))
    return letters, tuple(in_units(*system) for system in dict.fromkeys(systems))


def scaled(problem: Problem, asked: Asked, by: Fraction) -> Written:
    """A wrong answer of the right shape, for when there are too few slips."""
    target, algebra = cast(Quantity, asked.formula), _algebra(problem)
    form = algebra.form(by.numerator * target / by.denominator)
    assert form
    return _written(problem, form, target)


def _written(problem: Problem, form: InLetters, target: Quantity) -> Written:
    sample = {q.name: q.value for q in cast(OpenSymbols, problem.open).symbols}
    return Written(form.text, f"${form.inline(target.unit)}$", form.at(sample).real, form)


def _algebra(problem: Problem) -> Letters:
    return cast("Letters", cast(OpenSymbols, problem.open).algebra)
