"""What one draw, trial or result keeps for the next must not change it."""

import pytest
from pytest import approx

from genprobs.authoring import GivenActions, Steps, sections
from problems.question.template import Style, Template
from tests.casefile.questions import TEE, changed, rectangle, simple_span, template, udl
from tests.steps.support import sheet


@pytest.mark.parametrize(
    ("given", "depth", "allowable"),
    [
        ({"x": "?"}, "x", "12 MPa"),
        ({"x": "?", "h": "x", "d": "h"}, "d", "12 MPa"),
        ({"x": "?"}, "200 mm", "12 MPa*x/(200 mm)"),
    ],
)
def test_a_section_that_rests_on_the_unknown_is_read_for_each_trial(given, depth, allowable):
    case = {
        "given": given,
        "beam": simple_span("4 m", udl("4 kN/m")),
        "section": rectangle("100 mm", depth),
        "materials": {"timber": {"allowable": allowable}},
        "ask": [{"find": "x"}],
    }
    assert sheet(case).results["x"][0] == approx(200)  # 8 kN·m over 100·200²/6 mm³ is 12 MPa


def test_one_result_at_two_places_has_two_values():
    asks = [{"find": "moment", "at": f"{x} m", "name": f"at_{x}"} for x in (1, 2)]
    results = sheet({"beam": simple_span("4 m", udl("4 kN/m")), "ask": asks}).results
    assert [results[name][0] for name in ("at_1", "at_2")] == approx([6, 8])


def test_a_draw_does_not_depend_on_the_choices_and_units_of_earlier_ones():
    text = changed(TEE, 'w = "4 kN/m"', 'w = {one_of = ["4 kN/m", "5 kN/m", "300 lbf/ft"]}')
    draws = [(Style(units), seed) for seed in range(4) for units in ("si", "us")]
    used = template(text)
    assert [used.draw(*each).record() for each in draws] == [
        template(text).draw(*each).record() for each in draws
    ]


def test_a_template_may_give_heights_as_a_list():
    def upper_half(p):
        b, d = p.given("b", "width", 100, "mm"), p.given("d", "depth", 200, "mm")
        bent = GivenActions(p.given("M", "moment", 12e6, "kN*m"))
        Steps(p, None, sections.rectangle(b, d), bent).ask("force_on", heights=[d / 2, d])

    [answer] = Template("own/half", "Half", 1, upper_half).draw(Style(), 0).answers
    assert answer.quantity.value == approx(-12e6 / (2 * 200 / 3))
