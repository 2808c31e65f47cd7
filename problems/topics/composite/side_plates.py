"""The same steel at the sides of a timber beam, or on its top and bottom: which is stronger?"""

from derive.algebra.expr import call
from derive.mechanics.case import Case
from problems.figures.dimensions import Dim
from problems.figures.section import SectionDrawing, common_scale
from problems.numbers import is_exact
from problems.problem import Problem
from problems.topics.composite import _shared as shared

TITLE = "Side plates against plates top and bottom"
DIFFICULTY = 3


def build(p: Problem) -> None:
    beam = shared.TIMBER_BEAMS[p.choose("setting", shared.TIMBER_BEAMS)]
    governs = p.choose("governs", ["timber", "steel"])
    b, d = shared.timber_size(p)
    t = p.draw("t", "thickness of a side plate", "5, 6, 8, 10 mm", "0.1875 to 0.375 by 0.0625 in")
    p.require(is_exact(t.number * d.number / b.number, 4 if p.us else 2))
    pair = shared.steel_and_timber(p)
    f_t, f_s = shared.timber_limit(p), shared.steel_limit(p)
    Z = p.use("section-modulus/rectangle", b=b, d=d)

    p.ask("Plates at the sides", "Find the moment of resistance of scheme A.")
    m = pair.ratio(p)
    matching = p.use("transformed-section/stress", m=m, sigma_2=f_t)
    p.require_apart(matching, f_s)
    weaker = "timber" if matching.value < f_s.value else "steel"
    p.require(weaker == governs)
    steel_A = p.line(
        "sigma_s_A",
        call("min", f_s, matching),
        "Both materials reach the top and bottom faces. The steel's stress there is held either "
        f"by its own limit or by $m$ times the timber's. Here the {weaker} governs.",
    )
    timber_A = p.line("sigma_t_A", p.use("transformed-section/stress", sigma_1=steel_A, m=m))
    M_sA = p.line(
        "M_s_A",
        p.use("flitched-beam/sides", sigma=steel_A, t=t, d=d),
        "The plates and the timber each resist a moment at these stresses, and the moments add.",
    )
    M_tA = p.line("M_t_A", p.use("section-modulus/moment", sigma=timber_A, Z=Z))
    M_A = p.line("M_A", M_sA + M_tA, limit="upper")
    p.answer("moment_of_resistance", M_A, "moment of resistance of scheme A", 4)

    p.ask("Plates top and bottom", "Find the plate thickness and moment of resistance of scheme B.")
    t_B = p.line("t_B", t * d / b, "Each plate keeps its area, $td$, but is now $b$ wide.")
    p.answer("plate_thickness", t_B, "plate thickness in scheme B", 1)
    D = p.line("D", d + 2 * t_B)
    p.require_apart(matching * D / d, f_s)
    weaker = "timber" if (matching * D / d).value < f_s.value else "steel"
    steel_B = p.line(
        "sigma_s_B",
        call("min", f_s, matching * D / d),
        "The steel now reaches further from the axis than the timber, so its greatest strain is "
        f"$D/d$ times the timber's. In this scheme the {weaker} governs.",
    )
    timber_B = p.line(
        "sigma_t_B", p.use("transformed-section/stress", sigma_1=steel_B * d, m=m * D)
    )
    M_sB = p.line("M_s_B", p.use("flitched-beam/top-bottom", sigma=steel_B, b=b, d=d, t=t_B))
    M_tB = p.line("M_t_B", p.use("section-modulus/moment", sigma=timber_B, Z=Z))
    M_B = p.line("M_B", M_sB + M_tB, limit="upper")
    p.answer("moment_of_resistance_B", M_B, "moment of resistance of scheme B", 4)

    p.ask("Comparison", "How many times as strong as scheme A is scheme B?")
    ratio = p.line(
        "r",
        M_B / M_A,
        "In scheme B all the steel works near its greatest stress, at the longest lever arm. In "
        "scheme A much of it lies idle near the neutral axis.",
    )
    p.answer("strength_ratio", ratio, "ratio of strengths", 1)

    x = (b.value + t.value) / 2
    plates = [shared.block("steel", t, d, x=side) for side in (-x, x)]
    sides = pair.section(shared.block("timber", b, d), *plates, limits=(f_s, f_t))
    plates = [shared.block("steel", b, t_B, level) for level in (-t_B.value, d.value)]
    flat = pair.section(shared.block("timber", b, d), *plates)
    shared.sketch_stresses(p, sides, M_A, "Scheme A at its moment of resistance.")
    shared.sketch_stresses(p, flat, M_B, "Scheme B at its moment of resistance.")

    p.check("Transform each scheme to timber, and find the moment from the timber's stress.")
    I_A = p.line("I_A", p.use("rectangle/Ixx", b=b + 2 * m * t, d=d))
    again = p.line("Mprime_A", p.use("flexure-formula/size", sigma=timber_A, I=I_A, c=d / 2))
    p.agree(again, M_A, "This is the moment of part (a). Scheme B is a wide rectangle less a void.")
    I_B = p.line(
        "I_B", p.use("rectangle/Ixx", b=m * b, d=D) - p.use("rectangle/Ixx", b=(m - 1) * b, d=d)
    )
    again = p.line("Mprime_B", p.use("flexure-formula/size", sigma=timber_B, I=I_B, c=d / 2))
    p.agree(again, M_B, "This is the moment of part (b).")

    p.slip(
        M_sB,
        steel_B * b * (D**2 - d**2) / 6,
        "Subtracting one section modulus from another for the plates of scheme B",
        "Second moments about one axis can be subtracted, but section moduli cannot.",
    )
    p.slip(M_sA, M_sA / 2, "Counting only one side plate")
    p.slip(M_sA, steel_A * b * d**2 / 6, "Giving the side plates the timber's width")

    p.state(
        f"{beam} is a timber {b} wide and {d} deep, to be strengthened with two steel plates that "
        f"are bolted on so that they cannot slip. In scheme A the plates are {t} thick and cover "
        "the sides. In scheme B the same area of steel covers the top and the bottom. The "
        f"allowable stresses are {f_t} in the timber and {f_s} in the steel. {pair.moduli()}"
    )
    scale, half = common_scale(sides, flat), b.value / 2
    sizes = Dim(0, d.value, f"{d}"), Dim(-half, half, f"{b}", "below")
    first = SectionDrawing(sides, scale=scale).materials()
    first.dimensions(*sizes, Dim(half, half + t.value, f"{t}", "above"))
    second = SectionDrawing(flat, scale=scale).materials()
    second.dimensions(*sizes, Dim(d.value, d.value + t_B.value, f"{t_B:s}"))
    p.figure(first.scene("Scheme A"), second.scene("Scheme B"))
    p.case = Case(section=sides)
