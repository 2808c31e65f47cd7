"""A problem set from a file that lists its problems."""

from __future__ import annotations

import secrets
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import click

from genprobs.commands import generate, options
from genprobs.errors import InputError
from genprobs.notices import notice
from genprobs.paper import usual_paper


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@generate.formats
@generate.split
@generate.no_solutions
@options.variants
@options.templates
@options.engine
@options.jobs
@options.output()
@options.force
def sheet(
    file: Path,
    formats: set[str],
    split: bool,
    no_solutions: bool,
    further: int | None,
    folders: Sequence[Path],
    engine: str,
    jobs: int,
    destination: Path | None,
    force: bool,
) -> None:
    """A sheet of chosen problems, in the order given.

    FILE is a sheet file, or a set's folder, which holds one. `genprobs new sheet` writes a starter.
    """
    from genprobs.catalogue import Catalogue
    from genprobs.exam.settings import read_sheet
    from genprobs.sheet.folder import write_set
    from genprobs.sheet.plan import plan_sheet
    from genprobs.sheet.writing import NAME

    options.check_site(further, no_solutions, "html" in formats)
    file = file / NAME if (file / NAME).is_file() else file
    settings = read_sheet(file)
    paper = settings.paper or usual_paper(settings.units)
    press = options.press_of(engine, paper, settings.style.convention, folders)
    with generate.writing_set(destination, "sheet", force, no_solutions) as folder:
        seed = _seed(destination) if settings.seed is None else settings.seed
        problems = plan_sheet(settings, seed, file, Catalogue(folders))
        write_set(problems, folder, press, formats, split, jobs, not no_solutions, further)


def _seed(destination: Path | None) -> int:
    """That of the set which is being replaced, so that its unchanged problems stay."""
    from genprobs.manifest.reading import read_manifest

    with suppress(InputError):
        # An exam's seed is a secret, and a sheet.toml may be passed around.
        if destination and (earlier := read_manifest(destination)).problems:
            return earlier.seed
    seed = secrets.randbelow(10**9)
    notice(f"Seed {seed}. Put seed = {seed} at the top of the file to keep these numbers.")
    return seed
