"""What a derivation is made of. Prose is Unicode text with LaTeX maths between dollar signs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple

from derive.algebra.dimension import Dimension
from derive.algebra.parse import Relation, parse_relation

Kind = Literal["assumption", "definition", "law", "geometry"]
Sign = Literal["positive", "non-zero", "any"]


class ProofError(Exception):
    """Why a line is not accepted, and what is left over when it is set against its grounds."""

    def __init__(self, why: str, left_over: object = None) -> None:
        super().__init__(why)
        self.why, self.left_over = why, left_over


class Premise(NamedTuple):
    """Something taken without proof, and where it stops being true."""

    name: str
    kind: Kind
    prose: str
    fails: str


class Symbol(NamedTuple):
    """`varies` names the coordinates that it is a function of; a coordinate names itself.

    A `mirrored` symbol changes sign when y is measured the other way.
    """

    dimension: Dimension
    sign: Sign
    varies: tuple[str, ...]
    mirrored: bool
    meaning: str


class Citation(NamedTuple):
    """The key of an earlier line, and what stands for each of its symbols that is replaced."""

    key: str
    roles: tuple[tuple[str, str], ...] = ()


class Step(NamedTuple):
    """One line of the blackboard.

    With the rule "given" or "define" it states its `premises`; with any other it is deduced from
    the lines that it `cites`. `case` is the heading that it stands under, if any. `declared` holds
    the declarations of symbols in force, which `derive.proof.read.symbols` reads.
    """

    derivation: str
    label: str
    text: str
    reason: str
    rule: str
    arguments: tuple[str, ...]
    cites: tuple[Citation, ...]
    premises: tuple[str, ...]
    is_result: bool
    case: str
    declared: tuple[str, ...]

    @property
    def key(self) -> str:
        return f"{self.derivation}/{self.label}"

    @property
    def statement(self) -> Relation:
        return parse_relation(self.text)

    @property
    def deduced(self) -> bool:
        return self.rule not in ("given", "define")


class Derivation(NamedTuple):
    name: str
    title: str
    introduction: str
    steps: tuple[Step, ...]

    @property
    def results(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.is_result)


def support(key: str, steps: Mapping[str, Step]) -> list[Step]:
    """The line and every line that it rests on, each once, the line itself first."""
    found: dict[str, Step] = {}
    waiting = [key]
    while waiting:
        current = waiting.pop()
        if current in steps and current not in found:
            found[current] = steps[current]
            waiting.extend(citation.key for citation in steps[current].cites)
    return list(found.values())
