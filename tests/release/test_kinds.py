"""Every kind of the first release rebuilds to the same values, answers and marks.

Each line of a fixture is a manifest's problem, with its `units` and `y` and without its `case`.
The problems were picked to take each branch that a kind's code could reach, with every choice,
every set of answers, both unit systems and both conventions.
"""

import json
from collections import defaultdict

import pytest

from problems.question.sampling import Stream
from tests.exam.support import manifest, run
from tests.release.support import RELEASE, assert_same_problems


def stored_kinds():
    kinds = defaultdict(lambda: defaultdict(list))
    for path in sorted(RELEASE.glob("kinds/*.jsonl")):
        for problem in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
            kinds[problem["template"]][problem.pop("units"), problem.pop("y")].append(problem)
    return kinds


KINDS = stored_kinds()


def test_all_the_released_kinds_are_stored_in_every_style():
    assert len(KINDS) == 56
    assert {len(styles) for styles in KINDS.values()} == {4}


@pytest.mark.parametrize("kind", KINDS)
def test_a_released_kind_is_rebuilt(kind, tmp_path, monkeypatch):
    monkeypatch.delattr(Stream, "index")
    # Everything but the typesetting is done, as that would take minutes.
    monkeypatch.setattr("genprobs.pdf.press.Press.write", lambda *_, meanwhile: meanwhile())
    for (units, y), problems in KINDS[kind].items():
        source, again = tmp_path / f"{units}-{y}.json", tmp_path / f"{units}-{y}"
        style = {"units": units, "convention": {"y": y, "radius": "rho", "modulus": "Z"}}
        source.write_text(json.dumps({"format": 1, "seed": 1, **style, "problems": problems}))
        result = run("rebuild", source, "-o", again, "--jobs", 1)
        assert (result.exit_code, result.stderr) == (0, "")
        assert_same_problems(manifest(again)["problems"], problems)
