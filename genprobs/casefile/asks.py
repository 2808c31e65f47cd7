"""The [[ask]] tables: what is to be found, and how it is worded and marked."""

from __future__ import annotations

import re
from itertools import product
from typing import Any, NamedTuple, cast

from derive.algebra.expr import Expr
from genprobs.casefile.fields import Table, at, refusal, show
from genprobs.casefile.givens import named_unit
from genprobs.casefile.situation import MAX_ASKS, Drawn
from genprobs.casefile.values import Values
from genprobs.casefile.wording import worded
from genprobs.inputs.quantities import in_words, read_unit
from problems.page.text import capitalised, literal
from problems.page.units import KINDS, Unit, unit
from problems.refusals import Misfit, Refusal
from problems.steps.library import is_result, look_up, suggestion
from problems.steps.situation.whole import Situation
from problems.steps.solver import Steps, hidden_name, true_value
from problems.steps.unknowns import Unknowns
from problems.worksheet.quantity import Quantity

MAX_PARTS = 26

# The fields of `Where` that are quantities: the kind of each, and the symbol of a number there.
_PLACES = {
    "at": ("beam_length", "x", ""),
    "height": ("section_length", "Y", ""),
    "across": ("section_length", "X", ""),
    "core": ("section_length", "d_e", "depth of the elastic core"),
    "spacing": ("section_length", "s", "spacing of the fasteners"),
    "fastener": ("force", "F", "allowable force on a fastener"),
}
_WORDS = {"side": ("left", "right", "above", "below"), "sense": ("tension", "compression")}
WHERE_KEYS = (*_PLACES, *_WORDS, "material", "part", "heights", "rows", "method", "point")
_KEYS = ("find", "name", "marks", "text", "title", "label", "hint", "unit", "same_part", "check")


class Ask(NamedTuple):
    """`under` names a result, such as the moment of resistance, that acts as the moment."""

    table: Table
    find: str
    name: str
    where: dict[str, Any]
    under: str


def read_asks(drawn: Drawn) -> list[Ask]:
    asks: dict[str, Ask] = {}
    for table in drawn.file.tables("ask", MAX_ASKS):
        table.only(*_KEYS, *WHERE_KEYS, "under")
        find = read_find(table, "find", drawn)
        name = table.text("name", 40) or find
        if "name" in table and not re.fullmatch(r"\w[\w .-]*", name):
            raise refusal(
                table.field("name"), f"{show(name)} is no name. Use letters, digits and _."
            )
        if name.casefold() in asks:
            cause = f"another ask is called '{name}' too, in some letter case. Give one a 'name'."
            raise refusal(table.place, cause)
        under = read_find(table, "under", drawn) if "under" in table else ""
        asks[name.casefold()] = Ask(table, find, name, read_where(table, drawn), under)
    if sum(not ask.table.flag("same_part") for ask in asks.values()) > MAX_PARTS:
        raise refusal("ask", f"there are over {MAX_PARTS} parts. Join some with same_part = true.")
    return list(asks.values())


def read_find(table: Table, key: str, drawn: Drawn) -> str:
    table.need(key)
    find = table.text(key, 200)
    unknowns = drawn.values.open_names("?") if table.place.startswith("ask") else []
    if find in unknowns and key == "find":
        for other in table.among((*WHERE_KEYS, "under")):
            raise refusal(table.place, f"the unknown {find} takes no '{other}'. Remove it.")
        return find
    if is_result(find):
        return find
    if find in drawn.values.names:
        raise refusal(table.field(key), f'{find} is a given. To find it, write {find} = "?".')
    cause = f"there is no result {show(find)}. {suggestion(find, *unknowns)}"
    raise refusal(table.field(key), cause)


def read_where(table: Table, drawn: Drawn) -> dict[str, Any]:
    return {key: _read_field(table, key, drawn.values) for key in table.among(WHERE_KEYS)}


