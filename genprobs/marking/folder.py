"""A folder of marks: the gradebook, every answer's mark, feedback, the summary and queries."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from functools import partial
from pathlib import Path

from derive.record import record
from genprobs.catalogue import Catalogue
from genprobs.exam.batch import Row, in_batches
from genprobs.exam.parts import plain
from genprobs.exam.spreadsheets import write_sheet, write_workbook, write_zip
from genprobs.inputs.tables import some
from genprobs.inputs.typed import decimal_mark
from genprobs.manifest.reading import Manifest, StoredStudent, changes_notice
from genprobs.manifest.writing import write_csv
from genprobs.marking.credit import Policy
from genprobs.marking.entries import Entry, Query, Responses
from genprobs.marking.feedback import feedback
from genprobs.marking.script import Marker, Script
from genprobs.marking.summary import QUERIES, described, summary
from genprobs.marking.upload import Export, filled
from genprobs.notices import notice
from genprobs.pdf.press import Press
from genprobs.render.escape import file_stems
from genprobs.render.shaping import USE_FONT, printable
from genprobs.runtime.threads import side_by_side
from genprobs.runtime.workers import collect_recent, run_all
from problems.page.units import unit
from problems.question.template import Style

GRADEBOOK = "gradebook.csv"
_MARK_COLUMNS = (
    *("id", "name", "question", "part", "answer", "response", "key", "unit", "tolerance"),
    *("result", "slip", "mark", "out_of"),
)
_MOST_SAID = 10

_Paper = tuple[StoredStudent, Sequence[Entry] | None, Sequence[Entry]]


@record
class Job:
    """All that `mark` has read. `awards` are the lecturer's own marks, by ID."""

    manifest: Manifest
    responses: Responses
    policy: Policy
    awards: Mapping[str, Sequence[Entry]] = field(default_factory=dict)
    export: Export | None = None


@record
class _Desk:
    """Marks a batch of students."""

    style: Style
    folders: Sequence[Path]
    policy: Policy
    point: str
    quiz: bool

    def __call__(self, batch: Sequence[_Paper]) -> list[Script]:
        marker = Marker(self.style, Catalogue(self.folders), self.policy, self.point, self.quiz)
        scripts = []
        for paper in batch:
            scripts.append(marker.mark(*paper))
            collect_recent()
        return scripts


def _write_feedback(
    title: str, press: Press, paths: Mapping[str, Path], scripts: Sequence[Script]
) -> None:
    documents = [feedback(title, script, press.fonts) for script in scripts]
    for script, pdf in zip(scripts, press.separately(documents, "feedback"), strict=True):
        paths[script.id].write_bytes(pdf)


def write_marks(job: Job, folder: Path, press: Press, folders: Sequence[Path], jobs: int) -> None:
    manifest, responses, students = job.manifest, job.responses, job.responses.students
    (folder / "feedback").mkdir()
    stems = file_stems(student.id for student in students)
    paths = {id_: folder / "feedback" / f"{stem}.pdf" for id_, stem in stems.items()}
    desk = _Desk(
        manifest.style, folders, job.policy, sheets_point(responses), not manifest.students
    )
    papers = [(s, responses.entries.get(s.id), job.awards.get(s.id, ())) for s in students]
    # Small batches share the marking evenly. Feedback is quick, but pdfLaTeX is slow to start.
    scripts = [s for batch in run_all(desk, in_batches(papers, 25), jobs, "Marking") for s in batch]
    write = partial(_write_feedback, manifest.title, press, paths)
    list(run_all(write, in_batches(scripts, 150), jobs, "Typesetting feedback"))
    queries = [*responses.queries, *(query for script in scripts for query in script.queries)]
    if job.export:
        queries += _upload(job.export, scripts, paths, folder)
    queries.sort(key=_urgency)

    waiting = [query for query in queries if query.awarded is None]
    source = press.source([summary(manifest.title, scripts, waiting)])
    with side_by_side(1) as submit:
        overview = submit(press.typeset, source, "summary.pdf")
        _write_sheets(scripts, queries, range(1, len(students[0].problems) + 1), folder)
        (folder / "summary.pdf").write_bytes(overview.result().pdf)
    if ids := [script.id for script in scripts if not printable(script.name, press.fonts)]:
        notice(f"No font has the letters of the name of {some(ids)}, so it is left out. {USE_FONT}")
    _report(scripts, waiting)


