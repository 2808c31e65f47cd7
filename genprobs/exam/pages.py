"""What the exam's frames are filled with. Every string that leaves here is LaTeX."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from genprobs.exam.draw import is_version
from genprobs.exam.parts import Part, parts_of
from genprobs.exam.plan import Exam
from genprobs.inputs.roster import Student
from genprobs.inputs.tables import some
from genprobs.notices import notice
from genprobs.pdf.press import Press
from genprobs.render.escape import latex_text
from genprobs.render.latex import Latex, bookmark
from genprobs.render.shaping import USE_FONT, Fonts, printable
from problems.page.text import capitalised
from problems.question.method import Credit, method_marks
from problems.question.pages import answer_list, reading_guide, wording, working
from problems.question.variant import Variant, marks_text

Values = dict[str, Any]
_COVER = ("title", "institution", "course", "date", "duration")


def announce_missing_fonts(exam: Exam, students: Sequence[Student], fonts: Fonts) -> None:
    cover = (*(getattr(exam.settings, name) for name in _COVER), *exam.settings.instructions)
    if not all(printable(line, fonts) for line in (*cover, *(s.id for s in students))):
        notice(f"No font has all the letters of the cover, so it shows boxes. {USE_FONT}")
    if ids := [student.id for student in students if not printable(student.name, fonts)]:
        notice(
            f"No font has the letters of the name of {some(ids)}. The paper has the ID, and a "
            f"blank line for the name. {USE_FONT}"
        )


def student_values(student: Student, questions: Sequence[Values], press: Press) -> Values:
    answers = [question["answers"] for question in questions if question["answers"]]
    return {
        "id": latex_text(student.id),
        "name": latex_text(student.name) if printable(student.name, press.fonts) else "",
        "version": is_version(student),
        "questions": questions,
        "answers": "\n".join([press.latex.body(answer_list(())), *answers]) if answers else "",
    }


def question_values(exam: Exam, number: int, variant: Variant, latex: Latex) -> Values:
    look, space = exam.settings.look, exam.settings.questions[number - 1].answer_space
    compact, brief = look.layout == "compact", look.solutions == "brief"
    method = method_marks(variant)
    _, *at_the_back = answer_list([(number, variant)] if look.answers == "back" else [])
    return {
        "number": number,
        "bookmark": bookmark(f"Question {number}"),
        "title": latex.text(variant.template.title),
        "marks": latex.text(marks_text(variant.marks)),
        "space": exam.settings.answer_space if space is None else space,
        "body": latex.body(wording(variant, compact, look.answers == "beside", True)),
        "solution": latex.body(working(variant, brief)),
        "parts": [_part_values(part, method, latex) for part in parts_of(variant)],
        "answers": latex.body(at_the_back),
    }


def _part_values(part: Part, method: Mapping[str, Sequence[Credit]], latex: Latex) -> Values:
    asked, answer = part.asked, part.answer
    unit = answer.quantity.unit.tex.removeprefix(r"\,") if answer else ""
    share, within = "0", f"{answer.tolerance:.2g}" if answer else ""  # for a key of zero
    if answer and answer.value:
        share = f"{100 * answer.tolerance / abs(answer.value):.1f}"
        within = rf"{share}\char37{{}}"
    return {
        "reference": part.reference,
        "label": latex.text(capitalised(asked.label)),
        "marks": f"{asked.marks:g}",
        "numeric": answer is not None,
        "boxed": part.by_machine,
        "short": asked.quantity is not None,
        "key": latex.text(_key(part)),
        "scheme": latex.text(_scheme(part, method.get(asked.name, ()))),
        "tolerance": share if answer else "",
        "within": within if answer else "",
        "unit": f"${unit}$" if unit else "",
        "hint": "option" if part.options else "formula" if asked.formula else "",
    }


def _key(part: Part) -> str:
    if part.options:
        return part.options.right.lettered
    result = part.asked.quantity or part.asked.formula
    return f"{result:=}" if result else part.asked.text


def _scheme(part: Part, credits: Sequence[Credit]) -> str:
    """What earns a part's marks, for the tutor."""
    if credits:
        return "; ".join(f"[{credit.marks:g}]\xa0{credit.text}" for credit in credits) + "."
    if part.asked.checklist:
        return f"Look for: {'; '.join(part.asked.checklist)}."
    return ""


def key_values(student: Values) -> Values:
    """The little of a student's values that the marker's key needs."""
    questions = [
        {"number": q["number"], "parts": [part | {"scheme": ""} for part in q["parts"]]}
        for q in student["questions"]
    ]
    return student | {"questions": questions}


def _exam_values(exam: Exam) -> Values:
    settings = exam.settings
    return {
        **{name: latex_text(getattr(settings, name)) for name in _COVER},
        "instructions": [latex_text(line) for line in settings.instructions],
        "marks": [f"{slot.marks:g}" for slot in exam.slots],
        "total": f"{sum(slot.marks for slot in exam.slots):g}",
        "answer_boxes": settings.answer_boxes or bool(settings.answer_sheet),
        "answer_sheet": bool(settings.answer_sheet),
        "logo": bool(exam.logo),
        "convention": settings.convention,
    }


def papers_source(exam: Exam, students: Sequence[Values], press: Press) -> str:
    """Each student's paper and then their solution, as one .tex file that compiles alone."""
    latex, sheet = press.latex, ""
    if exam.settings.formula_sheet:
        from problems.notes.sheet import formula_sheet

        sheet = latex.body(formula_sheet(press.convention))
    return press.pages(
        "paper.tex.j2",
        exam.settings.title,
        exam.logo,
        exam=_exam_values(exam),
        students=students,
        formula_sheet=sheet,
        guide=latex.text(reading_guide(press.convention, exam.settings.solutions == "brief")),
    )


def key_source(exam: Exam, students: Sequence[Values], press: Press) -> str:
    title = f"{exam.settings.title}: Marker's key"
    return press.pages("paper-key.tex.j2", title, exam=_exam_values(exam), students=students)
