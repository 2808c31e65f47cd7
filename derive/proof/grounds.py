"""What some lines make known, and whether something else follows from them.

Each equation is solved for one unknown whose coefficient is known not to be zero, and that
unknown is eliminated. A claim follows if it then comes to 0 = 0. Nothing is ever divided by a
quantity that might be zero, and nothing is tried numerically.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import sympy

from derive.algebra.expr import Expr, call
from derive.algebra.parse import Relation
from derive.proof.dimensions import Table, is_coordinate
from derive.proof.signs import NON_NEGATIVE, NON_ZERO, POSITIVE, SignBook, Signs, factored
from derive.proof.steps import ProofError
from derive.proof.translate import Term, Translator, derivative, flatten, is_flattened


class Condition(NamedTuple):
    """An expression, and the signs that it is allowed."""

    expr: Expr
    signs: Signs


def equations(relation: Relation) -> list[tuple[Expr, Expr]]:
    if set(relation.signs) == {"="}:
        return [(side, relation.sides[-1]) for side in relation.sides[:-1]]
    links = zip(relation.signs, pairwise(relation.sides), strict=True)
    return [pair for sign, pair in links if sign == "="]


def inequalities(relation: Relation) -> Iterator[Condition]:
    for sign, (left, right) in zip(relation.signs, pairwise(relation.sides), strict=True):
        if sign != "=":
            signs = NON_ZERO if sign == "!=" else NON_NEGATIVE if "=" in sign else POSITIVE
            yield Condition(right - left if "<" in sign else left - right, signs)


def domain(expr: Expr) -> Iterator[Condition]:
    """What must hold for the expression to mean anything."""
    for arg in expr.args:
        yield from domain(arg)
    if expr.op == "div":
        yield Condition(expr.args[1], NON_ZERO)
    elif expr.op == "call" and expr.name in ("sqrt", "cbrt"):
        yield Condition(expr.args[0], NON_NEGATIVE)
    elif expr.op == "call" and expr.name == "tan":
        yield Condition(call("cos", expr.args[0]), NON_ZERO)
    elif expr.op == "pow" and not expr.args[1].text.isdigit():
        yield Condition(expr.args[0], POSITIVE)


@cache
def numerator(term: Term) -> Term:
    """A polynomial that is zero just when the term is."""
    roots = [power for power in term.atoms(sympy.Pow) if not power.exp.is_integer]
    term = term.xreplace({root: factored(root.base) ** root.exp for root in roots})
    top = sympy.expand(term.as_numer_denom()[0])
    return sympy.expand(top.as_numer_denom()[0]) if roots else top


class Grounds:
    """`along` adds the derivative of each equation. Inequalities of the kind `ignoring` are not
    taken as known, since they are what a comparison is about to match."""

    def __init__(
        self,
        lines: Sequence[Relation],
        table: Table,
        along: str = "",
        ignoring: Signs | None = None,
    ) -> None:
        pairs = [pair for line in lines for pair in equations(line)]
        self.table = table
        self.translate = Translator(table, pairs)
        self.signs = SignBook()
        self.solved: dict[Term, Term] = {}
        self.unsolved: list[Term] = []
        self.known: list[tuple[Term, Signs]] = []
        conditions = [c for line in lines for c in inequalities(line) if c.signs != ignoring]
        conditions += [c for line in lines for side in line.sides for c in domain(side)]
        for condition in conditions:
            self._know(flatten(self.translate(condition.expr)), condition.signs)
        sides = [(self.translate(left), self.translate(right)) for left, right in pairs]
        if along:
            variable = self.translate.symbol(along)
            sides += [(derivative(a, variable), derivative(b, variable)) for a, b in sides]
        waves = {w for pair in sides for side in pair for w in side.atoms(sympy.sin, sympy.cos)}
        for angle in sorted({wave.args[0] for wave in waves}, key=str):
            if self.is_acute(angle):
                self._know(flatten(sympy.cos(angle)), POSITIVE)
        self._eliminate([(flatten(left), flatten(right)) for left, right in sides])
        angles = {wave.args[0] for w in waves for wave in _waves(w)}
        for angle in sorted(angles, key=str):
            unit = flatten(sympy.sin(angle) ** 2 + sympy.cos(angle) ** 2 - 1)
            if (rest := numerator(unit.xreplace(self.solved))) != 0:
                self.unsolved.append(rest)

    def _know(self, term: Term, signs: Signs) -> None:
        self.known.append((term, signs))
        if not term.is_number:
            self.signs.learn(term, signs)

    def _eliminate(self, sides: list[tuple[Term, Term]]) -> None:
        while True:
            stuck = [(left, right) for left, right in sides if not self._solve(left, right)]
            if len(stuck) == len(sides):
                break
            sides = stuck
        self.unsolved = [numerator((left - right).xreplace(self.solved)) for left, right in sides]

    def _solve(self, left: Term, right: Term) -> bool:
        polynomial = numerator((left - right).xreplace(self.solved))
        if polynomial == 0:
            return True
        # The subject first, as a reader would; then unknowns with no sign to lose.
        for unknown in sorted(
            polynomial.free_symbols, key=lambda s: (s != left, bool(s.is_nonzero), s.name)
        ):
            if is_coordinate(unknown.name, self.table):
                continue
            slope = polynomial.diff(unknown)
            if not slope.has(unknown) and 0 not in self.signs.of(slope):
                self._replace(unknown, factored(-polynomial.xreplace({unknown: 0}) / slope))
                return True
        return False

    def _replace(self, unknown: Term, value: Term) -> None:
        change = {unknown: value}
        self.solved = {key: term.xreplace(change) for key, term in self.solved.items()} | change
        known, self.known = self.known, []
        if unknown.is_nonzero:
            known.append((unknown, POSITIVE if unknown.is_positive else NON_ZERO))
        for term, signs in known:
            if term.has(unknown):
                self._know(term.xreplace(change), signs)
            else:
                self.known.append((term, signs))

    def reduced(self, term: Term) -> Term:
        """The term with all that has been solved for put in."""
        value = flatten(term).xreplace(self.solved)
        if value.has(sympy.zoo, sympy.nan):
            raise ProofError("it divides by something that the lines cited make zero")
        return value

    def sign(self, term: Term) -> Signs:
        if isinstance(term, sympy.cos) and self.is_acute(term.args[0]):
            return POSITIVE
        signs = self.signs.of(flatten(term))
        return signs if len(signs) == 1 else signs & self.signs.of(self.reduced(term))

    def is_acute(self, angle: Term) -> bool:
        return all(self.sign(sympy.pi / 2 + way * angle) == POSITIVE for way in (1, -1))

    def require(self, conditions: Iterable[Condition]) -> None:
        words = {NON_ZERO: "non-zero", NON_NEGATIVE: "at least zero", POSITIVE: "positive"}
        for expr, signs in conditions:
            if expr.op == "num" and expr.name != "0":
                continue
            # The declared sign of a varying symbol is lost when its field is put in.
            plain = flatten(Translator(self.table)(expr))
            if self.signs.of(plain) <= signs:
                continue
            if not self.sign(self.translate(expr)) <= signs:
                raise ProofError(f"{plain} is not known to be {words[signs]}")

    def left_over(self, term: Term) -> Term:
        """Zero if the term must vanish."""
        rest = numerator(self.reduced(term))
        if rest != 0 and self.unsolved and rest.free_symbols:
            divisors = [other for other in self.unsolved if other.free_symbols]
            if divisors and sympy.reduced(rest, divisors)[1] == 0:
                return sympy.S.Zero
        return rest

    def require_zero(
        self, term: Term, why: str = "it does not follow from the lines cited"
    ) -> None:
        if self.left_over(term) != 0:
            raise ProofError(why, self.reduced(term))

    def contradiction(self) -> str | None:
        """Something impossible that the lines imply, if elimination brings one to light."""
        for term, signs in self.known:
            if term.has(sympy.zoo, sympy.nan) or not SignBook().of(term) & signs:
                return f"{term} would have a sign that it cannot have"
        for factor, signs in self.signs.learnt.items():
            if not signs:
                return f"{factor} would have two signs at once"
        constants = [
            unknown - value for unknown, value in self.solved.items() if not is_flattened(unknown)
        ]
        for term in self.unsolved + constants:
            if any(map(is_flattened, term.free_symbols)):
                continue
            # It holds at every point, so each power of the coordinates must vanish alone.
            along = [s for s in term.free_symbols if is_coordinate(s.name, self.table)]
            polynomial = sympy.Poly(numerator(term), *along) if along else None
            for part in polynomial.coeffs() if polynomial else [term] * (term in self.unsolved):
                if 0 not in self.signs.of(part):
                    return f"{part} would be zero"
        return None


def _waves(wave: Term) -> set[Term]:
    return sympy.expand_trig(wave).atoms(sympy.sin, sympy.cos)
