"""Symbols that have no number on the page: letters, and unknowns until they are found.

Each carries a value all the same, so the steps run as they always do. Only the printing differs: a
result that rests on such a symbol has a `form`, which is printed in place of its number.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple, Protocol, cast

from derive.algebra.expr import Expr, evaluate, lift
from derive.algebra.tex import SYMBOLIC
from problems.page.units import Unit
from problems.worksheet.quantity import Form, Quantity, unit_of
from problems.worksheet.terms import collected

_MOST_ITERATIONS = 40

Equations = Sequence[tuple[Expr, Expr]]


class Algebra(Protocol):
    in_letters: bool

    def symbol(self, quantity: Quantity) -> Form: ...

    def form(self, expr: Expr) -> Form | None: ...


@dataclass
class OpenSymbols:
    """`places` are those along the beam and across the section that a figure may dimension.

    `samples` are sets of values for the letters that the question admits.
    """

    algebra: Algebra | None
    symbols: Sequence[Quantity]
    places: list[list[Expr]] = field(default_factory=list)
    in_question: bool = False
    solving: bool = False  # whether the conditions on the unknowns are being worked
    samples: list[dict[str, float]] = field(default_factory=list)

    def form(self, expr: Expr) -> Form | None:
        inputs = cast("Mapping[str, Quantity]", expr.symbols()).values()
        return self.algebra.form(expr) if self.algebra and any(q.form for q in inputs) else None

    def label(self, value: float, unit: Unit, known: Iterable[Quantity]) -> str | None:
        """What a figure shows for a value: a formula, nothing, or (None) its number as usual."""
        hidden = {q.name for q in self.symbols if q.form or self.in_question}
        if not value and self.algebra and self.algebra.in_letters:
            return "$0$"
        if not hidden or not value:
            return None
        rivals = [q for q in known if q.unit.dimension == unit.dimension and _alike(q.value, value)]
        gaps = [
            collected(b - a if end > start else a - b)
            for places in self.places
            for (a, start), (b, end) in combinations([(x, x.value) for x in (lift(0), *places)], 2)
            if _alike(end - start, value) and unit.dimension == unit_of(b).dimension
        ]
        if any(hidden.isdisjoint(gap.symbols()) for gap in gaps):
            return None
        if gaps:
            gap = min(gaps, key=lambda gap: len(gap.text))
            return f"${SYMBOLIC.tex(gap if value > 0 else -gap, nested=True)}$"
        if any(not q.form and hidden.isdisjoint({q.name, *q.worked_from()}) for q in rivals):
            return None
        if self.in_question:
            return ""
        for quantity in rivals:
            if form := self.form(quantity if quantity.value * value > 0 else -quantity):
                return f"${form.inline(unit)}$"
        return "" if self.algebra and self.algebra.in_letters else None


def _alike(first: float, second: float) -> bool:
    return math.isclose(abs(first), abs(second), rel_tol=1e-9)


class Conditions(NamedTuple):
    """What fixes the unknowns, whose right values are in `start`. `reach` is as for a `Root`.

    A limit is the share of it that is used. Those in `limits` are reached, in the last equations.
    """

    start: Mapping[str, float]
    equations: Equations
    reach: float
    limits: Sequence[Expr]
    other_limits: list[Expr]


class Root(Expr):
    """An unknown, as a function of the known lines: the value at which each equation balances.

    `lines` are those that rest on the unknowns, in order, and `chain` has the ones that the
    equations need. So a replay, with a slip or with a student's own earlier answer, finds the
    unknown again.
    """

    __slots__ = ("_lines", "chain", "choices", "index", "limits", "reach", "start")

    def __init__(
        self,
        start: Mapping[str, float],
        index: int,
        lines: Sequence[tuple[str, Expr]],
        choices: Sequence[Equations],
        reach: float,
        limits: Sequence[Expr] = (),
    ) -> None:
        """`start` has the right value of each unknown, of which this is the one at `index`.

        The lines hold only while no unknown strays from that by more than the share `reach`.
        Of the `choices` of equations, the first is taken whose root keeps all `limits` within 1.
        """
        self.start, self.index, self._lines, self.choices = start, index, lines, choices
        sides = [*(side for equations in choices for pair in equations for side in pair), *limits]
        self.chain, self.reach, self.limits = _needed(lines, sides), reach, limits
        inner = {*start, *(name for name, _ in self.chain)}
        inputs = {
            name: q
            for expr in (*(expr for _, expr in self.chain), *sides)
            for name, q in expr.symbols().items()
            if name not in inner
        }
        super().__init__("computed")
        self.args, self.text = tuple(inputs.values()), f"root of {list(start)[index]}"

    def slipped(self, wrong: Mapping[str, Expr]) -> Root:
        """As found by a student who writes those lines wrongly. Itself, if it needs none."""
        if not any(name in wrong for name, _ in self.chain):
            return self
        lines = []
        for name, expr in self._lines:
            lines.append((name, expr))
            if name in wrong:  # after the right line, since it may use that one's result
                lines.append((name, wrong[name]))
        return Root(self.start, self.index, lines, self.choices, self.reach, self.limits)

    def compute(self, values: Mapping[str, float]) -> float:
        """NaN if there is no root."""
        start, known = tuple(self.start.items()), tuple((q.name, values[q.name]) for q in self.args)
        for equations in self.choices:
            system = _System(start, self.chain, tuple(equations), known)
            if not (roots := _solved(system)):
                break
            worked = system.worked(roots) if self.limits else values
            if all(evaluate(use, worked) <= 1 + 1e-6 for use in self.limits):
                return self._among(roots)
        return math.nan

    def _among(self, roots: Sequence[float]) -> float:
        pairs = list(zip(roots, self.start.values(), strict=True))
        if any(abs(root - right) > self.reach * abs(right) for root, right in pairs):
            return math.nan
        root, right = pairs[self.index]
        return root if abs(root) > 1e-7 * abs(right) else 0  # halving only nears zero


class _System(NamedTuple):
    """Equations in the unknowns that `start` names, by way of the lines in `chain`."""

    start: tuple[tuple[str, float], ...]
    chain: tuple[tuple[str, Expr], ...]
    equations: tuple[tuple[Expr, Expr], ...]
    known: tuple[tuple[str, float], ...]

    def worked(self, trial: Sequence[float]) -> dict[str, float]:
        values = dict(self.known)
        values.update(zip(dict(self.start), trial, strict=True))
        for name, expr in self.chain:
            values[name] = evaluate(expr, values)
        return values

    def misses(self, trial: Sequence[float]) -> list[float]:
        values = self.worked(trial)
        pairs = [(evaluate(a, values), evaluate(b, values)) for a, b in self.equations]
        if any(isinstance(side, complex) for pair in pairs for side in pair):
            raise ValueError("no root")
        return [(found - wanted) / (abs(wanted) or 1) for found, wanted in pairs]


@lru_cache(maxsize=32)  # each unknown asks in turn, and marking tries the same values again
def _solved(system: _System) -> Sequence[float]:
    """By Newton's method, from the right values. Empty if that finds no root."""
    trial = [value for _, value in system.start]
    for _ in range(_MOST_ITERATIONS):
        misses = system.misses(trial)
        if max(map(abs, misses)) < 1e-10:
            return trial
        columns = [system.misses(_nudged(trial, i)) for i in range(len(trial))]
        slopes = [[(c[row] - miss) / _NUDGE for c in columns] for row, miss in enumerate(misses)]
        shares = solve_linear(slopes, [-miss for miss in misses])
        # A step may halve or double a value, so that a size stays positive.
        trial = [x * (1 + max(-0.5, min(1, s))) for x, s in zip(trial, shares, strict=True)]
    return ()


