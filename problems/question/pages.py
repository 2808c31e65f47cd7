"""Finished problems laid out as questions, as short answers and as worked solutions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from derive.convention import Convention
from problems.page.blocks import (
    Block,
    Boxed,
    Equation,
    Figure,
    Heading,
    Item,
    Note,
    Table,
    Together,
)
from problems.page.text import as_printed, capitalised
from problems.question.problem import Asked, letter
from problems.question.variant import Variant
from problems.worksheet.data import data_table


def inset(blocks: Iterable[Block]) -> list[Block]:
    """A question with its figures at the side."""
    return [replace(b, inset=True) if isinstance(b, Figure) else b for b in blocks]


def wording(
    variant: Variant, compact: bool = False, answered: bool = False, lettered: bool = False
) -> list[Block]:
    """The question with no heading. If it is `answered`, each part ends with its answers.

    If it is `lettered`, or is multiple choice, the options of its choices are listed.
    """
    blocks = variant.question()
    if answered:
        answers = {
            letter(part): text for part, text in _short_answers(variant, not compact).items()
        }
        for place in range(len(variant.problem.statement), len(blocks)):
            if isinstance(item := blocks[place], Item) and item.label in answers:
                blocks[place] = replace(item, text=f"{item.text} [Ans.\xa0{answers[item.label]}]")
    if lettered or variant.offered:
        start = len(variant.problem.statement)
        parts = enumerate(blocks[start:])
        blocks[start:] = (b for part, item in parts for b in (item, *_options(variant, part)))
    return inset(blocks) if compact else blocks


def _options(variant: Variant, part: int) -> Iterator[Item]:
    """The rows of options under a part, each with its label if there are several."""
    asked = [each for each in variant.asked if each.part == part]
    for each in asked:
        if options := variant.options(each):
            if len(asked) > 1:
                yield Item("", f"{capitalised(each.label)}:")
            yield Item("", options.in_a_line())


def question_blocks(
    variant: Variant, name: str, compact: bool = False, answered: bool = False
) -> tuple[Block, ...]:
    """`name` is such as "Problem 3"."""
    return (Together((variant.heading(name), *wording(variant, compact, answered))),)


def solution_blocks(variant: Variant, name: str, brief: bool = False) -> tuple[Block, ...]:
    """A full solution repeats its question. A brief one is read beside the sheet."""
    if brief:
        return (variant.heading(name), *working(variant, brief)[1:])
    return (variant.heading(name), *wording(variant, compact=True), *working(variant))


def working(variant: Variant, brief: bool = False) -> list[Block]:
    """If it is `brief`: without the data, the checks, the slip and the derivations' names."""
    blocks = variant.solution()
    if not brief:
        return blocks
    stages = _stages(blocks[1 + len(data_table(variant.problem)) :])
    kept = (block for stage in stages if not _only_checks(stage) for block in stage)
    return [blocks[0], *(_untagged(block) for block in kept if not isinstance(block, Note))]


def _stages(blocks: Iterable[Block]) -> list[list[Block]]:
    stages: list[list[Block]] = []
    for block in blocks:
        if isinstance(block, Heading) or not stages:
            stages.append([])
        stages[-1].append(block)
    return stages


def _only_checks(stage: Sequence[Block]) -> bool:
    earns = any(isinstance(block, Boxed) and block.name for block in stage)
    return isinstance(stage[0], Heading) and stage[0].text == "Check" and not earns


def _untagged(block: Block) -> Block:
    return replace(block, aside="") if isinstance(block, Equation | Table) else block


def answer_list(variants: Iterable[tuple[int, Variant]], compact: bool = False) -> Iterator[Block]:
    """The answers at the back, for problems with these numbers."""
    yield Heading("Answers", 1)
    for number, variant in variants:
        answers = _short_answers(variant, labelled=not compact)
        parts = (f"{letter(part)}\xa0{text}." for part, text in answers.items())
        yield Item(f"{number}.", " ".join(parts) or "See the worked solution.")


def _short_answers(variant: Variant, labelled: bool) -> dict[int, str]:
    """By part, in the order asked. Sketches and answers in words are left to the solution."""
    parts: dict[int, list[Asked]] = {}
    for asked in variant.asked:
        if asked.quantity or asked.formula or asked.kind == "choice":
            parts.setdefault(asked.part, []).append(asked)
    return {
        part: "; ".join(_short(variant, asked, several, labelled) for asked in several)
        for part, several in parts.items()
    }


def _short(variant: Variant, asked: Asked, part: Sequence[Asked], labelled: bool) -> str:
    """A label serves best. With none, a symbol tells apart the answers that are in one unit."""
    quantity = asked.quantity or asked.formula
    labelled &= len(part) > 1
    value = f"{quantity}" if quantity else as_printed(asked.right)
    if variant.offered and (options := variant.options(asked)):
        value = f"{options.right.letter},\xa0{options.right.text}"
    elif quantity and not labelled:
        units = [each.unit for other in part if (each := other.quantity or other.formula)]
        value = f"{quantity:=}" if units.count(quantity.unit) > 1 else value
    return f"{asked.label}: {value}" if labelled else value


def reading_guide(convention: Convention, brief: bool = False) -> str:
    way = {"up": "upward", "down": "downward"}[convention.y]
    tags = "" if brief else "A grey tag names the checked derivation behind a line. "
    return (
        f"Unless a problem says otherwise, sagging and tension are positive, and $y$ runs {way} "
        f"from the centroid. {tags}"
        "Results are carried unrounded, so a calculator may differ by one in the last figure."
    )
