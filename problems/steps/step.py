"""The shape of a step.

A step finds one named result. It is a function of the `Work` and of `Where` the result is wanted,
declared with `@step`. It calls the functions of whatever else it needs, and `@once` sees that each
of those is worked a single time, however many results rest on it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import wraps
from operator import attrgetter
from typing import Concatenate, NamedTuple, ParamSpec, Protocol, TypeVar, cast

from derive.algebra.expr import Expr, Operand, lift
from derive.cached import cached_property
from derive.mechanics.beam import Analysis
from derive.mechanics.case import Case
from derive.mechanics.properties import Missing
from problems.page.numbers import Limit
from problems.page.units import KINDS
from problems.question.problem import Problem
from problems.refusals import Refusal
from problems.steps.situation.beams import GivenBeam
from problems.steps.situation.sections import GivenSection
from problems.steps.situation.whole import GivenActions, GivenConcrete, Situation
from problems.worksheet.confirm import confirm
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity

P = ParamSpec("P")
T = TypeVar("T")
W = TypeVar("W", bound="OnSheet")
_NOT_YET = object()
_NO_ACTIONS = GivenActions()


class OnSheet(Protocol):
    illustrated: bool


class Where(NamedTuple):
    """Which value of a result is wanted.

    `at` is from the beam's left end; `height` and `across` are from the section's bottom and left
    edges. `number` counts supports or points from the left, and `sense` is tension or compression.
    """

    at: Expr | None = None
    height: Expr | None = None
    across: Expr | None = None
    side: str = ""
    material: str = ""
    sense: str = ""
    number: int = 1
    part: str = ""
    heights: tuple[Expr, Expr] | None = None
    fastener: Expr | None = None
    spacing: Expr | None = None
    rows: int = 1
    core: Expr | None = None
    method: str = ""
    point: str = ""  # the letter by which figures and symbols know a place in the section

    def given(self) -> dict[str, object]:
        """The fields that say something."""
        fields = zip(self._fields, self, ANYWHERE, strict=True)
        return {name: value for name, value, usual in fields if value != usual}

    def __repr__(self) -> str:
        return "Where()" if self == ANYWHERE else f"Where({self.given()})"


ANYWHERE = Where()


class Found(NamedTuple):
    """A result, and what it is in words that follow "Find the". `sign` says what is positive.

    `check` works the closing check, which must fail if the result is wrong.
    """

    quantity: Quantity
    label: str
    sign: str = ""
    check: Callable[[], None] | None = None


class Sketch(NamedTuple):
    """A drawing, which a tutor marks by what it must show. `question` is a whole sentence."""

    question: str
    label: str
    checklist: Sequence[str]
    check: Callable[[], None] | None = None


class Choice(NamedTuple):
    """One of a few plain words, which a machine can mark. `question` is a whole sentence."""

    question: str
    label: str
    options: Sequence[str]
    right: str
    check: Callable[[], None] | None = None
    rivals: Sequence[Expr] = ()  # the values that decide it, if not those of the last min or max


Result = Found | Sketch | Choice


class Step(NamedTuple):
    """`true` gives the same result by `derive.mechanics`, and refuses a place that makes no sense.
    A sketch or a choice has none.

    `kind` is one of `units.KINDS`. `needs` are the data that it cannot do without, as `library`
    names them. `takes` are the fields of `Where` that it reads; `must` are those it has to have.
    """

    name: str
    kind: str
    title: str
    work: Callable[[Work, Where], Result]
    true: Callable[[Case, Where], float] | None
    needs: tuple[str, ...]
    takes: tuple[str, ...]
    must: tuple[str, ...]
    marks: int
    hint: str

    def __repr__(self) -> str:
        return f"{self.name} of {self.needs[0]}"

    def true_in(self, situation: Situation, place: Where) -> float:
        """Worked once, though it judges the draw, confirms the working and ties the answer."""
        key, known = (self.true, place), situation.true_values
        if self.true and key not in known:
            try:
                known[key] = self.true(situation.case, place)
            except Missing as error:
                raise self.lacking(error) from None
        return known.get(key, 0)

    def lacking(self, error: Missing) -> Refusal:
        """A section may be given by only some of its properties. Say which one a result lacks."""
        table = "materials" if error.name in ("density", "E", "yield") else "section"
        return Refusal(f"'{self.name}' needs '{error.name}'. Add it under [{table}].")


def step(
    name: str,
    kind: str,
    title: str,
    *,
    true: Callable[[Case, Where], float] | None,
    needs: str,
    takes: str = "",
    must: str = "",
    marks: int = 2,
    hint: str,
) -> Callable[[Callable[[Work, Where], Result]], Step]:
    """Declare a step. `library` finds it by looking in the folder."""
    if kind not in KINDS:
        raise ValueError(f"The step {name} has the kind '{kind}'. Use one of {', '.join(KINDS)}.")
    wanted = tuple(needs.split()), (*must.split(), *takes.split()), tuple(must.split())
    return lambda work: Step(name, kind, title, work, true, *wanted, marks, hint)


class Work:
    """One situation being worked on one problem's sheet. `suffix` goes on each new symbol."""

    def __init__(self, p: Problem, situation: Situation, suffix: str = "") -> None:
        self.p, self.situation, self.suffix, self.case = p, situation, suffix, situation.case
        self.illustrated = p.illustrated
        # A step runs only if the situation has what it needs.
        self.beam = cast(GivenBeam, situation.beam)
        self.section = cast(GivenSection, situation.section)
        self.concrete = cast(GivenConcrete, situation.concrete)
        self.actions = situation.actions or _NO_ACTIONS

    @cached_property
    def solution(self) -> Analysis:
        return cast(Analysis, self.case.solution)

    def name(self, wanted: str) -> str:
        return self.p.fresh(wanted + self.suffix)

    def line(
        self,
        name: str,
        expr: Operand,
        why: str = "",
        *,
        unit: str | None = None,
        limit: Limit | None = None,
        true: float | None = None,
        scale: float = 0,
    ) -> Quantity:
        """A worked line under a free name, compared with `true` if that is given."""
        found = self.p.line(self.name(name), pruned(expr), why, unit=unit, limit=limit)
        if true is not None:
            confirm(found.name, found.value, true, scale)
        return found

    def named(self, name: str, expr: Expr, why: str = "", unit: str | None = None) -> Quantity:
        """The quantity itself, or a line that gives the expression a symbol."""
        return expr if isinstance(expr, Quantity) else self.line(name, expr, why, unit=unit)

    def read_off(self, name: str, expr: Expr, unit: str, most: int = 2) -> Expr:
        """A distance in the givens' own symbols if it needs at `most` so many, or else by name."""
        names = expr.symbols()
        if len(names) <= most and self.p.incidental.isdisjoint(names):
            return expr
        return self.p.cell(self.name(name), expr, unit=unit)

    def carried(self, name: str, value: float, unit: str, of: object = None) -> Quantity:
        """A `measured` value, for later lines to use with as many figures as they need."""
        exact = self.p.measured(f"{name}_exact", value, unit, of) if value else 0
        return self.p.cell(self.name(name), exact, unit=unit)

    def slip(self, quantity: Expr, wrong: Operand, name: str, advice: str = "") -> None:
        """A usual mistake. Give `advice` with a step's commonest: the solution may quote it."""
        if isinstance(quantity, Quantity) and quantity.expr:
            self.p.slip(quantity, lift(wrong), name, advice, usual=True)

    def first_time(self, topic: str) -> bool:
        """Whether this is the first time in the solution that something needs explaining."""
        said = topic in self.p.worked
        self.p.worked[topic] = True
        return not said


