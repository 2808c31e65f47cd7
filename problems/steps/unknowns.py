"""Finding the givens that are unknown: write each condition in terms of them, and solve it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, cast

from derive.algebra.expr import Expr
from derive.algebra.tex import symbol_tex
from problems.page.blocks import Equation, Table
from problems.page.numbers import last_place, number_tex
from problems.page.text import capitalised, listed, tag
from problems.page.units import Unit
from problems.steps.condition import Condition
from problems.steps.solver import Steps
from problems.steps.step import Found
from problems.worksheet.polynomial import NoPolynomial, Polynomial
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.replay import reworked
from problems.worksheet.unknown import Conditions, OpenSymbols, rest_on

_ROUNDING = 0.02  # the share by which an honest student's unknown may be out


Trial = Callable[[Sequence[float]], Sequence[Condition]]


class Unknowns:
    """`trial` gives the conditions at other values of the first unknowns, by the mechanics."""

    def __init__(
        self,
        steps: Steps,
        unknowns: Sequence[Quantity],
        conditions: Sequence[Condition],
        trial: Trial,
    ) -> None:
        self.steps, self.p, self.unknowns, self._trial = steps, steps.p, unknowns, trial
        self.conditions, self.solved = conditions, False
        self.binding = self._binding()
        self._found: list[Found] = []
        self._asked_first = False  # whether the first part to need the unknowns asks for one

    def solve(self) -> None:
        if self.solved:
            return
        p, symbols, self.solved = self.p, cast(OpenSymbols, self.p.open), True
        algebra = symbols.algebra
        if algebra:
            self._use_resistance()
        self.binding = [self._with_value_worked(c) for c in self.binding]
        self.conditions = [self._with_value_worked(c) for c in self.conditions]
        if not algebra:
            self._search()
        elif not algebra.in_letters:
            measured = [
                f"{u:s} (in {_unit_words(u)})" if u.unit.tex else f"{u:s}" for u in self.unknowns
            ]
            p.say(f"Work in terms of {listed(measured)}.")
        symbols.solving = True
        self._found = [self._result(condition) for condition in self.binding]
        symbols.solving = False
        pairs = [(f.quantity, c.target) for f, c in zip(self._found, self.binding, strict=True)]
        for found, condition in zip(self._found, self.binding, strict=True):
            self._explain(found, condition, searched=not algebra)
        if algebra and algebra.in_letters:
            self._in_letters(pairs)
        elif algebra:
            self._in_numbers(pairs)
        self._rest_on_conditions(pairs)

    def _binding(self) -> list[Condition]:
        limits = sorted(
            (c for c in self.conditions if not c.equals), key=lambda c: -round(c.use, 7)
        )
        return [*(c for c in self.conditions if c.equals), *limits][: len(self.unknowns)]

    def _use_resistance(self) -> None:
        """A moment of resistance that is already found stands for the allowable stresses."""
        solution, trial = self.steps.case.solution, self._trial
        if not solution or self.unknowns[1:] or not self.binding[0].is_bending:
            return
        moments = [M.value for M in (solution.moment_max, solution.moment_min) if M.value]
        if not moments or moments[0] * moments[-1] < 0:
            return
        find, name = ("moment_max", "M_R") if moments[0] > 0 else ("moment_size", "M_R_hog")
        M_R = self.p.quantities.get(name)
        if not (M_R and M_R.expr) or M_R.worked_from() & {u.name for u in self.unknowns}:
            return
        # An axial force, for one, would leave less than the whole of it for the moment.
        if not math.isclose(M_R.value, max(map(abs, moments)), rel_tol=1e-6):
            return

        def as_moment(conditions: Sequence[Condition]) -> list[Condition]:
            use = max((c.use for c in conditions if c.is_bending), default=0)
            moment = Condition(find, {}, M_R, False, use * M_R.value, in_text=True)
            return [moment, *(c for c in conditions if not c.is_bending)]

        self.conditions = as_moment(self.conditions)
        self._trial = lambda values: as_moment(trial(values))
        self.binding = self._binding()

    def _with_value_worked(self, condition: Condition) -> Condition:
        if not condition.result:
            return condition
        return condition._replace(value=self.steps.find(condition.result))

    def _result(self, condition: Condition) -> Found:
        return cast(Found, self.steps.result(condition.find, **condition.where))

    def _explain(self, found: Found, condition: Condition, searched: bool) -> None:
        value = amount(condition.value)
        if searched:
            self.p.say(f"So the {found.label} has reached {value}, as it must.")
        elif condition.equals:
            self.p.say(f"The {found.label} must be {value}.")
        elif any(c.use < 1 - 1e-6 for c in self.conditions if not c.equals):
            self.p.say(f"Suppose that the {found.label} is the first to reach its limit, {value}.")
        else:
            self.p.say(f"Let the {found.label} reach its limit, {value}.")

    def _search(self) -> None:
        """A few round trials on each side of the root."""
        p, unknown, condition = self.p, self.unknowns[0], self.binding[0]
        names = listed([f"{u:s}" for u in self.unknowns])
        p.say(f"Here {names} can be found by trial.")
        step = last_place(unknown.number, 2)
        start = math.floor(unknown.number / step)
        rows, place = [], self.conditions.index(condition)
        for count in range(start - 1, start + 3) if len(self.unknowns) == 1 else ():
            tried = self._trial([count * step * unknown.unit.factor])
            if count and len(tried) == len(self.conditions) and tried[place].value.value:
                share = 100 * abs(tried[place].true / tried[place].value.value)
                rows.append((f"${number_tex(count * step, 6)}$", f"${number_tex(share, 4)}$"))
        if rows:
            wanted = "value required" if condition.equals else "limit"
            header = (f"{unknown:s} ({_unit_words(unknown)})", f"Per cent of the {wanted}")
            p.say("Each trial is worked just as the last one is, below.")
            p.show(Table("rr", (header,), tuple(rows)))
        p.say("Narrowing down gives")
        for each in self.unknowns:
            p.show_found(each)
        p.say("Now work the problem with that, to see that it is right.")

    def _in_numbers(self, pairs: Sequence[tuple[Quantity, Expr]]) -> None:
        p, algebra = self.p, cast(OpenSymbols, self.p.open).algebra
        assert algebra
        forms = [cast("Polynomial | None", algebra.form(found - target)) for found, target in pairs]
        if None in forms:
            raise NoPolynomial
        self._confirm(cast(Polynomial, forms[0]))
        for found, target in pairs:
            sides = [_side(algebra.form(side), side, found) for side in (found, target)]
            p.show(Equation((symbol_tex(found.name), *sides)))
        solving = _solving(cast(Polynomial, forms[0]), pairs[0][0]) if len(pairs) == 1 else []
        if not solving:
            p.say("Solve these together." if pairs[1:] else "Solve this by trial.")
        for quantity in p.quantities.values():
            quantity.form = None
        for unknown in self.unknowns:
            p.show_found(unknown, *solving)

    def _confirm(self, miss: Polynomial) -> None:
        """A value that was read off, and not worked, would hold only at the root itself."""
        values = [unknown.value for unknown in self.unknowns]
        values[0] *= 1.0001
        tried = self._trial(values)
        if len(tried) != len(self.conditions):
            raise NoPolynomial
        condition = tried[self.conditions.index(self.binding[0])]
        if not math.isclose(miss.at(values), condition.true - condition.target.value, rel_tol=1e-2):
            raise NoPolynomial

    def _in_letters(self, pairs: Sequence[tuple[Quantity, Expr]]) -> None:
        from problems.worksheet.letters import InLetters, Letters

        p, algebra = self.p, cast(Letters, cast(OpenSymbols, self.p.open).algebra)
        for found, target in pairs:
            sides = [_side(algebra.form(side), side, found) for side in (found, target)]
            p.show(Equation((symbol_tex(found.name), *sides)))
        equations = [algebra.translated(found - target) for found, target in pairs]
        roots = algebra.solutions(equations, self.unknowns)
        for quantity in p.quantities.values():
            if quantity.form:
                quantity.form = algebra.put_in(cast(InLetters, quantity.form), roots)
        p.say(f"Solve for {listed([f'{u:s}' for u in self.unknowns])}.")
        for unknown in self.unknowns:
            p.show_found(unknown)

    def _rest_on_conditions(self, pairs: Sequence[tuple[Quantity, Expr]]) -> None:
        """From here on the unknowns are results of the known lines, and a slip moves them."""
        reach = math.inf if self._holds_elsewhere() else _ROUNDING
        start = {unknown.name: unknown.value for unknown in self.unknowns}
        binding = zip(self.binding, self._found, strict=True)
        limits = [c.use_by(found.quantity) for c, found in binding if not c.equals]
        self.p.conditions = Conditions(start, pairs, reach, limits, [])
        moved = rest_on(self.p.conditions, self.p.quantities)
        for unknown in self.unknowns:  # no surer than the results that fix it
            self.p.provisos.add(unknown, [found for found, _ in pairs], lambda values: True)
        # A known line is replayed before the unknowns are, so a slip in it cannot use them.
        self.p.slips[:] = [
            slip
            for slip in self.p.slips
            if slip.quantity.name in moved or moved.isdisjoint(slip.wrong.symbols())
        ]

    def _holds_elsewhere(self) -> bool:
        """A value that was read off, such as a level found by trial, may move with the unknown."""
        p, results = self.p, [found.quantity for found in self._found]
        if p.in_letters or all(p.read_off.isdisjoint(q.worked_from()) for q in results):
            return True
        other = {unknown.name: 1.2 * unknown.value for unknown in self.unknowns}
        tried = self._trial(list(other.values()))
        right = {name: quantity.value for name, quantity in p.quantities.items()}
        worked = reworked(p.quantities.values(), right, other, {})
        return len(tried) == len(self.conditions) and all(
            math.isclose(worked[q.name], tried[self.conditions.index(c)].true, rel_tol=1e-3)
            for q, c in zip(results, self.binding, strict=True)
        )

    def other_limits(self) -> None:
        if not self.solved or len(self._found) > len(self.binding):
            return
        reached = [c for c in self.binding if not c.equals]
        for condition in (c for c in self.conditions if not c.equals and c not in self.binding):
            if condition.sign and not 1e-9 < condition.use < 1 - 1e-6:
                continue
            self.p.prefer(not reached or condition.use < 0.97)
            if self.steps.work.first_time("other limits"):
                self.p.say("Check that the other limits are not exceeded.")
            found = self._result(condition)
            self._found.append(found)
            if reached:
                self._may_govern(condition.use_by(found.quantity))
            self.p.say(f"The {found.label} is within its limit, {amount(condition.value)}.")

    def _may_govern(self, use: Expr) -> None:
        cast(Conditions, self.p.conditions).other_limits.append(use)
        for unknown in self.unknowns:
            self.p.provisos.rising(unknown, use, 1)

    def sentences(self) -> list[str]:
        """The conditions, for the question. Allowable stresses are stated with their materials."""
        stated = [c for c in self.conditions if not (c.sign or c.in_text)]
        found = [self._result(condition) for condition in stated]
        return [
            f"{'' if c.is_one_given else tag('condition')}"
            f"The {f.label} {'is' if c.equals else 'may not exceed'} {amount(c.value)}"
            f"{f', {f.sign}' if f.sign and (c.equals or c.has_own_data) else ''}."
            for c, f in zip(stated, found, strict=True)
        ]

    def aims(self, asked: Sequence[str]) -> list[str]:
        """For the question: which way each unknown goes, unless a part says so in time."""
        return [
            f"{tag(unknown.name)}Take the {self.label(unknown)} that the limits allow."
            for unknown in self.unknowns
            if unknown.limit and not (self._asked_first and unknown.name in asked)
        ]

    def label(self, unknown: Quantity) -> str:
        extreme = {"upper": "greatest ", "lower": "least ", None: ""}[unknown.limit]
        meaning = unknown.meaning or "value of"
        size, of, number = meaning.partition(" of part ")
        return f"{extreme}{size} {unknown:s}{of}{number}"

    def answer(
        self,
        unknown: Quantity,
        *,
        name: str,
        marks: float | None,
        label: str,
        unit: Unit | str,
        hint: str,
        worded: bool,
    ) -> None:
        """As `Steps.answer`. The value is the mechanics' own, which the working has confirmed."""
        p, label, value = self.p, label or self.label(unknown), unknown.value
        first = not self.solved
        self._asked_first |= first
        self.solve()
        if not first and p.part_is_empty():
            p.say("This was found on the way to an earlier result.")
        p.restate(unknown, unit if isinstance(unit, Unit) else unknown.unit)
        p.word_part("" if worded else f"Find the {label}.")
        hint = hint or f"Work the problem with {unknown:s} as a symbol, and then use the condition."
        marks = marks or (5 if first else 2)
        p.answer(
            name,
            unknown,
            label.removesuffix(f" {unknown:s}").replace("value of", "value"),
            marks,
            true=lambda: value,
            hint=hint,
        )
        self._in_practice(unknown)
        self.other_limits()

    def _in_practice(self, unknown: Quantity) -> None:
        """A size ends as one that can be bought."""
        length = unknown.unit.name in ("mm", "in") and unknown.limit == "lower" and not unknown.form
        if length:
            size, unit = unknown.number, unknown.unit.name
            mm = 1 if size < 30 else 5 if size < 150 else 10
            inches = 0.125 if size < 2 else 0.25 if size < 6 else 0.5
            sold = self.p.next_size(unknown.value, mm, inches, unit)
            self.p.say(f"In practice, make it {self.p.length(sold, unit)}.")

    def check(self) -> None:
        """Put the value back into the condition."""
        p, condition, found = self.p, self.binding[-1], self._found[len(self.binding) - 1]
        if not cast(OpenSymbols, p.open).algebra and found.check:
            p.heading("Check")
            return found.check()
        p.check(f"Put {listed([f'{u:s}' for u in self.unknowns])} back in.")
        quantity = found.quantity
        # A prime on a deflection would read as its slope.
        name = quantity.name + ("_check" if quantity.name.startswith(("v_", "theta_")) else "")
        again = self.steps.work.line(name, cast(Expr, quantity.expr), unit=quantity.unit.name)
        remark = "is as required" if condition.equals else "is at its limit"
        if condition.target.value:
            return p.agree(
                again, condition.target, f"{capitalised('the ' + found.label)} {remark}."
            )
        p.checks += 1


