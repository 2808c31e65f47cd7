"""A lecturer's choice of sign convention and notation."""

from dataclasses import dataclass
from typing import Literal

Direction = Literal["up", "down"]


@dataclass(frozen=True)
class Convention:
    """Which way y runs from the neutral axis, and the letters for radius and section modulus.

    Sagging and tension are positive either way. `y` selects which set of derivations is used.
    The letters change no algebra, so they are put in as maths is printed: in all maths, rho
    means the radius of curvature and Z the section modulus, and nothing else.
    """

    y: Direction = "up"
    radius: Literal["rho", "R"] = "rho"
    modulus: Literal["Z", "S"] = "Z"

    def letters(self, tex: str) -> str:
        if self.radius == "R":
            tex = tex.replace(r"\rho", "{R}")
        return tex.replace("Z", "S") if self.modulus == "S" else tex
