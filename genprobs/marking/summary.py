"""How the class did: its marks, its commonest slips, and what is left to check."""

from __future__ import annotations

import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from genprobs.marking.entries import Query
from genprobs.marking.script import Mark, Script
from genprobs.marking.verdicts import Outcome
from problems.figures.charts import bar_chart
from problems.page.blocks import Block, Document, Figure, Heading, Item, Paragraph, Table, Together
from problems.page.text import capitalised, literal

QUERIES = "to-check.csv"
_MOST_SLIPS = 10
_MOST_QUERIES = 25
_COUNTED = (Outcome.RIGHT, Outcome.FOLLOWED, Outcome.PARTIAL, Outcome.WRONG, Outcome.BLANK)


def summary(title: str, scripts: Sequence[Script], queries: Sequence[Query]) -> Document:
    sat = [script for script in scripts if not script.absent]
    results: list[Block] = [Paragraph("No student has a response yet.")]
    if sat:
        results = [*_marks(sat, len(scripts)), _slips(sat), *_questions(sat)]
    return Document(title, "Class summary", (*results, *_queries(queries)))


def _marks(sat: Sequence[Script], enrolled: int) -> Iterator[Block]:
    totals = [script.earned() for script in sat]
    yield Heading("Marks", 1, f"out of {sat[0].out_of():g}")
    if len(sat) < enrolled:
        yield Paragraph(
            f"No answers were entered for {enrolled - len(sat)} of the {enrolled} students. "
            "They are left out of these figures."
        )
    if waiting := sum(script.unmarked for script in sat):
        yield Paragraph(f"Answers not yet marked, which count as zero here: {waiting}.")
    figures = {
        "Students": len(sat),
        "Mean": statistics.mean(totals),
        "Median": statistics.median(totals),
        "Standard deviation": statistics.pstdev(totals),
        "Lowest": min(totals),
        "Highest": max(totals),
    }
    row = tuple(f"{round(figure, 1):g}" for figure in figures.values())
    yield Table("c" * len(row), (tuple(figures),), (row,))
    tenths = Counter(min(9, int(10 * s.earned() / (s.out_of() or 1) + 1e-9)) for s in sat)
    bars = [
        (f"{10 * n}–{100 if n == 9 else 10 * n + 9}%", tenths[n], str(tenths[n]))
        for n in reversed(range(10))
    ]
    yield Figure((bar_chart(bars, width=220),), "Students in each band of marks")


def _slips(sat: Sequence[Script]) -> Block:
    heading = Heading("Commonest slips", 1)
    counts = Counter(
        slip
        for script in sat
        for slip in dict.fromkeys((m.question, m.verdict.slip) for m in script.marks)
        if slip[1]
    )
    if not counts:
        return Together((heading, Paragraph("No known slip was recognised.")))
    bars = [
        (f"Q{question}: {name}", count, str(count))
        for (question, name), count in counts.most_common(_MOST_SLIPS)
    ]
    return Together((heading, Figure((bar_chart(bars),), "Students who made each slip")))


def _questions(sat: Sequence[Script]) -> Iterator[Block]:
    """A table for each question and template, with a row for each thing that was asked."""
    found: dict[tuple[int, str], dict[tuple[str, str], list[Mark]]] = defaultdict(dict)
    for mark in (mark for script in sat for mark in script.marks):
        found[mark.question, mark.template].setdefault((mark.part, mark.label), []).append(mark)
    header = (("Part", "Asked", "Right", "Follows", "Nearly", "Wrong", "Blank", "Other", "Mean"),)
    for (number, template), parts in sorted(found.items()):
        marks = [mark for part in parts.values() for mark in part]
        share = sum(m.earned for m in marks) / (sum(m.out_of for m in marks) or 1)
        heading = Heading(f"Question {number}: {template}", 1, f"mean {share:.0%}")
        rows = tuple(_part_row(parts[asked]) for asked in sorted(parts, key=_in_order))
        yield Together((heading, Table("lprrrrrrr", header, rows)))


def _in_order(asked: tuple[str, str]) -> tuple[str, str]:
    return asked[0].replace("(ix)", "(viiii)"), asked[1]  # the one numeral that sorts wrongly


def _part_row(marks: Sequence[Mark]) -> tuple[str, ...]:
    outcomes = Counter(mark.verdict.outcome for mark in marks)
    counts = [outcomes[outcome] for outcome in _COUNTED]
    mean, out_of = map(statistics.fmean, ([m.earned for m in marks], [m.out_of for m in marks]))
    numbers = map(str, (*counts, len(marks) - sum(counts)))
    return (
        marks[0].part,
        capitalised(marks[0].label),
        *numbers,
        f"{mean:.1f} / {round(out_of, 2):g}",
    )


def _queries(queries: Sequence[Query]) -> Iterator[Block]:
    if not queries:
        return
    yield Heading("To check", 1, f"{len(queries)} in all")
    yield Paragraph(f"These may deserve more than they have. All are in {QUERIES}.", leads=True)
    for query in queries[:_MOST_QUERIES]:
        yield Item("•", literal(re.sub(r"(?<!\w)'", "‘", described(query))))


def described(query: Query) -> str:
    row = f"Row {query.row}, student" if query.row else "Student"
    cell = f" ('{query.cell[:30]}')" if query.cell and query.cell not in query.problem else ""
    part = f", {query.part[:40].strip()}" if query.part else ""
    marks = ""
    if query.suggested is not None:
        marks = f" Given {query.mark:g} of {query.out_of:g}; suggested {query.suggested:g}."
    return f"{row} {query.id[:40] or '?'}{part}{cell}: {query.problem}{marks}"
