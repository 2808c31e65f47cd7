"""A class list, from a learning system, a registry or a spreadsheet."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from derive.record import record
from genprobs.errors import InputError
from genprobs.inputs.cells import from_csv_cell
from genprobs.inputs.columns import NAME_THEM, Columns, by_header, columns_in, find_columns
from genprobs.inputs.tables import Row, Source, Table, from_any_sheet, read_tables, some

MAX_STUDENTS = 10_000
MAX_ID_LENGTH = 120
MAX_NAME_LENGTH = 200
SHORTENED = re.compile(r"\d(?:[.,]\d+)?[Ee]\+\d+")
_TOTAL = re.compile("(?i)totale?|totaal|sum|summe|anzahl|gesamt|count|итого|всего|[合总總][计計]")


class Student(NamedTuple):
    id: str
    name: str


@record
class Roster:
    """`other_ids` has, by ID, the logins, emails and numbers that other systems may use."""

    students: tuple[Student, ...]
    other_ids: dict[str, list[str]]
    notices: tuple[str, ...]


def read_roster(
    path: Path,
    id_column: str | None = None,
    name_columns: Sequence[str] = (),
    encoding: str | None = None,
    sheet: str | None = None,
) -> Roster:
    """The students in file order, with notices of the columns used and the rows skipped."""
    tables = read_tables(Source(path, encoding, sheet))
    # A fault in a sheet that is plainly the list must not send us on to another.
    headed = [table for table in tables if by_header(table.rows, id_column, name_columns)]
    read = partial(_roster, id_column=id_column, name_columns=name_columns)
    roster, notices = from_any_sheet(tables, path, read, headed[:1])
    return replace(roster, notices=(*notices, *roster.notices))


def bare_id(cell: str) -> str:
    """Without the ' or # that keeps a spreadsheet from taking it for a number."""
    return re.sub(r"^(?:#|'(?=\d))", "", from_csv_cell(cell)).strip()


def _roster(table: Table, place: str, id_column: str | None, name_columns: Sequence[str]) -> Roster:
    columns = find_columns(table.rows, place, id_column, name_columns)
    rows, skipped = [], {}
    for row in table.rows:
        if reason := _reason_to_skip(row, columns):
            skipped[row.number] = reason
        elif row is not columns.header:
            rows.append(row)
    while len(rows) > 1 and _is_footer(rows[-1], rows[:-1], columns):
        skipped[rows.pop().number] = "a footer, not a student"
    if not rows:
        raise InputError(
            f"{place} has no students below its header in row {columns.header.number}."
        )
    if len(rows) > MAX_STUDENTS:
        raise InputError(
            f"{place} has {len(rows):,} students; the limit is {MAX_STUDENTS:,}. Split the class."
        )

    # Each row falls back alone, so that one student's missing number changes nobody else's ID.
    sources = {row.number: _source(row, columns) for row in rows}
    students = _students(rows, columns, place)
    main, *others = sorted(set(sources.values()), key=columns.ids.index)
    names = " and ".join(map(columns.title, columns.names))
    notices = [f"{place}: IDs from column {columns.title(main)}, names from {names}."]
    if columns.guessed:
        guessed = ", ".join(map(columns.title, columns.guessed))
        notices.append(
            f"Recognised by contents alone: column {guessed}. "
            f"The first student is {students[0].name}, with the ID {students[0].id}. If that is "
            "wrong, name the columns with --id-column and --name-column."
        )
    for column in others:
        numbers = _listed([number for number, source in sources.items() if source == column])
        notices.append(f"{numbers}: no {columns.title(main)}, so {columns.title(column)} is used.")
    for reason in dict.fromkeys(skipped.values()):
        numbers = _listed(sorted(number for number in skipped if skipped[number] == reason))
        notices.append(f"{numbers} skipped: {reason}.")
    if nameless := [row.number for row, s in zip(rows, students, strict=True) if not s.name]:
        notices.append(f"{_listed(nameless)}: no name, so only the ID is printed.")

    every = dict.fromkeys([*columns.ids, *columns_in(columns.header).ids])
    other_ids = {}
    for row, student in zip(rows, students, strict=True):
        cells = dict.fromkeys(bare_id(row.cell(column))[:MAX_ID_LENGTH] for column in every)
        if found := [cell for cell in cells if cell not in ("", student.id)]:
            other_ids[student.id] = found
    return Roster(students, other_ids, tuple(notices))


def _source(row: Row, columns: Columns) -> int:
    """The first column that has an ID for the row, or -1."""
    return next((c for c in columns.ids if bare_id(row.cell(c)).strip("-")), -1)


def _id(row: Row, columns: Columns) -> str:
    return bare_id(row.cell(_source(row, columns)))


def _reason_to_skip(row: Row, columns: Columns) -> str | None:
    header = columns.header
    if row.number <= header.number:
        return None if row is header else "above the header"
    if row.cells == header.cells:
        return "the header again"
    name = columns.name_in(row)
    if _source(row, columns) < 0:
        return f"no ID for '{name[:40]}'" if name else "no ID or name"
    if name == "Test Student" and columns.is_canvas:
        return "Canvas's test student"
    if not name and len(row.cells) == 1 and re.search(r"\s|^\W|(?i:^total|HISsheet)", row.cells[0]):
        return "a note, not a student"
    return None


def _is_footer(row: Row, above: Sequence[Row], columns: Columns) -> bool:
    """Such as "Total, 25" or "Printed on 3 May, Registry": its ID is unlike those above it."""
    id_, named = _id(row, columns), re.search(r"[^\W\d]", columns.name_in(row))
    ids = [_id(other, columns) for other in above[:50]]

    def usual(pattern: str) -> bool:
        return sum(bool(re.search(pattern, other)) for other in ids) > len(ids) / 2

    wordy = not re.search(r"[\d@]", id_) and usual(r"[\d@]")
    spaced = re.search(r"[^\W\d]{3}.*\s|:", id_) and not usual(r"[\s:]")
    return bool(spaced or (wordy and (not named or _TOTAL.fullmatch(id_))))


def _students(rows: list[Row], columns: Columns, table: str) -> tuple[Student, ...]:
    seen: dict[str, int] = {}
    students = []
    for row in rows:
        place, id_, name = f"{table}, row {row.number}", _id(row, columns), columns.name_in(row)
        if len(row.cells) > len(columns.header.cells) > 0:
            raise InputError(
                f"{place} has more cells than the header. Put a name that holds a comma in "
                'quotes, as in "Lee, Ann", or give the extra column a header.'
            )
        parts = map(row.cell, columns.names)
        if any("\n" in part and re.search(r"[,;\t]", part) for part in parts) or "\n" in id_:
            raise InputError(f'{place}: a cell runs over several lines. Look for a stray ".')
        if len(id_) > MAX_ID_LENGTH or len(name) > MAX_NAME_LENGTH:
            raise InputError(
                f"{place}: an ID may have {MAX_ID_LENGTH} characters and a name "
                f"{MAX_NAME_LENGTH}. Are these the right columns? {NAME_THEM}"
            )
        if SHORTENED.fullmatch(id_):
            raise InputError(
                f"{place}: a spreadsheet has shortened the ID to {id_}. "
                "Export the list again, or format the column as text."
            )
        if id_ in seen:
            raise InputError(
                f"{table}: rows {seen[id_]} and {row.number} have the same ID, '{id_}'. "
                "Remove one, or choose another column with --id-column."
            )
        seen[id_] = row.number
        students.append(Student(id_, name))
    return tuple(students)


def _listed(numbers: list[int]) -> str:
    return f"Row{'s' if len(numbers) > 1 else ''} {some(numbers)}"
