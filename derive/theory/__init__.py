"""The theory of bending. Looking a result up loads one subject, proves nothing and needs no sympy.

A key is "<derivation>/<label>", such as "rectangle/Ixx".
"""

from __future__ import annotations

from functools import cache
from importlib import import_module

from derive.algebra.formula import Formula
from derive.convention import Direction
from derive.proof import read
from derive.proof.steps import Derivation, Premise, Step, Symbol, support
from derive.theory.glossary import GLOSSARY

# Each subject's file and its derivations, in teaching order.
SUBJECTS = {
    "sections": ("centroid", "parallel-axis", "perpendicular-axis"),
    "shapes": ("rectangle", "triangle", "trapezoid", "circle", "semicircle"),
    "beams": ("load-shear-moment",),
    "bending": (
        *("curvature", "strain", "stress", "neutral-axis", "moment-curvature"),
        *("flexure-formula", "lateral-strain"),
    ),
    "strength": ("section-modulus", "stress-couple", "partial-area-force", "uniform-strength"),
    "composite": ("transformed-section", "flitched-beam", "bimetal-interface"),
    "concrete": ("rc-neutral-axis", "rc-resistance", "rc-balanced"),
    "combined": ("skew-bending", "eccentric-load", "middle-third", "middle-quarter"),
    "energy": ("strain-energy",),
    "further": ("plastic-axis", "shear-stress"),
}
_SUBJECT_OF = {name: subject for subject, names in SUBJECTS.items() for name in names}
NAMES = tuple(_SUBJECT_OF)


def _unknown(word: str, known: list[str]) -> KeyError:
    from difflib import get_close_matches

    return KeyError(f"no '{word}'; the nearest is '{get_close_matches(word, known, 1, 0)[0]}'")


@cache
def derivation(name: str, y: Direction = "up") -> Derivation:
    if name not in _SUBJECT_OF:
        raise _unknown(name, list(NAMES))
    text = import_module(f"derive.theory.{_SUBJECT_OF[name]}").TEXT
    block = text[text.index(f"\nderivation {name}: ") :].split("\nderivation ")[1]
    return read.read_block(block, y, GLOSSARY)


def derivations(y: Direction = "up") -> list[Derivation]:
    return [derivation(name, y) for name in NAMES]


@cache
def steps(y: Direction = "up") -> dict[str, Step]:
    """Every line of the theory, by key."""
    return {step.key: step for each in derivations(y) for step in each.steps}


def _is_formula(step: Step) -> bool:
    return step.is_result and set(step.statement.signs) == {"="}


@cache
def formula(key: str, y: Direction = "up") -> Formula:
    """The named result, from its first side to its last."""
    name, _, label = key.partition("/")
    for step in derivation(name, y).steps if name in _SUBJECT_OF else ():
        if step.label == label and _is_formula(step):
            return Formula(name, step.statement.sides[0], step.statement.sides[-1])
    raise _unknown(key, formulas())


def formulas() -> list[str]:
    """Every key that `formula` takes: the named results that are equations."""
    return [key for key, step in steps().items() if _is_formula(step)]


def premises() -> dict[str, Premise]:
    """Everything that the theory takes without proof, by name."""
    from derive.theory.foundations import PREMISES

    return PREMISES


def premises_of(key: str, y: Direction = "up") -> list[Premise]:
    """All that a line, or a whole derivation, rests on, through every result that it cites."""
    keys = [steps(y)[key].key] if "/" in key else [s.key for s in derivation(key, y).steps]
    used = {name for k in keys for step in support(k, steps(y)) for name in step.premises}
    return [premise for name, premise in premises().items() if name in used]


def meanings(step: Step) -> dict[str, Symbol]:
    """The symbols of a line, with their meanings and dimensions there."""
    table = read.symbols(step.declared)
    names = [name for side in step.statement.sides for name in side.names()]
    return {name: table[name] for name in names if name in table}
