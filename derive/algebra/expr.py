"""An expression tree that keeps the author's order: b*d**3/12 stays bd³/12.

sympy reorders terms and takes 0.4 s to import, so lines are held in this tree and handed to
sympy only to be proved.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, reduce
from typing import Any

INFIX = {"add": "+", "sub": "-", "mul": "*", "div": "/", "pow": "**"}
_OPERATORS = {
    **{"add": operator.add, "sub": operator.sub, "mul": operator.mul},
    **{"div": operator.truediv, "pow": operator.pow},
}

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "abs": abs,
    "min": min,
    "max": max,
}


class Expr:
    """One node. `op` is num, pi, sym, neg, a key of INFIX, or call (of the function `name`).

    `text` is the node as Python source, and serves as its identity in caches. `sources` names
    the derivations whose formulas went into it.
    """

    __slots__ = ("_symbols", "args", "name", "op", "sources", "text")

    def __init__(
        self, op: str, args: tuple[Expr, ...] = (), name: str = "", sources: tuple[str, ...] = ()
    ) -> None:
        self.op, self.args, self.name = op, args, name
        for arg in args:
            if arg.sources and arg.sources != sources:
                sources = tuple(dict.fromkeys(sources + arg.sources)) if sources else arg.sources
        self.sources: tuple[str, ...] = sources
        self._symbols: Mapping[str, Expr] | None = None
        self.text: str
        if op in INFIX:
            self.text = f"({args[0].text}{INFIX[op]}{args[1].text})"
        elif not args:
            self.text = name
        elif op == "neg":
            self.text = f"(-{args[0].text})"
        else:
            self.text = f"{name}({', '.join([arg.text for arg in args])})"

    def __repr__(self) -> str:
        return self.text

    def __add__(self, other: Operand) -> Expr:
        return Expr("add", (self, lift(other)))

    def __radd__(self, other: float) -> Expr:
        return Expr("add", (lift(other), self))

    def __sub__(self, other: Operand) -> Expr:
        return Expr("sub", (self, lift(other)))

    def __rsub__(self, other: float) -> Expr:
        return Expr("sub", (lift(other), self))

    def __mul__(self, other: Operand) -> Expr:
        return Expr("mul", (self, lift(other)))

    def __rmul__(self, other: float) -> Expr:
        return Expr("mul", (lift(other), self))

    def __truediv__(self, other: Operand) -> Expr:
        return Expr("div", (self, lift(other)))

    def __rtruediv__(self, other: float) -> Expr:
        return Expr("div", (lift(other), self))

    def __pow__(self, other: Operand) -> Expr:
        return Expr("pow", (self, lift(other)))

    def __neg__(self) -> Expr:
        return Expr("neg", (self,))

    def __abs__(self) -> Expr:
        return call("abs", self)

    def symbols(self) -> Mapping[str, Expr]:
        """The symbols in order of first appearance, by name."""
        if self._symbols is None:
            if self.op == "sym":
                return {self.name: self}  # not kept, since that would be a cycle
            self._symbols = _gather(self, {})
        return self._symbols

    def names(self) -> list[str]:
        """The names of its symbols and of the functions that it calls, in order of appearance."""
        own = [self.name] if self.op in ("sym", "call") else []
        return list(dict.fromkeys(own + [name for arg in self.args for name in arg.names()]))

    def substitute(self, values: Mapping[str, Expr]) -> Expr:
        args = self.args
        if not args:
            return values.get(self.name, self) if self.op == "sym" else self
        if len(args) == 2:
            args = args[0].substitute(values), args[1].substitute(values)
        else:
            args = tuple([arg.substitute(values) for arg in args])
        return Expr(self.op, args, self.name, self.sources)

    def compute(self, values: Mapping[str, float]) -> float:
        """For a subclass whose `op` is "computed": it has a method in place of a formula."""
        raise NotImplementedError

    @property
    def value(self) -> float:
        """The number that this comes to, when every symbol in it carries a value."""
        op, args = self.op, self.args
        if op in _OPERATORS:
            return _OPERATORS[op](args[0].value, args[1].value)
        if op == "num":
            return int(self.name) if self.name.isdigit() else float(self.name)
        if op == "neg":
            return -args[0].value
        if op == "sym":
            raise ValueError(f"the symbol {self.name} has no value")
        return evaluate(self, {name: leaf.value for name, leaf in self.symbols().items()})


Operand = Expr | float

PI = Expr("pi", name="pi")


def _gather(node: Expr, found: dict[str, Expr]) -> dict[str, Expr]:
    for arg in node.args:
        if arg.args:
            _gather(arg, found)
        elif arg.op == "sym" and arg.name not in found:
            found[arg.name] = arg
    return found


def symbol(name: str) -> Expr:
    return Expr("sym", name=name)


def lift(operand: Operand) -> Expr:
    """A plain number as an expression. Signs are held as `neg`, so that they print well."""
    return operand if isinstance(operand, Expr) else _number(operand)


@lru_cache(maxsize=1024, typed=True)
def _number(operand: float) -> Expr:
    size = abs(operand)
    number = Expr("num", name=repr(int(size) if size == int(size) else size))
    return -number if operand < 0 else number


def call(function: str, *args: Operand) -> Expr:
    return Expr("call", tuple(map(lift, args)), function)


def total(terms: Iterable[Expr]) -> Expr:
    """The sum of the terms, or zero when there are none."""
    items = list(terms)
    return reduce(Expr.__add__, items) if items else lift(0)


_GLOBALS: dict[str, Any] = {"__builtins__": {}, "pi": math.pi, **FUNCTIONS}
_compiled: dict[str, Any] = {}


def evaluate(expr: Expr, values: Mapping[str, float]) -> float:
    """The expression's value. Its text holds only operators, numbers and checked names."""
    code = _compiled.get(expr.text)
    if code is None:
        if expr.op == "computed":
            return expr.compute(values)
        code = _compiled[expr.text] = compile(expr.text, "<formula>", "eval")
    return eval(code, _GLOBALS, values)
