"""Reading text into derivations and premises. docs/derivations.md gives the language."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from textwrap import dedent
from typing import NamedTuple, cast, get_args

from derive.convention import Direction
from derive.proof.declarations import declarations
from derive.proof.steps import Citation, Derivation, Kind, Place, Premise, ReadError, Step

_LABEL = r"\w[\w-]*"
DIRECTIONS: tuple[Direction, ...] = ("up", "down")
_KINDS = get_args(Kind)


class Entry(NamedTuple):
    """A line of the text with its continuations, split after its first word."""

    place: Place
    keyword: str
    rest: str


class Outline(NamedTuple):
    """A file cut into its derivations, which are not yet read.

    `common` holds the declarations before the first derivation, which serve all in the file.
    """

    common: list[Entry]
    blocks: dict[str, list[Entry]]
    premises: list[Entry]


def _joined(text: str) -> list[tuple[int, str]]:
    found: list[tuple[int, str]] = []
    flush = dedent(text) if text[:1].isspace() else text
    for number, line in enumerate(flush.split("\n"), 1):
        words = " ".join(line.split())
        if not words or words.startswith("#"):
            continue
        if line[0].isspace() and found:
            found[-1] = found[-1][0], f"{found[-1][1]} {words}"
        else:
            found.append((number, words))
    return found


def entries(text: str) -> list[str]:
    """The lines of the text, with indented ones joined to the line above."""
    return [line for _, line in _joined(text)]


def outline(text: str, file: str = "") -> Outline:
    found = Outline([], {}, [])
    block = found.common
    for number, line in _joined(text):
        keyword, _, rest = line.partition(" ")
        entry = Entry(Place(file, number), keyword, rest)
        if keyword in _KINDS:
            found.premises.append(entry)
            continue
        if keyword == "derivation":
            name, _ = _labelled(entry, "derivation name: Title | Introduction.")
            if name in found.blocks:
                raise ReadError(entry.place, f"there is already a derivation '{name}'. Rename one.")
            block = found.blocks[name] = []
        elif keyword not in ("let", "case", "step", "result", "witness"):
            raise ReadError(
                entry.place,
                f"a line cannot start with '{keyword[:40]}'. Start it with derivation, let, case, "
                "step, result or witness, or with # for a comment, or indent it to continue the "
                "line above.",
            )
        elif keyword != "let" and block is found.common:
            raise ReadError(entry.place, "put 'derivation name: Title | Introduction.' first.")
        block.append(entry)
    return found


def _labelled(entry: Entry, form: str) -> tuple[str, str]:
    match = re.fullmatch(rf"({_LABEL}) ?: ?(.+)", entry.rest)
    if not match:
        raise ReadError(entry.place, f"write this line as '{form}', with no space in the name.")
    return match[1], match[2]


def _fields(text: str, count: int) -> list[str]:
    """Split at its first bars. Those with spaces come first, as maths may hold others."""
    bar = " | " if text.count(" | ") >= count - 1 else "|"
    return [field.strip() for field in text.split(bar, count - 1)]


def read_premise(entry: Entry) -> Premise:
    form = f"{entry.keyword} name: What it says. | Where it fails."
    name, rest = _labelled(entry, form)
    fields = _fields(rest, 2)
    if len(fields) < 2 or not all(fields):
        raise ReadError(entry.place, f"write this line as '{form}'")
    return Premise(name, cast(Kind, entry.keyword), *fields)


def read_derivation(block: Sequence[Entry], y: Direction, common: Sequence[Entry]) -> Derivation:
    """The derivation as it reads with y measured that way, after the `common` declarations."""
    heading, *lines = (entry._replace(rest=oriented(entry.rest, y)) for entry in block)
    name, rest = _labelled(heading, "derivation name: Title | Introduction.")
    title, introduction, *_ = *_fields(rest, 2), ""
    shared = tuple(_declared(entry._replace(rest=oriented(entry.rest, y))) for entry in common)
    declared, cases, steps, witnesses = shared, [""], list[Step](), []
    for entry in lines:
        if entry.keyword == "case":
            if entry.rest in cases:
                raise ReadError(entry.place, "give each case a heading of its own.")
            declared = shared
            cases.append(entry.rest)
        elif entry.keyword == "let":
            declared += (_declared(entry),)
            shared = shared if cases[-1] else declared
        elif entry.keyword == "witness":
            witnesses.append(_witness(entry, steps))
        else:
            steps.append(_step(name, entry, cases[-1], declared))
    return Derivation(name, title, introduction, tuple(steps), heading.place, tuple(witnesses))


def oriented(text: str, y: Direction) -> str:
    """± and ∓ take their upper sign with y up, and «above/below» its first words."""
    if text.isascii():
        return text
    text = re.sub("«([^/«»]*)/([^«»]*)»", r"\1" if y == "up" else r"\2", text)
    plus, minus = ("±", "∓") if y == "up" else ("∓", "±")
    # A plus is dropped where it would lead, and kept between two terms.
    text = re.sub(rf"{plus}(?= )|(?:(?<=[\w)])|(?<=[\w)] )){plus}", "+", text)
    return text.replace(plus, "").replace(minus, "-")


def _declared(entry: Entry) -> str:
    try:
        declarations(entry.rest)
    except ValueError as error:
        raise ReadError(entry.place, str(error)) from None
    return entry.rest


def _witness(entry: Entry, steps: Sequence[Step]) -> tuple[str, dict[str, float]]:
    form = "witness label: b=100, d=200, I=66.67e6"
    label, rest = _labelled(entry, form)
    if not any(step.is_result and step.label == label for step in steps):
        raise ReadError(entry.place, f"there is no result '{label}' above this line.")
    number = r"(\w+) ?= ?([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"
    pairs = [re.fullmatch(number, item.strip()) for item in rest.split(",")]
    if not all(pairs):
        raise ReadError(entry.place, f"write this line as '{form}', with plain numbers.")
    return label, {pair[1]: float(pair[2]) for pair in pairs if pair}


def _step(name: str, entry: Entry, case: str, declared: tuple[str, ...]) -> Step:
    form = f"{entry.keyword} label: statement | rule citations | Reason."
    label, rest = _labelled(entry, form)
    fields = _fields(rest, 3)
    warrant = len(fields) == 3 and re.match(r"([a-z-]+)(\(?)", fields[1])
    if not warrant:
        raise ReadError(entry.place, f"write this line as '{form}'")
    text, grounds, reason = fields
    rule, listed, arguments = warrant[1], grounds[warrant.end(1) :], list[str]()
    try:
        if warrant[2]:
            end = next(place for place, depth in _depths(listed) if not depth)
            arguments, listed = _split(listed[1:end], ","), listed[end + 1 :]
        cites = [_citation(item) for item in _split(listed, ", ")]
    except ValueError as error:
        raise ReadError(entry.place, str(error)) from None
    stated = rule in ("given", "define")
    if stated and (arguments or any(cited.roles for cited in cites)):
        raise ReadError(entry.place, f"'{rule}' takes the names of premises, and no brackets.")
    premises = tuple(cited.key for cited in cites if stated)
    keyed = (c if "/" in c.key else c._replace(key=f"{name}/{c.key}") for c in cites if not stated)
    return Step(
        *(name, label, text, reason, rule, tuple(arguments), tuple(keyed), premises),
        *(entry.keyword == "result", case, declared, entry.place),
    )


def _depths(text: str) -> Iterator[tuple[int, int]]:
    """How many brackets are open after each character."""
    depth = 0
    for place, character in enumerate(text):
        depth += (character in "([") - (character in ")]")
        yield place, depth
    if depth:
        raise ValueError(f"the brackets in '{text.strip()}' do not match.")


def _split(text: str, separators: str) -> list[str]:
    """Split at the separators that are outside all brackets."""
    cuts = [place for place, depth in _depths(text) if not depth and text[place] in separators]
    ends = zip([-1, *cuts], [*cuts, len(text)], strict=True)
    return [piece for start, end in ends if (piece := text[start + 1 : end].strip())]


def _citation(text: str) -> Citation:
    match = re.fullmatch(rf"({_LABEL}(?:/{_LABEL})?)(?:\[(.*)\])?", text)
    pairs = [role.partition("=") for role in _split(match[2] or "", ",")] if match else []
    roles = {name.strip(): value.strip() for name, _, value in pairs}
    if not match or not all(roles.values()):
        raise ValueError(f"cannot read the citation '{text}'. Write it as 'rectangle/Ixx[d=t]'.")
    if len(roles) < len(pairs):
        raise ValueError(f"'{text}' gives one symbol two stand-ins. Remove one.")
    return Citation(match[1], tuple(roles.items()))
