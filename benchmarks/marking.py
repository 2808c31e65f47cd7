"""Marking simulated students: python benchmarks/marking.py [STUDENTS [SEED]]

First, how fairly: each student makes one honest error in one problem, of every kind in turn.
Then how fast: a class of 300, with feedback, in the floors of speed.py.
"""

import csv
import math
import random
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from derive.algebra.expr import evaluate
from genprobs.catalogue import Catalogue
from genprobs.exam.settings import Marking
from genprobs.manifest.reading import StoredProblem, StoredStudent, read_manifest, restore
from genprobs.marking.credit import Policy
from genprobs.marking.entries import Entry
from genprobs.marking.script import Marker, Script
from problems.question.template import Style
from problems.question.variant import Variant
from problems.worksheet.unknown import Root

Change = Callable[..., float]
Work = Callable[[Variant, random.Random], list[float]]


def figures(value: float, count: int) -> float:
    return float(f"{value:.{count}g}")


def worked(variant: Variant, change: Change, carried: int = 4, written: int = 3) -> list[float]:
    """The boxes of a student who keeps that many figures on each line."""

    def line(quantity, values):
        try:
            value, factor = change(quantity, values), quantity.unit.factor
            return figures(value / factor, carried) * factor if quantity.expr else value
        except (ArithmeticError, ValueError, TypeError):
            return math.nan

    values = variant.problem.replay(line)
    boxes = (answer.quantity for answer in variant.answers)
    return [figures(values[box.name] / box.unit.factor, written) for box in boxes]


def right(variant: Variant, chance: random.Random) -> list[float]:
    return worked(variant, lambda quantity, values: values[quantity.name])


def altering(variant: Variant, target, new: Callable[[dict], float], chance) -> list[float]:
    def change(quantity, values):
        return new(values) if quantity is target else values[quantity.name]

    return worked(variant, change, chance.choice((3, 4, 4, 10)))


def slipping(variant: Variant, known, chance: random.Random) -> list[float]:
    def change(quantity, values):
        if isinstance(quantity.expr, Root):
            return evaluate(quantity.expr.slipped({known.quantity.name: known.wrong}), values)
        return (
            evaluate(known.wrong, values) if quantity is known.quantity else values[quantity.name]
        )

    return worked(variant, change, chance.choice((3, 4, 4, 10)))


def slip(variant: Variant, chance: random.Random) -> list[float]:
    """One that the template knows, or a sign, a factor of two or a unit on any line."""
    if variant.problem.slips and chance.random() < 0.6:
        known = chance.choice(variant.problem.slips)
        return slipping(variant, known, chance)
    line = chance.choice([q for q in variant.problem.quantities.values() if q.expr])
    factor = chance.choice((-1, 2, 0.5, 10, 0.1, 1e3, 1e-3, 1e6))
    return altering(variant, line, lambda v: v[line.name] * factor, chance)


def mistyped(quantity, chance: random.Random) -> float:
    """With one digit changed, or two swapped."""
    mantissa, power = f"{abs(quantity.number):.2e}".split("e")
    digits, place = list(mantissa.replace(".", "")), chance.randrange(3)
    if place and chance.random() < 0.3:
        digits[place - 1], digits[place] = digits[place], digits[place - 1]
    else:
        digits[place] = chance.choice("123456789")
    size = float(f"{digits[0]}.{digits[1]}{digits[2]}e{power}")
    return math.copysign(size * quantity.unit.factor, quantity.value)


def miskeyed_digit(variant: Variant, chance: random.Random) -> list[float]:
    line = chance.choice([q for q in variant.problem.quantities.values() if q.expr])
    return altering(variant, line, lambda _: mistyped(line, chance), chance)


def misread_given(variant: Variant, chance: random.Random) -> list[float]:
    given = chance.choice(list(variant.problem.parameters.values()))
    return altering(variant, given, lambda _: mistyped(given, chance), chance)


def rounding(variant: Variant, chance: random.Random) -> list[float]:
    """To two figures: on one line, on every line, or in the boxes."""
    if (way := chance.randrange(3)) == 0:
        line = chance.choice([q for q in variant.problem.quantities.values() if q.expr])
        return altering(variant, line, lambda _: figures(line.number, 2) * line.unit.factor, chance)
    carried, written = (2, 3) if way == 1 else (10, 2)
    return worked(variant, lambda quantity, values: values[quantity.name], carried, written)


def guesser(variant: Variant, chance: random.Random) -> list[float]:
    """Round numbers, or any three figures of about the right size."""
    if chance.random() < 0.5:
        return [chance.choice((0, 1, 2, 5, 10, 50, 100, 1000)) for _ in variant.answers]
    return [figures(abs(a.value) * 10 ** chance.uniform(-1, 1), 3) for a in variant.answers]


def copier(variant: Variant, chance: random.Random) -> list[float]:
    givens = list(variant.problem.parameters.values())
    return [chance.choice(givens).number for _ in variant.answers]


def idler(variant: Variant, chance: random.Random) -> list[float]:
    return [0] * len(variant.answers)


HONEST: tuple[Work, ...] = (slip, miskeyed_digit, misread_given, rounding)


