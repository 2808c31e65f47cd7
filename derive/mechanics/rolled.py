"""Rolled I-sections by name: the AISC W series, and the European IPE and HE A, B and M.

rolled.csv holds the figures and names their sources. It is read at the first look-up.
"""

import csv
import re
from collections.abc import Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, lru_cache
from math import log, pi
from typing import NamedTuple

from derive.mechanics import named
from derive.mechanics.properties import Properties
from derive.mechanics.section import Material, Section

SERIES = ("W", "IPE", "HEA", "HEB", "HEM")
PART_NAMES = ("bottom flange", "web", "top flange")

_INCH = 25.4
_KILOGRAM_PER_METRE = 9.80665e-3  # in N/mm
_POUND_PER_FOOT = 0.45359237 / 0.3048 * _KILOGRAM_PER_METRE
_STEEL = 7850e-6 * _KILOGRAM_PER_METRE  # in N/mm³
_POWERS = {"area": 2, "Ixx": 4, "Iyy": 4, "section_modulus": 3, "plastic_modulus": 3}
_NUMBER = r"\d{1,4}(?:\.\d+)?"


class UnknownSection(ValueError):
    """`nearest` holds the names that may have been meant."""

    def __init__(self, name: str, nearest: Sequence[str]) -> None:
        super().__init__(name, nearest)
        self.name, self.nearest = name, tuple(nearest)

    def __str__(self) -> str:
        hint = f"The nearest are {', '.join(self.nearest)}. " if self.nearest else ""
        return (
            f"There is no rolled section '{self.name}'. {hint}"
            "The series are W (in inches and lb/ft, as W12x26), IPE, HEA, HEB and HEM."
        )


class Rolled(NamedTuple):
    """In N and mm. `web` and `flange` are thicknesses, and `properties` include the fillets."""

    name: str
    series: str
    depth: float
    width: float
    web: float
    flange: float
    properties: Properties

    @property
    def source(self) -> str:
        if self.series == "W":
            return "AISC Shapes Database v16.0"
        return "Euronorm 19-57" if self.series == "IPE" else "Euronorm 53-62"

    def section(self, materials: Sequence[Material] = (), restrained: bool = False) -> Section:
        """Three plates, which serve for figures and cuts, with the table's properties."""
        material = materials[0].name if materials else ""
        plates = named.i_section(self.width, self.depth, self.flange, self.web, material)
        parts = [replace(part, name=name) for part, name in zip(plates, PART_NAMES, strict=True)]
        return Section(parts, materials, self.properties, restrained)


def rolled(name: str) -> Rolled:
    """Case and spaces do not matter, × may stand for x, and "HE 200 B" is "HEB 200"."""
    key = _key(name)
    if key not in _table():
        raise UnknownSection(name, _nearest(key))
    return _table()[key]


def series(name: str) -> tuple[Rolled, ...]:
    """All the sections of one of `SERIES`, or of one depth such as W12, the lightest first."""
    found = [e for e in _table().values() if _key(name) in (e.series, e.name.partition("x")[0])]
    if not found:
        raise ValueError(f"There is no series '{name}'. There are {', '.join(SERIES)}.")
    return tuple(sorted(found, key=lambda entry: (entry.properties.weight, entry.depth)))


@lru_cache(maxsize=256)
def _key(name: str) -> str:
    key = re.sub(r"[\s_‐‑–-]+", "", name.upper()).replace(",", ".")
    key = re.sub(r"[×✕*]", "X", key)
    key = re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", key)
    return re.sub(r"\.0+$", "", key)


def _nearest(key: str) -> list[str]:
    """By size within a series, or else by spelling."""
    match = re.fullmatch(rf"(W|IPE|HE[ABM]?)({_NUMBER})(?:X({_NUMBER}))?", key)
    if not match:
        return [_table()[near].name for near in get_close_matches(key[:40], _table(), 3, 0.7)]
    prefix, *numbers = match.groups()
    wanted = [max(float(number), 0.1) for number in numbers if number]
    if prefix == "W" and wanted[0] >= 100:  # named in mm and kg/m
        factors = (_INCH, _POUND_PER_FOOT / _KILOGRAM_PER_METRE)
        wanted = [number / factor for number, factor in zip(wanted, factors, strict=False)]

    def distance(other: str) -> float:
        # The depth counts for much more than the weight, so that a W12 suggests other W12s.
        pairs = zip((10, 1), wanted, map(float, re.findall(_NUMBER, other)), strict=False)
        return sum(weight * abs(log(a / b)) for weight, a, b in pairs)

    kin = sorted((other for other in _table() if other.startswith(prefix)), key=distance)
    return [_table()[near].name for near in kin[:3]]


@cache
def _table() -> dict[str, Rolled]:
    from importlib.resources import files

    lines = files(__package__).joinpath("rolled.csv").read_text(encoding="utf-8").splitlines()
    table = {}
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        name = row.pop("name")
        figures = {column: float(text) for column, text in row.items() if text}
        sizes = [figures[column] for column in ("depth", "width", "web", "flange")]
        if name.startswith("W"):
            listed = {column: figures[column] * _INCH**power for column, power in _POWERS.items()}
            properties = Properties(**listed, weight=figures["weight"] * _POUND_PER_FOOT)
            d, b, t_w, t_f = (size * _INCH for size in sizes)
            table[_key(name)] = Rolled(name, "W", d, b, t_w, t_f, properties)
        else:
            d, b, t_w, t_f = sizes
            properties = _with_fillets(d, b, t_w, t_f, figures["fillet"])
            table[_key(name)] = Rolled(name, name[:3], d, b, t_w, t_f, properties)
    return table


def _with_fillets(d: float, b: float, web: float, flange: float, r: float) -> Properties:
    """Rounded as a table prints them: to four figures, and the mass per metre to three."""
    h = d - 2 * flange
    # One fillet's area, and its first and second moments about either of its straight sides.
    A, Q, I = (1 - pi / 4) * r**2, (5 / 6 - pi / 4) * r**3, (1 - 5 * pi / 16) * r**4
    area = 2 * b * flange + h * web + 4 * A
    Ixx = (b * d**3 - (b - web) * h**3) / 12 + A * h**2 - 4 * Q * h + 4 * I
    Iyy = (2 * flange * b**3 + h * web**3) / 12 + A * web**2 + 4 * Q * web + 4 * I
    plastic = b * flange * (d - flange) + web * h**2 / 4 + 2 * A * h - 4 * Q
    exact = zip(_POWERS, (area, Ixx, Iyy, 2 * Ixx / d, plastic), strict=True)
    mass = float(f"{area * _STEEL / _KILOGRAM_PER_METRE:.3g}")
    return Properties(
        **{name: float(f"{value:.4g}") for name, value in exact}, weight=mass * _KILOGRAM_PER_METRE
    )