def _read_field(table: Table, key: str, values: Values) -> object:
    if key in _PLACES:
        found = values.read(table, key, *_PLACES[key], positive=key in ("fastener", "spacing"))
        return values.cores.setdefault(str(table.get(key)), found) if key == "core" else found
    if key in _WORDS:
        return table.word(key, _WORDS[key], key)
    if key == "part":
        return literal(table.text(key, 40))
    if key == "rows":
        return int(table.number(key, 1, 100) or 1)
    if key == "heights":
        return tuple(
            values.value(each, place, "section_length", "Y", "", False)
            for place, each in table.entries(key, 2, 2)
        )
    return table.text(key, 200)


def true_answer(ask: Ask, drawn: Drawn) -> Quantity | None:
    """By the mechanics, so that a draw can be judged before any of it is worked."""
    situation = drawn.situation
    if ask.find in drawn.values.open_names("?"):
        return cast(Quantity, drawn.values.given(ask.find))
    with at(ask.table.place):
        if ask.under:
            moment = true_value(situation, ask.under)
            if not moment or moment.unit.dimension != unit("kN*m").dimension:
                raise refusal(ask.table.field("under"), f"'{ask.under}' is not a moment.")
            situation = situation.under(moment)
        found = true_value(situation, ask.find, **ask.where)
        _require_elastic(ask, situation)
    return found and Quantity(hidden_name(ask.name), found.value, found.unit)


def _require_elastic(ask: Ask, situation: Situation) -> None:
    """A strain or a movement that is worked from the loads by Hooke's law is wrong beyond yield."""
    materials = situation.section.materials if situation.section else ()
    if not (yielding := [each for each in materials if each.yield_stress]):
        return
    needs = look_up(ask.find, situation, **ask.where)[0].needs
    if "radius alone" in needs or not ("EI" in needs or {"E", "loading"} <= {*needs}):
        return
    place = {"at": ask.where["at"]} if "at" in ask.where and "EI" not in needs else {}
    for material, find in product(yielding, ("stress_max", "stress_min")):
        try:
            name = material.name if materials[1:] else ""
            stress = cast(Quantity, true_value(situation, find, material=name, **place))
        except Refusal:
            return  # too little is given to tell
        if abs(stress.value) > cast(Expr, material.yield_stress).value * (1 + 1e-6):
            raise Misfit(
                f"'{ask.find}' is worked elastically, but the loads take the section past its "
                "yield stress. Reduce them, or remove 'yield'."
            )


def work_ask(ask: Ask, steps: Steps, drawn: Drawn, unknowns: Unknowns | None) -> Steps:
    """Returns the steps that it was worked on. `unknowns` are to be found first."""
    table, p = ask.table, steps.p
    wanted = next((u for u in unknowns.unknowns if u.name == ask.find), None) if unknowns else None
    with at(table.place):
        on = steps.under(Quantity("M", 1, unit("kN*m"))) if ask.under else steps
        if unknowns and wanted:
            title, usual = capitalised(unknowns.label(wanted)), wanted.unit
        else:
            step = on.look_up(ask.find, **ask.where)[0]
            title, usual = step.title, unit(KINDS[step.kind])
        if not (table.flag("same_part") and p.parts):
            p.ask(literal(table.text("title", 80)) or title, worded(table, "text", drawn))
        elif "text" in table:
            p.parts[-1] += " " + worded(table, "text", drawn)
        options: dict[str, Any] = {
            "name": ask.name,
            "marks": table.number("marks", 0.25, 100),
            "label": worded(table, "label", drawn, 200),
            "unit": _unit(table, usual),
            "hint": worded(table, "hint", drawn, 1_000),
            "worded": table.flag("same_part") and "text" in table,
        }
        if unknowns and wanted:
            unknowns.answer(wanted, **options)
            return steps
        if unknowns:
            unknowns.solve()
            unknowns.other_limits()
        if ask.under:
            on = steps.under(steps.find(ask.under))
        on.answer(ask.find, **options, **ask.where)
    return on


def _unit(table: Table, usual: Unit) -> Unit | str:
    if "unit" not in table:
        return ""
    with at(table.field("unit")):
        shown = named_unit(read_unit(table.text("unit", 30)))
    if shown.dimension != usual.dimension:
        cause = f"the answer is {in_words(usual.dimension)}. Use a unit such as {usual.text}."
        raise refusal(table.field("unit"), cause)
    return shown
