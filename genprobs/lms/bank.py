"""What both exports share: a set's problems by template, as HTML that needs no style sheet."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markupsafe import Markup, escape

from derive.record import record
from genprobs.pdf.png import pngs, shown_width
from genprobs.pdf.press import Press
from genprobs.problem_set import ProblemSet
from genprobs.render.html import Html, plain
from problems.figures.lettering import spoken
from problems.figures.scene import Scene
from problems.page.blocks import Block, Figure, Item, Together
from problems.page.text import literal, runs
from problems.question.options import Option, Options
from problems.question.problem import Slip
from problems.question.template import Template
from problems.question.variant import Variant

_CELL = "padding:0.2em 0.6em;border-bottom:1px solid #bbb;text-align:"
_STYLES = {
    "line": "margin:0.6em 0 0.6em 1.5em;line-height:2.4",
    "source": "font-size:0.75em;color:#666",
    "marks": "font-size:0.85em;color:#666;white-space:nowrap",
    "label": "font-weight:bold",
    "box": "display:inline-block;border:1px solid #333;padding:0.3em 0.6em",
    "note": "border-left:3px solid #999;padding-left:0.7em",
    "figure": "margin:1em 0;text-align:center",
    "caption": "font-size:0.85em",
    "table": "overflow-x:auto",
    "grid": "border-collapse:collapse;margin:0.6em auto",
    **{"left": f"{_CELL}left", "prose": f"{_CELL}left"},
    **{"centre": f"{_CELL}center", "right": f"{_CELL}right"},
}
# Prose that either system would take for maths, or Moodle for a gap, is parted by a word joiner.
_INERT = str.maketrans({"\\": "\\\u2060", "$": "$\u2060", "{": "{\u2060"})


@record
class Entry:
    """`number` is the problem's place in the set, as in the PDFs and answers.csv.

    `options` are those of each answer that is picked. Neither system can mark a typed formula.
    """

    number: int
    variant: Variant
    solution: Sequence[Block]
    options: Mapping[str, Options]

    @property
    def is_essay(self) -> bool:
        """With no number in it, and most of its marks for a tutor to give."""
        picked = sum(asked.marks for asked in self.variant.asked if asked.name in self.options)
        return not self.variant.answers and 2 * picked < self.variant.marks

    @property
    def name(self) -> str:
        return plain(f"Problem {self.number}: {self.variant.template.title}")

    @property
    def statement(self) -> Sequence[Block]:
        return self.variant.problem.statement

    @property
    def parts(self) -> list[Item]:
        blocks = self.variant.question()[len(self.statement) :]
        return [block for block in blocks if isinstance(block, Item)]


class Bank:
    def __init__(self, problems: ProblemSet, press: Press) -> None:
        self.title = plain(problems.title)
        self.convention = problems.style.convention
        self.groups: dict[Template, list[Entry]] = {}
        scenes: dict[Scene, None] = {}
        for number, variant in enumerate(problems.variants, 1):
            entry = Entry(number, variant, variant.solution(), _options(variant, problems.seed))
            self.groups.setdefault(variant.template, []).append(entry)
            scenes |= dict.fromkeys(_scenes([*entry.statement, *entry.solution]))
        self.images = dict(zip(scenes, pngs(list(scenes), press), strict=True))

    def page(self, folder: str) -> Page:
        return Page(self.convention, self.images, folder)


@dataclass
class Page(Html):
    """Maths is left to the system's MathJax. `files` gathers the images shown so far."""

    images: dict[Scene, bytes]
    folder: str
    files: dict[str, bytes] = field(default_factory=dict)

    def look(self, kind: str) -> str:
        return f' style="{_STYLES[kind]}"' if kind in _STYLES else ""

    def prose(self, text: str) -> Markup:
        return super().prose(text.translate(_INERT))

    def maths(self, tex: str, trailing: str) -> Markup:
        return escape(rf"\({plain(tex)}\){trailing}")

    def equation(self, links: Sequence[str], aside: Markup) -> Markup:
        """Each link is a formula of its own, so that a long line wraps."""
        first, *rest = links
        texts = [first, *(f"{{}}= {link}" for link in rest)]
        formulas = Markup("<wbr>").join(self.maths(rf"\displaystyle {t}", "") for t in texts)
        return self.element("p", "line", formulas, aside)

    def scene(self, scene: Scene) -> Markup:
        image = self.images[scene]
        name = f"{digest(image)}.png"
        self.files[name] = image
        return Markup(
            '<img src="{}/{}" alt="{}" width="{}" '
            'style="max-width:100%;height:auto;margin:0.4em;vertical-align:middle">'
        ).format(self.folder, name, self._description(scene), shown_width(scene))

    def _description(self, scene: Scene) -> str:
        pieces = enumerate(runs(plain(scene.summary)))
        letters = self.convention.letters
        return spoken("$".join(letters(run) if i % 2 else literal(run) for i, run in pieces))

    def scrolling(self, table: Markup) -> Markup:
        return self.element("div", "table", table)


def _options(variant: Variant, seed: int) -> dict[str, Options]:
    found = {}
    for asked in variant.asked:
        if options := variant.options(asked):
            found[asked.name] = options
        elif asked.formula:
            found[asked.name] = variant.draw_options(asked, seed)
    return found


def comment_on(option: Option, options: Options) -> str:
    """As markup. It is empty for a wrong option that no known slip gives."""
    if option is options.right:
        return "Right."
    return slip_comment(option.slip) if option.slip else ""


def slip_comment(slip: Slip) -> str:
    return f"{slip.name} gives this. {slip.advice}".strip()


def _scenes(blocks: Iterable[Block]) -> Iterator[Scene]:
    for block in blocks:
        if isinstance(block, Figure):
            yield from block.scenes
        elif isinstance(block, Together):
            yield from _scenes(block.blocks)


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]


def decimal(value: float) -> Decimal:
    """To six figures, as in answers.csv."""
    return Decimal(f"{value:.6g}")


def child(parent: Element, tag: str, text: object = None, /, **attributes: str) -> Element:
    node = SubElement(parent, tag, attributes)
    node.text = None if text is None else str(text)
    return node


def xml(root: Element) -> bytes:
    indent(root)
    return tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"
