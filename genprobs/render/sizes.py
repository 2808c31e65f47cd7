"""Estimates of printed sizes, in points. Widths err on the wide side, so that nothing overruns."""

from __future__ import annotations

import math
import re
from functools import lru_cache

from problems.page import blocks as doc
from problems.page.text import runs

SCENE_GAP = 14
_LETTER, _SMALL_LETTER, _LINE = 4.7, 4.9, 12
_FRACTION = re.compile(
    r"\\frac\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
)
_ZEROS = str.maketrans("123456789", "0" * 9)
_UNSEEN = re.compile(r"\\(?:mathrm|left|right|text|bar|,)|[{}^_ ]")


def figure_width(figure: doc.Figure) -> float:
    return sum(scene.width + 1 + SCENE_GAP for scene in figure.scenes) - SCENE_GAP


def fits(block: doc.Block, width: float) -> bool:
    match block:
        case doc.Paragraph():
            return _widest_in(block.text) < width - 20
        case doc.Equation():
            indent = 20 + min(_width(block.tex[0]), 90) + 8
            return max(map(_widest, block.tex)) < width - indent
        case doc.Boxed():
            return _widest_in(block.text) < 0.85 * width
        case doc.Table():
            return "p" not in block.align and len(block.rows) < 12 and _table_width(block) < width
        case doc.Item():
            return _widest_in(block.text) < width - 80
        case doc.Figure():
            return figure_width(block) <= width
    return False


def height(block: doc.Block, width: float) -> float:
    match block:
        case doc.Paragraph() | doc.Boxed() | doc.Item() | doc.Note():
            lines = math.ceil(_text_width(block.text, _LETTER) / width)
            return lines * _LINE + (14 if isinstance(block, doc.Boxed) else 4)
        case doc.Equation():
            length = sum([_width(link) + 14 for link in block.tex]) + 3.6 * len(block.aside)
            tall = r"\frac" in "".join(block.tex)
            return 5 + math.ceil(length / (width - 40)) * (24 if tall else 14)
        case doc.Table():
            return 14 + 13 * (len(block.header) + len(block.rows) + len(block.footer))
        case doc.Figure():
            caption = math.ceil(len(block.caption) * 4.2 / width)
            return max(scene.height for scene in block.scenes) + 10 * caption
    return 0


def _table_width(table: doc.Table) -> float:
    columns = zip(*table.header, *table.rows, *table.footer, strict=True)
    return sum(10 + 0.9 * max(_text_width(c, _SMALL_LETTER) for c in column) for column in columns)


@lru_cache(maxsize=16384)
def _text_width(markup: str, letter: float) -> float:
    pieces = runs(markup)
    return letter * sum(map(len, pieces[::2])) + sum(map(_width, pieces[1::2]))


@lru_cache(maxsize=16384)
def _width(tex: str) -> float:
    # All digits are equally wide, so lines that differ only in digits are measured once.
    return _measured(tex.translate(_ZEROS))


@lru_cache(maxsize=16384)
def _measured(tex: str) -> float:
    flat = _FRACTION.sub(lambda match: max(match.groups(), key=_width), tex)
    seen = re.sub(r"\\[A-Za-z]+", "mm", _UNSEEN.sub("", flat))
    return 5.3 * len(seen) + 7 * sum(map(seen.count, "+-="))


@lru_cache(maxsize=4096)
def _widest_in(markup: str) -> float:
    return max(map(_widest, runs(markup)[1::2]), default=0)


def _widest(tex: str) -> float:
    """Of the pieces that cannot be broken: a line breaks only at a sign outside all braces."""
    if (whole := _width(tex)) < 120:
        return whole
    return _widest_piece(tex.translate(_ZEROS))


@lru_cache(maxsize=16384)
def _widest_piece(tex: str) -> float:
    depth, start, pieces = 0, 0, []
    for match in re.finditer(r"\\left|\\right|[{}]| [-+=] ", tex):
        depth += {"{": 1, r"\left": 1, "}": -1, r"\right": -1}.get(match[0], 0)
        if not depth and match[0][0] == " ":
            pieces.append(tex[start : match.start()])
            start = match.end()
    return max(map(_width, [*pieces, tex[start:]]))
