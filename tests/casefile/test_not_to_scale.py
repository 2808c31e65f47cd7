"""A question's figure is the same whatever its unknown turns out to be."""

# ruff: noqa: E501

from math import cos, radians, sin

import pytest
from pytest import approx

from problems.page.blocks import Figure
from problems.page.text import runs
from tests.casefile.questions import point, rectangle, simple_span, udl
from tests.steps.support import boxes, faults, sheet


def flanged(shape, **sizes):
    usual = {"width": "150 mm", "depth": "240 mm", "flange": "20 mm", "web": "12 mm"}
    return {"shape": shape, **usual, **sizes}


def block(name, width, depth, y, **more):
    return {"name": name, **rectangle(width, depth), "y": y, **more}


def equals(find, **where):
    return lambda value: {"conditions": [{"find": find, "equals": value, **where}]}


def sized(section, *areas, **more):
    return {"section": section, **more}, equals("area"), [f"{area} mm^2" for area in areas]


def placed(beam, find, *values, **where):
    return {"beam": beam}, equals(find, **where), values


def stressed(*values, height="0", **tables):
    return (
        {"section": rectangle("100 mm", "200 mm"), **tables},
        equals("stress", height=height),
        values,
    )


def reinforced(concrete, *moments):
    concrete = {"width": "300 mm", "steel_area": "1500 mm^2", "modular_ratio": 15, **concrete}
    concrete |= {
        "effective_depth": "u",
        "allowable_concrete": "9 MPa",
        "allowable_steel": "140 MPa",
    }
    return {"concrete": concrete}, lambda M: {"actions": {"moment": M}}, moments


def loaded(*loads):
    return simple_span("6 m", *loads)


WEB = block("web", "20 mm", "200 mm", "100 mm")
BORE = {"shape": "circle", "diameter": "u", "y": "100 mm", "hole": True}
CORNERS = [["0", "0"], ["120 mm", "0"], ["60 mm", "u"], ["0", "u"]]
MOMENT = {"moment": "10 kN*m"}
AT_A = {"find": "stress", "height": "40 mm", "across": "0", "point": "A"}
# Each has its tables, those that fix the unknown, and two values for them.
CASES = {
    "rectangle's depth": sized(rectangle("100 mm", "u"), 10000, 31000),
    "rectangle's width": sized(rectangle("u", "300 mm"), 15000, 60000),
    "I's depth": sized(flanged("i", depth="u"), 7500, 10000),
    "I's web": sized(flanged("i", web="u"), 7500, 10000),
    "tee's flange": sized(flanged("tee", flange="u"), 4500, 8000),
    "tee's width": sized(flanged("tee", width="u"), 4500, 8000),
    "channel's width": sized(flanged("channel", width="u"), 4500, 8000),
    "zed's depth": sized(flanged("zed", depth="u"), 7500, 10000),
    "angle's leg": sized({"shape": "angle", "width": "u", "depth": "150 mm", "thickness": "12 mm"}, 2400, 4000),
    "box's wall": sized({"shape": "box", "width": "100 mm", "depth": "200 mm", "thickness": "u"}, 3000, 9000),
    "box in proportion": sized({"shape": "box", "width": "u", "depth": "2*u", "thickness": "10 mm"}, 3000, 9000),
    "tube's wall": sized({"shape": "tube", "diameter": "120 mm", "thickness": "u"}, 2000, 6000),
    "tube's diameter": sized({"shape": "tube", "diameter": "u", "thickness": "8 mm"}, 2000, 6000),
    "triangle": sized({"shape": "triangle", "width": "90 mm", "depth": "u"}, 3000, 9000),
    "trapezoid": sized({"shape": "trapezoid", "width": "90 mm", "top_width": "u", "depth": "150 mm"}, 9000, 16000),
    "polygon": sized({"shape": "polygon", "points": CORNERS}, 9000, 16000),
    "bore": sized({"parts": [block("bar", "120 mm", "200 mm", "100 mm"), BORE]}, 17000, 23000),
    "plate's width": sized({"parts": [block("plate", "u", "20 mm", "210 mm"), WEB]}, 5000, 9000),
    "ratio": sized(rectangle("100 mm", "u*100 mm"), 15000, 31000),
    "glued": sized(rectangle("100 mm", "u") | {"glue_lines": ["50 mm"]}, 15000, 31000),
    "shaded": sized(flanged("i", depth="u"), 7500, 10000, actions=MOMENT, ask=[{"find": "u"}, {"find": "force_on", "part": "top flange"}]),
    "named point": sized(rectangle("u", "2*u"), 15000, 31000, actions=MOMENT, ask=[{"find": "u"}, AT_A]),
    "point's height": stressed("3 MPa", "10 MPa", height="u", actions=MOMENT, ask=[{"find": "u"}, AT_A | {"height": "u"}]),
    "envelope": stressed("10 MPa", "25 MPa", section={"Ixx": "5e7 mm^4", "width": "100 mm", "depth": "u"}, actions=MOMENT),
    "offset": stressed("1 MPa", "8 MPa", actions={"axial": "-100 kN", "ey": "u"}),
    "flanged concrete": reinforced({"flange_width": "900 mm", "flange_depth": "100 mm"}, "80 kN*m", "120 kN*m"),
    "top steel": reinforced({"compression_steel_area": "600 mm^2", "compression_steel_depth": "50 mm"}, "80 kN*m", "120 kN*m"),
    "load's place": placed(loaded(point("u", "12 kN")), "reaction_1", "3 kN", "6 kN"),
    "load among others": placed(loaded(point("2 m", "6 kN"), point("u", "12 kN")), "reaction_1", "8 kN", "6.5 kN"),
    "load's end": placed(loaded(udl("4 kN/m") | {"to": "u"}), "reaction_2", "2 kN", "9 kN"),
    "span": placed(simple_span("u", point("2 m", "12 kN")), "reaction_1", "3 kN", "9 kN"),
    "overhang": placed(loaded(point("6 m + u", "12 kN")) | {"length": "6 m + u"}, "reaction_2", "14 kN", "20 kN"),
    "hinge": placed(loaded(udl("4 kN/m")) | {"supports": [{"type": "fixed", "at": "0"}, {"type": "roller", "at": "6 m"}], "hinges": ["u"]}, "reaction_2", "4 kN", "9 kN"),
    "intensity": placed(loaded({"type": "linear", "start": "4 kN/m", "end": "u"}), "reaction_2", "9 kN", "30 kN"),
}  # fmt: skip


