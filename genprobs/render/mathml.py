"""LaTeX maths as MathML, in pieces: browsers do not break a formula across lines."""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from genprobs.errors import GenprobsError

_RELATIONS = set("=<>≤≥≈≠")
_SUMS = set("+−±")
_OPENING, _CLOSING = set("(["), set(")]")
_TIGHT = {"lspace": "0", "rspace": "0"}
_THIN = "0.167em"
_FUNCTIONS = {"sin", "cos", "tan", "ln", "log", "exp"}
_SCRIPTS = ("msub", "msup", "msubsup")
# The converter sets a lone upright letter, such as the metre's, in italics.
_ONE_UPRIGHT = re.compile(r"\\mathrm\{([A-Za-z])\}")
# Widths are in em. A formula no wider than this fits any screen, and stays in one piece.
_SHORT = 12.0


class Piece(NamedTuple):
    markup: Markup
    width: float


@lru_cache(maxsize=8192)
def pieces(tex: str, display: bool = False) -> tuple[Piece, ...]:
    """One `math` element, or several for a long formula, parted before its outermost signs."""
    try:
        row = convert_to_element(_ONE_UPRIGHT.sub(r"\\text{\1}", tex))[0]
    except Exception as error:  # its errors share no base class
        raise GenprobsError(f"${tex}$ cannot be shown on a web page: {error!r}") from error
    for node in row.iter():
        node.text = node.text and unescape(node.text)
    if len(row) == 1 and row[0].get("displaystyle") == "true":
        row, display = row[0], True
    _tidy(row)
    style = {"displaystyle": "true"} if display else {}
    found = []
    for nodes in _parted(list(row), (_RELATIONS, _SUMS, {"×"})):
        math = Element("math", style)
        math.extend(nodes)
        markup = tostring(math, encoding="unicode", short_empty_elements=False)
        found.append(Piece(Markup(markup), _width(math)))
    return tuple(found)


def _parted(nodes: list[Element], ranks: Sequence[set[str]]) -> list[list[Element]]:
    """Parted at the first rank of signs, and at the next only where a term is still long."""
    if not ranks or sum(map(_width, nodes)) <= _SHORT:
        return [nodes]
    terms: list[list[Element]] = [[]]
    depth = 0
    for node, after in zip(nodes, [*nodes[1:], nodes[-1]], strict=True):
        sign = _base(node).text
        depth += (sign in _OPENING) - (sign in _CLOSING)
        in_number = sign == "×" and after.tag == "msup" and after[0].text == "10"
        if sign in ranks[0] and node.get("form") == "infix" and not (depth or in_number):
            terms.append([])
        terms[-1].append(node)
    return [piece for term in terms if term for piece in _parted(term, ranks[1:])]


def _base(node: Element) -> Element:
    return node[0] if node.tag in _SCRIPTS else node


def _is_upright(node: Element) -> bool:
    return node.get("mathvariant") == "normal" and (node.text or "").isalpha()


def _tidy(parent: Element) -> None:
    """Space the signs as TeX does, and join upright letters into words that can be read out."""
    tidied: list[Element] = []
    in_row = parent.tag in ("mrow", "mstyle", "msqrt")
    for node in parent:
        _tidy(node)
        last = tidied[-1] if tidied and in_row else None
        text = node.text or ""
        if last is not None and _is_upright(last) and _is_upright(node):
            last.text = f"{last.text}{text}"
            continue
        if node.tag == "msup" and "".join(node[1].itertext()) == "∘":
            degree = Element("mi", mathvariant="normal")
            degree.text = "°"
            node.tag, node[1] = "mrow", degree
        elif node.tag in ("msup", "msubsup") and node[-1].text == "′":
            # The glyph is already small and raised.
            primed = Element("mrow")
            primed.extend([node[0], node[-1]])
            node[:] = [primed, *node[1:-1]]
            node.tag = "mrow" if node.tag == "msup" else "msub"
        elif node.tag == "mover":
            node.set("accent", "true")
        elif node.tag == "mi" and text in ("Σ", "Δ"):
            node.set("mathvariant", "normal")
        elif node.tag == "mtext":
            pass
        elif text in ("/", "|", "min", "max", "¯") or (text == "·" and len(parent) == 1):
            node.attrib |= _TIGHT | ({"stretchy": "false"} if text in "/¯" else {})
        elif text in _RELATIONS or text in _SUMS or text == "×":
            node.tag = "mo"
            signed = text in _SUMS and not _is_operand(last)
            node.set("form", "prefix" if signed else "infix")
        if last is not None and _is_operand(last) and _needs_gap(last, node):
            tidied.append(Element("mspace", width=_THIN))
        tidied.append(node)
    parent[:] = tidied


def _is_operand(node: Element | None) -> bool:
    if node is None or node.get("form") == "prefix":
        return False
    return node.tag != "mo" or node.text in (")", "]", "|")


def _needs_gap(last: Element, node: Element) -> bool:
    named = _base(last).text in _FUNCTIONS or _base(node).text in _FUNCTIONS
    return named and "mspace" not in (last.tag, node.tag) and node.tag != "mo"


def _width(node: Element) -> float:
    """An estimate that errs on the wide side."""
    widths = [_width(child) for child in node]
    if node.tag in ("mfrac", "mover"):
        return max(widths) + 0.2
    if node.tag in _SCRIPTS:
        return widths[0] + 0.75 * max(widths[1:])
    if node.tag == "mspace":
        return 0.2
    if node.get("form") == "infix":
        return 1.25
    return sum(widths) + (node.tag in ("msqrt", "mroot")) + 0.53 * len(node.text or "")
