"""What earns marks in a problem, named alike on the paper, the key, the CSV files and feedback."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from problems.page.text import runs
from problems.question.key import Answer
from problems.question.options import Options
from problems.question.problem import Asked, letter
from problems.question.variant import Variant

_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")


class Part(NamedTuple):
    """`reference` is such as "(b)" or "(b)(ii)". Only a number to be typed has an `answer`."""

    reference: str
    asked: Asked
    answer: Answer | None
    options: Options | None = None

    @property
    def by_machine(self) -> bool:
        """Whether it has a box. A tutor marks the sketches and the written answers."""
        return bool(self.answer or self.options or self.asked.formula)


def parts_of(variant: Variant) -> list[Part]:
    answers = {answer.name: answer for answer in variant.answers}
    sizes = Counter(asked.part for asked in variant.asked)
    seen: Counter[int] = Counter()
    parts = []
    for asked in variant.asked:
        reference, place = letter(asked.part), seen[asked.part]
        if sizes[asked.part] > 1:
            reference += f"({_NUMERALS[place] if place < len(_NUMERALS) else place + 1})"
        seen[asked.part] += 1
        options = variant.options(asked)
        parts.append(Part(reference, asked, None if options else answers.get(asked.name), options))
    return parts


@lru_cache(maxsize=1024)
def plain(markup: str) -> str:
    """Wording for a spreadsheet's cell, where maths is spelt out."""
    pieces = runs(markup)
    pieces[1::2] = (
        maths.replace(r"\,", " ").replace(r"\mathrm", "").translate(str.maketrans("", "", "\\{}"))
        for maths in pieces[1::2]
    )
    return "".join(pieces)
