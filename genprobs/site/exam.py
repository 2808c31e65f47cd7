"""Publishing an exam: each student's pages at an address that only the lecturer can work out."""

from __future__ import annotations

import hmac
import os
import re
import secrets
from base64 import b32encode
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from derive.record import record
from genprobs.catalogue import Catalogue
from genprobs.errors import GenprobsError, InputError
from genprobs.inputs.files import read_bytes
from genprobs.manifest.reading import Manifest, changes_notice, restore
from genprobs.manifest.writing import write_csv
from genprobs.notices import notice
from genprobs.render.escape import file_stems
from genprobs.site.pages import Site

KEY, LINKS = "site-key.txt", "links.csv"
_KEY_TEXT = re.compile(rb"\s*genprobs-site-key 1 ([0-9a-f]{64})\s*")
_LARGEST = 200_000_000


@record
class Links:
    path: Path
    content: bytes

    def check(self, force: bool) -> None:
        if not force and self.path.exists() and read_bytes(self.path, _LARGEST) != self.content:
            raise InputError(f"{self.path} exists, and would change. Add --force to replace it.")

    def write(self) -> None:
        draft = self.path.with_name(f".{LINKS}.draft")
        try:
            draft.write_bytes(self.content)
            draft.replace(self.path)
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            raise GenprobsError(
                f"The site is written, but {self.path} is not: {error.strerror}. If it is open "
                "in a spreadsheet, close it. Then run this again with --force."
            ) from None
        notice(f"Each student's link is in {self.path}. Keep that file off the site.")


def add_exam(
    site: Site, folder: Path, manifest: Manifest, catalogue: Catalogue, base_url: str
) -> Links:
    key = _key(folder / KEY)
    stems = file_stems(student.id for student in manifest.students)
    kinds = ("paper", "solution") if site.solutions else ("paper",)
    rows, changes = [], []
    for student in manifest.students:
        label = f"Student {student.id}, question"
        variants, changed = restore(student.problems, manifest.style, catalogue, label)
        changes += changed
        pdfs = {kind: _pdf(folder / f"{kind}s" / f"{stems[student.id]}.pdf") for kind in kinds}
        page = site.add_paper(_address(key, student.id), manifest.title, variants, pdfs)
        rows.append((student.id, student.name, base_url + page))
    if changes:
        notice(changes_notice(changes, "The pages show the new values, and the PDFs the old."))
    with TemporaryDirectory() as scratch:
        write_csv(draft := Path(scratch, LINKS), ("id", "name", "link"), rows)
        return Links(folder / LINKS, draft.read_bytes())


def _pdf(path: Path) -> bytes:
    if not path.is_file():
        raise InputError(f"{path} is missing. `genprobs rebuild` makes the exam's PDFs again.")
    return read_bytes(path, _LARGEST)


def _address(key: bytes, student: str) -> str:
    """120 bits, in letters that mean the same on a disk that ignores case."""
    digest = hmac.digest(key, student.encode("utf-8", "surrogatepass"), "sha256")
    return b32encode(digest[:15]).decode().lower()


def _key(path: Path) -> bytes:
    """Made at random on first use, since a seed can be guessed, and kept so that links last."""
    if not path.exists():
        try:
            with open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as file:
                file.write(f"genprobs-site-key 1 {secrets.token_hex(32)}\n".encode())
        except OSError as error:
            with suppress(OSError):
                if not path.stat().st_size:  # on a full disk; it would be taken for a damaged key
                    path.unlink()
            raise InputError(
                f"Cannot write {path}: {error.strerror}. Copy the exam's folder to a place where "
                "you can write, and publish the copy."
            ) from None
    if not (found := _KEY_TEXT.fullmatch(read_bytes(path, 10_000))):
        raise InputError(
            f"{path} is damaged. Restore it from a copy, or remove it to give every student a "
            "new link."
        )
    return bytes.fromhex(found[1].decode())
