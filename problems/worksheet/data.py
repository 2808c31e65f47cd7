"""The table that gives each datum its symbol, at the head of a solution."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from problems.page.blocks import Block, Paragraph, Table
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


def layouts(entries: Sequence[tuple[str, ...]]) -> Iterator[Table]:
    """Meanings and their values as tables that read downward, the widest first."""
    for across in (3, 2, 1):
        down = -(-len(entries) // across)
        columns = [entries[start : start + down] for start in range(0, len(entries), down)]
        rows = zip_longest(*columns, fillvalue=("", ""))
        yield Table("ll" * len(columns), (), tuple(sum(row, ()) for row in rows), leads=True)


def entries_of(data: Table) -> list[tuple[str, ...]]:
    pairs = (row[n : n + 2] for n in range(0, len(data.align), 2) for row in data.rows)
    return [pair for pair in pairs if any(pair)]
