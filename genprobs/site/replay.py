"""A problem's working as data, from which the site's script follows a student's own answers."""

from __future__ import annotations

import math
from collections.abc import Collection

from derive.algebra.expr import Expr, evaluate
from genprobs.marking.rework import Rework
from problems.question.variant import Variant
from problems.worksheet.unknown import Root

Tree = float | str | list[object]
"""A number in N and mm, the name of a line, or an operation followed by its operands."""


def lines_between_answers(variant: Variant) -> list[list[object]]:
    """In order: each one's name, right value and tree, which is None if it rests on no answer.

    A root may go on with its tree in each of the other ways, or None where that has none.
    """
    rework = Rework(variant.problem)
    answers = {answer.quantity.name for answer in variant.answers}
    needed = answers.union(*(rework.may_use[name] for name in answers))
    moved = {name for name in needed if not answers.isdisjoint(rework.may_use[name])}
    named, order = moved | answers, list(rework.quantities)
    # Of two wrong unknowns only the later follows, or each would excuse the other.
    ways = [
        way.roots
        for way in rework.ways
        if way.held <= answers
        and all(order.index(a) < order.index(b) for a in way.held for b in answers & set(way.roots))
    ]

    def trees(name: str, own: Expr | None) -> list[Tree | None]:
        others = [roots.get(name) for roots in ways] if name in moved else []
        exprs = [own if name in moved else None, *(others if any(others) else [])]
        return [_tree(expr, named, rework.right) if expr else None for expr in exprs]

    return [[n, q.value, *trees(n, q.expr)] for n, q in rework.quantities.items() if n in named]


def _tree(expr: Expr, named: Collection[str], right: dict[str, float]) -> Tree:
    if isinstance(expr, Root):
        inner = {*named, *expr.start, *(name for name, _ in expr.chain)}
        lines = [(name, _tree(line, inner, right)) for name, line in expr.chain]
        choices = [
            [[_tree(side, inner, right) for side in pair] for pair in equations]
            for equations in expr.choices
        ]
        reach = expr.reach if math.isfinite(expr.reach) else None
        limits = [_tree(use, inner, right) for use in expr.limits]
        return ["root", list(expr.start.items()), expr.index, lines, choices, reach, limits]
    if not any(name in named for name in expr.symbols()):
        return evaluate(expr, right)
    if expr.op == "sym":
        return expr.name
    operation = expr.name if expr.op == "call" else expr.op
    return [operation, *(_tree(arg, named, right) for arg in expr.args)]
