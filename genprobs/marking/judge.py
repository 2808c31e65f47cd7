"""Judging the numbers that one student gave for one problem.

A mistake costs marks once. Where it is unsure whether a later answer is a new mistake, the
answer is given a reason for the lecturer to check it.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from genprobs.manifest.reading import StoredAnswer
from genprobs.marking.following import Following, is_credible, is_filler, is_power_of_ten
from genprobs.marking.rework import Attempt, Rework
from genprobs.marking.verdicts import (
    TOO_FEW_FIGURES,
    Outcome,
    Tolerance,
    Verdict,
    is_practical,
    near_miss,
)
from problems.page.blocks import Paragraph, Table
from problems.page.numbers import is_exact
from problems.page.text import tagged
from problems.page.units import unit
from problems.question.key import LEAST_TOLERANCE
from problems.question.problem import Problem
from problems.question.variant import Variant
from problems.worksheet.quantity import Quantity

SECOND_ERROR = "It is a second wrong answer in its question, and no one error gives both."
NO_WORKING = "No answer to this question shows any working, but one misread given could do that."
ALL_ZERO = "One misread given would make all this question's answers zero"
_ROUGH = Tolerance(0.15)
_GENEROUS = 0.25  # share given away in rounding to the safe side, up to which it is listed

Verdicts = dict[str, Verdict]


def judge(variant: Variant, keys: Sequence[StoredAnswer], given: Mapping[str, float]) -> Verdicts:
    """A verdict for each stored key that has a value in `given`, in the key's own unit."""
    today = {answer.name: answer for answer in variant.answers}
    verdicts, attempts = {}, []
    for key in (key for key in keys if key.name in given):
        box = unit(key.unit)
        value, right = given[key.name] * box.factor, key.value * box.factor
        within = Tolerance(LEAST_TOLERANCE, key.tolerance * box.factor)
        if key.value:
            within = Tolerance(key.tolerance / abs(key.value))
        if not math.isfinite(value):
            verdicts[key.name] = Verdict(Outcome.WRONG)
        elif key.name in today and key.agrees_with(today[key.name]):
            attempts.append(Attempt(today[key.name], value, within))
        elif within.admits(value, right):
            verdicts[key.name] = Verdict(Outcome.RIGHT)
        else:  # the working explains nothing about a key that it no longer gives
            verdicts[key.name] = near_miss(value, right, within, box) or Verdict(Outcome.WRONG)
    givens = _stated(variant.problem)
    cheap = {a.answer.name for a in attempts if _is_cheap(a, attempts, givens)}
    if all(a.within.admits(a.value, a.quantity.value) for a in attempts):
        verdicts |= {attempt.answer.name: Verdict(Outcome.RIGHT) for attempt in attempts}
    else:
        blank = [answer.quantity for answer in variant.answers if answer.name not in given]
        verdicts |= _Inquiry(variant.problem, attempts, cheap).verdicts(blank)
    return {name: verdict._replace(cheap=name in cheap) for name, verdict in verdicts.items()}


def _stated(problem: Problem) -> list[Quantity]:
    """The givens that a student could copy from the question."""
    texts = list(problem.parts)
    for block in problem.statement:
        if isinstance(block, Paragraph):
            texts.append(block.text)
        elif isinstance(block, Table):
            texts += (cell for row in block.rows for cell in row)
    names = {*problem.parameters, *tagged(" ".join(texts))}
    return [q for name, q in problem.quantities.items() if q.expr is None and name in names]


def _is_cheap(attempt: Attempt, attempts: Sequence[Attempt], givens: Sequence[Quantity]) -> bool:
    box, size = attempt.quantity.unit, abs(attempt.value)
    number = size / box.factor
    for given in givens:
        if math.isclose(number, abs(given.number)) or (
            math.isclose(size, abs(given.value)) and given.unit.dimension == box.dimension
        ):
            return True
    return not size or is_power_of_ten(number) or is_filler(attempt, attempts)


