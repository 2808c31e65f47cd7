"""One draw of a question with letters or unknowns: sample values for the first, roots for the rest.

The file is read again for each trial, on a sheet that is thrown away, so that every trial is a
beam and a section that the reader accepts. A section with nothing open in it is read once.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from derive.algebra.expr import Expr
from genprobs.casefile.asks import Ask, read_asks, true_answer
from genprobs.casefile.conditions import read_conditions
from genprobs.casefile.fields import refusal
from genprobs.casefile.open_givens import OpenGivens
from genprobs.casefile.search import crossings, is_constant, together
from genprobs.casefile.situation import Drawn
from genprobs.casefile.units import printed_units
from problems.page.text import listed
from problems.page.units import unit
from problems.question.sampling import Rejected, Stream
from problems.refusals import Misfit
from problems.steps.condition import Condition
from problems.steps.library import needs_of
from problems.steps.situation.sections import GivenSection
from problems.steps.situation.whole import Situation
from problems.worksheet.terms import collected

MAX_UNKNOWNS = 3
_SAMPLES = 400

Judge = Callable[[Drawn], object]


class Settled:
    """`judge` reads a trial's asks, and raises if it fails the file's requirements."""

    def __init__(self, first: Drawn, judge: Judge) -> None:
        self._first, self._judge = first, judge
        self.letters, self.unknowns = (first.values.open_names(kind) for kind in ("letter", "?"))
        if len(self.unknowns) > MAX_UNKNOWNS:
            raise refusal(
                "given", f"at most {MAX_UNKNOWNS} may be unknown. Give the others values."
            )
        self._uses = first.values.open.uses
        self._last: Misfit | None = None
        self._section: GivenSection | None = None  # if it is the same in every trial
        self.drawn = self._first_that_fits()

    def _first_that_fits(self) -> Drawn:
        failure: Exception = Rejected()
        for sample in range(_SAMPLES if self.letters else 1):
            try:
                return self.at_sample(sample)
            except (Misfit, Rejected) as error:
                failure = error
                if self.unknowns and sample > 20:
                    break
        raise failure

    def at_sample(self, sample: int, letters: Mapping[str, float] | None = None) -> Drawn:
        givens = OpenGivens(self._uses, dict(letters or {}), sample)
        if self.unknowns:
            givens.values |= self._roots(givens)
        drawn = self._first.again(givens)
        self._judge(drawn)
        conditions = read_conditions(drawn) if self.unknowns else []
        for condition in (c for c in conditions if not c.equals and c.use > 1 + 1e-6):
            cause = f"the values that meet them take {condition.find} past its limit."
            raise refusal("conditions", cause, Misfit)
        return drawn

    def others(self, most: int) -> Iterator[Drawn]:
        """Other samples that the file admits."""
        found = 0
        for sample in range(self.drawn.values.open.sample + 1, _SAMPLES):
            try:
                yield self.at_sample(sample)
            except (Misfit, Rejected):
                continue
            if (found := found + 1) == most:
                return

    def conditions(self, givens: OpenGivens, trial: Sequence[float]) -> list[Condition]:
        """Empty if the trial makes no beam or section."""
        values = givens.values | dict(zip(self.unknowns, trial, strict=False))
        if isinstance(source := self._first.draws.source, Stream):
            source.effort += 1
        drawn = self._first.again(replace(givens, values=values))
        if self._section:
            drawn.section = self._section
        try:
            return read_conditions(drawn)
        except Misfit as error:
            self._last = error
            return []
        finally:
            self._section = self._section or drawn.known_section

    def _roots(self, givens: OpenGivens) -> dict[str, float]:
        names, conditions = self.unknowns, self.conditions(givens, [])
        for factor in (3, 0.3, 10, 0.1, 30, 0.03, 100, 0.01):
            if conditions or not self._last:
                break
            ordinary = [self._uses[n].ordinary * factor if n in self._uses else 1 for n in names]
            known = [
                value for name, value in zip(names, ordinary, strict=True) if name in self._uses
            ]
            conditions = self.conditions(givens, known)
        if not conditions and self._last:
            raise self._last
        for name in (name for name in names if name not in self._uses):
            raise refusal(f"given.{name}", "it is unknown, but nothing uses it. Remove it.")
        fixed = sum(c.equals for c in conditions)
        free, limits = len(names) - fixed, len(conditions) - fixed
        balanced = free == limits == 2 and self._first.file.get("concrete")
        if free < 0 or (free and not limits) or (free > 1 and not balanced):
            raise refusal("conditions", _miscounted(names, fixed))

        angles = [n for n, name in enumerate(names) if self._uses[name].kind == "angle"]

        def misses(trial: Sequence[float]) -> list[float] | None:
            if any(abs(trial[n]) > math.pi / 2 for n in angles):  # each turn has the same answers
                return None
            if not (tried := self.conditions(givens, trial)):
                return None
            found = [
                (c.true - c.value.value) / (abs(c.value.value) or 1) for c in tried if c.equals
            ]
            uses = [c.use - 1 for c in tried if not c.equals]
            return found + (uses if balanced else [max(uses)] if free else [])

        usual = [self._uses[name].ordinary for name in names]
        if len(names) > 1:
            if balanced:
                usual = [
                    value * (4 if self._uses[n].kind != "area" else 0.5)
                    for n, value in zip(names, usual, strict=True)
                ]
            return dict(zip(names, self._only(together(misses, usual)), strict=True))
        return {
            names[0]: self._root(
                lambda x: next(iter(misses([x]) or ()), None), usual[0], bool(free)
            )
        }

    def _root(self, miss: Callable[[float], float | None], usual: float, to_limit: bool) -> float:
        use, found = self._uses[self.unknowns[0]], crossings(miss, usual)
        if to_limit and len(found) == 2 and found[1][1]:
            # It is safe between two values: take the least size, or the greatest load or span.
            found = found[:1] if use.helpful else found[1:]
        if not to_limit and len(found) == 2 and math.isclose(*(x for x, _ in found), rel_tol=1e-6):
            found = found[:1]  # the result only touches its target, at its peak
        if not found and not to_limit:
            found = crossings(miss, -usual)
        if len(found) != 1 and is_constant(miss, usual):
            name = self.unknowns[0]
            cause = (
                f"no condition or limit changes with {name}, so none fixes it. Add one that does."
            )
            raise refusal(f"given.{name}", cause, Misfit)
        (value,) = self._only([[x] for x, _ in found])
        use.limit = None if not to_limit else "upper" if found[0][1] else "lower"
        return value

    def _only(self, found: Sequence[Sequence[float]]) -> Sequence[float]:
        place, names = f"given.{self.unknowns[0]}", listed(self.unknowns)
        if not found:
            cause = f"no value of {names} meets the conditions and limits. Check their sizes."
            raise refusal(place, cause, Misfit)
        if found[1:]:
            shown = unit(self._uses[self.unknowns[0]].usual_unit)
            values = listed([f"{point[0] / shown.factor:.4g} {shown.text}" for point in found[:4]])
            cause = f"several values meet the conditions: {values}. Change them so that one does."
            raise refusal(place, cause, Misfit)
        return found[0]

    def first_to_need_them(self, asks: Sequence[Ask]) -> int:
        """The place of the first ask whose answer changes with the unknowns, or else the last."""
        givens = self.drawn.values.open
        nudged = {name: givens.values[name] * 0.99 for name in self.unknowns}
        try:
            other = self._first.again(replace(givens, values=givens.values | nudged))
            answers = [true_answer(ask, other) for ask in read_asks(other)]
        except Misfit:
            return 0
        in_section = any(self._uses[name].helpful for name in self.unknowns)
        for place, (ask, answer) in enumerate(zip(asks, answers, strict=True)):
            if not (answer or in_section) and needs_of(ask.find).isdisjoint({"beam", "loading"}):
                continue  # a choice about the section alone, which no load or span can change
            if not answer or not math.isclose(answer.value, self.drawn.answers[ask.name].value):
                return place
        return len(asks) - 1

    def for_the_page(self) -> OpenGivens:
        """With each open given in the unit that the file's others suggest."""
        units = printed_units(self.drawn.units)
        for use in self._uses.values():
            use.unit = use.unit or unit(units.get(use.usual_unit, use.usual_unit))
        return self.drawn.values.open


