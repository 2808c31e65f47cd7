"""Expressions as LaTeX, with symbols or with numbers in their places."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum
from functools import cache
from itertools import pairwise

from derive.algebra.expr import Expr
from derive.algebra.parse import CALCULUS, Relation
from derive.record import record

_GREEK = {
    **{
        name: "\\" + name
        for name in (
            *("alpha", "beta", "gamma", "delta", "eta", "theta", "kappa", "mu", "nu", "rho"),
            *("sigma", "tau", "phi", "psi", "xi", "Delta"),
            *("zeta", "chi", "omega", "Gamma", "Theta", "Phi", "Psi", "Omega"),
        )
    },
    "epsilon": r"\varepsilon",
}
_AXES = {"xx", "yy", "xy", "uu", "vv", "uv", "Gxy"}
_SIGNS = {"=": "=", "<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "!=": r"\ne"}


class Place(IntEnum):
    """How tightly a place binds, and so what needs brackets there."""

    FREE = 0  # alone, or first in a sum
    FACTOR = 1  # after an operator: a negative number or a sum
    TIGHT = 2  # under a power or beside a slash: anything with an operator in it


@cache
def symbol_tex(name: str) -> str:
    """sigma_t_max gives σ with the subscript "t,max"; ybar gives ȳ; sum_Ay gives ΣAy."""
    base, *subscripts = name.split("_")
    if base.replace("prime", "") == "sum" and subscripts:
        term = symbol_tex("_".join(subscripts)).replace("Ah2", "A_{i}h^{2}").replace("Aa", "A_{i}a")
        return r"\Sigma" + "'" * base.count("prime") + " " + term
    if base.endswith("bar") and base != "bar":
        tex = rf"\bar{{{symbol_tex(base[:-3])}}}"
    elif base[0] == "d" and base[1:] in _GREEK:
        tex = "d" + _GREEK[base[1:]]
    elif base[:2] == "EI" and base[2:] in _GREEK:
        tex = "EI" + _GREEK[base[2:]]
    elif base.endswith("prime") and base != "prime":
        tex = symbol_tex(base[:-5]) + "'"
    else:
        tex = _GREEK.get(base, base)
    if not subscripts:
        return tex
    words = [
        _GREEK.get(s) or (s if len(s) == 1 or s in _AXES or s.isdigit() else rf"\mathrm{{{s}}}")
        for s in subscripts
    ]
    return f"{tex}_{{{','.join(words)}}}"


def bracket(tex: str, pair: str = "()") -> str:
    tall = any(mark in tex for mark in (r"\frac", r"\int", r"\sum", r"\sqrt"))
    return rf"\left{pair[0]}{tex}\right{pair[1]}" if tall else f"{pair[0]}{tex}{pair[1]}"


def split_sign(expr: Expr) -> tuple[bool, Expr]:
    """Whether a product or quotient starts with a minus, and the same without it."""
    if expr.op == "neg":
        return True, expr.args[0]
    if expr.op in ("mul", "div"):
        negative, first = split_sign(expr.args[0])
        if negative:
            return True, Expr(expr.op, (first, expr.args[1]))
    return False, expr


@record
class Printer:
    """Prints trees. With `number`, each symbol is replaced by what that function returns."""

    number: Callable[[str, Place], str] | None = None

    def tex(self, expr: Expr, place: Place = Place.FREE, nested: bool = False) -> str:
        """`nested` is set inside a fraction, where a further fraction takes a slash."""
        if expr.op == "sym":
            return self.number(expr.name, place) if self.number else symbol_tex(expr.name)
        if expr.op in ("num", "pi"):
            return r"\pi" if expr.op == "pi" else expr.name
        negative, size = split_sign(expr)
        if negative:
            tex = "-" + self._term(size, nested)
        elif expr.op in ("add", "sub"):
            tex = self._sum(expr, nested)
        else:
            tex = self._term(expr, nested)
            plain = expr.op == "call" and expr.name in ("abs", "min", "max")
            user_function = expr.op == "call" and tex.startswith(symbol_tex(expr.name) + "(")
            slashed = expr.op == "div" and nested
            if plain or user_function or place < (Place.FACTOR if slashed else Place.TIGHT):
                return tex
        return tex if place == Place.FREE else bracket(tex, "[]" if "(" in tex else "()")

    def _term(self, expr: Expr, nested: bool) -> str:
        if split_sign(expr)[0]:
            return self.tex(expr, Place.FACTOR, nested)
        if expr.op == "mul":
            return self._product(expr, nested)
        if expr.op == "div":
            return self._quotient(expr, nested)
        if expr.op == "pow":
            base, power = expr.args
            if base.op == "call" and base.name in ("sin", "cos", "tan"):
                angle = self.tex(base.args[0], Place.FACTOR, True)
                return rf"\{base.name}^{{{self.tex(power, nested=True)}}} {angle}"
            below = self.tex(base, Place.TIGHT, nested)
            if base.op == "sym" and "'_" in below:  # TeX takes a prime for a superscript
                below = f"{{{below}}}"
            return f"{below}^{{{self.tex(power, nested=True)}}}"
        if expr.op == "call":
            return self._call(expr, nested)
        return self.tex(expr, Place.FACTOR, nested)

    def _sum(self, expr: Expr, nested: bool) -> str:
        left, right = expr.args
        plus = expr.op == "add"
        negative, size = split_sign(right)
        if negative and plus:
            plus, right = False, size
        return f"{self.tex(left, nested=nested)} {'+' if plus else '-'} {self._term(right, nested)}"

    def _product(self, expr: Expr, nested: bool) -> str:
        factors = _factors(expr)
        tex = self.tex(factors[0], Place.FACTOR, nested)
        for before, factor in pairwise(factors):
            piece = self.tex(factor, Place.FACTOR, nested)
            fractions = factor.op == "div" and not nested
            base = factor.args[0] if factor.op == "pow" else factor
            repeated = before.op == "sym" and base.text == before.text  # wL × L³, not wLL³
            if self.number or piece[0].isdigit() or fractions or repeated:
                tex += r" \times " + piece
            else:
                tex += (r"\, " if before.op == "call" else " ") + piece
        return tex

    def _quotient(self, expr: Expr, nested: bool) -> str:
        top, bottom = expr.args
        if not nested:
            return rf"\frac{{{self.tex(top, nested=True)}}}{{{self.tex(bottom, nested=True)}}}"
        below = Place.FACTOR if bottom.op == "pow" else Place.TIGHT
        return f"{self.tex(top, Place.FACTOR, True)}/{self.tex(bottom, below, True)}"

    def _call(self, expr: Expr, nested: bool) -> str:
        name, first = expr.name, expr.args[0]
        if name in CALCULUS:
            return self._calculus(expr, nested)
        inside = r",\ ".join(self.tex(arg, nested=nested) for arg in expr.args)
        if name == "sqrt":
            return rf"\sqrt{{{inside}}}"
        if name == "cbrt":
            return rf"\sqrt[3]{{{inside}}}"
        if name == "abs":
            return rf"\left|{inside}\right|"
        if name in ("sin", "cos", "tan"):
            if first.op == "sym":
                return rf"\{name} {self.tex(first, Place.FACTOR)}"
            simple = first.op == "mul" and not self.number
            return rf"\{name} {inside if simple else bracket(inside)}"
        if name == "atan":
            return rf"\tan^{{-1}}{bracket(inside)}"
        if name in ("min", "max"):
            return rf"\{name}{bracket(inside)}"
        return symbol_tex(name) + bracket(inside)

    def _calculus(self, expr: Expr, nested: bool) -> str:
        """integral(f, A) is over an area, and integral(f, x, a, b) between limits."""
        first, *rest = expr.args
        body = self.tex(first, Place.FACTOR, nested)
        if expr.name == "total":
            return rf"\sum {body}"
        variable = self.tex(rest[0])
        if expr.name in ("diff", "partial"):
            d = r"\partial " if expr.name == "partial" else "d"
            top = d + self.tex(first, Place.TIGHT, True)
            return f"{top}/{d}{variable}" if nested else rf"\frac{{{top}}}{{{d}{variable}}}"
        body = "" if first.text == "1" else body + r"\,"
        if len(rest) == 1:
            return rf"\int_{{{variable}}} {body}dA"
        low, high = (self.tex(limit, nested=True) for limit in rest[1:])
        return rf"\int_{{{low}}}^{{{high}}} {body}d{variable}"


def _factors(expr: Expr) -> list[Expr]:
    if expr.op != "mul" or split_sign(expr)[0]:
        return [expr]
    return _factors(expr.args[0]) + _factors(expr.args[1])


SYMBOLIC = Printer()


def relation_tex(relation: Relation) -> str:
    tex = SYMBOLIC.tex(relation.sides[0])
    for sign, side in zip(relation.signs, relation.sides[1:], strict=True):
        tex += f" {_SIGNS[sign]} {SYMBOLIC.tex(side)}"
    return tex
