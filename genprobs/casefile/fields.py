"""The tables of a case file: keys in any letter case, and errors that name the field."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from genprobs.errors import InputError, nearest
from problems.refusals import Refusal

_FLAGS = dict.fromkeys(("true", "yes", "on", "t", "y", "1"), True)
_FLAGS |= dict.fromkeys(("false", "no", "off", "f", "n", "0"), False)


@lru_cache(maxsize=1024)
def fold(word: str) -> str:
    return re.sub(r"[\s_-]+", "_", word.strip().casefold())


def show(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 50 else text[:50] + "…"


def refusal(place: str, cause: str, kind: type[Refusal] = Refusal) -> Refusal:
    error = kind(f"{place}: {cause}" if place else cause)
    error.placed = True
    return error


class at:
    """Put the field's name before any error that is raised within."""

    def __init__(self, place: str) -> None:
        self._place = place

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError):
            raise refusal(self._place, str(error)) from None
        if isinstance(error, Refusal) and not error.placed:
            error.args, error.placed = (f"{self._place}: {error}",), True


def wrong_kind(place: str, value: object, wanted: str) -> Refusal:
    return refusal(place, f"{show(value)} is not of the right kind. It must be {wanted}.")


class Table:
    """`place` is its name in messages, such as beam.loads[2]. A JSON null counts as absent."""

    def __init__(self, data: object, place: str = "") -> None:
        if not isinstance(data, Mapping):
            raise refusal(place, f"{show(data)} is not a table. Write it as {{key = value, ...}}.")
        self.place = place
        self._data: dict[str, Any] = {}
        self._inner: dict[object, Any] = {}  # what each draw would otherwise work out again
        for key, value in data.items():
            if (folded := fold(str(key))) in self._data:
                raise refusal(place, f"{show(key)} is given twice. Remove one.")
            if value is not None:
                self._data[folded] = value

    def __contains__(self, key: str) -> bool:
        return fold(key) in self._data

    def only(self, *keys: str) -> Table:
        if (Table.only, keys) not in self._inner:
            known = [fold(key) for key in keys]
            for key in self._data:
                if key not in known:
                    hint = nearest(key[:50], known)
                    raise refusal(self.place, f"{show(key)} is not a known key. {hint}")
            self._inner[Table.only, keys] = True
        return self

    def among(self, keys: tuple[str, ...]) -> list[str]:
        """Those of the keys that it has, in their order."""
        if (Table.among, keys) not in self._inner:
            self._inner[Table.among, keys] = [key for key in keys if key in self]
        return self._inner[Table.among, keys]

    def field(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key

    def get(self, key: str, default: Any = None) -> Any:
        return self._data.get(fold(key), default)

    def need(self, key: str) -> Any:
        if (value := self._data.get(fold(key))) is None:
            raise refusal(self.place, f"'{key}' is missing. Add it.")
        return value

    def table(self, key: str) -> Table | None:
        if key not in self._inner:
            self._inner[key] = Table(self.get(key), self.field(key)) if key in self else None
        return self._inner[key]

    def named(self, key: str, most: int) -> dict[str, Any]:
        """A table whose keys are the lecturer's own names, and keep their spelling."""
        value = self.get(key, {})
        if not isinstance(value, Mapping):
            raise wrong_kind(self.field(key), value, "a table")
        self._count(key, len(value), most, "entries")
        return {str(name): entry for name, entry in value.items() if entry is not None}

    def entries(self, key: str, most: int, least: int = 0) -> list[tuple[str, Any]]:
        """Each entry of a list with its place, counting from 1."""
        value = self.need(key) if least else self.get(key, [])
        if not isinstance(value, list | tuple):
            raise wrong_kind(self.field(key), value, "a list in square brackets")
        self._count(key, len(value), most, "entries")
        if len(value) < least:
            raise refusal(self.field(key), f"it has too few entries. Give at least {least}.")
        return [(f"{self.field(key)}[{n}]", entry) for n, entry in enumerate(value, 1)]

    def tables(self, key: str, most: int, least: int = 0) -> list[Table]:
        if (key, most, least) not in self._inner:
            found = [Table(entry, place) for place, entry in self.entries(key, most, least)]
            self._inner[key, most, least] = found
        return self._inner[key, most, least][:]

    def text(self, key: str, most: int) -> str:
        if (value := self._data.get(fold(key))) is None:
            return ""
        if not isinstance(value, str):
            raise wrong_kind(self.field(key), value, "text in quotes")
        self._count(key, len(value), most, "characters")
        return " ".join(value.split())

    def flag(self, key: str) -> bool:
        if (value := self._data.get(fold(key))) is None:
            return False
        if (word := str(value).lower().removesuffix(".0")) not in _FLAGS:
            raise wrong_kind(self.field(key), value, "true or false")
        return _FLAGS[word]

    def number(self, key: str, low: float, high: float) -> float | None:
        value = self.get(key)
        if value is None or (type(value) in (int, float) and low <= value <= high):
            return value
        raise wrong_kind(self.field(key), value, f"a number from {low:g} to {high:g}")

    def word(
        self,
        key: str,
        options: Iterable[str],
        what: str,
        default: str | None = None,
        **aliases: str,
    ) -> Any:
        known, word = list(options), self.get(key)
        if word is None and default is not None:
            return default
        if word is None:
            misspelt = [other for other in self._data if nearest(other, [key]).startswith("Did")]
            found = f" (found {show(misspelt[0])})" if misspelt else ""
            raise refusal(
                self.place, f"'{key}' is missing{found}. Give one of: {', '.join(known)}."
            )
        folded = fold(str(word))
        if (chosen := aliases.get(folded, folded)) not in known:
            hint = nearest(str(word)[:50], known)
            raise refusal(self.field(key), f"{show(word)} is not a known {what}. {hint}")
        return chosen

    def _count(self, key: str, count: int, most: int, what: str) -> None:
        if count > most:
            cause = f"it has {count:,} {what}, past the limit of {most:,}. Remove some."
            raise refusal(self.field(key), cause)
