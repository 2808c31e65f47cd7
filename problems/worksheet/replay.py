"""Working done again with slips or a student's own values, in only the lines that they reach."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from derive.algebra.expr import Expr
from problems.page.numbers import rounded
from problems.worksheet.evaluation import real_value
from problems.worksheet.quantity import Quantity
from problems.worksheet.unknown import Root


def reworked(
    lines: Iterable[Quantity],
    right: Mapping[str, float],
    own: Mapping[str, float],
    wrong: Mapping[str, Expr],
    figures: int | None = None,
    roots: Mapping[str, Root] | None = None,
) -> dict[str, float]:
    """The `right` values, after `lines` are worked again in order and rounded to `figures`.

    A line in `own` keeps that value. One in `wrong` takes that expression, which may use the
    line's own result. One in `roots` is found by that root.
    """
    values, changed = {**right, **own}, set(own)
    for quantity in lines:
        name, expr = quantity.name, quantity.expr
        if name in own:
            continue
        stale = expr and (figures or (changed and not changed.isdisjoint(expr.symbols())))
        if roots:
            expr = roots.get(name, expr)
        if wrong and type(expr) is Root:
            expr = expr.slipped(wrong)
        if expr and (stale or expr is not quantity.expr):
            values[name] = real_value(expr, values)
            changed.add(name)
        if name in wrong:
            values[name] = real_value(wrong[name], values)
            changed.add(name)
        if figures and expr and math.isfinite(values[name]):
            factor = quantity.unit.factor
            values[name] = rounded(values[name] / factor, figures) * factor
    return values
