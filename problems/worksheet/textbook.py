"""A sympy formula in the order that a textbook prints it: 5wL⁴/(384EI), and not 5L⁴w/(384EI)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import sympy

from derive.algebra import dimension as dim
from derive.algebra.dimension import Dimension
from derive.algebra.tex import bracket, symbol_tex
from derive.record import record
from problems.page.numbers import number_tex
from problems.page.units import Unit, unit

FORCE, LENGTH = sympy.symbols("_N _mm", positive=True)
_ORDER = (
    *(dim.FORCE, dim.INTENSITY, dim.MOMENT),
    *(dim.STRESS, dim.SECOND_MOMENT, dim.RIGIDITY),  # nothing may come between E and I
    *(dim.NUMBER, dim.LENGTH),
)
_PLAINEST = 20_000  # the largest whole number above or below a line


@record
class Textbook:
    """`sample` gives each symbol a value, by which a bracket is turned so as to be positive."""

    dimensions: Mapping[Any, Dimension]
    sample: Mapping[Any, Any]
    force: Unit
    length: Unit

    def tex(self, expr: Any, inline: bool = False) -> str:
        sizes = {FORCE: FORCE / self.force.factor, LENGTH: LENGTH / self.length.factor}
        if expr.has(FORCE, LENGTH):
            expr = expr.xreplace(sizes)
            if sympy.denom(expr).is_Add is False and not sympy.denom(expr).atoms(sympy.Add):
                expr = sympy.expand(expr)
        return self._sum(expr, inline)

    def _sum(self, expr: Any, nested: bool = False) -> str:
        terms = [
            self._term(term, nested) for term in sorted(sympy.Add.make_args(expr), key=self._rank)
        ]
        terms.sort(key=lambda term: term[0] == "-")
        return " + ".join(terms).replace("+ -", "- ")

    def _rank(self, factor: Any) -> tuple[Any, ...]:
        """Loads come first, and then lengths, the shorter before the longer."""
        letters = factor.free_symbols - {FORCE, LENGTH}
        kinds = [self.dimensions[letter] for letter in letters]
        kind = min((_ORDER.index(k) if k in _ORDER else len(_ORDER) for k in kinds), default=99)
        names = sorted((s.name.isupper(), s.name) for s in letters)
        return bool(factor.atoms(sympy.Add)), kind, names, sympy.default_sort_key(factor)

    def _term(self, term: Any, nested: bool) -> str:
        number, powers = sympy.Integer(1), dict[Any, Any]()
        for factor in sympy.Mul.make_args(term):
            base, power = factor.as_base_exp()
            if base.is_Add and power.is_Integer and base.xreplace(self.sample) < 0:
                base, number = -base, number * (-1) ** power
            plain = factor.is_Rational or factor.is_Float
            if plain or (not factor.free_symbols and factor.atoms(sympy.Function)):
                number *= factor if plain else factor.evalf()
            else:
                powers[base] = powers.get(base, 0) + power
        units = [powers.pop(symbol, 0) for symbol in (FORCE, LENGTH)]
        if any(units) or number.is_Float or max(abs(number.p), number.q) > _PLAINEST:
            for base in [base for base in powers if not base.free_symbols]:
                number *= base ** powers.pop(base)
            size = number_tex(abs(float(number)), 4)
            top, bottom = ("" if size == "1" and not any(units) else size) + self._units(units), ""
            top += r"\," if top and powers else ""
        else:
            number, powers = _under_one_root(number, powers)
            top, bottom = ("" if n == 1 else str(n) for n in (abs(number.p), number.q))
        sign = "-" if number < 0 else ""
        above, below = [top], [bottom]
        for base in sorted(powers, key=lambda base: (bool(base.free_symbols), self._rank(base))):
            (above if powers[base] > 0 else below).append(self._factor(base, abs(powers[base])))
        over, under = (_joined(factors) for factors in (above, below))
        if not under:
            return sign + (over or "1")
        if nested:
            several = len(list(filter(None, below))) > 1
            return f"{sign}{over or 1}/{bracket(under) if several else under}"
        if len(list(filter(None, above))) == 1 and over[:1] == "(" and over[-1] == ")":
            over = over[1:-1]
        return rf"{sign}\frac{{{over or 1}}}{{{under}}}"

    def _factor(self, base: Any, power: Any) -> str:
        if isinstance(base, _Root):
            inside, order = base.args
            return rf"\sqrt{'' if order == 2 else f'[{order}]'}{{{self._sum(inside)}}}"
        if not power.is_Integer:
            whole = self._factor(base, sympy.floor(power)) if power > 1 else ""
            inside = base ** (power.p % power.q)
            return whole + self._factor(_Root(inside, power.q), sympy.Integer(1))
        if base.is_Symbol:
            tex = symbol_tex(base.name)
        elif base is sympy.pi:
            tex = r"\pi"
        elif isinstance(base, sympy.Function):
            name = {"atan": r"\tan^{-1}"}.get(base.func.__name__, "\\" + base.func.__name__)
            inside = self._sum(base.args[0], nested=True)
            tex = f"{name} {inside}" if base.args[0].is_Symbol else name + bracket(inside)
            tex = tex if power == 1 else bracket(tex)
        else:
            tex = bracket(self._sum(base, nested=True))
        if base.is_Symbol and power != 1 and "'_" in tex:
            tex = bracket(tex)
        return tex if power == 1 else f"{tex}^{{{power}}}"

    def _units(self, powers: Sequence[Any]) -> str:
        pairs = list(zip((self.force, self.length), powers, strict=True))
        if not all(float(power).is_integer() for power in powers):
            each = (rf"{u.tex}^{{{power}}}" for u, power in pairs if power)
            return "".join(each)
        above, below = (
            [u.name + (f"**{abs(p)}" if abs(p) > 1 else "") for u, p in pairs if p * sign > 0]
            for sign in (1, -1)
        )
        return unit("/".join(["*".join(above) or "1", *below])).tex if any(powers) else ""


class _Root(sympy.Function):
    """sympy would split √(6M/(bf)) into four roots, so it is held whole."""


def _under_one_root(number: Any, powers: dict[Any, Any]) -> tuple[Any, dict[Any, Any]]:
    rooted = {base: power for base, power in powers.items() if not sympy.S(power).is_Integer}
    if not any(base.free_symbols for base in rooted):
        return number, powers
    order = math.lcm(*(power.q for power in rooted.values()))
    inside = sympy.Mul(*(base ** (power * order) for base, power in rooted.items()))
    rest = {base: power for base, power in powers.items() if base not in rooted}
    plain = all(abs(power) < 1 for power in rooted.values())
    if not rest or (plain and not all(base.is_Add or base.is_number for base in rooted)):
        inside, number = inside * abs(number) ** order, sympy.sign(number)
    if rest and sympy.numer(inside) == 1:
        return number, rest | {_Root(1 / inside, order): sympy.Integer(-1)}
    return number, rest | {_Root(inside, order): sympy.Integer(1)}


def _joined(factors: Sequence[str]) -> str:
    return " ".join(filter(None, factors))
