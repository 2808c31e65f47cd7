"""One pass down a student's answers to a problem, carrying their own values forward.

A later answer earns its marks if the problem's own working, replayed from the student's earlier
values or with a slip already paid for, arrives at it.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from genprobs.marking.rework import Attempt, Rework
from genprobs.marking.verdicts import (
    POWER_OF_TEN,
    TOO_FEW_FIGURES,
    Outcome,
    Tolerance,
    Verdict,
    is_practical,
    near_miss,
    power_between,
)
from problems.page.numbers import last_place
from problems.question.problem import Slip
from problems.worksheet.quantity import Quantity
from problems.worksheet.ways import AS_SOLVED, Way

# An unexplained value further than this factor from the key is no honest attempt.
CREDIBLE = 30.0
SAFE = "Rounded to the safe side."
_WIDEST = Tolerance(0.1)  # how far rounding an earlier answer may be held to move a later one
_MOST_CARRIED = 6  # earlier answers, each choice of which is tried


class _Own(NamedTuple):
    """An earlier answer that may be carried forward, in N and mm."""

    name: str
    quantity: Quantity
    value: float
    right: bool
    explained: bool


class _Route(NamedTuple):
    """One student's working: their slips, the answers that they carry, and how they solve."""

    slips: Sequence[Slip] = ()
    own: Sequence[_Own] = ()
    way: Way = AS_SOLVED

    @property
    def is_open(self) -> bool:
        return self.way.held <= {o.quantity.name for o in self.own}