def _unit_words(quantity: Quantity) -> str:
    if quantity.unit.name == "in":
        return "inches"
    return f"${quantity.unit.tex.removeprefix(chr(92) + ',')}$" if quantity.unit.tex else "no unit"


def _side(form: Any, side: Expr, like: Quantity) -> str:
    if form:
        return (replace(form, figures=5) if isinstance(form, Polynomial) else form).with_unit(
            like.unit
        )
    return number_tex(side.value / like.unit.factor, 6) + like.unit.tex if side.value else "0"


def _solving(miss: Polynomial, found: Quantity) -> list[str]:
    """The root of `miss = 0` with its numbers, if it has a formula that a student would know."""
    terms = {powers[0]: c for powers, c in miss.in_units(found.unit).items()}
    powers, number = sorted(terms, reverse=True), miss.unknowns[0].number

    def n(value: float, bracketed: bool = False) -> str:
        tex = number_tex(value, 5)
        return f"({tex})" if bracketed and (value < 0 or tex.endswith("}")) else tex

    if len(terms) == 2:
        high, low = (terms[power] for power in powers)
        ratio = rf"\frac{{{n(-low if high > 0 else low)}}}{{{n(abs(high))}}}"
        order = powers[0] - powers[1]
        if order == 1:
            return [ratio]
        if order == int(order):
            return [rf"\sqrt{'' if order == 2 else f'[{order:g}]'}{{{ratio}}}"]
        return [rf"\left({ratio}\right)^{{{1 / order:.4g}}}"]
    if len(terms) == 3 and powers[0] - powers[1] == powers[1] - powers[2] == 1:
        a, b, c = (math.copysign(1, terms[powers[0]]) * terms[power] for power in powers)
        sign = "+" if 2 * a * number + b > 0 else "-"
        root = rf"\sqrt{{{n(b, True)}^{{2}} - 4 \times {n(a)} \times {n(c, True)}}}"
        return [rf"\frac{{{n(-b)} {sign} {root}}}{{2 \times {n(a)}}}"]
    return []
