"""A sheet of working: lines that are computed and printed from the same expression."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, cast

from derive.algebra.dimension import Dimension, DimensionError
from derive.algebra.expr import Expr, Operand, lift, symbol
from derive.algebra.formula import Formula, rearranged
from derive.algebra.tex import SYMBOLIC, symbol_tex
from derive.convention import Convention
from derive.theory import formula
from problems.page.blocks import Block, Boxed, Equation, Paragraph
from problems.page.numbers import Limit, is_exact, number_tex
from problems.page.text import capitalised
from problems.page.units import US, USUAL, Unit
from problems.page.units import unit as named_unit
from problems.worksheet.confirm import confirm, disagree
from problems.worksheet.evaluation import dimension_from, real_value, uncancelled, value_of
from problems.worksheet.lines import Balance, Line, Reading, conversion_text, plan_for, with_numbers
from problems.worksheet.provisos import Provisos, names_in
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity
from problems.worksheet.readings import Readings
from problems.worksheet.sheet import Sheet
from problems.worksheet.tables import check_units, table_of
from problems.worksheet.unknown import Algebra, Conditions, OpenSymbols, Root

_ROUNDED = {"upper": " (rounded down for safety)", "lower": " (rounded up for safety)"}

Cell = str | Quantity


@dataclass
class _Conversions:
    readings: list[Reading]

    def __call__(self) -> list[Block]:
        return [Paragraph(conversion_text(self.readings), leads=True)]


class Working(Sheet):
    """`units` maps the SI unit that an author names to the unit that is printed."""

    def __init__(self, convention: Convention, units: Mapping[str, str]) -> None:
        super().__init__()
        self.convention = convention
        self.units = dict(units)
        self.quantities: dict[str, Quantity] = {}
        self.lines: list[Line] = []
        self.checks = 0
        self.agreements: list[tuple[Quantity, Expr]] = []
        self.boxed: set[str] = set()
        self.incidental: set[str] = set()
        self.read_off: set[str] = set()  # the incidental values that follow from the givens
        self.tabulated: dict[str, str] = {}  # the heading over each result that a table prints
        self.open: OpenSymbols | None = None
        self.conditions: Conditions | None = None  # once the unknowns are found
        self.by_trial: dict[str, Root] = {}  # what finds each such line again
        self.provisos = Provisos()
        self._readings = Readings()

    def unit(self, name: str) -> Unit:
        return named_unit(self.units.get(name, name))

    def given(self, name: str, meaning: str, value: float, unit: str = "") -> Quantity:
        """A datum, with its value in N and mm."""
        return self.datum(Quantity(name, value, self.unit(unit), meaning=meaning))

    def measured(self, name: str, value: float, unit: str = "", of: object = None) -> Quantity:
        """A value that the question need not state: it is read off a figure or a table.

        It holds while the data that it is `of` are unchanged, or else all the lines so far.
        """
        basis = set(self.quantities) if of is None else names_in(of)
        quantity = self.given(self.fresh(name), "", value, unit)
        self.incidental.add(quantity.name)
        self.read_off.add(quantity.name)
        self.provisos.unchanged(quantity, basis)
        return quantity

    def found_by_trial(self, line: Quantity, miss: Callable[[Expr], Expr]) -> None:
        """Say how to find the line again: `miss`, a pure number of about 1, is zero there."""
        equation = miss(symbol(line.name)), lift(0)
        self.by_trial[line.name] = Root({line.name: line.value}, 0, (), [[equation]], math.inf)

    def fresh(self, name: str) -> str:
        """The name, with as many primes as keep it apart from the symbols in use."""
        while name in self.quantities:
            letter, joint, subscript = name.partition("_")
            name = f"{letter}prime{joint}{subscript}"
        return name

    def datum(self, quantity: Quantity) -> Quantity:
        self._add(quantity)
        self._readings.add(Reading(quantity, quantity.unit))
        return quantity

    def _add(self, quantity: Quantity) -> None:
        if self.quantities.setdefault(quantity.name, quantity) is not quantity:
            raise ValueError(f"the symbol {quantity.name} is already in use")

    def use(self, key: str, /, **values: Operand) -> Expr:
        """A proved formula with these values put in, solved for the one symbol left out."""
        expr = _solved(key, formula(key, self.convention.y), frozenset(values))(**values)
        for value in values.values():
            if lift(value).text in ("0", "1"):
                return pruned(expr)
        return expr

    def quote(self, key: str, /, **values: Operand) -> None:
        """Print a proved result in symbols, perhaps with others in place of some of its own."""
        proved = formula(key, y=self.convention.y)
        put = {name: pruned(value) for name, value in values.items()}
        sides = (SYMBOLIC.tex(pruned(side.substitute(put))) for side in (proved.left, proved.right))
        self.show(Equation(tuple(sides), proved.derivation))

    def above(self, distance: Expr) -> Expr:
        """The y of a fibre that far above the neutral axis, in the lecturer's convention."""
        return distance if self.convention.y == "up" else -distance

    def below(self, distance: Expr) -> Expr:
        return -distance if self.convention.y == "up" else distance

    def line(
        self,
        name: str,
        expr: Operand,
        why: str = "",
        *,
        unit: str | None = None,
        limit: Limit | None = None,
    ) -> Quantity:
        """Compute and print `name = formula = numbers = result`, after the sentence `why`."""
        if why:
            self.say(why)
        quantity = self.cell(name, expr, unit=unit, limit=limit)
        self._print_conversions()
        self._entries.append(self.lines[-1])
        return quantity

    def solve(
        self,
        name: str,
        terms: Callable[[Expr], Expr],
        why: str = "",
        *,
        label: str = "",
        root: Expr | None = None,
        unit: str | None = None,
        limit: Limit | None = None,
    ) -> Quantity:
        """Print the equation `terms(name) = 0` with its numbers, and then its solution.

        The unknown must occur once, unless `root` gives the solution, as for a quadratic.
        """
        equation = pruned(terms(symbol(name)))
        solved = root or pruned(rearranged(equation, lift(0), name)[1])
        quantity = self.line(name, solved, why, unit=unit, limit=limit)
        filled = equation.substitute({name: quantity})
        if not filled.symbols().keys() <= {name, *solved.symbols()}:
            raise ValueError(f"the equation for {name} holds a symbol that its root does not")
        confirm(f"the equation for {name}", filled.value, 0, 100 * uncancelled(filled))
        self._rewrite(quantity, balance=Balance(label, equation, linear=root is None))
        return quantity

    def restate(self, quantity: Quantity, unit: Unit) -> None:
        """Carry a result on into another unit, in which it is then boxed and used."""
        self._readings.bring_up_to_date(quantity)
        self._print_conversions()
        if unit is quantity.unit or quantity.form:
            return
        line = next((line for line in self.lines if line.quantity is quantity), None)
        line = line if line and line.is_numeric else None
        reading = self._readings.known.get((quantity.name, unit))
        reading = reading or self._readings.convert(quantity, quantity.unit, unit)
        if line and line.results[0] is reading:
            self._rewrite(quantity, results=(reading,))
        elif line and any(entry is line for entry in self._entries):
            self._rewrite(quantity, results=(*line.results, reading))
        else:
            self._readings.unprinted.append(reading)
            self._print_conversions()
        quantity.unit = unit

    def _rewrite(self, quantity: Quantity, **changes: Any) -> None:
        for entries in (self.lines, self._entries):
            for place in reversed(range(len(entries))):
                if isinstance(line := entries[place], Line) and line.quantity is quantity:
                    entries[place] = replace(line, **changes)
                    break

    def cell(
        self,
        name: str,
        expr: Operand,
        *,
        unit: str | Unit | None = None,
        limit: Limit | None = None,
    ) -> Quantity:
        """A line whose result is to be printed in the next table."""
        expr = lift(expr)
        inputs = cast("list[Quantity]", list(expr.symbols().values()))
        dimension = dimension_from(expr, inputs)
        shown = unit if isinstance(unit, Unit) else self._result_unit(name, dimension, unit)
        value = value_of(expr)
        quantity = Quantity(name, value, shown, expr, limit=limit)
        if self.open:
            for source in inputs:
                self._readings.bring_up_to_date(source)
            quantity.form = self.open.form(expr) if value or self.open.solving else None
        self._add(quantity)

        plan = plan_for(expr, inputs, shown)
        readings, sources, conversions = self._readings, [], []
        for source, needed in zip(inputs, plan.input_units, strict=True):
            if (reading := readings.known.get((source.name, needed))) is None:
                conversions.append(reading := readings.convert(source, source.unit, needed))
            sources.append(reading)
        readings.unprinted += conversions
        results = [readings.add(Reading(quantity, plan.result_unit, expr, tuple(sources)))]
        if plan.result_unit is not shown:
            results.append(readings.convert(quantity, plan.result_unit, shown))
        self.lines.append(Line(quantity, plan, tuple(conversions), tuple(results)))
        return quantity

    def is_open(self, expr: Expr) -> bool:
        """Whether it varies with an unknown that is being found, even if it then comes to zero."""
        return bool(self.open and self.open.solving and self.open.form(expr))

    def open_up(self, symbols: OpenSymbols) -> None:
        """From here on, whatever rests on these givens is printed in terms of them."""
        self.open = symbols
        for quantity in symbols.symbols if symbols.algebra else ():
            quantity.form = cast(Algebra, symbols.algebra).symbol(quantity)
            self._readings.add(Reading(quantity, quantity.unit))

    def show_found(self, unknown: Quantity, *working: str) -> None:
        """Print the value of an unknown, after the last of the working that gives it."""
        reading = self._readings.renew(unknown)
        name = symbol_tex(unknown.name)
        self._entries.append(lambda: [Equation((name, *working, reading.with_unit()))])

    def _result_unit(self, name: str, dimension: Dimension | None, unit: str | None) -> Unit:
        if unit is None and dimension not in USUAL:
            raise DimensionError(f"{name} is {dimension or 'zero'}: give its line a unit")
        shown = self.unit(USUAL[cast(Dimension, dimension)] if unit is None else unit)
        if dimension not in (None, shown.dimension):
            raise DimensionError(f"{name} is {dimension}, which is not measured in {shown.name}")
        return shown

    def _print_conversions(self) -> None:
        """Those of a run of lines with no sentence between them are all put before the first."""
        pending, self._readings.unprinted = self._readings.unprinted, []
        if not pending:
            return
        for entry in reversed(self._entries):
            if isinstance(entry, _Conversions):
                entry.readings.extend(pending)
                return
            if not isinstance(entry, Line) or any(r.quantity is entry.quantity for r in pending):
                break
        self._entries.append(_Conversions(pending))

    def table(
        self,
        header: Sequence[str],
        rows: Sequence[Sequence[Cell]],
        totals: Sequence[Cell] = (),
    ) -> None:
        """A table of quantities. A column's unit is printed once, under its heading."""
        self._print_conversions()
        in_letters = bool(self.open and self.open.algebra and self.open.algebra.in_letters)
        cells = [
            [cell if isinstance(cell, str) else self._readings.of(cell) for cell in row]
            for row in (*rows, *([totals] if totals else []))
        ]
        check_units(cells)
        for row in cells:
            for heading, cell in zip(header, row, strict=False):
                if not isinstance(cell, str):
                    self.tabulated.setdefault(cell.quantity.name, heading)
        self._entries.append(
            lambda: [
                table_of(header, cells, bool(totals), in_letters, self._readings.known.values())
            ]
        )

    def equation(self, *sides: Expr) -> None:
        """Print an equation with the numbers of its quantities, and its unknowns as symbols."""
        self._print_conversions()
        known = (q for side in sides for q in side.symbols().values() if isinstance(q, Quantity))
        readings = [self._readings.of(q) for q in known]
        self._entries.append(lambda: [Equation(tuple(with_numbers(s, readings) for s in sides))])

    def label(self, value: float, unit: str) -> str:
        """A value in N and mm as a figure's label, to three figures."""
        shown = self.unit(unit)
        if (symbols := self._in_symbols(value, shown)) is not None:
            return symbols
        return f"${number_tex(value / shown.factor, 3, final=True)}{shown.tex}$"

    def length(self, value: float, unit: str = "mm") -> str:
        """A dimension as a figure's label: exact where it can be, with no trailing zeros."""
        shown = self.unit(unit)
        if (symbols := self._in_symbols(value, shown)) is not None:
            return symbols
        number = value / shown.factor
        exact = is_exact(number, 5)
        return f"${number_tex(number, 5 if exact else 4, final=not exact)}{shown.tex}$"

    def next_size(self, size: float, mm: float, inches: float, unit: str = "mm") -> float:
        """The next size that is sold, in steps of so many millimetres or inches."""
        step = inches * named_unit("in").factor if self.unit(unit).atoms & US else mm
        return step * math.ceil(size / step - 1e-9)

    def _in_symbols(self, value: float, unit: Unit) -> str | None:
        return self.open.label(value, unit, self.quantities.values()) if self.open else None

    def agree(self, found: Quantity, expected: Expr, remark: str) -> None:
        """End an independent check: the two must be equal, or nothing is printed."""
        if found is expected or not math.isclose(found.value, expected.value, rel_tol=1e-6):
            disagree(
                self,
                f"the check gives {found.name} = {found.value:.7g} against "
                f"{expected} = {expected.value:.7g} (in N and mm)",
            )
        self.checks += 1
        self.agreements.append((found, expected))
        self.show(Paragraph(remark, follows=True))

    def box(self, quantity: Quantity, label: str, name: str = "") -> Boxed:
        """Box a result to three figures. `name` is that of the answer whose marks it shows."""
        text = f"{capitalised(label)}: {quantity:=}"
        if quantity.form:
            text = text.replace(r"\frac", r"\dfrac")
        else:
            exact = is_exact(quantity.number, 3)
            text += _ROUNDED[quantity.limit] if quantity.limit and not exact else ""
            self._readings.of(quantity).lead_to_answer()
            self.boxed.add(quantity.name)
        self.show(boxed := Boxed(text, name=name))
        return boxed

    def settled(self) -> list[Reading]:
        self.finish_stage()
        return self._readings.settled()

    def most_figures(self) -> int:
        return max((reading.figures for reading in self.settled()), default=0)

    def blocks(self) -> list[Block]:
        self.settled()
        return super().blocks()

    def replay(self, change: Callable[[Quantity, dict[str, float]], float]) -> dict[str, float]:
        """Work every line again. `change` sees the values so far, and returns the one to keep."""
        values: dict[str, float] = {}
        for name, quantity in self.quantities.items():
            values[name] = real_value(quantity.expr, values) if quantity.expr else quantity.value
            values[name] = change(quantity, values)
        return values


@cache
def _solved(key: str, proved: Formula, known: frozenset[str]) -> Formula:
    names = [*proved.left.symbols(), *proved.right.symbols()]
    unknown = set(names) - known
    if len(unknown) != 1 or not known <= set(names):
        raise TypeError(
            f"{key} is {proved.left} = {proved.right}: give all its symbols but one, "
            f"not {', '.join(sorted(known))}"
        )
    subject = unknown.pop()
    return proved if subject == proved.left.text else proved.solved_for(subject)
