"""Telling the code page of text that is not Unicode. Detectors alone misjudge a few names."""

import re
import unicodedata
from contextlib import suppress

_ALPHABETS = ["cp1250", "cp1251", "cp1253", "cp1255", "cp1256"]
# Each with a narrower codec and a range, which between them hold its everyday characters.
# Korean comes first: all of it reads as Chinese too, but little Chinese reads as Korean.
_EAST_ASIAN = {
    "cp949": ("euc_kr", "[가-힣]"),
    "gb18030": ("gb2312", "[\u3000-\u303f一-鿿]"),
    "cp932": ("shift_jis", "[\u3000-ヿ一-鿿]"),
    "cp950": ("big5", "[\u3000-\u303f一-鿿]"),
}
_ENOUGH = 12  # characters, to choose between East Asian code pages that all fit
_ACCENT = r"[\xa1-\u02ff\u2000-\u25ff]"
_ALL_ACCENTS = re.compile(rf"(?<![A-Za-z]){_ACCENT}{{4}}(?![A-Za-z])|{_ACCENT}{{5}}")
_FOREIGN = re.compile(r"[^\x00-\x7f]+")


def likely_code_pages(data: bytes) -> list[str]:
    """One, unless the bytes fit none or several. "utf-8" stands for UTF-8 with a stray byte."""
    if pages := _east_asian(data):
        return pages
    text = data.decode("utf-8", "ignore")
    if len("".join(_FOREIGN.findall(text))) >= len(data) - len(text.encode()):
        return ["utf-8"]
    for page in ("cp1252", "cp1250", "mac_roman"):
        if not _oddities(data.decode(page, "replace")):
            return [page]

    from charset_normalizer import from_bytes

    western = data.decode("cp1252", "replace")
    best = from_bytes(data, cp_isolation=_ALPHABETS).best()
    if best and 4 * _oddities(str(best)) < _oddities(western):
        return [best.encoding]
    return [] if "\ufffd" in western or _ALL_ACCENTS.search(western) else ["cp1252"]


def _east_asian(data: bytes) -> list[str]:
    # Words of an alphabet pair off into characters too, but their capitals give them away.
    words = _FOREIGN.findall(data.decode("cp1251", "replace"))
    if all(len(w) > 2 and w.isalpha() and w[1:].islower() for w in words):
        return []
    sizes = {}
    for page, (narrow, everyday) in _EAST_ASIAN.items():
        with suppress(UnicodeDecodeError):
            text = data.decode(page)
            found = "".join(_FOREIGN.findall(text))
            usual = [c for c in re.findall(everyday, found) if len(c.encode(narrow, "ignore")) == 2]
            # An accent and the letter after it make a character too, but inside a Latin word.
            inside = re.findall(f"[A-Za-z]{everyday}|{everyday}[a-z]", text)
            if len(usual) - len(inside) >= 0.85 * len(found) and re.search(everyday * 2, text):
                sizes[page] = len(found)
    return list(sizes)[: 1 if max(sizes.values(), default=0) >= _ENOUGH else None]


def _oddities(text: str) -> int:
    """Count signs of a wrong code page: symbols or capitals in a word, a word all accents."""
    count = text.count("\ufffd") + len(_ALL_ACCENTS.findall(text))
    for before, char, after in re.findall(r"(?<=([A-Za-z]))([^\x00-\x7f])(?=(.?))", text):
        kind = unicodedata.category(char)
        if kind == "Lu":
            count += before.islower()
        elif kind != "Ll" and char not in "’‘´·×–—\xa0\xad":
            count += after.isalpha()
    return count