def rest_on(conditions: Conditions, quantities: dict[str, Quantity]) -> set[str]:
    """Make the unknowns roots, and move them and what rests on them last. Returns those names."""
    start, equations, reach, *_ = conditions
    lines = [
        (name, q.expr)
        for name, q in quantities.items()
        if q.expr and not q.worked_from().isdisjoint(start)
    ]
    for index, name in enumerate(start):
        quantities[name].expr = Root(start, index, lines, [equations], reach)
    moved = [*start, *dict(lines)]
    for name in moved:
        quantities[name] = quantities.pop(name)
    return set(moved)


def _needed(
    lines: Sequence[tuple[str, Expr]], ends: Sequence[Expr]
) -> tuple[tuple[str, Expr], ...]:
    names, chain = {name for end in ends for name in end.symbols()}, []
    for name, expr in reversed(lines):
        if name in names:
            names.update(expr.symbols())
            chain.append((name, expr))
    return tuple(chain[::-1])


_NUDGE = 1e-6


def _nudged(values: Sequence[float], index: int) -> list[float]:
    return [value * (1 + _NUDGE * (i == index)) for i, value in enumerate(values)]


def solve_linear(matrix: Sequence[Sequence[float]], right: Sequence[float]) -> list[float]:
    """Of two or three equations. A singular system raises ZeroDivisionError."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    for i in range(len(rows)):
        rows[i:] = sorted(rows[i:], key=lambda row: -abs(row[i]))
        pivot = [entry / rows[i][i] for entry in rows[i]]
        rows = [[a - row[i] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[i] = pivot
    return [row[-1] for row in rows]
