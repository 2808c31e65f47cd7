"""Reading a manifest, and making its problems again from the stored values, with no sampling."""

import math
from base64 import b64decode
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError, model_validator

from derive.convention import Convention
from derive.record import record
from genprobs.catalogue import Catalogue, Questions, stored_question
from genprobs.errors import InputError
from genprobs.inputs.files import read_text
from genprobs.manifest.writing import FORMAT
from genprobs.problem_set import Entry, Look, ProblemSet
from genprobs.render.logo import small_png
from problems.page.units import unit
from problems.question.drawing import Stored
from problems.question.key import Answer
from problems.question.template import Style, TemplateError
from problems.question.variant import Variant

NAME = "manifest.json"
MAX_BYTES = 500_000_000
_MEND = "Restore it from a copy, or undo the edit."

UnitName = Annotated[str, AfterValidator(lambda name: unit(name).name)]


class _Entry(BaseModel):
    # What is not named here, such as `case`, is not kept: a large class would fill memory.
    model_config = ConfigDict(strict=True, allow_inf_nan=False, frozen=True)


class Amount(_Entry):
    value: float
    unit: UnitName


class StoredAnswer(Amount):
    name: str
    tolerance: float = Field(ge=0)
    marks: float = Field(ge=0)
    part: str = ""

    def agrees_with(self, answer: Answer) -> bool:
        size = self.value * unit(self.unit).factor
        return math.isclose(size, answer.quantity.value, rel_tol=1e-6)


class StoredOther(_Entry):
    """A choice, a formula, a sketch or a written answer."""

    name: str
    kind: str
    marks: float = Field(ge=0)
    part: str = ""
    right: str = ""
    options: list[str] = Field(default_factory=list)


class StoredOptions(_Entry):
    """The options of one answer as they were printed, and the right one's letter."""

    options: list[float] | list[str] = Field(min_length=2, max_length=8)
    right: str = Field(pattern="^[A-H]$")
    ratios: list[float] = []

    @model_validator(mode="after")
    def _has_its_right_one(self) -> "StoredOptions":
        if ord(self.right) - ord("A") >= len(self.options):
            raise ValueError(f"there is no option {self.right}")
        return self


class StoredProblem(_Entry):
    template: str
    parameters: dict[str, Amount]
    choices: dict[str, str] = {}
    answers: list[StoredAnswer]
    other_answers: list[StoredOther] | None = None
    multiple_choice: dict[str, StoredOptions] = Field(default_factory=dict)
    marks: float | None = Field(None, gt=0)
    # The question file, which is stored once for all its problems.
    question: Any = Field(None, exclude=True)

    def worth(self, marks: float) -> "StoredProblem":
        """Out of other marks, but asking for just what it did."""
        unscaled = math.isclose(sum(a.marks for a in self.answers), self.marks or 0)
        others = [] if self.other_answers is None and unscaled else self.other_answers
        return self.model_copy(update={"marks": marks, "other_answers": others})


class StoredStudent(_Entry):
    id: str = Field(min_length=1)
    name: str
    problems: list[StoredProblem] = Field(min_length=1)


@record
class StoredSheet(Look):
    """The settings of a set's sheet that are not the defaults."""

    questions: tuple[Entry, ...] = ()


def _logo(text: bytes) -> bytes:
    try:
        return small_png(b64decode(text), "")
    except InputError:
        raise ValueError("it is no picture") from None


class _Format(_Entry):
    format: int


class Manifest(_Format):
    """A set has `problems`. An exam has `students`, and in `exam` the settings of its file."""

    seed: int
    title: str = "Bending of beams"
    paper: Literal["a4", "letter"] = "a4"
    units: Literal["si", "us"] = "si"
    convention: Convention = Convention()
    problems: list[StoredProblem] = []
    students: list[StoredStudent] = []
    exam: dict[str, Any] = {}
    questions: dict[str, dict[str, Any]] = {}
    sheet: StoredSheet = StoredSheet()
    logo: Annotated[bytes, AfterValidator(_logo)] = b""

    @property
    def style(self) -> Style:
        return Style(self.units, self.convention)

    def problem_set(self, variants: Iterable[Variant]) -> ProblemSet:
        """Its restored problems, with the look that they had."""
        look = Look(**{name: getattr(self.sheet, name) for name in vars(Look())})
        entries = self.sheet.questions
        problems = tuple(variants)
        # A manifest may have had problems taken out by hand.
        entries = entries if len(entries) == len(problems) else ()
        return ProblemSet(self.title, self.seed, self.style, problems, look, entries, self.logo)


class Restored(NamedTuple):
    """`changes` has a sentence for each answer whose key is no longer the stored one."""

    variants: list[Variant]
    changes: list[str]


def manifest_path(place: Path) -> Path:
    return place / NAME if place.is_dir() else place


def read_manifest(place: Path) -> Manifest:
    """The manifest at `place`, which is the file or the folder that holds it."""
    path = manifest_path(place)
    if place.is_dir() and not path.exists():
        raise InputError(f"{place} has no {NAME}. Name a folder that genprobs wrote.")
    text = read_text(path, MAX_BYTES)
    try:
        manifest = Manifest.model_validate_json(text)
    except ValidationError as error:
        try:
            _check_format(_Format.model_validate_json(text).format, path)
        except ValidationError:
            raise InputError(f"{path} is not a manifest, or is damaged: {_fault(error)}") from None
        raise InputError(f"{path} is damaged: {_fault(error)}") from None
    _check_format(manifest.format, path)
    if bool(manifest.problems) == bool(manifest.students):
        raise InputError(f"{path} must hold either 'problems' or 'students'. {_MEND}")
    seen = set()
    for student in manifest.students:
        if student.id in seen:
            raise InputError(f"{path} holds the student '{student.id}' twice. {_MEND}")
        if len(student.problems) != len(manifest.students[0].problems):
            raise InputError(f"{path}: '{student.id}' has a different number of problems. {_MEND}")
        seen.add(student.id)
    for problems in (manifest.problems, *(student.problems for student in manifest.students)):
        problems[:] = [with_question(problem, manifest.questions) for problem in problems]
    return manifest


