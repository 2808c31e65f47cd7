"""Meanings and their values, set side by side as a table."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from problems.page.blocks import Table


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