class Class:
    """Problems of every kind that has numbers, in both systems of units, and their marker."""

    def __init__(self, draws: int, seed: int = 1) -> None:
        self.chance, self.catalogue = random.Random(seed), Catalogue()
        variants = [
            (style, template.draw(style, seed, draw))
            for draw in range(draws)
            for style in [Style("us" if draw % 3 == 2 else "si")]
            for template in self.catalogue.select()
        ]
        self.variants = [(style, variant) for style, variant in variants if variant.answers]

    def sit(self, style: Style, paper: list[Variant], boxes: list[list[float]]) -> Script:
        problems = [StoredProblem.model_validate(variant.record()) for variant in paper]
        entries = [
            Entry(2, "1", str(number), answer.name, repr(value) if math.isfinite(value) else "")
            for number, (variant, values) in enumerate(zip(paper, boxes, strict=True), 1)
            for answer, value in zip(variant.answers, values, strict=True)
        ]
        marker = Marker(style, self.catalogue, Policy(Marking()), ".", quiz=True)
        script = marker.mark(StoredStudent(id="1", name="", problems=problems), entries)
        script.marks = [mark for mark in script.marks if mark.key]  # they make no choices
        return script

    def honest(self, students: int) -> Iterator[tuple[str, Counter]]:
        """For each, counts of what became of their answers. Their error changes at least one."""
        for number in range(students):
            style, variant = self.variants[number // len(HONEST) % len(self.variants)]
            error = HONEST[number % len(HONEST)]
            for _ in range(20):
                boxes = error(variant, self.chance)
                pairs = zip(variant.answers, boxes, strict=True)
                off = [abs(box - answer.value) > answer.tolerance for answer, box in pairs]
                if any(off) and all(map(math.isfinite, boxes)):
                    break
            else:
                boxes, off = right(variant, self.chance), []
            script = self.sit(style, [variant], [boxes])
            listed = {query.part: query for query in script.queries}
            lost = [mark for mark in script.marks if mark.earned < mark.out_of][1:]
            yield (
                error.__name__,
                Counter(
                    {
                        "students": 1,
                        "students listed": bool(listed),
                        "answers": len(boxes),
                        "answers listed": len(listed),
                        "later and off": max(sum(off) - 1, 0),
                        "later and lost": len(lost),
                        "suggested in full": sum(
                            m.part in listed and listed[m.part].suggested == m.out_of for m in lost
                        ),
                        "lost unlisted": sum(mark.part not in listed for mark in lost),
                    }
                ),
            )

    def idle(self, work: Work, students: int, questions: int) -> Counter:
        """The marks that they earn, beyond those for hitting a key by chance."""
        counts: Counter = Counter()
        pool = [variant for style, variant in self.variants if style.units == "si"]
        for _ in range(students):
            paper = self.chance.sample(pool, questions)
            script = self.sit(Style(), paper, [work(variant, self.chance) for variant in paper])
            for mark in script.marks:
                hit = abs(mark.value - mark.key.value) <= mark.key.tolerance * (1 + 1e-9)
                counts.update({"marks": mark.out_of, "by chance" if hit else "gained": mark.earned})
            counts["listed"] += len(script.queries)
        return counts


def fairness(students: int, seed: int = 1) -> None:
    simulated = Class(6, seed)
    totals: dict[str, Counter] = {}
    for error, counts in simulated.honest(students):
        for name in (error, "all"):
            totals.setdefault(name, Counter()).update(counts)
    for name, counts in totals.items():
        print(f"{name:16}", ", ".join(f"{what} {int(count)}" for what, count in counts.items()))
    for work in (guesser, copier, idler):
        for questions in (5, 1):
            counts = simulated.idle(work, students // 10, questions)
            found = ", ".join(f"{what} {count:g}" for what, count in sorted(counts.items()))
            print(f"{students // 10} {work.__name__}s, papers of {questions}: {found}")


def speed() -> None:
    """Half of all the questions have an error, and one student in twenty guesses."""
    from speed import GENPROBS, TOPICS, floor, report, timed

    chance, catalogue = random.Random(1), Catalogue()
    for seed in (1, 2, 3):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            rows = "".join(f"{20000 + n},Student {n}\n" for n in range(300))
            (folder / "class.csv").write_text(f"id,name\n{rows}")
            questions = "".join(f'[[questions]]\ntopic = "{topic}"\n' for topic in TOPICS)
            (folder / "exam.toml").write_text(f'title = "Test"\nseed = {seed}\n{questions}')
            timed(folder, *GENPROBS, "exam", "exam.toml", "--roster", "class.csv", "-o", "exam")
            manifest = read_manifest(folder / "exam")
            with (folder / "typed.csv").open("w", newline="") as file:
                sheet = csv.writer(file)
                sheet.writerow(("id", "question", "answer", "response"))
                for n, student in enumerate(manifest.students):
                    paper = restore(student.problems, manifest.style, catalogue).variants
                    for number, variant in enumerate(paper, 1):
                        work = chance.choice((*HONEST, *[right] * 4)) if n % 20 else guesser
                        boxes = zip(variant.answers, work(variant, chance), strict=True)
                        sheet.writerows((student.id, number, a.name, box) for a, box in boxes)
            before = floor(folder)
            seconds = timed(folder, *GENPROBS, "mark", "exam", "typed.csv")
            report(f"marking 300, seed {seed}", seconds, min(before, floor(folder)))


if __name__ == "__main__":
    if sys.argv[1:] != ["0"]:
        fairness(*map(int, sys.argv[1:] or [10_000]))
    speed()
