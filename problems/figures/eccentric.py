"""A bar with a force off its axis, and the blocks of stress that add up in it."""

from collections.abc import Callable, Sequence

from problems.figures.canvas import Canvas, reusable
from problems.figures.scene import CENTRE, DASHED, THIN, Pen, Scene

_BODY = Pen(0.8, fill=0.94)
_BLOCK = Pen(0.7, fill=0.84)
_ZERO = Pen(1.4)  # or nothing would show on which side of zero a block stands
_STUB, _DROP = 46, 66  # the length of the end of a bar, and from one view of it to the other


def superposition(
    blocks: Sequence[tuple[str, float, float]],
    label: Callable[[float], str],
    upright: tuple[str, str] | None,
) -> Scene:
    """Two blocks and their sum, each as (title, stress at the first face, at the second).

    The faces are the top and bottom of a beam, or the two named sides of an `upright` column.
    """
    canvas, pitch = Canvas(), 140 if upright else 128
    values = [value for _, *ends in blocks for value in ends]
    scale = (34 if upright else 40) / max(map(abs, values))
    titles, words = [], []
    for place, (title, first, second) in enumerate(blocks):
        x, texts = place * pitch, [label(first)]
        texts.append(texts[0] if second == first else label(second))
        words.append(f"{title}: {texts[0]} to {texts[1]}")
        if upright:
            feet = [(x - 40.0, 0.0), (x + 40.0, 0.0)]
            tips = [(x - 40.0, first * scale), (x + 40.0, second * scale)]
            sides = ["n" if value > 0 else "s" for value in (first, second)]
            canvas.fix(upright[0], *feet[0], "w")
            canvas.fix(upright[1], *feet[1], "e")
        else:
            feet = [(x, 30.0), (x, -30.0)]
            tips = [(x + first * scale, 30.0), (x + second * scale, -30.0)]
            sides = ["n", "s"]
        xs = [u for u, _ in tips]
        canvas.polygon([feet[0], *tips, feet[1]], _BLOCK)
        canvas.line(*feet[0], *feet[1], _ZERO)
        titles.append((title, x if upright else (min(x, *xs) + max(x, *xs)) / 2))
        if first == second and upright:
            canvas.label(texts[0], x, tips[0][1], sides[0])
        else:
            for (u, v), text, side in zip(tips, texts, sides, strict=True):
                nudges = (0, 3, 6) if side == "n" else (0, -3, -6)
                canvas.place(text, [(u, v + nudge, side) for nudge in nudges])
        if place:
            canvas.label("$+$" if place == 1 else "$=$", x - pitch / 2, 0)
    canvas.titles(titles)
    return canvas.scene(f"Stress across the section. {'; '.join(words)}.")


def moved_force(above: bool, tension: bool, load: str, eccentricity: str) -> Scene:
    """The end of a bar twice: with a force off its axis, and with that force and a couple on it."""
    canvas, y, clockwise = Canvas(), 13 if above else -13, above == tension
    _bar_ends(canvas, y, tension, clockwise)
    for level in (y, -_DROP):
        canvas.label(load, _STUB + 40, level, "e")
    canvas.label(eccentricity, _STUB + 18, 0, "s se" if above else "n ne")
    canvas.label("$=$", _STUB / 2, -_DROP / 2)
    canvas.label(rf"{load} $\times$ {eccentricity}", _STUB + 17, -_DROP - 15, "e se")
    return canvas.scene(
        f"{load} at {eccentricity} {'above' if above else 'below'} the axis equals that force on "
        f"the axis with {'a clockwise' if clockwise else 'an anticlockwise'} couple."
    )


@reusable
def _bar_ends(canvas: Canvas, y: float, tension: bool, clockwise: bool) -> None:
    for base, level in ((0, y), (-_DROP, -_DROP)):
        canvas.rectangle(0, base - 19, _STUB, base + 19, _BODY)
        canvas.line(-5, base, _STUB, base, CENTRE)
        tail, tip = (_STUB, _STUB + 40) if tension else (_STUB + 40, _STUB)
        canvas.arrow(tail, level, tip, level)
    canvas.line(0, y, _STUB, y, DASHED)
    canvas.line(_STUB, 0, _STUB + 22, 0, THIN)
    canvas.span(_STUB + 18, 0, _STUB + 18, y, "", (1, 0))
    start, end = (1.1, -1.1) if clockwise else (-1.1, 1.1)
    canvas.arc(_STUB, -_DROP, 18, start, end, pen=Pen(1.0), arrow=True)


def offset_bar(offset: float, tension: bool, load: str, eccentricity: str) -> Scene:
    """A length of bar from the side. `offset` is the load's height in depths above the axis."""
    canvas, length, depth = Canvas(), 110, 56
    y = offset * depth
    canvas.rectangle(0, -depth / 2, length, depth / 2, _BODY)
    canvas.line(-8, 0, length + 8, 0, CENTRE)
    canvas.line(0, y, length, y, DASHED)
    for near, far in ((0, -30), (length, length + 30)):
        tail, tip = (near, far) if tension else (far, near)
        canvas.arrow(tail, y, tip, y)
        canvas.label(load, far, y, "e" if far > 0 else "w")
    canvas.span(length / 2, 0, length / 2, y, eccentricity, (1, 0))
    return canvas.scene(
        f"A bar in {'tension' if tension else 'compression'} under {load}, which acts "
        f"{eccentricity} {'above' if y > 0 else 'below'} its axis."
    )
