"""The filled-in responses.csv, as a spreadsheet saves it."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from genprobs.errors import InputError
from genprobs.inputs.quantities import parse_number, split_quantity
from genprobs.inputs.tables import Row, read_table
from genprobs.render.escape import from_csv_cell

_NEEDED = ("id", "question", "answer", "response")
_HEADER_WITHIN = 30  # rows
_THOUSANDS_OR_DECIMAL = r"^([-+−]?[1-9]\d{0,2})%s(\d{3})(?![\d.,])"


class Entry(NamedTuple):
    """A row of the sheet. `overflow` is anything to the right of the last header."""

    row: int
    id: str
    question: str
    answer: str
    response: str
    unit: str = ""
    awarded: str = ""
    name: str = ""
    overflow: str = ""


class Query(NamedTuple):
    """Something that the lecturer has to look at, and that has earned nothing so far."""

    row: int | None
    id: str
    part: str
    cell: str
    problem: str


@dataclass(frozen=True)
class Numbers:
    """Reads cells as the sheet writes its numbers: 1,234 is a decimal beside 2,5."""

    decimal_comma: bool = False

    def read(self, text: str, unit: str = "", stated: str = "") -> float:
        """The value in `unit`. A bare number is in the row's `stated` unit, or else in `unit`."""
        if self.decimal_comma:
            if re.match(_THOUSANDS_OR_DECIMAL % r"\.", text):
                raise InputError("the sheet has decimal commas, so the point may mark thousands.")
            text = re.sub(_THOUSANDS_OR_DECIMAL % ",", r"\1.\2", text)
        number, typed = split_quantity(text)
        if typed or not stated or stated.replace("^", "**") == unit:
            return parse_number(text, unit)
        return parse_number(f"{number!r} {stated}", unit)


@dataclass
class Responses:
    """`entries` holds the rows that have something in them, by the student's ID in the exam."""

    numbers: Numbers
    notices: list[str]
    entries: dict[str, list[Entry]] = field(default_factory=dict)
    queries: list[Query] = field(default_factory=list)


def read_responses(path: Path, ids: Collection[str]) -> Responses:
    table = read_table(path)
    header, columns = _header(table.rows, path)
    entries = [
        _entry(row, columns, len(header.cells))
        for row in table.rows
        if row.number > header.number and row.cells != header.cells
    ]
    filled = [entry for entry in entries if entry.response or entry.awarded or entry.overflow]
    responses = Responses(_numbers(filled), list(table.notices))
    if not filled:
        responses.notices.append(
            f"{path} has nothing in its 'response' column, so nobody has marks. Type the "
            "students' answers there, save it, and run this again."
        )
    known = _spellings(ids)
    respelt = {}
    for entry in filled:
        if id_ := known.get(entry.id) or known.get(_loosely(entry.id)):
            responses.entries.setdefault(id_, []).append(entry)
            if id_ != entry.id:
                respelt[entry.id] = id_
        else:
            part = f"{entry.question} {entry.answer}"
            responses.queries.append(
                Query(entry.row, entry.id, part, entry.response, _why_unknown(entry.id))
            )
    if filled and not responses.entries:
        raise InputError(
            f"{path}, row {filled[0].row} and below: no ID is in this exam. Is it the right file? "
            f"The first is '{filled[0].id[:40]}': {_why_unknown(filled[0].id)}"
        )
    if respelt:
        typed, id_ = next(iter(respelt.items()))
        responses.notices.append(
            f"IDs matched without their leading zeros or letter case: {len(respelt)}, "
            f"such as '{typed}' for '{id_}'."
        )
    return responses


def _header(rows: Sequence[Row], path: Path) -> tuple[Row, dict[str, int]]:
    def names(row: Row) -> list[str]:
        return [cell.casefold() for cell in row.cells]

    header = max(rows[:_HEADER_WITHIN], key=lambda row: len(set(_NEEDED) & set(names(row))))
    found, place = names(header), f"{path}, row {header.number}"
    if missing := [name for name in _NEEDED if name not in found]:
        raise InputError(
            f"{place}: there is no column '{missing[0]}'. Start from the exam's responses.csv, "
            "and keep its header."
        )
    wanted = [name for name in (*_NEEDED, "unit", "awarded", "name") if name in found]
    for name in wanted:
        if found.count(name) > 1:
            raise InputError(f"{place}: two columns are called '{name}'. Rename or remove one.")
    return header, {name: found.index(name) for name in wanted}


def _entry(row: Row, columns: dict[str, int], width: int) -> Entry:
    cells = {name: from_csv_cell(row.cell(column)) for name, column in columns.items()}
    # An apostrophe is how one types -12 MPa without the spreadsheet seeing a formula.
    cells["response"] = cells["response"].removeprefix("'")
    return Entry(row.number, overflow=",".join(row.cells[width:]), **cells)


def _numbers(entries: Sequence[Entry]) -> Numbers:
    def certain(mark: str) -> bool:
        pattern = re.compile(rf"[-+−]?(0?{mark}\d|\d+{mark}(\d\d?|\d{{4,}})(?![\d.,]))")
        return any(pattern.match(e.response) or pattern.match(e.awarded) for e in entries)

    return Numbers(decimal_comma=certain(",") and not certain(r"\."))


def _loosely(id_: str) -> str:
    """What is left of an ID when a spreadsheet has taken it for a number, or a typist hurried."""
    if number := re.fullmatch(r"0*(\d+?)(?:[.,]0+)?", id_):
        return f"\0{number[1]}"
    return f"\0{id_.casefold()}"


def _spellings(ids: Collection[str]) -> dict[str, str]:
    """Each ID by its own spelling, and by its loose one where no other ID shares that."""
    loose: dict[str, str] = {}
    for id_ in ids:
        loose[_loosely(id_)] = "" if _loosely(id_) in loose else id_
    return loose | {id_: id_ for id_ in ids}


def _why_unknown(id_: str) -> str:
    if re.fullmatch(r"\d(?:[.,]\d+)?[Ee]\+\d+", id_):
        return "A spreadsheet has shortened this ID. Import the column as text."
    return "No student in the exam has this ID." if id_ else "The row has no ID."
