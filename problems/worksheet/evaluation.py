"""The value and dimensions of a worked line, cached because a class repeats each formula."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import cast

from derive.algebra.dimension import Dimension, dimension_of
from derive.algebra.expr import Expr, evaluate
from problems.worksheet.quantity import Quantity

_dimensions: dict[tuple[object, ...], Dimension | None] = {}


def dimension_from(expr: Expr, inputs: Iterable[Quantity]) -> Dimension | None:
    key = (expr.text, *[q.unit for q in inputs])
    if key not in _dimensions:
        _dimensions[key] = dimension_of(expr, lambda leaf: cast(Quantity, leaf).unit.dimension)
    return _dimensions[key]


def value_of(expr: Expr) -> float:
    """The value, or exactly zero where its terms cancel to within floating-point noise."""
    value = expr.value
    if "+" not in expr.text and "-" not in expr.text:
        return value or 0.0
    return 0.0 if abs(value) <= 1e-11 * uncancelled(expr) < math.inf else value


def real_value(expr: Expr, values: Mapping[str, float]) -> float:
    """NaN where wrong values lead to a division by zero or the root of a negative number."""
    try:
        value = evaluate(expr, values)
    except (ArithmeticError, ValueError):
        return math.nan
    return math.nan if isinstance(value, complex) else value


def uncancelled(expr: Expr) -> float:
    """What the expression would come to if none of its terms cancelled."""
    op, args = expr.op, expr.args
    if op in ("add", "sub"):
        return uncancelled(args[0]) + uncancelled(args[1])
    if op == "mul":
        return uncancelled(args[0]) * uncancelled(args[1])
    if op == "div":
        return uncancelled(args[0]) / abs(args[1].value)
    return uncancelled(args[0]) if op == "neg" else abs(expr.value)