class once:
    """A piece of working that is done the first time it is called for, and then remembered."""

    def __init__(self, *data: str) -> None:
        """`data` are the parts of the situation on which it depends."""
        self._data = attrgetter(*data) if data else lambda situation: None

    def __call__(
        self, function: Callable[Concatenate[Work, P], T]
    ) -> Callable[Concatenate[Work, P], T]:
        data = self._data

        @wraps(function)
        def remembered(work: Work, /, *args: P.args, **named: P.kwargs) -> T:
            options = repr((args, named)) if named else repr(args) if args else ""
            key = remembered, data(work.situation), options
            found = work.p.worked.get(key, _NOT_YET)
            if found is _NOT_YET:
                found = work.p.worked[key] = function(work, *args, **named)
            return found

        return remembered


def figure(draw: Callable[Concatenate[W, P], None]) -> Callable[Concatenate[W, P], None]:
    """It only draws, and so is left out of a problem that is not illustrated."""

    @wraps(draw)
    def if_wanted(work: W, /, *args: P.args, **named: P.kwargs) -> None:
        if work.illustrated:
            draw(work, *args, **named)

    return if_wanted


@once("beam", "section", "actions", "concrete")
def run(work: Work, step: Step, place: Where) -> Result:
    """Work a step, once. No result is printed unless the mechanics gets the same."""
    true = step.true_in(work.situation, place)
    try:
        found = step.work(work, place)
    except Missing as error:
        raise step.lacking(error) from None
    if isinstance(found, Found):
        dimension, known = found.quantity.unit.dimension, work.p.quantities.values()
        # A result that should be zero is judged against the quantities that it was worked from.
        scale = 100 * max([abs(q.value) for q in known if q.unit.dimension == dimension])
        confirm(step.name, found.quantity.value, true, scale)
    return found
