"""A scene as a box of TeX: one run of PDF path operators, with labels set by LaTeX."""

import re
from functools import lru_cache

from derive.convention import Convention
from genprobs.render.escape import latex_text
from problems.figures.hatching import strokes, tile
from problems.figures.scene import Line, Pen, Scene
from problems.page.text import runs

# PDF measures in big points and TeX in points.
_START = ".99626 0 0 .99626 0 0 cm 1 J 1 j"
_UNSCALE = "1.003754 0 0 1.003754 0 0 cm"
_PATCH = re.compile(r"\\csname hatch (\w+) (\d+) (\d+)\\endcsname")
# Primitives, since LaTeX's picture environment takes twice as long as the labels themselves.
_LABEL = {
    align: f"\\raise%.1fpt\\hbox to0pt{{\\kern%.1fpt\\hbox to0pt{{{words}}}\\hss}}%%\n"
    for align, words in {0.0: r"%s\hss", 0.5: r"\hss %s\hss", 1.0: r"\hss %s"}.items()
}


@lru_cache(maxsize=512)
def _polyline(numbers: int) -> str:
    gap = " " if numbers < 100 else "\n"  # TeX limits the length of a line
    # A tenth of a point is finer than a printer's dot, and paths are half of a page's bytes.
    return "%.1f %.1f m" + f"{gap}%.1f %.1f l" * (numbers // 2 - 1)


@lru_cache(maxsize=256)
def _stroking(pen: Pen) -> str:
    return f"{pen.width:g} w [{' '.join(f'{d:g}' for d in pen.dash)}]0 d {pen.grey:g} G"


@lru_cache(maxsize=16384)
def _outline(lines: tuple[Line, ...]) -> str:
    """Most are the same on many papers. No zero has a sign, since -0.0 is the same key as 0.0."""
    text = "\n".join([_polyline(len(line)) % line for line in lines])
    return text.replace("-0.0 ", "0 ").replace(".0 ", " ")


def with_hatching(source: str) -> str:
    """The document with each patch of hatching that its pictures use defined, once, as a form.

    Hatching is most of a figure's lines, and a class's papers use the same few patches.
    """
    patches = hatching_for(source)
    return source.replace(r"\begin{document}", patches + r"\begin{document}", 1)


def hatching_for(source: str) -> str:
    used = sorted(set(_PATCH.findall(source)))
    return "".join(_patch(pattern, int(width), int(height)) for pattern, width, height in used)


@lru_cache(maxsize=1024)
def _patch(pattern: str, width: int, height: int) -> str:
    drawing = "\n".join(
        f"{_stroking(pen)} {_outline(lines)} S"
        for pen, lines in strokes(pattern, width, height)
        if lines
    )
    return (
        f"\\setbox0\\hbox to{width}pt{{\\pdfliteral{{q {_START}\n{drawing} Q}}\\hss}}"
        f"\\ht0={height}pt \\pdfxform0\n"
        f"\\expandafter\\edef\\csname hatch {pattern} {width} {height}\\endcsname"
        "{\\pdfrefxform\\the\\pdflastxform\\relax}\n"
    )


@lru_cache(maxsize=16384)
def _words(text: str, convention: Convention) -> str:
    return "".join(
        [
            f"${convention.letters(run)}$" if place % 2 else latex_text(run)
            for place, run in enumerate(runs(text))
            if run
        ]
    )


def picture(scene: Scene, convention: Convention) -> str:
    operators = [f"q {_START}"]
    stroking, filling = None, None
    for lines, pen, box in scene.paths:
        outline = _outline(lines)
        width, _, fill, hatch, _ = pen
        if fill is not None and fill != filling:
            filling = fill
            operators.append(f"{filling:g} g")
        if width and pen != stroking:
            stroking = pen
            operators.append(_stroking(pen))
        if hatch:
            across, up = tile(box)
            operators.append(
                f"q {outline} W* {'n' if fill is None else 'f*'} "
                f"1 0 0 1 {box[0]:.2f} {box[1]:.2f} cm {_UNSCALE}}}%\n"
                f"\\rlap{{\\csname hatch {hatch} {across} {up}\\endcsname}}\\pdfliteral{{Q"
            )
            if width:
                operators.append(outline + " S")
        else:
            operators.append(outline + (" S" if fill is None else " B*" if width else " f*"))
    drawing = "\n".join(operators)
    labels = "".join(
        [_LABEL[align] % (y, x, _words(text, convention)) for text, x, y, align, _ in scene.labels]
    )
    return (
        f"\\hbox{{\\gpfootnotesize\\setbox0\\hbox{{\\kern{-scene.left:.1f}pt"
        f"\\lower{scene.bottom:.1f}pt\\hbox{{\\pdfliteral{{{drawing} Q}}%\n{labels}}}}}%\n"
        f"\\wd0={scene.width:.1f}pt\\ht0={scene.height:.1f}pt\\dp0=0pt\\box0}}"
    )
