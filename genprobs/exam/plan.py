"""What the whole class shares: the seed, and each question's template and marks."""

from __future__ import annotations

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import field
from pathlib import Path

from derive.record import record
from genprobs.casefile.reader import substance
from genprobs.catalogue import Catalogue, Questions
from genprobs.errors import InputError
from genprobs.exam.fixed import draw_fixed, range_notices
from genprobs.exam.settings import Question, Settings, settings_of
from genprobs.manifest.reading import Manifest, StoredProblem, with_question
from genprobs.notices import notice
from genprobs.render.logo import read_logo
from problems.question.sampling import stable_hash
from problems.question.template import Style, Template
from problems.question.variant import Variant

# A student knows their own paper, and could try every short seed against it.
_SEEDS = 10**15

Kept = Mapping[str, Sequence[StoredProblem | None]]
"""By student's ID: each problem that is to be made from its stored values, and not drawn."""


@record
class Slot:
    """A question. It has several templates only if it varies between students."""

    templates: tuple[str, ...]
    marks: float


@record
class Exam:
    settings: Settings
    seed: int
    slots: tuple[Slot, ...]
    folders: tuple[Path, ...]
    questions: Questions = field(default_factory=dict)
    logo: bytes = b""

    def catalogue(self) -> Catalogue:
        return Catalogue(self.folders, self.questions)


def stored_settings(manifest: Manifest, path: Path) -> Settings:
    """The exam file's settings as a manifest holds them."""
    problems = manifest.students[0].problems
    least = {"title": manifest.title, "questions": [{"template": p.template} for p in problems]}
    notation = manifest.convention
    style = {"units": manifest.units, "paper": manifest.paper, "convention": notation.y}
    letters = {"radius": notation.radius, "modulus": notation.modulus}
    settings = settings_of(least | manifest.exam | style | letters, path)
    if len(settings.questions) != len(problems):
        raise InputError(f"{path}: 'exam' and 'students' differ in their questions. Undo the edit.")
    return settings


def stored_exam(manifest: Manifest, path: Path, folders: Sequence[Path]) -> tuple[Exam, Kept]:
    slots = tuple(
        Slot((p.template,), p.marks or sum(answer.marks for answer in p.answers))
        for p in manifest.students[0].problems
    )
    settings = stored_settings(manifest, path)
    exam = Exam(settings, manifest.seed, slots, tuple(folders), manifest.questions, manifest.logo)
    return exam, {student.id: student.problems for student in manifest.students}


def plan(
    settings: Settings, path: Path, folders: Sequence[Path], earlier: tuple[Exam, Kept] | None
) -> tuple[Exam, Kept]:
    """The exam of the file at `path`, keeping all that it can of an `earlier` build."""
    seed = settings.seed
    if seed is None and earlier:
        seed = earlier[0].seed
    elif seed is None:
        seed = secrets.randbelow(_SEEDS)
        notice(f"Seed {seed}. It is stored in the manifest; keep both from students.")
    if settings.look.answers != "none":
        notice(
            f"The papers print their answers, since the file has answers = '{settings.answers}'."
        )
    catalogue = Catalogue(folders)
    files = _files(settings, path, catalogue)
    same = _unchanged(settings, seed, earlier[0], catalogue) if earlier else {}
    slots = _slots(settings, seed, path, catalogue, files, same)
    templates = (catalogue.template(name) for slot in slots for name in slot.templates)
    questions = {template.id: template.question for template in templates if template.question}
    exam = Exam(settings, seed, slots, tuple(folders), questions, logo_of(settings, path))
    kept = {
        id_: [_kept(problems[n], questions) if n in same else None for n in range(len(slots))]
        for id_, problems in (earlier[1] if earlier and same else {}).items()
    }
    return exam, kept


def logo_of(settings: Settings, path: Path) -> bytes:
    try:
        return read_logo(path.parent / settings.logo) if settings.logo else b""
    except InputError as error:
        raise InputError(f"{path}, logo: {error}") from None


def _kept(problem: StoredProblem | None, questions: Questions) -> StoredProblem | None:
    return problem and with_question(problem, questions)


