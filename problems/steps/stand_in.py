"""What a question's figure draws in place of an unknown, so that a ruler does not give it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import isclose
from typing import cast

from derive.algebra.expr import Expr, evaluate, total
from derive.algebra.tex import SYMBOLIC
from problems.page.text import runs
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected
from problems.worksheet.working import Working

# Sizes that have nothing to do with one another should not look equal.
_UNLIKE = (0.65, 1.15, 0.9)


def unknowns_of(p: Working) -> list[Quantity]:
    """Once found, an unknown is a root of its conditions, which a letter never is."""
    symbols = p.open.symbols if p.open else ()
    return [q for q in symbols if q.expr and q.expr.op == "computed"]


def unknowns_in(p: Working, sizes: Iterable[Expr | None]) -> list[Quantity]:
    if not (unknowns := unknowns_of(p)):
        return []
    names = {name for size in sizes if size for name in size.symbols()}
    return [q for q in unknowns if q.name in names]


def length_label(p: Working, length: Expr, unit: str) -> str:
    """As in "u − 40 mm", since the question may have no symbol for what is known of it."""
    length = collected(length)
    if not unknowns_in(p, [length]):
        return p.length(length.value, unit) or amount(length)
    terms: dict[bool, list[Expr]] = {True: [], False: []}
    for term in _terms(length):
        terms[any(cast(Quantity, q).expr for q in term.symbols().values())].append(term)
    symbols, known = collected(total(terms[True])), total(terms[False])
    tex = SYMBOLIC.tex(symbols, nested=True)
    if abs(known.value) < 1e-6:
        return f"${tex}$"
    number = "".join(runs(amount(known, "size")))
    if tex.startswith("-") and known.value > 0:
        return f"${number} - {tex[1:]}$"
    return f"${tex} {'+' if known.value > 0 else '-'} {number}$"


def _terms(expr: Expr) -> Iterator[Expr]:
    if expr.op not in ("add", "sub"):
        yield expr
        return
    first, last = expr.args
    yield from _terms(first)
    yield last if expr.op == "add" else -last


def values_in(sizes: Iterable[Expr]) -> dict[str, float]:
    return {name: q.value for size in sizes for name, q in size.symbols().items()}


def in_proportion(sizes: Sequence[Expr], unknowns: Sequence[Quantity]) -> dict[float, list[int]]:
    """The places in the list of the sizes that keep their ratios, whatever the unknowns are.

    Each group is known by how it grows with them, so the known sizes are at 1. None may be zero.
    """
    nudged = values_in(sizes) | {
        q.name: q.value * (1 + 0.001 * n**0.5) for n, q in enumerate(unknowns, 1)
    }
    groups: dict[float, list[int]] = {1: []}
    for place, size in enumerate(sizes):
        growth = evaluate(size, nudged).real / size.value
        like = next((each for each in groups if isclose(each, growth)), growth)
        groups.setdefault(like, []).append(place)
    return {growth: group for growth, group in groups.items() if group}


def disguised(
    sizes: Sequence[Expr], usual: Sequence[float], unknowns: Sequence[Quantity]
) -> list[float] | None:
    """Sizes near the `usual` ones, which keep their signs and every ratio that the question gives.

    None if it gives them all, so that the true sizes tell nothing.
    """
    groups = in_proportion(sizes, unknowns)
    if len(groups) < 2:
        return None
    found, others = [size.value for size in sizes], 0
    for growth, group in groups.items():
        scale = sum(usual[i] for i in group) / sum(abs(found[i]) for i in group)
        if growth != 1:
            scale, others = scale * _UNLIKE[others % len(_UNLIKE)], others + 1
        for i in group:
            found[i] *= scale
    return found
