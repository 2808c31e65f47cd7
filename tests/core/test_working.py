import pytest

from derive.algebra.dimension import DimensionError
from derive.algebra.expr import call
from derive.convention import Convention
from problems.audit.printed import chain_reads_back, lines_read_back
from problems.page.blocks import Equation, Paragraph
from problems.page.units import KIPS, unit
from problems.worksheet.confirm import Disagreement
from problems.worksheet.working import Working


def sheet(y="up", units=None, **givens):
    working = Working(Convention(y), units or {})
    quantities = [
        working.given(name, name, number * unit(shown).factor, shown)
        for name, (number, shown) in givens.items()
    ]
    return working, *quantities


def test_a_line_shows_symbol_formula_numbers_result_and_derivation():
    w, b, d = sheet(b=(100, "mm"), d=(200, "mm"))
    w.line("I", w.use("rectangle/Ixx", b=b, d=d))
    numbers, result = r"\frac{100 \times 200^{3}}{12}", r"66.67\times10^{6}\,\mathrm{mm^{4}}"
    assert w.blocks() == [Equation(("I", r"\frac{b d^{3}}{12}", numbers, result), "rectangle")]


def test_a_conversion_is_shown_once_before_it_is_used():
    w, M, Z = sheet(M=(22.5, "kN*m"), Z=(1.5e6, "mm**3"))
    w.line("sigma", w.use("section-modulus/moment", M=M, Z=Z), "Why.")
    w.line("sigma_2", M / (2 * Z))
    reason, first, second = w.blocks()
    assert reason == Paragraph(
        r"Why. In consistent units, $M = 22.5\,\mathrm{kN{\cdot}m} = "
        r"22.5\times10^{6}\,\mathrm{N{\cdot}mm}$.",
        leads=True,
    )
    assert (first.tex[-1], second.tex[-1]) == (r"15\,\mathrm{MPa}", r"7.5\,\mathrm{MPa}")


def test_a_us_line_converts_feet_to_inches():
    w, M, Z = sheet(units=KIPS, M=(50, "kip*ft"), Z=(30, "in**3"))
    w.line("sigma", M / Z)
    assert w.blocks()[-1].tex[-2:] == (r"\frac{600}{30}", r"20\,\mathrm{ksi}")


def test_a_subtraction_gets_the_figures_that_it_needs():
    w, a, b = sheet(a=(1000, "mm"), b=(333, "mm"))
    third = w.line("t", a / 3)
    w.line("gap", third - b)
    first, second = w.blocks()
    assert first.tex[-1] == r"333.3333\,\mathrm{mm}"
    assert second.tex[-2:] == ("333.3333 - 333", r"0.3333\,\mathrm{mm}")
    assert list(lines_read_back(w.lines)) == []


@pytest.mark.parametrize("y", ["up", "down"])
def test_sagging_stretches_the_bottom_in_either_convention(y):
    w, M, c, I = sheet(y, M=(22.5, "kN*m"), c=(170, "mm"), I=(301.33e6, "mm**4"))
    stress = w.line("sigma", w.use("flexure-formula/stress", M=M, y=w.below(c), I=I))
    assert stress.value == pytest.approx(12.694, rel=1e-4)


def test_wrong_dimensions_and_failed_checks_stop_the_page():
    w, b, d = sheet(b=(100, "mm"), d=(200, "mm"))
    with pytest.raises(DimensionError):
        w.line("x", b + b * d)
    with pytest.raises(DimensionError):
        w.line("y", b * d, unit="mm")
    with pytest.raises(Disagreement):
        w.agree(w.line("z", b + d), 2 * d, "")


