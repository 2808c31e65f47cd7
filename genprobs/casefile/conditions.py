"""What fixes a question's unknowns: its [[conditions]], and its allowable stresses."""

from __future__ import annotations

import re
from collections.abc import Iterator

from derive.algebra.expr import Expr
from genprobs.casefile.asks import WHERE_KEYS, read_find, read_where
from genprobs.casefile.fields import Table, at, refusal
from genprobs.casefile.situation import Drawn
from problems.steps.condition import Condition
from problems.steps.library import is_result, look_up
from problems.steps.situation.whole import Situation
from problems.steps.solver import true_value

MAX_CONDITIONS = 10
_ZERO = re.compile(r"0(\.0*)?( \S+)?")


def read_conditions(drawn: Drawn) -> list[Condition]:
    stated = [_stated(table, drawn) for table in drawn.file.tables("conditions", MAX_CONDITIONS)]
    allowable = []
    for find, material, limit, sign in _allowables(drawn.situation):
        where = {"material": material} if material else {}
        true = true_value(drawn.situation, find, **where)
        allowable += [Condition(find, where, limit, False, true.value, sign)] if true else []
    return [*stated, *allowable]


def _stated(table: Table, drawn: Drawn) -> Condition:
    table.only("find", "equals", "at_most", "in_text", *WHERE_KEYS)
    if ("equals" in table) == ("at_most" in table):
        raise refusal(table.place, "give either 'equals' or 'at_most', as in equals = \"5 mm\".")
    find, where, equals = (
        read_find(table, "find", drawn),
        read_where(table, drawn),
        "equals" in table,
    )
    with at(table.place):
        step = look_up(find, drawn.situation, **where)[0]
        true = true_value(drawn.situation, find, **where)
    if not true:
        raise refusal(table.field("find"), f"'{find}' is not a number.")
    key, meaning = ("equals", "required") if equals else ("at_most", "limit on")
    other, in_text = table.get(key), table.flag("in_text")
    if isinstance(other, str) and other not in drawn.values.names and is_result(other):
        with at(table.field(key)):
            target = true_value(drawn.situation, other)
        if not target or target.unit.dimension != true.unit.dimension:
            raise refusal(table.field(key), f"'{other}' is not the same kind of value as '{find}'.")
        return Condition(find, where, target, equals, true.value, result=other, in_text=in_text)
    words = f"{meaning} {step.title.lower()}"
    if not equals and _ZERO.fullmatch(str(other).strip()):
        # No share of zero can be reached, so it cannot be ranked among other limits.
        if drawn.file.tables("conditions", MAX_CONDITIONS)[1:] or any(_allowables(drawn.situation)):
            cause = 'a limit of zero cannot go with others. Write equals = "0" if it governs.'
            raise refusal(table.field(key), cause)
        equals = True
    value = drawn.values.read(table, key, step.kind, "q", words, positive=not equals)
    return Condition(find, where, value, equals, true.value, in_text=in_text)


def _allowables(situation: Situation) -> Iterator[tuple[str, str, Expr, int]]:
    """The result that each limits, its material, its size and the sign that it applies to."""
    actions = situation.actions
    if not (situation.beam or actions):
        return
    if concrete := situation.concrete:
        if concrete.allowable_concrete:
            yield "stress_concrete", "", concrete.allowable_concrete, -1
        if concrete.allowable_steel:
            yield "stress_steel", "", concrete.allowable_steel, 1
    materials = situation.section.materials if situation.section else ()
    sheared = situation.beam or (actions and actions.shear)
    for material in materials:
        name = material.name if len(materials) > 1 else ""
        if material.tension:
            yield "stress_max", name, material.tension, 1
        if material.compression:
            yield "stress_min", name, material.compression, -1
        if material.allowable_shear and sheared and is_result("shear_stress_max"):
            yield "shear_stress_max", name, material.allowable_shear, 1
