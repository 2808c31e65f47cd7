"""What a template writes on: it states a question, asks its parts and solves them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal, cast

from derive.algebra.expr import Expr, Operand, lift
from derive.convention import Convention
from derive.record import record
from problems.page.blocks import Block, Boxed, Figure, Heading, Paragraph
from problems.page.text import as_printed, capitalised, listed
from problems.question.drawing import Drawing, Stored, Units, size_of
from problems.question.sampling import Source
from problems.worksheet.quantity import Quantity

if TYPE_CHECKING:
    from derive.mechanics.case import Case
    from problems.figures.scene import Scene
    from problems.worksheet.letters import InLetters

Kind = Literal["number", "choice", "formula", "sketch", "written"]
Truth = str | Callable[[], float]


@record
class Asked:
    """Something that earns marks: a number, or with no `quantity` an answer of another `kind`.

    `text` is what its box says. `true` ties a number to the mechanics, as `answer` describes.
    A choice has `options`, of which one is `right`. For a `formula`, that is in sympy's syntax.
    A tutor marks the rest by the `checklist`.
    """

    name: str
    part: int
    label: str
    marks: float
    quantity: Quantity | None
    text: str = ""
    true: Truth | None = None
    hint: str = ""
    kind: Kind = "number"
    options: tuple[str, ...] = ()
    right: str = ""
    checklist: tuple[str, ...] = ()
    formula: Quantity | None = None
    rivals: tuple[float, ...] = ()
    lines_before: int = 0  # how many worked lines there were when it was boxed


@record
class Slip:
    """A student's mistake, as the expression that takes the place of one quantity.

    A draw that hides a slip is always rejected, or for a `usual` one, only if another can be had.
    """

    quantity: Quantity
    wrong: Expr
    name: str
    advice: str
    usual: bool = False


class Problem(Drawing):
    def __init__(self, source: Source | Stored, units: Units, convention: Convention) -> None:
        super().__init__(source, units, convention)
        self.statement: list[Block] = []
        self.parts: list[str] = []
        self.asked: list[Asked] = []
        self.slips: list[Slip] = []
        self.case: Case | None = None
        self._worded = False
        self.worked: dict[object, Any] = {}  # what the steps have found, so that each is done once

    @property
    def in_letters(self) -> bool:
        return bool(self.open and self.open.algebra and self.open.algebra.in_letters)

    def start_again(self) -> None:
        """Rub out all but what has been drawn."""
        kept = self.parameters, self.choices, self.fussy, self.lenient
        Problem.__init__(self, self.source, "us" if self.us else "si", self.convention)
        self.parameters, self.choices, self.fussy, self.lenient = kept
        for parameter in self.parameters.values():
            self.datum(parameter)

    # What is asked

    def state(self, text: str | Block) -> None:
        """A paragraph of the question, or another block such as a table."""
        self.statement.append(Paragraph(text) if isinstance(text, str) else text)

    def figure(self, *scenes: Scene, caption: str = "") -> None:
        """A figure in the question."""
        self.statement.append(Figure(scenes, caption))

    def ask(self, title: str, question: str) -> None:
        """Start the next lettered part. The lines that follow are its solution."""
        self.heading(f"{letter(len(self.parts))} {title}")
        self.parts.append(question)
        self._worded = bool(question)

    def word_part(self, sentence: str) -> None:
        """Add to the current part's question, unless its author has worded it."""
        if self.parts and not self._worded:
            self.parts[-1] = f"{self.parts[-1]} {sentence}".strip()

    def part_is_empty(self) -> bool:
        return isinstance(self._entries[-1], Heading)

    def answer(
        self,
        name: str,
        quantity: Quantity,
        label: str,
        marks: float,
        *,
        true: Truth | None = None,
        hint: str = "",
    ) -> None:
        """Box a result and give it marks. `label` is a phrase such as "moment of resistance".

        `true` is what the audit compares it with: the name of one of `case`'s results, or a
        function that finds the value by the mechanics, from the givens alone.
        """
        text = self.box(quantity, label, name).text
        asked = Asked(name, len(self.parts) - 1, label, marks, quantity, text, true, hint)
        if form := quantity.form:
            right = cast("InLetters", form).text
            asked = replace(asked, quantity=None, kind="formula", right=right, formula=quantity)
        self._earn(asked)

    def choice(
        self,
        name: str,
        options: Sequence[str],
        right: str,
        label: str,
        marks: float,
        *,
        hint: str = "",
        rivals: Sequence[Operand] = (),
    ) -> None:
        """Box one of a few plain words. `label` is such as "material that governs".

        `rivals` are the values whose comparison decides it. The audit sees that they do not tie.
        """
        if right not in options or len(set(options)) < 2:
            raise ValueError(
                f"the choice '{name}' needs several options, with '{right}' among them"
            )
        text = f"{capitalised(label)}: {as_printed(right)}"
        asked = Asked(name, len(self.parts) - 1, label, marks, None, text, None, hint, "choice")
        sizes = tuple(map(size_of, rivals))
        self.earn(replace(asked, options=tuple(options), right=right, rivals=sizes))

    def written(
        self,
        name: str,
        text: str,
        label: str,
        marks: float,
        *,
        checklist: Sequence[str] = (),
        hint: str = "",
    ) -> None:
        """Box an answer in words or symbols, which a person has to mark."""
        asked = Asked(name, len(self.parts) - 1, label, marks, None, text, None, hint, "written")
        self.earn(replace(asked, checklist=tuple(checklist)))

    def sketched(
        self, name: str, checklist: Sequence[str], label: str, marks: float, *, hint: str = ""
    ) -> None:
        """Give marks for a drawing. `checklist` is what it must show, such as "a jump at B"."""
        self.finish_stage()
        text = f"The {label} must show {listed(checklist)}."
        asked = Asked(name, len(self.parts) - 1, label, marks, None, text, None, hint, "sketch")
        self.earn(replace(asked, checklist=tuple(checklist)))

    def earn(self, asked: Asked) -> None:
        """Box an answer that is not a number."""
        self.show(Boxed(asked.text, name=asked.name))
        self._earn(asked)

    def _earn(self, asked: Asked) -> None:
        if not self.parts:
            raise ValueError(f"call ask() before giving the answer '{asked.name}'")
        if asked.name in [other.name for other in self.asked]:
            raise ValueError(f"two answers are named '{asked.name}'")
        self.asked.append(replace(asked, lines_before=len(self.lines)))

    # How it goes wrong, and how it is checked

    def slip(
        self,
        quantity: Quantity,
        wrong: Operand,
        name: str,
        advice: str = "",
        *,
        usual: bool = False,
    ) -> None:
        """Declare a mistake, named like "Inverting the modular ratio". Put the commonest first.

        `wrong` may use the quantity's own right value, and anything worked before it.
        """
        order = list(self.quantities)
        if lift(wrong).symbols().keys() - order[: order.index(quantity.name) + 1]:
            raise ValueError(f"the slip '{name}' uses a line that comes after {quantity.name}")
        self.slips.append(Slip(quantity, lift(wrong), name, advice, usual))

    def everywhere(self, slips: Sequence[Slip]) -> dict[str, Expr]:
        """The wrong lines of a student who makes each of these slips wherever it can be made."""
        names = {slip.name for slip in slips}
        return {slip.quantity.name: slip.wrong for slip in self.slips if slip.name in names}

    def slip_unconverted(self, result: Quantity, source: Quantity, *, usual: bool = False) -> None:
        """Declare the mistake of putting `source` into the line of `result` as it stands."""
        line = next(line for line in reversed(self.lines) if line.quantity is result)
        needed = next(r.unit for r in line.results[0].inputs if r.quantity is source)
        if needed is not source.unit:
            wrong = {source.name: source * (needed.factor / source.unit.factor)}
            name = f"Leaving {source:s} in {source.unit.alone} where {needed.alone} is needed"
            self.slip(result, cast(Expr, result.expr).substitute(wrong), name, usual=usual)

    def check(self, why: str) -> None:
        """Start the closing check. Its lines follow, and `agree` ends it."""
        self.heading("Check")
        self.say(why)


def letter(index: int) -> str:
    return f"({chr(ord('a') + index)})"
