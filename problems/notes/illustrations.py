"""Which figure goes with which argument."""

from __future__ import annotations

from collections.abc import Iterator

from derive.convention import Direction
from problems.document import Figure
from problems.notes.figures import shapes


def illustration(name: str, label: str, y: Direction) -> Iterator[Figure]:
    if not label and name in ("rectangle", "triangle", "trapezoid"):
        yield Figure((shapes.shape(name), shapes.strips(name)))
