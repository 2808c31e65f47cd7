"""A lecturer's own words, with {L} for a given's value. All the rest stays text."""

import re
from functools import lru_cache

from derive.algebra.tex import symbol_tex
from genprobs.casefile.arithmetic import NAME
from genprobs.casefile.fields import Table, at
from genprobs.casefile.situation import Drawn
from genprobs.errors import InputError
from problems.page.text import literal
from problems.worksheet.quantity import amount

MAX_TEXT = 4_000
_PLACEHOLDER = re.compile(rf"\{{\{{|\}}\}}|\{{ ?({NAME.pattern})(?::(s|=|size))? ?\}}")


def worded(table: Table, key: str, drawn: Drawn, most: int = MAX_TEXT) -> str:
    """As markup."""
    if not (text := table.text(key, most)):
        return ""
    with at(table.field(key)):
        return _filled(text, drawn, ())


def _filled(text: str, drawn: Drawn, within: tuple[str, ...]) -> str:
    found = "".join(
        [
            words + _meaning(name, style, drawn, within) if name else words
            for words, name, style in _pieces(text)
        ]
    )
    if len(found) > 10 * MAX_TEXT:
        raise InputError("it grows too long once its names are filled in. Shorten it.")
    return found


@lru_cache(maxsize=512)
def _pieces(text: str) -> list[tuple[str, str, str | None]]:
    """Each run of plain words as markup, with the name and style of any placeholder after it."""
    pieces, end = [], 0
    for match in _PLACEHOLDER.finditer(text):
        brace = "" if match[1] else match[0][0]
        pieces.append((literal(text[end : match.start()]) + brace, match[1] or "", match[2]))
        end = match.end()
    return [*pieces, (literal(text[end:]), "", None)]


def _meaning(name: str, style: str | None, drawn: Drawn, within: tuple[str, ...]) -> str:
    if style == "s":
        return f"${symbol_tex(name)}$"
    if name in drawn.chosen.words and name not in drawn.values.names:
        if name in within or len(within) > 2:
            raise InputError(f"the words of '{name}' refer to themselves, or nest too deep.")
        return _filled(drawn.chosen.words[name], drawn, (*within, name))
    if name == "section" and name not in drawn.values.names and drawn.section:
        return drawn.section.words or "the section shown"
    value = amount(drawn.values.given(name), "size" if style == "size" else "")
    return value.replace("$", f"${symbol_tex(name)} = ", 1) if style == "=" else value
