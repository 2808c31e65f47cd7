"""A symbol with a value: something given, or the result of a worked line."""

from __future__ import annotations

from collections.abc import Container
from typing import Protocol, cast

from derive.algebra.dimension import NUMBER, dimension_of
from derive.algebra.expr import FUNCTIONS, Expr
from derive.algebra.tex import SYMBOLIC, Place, split_sign, symbol_tex
from problems.page.numbers import Limit, is_exact, number_tex, rounded_safely
from problems.page.text import tag
from problems.page.units import KIPS, US, USUAL, Unit, unit

GIVEN_FIGURES = 8
_RESERVED = {*FUNCTIONS, "pi"}


class Form(Protocol):
    """How a result is printed while it rests on a letter or an unknown."""

    in_letters: bool

    def tex(self, unit: Unit, place: Place = Place.FREE) -> str: ...

    def with_unit(self, unit: Unit) -> str: ...

    def inline(self, unit: Unit) -> str:
        """With its unit, and with slashes for fractions: for a label, a cell or a sentence."""


class Quantity(Expr):
    """Arithmetic on quantities builds an expression; `.value` is the number, in N and mm.

    In an f-string, `{b}` gives "100 mm", `{b:=}` gives "b = 100 mm" and `{b:s}` gives "b".
    `{b:+}` shows the sign always, `{b:size}` never, and `{b:n}` leaves out the unit.
    """

    __slots__ = ("expr", "form", "limit", "meaning", "unit", "value")
    value: float

    def __init__(
        self,
        name: str,
        value: float,
        unit: Unit,
        expr: Expr | None = None,
        meaning: str = "",
        limit: Limit | None = None,
    ) -> None:
        if not name.isidentifier() or name in _RESERVED:
            raise ValueError(f"'{name}' cannot name a quantity: use a name such as sigma_max")
        self.op, self.args, self.sources, self._symbols = "sym", (), (), None
        self.name = self.text = name
        self.value, self.unit, self.expr = value, unit, expr
        self.meaning, self.limit = meaning, limit
        self.form: Form | None = None

    @property
    def number(self) -> float:
        """The value in the quantity's own unit."""
        return self.value / self.unit.factor

    def worked_from(self, known: Container[str] = ()) -> set[str]:
        """The names of all that it is worked from, however indirectly, short of those `known`."""
        used: set[str] = set()
        waiting = [self]
        while waiting:
            expr = waiting.pop().expr
            for name, source in expr.symbols().items() if expr else ():
                if name not in used and name not in known and isinstance(source, Quantity):
                    used.add(name)
                    waiting.append(source)
        return used

    def __format__(self, style: str) -> str:
        if style == "s":
            return f"${symbol_tex(self.name)}$"
        if style not in ("", "=", "+", "size", "n"):
            raise ValueError(f"'{style}' is not one of a quantity's formats: =, s, +, size, n")
        if self.form:
            tex = (self.form.with_unit if style == "=" else self.form.inline)(self.unit)
            tex = (
                tex.removeprefix("-")
                if style == "size" and " + " not in tex and " - " not in tex
                else tex
            )
            named = style == "=" and tex != symbol_tex(self.name)
            return f"${symbol_tex(self.name)} = {tex}$" if named else f"${tex}$"
        number = abs(self.number) if style == "size" else self.number
        if self.expr is None:
            tex = number_tex(number, GIVEN_FIGURES)
        else:
            tex = number_tex(rounded_safely(number, self.limit), 3, final=True)
        if style == "=":
            tex = f"{symbol_tex(self.name)} = {tex}"
        elif style == "+" and number > 0:
            tex = "+" + tex
        return f"{tag(self.name)}${tex}{'' if style == 'n' else self.unit.tex}$"


_units: dict[tuple[object, ...], Unit] = {}  # a class repeats each formula


def unit_of(expr: Expr) -> Unit:
    """That of its first symbol which measures the same thing, or else the usual one."""
    if isinstance(expr, Quantity):
        return expr.unit
    units = [leaf.unit for leaf in cast("dict[str, Quantity]", expr.symbols()).values()]
    if (key := (expr.text, *units)) not in _units:
        dimension = dimension_of(expr, lambda leaf: cast(Quantity, leaf).unit.dimension) or NUMBER
        usual = USUAL.get(dimension, "")
        usual = KIPS.get(usual, usual) if any(each.atoms & US for each in units) else usual
        _units[key] = next((each for each in units if each.dimension == dimension), unit(usual))
    return _units[key]


def is_open(quantity: Quantity) -> bool:
    """Whether it is a letter or an unknown, as opposed to a datum or a worked line."""
    expr = quantity.expr
    return expr is not None and (expr.op == "computed" or not expr.symbols())


def amount(expr: Expr, style: str = "") -> str:
    """A datum as a question states it, such as L + a as "4.5 m". `style` may be "size".

    One that the solution works out is shown as its symbol.
    """
    givens = cast("dict[str, Quantity]", expr.symbols())
    if any(q.expr for q in givens.values()):
        tags = "".join(tag(name) for name, q in givens.items() if is_open(q))
        return f"{tags}${SYMBOLIC.tex(split_sign(expr)[1] if style else expr, nested=True)}$"
    if isinstance(expr, Quantity):
        return format(expr, style)
    shown = unit_of(expr)
    number = (abs(expr.value) if style else expr.value) / shown.factor
    figures = GIVEN_FIGURES if is_exact(number, GIVEN_FIGURES) else 4
    return f"{''.join(map(tag, givens))}${number_tex(number, figures)}{shown.tex}$"
