"""Finding the step for a result's name, and seeing that the situation has what it needs."""

from __future__ import annotations

import re
from collections.abc import Callable
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

from problems.refusals import Refusal
from problems.steps.situation.beams import WANTED_EI, check_on_beam
from problems.steps.situation.whole import Situation
from problems.steps.step import ANYWHERE, Step, Where


def _moduli_known(s: Situation) -> bool:
    return bool(s.section and s.section.numeric.reference.E)


def _has_limit(s: Situation) -> bool:
    if s.concrete:
        return bool(s.concrete.allowable_concrete or s.concrete.allowable_steel)
    return any(m.tension or m.compression for m in s.section.materials) if s.section else False


def _by_modulus(s: Situation) -> bool:
    return bool(s.section and (s.section.given.section_modulus or not s.section.parts))


def _radius_alone(s: Situation) -> bool:
    return bool(s.actions and s.actions.radius and not (s.actions.axial or s.actions.moment_y))


# What a step may need: how to tell that it is there, and what to ask for if it is not.
NEEDS: dict[str, tuple[Callable[[Situation], object], str]] = {
    "beam": (lambda s: s.beam, "a [beam]"),
    "section": (lambda s: s.section, "a [section]"),
    "concrete": (lambda s: s.concrete, "[concrete]"),
    "loading": (lambda s: s.beam or s.actions, "a [beam] or [actions] to load the section"),
    "no loading": (lambda s: not (s.beam or s.actions), "no load"),
    "E": (_moduli_known, 'Young\'s modulus, as in [materials] steel = {E = "200 GPa"}'),
    "no shape": (lambda s: s.section and not s.section.parts, "a [section]"),
    "modulus": (_by_modulus, "a [section]"),
    "series": (lambda s: s.section and s.section.series, 'a [section] such as series = "IPE"'),
    "radius": (lambda s: s.actions and s.actions.radius, "a [beam], or a 'radius' in [actions]"),
    "radius alone": (_radius_alone, "a 'radius' under [actions]"),
    "EI": (lambda s: (s.beam and (s.beam.EI or s.beam.stretches)) or _moduli_known(s), WANTED_EI),
    "allowable": (_has_limit, "an allowable stress"),
}
# The results in a section that allow for a beam's `load_angle`.
_INCLINED = ("stress", "stress_max", "stress_min", "strain", "neutral_axis_angle")


@cache
def steps() -> dict[str, list[Step]]:
    """Every step, by the name of its result. Two of one name serve different situations."""
    found: dict[str, list[Step]] = {}
    for path in sorted(Path(__file__).parent.glob("*/[!_]*.py")):
        module = import_module(f"problems.steps.{path.parent.name}.{path.stem}")
        for each in vars(module).values():
            if isinstance(each, Step) and each not in found.setdefault(each.name, []):
                found[each.name].append(each)
    return found


def look_up(name: str, situation: Situation, **where: Any) -> tuple[Step, Where]:
    """A number or a material at the end of the name, as in reaction_2, goes into the `Where`."""
    if where.get("heights"):
        where["heights"] = tuple(where["heights"])  # a template may give a list
    place = Where(**where) if where else ANYWHERE
    if not (found := _base(name)):
        raise Refusal(f"there is no result '{name[:50]}'. {suggestion(name)}")
    base, ending = found
    if ending:
        place = Where(**{**where, **ending})
    step = _step_for(name, base, situation, place.core is not None)
    if step.must or place is not ANYWHERE:
        _check_place(name, step, situation, place)
    if place.material and situation.section:
        place = place._replace(material=_material(place.material, situation))
    return step, place


def _step_for(name: str, base: str, situation: Situation, cored: bool) -> Step:
    """The first of that name which serves the situation. The last says what is missing."""
    for step in _candidates(base, cored):
        if NEEDS[step.needs[0]][0](situation):
            break
    for need in step.needs:
        present, wanted = NEEDS[need]
        if not present(situation):
            raise Refusal(f"'{name}' needs {wanted}.{'' if need == 'EI' else ' Add it.'}")
    inclined = situation.beam and situation.beam.load_angle and base not in _INCLINED
    if inclined and {"loading", "beam"} & {*step.needs} and {"section", "E"} & {*step.needs}:
        raise Refusal(f"'{name}' is not worked for inclined loads. Remove the beam's 'load_angle'.")
    return step


@cache
def _candidates(base: str, cored: bool) -> list[Step]:
    return [step for step in steps()[base] if ("core" in step.must) == cored] or steps()[base]


def _check_place(name: str, step: Step, situation: Situation, place: Where) -> None:
    given = place.given()
    for field in given:
        if field not in step.takes:
            others = f"It takes {', '.join(step.takes)}." if step.takes else "Remove it."
            raise Refusal(f"'{name}' takes no '{field}'. {others}")
    for field in step.must:
        if field not in given:
            raise Refusal(f"'{name}' needs '{field}' to say where. Add it.")
    if place.at:
        if not situation.beam:
            raise Refusal("'at' is a place along a beam. Remove it, or add a [beam].")
        check_on_beam(situation.beam, place.at.value, "at")


def is_result(name: str) -> bool:
    return _base(name) is not None


def needs_of(name: str, concrete: bool = False) -> set[str]:
    """Where concrete has a step of its own by that name, the others do not count for it."""
    candidates = steps()[found[0]] if (found := _base(name)) else []
    own = [step for step in candidates if concrete and "concrete" in step.needs]
    return {need for step in own or candidates for need in step.needs}


@cache
def _spellings() -> dict[str, str]:
    return {each.lower(): each for each in steps()}


@lru_cache(maxsize=1024)
def _base(name: str) -> tuple[str, dict[str, Any]] | None:
    """The step's name, and the field of `Where` that follows it."""
    known = _spellings()
    if name.lower() in known:
        return known[name.lower()], {}
    for joint in reversed(list(re.finditer("_", name))):
        base, rest = known.get(name[: joint.start()].lower()), name[joint.end() :]
        numbered = re.fullmatch(r"[1-9][0-9]{0,3}", rest)
        if base and numbered and "number" in steps()[base][0].takes:
            return base, {"number": int(rest)}
        if base in ("stress_max", "stress_min"):
            return base, {"material": rest} if rest else {}
    return None


def suggestion(name: str, *others: str) -> str:
    known = {each.lower(): each for each in (*steps(), *others)}
    stem = re.sub(r"_\d+$", "", name[:50])
    if close := get_close_matches(stem.lower(), known, 1, 0.6):
        return f"Did you mean '{known[close[0]]}{name[len(stem) : 50]}'?"
    return f"Choose from: {', '.join(known.values())}."


@lru_cache(maxsize=256)
def _folded(name: str) -> str:
    return re.sub(r"[\s_-]+", "_", name.casefold())


def _material(name: str, situation: Situation) -> str:
    """As the section spells it."""
    assert situation.section
    names = [each.name for each in situation.section.numeric.used_materials if each.name]
    for each in names:
        if _folded(each) == _folded(name):
            return each
    fix = f"It has {', '.join(names[:9])}." if names else "Name it under [materials]."
    raise Refusal(f"the section has no material '{name[:50]}'. {fix}")
