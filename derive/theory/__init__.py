"""The theory of bending, from the text files in this folder, in the order of their names.

A key is "<derivation>/<label>", such as "rectangle/Ixx". Looking a result up reads one
derivation, proves nothing and needs no sympy.
"""

from __future__ import annotations

from functools import cache
from importlib.resources import files

from derive.algebra.formula import Formula
from derive.convention import Direction
from derive.proof.declarations import Symbol, symbols
from derive.proof.steps import Premise, Step
from derive.theory.library import Library

BUILT_IN = Library(
    {
        f"derive/theory/{file.name}": file.read_text("utf-8")
        for file in sorted(files(__name__).iterdir(), key=lambda file: file.name)
        if file.name.endswith(".txt") and not file.name.startswith(".")
    }
)
NAMES = BUILT_IN.names

derivation = BUILT_IN.derivation
derivations = BUILT_IN.derivations
steps = BUILT_IN.steps
formulas = BUILT_IN.formulas
premises_of = BUILT_IN.premises_of

_added: dict[str, Library] = {}


def add(library: Library) -> None:
    """Lets `formula` find the results of a lecturer's own derivations, once they are checked."""
    _added.update(dict.fromkeys(library.own, library))


def library_of(name: str) -> Library:
    """The one that holds a derivation, and all that it cites."""
    return _added.get(name, BUILT_IN)


def premise(name: str) -> Premise:
    """A built-in one, or one from a lecturer's own derivations."""
    for library in (BUILT_IN, *_added.values()):
        if name in library.premises:
            return library.premises[name]
    raise KeyError(f"no premise '{name}'")


def formula(key: str, y: Direction = "up") -> Formula:
    """The named result, from its first side to its last."""
    return _formula(library_of(key.partition("/")[0]), key, y)


_formula = cache(Library.formula)


def premises() -> dict[str, Premise]:
    """Everything that the theory takes without proof, by name."""
    return BUILT_IN.premises


def meanings(step: Step) -> dict[str, Symbol]:
    """The symbols of a line, with their meanings and dimensions there."""
    table = symbols(step.declared)
    names = [name for side in step.statement.sides for name in side.names()]
    return {name: table[name] for name in names if name in table}
