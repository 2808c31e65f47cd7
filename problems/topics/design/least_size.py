"""The least rectangle, round bar or tube for a given load, and for a heavier one."""

from problems.authoring import (
    Actions,
    Case,
    Dim,
    Expr,
    GivenSection,
    Problem,
    Quantity,
    Scene,
    Section,
    SectionDrawing,
    Steps,
    common_scale,
    named,
    root,
    sections,
    stresses,
)

from . import _shared as shared

TITLE = "Sizing a section"
DIFFICULTY = 1

# The member as a simple span and as a cantilever, then the size wanted and its symbol.
SHAPES = {
    "rectangle": ("A timber floor beam", "A timber beam under a balcony", "width", "b"),
    "bar": (
        "The steel spindle of a cable drum",
        "A steel peg for hanging coils of cable",
        "diameter",
        "d",
    ),
    "tube": ("A steel lifting bar", "The steel arm of a storage rack", "outside diameter", "D"),
}
# Lengths of a simple span, SI and US, and its usual length in depths.
SPANS = {
    "rectangle": ("3 to 6 by 0.25 m", "10 to 20 by 1 ft", 16),
    "bar": ("0.6 to 1.2 by 0.05 m", "2 to 4 by 0.25 ft", 22),
    "tube": ("1.5 to 3 by 0.1 m", "5 to 10 by 0.5 ft", 24),
}
CANTILEVERS = {
    "rectangle": ("1.2 to 2.4 by 0.1 m", "4 to 8 by 0.5 ft", 8),
    "bar": ("0.25 to 0.6 by 0.05 m", "1 to 2 by 0.25 ft", 12),
    "tube": ("0.8 to 1.6 by 0.1 m", "2.5 to 5 by 0.5 ft", 13),
}


def build(p: Problem) -> None:
    p.in_pounds()
    shape = p.choose("shape", SHAPES)
    cantilever = p.choose("support", ["simple", "cantilever"]) == "cantilever"
    loading = p.choose("loading", ["uniform", "point"])
    member, (wanted, symbol) = SHAPES[shape][cantilever], SHAPES[shape][2:]
    si, us, depths = (CANTILEVERS if cantilever else SPANS)[shape]
    L = p.draw("L", "length", si, us)
    steel = "100 to 160 by 10 MPa", "15000 to 24000 by 1000 psi"
    allowable = shared.TIMBER if shape == "rectangle" else steel
    f = p.draw("sigma", "allowable stress", *allowable, symbol="f")
    n = None
    if shape == "rectangle":
        n = p.draw("n", "ratio of depth to width", "1.5, 2, 2.5, 3")
    elif shape == "tube":
        n = p.draw("n", "ratio of inside to outside diameter", "0.6, 0.7, 0.75, 0.8, 0.85")
    r = p.draw("r", "rise in the load", "25, 30, 40, 50, 60, 75, 80 percent")
    modulus = (L.value / depths) ** 3 / 14
    w, W = shared.draw_loads(p, L, loading, f.value * modulus, (0.5, 1.2), cantilever)
    beam = shared.standard_beam(L, w, W, cantilever)
    steps = Steps(p, beam, GivenSection((), [sections.material("", allowable=f)]))
    moment = steps.true("moment_size")

    def true_size(times: float) -> float:
        def excess(size: float) -> float:
            field = stresses(_section(shape, size, n), Actions(times * moment))
            return field.greatest().value - f.value

        return root(excess, 0.1, 1e4)

    unit = "kN*m" if shape == "rectangle" else "N*m"
    peak, label = (
        ("moment_min", "bending moment at the fixed end") if cantilever else ("moment_max", "")
    )
    M = steps.ask(peak, marks=2, unit=unit, label=label, hint=shared.PEAK_HINTS[cantilever])
    Z = steps.ask("required_modulus")

    p.ask("Size", f"Find the least {wanted} ${symbol}$.")
    why = {
        "rectangle": "With a depth of $nb$, the modulus $bd^2/6$ becomes $n^2b^3/6$.",
        "bar": r"The modulus of a solid round bar is $\pi d^3/32$.",
        "tube": r"With a bore of $nD$, the modulus of a tube is $\pi D^3(1 - n^4)/32$.",
    }[shape]
    size = p.solve(
        symbol,
        lambda size: _modulus(p, shape, n, **{symbol: size}) - Z,
        f"{why} It must equal {Z:s}.",
        root=_modulus(p, shape, n, Z=Z),
        limit="lower",
    )
    hint = f"{why} Set it equal to the modulus of part (b), and take a cube root."
    p.answer("least_size", size, f"least {wanted}", 3, true=lambda: true_size(1), hint=hint)
    p.say(_in_practice(p, shape, size.value, n))
    section = _section(shape, size.value, n)
    if p.illustrated:
        p.sketch(shared.stress_figure(p, section, M.value))

    p.ask(
        "A heavier load",
        f"Find the least {wanted} if the load is raised by {r}"
        f"{' and the section keeps its proportions' if n else ''}.",
    )
    why = (
        "The moment rises in proportion to the load, and so does the modulus needed. The size "
        "rises much less, as the cube root of the modulus."
    )
    Z_2 = p.line("Z_2", (1 + r) * Z, why)
    larger = p.line(f"{symbol}_2", _modulus(p, shape, n, Z=Z_2), limit="lower")
    label = f"least {wanted} for the heavier load"
    hint = "The modulus needed is in proportion to the load, and a modulus goes as the size cubed."
    p.answer("larger_size", larger, label, 3, true=lambda: true_size(1 + r.value), hint=hint)
    p.say(_in_practice(p, shape, larger.value, n))

    p.check(
        "Find the stress that the heavier load causes in the section of part (d), by way of $I$."
    )
    M_2, depth = p.line("M_2", (1 + r) * (abs(M) if cantilever else M), unit=unit), larger
    if n is None:
        I = p.line("I", p.use("circle/diameter", d=larger))
    elif shape == "tube":
        I = p.line("I", p.use("circle/hollow", D=larger, d=n * larger))
    else:
        depth = p.line("d_2", n * larger)
        I = p.line("I", p.use("rectangle/Ixx", b=larger, d=depth))
    found = p.line("sigmaprime", p.use("flexure-formula/size", M=M_2, c=depth / 2, I=I))
    p.agree(found, f, "This is the allowable stress.")

    advice = "Strength grows as the cube of the size, so a small increase goes a long way."
    p.slip(larger, (1 + r) * size, "Raising the size by the same percentage as the load", advice)

    form = "a solid round bar"
    if n:
        form = f"a tube whose inside diameter is {n} times its outside diameter"
        if shape == "rectangle":
            form = f"a rectangle whose depth is {n} times its width"
    p.state(
        f"{member} {shared.beam_words(L, w, W, cantilever)}. It is to be {form}, and the bending "
        f"stress must not exceed {f}. Ignore its own weight."
    )
    if p.illustrated:
        p.figure(shared.beam_figure(p, beam), _lettered(shape, section, n))
    p.case = Case(beam=beam.numeric, section=section)


