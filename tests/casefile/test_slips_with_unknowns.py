"""What a slip gives where givens are unknown. Each student's working is done here by hand."""

import math

from pytest import approx

from genprobs.manifest.reading import StoredProblem
from genprobs.marking.judge import judge
from genprobs.marking.rework import Rework
from genprobs.marking.verdicts import Outcome
from tests.casefile.questions import point, rectangle, simple_span, udl
from tests.steps.support import sheet

CUBED = "Cubing the width"
AT_MID_SPAN = "Putting the whole of the uniform load at mid-span"
AT_THE_END = "Taking moments about A with all the uniform load on AC placed at C"


def variant_of(unknowns, *later, **tables):
    asks = [{"find": name} for name in (*unknowns, *later)]
    return sheet({"given": dict.fromkeys(unknowns, "?"), "ask": asks, **tables}).variant


def quoted(variant, name):
    return {a.name: value for a in variant.answers for slip, value in a.slips if slip.name == name}


def marked(variant, **given):
    keys = StoredProblem.model_validate(variant.record()).answers
    verdicts = judge(variant, keys, {name: float(f"{x:.3g}") for name, x in given.items()})
    return {name: verdict.slip or verdict.outcome for name, verdict in verdicts.items()}


def least_rectangle():
    beam, timber = simple_span("10 m", udl("15 kN/m")), {"timber": {"allowable": "12 MPa"}}
    return variant_of("b", "Ixx", beam=beam, section=rectangle("b", "2*b"), materials=timber)


def with_the_width_cubed(M):
    """The student has I = 2b·b³/12, and M·b/I = 12 MPa."""
    b = math.cbrt(6 * M / 12)
    return {"b": b, "Ixx": b**4 / 6}


def two_loads():
    reactions = [{"find": f"reaction_{n}", "equals": R} for n, R in ((1, "20 kN"), (2, "16 kN"))]
    beam = simple_span("6 m", udl("w"), point("2 m", "P"))
    return variant_of("wP", "moment_max", beam=beam, conditions=reactions)


# 6 × 16 = 6w × 6 + 2P and 6w + P = 36, and then the moment under the load is 20 × 2 − w × 2²/2.
TWO_LOADS_SLIPPED = {"w": 1, "P": 30, "moment_max": 38}


def test_a_line_that_led_to_the_unknown_keeps_its_slip_when_it_is_asked_for():
    assert quoted(least_rectangle(), CUBED) == approx(with_the_width_cubed(187.5e6))


def test_a_slip_moves_both_unknowns():
    assert quoted(two_loads(), AT_THE_END) == approx(TWO_LOADS_SLIPPED)


def test_a_slip_may_move_only_the_second_unknown():
    conditions = [
        {"find": "reaction_1", "equals": "10 kN"},
        {"find": "stress_max", "equals": "12 MPa"},
    ]
    beam, section = simple_span("4 m", udl("w")), rectangle("b", "2*b")
    variant = variant_of("wb", "Ixx", beam=beam, section=section, conditions=conditions)
    assert quoted(variant, CUBED) == approx(with_the_width_cubed(10e6))


def test_two_slips_both_move_the_unknown():
    variant = least_rectangle()
    slips = [slip for slip in variant.problem.slips if slip.name in (CUBED, AT_MID_SPAN)]
    rework = Rework(variant.problem)
    found = {a.name: rework.value(a.quantity, {}, slips) for a in variant.answers}
    assert found == approx(with_the_width_cubed(375e6))


def test_a_slip_on_the_way_to_an_unknown_costs_marks_once():
    followed = Outcome.FOLLOWED
    assert marked(least_rectangle(), **with_the_width_cubed(187.5e6)) == {
        "b": CUBED,
        "Ixx": followed,
    }
    assert marked(two_loads(), **TWO_LOADS_SLIPPED) == {
        "w": AT_THE_END,
        "P": followed,
        "moment_max": followed,
    }


def test_no_value_is_quoted_from_a_level_that_was_found_by_trial_for_the_right_size():
    variant = variant_of(
        "d",
        section={"shape": "semicircle", "diameter": "d"},
        materials={"steel": {"yield": "250 MPa"}},
        conditions=[{"find": "plastic_moment", "equals": "50 kN*m"}],
    )
    assert variant.problem.slips and not variant.answers[0].slips
