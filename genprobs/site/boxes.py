"""Where a student gives an answer on the site, and the key by which the script checks it."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Literal

from markupsafe import Markup

from derive.record import record
from genprobs.inputs.formula import formula_box
from genprobs.inputs.senses import signs_for
from genprobs.inputs.typed import AnswerBox
from genprobs.marking.verdicts import practical_sizes
from genprobs.render.html import Html
from genprobs.site.checker import formula_key, reading_key
from problems.page.text import capitalised
from problems.question.formulas import slips_in
from problems.question.key import Answer
from problems.question.options import Options
from problems.question.problem import Asked, Slip
from problems.question.variant import Variant


@record
class Box:
    """`key` is JSON for the page's script, or empty on a site with no solutions.

    `slips` are the texts for the wrong values in the key. `items` are the options of a choice, or
    the checklist by which a student marks their own sketch or words against the `model`.
    """

    kind: Literal["number", "choice", "formula", "sketch", "written"]
    label: Markup
    key: str = ""
    unit: str = ""
    slips: Sequence[Markup] = ()
    items: Sequence[Markup] = ()
    model: str = ""


def as_json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def box_for(variant: Variant, asked: Asked, html: Html, checked: bool) -> Box | None:
    """Unless it is `checked`, there are only options, which are part of the question."""
    label = html.text(capitalised(asked.label))
    if options := variant.options(asked):
        return _choice(label, options, bool(variant.offered), html, checked)
    if not checked:
        return None
    if asked.quantity:
        return number_box(next(a for a in variant.answers if a.name == asked.name), html)
    if asked.formula:
        slips = list(slips_in(variant.problem, asked))
        key = formula_key(formula_box(variant.problem, asked, [wrong for wrong, _ in slips]))
        return Box("formula", label, as_json(key), "", [_advice(slip, html) for _, slip in slips])
    points = [html.text(capitalised(point)) for point in asked.checklist]
    items = points or [Markup("My answer says the same")]
    if asked.kind == "sketch":
        return Box("sketch", label, items=items)
    return Box("written", label, items=items, model=html.text(asked.text))


def number_box(answer: Answer, html: Html) -> Box:
    slips = [float(f"{value:.6g}") for _, value in answer.slips]
    quantity, unit = answer.quantity, answer.quantity.unit
    signs = signs_for(answer.name, answer.label, unit.name, answer.value, bool(quantity.limit))
    sizes = practical_sizes(quantity.value, quantity)
    key: dict[str, object] = {"tolerance": answer.tolerance, "slips": slips}
    key |= {"practical": sorted({float(f"{size / unit.factor:.8g}") for size in sizes})}
    key |= {"line": quantity.name, "factor": unit.factor}
    key |= reading_key(AnswerBox(unit.name, answer.value, signs))
    texts = [_advice(slip, html) for slip, _ in answer.slips]
    return Box("number", html.text(capitalised(answer.label)), as_json(key), unit.text, texts)


def _choice(label: Markup, options: Options, lettered: bool, html: Html, checked: bool) -> Box:
    items = [html.text(f"({o.letter})\xa0{o.text}" if lettered else o.text) for o in options.each]
    if not checked:
        return Box("choice", label, items=items)
    slips = {place: option.slip for place, option in enumerate(options.each) if option.slip}
    key = as_json({"right": options.place, "slips": list(slips)})
    return Box("choice", label, key, "", [_advice(slip, html) for slip in slips.values()], items)


def _advice(slip: Slip, html: Html) -> Markup:
    return html.text(f"{slip.name} gives this. {slip.advice}".strip())
