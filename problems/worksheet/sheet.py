"""The order of what a solution prints: stages, sentences, lines, and figures by their working."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, cast

from derive.algebra.expr import Expr
from problems.page.blocks import Block, Boxed, Equation, Figure, Heading, Paragraph, Table
from problems.worksheet.lines import Line

if TYPE_CHECKING:
    from problems.figures.scene import Scene

_SHORT_SENTENCE = 100

# Figures are settled only when all lines are known, so blocks that show them are made late.
Entry = Block | Line | Callable[[], Iterable[Block]]


class Sheet:
    def __init__(self) -> None:
        self.illustrated = True
        self._entries: list[Entry] = []
        self._definitions: dict[str, tuple[str, str]] = {}
        self._deferred: list[tuple[int, Callable[[], None]]] = []

    def say(self, text: str) -> None:
        self._entries.append(Paragraph(text))

    def define(self, topic: str, name: str, sentence: str) -> None:
        """Of a topic's symbols, the first that a printed line uses gets its sentence before it."""
        self._definitions[name] = topic, sentence

    def defer(self, finish: Callable[[], None]) -> None:
        """Leave something, such as a diagram of several results, to the end of this stage."""
        self._deferred.append((len(self._entries), finish))

    def finish_stage(self) -> None:
        """A figure goes back to its own working, if a later step has drawn another since."""
        entries, end = self._entries, len(self._entries)
        moved: list[tuple[int, list[Entry]]] = []
        while self._deferred:
            (start, finish), size = self._deferred.pop(0), len(entries)
            finish()
            other = next((n for n in range(start, end) if isinstance(entries[n], Figure)), None)
            if other is not None and all(isinstance(entry, Figure) for entry in entries[size:]):
                place = max([start, *(n for n, _ in self._deferred if n <= other)])
                while isinstance(entries[place], Boxed):
                    place += 1
                moved.append((place, entries[size:]))
                del entries[size:]
        for place, figures in sorted(moved, key=lambda move: move[0])[::-1]:
            entries[place:place] = figures

    def heading(self, text: str) -> None:
        self.finish_stage()
        last = next((e for e in reversed(self._entries) if isinstance(e, Heading)), None)
        if last != Heading(text):  # two checks share one heading
            self._entries.append(Heading(text))

    def sketch(self, *scenes: Scene, caption: str = "") -> None:
        """A figure in the solution."""
        self._entries.append(Figure(scenes, caption))

    def show(self, block: Block) -> None:
        self._entries.append(block)

    def printed_symbols(self) -> set[str]:
        lines = (entry for entry in self._entries if isinstance(entry, Line))
        return {name for line in lines for name in cast(Expr, line.quantity.expr).symbols()}

    def printed_results(self) -> set[str]:
        return {entry.quantity.name for entry in self._entries if isinstance(entry, Line)}

    def blocks(self) -> list[Block]:
        """The working as it is printed."""
        blocks: list[Block] = []
        defined: set[str] = set()
        for entry in self._entries:
            if isinstance(entry, Line):
                expr = cast(Expr, entry.quantity.expr)
                for topic, sentence in filter(None, map(self._definitions.get, expr.symbols())):
                    if topic not in defined:
                        defined.add(topic)
                        _append(blocks, Paragraph(sentence, leads=True))
                *stated, result = entry.equations()
                for links in stated:
                    _append(blocks, Equation(links))
                _append(blocks, Equation(result, ", ".join(expr.sources)))
            else:
                for block in entry() if callable(entry) else [entry]:
                    _append(blocks, block)
        return blocks


def _append(blocks: list[Block], block: Block) -> None:
    """Run short sentences together, and keep a reason with its line or its first figure."""
    last = blocks[-1] if blocks else None
    if isinstance(last, Paragraph):
        if isinstance(block, Paragraph) and (block.leads or len(last.text) < _SHORT_SENTENCE):
            blocks[-1] = Paragraph(f"{last.text} {block.text}", block.leads, last.follows)
            return
        opens = len(blocks) > 1 and isinstance(blocks[-2], Heading) and isinstance(block, Figure)
        if opens or isinstance(block, (Equation, Table)):
            blocks[-1] = Paragraph(last.text, leads=True)
    blocks.append(block)
