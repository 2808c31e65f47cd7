"""The parts of a derivation as markup: its lines, symbols, premises and stand-ins."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from derive import theory
from derive.algebra.parse import parse
from derive.algebra.tex import SYMBOLIC, relation_tex, symbol_tex
from derive.proof.steps import Citation, Step

# Keeps a row of fractions clear of its neighbours.
STRUT = r"\vphantom{\frac{A^{A^{A^A}}}{A_{A_{A_A}}}}"


def displayed(step: Step) -> str:
    return rf"$\displaystyle {relation_tex(step.statement)}$"


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def symbols_of(steps: Iterable[Step]) -> list[str]:
    """Each symbol with its meaning, in the order declared: a meaning may lean on the one before."""
    places: dict[str, int] = {}
    for step in steps:
        declared = re.findall(r"(?m)(?:^|; )(\w+) \w+[+*~]*(?:\(.*?\))?:", "\n".join(step.declared))
        order = {name: place for place, name in enumerate(declared)}
        for name, symbol in theory.meanings(step).items():
            places.setdefault(f"${symbol_tex(name)}$, {symbol.meaning}", order[name])
    return sorted(places, key=places.__getitem__)


def stand_ins(citation: Citation) -> str:
    """Such as "with d → t", or nothing if the line is cited as it stands."""
    swaps = [
        rf"${symbol_tex(name)} \to {SYMBOLIC.tex(parse(value), nested=True)}$"
        for name, value in citation.roles
    ]
    return f" with {', '.join(swaps)}" if swaps else ""


def premise_name(name: str) -> str:
    return name.replace("-", " ")
