"""Multiple choice: the options of one answer, which give no hint of the right one.

The right option's place and its rank by size are drawn first. The slips that fit that rank are
the distractors, and other values fill the gaps.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import count
from string import ascii_uppercase
from typing import Any, NamedTuple, cast

from problems.page.numbers import is_exact, number_tex, rounded, rounded_safely
from problems.page.text import as_printed, literal
from problems.question.formulas import Written, scaled, slips_in
from problems.question.key import Answer
from problems.question.problem import Asked, Problem, Slip
from problems.question.sampling import Stream
from problems.worksheet.quantity import Quantity

COUNT = 4
_LEAST_GAP = 0.05  # as a share of the larger of two options
_FARTHEST = 20  # a slip that is out by more times than this would stand out
_CEILINGS = {"deg": 90, "percent": 100}
_TRIES = 30
_STATES_SIGN = re.compile(r"\b(?:tens|compress|sagging|hogging|size|magnitude)")


class Option(NamedTuple):
    """`text` is markup. `value` is a number in the key's unit, a formula's text, or words."""

    letter: str
    text: str
    value: float | str
    slip: Slip | None = None

    @property
    def lettered(self) -> str:
        return f"({self.letter})\xa0{self.text}"


class Options(NamedTuple):
    """In the order printed. `place` is that of the right one.

    Formulas have `ratios` to the key, from which those that are no slip are printed again.
    """

    each: tuple[Option, ...]
    place: int
    ratios: tuple[float, ...] = ()

    @property
    def right(self) -> Option:
        return self.each[self.place]

    def record(self) -> dict[str, Any]:
        found = {"options": [option.value for option in self.each], "right": self.right.letter}
        return {**found, "ratios": list(self.ratios)} if self.ratios else found

    def in_a_line(self) -> str:
        return r"$\quad$ ".join(option.lettered for option in self.each)


def in_words(asked: Asked) -> Options:
    """Those of a choice such as "steel" or "timber", in its author's order.

    If each ends in a letter of its own, as "section F" does, that is its letter.
    """
    own = [words.rpartition(" ")[2] for words in asked.options]
    named = len(set(own) & set(ascii_uppercase)) == len(own)
    lettered = zip(own if named else ascii_uppercase, asked.options, strict=False)
    each = tuple(Option(letter, as_printed(words), words) for letter, words in lettered)
    return Options(each, asked.options.index(asked.right))


def for_number(answer: Answer, stream: Stream) -> Options:
    right, limit = _as_printed(answer), answer.quantity.limit
    if right:
        slips = [rounded_safely(wrong, limit) for wrong in answer.lures]
        slips = [wrong for wrong in slips if 1 / _FARTHEST <= abs(wrong / right) <= _FARTHEST]
        if _STATES_SIGN.search(answer.label):  # nobody would pick a negative tensile stress
            slips = [wrong for wrong in slips if wrong * right > 0]
        # Capped, so that there is room for three smaller options however loose the key is.
        gap = min(2.2 * answer.tolerance / abs(right), 0.12)
        wrong = _distractors(right, slips, gap, _numbers_near(answer, stream), stream)
    else:
        rank, step = stream.index(COUNT), rounded(1 + stream.index(9) + 3 * answer.tolerance, 2)
        wrong = [rounded((n - rank) * step, 3) for n in range(COUNT) if n != rank]
    return _numeric(answer, *_placed(right, wrong, stream))


def for_formula(problem: Problem, asked: Asked, stream: Stream) -> Options:
    """Sizes are compared at the values that the letters have in the figure."""
    right = cast(Quantity, asked.formula).value
    slips: dict[float, tuple[Written, Slip]] = {}
    for pair in slips_in(problem, asked) if right else ():
        slips.setdefault(pair[0].value / right, pair)
    # Only the key can be printed with its sign changed.
    usable = [ratio for ratio in slips if ratio > 0 or math.isclose(ratio, -1)]

    def multiples(_: Sequence[float], way: int) -> Iterator[float]:
        """Doubles and halves: among other multiples, the key is often the simplest."""
        return (2.0 ** (way * power) for power in count(1))

    wrong = _distractors(1, usable, 0, multiples, stream, mirror_slips=False)
    ratios, place = _placed(1, wrong, stream)
    each = []
    for letter, ratio in zip(ascii_uppercase, ratios, strict=False):
        found = next((pair for r, pair in slips.items() if math.isclose(r, ratio)), None)
        formula, slip = found or (scaled(problem, asked, _fraction(ratio)), None)
        each.append(Option(letter, formula.markup, formula.text, slip))
    return Options(tuple(each), place, tuple(rounded(ratio, 10) for ratio in ratios))


def as_stored(
    problem: Problem, asked: Asked, answer: Answer | None, record: Mapping[str, Any]
) -> Options | None:
    """The options that were handed out, unless their right one is no longer the key."""
    values, place = record["options"], ascii_uppercase.index(record["right"])
    if answer:
        numbers = all(not isinstance(value, str) for value in values)
        stands = numbers and math.isclose(values[place], _as_printed(answer), rel_tol=0.011)
        return _numeric(answer, values, place) if stands else None
    if values[place] != asked.right or len(record["ratios"]) != len(values):
        return None
    slips = {pair[0].text: pair for pair in reversed(list(slips_in(problem, asked)))}
    each = []
    for letter, text, ratio in zip(ascii_uppercase, values, record["ratios"], strict=False):
        formula, slip = slips.get(text) or (scaled(problem, asked, _fraction(ratio)), None)
        markup = formula.markup if formula.text == text else literal(str(text))
        each.append(Option(letter, markup, text, slip))
    return Options(tuple(each), place, tuple(record["ratios"]))


def _fraction(ratio: float) -> Fraction:
    return Fraction(ratio).limit_denominator(10_000) or Fraction(1)


def _as_printed(answer: Answer) -> float:
    return rounded_safely(answer.value, answer.quantity.limit)


Fillers = Callable[[Sequence[float], int], Iterator[float]]
"""Endless sizes to try, given those taken: greater than the key's for 1, and smaller for -1."""


