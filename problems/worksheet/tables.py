"""A table of results as it is printed: one unit, power of ten and precision to a column."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from itertools import product

from derive.algebra.dimension import DimensionError
from derive.cached import cached_property
from problems.page.blocks import Table
from problems.page.numbers import is_exact, rounded
from problems.worksheet.evaluation import real_value
from problems.worksheet.lines import Reading

_MOST_FIGURES = 6
_HALF_UP = Context(MAX_PREC, ROUND_HALF_UP)  # a column may span more than the usual 28 figures
_WHOLE = re.compile(r"\$\d+\$")  # a number that is written in, such as a modular ratio of 1
Cell = str | Reading
Row = Sequence[Cell]
Printed = tuple[str, dict[Cell, str]]  # the unit for a column's heading, and its numbers


def check_units(rows: Sequence[Row]) -> None:
    for column in zip(*rows, strict=True):
        if len({cell.unit for cell in column if isinstance(cell, Reading)}) > 1:
            raise DimensionError("a table's column must be in one unit")


def table_of(
    header: Sequence[str],
    rows: Sequence[Row],
    totals: bool,
    in_letters: bool,
    sheet: Iterable[Reading],
) -> Table:
    """The last row is the footer, if there are `totals`. `sheet` has all the problem's readings."""
    cells = list(zip(*rows, strict=True))
    plain = {} if in_letters else {n: c for n, c in enumerate(cells) if _is_plain(c)}
    figures = _Figures(plain, totals, sheet)
    units, columns, align = [], [], ""
    for n, column in enumerate(cells):
        unit, numbers = figures.printed(n) if n in plain else _as_in_lines(column, in_letters)
        units.append(f"(${unit}$)" if unit else "")
        columns.append([f"${numbers[c]}$" if c in numbers else str(c) for c in column])
        align += "r" if numbers else "l"
    head = (tuple(header), tuple(units)) if any(units) else (tuple(header),)
    body = tuple(zip(*columns, strict=True))
    exprs = (c.quantity.expr for row in rows for c in row if isinstance(c, Reading))
    aside = ", ".join(dict.fromkeys(source for expr in exprs if expr for source in expr.sources))
    end = len(body) - totals
    return Table(align, head, body[:end], body[end:], aside)


def _readings(column: Row) -> list[Reading]:
    return [cell for cell in column if isinstance(cell, Reading)]


def _is_plain(column: Row) -> bool:
    """Whether it holds numbers that can stand with their decimal points in line."""
    readings = _readings(column)
    return bool(readings) and not any(r.form or r.unit.name == "deg" for r in readings)


def _as_in_lines(column: Row, in_letters: bool) -> Printed:
    readings = _readings(column)
    if in_letters or not readings:
        return "", {r: r.form.inline(r.unit) if r.form else r.with_unit() for r in readings}
    return readings[0].unit.tex.removeprefix(r"\,"), {r: r.tex() for r in readings}


