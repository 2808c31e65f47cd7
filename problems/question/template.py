"""A problem kind, and the ways of getting a variant from it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from derive.convention import Convention
from derive.mechanics.case import Case
from derive.mechanics.faults import find_fault
from derive.record import record
from problems.page.numbers import is_exact
from problems.page.text import runs
from problems.question.drawing import NotStored, Stored, Units
from problems.question.key import key_of
from problems.question.problem import Problem
from problems.question.sampling import Imperfect, Odometer, Rejected, Source, Stream
from problems.question.variant import Variant
from problems.refusals import Misfit, Refusal

T = TypeVar("T")
MOST_IMPERFECT = 25
_EFFORT_OF_A_DRAW, _MOST_EFFORT = 4, 1400
MOST_DRAWS = 2000
# A near cancellation, or an answer on the edge of a rounding, needs more than anyone would key in.
MOST_FIGURES_DRAWN = 7


class TemplateError(Exception):
    """A template failed. The cause is chained. `exit_code` is 2 if a user's data are at fault."""

    def __init__(self, message: str, exit_code: int = 1) -> None:
        super().__init__(message)
        self.exit_code = exit_code

    def __reduce__(self) -> tuple[type, tuple[str, int]]:
        return TemplateError, (str(self), self.exit_code)


class NoDraw(Refusal):
    """Every draw was rejected."""


def first_sensible(attempt: Callable[[bool], T], stream: Stream, patient: bool = False) -> T:
    """The first draw that is not rejected. `attempt` is told whether it may still be fussy.

    Unless it is `patient`, it soon gives up, so that ranges that admit no draw are refused quickly.
    """
    reasons: Counter[str] = Counter()
    examples: dict[str, str] = {}
    imperfect = 0
    for _ in range(MOST_DRAWS):
        try:
            return attempt(imperfect < MOST_IMPERFECT)
        except Imperfect:
            imperfect += 1 if stream.varies else MOST_IMPERFECT
        except (Rejected, Misfit) as error:
            if not stream.varies and isinstance(error, Misfit):
                raise
            place = str(error).partition(":")[0]
            reasons[place] += 1
            examples.setdefault(place, str(error).rstrip("."))
            stream.effort += _EFFORT_OF_A_DRAW
            if not stream.varies or (not patient and stream.effort > _MOST_EFFORT):
                break
    causes = [
        f"{examples[place]} ({count} of {reasons.total()} draws)"
        for place, count in reasons.most_common(3)
        if place
    ]
    raise NoDraw("; ".join(causes))


@record
class Style:
    """The lecturer's settings that change a problem's content."""

    units: Units = "si"
    convention: Convention = Convention()


@dataclass(frozen=True)
class Template:
    """`origin` names the question file that it was read from. `question` is that file's data, if a
    manifest has to hold it."""

    id: str
    title: str
    difficulty: int
    build: Callable[[Problem], None]
    origin: str = ""
    question: Mapping[str, Any] | None = field(default=None, compare=False, repr=False)
    description: str = ""
    _drawn_in: set[Style] = field(default_factory=set, compare=False, repr=False)

    @property
    def topic(self) -> str:
        return self.id.partition("/")[0]

    @property
    def plain_title(self) -> str:
        return "$".join(runs(self.title))

    def draw(self, style: Style, *key: object) -> Variant:
        """The variant that belongs to `key`: a seed, a place, perhaps a student."""
        stream = Stream(self.id, *key)
        try:
            patient = self.question is None or style in self._drawn_in
            variant = first_sensible(partial(self._run, stream, style), stream, patient)
            self._drawn_in.add(style)
            return variant
        except NoDraw as error:
            if self.origin:
                raise TemplateError(
                    f"{self.origin}: no draw of the givens makes a problem. {error}. Widen the "
                    "ranges, or ease what is required.",
                    2,
                ) from None
            raise TemplateError(
                f"{self.id} rejected {MOST_DRAWS} draws in a row: widen its ranges or ease its "
                f"require() calls, and see that each slip moves an answer by more than 5%. {error}"
            ) from None
        except Misfit as error:
            raise TemplateError(f"{self.origin or self.id}: {error}", 2) from error

    def rebuild(self, style: Style, stored: Stored) -> Variant:
        """The variant with these values. Nothing is drawn, and only the impossible is refused."""
        try:
            return self._run(stored, style)
        except Misfit as error:
            raise TemplateError(f"Its stored values do not fit {self.id}: {error}", 2) from error

    def attempt(self, stream: Stream, style: Style, fussy: bool) -> Variant:
        """One draw, which may be rejected, of values that may lie outside the usual ranges."""
        variant = self._run(stream, style, fussy)
        if not variant.problem.lenient:
            _check_real(variant.problem.case)
        return variant

    def every(self, style: Style) -> Iterator[Variant]:
        """All variants, perhaps with repeats. For most templates there are millions."""
        odometer = Odometer()
        while True:
            with suppress(Rejected, Misfit):
                yield self._run(odometer, style)
            if not odometer.advance():
                return

    def _run(self, source: Source | Stored, style: Style, fussy: bool = False) -> Variant:
        problem = Problem(source, style.units, style.convention)
        problem.fussy = fussy
        try:
            self.build(problem)
            problem.finish_stage()
            if not problem.asked:
                raise ValueError("it asks for nothing: call ask() and answer()")
            if isinstance(source, Stored):
                _check_real(problem.case)
            answers = key_of(problem)
            if not isinstance(source, Stored):
                long = [r for r in problem.settled() if r.figures >= MOST_FIGURES_DRAWN]
                problem.insist(all(r.figures == MOST_FIGURES_DRAWN for r in long))
                problem.prefer(all(is_exact(r.number, r.figures) for r in long))
            return Variant(self, problem, tuple(problem.asked), tuple(answers))
        except (Rejected, Misfit):
            raise
        except NotStored as error:
            raise TemplateError(f"{self.id} needs {error}, which is not stored") from error
        except Refusal as error:
            place = self.origin or f"{self.id}{self._place(error)}"
            raise TemplateError(f"{place}: {error}", 2) from error
        except Exception as error:
            cause = f"{self.origin or self.id}{self._place(error)}: {type(error).__name__}: {error}"
            raise TemplateError(cause) from error

    def _place(self, error: Exception) -> str:
        """The last line of the template's own file that the error passed through."""
        place, trace = "", error.__traceback__
        file = getattr(getattr(self.build, "__code__", None), "co_filename", "")
        while trace:
            if trace.tb_frame.f_code.co_filename == file:
                place = f" ({file}, line {trace.tb_lineno})"
            trace = trace.tb_next
        return place


def _check_real(case: Case | None) -> None:
    """An edited manifest may hold sizes that no draw would have given."""
    if case and case.section and case.section.parts:
        boxes = [part.shape.bounds for part in case.section.parts]
        if any(box.width <= 0 or box.depth <= 0 for box in boxes) or case.section.kept(find_fault):
            raise Misfit("they make no section: its parts overlap, or one has no size.")
    if case and case.beam:
        try:
            _ = case.solution
        except (ArithmeticError, IndexError, ValueError):
            raise Misfit("they make no beam that stands with its loads on it.") from None
