"""A worked line as it is printed: symbol = formula = numbers = result.

This file settles in which units the numbers go in, and how many figures each one needs for a
calculator to return the printed result.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import count, pairwise
from operator import attrgetter
from typing import NamedTuple, cast

from derive.algebra import dimension as dim
from derive.algebra.expr import Expr, evaluate
from derive.algebra.tex import SYMBOLIC, Place, Printer, symbol_tex
from derive.record import record
from problems.page.numbers import is_exact, last_place, number_tex, rounded, rounded_safely
from problems.page.text import listed
from problems.page.units import US, System, Unit
from problems.worksheet.quantity import GIVEN_FIGURES, Quantity

WORKING_FIGURES = 4
MOST_FIGURES = 12

_SI = [System(*pair.split()) for pair in ("N mm", "kN m", "kN mm", "N m", "MN m", "N cm", "kN cm")]
_US = [System(*pair.split()) for pair in ("kip in", "lbf in", "kip ft", "lbf ft")]
_OF_A_SECTION = {dim.AREA, dim.VOLUME, dim.SECOND_MOMENT, dim.STRESS}
_depth, _value = attrgetter("depth"), attrgetter("value")


class Reading:
    """One quantity printed in one unit, and the readings from which a student computes it."""

    __slots__ = (
        "depth",
        "expr",
        "figures",
        "form",
        "inputs",
        "keyed",
        "number",
        "quantity",
        "unit",
    )

    def __init__(
        self,
        quantity: Quantity,
        unit: Unit,
        expr: Expr | None = None,
        inputs: tuple[Reading, ...] = (),
    ) -> None:
        self.quantity, self.unit, self.expr, self.inputs = quantity, unit, expr, inputs
        self.number = quantity.value / unit.factor
        self.depth: int = 1 + max(map(_depth, inputs)) if inputs else 1
        self.form = quantity.form
        self.show(MOST_FIGURES if self.form else WORKING_FIGURES if expr else GIVEN_FIGURES)

    def show(self, figures: int) -> None:
        """Print that many figures, or one more if that makes the number exact."""
        self.figures = figures + is_exact(self.number, figures + 1)
        self.keyed = rounded(self.number, self.figures) * self.unit.factor

    def lead_to_answer(self) -> None:
        """Show enough for the boxed answer to follow: 292.47, not 292.5, before 292."""
        limit = self.quantity.limit
        answer = rounded_safely(self.number, limit)
        while rounded_safely(rounded(self.number, self.figures), limit) != answer:
            self.show(self.figures + 1)

    def last_place(self) -> float:
        if not self.number:
            return 0.01
        if not is_exact(self.number, self.figures):
            return last_place(self.number, self.figures)
        # Trailing zeros after the point are dropped, but those before it read as significant.
        needed = next(n for n in count(3) if is_exact(self.number, n))
        return min(last_place(self.number, needed), 1 if abs(self.number) < 1e6 else math.inf)

    def tex(self, place: Place = Place.FREE) -> str:
        """The bare number, bracketed where its place needs it. Angles keep their degree sign."""
        if self.form:
            return self.form.tex(self.unit, place)
        tex = number_tex(self.number, self.figures)
        if self.unit.name == "deg":
            tex += self.unit.tex
        if (place and self.number < 0) or (place == Place.TIGHT and tex.endswith("}")):
            return f"({tex})"
        return tex

    def with_unit(self) -> str:
        if self.form:
            return self.form.with_unit(self.unit)
        return number_tex(self.number, self.figures) + self.unit.tex


def settle(readings: Sequence[Reading]) -> None:
    """Add figures until every reading follows from its printed inputs, to one in the last place."""
    # Equal values, such as those of two mirrored flanges, print alike. Twins are equally many
    # lines from the data, since one that fed the other would ask for ever more figures.
    groups: dict[tuple[Unit, int, float], list[Reading]] = {}
    twins = {}
    computed = [reading for reading in readings if reading.inputs and not reading.form]
    for reading in computed:
        key = reading.unit, reading.depth, abs(reading.keyed)
        twins[reading] = groups.setdefault(key, [])
        twins[reading].append(reading)

    # After the first pass, only the lines that hold a changed number are tried again.
    doubted = set(computed)
    while doubted:
        for reading in reversed(computed):
            while reading in doubted and (coarsest := _coarsest_input(reading)):
                figures = coarsest.figures + 1
                changed = {t for t in twins.get(coarsest, [coarsest]) if t.figures < figures}
                for twin in changed:
                    twin.show(figures)
                doubted.update([r for r in computed if not changed.isdisjoint((r, *r.inputs))])
            doubted.discard(reading)


def _coarsest_input(reading: Reading) -> Reading | None:
    """The input that most needs another figure, if the line does not yet read back."""
    expr = reading.expr
    loose = [
        source
        for source in reading.inputs
        if source.figures < MOST_FIGURES
        and abs(source.keyed - source.quantity.value) > 1e-13 * abs(source.keyed)
    ]
    if expr is None or not loose:
        return None
    keyed = {source.quantity.name: source.keyed for source in reading.inputs}
    if _miss(expr, keyed, reading.keyed) < 0.999 * reading.last_place() * reading.unit.factor:
        return None
    true = {source.quantity.name: source.quantity.value for source in reading.inputs}
    value = reading.quantity.value
    return max(loose, key=lambda r: _miss(expr, {**true, r.quantity.name: r.keyed}, value))


def _miss(expr: Expr, values: dict[str, float], target: float) -> float:
    try:
        return abs(evaluate(expr, values) - target)
    except (ZeroDivisionError, ValueError):  # rounding made two close numbers meet or cross
        return math.inf


@record
class Plan:
    """What all lines of one formula in the same units share."""

    formula: str
    input_units: tuple[Unit, ...]
    result_unit: Unit


_plans: dict[tuple[object, ...], Plan] = {}


def plan_for(expr: Expr, inputs: Sequence[Quantity], result: Unit) -> Plan:
    for q in inputs:
        if q.form and q.form.in_letters:  # no numbers are put in
            return Plan(SYMBOLIC.tex(expr), tuple(q.unit for q in inputs), result)
    key = (expr.text, result, *[q.unit for q in inputs])
    if not (plan := _plans.get(key)):
        *input_units, result_unit = _working_units(expr, inputs, result)
        plan = _plans[key] = Plan(SYMBOLIC.tex(expr), tuple(input_units), result_unit)
    return plan


_GAP = "\0"
_blanks: dict[str, tuple[str, list[tuple[str, Place]]]] = {}


def with_numbers(expr: Expr, readings: Sequence[Reading]) -> str:
    """The expression with each reading's number in place of its symbol."""
    if expr.text not in _blanks:
        # Printing is slow and a class repeats each formula, so it is printed once, with gaps.
        pieces = Printer(lambda name, place: f"{_GAP}{name} {place:d}{_GAP}").tex(expr).split(_GAP)
        gaps = [(name, Place(int(place))) for name, place in map(str.split, pieces[1::2])]
        _blanks[expr.text] = "%s".join(text.replace("%", "%%") for text in pieces[::2]), gaps
    blank, gaps = _blanks[expr.text]
    known = {reading.quantity.name: reading for reading in readings}
    filled = [known[name].tex(place) if name in known else symbol_tex(name) for name, place in gaps]
    return blank % tuple(filled)


