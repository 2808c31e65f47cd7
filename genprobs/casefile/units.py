"""The units in which a case's results are given: the file's own, where it has them."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache

from problems.page.units import KINDS, US, unit

Units = Mapping[str, str]

PRINTABLE = US | {"mm", "cm", "m", "N", "kN", "MN", "Pa", "kPa", "MPa", "GPa"}


def lever_arm(force: str, length: str) -> str:
    """The length that goes with a force, since nobody works in kN·ft or lb·m."""
    return length if (length in US) == (force in US) else "ft" if force in US else "m"


def choose_units(tally: Mapping[str, Counter[str]], chosen: Units) -> Units:
    """For each kind the unit `chosen`, or that which the file used most, or one that suits."""
    most = [(kind, max(counts, key=counts.__getitem__)) for kind, counts in tally.items() if counts]
    return _suited(tuple(most), tuple(chosen.items()))


@lru_cache(maxsize=256)
def _suited(most: tuple[tuple[str, str], ...], stated: tuple[tuple[str, str], ...]) -> Units:
    used = {kind: name for kind, name in most if set(re.findall("[A-Za-z_]+", name)) <= PRINTABLE}
    used |= stated
    first = {kind: name.replace("/", "*").split("*")[0] for kind, name in used.items()}
    us = 2 * sum(name in US for name in first.values()) > len(first)
    section = used.get("section_length", "in" if us else "mm")
    beam = used.get("beam_length", "in" if us else "m")
    force = used.get("force") or next(
        (
            first[kind]
            for kind in ("intensity", "moment")
            if first.get(kind)
            in ("N", "kN", "MN", "lbf", "kip", "long_ton_force", "short_ton_force")
        ),
        ("kip" if first.get("stress") == "ksi" else "lbf") if us else "kN",
    )
    arm = lever_arm(force, beam)
    return {
        "section_length": section,
        "area": used.get("area", f"{section}**2"),
        "section_modulus": f"{section}**3",
        "second_moment": f"{section}**4",
        "beam_length": beam,
        "force": force,
        "moment": used.get("moment", f"{force}*{arm}"),
        "intensity": used.get("intensity", f"{force}/{arm}"),
        "shear_flow": f"{force}/in" if force in US else "N/mm",
        "stress": used.get("stress", ("ksi" if force == "kip" else "psi") if us else "MPa"),
        "modulus": used.get("modulus", "ksi" if us else "GPa"),
        "energy": f"{force}*in" if force in US else "J",
        "angle": "deg",
        "curvature": "1/in" if beam in US else "1/m",
        **dict(stated),
    }


def system_of(units: Units) -> str:
    return "us" if units["force"] in US else "si"


def printed_units(units: Units) -> dict[str, str]:
    """What each SI unit that a line may name becomes on the page."""
    force, across = units["force"], units["section_length"]
    along = lever_arm(force, units["beam_length"])
    # The force that goes with the section's length to make its stresses.
    small = "N"
    if across in US:
        small = "kip" if unit(units["modulus"]).atoms & {"ksi", "kip"} else "lbf"
    return {KINDS[kind]: name for kind, name in units.items()} | {
        "N": small,
        "N*mm": f"{small}*{across}",
        "N*mm**2": "kN*m**2" if across in ("cm", "m") else f"{small}*{across}**2",
        "1/mm": f"1/{across}",
        "kN/m**2": f"{force}/{along}**2",
        "kN/m**3": units.get("density", f"{force}/{along}**3"),
        "kN*m**2": f"{force}*{along}**2",
        "kN/mm": f"{force}/{across}",
        "mm/kN": f"{across}/{force}",
        "kN*m**3": f"{force}*{along}**3",
        "kN**2*m**3": f"{force}**2*{along}**3",
    }
