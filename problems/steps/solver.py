"""What templates, question files and `solve` all call: a situation, and the steps run on it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, cast

from derive.algebra.dimension import DimensionError
from derive.algebra.expr import Expr
from derive.mechanics.beam import Analysis
from derive.mechanics.case import Case
from problems.page.units import KINDS, Unit
from problems.page.units import unit as named_unit
from problems.question.problem import Problem
from problems.refusals import Refusal
from problems.steps.library import look_up
from problems.steps.situation.beams import GivenBeam
from problems.steps.situation.sections import GivenSection
from problems.steps.situation.whole import GivenActions, GivenConcrete, Situation
from problems.steps.statement import figures_of, statement_of
from problems.steps.step import Found, Result, Sketch, Step, Where, Work, run
from problems.worksheet.quantity import Quantity

_CHECKS = "checks"


def true_value(situation: Situation, result: str, **where: Any) -> Quantity | None:
    """A result by the mechanics, to be compared and not printed. None if it is no number."""
    step, place = look_up(result, situation, **where)
    if not step.true:
        return None
    return Quantity(
        hidden_name(result), step.true_in(situation, place), named_unit(KINDS[step.kind])
    )


@lru_cache(maxsize=1024)
def hidden_name(name: str) -> str:
    """A symbol that no given can have."""
    return "_" + re.sub(r"\W", "_", name, flags=re.ASCII)


def situation_on(p: Problem, *given: Any) -> Situation:
    """One for each beam, section, actions and concrete on a sheet, so that it is solved once."""
    key = Situation, given
    if key not in p.worked:
        p.worked[key] = Situation(*given)
    return p.worked[key]


class Steps:
    """Works only what is asked of a situation, and what that needs.

    Two of them on one problem share all working on the same beam or the same section. `suffix`,
    such as "_2", goes on the symbols of this one's own lines.
    """

    def __init__(
        self,
        p: Problem,
        beam: GivenBeam | None = None,
        section: GivenSection | None = None,
        actions: GivenActions | None = None,
        concrete: GivenConcrete | None = None,
        *,
        suffix: str = "",
    ) -> None:
        self.p, self.work = p, Work(p, situation_on(p, beam, section, actions, concrete), suffix)
        p.case = p.case or self.case

    @property
    def case(self) -> Case:
        """The situation in numbers."""
        return self.work.case

    @property
    def solution(self) -> Analysis:
        """The beam, solved by the mechanics."""
        return self.work.solution

    def under(self, moment: Expr, suffix: str = "") -> Steps:
        """The same section under this sagging moment alone."""
        new = self.work.situation.under(moment)
        suffix = suffix or self.work.suffix
        return Steps(self.p, None, new.section, new.actions, new.concrete, suffix=suffix)

    def true(self, result: str, **where: Any) -> float:
        """The value by the mechanics, in N and mm. Nothing is printed."""
        if not (found := true_value(self.work.situation, result, **where)):
            raise Refusal(f"'{result}' is not a number.")
        return found.value

    def find(self, result: str, **where: Any) -> Quantity:
        """Work a result, and any other that it needs and that has not been worked."""
        found = self._found(*self.look_up(result, **where))
        return found.quantity if isinstance(found, Found) else cast(Quantity, None)

    def result(self, result: str, **where: Any) -> Result:
        """As `find`, with the result's wording."""
        return self._found(*self.look_up(result, **where))

    def ask(self, result: str, *, title: str = "", text: str = "", **options: Any) -> Quantity:
        """Start a lettered part whose first answer is this result. The rest is as for `answer`."""
        where = {key: options[key] for key in options if key in Where._fields}
        self.p.ask(title or self.look_up(result, **where)[0].title, text)
        return self.answer(result, **options)

    def answer(
        self,
        result: str,
        *,
        name: str = "",
        marks: float | None = None,
        label: str = "",
        unit: str | Unit = "",
        hint: str = "",
        worded: bool = False,
        **where: Any,
    ) -> Quantity:
        """Work a result, box it and give it marks in the current part.

        If the part was started with no question, each of its answers adds a sentence to it,
        unless it is already `worded`.
        """
        p, (step, place) = self.p, self.look_up(result, **where)
        lines = len(p.lines)
        found = self._found(step, place)
        marks, hint = step.marks if marks is None else marks, hint or step.hint
        if not isinstance(found, Found):
            p.word_part("" if worded else found.question)
            name, label = name or result, label or found.label
            if isinstance(found, Sketch):
                p.sketched(name, found.checklist, label, marks, hint=hint)
            else:
                p.choice(
                    name, found.options, found.right, label, marks, hint=hint, rivals=found.rivals
                )
            return cast(Quantity, None)
        quantity, label = self._boxable(found.quantity, step, unit), label or found.label
        if len(p.lines) == lines and p.part_is_empty():
            p.say("This was found on the way to an earlier result.")
        sentence = f"Find the {label}, {found.sign}." if found.sign else f"Find the {label}."
        p.word_part("" if worded else sentence)
        value = step.true_in(self.work.situation, place)
        p.answer(name or result, quantity, label, marks, true=lambda: value, hint=hint)
        return quantity

    def show(self, result: str, **where: Any) -> None:
        """Work a result and box it, with no marks."""
        step, place = self.look_up(result, **where)
        found = self._found(step, place)
        if isinstance(found, Found):
            self.p.box(self._boxable(found.quantity, step, ""), found.label)

    def check(self, result: str = "", *, heading: str = "Check", **where: Any) -> None:
        """The closing check: of that result, or else of the last one found that has a check."""
        checks: list[Callable[[], None]] = self.p.worked.setdefault(_CHECKS, [])
        if result:
            checks = list(filter(None, [self._found(*self.look_up(result, **where)).check]))
        if checks:
            self.p.heading(heading)
            checks[-1]()

    def state(self, text: str = "", *, figure: bool = True, more: Sequence[str] = ()) -> None:
        """The question's statement and figure. Any datum that `text` leaves out is added to it."""
        self.p.finish_stage()
        if self.p.open:
            self.p.open.in_question = True
        for block in statement_of(self.work, text, more):
            self.p.state(block)
        if figure and self.p.illustrated and (drawn := figures_of(self.work)).scenes:
            self.p.state(drawn)

    def look_up(self, result: str, **where: Any) -> tuple[Step, Where]:
        return look_up(result, self.work.situation, **where)

    def _found(self, step: Step, place: Where) -> Result:
        found = run(self.work, step, place)
        if found.check:
            self.p.worked.setdefault(_CHECKS, []).append(found.check)
        return found

    def _boxable(self, quantity: Quantity, step: Step, unit: str | Unit) -> Quantity:
        shown = unit if isinstance(unit, Unit) else self.p.unit(unit or KINDS[step.kind])
        if shown.dimension != quantity.unit.dimension:
            raise DimensionError(f"{step.name} is not measured in {shown.text or 'pure numbers'}")
        if not quantity.expr:
            quantity = self.work.line(quantity.name, quantity)
        # An earlier answer keeps its unit, since its key is in that one.
        if shown is not quantity.unit and any(asked.quantity is quantity for asked in self.p.asked):
            quantity = self.work.line(quantity.name, quantity, limit=quantity.limit)
        self.p.restate(quantity, shown)
        return quantity