@pytest.mark.parametrize(
    ("numbers", "result"),
    [
        # The girder with I rounded to 1.9e8 before use; y shown as 100 where 150 was used.
        (r"\frac{65.625\times10^{6} \times 150}{186.36\times10^{6}}", r"51.8\,\mathrm{MPa}"),
        (r"\frac{65.625\times10^{6} \times 100}{186.36\times10^{6}}", r"52.8\,\mathrm{MPa}"),
    ],
)
def test_slips_from_printed_notes_do_not_read_back(numbers, result):
    assert list(chain_reads_back(numbers, [result]))
    right = r"\frac{65.625\times10^{6} \times 150}{186.36\times10^{6}}"
    assert not list(chain_reads_back(right, [r"52.8\,\mathrm{MPa}"]))


def test_a_column_has_one_power_of_ten_and_its_points_in_line():
    w = Working(Convention(), {})
    b, d = w.given("b", "", 100, "mm"), w.given("d", "", 150, "mm")
    small, large = w.cell("I_1", b**3 * d / 300), w.cell("I_2", b * d**3 / 11)
    w.table(["Part", "$I$"], [["1", small], ["2", large]])
    (table,) = w.blocks()
    assert table.header[1][1] == r"($10^{6}\,\mathrm{mm^{4}}$)"
    assert [row[1] for row in table.rows] == ["$0.50$", "$30.68$"]


def summed_column(reused=False):
    w = Working(Convention(), {})
    b, d = w.given("b", "", 100, "mm"), w.given("d", "", 150, "mm")
    small, large = w.cell("I_1", b**3 * d / 4823), w.cell("I_2", b * d**3 / 11)
    w.table(["Part", "$I$"], [["1", small], ["2", large]], ["Sum", w.cell("I", small + large)])
    if reused:
        w.line("Z", small / d)
    table = w.blocks()[0]
    return [row[1].strip("$") for row in (*table.rows, *table.footer)]


def test_the_terms_of_a_sum_have_the_places_of_their_total():
    # 31,100.97 + 30,681,818 = 30,712,919
    assert summed_column() == ["0.03", "30.68", "30.71"]


def test_a_term_that_another_line_needs_keeps_its_figures():
    assert summed_column(reused=True)[0] == "0.03110"


def test_a_mass_is_not_set_equal_to_its_weight():
    w = Working(Convention(), {})
    mass, L = w.given("w", "", 0.980665, "kg/m"), w.given("L", "", 2000, "m")
    w.line("W", mass * L, unit="kN")
    said = w.blocks()[0].text
    assert r"$100\,\mathrm{kg/m}$ weighs $w = 0.98" in said


def test_a_rounded_number_is_lengthened_to_the_places_of_its_column():
    w = Working(Convention(), {})
    d = w.given("d", "", 100, "mm")
    w.table(["$h$"], [[w.cell("h_1", d / 7)], [w.cell("h_2", d / 30)]])
    assert [row[0] for row in w.blocks()[0].rows] == ["$14.286$", "$3.333$"]


def chosen(end, *values, rival=lambda last: last):
    w = Working(Convention(), {})
    *sizes, last = (w.given(name, "", v, "mm") for name, v in zip("abc", values, strict=False))
    w.line("s", call(end, *sizes, rival(last)))
    return " = ".join(w.blocks()[0].tex).removesuffix(r"\,\mathrm{mm}")


def test_the_least_or_greatest_is_chosen_by_an_inequality():
    assert chosen("min", 5, 3, 4) == r"b < c < a, \text{ so } s = b = 3"
    assert chosen("max", -5, -3) == r"b > a, \text{ so } s = b = -3"
    assert chosen("max", 2, 2) == r"a = b, \text{ so } s = a = 2"


def test_a_rival_that_is_a_formula_shows_its_numbers_whether_it_governs_or_not():
    twice = {"rival": lambda b: 2 * b}
    assert chosen("min", 5, 3, **twice) == r"a < 2 b = 2 \times 3, \text{ so } s = a = 5"
    assert chosen("max", 5, 3, **twice) == r"2 b > a, \text{ so } s = 2 b = 2 \times 3 = 6"


def test_rivals_that_print_alike_are_not_said_to_differ():
    assert chosen("min", 5.00002, 5.00001).startswith(r"b \le a, ")
