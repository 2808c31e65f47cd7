"""A proved result, ready to have a problem's own quantities put into it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, reduce
from typing import Any

from derive.algebra.expr import Expr, Operand, call, lift
from derive.algebra.parse import Relation
from derive.algebra.tex import relation_tex


@dataclass(frozen=True, eq=False)
class Formula:
    """`left = right`, as the derivation of that name ends in it."""

    derivation: str
    left: Expr
    right: Expr
    varies: tuple[tuple[str, tuple[str, ...]], ...] = ()  # each symbol's coordinates

    def __call__(self, **values: Operand) -> Expr:
        """The right-hand side with every symbol replaced, marked with where it was proved."""
        wanted = _names(self)
        if values.keys() != wanted:
            raise TypeError(
                f"{self.left} = {self.right} from '{self.derivation}' takes "
                f"{', '.join(sorted(wanted))}, but was given {', '.join(sorted(values))}"
            )
        return _cited(self).substitute({name: lift(value) for name, value in values.items()})

    def solved_for(self, name: str) -> Formula:
        """The same equation with `name`, which must occur once, as its subject.

        Roots are the positive ones.
        """
        return _solved(self, name)

    def _sympy_(self) -> Any:
        from derive.algebra.to_sympy import relation_to_sympy

        return relation_to_sympy(Relation((self.left, self.right), ("=",)), dict(self.varies))

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {relation_tex(Relation((self.left, self.right), ('=',)))}$"


@cache
def _names(formula: Formula) -> set[str]:
    return set(formula.right.symbols())


@cache
def _cited(formula: Formula) -> Expr:
    """The right-hand side, with its powers, roots and π each marked as proved too."""

    def mark(node: Expr, whole: bool = False) -> Expr:
        if node.op in ("sym", "num"):
            return node
        sources = (formula.derivation,) if whole or node.op in ("pow", "call", "pi") else ()
        return Expr(node.op, tuple(map(mark, node.args)), node.name, sources)

    return mark(formula.right, whole=True)


@cache
def _solved(formula: Formula, name: str) -> Formula:
    subject, right = rearranged(formula.left, formula.right, name)
    return Formula(formula.derivation, subject, right, formula.varies)


def rearranged(left: Expr, right: Expr, name: str) -> tuple[Expr, Expr]:
    """The two sides, once `name` stands alone on the left."""
    if _count(left, name) + _count(right, name) != 1:
        raise ValueError(f"{name} does not occur exactly once in {left} = {right}")
    side, other = (left, right) if _count(left, name) else (right, left)
    while side.op != "sym":
        side, other = _undo(side, other, name)
    return side, other


def _count(expr: Expr, name: str) -> int:
    if name not in expr.text:
        return 0
    return (expr.op == "sym" and expr.name == name) + sum([_count(a, name) for a in expr.args])


def _undo(side: Expr, other: Expr, name: str) -> tuple[Expr, Expr]:
    """Move the outermost operation of `side` across the equals sign."""
    first, last = side.args[0], side.args[-1]
    in_first = bool(_count(first, name))
    if side.op == "add":
        return (first, other - last) if in_first else (last, other - first)
    if side.op == "sub":
        return (first, other + last) if in_first else (last, first - other)
    if side.op == "pow" and last.text in ("2", "3"):
        return first, call("sqrt" if last.text == "2" else "cbrt", other)
    if side.op == "pow" and last.text == "4":
        return first, other ** (lift(1) / 4)
    if side.op == "call" and side.name in ("sqrt", "cbrt"):
        return first, other ** (2 if side.name == "sqrt" else 3)
    if side.op == "call" and side.name == "tan":
        return first, call("atan", other)
    if side.op not in ("mul", "div", "neg"):
        raise ValueError(f"cannot take {name} out of {side}")
    sign, top, bottom = _flatten(side)
    other_sign, other_top, other_bottom = _flatten(other)
    target = next(factor for factor in top + bottom if _count(factor, name))
    if target in top:
        top.remove(target)
        result = _fraction(other_top + bottom, other_bottom + top)
    else:
        bottom.remove(target)
        result = _fraction(top + other_bottom, other_top + bottom)
    return target, result if sign == other_sign else -result


def _flatten(expr: Expr) -> tuple[int, list[Expr], list[Expr]]:
    """A product as its sign, the factors above the line and those below."""
    if expr.op == "neg":
        sign, top, bottom = _flatten(expr.args[0])
        return -sign, top, bottom
    if expr.op not in ("mul", "div"):
        return 1, [] if expr.text == "1" else [expr], []
    (sign, top, bottom), (other_sign, above, below) = map(_flatten, expr.args)
    if expr.op == "div":
        above, below = below, above
    return sign * other_sign, top + above, bottom + below


def _fraction(top: list[Expr], bottom: list[Expr]) -> Expr:
    def product(factors: list[Expr]) -> Expr:
        ordered = sorted(factors, key=lambda f: (f.op != "num", f.op != "pi"))
        return reduce(Expr.__mul__, ordered) if ordered else lift(1)

    return product(top) / product(bottom) if bottom else product(top)
