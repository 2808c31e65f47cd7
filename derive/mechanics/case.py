"""A whole bending problem, and its results by name."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from derive.mechanics.beam import Beam, Solution, analyse
from derive.mechanics.concrete import Concrete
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

    @cached_property
    def solution(self) -> Solution | None:
        return analyse(self.beam) if self.beam else None

    @property
    def critical_actions(self) -> tuple[Actions, ...]:
        """Those that can govern: for a beam, the actions at its greatest and least moments."""
        if self.solution is None:
            return (self.actions,) if self.actions else ()
        given = self.actions or Actions()
        extremes = self.solution.moment_max, self.solution.moment_min
        return tuple(replace(given, moment=given.moment + extreme.value) for extreme in extremes)


def results(case: Case) -> dict[str, Result]:
    """Every result that the case's data determine."""
    found: dict[str, Result] = {}
    if case.section:
        found |= _section_results(case.section)
    if case.solution:
        found |= _beam_results(case.solution)
    if case.section:
        found |= _stress_results(case.section, case.critical_actions)
        if case.solution and case.section.EI and not case.actions:
            found["strain_energy"] = Result(case.solution.strain_energy(case.section.EI), "energy")
    if case.concrete:
        found |= _concrete_results(case.concrete, case.critical_actions)
    return found


def _section_results(section: Section) -> dict[str, Result]:
    axes = section.principal_axes
    return {
        "area": Result(section.area, "area"),
        "centroid_x": Result(section.centroid_x, "section_length"),
        "centroid_y": Result(section.centroid_y, "section_length"),
        "Ixx": Result(section.Ixx, "second_moment"),
        "Iyy": Result(section.Iyy, "second_moment"),
        "Ixy": Result(section.Ixy, "second_moment"),
        "I1": Result(axes.I1, "second_moment"),
        "I2": Result(axes.I2, "second_moment"),
        "principal_angle": Result(axes.angle, "angle"),
        "section_modulus_top": Result(section.moduli.top, "section_modulus"),
        "section_modulus_bottom": Result(section.moduli.bottom, "section_modulus"),
    }


def _beam_results(solution: Solution) -> dict[str, Result]:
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


def _stress_results(section: Section, loadings: tuple[Actions, ...]) -> dict[str, Result]:
    found = {}
    if fields := [stresses(section, actions) for actions in loadings]:
        for name in [
            None,
            *(material.name for material in section.used_materials if material.name),
        ]:
            suffix = f"_{name}" if name else ""
            greatest = max(field.greatest(name).value for field in fields)
            least = min(field.least(name).value for field in fields)
            found[f"stress_max{suffix}"] = Result(greatest, "stress")
            found[f"stress_min{suffix}"] = Result(least, "stress")
    for name, hogging in (("moment_of_resistance", False), ("moment_of_resistance_hogging", True)):
        if (moment := moment_of_resistance(section, hogging)) is not None:
            found[name] = Result(moment, "moment")
    return found


def _concrete_results(concrete: Concrete, loadings: tuple[Actions, ...]) -> dict[str, Result]:
    found = {"neutral_axis_depth": Result(concrete.neutral_axis_depth, "section_length")}
    if loadings:
        moment = max(abs(actions.moment) for actions in loadings)
        found["stress_concrete"] = Result(concrete.stress_concrete(moment), "stress")
        found["stress_steel"] = Result(concrete.stress_steel(moment), "stress")
    if concrete.moment_of_resistance is not None:
        found["moment_of_resistance"] = Result(concrete.moment_of_resistance, "moment")
    return found
