"""A problem kind of your own. Check it with: genprobs audit --templates FOLDER --topic own"""

from genprobs.authoring import Dim, Problem, Section, SectionDrawing, named

TITLE = "Stress in a floor joist"
DIFFICULTY = 1  # 1, 2 or 3


def build(p: Problem) -> None:
    # What is drawn: a symbol, its meaning, then round sizes in SI and in US units.
    p.in_pounds()  # a US version prints lb and psi, not kip and ksi
    b = p.draw("b", "width", "50, 63, 75, 100 mm", "1.5, 2.5, 3.5 in")
    d = p.draw("d", "depth", "150 to 300 by 25 mm", "6 to 12 by 0.5 in", between=(2 * b, 5 * b))
    L = p.draw("L", "span", "3 to 6 by 0.1 m", "10 to 20 by 0.5 ft", between=(14 * d, 24 * d))
    w = p.draw("w", "load", "0.8 to 3 by 0.1 kN/m", "50 to 200 by 5 lbf/ft")

    # What is asked, and how it is solved. use() takes a proved formula, and solves it for the
    # symbol that you leave out. `genprobs verify --formulas` lists them.
    p.ask("Bending moment", "Find the greatest bending moment.")
    why = "The load is uniform, so the moment is greatest at mid-span."
    M = p.line("M", p.use("load-shear-moment/udl", w=w, L=L), why)
    p.answer("moment_max", M, "greatest bending moment", marks=2)

    p.ask("Stress", "Find the greatest tensile stress.")
    I = p.line("I", p.use("rectangle/Ixx", b=b, d=d), "The joist bends about its mid-depth.")
    why = "The stress is greatest at the bottom face, $d/2$ from the neutral axis."
    sigma = p.line("sigma", p.use("flexure-formula/size", M=M, c=d / 2, I=I), why)
    p.require(4 <= sigma.value <= 12)  # .value is in N and mm; a silly draw is made again
    p.answer("stress_max", sigma, "greatest tensile stress", marks=4)

    p.check("The two triangular stress blocks form a couple, which must equal the moment.")
    F = p.line("F", p.use("stress-couple/force", sigma=sigma, b=b, d=d))
    a = p.line("a", p.use("stress-couple/arm", d=d))
    p.agree(p.line("M_c", p.use("stress-couple/moment", F=F, a=a)), M, "It does.")

    # Mistakes that students make, the commonest first. Their wrong answers are computed.
    p.slip(sigma, M * d / I, "Using the whole depth for the distance to the face")
    p.slip_unconverted(sigma, M)

    # The question. {b} prints the value with its unit.
    p.state(
        f"A timber floor joist {b} wide and {d} deep is simply supported over {L}. It carries a "
        f"uniform load of {w}, which includes its own weight."
    )
    drawing = SectionDrawing(Section(named.rectangle(b.value, d.value, "timber")))
    drawing.dimensions(Dim(0, d.value, f"{d}"), Dim(-b.value / 2, b.value / 2, f"{b}", "below"))
    p.figure(drawing.scene())
