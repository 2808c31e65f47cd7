"""The lightest section in a table that carries a load and its own weight."""

from bisect import bisect
from functools import partial
from zlib import crc32

from problems.authoring import (
    BeamDrawing,
    Case,
    GivenSection,
    Misfit,
    Problem,
    Quantity,
    Steps,
    Table,
    bar_chart,
    listed,
    sections,
)

from . import _shared as shared
from ._stock import RANGES, UNITS, Stock, stock

TITLE = "The lightest section from a table"
DIFFICULTY = 2

SETTINGS = {
    "office": "A steel floor beam in an office",
    "roof": "A steel beam under a roof garden",
    "car park": "A steel beam in a car park",
    "shop": "A steel beam over a new shop front",
}
LETTERS = "ABCDEFG"


def build(p: Problem) -> None:
    member = SETTINGS[p.choose("setting", SETTINGS)]
    loading = p.choose("loading", ["uniform", "point", "both"])
    factors = tuple(p.unit(name).factor for name in UNITS[p.us])
    stocked = stock(p.choose("range", RANGES), p.us, factors)
    too_small = int(p.choose("rows too small", ["1", "2", "3"]))
    row = p.choose("row", LETTERS, earlier="by depth")
    trials = int(p.choose("trials", ["1", "2"], earlier="1"))
    L = p.draw("L", "span", "6 to 12 by 0.25 m", "18 to 40 by 0.5 ft")
    f = p.draw("sigma_a", "allowable stress", *shared.STEEL, symbol="f")
    # A light section about a twentieth of the span deep. Own weight tells more on a shallower one.
    depth = L.value / (19 if trials == 1 else 24)
    w, W = shared.draw_loads(p, L, loading, f.value * depth**3 / 70, (0.55, 1.35))

    def stress(weight: float, modulus: float) -> float:
        return (
            shared.true_moment(L.value, weight + (w.value if w else 0), W.value if W else 0)
            / modulus
        )

    needed = stress(0, 1) / f.value
    start = max(0, bisect(stocked, (needed,)) - too_small)
    offered = stocked[start : start + len(LETTERS)]
    p.require(all(abs(s.modulus / needed - 1) > 0.012 for s in offered))
    adequate = sorted((s for s in offered if s.modulus > needed), key=lambda s: s.weight)
    tried: list[Stock] = []
    for best in adequate:
        tried.append(best)
        use = stress(best.weight, best.modulus) / f.value
        p.require(abs(use - 1) > 0.01 and (use < 1) == (len(tried) == trials))
        if use < 1:
            break
    else:
        raise Misfit("no section in the table is strong enough.")
    tempting = tried[0] if tried[1:] else min(adequate)
    p.require(best is not tempting and best.modulus < 1.6 * needed)
    p.require(all(abs(s.weight / best.weight - 1) > 0.025 for s in adequate if s is not best))
    letters = dict(zip(_in_rows(offered, best, row), LETTERS, strict=False))

    beam = shared.standard_beam(L, w, W)
    steps = Steps(p, beam, GivenSection((), [sections.material("steel", allowable=f)]))
    p.case = Case(beam=beam.numeric)
    # The steps' own diagram would letter the beam's points, and here letters name the sections.
    steps.work.illustrated = False
    M = steps.ask("moment_max", marks=2, hint=shared.PEAK_HINTS[False])
    if p.illustrated:
        drawing = BeamDrawing(beam.numeric, [f"{load}" for load in (w, W) if load], width=150)
        p.sketch(drawing.moment(steps.solution, partial(p.label, unit=M.unit.name)).scene())
    steps.ask(
        "required_modulus", marks=1, text="Find the least section modulus that this moment needs."
    )

    p.ask(
        "Choice",
        "Choose the lightest section that can carry the loads and its own weight, and find its "
        "total weight over the span.",
    )
    p.say(
        f"From the lightest up, the sections with at least that modulus are "
        f"{listed([letters[s] for s in adequate])}. Try them in turn. A beam's own weight is one "
        "more uniform load, which adds to the moment at mid-span."
    )
    bars = [(letters[s], s.weight, p.length(s.weight, UNITS[p.us][1])) for s in adequate]
    if p.illustrated:
        p.sketch(bar_chart(bars), caption="Weights of the sections with a large enough modulus.")
    for section in tried:
        Z, weight, added = _trial(p, section, letters[section], M, L, f)
    options = [f"section {letter}" for letter in sorted(letters.values())]
    hint = (
        "Of the sections with a large enough modulus, try the lightest. Add the moment of its own "
        "weight, and see if its modulus is still enough."
    )
    p.choice("section", options, f"section {letters[best]}", "lightest adequate beam", 2, hint=hint)
    why = "Its total weight is its weight per unit length times the span."
    total = p.line("W_s", weight * L, why, unit="lbf" if p.us else "kN")

    def lightest() -> Stock:
        safe = (s for s in offered if stress(s.weight, s.modulus) <= f.value)
        return min(safe, key=lambda s: s.weight)

    label = "total weight of the chosen beam"
    p.answer("beam_weight", total, label, 2, true=lambda: lightest().weight * L.value)

    p.ask(
        "Greatest stress",
        "Find the greatest tensile stress in that section, with its own weight included.",
    )
    why = "Divide the whole moment at mid-span by the section's own modulus."
    sigma = p.line("sigma", p.use("section-modulus/stress", M=M + added, Z=Z), why)
    p.answer(
        "greatest_stress",
        sigma,
        "greatest tensile stress, with own weight",
        3,
        true=lambda: stress(lightest().weight, lightest().modulus),
        hint="Add the moment due to the chosen section's own weight, and divide by its modulus.",
    )

    p.check(
        "Take moments about mid-span for the left half, with all the loads at once. The "
        "distributed load on that half adds up to $P$, acting a quarter of the span from the cut."
    )
    P = p.line("P", (w * L + total if w else total) / 2)
    R = p.line("R", P + W / 2 if W else P, "By symmetry, the reaction is half of all the load.")
    found = p.line("sigmaprime", (R * (L / 2) - P * (L / 4)) / Z)
    p.agree(found, sigma, "This is the stress of part (d), and it is below the allowable stress.")

    slip = f"Choosing section {letters[tempting]} because its modulus is closer"
    advice = "Compare the weights of all that are adequate: a deeper section is often lighter."
    if tried[1:]:
        slip = f"Keeping section {letters[tempting]}"
        advice = "It can carry the loads, but not its own weight as well."
    p.slip(total, total * (tempting.weight / best.weight), slip, advice)

    p.state(
        f"{member} {shared.beam_words(L, w, W)}, besides its own weight. The bending stress must "
        f"not exceed {f}, and the beam is held against buckling. Leave out its own weight in parts "
        "(a) and (b)."
    )
    if p.illustrated:
        p.figure(shared.beam_figure(p, beam))
    p.state("These I-sections are in stock.")
    p.state(_table(p, letters))