def _modulus(p: Problem, shape: str, n: Quantity | None, **known: Expr) -> Expr:
    """The shape's formula, which gives the modulus from the size or the size from the modulus."""
    if n is None:
        return p.use("section-modulus/circle", **known)
    name = "tube-ratio" if shape == "tube" else "proportioned"
    return p.use(f"section-modulus/{name}", n=n, **known)


def _section(shape: str, size: float, n: Quantity | None) -> Section:
    if n is None:
        return Section(named.round_bar(size, "steel"))
    if shape == "tube":
        return Section(named.tube(size, size * (1 - n.value) / 2, "steel"))
    return Section(named.rectangle(size, n.value * size, "timber"))


def _in_practice(p: Problem, shape: str, size: float, n: Quantity | None) -> str:
    if n is None:
        return f"In practice, use a bar of diameter {p.length(p.next_size(size, 5, 0.125))}."
    if shape == "tube":
        outside = p.length(p.next_size(size, 5, 0.25))
        wall = p.length(p.next_size(size * (1 - n.value) / 2, 1, 0.0625))
        return f"In practice, use a tube {outside} across, with a wall {wall} thick."
    width, depth = (p.length(p.next_size(each, 25, 0.5)) for each in (size, n.value * size))
    return f"In practice, use a timber {width} wide and {depth} deep."


def _lettered(shape: str, section: Section, n: Quantity | None) -> Scene:
    """Always drawn the same height, so that its scale says nothing of the answer."""
    left, _, right, top = section.parts[0].shape.bounds
    dims = [Dim(left, right, f"${SHAPES[shape][3]}$", "above")]
    if n and shape == "tube":
        dims.append(Dim(n.value * left, n.value * right, f"${n.value:g}D$", "below"))
    elif n:
        dims.append(Dim(0, top, f"${n.value:g}b$"))
    return SectionDrawing(section, scale=common_scale(section, height=60)).dimensions(*dims).scene()
