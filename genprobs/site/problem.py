"""What a problem's page shows: its parts, each with its answer boxes, hint and working."""

from __future__ import annotations

from collections.abc import Sequence

from markupsafe import Markup

from derive.record import record
from genprobs.render.html import Html
from genprobs.site.boxes import Box, box_for, number_box
from genprobs.site.hints import hints
from problems.page.blocks import Block, Boxed, Equation, Figure, Heading, Note, Paragraph, Table
from problems.question.problem import letter
from problems.question.variant import Variant

_LINES_PER_STEP = 3


@record
class Part:
    """`responses` has a box for every answer. `boxes` has the numbers alone, all to be typed, as
    the frames of the first release expect."""

    letter: str
    text: Markup
    responses: list[Box]
    boxes: list[Box]
    hints: list[Markup]


@record
class Stage:
    """`part` counts from 1. It is 0 before the first, and None for the closing check."""

    heading: Markup
    steps: list[Markup]
    part: int | None


def parts(variant: Variant, html: Html, checked: bool) -> list[Part]:
    items = variant.question()[len(variant.problem.statement) :]
    working = _stages(variant) if checked else []
    found = []
    for index, item in enumerate(items):
        asked = [each for each in variant.asked if each.part == index]
        responses = [box for each in asked if (box := box_for(variant, each, html, checked))]
        numbers = [number_box(a, html) for a in variant.answers if checked and a.part == index]
        blocks = next((blocks for _, blocks, part in working if part == index + 1), [])
        clues = [html.text(hint) for hint in hints(asked, blocks)] if checked else []
        found.append(Part(letter(index), html.block(item), responses, numbers, clues))
    return found


def stages(variant: Variant, html: Html) -> list[Stage]:
    return [
        Stage(html.text(heading), [html.body(step) for step in _steps(blocks)], part)
        for heading, blocks, part in _stages(variant)
    ]


def _stages(variant: Variant) -> list[tuple[str, list[Block], int | None]]:
    """A stage for each part. Other headings stay inside a step, as they may give a result away."""
    letters = [letter(index) for index in range(len(variant.problem.parts))]
    found: list[tuple[str, list[Block], int | None]] = [("Before you start", [], 0)]
    for block in variant.solution()[1:]:  # the page has its own heading
        if isinstance(block, Heading) and (start := block.text.split(" ")[0]) in (
            *letters,
            "Check",
        ):
            part = letters.index(start) + 1 if start in letters else found[-1][2]
            found.append((block.text, [], part))
        else:
            found[-1][1].append(block)
    if found[-1][0].startswith("Check"):
        found[-1] = (*found[-1][:2], None)
    return [stage for stage in found if stage[1]]


def _steps(blocks: Sequence[Block]) -> list[list[Block]]:
    """A step is a reason with the working that it leads to."""
    steps: list[list[Block]] = [[]]
    for block, after in zip(blocks, [*blocks[1:], None], strict=True):
        worked = sum(isinstance(done, Equation | Table | Figure | Boxed) for done in steps[-1])
        closing = after is None or isinstance(after, Note)
        opens = isinstance(block, Heading | Note) or (isinstance(block, Paragraph) and not closing)
        if worked and (opens or (isinstance(block, Equation) and worked >= _LINES_PER_STEP)):
            steps.append([])
        steps[-1].append(block)
    return steps