def _working_units(expr: Expr, inputs: Sequence[Quantity], result: Unit) -> list[Unit]:
    """The units of the inputs and of the result: as they stand if possible, else the nearest."""
    shown = [*(q.unit for q in inputs), result]
    if _units_cancel(expr, inputs, result):
        return shown
    for system in _SI + _US:
        if all(system.unit_for(u) is u for u in shown):
            return shown
    deciding = shown if result.dimension == dim.NUMBER else [result]
    systems = _US if any(u.atoms & US for u in deciding) else _SI[:2]
    if any(u.dimension in _OF_A_SECTION and not u.atoms & {"m", "ft"} for u in shown):
        systems = [system for system in systems if system.length in ("mm", "in")]
    options = [[system.unit_for(u) for u in shown] for system in systems]
    return min(
        options, key=lambda units: sum(a is not b for a, b in zip(units, shown, strict=True))
    )


def _units_cancel(expr: Expr, inputs: Sequence[Quantity], result: Unit) -> bool:
    """Whether each unit balances by itself, as in a ratio, so that none needs converting."""

    def balances(unit: Unit) -> bool:
        powers = {q.name: dim.LENGTH if q.unit is unit else dim.NUMBER for q in inputs}
        found = dim.dimension_of(expr, lambda leaf: powers[leaf.name])
        return found == (dim.LENGTH if result is unit else dim.NUMBER)

    try:
        return all(balances(unit) for unit in {result, *(q.unit for q in inputs)} if unit.name)
    except dim.DimensionError:
        return False


class Balance(NamedTuple):
    """An equation `terms = 0` that holds a line's own symbol. `label` is such as ΣM about A.

    A `linear` one is all the working that its line needs; another is followed by its root.
    """

    label: str
    terms: Expr
    linear: bool