class _Figures:
    """The digits of each cell: as many places down a column, wherever a calculator then agrees.

    A column stays uneven sooner than print a figure that does not follow from the page, drop
    one that the working uses, or round a small term to nothing.
    """

    def __init__(self, columns: Mapping[int, Row], totals: bool, sheet: Iterable[Reading]) -> None:
        self._columns, self._totals, self._sheet = columns, totals, sheet
        self._shown = {r: _digits(r) for column in columns.values() for r in _readings(column)}
        self._powers = {n: _power(_readings(c), self._shown) for n, c in columns.items()}
        # Results come first, since a coarser result lets its inputs drop a figure. Two columns may
        # share a cell, so evening one can undo the other.
        evened = [self._even_out(n) for n in sorted(columns, reverse=True)]
        if not all(evened) or sum(len(_readings(c)) for c in columns.values()) > len(self._shown):
            for n in columns:
                if not self._even_out(n):
                    self._lengthen_inputs(n)

    def printed(self, n: int) -> Printed:
        column, power = self._columns[n], self._powers[n]
        readings = _readings(column)
        digits: dict[Cell, Decimal] = {r: self._shown[r].scaleb(-power) for r in readings}
        places = max(map(_places, digits.values()))
        for cell in column:
            if isinstance(cell, str) and not power and _WHOLE.fullmatch(cell):
                digits[cell] = Decimal(f"{int(cell[1:-1]):.{places}f}")
        unit = readings[0].unit.tex.removeprefix(r"\,")
        numbers = {cell: _padded(number, places) for cell, number in digits.items()}
        return (rf"10^{{{power}}}\,{unit}" if power else unit), numbers

    def _places(self, n: int) -> dict[Reading, int]:
        cells = (r for r in _readings(self._columns[n]) if r.number)
        return {r: _places(self._shown[r].scaleb(-self._powers[n])) for r in cells}

    def _even_out(self, n: int) -> bool:
        """To the places of its total, or else to as many as it can."""
        column, power = self._columns[n], self._powers[n]
        places = self._places(n)
        if len(set(places.values())) < 2:
            return True
        choices = list(range(max(places.values()), min(places.values()) - 1, -1))
        total = next((r for r in places if self._totals and r is column[-1]), None)
        best = places[total] if total and not _is_exact(total) else choices[0]
        for choice in sorted(choices, key=lambda choice: choice != best):
            if self._round([r for r in places if places[r] != choice], power - choice, total):
                return True
        self._round([r for r in places if places[r] > best], power - best, total)
        return False

    def _lengthen_inputs(self, n: int) -> None:
        """Give more places to a column that this one is worked from, if that evens this one."""
        inputs = {source for cell in _readings(self._columns[n]) for source in cell.inputs}
        before = self._shown
        for other, more in product(self._columns, (1, 2)):
            places = self._places(other)
            if other != n and not inputs.isdisjoint(places):
                exponent = self._powers[other] - max(places.values()) - more
                if self._round(list(places), exponent, None) and self._even_out(n):
                    return
                self._shown = before

    def _round(self, cells: Sequence[Reading], exponent: int, total: Reading | None) -> bool:
        """Show those cells to that power of ten, if nothing is lost and all still follows."""
        place, old = Decimal(1).scaleb(exponent), self._shown
        new = {r: Decimal(f"{r.number:.12g}").quantize(place, context=_HALF_UP) for r in cells}
        for cell, number in new.items():
            if exponent > _exponent(old[cell]):
                if not self._can_spare(cell, number, is_term=total not in (None, cell)):
                    return False
            elif number.adjusted() - exponent >= _MOST_FIGURES and not _is_exact(cell):
                return False
        moved = {cell for cell, number in new.items() if number != old[cell]}
        # Zeros after an exact number need no check, unless it comes from rounded ones.
        doubted = [r for r in new if r in moved or not all(map(_is_exact, (r, *r.inputs)))]
        doubted += [r for r in old if not moved.isdisjoint(r.inputs)] if moved else []
        shown = old | new
        if follows := all(_follows(reading, shown) for reading in doubted):
            self._shown = shown
        return follows

    def _can_spare(self, cell: Reading, number: Decimal, is_term: bool) -> bool:
        """Whether the shorter number serves all that the cell is there for."""
        if not number or cell in self._used_elsewhere:
            return False
        if is_term or number == self._shown[cell]:
            return True
        if _is_exact(cell):
            return False
        # A cell that only leads to a total is no answer. Any other may be boxed, to three figures.
        leads_on = self._totals and any(cell in other.inputs for other in self._shown)
        return leads_on or rounded(float(number), 3) == rounded(cell.number, 3)

    @cached_property
    def _used_elsewhere(self) -> set[Reading]:
        return {source for r in self._sheet if r not in self._shown for source in r.inputs}


def _follows(reading: Reading, shown: dict[Reading, Decimal]) -> bool:
    """Whether a calculator gives it from the printed numbers, to one in the last place."""
    if not (reading.expr and reading.inputs):  # a datum, or an unknown that has been found
        return True
    values = {
        r.quantity.name: float(shown[r]) * r.unit.factor if r in shown else r.keyed
        for r in reading.inputs
    }
    number = shown[reading]
    place = 10.0 ** _exponent(number)
    if _is_exact(reading) and float(number) == rounded(reading.number, reading.figures):
        place = min(place, reading.last_place())  # its trailing zeros are dropped, but count
    miss = real_value(reading.expr, values) / reading.unit.factor - float(number)
    return abs(miss) <= place * (1 + 1e-6)


def _is_exact(reading: Reading) -> bool:
    return is_exact(reading.number, reading.figures)


def _exponent(number: Decimal) -> int:
    """The power of ten of its last figure."""
    return int(number.as_tuple().exponent)


def _digits(reading: Reading) -> Decimal:
    """Its significant figures, as they are printed in a worked line."""
    number = Decimal(f"{rounded(reading.number, reading.figures):.{reading.figures - 1}e}")
    return number.normalize() if _is_exact(reading) else number


def _power(readings: Sequence[Reading], digits: dict[Reading, Decimal]) -> int:
    """That of the greatest number, unless all of them can be written without one."""
    if not any("times" in reading.tex() for reading in readings):
        return 0
    greatest = max(abs(digits[reading]) for reading in readings).adjusted()
    return 3 * (greatest // 3) if not -3 <= greatest < 3 else 0


def _places(number: Decimal) -> int:
    return len(f"{number:f}".partition(".")[2]) if number else 0


def _padded(number: Decimal, places: int) -> str:
    """With space for the decimal places that it lacks."""
    whole, point, fraction = f"{number:.{_places(number)}f}".partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = rf"{whole[:-3]}\,{whole[-3:]}"
    blank = ("" if point else ".") + "0" * (places - len(fraction))
    return whole + point + fraction + (rf"\phantom{{{blank}}}" if places > len(fraction) else "")
