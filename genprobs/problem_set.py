"""A problem set, and its pages."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import field, replace
from typing import TYPE_CHECKING, Literal

from derive.record import record
from problems.page.blocks import Block, Document, Heading, Letterhead, Paragraph
from problems.page.text import literal
from problems.question.pages import answer_list, question_blocks, reading_guide, solution_blocks
from problems.question.template import Style
from problems.question.variant import Variant

if TYPE_CHECKING:
    from genprobs.pdf.press import Press

Layout = Literal["standard", "compact"]
Answers = Literal["none", "back", "beside"]
Solutions = Literal["full", "brief"]
QuestionStyle = Literal["open", "choice"]
_PER_RUN = 100


@record
class Look:
    """All that changes a set's pages and none of its problems. Each name is a sheet's key."""

    institution: str = ""
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: tuple[str, ...] = ()
    layout: Layout = "standard"
    answers: Answers = "none"
    solutions: Solutions = "full"
    formula_sheet: bool = False


@record
class Entry:
    """What a sheet says of one question, besides its kind. Each name is a question's key."""

    seed: int | None = None
    set: Mapping[str, str | int | float] = field(default_factory=dict)
    marks: float | None = None
    style: QuestionStyle = "open"


def settings_in(choices: Look | Entry) -> dict[str, object]:
    """Those that are not the default."""
    usual = vars(type(choices)())
    return {name: value for name, value in vars(choices).items() if value != usual[name]}


def in_style(variant: Variant, style: QuestionStyle | None, *key: object) -> Variant:
    """`key` is the seed, and perhaps a student. Options that it has already are kept."""
    if style != "choice":
        return replace(variant, offered={}) if variant.offered else variant
    return variant if variant.offered else variant.as_multiple_choice(*key)


@record
class ProblemSet:
    """`entries` has one for each variant, or none at all. `logo` is a PNG."""

    title: str
    seed: int
    style: Style
    variants: tuple[Variant, ...]
    look: Look = Look()
    entries: tuple[Entry, ...] = ()
    logo: bytes = b""

    def entry(self, number: int) -> Entry:
        return self.entries[number - 1] if self.entries else Entry()

    def unanswered(self) -> ProblemSet:
        return replace(self, look=replace(self.look, answers="none"))

    def questions(self, numbers: Collection[int] = ()) -> Document:
        """Of the problems with those numbers, counted from 1, or of all."""
        look, chosen = self.look, self._numbered(numbers)
        compact = look.layout == "compact"
        lines = (*([f"Time allowed: {look.duration}."] * bool(look.duration)), *look.instructions)
        blocks: list[Block] = [Paragraph(literal(line)) for line in lines]
        for number, variant in chosen:
            name = f"Problem {number}"
            blocks += question_blocks(variant, name, compact, look.answers == "beside")
        if look.formula_sheet and not numbers:
            from problems.notes.sheet import formula_sheet

            blocks += (Heading("Formula sheet", 1), *formula_sheet(self.style.convention))
        if look.answers == "back":
            blocks += answer_list(chosen, compact)
        spaced = len(chosen) > 1 and not look.formula_sheet
        head = self._letterhead
        return Document(self.title, "Questions", tuple(blocks), "", head, compact, spaced)

    def solutions(self, numbers: Collection[int] = ()) -> Document:
        brief = self.look.solutions == "brief"
        blocks = tuple(
            block
            for number, variant in self._numbered(numbers)
            for block in solution_blocks(variant, f"Problem {number}", brief)
        )
        guide = reading_guide(self.style.convention, brief)
        return Document(self.title, "Worked solutions", blocks, guide, self._letterhead)

    @property
    def _letterhead(self) -> Letterhead:
        return Letterhead(self.look.institution, self.look.course, self.look.date, self.logo)

    def _numbered(self, numbers: Collection[int]) -> list[tuple[int, Variant]]:
        return [(n, self.variants[n - 1]) for n in numbers or range(1, len(self.variants) + 1)]

    def one_by_one(self, press: Press, kind: str) -> Iterator[bytes]:
        """A PDF of each problem; `kind` is "question" or "solution"."""
        document = self.questions if kind == "question" else self.solutions
        numbers = range(1, len(self.variants) + 1)
        for start in range(0, len(numbers), _PER_RUN):
            batch = [document([number]) for number in numbers[start : start + _PER_RUN]]
            yield from press.separately(batch, f"{kind}s.pdf")
