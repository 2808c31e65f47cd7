"""A file's values as quantities: numbers with units, givens, and arithmetic on them."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from difflib import get_close_matches
from functools import lru_cache
from typing import cast

from derive.algebra.dimension import Dimension, DimensionError, dimension_of
from derive.algebra.expr import FUNCTIONS, Expr
from genprobs.casefile.alternatives import Chosen
from genprobs.casefile.arithmetic import NAME, Written, read_arithmetic
from genprobs.casefile.fields import Table, at, refusal, show
from genprobs.casefile.givens import Given, named_unit
from genprobs.casefile.open_givens import MOST_UNTYPED, OpenGivens, Use, guesses, use_of
from genprobs.errors import InputError
from genprobs.inputs.quantities import in_words, parse_quantity, usual_unit
from problems.page.units import KINDS, Unit, unit
from problems.question.problem import Problem
from problems.refusals import Misfit, Refusal
from problems.worksheet.evaluation import dimension_from
from problems.worksheet.pruning import ZERO
from problems.worksheet.quantity import Quantity

# In N and mm. Within these, no product or quotient in the mechanics leaves the range of a float.
SMALLEST, LARGEST = 1e-6, 1e15
MAX_CHAIN, MAX_EXPANDED = 20, 600

Results = Callable[[str], Quantity | None]


class Values:
    """A given is drawn when it is first needed. `tally` counts the units of each kind of field."""

    def __init__(
        self, p: Problem, draws: Problem, chosen: Chosen, results: Results, open: OpenGivens
    ) -> None:
        """The quantities go on the sheet `p`, which is the problem `draws` or a trial of it."""
        self.p, self._draws, self._results, self.open = p, draws, results, open
        self._entries, self._openness, self.entry = chosen.entries, chosen.openness, chosen.given
        self.names = chosen.names
        self.tally: dict[str, Counter[str]] = defaultdict(Counter)
        self.cores: dict[str, Expr] = {}  # by their text, so that two asks share one's working
        self.open_reads = 0  # how often a field has had a letter or an unknown in it
        self._found: dict[str, Expr] = {}
        self._pending: list[str] = []
        self._counts: dict[str, int] = defaultdict(int)

    def read(
        self,
        table: Table,
        key: str,
        kind: str,
        symbol: str,
        meaning: str = "",
        *,
        positive: bool = False,
    ) -> Expr:
        """A field. A number in it is called `symbol`; with no `meaning`, figures show it."""
        return self.value(table.need(key), table.field(key), kind, symbol, meaning, positive)

    def maybe(
        self,
        table: Table,
        key: str,
        kind: str,
        symbol: str,
        meaning: str = "",
        *,
        positive: bool = False,
    ) -> Expr | None:
        if key not in table:
            return None
        return self.read(table, key, kind, symbol, meaning, positive=positive)

    def value(
        self, text: object, place: str, kind: str, symbol: str, meaning: str, positive: bool
    ) -> Expr:
        dimension = unit(KINDS[kind]).dimension
        with at(place):
            if type(text) not in (str, int, float):
                example = f'"2 {usual_unit(dimension)}"'.replace('2 "', '2"')
                raise InputError(f"{show(text)} is not a quantity. Write it as in {example}.")
            expr = self._typed(str(text), kind, dimension, symbol, meaning, place)
            _check_range(number_of(expr), text, positive)
        for leaf in cast("dict[str, Quantity]", expr.symbols()).values():
            if leaf.unit.dimension == dimension and leaf.unit.name and not leaf.expr:
                self.tally[kind][leaf.unit.name] += 1
            self.open_reads += leaf.name in self._openness
        if isinstance(expr, Quantity) and not expr.meaning and expr.name in self.names:
            expr.meaning = meaning
        return expr

    def _typed(
        self, text: str, kind: str, dimension: Dimension, symbol: str, meaning: str, place: str
    ) -> Expr:
        if plain := _plain_quantity(text, dimension, self.names):
            value, shown = plain
            return self._constant(symbol, meaning, value, shown) if abs(value) > 1e-30 else ZERO

        def constant(number: float, shown: Unit) -> Quantity:
            return self._constant(symbol, meaning and f"part of the {meaning}", number, shown)

        written = read_arithmetic(text, self.names)
        if not self._openness.keys() <= self.open.uses.keys():
            self._infer(written, kind, place)
        expr = self._filled(written, constant, self._given)
        if (found := dimension_in(expr)) not in (None, dimension):
            raise InputError(
                f"{show(text)} is {in_words(found)}, but must be {in_words(dimension)}."
            )
        if kind == "angle" and expr.name == "atan" and not expr.symbols():
            return self._constant(symbol, meaning, number_of(expr), named_unit("deg"))
        return expr

    def open_names(self, kind: str) -> list[str]:
        """Those of the unknowns, for a `kind` of "?", or of the letters."""
        return [name for name, found in self._openness.items() if found == kind]

    def _infer(self, written: Written, kind: str, place: str) -> None:
        """A letter or an unknown measures whatever makes sense of the first field that uses it."""
        untyped: list[str] = []

        def dimension(
            written: Written, guess: dict[str, Dimension], depth: int
        ) -> Dimension | None:
            def of(leaf: Expr) -> Dimension | None:
                if leaf.name not in self.names or depth > MAX_CHAIN:
                    amounts = written.amounts
                    is_amount = leaf.name.startswith("_")
                    return (
                        named_unit(amounts[int(leaf.name[1:])][1]).dimension if is_amount else None
                    )
                given = self.entry(leaf.name)
                if given.formula and leaf.name in self._found:
                    return dimension_in(self._found[leaf.name])
                if given.formula:
                    budget[0] -= 1
                    inner = read_arithmetic(given.formula, self.names)
                    return dimension(inner, guess, depth + 1) if budget[0] > 0 else None
                if not given.open or given.unit.name:
                    return given.unit.dimension
                if leaf.name in self.open.uses:
                    return self.open.uses[leaf.name].dimension
                untyped.extend({leaf.name} - set(untyped))
                return guess.get(leaf.name)

            return dimension_of(written.tree, of)

        budget = [1000]
        with suppress(DimensionError):
            dimension(written, {}, 0)
        for guess in guesses(untyped[:MOST_UNTYPED]):
            budget = [1000]
            with suppress(DimensionError):
                if dimension(written, guess, 0) == unit(KINDS[kind]).dimension:
                    self.open.uses |= {n: use_of(d, kind, place) for n, d in guess.items()}
                    return

    def _constant(self, symbol: str, meaning: str, value: float, shown: Unit) -> Quantity:
        name = symbol
        while name in self.names or name in self.p.quantities:
            self._counts[symbol] += 1
            name = f"{symbol}_{self._counts[symbol]}"
        if not meaning:
            self.p.incidental.add(name)
        return self.p.datum(Quantity(name, value, shown, meaning=meaning))

    def _filled(
        self,
        written: Written,
        constant: Callable[[float, Unit], Quantity],
        look_up: Callable[[str], Expr],
    ) -> Expr:
        known: dict[str, Expr] = {}
        for place, (number, name) in enumerate(written.amounts):
            known[f"_{place}"] = constant(number * named_unit(name).factor, named_unit(name))
        for name in written.tree.symbols():
            if name not in known:
                known[name] = look_up(name)
        expr = written.tree.substitute(known)
        if len(expr.text) > MAX_EXPANDED:
            raise InputError("it grows too long once its givens are put in. Simplify it.")
        return expr

    def aside(self, text: object) -> Expr:
        """A value that only steers the drawing. It may use results, and is never printed."""
        if type(text) not in (str, int, float):
            raise InputError(f'{show(text)} is not a quantity. Write it as in "2*b".')
        return self.steering(read_arithmetic(str(text), self.names))

    def steering(self, written: Written) -> Expr:
        def constant(value: float, shown: Unit) -> Quantity:
            self._counts[""] += 1
            return Quantity(f"_c{self._counts['']}", value, shown)

        def look_up(name: str) -> Expr:
            found = None if name in self.names else self._results(name)
            return found or self._given(name, or_result=True)

        return self._filled(written, constant, look_up)

    def given(self, name: str) -> Expr:
        return self._given(name)

    def _given(self, name: str, or_result: bool = False) -> Expr:
        if name not in self.names:
            raise InputError(self._unknown(name, or_result))
        if name not in self._found:
            if name in self._pending or len(self._pending) > MAX_CHAIN:
                raise self._circular(name)
            self._pending.append(name)
            with at(f"given.{name}"):
                self._found[name] = self._drawn(self.entry(name))
            self._pending.pop()
        return self._found[name]

    def _unknown(self, name: str, or_result: bool) -> str:
        from problems.steps.library import steps

        known = {each.lower(): each for each in [*(steps() if or_result else ()), *self._entries]}
        close = get_close_matches(name.lower(), known, 1, 0.5)
        hint = f"Did you mean '{known[close[0]]}'?" if close else "Add it under [given]."
        if not close and self.names:
            hint = f"The givens are {', '.join(list(self._entries)[:12])}."
        return f"there is no given{' or result' if or_result else ''} '{name[:30]}'. {hint}"

    def _circular(self, name: str) -> Refusal:
        if name not in self._pending:
            return refusal(f"given.{name}", f"it ends a chain of over {MAX_CHAIN} givens.")
        circle = " → ".join([*self._pending[self._pending.index(name) :], name])
        cause = f"the givens are circular, as each needs the next: {circle}. Give one a value."
        return refusal(f"given.{name}", cause)

    def _drawn(self, given: Given) -> Expr:
        p, name, meaning = self._draws, given.name, given.meaning
        if given.open:
            usual = given.unit.dimension if given.unit.name else next(guesses([name]))[name]
            self.open.uses.setdefault(
                name, Use(usual, unit=given.unit if given.unit.name else None)
            )
            return self.p.datum(self.open.quantity(name, meaning, given.open == "letter"))
        if name in p.parameters:
            return p.parameters[name]
        if given.formula:
            expr = self._filled(
                read_arithmetic(given.formula, self.names),
                lambda value, shown: self._constant(f"{name}_0", f"part of {name}", value, shown),
                self._given,
            )
            dimension_in(expr), number_of(expr)
            return expr
        if given.about:
            target = self._like(given, given.about)
            return p.fit(name, meaning, target, given.unit.name, given.share)
        low, high = [self._like(given, end) for end in given.between] or (-math.inf, math.inf)
        between = (low, high) if given.between else None
        return p.pick(name, meaning, given.numbers, given.unit, between=between)

    def _like(self, given: Given, text: object) -> float:
        expr = self.aside(text)
        if (found := dimension_in(expr)) not in (None, given.unit.dimension):
            wanted = in_words(given.unit.dimension)
            raise InputError(f"{show(text)} is {in_words(found)}, but {given.name} is {wanted}.")
        return number_of(expr)


@lru_cache(maxsize=4096)
def _plain_quantity(
    text: str, dimension: Dimension, names: frozenset[str]
) -> tuple[float, Unit] | None:
    """A number with a unit, or None if it is arithmetic."""
    try:
        value, name = parse_quantity(text, dimension)
    except InputError:
        if _is_arithmetic(text, names):
            return None
        raise
    return value, named_unit(name)


def _is_arithmetic(text: str, names: frozenset[str]) -> bool:
    """Or else it was meant for a number with a unit, and is best explained as one."""
    if re.fullmatch(r"[-+−]?[\d.,]+ ?[^\s+*()]*", text.strip()):
        return False
    named = not names.isdisjoint(NAME.findall(text[:300]))
    start = NAME.match(text.lstrip("-( "))
    starts_with_name = bool(start and (names or start[0] in (*FUNCTIONS, "pi")))
    return named or starts_with_name or re.search(r"[\w)] ?\+|\d ?\*| - ", text) is not None


def dimension_in(expr: Expr) -> Dimension | None:
    try:
        return dimension_from(expr, cast("Iterable[Quantity]", expr.symbols().values()))
    except DimensionError as error:
        unlike = re.sub(r".* mixes ", "", str(error))
        raise InputError(f"it mixes {unlike}. Check the unit of each term.") from None


def number_of(expr: Expr) -> float:
    try:
        value = expr.value
        if not isinstance(value, complex) and math.isfinite(value):
            return value
    except (ArithmeticError, ValueError):
        pass
    raise Misfit("it divides by zero, overflows or takes the root of a negative number.")


def _check_range(value: float, text: object, positive: bool) -> None:
    if positive and value <= 0:
        raise Misfit(f"{show(text)} must be greater than zero.")
    if abs(value) > LARGEST or (positive and value < SMALLEST):
        size = "large" if abs(value) > LARGEST else "small"
        raise Misfit(f"{show(text)} is too {size} to be real. Check its exponent and unit.")
