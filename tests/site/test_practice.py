"""The site as practice: new numbers, hints, follow-through, other kinds of answer, and progress."""

import json
import math

import pytest
from playwright.sync_api import expect

from genprobs.catalogue import Catalogue
from genprobs.marking.rework import Rework
from genprobs.problem_set import ProblemSet
from genprobs.render.frames import Frames
from genprobs.site.checker import formula_key
from genprobs.site.fresh import further_variants
from genprobs.site.pages import Site
from genprobs.site.replay import lines_between_answers
from problems.question.template import Style, Template
from tests.casefile import test_other_cases as other
from tests.casefile.questions import simple_span, udl
from tests.lms.support import IN_WORDS, press, problem_set
from tests.marking.formula_cases import FORMULAS
from tests.site.browsing import PHONE, answer, needs_chromium, overflow, serious_faults, visiting

pytestmark = needs_chromium
FIRST = "/1-practice/01.html"


def _plank(p):
    """The modulus is 100 × 300²/6 = 1.5e6 mm³, so the stress in MPa is M/1.5."""
    M = p.draw("M", "moment", "12 to 60 by 3 kN*m")
    b, d = p.given("b", "width", 100, "mm"), p.given("d", "depth", 300, "mm")
    p.state(f"Take {M:=}, {b:=} and {d:=}.")
    p.ask("Modulus", "Find the modulus.")
    Z = p.line("Z", b * d**2 / 6, "The section is a rectangle.")
    p.answer("modulus", Z, "modulus", 1)
    p.ask("Stress", "Find the stress.")
    sigma = p.line("sigma", M / Z)
    p.answer("stress", sigma, "stress", 1, hint="Divide by the modulus.")
    p.slip(sigma, 2 * sigma, "Using the whole depth")
    p.ask("Faces", "Which face shortens? Sketch the stress, and say why.")
    p.choice("face", ["top", "bottom"], "top", "face", 1)
    p.sketched("sketch", ["a straight line", "zero at mid-depth"], "stress diagram", 1)
    p.written("why", "The beam sags.", "reason", 1)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Problem 2 is multiple choice."""
    plank = Template("own/plank", "A plank", 1, _plank)
    typed, other = problem_set([plank, plank]).variants
    picked = next(
        variant
        for variant in map(other.as_multiple_choice, range(50))
        if any(option.slip for option in variant.offered["stress"].each)
    )
    site = Site(tmp_path_factory.mktemp("practice"), Frames(), solutions=True, variants=1)
    site.add_set(ProblemSet("Practice", 1, Style(), (typed, picked)), press())
    site.finish("Practice")
    return site.folder.as_uri(), typed.problem.parameters["M"].number, picked


def solve(page, moment):
    answer(page, "Modulus", "1500 cm3")
    expect(answer(page, "Stress", f"{moment / 1.5:.3g} N/mm2")).to_have_text("Right.")
    page.get_by_label("top").check()
    page.locator("[data-kind=choice]").get_by_role("button").click()
    page.get_by_label("Reason").fill("It <b>sags</b>.")
    for own in page.locator(".own").all():
        own.locator("summary").click()
        for point in own.get_by_role("checkbox").all():
            point.check()


def test_progress_is_kept_for_each_version_shown_on_the_index_and_cleared(browser, site):
    root, moment, _ = site
    with visiting(browser, root, FIRST, PHONE) as page:
        solve(page, moment)
        page.reload()
        expect(page.locator("#tally")).to_have_text("Solved.")
        expect(page.get_by_label("Reason")).to_have_value("It <b>sags</b>.")
        assert serious_faults(page) == [] and overflow(page) <= 0

        page.get_by_role("link", name="New numbers").first.click()
        expect(page.locator("#tally")).to_have_text("0 of 5 right.")
        new = float(page.locator(".sheet mn").first.text_content())
        assert new != moment
        expect(answer(page, "Stress", f"{new / 1.5:.3g}")).to_have_text("Right.")
        page.get_by_role("link", name="Practice").click()
        expect(page.locator(".badge")).to_have_text(["Solved", ""])

        page.goto(root + FIRST)
        page.get_by_role("button", name="Clear my answers").click()
        expect(page.get_by_label("Modulus", exact=True)).to_have_value("")
        page.get_by_role("link", name="Practice").click()
        expect(page.locator(".badge")).to_have_text(["1 of 5 right", ""])
        page.evaluate("localStorage.setItem('another site', 'stays')")
        page.on("dialog", lambda dialog: dialog.accept())
        page.get_by_role("button", name="Clear my progress").click()
        expect(page.locator(".badge")).to_have_text(["", ""])
        assert page.evaluate("Object.keys(localStorage)") == ["another site"]


@pytest.mark.parametrize(
    "storage",
    [
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('blocked'); }})",
        "Storage.prototype.setItem = () => { throw new Error('full'); };"
        'Storage.prototype.getItem = () => \'{"entries": [null, 7], "checked": 1}\'',
    ],
    ids=["blocked", "full-and-damaged"],
)
def test_it_works_with_no_storage(browser, site, storage):
    with visiting(browser, site[0], "/index.html", first=storage) as page:
        page.get_by_role("link", name="Problem 1").click()
        expect(answer(page, "Modulus", "1.5e6")).to_have_text("Right.")
        expect(page.get_by_text("will not keep your answers")).to_be_visible()


def test_hints_working_and_new_numbers_need_no_script(browser, site):
    with visiting(browser, site[0], FIRST, script=False) as page:
        for part, hint in {"(a)": "is a rectangle. Work towards", "(b)": "Divide by the"}.items():
            clue = page.locator(f"[data-part='{part}']").get_by_text(hint)
            expect(clue).to_be_hidden()
            page.get_by_text(f"Hint for {part}").click()
            expect(clue).to_be_visible()
        page.get_by_text("Working for (b)").click()
        expect(page.locator(".box:visible")).to_contain_text(["Stress"])
        page.get_by_role("link", name="New numbers").click()
        expect(page.locator("#question")).to_contain_text("version 2 of 2")


def test_a_wrong_answer_is_followed_through(browser, site):
    root, moment, _ = site
    with visiting(browser, root, FIRST) as page:
        stress = answer(page, "Stress", f"{moment / 1.9:.3g}")
        expect(stress).to_contain_text("Not right")
        expect(answer(page, "Modulus", "1.9e6")).to_contain_text("Not right")
        expect(stress).to_contain_text("Right, given your answer to (a).")
        expect(page.locator("#tally")).to_have_text("0 of 5 right.")
        expect(answer(page, "Stress", f"{moment / 1.8:.3g}")).to_contain_text("Not right")


def test_a_wrong_option_names_its_slip(browser, site):
    options = site[2].offered["stress"]
    with visiting(browser, site[0], "/1-practice/02.html") as page:
        form = page.locator("[data-part='(b)'] form")
        for option in options.each:
            form.get_by_label(f"({option.letter})").check()
            form.get_by_role("button").click()
            wrong = "Using the whole depth gives this" if option.slip else "Not right. Try again"
            verdict = "Right." if option is options.right else wrong
            expect(form.get_by_role("status")).to_contain_text(verdict)


def test_the_script_reads_formulas_as_mark_does(browser, site):
    rows = [(box, row) for box, *rows in FORMULAS for row in rows]
    cases = [(text, formula_key(box), meaning) for box, (meaning, *texts) in rows for text in texts]
    with visiting(browser, site[0], FIRST) as page:
        script = "(text) => JSON.parse(text).map(([typed, key]) => compareFormula(typed, key))"
        found = page.evaluate(script, json.dumps(cases))
    results = ["likely" if each.get("likely") else each["result"] for each in found]
    assert [(c[0], r) for c, r in zip(cases, results, strict=True) if r != c[2]] == []


def test_a_formula_is_checked_by_whether_it_is_equal(browser, tmp_path):
    variant = Catalogue().template("letters/stress").draw(Style(), 2)
    pages = Site(tmp_path, Frames(), solutions=True)
    path = pages.add_paper("a", "Test", [variant], {}).replace("index", "01")
    pages.finish("Test")
    with visiting(browser, tmp_path.as_uri(), f"/{path}", PHONE) as page:
        formulas = [asked for asked in variant.asked if asked.formula]
        for asked, form in zip(formulas, page.locator("[data-kind=formula]").all(), strict=True):
            verdicts = {f"2({asked.right})/2": "Right.", f"1.3({asked.right})": "Not right"}
            for text, verdict in (verdicts | {"alert(1)": "cannot be read"}).items():
                form.get_by_role("textbox").fill(text)
                form.get_by_role("button").click()
                expect(form.get_by_role("status")).to_contain_text(verdict)
        assert formulas and overflow(page) <= 0


def test_options_are_shown_with_no_key_when_there_are_no_solutions(site, tmp_path):
    pages = Site(tmp_path, Frames(), solutions=False)
    pages.add_paper("a", "Test", [site[2]], {})
    page = (tmp_path / "students/a/01.html").read_text("utf-8")
    assert page.count("(D)") == 2
    assert not any(sign in page for sign in ("data-key", "data-lines", "Hint", "gives this"))


def test_a_kind_with_few_variants_offers_only_those():
    assert [len(each) for each in further_variants(problem_set([IN_WORDS]), 5)] == [1]


def test_the_script_replays_every_kind_as_mark_does(browser, site, every_kind):
    cases, expected = [], []
    for variant in every_kind:
        rework, lines = Rework(variant.problem), lines_between_answers(variant)
        quantities = [each.quantity for each in variant.answers]
        for source, target in ((s, t) for s in quantities for t in quantities if s is not t):
            own = {source.name: source.value * 1.04}
            cases.append([lines, target.name, list(own.items())])
            expected.append(pytest.approx(rework.value(target, own), abs=1e-9, nan_ok=True))
    with visiting(browser, site[0], FIRST) as page:
        script = "(text) => JSON.parse(text).map(([l, t, own]) => replayed(l, t, new Map(own)))"
        assert page.evaluate(script, json.dumps(cases)) == expected


def follows(page, variant, name, value, **earlier):
    """Whether the script takes that value to follow from the earlier ones."""
    keys = {
        a.name: {"line": a.quantity.name, "factor": a.quantity.unit.factor}
        | {"value": a.value, "tolerance": a.tolerance}
        for a in variant.answers
    }
    wrong = [{"key": keys[n], "value": x} for n, x in earlier.items()]
    data = json.dumps([lines_between_answers(variant), keys[name], value, wrong])
    return page.evaluate("(text) => carried(...JSON.parse(text)).length > 0", data)


def test_the_script_follows_nothing_far_through_a_level_that_was_found_by_trial(browser, site):
    variant = other.asking(
        "moment_max",
        "d",
        given={"d": "?"},
        beam=simple_span("4 m", udl("5 kN/m")),
        section=other.SEMICIRCLE,
        materials={"steel": {"yield": "250 MPa"}},
        conditions=[{"find": "plastic_moment", "equals": "moment_max"}],
    )
    d = variant.answers[1].value  # it goes as the cube root of the moment
    with visiting(browser, site[0], FIRST) as page:
        assert follows(page, variant, "d", d * math.cbrt(1.05), moment_max=10.5)
        assert not any(follows(page, variant, "d", x, moment_max=30) for x in range(100, 170))


def test_the_script_follows_the_other_ways_to_a_root(browser, site):
    two, joist, growing = other.two_loads(), other.joist("moment_max"), other.under_a_growing_load()
    with visiting(browser, site[0], FIRST) as page:
        assert follows(page, two, "P", 36 - 6 * 4.7, w=4.7)
        assert not follows(page, two, "w", 4.7, P=36 - 6 * 4.7)
        assert not follows(page, two, "P", 6.6, w=4.7)
        assert follows(page, joist, "d", other.depth_for_stress(17.3), moment_max=17.3)
        assert not follows(page, joist, "d", other.depth_for_stress(11.3), moment_max=11.3)
        x = other.contraflexure_for(15.2)
        assert follows(page, growing, "contraflexure", x, reaction_1=15.2)
