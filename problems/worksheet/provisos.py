"""What the lines take for granted, such as which moment is the greater, and a slip may undo.

A step picks its case by the right values, and a replay keeps to that case. A line whose proviso
fails then has a value that no student would get, and so has all that is worked from it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass
from itertools import pairwise
from typing import NamedTuple

from derive.algebra.expr import Expr, Operand, lift
from problems.worksheet.evaluation import real_value
from problems.worksheet.quantity import Quantity

Values = Mapping[str, float]
_HAIR = 1e-6


class _Proviso(NamedTuple):
    line: str
    on: Collection[str]
    holds: Callable[[Values], bool]
    spared: Collection[str]


class Provisos:
    def __init__(self) -> None:
        self._each: list[_Proviso] = []

    def add(
        self,
        line: Expr,
        on: Iterable[Expr],
        holds: Callable[[Values], bool],
        spared: Collection[str] = (),
    ) -> None:
        """`holds` judges the values `on`. The `spared` lines stand even so, as may the line."""
        if isinstance(line, Quantity):
            names = {name for expr in on for name in expr.symbols()}
            self._each.append(_Proviso(line.name, names, holds, spared))

    def unchanged(self, line: Quantity, names: Collection[str]) -> None:
        self._each.append(_Proviso(line.name, names, lambda values: False, ()))

    def rising(self, line: Expr, *sizes: Operand, spared: Collection[str] = ()) -> None:
        """None of the sizes may pass the next."""
        exprs = list(map(lift, sizes))

        def holds(values: Values) -> bool:
            found = (real_value(expr, values) for expr in exprs)
            return all(a <= b + _HAIR * abs(b) for a, b in pairwise(found))

        self.add(line, exprs, holds, spared)

    def greatest(
        self,
        line: Expr,
        chosen: Sequence[Expr],
        among: Sequence[Expr],
        size: Callable[[float], float] = abs,
        spared: Collection[str] = (),
    ) -> None:
        """The greatest `among` them must be one of those `chosen`."""

        def holds(values: Values) -> bool:
            ours, all_ = (max(size(real_value(e, values)) for e in es) for es in (chosen, among))
            return all_ <= ours + _HAIR * abs(ours)

        if len(among) > len(chosen):
            self.add(line, among, holds, spared)

    def doubted(self, quantities: Mapping[str, Quantity], values: Values) -> set[str]:
        """The lines whose replayed values cannot be trusted."""
        if not self._each:
            return set()
        moved = {
            name
            for name, quantity in quantities.items()
            if values[name] != quantity.value and not math.isclose(values[name], quantity.value)
        }
        failed = [p for p in self._each if not moved.isdisjoint(p.on) and not p.holds(values)]
        doubted: set[str] = set()
        standing = self._each
        while failed:
            for proviso in failed:
                doubted |= _undone(proviso, quantities)
            standing = [p for p in standing if p not in failed]
            # One that was judged by a doubted value proves nothing.
            failed = [p for p in standing if not doubted.isdisjoint(p.on)]
        return doubted


def _undone(proviso: _Proviso, quantities: Mapping[str, Quantity]) -> set[str]:
    names = {proviso.line}
    for name, quantity in quantities.items():
        if quantity.expr and name not in proviso.spared and names & quantity.expr.symbols().keys():
            names.add(name)
    return names.difference(proviso.spared)


def names_in(data: object) -> set[str]:
    """The symbols in an expression, or in a beam, a section or a sequence that holds some."""
    if isinstance(data, Expr):
        return set(data.symbols())
    if is_dataclass(data):
        data = [getattr(data, each.name) for each in fields(data)]
    return set().union(*map(names_in, data)) if isinstance(data, (tuple, list)) else set()