def with_question(problem: StoredProblem, questions: Questions) -> StoredProblem:
    if problem.template not in questions and problem.question is None:
        return problem
    return problem.model_copy(update={"question": questions.get(problem.template)})


def _check_format(found: int, path: Path) -> None:
    if found > FORMAT:
        raise InputError(f"{path} has format {found}, from a newer genprobs. Upgrade to read it.")
    if found < 1:
        raise InputError(f"{path}: there is no format {found}. {_MEND}")


def _fault(error: ValidationError) -> str:
    first = error.errors(include_input=False)[0]
    place = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in first["loc"])
    return f"{place[1:] + ': ' if place else ''}{first['msg']}. {_MEND}"


def restore(
    problems: Iterable[StoredProblem],
    style: Style,
    catalogue: Catalogue,
    label: str = "Problem",
    marking: bool = False,
) -> Restored:
    """Today's working of each stored problem, with its stored marks.

    Messages name a problem as `label` and its number, as in "Student 417, question 2".
    For `marking`, all that no mark rests on is left out.
    """
    restored = Restored([], [])
    for number, stored in enumerate(problems, 1):
        variant, changes = restore_one(stored, style, catalogue, f"{label} {number}", marking)
        restored.variants.append(variant)
        restored.changes.extend(changes)
    return restored


def restore_one(
    stored: StoredProblem, style: Style, catalogue: Catalogue, place: str, marking: bool = False
) -> tuple[Variant, list[str]]:
    parameters = {name: vars(amount) for name, amount in stored.parameters.items()}
    keyed = not marking or bool(stored.multiple_choice)
    try:
        if stored.question:
            template = stored_question(stored.question, stored.template)
        else:
            template = catalogue.template(stored.template)
        variant = template.rebuild(style, Stored(parameters, stored.choices, not marking, keyed))
    except (InputError, TemplateError) as error:
        raise InputError(f"{place} of the manifest cannot be made again. {error}") from error
    variant = _as_it_was_set(_with_tolerances(variant, stored), stored)
    if stored.multiple_choice:
        records = {name: vars(options) for name, options in stored.multiple_choice.items()}
        variant = variant.as_multiple_choice(stored=records)
    return _with_marks(variant, stored), [f"{place}: {text}" for text in _changes(variant, stored)]


def _with_tolerances(variant: Variant, stored: StoredProblem) -> Variant:
    """Today's working may round differently, but a key that has been handed out stands."""
    old = {answer.name: answer for answer in stored.answers}

    def kept(answer: Answer) -> Answer:
        if not (was := old.get(answer.name)) or not was.agrees_with(answer):
            return answer
        tolerance = was.tolerance * (unit(was.unit).factor / answer.quantity.unit.factor)
        return answer if tolerance == answer.tolerance else replace(answer, tolerance=tolerance)

    return replace(variant, answers=tuple(map(kept, variant.answers)))


def _as_it_was_set(variant: Variant, stored: StoredProblem) -> Variant:
    """Without any sketch or choice that earned no marks when the problem was handed out."""
    numeric = sum(answer.marks for answer in stored.answers)
    if stored.other_answers is not None:
        kept = {other.name for other in stored.other_answers}
    elif stored.answers and math.isclose(stored.marks or numeric, numeric):
        kept = set()
    else:
        return variant
    asked = tuple(a for a in variant.asked if a.quantity or a.name in kept)
    return replace(variant, asked=asked) if asked else variant


def _with_marks(variant: Variant, stored: StoredProblem) -> Variant:
    if stored.marks is not None and stored.marks != variant.marks:
        variant = variant.worth(stored.marks)
    marks = {answer.name: answer.marks for answer in stored.answers}
    marks |= {other.name: other.marks for other in stored.other_answers or ()}
    if all(marks.get(asked.name, asked.marks) == asked.marks for asked in variant.asked):
        return variant
    total = sum(marks.get(asked.name, asked.marks) for asked in variant.asked)
    if stored.marks is not None and not math.isclose(total, stored.marks):
        return variant  # the parts' stored marks no longer make up the whole
    return replace(
        variant,
        asked=tuple(replace(a, marks=marks.get(a.name, a.marks)) for a in variant.asked),
        answers=tuple(replace(a, marks=marks.get(a.name, a.marks)) for a in variant.answers),
    )


def _changes(variant: Variant, stored: StoredProblem) -> list[str]:
    old = {answer.name: answer for answer in stored.answers}
    changes = []
    for answer in variant.answers:
        was = old.pop(answer.name, None)
        if was is None or not was.agrees_with(answer):
            then = _shown(was.value, was.unit) if was else "not asked"
            now = _shown(answer.value, answer.quantity.unit.name)
            changes.append(f"'{answer.name}' was {then}, and is now {now}.")
    return changes + [f"'{name}' is no longer asked." for name in old]


def _shown(value: float, name: str) -> str:
    return f"{value:.7g} {unit(name).text}".strip()


def changes_notice(changes: Sequence[str], consequence: str) -> str:
    """The first few changes under a line that counts them and ends with `consequence`."""
    count = "1 answer differs" if len(changes) == 1 else f"{len(changes)} answers differ"
    lines = [*changes[:10], *([f"and {len(changes) - 10} more."] if len(changes) > 10 else [])]
    return "\n    ".join([f"{count} from the stored key. {consequence}", *lines])