def _write_sheets(
    scripts: Sequence[Script], queries: Sequence[Query], numbers: range, folder: Path
) -> None:
    totals = ("total", "out_of", "percent", "note")
    header = ("id", "name", *(f"Q{number}" for number in numbers), *totals)
    grades = [_grades(script, numbers) for script in scripts]
    write_csv(folder / GRADEBOOK, header, map(_tidy, grades))
    write_workbook(folder / "gradebook.xlsx", header, grades)
    write_csv(folder / "marks.csv", _MARK_COLUMNS, (r for s in scripts for r in _mark_rows(s)))
    write_sheet(folder / QUERIES, Query._fields, map(_tidy, queries))


def sheets_point(responses: Responses) -> str:
    """One typist has one habit. Students who type for themselves each have their own."""
    entries = (entry for found in responses.entries.values() for entry in found)
    texts = (text for entry in entries for text in (entry.response, entry.awarded))
    return "" if responses.themselves else decimal_mark(texts)


def _urgency(query: Query) -> tuple[object, ...]:
    """First what has no mark, then what may deserve more, then what probably does not."""
    settled = query.suggested is not None and query.suggested == query.mark
    return query.awarded is not None, query.suggested is not None, settled, query.row or 10**9


def _upload(
    export: Export, scripts: Sequence[Script], paths: Mapping[str, Path], folder: Path
) -> list[Query]:
    sat = [script for script in scripts if not script.absent]
    marks = {s.id: None if s.absent else (s.earned(), s.out_of()) for s in scripts}
    name, placed = f"upload{export.path.suffix}", [s for s in sat if s.id in export.rows]
    (folder / name).write_bytes(filled(export, marks))
    for line in export.notices:
        notice(line)
    notice(f"Marks in {name}: {len(placed)}.")
    if waiting := sum(script.to_check > 0 for script in placed):
        notice(f"Of those, {waiting} may still rise. See {QUERIES} before you upload it.")
    if export.is_worksheet:
        files = ((export.feedback_name(s.id), paths[s.id].read_bytes()) for s in placed)
        write_zip(folder / "feedback.zip", files)
    problem = f"No row of {export.path.name} is this student's, so their mark is not in {name}."
    return [Query(None, s.id, "", "", problem, s.name) for s in sat if s.id not in export.rows]


def _tidy(row: Sequence[object]) -> Row:
    return tuple(f"{cell:g}" if isinstance(cell, float) else cell for cell in row)


def _grades(script: Script, numbers: range) -> Row:
    if script.absent:  # a gradebook would import 0 as a mark
        return script.id, script.name, *[""] * len(numbers), "", script.out_of(), "", "no responses"
    marks = (*map(script.earned, numbers), script.earned(), script.out_of())
    percent = round(100 * script.earned() / (script.out_of() or 1), 1)
    note = f"{script.to_check} to check" if script.to_check else ""
    return script.id, script.name, *marks, percent, note


def _mark_rows(script: Script) -> Iterator[Row]:
    for mark in script.marks:
        key, verdict = mark.key, mark.verdict
        amount = (
            (f"{key.value:.6g}", unit(key.unit).text, key.tolerance)
            if key
            else (mark.right, "", "")
        )
        yield (
            *(script.id, script.name, mark.question, mark.reference, mark.name, mark.response),
            *(*amount, verdict.outcome.value, plain(verdict.slip)),
            *(f"{mark.earned:g}", f"{mark.out_of:g}"),
        )


def _report(scripts: Sequence[Script], queries: Sequence[Query]) -> None:
    if changes := [change for script in scripts for change in script.changes]:
        notice(changes_notice(changes, "The stored key was used, with no follow-through there."))
    absent = sum(script.absent for script in scripts)
    more = f"; {absent} had no responses" if absent else ""
    notice(f"Marked {len(scripts) - absent} of {len(scripts)} students{more}.")
    if queries:
        notice(
            f"{len(queries)} to check, listed in {QUERIES}. Fix the sheet, or type marks under "
            "'awarded' there and give that file to --awarded. --accept takes every suggestion."
        )
        for query in queries[:_MOST_SAID]:
            notice(f"    {described(query)}")
