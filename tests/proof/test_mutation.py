"""Every deduced line is changed in many small ways, and the checker must refuse each change."""

from collections import Counter
from pathlib import Path

from derive import theory
from derive.proof.check import Checker
from derive.proof.steps import ProofError
from tests.proof.mutants import mutants

# Changes that leave a line's meaning as it was, and why.
EQUIVALENT = {
    ("centroid/y", "ybar = (sum_Ay/A)"): "A is the sum of the areas",
    ("curvature/slope", "kappa = (dtheta/ds)"): "ds = dx",
    ("neutral-axis/balance", "integral(((E*kappa)*y), A) = 0"): "minus zero is zero",
    ("perpendicular-axis/weight", "integral(c, A) = (A*c)"): "c is the mean of q",
    ("transformed-section/flexure", "sigma_1 = ((((-m)*M)*y)/I)"): "sigma is sigma_1",
    ("transformed-section/flexure", "sigma_1 = (((m*M)*y)/I)"): "the same, with y downward",
    ("strain-energy/point-within-slope", "theta = (((V_0*x)*((2*a)-x))/((2*E)*I))"): "V_0 = W",
    ("strain-energy/point-within", "v = (((V_0*(x**2))*((3*a)-x))/((6*E)*I))"): "V_0 = W",
}


def lines():
    """Each deduced line with y up, and again with y down where it then reads differently."""
    for y in ("up", "down"):
        checker = Checker(theory.derivations(y), theory.premises())
        for key, step in checker.steps.items():
            if step.deduced and (y == "up" or step.text != theory.steps("up")[key].text):
                yield checker, step


def accepts(checker, step):
    try:
        checker.check(step)
    except ProofError as error:
        assert "cannot be read" not in error.why, step.text
        return False
    return True


def test_every_mutant_that_is_not_equivalent_is_refused():
    kinds, survivors, mutated = Counter(), set(), 0
    for checker, step in lines():
        assert accepts(checker, step), step.key
        changes = {text: kind for kind, text in mutants(step, checker.steps)}
        assert changes, step.key
        mutated += 1
        kinds.update(changes.values())
        survivors |= {(step.key, t) for t in changes if accepts(checker, step._replace(text=t))}
    assert survivors == EQUIVALENT.keys()
    assert kinds.keys() == {"sign", "factor", "exponent", "swap", "direction"}

    docs = " ".join((Path(__file__).parents[2] / "docs/derivations.md").read_text("utf-8").split())
    figures = (
        f"{kinds.total():,} mutants of {mutated} lines. "
        f"The checker refuses {kinds.total() - len(survivors):,}"
    )
    assert figures in docs, f"docs/derivations.md should say: {figures}"
