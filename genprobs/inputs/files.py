"""Users' files as text or plain data, however they were saved."""

import codecs
import json
import re
import stat
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from genprobs.errors import InputError
from genprobs.inputs.code_pages import likely_code_pages

MAX_DEPTH = 32

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"' + r"|'[^']*'|#.*")
_SAVE_AS_UTF8 = 'Save it as UTF-8 text (in Excel: "CSV UTF-8").'


def read_bytes(path: Path, max_bytes: int) -> bytes:
    """The file's bytes, reading no further than the limit."""
    try:
        if stat.S_ISDIR(path.stat().st_mode):
            raise InputError(f"{path} is a folder. Name a file instead.")
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise InputError(f"{path} does not exist. Check the name and the folder.") from None
    except OSError as error:
        raise InputError(
            f"{path} cannot be read: {error.strerror}. If it is open in Excel or another "
            "program, close it and run this again. Otherwise check its permissions."
        ) from None
    if len(data) > max_bytes:
        limit = f"{max_bytes / 1e6:.3g} MB" if max_bytes >= 1e6 else f"{max_bytes:,} bytes"
        raise InputError(f"{path} is larger than the limit of {limit}. Is it the right file?")
    return data


def decode(
    data: bytes, path: Path, named: str | None = None, mend: str = _SAVE_AS_UTF8
) -> tuple[str, str | None]:
    """The text, with plain newlines, and the code page if one had to be guessed."""
    encoding = stated_encoding(data, named)
    guess = None
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if b"\0" in data and not encoding:
            raise InputError(f"{path} is not a text file. {_SAVE_AS_UTF8}") from None
        pages = [] if encoding else likely_code_pages(data)
        if encoding or pages == ["utf-8"]:
            line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
            cause = f"not {encoding}" if named else "damaged text, or not text"
            raise InputError(f"{path}, line {line}: this is {cause}. {mend}") from None
        if len(pages) != 1:
            doubt = f"could be {' or '.join(pages)}" if pages else "cannot be recognised"
            raise InputError(f"{path} is in an encoding that {doubt}. {mend}") from None
        guess = pages[0]
        text = data.decode(guess, "replace")
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS programs end a file with Ctrl-Z
    if _CONTROL.search(text):
        raise InputError(f"{path} is not a text file. {_SAVE_AS_UTF8}")
    return re.sub(r"\r(?:\r*\n)?", "\n", text), guess


def read_text(path: Path, max_bytes: int) -> str:
    """The file as text, with plain newlines."""
    return decode(read_bytes(path, max_bytes), path)[0]


def stated_encoding(data: bytes, named: str | None = None) -> str | None:
    """The one that the file marks, or else the one `named`. Each keeps any mark in the text."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if named:
        try:
            "a".encode(named).decode(named)
        except (LookupError, ValueError):
            raise InputError(
                f"There is no encoding '{named}'. Try cp1252 (Western), cp1250, cp1251 (Cyrillic), "
                "cp1253 (Greek), cp1254 (Turkish), cp1256 (Arabic), gbk, big5, cp932 or cp949."
            ) from None
        if not codecs.lookup(named).name.startswith("utf-16"):
            return named.lower().removesuffix("-sig")
    # In UTF-16 every digit, separator and newline has a zero byte, always on the same side.
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), min(len(data), 4096) / 20):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def read_settings(path: Path, max_bytes: int) -> dict[str, Any]:
    """A TOML or JSON file as plain data. TOML's dates and times stay `datetime` values."""
    text = read_text(path, max_bytes)
    too_deep = _too_deep(path)
    # The TOML parser takes quadratic time over a dotted key.
    if re.search(rf"(?m)^[ \t\[]*(?:[\w-]+\.){{{MAX_DEPTH}}}", text):
        raise too_deep
    try:
        if path.suffix.lower() == ".json" or text.lstrip().startswith("{"):
            data = json.loads(text, object_pairs_hook=lambda pairs: _without_repeats(pairs, path))
        else:
            data = tomllib.loads(text)
    except json.JSONDecodeError as error:
        raise _syntax_error(path, text, error.lineno, error.msg, "JSON") from None
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"\(at line (\d+)", str(error))
        line = int(place[1]) if place else text.rstrip().count("\n") + 1
        raise _syntax_error(path, text, line, str(error).split(" (at ")[0], "TOML") from None
    except RecursionError:
        raise too_deep from None
    except ValueError:
        raise InputError(f"{path} holds a number with too many digits. Shorten it.") from None
    if not isinstance(data, dict):
        raise InputError(f'{path} must hold named settings, as in {{"title": "Test 2"}}.')
    check_depth(data, path)
    return data


def check_depth(data: Mapping[str, Any], origin: object) -> None:
    level: list[Any] = [data]
    for _ in range(MAX_DEPTH):
        groups = (v.values() if isinstance(v, dict) else v for v in level)
        level = [v for group in groups for v in group if isinstance(v, dict | list)]
    if level:
        raise _too_deep(origin)


def _too_deep(origin: object) -> InputError:
    return InputError(f"{origin} nests more than {MAX_DEPTH} deep. Check its brackets.")


def _without_repeats(pairs: list[tuple[str, Any]], path: Path) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise InputError(f"{path}: {key!r} is given twice in one object. Remove one.")
        table[key] = value
    return table


def _syntax_error(path: Path, text: str, number: int, cause: str, language: str) -> InputError:
    line = text.split("\n")[number - 1].strip(" \t")
    bare = _QUOTED.sub('""', line)
    if re.search("[“”„‘’«»]", bare):
        mend = 'Replace the curly (smart) quotes with straight ones: ".'
    elif re.search(r"[=:]\s*[-+]?\d+,\d", bare):
        mend = "Replace the decimal comma with a point, as in 2.5."
    elif "\xa0" in bare:
        mend = "Replace the no-break space with an ordinary one."
    elif re.search("overwrite|twice", cause):
        mend = "Give each name once; a table that repeats takes double brackets: [[questions]]."
    elif re.search(r"\\|escape|hex", cause, re.IGNORECASE) and "\\" in line:
        mend = "Write each backslash twice."
    elif re.search(r"[=:]\s*([-+.\d]+\s*)?(?!true|false|null)[^\W\d]", bare):
        mend = 'Put text, and a quantity with its unit, in quotes, as in "4.5 m".'
    else:
        mend = "Check the quotes, commas and brackets on this line and the one before."
    return InputError(
        f"{path}, line {number}: not valid {language} ({cause}).\n    {line[:120]}\n{mend}"
    )
