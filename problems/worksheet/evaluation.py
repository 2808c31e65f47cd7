"""The value and dimensions of a worked line, cached because a class repeats each formula."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import cast

from derive.algebra.dimension import Dimension, dimension_of
from derive.algebra.expr import Expr, call, evaluate, symbol
from problems.worksheet.quantity import Quantity

_dimensions: dict[tuple[object, ...], Dimension | None] = {}
_sizes: dict[str, Expr] = {}


def dimension_from(expr: Expr, inputs: Iterable[Quantity]) -> Dimension | None:
    key = (expr.text, *[q.unit for q in inputs])
    if key not in _dimensions:
        _dimensions[key] = dimension_of(expr, lambda leaf: cast(Quantity, leaf).unit.dimension)
    return _dimensions[key]


def value_from(expr: Expr, values: Mapping[str, float]) -> float:
    """The value, or exactly zero where its terms cancel to within floating-point noise."""
    value = evaluate(expr, values)
    if "+" not in expr.text and "-" not in expr.text:
        return value or 0.0
    if expr.text not in _sizes:
        _sizes[expr.text] = uncancelled(expr.substitute({n: symbol(n) for n in expr.symbols()}))
    return 0.0 if abs(value) <= 1e-11 * evaluate(_sizes[expr.text], values) else value


def real_value(expr: Expr, values: Mapping[str, float]) -> float:
    """NaN where wrong values lead to a division by zero or the root of a negative number."""
    try:
        value = evaluate(expr, values)
    except (ArithmeticError, ValueError):
        return math.nan
    return math.nan if isinstance(value, complex) else value


def uncancelled(expr: Expr) -> Expr:
    """What the expression would come to if none of its terms cancelled."""
    if expr.op in ("add", "sub", "mul"):
        return Expr("mul" if expr.op == "mul" else "add", tuple(map(uncancelled, expr.args)))
    if expr.op == "div":
        return uncancelled(expr.args[0]) / call("abs", expr.args[1])
    return uncancelled(expr.args[0]) if expr.op == "neg" else call("abs", expr)
