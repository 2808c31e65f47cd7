"""Method marks: each answer's marks, shared over the working that is new to it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from problems.question.variant import Variant
from problems.worksheet.quantity import Quantity

_WHOLE_FROM = 3  # marks from which an answer is split in whole ones
_MOST_SHOWN = 3


class Credit(NamedTuple):
    """`text` is markup: what the script must show to earn the `marks`."""

    marks: float
    text: str


def method_marks(variant: Variant) -> dict[str, list[Credit]]:
    """By answer, in the order worked. No line earns twice, and an option is all or nothing."""
    found, counted = {}, set[str]()
    lines = [line.quantity for line in variant.problem.lines]
    for asked in variant.asked:
        if not (result := asked.quantity or asked.formula) or asked.name in variant.offered:
            continue
        new = result.worked_from(counted)
        working = list({q.name: q for q in lines[: asked.lines_before] if q.name in new}.values())
        if asked.marks >= 1:
            found[asked.name] = _shared(asked.marks, working, result)
        counted |= {result.name, *new}
    return found


def _shared(marks: float, working: Sequence[Quantity], result: Quantity) -> list[Credit]:
    step = 1 if marks >= _WHOLE_FROM else 0.5
    steps = int(marks / step + 1e-9)
    # The last line earns twice, for its method and for its result, if there are marks to spare.
    groups = min(len(working), max(steps - 2, 1))
    edges = [len(working) * n // groups for n in range(groups + 1)] if groups else []
    texts = [_shown(working[start:end]) for start, end in pairwise(edges)]
    texts += [f"the method for {result:s}"] * (steps - groups > 1)
    texts.append("the answer")
    shares = [step * (steps // len(texts) + (n < steps % len(texts))) for n in range(len(texts))]
    shares[-1] = round(marks - sum(shares[:-1]), 2)
    return list(map(Credit, shares, texts))


def _shown(lines: Sequence[Quantity]) -> str:
    """A long run of lines is known by its last."""
    if len(lines) > _MOST_SHOWN:
        return f"the working up to {lines[-1]:=}"
    return ", ".join(f"{quantity:=}" for quantity in lines)
