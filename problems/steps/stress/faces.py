"""Where along a beam, and on which face, each of its two greatest stresses acts."""

from __future__ import annotations

from functools import partial

from derive.mechanics.stress import stresses
from problems.refusals import Misfit, Refusal
from problems.steps.library import look_up
from problems.steps.section.transformed import is_composite
from problems.steps.step import Choice, Where, Work, run, step
from problems.steps.stress.loading import is_skew

_OPTIONS = {
    (1, "top"): "top face under the sagging moment",
    (1, "bottom"): "bottom face under the sagging moment",
    (-1, "top"): "top face under the hogging moment",
    (-1, "bottom"): "bottom face under the hogging moment",
}
_SENSES = {1: "tension", -1: "compression"}


def _face(sign: int, work: Work, where: Where) -> Choice:
    if is_skew(work.case) or is_composite(work):
        raise Refusal("the face is asked only of one material, bent about the horizontal axis.")
    p, section, sense = work.p, work.section.numeric, _SENSES[sign]
    rivals = []
    for actions in work.case.critical_actions:
        if actions.moment:
            field = stresses(section, actions)
            stress = (field.greatest() if sign > 0 else field.least()).value
            face = "bottom" if sign * actions.net_moment > 0 else "top"
            rivals.append((sign * stress, _OPTIONS[1 if actions.moment > 0 else -1, face]))
    rivals.sort(reverse=True)
    if not rivals or rivals[0][0] <= 0 or (rivals[1:] and rivals[1][0] > 0.999 * rivals[0][0]):
        raise Misfit(f"no one face has the greatest {sense}. Change the loads.")
    p.prefer(not rivals[1:] or rivals[1][0] < 0.95 * rivals[0][0])
    check = None
    examined = {each[0] for each in p.worked.get(("stresses drawn", work.section), ())}
    if sum(title.startswith(("Sagging", "Hogging")) for title in examined) < len(rivals):
        name = "stress_max" if sign > 0 else "stress_min"
        check = run(work, *look_up(name, work.situation)).check
    sizes = [p.label(size, "MPa") for size, _ in rivals if size > 0]
    if sizes[1:]:
        p.say(
            f"The {sense} reaches {sizes[0]} under one moment, but only {sizes[1]} under the other."
        )
    else:
        p.say(f"The {sense} reaches {sizes[0]}.")
    question = f"Say where the greatest {sense} acts."
    return Choice(
        question, f"place of the greatest {sense}", [*_OPTIONS.values()], rivals[0][1], check
    )


tension_face, compression_face = (
    step(
        f"{sense}_face",
        "number",
        "Where the stress is greatest",
        true=None,
        needs="section beam",
        marks=1,
        hint="The smaller moment may act on the farther face, so compare both moments.",
    )(partial(_face, sign))
    for sign, sense in _SENSES.items()
)
