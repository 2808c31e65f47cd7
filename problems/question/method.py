"""Method marks: each answer's marks, shared over the working that is new to it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from problems.page.text import listed
from problems.question.variant import Variant
from problems.worksheet.quantity import Quantity

_WHOLE_FROM = 3  # marks from which an answer is split in whole ones
_MOST_SHOWN = 3
_FORMULA = re.compile(r" = [^$]*")


class Credit(NamedTuple):
    """`text` is markup: what the script must show to earn the `marks`."""

    marks: float
    text: str


def method_marks(variant: Variant) -> dict[str, list[Credit]]:
    """By answer, in the order worked. No line earns twice, and an option is all or nothing."""
    found, counted = {}, set[str]()
    problem = variant.problem
    named = problem.printed_results() | problem.printed_symbols()
    # The symbol of a table's cell, such as A_row2, is on no page, so its column names it.
    columns = {name: heading for name, heading in problem.tabulated.items() if name not in named}
    lines, printed = [line.quantity for line in problem.lines], named.union(columns)
    for asked in variant.asked:
        if not (result := asked.quantity or asked.formula) or asked.name in variant.offered:
            continue
        new = result.worked_from(counted)
        shown = new & printed
        working = list({q.name: q for q in lines[: asked.lines_before] if q.name in shown}.values())
        if asked.marks >= 1:
            found[asked.name] = _shared(asked.marks, working, result, columns)
        counted |= {result.name, *new}
    return found


def _shared(
    marks: float, working: Sequence[Quantity], result: Quantity, columns: Mapping[str, str]
) -> list[Credit]:
    step = 1 if marks >= _WHOLE_FROM else 0.5
    steps = int(marks / step + 1e-9)
    # The last line earns twice, for its method and for its result, if there are marks to spare.
    groups = min(len(working), max(steps - 2, 1))
    edges = [len(working) * n // groups for n in range(groups + 1)] if groups else []
    texts = [_shown(working[start:end], columns) for start, end in pairwise(edges)]
    texts += [f"the method for {result:s}"] * (steps - groups > 1)
    texts.append("the answer")
    shares = [step * (steps // len(texts) + (n < steps % len(texts))) for n in range(len(texts))]
    shares[-1] = round(marks - sum(shares[:-1]), 2)
    return list(map(Credit, shares, texts))


def _shown(lines: Sequence[Quantity], columns: Mapping[str, str]) -> str:
    """A long run of lines is known by its last."""
    if len(lines) > _MOST_SHOWN:
        return f"the working up to {_shown(lines[-1:], columns)}"
    values: dict[str, list[str]] = {}
    for q in lines:
        heading = _FORMULA.sub("", columns.get(q.name, ""))
        values.setdefault(heading, []).append(f"{q}" if heading else f"{q:=}")
    return ", ".join(
        f"{listed(each)} in column {heading}" if heading else ", ".join(each)
        for heading, each in values.items()
    )