def _files(settings: Settings, path: Path, catalogue: Catalogue) -> dict[int, Template]:
    """The lecturer's own question files, by place. Paths start at the exam file."""
    found = {}
    for n, question in enumerate(settings.questions):
        try:
            if question.file:
                found[n] = catalogue.add_question(path.parent / question.file)
        except InputError as error:
            raise InputError(f"{path}, question {n + 1}: {error}") from None
    return found


def _same_data(slot: Slot, old: Exam, catalogue: Catalogue) -> bool:
    """A question file may be reworded or given other marks, and keep its problems."""
    try:
        return all(
            substance(old.questions[name]) == substance(catalogue.template(name).question)
            for name in slot.templates
            if name in old.questions
        )
    except InputError:
        return False


def _unchanged(settings: Settings, seed: int, old: Exam, catalogue: Catalogue) -> dict[int, Slot]:
    """The earlier slots, by place, whose problems still answer to the exam file."""
    if (seed, settings.units) != (old.seed, old.settings.units):
        notice("The seed or the units have changed, so every paper is new.")
        return {}
    same = {}
    for n, (new, was) in enumerate(zip(settings.questions, old.settings.questions, strict=False)):
        if new.source == was.source and _same_data(old.slots[n], old, catalogue):
            same[n] = old.slots[n]
        else:
            notice(f"Question {n + 1} has changed, so it is new on every paper.")
    return same


def _slots(
    settings: Settings,
    seed: int,
    path: Path,
    catalogue: Catalogue,
    files: Mapping[int, Template],
    same: Mapping[int, Slot],
) -> tuple[Slot, ...]:
    questions = settings.questions
    slots: dict[int, Slot] = {}
    used: set[str] = set()

    def freedom(n: int) -> tuple[bool, ...]:
        question = questions[n]
        return question.vary, n not in same, bool(question.topic), not question.difficulty

    # The questions with least choice choose first, so that the others can avoid their templates.
    for n in sorted(range(len(questions)), key=freedom):
        question = questions[n]
        try:
            if n in files:
                pool = [files[n]]
            elif n in same and not question.vary:
                pool = [catalogue.template(same[n].templates[0])]
            else:
                pool = pool_of(question, catalogue)
            if question.set:  # refused now, and not for each student
                specimen = draw_fixed(pool[0], settings.style, question.set, seed, "specimen")
                for line in range_notices(specimen):
                    notice(f"Question {n + 1}: {line}")
        except InputError as error:
            raise InputError(f"{path}, question {n + 1}: {error}") from None
        unused = [template for template in pool if template.id not in used]
        if question.topic and not unused:
            notice(f"Question {n + 1} repeats a template, since its topic has no other that fits.")
        specimens = _easiest_to_mark(unused or pool, settings.style, seed, question.vary)
        templates = tuple(specimen.template.id for specimen in specimens)
        slots[n] = Slot(templates, question.marks or max(s.marks for s in specimens))
        if not question.vary:
            used.update(templates)
    return tuple(slots[n] for n in range(len(questions)))


def pool_of(question: Question, catalogue: Catalogue) -> list[Template]:
    if question.template:
        return [catalogue.template(question.template)]
    levels = [question.difficulty] if question.difficulty else []
    return catalogue.select([question.topic], difficulty=levels)


def _easiest_to_mark(pool: list[Template], style: Style, seed: int, every: bool) -> list[Variant]:
    """A specimen of one template, or of `every` one, with as little to mark by hand as may be."""
    numeric, mixed, written = [], [], []
    for template in sorted(pool, key=lambda t: stable_hash(seed, t.id)):
        specimen = template.draw(style, seed, "specimen")
        by_hand = sum(asked.kind in ("sketch", "written") for asked in specimen.asked)
        if not by_hand:
            numeric.append(specimen)
            if not every:
                break
        elif by_hand < len(specimen.asked):
            mixed.append(specimen)
        else:
            written.append(specimen)
    return (numeric or mixed or written)[: None if every else 1]
