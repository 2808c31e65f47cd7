"""A body of derivations from text files. A derivation is read only when it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches
from typing import NamedTuple

from derive.algebra.formula import Formula
from derive.cached import cached_property
from derive.convention import Direction
from derive.proof import read
from derive.proof.declarations import symbols
from derive.proof.steps import Derivation, Premise, ReadError, Step, support

# Derivations that were divided, and where their lines went. The old keys still serve.
_DIVIDED = {"strain-energy": ("elastic-curve", "standard-deflections", "compatibility")}


class _Steps(dict[str, Step]):
    def __init__(self, steps: Iterable[Step], current: Callable[[str], str]) -> None:
        super().__init__((step.key, step) for step in steps)
        self._current = current

    def __missing__(self, key: str) -> Step:
        if (moved := self._current(key)) == key:
            raise KeyError(key)
        return self[moved]


class _Block(NamedTuple):
    entries: list[read.Entry]
    common: list[read.Entry]


class Library:
    """`texts` holds each file's text by its name. Their derivations may cite those of `base`.

    `own` names the derivations in these files, and `names` those of the base too. The
    declarations of a file that has no derivation serve every derivation.
    """

    def __init__(self, texts: Mapping[str, str], base: Library | None = None) -> None:
        self.texts, self.base = dict(texts), base
        self._blocks: dict[str, _Block] = dict(base._blocks) if base else {}
        self._glossary: list[read.Entry] = list(base._glossary) if base else []
        self._premises: list[read.Entry] = list(base._premises) if base else []
        self._read: dict[tuple[str, Direction], Derivation] = dict(base._read) if base else {}
        self._steps: dict[Direction, dict[str, Step]] = {}
        for file, text in texts.items():
            common, blocks, premises = read.outline(text, file)
            self._premises += premises
            if not blocks:
                self._glossary += common
            for name, entries in blocks.items():
                if name in self._blocks:
                    first = self._blocks[name].entries[0].place
                    why = f"the name '{name}' is taken, at {first}. Rename this derivation."
                    raise ReadError(entries[0].place, why)
                self._blocks[name] = _Block(entries, common)
        self.names = tuple(self._blocks)
        self.own = self.names[len(base.names) if base else 0 :]

    def extended(self, texts: Mapping[str, str]) -> Library:
        return Library(texts, self)

    def derivation(self, name: str, y: Direction = "up") -> Derivation:
        if name not in self._blocks:
            raise _unknown(name, list(self.names))
        if (name, y) not in self._read:
            if self.base and name in self.base._blocks:
                return self.base.derivation(name, y)
            entries, common = self._blocks[name]
            found = read.read_derivation(entries, y, self._glossary + common)
            self._read[name, y] = self._up_to_date(found) if self.base else found
        return self._read[name, y]

    def _up_to_date(self, found: Derivation) -> Derivation:
        steps = (
            step._replace(cites=tuple(c._replace(key=self._current(c.key)) for c in step.cites))
            for step in found.steps
        )
        return found._replace(steps=tuple(steps))

    def _current(self, key: str) -> str:
        name, _, label = key.partition("/")
        for home in (name, *_DIVIDED[name]) if name in _DIVIDED else ():
            if home in self._blocks and any(s.label == label for s in self.derivation(home).steps):
                return f"{home}/{label}"
        return key

    def derivations(self, y: Direction = "up") -> list[Derivation]:
        return [self.derivation(name, y) for name in self.names]

    def steps(self, y: Direction = "up") -> dict[str, Step]:
        """Every line, by key."""
        if y not in self._steps:
            self._steps[y] = _Steps(
                (s for each in self.derivations(y) for s in each.steps), self._current
            )
        return self._steps[y]

    def formula(self, key: str, y: Direction = "up") -> Formula:
        """The named result, from its first side to its last."""
        name, _, label = self._current(key).partition("/")
        for step in self.derivation(name, y).steps if name in self._blocks else ():
            if step.label == label and _is_formula(step):
                varies = tuple((n, s.varies) for n, s in symbols(step.declared).items() if s.varies)
                return Formula(name, step.statement.sides[0], step.statement.sides[-1], varies)
        raise _unknown(key, self.formulas())

    def formulas(self) -> list[str]:
        """Every key that `formula` takes: the named results that are equations."""
        return [key for key, step in self.steps().items() if _is_formula(step)]

    @cached_property
    def premises(self) -> dict[str, Premise]:
        """Everything that is taken without proof, by name."""
        found: dict[str, Premise] = {}
        for entry in self._premises:
            premise = read.read_premise(entry)
            if found.setdefault(premise.name, premise) != premise:
                why = f"there is already a premise '{premise.name}'. Rename this one."
                raise ReadError(entry.place, why)
        return found

    def premises_of(self, key: str, y: Direction = "up") -> list[Premise]:
        """All that a line or a derivation rests on, through every result that it cites."""
        steps = self.steps(y)
        keys = [steps[key].key] if "/" in key else [s.key for s in self.derivation(key, y).steps]
        used = {name for k in keys for step in support(k, steps) for name in step.premises}
        return [premise for name, premise in self.premises.items() if name in used]


def _is_formula(step: Step) -> bool:
    return step.is_result and set(step.statement.signs) == {"="}


def _unknown(word: str, known: list[str]) -> KeyError:
    return KeyError(f"no '{word}'; the nearest is '{get_close_matches(word, known, 1, 0)[0]}'")
