"""The symbols for what holds a beam."""

from derive.mechanics.beam import Support
from problems.figures.beam_view import HALF, BeamView
from problems.figures.canvas import WHITE, Canvas, Spot, reusable
from problems.figures.scene import DASHED, THIN, Pen

_PALE = Pen(0.55, fill=0.93)
_FOOT = -HALF - 11


def draw_support(view: BeamView, support: Support, kind: str) -> None:
    """As a pin, roller, spring, jack or fixed end."""
    canvas, x = view.canvas, support.at * view.scale
    end = view.end(x)
    top = view.feet[support.at] = _symbol(canvas, kind, x, end) - 4
    view.floor = min(view.floor, top)
    if support.settlement:
        # The level that the foot moves to, dashed, with a thin arrow that is no force.
        out, ends = end or 1, (top, top - 8) if support.settlement > 0 else (top - 8, top)
        for y, pen in zip(ends, (THIN, DASHED), strict=True):
            canvas.line(x + 4 * out, y, x + 17 * out, y, pen)
        canvas.arrow(x + 13 * out, ends[0], x + 13 * out, ends[1], width=0.3)
        view.floor = min(view.floor, top - 7)
        view.facts.append(f"a support {'settles' if support.settlement > 0 else 'is raised'}")


def label_support(view: BeamView, support: Support, label: str) -> None:
    """Beside the foot of one that is drawn."""
    x, foot = support.at * view.scale, view.feet[support.at] + 4
    out = view.end(x) or 1
    reach, level = (17.0, foot - 8) if support.settlement else (7.0, foot + 6)
    spots: list[Spot] = [
        (x + way * (reach + more), level + rise, "e" if way > 0 else "w")
        for way in (out, -out)
        for more, rise in ((0, 0), (4, 0), (4, -5), (12, 0))
    ]
    # The first is never free, but is where a leader points.
    view.canvas.place(label, [(x, foot, "c"), *spots])
    view.facts.append(f"support with {label}")


@reusable
def _symbol(canvas: Canvas, kind: str, x: float, end: int) -> float:
    """Returns the height of its foot."""
    if kind == "fixed":
        _wall(canvas, x, end)
        return _FOOT
    foot = _SYMBOLS[kind](canvas, x)
    canvas.ground(x - 10, foot, x + 10, foot, 3.5)
    return foot


def _wall(canvas: Canvas, x: float, end: int) -> None:
    if end:
        canvas.ground(x, -17 * end, x, 17 * end, 6)
    else:
        canvas.ground(x - 7, -HALF, x + 7, -HALF, 12)
        canvas.ground(x + 7, HALF, x - 7, HALF, 12)


def _pin(canvas: Canvas, x: float, foot: float = _FOOT) -> float:
    canvas.polygon(((x, -HALF), (x - 6, foot), (x + 6, foot)), _PALE)
    return foot


def _roller(canvas: Canvas, x: float) -> float:
    _pin(canvas, x, _FOOT + 3.4)
    for shift in (-3.3, 3.3):
        canvas.circle(x + shift, _FOOT + 1.7, 1.7, WHITE)
    return _FOOT


def _jack(canvas: Canvas, x: float) -> float:
    """A ram with its saddle, rising from a cylinder that has a handle."""
    foot = _FOOT - 5
    canvas.line(x - 4, foot + 2.5, x - 11, foot + 7, Pen(0.9))
    canvas.rectangle(x - 1.4, foot + 9, x + 1.4, -HALF, WHITE)
    canvas.rectangle(x - 3.5, -HALF - 1.6, x + 3.5, -HALF, Pen(0.55, fill=0.3))
    canvas.rectangle(x - 4, foot, x + 4, foot + 9.5, Pen(0.55, fill=0.65))
    return foot


def _spring(canvas: Canvas, x: float) -> float:
    foot = _FOOT - 8
    coils = [(x + 4 * (-1) ** k, -HALF - 4.2 - 2.2 * k) for k in range(6)]
    canvas.curve([(x, -HALF), (x, -HALF - 3.1), *coils, (x, foot + 2.7), (x, foot)], Pen(0.7))
    return foot


_SYMBOLS = {"pin": _pin, "roller": _roller, "jack": _jack, "spring": _spring}