def _miscounted(names: Sequence[str], fixed: int) -> str:
    if fixed > len(names):
        return f"{fixed} have 'equals', but only {listed(names)} can meet them. Remove one."
    return (
        f"too few data fix {listed(names)}. Add [[conditions]] with 'equals' for each unknown, "
        "or for all but one and an allowable stress or an 'at_most'."
    )


def places_of(situation: Situation) -> list[list[Expr]]:
    """Those along the beam, and those across and up the section."""
    found = []
    if beam := situation.beam:
        entries = (*beam.supports, *beam.loads)
        ends = [getattr(entry, key, None) for entry in entries for key in ("at", "start", "end")]
        found.append([beam.length, *filter(None, ends)][:30])
    if section := situation.section:
        found += [[e for part in section.parts[:8] for e in part.levels(axis)] for axis in (0, 1)]
    return found


def unsettled_order(agreeing: Sequence[Drawn], differing: Drawn) -> str:
    """Two places whose order is all that tells the one sample from the others, in words."""
    mine = places_of(differing.situation)
    for group, places in enumerate(mine):
        for i, j in combinations(range(len(places)), 2):
            gaps = [(p := places_of(d.situation)[group])[i].value - p[j].value for d in agreeing]
            gap = places[i].value - places[j].value
            if not math.isclose(places[i].value, places[j].value) and all(
                g * gap < 0 for g in gaps
            ):
                first, second = (_typed(collected(places[k])) for k in (i, j))
                return f"whether {first} < {second}" if gap > 0 else f"whether {second} < {first}"
    for name, other in combinations(differing.values.open_names("letter"), 2):
        for factor in (1, 2, 0.5):
            signs = [
                d.values.given(name).value * factor < d.values.given(other).value
                for d in (differing, *agreeing)
            ]
            alike = (
                differing.values.open.uses[name].dimension
                == differing.values.open.uses[other].dimension
            )
            if alike and all(sign != signs[0] for sign in signs[1:]):
                half = {1: other, 2: f"{other}/2", 0.5: f"2*{other}"}[factor]
                return f"whether {name} < {half}"
    return f"the sizes of {listed(differing.values.open_names('letter'))} against one another"


def _typed(expr: Expr) -> str:
    return expr.text.removeprefix("(").removesuffix(")") if expr.args else expr.text
