"""From verdicts to shares of the marks: the lecturer's policy, and nothing for guesswork."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from genprobs.exam.settings import Marking
from genprobs.marking.judge import ALL_ZERO, NO_WORKING, SECOND_ERROR, Verdicts
from genprobs.marking.verdicts import NEAR_MISSES, Outcome, Verdict

_GUESSWORK = "It could be chance, since few other answers show any working."
_HOPELESS = 6  # stray answers, from which guesswork gets no suggestion


class Policy(NamedTuple):
    """An exam that was stored with no `marking` gives no part marks. `accept` takes suggestions."""

    marking: Marking | None
    accept: bool = False


class Credit(NamedTuple):
    """Shares of the answer's marks. A suggestion counts only if the verdict has a `check`."""

    verdict: Verdict
    earned: float
    suggested: float


def credits(paper: Sequence[Verdicts], policy: Policy) -> list[dict[str, Credit]]:
    """For each question, the credit of each answer. The whole paper shows who is guessing."""
    worked = sum(_worked(question.values()) for question in paper)
    stray = sum(map(len, paper)) - worked
    guessing = stray >= 2 * worked
    return [
        {
            name: _credit(
                _if_idle(verdict, stray - len(question), worked) if guessing else verdict,
                policy.marking,
                chance=guessing or not _worked(question.values()),
                hopeless=guessing and stray >= _HOPELESS,
            )
            for name, verdict in question.items()
        }
        for question in paper
    ]


def credit_of(verdict: Verdict, policy: Policy) -> Credit:
    """Of an option or a formula, which is judged by itself."""
    return _credit(verdict, policy.marking, chance=False, hopeless=False)


def _worked(verdicts: Iterable[Verdict]) -> int:
    """How many answers are right or explained, and could not have been had for nothing."""
    honest = (verdict for verdict in verdicts if not verdict.cheap)
    return sum(v.outcome is not Outcome.WRONG or bool(v.slip or v.follows) for v in honest)


def _if_idle(verdict: Verdict, stray: int, worked: int) -> Verdict:
    """On a paper of guesswork. The counts are those of its other questions."""
    if verdict.check.startswith(ALL_ZERO) and stray < max(2 * worked, 1):
        return verdict._replace(deserved=0)  # only the script can tell this from idleness
    if verdict.check.startswith((ALL_ZERO, NO_WORKING)):
        return verdict._replace(check="", deserved=0)
    return verdict


def _credit(verdict: Verdict, marking: Marking | None, chance: bool, hopeless: bool) -> Credit:
    earned = suggested = float(verdict.outcome is not Outcome.WRONG)
    if verdict.near:
        setting = NEAR_MISSES[verdict.near]
        suggested = getattr(marking or Marking(), setting)
        earned = suggested if marking else 0
        if verdict.deserved <= suggested:
            verdict = verdict._replace(check=f"{verdict.near}.")
    suggested = max(suggested, verdict.deserved)
    within_tolerance = verdict.outcome is Outcome.RIGHT and not verdict.advice
    # An exam of the first release keeps the follow-through that it was set with.
    assured = within_tolerance or (verdict.outcome is Outcome.FOLLOWED and not marking)
    if earned and chance and not assured:
        what = f"{verdict.near}." if verdict.near else verdict.advice or "It follows on."
        advice = verdict.advice if verdict.slip else ""
        verdict = Verdict(Outcome.WRONG, verdict.slip, advice, check=f"{what} {_GUESSWORK}")
        earned = 0
    elif verdict.near and earned:
        check = verdict.check if earned < 1 else ""
        verdict = verdict._replace(outcome=Outcome.PARTIAL, check=check)
    if hopeless and verdict.check == SECOND_ERROR:
        verdict = verdict._replace(check="")
    return Credit(verdict, earned, earned if hopeless else suggested)
