"""The table that gives each datum its symbol, at the head of a solution."""

from problems.page.blocks import Block, Paragraph
from problems.page.entries import layouts
from problems.page.text import capitalised, runs
from problems.worksheet.quantity import Quantity
from problems.worksheet.working import Working

_WIDEST = 84  # characters across a screen; a printed page may take more
_SYMBOL_AND_VALUE = 14


def data_of(w: Working) -> list[Quantity]:
    """The givens that the question must state."""
    return [q for name, q in w.quantities.items() if not q.expr and name not in w.incidental]


def data_table(w: Working, terse: bool = False) -> list[Block]:
    """Those whose symbols are printed: in a line if they are few, or else in columns."""
    used, names = w.printed_symbols(), {q.name for q in data_of(w)}
    # Among so many, one whose value goes only into a table would seem to have been forgotten.
    if len(names & used) > 2 * len(names - used):
        used |= {name for q in w.quantities.values() if q.expr for name in q.expr.symbols()}
    entries = [(capitalised(q.meaning.rstrip(",")), f"{q:=}") for q in data_of(w) if q.name in used]
    if not entries:
        return []
    if terse:
        return [Paragraph(f"Data: {', '.join(value for _, value in entries)}.", leads=True)]
    if sum(len(meaning) + _SYMBOL_AND_VALUE for meaning, _ in entries) <= 1.3 * _WIDEST:
        data = (f"{q.meaning} {q:=}".strip() for q in data_of(w) if q.name in used)
        return [Paragraph(f"Data: {'; '.join(data)}.", leads=True)]
    for table in layouts(entries):
        meanings = list(zip(*table.rows, strict=True))[::2]
        widths = [max(len("".join(runs(meaning))) for meaning in each) for each in meanings]
        if sum(widths) + _SYMBOL_AND_VALUE * len(widths) <= _WIDEST:
            break
    return [table]
