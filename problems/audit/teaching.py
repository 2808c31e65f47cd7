"""Checks on a variant as an examiner would make them. Each yields the faults that it finds."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import combinations
from typing import cast

from derive.algebra.expr import Expr, evaluate
from derive.algebra.tex import symbol_tex
from problems.page.numbers import rounded_safely
from problems.page.text import runs
from problems.question.problem import letter
from problems.question.slips import alike
from problems.question.variant import Variant
from problems.worksheet.quantity import Quantity

NEAREST_RIVAL = 0.02
_ORDER = r"(?:^|[.,;] |\b(?:and|then|hence) )"
_DEMANDS = (
    (re.compile(rf"{_ORDER}(sketch|draw|plot)\b", re.IGNORECASE), {"sketch", "written"}),
    (
        re.compile(
            rf"{_ORDER}((?:say|state|decide) (?:which|whether|if|why)|choose|select|explain"
            r"|comment|justify|show that|prove|is it|does it|why)\b",
            re.IGNORECASE,
        ),
        {"choice", "written", "formula"},
    ),
)


def all_earns_marks(variant: Variant) -> Iterator[str]:
    for part, text in enumerate(variant.problem.parts):
        kinds = {asked.kind for asked in variant.asked if asked.part == part and asked.marks}
        for pattern, earning in _DEMANDS:
            if (found := pattern.search(" ".join(runs(text)[::2]))) and not kinds & earning:
                yield (
                    f"part {letter(part)} says '{found[1].lower()}', which earns no marks: call "
                    "sketched(), choice() or written()"
                )


def symbols_are_distinct(variant: Variant) -> Iterator[str]:
    """Two quantities print alike, or differ only in the case of a subscript, as M_w and M_W do."""
    problem, seen = variant.problem, dict[str, str]()
    printed = problem.printed_symbols() | {line.quantity.name for line in problem.lines}
    for name in (name for name in problem.quantities if name in printed):
        base, _, subscript = symbol_tex(name).replace(r"\mathrm", "").partition("_")
        look = f"{base}_{re.sub(r'[{}, ]', '', subscript).lower()}"
        if (other := seen.setdefault(look, name)) != name:
            yield f"{other} and {name} are two quantities, but read as one symbol"


def checks_can_fail(variant: Variant) -> Iterator[str]:
    """Changing the last answer on which the closing check rests must make it fail."""
    problem = variant.problem
    answers = [q for asked in variant.asked if (q := asked.quantity or asked.formula) and q.value]
    if not (problem.agreements and answers):
        return
    used: set[str] = set()
    for pair in problem.agreements:
        for name, side in (item for each in pair for item in each.symbols().items()):
            used |= {name, *cast(Quantity, side).worked_from()}
    order = list(problem.quantities)
    tested = sorted((q for q in answers if q.name in used), key=lambda q: order.index(q.name))
    if not tested:
        yield "the closing check uses none of the answers, so it passes whatever they are"
    # Two changes, since a sound check may meet its value again at one.
    elif all(_passes(variant, tested[-1], factor) for factor in (1.1, 0.93)):
        yield f"the closing check still passes when {tested[-1].name} is changed"


def _passes(variant: Variant, changed: Quantity, factor: float) -> bool:
    values = variant.problem.replay(
        lambda q, found: found[q.name] * (factor if q is changed else 1)
    )
    return all(
        math.isclose(values[found.name], evaluate(expected, values), rel_tol=1e-4)
        for found, expected in variant.problem.agreements
    )


def boxes_lead_to_the_key(variant: Variant) -> Iterator[str]:
    """A student who goes on from each boxed result, as it is printed, is marked right."""
    problem = variant.problem
    values = {name: quantity.value for name, quantity in problem.quantities.items()}
    for quantity in (q for q in problem.quantities.values() if q.expr):
        value, size = evaluate(cast(Expr, quantity.expr), values), quantity.unit.factor
        if quantity.name in problem.boxed:
            value = rounded_safely(value / size, quantity.limit) * size
        values[quantity.name] = value
    for answer in variant.answers:
        carried = values[answer.quantity.name] / answer.quantity.unit.factor
        if not abs(carried - answer.value) <= answer.tolerance:
            yield f"{answer.name}: the boxed results before it give {carried:g}, marked wrong"


def choices_are_clear(variant: Variant) -> Iterator[str]:
    """A choice is not left to rounding. Its rivals are those of its part's last min or max."""
    lines = variant.problem.lines
    for asked in (asked for asked in variant.asked if asked.kind == "choice"):
        start = max((a.lines_before for a in variant.asked if a.part < asked.part), default=0)
        exprs = [line.quantity.expr for line in lines[start : asked.lines_before]]
        contests = [e for e in exprs if e and e.op == "call" and e.name in ("min", "max")]
        rivals = list(asked.rivals)
        if not rivals and contests:
            sizes = (each.value for each in contests[-1].args)
            rivals = sorted(sizes, reverse=contests[-1].name == "max")[:2]
        if any(math.isclose(a, b, rel_tol=NEAREST_RIVAL) for a, b in combinations(rivals, 2)):
            yield f"the choice {asked.name} is a tie, or so near one that rounding decides it"


def slips_are_distinct(variant: Variant) -> Iterator[str]:
    """Feedback could not tell which of two such slips a student had made."""
    effects: dict[str, dict[str, float]] = {}
    for answer in variant.answers:
        for slip, wrong in answer.slips:
            effects.setdefault(slip.name, {})[answer.name] = wrong
    for (first, a), (second, b) in combinations(effects.items(), 2):
        if alike(a, b):
            yield f"the slips '{first}' and '{second}' give the same answers"
