"""Words of sense, such as "compression" or "hogging", and the sign that each gives an answer."""

from __future__ import annotations

import re
from functools import lru_cache

from derive.algebra import dimension as dim
from problems.page.units import unit as named_unit

# Patterns that Python and a browser read alike. Opposites are side by side.
WORDS = {
    "tension": "tension|tensile|tens|zug|traction|tracci[oó]n|tra[cç][aã]o|trazione|trek",
    "compression": "compression|compressive|compr?|druck|compresi[oó]n|compress[aã]o|"
    "compressione|druk",
    "sagging": "sagging|sags?",
    "hogging": "hogging|hogs?",
    "up": "up|upwards?|↑",
    "down": "down|downwards?|↓",
    "anticlockwise": "(?:anti|counter)[- ]?clockwise|acw|ccw|↺",
    "clockwise": "clockwise|cw|↻",
    "positive": r"positive|\+ve",
    "negative": "negative|minus|-ve",
}
LETTERS = {"t": "tension", "c": "compression", "s": "sagging", "h": "hogging"}

Signs = dict[str, int]
"""By sense: 1 or -1, or 0 if it says nothing of the sign. One that is left out is unclear."""

_SIZES = r"size|magnitude|resist|yield|plastic|balanced|collapse|energy"


def signs_for(name: str, label: str, unit: str, key: float, limit: bool = False) -> Signs:
    """Worked out from the answer's unit and wording. A `limit` is a greatest or least value."""
    return dict(_signs(name, label, unit, key > 0, limit))


@lru_cache(maxsize=1024)
def _signs(name: str, label: str, unit: str, above_zero: bool, limit: bool) -> Signs:
    words = f"{name} {label}".replace("_", " ").lower()

    def says(pattern: str) -> bool:
        return re.search(rf"\b(?:{pattern})", words) is not None

    def pair(positive: str, negative: str, *silent: str) -> Signs:
        # A "greatest compressive stress" with a positive key is asked for as a size.
        turned = above_zero and says(rf"(?:{WORDS[negative]})\b") and not says(rf"{positive}\b")
        sign = -1 if turned else 1
        return dict.fromkeys(silent, 0) | {positive: sign, negative: -sign}

    dimension = named_unit(unit).dimension
    signs: Signs = dict.fromkeys(WORDS, 0)
    if limit or says(_SIZES):
        pass
    elif says("shear (?!in)") and dimension in (dim.FORCE, dim.STRESS):
        signs = {}
    elif dimension == dim.STRESS or (dimension == dim.NUMBER and says("strain")):
        signs = pair("tension", "compression", "sagging", "hogging")
    elif dimension in (dim.MOMENT, dim.CURVATURE):
        signs = {} if says(r"moment y\b") else pair("sagging", "hogging", "tension", "compression")
    elif dimension == dim.FORCE and says(r"reaction|upward|prop\b"):
        signs = pair("up", "down")
    elif dimension == dim.FORCE and not says("load|weight|thrust|push"):
        signs = pair("tension", "compression")
    elif dimension == dim.LENGTH and says("deflection") and not says("distance|max at"):
        signs = pair("down", "up")
    elif unit in ("deg", "rad", "") and says("anticlockwise|neutral axis angle"):
        signs = pair("anticlockwise", "clockwise")
    elif unit in ("deg", "rad", "") and says("clockwise|slope|rotation"):
        signs = pair("clockwise", "anticlockwise")
    return signs | {"positive": 1, "negative": -1}
