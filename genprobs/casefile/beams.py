"""The [beam] table."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import get_args

from derive.algebra.expr import Expr
from derive.mechanics.layout import Held
from genprobs.casefile.fields import Table, fold, refusal
from genprobs.casefile.values import Values
from problems.refusals import Refusal
from problems.steps.situation import beams
from problems.steps.situation.beams import GivenBeam, GivenLoad, GivenStretch, GivenSupport
from problems.worksheet.pruning import ZERO

MAX_SUPPORTS = 2_000
MAX_LOADS = 10_000
MAX_HINGES = MAX_STRETCHES = 2_000

_HELD = get_args(Held)
# Each kind of load: its symbol, and its keys.
_LOADS = {
    "point": ("W", ("at", "force")),
    "udl": ("w", ("intensity", "from", "to")),
    "linear": ("w", ("start", "end", "from", "to")),
    "couple": ("C", ("at", "moment")),
}

_TAPERED = (
    'a tapered beam is not worked. Give it as steps, as in EI = [{to = "2 m", EI = "9000 '
    'kN*m^2"}, {from = "2 m", EI = "6000 kN*m^2"}], or see the topic uniform-strength.'
)
_GUIDED = (
    "a support that slides but does not turn is not worked. It acts as the middle of a "
    "symmetrical beam, so give the beam together with its mirror image."
)
_ROTATIONAL = (
    'a rotational spring is not worked. Bound it with a "pin" and then with "fixed". Or, at an end '
    "of the beam, use a pin and add an unloaded span of length 3*EI/k beyond it, on a roller: that "
    "resists turning with the same stiffness k."
)


def read_beam(table: Table, values: Values) -> GivenBeam:
    _refuse(table, _TAPERED, "taper", "tapered")
    table.only("length", "supports", "loads", "EI", "hinges", "load_angle", "self_weight")
    length = values.read(table, "length", "beam_length", "L", "length", positive=True)
    table.need("supports")
    supports = [_support(entry, values) for entry in table.tables("supports", MAX_SUPPORTS)]
    entries = table.tables("loads", MAX_LOADS)
    kinds = [
        entry.word("type", _LOADS, "type", uniform="udl", moment="couple") for entry in entries
    ]
    counts: Counter[str] = Counter([_LOADS[kind][0] for kind in kinds])
    seen = dict.fromkeys(counts, 0)
    loads = []
    for entry, kind in zip(entries, kinds, strict=True):
        letter, keys = _LOADS[kind]
        seen[letter] += 1
        symbol = f"{letter}_{seen[letter]}" if counts[letter] > 1 else letter
        loads.append(_load(entry.only("type", *keys), kind, symbol, values))
    EI = _rigidity(table, length, values)
    hinges = [
        values.value(at, place, "beam_length", "x_at", "", False)
        for place, at in table.entries("hinges", MAX_HINGES)
    ]
    angle = values.maybe(table, "load_angle", "angle", "alpha", "angle of the loads")
    weighs = table.flag("self_weight")
    try:
        return beams.beam(
            length, supports, loads, EI=EI, hinges=hinges, load_angle=angle, self_weight=weighs
        )
    except Refusal as error:
        error.placed = True
        raise


def _refuse(table: Table, cause: str, *keys: str) -> None:
    for key in table.among(keys):
        raise refusal(table.field(key), cause)


def _place(table: Table, key: str, values: Values) -> Expr:
    return values.read(table, key, "beam_length", "x_at")


def _support(table: Table, values: Values) -> GivenSupport:
    written = fold(str(table.get("type")))
    if written.startswith(("guide", "slid")):
        raise refusal(table.field("type"), _GUIDED)
    if written.startswith(("rotation", "torsion")):
        raise refusal(table.field("type"), _ROTATIONAL)
    _refuse(table, _ROTATIONAL, "rotational_stiffness", "rotational_spring", "torsional_stiffness")
    if "stiffness" in table and re.search(r"/\s*(rad|deg)", str(table.get("stiffness"))):
        raise refusal(table.field("stiffness"), _ROTATIONAL)
    table.only("type", "at", "settlement", "stiffness")
    kind = table.word("type", _HELD, "support", pinned="pin", built_in="fixed")
    support = GivenSupport(kind, _place(table, "at", values))
    if kind == "spring":
        k = values.read(table, "stiffness", "stiffness", "k_s", "spring stiffness", positive=True)
        support = beams.spring(support.at, k)
    elif "stiffness" in table:
        raise refusal(table.field("stiffness"), 'only a spring has one. Write type = "spring".')
    sunk = values.maybe(table, "settlement", "section_length", "Delta_s", "settlement")
    return support.settling(sunk) if sunk else support


def _rigidity(table: Table, length: Expr, values: Values) -> Expr | list[GivenStretch] | None:
    def read(within: Table, symbol: str) -> Expr:
        return values.read(within, "EI", "rigidity", symbol, "flexural rigidity", positive=True)

    def is_rigid(within: Table) -> bool:
        if isinstance(EI := within.need("EI"), Mapping) and {"start", "end"} <= EI.keys():
            raise refusal(within.field("EI"), _TAPERED)
        return fold(str(EI)) == "rigid"

    if "EI" not in table:
        return None
    if not isinstance(table.get("EI"), list | tuple):
        return [beams.stretch(0, length, "rigid")] if is_rigid(table) else read(table, "EI")
    found = []
    for number, entry in enumerate(table.tables("EI", MAX_STRETCHES, 1), 1):
        _refuse(entry, _TAPERED, "taper", "tapered", "EI_start", "EI_end")
        if "start" in entry and "end" in entry and "EI" not in entry:
            raise refusal(entry.place, _TAPERED)
        entry.only("from", "to", "EI")
        start = _place(entry, "from", values) if "from" in entry else ZERO
        end = _place(entry, "to", values) if "to" in entry else length
        found.append(
            beams.stretch(start, end, "rigid" if is_rigid(entry) else read(entry, f"EI_{number}"))
        )
    return found


def _load(table: Table, kind: str, symbol: str, values: Values) -> GivenLoad:
    if kind == "point":
        at = _place(table, "at", values)
        return beams.point(at, values.read(table, "force", "force", symbol, "point load"))
    if kind == "couple":
        at = _place(table, "at", values)
        return beams.couple(at, values.read(table, "moment", "moment", symbol, "couple"))
    start = _place(table, "from", values) if "from" in table else ZERO
    end = _place(table, "to", values) if "to" in table else None
    if kind == "udl":
        w = values.read(table, "intensity", "intensity", symbol, "uniform load")
        return beams.udl(w, start, end)
    first = values.read(table, "start", "intensity", f"{symbol}_L", "intensity at the left")
    last = values.read(table, "end", "intensity", f"{symbol}_R", "intensity at the right")
    return beams.linear(first, last, start, end)
