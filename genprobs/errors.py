"""The two ways in which a command fails. Each carries a message fit to show as it is."""

from collections.abc import Iterable
from difflib import get_close_matches


class GenprobsError(Exception):
    """A failed check or build."""

    exit_code = 1


class InputError(GenprobsError):
    """Bad input. The message names the file, the place and the mend."""

    exit_code = 2


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or else lists them all."""
    options = list(known)
    close = get_close_matches(word.lower(), options, n=3, cutoff=0.6)
    close.sort(key=lambda option: sorted(option) != sorted(word.lower()))  # swapped letters first
    return f"Did you mean '{close[0]}'?" if close else f"Choose from: {', '.join(options)}."
