"""How functions and the operators of calculus are printed."""

from __future__ import annotations

from typing import TYPE_CHECKING

from derive.algebra.expr import Expr

if TYPE_CHECKING:
    from derive.algebra.tex import Printer


def call_tex(printer: Printer, expr: Expr, nested: bool) -> str:
    from derive.algebra.tex import Place, bracket, symbol_tex

    name, first = expr.name, expr.args[0]
    if name in ("integral", "diff", "total"):
        return _calculus_tex(printer, expr, nested)
    inside = r",\ ".join(printer.tex(arg, nested=nested) for arg in expr.args)
    if name == "sqrt":
        return rf"\sqrt{{{inside}}}"
    if name == "cbrt":
        return rf"\sqrt[3]{{{inside}}}"
    if name == "abs":
        return rf"\left|{inside}\right|"
    if name in ("sin", "cos", "tan"):
        if first.op == "sym":
            return rf"\{name} {printer.tex(first, Place.FACTOR)}"
        simple = first.op == "mul" and not printer.number
        return rf"\{name} {inside if simple else bracket(inside)}"
    if name == "atan":
        return rf"\tan^{{-1}}{bracket(inside)}"
    if name in ("min", "max"):
        return rf"\{name}{bracket(inside)}"
    return symbol_tex(name) + bracket(inside)


def _calculus_tex(printer: Printer, expr: Expr, nested: bool) -> str:
    """integral(f, A) is over an area, and integral(f, x, a, b) between limits."""
    from derive.algebra.tex import Place

    first, *rest = expr.args
    body = printer.tex(first, Place.FACTOR, nested)
    if expr.name == "total":
        return rf"\sum {body}"
    variable = printer.tex(rest[0])
    if expr.name == "diff":
        # A load is never the only thing that a moment or an energy depends on.
        d = r"\partial " if rest[0].name == "W" else "d"
        top = d + printer.tex(first, Place.TIGHT, True)
        return f"{top}/{d}{variable}" if nested else rf"\frac{{{top}}}{{{d}{variable}}}"
    body = "" if first.text == "1" else body + r"\,"
    if len(rest) == 1:
        return rf"\int_{{{variable}}} {body}dA"
    low, high = (printer.tex(limit, nested=True) for limit in rest[1:])
    return rf"\int_{{{low}}}^{{{high}}} {body}d{variable}"
