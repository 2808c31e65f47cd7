"""Page frames: the shipped Jinja2 files, any of which a lecturer's own folder can override."""

from __future__ import annotations

import traceback
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from derive.record import record
from genprobs.errors import InputError
from genprobs.inputs.files import read_text

_PACKAGE = Path(__file__).resolve().parents[1]
# Inside the package in a wheel; beside it in a checkout.
SHIPPED = next(p for p in (_PACKAGE / "templates", _PACKAGE.parent / "templates") if p.is_dir())
_PICTURES = {".png", ".jpg", ".jpeg", ".pdf"}
# Jinja's own braces and comment marks are everyday LaTeX.
_LATEX_MARKS: dict[str, Any] = {
    **{"block_start_string": "((*", "block_end_string": "*))"},
    **{"variable_start_string": "(((", "variable_end_string": ")))"},
    **{"comment_start_string": "((=", "comment_end_string": "=))"},
}


@record
class Frames:
    folders: tuple[Path, ...] = ()

    def fill(self, name: str, **values: object) -> str:
        """Values are escaped for an HTML frame; for a LaTeX frame the caller escapes them."""
        try:
            return _environment(self.folders, ".tex" in name).get_template(name).render(values)
        except jinja2.TemplateError as error:
            places = traceback.extract_tb(error.__traceback__)
            place = [f"{f.filename}, line {f.lineno}" for f in places if f.filename.endswith(".j2")]
            raise InputError(
                f"{place[-1] if place else name}: {error}. Compare it with the frame in {SHIPPED}."
            ) from error

    def overrides(self, name: str) -> bool:
        return any((folder / name).is_file() for folder in self.folders)

    def pictures(self, source: str) -> dict[str, Path]:
        """The lecturer's picture files, such as a logo, that a filled frame names."""
        files = (path for folder in reversed(self.folders) for path in folder.iterdir())
        return {p.name: p for p in files if p.suffix.lower() in _PICTURES and p.stem in source}


class _Environment(jinja2.Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja looks for a key only after failing to find an attribute, which is slow."""
        if type(obj) is dict and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)


@cache
def _environment(folders: tuple[Path, ...], latex: bool) -> jinja2.Environment:
    def load(name: str) -> tuple[str, str, None] | None:
        for path in (folder / name for folder in (*folders, SHIPPED)):
            if path.is_file():
                return read_text(path, 1_000_000), str(path), None
        return None

    return _Environment(
        loader=jinja2.FunctionLoader(load),
        autoescape=not latex,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
        **(_LATEX_MARKS if latex else {}),
    )
