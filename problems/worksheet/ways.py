"""Ways to the unknowns that the solution did not need, but a student with a mistake does."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, dropwhile
from typing import NamedTuple

from derive.algebra.expr import Expr, lift
from problems.worksheet.unknown import Conditions, Root
from problems.worksheet.working import Working


class Way(NamedTuple):
    """`roots` take the place of their lines. They need the student's own `held` unknowns."""

    roots: Mapping[str, Root]
    held: frozenset[str] = frozenset()


AS_SOLVED = Way({})


def thorough(working: Working) -> Way:
    """Each trial is made again, and each unknown found from whichever limit now governs."""
    roots, conditions = dict(working.by_trial), working.conditions
    if conditions and (roots or conditions.other_limits):
        start, equations, reach, limits, others = conditions
        # The one limit that was reached comes last.
        swapped = [[*equations[:-1], (use, lift(1))] for use in others if len(limits) == 1]
        lines, every = _lines(working, conditions), [*limits, *others]
        for index, name in enumerate(start):
            roots[name] = Root(start, index, lines, [equations, *swapped], reach, every)
    return Way(roots)


def by_substitution(working: Working) -> Iterator[Way]:
    """Some unknowns are put into as many of the conditions as will give the rest."""
    if not (conditions := working.conditions):
        return
    start, equations, reach, *_ = conditions
    if reach < float("inf"):  # the lines do not hold at a wrong value
        return
    lines = _lines(working, conditions)
    for size in range(1, len(start)):
        for chosen in combinations(equations, size):
            # The other conditions' results may be worked again, or taken as they are stated.
            stated = {pair[0].text: pair[1] for pair in equations if pair not in chosen}
            versions = [lines, [(name, stated.get(name, expr)) for name, expr in lines]]
            for free in combinations(start, size):
                yield from _solving(start, free, versions, chosen)


def _solving(
    start: Mapping[str, float],
    free: Sequence[str],
    versions: Sequence[Sequence[tuple[str, Expr]]],
    equations: Sequence[tuple[Expr, Expr]],
) -> Iterator[Way]:
    """A way for each different version of the lines that joins the free unknowns to the held."""
    sought, held, chains = {name: start[name] for name in free}, frozenset(start) - set(free), []
    for lines in versions:
        roots = {n: Root(sought, i, lines, [equations], float("inf")) for i, n in enumerate(free)}
        root = roots[free[0]]
        used = {name for _, expr in root.chain for name in expr.symbols()}
        if used >= set(free) and used & held and root.chain not in chains:
            chains.append(root.chain)
            yield Way(roots, held)


def _lines(working: Working, conditions: Conditions) -> list[tuple[str, Expr]]:
    """All that follow the unknowns, since another limit may need one that is worked later."""
    after = dropwhile(lambda q: q.name not in conditions.start, working.quantities.values())
    return [
        (q.name, working.by_trial.get(q.name, q.expr))
        for q in after
        if q.expr and q.name not in conditions.start
    ]
