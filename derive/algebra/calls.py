"""How functions and the operators of calculus are printed."""

from __future__ import annotations

from typing import TYPE_CHECKING

from derive.algebra.expr import Expr

if TYPE_CHECKING:
    from derive.algebra.tex import Printer


def call_tex(printer: Printer, expr: Expr, nested: bool) -> str:
    from derive.algebra.tex import bracket, symbol_tex

    name, first = expr.name, expr.args[0]
    inside = r",\ ".join(printer.tex(arg, nested=nested) for arg in expr.args)
    if name == "sqrt":
        return rf"\sqrt{{{inside}}}"
    if name == "cbrt":
        return rf"\sqrt[3]{{{inside}}}"
    if name == "abs":
        return rf"\left|{inside}\right|"
    if name in ("sin", "cos", "tan"):
        simple = first.op == "sym" or (first.op == "mul" and not printer.number)
        return rf"\{name} {inside if simple else bracket(inside)}"
    if name == "atan":
        return rf"\tan^{{-1}}{bracket(inside)}"
    if name in ("min", "max"):
        return rf"\{name}{bracket(inside)}"
    return symbol_tex(name) + bracket(inside)