@record
class Line:
    """`conversions` are inputs first needed here in a new unit; `results` may end in one too."""

    quantity: Quantity
    plan: Plan
    conversions: tuple[Reading, ...]
    results: tuple[Reading, ...]
    balance: Balance | None = None

    def numbers(self, expr: Expr | None = None) -> str:
        return with_numbers(expr or cast(Expr, self.quantity.expr), self.results[0].inputs)

    @property
    def in_letters(self) -> bool:
        return any(reading.form and reading.form.in_letters for reading in self.results[0].inputs)

    @property
    def is_numeric(self) -> bool:
        return not any(reading.form for reading in (*self.results, *self.results[0].inputs))

    def equations(self) -> list[tuple[str, ...]]:
        """Each printed equation as the pieces between its equals signs."""
        name = symbol_tex(self.quantity.name)
        results = [reading.with_unit() for reading in self.results]
        expr = cast(Expr, self.quantity.expr)
        if not self.balance:
            if expr.op == "call" and expr.name in ("min", "max"):
                comparison, chosen = self._compared(expr)
                working = self._working(SYMBOLIC.tex(chosen), chosen)
                return [(f"{comparison} {name}", *working, *results)]
            return [(name, *self._working(self.plan.formula, expr), *results)]
        label, terms, linear = self.balance
        numbers = [] if self.in_letters else [self.numbers(terms)]
        stated = (
            *filter(None, [label]),
            *dict.fromkeys([SYMBOLIC.tex(terms), *numbers]),
        )
        if linear:
            return [(*stated, rf"0, \text{{ so }} {' = '.join([name, *results])}")]
        return [(*stated, "0"), (name, *self._working(self.plan.formula, expr), *results)]

    def _compared(self, choice: Expr) -> tuple[str, Expr]:
        """Why one rival of a min or max governs, to go before the result, and that rival."""
        first, *others = ranked = sorted(choice.args, key=_value, reverse=choice.name == "max")
        strict, weak = ("<", r"\le") if choice.name == "min" else (">", r"\ge")
        # No other line gives the numbers of a rival that is not a plain symbol.
        rivals = [" = ".join(self._working(t := SYMBOLIC.tex(e), e) or [t]) for e in others]
        tex = SYMBOLIC.tex(first)
        if self.is_numeric:
            for (a, b), rival in zip(pairwise(map(_value, ranked)), rivals, strict=True):
                near = weak if math.isclose(a, b, rel_tol=1e-3) else strict  # they may print alike
                tex += f" {'=' if math.isclose(a, b) else near} {rival}"
        else:  # the order of the others may change with the letters or the unknown
            tex += f" {weak} " + r" \text{ and } ".join(rivals)
        supposed = not (self.is_numeric or self.in_letters)  # until the unknown is found
        return (
            rf"\text{{if }} {tex}, \text{{ then }}" if supposed else rf"{tex}, \text{{ so }}"
        ), first

    def _working(self, formula: str, expr: Expr) -> list[str]:
        """The formula and its numbers, leaving out either if it only repeats its neighbour."""
        result = self.results[0].tex()
        numbers = result if self.in_letters else self.numbers(expr)
        same = numbers.replace(" ", ""), symbol_tex(self.quantity.name).replace(" ", "")
        links = [] if formula.replace(" ", "") in same else [formula]
        renamed = (expr.args[0] if expr.op == "neg" else expr).op == "sym"
        return links if renamed or numbers == result else [*links, numbers]


def conversion_text(readings: Sequence[Reading]) -> str:
    """Changes of unit, and the values of lines that were worked before an unknown was found."""

    def opening_for(reading: Reading) -> str:
        if reading.unit is reading.inputs[0].unit:
            return "With the unknown found,"
        return (
            "As a decimal," if reading.inputs[0].unit.name == "percent" else "In consistent units,"
        )

    def chain(reading: Reading) -> str:
        name, before = symbol_tex(reading.quantity.name), reading.inputs[0]
        if "kg" in before.unit.atoms - reading.unit.atoms:  # a mass is not equal to a force
            return f"${before.with_unit()}$ weighs ${name} = {reading.with_unit()}$"
        # An unknown's own symbol is its number, so "P = P kN" would say nothing.
        links = [] if before.tex() == name else [name]
        return f"${' = '.join([*links, before.with_unit(), reading.with_unit()])}$"

    sentences = []
    for opening in ("With the unknown found,", "As a decimal,", "In consistent units,"):
        chains = [chain(r) for r in readings if opening_for(r) == opening]
        sentences += [f"{opening} {listed(chains)}."] if chains else []
    return " ".join(sentences)