class _Inquiry:
    """Follows the working through, then looks again at what lost marks, in the paper's order."""

    def __init__(self, problem: Problem, attempts: Sequence[Attempt], cheap: set[str]) -> None:
        self.problem, self.attempts, self.cheap = problem, attempts, cheap
        self.rework = Rework(problem)
        self.strict = Following(self.rework, problem.slips, attempts, cheap)
        self.found = self.strict.verdicts()
        self.some_right = any(v.outcome is Outcome.RIGHT for v in self.found.values())

    def verdicts(self, blank: Sequence[Quantity]) -> Verdicts:
        zeros = not any(attempt.value for attempt in self.attempts)
        if (zeros or len(self.cheap) == len(self.attempts) > 2) and not self.some_right:
            later = self._wrong()[1:]
            misread = self._misread() if zeros and later else ""
            for attempt in later:
                self._list(attempt, misread or NO_WORKING, bool(misread))
            return self.found
        if len(self._wrong()) > 1:
            self._withheld()
            self._one_cause(blank)
        wrong = self._wrong()
        for place, attempt in enumerate(wrong):
            self._last_look(attempt, wrong[:place], blank)
        return self.found

    def _wrong(self) -> list[Attempt]:
        return [a for a in self.attempts if self.found[a.answer.name].outcome is Outcome.WRONG]

    def _list(self, attempt: Attempt, check: str, deserved: float = 0) -> None:
        verdict = self.found[attempt.answer.name]
        if not verdict.check or deserved > verdict.deserved:
            self.found[attempt.answer.name] = verdict._replace(check=check, deserved=deserved)

    def _misread(self) -> str:
        """How the zeros could be honest, as when a misread length puts the load on a support."""
        targets = [attempt.quantity for attempt in self.attempts]
        if not (found := self.rework.misread_to_zero(_stated(self.problem), targets)):
            return ""
        given, value = found
        box = given.unit
        wrong, right = (f"{v / box.factor:g} {box.text}".strip() for v in (value, given.value))
        return f"{ALL_ZERO}: {given.name} taken as {wrong}, not {right}."

    def _withheld(self) -> None:
        """List what follows from a value that was too cheap or too wild to be carried."""
        trusting = Following(self.rework, self.problem.slips, self.attempts, self.cheap, True)
        verdicts = trusting.verdicts()
        for attempt in self._wrong():
            if verdicts[attempt.answer.name].outcome is Outcome.FOLLOWED:
                check = (
                    "It follows from the student's earlier answer, but that could be a guess: it "
                    "is 0, 1, 10, 100…, a given, a repeated number, or far from the key."
                )
                self._list(attempt, check, self.some_right)

    def _one_cause(self, blank: Sequence[Quantity]) -> None:
        """Find the answers that share one error in a given, or in a line that has no box."""
        if not (group := self.rework.one_cause(self._wrong())):
            return
        first, *later = group
        ratios = [a.value / (a.quantity.value or math.nan) for a in group]
        # Some error can be found to fit any one answer, and by chance a second.
        sure = len(later) > 1 or (self.some_right and later[0].within.admits(*ratios))
        honest = self.strict.trusts(first) or not self.cheap & {a.answer.name for a in group}
        if any(quantity.name in self.rework.used[first.quantity.name] for quantity in blank):
            check = "With a later answer, it fits a wrong value for an earlier box, left blank."
            self._list(first, check, 1)
        for attempt in later:
            copied = math.isclose(abs(attempt.value), abs(first.value))
            if sure and honest and is_credible(first) and not copied:
                self.found[attempt.answer.name] = Verdict(
                    Outcome.FOLLOWED, follows=(first.answer.name,)
                )
            else:
                check = "One wrong value in the working would give both this and an earlier answer."
                self._list(attempt, check, honest or self.some_right or len(later) > 1)
                if len(later) > 1:  # not chance, so not guesswork
                    name = attempt.answer.name
                    self.found[name] = self.found[name]._replace(follows=(first.answer.name,))

    def _last_look(
        self, attempt: Attempt, earlier: Sequence[Attempt], blank: Sequence[Quantity]
    ) -> None:
        (answer, value, within), target = attempt, attempt.quantity
        kind = self.found[answer.name].near
        if kind and any(self.found[other.answer.name].near == kind for other in earlier):
            check = f"{kind} again, which has already cost marks in this question."
            self.found[answer.name] = self.found[answer.name]._replace(check=check, deserved=1)
        if is_practical(value, target.value, target, _GENEROUS):
            self._list(attempt, "It is on the safe side, but by more than a tenth.", 0.5)
        half_turn = value - math.copysign(math.pi, value)
        if (
            target.unit.name == "deg"
            and "axis" in answer.label
            and within.admits(half_turn, target.value)
        ):
            self._list(attempt, "It is the same line, measured half a turn further round.", 1)
        if not self.found[answer.name].slip:
            if within.admits(value, target.value, 2):
                self._list(attempt, "It is just outside the tolerance.", 0.5)
            if is_credible(attempt) and any(q.name in self.rework.used[target.name] for q in blank):
                self._list(attempt, "It may follow from a value for an earlier box, left blank.")
            rough = is_exact(value / target.unit.factor, 2) and _ROUGH.admits(value, target.value)
            if rough and any(self.found[o.answer.name].near == TOO_FEW_FIGURES for o in earlier):
                self._list(attempt, "It may come of working to two figures, as before.", 1)
        if earlier:  # the student's own method may join what the solution keeps apart
            self._list(attempt, SECOND_ERROR)
