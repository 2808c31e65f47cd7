"""Keeping out of a site's folder what students must not find there."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from genprobs.build.replace import FORMAT, RECORD, read_record
from genprobs.errors import InputError
from genprobs.site.pages import PRIVATE

_SOLVED_PAGE = b'id="solution"'


def check_apart(sources: Sequence[Path], destination: Path) -> None:
    for source in sources:
        if source.resolve().is_relative_to(destination.resolve()):
            raise InputError(
                f"{destination} holds {source}, whose seed and answers would be published with "
                "the site. Name another folder with -o."
            )


def check_no_solution_stays(site: Path, root: Path) -> None:
    """--force spares what the lecturer edited or added, which must not be a solution.

    `root` is the output folder that is, or holds, the site.
    """
    record = read_record(root) if root.is_dir() else {}
    for path in sorted([*site.rglob("*solution*.pdf"), *site.rglob("*.html")]):
        if not path.is_file():
            continue
        data = path.read_bytes()
        ours = record.get(path.relative_to(root).as_posix()) == _digest(data)
        if not ours and (path.suffix == ".pdf" or _SOLVED_PAGE in data):
            raise InputError(
                f"{path} holds a solution, and was edited or added, so --force would leave it "
                "on the site. Move it away, or choose another folder with -o."
            )


@contextmanager
def addresses_hidden(site: Path) -> Iterator[None]:
    """The record that --force reads is uploaded with the site, so it must list no address.

    Between runs it holds a digest in place of each private file's name.
    """
    _rename_in_record(site, {masked: name for name, masked in _masks(site).items()})
    try:
        yield
    finally:
        _rename_in_record(site, _masks(site))


def _masks(site: Path) -> dict[str, str]:
    names = (path.relative_to(site).as_posix() for path in (site / PRIVATE).glob("*/*"))
    return {name: f"{PRIVATE}/{_digest(name.encode('utf-8', 'replace'))}" for name in names}


def _rename_in_record(site: Path, names: Mapping[str, str]) -> None:
    record = read_record(site) if names else {}
    if record.keys().isdisjoint(names):
        return
    # Sorted afresh, or the order would hint at the addresses.
    files = dict(sorted((names.get(name, name), digest) for name, digest in record.items()))
    draft = site / f"{RECORD}.draft"
    try:
        draft.write_bytes(json.dumps({"format": FORMAT, "files": files}, indent=1).encode())
        draft.replace(site / RECORD)
    except OSError as error:
        raise InputError(f"Cannot write to {site}: {error.strerror}.") from None


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
