"""A problem's working done again with other values, and the search for a value that went wrong."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, takewhile
from string import digits
from typing import NamedTuple

from derive.algebra.expr import Expr
from genprobs.marking.verdicts import Tolerance
from problems.question.key import Answer
from problems.question.problem import Problem, Slip
from problems.worksheet.evaluation import real_value
from problems.worksheet.quantity import Quantity
from problems.worksheet.replay import reworked
from problems.worksheet.unknown import Root
from problems.worksheet.ways import AS_SOLVED, Way, by_substitution, thorough

# Multiples of a right value between which a wrong one is sought.
_MULTIPLES = (
    *(-1e3, -3, -1, -0.3, 1e-9, 1e-3, 0.1, 0.3, 0.6, 0.85),
    *(1, 1.2, 1.6, 2.5, 5, 12, 1e3, 1e9),
)
# On these scales, which are logarithmic but pass through zero, a power law is straight.
_LEAST, _HIT = 1e-10, math.asinh(10)
_PLACES = [math.asinh(multiple / _LEAST) for multiple in _MULTIPLES]
_REFINEMENTS = 12
_NOISE = 1e-9  # of a right value: what is left when terms cancel


class Attempt(NamedTuple):
    """What a student gave for an answer, in N and mm."""

    answer: Answer
    value: float
    within: Tolerance

    @property
    def quantity(self) -> Quantity:
        return self.answer.quantity

    @property
    def number(self) -> float:
        return self.value / self.answer.quantity.unit.factor


class Rework:
    """What each line of a problem rests on, and what it comes to in a student's working."""

    def __init__(self, problem: Problem) -> None:
        self.quantities, self._everywhere = problem.quantities, problem.everywhere
        self.right = {name: quantity.value for name, quantity in self.quantities.items()}
        self.inputs = {
            n: set(q.expr.symbols() if q.expr else ()) for n, q in self.quantities.items()
        }
        self.used: dict[str, set[str]] = {}  # all that each is worked from, however indirectly
        for name, inputs in self.inputs.items():
            self.used[name] = inputs.union(*(self.used[other] for other in inputs))
        self._leading: dict[tuple[str, bool], list[Quantity]] = {}
        self.ways = [way for way in (thorough(problem), *by_substitution(problem)) if way.roots]
        self._roots = [
            *((n, q.expr) for n, q in self.quantities.items() if isinstance(q.expr, Root)),
            *(pair for way in self.ways for pair in way.roots.items()),
        ]
        self.may_use = self._by_any_way() if self.ways else self.used

    def _by_any_way(self) -> dict[str, set[str]]:
        """As `used`, with what the other ways to a root need."""
        found = {name: set(used) for name, used in self.used.items()}
        for name, root in self._roots:
            needed = set(root.symbols()).union(*(self.used[other] for other in root.symbols()))
            for line, used in found.items():
                used |= needed - {line} if line == name or name in used else set()
        return found

    def ways_to(self, target: Quantity) -> list[Way]:
        """The solution's own, and then the others that could give another value."""
        needed = {target.name, *self.used[target.name]}
        others = (way for way in self.ways if not needed.isdisjoint(way.roots))
        return [AS_SOLVED, *(way for way in others if target.name not in way.held)]

    def value(
        self,
        target: Quantity,
        own: Mapping[str, float],
        slips: Sequence[Slip] = (),
        figures: int | None = None,
        way: Way = AS_SOLVED,
    ) -> float:
        """The target from the student's `own` values, with each line rounded to `figures`."""
        wrong = {slip.quantity.name: slip.wrong for slip in slips}
        if any(root.limits for root in way.roots.values()):
            wrong = self._everywhere(slips)  # as in the key
        # A slip may use a line that the target does not, and another change may move that line.
        lines = self._lines(target, bool(way.roots or (wrong and (own or figures or slips[1:]))))
        return reworked(lines, self.right, own, wrong, figures, way.roots)[target.name]

    def _lines(self, target: Quantity, unused_too: bool) -> list[Quantity]:
        """Those up to the target."""
        if (key := (target.name, unused_too)) not in self._leading:
            before = takewhile(lambda line: line is not target, self.quantities.values())
            used = self.used[target.name]
            self._leading[key] = [*(q for q in before if unused_too or q.name in used), target]
        return self._leading[key]

    def reaches(self, cause: Quantity, target: Quantity) -> bool:
        """Whether a mistake in the one moves the other, if only by way of an unknown."""
        name, used = target.name, self.may_use[target.name]
        return (
            cause.name == name
            or cause.name in used
            or any(
                (unknown == name or unknown in used) and cause.name in dict(root.chain)
                for unknown, root in self._roots
            )
        )

    def misread_to_zero(
        self, givens: Sequence[Quantity], targets: Sequence[Quantity]
    ) -> tuple[Quantity, float] | None:
        """A given, and a misreading of it in N and mm, that makes every target zero."""
        for given in (g for g in givens if all(self.reaches(g, target) for target in targets)):
            alike = [other.value for other in givens if other.unit is given.unit]
            for misread in filter(None, (*alike, *_miscopied(given))):
                own = {given.name: misread}
                if all(abs(self.value(t, own)) <= _NOISE * abs(t.value) for t in targets):
                    return given, misread
        return None

    def one_cause(self, wrong: Sequence[Attempt]) -> list[Attempt]:
        """The most answers that one wrong given or line accounts for: two or more, or none."""
        sources = [self.used[a.quantity.name] | {a.quantity.name} for a in wrong]
        needed = set().union(*sources)
        uses = Counter(name for line in needed for name in self.inputs[line])
        uses.update(attempt.quantity.name for attempt in wrong)
        # An error in a value that only one line uses is an error in that line.
        causes = [
            (place, cause, [a for a, used in zip(wrong, sources, strict=True) if cause in used])
            for place, cause in enumerate(self.quantities)
            if uses[cause] > 1 and self.right[cause]
        ]
        # Of equal groups the latest cause's is taken. One that reaches more may spare the rest.
        causes.sort(key=lambda each: (len(each[2]), each[0]), reverse=True)
        best: list[Attempt] = []
        to_beat = (2, -1)
        for place, cause, reached in causes:
            if (len(reached), place) > to_beat:
                found = max(self._explained(cause, reached, needed), key=len, default=[])
                if (len(found), place) > to_beat:
                    best, to_beat = found, (len(found), place)
        return best

    def _explained(
        self, cause: str, wrong: Sequence[Attempt], needed: set[str]
    ) -> Iterator[list[Attempt]]:
        """For each value of the cause that gives one of the answers, all those that it gives."""
        lines = [
            (name, quantity.expr)
            for name, quantity in self.quantities.items()
            if quantity.expr and name in needed and cause in self.used[name]
        ]

        def start(place: float) -> dict[str, float]:
            return self.right | {cause: self.right[cause] * _LEAST * math.sinh(place)}

        scan = [_worked(lines, start(place)) for place in _PLACES]
        for anchor in (attempt for attempt in wrong if attempt.value):
            name, value = anchor.quantity.name, anchor.value
            leading = [line for line in lines if line[0] == name or line[0] in self.used[name]]
            others = [line for line in lines if line not in leading]
            misses = [_miss(values[name], value) for values in scan]
            for (a, at_a), (b, at_b) in pairwise(zip(_PLACES, misses, strict=True)):
                if not at_a * at_b <= 0 or at_a == at_b or math.isinf(at_a - at_b):
                    continue
                for _ in range(_REFINEMENTS):  # false position, with the Illinois step
                    c = b - at_b * (b - a) / (at_b - at_a)
                    values = _worked(leading, start(c))
                    if not 2e-4 < abs(at_c := _miss(values[name], value)) < math.inf:
                        break
                    a, at_a = (b, at_b) if at_c * at_b < 0 else (a, at_a / 2)
                    b, at_b = c, at_c
                values = _worked(others, values)
                found = [w for w in wrong if w.within.admits(w.value, values[w.quantity.name])]
                yield found
                if len(found) == len(wrong):
                    return


def _miscopied(given: Quantity) -> list[float]:
    """With one of its three figures changed, or two neighbours swapped. In N and mm."""
    mantissa, power = f"{abs(given.number):.2e}".split("e")
    a, b, c = mantissa[0], mantissa[2], mantissa[3]
    changed = [wrong for d in digits for wrong in (d + b + c, a + d + c, a + b + d)]
    factor = math.copysign(given.unit.factor, given.value)
    return [float(f"{n[0]}.{n[1:]}e{power}") * factor for n in (*changed, b + a + c, a + c + b)]


def _worked(lines: Sequence[tuple[str, Expr]], values: dict[str, float]) -> dict[str, float]:
    for name, expr in lines:
        values[name] = real_value(expr, values)
    return values


def _miss(worked: float, written: float) -> float:
    return math.asinh(10 * worked / written) - _HIT
