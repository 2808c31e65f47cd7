"""Fill the gaps in a derivation, or derive its results from the lines that it starts with."""

from functools import cache
from itertools import combinations
from typing import NamedTuple

from derive import theory
from derive.algebra.tex import SYMBOLIC, symbol_tex
from derive.convention import Direction
from derive.proof.steps import Citation, support
from problems.document import Equation
from problems.notes.wording import listed
from problems.problem import Problem, letter
from problems.topics.concepts import _shared as shared
from problems.topics.concepts._passages import PASSAGES, PROMPTS

TITLE = "Completing a derivation"
DIFFICULTY = 2

_MARKS = {2: (5, 5), 3: (3, 3, 4)}
_MOST_SHOWN = 10
_METHODS = {
    "integrate": "Integrate, using",
    "differentiate": "Differentiate, using",
    "take-out": "Take the constants out of the integrals, using",
    "cancel": "Cancel a factor that is not zero, using",
    "root": "Take the square root, using",
    "rearrange": "Rearrange, using",
    "compare": "Keep the inequality true, using",
}


class Exercise(NamedTuple):
    """The lines `asked` for, with their marks. A `hurdle` is passed on the way, unasked."""

    rows: list[shared.Row]
    asked: dict[str, int]
    hurdle: str = ""


def build(p: Problem) -> None:
    name = p.choose("passage", [name for name, passage in PASSAGES.items() if passage.tasks])
    options = exercises(name, p.convention.y)
    rows, asked, hurdle = options[p.choose("lines", options)]
    shown = [row for row in rows if row.basis != "deduced"]
    numbers = shared.numbered([*shown, *(row for row in rows if row.basis == "deduced")])
    parts = {Citation(key): letter(place) for place, key in enumerate(asked)}

    lines = []
    for row in rows:
        if row in shown:
            lines.append((numbers[row.name], row.tex, str(row.basis)))
        elif row.name in parts and not hurdle:
            subject = "" if row.name.key in PROMPTS else f"{row.tex.split(' = ')[0]} = "
            lines.append((parts[row.name], subject + r"\ldots\ldots\ldots", "missing"))
    lead = "Derive the results below from these lines" if hurdle else "Supply the missing lines"
    shared.set_out(p, name, f"{lead}, showing your working.", lines)
    shared.define_symbols(p, [row for row in rows if row in shown or row.name in parts])

    done: set[Citation] = set()
    for key, marks in asked.items():
        working = _working(rows, Citation(key), done)
        done |= {row.name for row in working}
        result = working[-1]
        p.ask(theory.derivation(result.step.derivation).title, _prompt(result))
        for row in working:
            method = _METHODS.get(row.step.rule, "Substitute, using")
            p.say(f"{method} {shared.references(row.cites, numbers)}. {row.step.reason}")
            p.show(Equation((row.tex,), f"{row.step.derivation} {numbers[row.name]}"))
        used = {cited for row in working for cited in row.cites} - {row.name for row in working}
        passed = [f"2 for reaching {numbers[r.name]}" for r in working if r.name.key == hurdle]
        scheme = (
            f"1 for starting from {shared.references(used, numbers)}",
            *passed,
            f"{marks - 2 - 2 * len(passed)} for sound working",
            "1 for the result, in any equivalent form",
        )
        p.say(f"Marks: {'; '.join(scheme)}.")
        p.written(f"part_{len(p.parts)}", rf"$\displaystyle {result.tex}$", "derived line", marks)


def _working(rows: list[shared.Row], goal: Citation, done: set[Citation]) -> list[shared.Row]:
    """The deduced lines that lead to the goal, less those that earlier parts have found."""
    needed = {goal}
    for row in reversed(rows):
        if row.name in needed and row.name not in done:
            needed.update(row.cites)
    return [row for row in rows if row.name in needed - done and row.basis == "deduced"]


def _prompt(row: shared.Row) -> str:
    if row.name.key in PROMPTS:
        return PROMPTS[row.name.key]
    subject, *_, value = row.statement.sides
    names = [f"${symbol_tex(name)}$" for name in sorted(value.symbols(), key=str.lower)]
    return f"Find ${SYMBOLIC.tex(subject)}$ in terms of {listed(names)}."


@cache
def exercises(name: str, y: Direction) -> dict[str, Exercise]:
    """Each fair choice among a passage's tasks. Those not chosen are shown, where needed."""
    passage, found = PASSAGES[name], {}
    tasks = passage.keys(passage.tasks)
    for chosen in combinations(tasks, passage.asked):
        known = {*passage.keys(passage.starts), *tasks} - set(chosen)
        rows = shared.argument(passage, chosen, known, y)
        if not _is_fair(rows, chosen, y):
            continue
        marks = dict(zip(chosen, _MARKS[len(chosen)], strict=True))
        found[", ".join(chosen)] = Exercise(rows, marks)
        for hurdle, goal in combinations(chosen, 2) if len(chosen) > 2 else ():
            users = [key for key in chosen if hurdle in _grounds(key, y)[1:]]
            if users[:1] == [goal]:
                rest = {k: n + marks[hurdle] * (k == goal) for k, n in marks.items() if k != hurdle}
                found[f"{', '.join(rest)} by way of {hurdle}"] = Exercise(rows, rest, hurdle)
    return found


def _is_fair(rows: list[shared.Row], chosen: tuple[str, ...], y: Direction) -> bool:
    """No line on show follows from an answer or contains one, and no two answers are alike."""
    shown = [row for row in rows if row.basis != "deduced"]
    values = (theory.steps(y)[key].statement.sides[-1] for key in chosen)
    answers = [value.text for value in values if value.symbols()]
    texts = [side.text for row in shown for side in row.statement.sides]
    return (
        len(shown) <= _MOST_SHOWN
        and len(set(answers)) == len(answers)
        and not any(answer in text for answer in answers for text in texts)
        and not any(key in _grounds(row.name.key, y) for row in shown for key in chosen)
    )


@cache
def _grounds(key: str, y: Direction) -> list[str]:
    return [step.key for step in support(key, theory.steps(y))]
