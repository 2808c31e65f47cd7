"""Options that several commands share, and the objects that they stand for."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar
from urllib.parse import quote

import click

if TYPE_CHECKING:
    from derive.convention import Convention
    from genprobs.pdf.press import Press

Command = TypeVar("Command", bound=Callable[..., Any])
MOST_JOBS = 64
MOST_VARIANTS = 50


def choice(*words: str) -> click.Choice[str]:
    return click.Choice(words, case_sensitive=False)


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, 8)


templates = click.option(
    "--templates",
    "folders",
    multiple=True,
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Also use the templates and page frames in DIR. Templates are Python, and are run.",
)
topics = click.option(
    "--topic", "topics", multiple=True, metavar="NAME", help="A topic, or 'all'. May be repeated."
)
names = click.option(
    "--template", "names", multiple=True, metavar="ID", help="One problem kind. May be repeated."
)
paper = click.option(
    "--paper", type=choice("a4", "letter"), help="Default: A4; letter for US units."
)
_engine = click.option(
    "--engine",
    type=choice("auto", "embedded", "system"),
    default="auto",
    help="Which pdfLaTeX. Default: the embedded one where it can run.",
)
jobs = click.option(
    "--jobs",
    type=click.IntRange(1, MOST_JOBS),
    default=_cores,
    help="How many cores to use. The output is the same.",
)
variants = click.option(
    "--variants",
    "further",
    type=click.IntRange(0, MOST_VARIANTS),
    help="How many times each problem on the site offers new numbers. Default: 4, or fewer in a "
    "set of over 50.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
force = click.option("--force", is_flag=True, help="Replace what genprobs wrote in that folder.")


def _keep_fonts(context: click.Context, option: click.Parameter, paths: Sequence[Path]) -> None:
    context.meta["fonts"] = tuple(paths)


def _keep_site(context: click.Context, option: click.Parameter, given: str | None) -> None:
    if given and not re.fullmatch(r"https?://[^\s?#/][^\s?#]*", given):
        raise click.BadParameter("Give the site's address, such as https://example.edu/beams/.")
    top = (given or "").removesuffix("/index.html").rstrip("/")
    context.meta["site"] = top and quote(f"{top}/", "%/:@[]~+,=", errors="replace")


def engine(command: Command) -> Command:
    """Adds `engine`, and --font and --notes-url, which `press_of` finds for itself."""
    notes = click.option(
        "--notes-url",
        metavar="URL",
        expose_value=False,
        callback=_keep_site,
        help="Your site's address. The grey tags in PDFs then link to its notes.",
    )
    font = click.option(
        "--font",
        multiple=True,
        metavar="FILE",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        expose_value=False,
        callback=_keep_fonts,
        help="A font for names and titles in other scripts. Default: one on this machine.",
    )
    return _engine(font(notes(command)))


def output(required: bool = False) -> Callable[[Command], Command]:
    return click.option(
        "-o",
        "--output",
        "destination",
        metavar="DIR",
        required=required,
        type=click.Path(path_type=Path),
        help="The folder to write." + ("" if required else " Default: a new one under output/."),
    )


def notation(command: Command) -> Command:
    """Adds `y`, `radius` and `modulus`, for `convention_of`. Each can be set once, in the shell."""
    for flag, name, words, purpose in (
        ("--modulus", "modulus", ("Z", "S"), "The letter for a section modulus."),
        ("--radius", "radius", ("rho", "R"), "The letter for a radius of curvature."),
        ("--convention", "y", ("up", "down"), "Which way y runs from the neutral axis."),
    ):
        command = click.option(
            flag,
            name,
            type=choice(*words),
            metavar=f"[{'|'.join(words)}]",
            default=words[0],
            envvar=f"GENPROBS_{flag[2:].upper()}",
            show_envvar=True,
            help=purpose,
        )(command)
    return command


def convention_of(y: Any, radius: Any, modulus: Any) -> Convention:
    from derive.convention import Convention

    return Convention(y, radius, modulus)


def press_of(
    engine: str, paper: str, convention: Convention, folders: Sequence[Path] = ()
) -> Press:
    from genprobs.pdf.press import press_for

    context = click.get_current_context(silent=True)
    fonts = context.meta.get("fonts", ()) if context else ()
    site = context.meta.get("site", "") if context else ""
    return press_for(engine, paper, convention, folders, fonts, site)


def check_site(further: int | None, no_solutions: bool, site: bool = True) -> None:
    if (no_solutions or further is not None) and not site:
        flag = "--no-solutions" if no_solutions else "--variants"
        raise click.UsageError(f"{flag} is for the site. Add --format html, or leave it out.")
    if further and no_solutions:
        raise click.UsageError(
            "With --no-solutions there are no new numbers. Leave out --variants."
        )


@contextmanager
def writing(destination: Path | None, stem: str, force: bool) -> Iterator[Path]:
    """A folder to fill. It becomes `destination`, or a new one under output/, and is printed."""
    from genprobs.runtime.folder import new_folder_name, output_folder
    from genprobs.runtime.held_open import not_held_open

    destination = destination or new_folder_name(Path("output"), stem)
    with not_held_open(destination), output_folder(destination, force) as staging:
        yield staging
    click.echo(click.format_filename(destination))


questions = click.option(
    "--question",
    "files",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="A question file of your own. May be repeated.",
)
