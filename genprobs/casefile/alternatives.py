"""Alternatives in a question file, of which each problem gets one.

`[choose.NAME.OPTION]` is laid over the rest of the file. `{one_of = [...]}` stands for any value,
as does `{si = ..., us = ...}`. An option may settle later choices, as in `implies.force = "pull"`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from derive.cached import cached_property
from genprobs.casefile.arithmetic import NAME
from genprobs.casefile.fields import Table, fold, refusal, show, wrong_kind
from genprobs.casefile.givens import MAX_GIVENS, Given, openness, read_given

MAX_CHOICES, MAX_OPTIONS = 40, 50
_ADDED_TO = ("ask", "require", "conditions")
_ABSENT: Any = object()

Chooser = Callable[[str, Sequence[str]], str]


class Alternatives:
    """A file's data. What each set of choices makes of it is remembered: a class repeats them."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._data = data
        self._read: dict[str, Given] = {}
        # By the units and the options taken so far: the next choice, or else the outcome.
        self._known: dict[tuple[object, ...], tuple[str, Sequence[str]] | Chosen] = {}

    def chosen(self, choose: Chooser, us: bool) -> Chosen:
        taken: list[str] = []
        while isinstance(found := self._known.get((us, *taken)), tuple):
            taken.append(choose(*found))
        if found:
            return found
        earlier = taken[::-1]

        def noted(name: str, options: Sequence[str]) -> str:
            if earlier:
                return earlier.pop()
            self._known[us, *taken] = name, options
            taken.append(choose(name, options))
            return taken[-1]

        found = Chosen(self._data, noted, us)
        found.read = self._read
        self._known[us, *taken] = found
        return found


class Chosen:
    """`data` is the file with its choices made. `words` are those of each choice, by its name."""

    def __init__(self, data: Mapping[str, Any], choose: Chooser, us: bool) -> None:
        self._choose, self.us = choose, us
        self.words: dict[str, str] = {}
        self.options: dict[str, tuple[list[str], str]] = {}
        self._implied: dict[str, str] = {}
        self.data: dict[str, Any] = self._resolved(self._overlaid(data, ""), "")
        self.table = Table(self.data)
        self._givens: dict[str, Given] = {}
        self.read: dict[str, Given] = {}  # by how they are written, so that choices can share them

    def given(self, name: str) -> Given:
        if name not in self._givens:
            entry = self.entries[name]
            if (written := repr((name, entry, self.us))) not in self.read:
                self.read[written] = read_given(name, entry, self.us)
            self._givens[name] = self.read[written]
        return self._givens[name]

    @cached_property
    def entries(self) -> dict[str, Any]:
        """Those of [given]."""
        return self.table.named("given", MAX_GIVENS)

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(self.entries)

    @cached_property
    def openness(self) -> dict[str, str]:
        """Of the letters and the unknowns alone."""
        return {name: word for name, entry in self.entries.items() if (word := openness(entry))}

    def _pick(self, name: str, options: Sequence[str], place: str) -> str:
        if name not in self.options:
            if not 0 < len(options) <= MAX_OPTIONS:
                raise refusal(place, f"it must offer 1 to {MAX_OPTIONS} alternatives.")
            if len(self.options) == MAX_CHOICES:
                raise refusal(place, f"a question may make at most {MAX_CHOICES} choices.")
            implied = self._implied.get(name)
            if implied is not None and implied not in options:
                cause = f"'implies' wants {show(implied)}, but it offers {', '.join(options)}."
                raise refusal(place, cause)
            self.options[name] = list(options), implied or self._choose(name, options)
        known, chosen = self.options[name]
        for option in options:
            if option not in known:
                raise refusal(place, f"'{name}' has no option {show(option)}: {', '.join(known)}.")
        return chosen

    def _overlaid(self, data: Mapping[str, Any], within: str) -> dict[str, Any]:
        found = {key: value for key, value in data.items() if fold(str(key)) != "choose"}
        for name, options in Table(data, within).named("choose", MAX_CHOICES).items():
            place = f"{within}.choose.{name[:30]}".lstrip(".")
            if not all(NAME.fullmatch(word) for word in name.split(" ")):
                raise refusal(place, "name a choice with plain letters, digits, spaces and _.")
            if isinstance(options, list) and all(isinstance(option, str) for option in options):
                options = {option: option for option in options}
            if not isinstance(options, Mapping):
                raise wrong_kind(place, options, "a table of options, or a list of words")
            chosen = self._pick(name, list(map(str, options)), place)
            option = options.get(chosen, {})
            overlay = {"words": option} if isinstance(option, str) else option
            table = Table(overlay, f"{place}.{chosen}")
            self.words[name] = table.text("words", 2_000) if "words" in table else chosen
            for later, its in table.named("implies", MAX_CHOICES).items():
                if later in self.options or not isinstance(its, str):
                    cause = "it must name an option of a choice that comes later in the file."
                    raise refusal(f"{table.field('implies')}.{later[:30]}", cause)
                self._implied[later] = its
            rest = {k: v for k, v in overlay.items() if fold(str(k)) not in ("words", "implies")}
            found = _merged(found, self._overlaid(rest, table.place), top=True)
        return found

    def _resolved(self, value: Any, place: str) -> Any:
        if isinstance(value, list | tuple):
            entries = (self._resolved(entry, f"{place}[{n}]") for n, entry in enumerate(value, 1))
            return [entry for entry in entries if entry is not _ABSENT]
        if not isinstance(value, Mapping):
            return value
        keys = {fold(str(key)) for key in value}
        if place and "one_of" in keys:
            return self._resolved(self._one_of(Table(value, place).only("one_of", "choice")), place)
        if place and keys == {"si", "us"}:
            return self._resolved(Table(value).get("us" if self.us else "si"), place)
        found = {}
        for key, entry in value.items():
            if not isinstance(entry, str):
                entry = self._resolved(entry, f"{place}.{key}".lstrip("."))
            if entry is not _ABSENT:
                found[key] = entry
        return found

    def _one_of(self, table: Table) -> Any:
        options = table.get("one_of")
        if isinstance(options, list | tuple):
            options = {str(number): option for number, option in enumerate(options, 1)}
        if not isinstance(options, Mapping):
            raise wrong_kind(table.field("one_of"), options, "a list or a table of alternatives")
        name = table.text("choice", 40) or table.place
        return options.get(self._pick(name, list(options), table.place), _ABSENT)


def _merged(base: Mapping[str, Any], over: Mapping[str, Any], top: bool = False) -> dict[str, Any]:
    """Tables are joined key by key. At the top, asks and requirements are added to."""
    found = dict(base)
    for key, value in over.items():
        if top:
            key = next((k for k in found if fold(str(k)) == fold(str(key))), key)
        old = found.get(key)
        if isinstance(old, Mapping) and isinstance(value, Mapping):
            value = _merged(old, value)
        elif (
            top
            and fold(str(key)) in _ADDED_TO
            and isinstance(old, list)
            and isinstance(value, list)
        ):
            value = old + value
        found[key] = value
    return found
