"""What `solve` gives for a file: its results, and their working, in the file's own units."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from derive.cached import cached_property
from derive.mechanics.case import results
from genprobs.casefile.fields import refusal
from genprobs.casefile.question import template_of
from genprobs.casefile.reader import CaseFile
from genprobs.casefile.requirements import sensible
from genprobs.casefile.situation import Drawn
from genprobs.casefile.units import system_of
from genprobs.casefile.wording import worded
from genprobs.errors import GenprobsError, InputError
from problems.page.blocks import Document, Heading
from problems.page.units import US, unit
from problems.question.pages import inset, reading_guide
from problems.question.problem import Problem
from problems.question.sampling import Stream
from problems.question.template import Style, TemplateError, first_sensible
from problems.refusals import Refusal
from problems.steps.report import report
from problems.worksheet.confirm import Disagreement
from problems.worksheet.data import data_table

Amounts = dict[str, tuple[float, str]]
Results = dict[str, tuple[float, str] | str]
_MOST_FIGURES = 9


def solved(
    file: CaseFile, style: Style, seed: int, name: str = "own/question"
) -> Everything | Asked:
    return Asked(file, style, seed, name) if _asks(file.data) else Everything(file, style, seed)


def _asks(data: object) -> bool:
    """Whether the file, or any of its alternatives, has an [[ask]]."""
    return isinstance(data, dict) and any(
        (str(key).strip().lower() == "ask" and bool(value)) or _asks(value)
        for key, value in data.items()
    )


@contextmanager
def _explained(file: CaseFile) -> Iterator[None]:
    try:
        yield
    except Refusal as error:
        raise InputError(f"{file.origin}: {error}") from None
    except TemplateError as error:
        raise (InputError if error.exit_code == 2 else GenprobsError)(str(error)) from error
    except Disagreement as error:
        raise GenprobsError(
            f"The working fails its own check, so it is not printed: {error}. "
            "--json gives the results without it."
        ) from error


def _givens(p: Problem) -> Amounts:
    return {name: (q.number, q.unit.name) for name, q in p.parameters.items()}


class Asked:
    """The first problem of the set that the same seed would give."""

    def __init__(self, file: CaseFile, style: Style, seed: int, name: str) -> None:
        self._file, self._style = file, style
        with _explained(file):
            self.variant = template_of(file, name).draw(style, seed, 0, 0)
        self.working = self.variant.problem
        self.givens = _givens(self.working)
        self.results: Results = {
            a.name: (a.value, a.quantity.unit.name) for a in self.variant.answers
        }
        formulas = {asked.name: asked.right for asked in self.variant.asked if asked.formula}
        found = self.results | formulas
        self.results = {a.name: found[a.name] for a in self.variant.asked if a.name in found}
        self.choices = {a.name: a.right for a in self.variant.asked if a.kind == "choice"}
        self.system = "us" if self.working.unit("kN").atoms & US else "si"

    @cached_property
    def document(self) -> Document:
        blocks = (*inset(self.variant.question()), *self.variant.solution(terse=True))
        guide = reading_guide(self._style.convention)
        return Document(self._file.title or "Bending problem", "", blocks, guide, snug=True)


class Everything:
    """A case that asks for nothing. Its results come from the mechanics, with no working."""

    def __init__(self, file: CaseFile, style: Style, seed: int) -> None:
        self._file, self._style, self._seed = file, style, seed
        self._drawn = drawn = self._draw()
        self.givens, self.system = _givens(drawn.p), system_of(drawn.units)
        self.choices: dict[str, str] = {}
        self.results: Results = {
            name: (value / unit(drawn.units[kind]).factor, drawn.units[kind])
            for name, (value, kind) in results(drawn.situation.case).items()
        }

    def _draw(self) -> Drawn:
        style, stream = self._style, Stream("case", self._seed)

        def attempt(fussy: bool) -> Drawn:
            drawn = Drawn(self._file, Problem(stream, style.units, style.convention))
            for name in (*drawn.values.open_names("?"), *drawn.values.open_names("letter")):
                raise refusal(
                    f"given.{name}", "it has no value, so say what to find in an [[ask]]."
                )
            sensible(drawn)
            _ = drawn.units, worded(drawn.file, "text", drawn)
            return drawn

        with _explained(self._file):
            return first_sensible(attempt, stream)

    @cached_property
    def working(self) -> Problem:
        with _explained(self._file):
            p = self._worked(self._drawn)
            if p.most_figures() > _MOST_FIGURES and p.case and p.case.beam:
                # No calculator could follow those lines, so the beam is set out in tables.
                again = self._draw()
                again.p.worked["tabulate"] = True
                return self._worked(again)
        return p

    def _worked(self, drawn: Drawn) -> Problem:
        steps = drawn.steps()
        report(steps)
        steps.state(worded(drawn.file, "text", drawn))
        drawn.p.settled()
        return drawn.p

    @cached_property
    def document(self) -> Document:
        p = self.working
        solution = (Heading("Solution", 1), *data_table(p), *p.blocks())
        blocks = (Heading("Data", 1), *p.statement, *solution)
        guide = reading_guide(self._style.convention)
        return Document(self._file.title or "Bending problem", "Worked solution", blocks, guide)