def solutions(name):
    tables, fixing, values = CASES[name]
    return [
        sheet({"given": {"u": "?"}, "ask": [{"find": "u"}], **tables, **fixing(v)}) for v in values
    ]


def figure_of(solution):
    return next(block for block in solution.working.statement if isinstance(block, Figure))


def labels(figure):
    return ["".join(runs(label.text)) for scene in figure.scenes for label in scene.labels]


def numbers(figure):
    """Every coordinate of the drawing."""
    return [
        x for scene in figure.scenes for path in scene.paths for line in path.lines for x in line
    ]


@pytest.mark.parametrize("name", CASES)
def test_two_answers_have_one_figure(name):
    first, second = both = solutions(name)
    assert first.results["u"][0] != approx(second.results["u"][0], rel=0.15)
    one, other = map(figure_of, both)
    assert numbers(one) and numbers(one) == approx(numbers(other), abs=0.02)
    assert labels(one) == labels(other)
    assert ("not to scale" in one.caption.lower()) == (name != "offset")
    assert name in ("offset", "point's height") or any("u" in label for label in labels(one))
    assert not faults(first)


def test_an_answer_that_equals_a_known_length_is_still_labelled_by_its_letter():
    # The load is 4 m along, so it is 2 m from each of its neighbours, as the first is from the end.
    solution = solutions("load among others")[0]
    assert solution.results["u"] == (approx(4), "m")
    lengths = [r"2\,\mathrm{m}", r"u - 2\,\mathrm{m}", r"6\,\mathrm{m} - u"]
    assert [label for label in labels(figure_of(solution)) if "{m}" in label] == lengths


def test_a_label_has_no_symbol_that_the_question_lacks():
    assert r"u - 40\,\mathrm{mm}" in labels(figure_of(solutions("I's depth")[0]))
    assert "u" in labels(figure_of(solutions("overhang")[0]))


def test_an_unknown_angle_is_drawn_at_an_ordinary_one():
    def figure(stress):
        tables = {
            "section": rectangle("100 mm", "200 mm"),
            "actions": MOMENT | {"angle": "atan(k)"},
        }
        tables |= equals("stress", height="100 mm", across="0")(stress)
        given = {"k": "?"}
        return figure_of(sheet({"given": given, "ask": [{"find": "k"}], **tables}))

    assert numbers(figure("5 MPa")) == approx(numbers(figure("15 MPa")))


def test_two_unknown_sizes_are_both_hidden():
    def figure(area, centroid):
        conditions = [{"find": "area", "equals": area}, {"find": "centroid_y", "equals": centroid}]
        section = flanged("i", width="b", depth="d")
        asks = [{"find": "b"}, {"find": "d"}]
        given = {"b": "?", "d": "?"}
        return figure_of(
            sheet({"given": given, "section": section, "conditions": conditions, "ask": asks})
        )

    assert numbers(figure("7000 mm^2", "100 mm")) == approx(numbers(figure("9000 mm^2", "200 mm")))


def test_the_solution_draws_what_was_found():
    def drawn(solution):
        return [numbers(b) for b in solution.variant.solution() if isinstance(b, Figure)]

    for name in ("shaded", "load's place"):
        first, second = map(drawn, solutions(name))
        assert first and first != second


def test_what_is_all_in_proportion_to_the_unknown_stays_to_scale():
    beam = simple_span("20*u", point("5*u", "10 kN"))
    tables = {"beam": beam, "section": rectangle("u", "3*u"), **equals("stress_max")("10 MPa")}
    assert not figure_of(sheet({"given": {"u": "?"}, "ask": [{"find": "u"}], **tables})).caption


BENT = {"section": rectangle("100 mm", "200 mm"), "actions": {"moment": "5 kN*m"}}


def test_an_unknown_angle_is_sought_within_a_right_angle():
    case = BENT | {"given": {"a": "?"}, "actions": {"moment": "5 kN*m", "angle": "a"}}
    case |= equals("stress_max")("10 MPa") | {"ask": [{"find": "a"}]}
    angle = sheet(case).results["a"][0]
    assert 0 < angle < 90
    assert 7.5 * cos(radians(angle)) + 15 * sin(radians(angle)) == approx(10)


@pytest.mark.parametrize(
    ("place", "stated"),
    [
        ({"height": "130 mm"}, True),
        ({"height": "130 mm", "across": "0 mm"}, True),
        ({"height": "200 mm", "across": "30 mm"}, True),
        ({"height": "200 mm"}, False),
        ({"height": "0 mm", "across": "100 mm"}, False),
    ],
)
def test_a_named_point_has_its_place_stated_unless_the_figure_fixes_it(place, stated):
    solution = sheet(BENT | {"ask": [{"find": "stress", "point": "A", **place}]})
    assert ("at A (" in boxes(solution)) == stated
