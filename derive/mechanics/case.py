"""A whole bending problem, and its results by name."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple

from derive.cached import cached_property
from derive.mechanics.beam import Analysis, Beam, analyse
from derive.mechanics.concrete import Concrete
from derive.mechanics.properties import Missing
from derive.mechanics.section import Section
from derive.mechanics.stress import Actions, moment_of_resistance, stresses

Kind = Literal[
    "section_length",
    "area",
    "section_modulus",
    "second_moment",
    "beam_length",
    "force",
    "moment",
    "intensity",
    "stress",
    "modulus",
    "energy",
    "angle",
]
_NO_ACTIONS = Actions()


class Result(NamedTuple):
    """A value in N, mm and radians, and the kind of quantity that it is."""

    value: float
    kind: Kind


@dataclass(frozen=True)
class Case:
    """Actions given beside a beam act at every section of it, on top of its own moment."""

    title: str = ""
    beam: Beam | None = None
    section: Section | None = None
    actions: Actions | None = None
    concrete: Concrete | None = None

    @property
    def EI(self) -> float | None:
        """The section's, if its data give it. Under an inclined load no one value serves."""
        if self.beam and self.beam.load_angle:
            return None
        with suppress(Missing):
            return self.section.EI if self.section else None
        return None

    @cached_property
    def solution(self) -> Analysis | None:
        return analyse(self.beam, self.EI) if self.beam else None

    @cached_property
    def critical_actions(self) -> tuple[Actions, ...]:
        """Those that can govern: for a beam, the actions at its greatest and least moments."""
        if self.solution is None:
            return (self.actions,) if self.actions else ()
        extremes = self.solution.moment_max, self.solution.moment_min
        return tuple([self._added(self.actions, extreme.value) for extreme in extremes])

    def actions_under(self, moment: float) -> Actions:
        """With this moment, in the plane of the beam's loads, in place of the given one."""
        return self._added(self.actions and replace(self.actions, moment=0), moment)

    def _added(self, given: Actions | None, moment: float) -> Actions:
        """Those that are given, with a moment in the plane of the beam's loads."""
        given, moment_y = given or _NO_ACTIONS, 0.0
        if self.beam and self.beam.load_angle:
            own = Actions(moment).inclined(self.beam.load_angle)
            moment, moment_y = own.moment, own.moment_y
        moments = given.moment + moment, given.moment_y + moment_y
        return Actions(*moments, given.axial, given.ex, given.ey, given.shear, given.radius)


def results(case: Case) -> dict[str, Result]:
    """Every result that the case's data determine."""
    found: dict[str, Result] = {}
    if case.section:
        found |= _section_results(case.section)
    if case.solution:
        found |= _beam_results(case.solution)
    if case.section:
        found |= _stress_results(case.section, case.critical_actions)
    if case.solution and not (case.actions or case.solution.beam.load_angle):
        found |= _known("energy", strain_energy=case.solution.strain_energy)
        if case.solution.beam.EI:
            found |= _greatest_deflection(case.solution)
    if case.concrete:
        found |= _concrete_results(case.concrete, case.critical_actions)
    return found


def _known(kind: Kind, **finders: Callable[[], float | None]) -> dict[str, Result]:
    """Those results that the data are enough for."""
    found = {}
    for name, find in finders.items():
        with suppress(Missing):
            if (value := find()) is not None:
                found[name] = Result(value, kind)
    return found


def _section_results(s: Section) -> dict[str, Result]:
    found = _known("area", area=lambda: s.area)
    found |= _known(
        "section_length", centroid_x=lambda: s.centroid_x, centroid_y=lambda: s.centroid_y
    )
    found |= _known("second_moment", Ixx=lambda: s.Ixx, Iyy=lambda: s.Iyy)
    with suppress(Missing):
        axes = s.principal_axes
        found["Ixy"] = Result(s.Ixy, "second_moment")
        found["I1"] = Result(axes.I1, "second_moment")
        found["I2"] = Result(axes.I2, "second_moment")
        found["principal_angle"] = Result(axes.angle, "angle")
    return found | _known(
        "section_modulus",
        section_modulus_top=lambda: s.modulus("top"),
        section_modulus_bottom=lambda: s.modulus("bottom"),
    )


def _beam_results(solution: Analysis) -> dict[str, Result]:
    found = {}
    for number, reaction in enumerate(solution.reactions, 1):
        found[f"reaction_{number}"] = Result(reaction.force, "force")
        if reaction.support.type == "fixed":
            found[f"wall_moment_{number}"] = Result(reaction.moment, "moment")
    return found | {
        "shear_max": Result(solution.shear_max.value, "force"),
        "shear_min": Result(solution.shear_min.value, "force"),
        "moment_max": Result(solution.moment_max.value, "moment"),
        "moment_max_at": Result(solution.moment_max.at, "beam_length"),
        "moment_min": Result(solution.moment_min.value, "moment"),
        "moment_min_at": Result(solution.moment_min.at, "beam_length"),
    }


def _greatest_deflection(solution: Analysis) -> dict[str, Result]:
    value, at = solution.deflection_max()
    return {
        "deflection_max": Result(value, "section_length"),
        "deflection_max_at": Result(at, "beam_length"),
    }


def _stress_results(section: Section, loadings: tuple[Actions, ...]) -> dict[str, Result]:
    def greatest(name: str | None) -> float:
        return max(stresses(section, actions).greatest(name).value for actions in loadings)

    def least(name: str | None) -> float:
        return min(stresses(section, actions).least(name).value for actions in loadings)

    found: dict[str, Result] = {}
    names = [None, *(material.name for material in section.used_materials if material.name)]
    for name in names if loadings else ():
        suffix = f"_{name}" if name else ""
        found |= _known("stress", **{f"stress_max{suffix}": partial(greatest, name)})
        found |= _known("stress", **{f"stress_min{suffix}": partial(least, name)})
    return found | _known(
        "moment",
        moment_of_resistance=partial(moment_of_resistance, section),
        moment_of_resistance_hogging=partial(moment_of_resistance, section, hogging=True),
    )


def _concrete_results(concrete: Concrete, loadings: tuple[Actions, ...]) -> dict[str, Result]:
    found = {"neutral_axis_depth": Result(concrete.neutral_axis_depth, "section_length")}
    if loadings:
        if concrete.flange_width and any(actions.moment < 0 for actions in loadings):
            raise ValueError(
                "A hogging moment cracks the flange, so the section is another one there. "
                "Work it as a rectangle of the web's width."
            )
        moment = max(abs(actions.moment) for actions in loadings)
        found["stress_concrete"] = Result(concrete.stress_concrete(moment), "stress")
        found["stress_steel"] = Result(concrete.stress_steel(moment), "stress")
        if concrete.compression_steel_area:
            stress = concrete.stress_compression_steel(moment)
            found["stress_compression_steel"] = Result(stress, "stress")
    if concrete.moment_of_resistance is not None:
        found["moment_of_resistance"] = Result(concrete.moment_of_resistance, "moment")
    return found
