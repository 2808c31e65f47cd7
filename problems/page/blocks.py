"""The blocks that every page is made of, whatever format it is printed in.

Fields named `tex` hold maths without dollar signs. Other strings are in the markup of
`problems.page.text`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from derive.record import record

if TYPE_CHECKING:
    from problems.figures.scene import Scene


@record
class Heading:
    """Level 1 is a problem or a derivation, level 2 a stage within it."""

    text: str
    level: int = 2
    aside: str = ""


@record
class Paragraph:
    """`leads` keeps it on the same page as the block after it, and `follows` the one before."""

    text: str
    leads: bool = False
    follows: bool = False


@record
class Item:
    """A lettered part of a question, or an entry of a list."""

    label: str
    text: str
    aside: str = ""


@record
class Equation:
    """Links joined by equals signs, between which a long line breaks. `aside` is at the right."""

    tex: tuple[str, ...]
    aside: str = ""


@dataclass(frozen=True, slots=True)
class Table:
    """`align` has a letter per column: l, c, r, or p for prose that wraps.

    `leads` marks a solution's data, which stay on the same page as the block after them.
    """

    align: str
    header: tuple[tuple[str, ...], ...]
    rows: tuple[tuple[str, ...], ...]
    footer: tuple[tuple[str, ...], ...] = ()
    aside: str = ""
    leads: bool = False


@record
class Figure:
    """Scenes side by side, wrapping when they do not fit.

    A question's figure that is `inset` is printed at the right of its wording.
    """

    scenes: tuple[Scene, ...]
    caption: str = ""
    inset: bool = False


@record
class Boxed:
    """A final answer or a derivation's result. `name` is that of the answer, if it earns marks."""

    text: str
    aside: str = ""
    name: str = ""


@record
class Note:
    """A remark set off from the working, such as the commonest slip."""

    title: str
    text: str


@record
class Together:
    """Blocks that no page break may part."""

    blocks: tuple[Block, ...]


Block = Heading | Paragraph | Item | Equation | Table | Figure | Boxed | Note | Together


@record
class Letterhead:
    """What stands above a title: plain text, and a logo as a PNG."""

    institution: str = ""
    course: str = ""
    date: str = ""
    logo: bytes = b""


@record
class Document:
    """`title` and `subtitle` are plain text; `remark` is markup, set small beneath them.

    A `snug` one is set tighter if that saves a page. One that is `spaced` has the room that is
    left on a page shared out between its problems.
    """

    title: str
    subtitle: str
    blocks: tuple[Block, ...]
    remark: str = ""
    letterhead: Letterhead = Letterhead()
    snug: bool = False
    spaced: bool = False
