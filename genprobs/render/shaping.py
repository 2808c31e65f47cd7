"""Text in any script for pdfLaTeX: shaped by HarfBuzz, and drawn as outlines.

`latex_text` leaves a marker in place of text that Latin Modern cannot set, and `with_scripts`
replaces it once the fonts are known. Each word is a box, so TeX still breaks the lines, and its
own right-to-left mode puts the boxes in order.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any

from genprobs.render.escape import MARKER, latex_text, pieces_of
from genprobs.render.fonts import find_font

Fonts = Sequence[Path]
USE_FONT = "Install a font for that script, such as Noto, or name one with --font."

# #1 to #3 are the width, height and depth in ems, #4 the text for searching, and #5 the outline
# in thousandths of an em. Bold is made by stroking it. Readers find the text by an unseen letter.
_MACROS = r"""\TeXXeTstate=1
\protected\def\gpword#1#2#3#4#5{\leavevmode\hbox to#1\dimexpr\pdffontsize\font\relax{\beginL
  \dimen0=\pdffontsize\font \vrule width0pt height#2\dimen0 depth#3\dimen0
  \edef\gpsize{\csname strip@pt\endcsname\dimen0 \space}%
  \pdfliteral{q .000996 0 0 .000996 0 0 cm \gpsize 0 0 \gpsize 0 0 cm 22 w 1 j #5
    \ifnum\pdfmatch{^b}{\csname f@series\endcsname}=1 B\else f\fi\space Q}%
  \pdfliteral page{/Span<</ActualText<FEFF#4>>>BDC 3 Tr}.\hss.\pdfliteral page{0 Tr EMC}\endL}}
"""
_NO_GLYPH = r"{\fboxsep=0pt\kern.1em\fbox{\vrule width0pt height1.4ex\kern.5em}\kern.1em}"
_BREAK = r"\hskip0pt plus.1em\relax{}"
_JOINERS = "\u200c\u200d"
_UNSEEN = re.compile(f"[{_JOINERS}\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_MIRRORED = str.maketrans("()[]{}<>«»", ")(][}{><»«")
_HAN = "\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff"
_OPENING, _CLOSING = "（「『【《〈", "、。，．：；！？）」』】》〉ー々・"
# These scripts have no spaces, so a line may end after any character, or before a Thai syllable.
# It is compiled only when needed, since that takes 5 ms.
_UNBROKEN = (
    rf"[{_OPENING}]*[{_HAN}][{_CLOSING}\ufe00-\ufe0f\U000e0100-\U000e01ef]*"
    rf"|[^{_HAN}]{{8,}}?(?=[เ-ไເ-ໄ])|[^{_HAN}]+"
)


def with_scripts(source: str, fonts: Fonts) -> str:
    """The document with each marker replaced by its text."""
    filled, count = MARKER.subn(lambda m: _set(bytes.fromhex(m[1]).decode(), tuple(fonts)), source)
    return _MACROS + filled if count else source


def printable(text: str, fonts: Fonts) -> bool:
    """Whether there is a font for every letter."""
    marker = MARKER.fullmatch(latex_text(text))
    return not marker or _NO_GLYPH not in _set(bytes.fromhex(marker[1]).decode(), tuple(fonts))


@lru_cache(maxsize=256)
def _set(text: str, fonts: tuple[Path, ...]) -> str:
    pieces = pieces_of(text)
    # Beside Greek words, one or two Greek letters are a word too, not a symbol.
    greek = any(latex is None and _is_greek(piece) for piece, latex in pieces)
    foreign = [
        latex is None or piece in _JOINERS or (greek and _is_greek(piece))
        for piece, latex in pieces
        for _ in piece
    ]
    letters = "".join(letter for letter, flag in zip(text, foreign, strict=True) if flag)
    language = _language(letters)
    one_font = find_font(_UNSEEN.sub("", letters), fonts, language)

    def span(start: int, end: int, backwards: bool) -> str:
        parts = []
        for drawn, places in groupby(range(start, end), foreign.__getitem__):
            run = "".join(text[place] for place in places)
            if drawn:
                words = re.findall(_UNBROKEN, run)
                boxes = (_word(w, one_font, fonts, language, backwards) for w in words)
                parts.append(_BREAK.join(boxes))
            else:
                parts.append(latex_text(run.translate(_MIRRORED) if backwards else run))
        return "".join(parts)

    return "".join(
        part if isinstance(part, str) else span(*part) for part in _in_reading_order(text)
    )


def _is_greek(piece: str) -> bool:
    return unicodedata.name(piece[0], "").startswith("GREEK")


def _in_reading_order(text: str) -> Iterator[str | tuple[int, int, bool]]:
    """Spans, each with whether it runs right to left, and TeX's switches of direction.

    The first letter sets the direction of the whole. Numbers always run left to right.
    """
    names = {"L": "L", "R": "R", "AL": "R", "EN": "9", "AN": "9", "ET": "%", "NSM": "'"}
    kinds = "".join(names.get(unicodedata.bidirectional(letter), " ") for letter in text)
    kinds = re.sub("([LR])'+", lambda m: m[1] * len(m[0]), kinds)
    whole = re.match("[^L]*R", kinds)
    done = 0
    for outer in re.finditer(".+" if whole else "R(?:[^L]*R)?(?: ?9+%?)?", kinds):
        yield from ((done, outer.start(), False), r"\leavevmode\beginR{}")
        done = outer.start()
        for inner in re.compile("(?:L(?:[^R]*[L9])?|9(?: ?9)*)%?").finditer(kinds, *outer.span()):
            start, end = inner.span()
            if inner[0][0] == "9" and " " in text[start:end]:  # two numbers, not one
                spans = [m.span() for m in re.compile(r"\S+").finditer(text, start, end)]
            else:
                spans = [(start, end)]
            for start, end in spans:
                yield from ((done, start, True), r"\beginL{}", (start, end, False), r"\endL{}")
                done = end
        yield from ((done, outer.end(), True), r"\endR{}")
        done = outer.end()
    yield done, len(text), False


def _language(letters: str) -> str:
    """Whose forms of the Chinese characters to use."""
    if re.search("[ぁ-ヿ]", letters):
        return "ja"
    if re.search("[가-힣]", letters):
        return "ko"
    if han := "".join(re.findall("[一-鿿]", letters)):
        for code_page, language in (("gb2312", "zh-Hans"), ("big5", "zh-Hant"), ("cp932", "ja")):
            with suppress(UnicodeEncodeError):
                han.encode(code_page)
                return language
        return "zh-Hans"
    return ""


def _word(word: str, font: Any | None, fonts: Fonts, language: str, backwards: bool) -> str:
    if not (letters := _UNSEEN.sub("", word)):
        return ""
    if font := font or find_font(letters, fonts, language):
        return _shaped(word, font, language, backwards)
    if len(letters) > 1:
        return "".join(_word(letter, None, fonts, language, backwards) for letter in letters)
    # Such as a ligature or a full-width digit, which Unicode defines as plain letters.
    plain = latex_text(unicodedata.normalize("NFKC", word))
    return _NO_GLYPH if MARKER.fullmatch(plain) else plain


def _shaped(word: str, font: Any, language: str, backwards: bool) -> str:
    import uharfbuzz as hb

    buffer = hb.Buffer()
    buffer.add_str(word)
    buffer.language = language or "und"  # or HarfBuzz would take the machine's
    buffer.direction = "rtl" if backwards else "ltr"
    buffer.guess_segment_properties()
    hb.shape(font, buffer)
    pen, advance = _Pen(1000 / font.face.upem), 0
    for glyph, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        pen.origin = (advance + place.x_offset, place.y_offset)
        font.draw_glyph_with_pen(glyph.codepoint, pen)
        advance += place.x_advance
    sizes = (advance * pen.scale, max(pen.heights), -min(pen.heights))
    box = "".join(f"{{{size / 1000:.3f}}}" for size in sizes)
    outline = "\n".join(pen.operators) or "0 0 m"
    return rf"\gpword{box}{{{word.encode('utf-16-be').hex()}}}{{{outline}}}"


Point = tuple[float, float]


class _Pen:
    """Collects PDF path operators. HarfBuzz fixes the names of the methods."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.origin: Point = (0, 0)
        self.last: Point = (0, 0)
        self.operators: list[str] = []
        self.heights = [0]

    def _add(self, operator: str, *points: Point) -> None:
        numbers = [
            round((start + step) * self.scale)
            for point in points
            for start, step in zip(self.origin, point, strict=True)
        ]
        self.operators.append(f"{' '.join(map(str, numbers))} {operator}")
        self.heights.append(numbers[-1])
        self.last = points[-1]

    def moveTo(self, end: Point) -> None:
        self._add("m", end)

    def lineTo(self, end: Point) -> None:
        self._add("l", end)

    def curveTo(self, first: Point, second: Point, end: Point) -> None:
        self._add("c", first, second, end)

    def qCurveTo(self, control: Point, end: Point) -> None:
        x, y = control
        first, second = (((a + 2 * x) / 3, (b + 2 * y) / 3) for a, b in (self.last, end))
        self.curveTo(first, second, end)

    def closePath(self) -> None:
        self.operators.append("h")