class Following:
    """`cheap` names the answers that took no work. If `trusting`, every value is carried."""

    def __init__(
        self,
        rework: Rework,
        slips: Sequence[Slip],
        attempts: Sequence[Attempt],
        cheap: Collection[str],
        trusting: bool = False,
    ) -> None:
        self.rework, self.slips, order = rework, slips, list(rework.quantities)
        self.attempts = sorted(attempts, key=lambda attempt: order.index(attempt.quantity.name))
        self.cheap, self.trusting = cheap, trusting
        self.own: list[_Own] = []
        self.paid: list[tuple[Slip, str]] = []  # with the answer that lost its marks
        self.powers: dict[int, str] = {}  # the same, for each power of ten

    def verdicts(self) -> dict[str, Verdict]:
        return {attempt.answer.name: self._judge(attempt) for attempt in self.attempts}

    def trusts(self, attempt: Attempt) -> bool:
        return any(own.name == attempt.answer.name for own in self.own)

    def _judge(self, attempt: Attempt) -> Verdict:
        answer, value, within = attempt
        target, cheap = answer.quantity, answer.name in self.cheap
        if within.admits(value, target.value):
            verdict = Verdict(Outcome.RIGHT)
        elif is_practical(value, target.value, target):
            verdict = Verdict(Outcome.RIGHT, advice=SAFE)
        elif self.trusting or (value and not is_filler(attempt, self.attempts, self.own)):
            verdict = self._followed(attempt) or self._slipped(attempt)
        else:
            verdict = self._slipped(attempt) if value else Verdict(Outcome.WRONG)
        explained = verdict != Verdict(Outcome.WRONG)
        # 1 and 1000 are a power of ten from some keys.
        trivial = verdict.slip == POWER_OF_TEN and is_power_of_ten(value / target.unit.factor)
        if self.trusting or (not trivial if explained else not cheap and is_credible(attempt)):
            right = verdict.outcome is Outcome.RIGHT
            self.own.append(_Own(answer.name, target, value, right, explained))
        elif trivial:
            self.powers = {power: n for power, n in self.powers.items() if n != answer.name}
        return verdict

    def _followed(self, attempt: Attempt) -> Verdict | None:
        target, value, within = attempt.quantity, attempt.value, attempt.within
        for route in self._routes(target):
            slips, own, expected = route.slips, route.own, self._value(target, route)
            # Where the wrong value cancels out, only the right answer is right.
            if within.admits(expected, target.value, 0.5):
                continue
            safe = is_practical(value, expected, target)
            if not safe and not (_WIDEST.admits(value, expected) or within.admits(value, expected)):
                continue
            by = within._replace(share=within.share + self._rounding(target, route, expected))
            if within.admits(expected, target.value):
                by = Tolerance(within.share / 2)  # it barely moves, so a near miss must not pass
            if (safe or self._gives(value, target, route, by)) and (
                self.trusting or not _is_mere_copy(value, own)
            ):
                carried = [name for slip, name in self.paid if slip in slips]
                carried += [o.name for o in own if not o.right]
                follows = tuple(dict.fromkeys(carried or [o.name for o in own]))
                return Verdict(Outcome.FOLLOWED, follows=follows)
        return None

    def _earlier(self, target: Quantity) -> list[_Own]:
        return [own for own in self.own if own.quantity.name in self.rework.may_use[target.name]]

    def _ways(self, target: Quantity) -> list[Way]:
        """Nobody goes on from an unknown that is neither right nor the one that they wrote."""
        written = {own.quantity.name for own in self.own}
        ways = self.rework.ways_to(target)
        return [way for way in ways if not way.held or written.isdisjoint(way.roots)]

    def _routes(self, target: Quantity) -> Iterator[_Route]:
        """Each way in which earlier mistakes could reach `target`, the simplest first.

        A student may use their own value in one part and work it afresh in another.
        """
        earlier = self._earlier(target)[-_MOST_CARRIED:]
        paid = [slip for slip, _ in self.paid]
        made = [[], *([slip] for slip in paid), *([paid] if paid[1:] else [])]
        for way, size in product(self._ways(target), range(len(earlier) + 1)):
            for own, slips in product(combinations(earlier[::-1], size), made):
                if (own or slips) and (route := _Route(slips, own, way)).is_open:
                    yield route

    def _slipped(self, attempt: Attempt) -> Verdict:
        """Name a new mistake, made from the right values or from the student's own."""
        (answer, value, within), target = attempt, attempt.quantity
        own = self._earlier(target)
        slips = [slip for slip in self.slips if self.rework.reaches(slip.quantity, target)]
        starts = [own[:0]] if all(o.right for o in own) else [own[:0], own]
        routes = (_Route((), start, way) for way in self._ways(target) for start in starts)
        for route in (route for route in routes if route.is_open):
            unslipped = self._value(target, route)
            fitting = [
                slip
                for slip, slipped in ((slip, route._replace(slips=[slip])) for slip in slips)
                if not within.admits(wrong := self._value(target, slipped), unslipped, 0.5)
                and (_WIDEST.admits(value, wrong) or within.admits(value, wrong))
                and self._gives(value, target, slipped, within)
            ]
            near = near_miss(value, unslipped, within, target.unit)
            if near and (power := power_between(value, unslipped, within)):
                first = self.powers.setdefault(power, answer.name)
                if first != answer.name:
                    return Verdict(Outcome.FOLLOWED, follows=(first,))
            if fitting:
                slip = max(fitting, key=self._answers_explained)
                self.paid.append((slip, answer.name))
                # A slip of sign or units earns the same credit whether or not it has a name.
                kind = near.near if near and near.near != TOO_FEW_FIGURES else ""
                return Verdict(Outcome.WRONG, slip.name, slip.advice, near=kind)
            if near:
                return near
        if within.admits(value, self._value(target, _Route(), 2), 0.5):
            advice = "Carry at least three significant figures through the working."
            return Verdict(Outcome.WRONG, TOO_FEW_FIGURES, advice, near=TOO_FEW_FIGURES)
        return Verdict(Outcome.WRONG)

    def _answers_explained(self, slip: Slip) -> tuple[int, float]:
        """Two slips may give one value here: the other answers, or the closer fit, tell which."""
        misses = [
            abs(value / wrong - 1)
            for answer, value, within in self.attempts
            if (wrong := self._value(answer.quantity, _Route([slip])))
            and within.admits(value, wrong)
        ]
        return len(misses), -sum(misses)

    def _gives(self, value: float, target: Quantity, route: _Route, by: Tolerance) -> bool:
        """Whether that route ends at `value`, worked exactly or to three figures on each line."""
        return any(by.admits(value, self._value(target, route, n)) for n in (None, 3))

    def _value(self, target: Quantity, route: _Route, figures: int | None = None) -> float:
        own = {o.quantity.name: o.value for o in route.own}
        return self.rework.value(target, own, route.slips, figures, route.way)

    def _rounding(self, target: Quantity, route: _Route, expected: float) -> float:
        """The share by which it moves if the student wrote three figures but carried more."""
        (slips, own, way), spread = route, 0.0
        if not slips and all(o.right for o in own):
            return spread  # the key's own tolerance allows for that
        for place, o in enumerate(own):
            if expected and o.value:
                factor = o.quantity.unit.factor
                nudged = o._replace(value=o.value + last_place(o.value / factor, 3) * factor / 2)
                others = [*own[:place], nudged, *own[place + 1 :]]
                moved = self._value(target, _Route(slips, others, way))
                spread += abs(moved / expected - 1) if math.isfinite(moved) else 0
        return spread


def is_filler(attempt: Attempt, attempts: Sequence[Attempt], own: Sequence[_Own] = ()) -> bool:
    """One wrong number in three or more boxes, with no known slip behind the first of them."""
    number = attempt.number
    same = [
        other.answer.name
        for other in attempts
        if math.isclose(number, other.number)
        and not other.within.admits(other.value, other.quantity.value)
    ]
    return len(same) >= 3 and not any(o.name == same[0] for o in own)


def is_credible(attempt: Attempt) -> bool:
    right = attempt.quantity.value
    return 1 / CREDIBLE <= abs(attempt.value / right) <= CREDIBLE if right else attempt.value != 0


def is_power_of_ten(number: float) -> bool:
    size = abs(number)
    return 0 < size < 1e300 and math.isclose(size, 10.0 ** round(math.log10(size)))


def _is_mere_copy(value: float, own: Sequence[_Own]) -> bool:
    """Writing an unexplained number down again shows nothing, unless it is chosen from others."""
    same = [o for o in own if Tolerance(0.005).admits(abs(value), abs(o.value))]
    return len(same) == len(own) > 0 and not any(o.explained for o in same)
