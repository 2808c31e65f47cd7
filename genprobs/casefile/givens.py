"""The [given] table: what each symbol is drawn from, or how it follows from the others."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from genprobs.casefile.arithmetic import check_name
from genprobs.casefile.fields import Table, at, refusal, show, wrong_kind
from genprobs.errors import InputError
from genprobs.inputs.quantities import read_unit, split_quantity
from problems.page.text import literal
from problems.page.units import Unit, unit

MAX_GIVENS, MAX_VALUES = 200, 10_000
_RANGE = re.compile(r"(.+?) to (.+?)(?: (?:by|step|in steps of) (.+))?", re.IGNORECASE)
_NONE = unit("")


class Given(NamedTuple):
    """It has `numbers` to draw from, or a `formula`, or is `about` some value, or is `open`.

    `open` is "?" for an unknown, and "letter" for a symbol that stays one. `meaning` is markup.
    """

    name: str
    meaning: str = ""
    numbers: tuple[float, ...] = ()
    unit: Unit = _NONE
    between: tuple[Any, ...] = ()
    formula: str = ""
    about: str = ""
    share: tuple[float, float] = (0.6, 0.95)
    open: str = ""


def openness(entry: object) -> str:
    """ "?" for an unknown, "letter" for a letter, and otherwise nothing."""
    if isinstance(entry, Mapping):
        entry = next((v for k, v in entry.items() if str(k).lower() in ("value", "values")), "")
    word = entry.strip().lower() if isinstance(entry, str) else ""
    return word if word in ("?", "letter") else ""


def read_given(name: str, entry: object, us: bool) -> Given:
    place = f"given.{name[:30]}"
    with at(place):
        check_name(name)
    table = Table(entry if isinstance(entry, Mapping) else {"values": entry}, place)
    table.only("values", "value", "us", "meaning", "between", "about", "share", "unit")
    given = Given(name, literal(table.text("meaning", 100)))
    if "between" in table:
        given = given._replace(between=tuple(end for _, end in table.entries("between", 2, 2)))
    if "about" in table:
        return _about(given, table)
    key = "us" if us and "us" in table else "value" if "value" in table else "values"
    with at(table.field(key) if isinstance(entry, Mapping) else place):
        values = table.need(key)
        if openness(values):
            shown = named_unit(read_unit(table.text("unit", 30)))
            return given._replace(open=openness(values), unit=shown)
        several = isinstance(values, list | tuple)
        found = _listed(tuple(map(_text, values))) if several else _drawn(_text(values))
    if found:
        return given._replace(numbers=found[0], unit=found[1])
    return given._replace(formula=str(values))


def _about(given: Given, table: Table) -> Given:
    with at(table.field("unit")):
        shown = named_unit(read_unit(str(table.need("unit"))))
    share = table.get("share", given.share)
    numbers = isinstance(share, list | tuple) and all(type(n) in (int, float) for n in share)
    if not numbers or len(share) != 2 or not 0 < share[0] <= share[1] < 1e6:
        raise wrong_kind(table.field("share"), share, "two positive numbers, as in [0.6, 0.95]")
    if "values" in table or "between" in table:
        raise refusal(table.place, "'about' stands in place of 'values' and 'between'.")
    return given._replace(about=_text(table.get("about")), share=tuple(share), unit=shown)


def named_unit(name: str) -> Unit:
    try:
        return unit(name)
    except ValueError:
        raise InputError(f"{name} cannot be used here. Use lengths, forces and stresses.") from None


def _text(value: object) -> str:
    if type(value) not in (str, int, float):
        raise InputError(f'{show(value)} is not a quantity. Write it as in "4.5 m".')
    return " ".join(str(value).split())


@lru_cache(maxsize=1024)
def _drawn(text: str) -> tuple[tuple[float, ...], Unit] | None:
    """None if it is no range, list or single value, and so must be arithmetic."""
    if match := _RANGE.fullmatch(text[:300]):
        if not match[3]:
            raise InputError(f'{show(text)} has no step. Write it as in "3 to 6 by 0.5 m".')
        (low, high, step), shown = _listed(match.groups())
        if step <= 0 or high < low:
            raise InputError(f"{show(text)} holds no value. Go upward, by a positive step.")
        if (high - low) / step >= MAX_VALUES:
            raise InputError(f"{show(text)} has over {MAX_VALUES:,} values. Use a larger step.")
        count = int((high - low) / step + 1e-9) + 1
        return tuple(float(f"{low + i * step:.12g}") for i in range(count)), shown
    if ", " in text and "(" not in text:
        return _listed(tuple(text.split(", ")))
    try:
        split_quantity(text)
    except InputError:
        if re.fullmatch(r"[-+]?[\d.,]+ ?\S*", text) and not re.search(r"\d ?[-+*/^]", text):
            raise
        return None
    return _listed((text,))


@lru_cache(maxsize=1024)
def _listed(texts: tuple[str, ...]) -> tuple[tuple[float, ...], Unit]:
    """In the first unit that is named, which also serves for those that name none."""
    if not 0 < len(texts) <= MAX_VALUES:
        raise InputError(f"it must have 1 to {MAX_VALUES:,} values.")
    typed = [split_quantity(text) for text in texts]
    shown = named_unit(next((name for _, name in typed if name), ""))
    numbers = []
    for text, (number, name) in zip(texts, typed, strict=True):
        own = named_unit(name) if name else shown
        if own.dimension != shown.dimension:
            raise InputError(f"{show(text)} is not the same kind of quantity as the others.")
        numbers.append(float(f"{number * own.factor / shown.factor:.12g}"))
    return tuple(numbers), shown
