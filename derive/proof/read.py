"""Reading the text of a subject into derivations. docs/derivations.md gives the format."""

from __future__ import annotations

import re
from functools import cache

from derive.algebra import dimension
from derive.convention import Direction
from derive.proof.steps import Citation, Derivation, Sign, Step, Symbol

_DIMENSIONS = {
    "number": dimension.NUMBER,
    "length": dimension.LENGTH,
    "area": dimension.AREA,
    "volume": dimension.VOLUME,
    "inertia": dimension.SECOND_MOMENT,
    "curvature": dimension.CURVATURE,
    "force": dimension.FORCE,
    "moment": dimension.MOMENT,
    "intensity": dimension.INTENSITY,
    "stress": dimension.STRESS,
    "flexibility": dimension.Dimension(-1, 1),
}
_SIGNS: dict[str, Sign] = {"+": "positive", "*": "non-zero", "": "any"}


def entries(text: str) -> list[str]:
    """The lines of the text, with indented ones joined to the line above."""
    found: list[str] = []
    for line in text.splitlines():
        if line.startswith(" "):
            found[-1] += " " + line.strip()
        elif line:
            found.append(line)
    return found


def read(text: str, y: Direction = "up", glossary: str = "") -> list[Derivation]:
    """Every derivation in the text, as it reads with y measured that way."""
    blocks = ("\n" + text).split("\nderivation ")[1:]
    return [read_block(block, y, glossary) for block in blocks]


def read_block(block: str, y: Direction, glossary: str) -> Derivation:
    heading, *lines = entries(_oriented(block, y))
    name, _, rest = heading.partition(": ")
    title, _, introduction = rest.partition(" | ")
    common: tuple[str, ...] = (_oriented(glossary, y),)
    declared, case, steps = common, "", []
    for line in lines:
        keyword, _, rest = line.partition(" ")
        if keyword == "case":
            declared, case = common, rest
        elif keyword == "let":
            declared += (rest,)
            common = common if case else declared
        elif keyword in ("step", "result") and rest.count(" | ") >= 2:
            steps.append(_step(name, rest, keyword == "result", case, declared))
        else:
            raise ValueError(f"{name}: cannot read the line '{line}'")
    return Derivation(name, title, introduction, tuple(steps))


def _oriented(text: str, y: Direction) -> str:
    """± and ∓ take their upper sign with y up, and «above/below» its first words."""
    up = y == "up"
    if "«" in text:
        text = re.sub("«([^/]*)/([^»]*)»", r"\1" if up else r"\2", text)
    plus, minus = ("±", "∓") if up else ("∓", "±")
    return text.replace(plus + " ", "+ ").replace(plus, "").replace(minus, "-")


def _step(name: str, line: str, is_result: bool, case: str, declared: tuple[str, ...]) -> Step:
    head, warrant, reason = line.split(" | ", 2)
    label, _, text = head.partition(": ")
    rule, _, listed = warrant.partition(" ")
    arguments: tuple[str, ...] = ()
    if "(" in rule:
        rule, _, inside = rule[:-1].partition("(")
        arguments = tuple(inside.split(","))
    items = re.findall(r"([\w/-]+)(?:\[(.*?)\])?", listed)
    stated = rule in ("given", "define")
    premises = tuple(item for item, _ in items) if stated else ()
    cites = () if stated else tuple(_citation(name, *item) for item in items)
    return Step(
        name, label, text, reason, rule, arguments, cites, premises, is_result, case, declared
    )


def _citation(name: str, key: str, roles: str) -> Citation:
    pairs = [role.partition("=") for role in roles.split(", ") if role]
    return Citation(key if "/" in key else f"{name}/{key}", tuple((p[0], p[2]) for p in pairs))


@cache
def symbols(declared: tuple[str, ...]) -> dict[str, Symbol]:
    """The symbols in force, from lines like "sigma stress(y): bending stress". Later ones win."""
    table = {}
    for line in entries("\n".join(declared)):
        for declaration in line.split("; "):
            match = re.fullmatch(r"(\w+) (\w+)([+*]?)(~?)(?:\((.*?)\))?: (.+)", declaration)
            if not match or match[2] not in _DIMENSIONS:
                raise ValueError(f"cannot read the declaration '{declaration}'")
            name, kind, sign, mirrored, varies, meaning = match.groups()
            along = tuple(varies.split(",")) if varies else ()
            table[name] = Symbol(_DIMENSIONS[kind], _SIGNS[sign], along, bool(mirrored), meaning)
    return table
