"""Answers as students write them: "R_A ≈ 1,4·10² kN (upwards)".

templates/site.js.j2 reads them in the same way, and tests/marking/typed_cases.py holds both to
one table.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from genprobs.errors import InputError
from genprobs.inputs.quantities import convert, read_unit
from genprobs.inputs.senses import LETTERS, WORDS, Signs
from problems.page.units import US
from problems.page.units import unit as named_unit

MAX_LENGTH = 200
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("·⋅∙•×", "*")
    | dict.fromkeys("″”", '"')
    | dict.fromkeys("′’٬", "'")
    | dict.fromkeys("≈≃≅≥≤<>", "=")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
    | {"⁄": "/", "º": "°", "٫": ".", "、": ",", "。": "."}
)
_BLANK = re.compile(r"[-?./x ]*|n/?a|blank|none|no answer", re.IGNORECASE)
_SENSES = {
    sense: re.compile(rf"(?:\bin )?(?<![^\W\d])(?:{words})(?![^\W\d])", re.IGNORECASE)
    for sense, words in WORDS.items()
}
_ANY_SENSE = re.compile("|".join(WORDS.values()), re.IGNORECASE)
_EQUALS = re.compile(r"=+|(?<=[^\d ]) ?:(?!1$)")
_LABEL = re.compile(r"[a-z ]+(?=[:=])", re.IGNORECASE)
_CARETS = re.compile(r" ?\^+ ?")
_DIGITS = re.compile(r"\d[\d.,]*\d")
_LAST_MARK = re.compile(r"(.*)([.,])\d+")
_UNCLEAR = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_UNGROUPED = re.compile(r"\d*[.,]?\d*")
_TRAILING_MINUS = re.compile(r"[\d.,]+-")  # as some spreadsheets show it
_SENSE_LETTER = re.compile(r"[ ,(]*([tcsh])(?:\)|\.?$|(?=[ ,]))", re.IGNORECASE)
_POWER = re.compile(
    r"(?<=\d)(?: ?\(?[x*.] ?| )10\^\(?([-+]?\d+)\)*"
    r"|(?<=\d) ?[x*] ?10 ?e?([-+]\d+|1\d|[1-9])(?!\d)|(?<=\d) ?e ?([-+]?\d+)",
    re.IGNORECASE,
)
# Words that only hedge, a part's letter, and a symbol with no equals sign.
_OPENING = re.compile(
    r"(?:[ (~]|(?:about|approx\w*|around|roughly|ca?|answer|ans|is|say)\b\.?|\(?[a-z]{1,3}\)"
    r"|[^\W\d](?:\w?\d?|\w*_\w+|max|min|xx|yy) (?=[-+.\d]))*",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    r"""(?P<sign>[-+±]?)\)?\ ?
    (?: (?:(?P<whole>\d+)[ -])? (?P<over>\d+)/(?P<under>[1-9]\d*)(?![.,]?\d)
      | 10\^\(?(?P<power>[-+]?\d+)\)?
      | (?P<digits> \d+[.,]\d{3}(?:\ \d{3})*\ \d{1,3}(?![.,]?\d)
                  | (?:\d{1,3}(?:[ ']\d{3})+(?!\d)|[.,]?\d+)(?:[.,]\d+)* )
        (?:\.(?![.\d]))? (?:e(?P<e>[-+]?\d+))?
    )\)?""",
    re.VERBOSE | re.ASCII,
)
_FEET_AND_INCHES = re.compile(r"""(\d+) ?(?:'|ft)[ -]*(\d+(?:\.\d+)?) ?(?:"|in\b)""")
_ROUNDING = re.compile(
    r"\bround(?:ed|ing)?(?: (?:up|down))?|(?:\bto )?\b\d ?(?:s\.?f|sig\w*\.? ?fig\w*|d\.?p)\b\.?",
    re.IGNORECASE,
)
_LEADS = re.compile(
    r"[ (,;]*(?:(?:at|from|in|on|for|above|below|over|under|when|where|say|use|so|approx\w*"
    r"|about|max|min|left|right|top|bottom|ok)\b|@|→|:1$)",
    re.IGNORECASE,
)
_HEDGES = re.compile(r"\b(?:or|not|times|thousand|million|billion|squared|cubed)\b", re.IGNORECASE)


class AnswerBox(NamedTuple):
    """Where an answer is written. `key` tells a strain of 0.001 from one of 1000 µε."""

    unit: str
    key: float
    signs: Signs


class Response(NamedTuple):
    """`value` is in the box's unit, and `others` are less likely readings.

    If there is a `doubt`, a person has to choose. With no value and no doubt, the box is blank.
    """

    value: float | None = None
    others: tuple[float, ...] = ()
    doubt: str = ""


def decimal_mark(texts: Iterable[str]) -> str:
    """The point or the comma, if all the numbers that leave no doubt use the same one."""
    marks = set()
    for digits in _DIGITS.findall(_plain(" ".join([text[:MAX_LENGTH] for text in texts]))):
        if not _UNCLEAR.fullmatch(digits) and (found := _LAST_MARK.fullmatch(digits)):
            grouped = found[2] in found[1]
            marks.add({".": ",", ",": "."}[found[2]] if grouped else found[2])
    return marks.pop() if len(marks) == 1 else ""


def read_typed(text: str, box: AnswerBox, mark: str = "", bare_unit: str | None = None) -> Response:
    """`mark` is the writer's decimal mark, if known. A bare number is in `bare_unit`, if given."""
    if len(text) > MAX_LENGTH:
        return Response(doubt=f"It is over {MAX_LENGTH} characters long.")
    if _BLANK.fullmatch(plain := _plain(text)):
        return Response()
    plain = _ROUNDING.sub("", plain)
    # What stands before an equals sign is a label or working, unless a remark has begun there.
    for step in _EQUALS.split(plain):
        senses: set[str] = set()
        for sense, pattern in _SENSES.items() if _ANY_SENSE.search(step) else ():
            step, count = pattern.subn(" ", step)
            senses |= {sense} if count else set()
        typed, remark = _step(" ".join(step.split()), senses, box, mark, bare_unit)
        if _LEADS.match(remark):
            break
    else:
        if label := _LABEL.match(plain):
            named = {sense for sense, pattern in _SENSES.items() if pattern.search(label[0])}
            if not senses and any(map(box.signs.get, named)):
                typed = _step(" ".join(step.split()), named, box, mark, bare_unit)[0]
    if typed.value is not None and _HEDGES.search(plain):
        return typed._replace(doubt="It is more than one plain answer.")
    return typed


def is_blank(text: str) -> bool:
    return _BLANK.fullmatch(_plain(text)) is not None


def _plain(text: str) -> str:
    if not text.isascii():
        text = re.sub(r"(?<=\d)[·⋅∙](?=\d)(?!10(?:[\^*⁺⁻⁰¹²³⁴-⁹]|-\d))", ".", text)
        # Normalising alone would turn 10³ into 103 and 1½ into 11/2.
        text = re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^\g<0>", text.translate(_SIGNS))
        text = unicodedata.normalize("NFKC", re.sub("[¼-¾⅐-⅞]", r" \g<0>", text))
        text = re.sub(r"\d", lambda digit: str(int(digit[0])), text)
    text = text.translate(_SIGNS).replace("**", "^").replace("+/-", "±").replace("-=", "→")
    return _CARETS.sub("^", " ".join(text.split()))


def _step(
    text: str, senses: set[str], box: AnswerBox, mark: str, bare_unit: str | None
) -> tuple[Response, str]:
    """One number with its unit, and the remark that follows them."""
    text = _FEET_AND_INCHES.sub(lambda m: f"{12 * int(m[1]) + float(m[2])!r} in", text)
    if _TRAILING_MINUS.fullmatch(text):
        text = f"-{text[:-1]}"
    text = _POWER.sub(lambda m: f"e{m[m.lastindex or 0]}", text)
    opening = _OPENING.match(text)
    number = _NUMBER.match(text, opening.end() if opening else 0)
    if not number:
        return Response(doubt="It does not start with a number, such as 4.5."), ""
    sizes, doubt = _sizes(number, mark)
    if not sizes:
        return Response(doubt="It has a misplaced point or comma."), ""
    factor, remark = _unit(text[number.end() :], box.unit)
    if letter := _SENSE_LETTER.match(remark):
        senses, remark = senses | {LETTERS[letter[1].lower()]}, remark[letter.end() :]
    doubt = doubt or _unclear_remark(remark, box.unit, factor is not None)
    if factor is None:
        try:
            factor = _bare_factor(sizes[0], box, bare_unit)
        except InputError:
            factor, doubt = 1, f"The row's unit does not suit an answer {_in(box.unit)}."
    signs, unclear = signs_meant(number["sign"], senses, box.signs)
    values = [sign * size * factor + 0.0 for size in sizes for sign in signs]
    if not all(map(math.isfinite, values)):
        return Response(doubt="It is too large to be a number."), ""
    return Response(values[0], tuple(values[1:]), doubt or unclear), remark


def _sizes(number: re.Match[str], mark: str) -> tuple[list[float], str]:
    """What the digits may mean, the likeliest first, and why if there is no telling."""
    if number["over"]:
        return [int(number["whole"] or 0) + int(number["over"]) / int(number["under"])], ""
    digits, power = number["digits"] or "1", number["power"] or number["e"]
    doubt, bare = "", digits.replace(" ", "").replace("'", "")
    if _UNCLEAR.fullmatch(digits):
        forms, written = [digits.replace(",", "."), re.sub("[.,]", "", digits)], digits[-4]
        if power and len(digits) == 5:  # as in 1,234e6
            pass
        elif mark and mark != written:
            forms.reverse()
        elif not mark and written == ",":
            doubt = (
                f"The comma could be a decimal comma or could mark thousands: {' or '.join(forms)}."
            )
    elif _UNGROUPED.fullmatch(bare):
        forms = [bare.replace(",", ".")]
    else:
        # Groups of two are India's lakhs and crores.
        forms = [
            bare.replace(group, "").replace(point, ".")
            for group, point in (",.", ".,")
            if re.fullmatch(
                rf"[1-9]\d{{0,2}}(([{group}]\d{{3}})*|(,\d\d)+)[{group}]\d{{3}}([{point}]\d+)?",
                bare,
            )
            and not (group == "." and re.search(r",\d+\.", bare))
        ]
    return [float(f"{form}e{power or 0}") for form in forms], doubt


def _unit(text: str, wanted: str) -> tuple[float | None, str]:
    """The factor of the longest unit that starts the text and suits the box, and what is left."""
    if not text:
        return None, ""
    text = re.sub(r"(?i)\b(?:micro ?strains?|[μu][eε]|μ(?!\w))", "um/m", text.strip())
    text = re.sub(r"(?i)per cent", "%", text)
    # "in" starts a remark, unless inches would make sense there.
    inches = named_unit(wanted).atoms & US
    end = re.search(r"\bin (?:the|an?)\b" if inches else r"\bin [a-z]", text)
    edges = [edge.start() for edge in re.finditer(r"[ ,;(.]|(?<=\))|$", text)]
    for edge in reversed([edge for edge in edges if edge <= (end.start() if end else len(text))]):
        if written := re.sub(r"^\((.*)\)$", r"\1", text[:edge].strip()):
            with suppress(InputError):
                return convert(1.0, read_unit(written), wanted), text[edge:]
    return None, text


def _bare_factor(size: float, box: AnswerBox, bare_unit: str | None) -> float:
    if bare_unit and bare_unit.replace("^", "**") != box.unit:
        return convert(1.0, bare_unit, box.unit)
    if box.unit in ("um/m", "percent") and size and box.key:
        # A strain or a share may be given as the plain number that it is.
        factor = named_unit(box.unit).factor
        if size < max(1, 2 * abs(box.key) * factor) and size < abs(box.key) * math.sqrt(factor):
            return 1 / factor
    return 1.0


def _unclear_remark(remark: str, unit: str, after_unit: bool) -> str:
    remark = remark and re.sub(r"\( *\)", "", remark).strip(" .,;)!?")
    if not remark or _LEADS.match(remark):
        return ""
    # A short word may be more of the unit, and any word may be a misspelt one.
    words = re.match(r"[(, ;]*[^\W\d]{4}", remark) if after_unit else re.match(r"\( ?\w{4}", remark)
    if words and not re.search(r"\d", remark):
        return ""
    return f"'{remark[:30]}' is not a unit or a remark that suits an answer {_in(unit)}."


def _in(unit: str) -> str:
    return f"in {named_unit(unit).text}" if unit else "with no unit"


def signs_meant(written: str, senses: set[str], known: Signs) -> tuple[tuple[int, ...], str]:
    """The likeliest first, and why if there is no telling."""
    own = -1 if written == "-" else 1
    meant = {known[sense] for sense in senses if known.get(sense)}
    if written == "±":
        return (1, -1), "It has both signs."
    if not meant and (unclear := sorted(senses - set(known))):
        return (own, -own), f"'{unclear[0]}' does not settle the sign of this answer."
    if len(meant) > 1 or (own < 0 and meant == {1}):
        return (own, -own), "Its sign and its words disagree."
    return (meant.pop() if meant else own,), ""
