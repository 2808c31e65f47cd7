"""The pattern of each material, as strokes that an emitter cuts to the outline."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from math import atan2, ceil, cos, floor, hypot, radians, sin

from problems.figures.scene import Box, Line, Pen

Strokes = tuple[tuple[Pen, tuple[Line, ...]], ...]

_FINE = Pen(0.3)
_BROKEN = Pen(0.3, (2.5, 1.5))
_GRAIN = Pen(0.3, grey=0.35)
_STIPPLE = Pen(0.7, (0, 7, 0, 12, 0, 5, 0, 15, 0, 9), grey=0.25)

# Families of parallel lines: angle in degrees, spacing, offset as a share of the spacing, pen.
_FAMILIES: dict[str, tuple[tuple[float, float, float, Pen], ...]] = {
    "steel": ((45, 2.4, 0, _FINE),),
    "alloy": ((135, 3.8, 0, _FINE),),
    "brass": ((135, 5, 0, _FINE), (135, 5, 0.5, _BROKEN)),
    "iron": ((45, 3.8, 0, _FINE), (135, 3.8, 0, _FINE)),
    "masonry": ((45, 8, 0, _GRAIN), (45, 8, 0.22, _GRAIN)),
    "concrete": ((23, 7.3, 0, _STIPPLE), (104, 9.1, 0, _STIPPLE)),
    "foam": ((23, 7.3, 0, _STIPPLE), (104, 9.1, 0, _STIPPLE)),
    "ground": ((45, 2.6, 0, _FINE),),
    "upright": ((90, 3, 0, _FINE),),
    "level": ((0, 3, 0, _FINE),),
    "grid": ((0, 4, 0, _FINE), (90, 4, 0, _FINE)),
    "broken": ((60, 3, 0, _BROKEN),),
}
_GREYS = {"steel": 0.84, "timber": 0.97, "concrete": 0.95, "foam": 0.97}
_WORDS = {
    "timber": ("timber", "wood", "oak", "pine", "spruce", "glulam"),
    "steel": ("steel",),
    "alloy": ("alloy", "alumin"),
    "brass": ("brass", "bronze", "copper"),
    "iron": ("iron",),
    "concrete": ("concrete",),
    "foam": ("foam", "core", "plastic", "balsa"),
    "masonry": ("masonry", "brick", "stone"),
}
_SPARE = ("upright", "broken", "grid", "level", "alloy", "iron", "brass", "masonry")
PLAIN = Pen(0.8, fill=0.87)


def material_pens(names: Iterable[str]) -> Mapping[str, Pen]:
    """A pen for each material, no two alike until the patterns run out."""
    return _material_pens(tuple(names))


@lru_cache(maxsize=256)
def _material_pens(names: tuple[str, ...]) -> Mapping[str, Pen]:
    pens: dict[str, Pen] = {}
    for name in names:
        if name in pens:
            continue
        if name in ("", "plain"):
            pens[name] = PLAIN
            continue
        used, lower = {pen.hatch for pen in pens.values()}, name.lower()
        wanted = [kind for kind, words in _WORDS.items() if any(w in lower for w in words)]
        kind = next((k for k in (*wanted, *_SPARE) if k not in used), _SPARE[len(pens) % 8])
        pens[name] = Pen(0.8, fill=_GREYS.get(kind, 1.0), hatch=kind)
    return pens


def tile(box: Box) -> tuple[int, int]:
    """A size that covers the box, coarse enough for patterns to be reused."""
    return 12 * ceil((box[2] - box[0]) / 12 + 1e-9), 12 * ceil((box[3] - box[1]) / 12 + 1e-9)


@lru_cache(maxsize=1024)
def strokes(pattern: str, width: int, height: int) -> Strokes:
    """Lines that cover a rectangle with its lower left corner at the origin."""
    if pattern == "timber":
        return ((_GRAIN, _growth_rings(width, height)),)
    found = [
        (pen, _parallels(width, height, radians(angle), spacing, offset))
        for angle, spacing, offset, pen in _FAMILIES[pattern]
    ]
    if pattern == "concrete":
        found.append((_GRAIN, _aggregate(width, height)))
    return tuple(found)


def _parallels(w: int, h: int, angle: float, spacing: float, offset: float) -> tuple[Line, ...]:
    c, s = cos(angle), sin(angle)
    corners = ((0, 0), (w, 0), (0, h), (w, h))
    across = [(y * c - x * s) / spacing for x, y in corners]
    along = [x * c + y * s for x, y in corners]
    lines = []
    for k in range(floor(min(across)), ceil(max(across))):
        # Starting each line at a different place staggers its dashes.
        v, start, end = (k + offset) * spacing, min(along) - k * k * 7 % 23, max(along)
        lines.append((start * c - v * s, start * s + v * c, end * c - v * s, end * s + v * c))
    return tuple(lines)


def _growth_rings(width: int, height: int) -> tuple[Line, ...]:
    x, y = -10.0, -16.0  # the pith
    rings, radius = [], 22.0
    while radius < hypot(width - x, height - y):
        first = atan2(max(radius**2 - (width - x) ** 2, y * y) ** 0.5, min(radius, width - x))
        last = atan2(min(radius, height - y), max(radius**2 - (height - y) ** 2, 0) ** 0.5)
        steps = max(2, ceil((last - first) * radius**0.5))
        angles = [first + (last - first) * i / steps for i in range(steps + 1)]
        rings.append(tuple(v for a in angles for v in (x + radius * cos(a), y + radius * sin(a))))
        radius += (5.0, 7.0, 4.5, 6.0, 8.0)[len(rings) % 5]
    return tuple(rings)


def _aggregate(width: int, height: int) -> tuple[Line, ...]:
    stones = []
    for k in range(1, width * height // 380 + 1):
        # A low-discrepancy sequence scatters them evenly with no visible rows.
        x, y = k * 0.7549 % 1 * width, k * 0.5698 % 1 * height
        corners = [(x + 1.7 * cos(k + a), y + 1.7 * sin(k + a)) for a in (0, 2.2, 4, 0)]
        stones.append(tuple(v for corner in corners for v in corner))
    return tuple(stones)
