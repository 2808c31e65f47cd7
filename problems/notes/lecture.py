"""Lecture notes: the checked derivations, line by line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby

from derive.convention import Convention, Direction
from derive.proof.steps import Derivation, Step
from derive.theory import BUILT_IN
from derive.theory.library import Library
from problems.notes import premises
from problems.notes.chapter import chapter
from problems.notes.illustrations import illustrations
from problems.notes.wording import (
    displayed,
    legend,
    meanings_of,
    premise_name,
    stand_ins,
    symbol_key,
)
from problems.notes.working import equation
from problems.page.blocks import Block, Boxed, Document, Heading, Item, Note, Paragraph, Together
from problems.page.text import listed

QUOTED = "Results quoted from other derivations"
PREMISES = "The premises"


def lecture_notes(
    convention: Convention,
    names: Sequence[str] = (),
    pages: Mapping[str, int] | None = None,
    library: Library = BUILT_IN,
    full: bool = False,
) -> Document:
    """All the derivations, or those named, which keep the numbers that they have among all.

    `pages` gives the contents the page of each chapter, by the text of its heading. In `full`,
    every line is numbered and gives its citations, and the premises are listed at the end.
    """
    y = convention.y
    chosen = [library.derivation(name, y) for name in names] or library.derivations(y)
    names = [name for name in library.names if any(each.name == name for each in chosen)]
    body: list[Block] = []
    for name in names:
        each = library.derivation(name, y)
        heading = Heading(f"{library.names.index(name) + 1}.  {each.title}", 1, name * full)
        body += (
            (heading, *_in_full(each, y, library)) if full else chapter(each, y, library, heading)
        )
    body += _quoted(names, y, library, full)
    if full:
        body += (Heading(PREMISES, 1), *premises.premise_tables(names, y, library))
        body += premises.dependence(names, y, library)
    blocks = (*_contents(body, pages or {}), _guide(y, full), *body)
    return Document("Bending of beams", "Derivations", blocks)


@cache
def numbers(library: Library = BUILT_IN) -> dict[str, str]:
    """The number of each line, such as (12.3), by its key."""
    return {
        step.key: f"({place}.{line})"
        for place, derivation in enumerate(library.derivations(), 1)
        for line, step in enumerate(derivation.steps, 1)
    }


def _guide(y: Direction, full: bool) -> Block:
    lines = (
        "Each numbered line follows its reason. It either states a premise, or is deduced from the "
        "lines in square brackets, and has been checked against them by exact algebra. There, "
        r"$d \to t$ means that $t$ takes the place of $d$ in the line cited. Results are boxed. "
        "The assumptions A1, A2 and so on are listed at the end."
        if full
        else "Each chapter opens with its main results, in boxes. Then comes the argument, which "
        "has been checked by exact algebra, and last what it assumes. A grey tag beside a line, "
        "here or in a worked solution, names the chapter whose result the line uses."
    )
    text = (
        "Sagging moments and tensile stresses are positive. In a beam, $y$ is measured "
        f"{y}ward from the neutral axis. {lines} A quantity that varies may be followed by a "
        r"place: $\sigma(c)$ is the stress at $c$."
    )
    return Together((Heading("How to read these notes"), Paragraph(text)))


def _contents(body: Sequence[Block], pages: Mapping[str, int]) -> Iterator[Block]:
    yield Heading("Contents")
    for block in (inner for outer in body for inner in getattr(outer, "blocks", (outer,))):
        if isinstance(block, Heading) and block.level == 1:
            number, _, title = block.text.rpartition("  ")
            entry = f"{title} ({block.aside})" if block.aside else title
            yield Item(number, entry, str(pages.get(block.text, "")))


def _in_full(derivation: Derivation, y: Direction, library: Library) -> Iterator[Block]:
    name = derivation.name
    if derivation.introduction:
        yield Paragraph(derivation.introduction, leads=True)
    figures = illustrations(y)
    if name in figures:
        yield figures[name]
    meanings: dict[str, str] = {}
    for case, group in groupby(derivation.steps, lambda step: step.case):
        steps = list(group)
        if case:
            yield Heading(case)
            yield from (figures[step.key] for step in steps if step.key in figures)
        new = {s: words for s, words in meanings_of(steps).items() if meanings.get(s) != words}
        meanings |= new
        if new:
            yield Paragraph(legend(new), leads=True)
        for step in steps:
            yield Paragraph(f"{step.reason} [{_grounds(step, library)}]", leads=True)
            yield _line(step, library)
    yield from _rests_on(derivation, y, library)


def _line(step: Step, library: Library) -> Block:
    number = numbers(library)[step.key]
    return Boxed(displayed(step), number) if step.is_result else Item("", displayed(step), number)


def _grounds(step: Step, library: Library) -> str:
    if step.deduced and not step.cites:
        return "algebra"
    if step.deduced:
        cites = sorted(step.cites, key=lambda c: list(numbers(library)).index(c.key))
        swaps = [stand_ins(c, library.steps()[c.key], step) for c in cites]
        cited = [numbers(library)[c.key].strip("()") + s for c, s in zip(cites, swaps, strict=True)]
        return ("; " if any(swaps) else ", ").join(cited)
    if step.rule == "define":
        return "definition"
    return "premise: " + ", ".join(map(premise_name, step.premises))


def _rests_on(derivation: Derivation, y: Direction, library: Library) -> Iterator[Block]:
    """The assumptions behind each result, and the limits of those that enter here."""
    results: dict[tuple[str, ...], list[str]] = {}
    for step in derivation.results:
        if used := tuple(premises.assumptions_of(step.key, y, library)):
            results.setdefault(used, []).append(step.key)
    label = premises.labels(library)
    boxed = {step.key: numbers(library)[step.key] for step in derivation.results}
    sentences = [
        f"Result{'s' if keys[1:] else ''} {_ranges(keys, boxed)} rest{'' if keys[1:] else 's'} "
        f"on {_ranges(used, label)}."
        for used, keys in results.items()
    ]
    stated = {name for step in derivation.steps for name in step.premises}
    for name in (name for name in label if name in stated):
        fails = library.premises[name].fails
        sentences.append(
            f"{label[name]}, {premise_name(name)}, fails {fails[0].lower()}{fails[1:]}"
        )
    if results:
        yield Note("Assumptions", " ".join(sentences))


def _ranges(names: Sequence[str], labels: Mapping[str, str]) -> str:
    """Such as "A1–A7 and A9", from every label in order."""
    order = list(labels)
    pieces = []
    for _, group in groupby(enumerate(names), lambda pair: order.index(pair[1]) - pair[0]):
        run = [labels[name] for _, name in group]
        pieces += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else run
    return listed(pieces)


def _quoted(names: Sequence[str], y: Direction, library: Library, full: bool) -> Iterator[Block]:
    """The results that a selection cites from outside itself."""
    steps = library.steps(y)
    cited = {c.key for step in steps.values() if step.derivation in names for c in step.cites}
    outside = [s for s in steps.values() if s.key in cited and s.derivation not in names]
    if outside:
        yield Heading(QUOTED, 1)
    for step in outside:
        place = ": ".join(filter(None, (library.derivation(step.derivation).title, step.case)))
        meanings = meanings_of([step], stood_in=False)
        if full:
            yield Paragraph(f"{place} ({step.derivation}). {legend(meanings)}", leads=True)
            yield _line(step, library)
        else:
            line = Paragraph(f"{place}.", leads=True), equation(step, step.derivation)
            yield Together((*line, *symbol_key(meanings)))
