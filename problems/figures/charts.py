"""A plain graph and a bar chart."""

from collections.abc import Sequence

from problems.figures.canvas import Canvas
from problems.figures.lettering import measure
from problems.figures.scene import DASHED, MEDIUM, Pen, Point, Scene

_PENS = (Pen(0.9), Pen(0.9, (4, 2.5)), Pen(0.9, (0, 2.2)))
_NAME_WIDTH = 220.0


def graph(
    curves: Sequence[Sequence[Point]],
    x_label: str,
    y_label: str,
    *,
    x_ticks: Sequence[tuple[float, str]] = (),
    y_ticks: Sequence[tuple[float, str]] = (),
    marks: Sequence[tuple[float, float, str]] = (),
    width: float = 220,
    height: float = 80,
) -> Scene:
    """Curves on axes through the origin. Ticks are (value, text) and marks (x, y, text)."""
    points = [(0.0, 0.0), *(p for curve in curves for p in curve), *(m[:2] for m in marks)]
    xs = [x for x, _ in points] + [x for x, _ in x_ticks]
    ys = [y for _, y in points] + [y for y, _ in y_ticks]
    across, up = width / (max(xs) - min(xs) or 1), height / (max(ys) - min(ys) or 1)
    canvas, right, top = Canvas(), max(xs) * across + 14, max(ys) * up + 14
    canvas.arrow(min(xs) * across, 0, right, 0, width=0.45)
    canvas.arrow(0, min(ys) * up, 0, top, width=0.45)
    canvas.label(x_label, right, 0, "e se")
    canvas.label(y_label, 0, top, "n ne")
    for x, text in x_ticks:
        canvas.line(x * across, 0, x * across, -2.5, MEDIUM)
        canvas.label(text, x * across, -2.5, "s se sw")
    for y, text in y_ticks:
        canvas.line(0, y * up, -2.5, y * up, MEDIUM)
        canvas.label(text, -2.5, y * up, "w nw sw")
    for place, curve in enumerate(curves):
        canvas.curve([(x * across, y * up) for x, y in curve], _PENS[place % len(_PENS)])
    for x, y, text in marks:
        canvas.line(x * across, 0, x * across, y * up, DASHED)
        canvas.dot(x * across, y * up)
        canvas.label(text, x * across, y * up + 1, "n nw ne se sw")
    through = "".join(f", through {text}" for *_, text in marks if text)
    return canvas.scene(f"Graph of {y_label} against {x_label}{through}.")


def bar_chart(bars: Sequence[tuple[str, float, str]], *, width: float = 150) -> Scene:
    """Level bars from the top down, each (name, size, text at its end). Long names wrap."""
    canvas, y = Canvas(), 0.0
    per_unit = width / (max((size for _, size, _ in bars), default=0) or 1)
    for name, size, text in bars:
        lines = _wrapped(name)
        middle = y - 5 * len(lines) - 2.5
        for row, line in enumerate(lines):
            canvas.fix(line, -2, y - 7.5 - 10 * row, "w")
        if size > 0:
            canvas.rectangle(0, middle - 4.5, size * per_unit, middle + 4.5, Pen(0.4, fill=0.7))
        canvas.label(text, max(size, 0) * per_unit + 1, middle, "e")
        y -= 10 * len(lines) + 5
    canvas.line(0, 0, 0, y, MEDIUM)
    return canvas.scene("Bar chart. " + "; ".join(f"{n}: {text}" for n, _, text in bars) + ".")


def _wrapped(text: str) -> list[str]:
    lines = [""]
    words: list[str] = []
    for word in text.split(" "):
        if words and words[-1].count("$") % 2:  # maths is never broken
            words[-1] += " " + word
        else:
            words.append(word)
    for word in words:
        if lines[-1] and measure(f"{lines[-1]} {word}")[0] > _NAME_WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return lines