def _distractors(
    right: float,
    slips: Sequence[float],
    gap: float,
    fillers: Fillers,
    stream: Stream,
    mirror_slips: bool = True,
) -> list[float]:
    """No two are closer than `gap` times the key, or than that share of the larger."""
    gap, size, sign = max(gap, _LEAST_GAP), abs(right), math.copysign(1, right)
    same = [abs(wrong) for wrong in slips if wrong * right > 0]
    opposite = [abs(wrong) for wrong in slips if wrong * right < 0]
    # A lone pair of opposite signs would give the size away, so there are two pairs or none.
    paired = bool(opposite) and (not same or stream.index(2) == 0)
    wanted = COUNT // 2 if paired else COUNT
    below = stream.index(wanted)
    known = same if not paired else opposite + same if mirror_slips else []
    sizes = [size]

    def fits(new: float, way: int) -> bool:
        apart = all(abs(new - old) > gap * max(new, old, size) for old in sizes)
        return apart and (new - size) * way > 0

    for way, number in ((-1, below), (1, wanted - 1 - below)):
        full = len(sizes) + number
        for source in (iter(known), fillers(sizes, way)):
            while len(sizes) < full and (new := next(source, None)) is not None:
                sizes += [new] if fits(new, way) else []
    wrong = [sign * each for each in sizes[1:]]
    return wrong + [-sign * each for each in sizes] if paired else wrong


def _numbers_near(answer: Answer, stream: Stream) -> Fillers:
    """As round as the key, and as likely to lie beside a slip as beside the key."""
    size = abs(_as_printed(answer))
    figures = next(n for n in (1, 2, 3) if is_exact(size, n))
    ceiling = _CEILINGS.get(answer.quantity.unit.name, math.inf)

    def sizes(taken: Sequence[float], way: int) -> Iterator[float]:
        for tries in count():
            start = taken[stream.index(len(taken))]
            step = 1.07 + stream.index(1000) / 2000 * max(1, tries / _TRIES - 2)
            new = rounded(start * step**way, min(3, figures + tries // _TRIES))
            rounder = figures > 1 and is_exact(new, figures - 1)
            if tries > 2 * _TRIES or not (rounder or size < ceiling <= new):
                yield new

    return sizes


def _placed(right: float, wrong: Sequence[float], stream: Stream) -> tuple[list[float], int]:
    left = list(wrong)
    order = [left.pop(stream.index(len(left))) for _ in wrong]
    place = stream.index(len(order) + 1)
    return [*order[:place], right, *order[place:]], place


def _numeric(answer: Answer, values: Sequence[float], place: int) -> Options:
    """All to three figures, and with the same power of ten."""
    powers = any("times" in number_tex(value, 3, final=True) for value in values)
    shift = 3 * math.floor(math.log10(max(map(abs, values))) / 3 + 1e-9) if powers else 0
    ending = (rf"\times10^{{{shift}}}" if shift else "") + answer.quantity.unit.tex
    each = []
    for n, value in enumerate(values):
        slips = (s for s, wrong in answer.slips if math.isclose(wrong, value, rel_tol=0.011))
        text = f"${number_tex(value / 10.0**shift, 3, final=True)}{ending}$"
        slip = None if n == place else next(slips, None)
        each.append(Option(ascii_uppercase[n], text, value, slip))
    return Options(tuple(each), place)
