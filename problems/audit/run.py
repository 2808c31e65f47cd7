"""Auditing a template over many seeds."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from derive.algebra.dimension import DimensionError
from derive.record import record
from problems.audit import printed, teaching
from problems.audit import variant as checks
from problems.question.template import Style, Template, TemplateError
from problems.question.variant import Variant
from problems.worksheet.confirm import Disagreement, collecting_disagreements

# Of 1,000 equally likely variants, 1,000 draws find about 630.
LEAST_SHARE_DIFFERENT = 0.5
_ENOUGH_DIFFERENT = 500
_MOST_OF_A_KIND = 10
# A template of the first release may break these, so on a lecturer's own they only warn.
TEACHING = {
    "unmarked": teaching.all_earns_marks,
    "symbols": teaching.symbols_are_distinct,
    "weak check": teaching.checks_can_fail,
    "carried answers": teaching.boxes_lead_to_the_key,
    "tie": teaching.choices_are_clear,
    "same slip": teaching.slips_are_distinct,
}
_NUMBERS = re.compile(r"-?(?<![A-Za-z_])\d[\d.]*(?:e[-+]\d+)?")


@record
class Fault:
    """`genprobs --template ID -n 1 --seed SEED`, in that style, shows it."""

    template: str
    style: Style
    seed: int
    kind: str
    message: str


class Findings(NamedTuple):
    """`answers` has each numeric answer's name, and whether it was always checked."""

    faults: list[Fault]
    answers: dict[str, bool]


def faults_of(variant: Variant) -> Iterator[tuple[str, str]]:
    """Each fault as its kind and its message."""
    blocks = [*variant.question(), *variant.solution()]
    lines, true = variant.problem.lines, checks.true_values(variant)
    found = {
        "printed line": printed.lines_read_back(lines),
        "unproved formula": printed.formulas_are_proved(
            lines, checks.confirmed_lines(variant, true)
        ),
        "typography": printed.well_set(blocks),
        "labels": printed.labels_are_clear(blocks),
        "incomplete": checks.complete(variant),
        "givens": checks.givens_are_stated(variant),
        "implausible": checks.plausible(variant),
        "tolerance": checks.tolerances_are_fair(variant),
        "case": checks.answers_are_true(variant, true),
    }
    found |= {kind: rule(variant) for kind, rule in TEACHING.items()}
    return ((kind, message) for kind, messages in found.items() for message in messages)


def audit_template(template: Template, styles: Sequence[Style], seeds: range) -> Findings:
    """Every different fault, with the first seed that shows it. The styles take turns."""
    first: dict[tuple[str, str], Fault] = {}
    identities, answers = set(), dict[str, bool]()
    for seed in seeds:
        style, found = styles[seed % len(styles)], []
        try:
            with collecting_disagreements() as failed:
                variant = template.draw(style, seed, 0, 0)
            found = [
                ("closing check", message)
                for problem, message in failed
                if problem is variant.problem
            ]
            found += faults_of(variant)
            identities.add(variant.identity)
            for name, true in checks.true_values(variant).items():
                answers[name] = answers.get(name, True) and true is not None
        except (TemplateError, ArithmeticError, ValueError) as error:
            found.append((_kind_of(error.__cause__), str(error)))
            if isinstance(error, TemplateError) and not error.__cause__:
                seeds = seeds[:0]  # no draw at all: every other seed would take as long to fail
        for kind, message in found:
            alike = kind, _NUMBERS.sub("", message)
            if sum(other == kind for other, _ in first) < _MOST_OF_A_KIND:
                first.setdefault(alike, Fault(template.id, style, seed, kind, message))
        if not seeds:
            break
    wanted = min(LEAST_SHARE_DIFFERENT * len(seeds), _ENOUGH_DIFFERENT)
    if answers and len(identities) < wanted and not first:
        message = f"{len(seeds)} seeds gave only {len(identities)} different sets of answers"
        first["variety", ""] = Fault(template.id, style, seeds[-1], "variety", message)
    return Findings(list(first.values()), answers)


def _kind_of(cause: BaseException | None) -> str:
    if isinstance(cause, DimensionError):
        return "dimensions"
    return "closing check" if isinstance(cause, Disagreement) else "error"