def _in_rows(offered: tuple[Stock, ...], best: Stock, row: str) -> list[Stock]:
    """In order of depth the answer is nearly always low down, so the rows are shuffled."""
    if row not in LETTERS:
        return sorted(offered, key=lambda s: (s.depth, s.weight))
    rows = [section for section in offered if section is not best]
    rows.sort(key=lambda s: crc32(f"{s.modulus:.3g} {best.weight:.3g}".encode()))
    rows.insert(LETTERS.index(row), best)
    return rows


def _trial(
    p: Problem, section: Stock, letter: str, M: Quantity, L: Quantity, f: Quantity
) -> tuple[Quantity, Quantity, Quantity]:
    """Its modulus and its weight from the table, and the moment that the weight adds."""
    modulus_unit, weight_unit, _ = UNITS[p.us]
    Z = p.measured(f"Z_{letter}", section.modulus, modulus_unit)
    weight = p.measured(f"w_{letter}", section.weight, weight_unit)
    why = f"Section {letter} has {Z:=} and weighs {weight:=}."
    added = p.line(f"M_own_{letter}", p.use("load-shear-moment/udl", w=weight, L=L), why)
    needed = p.line(f"Z_min_{letter}", p.use("section-modulus/required", M=M + added, sigma=f))
    if needed.value > Z.value:
        p.say(f"That is more than {Z:s}, so its own weight rules section {letter} out.")
    else:
        p.say(f"That is less than {Z:s}, so section {letter} will do.")
    return Z, weight, added


def _table(p: Problem, letters: dict[Stock, str]) -> Table:
    modulus, weight, depth = map(p.unit, UNITS[p.us])
    thousands, power = (1, "") if p.us else (1000, r"10^{3}\,")
    rows = []
    for section, letter in letters.items():
        numbers = section.weight / weight.factor, section.modulus / modulus.factor / thousands
        cells = (f"${n:.0f}$" if n > 99.9 else f"${n:#.3g}$" for n in numbers)
        rows.append((letter, f"${section.depth / depth.factor:g}$", *cells))
    d, w, Z = (unit.tex.removeprefix(r"\,") for unit in (depth, weight, modulus))
    header = (
        ("Section", "Depth", "Weight", "Modulus $Z$"),
        ("", f"(${d}$)", f"(${w}$)", f"(${power}{Z}$)"),
    )
    return Table("lrrr", header, tuple(rows))
